"""Where the rules on docks leave a choice."""

from booklet.rules.readings import Reading, always
from booklet.rules.vrs import gust
from booklet.ship.ship import Ship
from booklet.ship_types.floating_dock.criteria import spec_of


def _has_ships(ship: Ship) -> bool:
    return bool(spec_of(ship).ships)


READINGS = (
    *gust.READINGS,
    Reading(
        "VRS 4.3.3.1",
        "The emerged dock is checked with her greatest ship.",
        "At every draught up to her working one, and with any ship or none.",
        always,
    ),
    Reading(
        "VRS 4.3.3.2.1, 4.3.4.2",
        "The heel is held to 4°, or to the limit of the parked cranes if that is less.",
        "Her cranes are not given, so it is held to 4° alone. A lower limit of theirs is not checked.",
        lambda ship: spec_of(ship).cranes is None,
    ),
    Reading(
        "VRS 4.3.3.4",
        "A moment that exceeds the angle of the pontoon deck's immersion is found from the curves.",
        "The heel is meant. Beyond that angle it is the greater of those by the curve and by the formula.",
        always,
    ),
    Reading(
        "VRS 4.3.3.9",
        "The trimming moment is in kN, and H is the metacentric height.",
        "The moment is in t·m, and H is longitudinal. Her own trim is added.",
        lambda ship: bool(spec_of(ship).cranes),
    ),
    Reading(
        "VRS 4.3.4.1",
        "The most unfavourable ballasting is to be taken.",
        "The water stands at one height in all ballast tanks, so that as many are slack as can be.",
        _has_ships,
    ),
    Reading(
        "VRS 4.3.4.1, the ship",
        "It is not said how the docked ship's own waterplane counts.",
        "Her buoyancy acts at her metacentre, but never so high that her load would act below the top of the blocks.",
        _has_ships,
    ),
)
