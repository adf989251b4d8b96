"""GM from the readings: the mean of the moves with its probable error (VRS 1.5.11), and the fitted line."""

import math
import statistics
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
import scipy

from booklet.errors import Place
from booklet.geometry.mesh import Floats
from booklet.lightship.moves import Reading

FACTORS = {8: 5.4, 9: 5.0, 10: 4.8, 11: 4.6, 12: 4.5, 13: 4.3, 14: 4.2, 15: 4.1, 16: 4.0}  # Table 1.5.11
LEAST_TABLED = min(FACTORS)
FEWEST = 4  # Student's t for fewer, up to 637, would take more than the whole GM
UNPRINTED = 0.0005  # m: a GM this near its limit is no outlier, however well the others agree
# Shares of the range of the tangents, or of the moments.
LEAST_WILD = 0.005
MOST_SCATTER = 0.2
LEAST_MOVE = 0.02
_SIGNS = "`shift` is each move's own, deflections are from the first zero, and both are positive to port."


@dataclass(frozen=True)
class Measurement:
    """From one reading to the next that is kept. Reading 0 is the first zero, and reading i follows move i."""

    start: int
    end: int
    moment: float
    tangent: float
    gm: float


@dataclass(frozen=True)
class Line:
    """Each reading has an intercept, since those after an excluded move lie on a parallel line."""

    slope: float
    intercepts: tuple[float, ...]
    residuals: tuple[float, ...]


@dataclass(frozen=True)
class Series:
    """At most one is left out: a `wild` reading, or an `outlier` among the measurements."""

    kept: tuple[Measurement, ...]
    wild: int | None
    outlier: Measurement | None
    line: Line

    @property
    def mean(self) -> float:
        return statistics.fmean(one.gm for one in self.kept)

    @property
    def deviation(self) -> float | None:
        return statistics.stdev(one.gm for one in self.kept) if len(self.kept) > 1 else None

    @property
    def farthest(self) -> float:
        return max(abs(one.gm - self.mean) for one in self.kept)

    @property
    def is_below_table(self) -> bool:
        return len(self.kept) < LEAST_TABLED

    @property
    def understates_error(self) -> bool:
        return len(self.kept) < FEWEST

    @property
    def factor(self) -> float:
        count = len(self.kept)
        return _student(max(count, FEWEST) - 1) if self.is_below_table else FACTORS[min(count, 16)]

    @property
    def probable_error(self) -> float | None:
        return None if self.deviation is None else self.factor * self.deviation / math.sqrt(len(self.kept))


def series_of(readings: Sequence[Reading], displacement: float, place: Place) -> Series:
    moments, tangents = np.array([(one.moment, one.tangent) for one in readings]).T
    if np.ptp(moments) < 1e-6:
        raise place.error("No move has a moment.", "Give each move's `mass` and `shift`.")
    wild = _wild(moments, tangents)
    kept = [index for index in range(len(readings)) if index != wild]
    found = _measurements(moments, tangents, kept, displacement, place)
    outlier = _outlier(found) if wild is None else None
    line = _line(moments, tangents, kept, outlier)
    off = np.abs(line.residuals)[kept]
    if line.slope <= 0 or off.max() > MOST_SCATTER * np.ptp(tangents[kept]):
        cause = "The heels are not in proportion to the moments; this move is the farthest off."
        raise place.at(max(0, kept[int(off.argmax())] - 1)).error(cause, _SIGNS)
    return Series(tuple(one for one in found if one is not outlier), wild, outlier, line)


def offsets(count: int, outlier: Measurement | None) -> Floats:
    """The columns of a fit that stand for the zero, and for its shift by an excluded move."""
    after = [np.arange(count) >= outlier.end] if outlier else []
    return np.column_stack([np.ones(count), *after])


def _student(freedom: int) -> float:
    """Two-sided at 99.9 %, which is what Table 1.5.11 lists."""
    return float(scipy.special.stdtrit(freedom, 0.9995))


def _wild(moments: Floats, tangents: Floats) -> int | None:
    """A reading far off the line through all others.

    It spoils the moves to it and from it alike, and two such errors hide each other from 1.5.11.1.
    """
    freedom, found = len(moments) - 3, []
    for index in range(len(moments) if freedom >= 2 else 0):
        x, y = np.delete(moments, index), np.delete(tangents, index)
        if np.ptp(x) < LEAST_MOVE * np.ptp(moments):
            continue
        slope, intercept = np.polyfit(x, y, 1)
        spread = math.sqrt(((y - intercept - slope * x) ** 2).sum() / freedom)
        reach = math.sqrt(1 + 1 / len(x) + (moments[index] - x.mean()) ** 2 / (len(x) * x.var()))
        off = abs(tangents[index] - intercept - slope * moments[index])
        if off > max(_student(freedom) * spread * reach, LEAST_WILD * np.ptp(y)):
            found.append((spread, index))
    return min(found)[1] if found else None


def _measurements(
    moments: Floats, tangents: Floats, kept: Sequence[int], displacement: float, place: Place
) -> list[Measurement]:
    """A step with next to no moment, such as a second reading of the zero, measures nothing."""
    found, least = [], LEAST_MOVE * abs(np.diff(moments[kept])).max()
    for start, end in pairwise(kept):
        moment, tangent = float(moments[end] - moments[start]), float(tangents[end] - tangents[start])
        if abs(moment) < least:
            continue
        if tangent * math.copysign(1, moment) < 1e-9:
            raise place.at(end - 1).error("The ship does not heel towards the weight in this move.", _SIGNS)
        found.append(Measurement(start, end, moment, tangent, moment / (displacement * tangent)))
    return found


def _outlier(found: Sequence[Measurement]) -> Measurement | None:
    if len(found) < 2:
        return None
    heights = [one.gm for one in found]
    mean = statistics.fmean(heights)
    farthest = max(found, key=lambda one: abs(one.gm - mean))
    return farthest if abs(farthest.gm - mean) > 2 * statistics.stdev(heights) + UNPRINTED else None


def _line(moments: Floats, tangents: Floats, kept: Sequence[int], outlier: Measurement | None) -> Line:
    """Tangent on moment, since the error is in the tangent. The first zero is a reading like the others."""
    zeros = offsets(len(moments), outlier)
    fit = np.linalg.lstsq(np.column_stack([moments, zeros])[kept], tangents[kept])[0]
    intercepts = zeros @ fit[1:]
    return Line(float(fit[0]), tuple(intercepts.tolist()), tuple((tangents - intercepts - fit[0] * moments).tolist()))
