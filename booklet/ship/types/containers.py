"""The input of the role `containers`: the bay plan, the hatch coamings, and a condition's stow."""

from typing import Annotated, Literal, Self

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from booklet.ship.base import Number, Positive, Spec, Text, one_or_more, refusal
from booklet.ship.frames import X, XSpan

NOTICES: dict[str, str] = {"stack_masses": "Container stacks"}

# ISO 668, in metres.
LENGTHS = {20: 6.058, 40: 12.192}
WIDTH, HEIGHT = 2.438, 2.591


def _known_size(feet: int) -> int:
    if feet not in LENGTHS:
        raise refusal(f"A size of {feet} ft is not known.", "Write 20 or 40.")
    return feet


def _in_stacks(rows: tuple[int, ...]) -> tuple[int, ...]:
    if len({count % 2 for count in rows}) > 1:
        cause = "Odd and even numbers of rows do not stand on each other."
        raise refusal(cause, "Widen a tier by one row on each side.")
    widest = rows.index(max(rows))
    if list(rows) != [*sorted(rows[:widest]), *sorted(rows[widest:], reverse=True)]:
        raise refusal("A tier is wider again over a narrower one.", "List the tiers from the lowest up.")
    return rows


Size = Annotated[int, AfterValidator(_known_size)]
Height = Annotated[float, Field(ge=1, le=3.5)]
Tonnes = Annotated[float, Field(gt=0, le=60)]
StackMass = Annotated[float, Field(gt=0, le=1000)]
Count = Annotated[int, Field(ge=1, le=30)]
Numbers = Annotated[tuple[Annotated[int, Field(ge=0, le=140)], ...], Field(min_length=1), BeforeValidator(one_or_more)]


class ContainerType(Spec):
    id: Text
    size: Size
    height: Height = HEIGHT
    tare: Tonnes
    max_gross: Tonnes

    @model_validator(mode="after")
    def _carries_something(self) -> Self:
        if self.tare >= self.max_gross:
            raise refusal("The tare is not less than the greatest gross mass.", "Correct one of them.")
        return self

    @property
    def vcg(self) -> float:
        """Above its base (VRS 3.10.1)."""
        return self.height / 2


class Stacks(Spec):
    """A bay's part in the hold or on deck. `rows` counts the containers abreast in each tier, from the lowest up."""

    z: Positive
    rows: Annotated[tuple[Count, ...], Field(min_length=1, max_length=20), AfterValidator(_in_stacks)]
    stack_20: StackMass | None = None
    stack_40: StackMass | None = None
    max_height: Annotated[float, Field(ge=1, le=60)] | None = None
    gap: Annotated[float, Field(ge=0, le=0.3)] = 0.0
    type: Text | None = None

    @model_validator(mode="after")
    def _bears_something(self) -> Self:
        if not (self.stack_20 or self.stack_40):
            raise refusal("No permissible stack mass is given.", "Add `stack_20`, `stack_40` or both, in tonnes.")
        return self


class Bay(Spec):
    """`x` is its middle. A bay of 40 ft has room for two containers of 20 ft, end to end."""

    id: Text
    x: X
    size: Size = 40
    hold: Stacks | None = None
    deck: Stacks | None = None

    @model_validator(mode="after")
    def _has_stacks(self) -> Self:
        if not (self.hold or self.deck):
            raise refusal("The bay has no stacks.", "Add `hold`, `deck` or both.")
        if self.size == 20 and any(part and part.stack_40 for part in (self.hold, self.deck)):
            raise refusal("A bay of 20 ft takes no container of 40 ft.", "Remove `stack_40`.")
        return self


class ContainerPlan(Spec):
    types: Annotated[tuple[ContainerType, ...], Field(min_length=1, max_length=20)]
    bays: Annotated[tuple[Bay, ...], Field(min_length=1, max_length=60)]
    row_pitch: Annotated[float, Field(ge=WIDTH, le=3.5)] = 2.5
    tier_height: Height = HEIGHT
    table_tiers: Annotated[tuple[Count, ...], Field(max_length=6), BeforeValidator(one_or_more)] = ()
    heel_to_coaming: bool = False


class Coaming(Spec):
    """One of `hull.bodies`, or else its size on the centreline. `top` is above the baseline."""

    body: Text | None = None
    x: XSpan | None = None
    breadth: Positive | None = None
    top: Number | None = None

    @model_validator(mode="after")
    def _has_size(self) -> Self:
        for key in ("x", "breadth", "top"):
            self.require_one("body", key)
        return self


class Lot(Spec):
    """Containers of one `mass` each, in every slot that the other keys leave. A mass of 0 clears those slots."""

    mass: Annotated[float, Field(ge=0, le=60)]
    type: Text | None = None
    bays: Annotated[tuple[Text, ...], Field(min_length=1), BeforeValidator(one_or_more)] | None = None
    where: Literal["hold", "deck"] | None = None
    tiers: Numbers | None = None
    rows: Numbers | None = None
    end: Literal["aft", "forward"] | None = None


class ShipKeys(Spec):
    container_plan: ContainerPlan | None = None
    hatch_coamings: tuple[Coaming, ...] | None = None
    form_factor: bool = False


class ConditionKeys(Spec):
    containers: Annotated[tuple[Lot, ...], BeforeValidator(one_or_more)] = ()
