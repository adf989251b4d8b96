"""Dynamic stability and the capsizing moment (VRS Appendix 2). Angles are in degrees, dynamic levers in m·rad."""

import math
from dataclasses import dataclass

import numpy as np

from booklet.errors import NotEvaluated
from booklet.hydro.curve import GREATEST_HEEL, HEELS, STEP, UPRIGHT, Curve
from booklet.rules.case import Case, shown
from booklet.rules.criterion import Unattained


@dataclass(frozen=True)
class Capsizing:
    """On the dynamic curve, the line from `start` that touches it at `heel`, or that ends there."""

    start: float = shown("Heel from which the ship is thrown", "deg")
    heel: float = shown("Heel that she reaches", "deg")
    ended_by: str = shown("which is")
    lever: float = shown("Capsizing lever", "m", "the rise of that line over one radian")


def dynamic_curve(curve: Curve) -> Curve:
    """The area under the curve from upright, to either side."""
    strips = math.radians(STEP) * (curve.levers[1:] + curve.levers[:-1]) / 2
    windward, leeward = -np.cumsum(strips[UPRIGHT - 1 :: -1])[::-1], np.cumsum(strips[UPRIGHT:])
    return Curve(np.concatenate([windward, [0 * curve.levers[UPRIGHT]], leeward]), lacking=curve.lacking)


def capsizing(case: Case, start: float) -> Capsizing:
    """The greatest steady lever that the ship survives when it strikes her at rest at the heel `start`."""
    curve, flooding = case.curve, case.setting.flooding_angle
    if case.floods_to_windward(start):
        raise Unattained("The ship floods as she rolls to windward.")
    curve.at(start)  # a curve that does not reach so far says why
    end = min(case.before_flooding(GREATEST_HEEL), curve.reach)
    heels = np.append(HEELS[(start + STEP < HEELS) & (end > HEELS)], end)
    if end <= start + STEP:
        raise Unattained("The ship floods before the moment strikes her.")
    dynamic = dynamic_curve(curve)
    slopes = (np.interp(heels, HEELS, dynamic.levers) - dynamic.at(start)) / np.radians(heels - start)
    best = int(slopes.argmax())
    if slopes[best] <= 0:
        raise Unattained("The ship does not come back, even with no heeling moment.")
    if best < len(heels) - 1:
        return Capsizing(start, float(heels[best]), "the point of tangency", float(slopes[best]))
    if end != flooding and end < GREATEST_HEEL:
        raise NotEvaluated(f"The GZ curve ends at {end:.0f}°, before a tangent can be drawn to the dynamic curve.")
    return Capsizing(start, end, "the down-flooding angle" if end == flooding else "90°", float(slopes[best]))


def dynamic_heel(case: Case, start: float, lever: Curve) -> float:
    """How far the ship swings when `lever` strikes her at rest at the heel `start`: until its work is taken up."""
    residual = case.curve.less(lever.levers)
    if residual.at(start) >= 0:
        return start
    rows = np.flatnonzero(start < HEELS)
    work = dynamic_curve(residual).levers[rows]
    end = case.before_flooding(GREATEST_HEEL)
    to_first = np.radians(HEELS[rows[:1]] - start) * (residual.at(start) + residual.levers[rows[:1]]) / 2
    taken = rows[to_first + work - work[:1] > 0]
    if len(taken):
        heel = _at_rest(residual, start, float(HEELS[taken[0]]))
        if heel <= end:
            return heel
    elif residual.reach < end:
        raise NotEvaluated(f"The GZ curve ends at {residual.reach:.0f}°, before the ship comes to rest.")
    raise Unattained("The ship floods or capsizes before she comes to rest.")


def _at_rest(residual: Curve, start: float, row: float) -> float:
    """Within the step that ends at `row`. The lever is straight there, so the work is a parabola."""
    low = max(start, row - STEP)
    owed, lever = max(0.0, -math.degrees(residual.area(start, low))), residual.at(low)
    slope = (residual.at(row) - lever) / (row - low)
    root = math.sqrt(max(0.0, lever**2 + 2 * slope * owed))
    return low + (2 * owed / (root + lever) if lever > 0 else (root - lever) / slope)
