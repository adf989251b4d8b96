"""3.9.6: the heel of a small fishing vessel with her boom's safe working load at its greatest outreach."""

from collections.abc import Callable
from dataclasses import dataclass

from booklet.errors import NotEvaluated
from booklet.hydro.curve import Curve, Side
from booklet.hydro.hull import Heeled, Hull, Hydrostatics, heeled_once
from booklet.loading.weights import Mass, total
from booklet.rules import measures
from booklet.rules.case import Case, shown
from booklet.rules.criterion import Criterion, Requirement, Unattained, in_port
from booklet.ship.types.fishing import Boom

GREATEST_HEEL = 10.0


@dataclass(frozen=True, eq=False)
class Lift:
    """The moment in t·m that the load takes from her righting moment, and her deck-edge angle with it."""

    moments: Curve
    heeled: Heeled


@dataclass(frozen=True, eq=False)
class Hauling:
    """`lift` is None where the load is among the condition's weights already."""

    load: float
    lift: Callable[[Hydrostatics, Side], Lift] | None


@dataclass(frozen=True)
class Haul:
    load: float = shown("Load at the boom's head", "t")
    heel: float | None = shown("Heel with it", "deg", "where GZ with the load aboard is nil")
    deck_edge: float | None = shown("Deck-edge angle with it", "deg")


def lifted(hull: Hull, boom: Boom, lpp: float, upright: Hydrostatics, side: Side) -> Lift:
    """Solved with and without the load for one height of G, so that the difference holds for any."""
    x, y, z = boom.head
    ship = Mass(upright.displacement, upright.lcg(upright.draught, lpp), upright.tcb, upright.draught)
    both = total([ship, Mass(boom.safe_working_load, x, -side * abs(y), z)])
    before, after = (heeled_once(hull, one.mass, one.centre) for one in (ship, both))
    moments = ship.mass * before.curve.levers - both.mass * after.curve.levers
    return Lift(Curve(moments, lacking=after.curve.lacking).towards(side), after)


def haul(case: Case) -> Haul:
    setting, hauling = case.setting, case.setting.state(Hauling)
    if hauling is None:
        raise NotEvaluated("It is not known whether she hauls with a boom: add `fishing`, with any `boom`.")
    if hauling.lift is None:
        setting.need("deck_edge_angle")
        return Haul(hauling.load, measures.balanced(case, 0.0), setting.deck_edge_angle)
    lift = hauling.lift(setting.upright, setting.side)
    if reason := lift.heeled.lacks.get("deck_edge_angle"):
        raise NotEvaluated(reason)
    laden = Case(setting, case.kg, case.curve.less(lift.moments.levers / setting.upright.displacement))
    return Haul(hauling.load, measures.balanced(laden, 0.0), lift.heeled.deck_edge.get(setting.side))


def _heel(case: Case) -> float:
    heel = case.working(haul).heel
    if heel is None:
        raise Unattained("With the load she floods or capsizes before she finds a balance.")
    return max(heel, 0.0)  # a heel the other way is the other side's to judge


def _limit(case: Case) -> float:
    deck_edge = case.working(haul).deck_edge
    return GREATEST_HEEL if deck_edge is None else min(GREATEST_HEEL, deck_edge)


HAULING = Criterion(
    Requirement("vrs.3.9.6", "VRS 3.9.6", "Heel in hauling with the boom", "deg", "≤", "10°, and the deck-edge angle"),
    _heel,
    _limit,
    in_port,
)
