"""What a dredger is doing in a condition."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from booklet.hydro.curve import Side
from booklet.rules.case import Case
from booklet.rules.weather import WeatherRule
from booklet.ship.loading import Condition
from booklet.ship.ship import Ship
from booklet.ship.types.dredger import Zone

BORDER = 1.3  # t/m³, between liquid spoil and solid
ONE_SIDE = ("port", "starboard")


@dataclass(frozen=True, eq=False)
class Dredging:
    """`discharge` is as in the input, and `sudden` if that spoil falls at once.

    `freeboard_heels` are those that leave 300 mm, with the chute out. In a table of limiting KG, `slack` is the most
    that her free-surface moments can add up to.
    """

    weather: WeatherRule
    zone: Zone
    discharge: str | None = None
    sudden: bool = False
    freeboard_heels: Mapping[Side, float] = field(default_factory=dict)
    slack: float = 0.0


def state_of(case: Case) -> Dredging | None:
    return case.setting.state(Dredging)


def zone_at(case: Case) -> Zone:
    state = state_of(case)
    return state.zone if state else "voyage"


def discharge_at(case: Case) -> str | None:
    state = state_of(case)
    return state.discharge if state else None


def discharge_of(condition: Condition) -> str | None:
    return None if condition.spoil_discharge == "none" else condition.spoil_discharge


def has_spoil(condition: Condition) -> bool:
    return condition.spoil is not None and condition.spoil.mass != 0


def is_working(condition: Condition) -> bool:
    """Of her gear."""
    return condition.dredging_gear in ("working", "grab") or condition.spoil_discharge == "chute"


def is_rigged(condition: Condition) -> bool:
    """Of a grab or another crane. VRS 4.1 then stands in place of her other criteria."""
    hook = condition.crane
    return condition.dredging_gear == "grab" or (hook is not None and hook.state in ("working", "idle"))


def working_draught(ship: Ship) -> float | None:
    """To which she may load at work."""
    spec = ship.description.dredger
    return (spec and spec.dredging_draught) or ship.dimensions.summer_draught


def zone_of(ship: Ship, condition: Condition) -> Zone:
    spec = ship.description.dredger
    at_work = has_spoil(condition) or is_working(condition)
    return condition.dredging_zone or (spec.working_zone if spec and at_work else "voyage")
