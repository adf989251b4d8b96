"""Cargo on deck, as blocks."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from booklet.geometry.mesh import Point, Span
from booklet.loading.weights import Item
from booklet.ship.arrangement import CargoDeck
from booklet.ship.hull import Profile
from booklet.ship.loading import DeckCargo


@dataclass(frozen=True)
class Stow:
    """One that is not `sketched` is an outline only: its role draws the cargo itself on the loading sketch."""

    cargo: DeckCargo
    deck: CargoDeck
    x: Span
    y: Span
    z: Span
    sketched: bool = True

    @property
    def middle(self) -> Point:
        return sum(self.x) / 2, sum(self.y) / 2, sum(self.z) / 2

    @property
    def item(self) -> Item:
        x, y, z = self.middle
        name = f"{self.deck.title}: {self.cargo.name}"
        return Item(self.cargo.mass, x, y, z if self.cargo.vcg is None else self.cargo.vcg, name, "deck")

    @property
    def profile(self) -> Profile:
        (aft, forward), (bottom, top) = self.x, self.z
        outline = (aft, bottom), (forward, bottom), (forward, top), (aft, top)
        return Profile(name=self.cargo.name, outline=outline, blocks_view=True)

    @property
    def pressure(self) -> float:
        return self.cargo.mass / ((self.x[1] - self.x[0]) * (self.y[1] - self.y[0]))

    def runs_into(self, other: "Stow", slack: float) -> bool:
        """By more than `slack` each way, so that one may stand on the other or beside it."""
        spans = zip((self.x, self.y, self.z), (other.x, other.y, other.z), strict=True)
        return all(min(one[1], two[1]) - max(one[0], two[0]) > slack for one, two in spans)

    def covers(self, x: float, y: float) -> bool:
        return self.x[0] <= x < self.x[1] and self.y[0] <= y < self.y[1]


def stowed(cargoes: Iterable[DeckCargo], decks: Iterable[CargoDeck]) -> tuple[Stow, ...]:
    by_id = {deck.id: deck for deck in decks}
    placed = ((cargo, by_id[cargo.deck]) for cargo in cargoes if cargo.deck in by_id and cargo.mass)
    return tuple(Stow(c, deck, c.x or deck.x, c.y or deck.y, (deck.z, deck.z + c.height)) for c, deck in placed)


def deck_load(stows: Sequence[Stow], deck: CargoDeck) -> float:
    """The greatest load in t/m². Where blocks overlap, their loads add."""
    own = [stow for stow in stows if stow.deck.id == deck.id]
    corners = [(one.x[0], other.y[0]) for one in own for other in own]
    return max((sum(stow.pressure for stow in own if stow.covers(*corner)) for corner in corners), default=0.0)
