"""The part of a plane figure that lies to one side of a line."""

import numpy as np
from shapely.geometry.base import BaseGeometry

from booklet.geometry.compiling import brief
from booklet.geometry.mesh import Floats
from booklet.geometry.outlines import oriented_rings


def edges(figure: BaseGeometry) -> Floats:
    """Each as x0, y0, x1, y1, with the figure to its left."""
    return np.vstack([np.empty((0, 4)), *(np.hstack([ring[:-1], ring[1:]]) for ring in oriented_rings(figure))])


@brief
def moments(edges: Floats, level: float, slope: float, side: float) -> tuple[float, float, float]:
    """The area, and its moments in x and y, above (`side` 1) or below (−1) the line y = level + slope·x.

    Triangles are taken to an apex on the line, so the cut needs no edge of its own.
    """
    area = moment_x = moment_y = 0.0
    for row in range(len(edges)):
        x0, y0, x1, y1 = edges[row, 0], edges[row, 1] - level, edges[row, 2], edges[row, 3] - level
        h0, h1 = side * (y0 - slope * x0), side * (y1 - slope * x1)
        if h0 <= 0 and h1 <= 0:
            continue
        if h0 < 0 or h1 < 0:
            x, y = x0 + (x1 - x0) * h0 / (h0 - h1), y0 + (y1 - y0) * h0 / (h0 - h1)
            x0, y0, x1, y1 = (x, y, x1, y1) if h0 < 0 else (x0, y0, x, y)
        piece = (x0 * y1 - x1 * y0) / 2
        area += piece
        moment_x += piece * (x0 + x1) / 3
        moment_y += piece * (level + (y0 + y1) / 3)
    return area, moment_x, moment_y
