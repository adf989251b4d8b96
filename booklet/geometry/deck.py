"""The upward-facing top of a closed mesh: its edge, and the space over it."""

import numpy as np

from booklet.geometry import outlines
from booklet.geometry.cache import cached
from booklet.geometry.mesh import Floats, Mesh

STATIONS = 81
LEDGE = 0.025  # m: a step in the side that is narrower than this is a seam of the mesh, not a deck
CAMBER = 0.6  # m: a top that is less than this above the lowest is the same deck
SINK = 1e-3  # m: what stands on the deck reaches this far into it, so that the two unite


@cached
def edge(mesh: Mesh, length: float, depth: float, above: float) -> Floats:
    """Points on both deck edges from x = 0 to `length`: in each section, the outer ends of the top above z = `above`.

    Where the side rises above `depth` amidships, the mesh includes an upper deck, and the edge is taken at `depth`.
    """
    aft, forward = max(0.0, mesh.bounds[0, 0]), min(length, mesh.bounds[1, 0])
    stations = np.linspace(aft + 1e-6 * length, forward - 1e-6 * length, STATIONS)
    sections = [outlines.section(mesh, "x", x) for x in stations]
    corners = [_top_corners(section, above) for section in sections]
    if any(z > 1.01 * depth for _, z in corners[STATIONS // 2]):
        corners = [_no_higher(found, section, depth) for found, section in zip(corners, sections, strict=True)]
    points = [(x, y, z) for x, found in zip(stations, corners, strict=True) for y, z in found]
    return np.array(points).reshape(-1, 3)


def pontoon_deck(mesh: Mesh, length: float) -> Floats:
    """Points on both edges of the open deck between a dock's walls: the lowest top in each section."""
    aft, forward = mesh.bounds[:, 0]
    points = []
    for x in np.linspace(aft + 1e-6 * length, forward - 1e-6 * length, STATIONS):
        top = _upward(outlines.section(mesh, "x", x)).reshape(-1, 2)
        if len(top):
            low = top[top[:, 1] <= top[:, 1].min() + CAMBER]
            points += [(x, *low[low[:, 0].argmin()]), (x, *low[low[:, 0].argmax()])]
    return np.array(points).reshape(-1, 3)


def _upward(section: Floats) -> Floats:
    """The edges that face up. The solid lies to the left of each edge, so these run towards −y."""
    run = section[:, 1] - section[:, 0]
    return section[-run[:, 0] > abs(run[:, 1])]


def _top_corners(section: Floats, above: float) -> list[tuple[float, float]]:
    upward = _upward(section)
    top = upward[upward[:, :, 1].min(axis=1) > above].reshape(-1, 2)
    across = [(y, z) for y, z in top[np.argsort(top[:, 0], kind="stable")].tolist()]
    ends = [
        next((point for point in inward if not _is_ledge(point, section)), None) for inward in (across, across[::-1])
    ]
    return [end for end in ends if end]


def _is_ledge(point: tuple[float, float], section: Floats) -> bool:
    sides, _ = outlines.crossings(section, 1, point[1] + 2 * LEDGE)
    return bool((abs(sides - point[0]) < LEDGE).any())


def _no_higher(corners: list[tuple[float, float]], section: Floats, height: float) -> list[tuple[float, float]]:
    across, _ = outlines.crossings(section, 1, height)
    if not corners or not len(across):
        return corners
    sides = across.min(), across.max()
    return [corner if corner[1] <= height else (side, height) for corner, side in zip(corners, sides, strict=True)]


@cached
def space_above(mesh: Mesh, above: float, top: float) -> Mesh:
    """The solid between the deck and z = `top`, with upright sides at the deck's edge."""
    upward = mesh.normals[:, 2] > 0.7 * np.linalg.norm(mesh.normals, axis=1)
    deck = mesh.with_faces(mesh.faces[upward & (mesh.triangles[:, :, 2].min(axis=1) > above)]).compacted()
    count = len(deck.vertices)
    start, end = deck.unpaired_edges().T
    walls = np.column_stack([start, end, end + count, start, end + count, start + count]).reshape(-1, 3)
    vertices = np.vstack([deck.vertices - (0, 0, SINK), deck.vertices * (1, 1, 0) + (0, 0, top)])
    return Mesh(vertices, np.vstack([deck.faces[:, ::-1], deck.faces + count, walls]))
