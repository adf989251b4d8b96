"""The GZ curve that may stand in place of the general one."""

from dataclasses import replace

from booklet.rules import measures
from booklet.rules.case import Case
from booklet.rules.catalogue import IS_CODE, VRS
from booklet.rules.criterion import Criterion, Requirement, never
from booklet.rules.rule_set import RuleSet
from booklet.rules.vrs import supply_curve
from booklet.ship.ship import Ship

CLAUSE = "IS Code B 2.4"
DOCUMENT = "IMO International Code on Intact Stability, 2008, Part B, 2.4 and 3.4"
LENGTHS = 24.0, 100.0  # m, between which the Code offers the alternative
STERN = {VRS: "VRS 3.11.1.4", IS_CODE: CLAUSE}

IS_CODE_CURVE: tuple[Criterion[Case], ...] = (
    *(
        replace(one, requirement=replace(one.requirement, id=f"is-code.B.2.4.{part}", clause=CLAUSE))
        for one, part in zip(supply_curve.CRITERIA, ("area", "area30-40", "gz", "peak"), strict=True)
    ),
    Criterion(Requirement("is-code.B.2.4.gm", CLAUSE, "Initial GM, corrected", "m"), measures.gm, 0.15, never),
)


def is_alternative(ship: Ship) -> bool:
    return bool(ship.description.supply and ship.description.supply.alternative_criteria)


def applied(ship: Ship, rules: RuleSet) -> RuleSet:
    if ship.rules.set == IS_CODE:
        rules = rules.noting(document=DOCUMENT)
        return rules.without("is-code.A.2.2").adding(*IS_CODE_CURVE) if is_alternative(ship) else rules
    return supply_curve.reduced(rules) if is_alternative(ship) else rules
