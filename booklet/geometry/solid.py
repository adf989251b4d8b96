"""A closed mesh that can be cut, filled and floated. Angles are in degrees."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from booklet.geometry import kernel
from booklet.geometry.mesh import Floats, Mesh, Point, concatenate
from booklet.geometry.tree import build_tree


@dataclass(frozen=True)
class Cut:
    """What lies below a plane, and the section in that plane."""

    heel: float
    trim_angle: float
    volume: float
    centre: Point
    area: float
    area_centre: Point
    inertia_transverse: float
    inertia_longitudinal: float

    def level_at(self, x: float) -> float:
        """Height of the plane above z = 0 where y = 0."""
        up = _up(np.radians(self.heel), np.radians(self.trim_angle))
        return float((up @ self.area_centre - up[0] * x) / up[2])


@dataclass(frozen=True, eq=False)
class Sweep:
    """One cut for each of a run of heels. Where there is no solution, values are NaN."""

    rows: Floats

    def __getitem__(self, index: int) -> Cut | None:
        return None if np.isnan(self.rows[index, kernel.VOLUME]) else _cut(self.rows[index])

    def levers(self, pole: Point) -> Floats:
        """How far the volume's centre lies to starboard of the vertical through `pole`."""
        heel = self.rows[:, kernel.HEEL]
        y, z = self.rows[:, kernel.BY] - pole[1], self.rows[:, kernel.BZ] - pole[2]
        return np.asarray(z * np.sin(heel) - y * np.cos(heel))

    def clearances(self, points: Floats) -> Floats:
        """Height of each point (columns) above each plane (rows)."""
        up = _up(self.rows[:, kernel.HEEL], self.rows[:, kernel.TRIM])
        return np.asarray(np.einsum("kh,pk->hp", up, points) - self.rows[:, kernel.HEIGHT, None])


@dataclass(frozen=True, eq=False)
class Solid:
    """`factors` say how much each face counts, and are the same all over a closed part."""

    mesh: Mesh
    factors: Floats | None = None

    @classmethod
    def of_parts(cls, parts: Sequence[tuple[Mesh, float]]) -> "Solid":
        """The sum of closed meshes, each times its factor. Where they overlap, the factors add."""
        factors = np.concatenate([np.full(len(mesh.faces), float(factor)) for mesh, factor in parts])
        return cls(concatenate(*(mesh for mesh, _ in parts)), factors)

    @cached_property
    def _tree(self) -> kernel.Tree:
        return build_tree(self.mesh, self.factors)

    @cached_property
    def whole(self) -> Cut:
        return self.cut(self.top + 1)

    @property
    def bottom(self) -> float:
        return float(self.mesh.bounds[0, 2])

    @property
    def top(self) -> float:
        return float(self.mesh.bounds[1, 2])

    def cut(self, z: float, x: float = 0.0, trim_angle: float = 0.0, heel: float = 0.0) -> Cut:
        """Below the plane through (x, 0, z). A positive trim angle lifts the +x end, a positive heel the +y side."""
        return self.cut_through((x, 0.0, z), trim_angle, heel)

    def cut_through(self, point: Point | Floats, trim_angle: float = 0.0, heel: float = 0.0) -> Cut:
        row = np.empty(kernel.COLUMNS)
        heel, trim = math.radians(heel), math.radians(trim_angle)
        kernel.cut(self._tree, heel, trim, float(_up(heel, trim) @ point), row)
        return _cut(row)

    def length_of(self, cut: Cut) -> float:
        """Of an upright cut's section."""
        trim = math.radians(cut.trim_angle)
        return kernel.length(self._tree, trim, float(_up(0.0, trim) @ cut.area_centre))

    def filled(self, volume: float, trim_angle: float = 0.0, heel: float = 0.0) -> Cut:
        row = np.empty(kernel.COLUMNS)
        angles = math.radians(heel), math.radians(trim_angle)
        if not kernel.fill(self._tree, float(volume), *angles, self.whole.centre, row):
            raise ArithmeticError(f"no plane has {volume} m³ of the solid's {self.whole.volume} m³ below it")
        return _cut(row)

    def filled_at_heels(self, volume: float, heels: ArrayLike) -> Sweep:
        return Sweep(kernel.fill_at_heels(self._tree, float(volume), _radians(heels)))

    def floated_at_heels(self, volume: float, gravity: Point, heels: ArrayLike) -> Sweep:
        """Free to sink and trim, with the centre of gravity at `gravity`."""
        x, y, z = map(float, gravity)
        return Sweep(kernel.settle_at_heels(self._tree, float(volume), (x, y, z), _radians(heels)))


def _radians(degrees: ArrayLike) -> Floats:
    return np.radians(np.asarray(degrees, dtype=np.float64))


def _up(heel: float | Floats, trim: float | Floats) -> Floats:
    return np.array([np.sin(trim), np.cos(trim) * np.sin(heel), np.cos(trim) * np.cos(heel)])


def _cut(row: Floats) -> Cut:
    heel, trim, _, volume, bx, by, bz, area, fx, fy, fz, *section = row.tolist()
    return Cut(math.degrees(heel), math.degrees(trim), volume, (bx, by, bz), area, (fx, fy, fz), *section)
