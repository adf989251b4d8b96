"""Tables of the box of 100 × 20 × 10 m that do not depend on her light ship."""

import math

import pytest
from rules.boxes import tank
from ships import run, write_ship

FAULTY = [
    {"mass": -5, "lcg": 50, "vcg": 7},
    {"mass": 3000, "lcg": 5, "vcg": 7},
    {"mass": 30000, "lcg": 50, "vcg": 7},
    {"inclining": "missing.yaml"},
]


@pytest.mark.parametrize("lightship", FAULTY)
def test_a_fault_in_the_light_ship_stops_only_the_tables_that_rest_on_it(tmp_path, lightship):
    tanks = [tank("FO", "fuel", (40, 50), (-2, 2), (1, 3))]
    folder = write_ship(tmp_path, lightship=lightship, tanks=tanks)

    def first(*arguments):
        done = run("table", *arguments)
        assert done.status == 0, done.err
        return done.rows[0]

    assert float(first("hydrostatics", folder, "--draught", 5)["displacement"]) == pytest.approx(10250)
    heel = math.radians(10)
    kn = math.sin(heel) * (2.5 + 20 / 3 * (1 + math.tan(heel) ** 2 / 2))
    assert float(first("kn", folder, "--draught", 5, "--heel", 10)["kn"]) == pytest.approx(kn, abs=1e-3)
    deck_edge = float(first("flooding", folder, "--draught", 5)["deck_edge_angle"])
    assert deck_edge == pytest.approx(math.degrees(math.atan(0.5)), abs=0.05)
    assert float(run("table", "tank", folder, "--id", "FO").rows[-1]["volume"]) == pytest.approx(80)
    # The booklet's own rows begin at the light ship, and the windage allowance is measured there.
    assert run("table", "hydrostatics", folder).status == 2
    assert run("table", "limits", folder, "--draught", 5).status == 2


def test_a_fault_in_what_the_hull_rests_on_still_stops_them(tmp_path):
    done = run("table", "hydrostatics", write_ship(tmp_path, lightship=FAULTY[0], water_density=1025), "--draught", 5)
    assert (done.status, done.out) == (2, "")
    assert "water_density" in done.err
