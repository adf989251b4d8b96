"""Ships under 24 m, on boxes."""

import math
from dataclasses import replace

import pytest
from scipy.optimize import brentq
from ship_types.booklets import pages_of
from ship_types.ferries import area, group, persons
from ship_types.small_boxes import MEDIUM, SMALL, TRIALS, checked, hatch, refusal, verdicts, with_gm, write
from ships import model_of, run

from booklet.hydro.curve import Side
from booklet.results.conditions import judge
from booklet.rules.case import Case
from booklet.rules.crowding import Crowd, Shift
from booklet.rules.operating import Afloat
from booklet.rules.vrs import small_ships
from booklet.rules.vrs.turning_trials import CROWDED_TURN

CARGO = {"kind": "dry_cargo"}
FISHING = {"fishing": {"hatches": [hatch(0.5, 5.4)]}, "condition": {"on_grounds": True}}
HOUSE = {"name": "House", "box": {"x": [5, 10], "y": [-2, 2], "z": [4.4, 6.6]}}


def judged(row):
    return row["attained"], row["required"], row["status"]


def test_she_is_small_by_her_load_line_length_and_then_has_no_weather_criterion(tmp_path):
    box, size = replace(SMALL, length=24.5), {"lpp": 24.5, "breadth": 7, "depth": 4.4}
    assert "vrs.2.1.2" in verdicts(tmp_path, box, **CARGO)
    found = checked(tmp_path, box, dimensions=size | {"load_line_length": 23.9}, **CARGO)
    assert found["weather"] is None
    assert [key for key in found["criteria"] if key.startswith(("vrs.2.1.", "vrs.2.2.4"))] == []


def test_a_broad_ship_earns_no_reduction_of_the_heel_of_her_peak(tmp_path):
    box = replace(SMALL, depth=2.8, draught=1.6, kg=1.9)
    assert verdicts(tmp_path, box, **CARGO)["vrs.2.2.1.peak"]["required"] == 30


@pytest.mark.parametrize(("height", "status"), [(5.3, "pass"), (4.7, "fail")])
def test_flooding_angle(tmp_path, height, status):
    box = replace(SMALL, vent=(3, height))
    row = verdicts(tmp_path, box, **CARGO)["vrs.3.9.3"]
    assert judged(row) == (pytest.approx(box.immersion(box.vent), abs=0.02), 40, status)


def test_on_the_grounds_she_floods_at_the_coamings(tmp_path):
    row = verdicts(tmp_path, **FISHING | {"fishing": {"hatches": [hatch(3, 4.7)]}})["vrs.3.9.3"]
    assert judged(row) == (pytest.approx(SMALL.immersion((3, 4.7)), abs=0.02), 40, "fail")


@pytest.mark.parametrize(
    ("keys", "key", "least"), [(CARGO, "vrs.3.9.5", 0.5), (FISHING, "vrs.3.9.5.grounds", 0.35)], ids=("sea", "grounds")
)
@pytest.mark.parametrize(("more", "status"), [(0.001, "pass"), (-0.01, "fail")])
def test_gm(tmp_path, keys, key, least, more, status):
    found = verdicts(tmp_path, with_gm(SMALL, least + more), **keys)
    assert judged(found[key]) == (pytest.approx(least + more, abs=1e-5), least, status)
    assert [row["id"] for row in found.values() if "3.9.5" in row["id"] and row["status"] != "not_applicable"] == [key]


@pytest.mark.parametrize(("lever", "status"), [(0.22, "pass"), (0.19, "fail")])
def test_greatest_gz_on_the_grounds(tmp_path, lever, status):
    low = replace(SMALL, depth=3.6, draught=2.7)
    box = replace(low, kg=brentq(lambda kg: replace(low, kg=kg).peak(30)[1] - lever, 2, 2.8, xtol=1e-5))
    found = verdicts(tmp_path, box, **FISHING)
    assert judged(found["vrs.3.9.4"]) == (pytest.approx(lever, abs=3e-4), 0.2, status)
    assert found["vrs.2.2.1.gz"]["status"] == "not_applicable"


def test_with_ice_the_whole_of_the_curve_is_required(tmp_path):
    keys = FISHING | {"icing": {"allowance": "half"}, "condition": {"on_grounds": True, "iced": True}}
    found = verdicts(tmp_path, **keys)
    assert (found["vrs.2.2.1.gz"]["required"], found["vrs.3.9.4"]["status"]) == (0.25, "not_applicable")


@pytest.mark.parametrize(
    ("length", "area", "least", "status", "sea_state", "knots"),
    [
        (23, "unrestricted", 24, "fail", 6, 6.7),
        (20, "R1", 20, "pass", 6, 6.2),
        (19.9, "A-R1", 20, "fail", 5, 6.2),
        (16, "R3-S", 15, "pass", 5, 5.6),
        (14.9, "R2", 15, "fail", 4, 5.4),
        (12, "R3", None, None, 4, 4.8),
    ],
)
def test_area_sea_state_and_speed(tmp_path, length, area, least, status, sea_state, knots):
    found = checked(tmp_path, replace(SMALL, length=length), area=area, **CARGO)
    row = found["criteria"].get("vrs.3.9.2.1")
    assert (row and judged(row)) == (least and (length, least, status))
    assert (found["small_ship"]["sea_state"], found["small_ship"]["following_speed"]) == (sea_state, knots)


@pytest.mark.parametrize(
    ("length", "kind", "number", "least", "sea_state"),
    [(19, "passenger", 5, 24, 3), (22, "passenger", 5, 24, 4), (22, "ro_ro", 13, 24, 4), (22, "ro_ro", 12, 15, 6)],
)
def test_a_passenger_ship_keeps_to_sheltered_water(tmp_path, length, kind, number, least, sea_state):
    aboard = persons(area(x=(2, 12), y=(-3, 3)), groups=[group(number=number, lcg=8)], z=4.4)
    ship = model_of(write(tmp_path, replace(SMALL, length=length), kind, area="R2", passengers=aboard)).ship
    assert (small_ships.least_length(ship), small_ships.sea_state(ship)) == (least, sea_state)


def test_the_registers_leave_widens_her_limits(tmp_path):
    own = TRIALS | {"sea_state": 8, "recovery_sea_state": 7}
    assert "6 at most" in refusal(write(tmp_path, area="unrestricted", small_ship=own, **CARGO))
    found = checked(tmp_path, area="unrestricted", small_ship=own | {"leave": "Letter <b>12"}, **CARGO)
    assert (found["compliant"], found["small_ship"]["sea_state"]) == (True, 7)
    assert "Letter &lt;b&gt;12" in pages_of(tmp_path, "type").html


@pytest.mark.parametrize(
    ("box", "status"),
    [(SMALL, "pass"), (replace(SMALL, draught=4.1, kg=2.4), "fail"), (replace(SMALL, off_centre=0.09), "fail")],
    ids=("upright", "deep", "listed"),
)
def test_the_trials_are_held_against_each_condition(tmp_path, box, status):
    row = verdicts(tmp_path, box, **CARGO)["vrs.3.9.8.1"]
    assert judged(row) == (
        pytest.approx(6 + box.intercepts(0)[0], abs=0.01),
        pytest.approx(min(12, box.deck_edge), abs=0.02),
        status,
    )


@pytest.mark.parametrize(("lever", "status"), [(0.05, "pass"), (0.13, "fail")])
def test_a_crowd_adds_to_the_heel_of_the_trials(tmp_path, lever, status):
    model = model_of(write(tmp_path, **CARGO))
    one = judge(model, model.loading(model.ship.description.conditions[0]))
    crowd = Crowd(50, dict.fromkeys(Side, Shift(lever * SMALL.mass)))
    case = Case(replace(one.case.setting, states=(crowd,), opposite=None), one.case.kg, one.case.curve)
    afloat = Afloat(model.ship, one.loading, one.waterline, one.upright, one.situation.silhouette, case)
    verdict, heel = CROWDED_TURN.judge(afloat), SMALL.intercepts(SMALL.gz(6) + lever)[0]
    assert verdict.requirement.id == "vrs.3.9.8.2"
    assert (verdict.attained, verdict.required, verdict.status) == (pytest.approx(heel, abs=0.01), 15, status)


def test_the_estimate_carries_the_trials_over_to_a_tender_ship_and_is_no_verdict(tmp_path):
    own = {"turning_trials": TRIALS["turning_trials"] | {"draught": 2.5, "gm": 1.0}}
    found = checked(tmp_path, small_ship=own, **CARGO)
    lever = math.sin(math.radians(6)) * (SMALL.kg - 1.25) / (with_gm(SMALL, 1.0).kg - 1.25)
    assert found["small_ship"]["estimated_turning_heel"] == pytest.approx(SMALL.intercepts(lever)[0], abs=0.01)
    text = pages_of(tmp_path, "conditions").text
    assert found["compliant"]
    assert "estimated, not measured" in text
    assert "over the limit of 12.0°" in text


def test_the_form_warns_where_the_estimate_finds_no_balance(tmp_path):
    box, own = with_gm(SMALL, 0.55), {"turning_trials": TRIALS["turning_trials"] | {"draught": 2.5, "gm": 1.5}}
    assert 1.5 * math.sin(math.radians(6)) * (box.kg - 1.25) / (with_gm(SMALL, 1.5).kg - 1.25) > box.peak()[1]
    assert checked(tmp_path, box, small_ship=own, **CARGO)["small_ship"]["estimated_turning_heel"] is None
    text = pages_of(tmp_path, "conditions").text
    assert "floods or capsizes before she finds a balance. Turn more slowly in this condition." in text


def test_missing_trials_show_as_missing_and_leave_the_limiting_kg(tmp_path):
    found = checked(tmp_path, small_ship=None, **CARGO)
    assert (found["criteria"]["vrs.3.9.8.1"]["status"], found["compliant"]) == ("not_evaluated", False)
    assert found["kg_max"] == pytest.approx(SMALL.kg + SMALL.gm - 0.5, abs=1e-3)
    pages = pages_of(tmp_path, "tables", rows=2)
    assert {"VRS 3.9.8: small_ship.turning_trials", "VRS 3.9.2: small_ship.refuge_distance"} <= set(pages.missing)
    assert "Data for the angle of roll" in pages.text  # for a cargo ship's acceleration


def test_only_a_declared_deckhouse_of_the_first_tier_is_buoyant(tmp_path):
    def ship(*bodies, **houses):
        hull = {"file": "hull.csv", "bodies": list(bodies)}
        return write(tmp_path, hull=hull, small_ship=TRIALS | {"deckhouses": houses}, **CARGO)

    poop = {"name": "Poop", "on_deck": True, "box": {"x": [0, 5], "z": [4.4, 6.6]}}
    cover = {"name": "Hatch", "box": {"x": [12, 14], "y": [-1, 1], "z": [4.4, 5.2]}}
    upper = {"name": "Bridge", "box": HOUSE["box"] | {"z": [6.6, 8.6]}}
    assert run("check", ship(poop, cover, HOUSE, House="exit_above")).status == 0
    assert "exits of VRS 3.9.1" in refusal(ship(HOUSE))
    assert "above the first tier" in refusal(ship(HOUSE, upper, House="exit_above", Bridge="exit_above"))
    assert "no body 'Hose'" in refusal(ship(poop, Hose="trunk"))


def test_her_keys_are_refused_on_a_longer_ship(tmp_path):
    assert "not under 24 m" in refusal(write(tmp_path, MEDIUM, small_ship=TRIALS, **CARGO))


@pytest.mark.parametrize("rules", ["is-code-2008", "classnk-2009"])
def test_other_rules_say_that_they_are_not_written_for_her(tmp_path, rules):
    pages = pages_of(write(tmp_path, rules=rules, small_ship=None, **CARGO), "general", "notices")
    assert pages.results.conditions[0].weather.pressure == 504
    assert pages.text.count("written for ships of 24 m and over") == 2


def test_her_tables_have_a_row_every_five_centimetres(tmp_path):
    draughts = [float(row["draught"]) for row in run("table", "flooding", write(tmp_path, **CARGO)).rows]
    assert draughts[1] - draughts[0] == pytest.approx(0.05)
