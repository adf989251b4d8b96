"""Whether a stow is as the Load Line Convention's regulation 44 has it, as far as geometry can show."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from booklet.geometry import outlines
from booklet.geometry.mesh import Floats
from booklet.ship_types.timber.space import SKIN, Pile, Space

GUNWALE = 0.04  # of the breadth, for both sides together
END_GAP = 0.01  # of the length
SUPERSTRUCTURE = 0.9, 1.5  # its least share of the deck's breadth, at this many metres above the deck
STEP = 0.1  # m


@dataclass(frozen=True, eq=False)
class Stowage:
    space: Space

    def shortfall(self, height: float, *, secured: bool = True) -> str | None:
        """Why a stow of this height does not conform, if it does not."""
        space = self.space
        if not (secured and space.spec.secured):
            return "it is not declared as secured by regulation 44"
        if space.ship.type == "pontoon":
            return self._of_plan  # VRS 4.2.3 asks for no height and no superstructure
        lowest = min(
            space.top(pile, height) - space.deck if pile.below(space.deck + height) else 0 for pile in self.space.piles
        )
        if lowest < space.standard_height - 1e-6:
            return f"it is lower than a standard superstructure, {space.standard_height:.2f} m"
        return self._of_plan

    @property
    def greatest_gap(self) -> float:
        return GUNWALE * self.space.ship.dimensions.breadth

    def side_gap(self, pile: Pile) -> float:
        """The mean breadth of deck that is left bare, on both sides together."""
        aft, _, forward, _ = pile.plan.bounds
        deck = shapely.clip_by_rect(self.space.deck_plan, aft, -1e3, forward, 1e3)
        return max(0.0, (deck.area - pile.plan.area) / (forward - aft))

    @cached_property
    def _of_plan(self) -> str | None:
        return next(self._faults_of_plan(), None)

    def _faults_of_plan(self) -> Iterator[str]:
        ship = self.space.ship
        for pile in self.space.piles:
            if (gap := self.side_gap(pile)) > self.greatest_gap + 1e-6:
                yield f"it leaves {gap:.2f} m of the deck's breadth bare, which is over 4 % of B"
        if ship.hull_form is None or ship.type == "pontoon":
            return
        xs = np.arange(STEP / 2, ship.dimensions.lpp, STEP)
        share, height = SUPERSTRUCTURE
        above = outlines.floor(ship.hull_form.envelope, self.space.deck + height)
        built = _breadths(above, xs) > share * _breadths(self.space.deck_plan, xs)
        stowed = np.any([(pile.area.x[0] <= xs) & (xs <= pile.area.x[1]) for pile in self.space.piles], axis=0)
        laden, houses = xs[stowed & ~built], xs[built]
        if not len(laden) or not (houses > laden[-1]).any():
            yield "no superstructure among `hull.bodies` stands forward of it"
            return
        start = houses[0] if houses[0] < laden[0] else min(self._hatch_ends(), default=laden[0])
        bare = (start <= xs) & (xs <= houses[-1]) & ~built & ~stowed
        for is_bare, run in groupby(zip(bare.tolist(), xs.tolist(), strict=True), key=lambda pair: pair[0]):
            along = [x for _, x in run]
            if is_bare and len(along) * STEP > END_GAP * ship.dimensions.lpp + 1e-6:
                yield f"it leaves the deck bare from x = {along[0] - STEP / 2:.1f} to {along[-1] + STEP / 2:.1f} m"

    def _hatch_ends(self) -> Iterator[float]:
        """The after end of each hatchway, or of its hold where that ends at the deck."""
        ship = self.space.ship
        for site in (ship.sites[hold.id] for hold in ship.description.holds if hold.id in ship.sites):
            hatch = outlines.floor(site, self.space.deck + 5 * SKIN)
            yield float(site.bounds[0, 0] if hatch.is_empty else hatch.bounds[0])


def _breadths(plan: BaseGeometry, xs: Floats) -> Floats:
    lines = shapely.linestrings([[(x, -1e3), (x, 1e3)] for x in xs.tolist()])
    return np.asarray(shapely.length(shapely.intersection(lines, plan)))
