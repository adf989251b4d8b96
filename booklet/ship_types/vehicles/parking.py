"""Puts a condition's vehicles in their lanes."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from statistics import fmean

from booklet.geometry.mesh import Span
from booklet.loading.deck_cargo import Stow
from booklet.loading.weights import Item
from booklet.ship.arrangement import CargoDeck
from booklet.ship.loading import DeckCargo
from booklet.ship.types.dry_cargo import Lane, VehicleDeck, VehicleKind, VehiclePlan, Vehicles

SLACK = 1e-6  # m


@dataclass(frozen=True, eq=False)
class Parked:
    """Vehicles of one kind on one deck. `mass` is each one's, and `places` are their centres."""

    deck: VehicleDeck
    kind: VehicleKind
    mass: float
    places: tuple[tuple[float, float], ...]

    @property
    def count(self) -> int:
        return len(self.places)

    @property
    def item(self) -> Item:
        x, y = map(fmean, zip(*self.places, strict=True))
        name, group = (
            f"{self.deck.title}: {self.count} × {self.kind.title}",
            "deck" if self.deck.exposed else "vehicles",
        )
        return Item(self.count * self.mass, x, round(y, 9), self.deck.z + self.kind.vcg, name, group)

    @property
    def pressure(self) -> float:
        """In t/m², over a vehicle's own length and width."""
        return self.mass / (self.kind.length * self.kind.width)

    @property
    def stow(self) -> Stow:
        """The block around them all; the gaps between them count as solid."""
        (xs, ys), half, side = zip(*self.places, strict=True), self.kind.length / 2, self.kind.width / 2
        x, y = (min(xs) - half, max(xs) + half), (min(ys) - side, max(ys) + side)
        return block(self.deck, x, y, self.kind.height, self.count * self.mass)


def block(deck: VehicleDeck, x: Span, y: Span, height: float, mass: float = 0.0) -> Stow:
    cargo = DeckCargo(name="Vehicles", deck=deck.id, mass=mass, height=height)
    return Stow(cargo, CargoDeck(id=deck.id, name=deck.name, x=x, y=y, z=deck.z), x, y, (deck.z, deck.z + height))


def extent(deck: VehicleDeck) -> tuple[Span, Span]:
    xs, ys = [x for lane in deck.lanes for x in lane.x], [y for lane in deck.lanes for y in lane.y]
    return (min(xs), max(xs)), (min(ys), max(ys))


def is_wide_enough(lane: Lane, kind: VehicleKind) -> bool:
    return kind.width <= lane.width + SLACK


def full_load(plan: VehiclePlan, share: float = 1.0) -> tuple[Vehicles, ...]:
    """Every deck full of its own kind, each vehicle with this share of its mass."""
    masses = {kind.id: math.floor(round(1e4 * share * kind.mass, 6)) / 1e4 for kind in plan.kinds}
    return tuple(Vehicles(deck=deck.id, kind=deck.full_load, mass=masses[deck.full_load]) for deck in plan.decks)


def park(plan: VehiclePlan, groups: Iterable[Vehicles]) -> list[Parked]:
    """In their order, from forward aft: each vehicle takes the foremost free place, nearest the centreline first."""
    decks, kinds = {deck.id: deck for deck in plan.decks}, {kind.id: kind for kind in plan.kinds}
    taken: dict[tuple[str, str], list[Span]] = {}  # by deck and lane
    found = []
    for group in groups:
        deck, kind = decks[group.deck], kinds[group.kind]
        lanes = [lane for lane in deck.lanes if is_wide_enough(lane, kind) and lane.id in (group.lanes or [lane.id])]
        free = [
            (front, lane)
            for lane in lanes
            for front in _fronts(lane, group.x or lane.x, taken.get((deck.id, lane.id), ()), kind.length, plan.gap)
        ]
        if len(free) < (group.count or 1):
            cause = f"{deck.title} has room here for {len(free)} of {kind.title}."
            raise group.place.at("count").error(cause, "Load fewer, or give them more of the deck.")
        free.sort(key=lambda one: (-round(one[0], 6), round(abs(sum(one[1].y)), 6), -one[1].y[0]))
        for front, lane in (used := free[: group.count]):
            taken.setdefault((deck.id, lane.id), []).append((front - kind.length, front))
        places = tuple((front - kind.length / 2, lane.middle[1]) for front, lane in used)
        found.append(Parked(deck, kind, kind.mass if group.mass is None else group.mass, places))
    return found


def _fronts(lane: Lane, within: Span, taken: Sequence[Span], length: float, gap: float) -> list[float]:
    """Where the fronts of further vehicles can stand, between those that are there."""
    first, front = max(lane.x[0], within[0]), min(lane.x[1], within[1])
    fronts = []
    for aft, forward in [*sorted(taken, reverse=True), (-math.inf, -math.inf)]:
        while front - length >= max(first, forward + gap) - SLACK:
            fronts.append(front)
            front -= length + gap
        front = min(front, aft - gap)
    return fronts
