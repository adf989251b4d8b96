"""A box of 80 × 24 × 5 m, against closed forms and a section that is clipped by hand."""

import json
import math
import random

import numpy as np
import pytest
import shapely
from scipy.optimize import brentq
from shapely import affinity
from ship_types.booklets import assert_exemplary, pages_of
from ship_types.cargo_boxes import PLAN
from ships import EXAMPLES, box_offsets, model_of, run, write_ship

from booklet import pipeline
from booklet.progress import silent
from booklet.results.conditions import judge
from booklet.results.limits import limits, operating_cases
from booklet.ship.loading import Condition
from booklet.ship_types.pontoon import centres, criteria

VRS = ("vrs.4.2.5.1.1", "vrs.4.2.5.1.2", "vrs.4.2.5.1.3", "vrs.4.2.1.ratio", "vrs.4.2.1.cb", "vrs.4.2.1.kind")
CODE = (
    *("is-code.B.2.2.4.1", "is-code.B.2.2.4.2", "is-code.B.2.2.4.3"),
    *("is-code.B.2.2.1.ratio", "is-code.B.2.2.1.cb", "is-code.B.2.2.1.kind"),
)
BOTH = pytest.mark.parametrize(("rules", "ids"), [("vrs-2024", VRS), ("is-code-2008", CODE)])
PER_METRE = 80 * 24 * 1.025
DECK = {"id": "MD", "x": [10, 70], "y": [-12, 12], "z": 5}


def pontoon(folder, rules="vrs-2024", length=80, depth=5, offsets=None, **keys):
    base = {
        "ship": {"name": "Box", "type": "pontoon"},
        "dimensions": {"lpp": length, "breadth": 24, "depth": depth, "summer_draught": 4},
        "rules": {"set": rules},
        "lightship": {"mass": 1200, "lcg": length / 2, "vcg": 3},
        "windage_allowance": False,
        "cargo_decks": [DECK],
        "conditions": None,
    }
    return write_ship(folder, {"hull.csv": offsets or box_offsets(length, 24, depth)}, **base | keys)


def verdicts(model, draught=3.0, kg=8.0, height=10):
    mass = PER_METRE * draught - 1200
    block = {"name": "c", "deck": "MD", "mass": mass, "height": height, "vcg": (kg * (mass + 1200) - 3600) / mass}
    return {v.requirement.id: v for v in judge(model, model.loading(Condition(id="A", deck_cargo=[block]))).stability}


def gz(heel, draught=3.0, kg=8.0):
    section = affinity.rotate(shapely.box(-12, -kg, 12, 5 - kg), -heel, origin=(0, 0))
    level = brentq(lambda z: (section & shapely.box(-99, -99, 99, z)).area - 24 * draught, -50, 50)
    return (section & shapely.box(-99, -99, 99, level)).centroid.x


@BOTH
def test_worked_values(tmp_path, rules, ids):
    found = verdicts(model_of(pontoon(tmp_path, rules)))
    assert tuple(found) == ids
    area, heel, span, ratio, cb, kind = found.values()
    heels = np.arange(0, 20, 0.1)
    levers = np.array([gz(one) for one in heels])
    top = levers.argmax() + 1
    assert area.attained == pytest.approx(np.trapezoid(levers[:top], np.radians(heels[:top])), rel=0.015)
    lever = 540 * (160 * 2.5 + 600 * 8.5) / (9810 * 3 * PER_METRE)
    assert heel.attained == pytest.approx(math.degrees(lever / (1.5 + 16 - 8)), rel=0.002)
    half = math.atan(2 / 12) / 2 if rules == "vrs-2024" else math.atan(1 / 12)
    assert heel.required == pytest.approx(math.degrees(half), abs=0.005)
    assert (span.attained, span.required) == pytest.approx((brentq(gz, 15, 60), 20), abs=0.05)
    assert (ratio.attained, cb.attained, kind.attained) == pytest.approx((4.8, 1, 0))
    assert all(one.status == "pass" for one in found.values())


def test_the_heel_is_not_understated_where_the_deck_edge_immerses_within_a_degree(tmp_path):
    heel = verdicts(model_of(pontoon(tmp_path)), 4.8, 4)[VRS[1]]
    lever = 540 * (16 * 2.5 + 600 * 7.6) / (9810 * 4.8 * PER_METRE)
    assert heel.attained == pytest.approx(math.degrees(lever / (2.4 + 10 - 4)), rel=0.002)


@BOTH
def test_the_core_keys_are_enough_for_real_verdicts(tmp_path, rules, ids):
    own = [{"id": "A", "weights": [{"name": "Cargo", "mass": 3 * PER_METRE - 1200, "lcg": 40, "vcg": 9}]}]
    folder = pontoon(tmp_path, rules, cargo_decks=None, windage_allowance=None, conditions=own)
    done = run("check", folder, "--json")
    (one,) = json.loads(done.out)["conditions"]
    found = {row["id"]: row for row in one["criteria"]}
    assert (done.status, [found[key]["status"] for key in ids]) == (0, ["pass"] * 6)
    assert found[ids[2]]["attained"] == pytest.approx(brentq(gz, 15, 60, (3, one["kg"])), abs=0.05)


@BOTH
def test_each_criterion_fails(tmp_path, rules, ids):
    model = model_of(pontoon(tmp_path, rules))
    assert [verdicts(model, 4, 11)[key].status for key in (ids[0], ids[2])] == ["fail", "fail"]
    assert verdicts(model, 4, 9, height=55)[ids[1]].status == "fail"


@BOTH
def test_a_ship_outside_the_chapter_does_not_pass(tmp_path, rules, ids):
    assert verdicts(model_of(pontoon(tmp_path, rules, depth=8.1)))[ids[3]].status == "fail"
    assert verdicts(model_of(pontoon(tmp_path, rules, depth=8)))[ids[3]].acceptable is (rules == "vrs-2024")
    vee = "x,y,z\n" + "".join(f"{x},0,0\n{x},12,1\n{x},12,5\n" for x in (0, 80))
    cb = verdicts(model_of(pontoon(tmp_path, rules, offsets=vee)))[ids[4]]
    assert (cb.status, cb.attained) == ("fail", pytest.approx(3.5 / 4))
    for keys in ({"pontoon": {"manned": True}}, {"closures": [{"name": "No. 1", "kind": "hatch"}]}):
        assert verdicts(model_of(pontoon(tmp_path, rules, **keys)))[ids[5]].status == "fail"


def test_a_pontoon_under_24_m_keeps_her_own_criteria(tmp_path):
    model = model_of(pontoon(tmp_path, length=22, cargo_decks=None))
    assert tuple(one.requirement.id for one in model.criteria) == VRS


def test_the_range_falls_with_length():
    assert [criteria.LEAST_RANGE(length) for length in (60, 100, 120, 150, 200)] == [20, 20, 18, 15, 15]


def test_a_tabled_limit_passes_and_a_centimetre_more_fails(tmp_path):
    model = model_of(pontoon(tmp_path, pontoon={"design_cargo": {"deck": "MD", "height": 10}}))
    case, chance = operating_cases(model)["deck-cargo"], random.Random(42)
    for draught in (chance.uniform(1.5, 4) for _ in range(3)):
        (row,) = limits(model, [model.hull.hydrostatics(draught, 0)], [case], silent)["deck-cargo"]
        passes = [
            all(v.acceptable for v in verdicts(model, draught, row.limit.kg_max + up).values()) for up in (0, 0.01)
        ]
        assert passes == [True, False]


def test_each_permissible_centre_passes_and_no_higher_one(tmp_path):
    model = model_of(pontoon(tmp_path, pontoon={"design_cargo": {"deck": "MD", "height": 20}}))
    rows = centres.centre_rows(model)
    assert rows[-1].mass == pytest.approx(4 * PER_METRE - 1200, abs=0.11)
    assert rows[0].heights == (20,)
    for row in rows[-2:]:
        blocks = [
            {"name": "c", "deck": "MD", "mass": row.mass, "height": 20, "vcg": 5 + row.heights[0] * f}
            for f in (1, 1.02)
        ]
        assert [judge(model, model.loading(Condition(id="A", deck_cargo=[b]))).compliant for b in blocks] == [
            True,
            False,
        ]


def test_timber_soaks_ices_and_floats_but_brings_no_criteria(tmp_path):
    timber = {"areas": [{"name": "Deck", "x": [10, 70], "height": 3}], "secured": True, "permeabilities": [0.25]}
    pages = pages_of(
        pontoon(tmp_path, timber=timber, operation={}, icing={"allowance": "full"}), "general", "notices", rows=3
    )
    found = {one.id: one for one in pages.results.conditions}
    assert {"TIMBER", "TIM-SOAK", "TIM-ICE1", "TIM-ICE2", "TIM-ICE3", "EMPTY"} <= set(found)
    assert tuple(v.requirement.id for v in found["TIMBER"].stability) == VRS
    mass = 60 * 24 * 3 / 2.32
    assert found["TIM-SOAK"].loading.mass_of("soaking") == pytest.approx(0.1 * mass, rel=1e-3)
    # On her beam ends she would have no lever without the timber.
    one = found["TIMBER"]
    assert one.case.curve.at(40) > gz(40, one.upright.draught, one.loading.total.vcg) + 0.3
    assert [row.title for row in pages.results.required if row.lacking] == []
    assert "headed “Timber”" not in pages.text


def test_pipes_hold_water_and_ice(tmp_path):
    stack = {"deck": "MD", "mass": 1570, "height": 2, "sizes": [{"diameter": 0.3, "count": 100}]}
    results = pipeline.compute(
        pipeline.load(pontoon(tmp_path, pipe_cargo=[stack], operation={}, icing={"allowance": "full"}))
    )
    found = {one.id: one.loading for one in results.conditions}
    assert found["PIPES"].mass_of("soaking") == pytest.approx(0.1 * (60 * 24 * 2 - 200) * 1.025)
    assert [item.mass for item in found["PIPES-ICE"].items if "inside" in item.name] == [pytest.approx(12.5)]


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"pontoon": {"design_cargo": {"deck": "XX", "height": 5}}}, "no cargo deck 'XX'"),
        ({"pontoon": {"design_cargo": {"deck": "MD", "height": 5, "x": [0, 70]}}}, "reaches beyond"),
        ({"pontoon": {"design_cargo": {"deck": "MD", "height": 5, "vcg": 2}}}, "outside the cargo"),
        ({"pontoon": {"manned": False}, "ship": {"name": "Box", "type": "dry_cargo"}}, "for the type 'pontoon'"),
    ],
)
def test_bad_input_is_named(tmp_path, keys, words):
    done = run("check", pontoon(tmp_path, operation={}, **keys))
    assert (done.status, words in done.err, "ship.yaml, line" in done.err) == (2, True, True)


def test_the_example():
    pages = pages_of(EXAMPLES / "deck_pontoon", rows=4)
    assert_exemplary(pages)
    assert [one.id for one in pages.results.conditions] == ["LIGHT", "FULL", "EMPTY", "MODULE", "FULL-ICE"]
    assert "propeller" not in pages.text.lower()


def test_the_criteria_of_a_second_role_are_kept(tmp_path):
    deck = PLAN["decks"][1] | {"z": 5, "lanes": [{"id": "L", "x": [10, 70], "y": [-2, 2]}]}
    found = verdicts(model_of(pontoon(tmp_path, vehicle_plan=PLAN | {"decks": [deck]})))
    assert [key for key in found if key not in VRS] == ["vrs.3.2.4"]
    assert found["vrs.3.2.4"].attained == pytest.approx(1.5 + 16 - 8)


def test_the_table_for_cargo_work_in_port_has_the_windage_of_her_deck_cargo(tmp_path):
    tanks = [{"id": "C", "contents": "cargo", "density": 0.9, "box": {"x": [30, 60], "y": [-4, 4], "z": [1, 4]}}]
    condition = {"id": "A", "service": "port", "deck_cargo": [{"name": "c", "deck": "MD", "mass": 900, "height": 10}]}
    model = model_of(pontoon(tmp_path, tanks=tanks, tanker={"density_range": [0.8, 0.9]}, conditions=[condition]))
    key = judge(model, model.loading(model.ship.description.conditions[0])).situation.case
    tabled = operating_cases(model)[key].situation.silhouette.windage(model.hull.hydrostatics(3, 0))
    assert (key, tabled.area) == ("port", pytest.approx(80 * 2 + 60 * 10))
