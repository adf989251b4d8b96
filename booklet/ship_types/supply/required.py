"""Which conditions answer the clauses on supply vessels."""

from collections.abc import Iterator, Sequence

from booklet.results.conditions import ConditionResult
from booklet.results.coverage import Required, Test, answering, at_draught, has_stores, is_empty, same_cargo
from booklet.results.model import Model
from booklet.rules.catalogue import VRS
from booklet.ship_types.supply.voyages import cargo_tanks, design_cargo

NEARLY = 0.99


def _is_on_passage(one: ConditionResult) -> bool:
    """Water in pipes is part of such a condition, though it is an overload."""
    condition = one.loading.condition
    return condition.service == "sea" and not (condition.iced or condition.in_transfer)


def required(model: Model, conditions: Sequence[ConditionResult]) -> Iterator[Required]:
    ship, plain = model.ship, list(filter(_is_on_passage, conditions))
    code, description = ship.rules.set != VRS, ship.description
    design, pipes = sum(one.mass for one in design_cargo(ship)), sum(one.mass for one in description.pipe_cargo)
    spaces = {*model.holds, *(tank.spec.id for tank in cargo_tanks(model))}

    def has_deck_cargo(one: ConditionResult) -> bool:
        return one.loading.deck_cargo > 0 and one.loading.deck_cargo >= NEARLY * design

    def has_pipes(one: ConditionResult) -> bool:
        return sum(stack.mass for stack in one.loading.condition.pipes) >= NEARLY * pipes

    def is_full(one: ConditionResult) -> bool:
        """At her line, or with no room for more."""
        filled = {item.space for item in one.loading.items if (item.share or 0) >= 0.97}
        no_room = spaces <= filled and (has_deck_cargo(one) if design else bool(spaces))
        return no_room or at_draught(ship.dimensions.summer_draught)(one)

    def has_empty_tanks(one: ConditionResult) -> bool:
        return has_deck_cargo(one) and not one.loading.mass_of("cargo")

    def pair(key: str, clauses: tuple[str, str], title: str, test: Test, exempt: str | None = None) -> list[Required]:
        first = answering(plain, test, has_stores(100))
        last = answering(plain, test if key != "full" else same_cargo(plain, first), has_stores(10))
        return [
            Required(f"{key}-{n}", "IS Code B 3.4" if code else f"VRS {number}", f"{title}, {words}", found, exempt)
            for n, words, number, found in zip(
                (100, 10), ("full stores", "10 % stores"), clauses, (first, last), strict=True
            )
        ]

    no_deck = None if description.cargo_decks else "No cargo deck is declared."
    yield from pair("full", ("1.4.8.2.1", "1.4.8.2.2"), "Full load", is_full)
    yield from pair("empty", ("1.4.8.2.3", "1.4.8.2.4"), "No cargo", is_empty)
    yield from pair("deck", ("3.11.3, item 1", "3.11.3, item 2"), "Full deck cargo", has_deck_cargo, no_deck)
    if pipes:
        yield from pair("pipes", ("3.11.3, item 1", "3.11.3, item 2"), "Pipes on deck, with their water", has_pipes)
    if code and cargo_tanks(model):
        yield from pair("tanks-empty", ("", ""), "Deck cargo with the cargo tanks empty", has_empty_tanks, no_deck)
    if code:
        at_sea = [one for one in conditions if one.situation.service == "sea"]
        worst = sorted(at_sea, key=lambda one: -1e9 if one.kg_margin is None else one.kg_margin)[:1]
        yield Required("worst", "IS Code B 3.4", "The worst operating condition", tuple(one.id for one in worst))
