"""Thickens a closed mesh."""

import numpy as np

from booklet.geometry.cache import cached
from booklet.geometry.mesh import Floats, Mesh


def thickened(mesh: Mesh, thickness: float) -> Mesh:
    """Move each vertex so that the faces around it move out by `thickness`, in the least-squares sense.

    That is exact at the corners of a box, where moving along a mean normal would fall short.
    """
    return _moved(mesh, thickness) if thickness else mesh


@cached
def _moved(mesh: Mesh, thickness: float) -> Mesh:
    areas = np.linalg.norm(mesh.normals, axis=1)
    normals = mesh.normals / np.maximum(areas, 1e-30)[:, None]
    weights = np.sqrt(areas)  # slivers have unreliable normals; large faces must not drown small ones
    weighted = weights[:, None] * normals
    matrices = _round_vertices(mesh, (weighted[:, :, None] * normals[:, None, :]).reshape(-1, 9)).reshape(-1, 3, 3)
    targets = _round_vertices(mesh, weighted)
    moves = (np.linalg.pinv(matrices, rcond=1e-2, hermitian=True) @ targets[:, :, None])[:, :, 0]
    # A knife edge would shoot far out.
    moves /= np.maximum(1.0, np.linalg.norm(moves, axis=1) / 3)[:, None]
    return Mesh(mesh.vertices + thickness * moves, mesh.faces)


def _round_vertices(mesh: Mesh, values: Floats) -> Floats:
    """`values` [face, column] summed over the faces at each vertex."""
    corners, count = mesh.faces.ravel(), len(mesh.vertices)
    return np.column_stack([np.bincount(corners, np.repeat(column, 3), count) for column in values.T])
