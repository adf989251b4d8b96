"""How high containers may stand for the view ahead."""

import math
from dataclasses import dataclass

import shapely

from booklet.hydro.hull import Waterline
from booklet.results.model import Model
from booklet.rules.visibility import longest_blind
from booklet.ship_types.containers.plan import Block


@dataclass(frozen=True)
class SightLine:
    """From the eye to the sea at the end of the longest blind zone, as (x, z)."""

    eye: tuple[float, float]
    sea: tuple[float, float]

    def z(self, x: float) -> float:
        return self.eye[1] + (self.sea[1] - self.eye[1]) * (x - self.eye[0]) / (self.sea[0] - self.eye[0])

    def over(self, block: Block) -> float:
        """The room between a block's seat and the line."""
        if block.x[1] <= self.eye[0]:
            return math.inf
        return min(self.z(x) for x in block.x if x > self.eye[0]) - block.spec.z


def sight_line(model: Model, waterline: Waterline) -> SightLine | None:
    ship, sight = model.ship, model.ship.description.limits.visibility
    if sight is None:
        return None
    lpp = ship.dimensions.lpp

    def level(x: float) -> float:
        return waterline.draught_at(x, lpp) - ship.hull.keel_thickness

    hull = shapely.get_coordinates(model.exposure.bare.hull).tolist()
    bow: float = max((x for x, z in hull if z > level(x)), default=lpp)
    end = bow + longest_blind(ship, sight) * math.cos(math.atan(waterline.trim / lpp))
    return SightLine(sight.eye, (end, level(end)))
