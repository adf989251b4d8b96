"""A box of 60 × 14 × 4 m with a house on it, against closed forms."""

import math
import random

import pytest
from ship_types.booklets import pages_of
from ships import box_offsets, model_of, run, write_ship

from booklet.progress import silent
from booklet.results.conditions import judge
from booklet.results.limits import limits, operating_cases
from booklet.ship.loading import Condition

PER_METRE = 60 * 14 * 1.025
HEELS = "vrs.4.4.3.heel", "vrs.4.4.3.deck", "vrs.4.4.3.fender", "vrs.4.4.3.bilge"
AREA = {"name": "Terrace", "x": [25, 35], "y": [-2.5, 2.5]}
PASSENGERS = {
    "groups": [{"id": "HALL", "number": 300, "deck": "MD", "lcg": 30}],
    "decks": [{"id": "MD", "z": 4, "areas": [AREA | {"x": [10, 50]}]}, {"id": "SUN", "z": 10, "areas": [AREA]}],
}


def hotel(folder, draught=2.0, kg=4.0, **keys):
    base = {
        "ship": {"name": "Hotel", "type": "berth_connected"},
        "dimensions": {"lpp": 60, "breadth": 14, "depth": 4},
        "rules": {"set": "vrs-2024", "area": "R3"},
        "lightship": {"mass": draught * PER_METRE, "lcg": 30, "vcg": kg},
        "windage_allowance": False,
        "windage": [{"name": "House", "outline": [[5, 4], [55, 4], [55, 10], [5, 10]]}],
        "berth_connected": {"fender": [[30, 7.2, 3.2]]},
        "conditions": [{"id": "A"}],
    }
    return write_ship(folder, {"hull.csv": box_offsets(60, 14, 4)}, **base | keys)


def judged(folder, **keys):
    model = model_of(folder)
    return judge(model, model.loading(Condition(id="A", **keys)))


def by_id(one):
    return {verdict.requirement.id: verdict for verdict in one.stability}


def test_worked_values(tmp_path):
    found, gm = by_id(judged(hotel(tmp_path))), 1 + 14**2 / 24 - 4
    assert tuple(found) == ("vrs.2.3.1", *HEELS)
    assert found["vrs.2.3.1"].attained == pytest.approx(gm)
    heel = 0.0117 * 1700 * (120 + 300 * 5) / (2 * PER_METRE * gm)
    assert [found[key].attained for key in HEELS] == pytest.approx([heel] * 4)
    angles = [10, *(math.degrees(math.atan(slope)) for slope in (2 / 7, 1.2 / 7.2, 2 / 7))]
    assert [found[key].required for key in HEELS] == pytest.approx(angles, abs=0.02)


@pytest.mark.parametrize(
    ("draught", "kg", "fender", "failing"),
    [(2, 7.6, 3.9, HEELS[0]), (3.7, 4, 5, HEELS[1]), (2, 4, 2.3, HEELS[2]), (0.6, 12, 3.2, HEELS[3])],
)
def test_each_limit_fails_alone(tmp_path, draught, kg, fender, failing):
    house = [{"name": "House", "outline": [[5, 4], [55, 4], [55, 12 if draught > 3 else 10], [5, 10]]}]
    folder = hotel(tmp_path, draught, kg, berth_connected={"fender": [[30, 7.2, fender]]}, windage=house)
    assert [key for key, one in by_id(judged(folder)).items() if not one.acceptable] == [failing]


def test_a_negative_gm_fails_everything(tmp_path):
    assert {one.status for one in judged(hotel(tmp_path, kg=9.3)).stability} == {"fail"}


def test_an_unknown_fender_is_not_evaluated(tmp_path):
    fender = by_id(judged(hotel(tmp_path, berth_connected=None)))[HEELS[2]]
    assert (fender.status, "berth_connected.fender" in fender.reason) == ("not_evaluated", True)
    assert by_id(judged(hotel(tmp_path, berth_connected={"fender": []})))[HEELS[2]].status == "not_applicable"


def test_passengers_fill_the_highest_deck(tmp_path):
    folder = hotel(tmp_path, passengers=PASSENGERS)
    for keys, heights in (({}, 300 * 5), ({"passengers_aloft": True}, 200 * 11 + 100 * 5)):
        one = judged(folder, **keys)
        assert one.loading.total.vcg == pytest.approx((8 * PER_METRE + 0.075 * heights) / (2 * PER_METRE + 22.5))
        assert tuple(by_id(one)) == ("vrs.2.3.1", *HEELS)


def test_a_tabled_limit_passes_and_a_centimetre_more_fails(tmp_path):
    model, chance = model_of(hotel(tmp_path)), random.Random(3)
    for draught in (chance.uniform(1.2, 2.6) for _ in range(3)):
        (row,) = limits(model, [model.hull.hydrostatics(draught, 0)], [operating_cases(model)["plain"]], silent)[
            "plain"
        ]
        assert [judged(hotel(tmp_path, draught, row.limit.kg_max + up)).compliant for up in (0, 0.01)] == [True, False]


def test_a_fender_on_the_centreline_is_refused(tmp_path):
    done = run("check", hotel(tmp_path, berth_connected={"fender": [[30, 0, 3]]}))
    assert (done.status, "not at her side" in done.err) == (2, True)


def test_her_booklet(tmp_path):
    pages = pages_of(
        hotel(tmp_path, passengers=PASSENGERS, operation={}, conditions=None, icing={"allowance": "none"}), rows=4
    )
    assert [one.id for one in pages.results.conditions] == ["LIGHT", "EMPTY-100", "PAX-100", "TOP-100"]
    assert pages.results.compliant
    assert [row.title for row in pages.results.required if row.lacking] == []
    assert [one for one in pages.missing if one.startswith("VRS 4.") or "not printed" in one] == []
    assert [word for word in ("(not in this booklet)", "must not sail", "before sailing") if word in pages.text] == []


def test_a_small_ship_that_asks_for_3_9_keeps_its_least_gm(tmp_path):
    size, light = {"lpp": 20, "breadth": 14, "depth": 4}, {"mass": 2 * PER_METRE / 3, "lcg": 10, "vcg": 8.8}
    keys = {"dimensions": size, "lightship": light, "small_ship": {"sea_state": 3}, "windage": None}
    hotel(tmp_path, berth_connected={"fender": []}, **keys)
    (tmp_path / "hull.csv").write_text(box_offsets(20, 14, 4))
    gm = by_id(judged(tmp_path))["vrs.3.9.5"]
    assert (gm.attained, gm.required, gm.status) == (pytest.approx(1 + 14**2 / 24 - 8.8), 0.5, "fail")
