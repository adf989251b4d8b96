"""Piecewise cubics. SciPy has them too, but importing them would add an eighth to `booklet check`."""

import math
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
        value, slope, square, cubic = self.terms.take(piece, axis=1)
        return np.asarray(value + slope * run + square * (run * run) + cubic * (run * run * run))

    def within(self, at: Floats) -> Floats:
        """NaN beyond the knots."""
        return np.where(((self.knots[0] <= at) & (at <= self.knots[-1]))[:, None], self(at), math.nan)


def spline(knots: Floats, values: Floats, first_slope: float | None = None) -> Cubics:
    """Through `values` [knot, column]. Its ends are not-a-knot, but for a slope that is given."""
    count, step = len(knots), np.diff(knots)
    secant = np.diff(values, axis=0) / step[:, None]
    system, sums, inner = np.zeros((count, count)), np.empty(values.shape), np.arange(1, count - 1)
    # The curvature is the same on both sides of each inner knot.
    system[inner, inner - 1], system[inner, inner + 1] = step[1:], step[:-1]
    system[inner, inner] = 2 * (step[:-1] + step[1:])
    sums[inner] = 3 * (step[1:, None] * secant[:-1] + step[:-1, None] * secant[1:])
    system[-1, ::-1][:2], sums[-1] = _free_end(step[::-1], secant[::-1])
    if first_slope is not None:
        system[0, 0], sums[0] = 1, first_slope
    elif count == 3:
        system[0, :2], sums[0] = 1, 2 * secant[0]  # a parabola
    else:
        system[0, :2], sums[0] = _free_end(step, secant)
    slopes = np.asarray(np.linalg.solve(system, sums), dtype=np.float64)
    return Cubics.through(knots, values, slopes[:-1], slopes[1:])


def _free_end(step: Floats, secant: Floats) -> tuple[tuple[float, float], Floats]:
    """The equation in the first two slopes that makes the first two pieces one cubic, or a lone piece straight."""
    if len(step) == 1:
        return (1, 0), secant[0]
    both = step[0] + step[1]
    return (step[1], both), ((step[0] + 2 * both) * step[1] * secant[0] + step[0] ** 2 * secant[1]) / both
