"""What a tanker must meet beyond the general criteria."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import NoReturn

from booklet.errors import NotEvaluated
from booklet.hydro.hull import Hydrostatics
from booklet.loading.weights import Item
from booklet.rules import measures
from booklet.rules.case import Case, WellWater
from booklet.rules.criterion import Criterion, Requirement, in_port
from booklet.rules.operating import Afloat
from booklet.rules.rule_set import RuleSet
from booklet.ship.loading import AssumedCondition

LEAST_GM = 0.15  # m
LEAST_RANGE = 20.0  # degrees
_CURVE = ("vrs.2.2.1", "is-code.A.2.2")


@dataclass(frozen=True)
class Assumed:
    """The state of the worst loading that the rule lays down."""


@dataclass(frozen=True, eq=False)
class DeckWater:
    """Sea water to the top of all coamings. `kmt` gives the metacentre of the ship with it aboard."""

    water: Item
    kmt: Callable[[Hydrostatics], float]

    @property
    def moment(self) -> float:
        """About the baseline, with its free surface."""
        return self.water.mass * self.water.vcg + self.water.fsm


def _not_worked_in_port(case: Case) -> str | None:
    return None if case.setting.service == "port" else "For cargo work in port only."


def _not_staged_in_port(case: Case) -> str | None:
    return "For the stages of cargo work only." if case.setting.state(Assumed) else _not_worked_in_port(case)


def _range(case: Case) -> float:
    """Where cross curves end with GZ still positive, the range is known to be at least so much."""
    try:
        return measures.positive_range(case)
    except NotEvaluated:
        heel = measures.balanced(case, 0.0) or 0.0
        if (known := case.before_flooding(case.curve.reach) - max(0.0, heel)) >= LEAST_RANGE:
            return known
        raise


def gm_with_deck_water(case: Case) -> float:
    deck = case.setting.state(DeckWater)
    if deck is None:
        raise NotEvaluated("`tanker.coamings` is not given.")
    well = WellWater(deck.water.mass, deck.water.vcg, deck.water.fsm, deck.kmt(case.setting.upright))
    return measures.gm_with_well(Case(replace(case.setting, wells=(well,)), case.kg, case.curve))


def _gm_in_port(key: str, clause: str, exempt: Callable[[Case], str | None]) -> Criterion[Case]:
    return Criterion(Requirement(key, clause, "Initial GM in port", "m"), measures.gm, LEAST_GM, exempt)


DECK_WATER = Criterion(
    Requirement("vrs.3.4.1", "VRS 3.4.1", "GM with water inside the coamings", "m"),
    gm_with_deck_water,
    LEAST_GM,
    in_port,
)
WIDE_GM = _gm_in_port("vrs.3.4.4.1.gm", "VRS 3.4.4.1", _not_staged_in_port)
WIDE_RANGE = Criterion(
    Requirement("vrs.3.4.4.1.range", "VRS 3.4.4.1", "Range of positive GZ in port", "deg"),
    _range,
    LEAST_RANGE,
    _not_staged_in_port,
)
LARGE_GM = _gm_in_port("vrs.3.4.5.1.1", "VRS 3.4.5.1.1", _not_worked_in_port)
MARPOL_GM = _gm_in_port("marpol.I.27.1.1", "MARPOL I/27.1.1", _not_worked_in_port)


def with_curve_in_port(rules: RuleSet, *, always: bool) -> RuleSet:
    """The criteria of the GZ curve hold for the assumed loading, or `always` in cargo work, as they do at sea."""

    def widened(one: Criterion[Case]) -> Criterion[Case]:
        def exempt(case: Case) -> str | None:
            if case.setting.state(Assumed) or (always and case.setting.service == "port"):
                case = Case(replace(case.setting, service="sea"), case.kg, case.curve)
            return one.exempt(case)

        return replace(one, exempt=exempt)

    return rules.changing(widened, *_CURVE)


def unless_assumed(limit: Criterion[Afloat]) -> Criterion[Afloat]:
    def exempt(afloat: Afloat) -> str | None:
        assumed = isinstance(afloat.loading.condition, AssumedCondition)
        return "The ship is not worked in this loading." if assumed else limit.exempt(afloat)

    return replace(limit, exempt=exempt)


def _densities(afloat: Afloat) -> list[float]:
    return [item.density or 0.0 for item in afloat.loading.items if item.group == "cargo" and item.mass]


DENSITY = Criterion[Afloat](
    Requirement(
        "limit.cargo-density", "VRS App. 1 3.4.1.6.15", "Density of the cargo", "t/m³", "≤", "the greatest declared"
    ),
    lambda afloat: max(_densities(afloat)),
    0.0,
    lambda afloat: None if _densities(afloat) else "The cargo tanks are empty.",
)


def _not_in_service(afloat: Afloat) -> str | None:
    return None if afloat.loading.condition.service in ("sea", "port") else "The ship is not in service."


def lacking(requirement: Requirement, reason: str) -> Criterion[Afloat]:
    """A proof that the input does not allow. No condition in service complies without it."""

    def unknown(afloat: Afloat) -> NoReturn:
        raise NotEvaluated(reason)

    return Criterion(requirement, unknown, unknown, _not_in_service)


def _proof(key: str, clause: str, title: str) -> Requirement:
    return Requirement(key, clause, title, "", "≥", "its criteria; not evaluated where the input is lacking")


STAGES = _proof("vrs.3.4.4", "VRS 3.4.4", "Stability at each stage of cargo work")
WORST = _proof("vrs.3.4.5.1.3", "VRS 3.4.5.1.3", "Stability in the worst loading")
MARPOL_WORST = _proof("marpol.I.27.1", "MARPOL I/27.1", "Stability in the worst loading")
