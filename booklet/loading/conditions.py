"""A condition's weights and free surfaces, added up."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from booklet.errors import Faults
from booklet.geometry.mesh import Floats
from booklet.hydro.curve import SINES
from booklet.loading.deck_cargo import Stow, stowed
from booklet.loading.free_surfaces import FreeSurfaceRule
from booklet.loading.stores import Stores
from booklet.loading.weights import Hold, Item, Mass, cargo_item, solid_item, tank_volumes, total
from booklet.ship.arrangement import CargoDeck
from booklet.ship.loading import AssumedCondition, Condition

NO_CARGO = 0.05  # of the light ship's mass
CARGOES = ("hold", "vehicles", "deck", "cargo")
OVERLOADS = ("ice", "soaking")  # outside the deadweight and the load-line check


@dataclass(frozen=True, eq=False)
class Loading:
    """`liquid_moments` are the free-surface moments at each of HEELS, in t·m. `stores` is in % of full."""

    condition: Condition
    items: tuple[Item, ...]
    liquid_moments: Floats
    stows: tuple[Stow, ...]
    stores: float | None

    @cached_property
    def total(self) -> Mass:
        return total(self.items)

    @cached_property
    def fsm(self) -> float:
        return sum(item.fsm for item in self.items)

    @property
    def gg0(self) -> float:
        """The virtual rise of G."""
        return self.fsm / self.total.mass

    @property
    def kg_fluid(self) -> float:
        return self.total.vcg + self.gg0

    @property
    def gz_correction(self) -> Floats:
        return self.liquid_moments / self.total.mass

    @property
    def deadweight(self) -> Mass:
        return total(item for item in self.items if item.group not in ("lightship", *OVERLOADS))

    @property
    def without_overload(self) -> Mass:
        return total(item for item in self.items if item.group not in OVERLOADS)

    def adding(self, *items: Item, stows: Sequence[Stow] = (), moments: Floats | None = None) -> "Loading":
        """`stows` bring their outline only. Without `moments`, free surfaces count in GZ as FSM·sin θ."""
        more = sum(item.fsm for item in items) * SINES if moments is None else moments
        return replace(
            self, items=(*self.items, *items), stows=(*self.stows, *stows), liquid_moments=self.liquid_moments + more
        )

    def mass_of(self, *groups: str) -> float:
        return sum(item.mass for item in self.items if item.group in groups)

    @property
    def cargo(self) -> float:
        return self.mass_of(*CARGOES, "weight")

    @property
    def deck_cargo(self) -> float:
        return self.mass_of("deck")

    @property
    def laden(self) -> bool:
        """Weights as small as a crew and its provisions are not a cargo."""
        return self.mass_of(*CARGOES) > 0 or self.cargo > NO_CARGO * self.mass_of("lightship")


@dataclass(frozen=True, eq=False)
class Loader:
    """Turns a condition, with all that it inherits, into its weights."""

    lightship: Mass
    holds: Mapping[str, Hold]
    decks: Sequence[CargoDeck]
    stores: Stores
    rule: FreeSurfaceRule

    def __call__(self, condition: Condition, ice: Sequence[Item]) -> Loading:
        faults, tanks = Faults(), self.rule.tanks
        items = [Item(self.lightship.mass, *self.lightship.centre, "Light ship", "lightship")]
        items += self.stores.solids(condition.stores) if condition.service != "lightship" else []
        for key, cargo in condition.holds.items():
            with faults.gather():
                items += [cargo_item(self.holds[key], cargo)] if cargo.mass else []
        stows = stowed(condition.deck_cargo, self.decks)
        items += [*(stow.item for stow in stows), *map(solid_item, condition.weights)]
        fillings = ({} if condition.stores is None else self.stores.fillings(condition.stores)) | condition.tanks
        densities = {key: condition.density_in(tank.spec) for key, tank in tanks.items()}
        volumes = tank_volumes(tanks, fillings, condition.place.at("tanks"), faults, densities)
        faults.raise_any()

        given = sum(item.fsm for item in items)
        # A ship that is worked in port draws on her stores as she does at sea.
        in_service, assumed = condition.service in ("sea", "port"), isinstance(condition, AssumedCondition)
        surfaces = self.rule.of(volumes, condition.in_transfer, at_sea=in_service, densities=densities, assumed=assumed)
        items += [*self.rule.items(volumes, densities, surfaces), *ice]
        share = self.stores.share(items)
        stores = condition.stores if share is None else share
        return Loading(condition, tuple(items), surfaces.moments + given * SINES, stows, stores)
