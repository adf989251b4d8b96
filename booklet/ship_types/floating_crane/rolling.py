"""The amplitude of roll (4.1.6). Table 4.1.6.2.4 is corrupt, so the user gives it wherever that table is needed."""

from dataclasses import replace

from booklet.errors import NotEvaluated
from booklet.rules.case import Case
from booklet.rules.vrs.weather import weather_rule
from booklet.ship.ship import Ship
from booklet.ship.types.floating_crane import FloatingCrane
from booklet.ship_types.floating_crane import tables
from booklet.ship_types.floating_crane.duty import duty_of
from booklet.ship_types.floating_crane.wind import scale_of

SMALL_WAVES = 0.1  # W, up to which 4.1.6.2.2 gives no roll


def is_crane_ship(ship: Ship) -> bool:
    crane = ship.description.floating_crane
    return crane.kind == "crane_ship" if crane and crane.kind else ship.type != "floating_crane"


def least_still_scale(crane: FloatingCrane) -> float:
    """The √(Cb·B·d) from which the waves that she works in do not roll her."""
    return tables.WAVES[crane.sea_state] / SMALL_WAVES


def amplitude(case: Case) -> float:
    ship, state = case.setting.ship, duty_of(case).state
    crane = ship.description.floating_crane
    if state == "idle":
        return 0.0
    given: float | None = getattr(crane.roll, state) if crane and crane.roll else None
    if given is not None:
        return given
    if state == "working":
        if crane and scale_of(case) >= least_still_scale(crane):
            return 0.0
    elif is_crane_ship(ship):
        waters = crane.passage_area if crane and state == "passage" else None
        return weather_rule(_in(ship, waters) if waters else ship).rolling(ship, case.setting.upright, case.kg).angle
    raise NotEvaluated(
        f"VRS Table 4.1.6.2.4 is corrupt, so the roll cannot be worked out: give `floating_crane.roll.{state}`."
    )


def _in(ship: Ship, area: str) -> Ship:
    rules = ship.rules.model_copy(update={"area": area})
    return replace(ship, description=ship.description.model_copy(update={"rules": rules}))
