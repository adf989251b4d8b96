"""The criteria that stand in place of the general ones while a conforming stow is on deck."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from booklet.rules import measures
from booklet.rules.case import Case
from booklet.rules.criterion import Criterion, Requirement, in_port
from booklet.rules.is_code.general import WEATHER
from booklet.rules.load_line import LoadLineRow, zone_line
from booklet.rules.operating import Afloat
from booklet.rules.rule_set import RuleSet
from booklet.rules.weather import WeatherRule
from booklet.ship.ship import Ship
from booklet.ship_types.timber.cargo import DeckTimber
from booklet.ship_types.timber.space import Pile, Space

_GENERAL = ("vrs.2.1.3", "vrs.2.2.1", "vrs.2.3.1", "is-code.A.2.2", "is-code.A.2.3.1.2")


@dataclass(frozen=True)
class Conforming:
    """The timber on deck meets the load-line conditions."""


def _without_timber(case: Case) -> str | None:
    return in_port(case) or (None if case.setting.state(Conforming) else "No conforming `timber` is on deck.")


def _with_timber(case: Case) -> str | None:
    return None if _without_timber(case) else "The timber criteria apply."


def _criteria(names: Sequence[tuple[str, str]], weather: WeatherRule) -> tuple[Criterion[Case], ...]:
    area, lever, gm, heel = names
    rows = (
        (Requirement(*area, "Timber: area under GZ to 40°", "m·rad"), measures.area(0, 40), 0.08),
        (Requirement(*lever, "Timber: greatest GZ", "m"), measures.greatest_gz(0), 0.25),
        (Requirement(*gm, "Timber: initial GM, corrected", "m"), measures.gm, 0.10),
        (Requirement(*heel, "Timber: heel in a steady wind", "deg", "≤"), weather.steady_heel, 16.0),
    )
    return tuple(Criterion(*row, _without_timber) for row in rows)


_VRS = [(f"vrs.3.3.5.{part}", "VRS 3.3.5") for part in ("area", "gz", "gm", "heel")]
_IS_CODE = [(f"is-code.A.3.3.2.{item}", f"IS Code A 3.3.2.{item}") for item in (1, 2, 3, 4)]
CRITERIA = (*_criteria(_VRS, WEATHER), *_criteria(_IS_CODE, WEATHER))


def with_timber_criteria(rules: RuleSet, *, vrs: bool) -> RuleSet:
    return rules.waiving(_with_timber, *_GENERAL).adding(*_criteria(_VRS if vrs else _IS_CODE, rules.weather))


def _timber(afloat: Afloat) -> DeckTimber | None:
    return afloat.case.setting.state(DeckTimber)


def _height(afloat: Afloat) -> float:
    return timber.height if (timber := _timber(afloat)) else 0.0


def _no_timber(afloat: Afloat) -> str | None:
    return None if _timber(afloat) else "No timber is on deck."


def _not_in_winter(afloat: Afloat) -> str | None:
    condition = afloat.loading.condition
    return _no_timber(afloat) or (None if condition.zone.startswith("winter") else "Not in a winter zone.")


def winter_height(ship: Ship) -> float:
    return ship.dimensions.breadth / 3


WINTER_HEIGHT: Criterion[Afloat] = Criterion(
    Requirement("limit.timber-height", "Load Lines reg. 44(3)", "Height of timber in a winter zone", "m", "≤", "B/3"),
    _height,
    lambda afloat: winter_height(afloat.ship),
    _not_in_winter,
)


def deck_load(space: Space, pile: Pile, number: int, limit: float) -> Criterion[Afloat]:
    """Where the stow is deepest, with the water that it has soaked up."""

    def load(afloat: Afloat) -> float:
        timber = _timber(afloat)
        if timber is None:
            return 0.0
        depth = max(0.0, space.top(pile, timber.height) - pile.bottom)
        return depth * (timber.mass + afloat.loading.mass_of("soaking")) / timber.volume

    title = f"Load of timber on {pile.area.name}"
    requirement = Requirement(f"limit.timber-load.{number}", "VRS App. 1 3.4.1.6.8", title, "t/m²", "≤")
    return Criterion(requirement, load, limit, _no_timber)


def to_timber_line(limit: Criterion[Afloat], lines: Mapping[str, LoadLineRow]) -> Criterion[Afloat]:
    def draught(afloat: Afloat) -> float:
        conforms = afloat.case.setting.state(Conforming) is not None
        return zone_line(lines, afloat.loading.condition.zone, timber=conforms).draught

    words = "the load line of the zone; its timber line with a conforming stow"
    return replace(limit, requirement=replace(limit.requirement, limit_text=words), limit=draught)
