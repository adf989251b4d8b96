"""The room that timber takes on deck. A height is above the deck at side amidships."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from booklet.geometry import booleans, outlines
from booklet.geometry.mesh import Mesh, box
from booklet.geometry.solid import Cut, Solid
from booklet.loading.weights import Mass, total
from booklet.ship.ship import Ship
from booklet.ship.types.timber import Timber, TimberArea

SKIN = 0.01  # m: a section this far from a deck does not depend on which side of it the deck falls
_FAR = 1e3


@dataclass(frozen=True, eq=False)
class Pile:
    """The timber on one area, at its greatest. `solid` is less the hull and its bodies; None if nothing is left."""

    area: TimberArea
    plan: BaseGeometry
    bottom: float
    top: float
    solid: Solid | None

    @property
    def extent(self) -> tuple[float, ...]:
        """Aft, starboard, forward and port."""
        return tuple(self.plan.bounds)

    @property
    def breadth(self) -> float:
        return self.extent[3] - self.extent[1]

    def below(self, z: float) -> Cut | None:
        cut = self.solid and self.solid.cut(min(z, self.top + 1))
        return cut if cut and cut.volume > SKIN else None


@dataclass(frozen=True, eq=False)
class Space:
    ship: Ship
    spec: Timber

    @cached_property
    def deck(self) -> float:
        form = self.ship.hull_form
        return min(self.ship.dimensions.depth, float(form.hull.bounds[1, 2]) if form else _FAR)

    @cached_property
    def deck_plan(self) -> BaseGeometry:
        """A ship known by her tables is taken to be as wide as her breadth all along."""
        size, form = self.ship.dimensions, self.ship.hull_form
        if form is None:
            return shapely.box(-0.05 * size.lpp, -size.breadth / 2, 1.05 * size.lpp, size.breadth / 2)
        return outlines.floor(form.hull, self.deck - SKIN)

    @cached_property
    def piles(self) -> tuple[Pile, ...]:
        return tuple(map(self._pile, self.spec.areas))

    @property
    def greatest_height(self) -> float:
        return max(area.height for area in self.spec.areas)

    @property
    def standard_height(self) -> float:
        """Of a superstructure (Load Line Convention, regulation 33)."""
        return round(float(np.interp(self.ship.dimensions.rule_length, (75, 125), (1.8, 2.3))), 2)

    @property
    def least_height(self) -> float:
        """The lowest stow that the tables with the timber's buoyancy hold for."""
        return self.spec.least_height or self.standard_height

    @property
    def has_range_of_heights(self) -> bool:
        return self.least_height < self.greatest_height

    def cuts(self, height: float) -> Iterator[tuple[Pile, Cut]]:
        return ((pile, cut) for pile in self.piles if (cut := pile.below(self.deck + height)))

    def room(self, height: float) -> Mass:
        """The stow's volume, with its centre."""
        return total(Mass(cut.volume, *cut.centre) for _, cut in self.cuts(height))

    def top(self, pile: Pile, height: float) -> float:
        return min(pile.top, self.deck + height)

    def surfaces(self, height: float) -> list[tuple[BaseGeometry, float]]:
        """The plan of each top, less what stands out through it, and its z."""
        tops = [(pile.solid, self.top(pile, height)) for pile, _ in self.cuts(height)]
        return [(outlines.floor(solid.mesh, z - SKIN / 10), z) for solid, z in tops if solid]

    def meshes(self, height: float) -> list[Mesh]:
        below = box((-_FAR, _FAR), (-_FAR, _FAR), (-_FAR, self.deck + height))
        pieces = (booleans.Stock(pile.solid.mesh).piece(below) for pile in self.piles if pile.solid)
        return [piece for piece in pieces if piece]

    def _pile(self, area: TimberArea) -> Pile:
        starboard, port = area.y or (-_FAR, _FAR)
        plan = self.deck_plan & shapely.box(area.x[0], starboard, area.x[1], port)
        bottom, top = max(self.deck, area.z or 0.0), self.deck + area.height
        parts = [part for part in shapely.get_parts(plan) if part.area > SKIN]
        if not parts or top < bottom + SKIN:
            return Pile(area, plan, bottom, top, None)
        rims = (shapely.get_coordinates(shapely.get_exterior_ring(part))[:-1] for part in parts)
        block = booleans.union([booleans.prism(rim, 2, (bottom, top)) for rim in rims])
        mesh = booleans.difference(block, self.ship.hull_form.envelope) if self.ship.hull_form else block
        return Pile(area, plan, bottom, top, Solid(mesh) if mesh else None)
