"""The tables of the pages on containers."""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property

from booklet.errors import NotEvaluated
from booklet.hydro.hull import Hydrostatics, Waterline
from booklet.progress import Progress, run_all
from booklet.results.cases import Situation, cases
from booklet.results.grid import Grid, round_step, waterlines
from booklet.results.limits import heeled_at
from booklet.results.model import Model
from booklet.ship_types.containers import heel
from booklet.ship_types.containers.form_factor import Depth, corrected_depth, form_factor
from booklet.ship_types.containers.plan import Block
from booklet.ship_types.containers.sight import SightLine, sight_line

GMS = (0.15, 0.3, 0.45, 0.6, 0.8, 1.0, 1.25, 1.5, 2.0, 2.5, 3.0)
Line = list[float | None]


@dataclass(frozen=True, eq=False)
class Sight:
    """`heights` are the greatest in each bay on deck, for the view ahead and the plan together."""

    waterline: Waterline
    line: SightLine
    heights: Mapping[Block, float]


@dataclass(frozen=True, eq=False)
class Pages:
    model: Model
    grid: Grid
    on_deck: Sequence[Block]
    progress: Progress

    gms = GMS

    def _draughts(self, rows: int) -> list[float]:
        """From the light ship to the deepest draught, in about this many steps or fewer."""
        top = self.grid.deepest
        step = round_step((top - self.grid.lightest) / rows)
        return [round(n * step, 6) for n in range(math.ceil(self.grid.lightest / step), math.ceil(top / step) + 1)]

    @cached_property
    def speeds(self) -> list[Line]:
        """The draught, the permissible heel, and the speed at each of `gms`: the least of all trims of the tables."""
        model, particulars = self.model, self.model.ship.description.ship
        service = (particulars and particulars.speed) or math.inf

        def at(upright: Hydrostatics) -> list[float]:
            kg = upright.kmt - 1.0
            case = cases(model, upright, heeled_at(model, upright, kg), kg, Situation(model.exposure.bare))[0]
            limit = min(heel.heel_limit(side).limit for side in case.both_sides)
            speeds = (heel.greatest_speed(case.at_kg(upright.kmt - gm)) for gm in self.gms)
            return [math.floor(10 * limit) / 10, *(min(service, speed) for speed in speeds)]

        def row(draught: float) -> Line:
            with suppress(NotEvaluated):
                if found := [at(model.hull.hydrostatics(draught, trim)) for trim in self.grid.trims]:
                    return [draught, *map(min, zip(*found, strict=True))]
            return []

        return list(filter(None, run_all("Turning speeds", row, self._draughts(20), self.progress)))

    @cached_property
    def coaming_angles(self) -> list[Line]:
        """The draught, and the angle at each trim."""
        ship, hull = self.model.ship, self.model.hull
        draughts = self._draughts(20)
        return [[d, *(heel.coaming_angle(ship, hull.hydrostatics(d, t)) for t in self.grid.trims)] for d in draughts]

    @cached_property
    def form_factors(self) -> Mapping[float, list[Line]]:
        """By trim: the draught, Δ, Bm, Cb, Cw, and C with G no higher than the waterline."""
        found: dict[float, list[Line]] = defaultdict(list)
        for trim in self.grid.trims:
            for upright in waterlines(self.model, self._draughts(20), trim):
                with suppress(NotEvaluated):
                    one = form_factor(self.model.ship, upright, 0.0)
                    found[trim].append([upright.draught, upright.displacement, one.breadth, one.cb, one.cw, one.c])
        return dict(found)

    @property
    def depth(self) -> Depth:
        return corrected_depth(self.model.ship)

    def heights_in(self, blocks: Sequence[Block]) -> list[Line]:
        return [[one.waterline.draught, one.waterline.trim, *(one.heights[b] for b in blocks)] for one in self.views]

    @cached_property
    def views(self) -> list[Sight]:
        floating = (Waterline(d, t) for d in self._draughts(6) for t in self.grid.trims)
        return list(filter(None, map(self._sight, floating)))

    @cached_property
    def sketch(self) -> Sight | None:
        return self._sight(Waterline(self.model.ship.dimensions.summer_draught or self.grid.deepest, self.grid.level))

    def _sight(self, waterline: Waterline) -> Sight | None:
        line = sight_line(self.model, waterline)
        if line is None or not self.on_deck:
            return None
        room = {block: max(0.0, math.floor(1000 * min(line.over(block), 1e3)) / 1000) for block in self.on_deck}
        return Sight(waterline, line, {block: min(block.max_height, height) for block, height in room.items()})
