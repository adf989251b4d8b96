"""A dock of 100 × 30 m, with a pontoon 3 m deep and walls 3 m wide, and a box for a ship. All has a closed form."""

import math
import random

import pytest
import shapely
from scipy.integrate import quad
from scipy.optimize import brentq
from shapely import affinity
from ship_types.booklets import assert_exemplary, pages_of
from ships import EXAMPLES, model_of, run, write_ship

from booklet import pipeline
from booklet.progress import silent
from booklet.results.conditions import judge
from booklet.results.limits import limits, operating_cases
from booklet.ship.loading import Condition
from booklet.ship.types.floating_dock import DockedShip
from booklet.ship_types.floating_dock import stages
from booklet.ship_types.floating_dock.stages import Submersion

RHO = 1.025
HALF = (0, 0), (15, 0), (15, 12), (12, 12), (12, 3)
CRANE = {"name": "Crane", "mass": 100, "load": 20, "parked": 50, "travel": [10, 90], "reach": 10}
CRANE |= {"heel_parked": 5, "heel_working": 2, "trim_working": 1}
SHIP = {"id": "S", "mass": 4000, "lcg": 50, "kg": 7, "block_height": 1}
SHIP |= {"form": {"length": 80, "breadth": 16, "draught": 4000 / (RHO * 1280), "waterplane_coefficient": 1}}
SHIP |= {"windage": [{"name": "Hull", "outline": [[10, 0], [90, 0], [90, 15], [10, 15]]}]}
SPEC = {"lifting_capacity": 4000, "working_draught": 2.5, "deepest_draught": 7.2, "cranes": [CRANE], "ships": [SHIP]}
SURFACES = RHO * 4 * 100 * 7.5**3 / 12


def dock(folder, spec=None, ends=(0, 100), **keys):
    tanks = [
        {"id": f"T{x}{y}", "contents": "ballast", "density": RHO, "box": {"x": [x, to], "y": [y, y + 7.5], "z": [0, 9]}}
        for x, to in zip(ends, ends[1:], strict=False)  # noqa: RUF007
        for y in (-15, -7.5, 0, 7.5)
    ]
    base = {
        "ship": {"name": "Dock", "type": "floating_dock"},
        "dimensions": {"lpp": 100, "breadth": 30, "depth": 12},
        "rules": {"set": "vrs-2024"},
        "lightship": {"mass": 3000, "lcg": 50, "vcg": 5},
        "windage_allowance": False,
        "tanks": tanks,
        "conditions": None,
        "floating_dock": SPEC | (spec or {}),
    }
    offsets = "x,y,z\n" + "".join(f"{x},{y},{z}\n" for x in (0, 100) for y, z in HALF)
    return write_ship(folder, {"hull.csv": offsets}, **base | keys)


def submersion(model, **keys):
    return Submersion(model.roles[0].dock, DockedShip(id="S", **keys))


def by_id(judged):
    return {one.requirement.id: one for one in judged.verdicts}


def stiffness(draught, kg=7.0):
    """Δ·GM of dock and ship as one body, while the ballast is within the pontoon."""
    walls, wet = max(0.0, draught - 3), max(0.0, draught - 4)
    volume = 3000 * min(draught, 3) + 600 * walls + 1280 * wet
    buoyancy = 1500 * min(draught, 3) ** 2 + 300 * walls * (3 + draught) + 640 * wet * (4 + draught)
    inertia = (200 * (3 * 13.5**2 + 2.25) if walls else 225000) + (80 * 16**3 / 12 if wet else 0)
    ballast = RHO * volume - 7000
    assert ballast < 0.98 * 9000 * RHO
    return RHO * (buoyancy + inertia) - 15000 - 4000 * (4 + kg) - ballast**2 / (6000 * RHO) - SURFACES


def sail(draught):
    return 50 * (12 - draught) ** 2 + 560 * (15.5 - draught)


@pytest.fixture(scope="module")
def model(tmp_path_factory):
    return model_of(dock(tmp_path_factory.mktemp("dock")))


@pytest.fixture(scope="module")
def docking(model):
    return submersion(model)


def test_a_u_shaped_hull_has_the_pontoon_deck_for_its_deck_edge(model):
    assert model.hull.hydrostatics(10, 0).volume == pytest.approx(9000 + 600 * 7)
    heeled = model.hull.heeled(RHO * 7500, (50, 0, 5))
    assert heeled.first_deck_edge == pytest.approx(math.degrees(math.atan(0.5 / 12)), abs=0.02)


def test_walls_may_be_bodies_on_a_box(tmp_path):
    walls = [{"name": f"Wall {y}", "box": {"x": [0, 100], "y": [y, y + 3], "z": [2.9, 12]}} for y in (-15, 12)]
    folder = dock(
        tmp_path, dimensions={"lpp": 100, "breadth": 30, "depth": 3}, hull={"file": "box.csv", "bodies": walls}
    )
    (folder / "box.csv").write_text("x,y,z\n" + "".join(f"{x},0,0\n{x},15,0\n{x},15,3\n" for x in (0, 100)))
    stage = submersion(model_of(folder)).at(3.5)
    assert stage.gm * stage.judged.upright.displacement == pytest.approx(stiffness(3.5), rel=1e-4)


def test_the_emerged_dock(docking):
    found, displacement = by_id(docking.working.judged), RHO * 7500
    storm, working, trim = (found[key] for key in ("vrs.4.3.3.2.1", "vrs.4.3.3.2.2", "vrs.4.3.3.2.3"))
    assert (storm.attained, storm.required) == pytest.approx((0.0117 * 1700 * sail(2.5) / stiffness(2.5), 4), rel=1e-4)
    assert (working.attained, working.required) == pytest.approx((storm.attained * 4 / 17, 2))
    lengthwise = RHO * 30 * 100**3 / 12
    assert found["vrs.4.3.4.2"].status == "not_applicable"
    # With tanks of her whole length, the ballast's surface takes all that her waterplane gives.
    assert lengthwise == pytest.approx(displacement * (docking.working.judged.upright.kml - 1.25))
    assert (trim.status, trim.reason) == ("fail", "The longitudinal GM is not positive.")


def test_the_cranes_trim_her(tmp_path):
    stage = submersion(model_of(dock(tmp_path, ends=(0, 50, 100)))).working
    ballast = RHO * 7500 - 7000
    moment = RHO * (7500 * 1.25 + 30 * (100**3 - 2 * 50**3) / 12) - 15000 - 44000 - ballast**2 / (6000 * RHO)
    trim = by_id(stage.judged)["vrs.4.3.3.2.3"]
    assert trim.attained == pytest.approx(57.3 * (100 * 40 + 20 * 50) / moment, rel=1e-3)
    assert trim.required == pytest.approx(math.degrees(math.atan((0.5 - 20 / (3000 * RHO)) / 50)), rel=1e-3)
    heavy = {"cranes": [CRANE | {"load": 400, "heel_working": 0.3, "heel_parked": 1}]}
    found = by_id(submersion(model_of(dock(tmp_path, heavy, ends=(0, 50, 100)))).working.judged)
    assert [found[f"vrs.4.3.3.2.{item}"].status for item in (1, 2, 3)] == ["fail"] * 3


def test_the_pressure_of_an_area_grows_with_height(tmp_path):
    stage = submersion(model_of(dock(tmp_path, {"wind_areas": [2, 4]}))).working
    upper = 80 * 6.5 * 13.25
    assert stage.heel.attained == pytest.approx(0.0117 * 730 * (sail(2.5) + 0.25 * upper) / stiffness(2.5), rel=1e-4)


def test_beyond_the_pontoon_deck_the_heel_comes_from_the_curve(tmp_path):
    model = model_of(dock(tmp_path, {"working_draught": 2.85}, free_surface="inertia"))
    stage, area = submersion(model).working, 30 * 2.85
    kg, lever = stage.judged.case.kg, 1700 * sail(2.85) / (9810 * RHO * 100 * area)
    section = shapely.box(-15, -kg, 15, 12 - kg) - shapely.box(-12, 3 - kg, 12, 99)

    def gz(heel):
        turned = affinity.rotate(section, -heel, origin=(0, 0))
        level = brentq(lambda z: (turned & shapely.box(-99, -99, 99, z)).area - area, -30, 30)
        return (turned & shapely.box(-99, -99, 99, level)).centroid.x

    heel = brentq(lambda end: quad(gz, 0, end, epsabs=1e-4)[0] - lever * end, 1, 4, xtol=1e-3)
    assert heel > 1.03 * 0.0117 * 1700 * sail(2.85) / stiffness(2.85)
    assert stage.heel.attained == pytest.approx(heel, rel=0.005)


def test_every_stage_agrees_with_dock_and_ship_as_one_body(docking):
    chance = random.Random(7)
    for draught in (3.3, 3.99, *(chance.uniform(4.05, 5.2) for _ in range(3))):
        stage = docking.at(draught)
        # Her own waterplane could hold her up before she floats, but it must not hold the dock up.
        spare = max(0.0, RHO * (80 * 16**3 / 12 + 640 * (draught - 4) ** 2) - 4000 * 7) if draught > 4 else 0
        assert stage.draught == pytest.approx(draught, abs=1e-4)
        assert stage.gm * stage.judged.upright.displacement == pytest.approx(stiffness(draught) - spare, rel=1e-4)
        assert stage.heel.attained == pytest.approx(
            0.0117 * 400 * sail(draught) / (stiffness(draught) - spare), rel=0.01
        )


def test_the_critical_stage_is_with_the_pontoon_deck_just_under(docking):
    assert 3 < docking.critical.draught < 3.01
    assert docking.critical.heel.attained == pytest.approx(0.0117 * 400 * sail(3) / stiffness(3.0001), rel=0.01)
    assert docking.stages[-1].on_blocks < 10


def test_a_ship_off_the_middle_is_levelled_with_ballast(tmp_path):
    model = model_of(dock(tmp_path, {"ships": [SHIP | {"lcg": 53, "tcg": 0.2}]}, ends=(0, 50, 100)))
    judged = submersion(model).at(3.5).judged
    assert (judged.upright.draught, judged.upright.trim, judged.heel) == pytest.approx((3.5, 0, 0), abs=0.003)


def test_a_condition_finds_the_ships_buoyancy_with_the_draught(tmp_path):
    rows = [{"draught": d, "displacement": RHO * 1280 * d, "kmt": d / 2 + 16**2 / (12 * d)} for d in (0.5, 1, 3.1)]
    ship = {key: value for key, value in SHIP.items() if key != "form"} | {"hydrostatics": rows}
    model = model_of(dock(tmp_path, {"ships": [ship]}))
    ballast = f"{(RHO * (9000 + 1200 + 1280) - 7000) / 4} t"
    judged = judge(model, model.loading(Condition(id="A", docked_ship="S", tanks=dict.fromkeys(model.tanks, ballast))))
    assert (judged.upright.draught, judged.loading.mass_of("buoyancy")) == pytest.approx((5, -RHO * 1280), rel=1e-5)
    assert judged.case.gm * RHO * 10200 == pytest.approx(
        stiffness(5) - (RHO * (80 * 16**3 / 12 + 640) - 28000), rel=1e-4
    )


def test_the_waterplane_of_a_tender_ship_counts_in_full(tmp_path):
    stage = submersion(model_of(dock(tmp_path)), kg=9).at(5)
    assert stage.gm * RHO * 10200 == pytest.approx(stiffness(5, kg=9), rel=1e-4)


def test_one_failing_stage_fails_the_dock(tmp_path):
    tall = SHIP | {"kg": 21, "windage": [{"name": "Hull", "outline": [[40, 0], [60, 0], [60, 22], [40, 22]]}]}
    results = pipeline.compute(pipeline.load(dock(tmp_path, {"cranes": [], "ships": [tall]})))
    failed = [(c.id, v.requirement.id) for c in results.conditions for v in c.verdicts if not v.acceptable]
    assert (results.compliant, failed) == (False, [("S-CRIT", "vrs.4.3.4.2")])


def test_the_greatest_kg_passes_every_stage_and_a_centimetre_more_does_not(tmp_path):
    tall = SHIP | {"windage": [{"name": "Hull", "outline": [[10, 0], [90, 0], [90, 22], [10, 22]]}]}
    model = model_of(dock(tmp_path, {"cranes": [], "ships": [tall], "wind_areas": 2}))
    kg = submersion(model).greatest_kg
    assert [submersion(model, kg=kg + more).failing > 0 for more in (0, 0.01)] == [False, True]


def test_a_ship_that_is_too_heavy_is_not_lifted(tmp_path):
    found = by_id(
        submersion(model_of(dock(tmp_path, {"working_draught": 2.2, "lifting_capacity": 3900}))).working.judged
    )
    assert found["limit.dock-working"].attained == pytest.approx(7000 / (3000 * RHO) + 0.1, abs=0.001)
    assert [found[f"limit.dock-{key}"].status for key in ("working", "capacity")] == ["fail", "fail"]


def test_a_tabled_limit_passes_and_a_centimetre_more_fails(docking, model):
    stage = docking.at(3.5)
    (row,) = limits(model, [stage.judged.upright], [operating_cases(model)["docked"]], silent)["docked"]
    assert row.limit.kg_max <= stage.judged.upright.kmt - 0.0117 * 400 * sail(3.5) / (4 * RHO * 9300)
    for more, passes in ((0, True), (0.01, False)):
        kg = 7 + (row.limit.kg_max + more - stage.judged.case.kg) * RHO * 9300 / 4000
        assert submersion(model, kg=kg).at(3.5).judged.compliant is passes


def test_the_type_alone_is_judged_as_far_as_it_can_be(tmp_path):
    model = model_of(dock(tmp_path, floating_dock=None))
    up = by_id(judge(model, model.loading(Condition(id="A"))))
    assert up["vrs.4.3.3.2.1"].status == "pass"
    assert (up["vrs.4.3.3.2.2"].status, "floating_dock.cranes" in up["vrs.4.3.3.2.2"].reason) == ("not_evaluated", True)
    down = judge(model, model.loading(Condition(id="B", tanks=dict.fromkeys(model.tanks, "80%"))))
    assert [v.status for v in down.stability] == ["not_applicable"] * 3 + ["pass"]
    heel = model.roles[0].gusts(down.sides)["working"]
    assert heel.by_curve == pytest.approx(heel.heel, rel=0.02)


@pytest.mark.parametrize(
    ("spec", "words"),
    [
        ({"working_draught": 3.1}, "pontoon deck is awash at 3.00 m"),
        ({"deepest_draught": 6}, "floats off the blocks only at"),
        ({"deepest_draught": 12}, "walls are awash"),
        ({"ships": [SHIP | {"mass": 5000}]}, "block coefficient of 1.25"),
        ({"ships": [SHIP, SHIP]}, "already used"),
        ({"cranes": [CRANE | {"parked": 5}]}, "beyond its travel"),
    ],
)
def test_bad_input_is_named(tmp_path, spec, words):
    done = run("check", dock(tmp_path, spec, operation={}))
    assert (done.status, words in done.err, "ship.yaml, line" in done.err) == (2, True, True)


def test_a_dock_that_cannot_go_so_deep_is_refused(tmp_path):
    done = run(
        "check", dock(tmp_path, {"deepest_draught": 11.9}, operation={}, lightship={"mass": 1500, "lcg": 50, "vcg": 5})
    )
    assert (done.status, "goes down to 11.44 m" in done.err) == (2, True)


def test_a_cranes_limits_and_name_are_printed_as_given(tmp_path):
    crane = CRANE | {"name": "<b>A</b>", "heel_working": 1.26, "trim_working": 0.38}
    pages = pages_of(dock(tmp_path, floating_dock={"cranes": [crane]}, conditions=[{"id": "A"}]), "notices", rows=3)
    assert "<b>A</b> 100.0 20.0 50.0 10.0 90.0 10.0 5 1.26 0.38" in pages.text


def test_the_example(monkeypatch):
    for name, metres in (("STEP", 2.0), ("FINE_STEP", 1.0), ("CLOSEST", 0.3)):
        monkeypatch.setattr(stages, name, metres)
    pages = pages_of(EXAMPLES / "floating_dock", rows=5)
    assert_exemplary(pages)
    assert pages.book.tables.hydrostatics[-1].draught > 10.5
    assert [word for word in ("must not sail", "before sailing", "propeller") if word in pages.text] == []


def test_the_criteria_of_a_second_role_are_kept(tmp_path):
    towing = {"duties": ["harbour"], "bollard_pull": "500 kN"}
    folder = dock(tmp_path, towing=towing, conditions=[{"id": "A", "towing_mode": "towing"}])
    model = model_of(folder)
    found = by_id(judge(model, model.loading(model.ship.description.conditions[0])))
    assert [key for key in found if key.startswith("vrs.2.")] == []
    # No towing point is given.
    assert {one.status for key, one in found.items() if key.startswith("vrs.3.7.")} >= {"not_evaluated"}
