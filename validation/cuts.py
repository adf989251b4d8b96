"""Figures of a closed mesh by manifold3d's cuts and a generic root finder, with none of the program's kernel."""

import math

import numpy as np
from manifold3d import Manifold, Mesh64
from scipy.optimize import fsolve

from booklet.geometry.mesh import Floats, Mesh


def solid_of(mesh: Mesh) -> Manifold:
    return Manifold(Mesh64(np.ascontiguousarray(mesh.vertices), np.ascontiguousarray(mesh.faces, dtype=np.uint64)))


def inertia(solid: Manifold, z: float) -> float:
    """Of the level section at z, about its own fore-and-aft axis."""
    area = first = second = 0.0
    for ring in solid.slice(z).to_polygons():
        (x, y), (next_x, next_y) = np.transpose(ring), np.roll(ring, -1, axis=0).T
        cross = x * next_y - next_x * y
        area += cross.sum() / 2
        first += cross @ (y + next_y) / 6
        second += cross @ (y**2 + y * next_y + next_y**2) / 12
    return second - first**2 / area


def kmt(solid: Manifold, draught: float) -> float:
    """At level trim."""
    volume, centre = _below(solid, _up(0, 0), draught)
    return float(centre[2]) + inertia(solid, draught) / volume


def kn(solid: Manifold, lpp: float, draught: float, trim: float, heel: float) -> float:
    """Free to trim, with G at the upright centre of buoyancy, and to the worse side."""
    angle, middle = math.atan(trim / lpp), np.array([lpp / 2, 0, draught])
    volume, gravity = _below(solid, _up(0, angle), _up(0, angle) @ middle)

    def lever(turn: float) -> float:
        across = np.array([0, -math.cos(turn), math.sin(turn)])

        def unbalanced(unknowns: Floats) -> list[float]:
            up = _up(turn, unknowns[1])
            found, centre = _below(solid, up, up @ middle + unknowns[0] - draught)
            return [found / volume - 1, (centre - gravity) @ np.cross(across, up) / lpp]

        (depth, pitch), _, status, message = fsolve(unbalanced, [draught, angle], xtol=1e-6, full_output=True)
        if status != 1:
            raise ArithmeticError(message)
        up = _up(turn, pitch)
        return math.copysign(1, turn) * float(_below(solid, up, up @ middle + depth - draught)[1] @ across)

    return min(lever(side * math.radians(heel)) for side in (1, -1))


def _up(heel: float, trim: float) -> Floats:
    return np.array([math.sin(trim), math.cos(trim) * math.sin(heel), math.cos(trim) * math.cos(heel)])


def _below(solid: Manifold, up: Floats, height: float) -> tuple[float, Floats]:
    """The volume and its centre, as a sum of tetrahedra."""
    x, y, z = -up
    mesh = solid.trim_by_plane((x, y, z), -height).to_mesh64()
    corners = np.asarray(mesh.vert_properties)[:, :3][np.asarray(mesh.tri_verts)]
    volumes = np.linalg.det(corners) / 6
    return float(volumes.sum()), volumes @ corners.sum(axis=1) / (4 * volumes.sum())
