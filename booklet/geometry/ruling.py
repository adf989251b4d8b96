"""Joins closed sections by straight lines, with no fairing."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np
from manifold3d import triangulate

from booklet.geometry import welding
from booklet.geometry.mesh import Floats, Mesh

Ring = tuple[float, Floats]  # x, and points (y, z) anticlockwise, the last joining the first


def ruled(rings: Sequence[Ring]) -> Mesh:
    """`rings` are in rising x. The first and the last are the end faces."""
    chains = [np.insert(_chain(points), 0, x, axis=1) for x, points in rings]
    strips = [_strip(aft, forward) for aft, forward in pairwise(chains)]
    corners = np.vstack([_end(chains[0])[:, ::-1], *strips, _end(chains[-1])]).reshape(-1, 3)
    return welding.weld_identical(Mesh(corners, np.arange(len(corners)).reshape(-1, 3)))


def positive_half(points: Floats) -> Floats:
    """The part of a ring where y is not negative."""
    kept = []
    for a, b in zip(points, np.roll(points, -1, axis=0), strict=True):
        if a[0] >= 0:
            kept.append(a)
        if a[0] * b[0] < 0:
            kept.append(np.array([0.0, a[1] + (b[1] - a[1]) * a[0] / (a[0] - b[0])]))
    return np.array(kept).reshape(-1, 2)


def _chain(points: Floats) -> Floats:
    """A ring cut open at a place that is alike from section to section; its ends are joined by a straight line.

    A half section runs from its lowest point on the centreline to its highest. Any other starts at its lower corner.
    """
    moves = (points != np.roll(points, 1, axis=0)).any(axis=1)
    points = points[moves] if moves.any() else points[:1]
    outside = points[:, 0] != 0
    if not outside.any():
        return points[[points[:, 1].argmin(), points[:, 1].argmax()]]
    if outside.all() or points[:, 0].min() < 0:
        points = np.roll(points, -int(_normalised(points).sum(axis=1).argmin()), axis=0)
        return np.vstack([points, points[:1]])
    leaving = np.flatnonzero(~outside & np.roll(outside, -1))
    points = np.roll(points, -int(leaving[points[leaving, 1].argmin()]), axis=0)
    return np.vstack([points, points[:1]])[: np.flatnonzero(points[:, 0])[-1] + 2]


def _normalised(points: Floats) -> Floats:
    return np.asarray((points - points.min(axis=0)) / np.maximum(np.ptp(points, axis=0), 1e-12))


def _strip(aft: Floats, forward: Floats) -> Floats:
    pairs = _pairs(_normalised(aft[:, 1:]), _normalised(forward[:, 1:]))
    triangles = []
    for (i, j), (next_i, next_j) in pairwise([*pairs, (0, 0)]):
        a, b, c, d = aft[i], aft[next_i], forward[next_j], forward[j]
        if (a == b).all() or (c == d).all():
            triangles += [(a, b, c), (a, c, d)]
        else:
            # Four triangles about the middle hold the same volume as the twisted panel; two would not.
            middle = (a + b + c + d) / 4
            triangles += [(a, b, middle), (b, c, middle), (c, d, middle), (d, a, middle)]
    return np.array(triangles)


def _pairs(one: Floats, other: Floats) -> list[tuple[int, int]]:
    """The points to join, in order, so that the sum of their squared distances is least."""
    apart = ((one[:, None] - other) ** 2).sum(axis=2)
    cost = np.full((len(one) + 1, len(other) + 1), np.inf)
    cost[0, 0] = 0.0
    for i, row in enumerate(apart):
        along = np.cumsum(row)
        cost[i + 1, 1:] = along + np.minimum.accumulate(np.minimum(cost[i, :-1], cost[i, 1:]) + row - along)
    path = [(len(one), len(other))]
    while path[-1] != (1, 1):
        i, j = path[-1]
        path.append(min((i - 1, j - 1), (i - 1, j), (i, j - 1), key=lambda step: round(float(cost[step]), 12)))
    return [(i - 1, j - 1) for i, j in reversed(path)]


def _end(chain: Floats) -> Floats:
    ring = chain[:-1] if (chain[0] == chain[-1]).all() else chain
    if len(ring) < 3:
        return np.empty((0, 3, 3))
    return ring[np.asarray(triangulate([np.ascontiguousarray(ring[:, 1:])]), dtype=np.int64).reshape(-1, 3)]
