"""Two cargoes in one space: the folder opens, and the condition is not shown to comply."""

import pytest
from rules.boxes import conditions, weight
from ship_types import container_boxes, timber_boxes
from ship_types.booklets import pages_of
from ships import run

ROOM = "limit.cargo-room"
STACK = {"name": "Casing", "deck": "D", "mass": 100, "height": 2}


def clashes(folder, key):
    rows = conditions(folder)[key]["criteria"]
    return [(rows[ROOM]["status"], rows[ROOM]["reason"])] if ROOM in rows else []


def timber_and_pipes(folder, z):
    """The timber stands from z = 10 to 14 m."""
    return timber_boxes.carrier(folder, cargo={"pipes": [STACK]}, cargo_decks=[timber_boxes.DECK | {"z": z}])


def test_pipes_within_the_timber_are_not_evaluated(tmp_path):
    done = run("check", timber_and_pipes(tmp_path, 11))
    reason = "'Casing' takes the room of the timber on 'Well'. Leave one of them ashore."
    assert (done.status, done.out.count(reason)) == (1, 1)
    assert clashes(tmp_path, "LC1") == [("not_evaluated", reason)]
    assert reason in run("explain", tmp_path, "LC1", ROOM).out
    assert f"NOT EVALUATED. Compliance is not shown. {reason}" in pages_of(tmp_path, "conditions", rows=3).text


def test_pipes_may_lie_on_the_timber(tmp_path):
    assert clashes(timber_and_pipes(tmp_path, 14), "LC1") == []


@pytest.mark.parametrize(("ballast", "clash"), [({"H": "50%"}, True), ({"H": "0%"}, False), ({"FWD": "50%"}, False)])
def test_containers_in_a_ballasted_hold_are_not_evaluated(tmp_path, ballast, clash):
    """The bays stand at x = 43 and 57 m."""
    holds = [
        {"id": key, "box": {"x": x, "y": [-8, 8], "z": [1, 10]}} for key, x in (("H", [30, 70]), ("FWD", [70, 74]))
    ]
    own = {"id": "A", "containers": {"mass": 9}, "hold_ballast": ballast}
    folder = container_boxes.carrier(tmp_path, holds=holds, conditions=[own])
    reason = "The ballast in hold H takes the room of bay B1 in the hold. Leave one of them ashore."
    assert clashes(folder, "A") == [("not_evaluated", reason)] * clash


@pytest.mark.parametrize(("x", "clash"), [([40, 46], True), ([20, 30], False)])
def test_pipes_among_the_containers_on_deck_are_not_evaluated(tmp_path, x, clash):
    own = {"id": "A", "containers": {"mass": 9}, "pipes": [STACK | {"x": x}], "weights": [weight(3000, 2)]}
    folder = container_boxes.carrier(tmp_path, cargo_decks=[timber_boxes.DECK], conditions=[own])
    assert [status for status, _ in clashes(folder, "A")] == ["not_evaluated"] * clash
