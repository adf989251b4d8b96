"""VRS 1.6.4, and ClassNK U2.2.1-4 and -5."""

from dataclasses import dataclass

from booklet.hydro.curve import GREATEST_HEEL, Curve
from booklet.hydro.hull import Hydrostatics
from booklet.rules.case import Case, shown
from booklet.rules.catalogue import CLASSNK, VRS
from booklet.rules.classnk.work import LEAST_AREA, designated_operation, residual_area
from booklet.rules.criterion import Criterion, Requirement
from booklet.rules.operating import Afloat
from booklet.rules.readings import Reading
from booklet.rules.residual import Heeling, lever_curve, lever_through
from booklet.rules.weather import GRAVITY
from booklet.ship.types.work import DesignatedOperation, FireFighting

RANGE = 40.0  # degrees beyond the first intercept


@dataclass(frozen=True, eq=False)
class Engaged:
    duty: FireFighting | DesignatedOperation


def duty_of(case: Case) -> FireFighting | DesignatedOperation | None:
    state = case.setting.state(Engaged)
    return state.duty if state else None


@dataclass(frozen=True)
class Jets:
    monitors: float = shown("Moment of the monitors", "kN·m", "all abeam, about half the draught")
    thrusters: float = shown("Moment of the thrusters", "kN·m", "about half the draught")
    lever: float = shown("Heeling lever", "m", "their sum over g·Δ, the same at every heel")


def jets_at(gear: FireFighting, density: float, upright: Hydrostatics) -> Jets:
    middle = upright.moulded_draught / 2
    monitors = sum(one.force(density) * abs(one.z - middle) for one in gear.monitors)
    thrusters = sum(one.thrust.kilonewtons * abs(one.z - middle) for one in gear.thrusters)
    return Jets(monitors, thrusters, (monitors + thrusters) / (GRAVITY * upright.displacement))


def jets(case: Case) -> Jets:
    description = case.setting.ship.description
    assert description.fire_fighting
    return jets_at(description.fire_fighting, description.water_density, case.setting.upright)


def lever(case: Case) -> Curve:
    duty, mass = duty_of(case), case.setting.upright.displacement
    if not isinstance(duty, DesignatedOperation):
        return lever_curve(case.working(jets).lever)
    if points := duty.levers or duty.moments:
        return lever_through(list(points), [value / (1 if duty.levers else mass) for value in points.values()])
    return lever_curve(duty.lever or (duty.moment or 0.0) / mass, duty.cosine)


@dataclass(frozen=True)
class Balance:
    heeling: Heeling
    heel: float = shown("First intercept θ0", "deg", "where GZ first meets the heeling lever")


def balance(case: Case) -> Balance:
    heeling = Heeling(case, lever(case))
    return Balance(heeling, heeling.first_intercept)


def end_of_range(case: Case) -> float:
    return min(GREATEST_HEEL, case.working(balance).heel + RANGE)


def deck_edge(case: Case) -> float:
    case.setting.need("deck_edge_angle")
    return GREATEST_HEEL if case.setting.deck_edge_angle is None else case.setting.deck_edge_angle


def _area(case: Case, last: float) -> float:
    return residual_area(case.working(balance).heeling, last)


def _no_fire(case: Case) -> str | None:
    return None if isinstance(duty_of(case), FireFighting) else "Not fighting a fire."


def _no_operation(case: Case) -> str | None:
    return None if isinstance(duty_of(case), DesignatedOperation) else "No such operation."


def _greatest_draught(afloat: Afloat) -> float:
    duty = duty_of(afloat.case)
    return (duty.greatest_draught if duty else None) or 0.0


def _classnk(part: str, title: str) -> Requirement:
    return Requirement(f"classnk.U2.2.1-4.{part}", f"ClassNK U2.2.1-4(1)({part})", title, "m·rad")


HEEL: Criterion[Case] = Criterion(
    Requirement("vrs.1.6.4", "VRS 1.6.4", "Fire fighting: heel", "deg", "≤"),
    lambda case: abs(case.working(balance).heel),
    5.0,
    _no_fire,
)
AREA_A: Criterion[Case] = Criterion(
    _classnk("a", "Fire fighting: residual area over 40°"),
    lambda case: _area(case, end_of_range(case)),
    LEAST_AREA,
    _no_fire,
)
AREA_B: Criterion[Case] = Criterion(
    _classnk("b", "Fire fighting: residual area to the deck edge"),
    lambda case: _area(case, deck_edge(case)),
    LEAST_AREA,
    _no_fire,
)
OPERATION = designated_operation("operation", "Designated operation", lever, _no_operation)
DRAUGHT: Criterion[Afloat] = Criterion(
    Requirement("limit.work-draught", "VRS App. 1 3.4.1.6.15", "Draught at work", "m", "≤", "that of the operation"),
    lambda afloat: round(afloat.without_overload.draught, 3),
    _greatest_draught,
    lambda afloat: None if _greatest_draught(afloat) else "No operation limits the draught.",
)

READINGS = (
    Reading(
        "VRS 1.6.4",
        "The monitors work in the direction of least stability, and a thruster's moment is added.",
        "All monitors throw level and abeam, and all thrusters give their full thrust in the sense that adds to the"
        " heel. The moment does not fall with heel, and the 5° include any list.",
        lambda ship: ship.rules.set == VRS and ship.description.fire_fighting is not None,
    ),
    Reading(
        "ClassNK U2.2.1-4(1)",
        "Both (a) and (b) are required, though (b) asks for the same area over a shorter range; 'or' may be meant.",
        "Both are reported, and both must be met. Each also ends at the second intercept.",
        lambda ship: ship.rules.set == CLASSNK and ship.description.fire_fighting is not None,
    ),
    Reading(
        "ClassNK U2.2.1-4, the lever",
        "No formula is given for the lever, and U2.3.1-1(2), which defines the deck-edge angle, was not available.",
        "The lever is that of VRS 1.6.4, the same at every heel. The deck edge immerses where it first does so"
        " between the perpendiculars.",
        lambda ship: ship.rules.set == CLASSNK and ship.description.fire_fighting is not None,
    ),
)
