"""How the rules on anchor handling are read, and which pages answer them."""

from collections.abc import Iterable, Mapping

from booklet.results.contents.clause import OPENINGS, Clause, clause, conditions, needs, own_notice
from booklet.results.contents.index import CLASSNK_TYPES, VRS_TYPES
from booklet.rules.catalogue import VRS
from booklet.rules.readings import Reading, always, under_vrs
from booklet.ship.ship import Ship

READINGS = (
    Reading(
        "VRS 3.11.1.2",
        "A supply vessel that handles the anchors of drilling units also complies with 4.1, on floating cranes.",
        "The wire is judged by 3.11.9, which 4.1.1.5 as printed accepts in its place. 4.1 is not applied to it.",
        under_vrs,
    ),
    Reading(
        "VRS 3.11.3.5.3",
        "The design tension is applied in the conditions of 3.11.3.3, through the nearest set of pins.",
        "It is applied in every anchor-handling condition (3.11.3.2), at 5°, through the pins nearest the centreline.",
        always,
    ),
    Reading(
        "VRS 3.11.9.2",
        "β has a floor that does not always exist, and Fv has no height.",
        "The floor is 0 where Fp·cos α is under 1.5·Bp. Fv acts as a weight on the deck's after end, and GZ, the"
        " down-flooding and deck-edge angles and the freeboard are all those with it aboard.",
        always,
    ),
    Reading(
        "VRS 3.11.9.4.1",
        "2.2.1 and 3.11.5 are each named as the substitute for the other.",
        "Before the wire is loaded she meets 2.2.1, or 3.11.5 where that is declared, and all her other criteria.",
        under_vrs,
    ),
    Reading(
        "VRS 3.11.9.4.3, 3.11.9.4.4",
        "The greatest GZ and the greatest residual GZ have no range.",
        "Both are taken before the down-flooding angle.",
        always,
    ),
    Reading(
        "ClassNK U2.2.1-5",
        "It gives no heeling lever for anchor handling, and limits only the residual area.",
        "The lever, the conditions and the further criteria of VRS 3.11.9 are applied with it.",
        lambda ship: ship.rules.set != VRS,
    ),
)


def clauses(ship: Ship) -> Mapping[str, Iterable[Clause]]:
    typical = conditions("anchor-deep", "anchor-light")
    if ship.rules.set != VRS:
        return {CLASSNK_TYPES: [clause("U2.2.1-5, anchors", "Residual area, handling anchors", "form-wire", typical)]}
    arrangement = needs("anchor_handling.winch", "anchor_handling.roller_breadth")
    rolling = own_notice("anti_rolling", "None is declared.", lambda facts: facts.has("ship.anti_rolling"))
    return {
        VRS_TYPES: [
            clause("3.11.3.2", "Conditions for anchor handling", "required-conditions", typical),
            clause(
                "3.11.3.5.1, anchors", "Wire, chain and anchors", "anchor-weights", needs("anchor_handling.weights")
            ),
            clause("3.11.3.5.2", "Each set of pins", "anchor-tensions"),
            clause("3.11.3.5.3", "The design tension", "form-wire", typical),
            clause("3.11.9.2", "Heeling lever of the wire", "method-anchor"),
            clause("3.11.9.3", "Permissible tension", "form-tensions", typical),
            clause("3.11.9.3.3", "A stuck anchor", "notice-stuck_anchor"),
            clause("3.11.9.4", "Criteria under the wire", "criteria-table"),
            clause("3.11.9.6", "Plan and procedures", "notice-anchor_plan"),
            clause("3.11.9.7", "Tension by draught, trim and KG; zones", "anchor-tensions"),
            clause("3.11.9.8.1.1", "Bollard pull, winch and brake", "anchor-gear"),
            clause("3.11.9.8.1.2", "Winch, pins and roller", "anchor-pins", arrangement),
            clause("3.11.9.8.1.3", "Critical openings", "anchor-openings", *OPENINGS),
            clause("3.11.9.8.1.4", "Guidance on the tension", "anchor-guidance"),
            clause("3.11.9.8.1.5", "Roll reduction", "notice-anti_rolling", rolling),
        ]
    }
