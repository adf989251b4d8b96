"""Sorts a mesh into the binary tree of clusters that the kernel walks."""

import math

import numpy as np

from booklet.geometry.kernel import LANES, Tree
from booklet.geometry.mesh import Floats, Ints, Mesh


def build_tree(mesh: Mesh, factors: Floats | None = None) -> Tree:
    count = len(mesh.faces)
    depth = max(0, math.ceil(math.log2(count / LANES)))
    order = _cluster_order(mesh, depth)
    triangles, normals = mesh.triangles[order], mesh.normals[order]
    starts = _starts(count, depth)

    determinants = 6 * mesh.signed_volumes[order, None]
    corners = triangles.sum(axis=1)
    products = (corners[:, :, None] * normals[:, None, :]).reshape(-1, 9)
    weights = np.ones((count, 1)) if factors is None else factors[order, None]
    sums = _heap(np.add, weights * np.hstack([determinants, normals, determinants * corners, products]), starts)
    low, high = _heap(np.minimum, triangles.min(axis=1), starts), _heap(np.maximum, triangles.max(axis=1), starts)
    return _in_lanes(triangles, weights, starts), np.hstack([high + low, high - low]) / 2, sums


def _in_lanes(triangles: Floats, weights: Floats, starts: Ints) -> Floats:
    """A lane that is left over holds a point, which has no volume and crosses no plane."""
    used = np.arange(LANES) < np.diff(starts)[:, None]
    leaves = np.zeros((*used.shape, 10))
    leaves[used] = np.hstack([triangles.reshape(-1, 9), weights])
    return np.ascontiguousarray(leaves.transpose(0, 2, 1)).reshape(len(leaves), -1)


def _starts(count: int, level: int) -> Ints:
    clusters = 1 << level
    return np.arange(clusters + 1, dtype=np.int64) * count // clusters


def _cluster_order(mesh: Mesh, depth: int) -> Ints:
    """Halve each cluster across its widest direction, measured against the whole solid's size.

    Clusters are then as slender as the solid, and few of them cross a plane that runs along it.
    """
    centres = mesh.triangles.mean(axis=1) / np.maximum(np.ptp(mesh.bounds, axis=0), 1e-9)
    order = np.arange(len(centres))
    for level in range(depth):
        starts = _starts(len(order), level)
        cluster = np.repeat(np.arange(2**level), np.diff(starts))
        placed = centres[order]
        widest = (np.maximum.reduceat(placed, starts[:-1]) - np.minimum.reduceat(placed, starts[:-1])).argmax(axis=1)
        order = order[np.lexsort((placed[np.arange(len(order)), widest[cluster]], cluster))]
    return order


def _heap(combine: np.ufunc, values: Floats, starts: Ints) -> Floats:
    """`values` combined over each node; row 0 is unused and node n has children 2n and 2n + 1."""
    levels = [combine.reduceat(values, starts[:-1])]
    while len(levels[0]) > 1:
        levels.insert(0, combine(levels[0][::2], levels[0][1::2]))
    return np.concatenate([levels[0], *levels])
