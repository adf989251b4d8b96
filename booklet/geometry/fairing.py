"""A fair curve through offsets that keeps straight runs straight and corners sharp."""

from collections.abc import Collection

import numpy as np

from booklet.geometry.cubics import Cubics
from booklet.geometry.mesh import Floats

ALWAYS_A_CORNER = 50.0  # degrees of turn at one point
LONE_CORNER = 12.0  # a smaller turn is a corner where the curve is nearly straight on both sides
IN_LINE = 2e-4  # m


def turns(points: Floats) -> Floats:
    """The change of direction at each point of a plane polyline, in degrees; 0 at its ends."""
    run = np.diff(points, axis=0)
    change = np.diff(np.degrees(np.arctan2(run[:, 1], run[:, 0])))
    return np.concatenate([[0.0], abs((change + 180) % 360 - 180), [0.0]])


def corners(points: Floats) -> set[int]:
    turn = turns(points)
    around = np.maximum(np.roll(turn, 1), np.roll(turn, -1))
    return set(np.flatnonzero((turn >= ALWAYS_A_CORNER) | ((turn >= LONE_CORNER) & (turn > 5 * around))).tolist())


def straight_chords(points: Floats) -> np.typing.NDArray[np.bool_]:
    """Chords that lie along an axis, or in line with a neighbour."""
    run = np.diff(points, axis=0)
    straight = abs(run).min(axis=1) < 1e-6
    span = np.maximum(np.linalg.norm(points[2:] - points[:-2], axis=1), 1e-12)
    off_line = abs(run[:-1, 0] * run[1:, 1] - run[:-1, 1] * run[1:, 0]) / span
    in_line = off_line < IN_LINE
    return np.asarray(straight | np.append(in_line, False) | np.append(False, in_line))


def breaks(points: Floats, knuckles: Collection[int] = ()) -> list[int]:
    """The points at which one fair run ends and the next begins."""
    straight = np.flatnonzero(straight_chords(points)).tolist()
    return sorted({0, len(points) - 1, *knuckles, *corners(points), *straight, *(i + 1 for i in straight)})


def fair(knots: Floats, values: Floats, run_ends: list[int]) -> Cubics:
    """Cubic pieces with the slopes of local parabolas, limited so that none overshoots its two offsets."""
    step = np.diff(knots)[:, None]
    secant = np.diff(values, axis=0) / step
    leaving, arriving = secant.copy(), secant.copy()
    within = np.ones(len(knots), dtype=bool)
    within[run_ends] = False
    after = np.flatnonzero(within)
    before = after - 1
    bend = (secant[after] - secant[before]) / (step[before] + step[after])
    # The parabola through a run's first or last three points gives its end, and any other point has its own.
    leaving[before], arriving[after] = secant[before] - bend * step[before], secant[after] + bend * step[after]
    leaving[after] = arriving[before] = secant[before] + bend * step[before]
    low, high = np.minimum(0, 3 * secant), np.maximum(0, 3 * secant)
    return Cubics.through(knots, values, leaving.clip(low, high), arriving.clip(low, high))
