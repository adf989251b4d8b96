import math

import pytest
from rules.boxes import SETS, Box
from scipy.integrate import quad
from scipy.optimize import brentq
from ship_types.booklets import pages_of
from ships import model_of, run

from booklet.hydro.curve import HEELS, Curve
from booklet.results.conditions import judge
from booklet.results.typical import typical
from booklet.rules.case import Case
from booklet.ship_types.naval_wind import AREAS

IDS = "naval-wind.a", "naval-wind.b"


def rules(name="is-code-2008", **wind):
    return {"set": name, "naval_wind": wind}


def by_hand(box, upright):
    def lever(heel):
        return upright * math.cos(math.radians(heel)) ** 2

    def between(start, end):
        return box.area(start, end) - math.radians(quad(lever, start, end)[0])

    crest, greatest = box.peak()
    first = brentq(lambda heel: box.gz(heel) - lever(heel), 0, crest)
    second = 90 if box.gz(90) > 0 else brentq(lambda heel: box.gz(heel) - lever(heel), crest, 90)
    return lever(first) / greatest, between(first, box.until(second)) / -between(first - 25, first)


def ratios(found):
    return [found["criteria"][key]["attained"] for key in IDS]


def statuses(found):
    return [found["criteria"][key]["status"] for key in IDS]


@pytest.mark.parametrize(
    ("box", "pressure", "expected"),
    [
        (Box(), 1900, ["pass", "pass"]),
        (Box(vent=(8, 9)), 1900, ["pass", "fail"]),
        (Box(off_centre=0.2), 1900, ["pass", "pass"]),
        (Box(kg=8), 6000, ["fail", "fail"]),
    ],
)
def test_both_ratios_of_a_box(tmp_path, box, pressure, expected):
    found = box.checked(tmp_path, rules(pressure=pressure))
    assert found["naval_wind"]["upright_lever"] == pytest.approx(box.wind_lever(pressure), abs=1e-6)
    assert ratios(found) == pytest.approx(by_hand(box, box.wind_lever(pressure)), rel=2e-3)
    assert statuses(found) == expected


@pytest.mark.parametrize(
    ("name", "wind", "lever"),
    [
        (SETS[0], {"wind_speed": 100, "drag_coefficient": 1.2}, Box().wind_lever(0.6125 * 1.2 * 51.4444**2)),
        (SETS[1], {"lever": 0.25}, 0.25),
        (SETS[2], {"levers": {8: 0.1, 4: 0.5}}, 0.4),
    ],
)
def test_each_way_to_give_the_wind_under_each_rule_set(tmp_path, name, wind, lever):
    assert ratios(Box().checked(tmp_path, rules(name, **wind))) == pytest.approx(by_hand(Box(), lever), rel=2e-3)


@pytest.mark.parametrize("name", ["pontoon", "floating_dock", "berth_connected"])
def test_a_type_whose_criteria_replace_the_general_ones_keeps_these(tmp_path, name):
    found = Box().checked(tmp_path, rules("vrs-2024", lever=0.25), ship={"name": "Box", "type": name})
    assert ratios(found) == pytest.approx(by_hand(Box(), 0.25), rel=2e-3)


def test_levers_are_not_extrapolated(tmp_path):
    found = Box().checked(tmp_path, rules(levers={6: 0.3, 8: 0.1}))
    assert (statuses(found), found["compliant"]) == (["not_evaluated"] * 2, False)


def test_a_wind_that_capsizes_her_fails_both_and_is_still_plotted(tmp_path):
    pages = pages_of(Box(vent=(8, 11)).write(tmp_path, rules(lever=5)), "conditions")
    assert [one.status for one in pages.results.conditions[0].stability[-2:]] == ["fail", "fail"]
    assert "Wind lever" in pages.figures()[0]


@pytest.mark.parametrize(("reach", "status"), [(70, "pass"), (50, "not_evaluated")])
def test_a_short_curve_can_pass_and_cannot_fail(tmp_path, reach, status):
    model = model_of(Box().write(tmp_path, rules(lever=0.95)))
    whole = judge(model, typical(model).loadings[0]).case
    levers = whole.curve.levers.copy()
    levers[abs(HEELS) > reach] = math.nan
    assert AREAS.judge(Case(whole.setting, whole.kg, Curve(levers))).status == status


def test_the_limiting_kg_passes_and_a_centimetre_more_fails(tmp_path):
    wind = rules(pressure=3500)
    row = run("table", "limits", Box().write(tmp_path, wind), "--draught", 5, "--trim", 0).rows[0]
    kg = float(row["kg_max"])
    assert row["governed_by"] == "naval-wind.b"
    assert by_hand(Box(kg=kg), Box().wind_lever(3500))[1] == pytest.approx(1.4, abs=3e-3)
    assert [Box(kg=kg + more).checked(tmp_path, wind)["compliant"] for more in (0, 0.01)] == [True, False]


@pytest.mark.parametrize(
    ("wind", "words"),
    [
        ({}, "None of pressure"),
        ({"wind_speed": 80}, "drag_coefficient"),
        ({"pressure": 900, "lever": 0.2}, "Both"),
        ({"pressure": 900, "drag_coefficient": 1}, "wind_speed"),
    ],
)
def test_a_wind_that_is_not_one_wind_is_refused(tmp_path, wind, words):
    done = run("check", Box().write(tmp_path, rules(**wind)))
    assert (done.status, words in done.err, "ship.yaml, line" in done.err) == (2, True, True)


def test_the_pages_and_the_working(tmp_path):
    folder = Box().write(tmp_path, rules(pressure=1900))
    pages = pages_of(folder, "general", "conditions", "method", rows=3)
    assert f"Upright lever lw0 {Box().wind_lever(1900):.4f} m" in pages.text
    assert "lw0 = 1900·A·(z − d/2)/(9810·Δ)" in pages.text
    assert all(name in pages.figures()[0] for name in ("Area A1", "Area A2"))
    assert "the second intercept" in run("explain", folder, "LC1", "naval-wind.b").out
