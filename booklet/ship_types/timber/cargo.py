"""The timber that a condition has on deck."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import product

from scipy.optimize import brentq

from booklet.geometry.mesh import Point
from booklet.loading.conditions import Loading
from booklet.loading.deck_cargo import Stow
from booklet.loading.weights import Item
from booklet.ship.arrangement import CargoDeck
from booklet.ship.loading import DeckCargo
from booklet.ship.types.timber import STOWAGE_FACTORS, TimberCargo
from booklet.ship_types.timber.space import SKIN, Space
from booklet.ship_types.timber.stowage import Stowage

NAME = "Timber on deck"


@dataclass(frozen=True)
class DeckTimber:
    """Dry. `shortfall` says why the stow does not meet the load-line conditions, where it does not."""

    height: float
    volume: float
    mass: float
    centre: Point
    permeability: float
    shortfall: str | None

    @property
    def conforms(self) -> bool:
        return self.shortfall is None

    @property
    def stowage_factor(self) -> float:
        return self.volume / self.mass

    @property
    def buoyant(self) -> float:
        """In % of its volume, if it conforms."""
        return 100 - 100 * self.permeability

    @property
    def item(self) -> Item:
        return Item(self.mass, *self.centre, f"{NAME}, {self.height:.2f} m high", "deck")

    def water(self, absorption: float) -> Item:
        name = f"Water in the deck timber, {absorption:g} %"
        return Item(self.mass * absorption / 100, *self.centre, name, "soaking")


def deck_timber(stowage: Stowage, cargo: TimberCargo) -> DeckTimber:
    space = stowage.space
    factor = cargo.stowage_factor or space.spec.stowage_factor
    height = cargo.height or _height_of(space, cargo, factor)
    if height > space.greatest_height + 1e-6:
        cause = f"The stow is higher than the {space.greatest_height:g} m of `timber.areas`."
        raise cargo.place.at("height").error(cause, "Lower it, or raise the areas' `height`.")
    room = space.room(height)
    if not room.mass:
        raise cargo.place.error("So low a stow has no room.", "Give its height above the deck at side amidships.")
    mass = cargo.mass or room.mass / factor
    if not STOWAGE_FACTORS[0] - 0.01 <= room.mass / mass <= STOWAGE_FACTORS[1] + 0.01:
        cause = f"{mass:g} t in {room.mass:,.0f} m³ is {room.mass / mass:.2f} m³/t, which no timber has."
        raise cargo.place.error(cause, "Correct the height or the mass.")
    if cargo.vcg is not None and not space.deck < cargo.vcg < space.deck + height:
        cause = f"The vcg is outside the stow, which stands from z = {space.deck:g} to {space.deck + height:.2f} m."
        raise cargo.place.at("vcg").error(cause, "Give it above the baseline.")
    centre = room.lcg, round(room.tcg, 3) + 0.0, room.vcg if cargo.vcg is None else cargo.vcg
    permeability = cargo.permeability or space.spec.permeabilities[0]
    return DeckTimber(height, room.mass, mass, centre, permeability, stowage.shortfall(height, secured=cargo.secured))


def _height_of(space: Space, cargo: TimberCargo, factor: float) -> float:
    volume, most = (cargo.mass or 0.0) * factor, space.room(space.greatest_height).mass
    if volume > 1.0005 * most:
        cause = f"{cargo.mass:g} t of timber needs {volume:,.0f} m³, but `timber.areas` hold {most:,.0f} m³."
        raise cargo.place.at("mass").error(cause, "Reduce the mass, or correct the stowage factor.")
    if volume >= most:
        return space.greatest_height
    return float(brentq(lambda height: space.room(height).mass - volume, 0, space.greatest_height, xtol=1e-9))


def stows(space: Space, height: float, factor: float) -> tuple[Stow, ...]:
    """Each pile as the block round it."""
    found = []
    for pile, cut in space.cuts(height):
        (aft, starboard, forward, port), top, name = pile.plan.bounds, space.top(pile, height), pile.area.name
        deck = CargoDeck(id=f"{NAME}: {name}", name=name, x=(aft, forward), y=(starboard, port), z=pile.bottom)
        block = DeckCargo(name=NAME, deck=deck.id, mass=cut.volume / factor, height=top - space.deck)
        found.append(Stow(block, deck, deck.x, deck.y, (pile.bottom, top)))
    return tuple(found)


def intruders(others: Sequence[Stow], piles: Sequence[Stow]) -> Iterator[str]:
    """Timber that is not there would count as buoyant. Other cargo may stand on top of it."""
    for other, pile in product(others, piles):
        if other.runs_into(pile, SKIN):
            yield f"'{other.cargo.name}' takes the room of the timber on '{pile.deck.name}'."


def require_room(loading: Loading, piles: Sequence[Stow]) -> None:
    if clash := next(intruders(loading.stows, piles), None):
        condition = loading.condition
        raise condition.place.error(f"In condition {condition.id}, {clash}", "Leave one of them ashore.")
