"""Piecewise cubics. SciPy has them too, but importing them would add an eighth to `booklet check`."""

from dataclasses import dataclass

import numpy as np

from booklet.geometry.mesh import Floats


@dataclass(frozen=True, eq=False)
class Cubics:
    """`terms` are [power, piece, column], about each piece's first knot. The end pieces run on beyond the knots."""

    knots: Floats
    terms: Floats

    @classmethod
    def through(cls, knots: Floats, values: Floats, leaving: Floats, arriving: Floats) -> "Cubics":
        """`values` are [knot, column]. Each piece leaves its first knot, and arrives at its last, at these slopes."""
        step = np.diff(knots)[:, None]
        secant = np.diff(values, axis=0) / step
        cubic = (leaving + arriving - 2 * secant) / step**2
        square = (3 * secant - 2 * leaving - arriving) / step
        return cls(knots, np.array([values[:-1], leaving, square, cubic]))

    def __call__(self, at: Floats) -> Floats:
        piece = np.searchsorted(self.knots[1:-1], at, side="right")
        run = (at - self.knots[piece])[:, None]
        value, slope, square, cubic = self.terms[:, piece]
        return np.asarray(value + slope * run + square * (run * run) + cubic * (run * run * run))


def spline(values: Floats) -> Cubics:
    """The not-a-knot spline through `values` [knot, column] at 0, 1, 2 and so on."""
    count = len(values)
    if count < 4:
        slopes = np.gradient(values, axis=0, edge_order=2 if count == 3 else 1)
    else:
        rise = np.diff(values, axis=0)
        system = np.eye(count, k=-1) + 4 * np.eye(count) + np.eye(count, k=1)
        system[0, :2], system[-1, -2:] = (1, 2), (2, 1)
        sums = [(5 * rise[0] + rise[1]) / 2, 3 * (rise[:-1] + rise[1:]), (rise[-2] + 5 * rise[-1]) / 2]
        slopes = np.linalg.solve(system, np.vstack(sums))
    return Cubics.through(np.arange(count, dtype=np.float64), values, slopes[:-1], slopes[1:])
