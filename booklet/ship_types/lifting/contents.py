"""The readings of VRS 3.11.10, and where the booklet answers its list of contents."""

from collections.abc import Callable, Iterable, Mapping

from booklet.results.contents.clause import Clause, Facts, clause, conditions, only_if, own_notice, wants
from booklet.results.contents.index import CLASSNK_TYPES, VRS_TYPES
from booklet.rules.catalogue import CLASSNK
from booklet.rules.readings import Reading, always
from booklet.ship.ship import Ship
from booklet.ship.types.lifting import LiftingGear


def _uses(*methods: str) -> Callable[[Ship], bool]:
    return lambda ship: bool((gear := ship.description.lifting) and any(one.method in methods for one in gear.modes))


READINGS = (
    Reading(
        "VRS 3.11.10.1.3",
        "A rise of KG by over 1 % brings in a lift that has no heeling moment.",
        "It brings in any lift. The threshold spares a lift only under the standard method, and never from the"
        " appliance's limits of heel and trim.",
        always,
    ),
    Reading(
        "VRS 3.11.10.3.2",
        "The conditions used during lifting are to meet 2.1, 2.2 and 2.3.",
        "They must do so with the load on the hook, in sheltered waters too.",
        _uses("standard"),
    ),
    Reading(
        "VRS 3.11.10.4.1 and 3.11.10.7.1",
        "These criteria stand in place of 3.11.10.3.",
        "The least GM and the appliance's limits still hold with the load on the hook, and all the general criteria"
        " before the lift.",
        _uses("limited", "alternative"),
    ),
    Reading(
        "VRS 3.11.10.4.1.2.2",
        "The figure that bounds AHL is missing, and no formula is given for the wind.",
        "AHL runs from upright to where ARL ends. The pressure is 504·(V/26)² Pa at every height and heel, with the"
        " load's area at the boom tip.",
        _uses("limited"),
    ),
    Reading(
        "VRS 3.11.10.5.1",
        "Areas 1 and 2 are defined by a figure that is missing.",
        "Both lie on the net curve without the load: area 1 from the heel before the loss to the new equilibrium,"
        " and area 2 beyond that. Any moment of the ship's own against the lift, over 1 % of the lift's, is"
        " counter-ballast.",
        _uses("standard", "limited"),
    ),
    Reading(
        "VRS 3.11.10.7.2",
        "Area 1, and the end of area 2, are taken on the curve with the load.",
        "Both are taken on the curve without the load, as the Russian Register's 4.1.7.2 has it for area 1. The"
        " boom's moment is counted with the load's, and stays when the load is lost.",
        _uses("alternative"),
    ),
    Reading(
        "ClassNK U2.2.1-5, lifting",
        "It gives no method for a lift, and does not treat the loss of the load.",
        "VRS 3.11.10 is applied as well. The general criteria hold with the load on the hook, under every method.",
        lambda ship: ship.rules.set == CLASSNK,
    ),
)


def clauses(ship: Ship, gear: LiftingGear) -> Mapping[str, Iterable[Clause]]:
    cranes, exposed = gear.cranes, any(mode.exposed for mode in gear.modes)
    lifts = conditions(*(f"lift-{one.id}-{mode.id}" for one in gear.appliances for mode in gear.modes))
    craned = only_if(lambda facts: cranes, "She lifts over strong points only.")

    def item(number: int, subject: str, anchor: str, *keys: str) -> Clause:
        lacking = [key for key in keys if not all(getattr(crane, key) for crane in cranes)]
        tests = [craned, wants(lambda facts: not lacking, ", ".join(f"lifting.cranes[].{key}" for key in lacking))]
        return clause(f"3.11.10.8.1.{number}", subject, anchor, *(tests if keys else ()))

    def where(number: int, subject: str, anchor: str, applies: object, reason: str) -> Clause:
        return clause(f"3.11.10.8.1.{number}", subject, anchor, only_if(lambda facts: applies, reason))

    fixed, indicated = any(one.fixed_ballast for one in gear.modes), any(one.load_moment_indicator for one in cranes)
    pontoons = own_notice("lifting_pontoons", "None is declared.")
    found = [
        clause("3.11.3.4", "Lifting conditions, with the load at its worst position", "lifting-summary", lifts),
        clause("3.11.10.1.3", "The threshold for lifts", "method-lifting"),
        item(1, "Greatest heeling moments", "lifting-moments"),
        where(2, "Fixed counter-ballast", "lifting-fixed", fixed, "None is used."),
        clause("3.11.10.8.1.3", "Conditions over the range of draughts", "lifting-summary", lifts),
        item(4, "Limits of the appliances", "lifting-gear"),
        item(5, "Limits of load, radius, moment and weather", "lifting-gear"),
        item(6, "Instructions for lifting and counter-ballasting", "notice-lifting"),
        item(7, "Righting the ship after a loss of the load", "notice-lifting_loss"),
        clause("3.11.10.8.1.8", "Critical openings", "lifting-summary", wants(_has_openings, "openings")),
        item(9, "Roll reduction", "notice-lifting_roll"),
        item(10, "Drawing of the crane, with its weight and centre", "lifting-crane", "mass", "centre"),
        item(11, "Load chart, derated for waves", "lifting-chart", "derating" if exposed else "chart"),
        clause("3.11.10.8.1.12", "Load chart over the draughts, with results", "lifting-trials", lifts),
        item(13, "The maker's manual", "lifting-gear", "manual"),
        item(14, "Loads, radii, boom angles, leads and slewing", "lifting-chart", "offlead", "sidelead"),
        item(15, "Heel and trim against the leads", "lifting-leads", "offlead", "sidelead"),
        item(16, "Working out the leads and KG", "method-lifting"),
        where(17, "Load moment indicator", "lifting-gear", indicated, "None is declared."),
        item(18, "The appliance as the limiting factor", "lifting-summary"),
        clause("3.11.10.8.1.19", "Stability pontoons", "notice-lifting_pontoons", pontoons),
        clause("3.11.10.10.1", "Resonant rolling", "notice-lifting_roll"),
    ]
    classnk = [clause("U2.2.1-5, lifting", "Lifting as a designated operation", "lifting-summary", lifts)]
    return {VRS_TYPES: found, CLASSNK_TYPES: classnk if ship.rules.set == CLASSNK else []}


def _has_openings(facts: Facts) -> bool:
    tables = facts.model.ship.hull_tables
    return facts.has("openings") or bool(tables and tables.flooding)
