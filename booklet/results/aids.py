"""The master's smaller aids: the diagram of draughts, the marks, blind zones and GM by the roll period."""

import math
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from booklet.errors import NotEvaluated
from booklet.hydro.hull import Hydrostatics, Waterline
from booklet.hydro.marks import at_mark
from booklet.hydro.windage import Silhouette
from booklet.results.grid import LEVEL_BAND, Grid, round_step, waterlines
from booklet.results.model import Model
from booklet.results.tables import Tables
from booklet.rules.criterion import Unattained
from booklet.rules.visibility import blind_zone

Line = list[tuple[float, float]]  # displacement, and the weights' moment about midships


@dataclass(frozen=True, eq=False)
class DraughtDiagram:
    """Lines of equal draught at each perpendicular, with G at the height `kg`."""

    kg: float
    aft: Mapping[float, Line]
    forward: Mapping[float, Line]


@dataclass(frozen=True, eq=False)
class RollTable:
    """`coefficients` are by draught, and `gm` is by period, then by draught."""

    coefficients: Mapping[float, float]
    gm: Mapping[float, list[float]]


def draught_diagram(model: Model, grid: Grid) -> DraughtDiagram:
    size = model.ship.dimensions
    kg, beyond = round(0.7 * size.depth, 1), LEVEL_BAND * size.lpp
    trims = np.linspace(grid.trims[0] - beyond, grid.trims[-1] + beyond, 13).tolist()
    least, most = grid.lightest, min(grid.highest, model.deck_draught)
    step = round_step((most - least) / 12)

    def line(draught: float, end: int) -> Line:
        """`end` is 1 aft and −1 forward."""
        within = [trim for trim in trims if least <= draught - end * trim / 2 <= most]
        afloat = [upright for trim in within for upright in waterlines(model, [draught - end * trim / 2], trim)]
        return [(u.displacement, u.displacement * (u.lcg(kg, size.lpp) - size.lpp / 2)) for u in afloat]

    draughts = [round(count * step, 6) for count in range(1, math.ceil((most + max(map(abs, trims))) / step))]
    aft, forward = ({draught: line(draught, end) for draught in draughts} for end in (1, -1))
    return DraughtDiagram(kg, *({key: one for key, one in lines.items() if len(one) > 1} for lines in (aft, forward)))


def mark_corrections(model: Model, grid: Grid) -> dict[float, list[float]]:
    """By trim, what to add to the nearest of the aft, midship and forward draughts to get each mark's reading."""
    ship = model.ship
    step = round_step(max(grid.trims[-1] - grid.trims[0], 0.01 * ship.dimensions.lpp) / 16)
    counts = range(math.floor(grid.trims[0] / step) - 2, math.ceil(grid.trims[-1] / step) + 3)

    def corrections(waterline: Waterline) -> list[float]:
        draughts = waterline.draught_aft, waterline.draught, waterline.draught_fwd
        marks = ship.description.draught_marks
        return [at_mark(ship, mark, waterline) - draughts[nearest_station(model, mark.x)] for mark in marks]

    return {round(count * step, 6): corrections(Waterline(0.0, count * step)) for count in counts}


def blind_zones(model: Model, tables: Tables) -> dict[str, dict[float, list[float | None]]]:
    """By operating case without ice, then by draught, at each trim of the tables."""
    ship, sight, grid = model.ship, model.ship.description.limits.visibility, tables.grid
    if sight is None:
        return {}

    def length(silhouette: Silhouette, waterline: Waterline) -> float | None:
        with suppress(Unattained):
            return blind_zone(ship, waterline, silhouette, sight)
        return None

    return {
        key: {
            d: [length(case.situation.silhouette, Waterline(d, t)) for t in grid.trims] for d in _round_draughts(grid)
        }
        for key, case in tables.cases.items()
        if not (case.situation.iced or case.windage_as)
    }


def _round_draughts(grid: Grid) -> list[float]:
    step = round_step((grid.deepest - grid.lightest) / 7)
    return [count * step for count in range(math.ceil(grid.lightest / step), math.ceil(grid.deepest / step) + 1)]


def nearest_station(model: Model, x: float) -> int:
    """0 for the aft perpendicular, 1 for midships, 2 for the forward one."""
    return min(2, max(0, round(2 * x / model.ship.dimensions.lpp)))


def roll_table(model: Model, grid: Grid) -> RollTable:
    """GM = (C·B/T)². C is twice the weather criterion's c, or the measured one where that is less.

    A light ship's own C is as a rule too great for a loaded one, and would flatter her GM.
    """
    ship, measured = model.ship, model.inclining.roll_coefficient if model.inclining else None

    def coefficient(upright: Hydrostatics) -> float:
        return min(measured or math.inf, 2 * model.rules.weather.rolling(ship, upright, upright.draught).c)

    coefficients = {}
    # The formula for c is a ship's. On a wide, flat hull it gives far too much.
    for upright in waterlines(model, _round_draughts(grid), grid.level) if model.propelled else ():
        with suppress(NotEvaluated):
            coefficients[upright.draught] = coefficient(upright)
    # From a very stiff ship to one at the least GM.
    longest = 0.8 * ship.dimensions.breadth / math.sqrt(0.15)
    pace = round_step(longest / 40)
    periods = [count * pace for count in range(math.ceil(longest / 6 / pace), math.ceil(longest / pace) + 1)]
    gm = {period: [(c * ship.dimensions.breadth / period) ** 2 for c in coefficients.values()] for period in periods}
    return RollTable(coefficients, gm)
