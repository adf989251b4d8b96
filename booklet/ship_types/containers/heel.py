"""Heel in a steady wind and in a turn, and the permissible speed (VRS 3.10.4 to 3.10.8)."""

import math
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from booklet.errors import NotEvaluated
from booklet.hydro.hull import Hydrostatics, heeled_once
from booklet.hydro.mesh_hull import MeshHull
from booklet.rules import measures
from booklet.rules.case import Case, shown
from booklet.rules.catalogue import VRS
from booklet.rules.criterion import Criterion, Requirement, in_port
from booklet.rules.turning import service_speed, turning_lever
from booklet.rules.vrs.weather import PRESSURES
from booklet.rules.weather import wind_lever
from booklet.ship.ship import Ship
from booklet.ship_types.containers.coamings import hatches
from booklet.ship_types.containers.plan import plan_of

GREATEST = 16.0
PRESSURE = PRESSURES["unrestricted"]
_LIMIT_TEXT = "16°, and half the immersion angle"


@dataclass(frozen=True)
class Carrying:
    """The state of a ship with containers aboard. `in_table` marks a row of the limiting KG."""

    in_table: bool = False


@dataclass(frozen=True)
class HeelLimit:
    deck_edge: float | None = shown("Deck-edge angle", "deg")
    coaming: float | None = shown("Angle of the coaming or a container", "deg", "only with `heel_to_coaming`")
    limit: float = shown("Permissible heel", "deg", "half the greater of these, and at most 16°")


@dataclass(frozen=True)
class Wind:
    area: float = shown("Windage area A", "m²")
    arm: float = shown("Windage lever Z", "m")
    lever: float = shown("Heeling lever", "m", f"{PRESSURE:g}·A·Z/(1000·g·Δ)")


@dataclass(frozen=True)
class Turn:
    service: float = shown("Service speed", "kn")
    speed: float = shown("Permissible speed", "kn", "the service speed, or less if the heel needs that (3.10.8)")
    lever: float = shown("Heeling lever at that speed", "m", "0.2·v²·|KG − d/2|/(g·Lwl)")


@lru_cache(maxsize=2)
def _to_coamings(ship: Ship) -> MeshHull | None:
    """A hull whose deck edge is the coamings' top and the lower outer corners of the containers on deck."""
    spec = ship.description.container_plan
    if not (spec and spec.heel_to_coaming and ship.rules.set == VRS):
        return None
    edges = [(one.x, one.reach, one.top) for one in hatches(ship)]
    edges += [(b.x, b.half_breadth(tier), b.floor(tier)) for b in plan_of(spec).on_deck for tier in b.tiers]
    points = np.array([(x, side * y, z) for ends, y, z in edges for x in ends for side in (-1, 1)])
    return MeshHull(replace(ship, hull_form=replace(ship.form, deck_edge=points)))


def coaming_angle(ship: Ship, upright: Hydrostatics) -> float | None:
    """Solved as the tables of angles are, with G at the upright centre of buoyancy."""
    hull, gravity = _to_coamings(ship), (upright.lcb, upright.tcb, upright.kb)
    return heeled_once(hull, upright.displacement, gravity).first_deck_edge if hull else None


def heel_limit(case: Case) -> HeelLimit:
    setting = case.setting
    setting.need("deck_edge_angle")
    deck_edge, coaming = setting.deck_edge_angle, coaming_angle(setting.ship, setting.upright)
    limit = GREATEST if deck_edge is None else min(GREATEST, max(deck_edge, coaming or 0.0) / 2)
    return HeelLimit(deck_edge, coaming, limit)


def wind(case: Case) -> Wind:
    windage = case.setting.windage
    if windage is None:
        raise NotEvaluated(case.setting.lacks["windage"])
    lever = wind_lever(PRESSURE, windage.area, windage.lever, case.setting.upright.displacement)
    return Wind(windage.area, windage.lever, lever)


def greatest_speed(case: Case) -> float:
    """In knots, rounded down to 0.1, for a turn to either side. Infinite where no speed heels her."""
    gz = min(side.curve.peak(0, side.before_flooding(side.working(heel_limit).limit))[1] for side in case.both_sides)
    at_one_knot = turning_lever(case, 1.0)
    if gz <= 0:
        return 0.0
    return math.floor(10 * math.sqrt(gz / at_one_knot)) / 10 if at_one_knot else math.inf


def turn(case: Case) -> Turn:
    service = service_speed(case)
    speed = min(service, greatest_speed(case))
    return Turn(service, speed, turning_lever(case, speed))


def without_containers(case: Case) -> str | None:
    """Why 3.10.4 does not bind."""
    if case.setting.state(Carrying) is None:
        return in_port(case) or "No container is aboard."
    return in_port(case) or ("The heel is judged without ice (3.10.7)." if case.setting.iced else None)


def _not_turning(case: Case) -> str | None:
    """A ship that stands the wind can turn at some speed, so the turn sets no limit to KG."""
    state = case.setting.state(Carrying)
    return "The turn limits the speed, not KG (3.10.8)." if state and state.in_table else without_containers(case)


def _limit(case: Case) -> float:
    return case.working(heel_limit).limit


WIND = Criterion(
    Requirement("vrs.3.10.4.wind", "VRS 3.10.4", "With containers: heel in a wind", "deg", "≤", _LIMIT_TEXT),
    measures.heel_by(lambda case: case.working(wind).lever),
    _limit,
    without_containers,
)
TURN = Criterion(
    Requirement("vrs.3.10.4.turn", "VRS 3.10.4", "Heel in a turn, at the permissible speed", "deg", "≤", _LIMIT_TEXT),
    measures.heel_by(lambda case: case.working(turn).lever),
    _limit,
    _not_turning,
)
