"""The working of one condition's verdicts."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from booklet.errors import Fault, InputError, nearest
from booklet.hydro.curve import Side
from booklet.loading.conditions import Loading
from booklet.loading.weights import Mass
from booklet.results.conditions import ConditionResult, assess
from booklet.results.model import Model
from booklet.results.typical import typical
from booklet.review import steps
from booklet.review.trace import Step, trace
from booklet.rules.criterion import Verdict


@dataclass(frozen=True)
class Reasoning:
    """`side` is the one that the verdict is for, and `others` has the verdict to the other. Both need a GZ curve."""

    verdict: Verdict
    side: Side | None
    others: Mapping[Side, Verdict]
    steps: tuple[Step, ...]


@dataclass(frozen=True, eq=False)
class Explanation:
    model: Model
    result: ConditionResult
    reasonings: tuple[Reasoning, ...]

    @property
    def weights(self) -> list[tuple[Mass, float]]:
        """Each item and then their total, with its moment about the baseline."""
        return [(one, one.mass * one.vcg) for one in (*self.result.loading.items, self.result.loading.total)]

    def is_past_flooding(self, heel: float) -> bool:
        flooding = self.result.case.setting.flooding_angle
        return flooding is not None and heel > flooding


def explain(model: Model, condition: str, criterion: str | None) -> Explanation:
    result = assess(model, _loading(model, condition))
    known = list(dict.fromkeys([*result.verdicts, *([result.acceleration.verdict] if result.acceleration else [])]))
    verdicts = known if criterion is None else [_verdict(known, criterion)]
    return Explanation(model, result, tuple(_reasoning(model, result, verdict) for verdict in verdicts))


def _loading(model: Model, name: str) -> Loading:
    loadings = {one.condition.id: one for one in typical(model).loadings or model.ship.need("conditions", None)}
    alike = [
        key for key, one in loadings.items() if name.casefold() in (key.casefold(), one.condition.title.casefold())
    ]
    if name in loadings or len(alike) == 1:
        return loadings[name if name in loadings else alike[0]]
    remedy = f"{nearest(name, loadings, '')} The conditions are: {', '.join(loadings)}.".strip()
    raise InputError(Fault("CONDITION", f"There is no condition '{name}'.", remedy))


def _verdict(verdicts: Sequence[Verdict], name: str) -> Verdict:
    by_id, part = {verdict.requirement.id: verdict for verdict in verdicts}, name.casefold()
    # Whole parts between points come first, or "area30" could never be told from "area30-40".
    for found in (
        [key for key in by_id if key == name],
        [key for key in by_id if f".{part}." in f".{key.casefold()}."],
        [key for key in by_id if part in key.casefold()],
    ):
        if len(found) == 1:
            return by_id[found[0]]
        if found:
            raise InputError(
                Fault("CRITERION", f"'{name}' fits several criteria.", f"Name one of: {', '.join(found)}.")
            )
    tails = {key.split(".", start)[-1]: key for key in by_id for start in range(key.count(".") + 1)}
    titled = [key for key, verdict in by_id.items() if part in verdict.requirement.title.casefold()]
    guess = f"Did you mean '{titled[0]}'?" if titled else nearest(name, tails, "")
    remedy = f"{guess} The criteria are: {', '.join(by_id)}.".strip()
    raise InputError(Fault("CRITERION", f"There is no criterion '{name}'.", remedy))


def _reasoning(model: Model, result: ConditionResult, verdict: Verdict) -> Reasoning:
    criterion = next((one for one in model.criteria if one.requirement == verdict.requirement), None)
    if verdict.status == "not_applicable":
        return Reasoning(verdict, None, {}, ())
    if result.acceleration and verdict == result.acceleration.verdict:
        return Reasoning(verdict, None, {}, tuple(steps.of_acceleration(result.acceleration, result.case)))
    if criterion is None:
        return Reasoning(verdict, None, {}, tuple(steps.of_limit(model, result, verdict.requirement.id)))
    case = next((one for one in result.sides if one.setting.side == verdict.side), result.case)
    found = trace(criterion, case)

    def all_steps() -> Iterator[Step]:
        for working in found.workings:
            yield from steps.of_working(working, case)
        yield from found.steps
        yield from steps.beside_curve(model, criterion, case)

    others = {one.setting.side: criterion.judge(one) for one in result.sides if one is not case}
    return Reasoning(verdict, case.setting.side, others, tuple(all_steps()))
