"""The loading conditions with another light ship in them, for the rules on tests and checks."""

from dataclasses import asdict, replace
from functools import cache

from booklet.errors import InputError, NotEvaluated
from booklet.lightship.design import Standing, Trial
from booklet.loading.conditions import Loading
from booklet.loading.weights import Mass
from booklet.results.conditions import judge, outcome_of
from booklet.results.model import Model
from booklet.results.refusals import uncovered
from booklet.results.typical import typical


def trial_of(model: Model, assumed: Mass | None) -> Trial:
    """Cargo and ballast stay as they are in every trial: a condition made anew could hide a failure with ballast."""
    design = Model(model.ship, model.kinds, assumed) if assumed else model

    @cache
    def loadings() -> tuple[Loading, ...]:
        if not model.ship.whole:
            raise NotEvaluated("The input has faults.")
        if model.ship.description.rules is None:
            raise NotEvaluated("`rules` is not given.")
        for fault in uncovered(model.ship, model.kinds):
            raise NotEvaluated(fault.cause)
        if found := typical(design).loadings:
            return found
        raise NotEvaluated("No loading condition is given.")

    @cache
    def trial(light: Mass) -> tuple[Standing, ...]:
        return tuple(_standing(design, loading, light) for loading in loadings())

    return trial


def _standing(model: Model, loading: Loading, light: Mass) -> Standing:
    """Only stability counts here, and not the limits of draught and trim."""
    items = tuple(replace(item, **asdict(light)) if item.group == "lightship" else item for item in loading.items)
    try:
        judged = judge(model, replace(loading, items=items))
    except InputError:
        raise NotEvaluated(f"Condition {loading.condition.id} does not float with this light ship.") from None
    greatest = min(side.curve.peak(0, side.before_flooding(side.curve.reach))[1] for side in judged.sides)
    at_sea = loading.condition.service == "sea"
    return Standing(
        judged.id, at_sea, judged.loading.total.mass, judged.case.gm, greatest, outcome_of(judged.stability)
    )
