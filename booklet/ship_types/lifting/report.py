"""A lifting condition's working, as far as it can be carried, for its form and for results.json."""

from collections.abc import Callable
from dataclasses import dataclass, fields
from typing import Any, TypeVar

from booklet.results.conditions import Judged
from booklet.rules.case import Case
from booklet.rules.criterion import attempt
from booklet.ship_types.lifting import criteria, workings
from booklet.ship_types.lifting.positions import Position

Part = TypeVar("Part")


@dataclass(frozen=True, eq=False)
class Working:
    """`case` heels to the side on which she lies. A part is None where it does not apply, or cannot be found."""

    position: Position
    lift: workings.Lift
    case: Case
    slight: bool
    threshold: workings.Threshold | None
    balance: workings.Balance | None
    freeboard: float | None
    wind: workings.Wind | None
    reserve: workings.Reserve | None
    loss: workings.Loss | None

    @classmethod
    def of(cls, position: Position, result: Judged) -> "Working":
        lift, method = workings.lift_of(result.case), position.mode.method
        towards = result.heel if result.heel and abs(result.heel) >= 0.05 else lift.side
        case = next((one for one in result.sides if one.setting.side * towards > 0), result.case)

        def part(clause: Callable[[Case], Part], applies: bool = True) -> Part | None:
            return attempt(lambda: case.working(clause)) if applies else None

        slight = bool(part(criteria.is_slight))
        return cls(
            position,
            lift,
            case,
            slight,
            part(workings.threshold),
            part(workings.balance),
            part(criteria.residual_freeboard),
            part(workings.wind, method == "limited"),
            part(workings.reserve, method == "alternative"),
            part(workings.loss, criteria.is_countered(lift) and not slight),
        )

    @property
    def capsizes(self) -> bool:
        """Or floods, once the load is lost."""
        verdicts = (one.judge(self.case) for one in (criteria.LOSS, criteria.OTHER_LOSS))
        return self.loss is None and self.balance is not None and any(one.status == "fail" for one in verdicts)

    def record(self) -> dict[str, Any]:
        at = self.position
        found = {
            "appliance": at.appliance.id,
            "mode": at.mode.id,
            "radius": at.radius,
            "slew": at.slew,
            "load": at.hook.mass,
            "at": list(at.hook.centre),
            "moment": at.moment,
            "counter_moment": self.lift.counter,
            "freeboard": self.freeboard,
        }
        parts = {"threshold": self.threshold, "wind": self.wind, "reserve": self.reserve, "loss": self.loss}
        return found | {
            key: part and {one.name: getattr(part, one.name) for one in fields(part) if one.metadata}
            for key, part in parts.items()
        }
