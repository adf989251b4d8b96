"""A box of 100 × 20 × 10 m under the wire. Half immersed, her GZ has a closed form at every heel."""

import json
import math
import random

import numpy as np
import pytest
from scipy.optimize import brentq
from ship_types.booklets import pages_of
from ships import model_of, run, write_ship
from tabled.boxes import tabled_box

from booklet.loading.weights import Item
from booklet.progress import silent
from booklet.results.conditions import assess, judge
from booklet.results.limits import limits, operating_cases
from booklet.rules.criterion import Verdict
from booklet.ship_types.anchor_handling import AnchorHandler, pages
from booklet.ship_types.anchor_handling.criteria import UNDER_WIRE
from booklet.ship_types.anchor_handling.tensions import Tensions, greatest
from booklet.ship_types.anchor_handling.wire import ANGLES, sectors_of

PINS = {"id": "IN", "x": 3, "y": 1.5, "z": 11}
GEAR = {
    "bollard_pull": "300 t",
    "winch_pull": "400 t",
    "brake_holding": "500 t",
    "propulsion_z": 2,
    "draughts": [4, 6],
    "roller_breadth": 8,
    "pins": [PINS],
}
AREA, LEVER, HEEL, FREEBOARD = "vrs.3.11.9.4.2", "vrs.3.11.9.4.3", "vrs.3.11.9.4.4", "vrs.3.11.9.4.5"
CLASSNK = "classnk.U2.2.1-5.anchor-handling"
Y = 1.5 + 3 * math.tan(math.radians(5))
ARM = 9 * math.sin(math.radians(5))
FV, MOMENT = 500 * Y / math.hypot(Y, ARM), 500 * math.hypot(Y, ARM)


def handler(folder, mass=10250, kg=7.0, lcg=50.0, tcg=0.0, gear=None, rules="vrs-2024", **keys):
    own = {
        "ship": {"name": "Box", "type": "supply"},
        "rules": {"set": rules},
        "dimensions": {"lpp": 100, "breadth": 20, "depth": 10, "summer_draught": 9.5},
        "lightship": {"mass": mass, "lcg": lcg, "tcg": tcg, "vcg": kg},
        "anchor_handling": GEAR | (gear or {}),
        "conditions": [{"id": "AH", "anchor_handling": True}],
    }
    return write_ship(folder, **own | keys)


def judged(folder, how=judge):
    model = model_of(folder)
    return model, how(model, model.loading(model.ship.description.conditions[0]))


def verdicts(folder):
    return {one.requirement.id: one for one in judged(folder)[1].verdicts}


def box_gz(heel, kg):
    """At half her depth: wall-sided until the deck edge and the bilge cross the water together."""
    sin, cos, tan = np.sin(heel), np.cos(heel), np.tan(np.maximum(heel, 1e-9))
    beyond = (5 - 25 / (60 * tan**2)) * cos + (5 - 5 / (6 * tan) - kg) * sin
    return np.where(tan <= 0.5, sin * (2.5 + 20 / 3 * (1 + tan**2 / 2) - kg), beyond)


def level_under_the_wire(folder, kg2, **keys):
    """With Fv at the stern she floats level at 5 m, with this KG."""
    mass = 10250 - FV
    return handler(folder, mass, (10250 * kg2 - 10 * FV) / mass, 10250 * 50 / mass, **keys)


def test_the_wire_by_its_formulas(tmp_path):
    gear = model_of(handler(tmp_path, gear={"bollard_pull": "100 t"})).role(AnchorHandler).gear
    pins = gear.spec.pins[0]
    free = gear.wire(pins, 45, 100)
    assert (free.y, free.moment) == pytest.approx((4.5, 100 * math.hypot(4.5, 9 / math.sqrt(2))), abs=0.01)
    steep = gear.wire(pins, 45, 300 * math.sqrt(2))  # 300 t astern against 150 t: cos β = 1/2
    assert (steep.beta, steep.vertical) == pytest.approx((60, 300 * math.sqrt(1.5)))
    assert steep.moment == pytest.approx(300 * 4.5 + steep.vertical * 4.5, abs=0.1)
    assert [gear.wire(pins, alpha, 100).y for alpha in (80, 90)] == [10, 10]
    stuck = gear.wire(pins, 0, 100)
    assert (stuck.beta, stuck.vertical, stuck.moment) == pytest.approx((90, 100, 150))
    assert gear.zones(pins) == (35, 70)  # atan(2.5/3) and atan(8.5/3), rounded down


def test_the_design_tension_against_the_closed_form(tmp_path):
    found = verdicts(level_under_the_wire(tmp_path, 8.0, rules="classnk-2009"))
    heels = np.radians(np.arange(0, 90, 0.005))
    gz = box_gz(heels, 8.0)
    residual = gz - MOMENT / 10250 * np.cos(heels)
    area = residual[residual > 0].sum() * math.radians(0.005)
    assert (found[AREA].attained, found[CLASSNK].attained) == pytest.approx((area, area), abs=5e-4)
    assert (found[AREA].required, found[CLASSNK].required) == (0.07, 0.09)
    assert found[LEVER].attained == pytest.approx(residual.max(), abs=1e-3)
    assert found[HEEL].attained == pytest.approx(math.degrees(heels[np.argmax(residual > 0)]), abs=0.02)
    assert found[HEEL].required == 15
    assert (found[FREEBOARD].attained, found[FREEBOARD].required) == pytest.approx((5, 0.5), abs=2e-3)


def test_the_heel_is_limited_by_half_the_greatest_gz_and_by_the_deck_edge(tmp_path):
    stiff = verdicts(
        level_under_the_wire(tmp_path, 5.0, openings=[{"name": "Vent", "at": [50, 10, 9], "both_sides": True}])
    )
    half = brentq(lambda heel: box_gz(heel, 5.0) - box_gz(math.atan(0.4), 5.0) / 2, 0, 0.4)
    assert stiff[HEEL].required == pytest.approx(math.degrees(half), abs=0.05)
    mass = 2050 * 9 - FV
    deep = verdicts(handler(tmp_path, mass, 1, 2050 * 9 * 50 / mass))
    assert deep[HEEL].required == pytest.approx(math.degrees(math.atan(0.1)), abs=0.05)


def test_the_vertical_load_sinks_and_trims_her(tmp_path):
    mass = 10250 + FV
    draught, kg = mass / 2050, (10250 * 7 + 10 * FV) / mass
    trim = 100 * FV * 50 / (mass * (draught / 2 + 100**2 / (12 * draught) - kg))
    assert verdicts(handler(tmp_path))[FREEBOARD].attained == pytest.approx(10 - draught - trim / 2, abs=3e-3)


TALL, FORWARD = {"id": "TALL", "x": 0, "y": 0.3, "z": 18}, {"id": "FWD", "x": 6, "y": 0.3, "z": 10}


@pytest.mark.parametrize("pins", [[TALL, FORWARD], [FORWARD, TALL]])
def test_of_pins_as_near_the_centreline_each_set_may_govern(tmp_path, pins):
    """The tall pins heel her more, but those further forward press her stern down with over three times the load."""
    sin, tan, before = math.sin(math.radians(5)), math.tan(math.radians(5)), 18200
    y, arm = 0.3 + 6 * tan, 8 * sin
    assert math.hypot(0.3, 16 * sin) > math.hypot(y, arm)
    vertical = 500 * y / math.hypot(y, arm)
    mass = before + vertical
    draught, kg = mass / 2050, (before * 5 + 10 * vertical) / mass
    trim = 100 * vertical * 50 / (mass * (draught / 2 + 100**2 / (12 * draught) - kg))

    def freeboard(sets):
        return verdicts(handler(tmp_path, before, 5.0, gear={"pins": sets, "bollard_pull": "400 t"}))[FREEBOARD]

    both = freeboard(pins)
    assert (freeboard([TALL]).status, both.status) == ("pass", "fail")
    assert both.attained == pytest.approx(10 - draught - trim / 2, abs=3e-3)
    # She is wall-sided at this heel, and the tall pins give 500·hypot(0.3, 16·sin 5°) t·m.
    vertical = 500 * 0.3 / math.hypot(0.3, 16 * sin)
    mass = 10250 - vertical
    gear = {"pins": pins, "bollard_pull": "400 t"}
    folder = handler(tmp_path, mass, (10250 * 8 - 10 * vertical) / mass, 10250 * 50 / mass, gear=gear)
    lever = 500 * math.hypot(0.3, 16 * sin) / 10250
    heel = brentq(lambda heel: box_gz(heel, 8.0) - lever * math.cos(heel), 0, 0.4)
    assert verdicts(folder)[HEEL].attained == pytest.approx(math.degrees(heel), abs=0.02)
    assert "FWD" in run("explain", folder, "AH", FREEBOARD).out
    text = pages_of(folder, "conditions", rows=3).text
    assert all(f"at α = 5°, through the pins {one['id']}" in text for one in pins)


@pytest.mark.parametrize(
    ("key", "mass", "kg", "rules"),
    [
        (AREA, 15000, 8.0, "vrs-2024"),
        (LEVER, 15000, 8.0, "vrs-2024"),
        (HEEL, 10250, 9.0, "vrs-2024"),
        (FREEBOARD, 18000, 5.0, "vrs-2024"),
        (CLASSNK, 15000, 8.0, "classnk-2009"),
        ("limit.anchor-draught-max", 13000, 5.0, "vrs-2024"),
        ("limit.anchor-draught-min", 8000, 5.0, "vrs-2024"),
    ],
)
def test_each_can_fail(tmp_path, key, mass, kg, rules):
    assert verdicts(handler(tmp_path, mass, kg, rules=rules))[key].status == "fail"


def test_a_load_that_sinks_her_fails_and_an_idle_ship_is_not_judged(tmp_path):
    assert verdicts(handler(tmp_path, 20200, 5.0))[FREEBOARD].status == "fail"
    assert verdicts(handler(tmp_path, conditions=[{"id": "A"}]))[HEEL].status == "not_applicable"


def holds(model, loading, pins, alpha, tension):
    """With Fv as an ordinary weight of the condition, and the criteria read from its curve on a fine grid."""
    wire = model.role(AnchorHandler).gear.wire(pins, alpha, tension)
    idle = model.loading(loading.condition.model_copy(update={"anchor_handling": False}))
    loaded = idle.adding(Item(wire.vertical, 0, 0, 10, "Fv", "gear"))
    result, heels = judge(model, loaded), np.arange(-15, 90, 0.01)
    met = 10 - result.upright.draught_aft >= 0.5
    for case in result.sides:
        gz = np.interp(heels, np.linspace(-90, 90, 721), case.curve.levers)
        residual = gz - wire.moment / loaded.total.mass * np.cos(np.radians(heels))
        most = min(15, case.setting.deck_edge_angle, heels[np.argmax(gz > gz.max() / 2)])
        met &= residual.max() >= 0.2 and residual[residual > 0].sum() * math.radians(0.01) >= 0.07
        met &= heels[np.argmax(residual > 0)] <= most
    return met


@pytest.mark.parametrize("seed", [0, 2])
def test_each_permissible_tension_passes_and_two_per_cent_more_fails(tmp_path, seed):
    draw = random.Random(seed)
    slack = [{"name": "Slack", "mass": 1, "lcg": 50, "vcg": 1, "fsm": draw.uniform(0, 3000)}]
    conditions = [{"id": "AH", "anchor_handling": True, "weights": slack}]
    keys = draw.uniform(9000, 15000), draw.uniform(6.8, 7.5), draw.uniform(49, 51), 0.03 * seed
    model, result = judged(handler(tmp_path, *keys, conditions=conditions))
    role = model.role(AnchorHandler)
    pins = role.spec.pins[0]
    found = Tensions(role.handling, UNDER_WIRE, result.case).proven(result.sides, pins)
    assert any(one.governing for one in found)
    for alpha, one in zip(ANGLES, found, strict=True):
        assert holds(model, result.loading, pins, alpha, one.tension)
        assert one.tension == 500 or not holds(model, result.loading, pins, alpha, 1.02 * one.tension)


def test_the_tables_by_draught_hold_for_the_ship_herself(tmp_path):
    keys = {"gear": {"pins": [PINS | {"y": 6, "operational_angle": 20}]}, "supply": {"alternative_criteria": True}}
    model = model_of(handler(tmp_path, **keys))
    role, upright = model.role(AnchorHandler), model.hull.hydrostatics(6, 1)
    case = operating_cases(model)["anchor-handling"]
    row = limits(model, [upright], [case], silent)[case.key][0]
    assert row.limit.governing.requirement.id in (AREA, LEVER, HEEL)

    def at(kg):
        return judged(handler(tmp_path, upright.displacement, kg, upright.lcg(kg, 100), **keys))

    assert all(one.acceptable for one in at(row.limit.kg_max)[1].stability)
    assert not all(one.acceptable for one in at(row.limit.kg_max + 0.01)[1].stability)
    for line in pages.rows_at(model, role.handling, case, UNDER_WIRE, row, [6.5]):
        own, result = at(line.kg)
        for alpha, one in list(zip(ANGLES, line.tensions["IN"], strict=True))[::3]:
            assert holds(own, result.loading, role.spec.pins[0], alpha, one.tension)
            assert one.tension == 500 or not holds(own, result.loading, role.spec.pins[0], alpha, 1.02 * one.tension)


def test_a_stuck_anchor_may_have_less_freeboard_at_0_degrees_only(tmp_path):
    def tensions(gear):
        model, result = judged(handler(tmp_path, 18000, 2.0, gear=gear | {"pins": [PINS | {"y": 0.1}]}))
        role = model.role(AnchorHandler)
        return Tensions(role.handling, UNDER_WIRE[:1], result.case).tabled(result.sides, role.spec.pins[0])[:2]

    plain, eased = tensions({}), tensions({"stuck_anchor_freeboard": 0.3})
    # A load at the end of a box sinks that end four times as far as it would amidships.
    spare = 10 - 18000 / 2050
    assert (plain[0].tension, eased[0].tension) == pytest.approx([2050 * (spare - f) / 4 for f in (0.5, 0.3)], rel=0.03)
    assert plain[1] == eased[1]


def test_a_ship_with_tables_alone_is_judged_as_far_as_they_reach(tmp_path):
    def found(trims):
        keys = {"ship": {"name": "Box", "type": "supply"}, "rules": {"set": "vrs-2024"}, "anchor_handling": GEAR}
        keys |= {"lightship": {"mass": 10250, "lcg": 50, "vcg": 7}, "limits": {"stern_deck": [0, 10]}}
        return verdicts(tabled_box(tmp_path, trims, conditions=[{"id": "AH", "anchor_handling": True}], **keys))

    tabled, short, meshed = found((0, 1, 2)), found((0, 1)), verdicts(handler(tmp_path))
    assert [tabled[key].attained for key in (HEEL, FREEBOARD)] == pytest.approx(
        [meshed[key].attained for key in (HEEL, FREEBOARD)], abs=0.02
    )
    assert {short[key].status for key in (AREA, LEVER, HEEL, FREEBOARD)} == {"not_evaluated"}


def test_the_search_stops_at_the_first_failure():
    failure = Verdict(UNDER_WIRE[0].requirement, "fail")
    assert greatest(lambda tension: failure if 137 < tension < 260 else None, 400).tension == 137
    assert greatest(lambda tension: failure, 400).tension == 0


def test_a_sector_has_the_lesser_of_its_ends_and_never_the_stuck_anchors():
    tensions = [300, 200, 180, 190, *[100] * 15]
    assert sectors_of(tensions, 12, 20) == [(0, 5, 200), (5, 10, 180), (10, 12, 180), (12, 15, 180), (15, 20, 100)]


def test_a_condition_that_fails_gets_no_tensions(tmp_path):
    assert pages.of_condition(judged(handler(tmp_path, kg=9.0), assess)[1], UNDER_WIRE) == {}


def test_the_generated_conditions_are_at_her_working_draughts(tmp_path):
    tanks = [
        {"id": "FO", "contents": "fuel", "density": 0.9, "box": {"x": [45, 55], "y": [-5, 5], "z": [1, 3]}},
        {"id": "WB", "contents": "ballast", "density": 1.025, "box": {"x": [20, 80], "y": [-5, 5], "z": [3, 10]}},
    ]
    operation = {"consumption": ["FO"], "ballasting": ["WB"]}
    folder = handler(tmp_path, 8000, 5.0, tanks=tanks, operation=operation, conditions=None)
    report = json.loads(run("check", folder, "--json").out)
    found = {one["id"]: one for one in report["conditions"]}
    assert [found[key]["displacement"] for key in ("AH-MIN", "AH-MAX")] == pytest.approx([8200, 12300], abs=5)
    assert [row["conditions"] for row in report["required_conditions"] if "3.11.3.2." in row["clause"]] == [
        ["AH-MAX"],
        ["AH-MIN"],
    ]
    assert "Vertical load Fv" in run("explain", folder, "AH-MAX").out


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"rules": "is-code-2008"}, "no criteria for `anchor_handling`"),
        ({"anchor_handling": None}, "no gear"),
        ({"gear": {"pins": [PINS, PINS]}}, "already used"),
        ({"gear": {"pins": [PINS | {"z": 9}]}}, "do not stand on the deck"),
        ({"gear": {"pins": [PINS | {"y": 11}]}}, "outside the ship"),
        ({"gear": {"roller_breadth": None}}, "operational_angle"),
        ({"gear": {"draughts": [4, 9.8]}}, "so deep"),
        ({"gear": {"propulsion_z": 5}}, "above the water"),
        ({"conditions": [{"id": "A", "anchor_handling": True, "service": "port"}]}, "at sea"),
    ],
)
def test_faulty_gear_is_refused(tmp_path, keys, words):
    done = run("check", handler(tmp_path, **keys))
    assert done.status == 2
    assert words in done.err
