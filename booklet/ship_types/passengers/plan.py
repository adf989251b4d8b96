"""The crowding that heels a ship most.

At a heel θ a person's lever is y·cos θ + z·sin θ. So the room is filled from the greatest lever down, by those
whose usual place has the least, until no one is left who would add to the moment by moving.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import shapely
from shapely.geometry.base import BaseGeometry

from booklet.hydro.curve import Side
from booklet.rules.crowding import Shift
from booklet.ship.types.passengers import PassengerDeck
from booklet.ship_types.passengers.decks import Patch

FAR = 1e4  # m
HALVINGS = 48


@dataclass(frozen=True)
class Party:
    """So many persons, and their centre."""

    name: str
    number: float
    lcg: float
    tcg: float
    vcg: float


@dataclass(frozen=True, eq=False)
class Filled:
    patch: Patch
    figure: BaseGeometry

    @property
    def area(self) -> float:
        return self.figure.area

    @property
    def party(self) -> Party:
        centre, patch = self.figure.centroid, self.patch
        return Party(patch.spec.name, patch.density * self.area, centre.x, centre.y, patch.vcg)


@dataclass(frozen=True)
class Move:
    """A party that comes to a place, or with a negative `number` leaves it. `y` is towards the side of the crowd.

    `moments` are about the centreline and the baseline.
    """

    party: Party
    number: float
    mass: float
    y: float
    moments: Shift


@dataclass(frozen=True, eq=False)
class Plan:
    """`mass` is one person's. Those who are `leaving` their usual places are the ones in `filled`."""

    side: Side
    mass: float
    filled: tuple[Filled, ...]
    leaving: tuple[Party, ...]

    @property
    def moved(self) -> float:
        return sum(party.number for party in self.leaving)

    def number_on(self, deck: PassengerDeck) -> float:
        return sum(part.party.number for part in self.filled if part.patch.deck is deck)

    def move(self, party: Party, sign: int) -> Move:
        number, y = sign * party.number, -self.side * party.tcg
        return Move(party, number, number * self.mass, y, Shift(y * number * self.mass, party.vcg * number * self.mass))

    @property
    def moves(self) -> list[Move]:
        return [*(self.move(part.party, 1) for part in self.filled), *(self.move(party, -1) for party in self.leaving)]

    @property
    def shift(self) -> Shift:
        moments = [move.moments for move in self.moves]
        return Shift(sum(one.across for one in moments), sum(one.up for one in moments))


def worst_plan(patches: Sequence[Patch], parties: Sequence[Party], mass: float, side: Side, heel: float) -> Plan:
    slope = math.tan(math.radians(heel))

    def lever(party: Party) -> float:
        return -side * party.tcg + slope * party.vcg

    def beyond(least: float) -> list[Filled]:
        """The room with at least this lever."""
        parts = (Filled(one, _outboard(one.figure, side, least - slope * one.vcg)) for one in patches if one.density)
        return [part for part in parts if part.area > 1e-6]

    def room(filled: Sequence[Filled]) -> float:
        return sum(part.patch.density * part.area for part in filled)

    low, high = -FAR / 10, FAR / 10
    for _ in range(HALVINGS):
        middle = (low + high) / 2
        spare = room(beyond(middle)) > sum(party.number for party in parties if lever(party) < middle) + 1e-9
        low, high = (middle, high) if spare else (low, middle)
    filled, leaving = beyond(high), []
    left = room(filled)
    for party in sorted(parties, key=lever):
        if (number := min(left, party.number)) > 1e-6:
            leaving.append(Party(party.name, number, party.lcg, party.tcg, party.vcg))
            left -= number
    return Plan(side, mass, tuple(filled), tuple(leaving))


def _outboard(figure: BaseGeometry, side: Side, offset: float) -> BaseGeometry:
    return figure & shapely.box(-FAR, -side * offset, FAR, -side * FAR)
