"""Tanks and holds, given as geometry or as a table."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Protocol

import numpy as np

from booklet.errors import NotEvaluated
from booklet.geometry import kernel
from booklet.geometry.cubics import Cubics
from booklet.geometry.mesh import Floats, Mesh, Point
from booklet.geometry.solid import Cut, Solid
from booklet.hydro.curve import HEELS, SINES, Side
from booklet.loading.rebuilding import rebuilt_tanks
from booklet.ship.ship import Calibration, Ship
from booklet.ship.spaces import Space

LEVEL_STEP = 0.1  # m
TABLE_MARGIN = 1.2  # on the shift in a tank rebuilt from its table; full from 30° on

# The shift and its slope are solved at these heels to each side; closely near upright, where a flat tank's curve bends.
_FINE = (0.25, 0.5, 0.75, 1, 1.5, 2, 2.5, *range(3, 40), *np.arange(40, 91, 2.5).tolist())
_ROUGH = (1, 2, 3.5, 5, 7.5, *range(10, 60, 5), 60, 70, 80, 90)
_ROUGHEST = (2, 5, 10, 20, 30, 45, 65, 90)


@dataclass(frozen=True)
class Sounding:
    """`inertia` is that of the surface about its own fore-and-aft axis."""

    level: float
    volume: float
    centre: Point
    inertia: float


class Shape(Protocol):
    @property
    def levels(self) -> tuple[float, float]:
        """Of empty and of full."""

    @property
    def extent(self) -> Point:
        """Greatest length, breadth and height."""

    def at_level(self, level: float) -> Sounding: ...

    def at_volume(self, volume: float) -> Sounding: ...

    def inertia_heeled(self, volume: float, heel: float) -> float: ...

    def shift(self, volume: float, *, rough: bool = False) -> Floats:
        """At each of HEELS, the volume times the distance that its centre moves to starboard, level with the sea.

        `rough` solves fewer heels, for a search over many fillings.
        """


def full(shape: Shape) -> Sounding:
    return shape.at_level(shape.levels[1])


def soundings(shape: Shape) -> list[Sounding]:
    empty, top = shape.levels
    steps = range(math.floor(empty / LEVEL_STEP + 1e-6) + 1, math.ceil((top - 5e-4) / LEVEL_STEP))
    return [shape.at_level(level) for level in (empty, *(round(step * LEVEL_STEP, 6) for step in steps), top)]


def shape_of(ship: Ship, spec: Space) -> Shape:
    source = ship.shapes[spec.id]
    return MeshShape(Solid(source), spec.permeability) if isinstance(source, Mesh) else TableShape(source)


@dataclass(frozen=True, eq=False)
class MeshShape:
    """Levels are from the lowest point."""

    solid: Solid
    permeability: float

    @property
    def levels(self) -> tuple[float, float]:
        return 0.0, self.solid.top - self.solid.bottom

    @property
    def extent(self) -> Point:
        length, breadth, height = np.ptp(self.solid.mesh.bounds, axis=0).tolist()
        return length, breadth, height

    def at_level(self, level: float) -> Sounding:
        if level <= 0:
            x, y, _ = self.solid.filled(1e-4 * self.solid.whole.volume).centre
            return Sounding(0.0, 0.0, (x, y, self.solid.bottom), 0.0)
        return self._sounding(
            level, self.solid.whole if level >= self.levels[1] else self.solid.cut(self.solid.bottom + level)
        )

    def at_volume(self, volume: float) -> Sounding:
        share = volume / self.permeability / self.solid.whole.volume
        if not 1e-7 < share < 1 - 1e-7:
            return self.at_level(round(share) * self.levels[1])
        cut = self.solid.filled(volume / self.permeability)
        return self._sounding(cut.area_centre[2] - self.solid.bottom, cut)

    def inertia_heeled(self, volume: float, heel: float) -> float:
        cuts = [self.solid.filled(volume / self.permeability, heel=side * heel) for side in Side]
        return self.permeability * max(cut.inertia_transverse for cut in cuts)

    def shift(self, volume: float, *, rough: bool = False) -> Floats:
        return self.permeability * _shift(self.solid, volume / self.permeability, _ROUGH if rough else _FINE)

    def _sounding(self, level: float, cut: Cut) -> Sounding:
        return Sounding(level, self.permeability * cut.volume, cut.centre, self.permeability * cut.inertia_transverse)


@dataclass(frozen=True, eq=False)
class TableShape:
    """Read linearly between rows."""

    table: Calibration

    @property
    def levels(self) -> tuple[float, float]:
        return float(self.table.level[0]), float(self.table.level[-1])

    @property
    def extent(self) -> Point:
        return MeshShape(self._rebuilt[0], 1.0).extent

    def at_level(self, level: float) -> Sounding:
        table = self.table
        x, y, z = (float(np.interp(level, table.level, column)) for column in self._centres.T)
        inertia = self._inertias if table.level[0] < level < table.level[-1] else table.inertia
        volume = float(np.interp(level, table.level, table.volume))
        return Sounding(level, volume, (x, y, z), float(np.interp(level, table.level, inertia)))

    def at_volume(self, volume: float) -> Sounding:
        """Below the first row the liquid is taken at that row's centre and inertia."""
        empty, top = self.levels
        level = float(np.interp(volume, self.table.volume, self.table.level))
        found = self.at_level(min(max(level, empty + 1e-9), top))
        return Sounding(level, volume, found.centre, found.inertia)

    def inertia_heeled(self, volume: float, heel: float) -> float:
        rebuilt = [MeshShape(solid, 1.0).inertia_heeled(within, heel) for solid, within in self._filled(volume)]
        return max(self.at_volume(volume).inertia, *rebuilt)

    def shift(self, volume: float, *, rough: bool = False) -> Floats:
        """The greater of two: the upright inertia times sin θ, and the real shift in the rebuilt tanks with a margin.

        The first alone is what the rules accept, but it falls short in a tank that is tall for its breadth.
        """
        by_inertia = self.at_volume(volume).inertia * abs(SINES)
        solved = _ROUGHEST if rough else _ROUGH  # the margin is far more than either's error
        rebuilt = np.max([abs(_shift(solid, within, solved)) for solid, within in self._filled(volume)], axis=0)
        rebuilt *= 1 + (TABLE_MARGIN - 1) * np.minimum(1, 2 * abs(SINES))
        # The excess grows in over the first degree, since upright the table's own inertia is exact.
        excess = np.maximum(0, rebuilt - by_inertia) * np.minimum(1, abs(HEELS))
        return np.asarray(np.sign(HEELS) * (by_inertia + excess))

    def _filled(self, volume: float) -> list[tuple[Solid, float]]:
        share = min(max(volume / self.table.volume[-1], 1e-3), 1 - 1e-3)
        return [(solid, share * solid.whole.volume) for solid in self._rebuilt]

    @cached_property
    def _inertias(self) -> Floats:
        """Tables often print zero for empty and for full, which must not fade the surface next to them."""
        level, volume, inertia = self.table.level, self.table.volume, self.table.inertia
        known = inertia > 0
        inertias = np.interp(level, level[known], inertia[known])
        first, last = np.flatnonzero(known)[[0, -1]]
        area = np.diff(volume) / np.diff(level)
        if 0 < first < last and inertia[first] > inertia[first + 1]:
            inertias[:first] *= _widening(area[first], area[first - 1])
        if 0 < last < len(area) and inertia[last] > inertia[last - 1]:
            inertias[last + 1 :] *= _widening(area[last - 1], area[last])
        return inertias

    @cached_property
    def _centres(self) -> Floats:
        """An empty row whose centre is printed as zeros takes that of the first liquid."""
        centres = self.table.centre.copy()
        blank = (self.table.volume == 0) & ~centres[:, :2].any(axis=1)
        centres[blank] = centres[np.argmax(self.table.volume > 0)]
        return centres

    @cached_property
    def _rebuilt(self) -> list[Solid]:
        return rebuilt_tanks(self.table.level, self.table.volume, self._centres[:, 1], self._inertias)


def _widening(inner: float, outer: float) -> float:
    """From the areas of a tank's two end layers, how its inertia grows over the last: as the cube of breadth."""
    return min(outer / inner, 1.5) ** 3 if outer > inner > 0 else 1.0


def _shift(solid: Solid, volume: float, solved: tuple[float, ...]) -> Floats:
    heels = np.concatenate([-np.array(solved[::-1]), [0.0], solved])
    sweep = solid.filled_at_heels(volume, heels)
    rows, angles = sweep.rows, np.radians(heels)
    if np.isnan(rows).any():
        raise NotEvaluated(f"No surface is found in the tank of {solid.whole.volume:,.1f} m³. Check its box or table.")
    x, y, z = rows[len(solved), kernel.BX : kernel.BZ + 1]
    rise = (rows[:, kernel.BY] - y) * np.sin(angles) + (rows[:, kernel.BZ] - z) * np.cos(angles)
    moments, slopes = volume * sweep.levers((x, y, z)), rows[:, kernel.INERTIA_T] + volume * rise
    return Cubics.through(angles, moments[:, None], slopes[:-1, None], slopes[1:, None])(np.radians(HEELS))[:, 0]
