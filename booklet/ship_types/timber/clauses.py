"""The clauses on timber, for the clause index."""

from collections.abc import Mapping

from booklet.results.contents.clause import Clause, Facts, Gap, Test, clause, conditions, needs, only_if, wants
from booklet.results.contents.index import ANNEX, APPENDIX, CLASSNK_TYPES, IS_CODE_TYPES, VRS_TYPES
from booklet.rules.catalogue import CLASSNK, VRS
from booklet.ship.ship import Ship
from booklet.ship_types.timber.bottom import bottom_tanks, undivided
from booklet.ship_types.timber.deck import TimberDeck

_DECK = needs("timber")
_ICE = conditions("timber-ice-1", "timber-ice-2", "timber-ice-3")
_LOADED = "timber-100", "timber-10", "timber-light-100", "timber-light-10"
_NOTICES = [
    clause("1.3.2-6", "Stowage of timber", "notice-timber"),
    clause("1.3.2-7", "Stability with timber", "notice-timber"),
]
OF_PONTOON = {APPENDIX: [clause("4.3.12", "Timber plan", "timber-plan", _DECK)], ANNEX: _NOTICES}


def _divided(facts: Facts) -> Gap | None:
    wide = undivided(facts.model.ship)
    return Gap("missing", f"tanks (a longitudinal division in {', '.join(wide)})") if wide else None


def clauses(ship: Ship, deck: TimberDeck | None, *, other_cargo: bool) -> Mapping[str, list[Clause]]:
    buoyant = only_if(lambda _: deck is None or deck.permeabilities, "No buoyancy is counted for the timber."), _DECK
    shared = {
        APPENDIX: [clause("4.3.12", "Timber plan", "timber-plan", _DECK, *_view(ship))],
        ANNEX: _NOTICES,
    }
    if ship.rules.set == VRS:
        return shared | {VRS_TYPES: _vrs(ship, buoyant, other=other_cargo)}
    shared[IS_CODE_TYPES] = [
        clause("A 3.3.1, 3.3.2", "Criteria with timber on deck", "criteria", _DECK),
        clause("B 3.4", "Conditions with timber, soaked on arrival", "required-conditions", conditions(*_LOADED)),
        clause("B 3.5", "The timber's buoyancy", "timber-curves", *buoyant),
        clause("B 6.2", "Ice on the timber", "timber-ice", _ICE, _DECK),
    ]
    if ship.rules.set == CLASSNK:
        shared[CLASSNK_TYPES] = [
            clause("U2.2.1-1", "Stowage for which timber is buoyant", "timber-stowage", _DECK),
            clause("U2.2.1-1(1)", "75 % of the timber's volume", "timber-curves", *buoyant),
            clause("U2.2.1-1(2)", "Water absorbed on arrival", "required-conditions", conditions("timber-10")),
        ]
    return shared


def _view(ship: Ship) -> list[Test]:
    """Without geometry the view from the bridge cannot be drawn."""
    attached = wants(lambda facts: facts.has_attachment("stowage_plan"), "booklet.attachments (kind: stowage_plan)")
    return [attached if ship.hull_tables else needs("limits.visibility")]


def _vrs(ship: Ship, buoyant: tuple[Test, ...], *, other: bool) -> list[Clause]:
    cargo = conditions("full-100", "full-10") if other else only_if(lambda _: other, "No other cargo is declared.")
    return [
        clause("3.3.1", "Loading conditions", "required-conditions", conditions(*_LOADED, "empty-100", "empty-10")),
        clause("3.3.2", "Stowage of the timber", "notice-timber"),
        clause("3.3.3", "The timber's buoyancy", "timber-curves", *buoyant),
        clause("3.3.4", "Other permeabilities", "timber-curves", *buoyant),
        clause("3.3.5", "Criteria with timber on deck", "criteria", _DECK),
        clause("3.3.6", "Water absorbed", "required-conditions", conditions("timber-soaked")),
        clause("3.3.7", "Ice on the timber", "timber-ice", _ICE, _DECK),
        clause("3.3.8", "Other cargo", "required-conditions", cargo),
        clause("3.3.9", "Timber that does not meet the load-line conditions", "timber-stowage", _DECK),
        clause(
            "3.3.10",
            "Division of the double bottom",
            "timber-bottom",
            only_if(lambda _: bottom_tanks(ship), "No double-bottom tank is given in the midship half length."),
            _divided,
        ),
    ]
