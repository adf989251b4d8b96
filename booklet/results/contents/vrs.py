"""VRS Part IV, 2024, Appendix 1: 1.4 to 5.1."""

from booklet.results.contents import light_ship
from booklet.results.contents.clause import (
    HAS_DECK_CARGO,
    HAS_HOLDS,
    HAS_LOAD_LINE,
    HAS_STORES,
    HAS_TANKS,
    OPENINGS,
    PROPELLED,
    SAILS,
    Clause,
    Facts,
    Test,
    clause,
    conditions,
    drawn,
    each,
    if_propelled,
    in_wind,
    needs,
    of_type,
    only_if,
    own_notice,
    unless_exempt,
    wants,
)

TITLE = "VRS Part IV, 2024, Appendix 1"

_BULK = only_if(of_type("dry_cargo", "bulk_carrier"), "The ship is not meant for bulk cargo.")
_SOLID_BALLAST = only_if(lambda facts: facts.has("solid_ballast"), "None is declared.")
_LOAD_LINE = needs("dimensions.summer_draught", "load_line.summer_freeboard")
_CARGO_SPACES = only_if(lambda facts: facts.has("holds") or facts.has("cargo_decks"), "No hold or cargo deck is given.")
_MANNED = only_if(lambda facts: facts.model.propelled or facts.has("operation.constants"), "No crew is given.")
_ROLLS = only_if(lambda facts: facts.model.propelled, "The formula for the roll period is not made for such a hull.")
_STOWAGE_PLAN = wants(lambda facts: facts.has_attachment("stowage_plan"), "booklet.attachments (kind: stowage_plan)")
_ARRANGEMENT = wants(
    lambda facts: facts.has("compartments") or facts.has_attachment("general_arrangement"),
    "compartments, or booklet.attachments (kind: general_arrangement)",
)


def _carries_grain(facts: Facts) -> bool:
    return any(row.key == "grain" for row in facts.required)


def _placed(part: str) -> Test:
    return wants(
        lambda facts: all(s.has_geometry or s.location for s in getattr(facts.description, part)), f"{part}[].location"
    )


def _weather_data(number: str) -> Clause:
    return clause(number, "Data for the weather criterion", "weather-data", in_wind)


_GENERAL = (
    clause("1.4", "Identification number", "cover"),
    clause("1.5", "Number, page and page count on every page", "cover"),
    clause("1.6", "Front page", "cover", if_propelled(needs("ship.imo"))),
    clause("1.7", "Table of contents", "contents"),
    clause("1.8", "In English", "cover"),
    clause("1.9", "Source documents", "sources", needs("booklet.sources")),
    clause("1.10", "Record of familiarization", "familiarization"),
)

_PARTICULARS = (
    clause("2.1.1", "Name", "particulars"),
    clause("2.1.2", "Type", "particulars", needs("ship.type")),
    clause("2.1.3", "Purpose", "particulars", needs("ship.purpose")),
    clause("2.1.4", "Builder and hull number", "particulars", needs("ship.builder", "ship.yard_number")),
    clause("2.1.5", "Dates of building", "particulars", needs("ship.keel_laid", "ship.delivered")),
    clause("2.1.6", "Class", "particulars", needs("ship.society", "ship.class_notation", "ship.register_number")),
    clause("2.1.7", "Flag", "particulars", needs("ship.flag")),
    clause("2.1.8", "Port of registry", "particulars", needs("ship.port_of_registry")),
    clause("2.1.9", "Principal dimensions", "dimensions"),
    clause("2.1.10", "Service area and restrictions", "particulars"),
    clause("2.1.11", "Load lines, with displacement and deadweight", "load-lines", HAS_LOAD_LINE, _LOAD_LINE),
    clause("2.1.12", "Speed", "particulars", PROPELLED, needs("ship.speed")),
    clause(
        "2.1.13",
        "Anti-rolling devices and bilge keels",
        "dimensions",
        wants(lambda facts: facts.has("ship.bilge_keels") or not facts.has("hull.bilge_keel_area"), "ship.bilge_keels"),
    ),
    clause(
        "2.1.14",
        "Light ship and its inclining test",
        "light-ship",
        wants(light_ship.source_is_given, "lightship.inclining, or lightship.source"),
        wants(light_ship.surveys_are_cited, "date, place and report in the record of each test and check"),
        wants(light_ship.lead_is_named, "ship.name and ship.yard_number of the lead ship"),
    ),
    clause("2.1.15", "Sketch of solid ballast", "solid-ballast", _SOLID_BALLAST),
    clause(
        "2.1.16",
        "Coefficient of the roll period",
        "light-ship",
        only_if(lambda f: f.model.inclining and f.model.inclining.roll_coefficient, "No roll period was measured."),
    ),
    clause("2.1.17", "Other data", "particulars", only_if(lambda f: f.has("ship.other"), "None is given.")),
)

_GUIDANCE = (
    clause("3.1.1.1", "Purpose of the booklet", "notice-statement"),
    clause("3.1.1.2", "Normative documents", "rules"),
    clause("3.1.1.3", "Criteria, and those that limit the ship", "criteria"),
    clause("3.1.1.4", "Good seamanship", "notice-seamanship"),
    clause("3.1.1.5", "The criteria assume no shift of cargo", "notice-cargo_shift", SAILS),
    clause(
        "3.1.1.6",
        "The owner's optional information",
        "notice-owners_information",
        only_if(lambda facts: facts.has_attachment("other"), "The booklet holds none."),
    ),
    clause("3.2.1.1", "Table of symbols", "symbols"),
    clause("3.2.1.2", "Sketch of symbols", "symbols-sketch"),
    clause("3.3.1.1", "Coordinates", "explanations"),
    clause("3.3.1.2", "Signs of heel and trim", "explanations"),
    clause("3.3.1.3", "Hydrostatics and trim", "use-of-tables"),
    clause("3.3.1.4", "Limits and trim", "use-of-tables"),
    clause("3.3.1.5", "Permissible windage of deck cargo", "deck-windage", SAILS),
    clause("3.3.1.6", "Accuracy and interpolation", "use-of-tables"),
    clause("3.4.1.1", "The light ship's trim, heel and stability", "notice-light_ship"),
    clause("3.4.1.2", "Order of consumption", "notice-consumption", HAS_STORES, needs("operation.consumption")),
    clause("3.4.1.3", "Ballasting at sea", "notice-ballasting", conditions("ballasting")),
    clause("3.4.1.4", "Ballast for heavy deck cargo", "notice-ballast_patterns", HAS_DECK_CARGO),
    clause("3.4.1.5", "Heavy top weights", "notice-top_weights", own_notice("top_weights", "None is declared.")),
    clause("3.4.1.6.1", "Draught limits", "notice-draught", HAS_LOAD_LINE, needs("dimensions.summer_draught")),
    clause("3.4.1.6.2", "Greatest KG", "notice-kg"),
    clause("3.4.1.6.3", "Shear forces and bending moments", "notice-strength"),
    clause(
        "3.4.1.6.4",
        "Least draughts",
        "operating-limits",
        only_if(lambda f: f.model.propelled or f.has("limits.least_draught_fwd"), "She is not self-propelled."),
        needs("limits.least_draught_fwd"),
        wants(
            lambda f: f.has("limits.least_draught_aft") or f.has("limits.propeller") or not f.model.propelled,
            "limits.least_draught_aft, or limits.propeller",
        ),
    ),
    clause(
        "3.4.1.6.5",
        "Deck cargo and the view ahead",
        "notice-visibility",
        PROPELLED,
        HAS_DECK_CARGO,
        needs("limits.visibility"),
    ),
    clause("3.4.1.6.6", "Greatest draught forward", "operating-limits", SAILS, needs("limits.greatest_draught_fwd")),
    clause(
        "3.4.1.6.7",
        "Container stack masses",
        "notice-stack_masses",
        own_notice("stack_masses", "Not a container ship.", of_type("container")),
    ),
    clause(
        "3.4.1.6.8",
        "Loads on plating, decks and hatch covers",
        "operating-limits",
        _CARGO_SPACES,
        each("holds", "max_load"),
        each("cargo_decks", "max_load"),
    ),
    clause("3.4.1.6.9", "Bulk cargo in each hold", "operating-limits", _BULK, *HAS_HOLDS, each("holds", "max_mass")),
    clause(
        "3.4.1.6.10",
        "Speed on the turn",
        "notice-turning_speed",
        own_notice("turning_speed", "Not a passenger or container ship.", of_type("passenger", "container")),
    ),
    clause(
        "3.4.1.6.11",
        "Fish on deck",
        "notice-fish_on_deck",
        own_notice("fish_on_deck", "Not a fishing vessel.", of_type("fishing")),
    ),
    clause(
        "3.4.1.6.12",
        "Decks closed to passengers",
        "notice-passenger_areas",
        own_notice("passenger_areas", "Not a passenger ship.", of_type("passenger")),
    ),
    clause(
        "3.4.1.6.13",
        "Use of anti-rolling devices",
        "notice-anti_rolling",
        own_notice("anti_rolling", "None is declared.", lambda facts: facts.has("ship.anti_rolling")),
    ),
    clause("3.4.1.6.14", "Anti-heeling tanks", "notice-anti_heeling", own_notice("anti_heeling", "None is declared.")),
    clause("3.4.1.6.15", "Other limits", "operating-limits", only_if(lambda f: f.has("trim_range"), "None is given.")),
    clause("3.4.1.7", "Openings to be closed at sea", "closures", needs("closures")),
    clause(
        "3.4.1.8",
        "Damaged bilge keels",
        "notice-bilge_keels",
        only_if(lambda facts: facts.has("hull.bilge_keel_area"), "No bilge keels are counted."),
    ),
    clause("3.4.1.9", "Slack tanks", "notice-slack_tanks", HAS_TANKS),
    clause("3.4.1.10", "Keeping upright", "notice-upright"),
    clause("3.4.1.11", "Securing cargo", "notice-securing", SAILS),
    clause("3.4.1.12", "Trimming bulk cargo", "notice-bulk_trimming", _BULK),
    clause(
        "3.4.1.13",
        "Beyond the area of navigation",
        "notice-outside_area",
        SAILS,
        only_if(lambda f: f.model.ship.rules.area.lower() not in ("unrestricted", "a"), "The service is unrestricted."),
    ),
    clause("3.4.1.14", "Fire-fighting water", "notice-fire_water"),
    clause(
        "3.4.1.15",
        "Limits from damage stability",
        "notice-damage",
        only_if(lambda facts: facts.has("damage_limits"), "No limits from a damage calculation are given."),
    ),
    clause("3.4.1.16", "Course and speed in a seaway, and the notices after it", "notice-seaway", SAILS),
)

_CONDITIONS = (
    clause(
        "3.5.1.1", "Plan of tanks and spaces, with 4.2", "arrangement-plan", drawn("general_arrangement"), _ARRANGEMENT
    ),
    clause("3.5.1.2", "Stores and ballast by tank, on each form", "form-weights", HAS_TANKS),
    clause("3.5.1.3", "Crew and provisions; cargo is on each form", "constants", _MANNED, needs("operation.constants")),
    clause("3.5.1.4.1", "Light-ship condition", "lightship-statement", conditions("light")),
    clause("3.5.1.4.2", "Docking condition", "docking-statement", conditions("docking")),
    clause(
        "3.5.1.4.3",
        "Conditions that the rules require",
        "required-conditions",
        unless_exempt("iced", needs("icing")),
        conditions(but=("light", "docking", "stores-50")),
    ),
    clause("3.5.1.5", "Summary table, items 1 to 10", "summary"),
    clause("3.5.2", "Conditions with 50 % stores", "required-conditions", conditions("stores-50")),
    clause("3.5.3", "Trim in the calculation", "basis"),
    clause("3.5.4", "A form for each condition", "form-statement"),
    clause("3.5.5.1", "Form: name", "form-statement"),
    clause("3.5.5.2", "Form: loading sketch", "form-sketch"),
    clause("3.5.5.3", "Form: weights, moments and free surfaces", "form-weights"),
    clause("3.5.5.4", "Form: displacement", "form-particulars"),
    clause("3.5.5.5", "Form: draughts, at the marks too", "form-particulars", needs("draught_marks")),
    clause("3.5.5.6–.14", "Form: MTC, LCB, LCG, LCF, trim, free surfaces, KM, KG, GM", "form-particulars"),
    clause("3.5.5.15", "Form: permissible KG", "form-particulars"),
    clause("3.5.5.16", "Form: criteria", "form-criteria"),
    clause("3.5.5.17", "Form: table of righting levers", "form-levers"),
    clause("3.5.5.18", "Form: GZ curve", "form-curve"),
    clause("3.5.5.19", "Form: statement of stability", "form-statement"),
    clause("3.5.5.20", "Form: operating limits and remarks", "form-statement"),
    clause(
        "3.5.6",
        "Grain conditions",
        "notice-grain",
        only_if(_carries_grain, "No grain is declared."),
        lambda facts: conditions("grain")(facts) if _carries_grain(facts) else None,
    ),
    clause(
        "3.6.1",
        "The loading computer",
        "computer",
        only_if(lambda facts: facts.has("ship.loading_computer"), "None is declared."),
    ),
    clause("3.6.2.1", "Manual method: weights and KG", "method-weights"),
    clause("3.6.2.2", "Manual method: trim and draughts", "method-trim"),
    clause("3.6.2.3", "Manual method: GZ curve", "method-gz"),
    clause("3.6.2.4", "Manual method: weather criterion", "method-weather", in_wind),
    clause("3.6.2.5", "Manual method: heel in a wind", "method-heel", in_wind),
    clause("3.6.2.6", "Worked example", "example"),
    clause(
        "3.6.2.7",
        "Inclining in service",
        "notice-in_service_inclining",
        own_notice("in_service_inclining", "No installation is declared."),
    ),
    clause("3.6.2.7.3", "GM from the roll period", "roll-period", _ROLLS),
    clause("3.6.2.8", "Blank forms", "blank-forms"),
)

_TECHNICAL = (
    clause("4.1", "General arrangement", "arrangement-plan", drawn("general_arrangement"), _ARRANGEMENT),
    clause("4.2", "Capacity plan", "capacity-plan", drawn("capacity_plan")),
    clause("4.2.1", "Coordinate axes", "arrangement-plan", drawn("general_arrangement")),
    clause("4.2.2", "Frames", "arrangement-plan", drawn("general_arrangement"), needs("frames")),
    clause(
        "4.2.3", "Place of the draught marks", "arrangement-plan", drawn("general_arrangement"), needs("draught_marks")
    ),
    clause("4.2.4", "Load-line mark", "load-line-mark", HAS_LOAD_LINE, _LOAD_LINE),
    clause("4.2.5", "Deadweight scale", "deadweight-scale"),
    clause("4.3.1–.4", "Holds: name, place, volume and centre", "holds", *HAS_HOLDS, _placed("holds")),
    clause("4.3.5", "Bale and grain capacity", "holds", *HAS_HOLDS, each("holds", "bale_capacity")),
    clause("4.3.6", "Permissible load on plating", "holds", *HAS_HOLDS, each("holds", "max_load")),
    clause("4.3.7", "Permissible bulk cargo", "holds", _BULK, *HAS_HOLDS, each("holds", "max_mass")),
    clause(
        "4.3.8",
        "Cargo tanks at 98 %",
        "cargo-tanks",
        only_if(lambda facts: facts.has_tanks("cargo"), "No cargo tank is given."),
    ),
    clause("4.3.9", "Holds by level", "hold-tables", *HAS_HOLDS),
    clause(
        "4.3.10",
        "Container plan",
        "stowage_plan",
        only_if(of_type("container"), "Not a container ship."),
        _STOWAGE_PLAN,
    ),
    clause(
        "4.3.11",
        "Vehicle plan",
        "stowage_plan",
        only_if(of_type("ro_ro"), "Not a ro-ro ship."),
        wants(lambda f: f.has_attachment("stowage_plan"), "vehicle_plan, or booklet.attachments (kind: stowage_plan)"),
    ),
    clause("4.3.12", "Timber plan", "stowage_plan", only_if(of_type("timber"), "Not a timber carrier."), _STOWAGE_PLAN),
    clause("4.4.1–.2", "Tanks: name and place", "tanks", HAS_TANKS, _placed("tanks")),
    clause("4.4.3", "Tanks by level", "tank-tables", HAS_TANKS),
    clause("4.5", "Hydrostatics", "hydrostatics"),
    clause("4.6", "Cross curves", "cross-curves"),
    clause("4.6", "Sketch of the buoyant volumes", "buoyant-volumes", drawn("buoyant_volumes")),
    clause("4.7", "Solid ballast", "solid-ballast", _SOLID_BALLAST),
    clause("4.8", "Limiting KG", "limits"),
    clause("4.9", "Down-flooding angles and plan of openings", "flooding", *OPENINGS),
    clause("4.10", "Free-surface corrections", "free-surfaces", HAS_TANKS),
    clause("4.11", "Diagram of forward and aft draughts", "draught-diagram"),
    clause("4.12", "Marks against perpendiculars", "marks", needs("draught_marks")),
    _weather_data("4.13"),
    clause("5.1.1", "Limiting KG for each criterion", "limit-diagrams"),
    _weather_data("5.1.2"),
    clause(
        "5.1.3",
        "Inclining Test Report",
        "inclining",
        only_if(
            lambda facts: not light_ship.is_exempt(facts),
            "A light-weight check stands in place of the test (VRS 1.5.7).",
        ),
        wants(
            lambda facts: facts.model.ship.inclining or facts.has_attachment("inclining_report"),
            "lightship.inclining, or booklet.attachments (kind: inclining_report)",
        ),
    ),
    clause(
        "5.1.3",
        "Light-Weight Check Report",
        "lightweight",
        only_if(light_ship.is_checked, "No check is worked out here."),
    ),
    clause("5.1.4", "The owner's other data", "other", only_if(lambda f: f.has_attachment("other"), "None is given.")),
)

CLAUSES = (*_GENERAL, *_PARTICULARS, *_GUIDANCE, *_CONDITIONS, *_TECHNICAL)
