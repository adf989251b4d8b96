"""A ship's timber deck at work: the weights, the buoyancy and the operating cases that it brings."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property

from booklet.geometry.mesh import Point
from booklet.hydro.hull import AlteredHull, Heeled, Hull, Waterline, heeled_once
from booklet.hydro.mesh_hull import MeshHull, PartialBody
from booklet.loading.conditions import Loading
from booklet.loading.deck_cargo import Stow
from booklet.results.cases import Situation, case_key
from booklet.results.limits import OperatingCase
from booklet.results.model import Model
from booklet.rules.catalogue import VRS
from booklet.rules.criterion import Unattained
from booklet.rules.load_line import LoadLineRow, zone_line
from booklet.rules.operating import blind_zone
from booklet.ship.loading import Condition
from booklet.ship.types.timber import Timber
from booklet.ship_types.timber.cargo import DeckTimber, deck_timber, require_room, stows
from booklet.ship_types.timber.criteria import Conforming
from booklet.ship_types.timber.ice import TimberIce
from booklet.ship_types.timber.space import Space
from booklet.ship_types.timber.stowage import Stowage

ARRIVAL = 15.0  # % of stores, or less
LIGHTEST = 0.7  # of the summer draught: where the tables for timber begin


@dataclass(frozen=True, eq=False)
class _Listed(AlteredHull):
    """A hull with a heeling moment aboard, in t·m, which puts the list from ice into a table for an upright ship."""

    moment: float

    def heeled(self, displacement: float, gravity: Point) -> Heeled:
        return heeled_once(self.hull, displacement, (gravity[0], gravity[1] - self.moment / displacement, gravity[2]))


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

    def situation(self, loading: Loading, situation: Situation) -> Situation:
        timber = self.aboard(loading.condition)
        if timber is None:
            return situation
        if not timber.conforms:
            return situation.stating(timber)
        # Where another role has had its say, no table of these holds.
        alone = situation.case == case_key(deck_cargo=True, iced=situation.iced) and situation.hull is None
        key = self._table_for(timber, iced=situation.iced) if alone else None
        hull = self.hull(timber.height, timber.permeability, situation.hull)
        return replace(situation, case=key, hull=hull).stating(timber, Conforming())

    def operating_cases(self, cases: Mapping[str, OperatingCase]) -> dict[str, OperatingCase]:
        """Timber that does not conform is deck cargo like any other."""
        found, profiles = dict(cases), [stow.profile for stow in self.greatest_stows]
        for iced in dict.fromkeys([False, self.model.ship.description.ices]):
            key, ice = case_key(deck_cargo=True, iced=iced), "iced" if iced else "no ice"
            base = cases.get(key) or cases[case_key(deck_cargo=False, iced=iced)]
            decked = replace(base.situation, silhouette=base.situation.silhouette.carrying(profiles), case=key)
            name = f"deck cargo or non-conforming timber, {ice}"
            first, *also = self._with_hull(decked, decked.hull)
            found[key] = replace(base, key=key, name=name, situation=first, also=tuple(also))
            if not self.shortfall:
                found |= {one.key: one for one in self._conforming(decked.stating(Conforming()), key, ice)}
        return found

    def _conforming(self, decked: Situation, windage_as: str, ice: str) -> list[OperatingCase]:
        """Each limit is the lesser of those for the least and the most buoyancy that its table covers."""
        space, least = self.space, self.least_draught
        found: list[OperatingCase] = []
        if not self.permeabilities:
            key = _key(None, iced=decked.iced)
            (situation,) = self._with_hull(replace(decked, case=key), None)
            return [OperatingCase(key, f"conforming timber, {ice}", situation, (), least, windage_as)]
        for before, permeability in zip(
            (self.permeabilities[0], *self.permeabilities), self.permeabilities, strict=False
        ):
            key = _key(permeability, iced=decked.iced)
            hulls = dict.fromkeys(
                [self.hull(space.least_height, permeability), self.hull(space.greatest_height, before)]
            )
            low, *high = (one for hull in hulls for one in self._with_hull(replace(decked, case=key), hull))
            name = f"timber {space.least_height:.2f} to {space.greatest_height:.2f} m high"
            name += f", permeability {permeability:.2f}, {ice}"
            found.append(OperatingCase(key, name, low, tuple(high), least, windage_as, drawn=not found))
        return found

    def _with_hull(self, situation: Situation, hull: Hull | None) -> list[Situation]:
        """With ice, listed by it: to either side, if her sides differ."""
        if not situation.iced:
            return [replace(situation, hull=hull)]
        hull = hull or self.model.hull
        ways = (1, -1) if isinstance(hull, MeshHull) and not hull.is_symmetric else (1,)
        return [replace(situation, hull=_Listed(hull, way * self.ice.heeling_moment)) for way in ways]

    def _table_for(self, timber: DeckTimber, *, iced: bool) -> str | None:
        if not self.permeabilities:
            return _key(None, iced=iced)
        tabled = next((one for one in self.permeabilities if one >= timber.permeability), None)
        covered = timber.height >= self.space.least_height - 1e-6 and timber.permeability >= self.permeabilities[0]
        return _key(tabled, iced=iced) if tabled and covered else None

    def _is_soaked(self, loading: Loading) -> bool:
        """Unless it is stated, VRS soaks the worst condition only, and the other rules every arrival."""
        if loading.condition.timber_soaked is not None:
            return loading.condition.timber_soaked
        return self.model.ship.rules.set != VRS and loading.stores is not None and loading.stores <= ARRIVAL

    @cached_property
    def _plain_ice(self) -> list[object]:
        return [surface.item for surface in self.model.exposure.ice]


def _key(permeability: float | None, *, iced: bool) -> str:
    return "-".join(filter(None, ("timber", f"{100 * permeability:.0f}" if permeability else "", "iced" * iced)))
