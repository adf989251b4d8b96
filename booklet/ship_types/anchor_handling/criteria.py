"""VRS 3.11.9.4 for any pull of the wire, and for the design tension as a verdict of a condition (3.11.3.5.3)."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import lru_cache

from booklet.hydro.curve import GREATEST_HEEL
from booklet.hydro.hull import Hull, Hydrostatics
from booklet.loading.weights import Mass
from booklet.rules import measures, stern
from booklet.rules.case import Case, shown
from booklet.rules.classnk import work
from booklet.rules.criterion import Criterion, Requirement, Unattained, never
from booklet.rules.residual import Heeling, lever_curve
from booklet.ship.ship import Ship
from booklet.ship_types.anchor_handling.pressed import Pressed, pressed, tcg_of
from booklet.ship_types.anchor_handling.wire import STUCK, Gear, Wire

GREATEST_STATIC_HEEL = 15.0
IDLE = "No anchors are handled."
KG_SPAN = 0.15  # of the breadth, down from the metacentre


@dataclass(frozen=True, eq=False)
class Handling:
    """The state of a ship that is handling anchors."""

    ship: Ship
    hull: Hull
    gear: Gear

    def pressed(self, upright: Hydrostatics, kg: float, tcg: float, vertical: float) -> Pressed:
        x, z = self.gear.stern
        return pressed(self.ship, self.hull, upright, kg, tcg, Mass(vertical, x, 0.0, z))

    def least_freeboard(self, wire: Wire) -> float:
        planned = self.gear.spec.stuck_anchor_freeboard if wire.alpha == STUCK else None
        return stern.least_freeboard(self.ship) if planned is None else planned


@dataclass(frozen=True, eq=False)
class Pull:
    """The ship under one wire, heeling to one side."""

    wire: Wire
    heeling: Heeling
    least_freeboard: float
    pins: str = shown("Through the pins")
    tension: float = shown("Wire tension Fp", "t")
    y: float = shown("Wire off the centreline y", "m", "y0 + x·tan α, at most B/2")
    beta: float = shown("Vertical angle β", "deg", "atan(y/(h·sin α)), at least acos(1.5·Bp/(Fp·cos α))")
    vertical: float = shown("Vertical load Fv", "t", "Fp·sin β")
    moment: float = shown("Heeling moment M", "t·m", "Fp·(h·sin α·cos β + y·sin β)")
    displacement: float = shown("Displacement Δ2", "t", "Δ + Fv")
    kg: float = shown("KG0 with Fv", "m")
    trim: float = shown("Trim with Fv", "m")
    lever: float = shown("Upright heeling lever", "m", "M/Δ2")
    freeboard: float = shown("Freeboard at the stern", "m")

    @classmethod
    def of(cls, handling: Handling, wire: Wire, ship: Pressed, case: Case) -> "Pull":
        loaded, lever = ship.of(case), wire.moment / ship.displacement
        heeling, least = Heeling(loaded, lever_curve(lever, power=1)), handling.least_freeboard(wire)
        forces = wire.pins.id, wire.tension, wire.y, wire.beta, wire.vertical, wire.moment
        return cls(wire, heeling, least, *forces, ship.displacement, loaded.kg, ship.trim, lever, ship.freeboard)

    @property
    def last(self) -> float:
        """Where cross curves end early, only what they show is counted."""
        self.heeling.case.setting.need("flooding_angle")
        return measures.end_of_curve(self.heeling.case)

    @property
    def heel_at_half(self) -> float:
        """At which GZ reaches half of its greatest value before flooding."""
        curve = self.heeling.case.curve
        greatest = curve.peak(0, self.last)[1]
        if greatest <= 0 or (heel := curve.heel_under(greatest / 2)) is None:
            raise Unattained("Under the wire's load GZ is nowhere positive.")
        return heel

    @property
    def greatest_heel(self) -> float:
        setting = self.heeling.case.setting
        setting.need("deck_edge_angle")
        deck_edge = GREATEST_HEEL if setting.deck_edge_angle is None else setting.deck_edge_angle
        return min(self.heel_at_half, deck_edge, GREATEST_STATIC_HEEL)


def _clause(item: int, title: str, unit: str, limit_text: str | None = None) -> Requirement:
    return Requirement(f"vrs.3.11.9.4.{item}", f"VRS 3.11.9.4.{item}", title, unit, "≥", limit_text)


_HEEL = replace(
    _clause(4, "Heel under the wire", "deg", "15°, the deck-edge angle and the heel at half the greatest GZ"),
    comparison="≤",
)
# The cheapest, and those that most often govern, come first.
UNDER_WIRE: tuple[Criterion[Pull], ...] = (
    Criterion(
        _clause(5, "Stern freeboard under the wire", "m", "0.005 L"),
        lambda pull: pull.freeboard,
        lambda pull: pull.least_freeboard,
        never,
    ),
    Criterion(_HEEL, lambda pull: pull.heeling.first_intercept, lambda pull: pull.greatest_heel, never),
    Criterion(
        _clause(3, "Greatest residual GZ under the wire", "m"),
        lambda pull: pull.heeling.greatest_residual(pull.last)[1],
        0.2,
        never,
    ),
    Criterion(
        _clause(2, "Residual area under the wire", "m·rad"), lambda pull: pull.heeling.reserve(pull.last), 0.07, never
    ),
)
CLASSNK_AREA: Criterion[Pull] = Criterion(
    Requirement("classnk.U2.2.1-5.anchor-handling", work.CLAUSE, "Residual area under the wire", "m·rad"),
    lambda pull: work.residual_area(pull.heeling),
    work.LEAST_AREA,
    never,
)


@lru_cache(maxsize=64)
def _two_heights(handling: Handling, upright: Hydrostatics, tcg: float, vertical: float) -> tuple[Pressed, Pressed]:
    """The search for a limiting KG tries hundreds, and all but the trim is linear in KG."""
    low = upright.kmt - KG_SPAN * handling.gear.breadth
    return handling.pressed(upright, low, tcg, vertical), handling.pressed(upright, upright.kmt, tcg, vertical)


def design_pulls(case: Case) -> list[Pull]:
    """Through each of the sets of pins that are nearest the centreline."""
    handling = case.setting.state(Handling)
    assert handling

    def pull(wire: Wire) -> Pull:
        low, high = _two_heights(handling, case.setting.upright, tcg_of(case), wire.vertical)
        return Pull.of(handling, wire, low.towards(high, (case.kg_solid - low.kg) / (high.kg - low.kg)), case)

    return [pull(wire) for wire in handling.gear.design_wires]


def _idle(case: Case) -> str | None:
    return None if case.setting.state(Handling) else IDLE


def at_design_tension(criterion: Criterion[Pull]) -> Criterion[Case]:
    """Each criterion has its own worst set of pins: one with a lesser moment may press the stern down harder."""

    def gravity(pull: Pull) -> tuple[bool, float]:
        verdict = criterion.judge(pull)
        return verdict.status != "fail", verdict.margin

    def worst(case: Case) -> Pull:
        pulls = case.working(design_pulls)
        return min(pulls, key=gravity) if len(pulls) > 1 else pulls[0]

    def on_case(measure: Callable[[Pull], float]) -> Callable[[Case], float]:
        return lambda case: measure(case.working(worst))

    limit = on_case(criterion.limit) if callable(criterion.limit) else criterion.limit
    title = criterion.requirement.title.replace("under the wire", "at the design tension")
    return Criterion(replace(criterion.requirement, title=title), on_case(criterion.measure), limit, _idle)


AT_DESIGN_TENSION = tuple(map(at_design_tension, UNDER_WIRE[::-1]))
CLASSNK_AT_DESIGN_TENSION = at_design_tension(CLASSNK_AREA)
