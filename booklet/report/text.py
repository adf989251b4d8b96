"""Pieces of the reviewer's reports, on the terminal and on paper."""

from collections.abc import Iterable, Sequence

from booklet.report.blocks import aligned
from booklet.report.inert import inert
from booklet.report.numbers import DECIMALS, MINUS, NONE, fixed, unit_sign


def page(lines: Iterable[str]) -> str:
    return "".join(f"{inert(line)}\n" for line in lines)


def indented(rows: Sequence[Sequence[str]], numeric: range) -> list[str]:
    return [f"  {line}".rstrip() for line in aligned([[inert(cell) for cell in row] for row in rows], numeric)]


def decimals(unit: str) -> int:
    return DECIMALS.get(unit, 3)


def signed(value: float | None, places: int) -> str:
    text = fixed(value, places)
    return text if text == NONE or text.startswith(MINUS) or not text.strip("0.") else f"+{text}"


def with_unit(text: str, unit: str) -> str:
    return text if text == NONE else f"{text}{'' if unit == 'deg' else ' '}{unit_sign(unit)}".rstrip()
