"""The criteria for a pontoon, and the limits within which they may be used."""

import math
from dataclasses import dataclass
from functools import partial

import numpy as np

from booklet.errors import NotEvaluated
from booklet.hydro.hull import Hydrostatics
from booklet.rules import measures
from booklet.rules.case import Case, shown
from booklet.rules.criterion import ROUNDING, Criterion, Requirement, Unattained, never
from booklet.rules.roll import Table
from booklet.rules.weather import wind_lever
from booklet.ship.ship import Ship
from booklet.ship_types.section_4 import unless_light

PRESSURE = 540.0  # Pa
LOW_DECK = 3.0  # degrees of deck-edge angle
LEAST_RANGE = Table((100, 150), (20.0, 15.0))


@dataclass(frozen=True)
class Fullness:
    """Her block coefficient at the summer draught."""

    cb: float


@dataclass(frozen=True)
class SteadyWind:
    area: float = shown("Windage area A", "m²")
    arm: float = shown("Its lever z", "m")
    lever: float = shown("Heeling lever", "m", "540·A·z/(9810·Δ)")


def _steady_wind(case: Case, *, to_half_draught: bool) -> SteadyWind:
    upright, windage = case.setting.upright, case.setting.windage
    if windage is None:
        raise NotEvaluated(case.setting.lacks["windage"])
    arm = windage.height - upright.moulded_draught / 2 if to_half_draught else windage.lever
    return SteadyWind(windage.area, arm, wind_lever(PRESSURE, windage.area, arm, upright.displacement))


vrs_wind, is_code_wind = partial(_steady_wind, to_half_draught=False), partial(_steady_wind, to_half_draught=True)


def _heel(wind: partial[SteadyWind], case: Case) -> float:
    """A low deck edge bends GZ between the heels that are solved or tabled, where it can then read too high."""
    lever, deck = case.working(wind).lever, case.setting.deck_edge_angle
    heel = measures.heel_by(lambda _: lever)(case)
    if deck is None or deck >= LOW_DECK or case.gm <= 0:
        return heel
    return max(heel, math.degrees(math.atan((lever - case.curve.at(0)) / case.gm)))


def half_freeboard_angle(ship: Ship, upright: Hydrostatics) -> float:
    """The waterline turns about the centreline. A bilge that comes out lifts her, which this leaves aside."""
    size = ship.dimensions
    corners = np.array([(x, size.breadth / 2, size.depth) for x in (0, size.lpp)])
    x, y, z = (ship.hull_form.deck_edge if ship.hull_form else corners).T
    freeboards = z + ship.hull.keel_thickness - upright.draught_aft + upright.trim * x / size.lpp
    return max(0.0, float(np.degrees(np.arctan2(freeboards / 2, abs(y))).min()))


def departures(ship: Ship) -> list[str]:
    """What her input shows that an unmanned deck pontoon does not have."""
    given = ship.description
    lived_in = any(room.use == "accommodation" for room in given.compartments)
    signs = {
        "is manned": (given.pontoon and given.pontoon.manned) or lived_in or given.passengers,
        "has a main engine": given.ship and given.ship.engine_power,
        "has cargo space under deck": given.holds or any(tank.contents == "cargo" for tank in given.tanks),
        "has a hatchway": any(one.kind == "hatch" for one in given.closures),
    }
    return [words for words, found in signs.items() if found]


def _departures(case: Case) -> float:
    if found := departures(case.setting.ship):
        raise Unattained(f"She {' and '.join(found)}, so these criteria do not hold for her.")
    return 0.0


def _ratio(case: Case) -> float:
    size = case.setting.ship.dimensions
    return size.breadth / size.depth


def _ratio_over(case: Case) -> float:
    if abs(_ratio(case) - 3) <= ROUNDING:
        raise Unattained("B/D is 3, and must be more.")
    return _ratio(case)


def _cb(case: Case) -> float:
    fullness = case.setting.state(Fullness)
    return fullness.cb if fullness else case.setting.upright.cb


def _area(case: Case) -> float:
    return case.curve.area(0, measures.heel_of_peak(case))


def _least_range(case: Case) -> float:
    return LEAST_RANGE(case.setting.ship.dimensions.rule_length)


_light = unless_light("ship")


def _scope(key: str, clause: str, ratio: measures.Measure) -> tuple[Criterion[Case], ...]:
    kind = Requirement(f"{key}.kind", clause, "Departures from an unmanned deck pontoon", "", "≤")
    return (
        Criterion(Requirement(f"{key}.ratio", clause, "Breadth over depth", ""), ratio, 3.0, never),
        Criterion(Requirement(f"{key}.cb", clause, "Block coefficient", ""), _cb, 0.9, _light),
        Criterion(kind, _departures, 0.0, never),
    )


def _stability(
    key: str, clause: str, wind: partial[SteadyWind], limit: measures.Measure, words: str
) -> tuple[Criterion[Case], ...]:
    area = Requirement(f"{key}.1", f"{clause}.1", "Area under GZ to its greatest value", "m·rad")
    heel = Requirement(f"{key}.2", f"{clause}.2", "Heel in a wind of 540 Pa", "deg", "≤", words)
    span = Requirement(f"{key}.3", f"{clause}.3", "Range of stability", "deg", "≥", "20° to L = 100 m; 15° from 150 m")
    return (
        Criterion(area, _area, 0.08, _light),
        Criterion(heel, partial(_heel, wind), limit, _light),
        Criterion(span, measures.positive_range, _least_range, _light),
    )


OF_VRS = (
    *_stability(
        "vrs.4.2.5.1",
        "VRS 4.2.5.1",
        vrs_wind,
        lambda case: measures.deck_edge_angle(case) / 2,
        "half the deck-edge angle",
    ),
    *_scope("vrs.4.2.1", "VRS 4.2.1", _ratio),
)
OF_IS_CODE = (
    *_stability(
        "is-code.B.2.2.4",
        "IS Code B 2.2.4",
        is_code_wind,
        lambda case: half_freeboard_angle(case.setting.ship, case.setting.upright),
        "the heel that takes half the freeboard",
    ),
    *_scope("is-code.B.2.2.1", "IS Code B 2.2.1", _ratio_over),
)
