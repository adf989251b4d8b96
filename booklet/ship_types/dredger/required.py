"""Which conditions answer 3.8.2 and 3.8.4, and the clauses for the index."""

from collections.abc import Iterator, Mapping, Sequence

from booklet.results.conditions import ConditionResult
from booklet.results.contents.clause import Clause, clause, conditions, needs, only_if
from booklet.results.contents.index import APPENDIX, VRS_TYPES
from booklet.results.coverage import Required, Test, answering, at_draught, has_stores, is_plain
from booklet.ship.loading import Condition
from booklet.ship.ship import Ship
from booklet.ship_types.dredger import grabs
from booklet.ship_types.dredger.grabs import STORES
from booklet.ship_types.dredger.hopper import HopperSpace
from booklet.ship_types.dredger.state import ONE_SIDE, discharge_of, is_rigged, is_working, working_draught, zone_of

FULL = 0.97  # of the hopper, which leaves room for what a trim spills


def required(ship: Ship, hopper: HopperSpace | None, found: Sequence[ConditionResult]) -> Iterator[Required]:
    spec = ship.description.dredger

    def keyed(one: ConditionResult) -> Condition:
        return one.loading.condition

    def is_judged_in_full(one: ConditionResult) -> bool:
        return is_plain(one) and not (discharge_of(keyed(one)) or is_rigged(keyed(one)))

    def pair(key: str, number: str, title: str, *tests: Test) -> Iterator[Required]:
        for item, (share, words) in enumerate(STORES.items(), 1):
            answers = answering(found, is_judged_in_full, has_stores(share), *tests)
            yield Required(f"{key}-{share}", f"VRS {number}.{item}", f"{title}, {words}", answers)

    def on_voyage(one: ConditionResult) -> bool:
        return zone_of(ship, keyed(one)) == "voyage" and not one.loading.laden

    yield from pair("voyage", "3.8.2.1", "Voyage without spoil, gear secured", on_voyage)
    if spec is None:
        return

    def in_her_zone(one: ConditionResult) -> bool:
        return zone_of(ship, keyed(one)) in (spec.working_zone, "2")

    def is_full(one: ConditionResult) -> bool:
        """To the overflow and to her line. With less stores it is the same hopper load."""
        item = hopper and hopper.item_of(one.loading)
        if not (hopper and item) or item.mass / (item.density or 1.0) < FULL * hopper.capacity:
            return False
        spoils = [keyed(other).spoil for other in found if at_draught(working_draught(ship))(other)]
        return any(other and other.density == item.density for other in spoils)

    if hopper:
        yield from pair("work", "3.8.2.2", "Hopper full, at the dredging draught", in_her_zone, is_full)
    elif spec.buckets:
        secured = "Spoil in the buckets, ladder secured"
        yield from pair("work", "3.8.2.3", secured, in_her_zone, lambda one: not is_working(keyed(one)))
    else:
        yield from pair("work", "3.8.2.4", "Gear at its highest", in_her_zone, lambda one: is_working(keyed(one)))
    grabbing = [one for one in found if keyed(one).dredging_gear == "grab"]
    grabbing = [one for one in grabbing if all(v.status != "not_evaluated" for v in one.operating)]
    for spoil, share in grabs.cases(spec):
        answers = tuple(one.id for one in grabbing if grabs.is_like(one.loading, spoil, share))
        title = f"Grab at work, {'with' if spoil else 'no'} spoil, {STORES[share]}"
        yield Required("grab", "VRS 3.8.2.2, 3.8.4.4", title, answers)
    if hopper:
        answers = answering(found, lambda one: discharge_of(keyed(one)) in ONE_SIDE)
        exempt = None if hopper.spec.one_side_discharge else "Her doors are declared unable to open on one side only."
        yield Required("one-side", "VRS 3.8.4.5", "The worst with spoil, discharged from one side", answers, exempt)
    if spec.chute:
        answers = answering(found, lambda one: discharge_of(keyed(one)) == "chute")
        yield Required("chute", "VRS 3.8.4.7", "The worst at work, with the chute out", answers)


def clauses(ship: Ship) -> Mapping[str, list[Clause]]:
    spec, given = ship.description.dredger, needs("dredger")
    hopper = only_if(lambda _: spec is None or spec.hopper, "She has no hopper."), given
    ladder = only_if(lambda _: spec is None or spec.buckets, "She has no bucket ladder."), given
    grab = only_if(lambda _: spec and spec.grab_volume, "No grab is declared.")
    chute = only_if(lambda _: spec and spec.chute, "No chute or conveyor is declared.")
    ices = only_if(lambda facts: facts.description.ices, "No allowance is made for ice.")
    own = [
        clause("3.8.1", "Working zones", "dredger-zones"),
        clause("3.8.2.1", "Conditions on voyages", "required-conditions", conditions("voyage-100", "voyage-10")),
        clause("3.8.2.2–.4", "Conditions at work", "required-conditions", given, conditions("work-100", "work-10")),
        clause("3.8.3.1", "Manholes of air spaces", "notice-dredging"),
        clause("3.8.3.2", "Inclining with the hopper open", "dredger-hopper", *hopper),
        clause("3.8.4.1", "Conditions of voyages", "notice-dredging_voyage", needs("dredger.voyage_conditions")),
        clause("3.8.4.2, .3", "Wind and roll", "dredger-zones"),
        clause("3.8.4.4", "Grab cranes", "required-conditions", grab, conditions("grab")),
        clause("3.8.4.5, .6", "Discharge from one side", "required-conditions", *hopper, conditions("one-side")),
        clause("3.8.4.7", "Long chute or conveyor", "required-conditions", chute, conditions("chute")),
        clause("3.8.5", "Solid and liquid spoil; the open hopper", "dredger-hopper", *hopper),
        clause("3.8.6", "Ice on the gear", "dredger-ice", ices, needs("dredger.gear")),
        clause("3.8.7.1", "GZ of a hopper vessel", "criteria", *hopper),
        clause("3.8.7.2, .3", "GZ with a bucket ladder", "criteria", *ladder),
        clause("App. 2, 3", "Capsizing moment after discharge", "dredger-capsizing", *hopper, conditions("one-side")),
    ]
    standard = [clause("2.1.10", "Service area, and restrictions on voyages and at work", "dredger-zones")]
    if spec and spec.hopper and len(ship.description.holds) == 1:
        no_bales = only_if(lambda _: False, "Her only hold is the hopper.")
        standard.append(clause("4.3.5", "Bale and grain capacity", "holds", no_bales))
    return {APPENDIX: standard, VRS_TYPES: own}
