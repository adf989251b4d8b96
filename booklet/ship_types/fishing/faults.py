"""The fishing keys, held against the rest of the input."""

from collections.abc import Iterator

from booklet.errors import Fault, Place
from booklet.loading.weights import BRIM
from booklet.rules.catalogue import VRS
from booklet.ship.loading import Condition
from booklet.ship.ship import Ship
from booklet.ship.types.fishing import Fishery, Net
from booklet.ship.weights import Weight
from booklet.ship_types.fishing.trip import Trip
from booklet.ship_types.ids import unknown

FEW = 12  # persons, by VRS 3.5.8


def faults(trip: Trip) -> Iterator[Fault]:
    ship, fishery = trip.model.ship, trip.fishery
    for key in fishery.fish_holds:
        yield from _unknown_hold(ship, key, fishery.place.at("fish_holds"))
    yield from _catch(trip)
    if ship.description.dimensions:
        yield from _positions(ship, fishery)
    for condition in ship.description.conditions:
        yield from _condition(ship, fishery, condition)
    crowd = ship.description.passengers
    if ship.rules.set == VRS and fishery.processing_crew > max(FEW, crowd.number if crowd else 0):
        yield fishery.place.at("processing_crew").fault(
            f"More than {FEW} crew for catching and processing count as passengers (VRS 3.5.8).",
            "Add `passengers`, with all of them in its groups, and the decks on which they can crowd.",
        )


def _unknown_hold(ship: Ship, key: str, place: Place) -> Iterator[Fault]:
    return unknown(place, key, [hold.id for hold in ship.description.holds], "hold", "holds")


def _catch(trip: Trip) -> Iterator[Fault]:
    fishery, place = trip.fishery, trip.fishery.place
    if fishery.in_bulk and not fishery.stowage_factor:
        yield place.at("in_bulk").fault("A catch in bulk needs its density.", "Add `stowage_factor`, in m³/t.")
    if fishery.hold_catch and not trip.model.ship.description.holds:
        yield place.at("hold_catch").fault("No hold is given for the catch.", "Add `holds`.")
    elif fishery.hold_catch and trip.holds:
        # No fish stows tighter than 0.8 m³/t.
        volume = fishery.hold_catch * (fishery.stowage_factor or 0.8)
        if volume > BRIM * trip.space:
            cause = f"{fishery.hold_catch:g} t of fish needs {volume:,.1f} m³, but her holds take {trip.space:,.1f} m³."
            yield place.at("hold_catch").fault(cause, "Reduce it, or correct `stowage_factor`.")


def _positions(ship: Ship, fishery: Fishery) -> Iterator[Fault]:
    size, deck = ship.dimensions, fishery.deck_catch
    weights: list[Net | Weight] = [*fishery.nets, *fishery.ice_and_salt]
    points = [(one.place, (one.lcg, one.tcg, one.vcg)) for one in weights]
    on_deck = [(hatch.place, corner) for hatch in fishery.hatches for corner in hatch.corners]
    if deck and deck.lcg is not None and deck.vcg is not None:
        on_deck.append((deck.place, (deck.lcg, deck.tcg, deck.vcg)))
    aloft = [(fishery.boom.place.at("head"), fishery.boom.head)] if fishery.boom else []
    for group, reach, lowest in ((points, 0.6, 0.0), (on_deck, 0.51, 0.6 * size.depth), (aloft, 3.0, size.depth)):
        for place, (x, y, z) in group:
            if not (-0.25 < x / size.lpp < 1.25 and abs(y) <= reach * size.breadth and lowest <= z <= 2 * size.lpp):
                yield place.fault(
                    "This lies outside the ship, or too low for what it is.",
                    "Give metres: forward of the aft perpendicular, to port, and above the baseline, not the deck.",
                )


def _condition(ship: Ship, fishery: Fishery, condition: Condition) -> Iterator[Fault]:
    deck = fishery.deck_catch
    needs = {
        "nets": (condition.nets in ("dry", "wet"), "nets", fishery.nets),
        "ice_and_salt": (condition.ice_and_salt, "ice_and_salt", fishery.ice_and_salt),
        "catch_on_deck": (condition.catch_on_deck, "deck_catch", deck and deck.lcg is not None and deck.vcg),
        "catch_in_bulk": (condition.catch_in_bulk, "stowage_factor", fishery.stowage_factor),
    }
    for key, (asked, source, given) in needs.items():
        if asked and not given:
            yield condition.place.at(key).fault(f"`{key}` needs data that is not given.", f"Add `fishing.{source}`.")
    for key in condition.catch_in_bulk:
        yield from _unknown_hold(ship, key, condition.place.at("catch_in_bulk", key))
    if condition.on_grounds and condition.service != "sea":
        yield condition.place.at("on_grounds").fault("A ship on the grounds is at sea.", "Remove `service`.")
    # Under VRS a criterion of its own is then not evaluated; the IS Code has none that would show the lack.
    if condition.on_grounds and ship.rules.set != VRS and (ship.hull_tables or not fishery.hatches):
        cause = "The heel at which her open hatches flood cannot be worked out."
        yield condition.place.at("on_grounds").fault(cause, "Give `fishing.hatches` and `hull.file`.")
