"""The dredging fleet, against closed forms and a calculation on sections."""

import math
import random

import numpy as np
import pytest
from rules.boxes import Box, conditions, rectangle, tank, weight
from scipy.integrate import cumulative_trapezoid
from scipy.optimize import brentq
from ship_types.hopper_boxes import HOLD, SEA, HopperBox, dredger, judged
from ships import model_of, run, write_ship
from tabled.boxes import tabled_box

from booklet.progress import silent
from booklet.results.conditions import judge
from booklet.results.limits import limits, operating_cases
from booklet.ship.loading import Condition

BUCKETS = {"count": 30, "volume": 0.5, "centre": [50, 0, 12]}
CHAIN = {"mass": 100, "rigged": [50, 0, 11]}
LADDER = {"kind": "bucket_ladder", "buckets": BUCKETS | {"chain": CHAIN}}
ONE_SIDE = {"one_side_discharge": True}
GRAB_AND_DOORS = {"spec": {"grab_volume": 5}, "hopper": ONE_SIDE}


def spoil(density, **keys):
    return {"spoil": {"density": density} | keys}


def gz(one, heel):
    return one["gz"]["lever"][one["gz"]["heel"].index(heel)]


def vent(y, z):
    return [{"name": "Vent", "at": [50, y, z], "both_sides": True}]


def test_an_empty_hopper_is_lost_buoyancy_upright_and_heeled(tmp_path):
    one = judged(tmp_path, {})["LC1"]
    volume = 4000 / SEA
    draught = (volume - 600) / 1400
    kb = (1000 * draught**2 - 300 * (draught**2 - 1)) / volume
    bm = (100 * 20**3 - 60 * 10**3) / 12 / volume
    assert (one["displacement"], one["draught"], one["kmt"]) == pytest.approx((4000, draught, kb + bm), abs=1e-4)
    angle = math.radians(10)
    assert gz(one, 10) == pytest.approx((kb + bm - 6 + bm * math.tan(angle) ** 2 / 2) * math.sin(angle), abs=1e-4)
    row = run("table", "limits", tmp_path, "--draught", 3).rows[0]
    assert float(row["displacement"]) == pytest.approx(SEA * (6000 - 1200), abs=0.1)


@pytest.mark.parametrize(
    "box",
    [
        HopperBox(1.2, 11, liquid=True),
        HopperBox(1.25, 9, liquid=True, light=9000, weir=9),
        HopperBox(1.1, 3, liquid=True, light=13000),
        HopperBox(2.0, 7, light=8000),
    ],
    ids=["over the coaming", "over a weir", "the sea comes in at once", "solid"],
)
def test_gz_follows_the_spoil_and_the_sea(tmp_path, box):
    hopper = {"overflows": [[50, 0, box.weir]]} if box.weir else {}
    one = judged(tmp_path, spoil(box.density, level=box.top - 1), hopper=hopper, light=box.light)["LC1"]
    assert one["displacement"] == pytest.approx(box.mass)
    assert one["fsm"] == pytest.approx(box.liquid * box.density * 60 * 10**3 / 12)
    heels = range(5, 80, 5)
    assert [gz(one, heel) for heel in heels] == pytest.approx([box.gz(heel) for heel in heels], abs=5e-4)
    assert box.light < 8000 or box.is_awash(60)
    assert one["operating_case"] is None or not box.liquid


def test_spilled_spoil_does_not_come_back(tmp_path):
    """A weir on the high side holds back more as she heels, until the coaming spills."""
    model = model_of(dredger(tmp_path, spoil(1.2), hopper={"overflows": [[50, 4, 9]]}))
    one = judge(model, model.loading(model.ship.description.conditions[0]))
    whole = one.loading.total
    path = one.situation.hull.spilling(whole.mass, whole.centre, np.array([0.0, -10, 0, 5]))
    left = 60 * 10 * (8 - 4 * math.tan(math.radians(10)))
    assert [step.volume for step in path] == pytest.approx([4800, left, left, left], rel=1e-5)


def test_spoil_on_the_border_is_judged_both_ways_and_a_bulkhead_makes_it_solid(tmp_path):
    found = judged(tmp_path, spoil(1.3), spoil(1.301), hopper=ONE_SIDE)
    states = {key: one["dredger"]["spoil"]["liquid"] for key, one in found.items()}
    assert states.keys() == {"LC1", "LC2", "LC1-SOLID", "SIDE"}
    assert (states["LC1"], states["LC2"], states["LC1-SOLID"]) == (True, False, False)
    divided = judged(tmp_path, spoil(1.1), hopper={"longitudinal_bulkhead": True})["LC1"]
    assert (divided["fsm"], gz(divided, 30)) == pytest.approx((0, HopperBox(1.1, 11).gz(30)), abs=1e-4)


def test_discharge_from_one_side(tmp_path):
    one = judged(tmp_path, spoil(1.5, level=8), hopper=ONE_SIDE)["SIDE"]
    box, found = HopperBox(1.5, 9, side=(0, 5)), one["dredger"]["discharge"]
    assert (one["displacement"], abs(one["tcg"])) == pytest.approx((11200 - 3600, 7200 * 2.5 / (2 * 7600)))
    heel = brentq(box.gz, 0, 40)
    roll = 10 + 0.2 * heel
    assert (found["heel"], found["roll"]) == pytest.approx((heel, roll), abs=0.01)

    heels = np.linspace(heel - roll, 90, 120)
    work = cumulative_trapezoid([box.gz(angle) for angle in heels], np.radians(heels))
    moment = 9.81 * 7600 * max(work / np.radians(heels[1:] - heels[0]))
    assert one["criteria"]["vrs.app2.3.1"]["attained"] == pytest.approx(moment, rel=0.005)

    draught = 7600 / SEA / 2000
    area = 100 * (10 - draught) + 60
    lever = 504 * ((100 * (10 - draught) * (10 + draught) / 2 + 630) - area * draught / 2) / (9810 * 7600)
    steady, gust = (brentq(lambda angle, k=k: box.gz(angle) - k * lever, 0, 40) for k in (1, 1.5))
    a, b = (
        np.trapezoid([box.gz(angle) - 1.5 * lever for angle in span], np.radians(span))
        for span in (np.linspace(steady - roll, gust, 30), np.linspace(gust, 50, 40))
    )
    assert one["criteria"]["vrs.3.8.4.5"]["attained"] == pytest.approx(-b / a, rel=0.005)
    applied = {key for key, row in one["criteria"].items() if row["status"] != "not_applicable"}
    assert applied == {"vrs.3.8.4.5", "vrs.app2.3.1", "limit.load-line"}

    flooded = judged(tmp_path, spoil(1.5, level=8), hopper=ONE_SIDE, openings=vent(10, 7.2))["SIDE"]
    assert heel < flooded["flooding_angle"] < heel + roll
    assert [flooded["criteria"][key]["status"] for key in ("vrs.3.8.4.5", "vrs.app2.3.1")] == ["fail", "fail"]


def test_light_spoil_is_discharged_with_a_roll_of_ten_degrees_and_a_free_surface(tmp_path):
    one = judged(tmp_path, spoil(1.2, level=8), hopper=ONE_SIDE)["SIDE-LIQUID"]
    assert (one["weather"]["roll_angle"], one["fsm"]) == pytest.approx((10, 1.2 * 60 * 5**3 / 12))


@pytest.mark.parametrize(
    ("area", "pressures", "voyage_roll"),
    [("unrestricted", (504, 353), 15), ("R1", (353, 264.75), 13), ("R2", (252, 252), 13)],
)
def test_wind_and_roll_by_zone(tmp_path, area, pressures, voyage_roll):
    """At d = 5 and KG = 7: h0 = 2.167, √h0/B = 0.0736, X3 = 1.069, T = 11.47 s, s = 0.0687 or 0.0435, r = 0.97.

    So θ1 = 109 × 0.7 × 0.78 × √(0.97·s) = 15.4°, or 12.2° × X3 = 13.1°.
    """
    rules, keys = {"set": "vrs-2024", "area": area}, {"spec": {"kind": "other"}, "light": 10250, "kg": 7}
    found = judged(tmp_path, {}, {"dredging_zone": 1}, {"dredging_zone": 2}, rules=rules, **keys)
    voyage, coastal, beyond = (one["weather"] for one in found.values())
    assert (voyage["pressure"], coastal["pressure"], beyond) == (*pressures, voyage)
    assert (voyage["roll_angle"], coastal["roll_angle"]) == (voyage_roll, 13)
    assert found["LC2"]["dredger"]["x3"] == pytest.approx(1.08 - 3 * (math.sqrt(13 / 6) / 20 - 0.07), abs=1e-5)


def test_a_recess_adds_to_the_roll(tmp_path):
    """The same ship as above, with X1 greater by a fifth: 15.4° becomes 18.4°."""
    kg = (10250 * 7 - 1200 * 1.5) / 9050
    found = judged(tmp_path, spoil(2.0, level=1), hopper={"recess_volume": 2000}, light=9050, kg=kg)
    assert found["LC1"]["weather"]["roll_angle"] == 18


def test_the_ladder_dredger(tmp_path):
    found = judged(tmp_path, {}, {"dredging_zone": 1}, {"bucket_chain": "rigged"}, spec=LADDER, light=10250, kg=7)
    assert [one["displacement"] for one in found.values()] == pytest.approx([10150, 10280, 10250])
    assert [one["criteria"]["vrs.3.8.4.1"]["status"] for one in found.values()] == ["pass", "not_applicable", "fail"]
    assert [one["criteria"]["vrs.3.8.7.2.gz"]["required"] for one in found.values()] == [0.4, 0.25, 0.4]
    own, (heel, lever) = found["LC3"]["criteria"], Box().peak()
    assert (own["vrs.3.8.7.2.peak"]["attained"], own["vrs.3.8.7.2.gz"]["attained"]) == pytest.approx(
        (heel, lever), abs=0.02
    )
    assert "vrs.2.2.1.peak" not in own


@pytest.mark.parametrize(("area", "least"), [("R2", 22), ("unrestricted", 25)])
def test_a_broad_ladder_dredger_may_peak_sooner_if_her_gz_pays_for_it(tmp_path, area, least):
    """B/D and K are over their caps, so the formula gives 25 × 0.5 × 0.5/2, or 3°."""
    keys = {"ship": {"name": "Box", "type": "dredger"}, "dredger": LADDER}
    stiff, tender = (
        Box(draught, kg, depth=6, top=6.5).checked(tmp_path, {"set": "vrs-2024", "area": area}, **keys)["criteria"]
        for draught, kg in ((3, 4), (4, 9.0))
    )
    assert (stiff["vrs.3.8.7.2.peak"]["required"], stiff["vrs.3.8.7.2.peak"]["status"]) == (least, "pass")
    assert tender["vrs.3.8.7.2.gz"]["attained"] < 0.41
    assert (tender["vrs.3.8.7.2.peak"]["required"], tender["vrs.3.8.7.2.peak"]["status"]) == (25, "fail")


def test_a_ladder_dredger_with_too_little_gz_may_still_work_in_zone_1(tmp_path):
    found = judged(tmp_path, {"dredging_zone": 1}, {"dredging_zone": 2}, spec=LADDER, light=15000, kg=7.45)
    assert 0.25 < Box(draught=15030 / 2050, kg=(15000 * 7.45 + 360) / 15030).peak()[1] < 0.4
    assert [one["criteria"]["vrs.3.8.7.2.gz"]["status"] for one in found.values()] == ["pass", "fail"]


@pytest.mark.parametrize(("reach", "status"), [(20, "pass"), (75, "fail")])
def test_the_chute(tmp_path, reach, status):
    chute = {"mass": 60, "stowed": [50, 0, 12], "working": [50, -reach, 12], "spoil": 40}
    one = judged(tmp_path, {}, spec={"kind": "other", "chute": chute}, light=16360, kg=6)["CHUTE"]
    box = Box(draught=16400 / 2050, kg=(16360 * 6 + 480) / 16400, off_centre=100 * reach / 16400)
    limit = brentq(lambda heel: 2 * math.cos(heel) - 10 * math.sin(heel) - 0.3, 0, 1)
    row = one["criteria"]["vrs.3.8.4.7"]
    assert (row["attained"], row["required"]) == pytest.approx((box.intercepts(0)[0], math.degrees(limit)), abs=0.01)
    assert (row["status"], one["weather"], one["operating_case"]) == (status, None, None)


def test_gear_at_work_moves_weight_and_takes_wind_and_ice(tmp_path):
    gear = {"name": "Ladder", "mass": 100, "stowed": [50, 0, 8], "working": [50, 0, 14], "plan_area": 200}
    gear["outline"] = rectangle((40, 60), (10, 20))
    spec = {"kind": "other", "gear": [gear], "pipeline": {"volume": 10, "centre": [50, 0, 6]}}
    at_work = {"dredging_gear": "working"}
    found = judged(tmp_path, {"iced": True}, at_work, at_work | {"iced": True}, spec=spec, icing={"allowance": "full"})
    assert (found["LC2"]["displacement"], found["LC2"]["kg"]) == pytest.approx((4013, 6 + 600 / 4013))
    assert found["LC2"]["windage"]["area"] == pytest.approx(100 * (10 - 4013 / 2050) + 200)
    ice = [[(w["mass"], w["vcg"]) for w in one["weights"] if "Ice: Ladder" in w["name"]] for one in found.values()]
    assert ice == [[(6, 8)], [], [(6, 15), (3, 15)]]


def test_the_gear_of_a_salvage_tug_takes_twice_the_ice(tmp_path):
    gear = {"name": "Ladder", "mass": 100, "stowed": [50, 0, 8], "plan_area": 200}
    keys = {"icing": {"allowance": "full"}, "towing": {"duties": ["ocean"], "salvage": True}}
    one = judged(tmp_path, {"iced": True}, spec={"kind": "other", "gear": [gear]}, **keys)["LC1"]
    assert [w["mass"] for w in one["weights"] if w["name"] == "Ice: Ladder"] == pytest.approx([2 * 0.030 * 200])


def test_the_dredging_line_holds_at_work_only(tmp_path):
    load = spoil(2.0, mass=11000)
    own = load, load | {"dredging_zone": "voyage"}, load | {"zone": "winter"}
    found = judged(tmp_path, *own, spec={"dredging_draught": 8.5}, light=6000)
    rows = [one["criteria"]["limit.load-line"] for one in found.values()]
    assert [row["required"] for row in rows] == pytest.approx([8.5, 8, 8.5 - 8 / 48], abs=1e-3)
    assert [row["status"] for row in rows] == ["pass", "fail", "pass"]


def test_a_grab_does_not_pass_without_her_crane(tmp_path):
    found = judged(tmp_path, {"stores": 100}, spec={"kind": "other", "grab_volume": 5})
    assert list(found) == ["LC1", "GRAB-100", "GRAB-10"]
    row = found["GRAB-10"]["criteria"]["vrs.3.8.4.4"]
    assert (row["status"], row["required"], found["GRAB-10"]["compliant"]) == ("not_evaluated", 8, False)


def test_the_type_alone_is_judged_as_far_as_it_goes(tmp_path):
    keys = {"ship": {"name": "Box", "type": "dredger"}, "rules": {"set": "vrs-2024"}}
    own = conditions(write_ship(tmp_path, **keys))["LC1"]["criteria"]
    assert (own["vrs.2.1.2"]["status"], own["vrs.3.8.7.2.gz"]["status"]) == ("pass", "not_evaluated")
    assert "`dredger`" in own["vrs.3.8.7.2.gz"]["reason"]


def test_generated_conditions(tmp_path):
    keys = {"operation": {}, "tanks": [tank("FO", "fuel", (0, 100), (-0.5, 0.5), (0, 0.5))]}
    found = judged(tmp_path, spec={"dredging_draught": 8.2}, light=8000, **keys)
    full, arrival = found["SPOIL-100"], found["SPOIL-10"]
    assert full["draught"] == pytest.approx(8.2, abs=1e-3)
    assert full["dredger"]["spoil"]["density"] == pytest.approx((8.2 * 2050 - 8050) / 6000, abs=2e-4)
    assert (arrival["dredger"]["spoil"], arrival["stores"]) == (full["dredger"]["spoil"], pytest.approx(10))
    found = judged(tmp_path, spec=LADDER | {"working_zone": 1}, **keys)
    assert (found["WORK-100"]["displacement"], found["WORK-100"]["dredger"]["zone"]) == (
        pytest.approx(4000 + 49 + 30),
        "1",
    )


def test_a_table_allows_no_kg_that_fails_at_any_level_of_solid_spoil(tmp_path):
    model = model_of(dredger(tmp_path, light=6000, kg=6, hopper={"recess_volume": 300}))
    cases, seeded = operating_cases(model), random.Random(38)

    def passes(row, kg, zone, **load):
        """A weight of 1 t brings G to the height wanted."""
        plain = model.loading(Condition(id="A", **load)).total
        rest = row.upright.displacement - plain.mass
        own = weight(rest, (kg * row.upright.displacement - plain.mass * plain.vcg) / rest)
        one = judge(model, model.loading(Condition(id="A", weights=[own], dredging_zone=zone, **load)))
        assert one.situation.case == ("spoil" if load else "plain")
        return all(verdict.acceptable for verdict in one.stability)

    row = limits(model, [model.hull.hydrostatics(5, 0)], [cases["plain"]], silent)["plain"][0]
    assert [all(passes(row, row.limit.kg_max + more, zone) for zone in "12") for more in (0, 0.01)] == [True, False]
    for draught in (5.5, 7.5):
        row = limits(model, [model.hull.hydrostatics(draught, 0)], [cases["spoil"]], silent)["spoil"][0]
        mass, kg = row.upright.displacement - 6001, row.limit.kg_max
        lightest = max(1.31, mass / 5999)
        densities = 2.2, lightest, *(seeded.uniform(lightest, 2.2) for _ in range(5))
        loads = [spoil(density, mass=mass) for density in densities]
        assert all(passes(row, kg, zone, **load) for load in loads for zone in "12")
        assert not all(passes(row, kg + 0.01, zone, **load) for load in loads for zone in "12")


@pytest.mark.parametrize(
    ("condition", "keys", "words"),
    [
        ({}, {"hopper": {"hold": "X"}}, "no hold 'X'"),
        ({}, {"hopper": {"overflows": [[50, 0, 12]]}}, "not within the hopper"),
        ({}, {"holds": [HOLD | {"box": {"x": [20, 80], "z": [1, 8]}}]}, "no level, open top"),
        ({}, {"spec": {"dredging_draught": 7}}, "not between"),
        (spoil(1.5, mass=9100), {}, "overflows at 6,000.0"),
        (spoil(1.5, level=10.5), {}, "above the overflow"),
        (spoil(1.2, solid=True), {}, "not a solid"),
        (spoil(1.0), {}, "no lighter than"),
        ({"holds": {"H": {"mass": 10}}}, {}, "Load it with `spoil`"),
        ({"spoil_discharge": "port"}, {"hopper": ONE_SIDE}, "no spoil to discharge"),
        ({"spoil_discharge": "chute"}, {}, "`dredger.chute`"),
        ({"dredging_gear": "working", "dredging_zone": "voyage"}, {}, "at work on a voyage"),
        (spoil(1.5) | {"spoil_discharge": "port", "dredging_gear": "grab"}, GRAB_AND_DOORS, "separate conditions"),
        (spoil(1.5), {"dredger": None}, "needs the ship's key"),
    ],
)
def test_bad_input(tmp_path, condition, keys, words):
    done = run("check", dredger(tmp_path, condition, **keys))
    assert (done.status, words in done.err, "ship.yaml, line" in done.err) == (2, True, True), done.err


def test_with_tables_alone_only_solid_spoil_is_judged(tmp_path):
    rows = "level,volume,lcg,tcg,vcg,inertia\n0,0,50,0,1,5000\n5,3000,50,0,3.5,5000\n10,6000,50,0,6,5000\n"
    (tmp_path / "hopper.csv").write_text(rows)
    own = {"SAND": spoil(2.0, mass=6000), "SILT": spoil(1.2), "EMPTY": {}}
    keys = {
        "ship": {"name": "Box", "type": "dredger"},
        "rules": {"set": "vrs-2024"},
        "holds": [{"id": "H", "table": "hopper.csv"}],
        "dredger": {"kind": "hopper", "hopper": {"hold": "H"}},
        "conditions": [{"id": key} | one for key, one in own.items()],
    }
    found = conditions(tabled_box(tmp_path, **keys))
    assert found["SAND"]["kg"] == pytest.approx((3000 * 7 + 6000 * 3.5) / 9000)
    assert found["SAND"]["criteria"]["vrs.2.2.1.area30"]["status"] == "pass"
    for key in ("SILT", "EMPTY", "SIDE", "SIDE-LIQUID"):
        assert {row["status"] for row in found[key]["criteria"].values()} == {"not_evaluated"}


@pytest.mark.parametrize("spec", [LADDER, {"kind": "other"}], ids=["ladder", "other"])
def test_the_table_for_work_holds_in_both_zones_with_no_hopper(tmp_path, spec):
    gear = {"name": "Ladder", "mass": 100, "stowed": [50, 0, 8], "outline": rectangle((10, 90), (10, 40))}
    model = model_of(dredger(tmp_path, spec=spec | {"gear": [gear]}))
    case = operating_cases(model)["working"]
    row = limits(model, [model.hull.hydrostatics(5, 0)], [case], silent)["working"][0]

    def passes(kg, zone):
        keys = {"id": "A", "dredging_gear": "working", "dredging_zone": zone}
        plain = model.loading(Condition(**keys)).total
        rest = row.upright.displacement - plain.mass
        own = weight(rest, (kg * row.upright.displacement - plain.mass * plain.vcg) / rest)
        one = judge(model, model.loading(Condition(weights=[own], **keys)))
        assert one.situation.case == "working"
        return all(verdict.acceptable for verdict in one.stability)

    assert [all(passes(row.limit.kg_max + more, zone) for zone in "12") for more in (0, 0.01)] == [True, False]
