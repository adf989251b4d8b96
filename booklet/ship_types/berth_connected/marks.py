"""The fender and the bilge of a berth-connected ship, and the heels at which they meet the water."""

import math
from collections.abc import Sequence

import numpy as np
from scipy.optimize import brentq

from booklet.errors import NotEvaluated
from booklet.geometry import outlines
from booklet.geometry.mesh import Point
from booklet.hydro.hull import Hull, Hydrostatics
from booklet.ship.ship import Ship
from booklet.ship.types.berth_connected import BerthSpec
from booklet.ship_types.section_4 import middle_of_bilge

FARTHEST = 30.0  # degrees: an angle beyond this is of no account, and is given as this


def spec_of(ship: Ship) -> BerthSpec:
    return ship.description.berth_connected or BerthSpec()


def bilge_of(ship: Ship) -> Point | None:
    """Its middle: as given, or else on the midship section."""
    if (given := spec_of(ship).bilge) or ship.hull_form is None:
        return given
    x = ship.dimensions.lpp / 2
    return x, *middle_of_bilge(outlines.section(ship.hull_form.hull, "x", x).reshape(-1, 2), 1e-6)


class Marks:
    """The heels at which her fender dips and her bilge comes out, free to sink and trim, to the worse side."""

    def __init__(self, ship: Ship, hull: Hull) -> None:
        self._ship, self._hull = ship, hull
        self.fender, self.bilge = spec_of(ship).fender, bilge_of(ship)
        self._found: dict[tuple[float, float, int], float] = {}

    def fender_angle(self, upright: Hydrostatics) -> float:
        if self.fender is None:
            raise NotEvaluated("Her fender is not known: add `berth_connected.fender`, as [] if she has none.")
        return self._crossing(upright, self.fender, 1)

    def bilge_angle(self, upright: Hydrostatics) -> float:
        if self.bilge is None:
            raise NotEvaluated("Tables do not show her bilge: add `berth_connected.bilge`.")
        return self._crossing(upright, [self.bilge], -1)

    def _crossing(self, upright: Hydrostatics, points: Sequence[Point], way: int) -> float:
        """`way` is 1 for points that go under on the low side, and −1 for those that come out on the high one."""
        ship, gravity = self._ship, (upright.lcb, upright.tcb, upright.kb)

        def clearance(heel: float) -> float:
            sides = (-heel, heel) if ship.hull_form else ()
            waters = [self._hull.floated(upright.displacement, gravity, side) for side in sides] or [upright]
            slope, keel = math.tan(math.radians(heel)), ship.hull.keel_thickness
            return min(
                way * (z + keel - water.draught_at(x, ship.dimensions.lpp)) - abs(y) * slope
                for water in waters
                for x, y, z in points
            )

        key = upright.draught, upright.trim, way
        if key not in self._found:
            first = next((heel for heel in np.arange(0, FARTHEST + 1, 5).tolist() if clearance(heel) <= 0), None)
            self._found[key] = FARTHEST if first is None else first and brentq(clearance, first - 5, first, xtol=1e-4)
        return self._found[key]
