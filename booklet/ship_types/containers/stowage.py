"""A condition's containers, each in its slot."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

from booklet.errors import Place, nearest
from booklet.loading.deck_cargo import Stow
from booklet.loading.weights import Item, Mass, total
from booklet.rules.criterion import ROUNDING
from booklet.ship.loading import Condition
from booklet.ship.ship import Ship
from booklet.ship.types.containers import ContainerType, Lot
from booklet.ship_types.containers.plan import END_OFFSET, SLACK, Block, Plan, outline, plan_of

_ENDS = {None: (-1, 0, 1), "aft": (-1,), "forward": (1,)}

Cell = dict[int, tuple[ContainerType, Lot]]  # by end


@dataclass(frozen=True)
class Box(Mass):
    """One container. Its centre is at half its height (VRS 3.10.1)."""

    block: Block
    tier: int
    row: int
    end: int
    kind: ContainerType

    @property
    def top(self) -> float:
        return self.vcg + self.kind.height / 2


@dataclass(frozen=True)
class Load:
    """A stack's mass or height, and what is permitted."""

    value: float
    limit: float

    @property
    def share(self) -> float:
        return self.value / self.limit

    @property
    def exceeded(self) -> bool:
        return self.value > self.limit + ROUNDING


@dataclass(frozen=True, eq=False)
class Stowage:
    """Each stack runs from the bottom up."""

    boxes: tuple[Box, ...] = ()

    @cached_property
    def by_block(self) -> Mapping[Block, Sequence[Box]]:
        found = defaultdict(list)
        for box in self.boxes:
            found[box.block].append(box)
        return dict(found)

    @property
    def count(self) -> int:
        return len(self.boxes)

    @property
    def teu(self) -> int:
        return sum(box.kind.size for box in self.boxes) // 20

    @property
    def on_deck(self) -> int:
        return sum(box.block.on_deck for box in self.boxes)

    @cached_property
    def items(self) -> list[Item]:
        def item(block: Block, boxes: Sequence[Box]) -> Item:
            whole, name = total(boxes), f"Containers, bay {block.bay.id}, {block.where} ({len(boxes)})"
            # An even stow must not list by the rounding of its sum.
            return Item(whole.mass, whole.lcg, round(whole.tcg, 9) + 0.0, whole.vcg, name, block.where)

        return [item(*pair) for pair in self.by_block.items()]

    @cached_property
    def heights(self) -> Mapping[Block, float]:
        """Of each block's highest stack, above its lowest seat."""
        return {block: max(box.top for box in boxes) - block.spec.z for block, boxes in self.by_block.items()}

    @cached_property
    def outline(self) -> list[Stow]:
        return outline({block: height for block, height in self.heights.items() if block.on_deck})

    @cached_property
    def heaviest(self) -> Mapping[Block, Load]:
        """Each block's stack that is nearest to its limit."""
        return {block: max(_loads(block, own), key=lambda load: load.share) for block, own in self.by_block.items()}


def _loads(block: Block, boxes: Iterable[Box]) -> Iterator[Load]:
    """The corners of a mixed stack bear as much as under a 40 ft stack of its 40s and one end's 20s."""
    rows: dict[int, dict[tuple[int, int], float]] = defaultdict(lambda: defaultdict(float))
    for box in boxes:
        rows[box.row][box.kind.size, box.end] += box.mass
    for masses in rows.values():
        short = max((mass for (size, _), mass in masses.items() if size == 20), default=0.0)
        if short and block.spec.stack_20:
            yield Load(short, block.spec.stack_20)
        if (40, 0) in masses and block.spec.stack_40:
            yield Load(masses[40, 0] + short, block.spec.stack_40)


def stowage_of(ship: Ship, condition: Condition) -> Stowage:
    spec = ship.description.container_plan
    return stowed(plan_of(spec), condition.containers) if spec and condition.containers else Stowage()


@lru_cache(maxsize=32)
def stowed(plan: Plan, lots: tuple[Lot, ...]) -> Stowage:
    """A later lot stands in place of an earlier one in the same slot."""
    cells: dict[tuple[Block, int, int], Cell] = defaultdict(dict)
    for lot in lots:
        for block, tier, row, kind in _slots(plan, lot):
            cell = cells[block, tier, row]
            for end in (0, *_ENDS[lot.end]):
                cell.pop(end, None)
            if lot.mass:
                cell |= {end: (kind, lot) for end in block.ends(kind.size) if end in _ENDS[lot.end]}
    boxes: list[Box] = []
    for block in plan.blocks:
        for row in max(block.tiers.values(), key=len):
            own = {tier: cells.get((block, tier, row), {}) for tier, rows in block.tiers.items() if row in rows}
            boxes += _stack(block, row, own)
    return Stowage(tuple(boxes))


def _slots(plan: Plan, lot: Lot) -> list[tuple[Block, int, int, ContainerType]]:
    types, bays = {kind.id: kind for kind in plan.spec.types}, [bay.id for bay in plan.spec.bays]
    _require_known(lot.place.at("type"), "type of container", [lot.type] if lot.type else [], list(types))
    _require_known(lot.place.at("bays"), "bay", lot.bays or (), bays)
    found = []
    for block in plan.blocks:
        if block.bay.id not in (lot.bays or bays) or lot.where not in (None, block.where):
            continue
        kind = types[lot.type] if lot.type else block.own_type
        tiers = [tier for tier in block.tiers if lot.tiers is None or tier in lot.tiers]
        slots = [(block, t, row, kind) for t in tiers for row in block.tiers[t] if lot.rows is None or row in lot.rows]
        if slots and _fits(lot, block, kind):
            found += slots
    asked = ("bays", lot.bays, {one[0].bay.id for one in found}), ("tiers", lot.tiers, {one[1] for one in found})
    for key, names, met in (*asked, ("rows", lot.rows, {one[2] for one in found})):
        if lacking := [name for name in names or () if name not in met]:
            raise lot.place.at(key).error(f"These containers have no slot in {key[:-1]} {lacking[0]}.", _NUMBERING)
    if not found:
        raise lot.place.error("The plan has no slot for these containers.", "Check `type`, `where` and `end`.")
    return found


_NUMBERING = (
    "Tiers run 02, 04, … in the hold and 82, 84, … on deck; rows 01, 03, … to starboard, 02, 04, … to port,"
    " and 00 on the centreline."
)


def _require_known(place: Place, noun: str, names: Iterable[str], known: Sequence[str]) -> None:
    for name in names:
        if name not in known:
            raise place.error(f"There is no {noun} '{name}'.", nearest(name, known, f"Name one of {', '.join(known)}."))


def _fits(lot: Lot, block: Block, kind: ContainerType) -> bool:
    """A block that does not take the size is passed over, unless its bay was named."""
    if not lot.mass:
        return not lot.end or block.bay.size == 40
    if kind not in block.types or (lot.end and kind.size == block.bay.size):
        if lot.bays:
            cause = f"Type {kind.id} has no slot {'at one end of' if lot.end else 'in'} {block.title}."
            raise lot.place.error(cause, "Name another type, or narrow the lot with `where`.")
        return False
    if not kind.tare - 1e-9 <= lot.mass <= kind.max_gross + 1e-9:
        cause = f"A container of type {kind.id} weighs from {kind.tare:g} to {kind.max_gross:g} t, not {lot.mass:g} t."
        raise lot.place.at("mass").error(cause, "Give the gross mass of one container.")
    return True


def _stack(block: Block, row: int, cells: Mapping[int, Cell]) -> Iterator[Box]:
    seats = dict.fromkeys((-1, 1), block.floor(min(cells)))  # where the next container can stand, at each end
    long_below = False
    for tier, cell in cells.items():
        above: dict[int, float] = {}
        for end, (kind, lot) in cell.items():
            ends, slot = (end,) if end else (-1, 1), f"{block.title}, row {row:02}, tier {tier:02}"
            if any(one not in seats for one in ends):
                raise lot.place.error(f"Nothing stands under the container in {slot}.", "Fill the tiers below it.")
            if (end and long_below) or abs(seats[ends[0]] - seats[ends[-1]]) > SLACK:
                cause = f"The container in {slot} has no seat for its four corners."
                raise lot.place.error(cause, "Stow 40 ft on 20 ft of equal height, and never 20 ft on 40 ft.")
            seat = seats[ends[0]]
            centre = block.bay.x + end * END_OFFSET, block.y(row), seat + kind.vcg
            yield Box(lot.mass, *centre, block, tier, row, end, kind)
            above |= dict.fromkeys(ends, seat + kind.height + block.spec.gap)
        seats, long_below = above, 0 in cell
