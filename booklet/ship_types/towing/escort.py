"""VRS 3.7.4 and 3.11.8.4.4: escort, under a constant lever that trials or a simulation give."""

import math
from dataclasses import dataclass, replace

import numpy as np

from booklet.errors import NotEvaluated
from booklet.hydro.curve import Curve
from booklet.rules.case import Case, shown
from booklet.rules.criterion import Criterion, Requirement, Unattained
from booklet.rules.dynamic import dynamic_heel
from booklet.rules.residual import Heeling, lever_curve
from booklet.rules.weather import GRAVITY
from booklet.ship.types.towing import Escort, EscortResult, TowingPoint
from booklet.ship_types.towing.jerk import HEAD_AT_SEA, Jerk, jerk, limiting_heel
from booklet.ship_types.towing.tow import gear_of, not_escorting, points_of, tow_of

NEAR, FAR = 20.0, 40.0  # the heels at which the two pairs of areas end


@dataclass(frozen=True)
class Balance:
    lever: float = shown("Escort lever", "m", "the greatest up to her escort speed")
    heel: float = shown("Heel under it, θe", "deg")


@dataclass(frozen=True)
class Areas:
    start: float = shown("Both areas begin at", "deg")
    end: float = shown("and end at", "deg")
    righting: float = shown("Area under GZ", "m·rad")
    heeling: float = shown("Area under the escort lever", "m·rad")

    @property
    def ratio(self) -> float:
        return self.righting / self.heeling


@dataclass(frozen=True)
class Jerked:
    jerk: Jerk
    roll: float = shown("Roll θ2r", "deg")
    start: float = shown("Heel from which she is jerked", "deg", "θe − θ2r")
    end: float = shown("Limiting heel", "deg")
    ended_by: str = shown("which is")
    lever: float = shown("Lever of the jerk, lh", "m", "3.7.4.4-2")
    meets: float = shown("GZ meets the sum of both levers at", "deg")
    a: float = shown("Area a", "m·rad")
    b: float = shown("Area b", "m·rad")
    c: float = shown("Area c", "m·rad", "down to the level of GZ where area a begins")

    @property
    def factor(self) -> float:
        return math.sqrt(max(0.0, self.b + self.c) / (self.a + self.c))


def moment_of(result: EscortResult) -> float:
    """In t·m."""
    return result.moment / GRAVITY if result.moment else (result.lever or 0.0) * result.displacement


def lever_at(escort: Escort, speed: float, displacement: float) -> float:
    """The greatest up to this speed. A lighter ship than was tried keeps the moment, and a heavier one the lever."""

    def at(own: float) -> float:
        rows = sorted((one.displacement, moment_of(one)) for one in escort.results if one.speed == own)
        masses, moments = zip(*rows, strict=True)
        return float(np.interp(displacement, masses, moments)) / min(displacement, float(masses[-1]))

    # Nothing is read between two speeds: the next higher one holds.
    last = min(own for own in escort.speeds if own >= speed)
    return max(at(own) for own in escort.speeds if own <= last)


def _escort(case: Case) -> Escort:
    escort = gear_of(case).escort
    if escort is None:
        raise NotEvaluated("Her heeling levers in escort are not known: add `towing.escort`.")
    return escort


def escort_lever(case: Case) -> Curve:
    tow, escort = tow_of(case), _escort(case)
    return lever_curve(tow.lever or lever_at(escort, tow.speed or escort.speeds[-1], case.setting.upright.displacement))


def balance(case: Case) -> Balance:
    lever = escort_lever(case)
    return Balance(lever.at(0), Heeling(case, lever).first_intercept)


def _areas(case: Case, start: float, end: float) -> Areas:
    lever, end = case.working(balance).lever, case.before_flooding(end)
    if end <= start:
        raise Unattained(f"Under the escort lever she heels to {end:.0f}° or more.")
    return Areas(start, end, case.curve.area(start, end), lever * math.radians(end - start))


def near(case: Case) -> Areas:
    return _areas(case, case.working(balance).heel, NEAR)


def far(case: Case) -> Areas:
    return _areas(case, 0.0, FAR)


def to_second_intercept(case: Case) -> Areas:
    return _areas(case, 0.0, Heeling(case, escort_lever(case)).end(FAR))


def _greatest_jerk(case: Case, point: TowingPoint) -> Jerk:
    """The lower her solid G, the harder the jerk; and a table knows only KG0, of which free surfaces may be a part."""
    setting = case.setting
    gg0 = setting.gg0 + tow_of(case).slack / setting.upright.displacement
    lowest = Case(replace(setting, gg0=min(case.kg, gg0)), case.kg, case.curve)
    return max((jerk(one, point, HEAD_AT_SEA) for one in (case, lowest)), key=lambda one: one.lever)


def jerked_at(case: Case, point: TowingPoint) -> Jerked:
    steady, roll, (end, why) = case.working(balance), tow_of(case).roll(case), limiting_heel(case)
    start, windward = steady.heel - roll, (case.setting.opposite or case.setting).flooding_angle
    if steady.heel >= end:
        raise Unattained(f"The escort lever alone heels her past {why}.")
    if windward is not None and -start > windward:
        raise Unattained("The ship floods as she rolls away from the towline.")
    pull, span = _greatest_jerk(case, point), math.radians(end - start)
    line = steady.lever + pull.lever / span
    whole = (line - case.curve.at(start)) * span
    if whole <= 0:
        raise Unattained("The ship does not come back from the roll.")
    crossing = case.curve.heel_under(line)
    meets, residual = end if crossing is None else min(end, crossing), case.curve.less(lever_curve(line).levers)
    a, b = -residual.area(start, meets), residual.area(meets, end)
    return Jerked(pull, roll, start, end, why, pull.lever / span, meets, a, b, whole - a)


def jerked(case: Case) -> Jerked:
    return min((jerked_at(case, one) for one in points_of(case, "escort")), key=lambda one: one.factor)


def failure_moment(escort: Escort) -> float | None:
    """In t·m."""
    return escort.failure_moment and escort.failure_moment / GRAVITY


def heel_after_failure(case: Case) -> float:
    moment = failure_moment(_escort(case))
    if moment is None:
        raise NotEvaluated("The moment after a failure of propulsion is not known: add `towing.escort.failure_moment`.")
    lever = lever_curve(moment / case.setting.upright.displacement)
    # From any list away from the towline she gathers more way.
    start = min(0.0, case.curve.heel_under(0.0) or 0.0)
    return max(case.working(balance).heel, dynamic_heel(case, start, lever))


def _clause(number: str, title: str, unit: str = "", limit_text: str | None = None) -> Requirement:
    return Requirement(f"vrs.{number}", f"VRS {number}", f"Escort: {title}", unit, "≤" if unit else "≥", limit_text)


OF_ALL_TUGS: tuple[Criterion[Case], ...] = (
    Criterion(_clause("3.7.4.2", "ratio of areas, θe to 20°"), lambda c: c.working(near).ratio, 1.25, not_escorting),
    Criterion(_clause("3.7.4.3", "ratio of areas, 0° to 40°"), lambda c: c.working(far).ratio, 1.4, not_escorting),
    Criterion(_clause("3.7.4.4", "towline jerk, K3"), lambda case: case.working(jerked).factor, 1.0, not_escorting),
    Criterion(
        _clause("3.7.4.5", "heel if propulsion fails", "deg", "the first maximum of GZ, and the down-flooding angle"),
        heel_after_failure,
        lambda case: limiting_heel(case)[0],
        not_escorting,
    ),
)
OF_RECENT_SHIPS: tuple[Criterion[Case], ...] = (
    Criterion(_clause("3.11.8.4.4.1", "area A over area B"), lambda c: c.working(near).ratio, 1.25, not_escorting),
    Criterion(
        _clause("3.11.8.4.4.2", "area C over area D"),
        lambda case: case.working(to_second_intercept).ratio,
        1.4,
        not_escorting,
    ),
    Criterion(_clause("3.11.8.4.4.3", "heel θe", "deg"), lambda case: case.working(balance).heel, 15.0, not_escorting),
)
