"""The criteria of 3.8.4 and 3.8.7, and the capsizing moment of Appendix 2, 3."""

import math
from dataclasses import dataclass

from booklet.errors import NotEvaluated
from booklet.hydro.curve import GREATEST_HEEL
from booklet.rules import measures
from booklet.rules.case import Case, shown
from booklet.rules.criterion import Criterion, Requirement, Unattained, in_port
from booklet.rules.dynamic import Capsizing, capsizing
from booklet.rules.rule_set import RuleSet
from booklet.rules.vrs.weather import is_restricted
from booklet.rules.weather import GRAVITY
from booklet.ship.ship import Ship
from booklet.ship.types.dredger import Dredger
from booklet.ship_types.dredger.state import ONE_SIDE, Dredging, discharge_at, state_of, zone_at
from booklet.ship_types.dredger.weather import discharge_roll

LEAST_FREEBOARD = 0.3
LADDER_PEAK = 25.0
GZ_FOR_A_DEGREE = 0.01
NO_KIND = "What kind of dredger she is, is not known: give `dredger`."


def _state(case: Case) -> Dredging:
    state = state_of(case)
    if state is None or case.setting.ship.description.dredger is None:
        raise NotEvaluated(NO_KIND)
    return state


def _unless_one_side(case: Case) -> str | None:
    return None if discharge_at(case) in ONE_SIDE else "No spoil is dropped from one side."


def capsizing_after_discharge(case: Case) -> Capsizing:
    """From the lowest point of the dynamic curve, which is her list, back by the roll."""
    heel = measures.balanced(case, 0.0)
    if heel is None:
        raise Unattained("The ship floods or capsizes under the spoil that is left.")
    return capsizing(case, heel - discharge_roll(case))


def capsizing_moment(case: Case) -> float:
    return GRAVITY * case.setting.upright.displacement * case.working(capsizing_after_discharge).lever


def _heel_by_chute(case: Case) -> float:
    """Each side is held to its own limit, so a heel to the other one is none."""
    heel = measures.balanced(case, 0.0)
    if heel is None:
        raise Unattained("The ship floods or capsizes with the chute out.")
    if _state(case).freeboard_heels[case.setting.side] <= 0:
        raise Unattained("Her freeboard is under 300 mm even upright.")
    return max(0.0, heel)


def _chute_limit(case: Case) -> float:
    case.setting.need("flooding_angle")
    heel = _state(case).freeboard_heels.get(case.setting.side)
    if heel is None:
        raise NotEvaluated("The heel that leaves 300 mm of freeboard needs her geometry: give `hull.file`.")
    return case.before_flooding(min(heel, GREATEST_HEEL))


def _least_gz(case: Case) -> float:
    _state(case)
    return 0.25 if zone_at(case) == "1" else 0.40


@dataclass(frozen=True)
class PeakReduction:
    by_formula: int = shown("Reduction by formula 3.8.7.3", "deg", "none in unrestricted service")
    by_lever: int = shown("Reduction that her greatest GZ pays for", "deg", "0.01 m over the least for each degree")


def may_peak_sooner(ship: Ship) -> bool:
    return ship.dimensions.breadth / ship.dimensions.depth > 2.5 and is_restricted(ship)


def peak_reduction(case: Case) -> PeakReduction:
    size, weather = case.setting.ship.dimensions, _state(case).weather
    ratio, k = min(size.breadth / size.depth, 3.0), 1.0
    if may_peak_sooner(case.setting.ship):
        try:
            k = min(1.5, *map(weather.area_ratio, case.both_sides))
        except Unattained:
            k = 1.0
    spare = measures.greatest_gz(0)(case) - _least_gz(case)
    by_formula = math.floor(LADDER_PEAK * max(0.0, ratio - 2.5) * max(0.0, k - 1) / 2 + 0.5)
    return PeakReduction(by_formula, max(0, math.floor(spare / GZ_FOR_A_DEGREE + 1e-9)))


def _least_peak(case: Case) -> float:
    found = case.working(peak_reduction)
    return LADDER_PEAK - min(found.by_formula, found.by_lever)


DISCHARGE = Criterion(
    Requirement("vrs.3.8.4.5", "VRS 3.8.4.5", "Discharge from one side: K = b/a", ""),
    lambda case: _state(case).weather.area_ratio(case),
    1.0,
    _unless_one_side,
)
CAPSIZING = Criterion(
    Requirement("vrs.app2.3.1", "VRS App. 2 3.1", "Discharge from one side: capsizing moment", "kN·m"),
    capsizing_moment,
    0.0,
    _unless_one_side,
)
CHUTE = Criterion(
    Requirement(
        "vrs.3.8.4.7",
        "VRS 3.8.4.7",
        "Heel with the chute out and full",
        "deg",
        "≤",
        "the down-flooding angle, and the heel that leaves 300 mm of freeboard",
    ),
    _heel_by_chute,
    _chute_limit,
    lambda case: None if discharge_at(case) == "chute" else "The chute is not in use.",
)
LADDER_GZ = Criterion(
    Requirement(
        "vrs.3.8.7.2.gz", "VRS 3.8.7.2", "Bucket ladder: greatest GZ", "m", "≥", "0.25 m in zone 1, else 0.40 m"
    ),
    measures.greatest_gz(0),
    _least_gz,
    in_port,
)
LADDER_HEEL = Criterion(
    Requirement(
        "vrs.3.8.7.2.peak",
        "VRS 3.8.7.2",
        "Bucket ladder: heel of the greatest GZ",
        "deg",
        "≥",
        "25°, less the reduction of 3.8.7.3",
    ),
    measures.heel_of_peak,
    _least_peak,
    in_port,
)
CRITERIA = DISCHARGE, CAPSIZING, CHUTE, LADDER_GZ, LADDER_HEEL


def with_dredger_criteria(rules: RuleSet, spec: Dredger | None) -> RuleSet:
    """Of a dredger whose kind is not known, those for a ladder are not evaluated."""
    if spec and spec.kind == "bucket_ladder":
        rules = rules.without("vrs.2.2.1.gz", "vrs.2.2.1.peak", "vrs.2.2.1.first-peak", "vrs.2.4.7")
    if spec is None or spec.buckets:
        rules = rules.adding(LADDER_GZ, LADDER_HEEL)
    if spec is None:
        return rules

    def discharging(case: Case) -> str | None:
        way = discharge_at(case)
        return way and f"Only {'3.8.4.7' if way == 'chute' else '3.8.4.5'} applies."

    rules = rules.waiving(discharging, "vrs.2.1", "vrs.2.2", "vrs.2.4", "vrs.3.8.7")
    if spec.hopper and spec.hopper.one_side_discharge:
        rules = rules.waiving(lambda case: None if _unless_one_side(case) else discharging(case), "vrs.2.3")
        rules = rules.adding(DISCHARGE, CAPSIZING)
    return rules.adding(CHUTE) if spec.chute else rules
