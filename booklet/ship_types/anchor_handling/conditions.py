"""The conditions at her greatest and her least working draught (VRS 3.11.3.2), and the limits on those draughts."""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress

from booklet.errors import InputError, NotEvaluated
from booklet.results.conditions import ConditionResult
from booklet.results.coverage import Required, answering, has_no_ballast, has_stores, is_plain
from booklet.results.required import Generator
from booklet.rules.criterion import Criterion, Requirement
from booklet.rules.operating import Afloat
from booklet.ship.loading import Condition
from booklet.ship.types.anchor_handling import AnchorHandlingSpec
from booklet.ship.weights import Filling
from booklet.ship_types.anchor_handling.criteria import IDLE

NEAR = 0.05  # m: a condition this close to a working draught is at it
DEEP_STORES, LIGHT_STORES = 67, 10
PARTS = 1000  # of a tank, to which ballast is found


def generated(generator: Generator, spec: AnchorHandlingSpec) -> list[Condition]:
    least, greatest = spec.draughts
    deep = _ballasted(generator, spec, "AH-MAX", "greatest", DEEP_STORES, greatest)[0]
    if _draught(generator, deep) < greatest - NEAR:
        deep = _ballasted(generator, spec, "AH-MAX", "greatest", 100, greatest)[0]
    return [deep, _ballasted(generator, spec, "AH-MIN", "least", LIGHT_STORES, least)[1]]


def _draught(generator: Generator, condition: Condition) -> float:
    with suppress(InputError, NotEvaluated):
        return generator.model.upright(generator.model.loading(condition)).draught
    return math.inf


def _ballasted(
    generator: Generator, spec: AnchorHandlingSpec, key: str, word: str, stores: int, draught: float
) -> tuple[Condition, Condition]:
    """In her order of ballasting: just short of this draught, and just at it, as far as her tanks allow."""
    order = generator.model.stores.ballast_order

    def condition(parts: int) -> Condition:
        shares = (min(PARTS, parts - PARTS * index) for index in range(len(order)))
        tanks = {
            tank: Filling(100 * share / PARTS, "%")
            for group, share in zip(order, shares, strict=True)
            for tank in group
            if share > 0
        }
        name = f"Anchor handling, {word} draught, {stores} % stores"
        return generator.condition(key, name, stores=stores, tanks=tanks, weights=spec.weights, anchor_handling=True)

    low, high = -1, PARTS * len(order) + 1
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (middle, high) if _draught(generator, condition(middle)) < draught else (low, middle)
    return condition(low), condition(high)


def required(spec: AnchorHandlingSpec, conditions: Sequence[ConditionResult]) -> Iterator[Required]:
    own = [one for one in conditions if one.loading.condition.anchor_handling and is_plain(one)]
    least, greatest = spec.draughts
    deep = answering(
        own, lambda one: one.upright.draught >= greatest - NEAR and (one.loading.stores or 0) >= DEEP_STORES - 1
    )
    light = answering(
        own, has_stores(LIGHT_STORES), lambda one: one.upright.draught <= least + NEAR or has_no_ballast(one)
    )
    yield Required(
        "anchor-deep", "VRS 3.11.3.2.1", "Anchor handling at the greatest draught, 67 % stores or more", deep
    )
    yield Required("anchor-light", "VRS 3.11.3.2.2", "Anchor handling at the least draught, 10 % stores", light)


def draught_limits(spec: AnchorHandlingSpec) -> Iterator[Criterion[Afloat]]:
    def idle(afloat: Afloat) -> str | None:
        return None if afloat.loading.condition.anchor_handling else IDLE

    def draught(afloat: Afloat) -> float:
        return round(afloat.without_overload.draught, 3)

    least = Requirement("limit.anchor-draught-min", "VRS 3.11.3.2.2", "Least draught, handling anchors", "m")
    most = Requirement("limit.anchor-draught-max", "VRS 3.11.3.2.1", "Greatest draught, handling anchors", "m", "≤")
    yield Criterion(least, draught, spec.draughts[0], idle)
    yield Criterion(most, draught, spec.draughts[1], idle)
