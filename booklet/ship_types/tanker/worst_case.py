"""The loading that VRS 3.4.5.1.3 lays down as the worst for an oil tanker of 5,000 t deadweight or more."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from booklet.errors import NotEvaluated
from booklet.hydro.hull import Hydrostatics
from booklet.loading.conditions import Loading
from booklet.loading.tanks import FILM, Tank
from booklet.ship.loading import AssumedCondition
from booklet.ship.weights import Filling
from booklet.ship_types.tanker.regime import Regime

KEY = "WORST"
BALLAST = Filling(1.0, "%")
STEPS = 60  # of the first search, over a tank's volume or the ship's summer draught
LEAST_CARGO = 1.0  # t


@dataclass(frozen=True)
class Level:
    """A cargo tank's row of the working. `full` is in %."""

    level: float
    full: float
    volume: float
    z: float
    inertia: float

    @property
    def moment(self) -> float:
        return self.volume * self.z

    @property
    def upsetting(self) -> float:
        """The moment of the volume about the baseline and the inertia of its surface, in m⁴."""
        return self.moment + self.inertia


@dataclass(frozen=True, eq=False)
class WorstCase:
    """`bare` is the ship without the cargo. `curve` runs at level trim from there to the summer draught."""

    levels: Mapping[str, Level]
    bare: Loading
    curve: Sequence[Hydrostatics]
    lowest: Hydrostatics

    @property
    def volume(self) -> float:
        return sum(level.volume for level in self.levels.values())

    @property
    def stores(self) -> float:
        """With the crew."""
        return self.bare.deadweight.mass - self.bare.mass_of("ballast")

    @property
    def ballast_fsm(self) -> float:
        return sum(item.fsm for item in self.bare.items if item.group == "ballast")

    @property
    def cargo(self) -> float:
        return self.lowest.displacement - self.bare.total.mass

    @property
    def density(self) -> float:
        return self.cargo / self.volume

    @property
    def condition(self) -> AssumedCondition:
        tanks = {key: Filling(level.volume, "m3") for key, level in self.levels.items()}
        keys = {"tanks": self.bare.condition.tanks | tanks, "cargo_density": self.density}
        return _assumed(tanks={}).model_copy(update=keys)


def worst_case(regime: Regime) -> WorstCase:
    model, summer = regime.model, regime.model.ship.dimensions.summer_draught
    if summer is None:
        raise NotEvaluated("`dimensions.summer_draught` is not given.")
    if not regime.tanks("cargo"):
        raise NotEvaluated("None of `tanks` has `contents: cargo`.")
    bare = model.loading(_assumed(dict.fromkeys(regime.tanks("ballast"), BALLAST)))
    curve: list[Hydrostatics] = []
    for draught in np.linspace(summer, 0, STEPS, endpoint=False).tolist():
        upright = model.hull.hydrostatics(draught, 0)
        if upright.displacement < bare.total.mass + LEAST_CARGO:
            break
        curve.insert(0, upright)
        if upright.displacement - 100 * upright.tpc * summer / STEPS < bare.total.mass:
            break
    if not curve:
        raise NotEvaluated("With full stores she has no deadweight left for cargo.")
    draught = peak(lambda draught: -model.hull.hydrostatics(draught, 0).kmt, [one.draught for one in curve])
    levels = {key: worst_level(tank) for key, tank in regime.tanks("cargo").items()}
    return WorstCase(levels, bare, tuple(curve), model.hull.hydrostatics(draught, 0))


def _assumed(tanks: dict[str, Filling]) -> AssumedCondition:
    name = "The worst loading, as the rules lay it down"
    return AssumedCondition(id=KEY, name=name, service="port", stores=100, tanks=tanks)


def worst_level(tank: Tank) -> Level:
    def at(volume: float) -> Level:
        row = tank.holding(volume)
        return Level(row.level, 100 * row.volume / tank.capacity, row.volume, row.centre[2], row.inertia)

    volumes = tank.capacity * np.linspace(FILM, 1 - FILM, STEPS)
    return at(peak(lambda volume: at(volume).upsetting, volumes.tolist()))


def peak(value: Callable[[float], float], points: Sequence[float], rounds: int = 3) -> float:
    """Where `value` is greatest. Each local peak is closed in on, since a knuckle can hide one between two points."""
    values = [-np.inf, *map(value, points), -np.inf]
    tops = [row for row in range(len(points)) if values[row] < values[row + 1] >= values[row + 2]]
    if not rounds:
        return points[max(tops, key=lambda row: values[row + 1])]
    spans = (np.linspace(points[max(row - 1, 0)], points[min(row + 1, len(points) - 1)], 9) for row in tops)
    return max((peak(value, span.tolist(), rounds - 1) for span in spans), key=value)
