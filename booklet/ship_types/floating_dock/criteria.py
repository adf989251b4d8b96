"""The criteria for a dock that is emerged (VRS 4.3.3), and for one that is going down or coming up (4.3.4)."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from booklet.errors import NotEvaluated
from booklet.rules.case import Case, shown
from booklet.rules.criterion import Criterion, Requirement, Unattained
from booklet.rules.dynamic import dynamic_heel
from booklet.rules.residual import lever_curve
from booklet.rules.vrs.gust import Gust, Wind, gust
from booklet.ship.ship import Ship
from booklet.ship.types.floating_dock import DockCrane, FloatingDockSpec
from booklet.ship_types.section_4 import unless_light

GREATEST_HEEL = 4.0
WORKING_WIND = Wind(400.0)
_PARKED = "4°, and the limit of the parked cranes"


@dataclass(frozen=True)
class DockState:
    """She is emerged up to the draught `emerged_to`. `lengthwise` is the free surfaces' moment in trim, in t·m."""

    emerged_to: float
    lengthwise: float


def spec_of(ship: Ship) -> FloatingDockSpec:
    return ship.description.floating_dock or FloatingDockSpec()


def storm_of(ship: Ship) -> Wind:
    return Wind.in_areas(spec_of(ship).wind_areas)


def is_emerged(case: Case) -> bool:
    state = case.setting.state(DockState)
    return state is None or round(case.setting.upright.draught, 3) <= state.emerged_to


@dataclass(frozen=True)
class DockHeel(Gust):
    deck_angle: float | None = shown("Heel at which the pontoon deck immerses", "deg")
    by_curve: float | None = shown("Heel by the dynamic curve", "deg", "found once the pontoon deck immerses")

    @property
    def greatest(self) -> float:
        return max(self.heel, self.by_curve or 0.0)


def _heel(case: Case, wind: Wind) -> DockHeel:
    found, deck = gust(case, wind), case.setting.deck_edge_angle
    case.setting.need("deck_edge_angle")
    wet = deck is not None and found.heel > deck
    by_curve = dynamic_heel(case, found.listed, lever_curve(found.lever)) if wet else None
    return DockHeel(**vars(found), deck_angle=deck, by_curve=by_curve)


def in_storm(case: Case) -> DockHeel:
    return _heel(case, storm_of(case.setting.ship))


def in_working_wind(case: Case) -> DockHeel:
    return _heel(case, WORKING_WIND)


@dataclass(frozen=True)
class CraneTrim:
    end: str = shown("The cranes are at the end that is")
    moment: float = shown("Trimming moment", "t·m", "their travel from where they are parked, and their loads")
    gm: float = shown("Corrected longitudinal GM, H", "m")
    angle: float = shown("Angle of trim", "deg", "her own, and 57.3·M/(Δ·H)")
    deck_angle: float = shown("Trim at which the pontoon deck immerses", "deg")


def crane_trim(case: Case) -> CraneTrim:
    """Towards the end with less to spare."""
    ship, upright, state = case.setting.ship, case.setting.upright, case.setting.state(DockState)
    cranes, lpp = _cranes(case), ship.dimensions.lpp
    if ship.hull_form is None or state is None:
        raise NotEvaluated("The pontoon deck's place needs the hull's geometry: give `hull.file`.")
    gm = upright.kml - case.kg_solid - state.lengthwise / upright.displacement
    if gm <= 0:
        raise Unattained("The longitudinal GM is not positive.")
    x, _, z = ship.hull_form.deck_edge.T
    sunk = upright.draught_aft + sum(crane.load for crane in cranes) / (100 * upright.tpc)
    freeboards = z + ship.hull.keel_thickness - sunk + upright.trim * x / lpp

    def towards(way: int) -> CraneTrim:
        """1 is forward."""
        ends = [(crane, crane.travel[way > 0]) for crane in cranes]
        moment = sum(
            c.mass * way * (end - c.parked) + c.load * (way * (end - upright.lcf) + c.reach) for c, end in ends
        )
        own, low = -way * math.degrees(math.atan(upright.trim / lpp)), way * (x - upright.lcf) > 0
        deck = own + float(np.degrees(np.arctan2(freeboards[low], abs(x[low] - upright.lcf))).min(initial=90))
        angle = own + 57.3 * moment / (upright.displacement * gm)
        return CraneTrim("forward" if way > 0 else "aft", moment, gm, angle, deck)

    limit = min(crane.trim_working for crane in cranes)
    return min(map(towards, (-1, 1)), key=lambda one: min(limit, one.deck_angle) - one.angle)


def _cranes(case: Case) -> Sequence[DockCrane]:
    cranes = spec_of(case.setting.ship).cranes
    if cranes is None:
        raise NotEvaluated("Her cranes are not known: add `floating_dock.cranes`, as [] if she has none.")
    return cranes


def parked_limit(ship: Ship) -> float:
    return min([GREATEST_HEEL, *(crane.heel_parked for crane in spec_of(ship).cranes or ())])


_light = unless_light("dock")


def _not_emerged(case: Case) -> str | None:
    return _light(case) or (None if is_emerged(case) else "She is deeper than her working draught.")


def _no_cranes(case: Case) -> str | None:
    return _not_emerged(case) or (None if _cranes(case) else "She has no cranes.")


def _emerged(case: Case) -> str | None:
    return _light(case) or ("She is emerged." if is_emerged(case) else None)


def _clause(number: str, title: str, limit_text: str) -> Requirement:
    return Requirement(f"vrs.{number}", f"VRS {number}", title, "deg", "≤", limit_text)


STORM: Criterion[Case] = Criterion(
    _clause("4.3.3.2.1", "Emerged: heel in a storm gust", _PARKED),
    lambda case: case.working(in_storm).greatest,
    lambda case: parked_limit(case.setting.ship),
    _not_emerged,
)
WORKING: Criterion[Case] = Criterion(
    _clause("4.3.3.2.2", "Emerged: heel in a gust of 400 Pa", "the limit of the working cranes"),
    lambda case: case.working(in_working_wind).greatest,
    lambda case: min(crane.heel_working for crane in _cranes(case)),
    _no_cranes,
)
TRIM: Criterion[Case] = Criterion(
    _clause("4.3.3.2.3", "Emerged: trim from the cranes", "the cranes' limit, and the immersion of the pontoon deck"),
    lambda case: case.working(crane_trim).angle,
    lambda case: min(case.working(crane_trim).deck_angle, *(crane.trim_working for crane in _cranes(case))),
    _no_cranes,
)
SUBMERGING: Criterion[Case] = Criterion(
    _clause("4.3.4.2", "Submerging: heel in a gust of 400 Pa", _PARKED),
    lambda case: case.working(in_working_wind).greatest,
    lambda case: parked_limit(case.setting.ship),
    _emerged,
)
CRITERIA = STORM, WORKING, TRIM, SUBMERGING
