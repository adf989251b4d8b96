"""The hull as it is on the grounds."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from booklet.geometry.mesh import Point
from booklet.hydro.hull import AlteredHull, Heeled, Hull, Waterline, heeled_once
from booklet.hydro.mesh_hull import MeshHull
from booklet.ship.hull import Opening
from booklet.ship.ship import Ship
from booklet.ship.types.fishing import FishHatch


def opened(ship: Ship, hatches: Sequence[FishHatch]) -> Hull:
    """Each corner of a coaming is an opening."""
    corners = [
        Opening(name=f"{hatch.name}, open", at=corner, both_sides=not hatch.y)
        for hatch in hatches
        for corner in hatch.corners
        if hatch.y or corner[1] > 0
    ]
    description = ship.description.model_copy(update={"openings": (*ship.description.openings, *corners)})
    return MeshHull(replace(ship, description=description))


@dataclass(frozen=True, eq=False)
class Working(AlteredHull):
    """`moment` is the boom's, in t·m to port, for tables that know only the height of G.

    `lacks` is why her flooding angle with the hatches open is not known.
    """

    moment: float = 0.0
    lacks: str | None = None

    def floated(self, displacement: float, gravity: Point, heel: float = 0.0) -> Waterline:
        return self.hull.floated(displacement, self._moved(displacement, gravity), heel)

    def heeled(self, displacement: float, gravity: Point) -> Heeled:
        heeled = heeled_once(self.hull, displacement, self._moved(displacement, gravity))
        return replace(heeled, lacks={**heeled.lacks, "flooding_angle": self.lacks}) if self.lacks else heeled

    def _moved(self, displacement: float, gravity: Point) -> Point:
        return gravity[0], gravity[1] + self.moment / displacement, gravity[2]
