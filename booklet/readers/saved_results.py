"""A saved `results.json`. Only the core keys of format 1 must be there."""

import json
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from booklet.errors import Fault, InputError, Place
from booklet.readers.files import decode, is_unicode, raise_first
from booklet.rules.criterion import Status
from booklet.ship.description import FORMAT

_REMEDY = "Name a results.json as `booklet build` wrote it, or a ship's folder."
DEEPEST = 40

Figure = Annotated[float, Field(gt=-1e15, lt=1e15)] | None


class _Saved(BaseModel):
    model_config = ConfigDict(frozen=True, strict=True, allow_inf_nan=False)


class SavedCriterion(_Saved):
    id: str
    title: str = ""
    attained: Figure = None
    required: Figure = None
    unit: str = ""
    status: Status


class SavedCondition(_Saved):
    id: str
    name: str | None = None
    compliant: bool
    displacement: Figure
    kg_fluid: Figure
    gm_fluid: Figure
    draught_aft: Figure
    draught_fwd: Figure
    heel: Figure = None
    kg_max: Figure = None
    criteria: list[SavedCriterion]


class SavedMass(_Saved):
    mass: Figure
    lcg: Figure
    tcg: Figure
    vcg: Figure


class SavedInputs(_Saved):
    ship: dict[str, Any]
    records: dict[str, Any]
    files: dict[str, str]


class SavedResults(_Saved):
    compliant: bool
    version: str | None = None
    fingerprint: str | None = None
    ship: str | None = None
    lightship: SavedMass
    conditions: Annotated[list[SavedCondition], Field(min_length=1)]
    inputs: SavedInputs | None = None

    @property
    def revision(self) -> str | None:
        booklet = self.inputs.ship.get("booklet") if self.inputs else None
        return str(booklet["revision"]) if isinstance(booklet, dict) and booklet.get("revision") else None


def read_saved(data: bytes, path: Path) -> SavedResults:
    if not is_unicode(data):
        raise InputError(Fault(str(path), "This is not a JSON file of results.", _REMEDY))
    record = _parsed(decode(data, path), path)
    if not isinstance(record, dict) or not {"format", "conditions"} <= set(record):
        raise InputError(Fault(str(path), "This JSON file does not hold a ship's results.", _REMEDY))
    if record["format"] != FORMAT:
        cause = f"Format '{str(record['format'])[:20]}' is not known to this version."
        raise InputError(Fault(str(path), cause, "Upgrade the program, or name the ship's folder."))
    try:
        saved = SavedResults.model_validate(record)
    except ValidationError as error:
        first = error.errors()[0]
        cause = "the key is missing" if first["type"] == "missing" else first["msg"].replace("Input", "the value")
        raise Place(path, {}, first["loc"]).error(f"The results are damaged: {cause}.", _REMEDY) from None
    raise_first([Fault(str(path), f"The results are damaged: {why}.", _REMEDY) for why in _conflicts(saved)], path)
    return saved


def _parsed(text: str, path: Path) -> Any:
    try:
        record = json.loads(text)
        if _depth(record) <= DEEPEST:
            return record
    except json.JSONDecodeError as error:
        cause = f"This is not valid JSON: {error.msg.removesuffix(' at')}." if text.strip() else "The file is empty."
        raise InputError(Fault(f"{path}, line {error.lineno}", cause, _REMEDY)) from None
    except (RecursionError, ValueError):
        pass
    raise InputError(Fault(str(path), "The JSON is nested too deeply, or a number is too long.", _REMEDY))


def _depth(value: Any) -> int:
    parts = value.values() if isinstance(value, dict) else value if isinstance(value, list) else ()
    return 1 + max(map(_depth, parts), default=0)


def _conflicts(saved: SavedResults) -> Iterator[str]:
    """An edited file must not claim a compliance that its own verdicts deny."""
    for key, count in Counter(condition.id for condition in saved.conditions).items():
        if count > 1:
            yield f"condition {key} is given {count} times"
    for condition in saved.conditions:
        if condition.compliant and any(one.status in ("fail", "not_evaluated") for one in condition.criteria):
            yield f"condition {condition.id} is said to comply, but a criterion is not met"
        if saved.compliant and not condition.compliant:
            yield f"the ship is said to comply, but condition {condition.id} does not"
