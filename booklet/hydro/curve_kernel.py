"""Reading a row of levers, compiled: the search for a limiting KG does this some million times.

Heels are in degrees, and a position counts in rows from the first. A value that the levers do not reach is NaN.
"""

import math

from booklet.geometry.compiling import brief
from booklet.geometry.mesh import Floats

# Here, since numba compiles their values in, and looks only at this file for changes.
GREATEST_HEEL = 90
STEP = 0.25
UPRIGHT = round(GREATEST_HEEL / STEP)


@brief
def at(levers: Floats, heel: float) -> float:
    return _at(levers, heel / STEP + UPRIGHT)


@brief
def _at(levers: Floats, position: float) -> float:
    if not 0 <= position <= len(levers) - 1:
        return math.nan
    row = int(position)
    return float(levers[row] if position == row else levers[row] + (position - row) * (levers[row + 1] - levers[row]))


@brief
def less(levers: Floats, times: float, others: Floats, out: Floats) -> None:
    """NumPy would give up the GIL for this, and threads would then spend their time in passing it to and fro."""
    for row in range(len(out)):
        out[row] = levers[row] - times * others[row]


@brief
def area(levers: Floats, start: float, end: float) -> float:
    """By trapezoids, in m·rad."""
    start, end = start / STEP + UPRIGHT, end / STEP + UPRIGHT
    low, high = _at(levers, start), _at(levers, end)
    if math.isnan(low + high):
        return math.nan
    first, last = int(start), int(end)
    whole = levers[first : last + 1].sum() - (levers[first] + levers[last]) / 2
    rows = whole + (end - last) * (levers[last] + high) / 2 - (start - first) * (levers[first] + low) / 2
    return float(rows * math.radians(STEP))


@brief
def peak(levers: Floats, start: float, end: float) -> tuple[float, float]:
    first, last = start / STEP + UPRIGHT, end / STEP + UPRIGHT
    position, lever = _peak(levers, first, last)
    return start if position == first else end if position == last else (position - UPRIGHT) * STEP, lever


@brief
def _peak(levers: Floats, start: float, end: float) -> tuple[float, float]:
    """A parabola through the highest row and its neighbours gives the position; the lever is the row's own."""
    position, top, last = start, _at(levers, start), _at(levers, end)
    if math.isnan(top + last):
        return math.nan, math.nan
    best = -1
    for row in range(int(start) + 1, min(int(end), len(levers) - 2) + 1):
        if levers[row] > top:
            best, top = row, levers[row]
    if last > top:
        return end, last
    if best >= 0:
        before, after = levers[best - 1], levers[best + 1]
        bend = 2 * top - before - after
        offset = (after - before) / (2 * bend) if bend > 0 and top >= max(before, after) else 0.0
        position = min(max(best + offset, start), end)
    return position, top


@brief
def rises_to(levers: Floats, lever: float) -> tuple[float, float]:
    """By how much the upright lever exceeds this one, and the first heel from upright at which it is reached."""
    return levers[UPRIGHT] - lever, _crossing(levers, UPRIGHT + 1, lever, True)


@brief
def falls_to(levers: Floats, lever: float, after: float) -> tuple[float, float]:
    """The lever at `after`, and the first heel beyond that at which they drop below this one."""
    known = at(levers, after)
    return known, math.nan if math.isnan(known) else _crossing(levers, int(after / STEP + UPRIGHT) + 2, lever, False)


@brief
def _crossing(levers: Floats, first: int, lever: float, rising: bool) -> float:
    """The heel at which the levers first reach `lever`, or else drop below it, from the row `first` on."""
    for row in range(first, len(levers)):
        before, after = levers[row - 1], levers[row]
        if after >= lever if rising else after < lever:
            back = min(1.0, (after - lever) / (after - before)) if after != before else 0.0
            return float((row - back - UPRIGHT) * STEP)
    return math.nan


@brief
def last_known(levers: Floats) -> int:
    """-1 if none is."""
    row = len(levers) - 1
    while row >= 0 and math.isnan(levers[row]):
        row -= 1
    return row
