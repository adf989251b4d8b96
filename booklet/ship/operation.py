"""How the ship is worked: her stores and ballast, her operating limits, and icing."""

from typing import Annotated, Literal

from pydantic import BeforeValidator, Field

from booklet.ship.base import Number, Positive, Spec, Text, one_or_more, without_percent_sign
from booklet.ship.frames import X
from booklet.ship.weights import Weight

# Tanks in the order of their use; those of an inner list are worked together.
Order = tuple[Annotated[tuple[Text, ...], Field(min_length=1), BeforeValidator(one_or_more)], ...]


class Operation(Spec):
    """`constants` are always aboard, and `provisions` dwindle with the liquid stores."""

    generate: bool = True
    constants: tuple[Weight, ...] = ()
    provisions: tuple[Weight, ...] = ()
    consumption: Order = ()
    ballasting: Order = ()


class Propeller(Spec):
    """`immersion` is the least depth of water over the lower blade tip, in % of the diameter."""

    x: X
    z: Number
    diameter: Positive
    immersion: Annotated[float, Field(ge=10, le=300), BeforeValidator(without_percent_sign)] = 100

    @property
    def least_level(self) -> float:
        """Of the sea, above the baseline."""
        return self.z + (self.immersion / 100 - 0.5) * self.diameter


class Visibility(Spec):
    eye: tuple[X, Positive]
    blind_zone: Positive | None = None


class Limits(Spec):
    """`stern_deck` is x and z of the deck's after end on the centreline."""

    stern_deck: tuple[X, Positive] | None = None
    least_draught_fwd: Positive | None = None
    least_draught_aft: Positive | None = None
    greatest_draught_fwd: Positive | None = None
    propeller: Propeller | None = None
    visibility: Visibility | None = None


class IcedDeck(Spec):
    name: Text
    area: Positive
    lcg: X
    tcg: Number = 0.0
    vcg: Positive


class Icing(Spec):
    allowance: Literal["full", "half", "none"]
    decks: tuple[IcedDeck, ...] = ()
