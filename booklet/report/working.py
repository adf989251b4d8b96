"""The working of a condition as text, from its weights to its verdicts."""

import math
from collections.abc import Iterator

from booklet.loading.conditions import Loading
from booklet.report import wording
from booklet.report.numbers import OUTCOMES, compared, fixed, unit_sign
from booklet.report.text import decimals, indented, page, signed, with_unit
from booklet.results.conditions import ConditionResult
from booklet.results.inputs import fingerprint
from booklet.review.trace import Step
from booklet.review.working import Explanation, Reasoning
from booklet.version import __version__

_PLACES = {"m": 4, "deg": 2, "s": 2, "": 4, "Pa": 0, "m²": 1, "t·m": 1}
_BASES = {
    "actual": "at its filling",
    "greatest": "at its worst filling, since that varies",
    "98 %": "a full cargo tank, taken at 98 %",
    "given": "as given",
}
_METHODS = {
    "shift": "the liquids' real shift at each heel",
    "inertia": "GG0·sin θ",
    "k_formula": "the K formula, or the real shift where that is more",
}


def as_text(found: Explanation) -> str:
    result, ship = found.result, found.model.ship
    condition = result.loading.condition
    return page(
        [
            f"Condition {result.id}{f', {condition.name}' if condition.name else ''}: {OUTCOMES[result.outcome]}",
            f"Criteria: {found.model.rules.name}. booklet {__version__}, fingerprint {fingerprint(ship)[:16]}.",
            *("", "1. Weights", *_weights(found)),
            *("", "2. Free surfaces", *_free_surfaces(result.loading)),
            *("", "3. Floating position", *_afloat(result)),
            *("", f"4. Righting levers, heeling to {result.case.setting.side}", *_levers(found)),
            f"  Free to trim. Free surfaces correct GZ by {_METHODS[ship.description.free_surface]}.",
            *("", "5. Verdicts"),
            *(line for reasoning in found.reasonings for line in _reasoning(reasoning)),
            *("", _conclusion(result)),
        ]
    )


def _conclusion(result: ConditionResult) -> str:
    """Over all criteria, also where one alone is shown."""
    unmet = ", ".join(verdict.requirement.id for verdict in result.verdicts if not verdict.acceptable)
    return f"Condition {result.id}: {OUTCOMES[result.outcome]}" + (f" ({unmet})." if unmet else ".")


def _weights(found: Explanation) -> list[str]:
    heading = ["Item", "Mass t", "LCG m", "TCG m", "VCG m", "Mass·VCG t·m"]
    names = [*(item.name for item in found.result.loading.items), "Displacement Δ"]
    rows = [
        [name, fixed(mass.mass, 1), *map(fixed, mass.centre), fixed(moment, 1)]
        for name, (mass, moment) in zip(names, found.weights, strict=True)
    ]
    return indented([heading, *rows], range(1, 6))


def _free_surfaces(loading: Loading) -> list[str]:
    counted = [item for item in loading.items if item.fsm]
    return _steps(
        *(Step(item.name, item.fsm, "t·m", _BASES.get(item.fsm_basis or "", item.fsm_basis or "")) for item in counted),
        Step("Free-surface moment", loading.fsm, "t·m"),
        Step("GG0", loading.gg0, "m", "moment / Δ"),
        Step("KG0", loading.kg_fluid, "m", "KG + GG0"),
    )


def _afloat(result: ConditionResult) -> list[str]:
    upright, waterline, flooding, limit = result.upright, result.waterline, result.flooding, result.limit
    opening = f"{flooding.opening}, to {flooding.side}" if flooding else result.case.setting.why_no_flooding
    return _steps(
        Step("Draught amidships", waterline.draught, "m", "from the underside of the keel"),
        Step("Draught aft", waterline.draught_aft, "m"),
        Step("Draught forward", waterline.draught_fwd, "m"),
        Step("Trim", waterline.trim, "m", wording.trim(waterline.trim, 3)),
        Step("Heel", result.heel, "deg", "not known" if result.heel_unknown else wording.heel(result.heel)),
        Step("LCB", upright.lcb, "m", "upright, B is plumb under G"),
        Step("KB", upright.kb, "m"),
        Step("KMt", upright.kmt, "m"),
        Step("GM", result.gm_solid, "m", "KMt − KG"),
        Step("G0M", result.case.gm, "m", "KMt − KG0"),
        Step("Down-flooding angle", flooding.angle if flooding else None, "deg", opening),
        Step("Deck-edge angle", result.deck_edge_angle, "deg"),
        Step("Limiting KG0", limit.kg_max, "m", f"set by {limit.governing.requirement.id}" if limit.governing else ""),
        Step("KG margin", result.kg_margin, "m"),
    )


def _levers(found: Explanation) -> list[str]:
    heading = ["Heel °", "KN m", "− KG·sin θ", "− off centre", "− liquids", "= GZ m", ""]
    rows = [
        [
            fixed(row.heel, 0),
            *map(fixed, (row.kn, row.by_kg, row.by_tcg, row.by_liquids, row.gz)),
            "past down-flooding" if found.is_past_flooding(row.heel) else "",
        ]
        for row in found.result.levers
    ]
    return indented([heading, *rows], range(6))


def _reasoning(reasoning: Reasoning) -> Iterator[str]:
    verdict = reasoning.verdict
    need, (attained, required) = verdict.requirement, compared(verdict)
    yield from ("", f"{need.id}: {need.title} [{need.clause}]")
    if reasoning.side is not None:
        yield f"  Judged heeling to {reasoning.side}. {_other_side(reasoning)}"
    yield from _steps(*reasoning.steps)
    if verdict.attained is not None or verdict.required is not None:
        limit = with_unit(required, need.unit) + (f" ({need.limit_text})" if need.limit_text else "")
        margin = signed(verdict.margin if math.isfinite(verdict.margin) else None, decimals(need.unit))
        figures = f"Attained {with_unit(attained, need.unit)}, required {need.comparison} {limit}"
        yield f"  {figures}, margin {with_unit(margin, need.unit)}."
    yield f"  {OUTCOMES[verdict.status]}. {verdict.reason or ''}".rstrip()


def _other_side(reasoning: Reasoning) -> str:
    others = (
        f"To {side}: {with_unit(compared(one)[0], one.requirement.unit)}, {OUTCOMES[one.status].lower()}."
        for side, one in reasoning.others.items()
    )
    return " ".join(others) or "Both sides are alike."


def _steps(*steps: Step) -> list[str]:
    def row(step: Step) -> list[str]:
        places = _PLACES.get(step.unit, decimals(step.unit))
        value = step.value if isinstance(step.value, str) else fixed(step.value, places)
        return [step.label, value, unit_sign(step.unit), step.why]

    return indented([row(step) for step in steps], range(1, 2))
