"""The ship's lateral area above a waterline, and its lever."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property

import shapely
from shapely.geometry.base import BaseGeometry

from booklet.errors import NotEvaluated
from booklet.geometry import half_planes, outlines
from booklet.geometry.mesh import Floats
from booklet.hydro.hull import Waterline
from booklet.ship.hull import Profile
from booklet.ship.ship import Ship

_ABOVE, _BELOW = 1.0, -1.0


@dataclass(frozen=True)
class Windage:
    """`height` is the centre's, above the baseline. `lever` is from the centre of the underwater lateral area."""

    area: float
    height: float
    lever: float


@dataclass(frozen=True)
class Sail:
    """An area, with its moments about the aft perpendicular and the baseline."""

    area: float = 0.0
    moment_x: float = 0.0
    moment_z: float = 0.0

    def __add__(self, other: "Sail") -> "Sail":
        return Sail(self.area + other.area, self.moment_x + other.moment_x, self.moment_z + other.moment_z)


@dataclass(frozen=True, eq=False)
class Silhouette:
    hull: BaseGeometry
    lpp: float
    keel_thickness: float
    profiles: tuple[Profile, ...]
    allowance: Sail = Sail()

    @classmethod
    def of(cls, ship: Ship) -> "Silhouette":
        hull = outlines.shadow(ship.form.envelope, "y")
        return cls(hull, ship.dimensions.lpp, ship.hull.keel_thickness, ship.description.windage)

    def carrying(self, cargo: Iterable[Profile]) -> "Silhouette":
        return replace(self, profiles=(*self.profiles, *cargo))

    def allowing(self, allowance: Sail) -> "Silhouette":
        return replace(self, allowance=allowance)

    def small_objects(self, area: float, moment: float, lightest: Waterline) -> Sail:
        """Rails and rigging as shares of the area at the lightest draught and of its moment about the baseline."""
        solid = self.above(lightest)
        return Sail(area * solid.area, area * solid.moment_x, moment * solid.moment_z)

    @property
    def solid(self) -> BaseGeometry:
        return shapely.union_all([layer for factor, layer in self._layers if factor >= 1])

    def within(self, waterline: Waterline) -> Waterline:
        """The nearest that the data reaches."""
        return waterline

    def above(self, waterline: Waterline) -> Sail:
        """The continuous surfaces alone."""
        return sum((self._sail(edges, waterline, _ABOVE, factor) for factor, edges in self._edges), Sail())

    def windage(self, waterline: Waterline) -> Windage:
        dry, wet = self.above(waterline) + self.allowance, self._sail(self._hull_edges, waterline, _BELOW)
        if not dry.area or not wet.area:
            raise NotEvaluated("The waterline does not cut the ship's profile.")
        angle = math.atan(waterline.trim / self.lpp)
        run, rise = dry.moment_x / dry.area - wet.moment_x / wet.area, dry.moment_z / dry.area - wet.moment_z / wet.area
        return Windage(dry.area, dry.moment_z / dry.area, rise * math.cos(angle) + run * math.sin(angle))

    @cached_property
    def _layers(self) -> list[tuple[float, BaseGeometry]]:
        """Where profiles overlap, the one with the greatest factor counts."""
        figures = [(1.0, self.hull), *((p.factor, shapely.Polygon(p.outline)) for p in self.profiles)]
        layers: list[tuple[float, BaseGeometry]] = []
        for factor in sorted({factor for factor, _ in figures}, reverse=True):
            alike = shapely.union_all([figure for own, figure in figures if own == factor])
            layers.append((factor, alike.difference(shapely.union_all([layer for _, layer in layers]))))
        return layers

    @cached_property
    def _edges(self) -> list[tuple[float, Floats]]:
        return [(factor, half_planes.edges(layer)) for factor, layer in self._layers]

    @cached_property
    def _hull_edges(self) -> Floats:
        return half_planes.edges(self.hull)

    def _sail(self, edges: Floats, waterline: Waterline, side: float, factor: float = 1.0) -> Sail:
        level, slope = waterline.draught_aft - self.keel_thickness, -waterline.trim / self.lpp
        area, moment_x, moment_z = half_planes.moments(edges, level, slope, side)
        return Sail(factor * area, factor * moment_x, factor * moment_z)
