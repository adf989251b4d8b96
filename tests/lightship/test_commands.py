"""`booklet incline` and `booklet lightweight`, as a user runs them."""

import json
from unittest import mock

import pikepdf
import pytest
from lightship.surveys import KM, checked_ship, inclined_ship, level, measuring
from ships import EXAMPLES, model_of, run, write_ship

from booklet.errors import SetupError
from booklet.report import document, outputs

TWO_MOVES = """\
date: 2026-11-20
place: Example yard
water_density: 1.018
draughts: [{x: 0, draught: 2.10}, {x: 50, draught: 1.95}, {x: 100, draught: 1.80}]
pendulums: {aft: 4.0, mid: 4.0, fwd: 4.0}
moves:
  - {mass: 20, shift: 16, deflections_mm: {aft: 104, mid: 103, fwd: 105}}
  - {mass: 20, shift: 16, deflections_mm: {aft: 208, mid: 207, fwd: 209}}
surplus: [{name: Inclining weights, mass: 80, lcg: 50, tcg: 0, vcg: 10.5}]
missing: []
tanks: {}
"""


@pytest.fixture
def no_pango():
    with mock.patch.object(outputs, "require_pango", side_effect=SetupError("A PDF needs the Pango library.")):
        yield


def test_two_moves_and_a_bare_ship_give_a_light_ship_and_a_report(tmp_path):
    bare = dict.fromkeys(["booklet", "ship", "rules", "conditions"])
    folder = write_ship(tmp_path, {"inclining.yaml": TWO_MOVES}, lightship={"inclining": "inclining.yaml"}, **bare)
    result = run("incline", folder, "--out", tmp_path / "out", "--json")
    found, mass = json.loads(result.out), 3900 * 1.018
    kg = 1.95 / 2 + 0.3**2 / (24 * 1.95) + 400 / (12 * 1.95) - 320 / (mass * 0.026)
    assert (result.status, found["accepted"], found["provisional"]) == (1, False, True)
    assert found["lightship"]["mass"] == pytest.approx(mass - 80)
    assert found["lightship"]["vcg"] == pytest.approx((mass * kg - 840) / (mass - 80), abs=1e-4)
    with pikepdf.open(tmp_path / "out" / "inclining.pdf") as pdf:
        assert str(pdf.docinfo.Title) == "Inclining Test Report"


def test_the_report_keeps_a_user_s_text_as_text_and_shows_what_is_missing(tmp_path):
    record = {"reason": "periodic", "place": "<b>Quay</b> {{ 7 * 7 }}"} | level(3.1)
    with mock.patch.object(document, "to_pdf", side_effect=lambda html, *_, **__: html.encode()):
        result = run("lightweight", checked_ship(tmp_path, record), "--out", tmp_path / "out")
    html = (tmp_path / "out" / "lightweight.pdf").read_text(encoding="utf-8")
    assert result.status == 1
    assert result.out.endswith("AN INCLINING TEST IS DUE, by VRS 1.5.5.\n")
    assert all(text in html for text in ("&lt;b&gt;Quay&lt;/b&gt; {{ 7 * 7 }}", "not given", "PROVISIONAL"))


@pytest.mark.usefixtures("no_pango")
def test_without_pango_the_working_is_still_printed(tmp_path):
    result = run("incline", inclined_ship(tmp_path, measuring([4] * 8)), "--out", tmp_path / "out")
    assert (result.status, (tmp_path / "out").exists()) == (0, False)
    assert f"{KM - 4:.3f}" in result.out
    assert "Pango" in result.err


def test_a_failed_run_leaves_the_earlier_report_and_the_inputs(tmp_path):
    (tmp_path / "inclining.pdf").write_text("earlier")
    result = run("incline", inclined_ship(tmp_path, measuring([4] * 8) | {"pendulums": "three"}), "--out", tmp_path)
    assert (result.status, result.out, (tmp_path / "inclining.pdf").read_text()) == (2, "", "earlier")
    folder = write_ship(tmp_path, {"inclining.pdf": TWO_MOVES}, lightship={"inclining": "inclining.pdf"})
    result = run("incline", folder, "--out", tmp_path)
    assert (result.status, (tmp_path / "inclining.pdf").read_text()) == (2, TWO_MOVES)


@pytest.mark.parametrize("command", ["incline", "lightweight"])
def test_a_ship_without_the_record_is_told_how_to_name_it(tmp_path, command):
    result = run(command, write_ship(tmp_path), "--out", tmp_path / "out")
    assert (result.status, result.out, "`surveys: [{" in result.err) == (2, "", True)


def test_a_record_under_the_wrong_key_is_refused(tmp_path):
    light = {"mass": 3000, "lcg": 50, "vcg": 7, "surveys": [{"lightweight": "test.yaml"}]}
    result = run("lightweight", write_ship(tmp_path, {"test.yaml": TWO_MOVES}, lightship=light))
    assert (result.status, "test.yaml is the record of an inclining test" in result.err) == (2, True)


@pytest.mark.parametrize(("measured", "kind"), [(False, "estimate"), (True, "measured")])
def test_figures_are_an_estimate_unless_said_to_be_measured(tmp_path, measured, kind):
    folder = write_ship(tmp_path, lightship={"mass": 3000, "lcg": 50, "vcg": 7, "measured": measured})
    found = json.loads(run("check", folder, "--json").out)
    assert (found["provisional"], found["lightship_source"]["kind"]) == (not measured, kind)
    assert ("provisional" in run("check", folder).out) == (not measured)


def test_the_flagship_rests_on_her_check():
    history = model_of(EXAMPLES / "general_cargo").history
    inclined, checked = (step.lightship for step in history.steps)
    # What the two were simulated for; a draught is read to 5 mm, which is 7 t.
    assert (inclined.mass, checked.mass) == pytest.approx((2950, 2950 + 6.5 + 9 - 1.2), abs=4)
    assert (inclined.lcg, inclined.vcg) == pytest.approx((49.9, 7.25), abs=0.01)
    assert history.provisional == ()
