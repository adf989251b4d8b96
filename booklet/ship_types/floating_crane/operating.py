"""The operating limits while the crane works."""

import math
from collections.abc import Sequence
from dataclasses import replace

from booklet.rules.criterion import Criterion, Requirement
from booklet.rules.operating import Afloat
from booklet.ship.types.floating_crane import CranePosition, FloatingCrane
from booklet.ship_types.floating_crane.rig import STOWED, rated_load

_UNDER_WAY = "limit.draught-", "limit.propeller", "limit.visibility"


def _hook(afloat: Afloat) -> CranePosition:
    return afloat.loading.condition.crane or STOWED


def _rating(afloat: Afloat) -> float:
    crane = afloat.ship.description.floating_crane
    return rated_load(crane, _hook(afloat).radius or 0.0) if crane else 0.0


def _unrated(afloat: Afloat) -> str | None:
    hook = _hook(afloat)
    return "The hook is empty." if not hook.load else "It is a test load (4.1.8.9)." if hook.test else None


RATING: Criterion[Afloat] = Criterion(
    Requirement("limit.hook-load", "VRS App. 1 3.4.1.6.15", "Load on the hook", "t", "≤", "the rating at its radius"),
    lambda afloat: _hook(afloat).load,
    _rating,
    _unrated,
)


def _at_work(afloat: Afloat) -> str | None:
    return "At work she is not under way." if _hook(afloat).state == "working" else None


TRIM: Criterion[Afloat] = Criterion(
    Requirement(
        "limit.crane-trim", "VRS App. 1 3.4.1.6.15", "Trim at work, either way", "deg", "≤", "the crane's limit"
    ),
    lambda afloat: math.degrees(math.atan(abs(afloat.waterline.trim) / afloat.ship.dimensions.lpp)),
    lambda afloat: getattr(afloat.ship.description.floating_crane, "greatest_trim", 0.0),
    lambda afloat: None if _at_work(afloat) else "The crane is not at work.",
)


def at_work(limits: Sequence[Criterion[Afloat]], crane: FloatingCrane) -> list[Criterion[Afloat]]:
    """The crane's own limit of trim, if it has one, stands in place of the ship's."""

    def under_way(one: Criterion[Afloat]) -> Criterion[Afloat]:
        return replace(one, exempt=lambda afloat: _at_work(afloat) or one.exempt(afloat))

    waived = (*_UNDER_WAY, *(["limit.trim-"] if crane.greatest_trim else ()))
    own = [under_way(one) if one.requirement.id.startswith(waived) else one for one in limits]
    return [*own, RATING, *([replace(TRIM, limit=crane.greatest_trim)] if crane.greatest_trim else ())]
