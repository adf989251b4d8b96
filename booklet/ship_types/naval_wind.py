"""Beam wind with rolling, as the US Navy judges it. It is added to a rule set by `rules.naval_wind`."""

from dataclasses import asdict, dataclass
from typing import Any

import numpy as np

from booklet.errors import NotEvaluated, Place
from booklet.hydro.curve import GREATEST_HEEL, Curve
from booklet.results.conditions import ConditionResult
from booklet.results.role import Role
from booklet.rules import measures
from booklet.rules.case import Case, shown
from booklet.rules.catalogue import RULE_SETS
from booklet.rules.criterion import Criterion, Requirement, Unattained, in_port
from booklet.rules.readings import Reading
from booklet.rules.residual import Heeling, lever_curve
from booklet.rules.rule_set import RuleSet
from booklet.rules.turning import KNOT
from booklet.rules.weather import wind_lever
from booklet.ship.ship import Ship

DOCUMENT = (
    "the US Navy's for beam wind with rolling, as given in M.-I. Roh's lecture on stability criteria"
    " (Seoul National University) and in Creative Systems' note on the Navy criteria in GHS"
)
SCOPE = "Of the Navy's criteria only that for beam wind with rolling is assessed."
CLAUSE = "Naval wind"
AIR = 1.225  # kg/m³
ROLL = 25.0
AREA_RATIO = 1.4


def pressure_of(ship: Ship) -> float | None:
    """In Pa; None where the lever is given instead."""
    wind = ship.rules.naval_wind
    if wind and wind.wind_speed and wind.drag_coefficient:
        return AIR / 2 * wind.drag_coefficient * (KNOT * wind.wind_speed) ** 2
    return wind.pressure if wind else None


def falling(upright: float) -> Curve:
    return lever_curve(upright, power=2)


def upright_lever(case: Case) -> float:
    ship, upright, windage = case.setting.ship, case.setting.upright, case.setting.windage
    if pressure := pressure_of(ship):
        if windage is None:
            raise NotEvaluated(case.setting.lacks["windage"])
        return wind_lever(pressure, windage.area, windage.height - upright.moulded_draught / 2, upright.displacement)
    wind = ship.rules.naval_wind
    if wind and wind.lever:
        return wind.lever
    draughts, levers = zip(*sorted((wind.levers if wind and wind.levers else {}).items()), strict=True)
    if not draughts[0] <= round(upright.draught, 3) <= draughts[-1]:
        raise NotEvaluated(f"`rules.naval_wind.levers` does not reach a draught of {upright.draught:.2f} m.")
    return float(np.interp(upright.draught, draughts, levers))


@dataclass(frozen=True)
class Balance:
    heeling: Heeling
    upright_lever: float = shown("Wind lever upright, lw0", "m", "at a heel it is lw0·cos²θ")
    heel: float = shown("First intercept θ0", "deg", "where GZ first meets the wind lever")
    lever: float = shown("Lever there, GZ0", "m")
    greatest_gz: float = shown("Greatest GZ", "m", "before the ship floods")

    @property
    def ratio(self) -> float:
        return self.lever / self.greatest_gz


@dataclass(frozen=True)
class Energy:
    windward: float = shown("Area A1 begins at", "deg", f"θ0 − {ROLL:g}°")
    end: float = shown("Area A2 ends at θ2", "deg")
    ended_by: str = shown("which is")
    rolled: float = shown("Area A1", "m·rad", "between the wind lever and GZ, up to θ0")
    reserve: float = shown("Area A2", "m·rad", "between GZ and the wind lever, from θ0")

    @property
    def ratio(self) -> float:
        return self.reserve / self.rolled


def balance(case: Case) -> Balance:
    upright = upright_lever(case)
    heeling = Heeling(case, falling(upright))
    heel = heeling.first_intercept
    greatest = case.curve.peak(0, measures.end_of_curve(case))[1]
    if greatest <= 0:
        raise Unattained("GZ is nowhere positive.")
    return Balance(heeling, upright, heel, heeling.lever.at(heel), greatest)


def energy(case: Case) -> Energy:
    heeling, last = case.working(balance).heeling, case.curve.reach
    end, rolled, reserve = heeling.end(last), heeling.rolled_area(ROLL), heeling.reserve(last)
    cut_short = end == last < case.before_flooding(GREATEST_HEEL)
    # What a short curve shows is enough to pass on, and not enough to fail on.
    if cut_short and reserve < AREA_RATIO * rolled:
        raise NotEvaluated(f"The GZ curve ends at {last:.0f}°, before its second intercept with the wind lever.")
    why = "the end of the curve" if end == last else heeling.why_it_ends(last)
    return Energy(heeling.first_intercept - ROLL, end, why, rolled, reserve)


def _asked(ship: Ship) -> bool:
    return ship.rules.naval_wind is not None


LEVER: Criterion[Case] = Criterion(
    Requirement("naval-wind.a", f"{CLAUSE} (a)", "Naval wind: GZ0 over the greatest GZ", "", "≤"),
    lambda case: case.working(balance).ratio,
    0.6,
    in_port,
)
AREAS: Criterion[Case] = Criterion(
    Requirement("naval-wind.b", f"{CLAUSE} (b)", "Naval wind: area A2 over area A1", ""),
    lambda case: case.working(energy).ratio,
    AREA_RATIO,
    in_port,
)


class NavalWind(Role):
    key = "naval_wind"
    rank = 70  # last, so that its criteria follow those of her rules
    covers = dict.fromkeys(RULE_SETS, ())
    criteria = (LEVER, AREAS)
    readings = (
        Reading(
            "Naval wind, the lever",
            "The lecture names the terms of the wind lever, but its formula and its figure are lost.",
            "The lever falls with cos²θ, and the roll is 25° from the first intercept. The wind's pressure or its"
            " upright lever is the user's.",
            _asked,
        ),
        Reading(
            "Naval wind, the range",
            "Down-flooding is not mentioned.",
            "Area A2 and the search for the greatest GZ end at the down-flooding angle. A ship that floods in the roll"
            " to windward fails.",
            _asked,
        ),
    )

    @classmethod
    def asked_at(cls, ship: Ship) -> Place | None:
        return ship.rules.place.at("naval_wind") if _asked(ship) else None

    @property
    def pressure(self) -> float | None:
        return pressure_of(self.ship)

    def share_at(self, heel: float) -> float:
        """Of the upright lever."""
        return falling(1.0).at(heel)

    def rules(self, rules: RuleSet) -> RuleSet:
        return rules.adding(LEVER, AREAS).noting(SCOPE, DOCUMENT)

    def working(self, result: ConditionResult) -> tuple[Case, Balance | None, Energy | None]:
        """To the side with the lesser ratio of areas, as far as it can be worked out."""
        case = min(result.sides, key=lambda side: round(AREAS.judge(side).margin, 4))
        found: Balance | None = None
        try:
            found = None if in_port(case) else case.working(balance)
            return case, found, case.working(energy) if found else None
        except (Unattained, NotEvaluated):
            return case, found, None

    def record(self, result: ConditionResult) -> dict[str, Any] | None:
        case, found, areas = self.working(result)
        if found is None:
            return None
        static = {name: getattr(found, name) for name in ("upright_lever", "heel", "lever", "greatest_gz")}
        return {"side": str(case.setting.side), **static, **(asdict(areas) if areas else {})}
