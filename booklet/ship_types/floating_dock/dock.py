"""A dock with a ship on her blocks: the weights, and what the criteria must know of them."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

from scipy.optimize import brentq

from booklet.errors import InputError, NotEvaluated
from booklet.geometry import outlines
from booklet.hydro.windage import Silhouette
from booklet.loading.conditions import Loading
from booklet.loading.tanks import NOMINALLY_FULL, Tank
from booklet.results.cases import Situation
from booklet.results.grid import COARSE
from booklet.results.limits import OperatingCase
from booklet.results.model import Model
from booklet.ship.hull import Profile
from booklet.ship.types.floating_dock import DockedShip, FloatingDockSpec
from booklet.ship_types.floating_dock.ballast import Ballast
from booklet.ship_types.floating_dock.criteria import DockState, spec_of
from booklet.ship_types.floating_dock.docked import Docked
from booklet.ship_types.moored import cases_in_gusts, in_gusts

DOCKED = "docked"  # the key of the operating case with a ship


@dataclass(frozen=True, eq=False)
class Dock:
    model: Model

    @cached_property
    def spec(self) -> FloatingDockSpec:
        return spec_of(self.model.ship)

    @property
    def keel(self) -> float:
        return self.model.ship.hull.keel_thickness

    @cached_property
    def awash(self) -> float:
        """The draught at which water comes onto the pontoon deck. Tables do not show it."""
        form = self.model.ship.hull_form
        return float(form.deck_edge[:, 2].min()) + self.keel if form else math.inf

    @cached_property
    def crown(self) -> float:
        """The pontoon deck's height on the centreline, amidships."""
        ship = self.model.ship
        heights, _ = outlines.crossings(outlines.section(ship.form.envelope, "x", ship.dimensions.lpp / 2), 0, 1e-4)
        return float(heights.max(initial=self.awash - self.keel))

    @property
    def working_draught(self) -> float:
        return self.spec.working_draught or self.model.ship.dimensions.summer_draught or self.awash

    @property
    def emerged_to(self) -> float:
        """Without a declared working draught, for as long as her pontoon deck is dry."""
        return self.spec.working_draught or (self.awash if self.awash < math.inf else self.working_draught)

    @property
    def always_emerged(self) -> bool:
        """As a dock is taken to be that is known by her tables, and declares no draught."""
        return math.isinf(self.emerged_to)

    @cached_property
    def ballast(self) -> Ballast:
        tanks = {key: tank for key, tank in self.model.tanks.items() if tank.spec.contents == "ballast"}
        return Ballast(tanks, self.spec.residual_ballast)

    def docked(self, given: DockedShip | None) -> Docked | None:
        spec = next((one for one in self.spec.ships if given and one.id == given.id), None)
        if spec is None or given is None:
            return None
        density = self.model.ship.description.water_density
        return Docked(spec, given.mass or spec.mass, given.kg or spec.kg, self.crown + spec.block_height, density)

    @cached_property
    def ships(self) -> list[Docked]:
        return [one for spec in self.spec.ships if (one := self.docked(DockedShip(id=spec.id)))]

    def touching(self, docked: Docked) -> float:
        """The draught at which the water reaches her keel."""
        return docked.keel + self.keel

    def floating(self, docked: Docked) -> float:
        """The draught at which she floats off the blocks."""
        return docked.keel + docked.draught + self.keel

    def level(self, loading: Loading, docked: Docked) -> float:
        """Of the water at her centre, over the dock's baseline."""
        return self.model.upright(loading).draught_at(docked.spec.lcg, self.model.ship.dimensions.lpp) - self.keel

    def loaded(self, loading: Loading) -> Loading:
        docked = self.docked(loading.condition.docked_ship)
        if docked is None:
            return loading

        def rise(level: float) -> float:
            try:
                return self.level(loading.adding(*docked.items(level)), docked) - level
            except (InputError, NotEvaluated):
                return self.model.deck_draught  # without more of her buoyancy the dock would sink

        afloat = docked.keel + docked.draught
        if rise(docked.keel) <= 0:
            return loading.adding(*docked.items(0.0))
        level = afloat if rise(afloat) >= 0 else brentq(rise, docked.keel, afloat, xtol=1e-6)
        return loading.adding(*docked.items(level))

    def situation(self, loading: Loading, situation: Situation) -> Situation:
        condition, upright = loading.condition, self.model.upright(loading)
        if docked := self.docked(condition.docked_ship):
            level = self.level(loading, docked)
            on_blocks = level <= docked.keel + docked.draught and situation.case == "plain"
            silhouette = self._carrying(situation.silhouette, docked.profiles(level), iced=situation.iced)
            situation = replace(situation, silhouette=silhouette, case=DOCKED if on_blocks else None)
        # The limit falls in a step here, and no table can be read across it.
        draught, row = round(upright.draught, 3), COARSE * math.floor(min(self.emerged_to, 1e3) / COARSE + 1e-6)
        if draught > row + 1e-6 and (condition.emerged or draught < self.steps_to + abs(upright.trim) / 2):
            situation = replace(situation, case=None)
        slack = [item for item in loading.items if item.fsm and item.space in self.model.tanks]
        lengthwise = sum(self._lengthwise[item.space or ""] for item in slack)
        return in_gusts(situation, DockState(math.inf if condition.emerged else self.emerged_to, lengthwise))

    @property
    def steps_to(self) -> float:
        """The draught from which the tables of limiting KG can be read again."""
        return (self.crown + self.keel if self.model.ship.hull_form else self.emerged_to) + COARSE

    def operating_cases(self, cases: Mapping[str, OperatingCase]) -> Mapping[str, OperatingCase]:
        found = {key: replace(one, name=one.name.replace("no deck cargo", "no ship")) for key, one in cases.items()}
        if self.ships:
            bare = cases["plain"].situation
            profiles = (profile for one in self.ships for profile in one.profiles())
            situation = replace(bare, silhouette=self._carrying(bare.silhouette, profiles, iced=False), case=DOCKED)
            found[DOCKED] = OperatingCase(DOCKED, "a ship on the blocks, no ice", situation)
        return cases_in_gusts(found, DockState(self.emerged_to, sum(self._lengthwise.values())))

    def _carrying(self, silhouette: Silhouette, profiles: Iterable[Profile], *, iced: bool) -> Silhouette:
        """The ship has rails and rigging too."""
        both, exposure = silhouette.carrying(profiles), self.model.exposure
        return both.allowing(both.small_objects(*exposure.shares(iced=iced), exposure.lightest))

    @cached_property
    def _lengthwise(self) -> dict[str, float]:
        return {key: _lengthwise(tank) for key, tank in self.model.tanks.items()}


def _lengthwise(tank: Tank) -> float:
    """The greatest moment in trim, with the surface as a rectangle of the tank's whole length."""
    shape = tank.shape
    rows = [shape.at_volume(NOMINALLY_FULL * tank.capacity * step / 10) for step in range(11)]
    area = max((b.volume - a.volume) / (b.level - a.level) for a, b in pairwise(rows))
    return tank.spec.density * area * shape.extent[0] ** 2 / 12
