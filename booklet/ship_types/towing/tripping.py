"""VRS 3.11.8.2 and 3.11.8.4.2-.3: tripping by her own thrust, and by a tow that drags her sideways."""

import math
from dataclasses import dataclass

import numpy as np

from booklet.errors import NotEvaluated
from booklet.hydro.curve import HEELS, Curve, Side
from booklet.hydro.hull import Hydrostatics
from booklet.rules import measures
from booklet.rules.case import Case, shown
from booklet.rules.criterion import Criterion, Requirement, Unattained
from booklet.rules.residual import Heeling, lever_curve
from booklet.rules.weather import GRAVITY
from booklet.ship.ship import Ship
from booklet.ship.types.towing import TowingPoint
from booklet.ship_types.towing.tow import TOWAGE, not_towing, points_of, tow_of

DRIFT = 2.57  # m/s
_OVER_THE_DRIVES = {("azimuth_stern", "stern"), ("tractor", "bow")}


@dataclass(frozen=True)
class Thrust:
    pull: float = shown("Bollard pull", "kN")
    coefficient: float = shown("C_T")
    distance: float = shown("Distance l from the propulsion units", "m")
    height: float = shown("Height h over them", "m")

    @property
    def force(self) -> float:
        """In tonnes."""
        return self.pull * self.coefficient / GRAVITY

    def curve(self, r: float, displacement: float = 1.0) -> Curve:
        """The heeling lever; without `displacement`, the moment in t·m."""
        share = self.force / displacement
        return lever_curve(share * self.height, 1, -share * r)


@dataclass(frozen=True)
class SelfTripping:
    thrust: Thrust
    point: str = shown("Towing point")
    upright_lever: float = shown("Self-tripping lever, upright", "m")
    heel: float = shown("First intercept", "deg")
    end: float = shown("Area A ends at", "deg")
    ended_by: str = shown("which is")
    reserve: float = shown("Area A", "m·rad", "between GZ and the lever, from the first intercept")
    heeling: float = shown("Area B", "m·rad", "between the lever and GZ, from upright to the first intercept")


@dataclass(frozen=True)
class TowTripping:
    point: str = shown("Towing point")
    area: float = shown("Lateral area under water Ap", "m²")
    traction: float = shown("C1")
    deck_angle: float = shown("θD", "deg", "arctan(2f/B)")
    upright_lever: float = shown("Tow-tripping lever, upright", "m")
    heel: float = shown("First intercept", "deg")


def offset(point: TowingPoint, side: Side | None = None) -> float:
    """r, which is positive where the point lies on the side of the pull. Without `side`, to the worse one."""
    y = point.at[1]
    return abs(y) if point.both_sides else -abs(y) if side is None else -side * y


def _offset(case: Case, point: TowingPoint) -> float:
    return offset(point, case.setting.side if case.setting.opposite else None)


def thrust(ship: Ship, point: TowingPoint) -> Thrust:
    gear = ship.description.towing
    pull = point.bollard_pull or (gear.bollard_pull if gear else None)
    units = point.propulsion or (gear.propulsion if gear else None)
    if pull is None or units is None:
        lacking = [f"`towing.{key}`" for key, given in (("bollard_pull", pull), ("propulsion", units)) if not given]
        raise NotEvaluated(f"Her thrust is not known: add {' and '.join(lacking)}.")
    distance = abs(point.at[0] - units.x)
    least = 0.7 if (units.kind, point.over) in _OVER_THE_DRIVES else 0.5
    azimuth = max(least, 0.9 / (1 + distance / ship.dimensions.rule_length))
    coefficient = units.thrust_coefficient or (0.5 if units.kind == "conventional" else azimuth)
    return Thrust(pull.kilonewtons, coefficient, distance, point.at[2] - units.z)


def self_lever(case: Case, point: TowingPoint) -> Curve:
    return thrust(case.setting.ship, point).curve(_offset(case, point), case.setting.upright.displacement)


def traction(ship: Ship, point: TowingPoint) -> float:
    return min(1.0, max(0.1, 2.8 * (point.at[0] / ship.dimensions.lpp - 0.1)))


def deck_angle(ship: Ship, upright: Hydrostatics) -> float:
    freeboard = ship.dimensions.depth - upright.moulded_draught
    if freeboard <= 0:
        raise Unattained("She has no freeboard.")
    return math.degrees(math.atan(2 * freeboard / ship.dimensions.breadth))


def dragged(ship: Ship, upright: Hydrostatics, area: float, point: TowingPoint, r: float) -> Curve:
    draught, share = upright.moulded_draught, abs(HEELS) / deck_angle(ship, upright)
    c2, c3 = np.maximum(1.0, share / 3 + 0.5), np.clip(0.26 * share + 0.3, 0.5, 0.83)
    force = traction(ship, point) * ship.description.water_density * DRIFT**2 * area / (2 * GRAVITY)
    arms = lever_curve(point.at[2] - draught, 1, -r).levers + c3 * draught
    return Curve(force * c2 * arms / upright.displacement)


def tow_lever(case: Case, point: TowingPoint) -> Curve:
    ship, upright = case.setting.ship, case.setting.upright
    return dragged(ship, upright, tow_of(case).lateral_area(upright), point, _offset(case, point))


def self_at(case: Case, point: TowingPoint) -> SelfTripping:
    heeling, last = Heeling(case, self_lever(case, point)), case.curve.reach
    heel, end, reserve = heeling.first_intercept, heeling.end(last), heeling.reserve(last)
    spent = 0.0 - heeling.residual_area(0, heel)
    cut_short = end == last < case.before_flooding(90)
    # What a short curve shows is enough to pass on, and not enough to fail on.
    if cut_short and reserve < spent:
        raise NotEvaluated(f"The GZ curve ends at {last:.0f}°, before its second intercept with the towing lever.")
    why, own = "the end of the curve" if cut_short else heeling.why_it_ends(last), thrust(case.setting.ship, point)
    return SelfTripping(own, point.name, heeling.lever.at(0), heel, end, why, reserve, spent)


def tow_at(case: Case, point: TowingPoint) -> TowTripping:
    ship, upright, lever = case.setting.ship, case.setting.upright, tow_lever(case, point)
    area, heel = tow_of(case).lateral_area(upright), Heeling(case, lever).first_intercept
    return TowTripping(point.name, area, traction(ship, point), deck_angle(ship, upright), lever.at(0), heel)


def by_thrust(case: Case) -> SelfTripping:
    return min((self_at(case, one) for one in points_of(case, *TOWAGE)), key=lambda one: one.reserve - one.heeling)


def by_tow(case: Case) -> TowTripping:
    return max((tow_at(case, one) for one in points_of(case, *TOWAGE)), key=lambda one: one.heel)


def _flooding_angle(case: Case) -> float:
    points_of(case, *TOWAGE)  # that lack is the first to be told
    return measures.flooding_angle(case)


SELF_TRIPPING: Criterion[Case] = Criterion(
    Requirement("vrs.3.11.8.4.2", "VRS 3.11.8.4.2", "Self-tripping: area A", "m·rad", "≥", "area B"),
    lambda case: case.working(by_thrust).reserve,
    lambda case: case.working(by_thrust).heeling,
    not_towing,
)
TOW_TRIPPING: Criterion[Case] = Criterion(
    Requirement("vrs.3.11.8.4.3", "VRS 3.11.8.4.3", "Tow-tripping: heel", "deg", "≤", "the down-flooding angle"),
    lambda case: case.working(by_tow).heel,
    _flooding_angle,
    not_towing,
)
