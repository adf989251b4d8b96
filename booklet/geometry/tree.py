"""Sorts a mesh into the binary tree of clusters that the kernel walks."""

import math

import numpy as np

from booklet.geometry.cache import cached
from booklet.geometry.kernel import LANES, Tree
from booklet.geometry.mesh import Floats, Ints, Mesh

_NOWHERE = 1e30  # m. An empty leaf's box runs from here back to minus this, so no plane crosses it.


@cached
def build_tree(mesh: Mesh, factors: Floats | None = None) -> Tree:
    count = len(mesh.faces)
    depth = max(0, math.ceil(math.log2(count / LANES)))
    a, b, c = mesh.triangles.swapaxes(0, 1)
    corners, normals, determinants = a + b + c, mesh.normals, 6 * mesh.signed_volumes[:, None]
    order, starts = _cluster_order(corners, depth), _starts(count, depth)

    products = (corners[:, :, None] * normals[:, None, :]).reshape(-1, 9)
    weights = np.ones((count, 1)) if factors is None else factors[:, None]
    shares = weights * np.hstack([determinants, normals, determinants * corners, products])
    low = _heap(np.minimum, np.minimum(np.minimum(a, b), c)[order], starts, _NOWHERE)
    high = _heap(np.maximum, np.maximum(np.maximum(a, b), c)[order], starts, -_NOWHERE)
    leaves = _in_lanes(np.hstack([a, b, c, weights])[order], starts)
    return leaves, np.hstack([high + low, high - low]) / 2, _heap(np.add, shares[order], starts, 0.0)


def _in_lanes(rows: Floats, starts: Ints) -> Floats:
    """A lane that is left over holds a point, which has no volume and crosses no plane."""
    used = np.arange(LANES) < np.diff(starts)[:, None]
    leaves = np.zeros((*used.shape, 10))
    leaves[used] = rows
    return np.ascontiguousarray(leaves.transpose(0, 2, 1)).reshape(len(leaves), -1)


def _starts(count: int, level: int) -> Ints:
    """Each leaf but the last is full or empty, since a lane costs the same with no triangle in it."""
    clusters, leaves = 1 << level, math.ceil(count / LANES)
    return np.minimum(count, LANES * (np.arange(clusters + 1, dtype=np.int64) * leaves // clusters))


def _cluster_order(centres: Floats, depth: int) -> Ints:
    """Halve each cluster across its widest direction, measured against the whole solid's size.

    Clusters are then as slender as the solid, and few of them cross a plane that runs along it.
    """
    count, along = len(centres), np.ascontiguousarray(centres.T)
    along /= np.maximum(np.ptp(along, axis=1, keepdims=True), 1e-9)
    ranks = np.argsort(np.argsort(along, kind="stable"))  # with no ties, the quickest sort gives one order anywhere
    order = np.arange(count)
    for level in range(depth):
        starts, placed = _starts(count, level), along.take(order, axis=1)
        cluster = np.repeat(np.arange(2**level), np.diff(starts))
        spans = np.maximum.reduceat(placed, starts[:-1], axis=1) - np.minimum.reduceat(placed, starts[:-1], axis=1)
        order = order[np.argsort(cluster * count + ranks[spans.argmax(axis=0)[cluster], order])]
    return order


def _heap(combine: np.ufunc, values: Floats, starts: Ints, empty: float) -> Floats:
    """`values` combined over each node; row 0 is unused and node n has children 2n and 2n + 1."""
    used = np.diff(starts) > 0
    levels = [np.full((len(used), values.shape[1]), empty)]
    levels[0][used] = combine.reduceat(values, starts[:-1][used])
    while len(levels[0]) > 1:
        levels.insert(0, combine(levels[0][::2], levels[0][1::2]))
    return np.concatenate([levels[0], *levels])
