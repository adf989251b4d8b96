"""Faults in the ids that a role's keys give or refer to."""

from collections.abc import Collection, Iterator, Sequence
from typing import Protocol

from booklet.errors import Fault, Place, nearest


class _Named(Protocol):
    @property
    def id(self) -> str: ...

    @property
    def place(self) -> Place: ...


def unknown(place: Place, name: str, known: Collection[str], noun: str, key: str) -> Iterator[Fault]:
    if name not in known:
        yield place.fault(f"There is no {noun} '{name}'.", nearest(name, known, f"Add it to `{key}`."))


def repeated(specs: Sequence[_Named], taken: Collection[str] = ()) -> Iterator[Fault]:
    for index, spec in enumerate(specs):
        if spec.id in (*taken, *(other.id for other in specs[:index])):
            yield spec.place.at("id").fault(f"'{spec.id}' is already used.", "Give each its own id.")
