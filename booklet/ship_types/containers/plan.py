"""The slots of the bay plan. Rows and tiers are numbered as in ISO 9711."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import pairwise

from booklet.geometry.mesh import Span
from booklet.loading.deck_cargo import Stow
from booklet.ship.arrangement import CargoDeck
from booklet.ship.loading import DeckCargo
from booklet.ship.types.containers import LENGTHS, WIDTH, Bay, ContainerPlan, ContainerType, Stacks

FIRST_ON_DECK = 82
END_OFFSET = (LENGTHS[40] - LENGTHS[20]) / 2  # m from the middle of a 40 ft bay
SLACK = 1e-3  # m
CLEARANCE = LENGTHS[20]  # m: a shorter space between two bays is no opening for the wind


@dataclass(frozen=True, eq=False)
class Block:
    """A bay's part in the hold or on deck."""

    plan: ContainerPlan
    bay: Bay
    spec: Stacks
    on_deck: bool

    @property
    def where(self) -> str:
        return "deck" if self.on_deck else "hold"

    @property
    def title(self) -> str:
        return f"bay {self.bay.id} {'on deck' if self.on_deck else 'in the hold'}"

    @property
    def x(self) -> Span:
        return self.bay.x - LENGTHS[self.bay.size] / 2, self.bay.x + LENGTHS[self.bay.size] / 2

    @cached_property
    def tiers(self) -> Mapping[int, tuple[int, ...]]:
        """The rows of each tier, from the centreline out. Row 0 is on it, and odd rows are to starboard."""
        first = FIRST_ON_DECK if self.on_deck else 2
        return {first + 2 * i: tuple(range(1 - n % 2, n + 1 - n % 2)) for i, n in enumerate(self.spec.rows)}

    def y(self, row: int) -> float:
        out = (row + 1) // 2 - (0.0 if self.spec.rows[0] % 2 else 0.5)
        return self.plan.row_pitch * (-out if row % 2 else out)

    def half_breadth(self, tier: int) -> float:
        return abs(self.y(self.tiers[tier][-1])) + WIDTH / 2

    @property
    def reach(self) -> float:
        """The half breadth of its widest tier."""
        return max(map(self.half_breadth, self.tiers))

    def floor(self, tier: int) -> float:
        """Of a tier over containers of the standard height, and so of a step on which an outer stack begins."""
        return self.spec.z + (tier - min(self.tiers)) // 2 * (self.plan.tier_height + self.spec.gap)

    def vcg(self, tier: int) -> float:
        return self.floor(tier) + self.plan.tier_height / 2

    @property
    def end_centres(self) -> tuple[float | None, float | None]:
        """Of two containers of 20 ft, end to end."""
        paired = self.bay.size == 40 and self.spec.stack_20
        return (self.bay.x - END_OFFSET, self.bay.x + END_OFFSET) if paired else (None, None)

    @property
    def max_height(self) -> float:
        return self.spec.max_height or self.floor(max(self.tiers)) + self.plan.tier_height - self.spec.z

    @property
    def top(self) -> float:
        return self.spec.z + self.max_height

    def height_of(self, tiers: int) -> float:
        """The most that this many tiers can reach."""
        tallest = max(self.plan.tier_height, *(kind.height for kind in self.types))
        return min(self.max_height, tiers * (tallest + self.spec.gap) - self.spec.gap)

    def stack_mass(self, size: int) -> float | None:
        return self.spec.stack_20 if size == 20 else self.spec.stack_40

    @cached_property
    def types(self) -> tuple[ContainerType, ...]:
        """Those that it takes."""
        return tuple(kind for kind in self.plan.types if self.stack_mass(kind.size))

    @cached_property
    def own_type(self) -> ContainerType:
        """The one that is named, or else the first of those that give the greatest number."""
        return min(self.types, key=lambda kind: (kind.id != self.spec.type, kind.size))

    def ends(self, size: int) -> tuple[int, ...]:
        """Where containers of this size stand along the bay: −1 aft, 1 forward, 0 over the whole."""
        return (0,) if size == self.bay.size else (-1, 1)


@dataclass(frozen=True, eq=False)
class Plan:
    spec: ContainerPlan

    @cached_property
    def blocks(self) -> tuple[Block, ...]:
        parts = ((bay, part, on_deck) for bay in self.spec.bays for on_deck, part in enumerate((bay.hold, bay.deck)))
        return tuple(Block(self.spec, bay, part, bool(on_deck)) for bay, part, on_deck in parts if part)

    @cached_property
    def on_deck(self) -> tuple[Block, ...]:
        return tuple(block for block in self.blocks if block.on_deck)

    @property
    def by_tier(self) -> dict[int, dict[str, Block]]:
        """From the top down, then by bay."""
        tiers = sorted({tier for block in self.blocks for tier in block.tiers}, reverse=True)
        return {tier: {block.bay.id: block for block in self.blocks if tier in block.tiers} for tier in tiers}

    @property
    def row_offsets(self) -> list[tuple[int, float | None, float | None]]:
        """Each starboard row, and how far out it lies in a tier with an even and with an odd number of rows."""
        found = {
            (row, len(rows) % 2): -block.y(row)
            for block in self.blocks
            for rows in block.tiers.values()
            for row in rows
        }
        return [(row, found.get((row, 0)), found.get((row, 1))) for row in sorted({n for n, _ in found if n % 2})]

    @property
    def table_tiers(self) -> list[int]:
        """The heights of stow that have tables of limiting KG. The last is the whole plan."""
        most = max((len(block.tiers) for block in self.on_deck), default=0)
        wanted = self.spec.table_tiers or ((most + 1) // 2,)
        return sorted({min(count, most) for count in (*wanted, most)})

    def heights(self, tiers: int) -> dict[Block, float]:
        whole = tiers == self.table_tiers[-1]
        return {block: block.max_height if whole else block.height_of(tiers) for block in self.on_deck}


@lru_cache(maxsize=8)
def plan_of(spec: ContainerPlan) -> Plan:
    return Plan(spec)


def outline(heights: Mapping[Block, float]) -> list[Stow]:
    """Of stacks on deck, as one surface with no regard to the clearances between them (VRS 1.4.6.2)."""

    def stow(block: Block, x: Span, z: Span) -> Stow:
        half, name = block.reach, f"Bay {block.bay.id}"
        deck = CargoDeck.model_construct(id=name, x=x, y=(-half, half), z=z[0])
        cargo = DeckCargo.model_construct(name="Containers", deck=name, mass=0.0, height=z[1] - z[0])
        return Stow(cargo, deck, x, (-half, half), z, sketched=False)

    blocks = sorted(heights, key=lambda block: block.bay.x)
    spans = {block: (block.spec.z, block.spec.z + heights[block]) for block in blocks}
    found = [stow(block, block.x, spans[block]) for block in blocks]
    for aft, forward in pairwise(blocks):
        bottom, top = max(spans[aft][0], spans[forward][0]), min(spans[aft][1], spans[forward][1])
        if 0 < forward.x[0] - aft.x[1] < CLEARANCE and bottom < top:
            found.append(stow(aft, (aft.x[1], forward.x[0]), (bottom, top)))
    return found
