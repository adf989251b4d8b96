"""Which conditions answer VRS 3.4.1 and 3.4.2, and IS Code B 3.4."""

from collections.abc import Iterator, Sequence

from booklet.loading.weights import Item
from booklet.results.conditions import ConditionResult
from booklet.results.coverage import (
    Required,
    answering,
    at_draught,
    has_no_ballast,
    has_stores,
    is_empty,
    is_plain,
    same_cargo,
)
from booklet.ship.ship import Ship
from booklet.ship_types.tanker.regime import spec_of
from booklet.ship_types.tanker.voyages import PART_CARGO


def _cargoes(one: ConditionResult) -> list[Item]:
    return [item for item in one.loading.items if item.group == "cargo" and item.mass]


def _is_full(item: Item) -> bool:
    return (item.share or 0.0) >= 0.95


def _is_homogeneous(one: ConditionResult) -> bool:
    """The tanks in use are full, of one cargo. Of a cargo that is given as plain weights nothing can be told."""
    densities = [item.density or 0.0 for item in _cargoes(one)]
    if not densities:
        return not one.loading.mass_of("hold", "deck")
    return all(map(_is_full, _cargoes(one))) and max(densities) <= 1.05 * min(densities)


def _all_full(ship: Ship, one: ConditionResult) -> bool:
    return sum(map(_is_full, _cargoes(one))) == sum(tank.contents == "cargo" for tank in ship.description.tanks) > 0


def _has_slack_of_each_kind(one: ConditionResult) -> bool:
    slack = {item.density for item in _cargoes(one) if item.fsm and item.fsm_basis != "98 %"}
    return bool(slack) and slack == {item.density for item in _cargoes(one)}


def of_tanker(ship: Ship, conditions: Sequence[ConditionResult]) -> Iterator[Required]:
    spec, plain = spec_of(ship), list(filter(is_plain, conditions))

    def is_deepest(one: ConditionResult) -> bool:
        """Her heaviest cargo may fill her tanks before she is down to her marks."""
        heaviest = spec.density_range and all(item.density == spec.density_range[1] for item in _cargoes(one))
        return at_draught(ship.dimensions.summer_draught)(one) or bool(heaviest and _all_full(ship, one))

    full = answering(plain, _is_homogeneous, is_deepest, has_stores(100), has_no_ballast)
    arrival = answering(plain, _is_homogeneous, same_cargo(plain, full), has_stores(10))
    yield Required("liquid-100", "VRS 3.4.1.1", "Full of liquid cargo, full stores, no ballast", full)
    yield Required("liquid-10", "VRS 3.4.1.2", "Full of liquid cargo, 10 % stores", arrival)
    for item, share, words in ((3, 100, "full"), (4, 10, "10 %")) if ship.type == "tanker" else ():
        empty = answering(plain, is_empty, has_stores(share))
        yield Required(f"empty-{share}", f"VRS 3.4.1.{item}", f"No cargo, {words} stores", empty)
    if spec.duty:
        most = max((one.loading.cargo for one in plain if one.id in full), default=0.0)
        part = [one for one in plain if abs(one.loading.cargo - PART_CARGO * most) < 0.02 * most]
        found = answering(part, _has_slack_of_each_kind, has_stores(50), has_no_ballast)
        yield Required("part-cargo", "VRS 3.4.2", "75 % of the cargo, slack; 50 % stores, no ballast", found)


def of_dry_cargo_ship(ship: Ship, conditions: Sequence[ConditionResult]) -> Iterator[Required]:
    deep = [one for one in conditions if is_plain(one) and at_draught(ship.dimensions.summer_draught)(one)]
    full, empty = answering(deep, lambda one: _all_full(ship, one)), answering(deep, lambda one: not _cargoes(one))
    yield Required("tanks-full", "IS Code B 3.4", "At the load line with the cargo tanks full", full)
    yield Required("tanks-empty", "IS Code B 3.4", "At the load line with the cargo tanks empty", empty)
