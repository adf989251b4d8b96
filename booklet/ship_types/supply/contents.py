"""How the rules on supply vessels are read, and which pages answer them."""

from collections.abc import Iterable, Mapping

from booklet.results.contents.clause import Clause, clause, conditions, needs, only_if, wants
from booklet.results.contents.index import IS_CODE_TYPES, VRS_TYPES
from booklet.rules.catalogue import IS_CODE, VRS
from booklet.rules.readings import Reading, under_vrs
from booklet.rules.stern import stern_deck
from booklet.rules.vrs import supply_curve
from booklet.ship.ship import Ship
from booklet.ship_types.supply.criteria import is_alternative

READINGS = (
    Reading(
        "VRS 1.1.1",
        "Supply vessels need not comply with 2.1, the weather criterion.",
        "The weather criterion is applied, since 3.11.5 replaces only 2.2.1 and the IS Code keeps it too.",
        under_vrs,
    ),
    supply_curve.reading(lambda ship: under_vrs(ship) and is_alternative(ship)),
    Reading(
        "VRS 3.11.3.1; IS Code B 3.4",
        "The cargo under deck is in its most unfavourable distribution.",
        "The generated conditions take the worse of two, every cargo tank equally full or the highest filled first, and"
        " also the deck cargo with none below. Any other distribution must be checked as it arises.",
        lambda ship: ship.description.generates,
    ),
)


def clauses(ship: Ship) -> Mapping[str, Iterable[Clause]]:
    stern = wants(lambda facts: stern_deck(ship), "limits.stern_deck")
    chosen = only_if(lambda facts: is_alternative(ship), "She is held to the general criteria.")
    has_pipes = only_if(
        lambda facts: facts.has("pipe_cargo") or any(one.pipes for one in facts.description.conditions),
        "No pipes are declared.",
    )
    ices = only_if(lambda facts: facts.description.ices, "No icing is allowed for.")
    loads = conditions("deck-100", "deck-10", "pipes-100", "pipes-10")
    if ship.rules.set == VRS:
        return {
            VRS_TYPES: [
                clause("3.11.1.4", "Freeboard at the stern", "notice-supply_deck", stern),
                clause("3.11.2", "Trim as she heels", "basis"),
                clause("3.11.3", "Conditions with deck cargo", "required-conditions", loads),
                clause("3.11.4", "Water in pipes", "method-pipes", has_pipes),
                clause("3.11.5", "Alternative criteria", "criteria-table", chosen),
                clause("3.11.6", "Ice on deck cargo", "notice-supply_deck", ices, needs("cargo_decks")),
                clause("3.11.7", "Ice in pipes", "method-pipes", has_pipes, ices),
            ]
        }
    own = [
        clause("B 2.4", "Freeboard at the stern; stowage on deck", "notice-supply_deck", stern),
        clause("B 2.4, criteria", "Alternative criteria", "criteria-table", chosen),
        clause("B 3.4", "Conditions of a supply vessel", "required-conditions", loads),
        clause("B 3.4, pipes", "Water in pipes", "method-pipes", has_pipes),
    ]
    return {IS_CODE_TYPES: own} if ship.rules.set == IS_CODE else {}
