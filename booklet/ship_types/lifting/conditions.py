"""The lifting conditions of VRS 3.11.3.4: each appliance in each mode, over the range of draughts."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from booklet.errors import NotEvaluated, nearest
from booklet.loading.conditions import Loading
from booklet.results.conditions import Judged, judge
from booklet.results.limits import on_passage
from booklet.results.required import Generator
from booklet.rules.criterion import Verdict
from booklet.rules.load_line import zone_line
from booklet.ship.loading import Condition
from booklet.ship.types.lifting import CounterBallast, LiftingGear, LiftingMode
from booklet.ship_types.lifting.counter_ballast import countering
from booklet.ship_types.lifting.criteria import GEAR_HEEL, GEAR_TRIM
from booklet.ship_types.lifting.positions import Position, positions


@dataclass(frozen=True, eq=False)
class Trial:
    """`judged` is None beyond the ship's tables."""

    base: Loading
    position: Position
    condition: Condition
    judged: Judged | None

    @property
    def nearest(self) -> Verdict | None:
        """The criterion with the least to spare, as a share of its limit."""
        return min(self.judged.stability, key=_spare) if self.judged else None

    @property
    def governing(self) -> Verdict | None:
        """The first that is not met, operating limits included; or else `nearest`."""
        verdicts = self.judged.verdicts if self.judged else ()
        return next((one for one in verdicts if not one.acceptable), self.nearest)

    @property
    def spare(self) -> tuple[bool, float]:
        return bool(self.judged and self.judged.compliant), _spare(self.nearest) if self.nearest else -math.inf


def worst(trials: Sequence[Trial]) -> Trial:
    return min(trials, key=lambda one: one.spare)


def appliance_governs(trials: Sequence[Trial]) -> bool:
    """3.11.10.8.1.18: whether the maker's limits, and not her stability, bound the worst of these lifts."""
    verdict = worst(trials).nearest
    return verdict is not None and verdict.requirement in (GEAR_HEEL.requirement, GEAR_TRIM.requirement)


def _spare(verdict: Verdict) -> float:
    return round(verdict.margin / max(abs(verdict.required or 1.0), 1e-6), 6)


@dataclass(frozen=True, eq=False)
class Lifts:
    generator: Generator
    gear: LiftingGear
    loadings: Sequence[Loading]

    def trials(self) -> list[list[Trial]]:
        """For each appliance in each mode: every position in each of its bases."""
        found = []
        for mode in self.gear.modes:
            for appliance in self.gear.appliances:
                places = positions(appliance, mode)
                found.append([self._trial(base, at) for base in self._bases(mode, places) for at in places])
        return [group for group in found if group]

    def printed(self, trials: Sequence[Trial]) -> Iterator[Condition]:
        """The rule's position in each base, and the worst trial of all."""
        first = trials[0].position
        chosen = [*(one for one in trials if one.position is first), worst(trials)]
        for number, trial in enumerate(dict.fromkeys(chosen), 1):
            yield trial.condition.model_copy(update={"id": f"{trial.condition.id}-{number}"})

    def before(self) -> Iterator[Condition]:
        """3.11.10.7.1: where the general criteria are set aside for a lift, she must meet them before it."""
        by_id = {one.condition.id: one for one in self.loadings}
        for loading in self.loadings:
            own = loading.condition
            if own.on_hook and Position.of(self.gear, own.on_hook).mode.method != "standard":
                bare = self.generator.varied(own, f"{own.id}-0", f"{own.title}, before the lift", on_hook=None)
                base = by_id.get(own.based_on or "")
                if not (base and self._differs_by_counter_ballast(base, self.generator.model.loading(bare))):
                    yield bare

    def _differs_by_counter_ballast(self, base: Loading, bare: Loading) -> bool:
        ballast = self.gear.counter_ballast or CounterBallast()
        tanks = {*ballast.port, *ballast.starboard}
        one, other = (
            [(item.mass, item.centre) for item in loading.items if item.mass and item.space not in tanks]
            for loading in (base, bare)
        )
        return base.condition.service == "sea" and one == other

    def _condition(self, base: Loading, at: Position) -> Condition:
        own, tanks = base.condition, countering(self.generator.model, self.gear, base, at)
        gear, mode = self.gear, at.mode
        key = ["LIFT", *[at.appliance.id] * (len(gear.appliances) > 1), *[mode.id] * (len(gear.modes) > 1)]
        where = "" if at.radius is None else f" at {at.radius:g} m"
        name = f"{at.appliance.name}, {at.hook.mass:.1f} t{where}, {mode.title}; from {own.id}"
        transfer = tuple(dict.fromkeys([*own.in_transfer, *tanks]))
        keys = {"on_hook": at.on_hook, "tanks": own.tanks | tanks, "in_transfer": transfer}
        return self.generator.varied(own, "-".join(key), name, **keys)

    def _trial(self, base: Loading, at: Position) -> Trial:
        model, condition = self.generator.model, self._condition(base, at)
        try:
            return Trial(base, at, condition, judge(model, model.loading(condition)))
        except NotEvaluated:
            return Trial(base, at, condition, None)

    def _bases(self, mode: LiftingMode, places: Sequence[Position]) -> list[Loading]:
        """Those named; or, of those with room for the lift, the lightest, the deepest and the one with the least GM."""
        model = self.generator.model
        at_sea = {one.condition.id: one for one in self.loadings if one.condition.service == "sea"}
        free = {key: one for key, one in at_sea.items() if not (one.condition.on_hook or one.condition.engaged_in)}
        for key in (key for key in mode.conditions if key not in free):
            remedy = nearest(key, free, f"Name some of {', '.join(free)}.")
            raise mode.place.at("conditions").error(f"'{key}' is no condition at sea without a lift.", remedy)
        if mode.conditions:
            return [free[key] for key in dict.fromkeys(mode.conditions)]
        plain = [one for one in free.values() if not (one.condition.iced or one.condition.in_transfer)]
        plain = sorted(on_passage(model, plain), key=lambda one: one.total.mass)
        heaviest = dict.fromkeys(max(places, key=key) for key in (lambda at: at.hook.mass, lambda at: at.moment))
        roomy = [one for one in plain if all(self._has_room(one, at) for at in heaviest)]
        if not roomy:
            return plain[:1]
        tender = min(roomy, key=lambda one: model.upright(one).kmt - one.kg_fluid)
        return [one for one in roomy if one in (roomy[0], roomy[-1], tender)]

    def _has_room(self, base: Loading, at: Position) -> bool:
        model = self.generator.model
        line = zone_line(model.load_lines, base.condition.zone).draught if model.load_lines else math.inf
        try:
            model.upright(base)
            draught = model.upright(model.loading(self._condition(base, at))).draught
        except NotEvaluated:
            return False
        return round(draught, 3) <= min(line, at.mode.greatest_draught or math.inf)
