"""The heel of a berth-connected ship in a gust, against each limit of VRS 4.4.3."""

from booklet.errors import NotEvaluated
from booklet.rules import measures
from booklet.rules.case import Case
from booklet.rules.criterion import Criterion, Requirement
from booklet.rules.vrs.gust import Gust, Wind, gust
from booklet.ship.ship import Ship
from booklet.ship_types.berth_connected.marks import Marks, spec_of
from booklet.ship_types.section_4 import unless_light

GREATEST_HEEL = 10.0


def storm_of(ship: Ship) -> Wind:
    return Wind.in_areas(spec_of(ship).wind_areas)


def in_storm(case: Case) -> Gust:
    return gust(case, storm_of(case.setting.ship))


def _marks(case: Case) -> Marks:
    marks = case.setting.state(Marks)
    if marks is None:
        raise NotEvaluated("Her fender and bilge are not known.")
    return marks


_light = unless_light("ship")


def _no_fender(case: Case) -> str | None:
    return _light(case) or ("She has no fender." if _marks(case).fender == () else None)


def _heel(case: Case) -> float:
    return case.working(in_storm).heel


def _clause(part: str, title: str, limit_text: str | None = None) -> Requirement:
    return Requirement(f"vrs.4.4.3.{part}", "VRS 4.4.1.2, 4.4.3", f"Heel in a gust{title}", "deg", "≤", limit_text)


CRITERIA: tuple[Criterion[Case], ...] = (
    Criterion(_clause("heel", ""), _heel, GREATEST_HEEL, _light),
    Criterion(_clause("deck", ", against the deck", "the deck-edge angle"), _heel, measures.deck_edge_angle, _light),
    Criterion(
        _clause("fender", ", against the fender", "the heel at which its edge immerses"),
        _heel,
        lambda case: _marks(case).fender_angle(case.setting.upright),
        _no_fender,
    ),
    Criterion(
        _clause("bilge", ", against the bilge", "the heel at which its middle comes out"),
        _heel,
        lambda case: _marks(case).bilge_angle(case.setting.upright),
        _light,
    ),
)
