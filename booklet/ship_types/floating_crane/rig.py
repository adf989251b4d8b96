"""The crane at one radius and slewing angle: where its masses are, and what it shows to a beam wind."""

import math
from dataclasses import dataclass

from booklet.errors import NotEvaluated
from booklet.geometry.mesh import Point
from booklet.loading.weights import Item, Mass, total
from booklet.ship.types.floating_crane import CraneFalls, CranePosition, FloatingCrane
from booklet.ship_types.floating_crane import tables

THICK_ROPE = 0.02  # m
STOWED = CranePosition(state="voyage")


@dataclass(frozen=True)
class Piece:
    """An area that is spread evenly from `foot` to `head`."""

    area: float
    streamline: float
    foot: Point
    head: Point


@dataclass(frozen=True, eq=False)
class Rig:
    crane: FloatingCrane
    position: CranePosition

    @property
    def is_stowed(self) -> bool:
        return self.position.radius is None

    @property
    def radius(self) -> float:
        return self.position.radius or self.crane.stowed.radius

    @property
    def slew(self) -> float:
        return self.crane.stowed.slew if self.position.slew is None else self.position.slew

    @property
    def elevation(self) -> float:
        """In radians."""
        boom = self.crane.boom
        return math.acos(min(1.0, (self.radius - boom.heel[0]) / boom.length))

    @property
    def hook(self) -> Point:
        """The point of suspension, where the load and its wind act (4.1.1.3, 4.1.5.6)."""
        return self.at(self.radius, self.along(self.crane.boom.length)[2], self.position.offset)

    def at(self, radius: float, z: float, left: float = 0.0) -> Point:
        (x, y), cos, sin = self.crane.axis, math.cos(math.radians(self.slew)), math.sin(math.radians(self.slew))
        return round(x + radius * cos - left * sin, 9), round(y + radius * sin + left * cos, 9) + 0.0, z

    def along(self, distance: float) -> Point:
        radius, z = self.crane.boom.heel
        return self.at(radius + distance * math.cos(self.elevation), z + distance * math.sin(self.elevation))

    @property
    def moving(self) -> Mass:
        boom = self.crane.boom
        parts = [Mass(part.mass, *self.at(part.radius, part.vcg)) for part in self.crane.parts]
        return total([Mass(boom.mass, *self.along(boom.centre or boom.length / 2)), *parts])

    @property
    def items(self) -> list[Item]:
        """What changes from the light ship, which has the crane stowed."""
        if self.is_stowed:
            return []
        stowed, moved, load = Rig(self.crane, STOWED).moving, self.moving, self.position.load
        return [
            Item(-stowed.mass, *stowed.centre, "Crane, out of its stowed place", "gear"),
            Item(moved.mass, *moved.centre, f"Crane at {self.radius:g} m and {self.slew:g}°", "gear"),
            *([Item(load, *self.hook, "Load on the hook", "gear")] if load else []),
        ]

    @property
    def pieces(self) -> list[Piece]:
        boom, slew = self.crane.boom, math.radians(self.slew)
        face = (boom.face_area or boom.area) * math.sin(self.elevation)
        seen = boom.area * abs(math.cos(slew)) + face * abs(math.sin(slew))
        found = [Piece(seen, boom.streamline, self.along(0), self.along(boom.length))]
        for part in self.crane.parts:
            found.append(Piece(part.area, part.streamline, *(self.at(part.radius, z) for z in part.z)))
        if self.crane.falls and not self.is_stowed:
            found.append(self._falls(self.crane.falls))
        if self.position.load:
            found.append(Piece(self.load_sail / tables.BOX, tables.BOX, self.hook, self.hook))
        return found

    @property
    def load_sail(self) -> float:
        """k·A of the load."""
        load, area = self.position.load, self.position.load_area or self.crane.load_area
        if not load or area:
            return tables.BOX * area if load and area else 0.0
        if load > tables.LOAD_SAIL.keys[-1]:
            raise NotEvaluated("VRS Table 4.1.5.6 ends at 5,000 t: give `load_area`.")
        return tables.LOAD_SAIL(load)

    def _falls(self, falls: CraneFalls) -> Piece:
        """They hang down to the height of the boom's heel (4.1.5.1.4)."""
        (x, y, top), bottom, gap = self.hook, self.crane.boom.heel[1], falls.spacing / falls.diameter
        shield = tables.SHIELDING(gap)
        ropes = falls.count if gap > tables.SHIELDING.keys[-1] else (1 - shield**falls.count) / (1 - shield)
        streamline = 1.0 if falls.diameter > THICK_ROPE else 1.2
        return Piece(ropes * falls.diameter * (top - bottom), streamline, (x, y, bottom), self.hook)


def rated_load(crane: FloatingCrane, radius: float) -> float:
    """Between two radii of the chart, the lesser load of the two; 0 beyond it."""
    within = [one for one in crane.rated_loads if one <= radius + 1e-9]
    beyond = [one for one in crane.rated_loads if one >= radius - 1e-9]
    return min(crane.rated_loads[max(within)], crane.rated_loads[min(beyond)]) if within and beyond else 0.0
