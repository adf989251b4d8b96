"""The search for a limiting KG skips the monotonic criteria below a height at which they are met."""

from dataclasses import replace

import numpy as np
import pytest
from rules.boxes import SETS, Box

from booklet import pipeline
from booklet.rules import measures
from booklet.rules.criterion import Criterion, Requirement, Unattained, never
from booklet.rules.limiting_kg import limiting_kg, own_limit


def loaded(folder, box, rules):
    results = pipeline.compute(pipeline.load(box.write(folder, rules)))
    return results.model, results.afloat[0].sides


def limit(criteria, sides, like=None):
    return limiting_kg(criteria, sides, lambda kg: [side.at_kg(kg) for side in sides], like=like)


@pytest.mark.parametrize("rules", SETS)
@pytest.mark.parametrize("box", [Box(), Box(draught=6, vent=(2, 12.5)), Box(draught=8, depth=12, breadth=16)])
def test_a_monotonic_measure_never_grows_as_g_rises(tmp_path, box, rules):
    def value(criterion, kg):
        try:
            return criterion.measure(sides[0].at_kg(kg))
        except Unattained:
            return -1e9

    model, sides = loaded(tmp_path, box, rules)
    marked = [one for one in model.criteria if one.is_monotonic]
    assert len(marked) >= 5
    for criterion in marked:
        assert np.diff([value(criterion, kg) for kg in np.arange(0, 12, 0.03).tolist()]).max() <= 1e-9


def test_a_criterion_that_is_waived_higher_up_is_still_judged_lower_down(tmp_path):
    """The box's KM is 5/2 + 20²/(12 × 5) = 9.1667 m, so a GM of 7.5 m allows a KG of 1.666 m."""
    _, sides = loaded(tmp_path, Box(), SETS[0])
    usual = Criterion(Requirement("usual", "", "", "m"), measures.gm, 0.15, never)
    stiff = replace(usual, limit=7.5, exempt=lambda case: "Waived." if case.kg > 2.5 else None)
    assert limit([usual, stiff], sides).kg_max == 1.666


def test_an_upper_limit_on_gm_gives_a_least_kg(tmp_path):
    _, sides = loaded(tmp_path, Box(), SETS[0])
    least = Criterion(Requirement("least", "", "", "m"), measures.gm, 0.15, never)
    found = limit([least, Criterion(Requirement("most", "", "", "m", "≤"), measures.gm, 4.0, never)], sides)
    assert (found.kg_min, found.kg_max) == (5.167, 9.016)


@pytest.mark.parametrize("like", [0.0, 1.0, 7.2, 7.6, 20.0])
@pytest.mark.parametrize("rules", SETS)
def test_the_limit_of_a_like_case_has_no_bearing_on_the_result(tmp_path, rules, like):
    model, sides = loaded(tmp_path, Box(), rules)
    assert limit(model.criteria, sides, like) == limit(model.criteria, sides)
    for criterion in model.criteria:
        alone = own_limit(criterion, sides)
        guesses = [like, *([alone - 0.001, alone, alone + 0.001] if alone else [])]
        assert [own_limit(criterion, sides, guess) for guess in guesses] == [alone] * len(guesses)


@pytest.mark.parametrize(("start", "found"), [(0.826, 9.016), (0.825, None), (17.207, 9.016), (17.208, None)])
def test_a_longer_stride_looks_as_far_for_a_criterions_own_limit(tmp_path, start, found):
    """The box's KM is 9.1667 m, so a GM of 0.15 m fails from a KG of 9.017 m. The search looks 8.191 m each way."""
    _, sides = loaded(tmp_path, Box(), SETS[0])
    marked = Criterion(Requirement("gm", "", "", "m"), measures.gm, 0.15, never)
    for criterion in (replace(marked, measure=lambda case: case.gm), marked):
        assert own_limit(criterion, [side.at_kg(start) for side in sides]) == found
