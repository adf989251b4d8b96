"""What a dredger's form and `results.json` say of a condition."""

from contextlib import suppress
from dataclasses import asdict, dataclass
from functools import cached_property
from typing import Any

from booklet.errors import NotEvaluated
from booklet.results.conditions import ConditionResult
from booklet.rules import measures
from booklet.rules.criterion import Unattained
from booklet.rules.dynamic import Capsizing
from booklet.rules.weather import GRAVITY
from booklet.ship.ship import Ship
from booklet.ship.types.dredger import Zone
from booklet.ship_types.dredger import gear, tables
from booklet.ship_types.dredger.criteria import capsizing_after_discharge
from booklet.ship_types.dredger.hopper import HopperSpace, Spoil
from booklet.ship_types.dredger.state import ONE_SIDE, discharge_of, is_working, zone_of
from booklet.ship_types.dredger.weather import RollFactors, discharge_roll, roll_factors


@dataclass(frozen=True)
class Discharge:
    """`y` is off the centreline. `capsizing` is None where she does not come back."""

    mass: float
    y: float
    shift: float
    heel: float | None
    roll: float
    capsizing: Capsizing | None
    moment: float | None


@dataclass(frozen=True, eq=False)
class Summary:
    """`aboard` is the mass of spoil that her trim, or the discharge, has left."""

    result: ConditionResult
    zone: Zone
    working: bool
    dismantled: bool
    spoil: Spoil | None
    aboard: float
    discharge: Discharge | None

    @property
    def factors(self) -> RollFactors | None:
        return self.result.case.working(roll_factors) if self.result.weather and not self.discharge else None

    @property
    def run_off(self) -> float:
        """What her trim has spilled, if that is over half a tonne."""
        lost = self.spoil.mass - self.aboard if self.spoil and not self.discharge else 0.0
        return lost if lost > 0.5 else 0.0

    @cached_property
    def awash(self) -> float | None:
        with suppress(NotEvaluated):
            return tables.heel_awash(self.result)
        return None

    @cached_property
    def spill(self) -> list[tables.Row]:
        return tables.spill(self.result, self.spoil.density) if self.spoil else []

    @property
    def record(self) -> dict[str, Any]:
        return {
            "zone": self.zone,
            "gear": "working" if self.working else "stowed",
            "x3": self.factors and self.factors.x3,
            "spoil": self.spoil and asdict(self.spoil) | {"mass": self.aboard},
            "discharge": self.discharge and asdict(self.discharge),
        }


def summary(ship: Ship, hopper: HopperSpace | None, result: ConditionResult) -> Summary:
    condition, spec = result.loading.condition, ship.description.dredger
    spoil, item = (hopper.spoil(condition), hopper.item_of(result.loading)) if hopper else (None, None)
    discharge = None
    if spoil and item and discharge_of(condition) in ONE_SIDE and not result.case.curve.lacking:
        case, displacement = result.case, result.loading.total.mass
        heel, roll, found = None, 0.0, None
        with suppress(NotEvaluated, Unattained):
            heel, roll = measures.balanced(case, 0.0), discharge_roll(case)
            found = case.working(capsizing_after_discharge)
        moment = GRAVITY * displacement * found.lever if found else None
        shift = item.mass * abs(item.tcg) / displacement
        discharge = Discharge(spoil.mass, abs(item.tcg), shift, heel, roll, found, moment)
    dismantled = bool(spec and spec.buckets and spec.buckets.chain and gear.is_dismantled(ship, condition))
    aboard = item.mass if item else 0.0
    return Summary(result, zone_of(ship, condition), is_working(condition), dismantled, spoil, aboard, discharge)
