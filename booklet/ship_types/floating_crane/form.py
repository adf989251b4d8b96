"""The working of VRS 4.1 that a condition's form and results.json give."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any

from booklet.results.conditions import ConditionResult
from booklet.rules.case import Case
from booklet.rules.criterion import attempt
from booklet.ship_types.floating_crane import voyage, working
from booklet.ship_types.floating_crane.duty import Duty, Span, span
from booklet.ship_types.floating_crane.rolling import amplitude
from booklet.ship_types.floating_crane.wind import SQUALL, STEADY, Wind, wind, wind_heels


@dataclass(frozen=True, eq=False)
class Form:
    """One condition's working, as far as it goes. `case` is to the side of her list, and `upset` to the worse."""

    duty: Duty
    case: Case
    span: Span | None
    wind: Wind | None
    heels: Mapping[str, float] | None
    roll: float | None
    bilge: float | None
    drop: working.Drop | None
    drop_heel: float | None
    upset: Case
    reserve: voyage.Reserve | None

    @classmethod
    def of(cls, result: ConditionResult) -> "Form | None":
        case, duty = result.case, result.case.setting.state(Duty)
        if duty is None:
            return None
        works = duty.state == "working"
        drops = [attempt(partial(working.worst_drop, side)) for side in result.sides if duty.dropped]
        drop = min(filter(None, drops), key=lambda one: one.ratio) if drops and all(drops) else None
        upset = case if works else min(result.sides, key=lambda side: round(_ratio(side), 4))
        return cls(
            duty,
            case,
            attempt(lambda: case.working(span)),
            attempt(lambda: case.working(wind)),
            attempt(lambda: wind_heels(case)),
            attempt(lambda: amplitude(case)),
            attempt(lambda: working.bilge_angle(case)) if works else None,
            drop,
            attempt(lambda: drop.heel) if drop else None,
            upset,
            None if works else attempt(lambda: upset.working(voyage.reserve)),
        )

    @property
    def record(self) -> dict[str, Any]:
        found, heels, upset = self.wind, self.heels or {}, self.drop or self.reserve
        return {
            "state": self.duty.state,
            "wind_head": self.duty.head,
            "roll": self.roll,
            "initial_heel": self.span and self.span.heel,
            "range": self.span and self.span.range,
            "steady_moment": found and found.steady,
            "squall_moment": found and found.squall,
            "steady_heel": heels.get(STEADY),
            "squall_heel": heels.get(SQUALL),
            "winds": list(found.counted) if found else [],
            "capsizing_moment": upset and upset.moment,
            "drop_heel": self.drop_heel,
        }


def _ratio(case: Case) -> float:
    return attempt(lambda: case.working(voyage.reserve).ratio) or 0.0
