"""Slots, masses, windage and stack limits, against sums made by hand."""

import random

import pytest
from rules.boxes import conditions, report
from ship_types.container_boxes import DECK, HOLD, H, carrier, plan, voyaging
from ships import model_of, run

from booklet.hydro.hull import Waterline
from booklet.loading.weights import Item
from booklet.report.figures import plans
from booklet.report.figures.drawing import Drawing
from booklet.results.cases import situation_of
from booklet.results.conditions import assess
from booklet.rules.visibility import blind_zone
from booklet.ship.loading import Condition
from booklet.ship_types.containers import Containers
from booklet.ship_types.containers.plan import outline
from booklet.ship_types.containers.sight import sight_line


def loading(model, *lots):
    return model.loading(Condition(id="X", containers=lots))


@pytest.fixture(scope="module")
def model(tmp_path_factory):
    return model_of(carrier(tmp_path_factory.mktemp("box")))


def test_everything_at_one_mass_has_each_centre_at_half_its_height(tmp_path):
    found = conditions(carrier(tmp_path, {"mass": 10}))["S1"]
    tiers = [(3, 1 + H / 2), (5, 1 + 1.5 * H), (5, 1 + 2.5 * H), *((6, 11 + (n + 0.5) * H) for n in range(3))]
    assert found["containers"] | {"turning_speed": 0} == {
        "number": 124, "teu": 124, "on_deck": 72, "mass": 1240, "turning_speed": 0, "form_factor": None
    }  # fmt: skip
    assert found["kg"] == pytest.approx((21000 + sum(40 * rows * z for rows, z in tiers)) / 4240, abs=1e-4)
    assert (found["lcg"], found["tcg"], found["heel"]) == (50, 0, 0)


def test_one_container_stands_where_its_bay_row_and_tier_say(model):
    def centre(**lot):
        return loading(model, {"mass": 10, "bays": "B2", "type": "20"} | lot).items[-1].centre

    assert centre(tiers=82, rows=3, end="aft") == pytest.approx((57 - 3.067, -3.75, 11 + H / 2))
    # The outer stacks of the hold begin on a step.
    assert centre(tiers=4, rows=4, end="forward") == pytest.approx((57 + 3.067, 5.0, 1 + 1.5 * H))
    assert centre(tiers=2, rows=0, type="HC") == pytest.approx((57, 0, 1 + 1.448))


def test_a_later_lot_replaces_an_earlier_one_and_a_high_cube_lifts_those_above(model):
    lots = (
        {"mass": 10, "where": "deck"},
        {"mass": 20, "type": "HC", "tiers": 82},
        {"mass": 8, "type": "40", "tiers": 84},
    )
    item = loading(model, *lots, {"mass": 0, "tiers": 86}).items[-1]
    assert (item.mass, item.vcg) == pytest.approx((168, 11 + (20 * 1.448 + 8 * (2.896 + H / 2)) / 28))


def test_any_stow_of_whole_tiers_adds_up(model):
    chance = random.Random(3)
    for _ in range(25):
        lots, mass, moment = [], 0.0, 0.0
        for bay in ("B1", "B2"):
            z = 11.0
            for tier, kind in zip((82, 84, 86), sorted(chance.choices(("20", "40", "HC"), k=3)), strict=True):
                each, height = chance.uniform(4, 24), 2.896 if kind == "HC" else H
                lots.append({"mass": each, "type": kind, "bays": bay, "tiers": tier})
                own = each * (12 if kind == "20" else 6)
                mass, moment, z = mass + own, moment + own * (z + height / 2), z + height
        found = loading(model, *chance.sample(lots, len(lots))).deadweight
        assert (found.mass, found.vcg) == pytest.approx((mass, moment / mass))


def test_the_windage_is_that_of_the_stow_with_the_gap_between_bays_closed(model):
    def seen(*lots):
        situation = situation_of(model, loading(model, *lots))
        return situation.silhouette.windage(Waterline(5, 0)).area - 500, situation.case

    one, gap = {"mass": 5, "tiers": 82}, 14 - 12.192
    assert seen({"mass": 5, "where": "hold"}) == (pytest.approx(0), "plain")
    assert seen(one) == (pytest.approx(26.192 * H), "containers-2")
    assert seen(one, {"mass": 5, "bays": "B1"}) == (pytest.approx((4 * 12.192 + gap) * H), "containers-3")
    assert seen({"mass": 5, "type": "HC", "where": "deck"})[1] is None


def test_the_loading_sketch_shows_containers_persons_and_gear(model):
    others = [Item(1.5, x, 0, 11, "Crowd", "persons") for x in (10, 20)] + [Item(4, 90, 0, 11, "Nets", "gear")]
    sketch = plans.loading(Drawing(model), assess(model, loading(model, {"mass": 10}).adding(*others)))
    assert [sketch.count(f">{words}<") for words in ("260 t", "360 t", "0 t", "Cargo")] == [2, 2, 0, 1]
    assert all(words in sketch for words in ("persons, 3.0 t in all", "gear, 4.0 t in all"))


def test_stack_masses_and_heights_are_limits(tmp_path):
    mixed = [{"mass": 24, "tiers": [82, 84]}, {"mass": 23, "type": "40", "tiers": 86}]
    heavy = plan(hold=HOLD | {"stack_20": 70})
    found = conditions(
        carrier(tmp_path, {"mass": 16}, {"mass": 24}, mixed, {"mass": 9, "type": "HC"}, container_plan=heavy)
    )

    def verdict(key, name):
        row = found[key]["criteria"][name]
        return row["status"], row["attained"], row["required"]

    assert verdict("S1", "limit.stack-mass.deck") == ("pass", 48, 50)
    assert verdict("S1", "limit.stack-height.deck") == ("pass", 7.773, 7.773)
    assert verdict("S2", "limit.stack-mass.deck") == ("fail", 72, 50)
    assert verdict("S2", "limit.stack-mass.hold") == ("fail", 72, 70)
    assert verdict("S3", "limit.stack-mass.deck") == ("fail", 71, 70)
    assert verdict("S3", "limit.stack-mass.hold")[0] == "not_applicable"
    assert verdict("S4", "limit.stack-height.deck") == ("fail", 8.688, 7.773)
    assert verdict("S4", "limit.stack-height.hold") == ("fail", 8.688, 7.773)


def test_a_stack_up_to_the_line_of_sight_gives_the_longest_blind_zone(tmp_path):
    model = model_of(carrier(tmp_path, limits={"visibility": {"eye": [5, 22]}}))
    block, sight = model.role(Containers).plan.on_deck[1], model.ship.description.limits.visibility
    assert sight_line(model, Waterline(5, 0)).over(block) == pytest.approx(22 - 17 * 58.096 / 295 - 11)
    for water in (Waterline(3, 2), Waterline(6, -1)):
        stows = outline({block: sight_line(model, water).over(block)})
        assert blind_zone(model.ship, water, model.exposure.silhouette(stows), sight) == pytest.approx(200)


SEVEN = plan(xs=[11 + 13 * n for n in range(7)])  # 434 containers, 182 of them in the holds


def generated(folder, **keys):
    found = report(voyaging(folder, **{"container_plan": SEVEN} | keys))
    return {one["id"]: one for one in found["conditions"]}, found


def test_the_ten_conditions_keep_to_the_line_and_say_what_is_left_ashore(tmp_path):
    found, whole = generated(tmp_path, summer=3.7)
    room = 1.025 * 2000 * 3.7 - 3000 - 0.98 * 16
    number = {key: one["containers"]["number"] for key, one in found.items()}
    assert whole["compliant"]
    assert (number["CMAX-100"], number["CEMPTY-10"], number["BAL-100"]) == (434, 434, 0)
    assert found["CMAX-10"]["containers"]["mass"] == pytest.approx(room, abs=5)
    assert found["CEMPTY-100"]["containers"]["mass"] == 868
    for key, mass in (("C60-100", 14.4), ("CGROSS-100", 24)):
        assert room - 4 * mass - 5 < number[key] * mass <= room
        assert found[key]["containers"]["mass"] == pytest.approx(number[key] * mass)
    assert f"only {number['C60-10']} of 434" in found["C60-10"]["name"]
    assert "only" not in found["CMAX-100"]["name"]
    assert [row for row in whole["required_conditions"] if "3.10.2" in row["clause"] and not row["conditions"]] == []


def test_stack_masses_keep_her_off_the_line(tmp_path):
    found, _ = generated(tmp_path, container_plan=plan())
    assert found["CMAX-100"]["containers"]["mass"] == pytest.approx(124 * 50 / 3, abs=0.2)
    assert found["CGROSS-100"]["containers"]["number"] == 124 - 24  # two tiers of 24 t on deck


def test_a_tender_ship_takes_ballast_and_lighter_containers_before_she_leaves_any_ashore(tmp_path):
    found, whole = generated(tmp_path, lightship={"mass": 6000, "lcg": 50, "vcg": 9.6}, summer=6.5)
    most = found["CMAX-100"]
    assert whole["compliant"]
    assert most["containers"]["number"] == 434
    assert most["displacement"] == pytest.approx(6000 + 15.68 + 1080 + most["containers"]["mass"], abs=0.1)
    assert most["draught_aft"] < 6.4
    assert 0 < found["CMAX-10"]["kg_max"] - found["CMAX-10"]["kg_fluid"] < 0.2
    assert found["C60-100"]["containers"]["number"] < 434


def test_the_view_ahead_takes_the_forward_top_tiers(tmp_path):
    found, whole = generated(tmp_path, limits={"visibility": {"eye": [2, 22]}})
    assert whole["compliant"]
    assert 434 - 7 * 24 <= found["CEMPTY-100"]["containers"]["number"] < 434


def test_the_users_conditions_answer_by_what_is_aboard(tmp_path):
    own = [
        {"id": "E1", "containers": {"mass": 2}, "stores": 100},
        {"id": "E2", "based_on": "E1", "stores": 10},
        {"id": "FEW", "containers": {"mass": 14.4, "where": "hold"}, "stores": 100},
    ]
    rows = report(voyaging(tmp_path, operation=None, conditions=own))["required_conditions"]
    answers = {row["clause"]: row["conditions"] for row in rows}
    assert [answers[f"VRS 3.10.{item}"] for item in ("2.7", "2.8", "2.3", "2.1", "3")] == [["E1"], ["E2"], [], [], []]


HOLDS = [{"id": "H", "box": {"x": [30, 70], "z": [1, 10]}}]


@pytest.mark.parametrize(
    ("stow", "keys", "words"),
    [
        ({"mass": 10, "tiers": 84}, {}, "Nothing stands under"),
        ([{"mass": 10}, {"mass": 9, "type": "40", "tiers": 82}], {}, "no seat"),
        ({"mass": 25}, {}, "weighs from 2 to 24 t"),
        ({"mass": 10, "bays": "B3"}, {}, "no bay 'B3'"),
        ({"mass": 10, "type": "45"}, {}, "no type of container"),
        ({"mass": 10, "tiers": [82, 3]}, {}, "no slot in tier 3"),
        ({"mass": 10, "type": "40", "end": "aft"}, {}, "no slot"),
        ({"mass": 10}, {"container_plan": None}, "container_plan"),
        ({"mass": 10}, {"container_plan": plan(xs=(43, 50))}, "run into"),
        ({"mass": 10}, {"container_plan": plan(hold=HOLD | {"rows": [9]})}, "through the shell"),
        ({"mass": 10}, {"container_plan": plan(hold=HOLD | {"rows": [5] * 6}, deck=None)}, "above her hatches"),
        ({"mass": 10}, {"container_plan": plan(deck=DECK | {"rows": [5, 6]})}, "Odd and even"),
        ({"mass": 10}, {"container_plan": plan(deck=DECK | {"type": "X"})}, "no type that"),
        ({"mass": 10}, {"container_plan": plan(heel_to_coaming=True)}, "No coaming"),
        ({"mass": 10}, {"hatch_coamings": [{"body": "Hatch"}]}, "no body"),
        ({"mass": 10}, {"hatch_coamings": [{"x": [30, 70], "breadth": 15, "top": 1.5}]}, "stand on her deck"),
        ({"mass": 10}, {"form_factor": True}, "depends on the coamings"),
        ({"mass": 10}, {"form_factor": True, "rules": {"set": "is-code-2008"}}, "too short"),
        ({"mass": 10}, {"form_factor": True, "rules": {"set": "classnk-2009"}}, "no criteria by form factor"),
        ({}, {"holds": HOLDS, "conditions": [{"id": "A", "holds": {"H": "9 t"}, "containers": {"mass": 9}}]}, "room"),
    ],
)
def test_bad_input_is_refused(tmp_path, stow, keys, words):
    done = run("check", carrier(tmp_path, stow, **keys))
    assert (done.status, done.out) == (2, "")
    assert words in done.err
    assert "ship.yaml, line" in done.err


@pytest.mark.parametrize("slipped", [plan(xs=(900, 57)), plan(xs=(43,), deck=DECK | {"z": 1})])
def test_one_slip_in_a_bay_gets_one_message(tmp_path, slipped):
    done = run("check", carrier(tmp_path, {"mass": 10}, container_plan=slipped))
    assert (done.status, done.err.count("ship.yaml, line")) == (2, 1)
