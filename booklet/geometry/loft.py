"""Lofts half sections into a closed mesh that is symmetric about y = 0.

Each section is faired round its girth. Points at like fractions of girth are then faired lengthwise,
the fractions being shifted from section to section so that a chine stays on one lengthwise line.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np
from shapely import LineString

from booklet.geometry import fairing, welding
from booklet.geometry.cache import cached
from booklet.geometry.cubics import Cubics
from booklet.geometry.facets import half_surface, thin
from booklet.geometry.mesh import Floats, Ints, Mesh, concatenate

TOLERANCE = 2.5e-4  # of the greatest half girth: how far a facet's edge may stand off the fair line
LEAST_WEIGHT = 0.05  # of height gained on the centreline, in fractions of girth
CHINE = 15.0  # degrees: the least kink that is followed from section to section
CHINE_DRIFT = 0.2  # of girth: the most that a chine moves between sections whose points do not pair off


@dataclass(frozen=True, eq=False)
class Section:
    """Points (y, z) from the centreline at the keel to the deck edge; `knuckles` index those marked as corners."""

    x: float
    points: Floats
    knuckles: frozenset[int] = frozenset()

    @cached_property
    def girths(self) -> Floats:
        return np.append(0.0, np.cumsum(np.linalg.norm(np.diff(self.points, axis=0), axis=1)))

    @cached_property
    def fractions(self) -> Floats:
        """Height counts for less near the centreline, or a skeg's sudden depth would drag every line down."""
        y = self.points[:, 0]
        weights = ((y[:-1] + y[1:]) / 2 / max(y.max(), 1e-12)).clip(LEAST_WEIGHT, 1)
        run = np.diff(self.points, axis=0)
        girths = np.append(0.0, np.cumsum(np.hypot(run[:, 0], weights * run[:, 1])))
        return np.asarray(girths / max(girths[-1], 1e-12))

    def at(self, fractions: Floats) -> Floats:
        if len(self.points) == 1:
            return np.repeat(self.points, len(fractions), axis=0)
        return self._curve(np.interp(fractions, self.fractions, self.girths))

    @cached_property
    def flat_end(self) -> int:
        """The last point of the flat of bottom; 0 if there is none."""
        return int(np.argmin(np.append(abs(self.points[:, 1] - self.points[0, 1]) < 1e-6, False))) - 1

    def from_point(self, first: int) -> "Section":
        return Section(self.x, self.points[first:], frozenset(i - first for i in self.knuckles if i > first))

    def crosses_itself(self) -> bool:
        return len(self.points) > 2 and not LineString(self.points).is_simple

    @cached_property
    def chines(self) -> list[int]:
        inner = self._breaks[1:-1] if len(self.points) > 2 else []
        kinks = {i: fairing.turns(self._curve(self.girths[i] + np.array([-1e-5, 0, 1e-5])))[1] for i in inner}
        return [i for i, kink in kinks.items() if kink >= CHINE or i in self.knuckles]

    @cached_property
    def _curve(self) -> Cubics:
        return fairing.fair(self.girths, self.points, self._breaks)

    @cached_property
    def _breaks(self) -> list[int]:
        return fairing.breaks(self.points, self.knuckles)


@cached
def loft(sections: Sequence[Section]) -> Mesh:
    """`sections` are in rising x. The first and the last are closed flat, and the deck is straight across."""
    tolerance = TOLERANCE * max(section.girths[-1] for section in sections)
    stations = np.array([section.x for section in sections])
    across, whole = _girth_lines(_outside_flat(sections), tolerance / 4)
    port = half_surface(_lengthwise(stations, across, tolerance), whole, tolerance)
    # Where both halves lie on the centreline they cancel.
    return welding.without_doubled_faces(welding.weld_identical(concatenate(port, port.mirrored()))).compacted()


def _outside_flat(sections: Sequence[Section]) -> Sequence[Section]:
    """Loft from the edge of the flat of bottom, so that this edge is one fair line.

    Not so where the flat ends abruptly, as beside a slight rise of floor: lines would then cut across the bilge.
    """
    outside = [section.from_point(section.flat_end) for section in sections]
    return outside if _twist(outside) < 1.5 * _twist(sections) else sections


def _twist(sections: Sequence[Section]) -> float:
    """About the volume that is in doubt because lines join points where the sections run different ways."""
    travel = np.diff(_on_lines(sections, _warps(sections), np.linspace(0, 1, 65)), axis=0)
    swept = travel[:, :-1, 0] * travel[:, 1:, 1] - travel[:, :-1, 1] * travel[:, 1:, 0]
    return float(abs(swept).sum(axis=1) @ np.diff([section.x for section in sections]))


def _on_lines(sections: Sequence[Section], warps: list[tuple[Floats, Floats]], lines: Floats) -> Floats:
    return np.array([section.at(np.interp(lines, *warp)) for section, warp in zip(sections, warps, strict=True)])


def _girth_lines(sections: Sequence[Section], tolerance: float) -> tuple[Floats, Ints]:
    """Points [section, line, (y, z)] on as few lines as describe every section, and the lines to keep whole."""
    warps = _warps(sections)
    chines = [np.interp(s.fractions[s.chines], own, lines) for s, (lines, own) in zip(sections, warps, strict=True)]
    whole = np.unique(np.concatenate([np.linspace(0, 1, 9), *chines]).round(9))
    lines = np.union1d(whole, np.linspace(0, 1, 513))
    points = _on_lines(sections, warps, lines)
    keep = thin(points.swapaxes(0, 1), np.searchsorted(lines, whole), tolerance)
    return points[:, keep], np.searchsorted(lines[keep], whole)


def _warps(sections: Sequence[Section]) -> list[tuple[Floats, Floats]]:
    """For each section, the piecewise linear map from a line's number (0 to 1) to its fraction of girth."""
    widest = max(range(len(sections)), key=lambda i: sections[i].points[:, 0].max())
    warps = {widest: (np.array([0.0, 1.0]), np.array([0.0, 1.0]))}
    for outward in (range(widest, len(sections)), range(widest, -1, -1)):
        for known, new in pairwise(outward):
            lines, fractions = warps[known]
            there, here = np.array([(0, 0), *_pair_chines(sections[known], sections[new]), (1, 1)], dtype=float).T
            knots = np.union1d(lines, np.interp(there, fractions, lines).round(12))
            warps[new] = knots, np.interp(np.interp(knots, lines, fractions), there, here)
    return [warps[i] for i in range(len(sections))]


def _pair_chines(one: Section, other: Section) -> list[tuple[float, float]]:
    """Fractions of girth that belong to the same chine on two neighbouring sections."""
    if len(one.points) == len(other.points):
        shared = set(one.chines) & set(other.chines)
        # A chine that fades out, as at a stem, still ends on its own point.
        if shared == set(one.chines) or shared == set(other.chines):
            return [(one.fractions[i], other.fractions[i]) for i in sorted({*one.chines, *other.chines})]
    a, b = one.fractions[one.chines], other.fractions[other.chines]
    if not len(a) or not len(b):
        return []
    apart = abs(a[:, None] - b)
    if len(a) == len(b) and apart.diagonal().max() < 2 * CHINE_DRIFT:
        return list(zip(a, b, strict=True))
    nearest = enumerate(apart.argmin(axis=1))
    return [(a[i], b[j]) for i, j in nearest if apart[:, j].argmin() == i and apart[i, j] < CHINE_DRIFT]


def _lengthwise(stations: Floats, across: Floats, tolerance: float) -> Floats:
    """Points [row, line, (x, y, z)]: the stations, and as few rows between them as describe every line."""
    x = np.unique(np.concatenate([np.linspace(a, b, 33) for a, b in pairwise(stations)]))
    columns = across.reshape(len(stations), -1).T
    faired = [
        fairing.fair(stations, column[:, None], fairing.breaks(np.column_stack([stations, column])))(x)[:, 0]
        for column in columns
    ]
    grid = np.array(faired).T.reshape(len(x), -1, 2)
    needed = set(np.searchsorted(x, stations).tolist())
    for first, last in pairwise(sorted(needed)):
        # A ruled panel can be straight along both edges and still be twisted.
        twist = np.linalg.norm(np.diff(grid[last] - grid[first], axis=0), axis=1).max()
        needed.update(range(first, last, 8 if twist > 20 * tolerance else 32))
    with_x = np.concatenate([np.broadcast_to(x[:, None, None], (*grid.shape[:2], 1)), grid], axis=2)
    return with_x[thin(with_x, sorted(needed), tolerance)]
