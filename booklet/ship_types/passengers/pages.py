"""The tables of the role's own pages, of its sheets and of its records."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from booklet.hydro.curve import Side
from booklet.results.book import Book
from booklet.results.role import Rows
from booklet.rules.case import Case
from booklet.rules.criterion import Criterion
from booklet.rules.turning import KNOT
from booklet.rules.weather import GRAVITY
from booklet.ship.types.passengers import PassengerDeck
from booklet.ship_types.passengers.decks import Patch
from booklet.ship_types.passengers.freeboard import Freeboard
from booklet.ship_types.passengers.heels import Heel, heels
from booklet.ship_types.passengers.muster import Muster
from booklet.ship_types.passengers.plan import Move, Plan

ALIKE = 0.005  # t·m: sides whose moments agree this well are shown as one


@dataclass(frozen=True, eq=False)
class Pages:
    """All that concerns the crowd is for the full number."""

    book: Book
    muster: Muster | None
    criteria: Sequence[Criterion[Case]]
    freeboard: Freeboard | None

    @cached_property
    def plans(self) -> list[Plan]:
        """To starboard, and to port if that differs."""
        if not (self.muster and self.muster.capacity):
            return []
        starboard, port = (self.muster.plans(self.muster.full)[side] for side in Side)
        apart = abs(starboard.shift.across - port.shift.across) + abs(starboard.shift.up - port.shift.up)
        return [starboard] if apart < ALIKE else [starboard, port]

    @property
    def patches(self) -> list[Patch]:
        """From the top deck down, as the input lists them."""
        own = self.muster.patches if self.muster else ()
        return [one for deck in self.decks for area in deck.areas for one in own if one.spec is area]

    @property
    def decks(self) -> list[PassengerDeck]:
        given = self.muster.spec.decks if self.muster else ()
        return sorted((deck for deck in given if deck.areas), key=lambda deck: -deck.z)

    def number(self, patch: Patch) -> int:
        return self.patches.index(patch) + 1

    def staying(self, plan: Plan) -> int:
        return round(self.muster.spec.number - plan.moved) if self.muster else 0

    @property
    def turning_factor(self) -> float | None:
        """0.2·v²/g, in metres."""
        speed = self.book.results.model.ship.particulars.speed
        return speed and 0.2 * (speed * KNOT) ** 2 / GRAVITY

    def greatest(self, cause: str) -> tuple[str, float] | None:
        """The typical condition with the greatest heel from this cause. None too if any finds no balance."""
        found = [(key, one.verdict.attained) for key, one in self.typical if one.cause == cause]
        known = [(key, heel) for key, heel in found if heel is not None]
        return max(known, key=lambda pair: pair[1]) if known and len(known) == len(found) else None

    @cached_property
    def freeboard_angles(self) -> list[list[float | None]]:
        """A row for each draught: that, then at each trim the lesser of the two sides' angles."""
        if self.freeboard is None:
            return []
        tables, angles = self.book.tables, self.freeboard.angles
        found = {(one.draught, one.trim): min(angles(one).values(), default=None) for one in tables.coarse}
        draughts = sorted({draught for draught, _ in found})
        return [[draught, *(found.get((draught, trim)) for trim in tables.grid.trims)] for draught in draughts]

    @cached_property
    def typical(self) -> list[tuple[str, Heel]]:
        return [(one.id, heel) for one in self.book.results.afloat for heel in heels(self.criteria, one.sides)]

    @property
    def by_hand(self) -> list[tuple[str, Heel]]:
        example = self.book.example
        return [(example.direct.id, heel) for heel in heels(self.criteria, [example.case])] if example else []

    @property
    def sheets(self) -> dict[str, Rows]:
        def row(side: Side, move: Move) -> list[float | str | None]:
            party, moments = move.party, move.moments
            return [str(side), party.name, move.number, party.lcg, party.tcg, party.vcg, moments.across, moments.up]

        moves = [(plan.side, move) for plan in self.plans for move in plan.moves]
        crowd = [row(*pair) for pair in sorted(moves, key=lambda pair: pair[1].number < 0)]
        columns = "side", "place", "persons", "lcg", "tcg", "vcg", "moment_across", "moment_up"
        return {"crowding": (columns, crowd)} if crowd else {}


def record(heel: Heel) -> dict[str, Any]:
    levers = {"shift_across": heel.across, "shift_up": heel.rise, "turning_lever": heel.turning}
    return {"side": str(heel.side), **levers, "heel": heel.verdict.attained}
