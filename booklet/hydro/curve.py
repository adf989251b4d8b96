"""Levers against heel. Angles are in degrees, areas in m·rad."""

import math
from dataclasses import dataclass, field
from enum import IntEnum
from functools import cache, lru_cache

import numpy as np

from booklet.errors import NotEvaluated
from booklet.geometry.cubics import spline
from booklet.geometry.mesh import Floats
from booklet.hydro import curve_kernel

GREATEST_HEEL, STEP, UPRIGHT = curve_kernel.GREATEST_HEEL, curve_kernel.STEP, curve_kernel.UPRIGHT
# Equilibrium is solved at each whole degree; a cubic spline fills in to STEP, which is then read linearly.
SOLVED = np.arange(GREATEST_HEEL + 1.0)
HEELS = np.arange(-GREATEST_HEEL, GREATEST_HEEL + STEP / 2, STEP)
SINES, COSINES = np.sin(np.radians(HEELS)), np.cos(np.radians(HEELS))


class Side(IntEnum):
    STARBOARD = 1
    PORT = -1

    def __str__(self) -> str:
        return self.name.lower()


def refined(values: Floats) -> Floats:
    """From SOLVED to the heels of HEELS from upright on. All is NaN from the first value that is."""
    count = int(np.argmax(np.append(np.isnan(values), True)))
    if count < 2:
        return np.full(UPRIGHT + 1, math.nan)
    return np.asarray(np.einsum("hs,s->h", _spline(count), values[:count]))


@cache
def _spline(count: int) -> Floats:
    """A spline is linear in its values, so one matrix serves every curve of this length."""
    return spline(SOLVED[:count], np.eye(count)).within(HEELS[UPRIGHT:])


def joined(starboard: Floats, port: Floats) -> Floats:
    """One array over HEELS, from two that each count heel and lever towards their own side."""
    return np.concatenate([-port[:0:-1], starboard])


@dataclass(frozen=True, eq=False)
class Curve:
    """`levers` stand at HEELS, and are NaN beyond the reach of the data. `lacking` says why there are none."""

    levers: Floats
    lacking: str | None = field(default=None, kw_only=True)

    @classmethod
    def unknown(cls, reason: str) -> "Curve":
        return cls(np.full(len(HEELS), math.nan), lacking=reason)

    def less(self, levers: Floats) -> "Curve":
        return Curve(self.levers - levers, lacking=self.lacking)

    def towards(self, side: Side) -> "Curve":
        """A curve to starboard, counted towards `side`."""
        return self if side is Side.STARBOARD else Curve(-self.levers[::-1], lacking=self.lacking)

    @lru_cache(maxsize=256)  # noqa: B019
    def raised(self, rise: float) -> "Curve":
        """Kept, because the searches of all operating cases try the same heights of G."""
        levers = np.empty(len(HEELS))
        curve_kernel.less(self.levers, rise, SINES, levers)
        return Curve(levers, lacking=self.lacking)

    @property
    def reach(self) -> float:
        last = curve_kernel.last_known(self.levers)
        return (last - UPRIGHT) * STEP if last >= 0 else -STEP

    def at(self, heel: float) -> float:
        lever = curve_kernel.at(self.levers, heel)
        if math.isnan(lever):
            raise self._beyond(heel)
        return lever

    def area(self, start: float, end: float) -> float:
        if end <= start:
            return 0.0
        area = curve_kernel.area(self.levers, start, end)
        if math.isnan(area):
            raise self._beyond(start, end)
        return area

    def peak(self, start: float, end: float) -> tuple[float, float]:
        """The heel and the lever where the curve is highest between two heels."""
        heel, lever = curve_kernel.peak(self.levers, float(start), float(end))
        if math.isnan(lever):
            raise self._beyond(start, end)
        return heel, lever

    def heel_under(self, lever: float) -> float | None:
        """The stable heel that the ship takes from upright under a steady lever; None if she capsizes."""
        excess, heel = curve_kernel.rises_to(self.levers, lever)
        if math.isnan(excess):
            raise self._beyond(0)
        if abs(excess) < 1e-7 and self.at(STEP) >= lever:
            return 0.0
        if excess < 1e-7:
            return None if math.isnan(heel) else heel
        opposite = self.towards(Side.PORT).heel_under(-lever)
        return None if opposite is None else -opposite

    def falls_to(self, lever: float, after: float) -> float | None:
        """The first heel beyond `after` at which the curve drops below `lever`."""
        known, heel = curve_kernel.falls_to(self.levers, lever, after)
        if math.isnan(known):
            raise self._beyond(after)
        return None if math.isnan(heel) else heel

    def _beyond(self, *heels: float) -> NotEvaluated:
        unknown = (heel for heel in heels if math.isnan(curve_kernel.at(self.levers, heel)))
        return NotEvaluated(self.lacking or f"The GZ curve does not reach {next(unknown, heels[-1]):.1f}°.")
