"""The ship's lateral area above a waterline, and its lever."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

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
        return shapely.union_all([layer.figure for layer in self._layers if layer.factor >= 1])

    def within(self, waterline: Waterline) -> Waterline:
        """The nearest that the data reaches."""
        return waterline

    def above(self, waterline: Waterline) -> Sail:
        """The continuous surfaces alone."""
        return sum((self._sail(layer, waterline, _ABOVE) for layer in self._layers), Sail())

    def windage(self, waterline: Waterline) -> Windage:
        dry, wet = self.above(waterline) + self.allowance, self._sail(self._bare, waterline, _BELOW)
        if not dry.area or not wet.area:
            raise NotEvaluated("The waterline does not cut the ship's profile.")
        angle = math.atan(waterline.trim / self.lpp)
        run, rise = dry.moment_x / dry.area - wet.moment_x / wet.area, dry.moment_z / dry.area - wet.moment_z / wet.area
        return Windage(dry.area, dry.moment_z / dry.area, rise * math.cos(angle) + run * math.sin(angle))

    @cached_property
    def _layers(self) -> list["_Layer"]:
        return _layers(self.hull, tuple((profile.factor, profile.outline) for profile in self.profiles))

    @cached_property
    def _bare(self) -> "_Layer":
        return _layers(self.hull, ())[0]

    def _sail(self, layer: "_Layer", waterline: Waterline, side: float) -> Sail:
        level, slope = waterline.draught_aft - self.keel_thickness, -waterline.trim / self.lpp
        area, moment_x, moment_z = half_planes.moments(layer.edges, level, slope, side)
        return Sail(layer.factor * area, layer.factor * moment_x, layer.factor * moment_z)


@dataclass(frozen=True, eq=False)
class _Layer:
    factor: float
    figure: BaseGeometry
    edges: Floats


@lru_cache(maxsize=64)
def _layers(hull: BaseGeometry, profiles: tuple[tuple[float, tuple[tuple[float, float], ...]], ...]) -> list[_Layer]:
    """Where profiles overlap, the one with the greatest factor counts. Most conditions have the same ones."""
    figures = [(1.0, hull), *((factor, shapely.Polygon(outline)) for factor, outline in profiles)]
    layers: list[_Layer] = []
    for factor in sorted({factor for factor, _ in figures}, reverse=True):
        alike = shapely.union_all([figure for own, figure in figures if own == factor])
        seen = alike.difference(shapely.union_all([layer.figure for layer in layers]))
        layers.append(_Layer(factor, seen, half_planes.edges(seen)))
    return layers
