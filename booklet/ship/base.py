"""What all parts of the input share: strict keys, their place in the file, and the kinds of value."""

import datetime
import re
import unicodedata
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any, Self

from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    ModelWrapValidatorHandler,
    PlainValidator,
    PrivateAttr,
    WithJsonSchema,
    model_validator,
)
from pydantic_core import PydanticCustomError

from booklet.errors import Place
from booklet.ship.dates import readings

NOWHERE = Place(Path("ship.yaml"), {})
_KILONEWTONS = {"kN": 1.0, "t": 9.81}
_FORCE = r"^\s*(\d*\.?\d+)\s*(t|kN)\s*$"
_FORCES = 0.1, 15_000  # kN


class Located(dict[str, Any]):
    """A YAML mapping that knows where it stands."""

    place = NOWHERE


class Spec(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False, defer_build=True)
    _place: Place = PrivateAttr(default_factory=lambda: NOWHERE)

    @model_validator(mode="wrap")
    @classmethod
    def _locate(cls, data: Any, handler: ModelWrapValidatorHandler[Self]) -> Self:
        if not isinstance(data, Located):
            return handler(data)
        spec = handler({key: value for key, value in data.items() if value is not None or not cls._may_be_blank(key)})
        spec._place = data.place
        return spec

    @classmethod
    def _may_be_blank(cls, key: str) -> bool:
        """A key with nothing after it may mean "none". It never means a default, such as a tcg of 0."""
        fields = (field for name, field in cls.model_fields.items() if key == (field.alias or name))
        return any(field.get_default(call_default_factory=True) in (None, (), {}) for field in fields)

    @property
    def place(self) -> Place:
        return self._place

    def path(self, name: str) -> Path:
        """A file named in this part, relative to the YAML file that names it."""
        keys = [key for key, value in self if value == name or (isinstance(value, tuple) and name in value)]
        return self._place.at(*keys[:1]).path.parent / name.replace("\\", "/")

    def require_one(self, *keys: str) -> None:
        given = [key for key in keys if getattr(self, key) is not None]
        if len(given) != 1:
            cause = f"Both {' and '.join(given)} are given." if given else f"None of {', '.join(keys)} is given."
            raise refusal(cause, "Give exactly one of them.")


def refusal(cause: str, remedy: str) -> PydanticCustomError:
    return PydanticCustomError("refusal", "{cause} {remedy}", {"cause": cause, "remedy": remedy})


def _printable(text: str) -> str:
    text = unicodedata.normalize("NFC", text.strip())
    if not text:
        raise refusal("The text is empty.", "Fill it in, or leave the key out.")
    for letter in text:
        if letter in "\ufffe\uffff" or (unicodedata.category(letter) in ("Cc", "Cs") and letter not in "\n\t"):
            raise refusal(f"The text holds the control character U+{ord(letter):04X}.", "Remove it.")
    return text


def _date(value: Any) -> Any:
    if not isinstance(value, str):
        return value
    dates = sorted(readings(value[:60]))
    if len(dates) != 1:
        cause = f"could be {dates[0]} or {dates[1]}" if dates else "is not a date with a day, a month and a full year"
        raise refusal(f"'{value[:60]}' {cause}.", "Write it as YYYY-MM-DD.")
    return dates[0]


def rising(span: tuple[float, float]) -> tuple[float, float]:
    if span[0] >= span[1]:
        raise refusal(f"The range {span[0]:g} to {span[1]:g} does not rise.", "Give the lesser value first.")
    return span


def without_percent_sign(value: Any) -> Any:
    return value.removesuffix("%") if isinstance(value, str) else value


@dataclass(frozen=True)
class TypedForce:
    """A force as it was typed. The trade uses both units, and the one taken for the other is wrong tenfold."""

    amount: float
    unit: str

    @property
    def kilonewtons(self) -> float:
        return self.amount * _KILONEWTONS[self.unit]

    @property
    def tonnes(self) -> float:
        return self.amount if self.unit == "t" else self.amount / _KILONEWTONS["t"]

    def __str__(self) -> str:
        return f"{self.amount:g} {self.unit}"


def _force(value: Any) -> TypedForce:
    if isinstance(value, TypedForce):
        return value
    match = re.match(_FORCE, value) if isinstance(value, str) else None
    if match is None:
        raise refusal(f"'{str(value)[:60]}' is not a force in t or kN.", "Give its unit, as in 60 t or 590 kN.")
    force = TypedForce(float(match[1]), match[2])
    if not _FORCES[0] <= force.kilonewtons <= _FORCES[1]:
        cause = f"A force of {force} is outside {_FORCES[0]:g} to {_FORCES[1]:,} kN."
        raise refusal(cause, "Correct the number or its unit.")
    return force


def one_or_more(value: Any) -> Any:
    return value if isinstance(value, list | tuple) else [value]


Text = Annotated[str, AfterValidator(_printable)]
Date = Annotated[datetime.date, BeforeValidator(_date)]
# The bounds are far beyond any ship; they keep a slip of the keyboard out of the arithmetic.
Number = Annotated[float, Field(ge=-1e7, le=1e7)]
Positive = Annotated[float, Field(gt=0, le=1e7)]
NotNegative = Annotated[float, Field(ge=0, le=1e7)]
Span = Annotated[tuple[Number, Number], AfterValidator(rising)]
Percent = Annotated[float, Field(ge=0, le=100), BeforeValidator(without_percent_sign)]
Force = Annotated[TypedForce, PlainValidator(_force), WithJsonSchema({"type": "string", "pattern": _FORCE})]
WaterDensity = Annotated[float, Field(ge=0.95, le=1.3)]
