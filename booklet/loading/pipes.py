"""A stack of pipes on deck, with the water (VRS 3.11.4) and the ice (3.11.7) that it holds."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from booklet.loading.deck_cargo import Stow, stowed
from booklet.loading.icing import ON_DECKS, ON_WINDAGE, share_of
from booklet.loading.weights import Item
from booklet.ship.loading import DeckCargo
from booklet.ship.operation import Icing
from booklet.ship.ship import Ship
from booklet.ship.types.supply import PipeSize, PipeStack

FREEBOARDS, WATER = (0.015, 0.03), (0.3, 0.1)  # f/L, and the share of the stack's open volume
DIAMETERS = 0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6  # m
ICE_IN_A_PIPE = 0.2, 2.1, 26.7, 125.0, 376.0, 899.0, 1831.0  # kg
CURVED = math.pi / 2  # a row of half rounds, over its flat projection
TALL = 0.4  # of the draught: above it the designer may reduce the water


def water_share(freeboard: float, length: float) -> float:
    return float(np.interp(freeboard / length, FREEBOARDS, WATER))


def ice_in_a_pipe(size: PipeSize) -> float:
    """In tonnes, and never less than the table gives."""
    return max(size.ice or 0.0, float(np.interp(size.diameter, DIAMETERS, ICE_IN_A_PIPE)) / 1000)


@dataclass(frozen=True)
class Stack:
    spec: PipeStack
    stow: Stow

    @property
    def sides(self) -> tuple[float, float, float]:
        length, breadth, height = (high - low for low, high in (self.stow.x, self.stow.y, self.stow.z))
        return length, breadth, height

    @property
    def open_volume(self) -> float:
        """In the pipes and between them."""
        return math.prod(self.sides) - self.spec.mass / self.spec.density

    @property
    def ice_inside(self) -> float:
        return sum(size.count * ice_in_a_pipe(size) for size in self.spec.sizes)

    def is_reduced(self, draught: float) -> bool:
        """Whether the designer's volume of water stands."""
        return self.spec.water is not None and (self.spec.plugged or self.spec.height > TALL * draught)

    def water(self, share: float, draught: float, density: float) -> Item:
        given = self.spec.water or 0.0
        volume = given if self.is_reduced(draught) else max(given, share * self.open_volume)
        return self._item(volume * density, f"Water in {self.spec.name}", "soaking")

    def ice(self, ship: Ship, icing: Icing) -> list[Item]:
        """Beyond the ship's own allowance, which has the flat side of the stack, and its flat top unless her iced
        decks are given.
        """
        (length, breadth, height), share = self.sides, share_of(ship, icing)
        top = (CURVED - (0 if icing.decks else 1)) * length * breadth * share * ON_DECKS
        side = (CURVED - 1) * length * height * share * ON_WINDAGE
        rise = top / (top + side) * height / 2
        return [
            self._item(self.ice_inside, f"Ice: inside {self.spec.name}", "ice"),
            self._item(top + side, f"Ice: rounds of {self.spec.name}", "ice", rise),
        ]

    def _item(self, mass: float, name: str, group: str, rise: float = 0.0) -> Item:
        x, y, z = self.stow.middle
        return Item(mass, x, y, z + rise, name, group)


def stacked(ship: Ship, specs: Iterable[PipeStack]) -> list[Stack]:
    def block(spec: PipeStack) -> DeckCargo:
        return DeckCargo(**{key: getattr(spec, key) for key in DeckCargo.model_fields})

    return [Stack(spec, stow) for spec in specs for stow in stowed([block(spec)], ship.description.cargo_decks)]
