"""3.9.8: the heel of a small ship in a turn, which is measured at trials and not calculated."""

import math

from booklet.errors import NotEvaluated
from booklet.hydro.hull import Hull
from booklet.rules import measures
from booklet.rules.case import Case
from booklet.rules.criterion import Criterion, Requirement, Unattained, in_port
from booklet.rules.crowding import crowding_lever
from booklet.rules.operating import Afloat, Measure
from booklet.ship.ship import Ship
from booklet.ship.types.small_ship import TurningTrials


def trials_of(ship: Ship) -> TurningTrials:
    own = ship.description.small_ship
    if own is None or own.turning_trials is None:
        raise NotEvaluated("No turning trials are given: add `small_ship.turning_trials`.")
    return own.turning_trials


def _measured(afloat: Afloat) -> float:
    """A list adds to it when she turns the one way."""
    return trials_of(afloat.ship).heel + abs(measures.heel_in_balance(afloat.case, 0.0))


def _crowded(afloat: Afloat) -> float:
    trials = trials_of(afloat.ship)
    if trials.with_crowding:
        return _measured(afloat)

    def heel(case: Case) -> float:
        # The lever that would heel her as the turn did, and the crowd's on top of it.
        turned = measures.heel_in_balance(case, 0.0) + trials.heel
        if turned > case.curve.peak(0, measures.end_of_curve(case))[0]:
            raise Unattained("The heel at the trials is beyond her greatest GZ.")
        return max(turned, measures.heel_in_balance(case, case.curve.at(turned) + crowding_lever(case)))

    return max(map(heel, afloat.case.both_sides))


def _criterion(item: int, title: str, measure: Measure, most: float) -> Criterion[Afloat]:
    def limit(afloat: Afloat) -> float:
        afloat.case.setting.need("deck_edge_angle")
        angles = (side.setting.deck_edge_angle for side in afloat.case.both_sides)
        return min([most, *(angle for angle in angles if angle is not None)])

    text = f"{most:g}°, and the deck-edge angle"
    requirement = Requirement(f"vrs.3.9.8.{item}", f"VRS 3.9.8.{item}", title, "deg", "≤", text)
    return Criterion(requirement, measure, limit, lambda afloat: in_port(afloat.case))


TURN = _criterion(1, "Heel in the turn at trials, with any list", _measured, 12.0)
CROWDED_TURN = _criterion(2, "Heel in the turn at trials, with the crowd", _crowded, 15.0)


def estimate(hull: Hull, case: Case) -> float | None:
    """The greatest heel of the trials, carried over to this condition. It is no verdict.

    None where the trials cannot be carried over. Where they can and she finds no balance, it raises as a measure does.
    """
    try:
        lever = _lever_in_turn(hull, case)
    except NotEvaluated:
        return None
    return None if lever is None else max(measures.heel_in_balance(side, lever) for side in case.both_sides)


def _lever_in_turn(hull: Hull, case: Case) -> float | None:
    """At one speed and helm it goes with the height of G over half the draught, as in 3.1.4."""
    trials = trials_of(case.setting.ship)
    if trials.draught is None or trials.gm is None:
        return None
    then = hull.hydrostatics(trials.draught, 0.0)
    arms = case.kg - case.setting.upright.moulded_draught / 2, then.kmt - trials.gm - then.moulded_draught / 2
    if min(arms) <= 0:
        return None
    lever = trials.gm * math.sin(math.radians(trials.heel)) * arms[0] / arms[1]
    return lever + (0.0 if trials.with_crowding else crowding_lever(case))
