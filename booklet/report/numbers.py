"""Numbers and verdicts as they are printed."""

import math
from collections.abc import Callable
from typing import Any

from booklet.loading.weights import total
from booklet.rules.criterion import Verdict

NONE = "–"
MINUS = "−"
DECIMALS = {
    "m": 3,
    "m·rad": 4,
    "deg": 1,
    "t": 1,
    "t/m²": 2,
    "t/m³": 3,
    "t·m": 1,
    "kN": 1,
    "kN·m": 0,
    "%": 1,
    "s": 1,
    "": 2,
}
OUTCOMES = {"pass": "Complies", "fail": "FAILS", "not_evaluated": "NOT EVALUATED", "not_applicable": "Not applicable"}


def fixed(value: float | None, decimals: int = 3) -> str:
    if value is None or not math.isfinite(value):
        return NONE
    return f"{round(value, decimals) + 0.0:.{decimals}f}".replace("-", MINUS)


def plain(value: float) -> str:
    """With the digits that it was given."""
    return f"{value + 0.0:.10g}".replace("-", MINUS)


def compared(verdict: Verdict) -> tuple[str, str]:
    return told_apart(verdict.attained, verdict.required, DECIMALS[verdict.requirement.unit], verdict.status)


def told_apart(attained: float | None, required: float | None, decimals: int, status: str) -> tuple[str, str]:
    """Attained and required, with more decimals where a failure would otherwise print as equal to its limit."""
    for more in range(4):
        pair = fixed(attained, decimals + more), fixed(required, decimals + more)
        if status != "fail" or attained is None or pair[0] != pair[1]:
            break
    return pair


def unit_sign(unit: str) -> str:
    return "°" if unit == "deg" else unit


FILTERS: dict[str, Callable[..., Any]] = {
    "fixed": fixed,
    "plain": plain,
    "compared": compared,
    "unit_sign": unit_sign,
    "outcome": OUTCOMES.__getitem__,
    "total": total,
}
