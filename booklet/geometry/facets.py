"""Covers a fine grid of points with few triangles."""

from itertools import pairwise

import numpy as np
from numpy.typing import ArrayLike, NDArray

from booklet.geometry.compiling import compiled, inlined
from booklet.geometry.mesh import Floats, Ints, Mesh


def thin(curves: Floats, needed: ArrayLike, tolerance: float) -> Ints:
    """Douglas-Peucker on many curves [point, curve, axis] at once: the points that any of them needs.

    `needed` includes both ends.
    """
    ends = np.unique(np.asarray(needed, dtype=np.int64))
    return np.flatnonzero(_kept(np.ascontiguousarray(curves), ends, float(tolerance)))


@compiled
def _kept(curves: Floats, ends: Ints, tolerance: float) -> NDArray[np.bool_]:
    kept = np.zeros(len(curves), np.bool_)
    spans = [(ends[i], ends[i + 1]) for i in range(len(ends) - 1)]
    while spans:
        first, last = spans.pop()
        kept[first] = kept[last] = True
        farthest, worst = first, tolerance**2
        for point in range(first + 1, last):
            for curve in range(curves.shape[1]):
                off = _off_chord(curves, curve, first, point, last)
                # Of points that are as far but for rounding, as on an arc, the first is taken on every machine.
                if off > worst * (1 + 1e-9):
                    farthest, worst = point, off
        if farthest != first:
            spans += [(first, farthest), (farthest, last)]
    return kept


@inlined
def _off_chord(curves: Floats, curve: int, first: int, point: int, last: int) -> float:
    """The square of the distance."""
    length = reach = off = 0.0
    for axis in range(curves.shape[2]):
        chord = curves[last, curve, axis] - curves[first, curve, axis]
        length += chord * chord
        reach += chord * (curves[point, curve, axis] - curves[first, curve, axis])
    along = min(max(reach / max(length, 1e-30), 0.0), 1.0)
    for axis in range(curves.shape[2]):
        start = curves[first, curve, axis]
        off += (curves[point, curve, axis] - start - along * (curves[last, curve, axis] - start)) ** 2
    return off


def half_surface(grid: Floats, whole: Ints, tolerance: float) -> Mesh:
    """The port half through `grid` [row, line, axis], with its bottom, deck and ends carried in to the centreline.

    Each row keeps the lines in `whole`, and of the others only those that its own curvature needs.
    """
    inboard = np.array([1.0, 0.0, 1.0])
    grid = np.concatenate([grid[:, :1] * inboard, grid, grid[:, -1:] * inboard], axis=1)
    rows, lines = grid.shape[:2]
    starts = lines * np.arange(rows)
    end_to_end = thin(grid.reshape(-1, 1, 3), starts[:, None] + [0, *(whole + 1), lines - 1], tolerance)
    kept = np.split(end_to_end % lines, np.searchsorted(end_to_end, starts[1:]))
    grid, kept = np.concatenate([grid[:1] * inboard, grid, grid[-1:] * inboard]), [kept[0], *kept, kept[-1]]
    grid[abs(grid[:, :, 1]) < 1e-6, 1] = 0.0
    strips = [_strip(aft, forward, row, lines) for row, (aft, forward) in enumerate(pairwise(kept))]
    return Mesh(grid.reshape(-1, 3), np.vstack(strips)).compacted()


def _strip(aft: Ints, forward: Ints, row: int, lines: int) -> Ints:
    """Lace two rows together in the order of their lines, so that a line which both keep is an edge."""
    # Alternate diagonals: in a twisted panel one adds the volume that the other leaves out.
    tie_break = (np.arange(len(aft) - 1) + row) % 2 - 0.5
    on_aft = np.argsort(np.concatenate([aft[:-1] + aft[1:] + tie_break, forward[:-1] + forward[1:]])) < len(aft) - 1
    i, j = np.append(0, np.cumsum(on_aft)), np.append(0, np.cumsum(~on_aft))
    a, b = row * lines + aft[i], (row + 1) * lines + forward[j]
    return np.column_stack([a[:-1], np.where(on_aft, a[1:], b[1:]), b[:-1]])
