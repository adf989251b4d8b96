"""The dynamic stability curve and the capsizing moment of each condition at sea (VRS Appendix 2, section 2)."""

from collections.abc import Iterable
from dataclasses import asdict, dataclass
from typing import Any

from booklet.errors import NotEvaluated
from booklet.progress import Progress
from booklet.results.book import Book
from booklet.results.conditions import ConditionResult
from booklet.results.role import Role
from booklet.rules.case import Case
from booklet.rules.catalogue import RULE_SETS
from booklet.rules.criterion import Unattained
from booklet.rules.dynamic import Capsizing, capsizing, dynamic_curve
from booklet.rules.measures import balanced
from booklet.rules.readings import Reading, under_vrs
from booklet.rules.weather import GRAVITY
from booklet.ship.ship import Ship

TIE = 1e-5  # m
# Section 4 gives these no roll by the formula of 2.1.5.
OF_SECTION_4 = ("floating_crane", "pontoon", "floating_dock", "berth_connected")
HEELS = tuple(range(10, 81, 10))


@dataclass(frozen=True, eq=False)
class Overturning:
    """To the side with the lesser lever. `reason` says why nothing was `found`."""

    id: str
    case: Case
    roll: float | None = None
    found: Capsizing | None = None
    reason: str | None = None

    @property
    def moment(self) -> float | None:
        """In kN·m."""
        return GRAVITY * self.case.setting.upright.displacement * self.found.lever if self.found else None

    @property
    def dynamic_levers(self) -> list[float | None]:
        """At HEELS, as far as she is known to stay dry."""
        curve, end = dynamic_curve(self.case.curve), self.case.before_flooding(self.case.curve.reach)
        return [curve.at(heel) if heel <= end else None for heel in HEELS]


class CapsizingMoment(Role):
    key = "capsizing"
    rank = 20
    covers = dict.fromkeys(RULE_SETS, ())
    heels = HEELS
    readings = (
        Reading(
            "VRS Appendix 2, 2.1",
            "The construction is for an upright ship, which rolls as far to each side.",
            "A ship with a list or a loll rolls about that heel, on her own curve to each side.",
            under_vrs,
        ),
    )

    @classmethod
    def is_taken(cls, ship: Ship) -> bool:
        return ship.type not in OF_SECTION_4

    def of(self, result: ConditionResult) -> Overturning:
        """To the worse side. That of her printed curve wins a tie, so that the solver's rounding does not choose."""
        first, *others = (self._to_side(result.id, case) for case in result.sides)
        return min([first, *others], key=lambda one: (one.found.lever if one.found else 0.0) - TIE * (one is first))

    def _to_side(self, key: str, case: Case) -> Overturning:
        weather, roll = self.model.rules.weather, None
        try:
            roll = weather.own_roll(case, weather.rolling(self.ship, case.setting.upright, case.kg)).angle
            rest = balanced(case, 0.0)
            if rest is None:
                raise Unattained("The ship capsizes with no heeling moment.")
            return Overturning(key, case, roll, capsizing(case, rest - roll))
        except (Unattained, NotEvaluated) as error:
            return Overturning(key, case, roll, reason=str(error))

    def least(self, conditions: Iterable[Overturning]) -> Overturning | None:
        """Of those that have a lever."""
        levers = {one: one.found.lever for one in conditions if one.found}
        return min(levers, key=levers.__getitem__, default=None)

    def record(self, result: ConditionResult) -> dict[str, Any] | None:
        if result.situation.service != "sea":
            return None
        one = self.of(result)
        own = {"side": str(one.case.setting.side), "roll_angle": one.roll, "moment": one.moment}
        return own | (asdict(one.found) if one.found else {"lever": None, "reason": one.reason})

    def work(self, book: Book, progress: Progress) -> list[Overturning]:
        return [self.of(one) for one in book.results.afloat if one.situation.service == "sea"]
