"""Pipes on a box of 100 × 20 × 10 m, which sinks 1 m under 2,050 t, and the freeboard at her stern."""

import json
import math

import pytest
from ship_types.cargo_boxes import by_id, cargo_ship
from ship_types.small_boxes import MEDIUM, hatch, write
from ships import model_of, run, write_ship

from booklet.results.cases import situation_of
from booklet.results.limits import operating_cases
from booklet.rules import stern

DECKS = [{"id": "MAIN", "x": [30, 70], "y": [-5, 5], "z": 10, "max_load": 5}]
STACK = {"deck": "MAIN", "mass": 785, "height": 2}
OPEN = 40 * 10 * 2 - 100


def box(folder, cargo=0, stack=None, iced=False, lcg=50, **keys):
    weights = [{"name": "Cargo", "mass": cargo, "lcg": lcg, "vcg": 3}]
    condition = {"id": "P", "iced": iced, "weights": weights, "pipes": [STACK | (stack or {})]}
    return write_ship(folder, cargo_decks=DECKS, conditions=[condition], **keys)


def masses(folder):
    model = model_of(folder)
    return {item.name: item.mass for item in model.loading(model.ship.description.conditions[0]).items}


@pytest.mark.parametrize(("freeboard", "share"), [(1.0, 0.3), (1.5, 0.3), (2.25, 0.2), (2.7, 0.14), (5.0, 0.1)])
def test_the_water_goes_by_the_freeboard_with_it_aboard(tmp_path, freeboard, share):
    water = 1.025 * share * OPEN
    cargo = 2050 * (10 - freeboard) - 3000 - 785 - water
    assert masses(box(tmp_path, cargo))["Water in pipes"] == pytest.approx(water, abs=0.01)


@pytest.mark.parametrize(("keys", "volume"), [({"plugged": True}, 20), ({"height": 3}, 20), ({}, 0.1 * OPEN)])
def test_less_water_stands_only_for_plugged_pipes_or_a_tall_stack(tmp_path, keys, volume):
    assert masses(box(tmp_path, 8000, {"water": 20} | keys))["Water in pipes"] == pytest.approx(1.025 * volume)


def test_ice_and_water_count_together(tmp_path):
    sizes = [{"diameter": 0.3, "count": 100}, {"diameter": 0.45, "count": 10}]
    found = masses(box(tmp_path, 0, {"sizes": sizes}, iced=True, icing={"allowance": "full"}))
    assert found["Ice: inside pipes"] == pytest.approx(12.5 + 10 * (0.376 + 0.899) / 2)
    assert found["Ice: rounds of pipes"] == pytest.approx((math.pi / 2 - 1) * (400 * 0.03 + 80 * 0.015))
    assert found["Water in pipes"] == pytest.approx(1.025 * 0.1 * OPEN)


@pytest.mark.parametrize(
    ("stack", "words"),
    [
        ({"deck": "MAYN"}, "no cargo deck"),
        ({"x": [20, 60]}, "reaches beyond"),
        ({"mass": 7000}, "leave no room"),
        ({"sizes": []}, "Add `sizes`"),
        ({"sizes": [{"diameter": 0.8, "count": 9}]}, "over 0.6 m"),
    ],
)
def test_a_faulty_stack_is_refused(tmp_path, stack, words):
    stack = {"sizes": [{"diameter": 0.3, "count": 9}]} | stack
    done = run("check", box(tmp_path, 0, stack, icing={"allowance": "full"}))
    assert done.status == 2
    assert words in done.err


def test_pipes_bring_no_criteria_and_a_given_stern_brings_its_limit(tmp_path):
    report = json.loads(run("check", box(tmp_path, 4000, limits={"stern_deck": [0, 4.3]}), "--json").out)
    found = {one["id"]: one for key in ("criteria", "operating_limits") for one in report["conditions"][0].get(key, ())}
    freeboard = 4.3 - (7785 + 1.025 * 0.1 * OPEN) / 2050
    assert found["limit.stern-freeboard"]["attained"] == pytest.approx(freeboard, abs=1e-3)
    assert (found["limit.stern-freeboard"]["required"], found["limit.stern-freeboard"]["status"]) == (0.5, "fail")
    assert not [key for key in found if "2.4" in key and key != "is-code.A.2.2.4"]


def test_a_cargo_ship_is_loaded_to_her_line_with_the_water_on_top(tmp_path):
    report = json.loads(run("check", cargo_ship(tmp_path, cargo_decks=DECKS, pipe_cargo=[STACK]), "--json").out)
    departure = by_id(report)["PIPE-100"]
    assert departure["displacement"] == pytest.approx(12300 + 1.025 * 0.1 * OPEN, abs=0.5)
    assert departure["compliant"]


def test_the_stern_is_found_in_the_geometry_and_its_limit_shows_once(tmp_path):
    rows = [f"{x},{y},{z}" for x, top in ((-3, 7), (50, 10), (100, 10)) for y, z in ((0, 0), (10, 0), (10, top))]
    model = model_of(write_ship(tmp_path, {"hull.csv": "\n".join(["x,y,z", *rows])}))
    assert stern.stern_deck(model.ship) == pytest.approx((-3, 7), abs=1e-3)
    limits = stern.with_stern_freeboard(stern.with_stern_freeboard([stern.stern_freeboard(stern.OWN)], "A"), "B")
    assert [one.requirement.clause for one in limits] == ["A"]


def test_the_table_for_the_fishing_grounds_has_their_windage(tmp_path):
    decks = [{"id": "MAIN", "x": [14, 24], "y": [-2, 2], "z": 5}]
    condition = {"on_grounds": True, "pipes": [{"deck": "MAIN", "mass": 20, "height": 3}]}
    fishing = {"hatches": [hatch(0.5, 5.4)]}
    model = model_of(write(tmp_path, MEDIUM, condition=condition, cargo_decks=decks, fishing=fishing))
    key = situation_of(model, model.loading(model.ship.description.conditions[0])).case
    tabled = operating_cases(model)[key].situation.silhouette.windage(model.hull.hydrostatics(2, 0))
    assert (key, tabled.area) == ("grounds", pytest.approx(30 * 5 + 10 * 1))
