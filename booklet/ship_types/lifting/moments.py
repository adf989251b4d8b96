"""The greatest heeling moment, by direction, counter-ballast, trim, draught and KG (VRS 3.11.10.8.1.1)."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property

from booklet.errors import NotEvaluated
from booklet.hydro.curve import COSINES, Side
from booklet.hydro.hull import Heeled, Hydrostatics, heeled_once
from booklet.hydro.windage import Sail
from booklet.loading.weights import Mass, total
from booklet.progress import Progress, run_all
from booklet.results.book import Book
from booklet.results.cases import Situation, cases
from booklet.results.grid import round_step, waterlines
from booklet.results.limits import GENERAL_CASES, heeled_at, operating_cases
from booklet.results.model import Model
from booklet.rules.case import Case
from booklet.ship.types.lifting import LiftingGear, LiftingMode
from booklet.ship_types.lifting.counter_ballast import greatest_counter
from booklet.ship_types.lifting.positions import Position, positions
from booklet.ship_types.lifting.workings import Lift

STEPS = 5  # of draught and of KG
CLOSE = 0.01  # of the moment


@dataclass(frozen=True)
class MomentRow:
    upright: Hydrostatics
    moments: Sequence[float | None]


@dataclass(frozen=True, eq=False)
class MomentTable:
    """`side` is None where the two are alike. A moment of `rating` is the most that the appliances can make."""

    mode: LiftingMode
    side: Side | None
    counter: float
    rating: float
    kgs: Sequence[float]
    rows: Sequence[MomentRow]


def _listed(case: Case, moment: float, side: Side) -> Case:
    """With a moment towards `side` put into G."""
    lever = moment / case.setting.upright.displacement * side * case.setting.side
    return Case(case.setting, case.kg, case.curve.less(lever * COSINES))


@dataclass(frozen=True, eq=False)
class Moments:
    """Draught, trim and KG0 are those with the load on the hook."""

    model: Model
    gear: LiftingGear
    mode: LiftingMode

    @cached_property
    def places(self) -> list[list[Position]]:
        return [positions(appliance, self.mode) for appliance in self.gear.appliances]

    @cached_property
    def rating(self) -> float:
        return math.ceil(max(at.moment for own in self.places for at in own) - 1e-6)

    @cached_property
    def situations(self) -> list[Situation]:
        """Those of the general tables with no ice, with the boom and the load at their highest."""
        found = operating_cases(self.model)
        general = [found[key] for key in GENERAL_CASES if key in found and not found[key].situation.iced]
        every = [one for case in general for one in (case.situation, *case.also)]
        if len(every) == len(general) and not any(one.heels_on or one.states for one in every):
            every = every[-1:]  # they differ in windage alone, and the greatest deck cargo has the most
        sail = max((at.sail for own in self.places for at in own), key=lambda sail: sail.moment_z, default=Sail())
        return [replace(one, silhouette=one.silhouette.allowing(one.silhouette.allowance + sail)) for one in every]

    def counters(self, side: Side) -> list[float]:
        """None, half and all of what the mode uses. Fixed ballast counts with the tanks'."""
        tanks = min(greatest_counter(self.model, self.gear, side), self.mode.counter_ballast / 100 * self.rating)
        fixed = side * sum(weight.mass * weight.tcg for weight in self.mode.fixed_ballast)
        most = min(self.rating, max(0.0, tanks + fixed))
        return sorted({0.0, math.ceil(most / 2), math.ceil(most)})

    def greatest(self, upright: Hydrostatics, kg: float, asked: Sequence[tuple[Side, float]]) -> list[float | None]:
        """In whole t·m, for each side and counter-ballast moment. None where she fails even upright."""
        found = [self._greatest(upright, kg, asked, situation) for situation in self.situations]
        cells = [[row[index] for row in found] for index in range(len(asked))]
        return [None if None in own else min((one for one in own if one is not None), default=None) for own in cells]

    def _greatest(
        self, upright: Hydrostatics, kg: float, asked: Sequence[tuple[Side, float]], situation: Situation
    ) -> list[float | None]:
        sides = self._sides(upright, heeled_at(self.model, upright, kg, situation.heels_on), kg, situation)
        lightened = cache(lambda: [*sides, *self._lightened(upright, kg, situation)])

        def one(side: Side, counter: float) -> float | None:
            @cache
            def dropped() -> list[Case]:
                return [_listed(case, -counter, side) for case in lightened() if case.setting.side is not side]

            hull = situation.heels_on or self.model.hull
            lift = Lift(self.mode, self.gear.appliances, hull, side, 0.0, counter, lambda case: dropped())
            states = (*situation.states, lift)
            lifting = [Case(replace(case.setting, states=states), kg, case.curve) for case in sides]
            return self._search(sorted(lifting, key=lambda case: case.setting.side is not side), side, counter)

        return [one(*pair) for pair in asked]

    def _search(self, sides: Sequence[Case], side: Side, counter: float) -> float | None:
        criteria = list(self.model.criteria)

        def passes(moment: float) -> bool:
            for case in (_listed(case, moment - counter, side) for case in sides):
                if failed := next((one for one in criteria if not one.judge(case).acceptable), None):
                    criteria.insert(0, criteria.pop(criteria.index(failed)))  # it is likely to fail next too
                    return False
            return True

        low, high = counter, max(self.rating, counter)
        if not passes(low):
            return None
        if passes(high):
            return high
        while high - low > max(1, CLOSE * low):
            middle = (low + high) // 2
            low, high = (middle, high) if passes(middle) else (low, middle)
        return low

    def _sides(self, upright: Hydrostatics, heeled: Heeled, kg: float, situation: Situation) -> list[Case]:
        return cases(self.model, upright, replace(heeled, symmetric=False), kg, situation)

    def _lightened(self, upright: Hydrostatics, kg: float, situation: Situation) -> Iterator[Case]:
        """Without each appliance's greatest load. The load is not known, so G is not let fall with its loss."""
        hull, whole = situation.heels_on or self.model.hull, upright.displacement
        for own in self.places:
            hook = max((at.hook for at in own), key=lambda hook: hook.mass)
            ship = Mass(whole, upright.lcg(kg, self.model.ship.dimensions.lpp), upright.tcb, kg)
            left = total([ship], [Mass(hook.mass, hook.lcg, upright.tcb, min(kg, *(at.hook.vcg for at in own)))])
            water = hull.floated(left.mass, left.centre)
            after = hull.hydrostatics(water.draught, water.trim)
            yield from self._sides(after, heeled_once(hull, left.mass, left.centre), left.vcg, situation)


def _steps(least: float, most: float) -> list[float]:
    step = round_step(max(0.1, (most - least) / STEPS))
    return [round(count * step, 6) for count in range(math.floor(least / step), math.ceil(most / step) + 1)]


def moment_tables(book: Book, gear: LiftingGear, progress: Progress) -> list[MomentTable]:
    model, grid = book.results.model, book.tables.grid
    at_sea = [one for one in book.results.afloat if one.situation.service == "sea"]
    if not at_sea:
        return []
    heights = [one.loading.kg_fluid for one in at_sea]
    kgs = _steps(min(heights), max(heights) + 0.3)
    trims = sorted({grid.trims[0], grid.level, grid.trims[-1]})
    found: list[MomentTable] = []
    for mode in gear.modes:
        deepest = min(grid.deepest, mode.greatest_draught or math.inf)
        steps = _steps(min(deepest, *(one.upright.draught for one in at_sea)), deepest)
        draughts = [*(one for one in steps if one < deepest - 0.005), deepest]
        uprights = [one for trim in trims for one in waterlines(model, draughts, trim)]
        found += _tables(Moments(model, gear, mode), uprights, kgs, progress)
    return found


def _tables(
    moments: Moments, uprights: Sequence[Hydrostatics], kgs: Sequence[float], progress: Progress
) -> Iterator[MomentTable]:
    even = all(heeled_at(moments.model, one, kgs[0]).symmetric for one in uprights[:1])
    alike = even and moments.counters(Side.PORT) == moments.counters(Side.STARBOARD)
    asked = [(side, counter) for side in ([Side.STARBOARD] if alike else Side) for counter in moments.counters(side)]

    def row(upright: Hydrostatics) -> list[list[float | None]]:
        try:
            return [moments.greatest(upright, kg, asked) for kg in kgs]
        except NotEvaluated:
            return [[None] * len(asked)] * len(kgs)

    found = run_all("Heeling moments in lifting", row, uprights, progress)
    for index, (side, counter) in enumerate(asked):
        rows = [MomentRow(one, [cell[index] for cell in cells]) for one, cells in zip(uprights, found, strict=True)]
        yield MomentTable(moments.mode, None if alike else side, counter, moments.rating, kgs, rows)
