"""The acceleration criterion, and the least KG that it asks for by draught (VRS 3.12.1; Appendix 1 4.8)."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from booklet.errors import NotEvaluated
from booklet.hydro.hull import Hydrostatics
from booklet.progress import Progress, run_all
from booklet.rules.acceleration import AccelerationRule
from booklet.rules.rule_set import RuleSet
from booklet.rules.vrs.weather import area_of
from booklet.ship.ship import Ship


class LeastKg(NamedTuple):
    """A KG is 0 where she cannot be too stiff, and None where it is not evaluated."""

    draught: float
    any_waves: float | None
    waves_of_5_m: float | None


def with_acceleration(rules: RuleSet, ship: Ship) -> RuleSet:
    return replace(rules, acceleration=AccelerationRule(rules.weather, always=area_of(ship).endswith("R2-RS")))


def least_kgs(
    ship: Ship, rule: AccelerationRule, uprights: Sequence[Hydrostatics], progress: Progress
) -> list[LeastKg]:
    """Each holds at every trim that is tabled for its draught."""

    def least(alike: Sequence[Hydrostatics], wave_height: float) -> float | None:
        try:
            return max(rule.least_kg(ship, upright, wave_height) or 0.0 for upright in alike)
        except NotEvaluated:
            return None

    def row(draught: float) -> LeastKg:
        alike = [upright for upright in uprights if round(upright.draught, 3) == draught]
        return LeastKg(draught, least(alike, math.inf), least(alike, 5.0))

    return run_all("Least KG", row, sorted({round(upright.draught, 3) for upright in uprights}), progress)
