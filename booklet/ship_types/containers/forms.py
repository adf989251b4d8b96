"""What a condition's form shows of its containers."""

import math
from collections import defaultdict
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass

from booklet.errors import NotEvaluated
from booklet.results.conditions import ConditionResult
from booklet.rules.turning import turning_lever
from booklet.ship_types.containers import heel
from booklet.ship_types.containers.stowage import Box, Load, Stowage


@dataclass(frozen=True)
class Turning:
    """A condition's working of 3.10.4. `speed` is no more than the service speed, where that is known."""

    limit: heel.HeelLimit
    speed: float
    lever: float
    restricted: bool


def turning(one: ConditionResult) -> Turning | None:
    particulars = one.case.setting.ship.description.ship
    service = (particulars and particulars.speed) or math.inf
    with suppress(NotEvaluated):
        if not heel.without_containers(one.case):
            speed = min(service, heel.greatest_speed(one.case))
            limit = min((side.working(heel.heel_limit) for side in one.sides), key=lambda found: found.limit)
            return Turning(limit, speed, turning_lever(one.case, speed), speed < service)
    return None


def by_tier(stowage: Stowage) -> dict[int, dict[str, list[tuple[int, int, float]]]]:
    """From the top down, then by bay: the number, the size and the mean mass of the containers of each size."""
    found: dict[int, dict[str, list[Box]]] = defaultdict(lambda: defaultdict(list))
    for box in stowage.boxes:
        found[box.tier][box.block.bay.id].append(box)

    def sizes(boxes: Sequence[Box]) -> list[tuple[int, int, float]]:
        masses = {size: [box.mass for box in boxes if box.kind.size == size] for size in (20, 40)}
        return [(len(own), size, sum(own) / len(own)) for size, own in masses.items() if own]

    return {tier: {bay: sizes(boxes) for bay, boxes in found[tier].items()} for tier in sorted(found, reverse=True)}


def heaviest(stowage: Stowage) -> dict[str, dict[str, Load]]:
    """On deck, then in the hold, and by bay: the stack that is nearest to its limit."""
    found: dict[str, dict[str, Load]] = {"deck": {}, "hold": {}}
    for block, load in stowage.heaviest.items():
        found[block.where][block.bay.id] = load
    return {where: loads for where, loads in found.items() if loads}
