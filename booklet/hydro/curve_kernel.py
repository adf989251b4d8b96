"""Reading a row of levers, compiled: the search for a limiting KG does this some million times.

A position counts in rows from the first. A value that the levers do not reach is NaN.
"""

import math

from booklet.geometry.compiling import brief
from booklet.geometry.mesh import Floats


@brief
def at(levers: Floats, position: float) -> float:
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
    """By trapezoids, with rows one apart."""
    low, high = at(levers, start), at(levers, end)
    if math.isnan(low + high):
        return math.nan
    first, last = int(start), int(end)
    whole = levers[first : last + 1].sum() - (levers[first] + levers[last]) / 2
    return float(whole + (end - last) * (levers[last] + high) / 2 - (start - first) * (levers[first] + low) / 2)


@brief
def peak(levers: Floats, start: float, end: float) -> tuple[float, float]:
    """A parabola through the highest row and its neighbours gives the position; the lever is the row's own."""
    position, top, last = start, at(levers, start), at(levers, end)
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
def crossing(levers: Floats, first: int, lever: float, rising: bool) -> float:
    """Where the levers first reach `lever`, or else drop below it, from the row `first` on."""
    for row in range(first, len(levers)):
        before, after = levers[row - 1], levers[row]
        if after >= lever if rising else after < lever:
            return float(row - (min(1.0, (after - lever) / (after - before)) if after != before else 0.0))
    return math.nan


@brief
def last_known(levers: Floats) -> int:
    """-1 if none is."""
    row = len(levers) - 1
    while row >= 0 and math.isnan(levers[row]):
        row -= 1
    return row
