"""The criteria of VRS 3.11.10, and ClassNK U2.2.1-5 for a lift."""

import math
from collections.abc import Callable
from typing import Literal

from booklet.hydro.curve import GREATEST_HEEL
from booklet.rules.case import Case
from booklet.rules.classnk.work import designated_operation
from booklet.rules.criterion import Criterion, Requirement, Unattained
from booklet.rules.operating import Afloat
from booklet.ship_types.lifting import workings
from booklet.ship_types.lifting.workings import Lift, balance, lift_of, loss, reserve, wind

NO_LIFT = "No lift."
NO_COUNTER = 0.01  # of the lift's moment: less against it is the ship's own unevenness
Exempt = Callable[[Case], str | None]


def _need(number: str, title: str, unit: str, sign: Literal["≥", "≤"] = "≥", text: str | None = None) -> Requirement:
    return Requirement(f"vrs.3.11.10.{number}", f"VRS 3.11.10.{number}", f"Lifting: {title}", unit, sign, text)


def no_lift(case: Case) -> str | None:
    return None if case.setting.state(Lift) else NO_LIFT


def is_slight(case: Case) -> bool:
    """3.11.10.1.3. A method that sets the general criteria aside must meet its own, however slight the lift."""
    lift = lift_of(case)
    if lift.mode.method != "standard" or lift.mode.own_structure or not (lift.adds and case.setting.ship.hull_form):
        return False
    return not case.working(workings.threshold).exceeded


def _by(*methods: str) -> Exempt:
    def exempt(case: Case) -> str | None:
        if reason := no_lift(case):
            return reason
        if lift_of(case).mode.method not in methods:
            return "Another method applies."
        return "The lift is under the threshold of 3.11.10.1.3." if is_slight(case) else None

    return exempt


def is_countered(lift: Lift) -> bool:
    return lift.counter > NO_COUNTER * lift.moment


def _countered(*methods: str) -> Exempt:
    return lambda case: _by(*methods)(case) or (None if is_countered(lift_of(case)) else "No counter-ballast.")


def in_place_of_general(case: Case) -> str | None:
    lift = case.setting.state(Lift)
    if lift is None or lift.mode.method == "standard":
        return None
    return f"With this lift, 3.11.10.{4 if lift.mode.method == 'limited' else 7} applies instead."


def _heel(case: Case) -> float:
    return abs(case.working(balance).heel)


def _gear_heel(case: Case) -> float:
    return min(workings.allowed_heel(one, workings.trim_angle(case)) for one in lift_of(case).appliances)


def _gear_trim(case: Case) -> float:
    return min(map(workings.allowed_trim, lift_of(case).appliances))


def _unlimited(limit: Callable[[Case], float]) -> Exempt:
    return lambda case: no_lift(case) or ("The appliance has no such limit." if math.isinf(limit(case)) else None)


def _deck_edge(case: Case) -> float:
    """On the side to which she heels."""
    setting = case.setting if case.working(balance).heel >= 0 else case.setting.opposite or case.setting
    setting.need("deck_edge_angle")
    if setting.deck_edge_angle is not None and setting.deck_edge_angle <= 0:
        raise Unattained("The deck edge is under water with the ship upright.")
    return GREATEST_HEEL if setting.deck_edge_angle is None else setting.deck_edge_angle


def residual_freeboard(case: Case) -> float:
    return workings.freeboard(case, case.working(balance).heel)


def _in(waters: str) -> Exempt:
    return lambda case: _by("standard")(case) or (None if lift_of(case).mode.waters == waters else "Other waters.")


def _greatest_draught(afloat: Afloat) -> float:
    lift = afloat.case.setting.state(Lift)
    return (lift.mode.greatest_draught if lift else None) or 0.0


def _least_second_area(case: Case) -> float:
    return workings.least_second_area(lift_of(case).mode, case.working(loss).first)


GEAR_HEEL = Criterion(
    _need("3.2.1", "heel, for the appliance", "deg", "≤", "the maker's limit"),
    _heel,
    _gear_heel,
    _unlimited(_gear_heel),
)
GEAR_TRIM = Criterion(
    _need("8.1.10", "trim, for the appliance", "deg", "≤", "the maker's limit"),
    workings.trim_angle,
    _gear_trim,
    _unlimited(_gear_trim),
)
SHELTERED = Criterion(_need("3.2.2", "freeboard in sheltered waters", "m"), residual_freeboard, 0.5, _in("sheltered"))
EXPOSED = Criterion(
    _need("3.2.3", "freeboard in exposed waters", "m", text="1.00 m, and 75 % of the wave height"),
    residual_freeboard,
    lambda case: max(1.0, 0.75 * (lift_of(case).mode.wave_height or 0.0)),
    _in("exposed"),
)
DECK = Criterion(
    _need("4.1.2.1", "heel, for the deck edge", "deg", "≤", "the deck-edge angle"), _heel, _deck_edge, _by("limited")
)
WIND = Criterion(
    _need("4.1.2.2", "area ARL", "m·rad", text="1.4 times AHL"),
    lambda case: case.working(wind).righting,
    lambda case: 1.4 * case.working(wind).heeling,
    _by("limited"),
)
AREA_20 = Criterion(
    _need("4.1.2.3", "area from φ1 to 20°", "m·rad"),
    lambda case: case.curve.area(case.working(balance).heel, case.before_flooding(20)),
    0.03,
    _by("limited"),
)
LOSS = Criterion(
    _need("5.1", "area 2, on loss of the load", "m·rad", text="area 1, and 1.4 times that in exposed waters"),
    lambda case: case.working(loss).second,
    _least_second_area,
    _countered("standard", "limited"),
)
RESERVE = Criterion(
    _need("7.1.1", "residual area", "m·rad", text="0.080 in exposed waters, 0.053 in sheltered"),
    lambda case: case.working(reserve).area,
    lambda case: 0.080 if lift_of(case).mode.exposed else 0.053,
    _by("alternative"),
)
HEEL = Criterion(
    _need("7.1.2", "heel", "deg", "≤", "10°, the deck-edge angle and the maker's limit"),
    _heel,
    lambda case: min(10.0, _deck_edge(case), _gear_heel(case)),
    _by("alternative"),
)
OTHER_LOSS = Criterion(
    _need("7.2", "area 2, on loss of the load", "m·rad", text="area 1, and 0.037 more in exposed waters"),
    lambda case: case.working(loss).second,
    _least_second_area,
    _countered("alternative"),
)
CLASSNK_AREA = designated_operation("lifting", "Lifting", lambda case: workings.NO_LEVER, no_lift)
DRAUGHT: Criterion[Afloat] = Criterion(
    Requirement("limit.lifting-draught", "VRS 3.11.3.4", "Draught in lifting", "m", "≤", "that of the mode"),
    lambda afloat: round(afloat.without_overload.draught, 3),
    _greatest_draught,
    lambda afloat: None if _greatest_draught(afloat) else "No lift limits the draught.",
)

BY_METHOD: dict[str, tuple[Criterion[Case], ...]] = {
    "limited": (DECK, WIND, AREA_20, LOSS),
    "alternative": (RESERVE, HEEL, OTHER_LOSS),
}
ALL = (GEAR_HEEL, GEAR_TRIM, SHELTERED, EXPOSED, *BY_METHOD["limited"], *BY_METHOD["alternative"], CLASSNK_AREA)


def of_mode(method: str, *, exposed: bool) -> tuple[Criterion[Case], ...]:
    return BY_METHOD.get(method, (EXPOSED if exposed else SHELTERED, LOSS))
