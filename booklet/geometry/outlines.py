"""Plane figures of a closed mesh: its sections and its shadows."""

from collections.abc import Iterable
from typing import Literal

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from booklet.geometry.booleans import to_manifold
from booklet.geometry.cache import cached
from booklet.geometry.mesh import Floats, Mesh

# Looking along x a figure has the axes (y, z); along y, (x, z); along z, (x, y).
Axis = Literal["x", "y", "z"]
_ORDER = {"x": [1, 2, 0], "y": [0, 2, 1], "z": [0, 1, 2]}


def shadow(mesh: Mesh, along: Axis) -> BaseGeometry:
    return _figure(_projected(mesh, along)).simplify(1e-4)


@cached
def _projected(mesh: Mesh, along: Axis) -> tuple[Floats, ...]:
    turned = Mesh(mesh.vertices[:, _ORDER[along]], mesh.faces[:, ::-1] if along == "y" else mesh.faces)
    return tuple(to_manifold(turned).project().to_polygons())


def floor(mesh: Mesh, z: float) -> BaseGeometry:
    """The level section at this height."""
    return _figure(to_manifold(mesh).slice(z).to_polygons()).simplify(1e-4)


def section(mesh: Mesh, across: Axis, at: float) -> Floats:
    """The section's edges, each as two points of the figure, in no order."""
    below = (mesh.vertices[:, _ORDER[across][2]] < at)[mesh.faces]
    crossing = (below[:, 0] != below[:, 1]) | (below[:, 0] != below[:, 2])
    start, below = mesh.triangles[crossing][:, :, _ORDER[across]], below[crossing]
    end, end_below = np.roll(start, -1, axis=1), np.roll(below, -1, axis=1)

    def meet(edges: np.typing.NDArray[np.bool_]) -> Floats:
        a, b = start[edges], end[edges]
        return np.asarray(a[:, :2] + (b - a)[:, :2] * ((at - a[:, 2]) / (b - a)[:, 2])[:, None])

    # Ordered so that the solid lies to the left of each edge.
    ends = [meet(~below & end_below), meet(below & ~end_below)]
    return np.stack(ends[::-1] if across == "y" else ends, axis=1)


def crossings(edges: Floats, axis: int, at: float) -> tuple[Floats, Floats]:
    """Where a section's edges cross the line on which coordinate `axis` is `at`, and which way each runs (±1)."""
    a, b = edges[:, 0], edges[:, 1]
    hit = (a[:, axis] < at) != (b[:, axis] < at)
    a, run = a[hit], (b - a)[hit]
    return a[:, 1 - axis] + run[:, 1 - axis] * (at - a[:, axis]) / run[:, axis], np.sign(run[:, axis])


def rings(figure: BaseGeometry) -> list[Floats]:
    """The closed lines that bound a figure."""
    return [shapely.get_coordinates(ring) for ring in shapely.get_rings(shapely.get_parts(figure))]


def oriented_rings(figure: BaseGeometry) -> list[Floats]:
    """Of its parts that have an area, each with the figure to its left."""
    return [
        ring for part in shapely.get_parts(figure) if part.area > 0 for ring in rings(shapely.orient_polygons(part))
    ]


def _figure(loops: Iterable[Floats]) -> BaseGeometry:
    outer: list[BaseGeometry] = []
    inner: list[BaseGeometry] = []
    for points in loops:
        polygon = shapely.Polygon(points)
        (outer if polygon.exterior.is_ccw else inner).append(polygon.buffer(0))
    # A part may stand within another's hole, which is then the larger and takes nothing from it.
    return shapely.union_all([part - shapely.union_all([h for h in inner if h.area < part.area]) for part in outer])
