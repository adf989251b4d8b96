"""From a geometry file's own coordinates to the ship's."""

from dataclasses import dataclass

import numpy as np

from booklet.errors import Fault
from booklet.geometry.mesh import Floats, Mesh
from booklet.ship.shapes import Source

METRES = {"m": 1.0, "mm": 0.001, "ft": 0.3048}


@dataclass(frozen=True, eq=False)
class Surface:
    """A file's triangles in the ship's axes, not yet mended, and what else the file says of them."""

    mesh: Mesh
    unit: float  # of the file, in metres
    notes: tuple[str, ...] = ()
    permeability: float = 1.0
    is_plated: bool = False
    choices: tuple[str, ...] = ()  # the file's parts, where it has several and none was named
    doubts: tuple[Fault, ...] = ()  # to warn of, unless the surface is refused


def placed(points: Floats, spec: Source, unit: float | None = None) -> Floats:
    """The file's axes are taken as right-handed, so reversing x or z alone also reverses y."""
    x, z = (1 if spec.axes.x == "forward" else -1), (1 if spec.axes.z == "up" else -1)
    return np.asarray((points - spec.origin) * (x, x * z, z) * (unit or METRES[spec.units]) * spec.scale + 0.0)
