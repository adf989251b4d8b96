"""The conditions that a dry cargo ship must answer."""

from collections.abc import Iterator, Sequence

from booklet.loading.weights import Item
from booklet.results.conditions import ConditionResult
from booklet.results.coverage import Required, Test, answering, at_draught, has_stores, is_empty, is_plain
from booklet.results.quoted import stowage_factor
from booklet.ship.ship import Ship
from booklet.ship_types.dry_cargo import design

HIGH_DENSITY = 0.56  # m³/t: a cargo that stows in no more is heavy, whatever is declared
SAME_FACTOR = 0.02
_STAGES = {100: "full stores", 10: "10 % stores"}


def carries_grain(one: ConditionResult) -> bool:
    return one.loading.condition.grain and one.loading.laden


def flooded_holds(one: ConditionResult) -> list[Item]:
    return [
        item
        for item in one.loading.items
        if item.space in one.loading.condition.hold_ballast and item.group == "ballast"
    ]


def required(ship: Ship, conditions: Sequence[ConditionResult]) -> Iterator[Required]:
    plain, spec = list(filter(is_plain, conditions)), design.spec_of(ship)

    def both_stages(key: str, source: str, title: str, *asked: Test) -> Iterator[Required]:
        for share, words in _STAGES.items():
            yield Required(key, source, f"{title}, {words}", answering(plain, has_stores(share), *asked))

    for hold in design.ballast_holds(ship):
        yield from both_stages("hold-ballast", "VRS 3.2.2", f"Ballast in hold {hold}", is_empty, _floods(hold))
    if liquid := design.cargo_tanks(ship):
        yield from both_stages("cargo-tanks", "IS Code B 3.4", "Cargo tanks full", _fills(liquid, 0.95, 1))
        empty = _fills(liquid, 0, 0)
        yield from both_stages("cargo-tanks", "IS Code B 3.4", "Loaded, cargo tanks empty", empty, _is_laden)
    if heavy := design.heavy_factor(ship):
        found = answering(plain, at_draught(ship.dimensions.summer_draught), _is_heavy(max(heavy, HIGH_DENSITY)))
        yield Required("heavy", "VRS 3.12.2", "Heavy cargo in partly filled holds, at the load line", found)
    for factor in dict.fromkeys(spec.grain_stowage_factors):
        yield from both_stages("grain", "VRS App. 1 3.5.6", f"Grain at {factor:g} m³/t", carries_grain, _stows(factor))
    if not spec.grain_stowage_factors and (spec.grain_booklet or any(map(carries_grain, conditions))):
        yield Required("grain", "VRS App. 1 3.5.6", "Grain, without shift", answering(plain, carries_grain))


def _is_laden(one: ConditionResult) -> bool:
    return one.loading.laden


def _in_holds(one: ConditionResult) -> list[tuple[Item, float]]:
    """Each cargo, with its stowage factor."""
    return [(item, own) for item in one.loading.items if item.group == "hold" and (own := stowage_factor(item))]


def _floods(hold: str) -> Test:
    return lambda one: any(item.space == hold for item in flooded_holds(one))


def _fills(tanks: Sequence[str], least: float, most: float) -> Test:
    def test(one: ConditionResult) -> bool:
        shares = {item.space: item.share or 0.0 for item in one.loading.items}
        return all(least <= shares.get(key, 0.0) <= most for key in tanks)

    return test


def _is_heavy(factor: float) -> Test:
    """Nearly all of the cargo is."""

    def test(one: ConditionResult) -> bool:
        slack = [(item, own) for item, own in _in_holds(one) if (item.share or 0) < 0.98]
        heavy = sum(item.mass for item, own in slack if own <= (1 + SAME_FACTOR) * factor)
        return heavy >= 0.95 * one.loading.cargo

    return test


def _stows(factor: float) -> Test:
    return lambda one: max((abs(own / factor - 1) for _, own in _in_holds(one)), default=1) <= SAME_FACTOR
