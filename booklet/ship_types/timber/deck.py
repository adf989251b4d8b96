"""A ship's timber deck at work: the weights and the buoyancy that it brings."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property

from booklet.hydro.hull import Hull, Waterline
from booklet.hydro.mesh_hull import MeshHull, PartialBody
from booklet.loading.conditions import Loading
from booklet.loading.deck_cargo import Stow
from booklet.loading.pipes import stacked
from booklet.results.model import Model
from booklet.rules.catalogue import VRS
from booklet.rules.criterion import Unattained
from booklet.rules.load_line import LoadLineRow, zone_line
from booklet.rules.visibility import blind_zone
from booklet.ship.loading import Condition
from booklet.ship.types.timber import Timber
from booklet.ship_types.timber.cargo import DeckTimber, deck_timber, intruders, require_room, stows
from booklet.ship_types.timber.ice import TimberIce
from booklet.ship_types.timber.space import Space
from booklet.ship_types.timber.stowage import Stowage

ARRIVAL = 15.0  # % of stores, or less
LIGHTEST = 0.7  # of the summer draught: where the tables for timber begin


@dataclass(frozen=True, eq=False)
class TimberDeck:
    model: Model
    spec: Timber
    _hulls: dict[tuple[Hull, float, float], MeshHull] = field(default_factory=dict)

    @cached_property
    def space(self) -> Space:
        return Space(self.model.ship, self.spec)

    @cached_property
    def stowage(self) -> Stowage:
        return Stowage(self.space)

    @cached_property
    def ice(self) -> TimberIce:
        return TimberIce(self.model, self.space)

    @cached_property
    def greatest_stows(self) -> tuple[Stow, ...]:
        return stows(self.space, self.space.greatest_height, self.spec.stowage_factor)

    @property
    def shortfall(self) -> str | None:
        """Why not even the greatest stow conforms."""
        return self.stowage.shortfall(self.space.greatest_height)

    @property
    def permeabilities(self) -> tuple[float, ...]:
        """Those for which there are tables with the timber's buoyancy."""
        return () if self.shortfall or self.model.ship.hull_tables else self.spec.permeabilities

    @property
    def line(self) -> LoadLineRow | None:
        """The summer line to which she may load with timber."""
        lines = self.model.load_lines
        return zone_line(lines, "summer", timber=not self.shortfall) if lines else None

    @property
    def least_draught(self) -> float:
        return round(LIGHTEST * (self.model.ship.dimensions.summer_draught or 0.0), 1)

    @cached_property
    def blind_zone(self) -> float | None:
        """With the greatest stow, at her line and level trim. None where the view is blocked, or not known."""
        ship, sight = self.model.ship, self.model.ship.description.limits.visibility
        if sight and self.line:
            with suppress(Unattained):
                silhouette = self.model.exposure.silhouette(self.greatest_stows)
                return blind_zone(ship, Waterline(self.line.draught, 0), silhouette, sight)
        return None

    def aboard(self, condition: Condition) -> DeckTimber | None:
        cargo = condition.timber
        return deck_timber(self.stowage, cargo) if cargo and cargo.mass != 0 else None

    def hull(self, height: float, permeability: float, bare: Hull | None = None) -> MeshHull | None:
        """None for a ship without geometry, whose timber gives no buoyancy."""
        hull = bare or self.model.hull
        key = hull, height, permeability
        if isinstance(hull, MeshHull) and key not in self._hulls:
            bodies = (PartialBody(mesh, 1 - permeability) for mesh in self.space.meshes(height) if permeability < 1)
            self._hulls[key] = hull.with_partial(*bodies)
        return self._hulls.get(key)

    def loaded(self, loading: Loading) -> Loading:
        condition = loading.condition
        timber = self.aboard(condition)
        if timber is None:
            return loading
        own = stows(self.space, timber.height, timber.stowage_factor)
        require_room(loading, own)
        loading = loading.adding(timber.item, stows=own)
        if self._is_soaked(loading):
            loading = loading.adding(timber.water(self.spec.absorption))
        if not condition.iced:
            return loading
        bare = replace(loading, items=tuple(item for item in loading.items if item not in self._plain_ice))
        top = self.ice.on_top(timber.height, condition.timber_ice or "whole")
        return bare.adding(*(surface.item for surface in (*self.ice.on_ship(timber.height), top)))

    def clashes(self, condition: Condition) -> Iterable[str]:
        """Pipes are loaded after the timber, so `require_room` has not seen them."""
        timber = self.aboard(condition) if condition.pipes else None
        if timber is None:
            return ()
        pipes = [stack.stow for stack in stacked(self.model.ship, condition.pipes)]
        return intruders(pipes, stows(self.space, timber.height, timber.stowage_factor))

    def _is_soaked(self, loading: Loading) -> bool:
        """Unless it is stated, VRS soaks the worst condition only, and the other rules every arrival."""
        if loading.condition.timber_soaked is not None:
            return loading.condition.timber_soaked
        return self.model.ship.rules.set != VRS and loading.stores is not None and loading.stores <= ARRIVAL

    @cached_property
    def _plain_ice(self) -> list[object]:
        return [surface.item for surface in self.model.exposure.ice]
