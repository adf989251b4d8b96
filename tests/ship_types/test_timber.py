"""Timber on deck: its buoyancy, its criteria, its weights and its load lines."""

import pytest
from rules.boxes import SETS, conditions, report, weight
from ship_types.container_boxes import plan
from ship_types.timber_boxes import BODIES, CRATES, DECK, HOLD, HULL, WELL, TimberBox, carrier, deck, vcg, volume
from ships import model_of, run

from booklet.ship_types.timber.ice import accretion
from booklet.ship_types.timber.role import TimberCarrier

IDS = {
    "vrs-2024": ("vrs.3.3.5.area", "vrs.3.3.5.gz", "vrs.3.3.5.gm", "vrs.3.3.5.heel"),
    "is-code-2008": ("is-code.A.3.3.2.1", "is-code.A.3.3.2.2", "is-code.A.3.3.2.3", "is-code.A.3.3.2.4"),
}
IDS["classnk-2009"] = IDS["is-code-2008"]
GENERAL_GM = {"vrs-2024": "vrs.2.3.1", "is-code-2008": "is-code.A.2.2.4", "classnk-2009": "is-code.A.2.2.4"}
ICING = {"allowance": "full"}


def one(folder, *arguments, **keys):
    return conditions(carrier(folder, *arguments, **keys))["LC1"]


def by_name(found):
    return {item["name"]: item for item in found["weights"]}


@pytest.mark.parametrize("rules", SETS)
def test_the_criteria_are_measured_with_three_quarters_of_the_stow(tmp_path, rules):
    ship = TimberBox(kg=8.04)
    found = ship.judged(tmp_path, rules)
    rows = [found["criteria"][key] for key in IDS[rules]]
    expected = ship.area(0, 40), ship.peak()[1], ship.gm, ship.intercepts(ship.wind_lever())[0]
    assert [row["attained"] for row in rows] == pytest.approx(expected, rel=2e-3)
    assert [(row["required"], row["status"]) for row in rows] == [(v, "pass") for v in (0.08, 0.25, 0.10, 16)]
    assert found["gz"]["lever"] == pytest.approx([ship.gz(heel) for heel in found["gz"]["heel"]], abs=1e-4)
    # She would fail the general GM, and 80 % of the deck-edge angle.
    assert ship.gm < 0.15
    assert expected[3] > 0.8 * ship.deck_edge
    assert found["compliant"]
    assert found["criteria"][GENERAL_GM[rules]]["status"] == "not_applicable"


@pytest.mark.parametrize("rules", ["vrs-2024", "is-code-2008"])
@pytest.mark.parametrize(
    ("index", "ship"),
    [
        (0, TimberBox(kg=7.9, vent=(10, 12.5))),
        (1, TimberBox(kg=8.04, height=2.1, buoyant=0.4)),
        (2, TimberBox(kg=8.07)),
        (3, TimberBox(kg=8.04, top=32)),
    ],
)
def test_each_criterion_can_fail(tmp_path, rules, index, ship):
    row = ship.judged(tmp_path, rules, {"permeability": 1 - ship.buoyant})["criteria"][IDS[rules][index]]
    measures = (
        lambda: ship.area(0, ship.until(40)),
        lambda: ship.peak()[1],
        lambda: ship.gm,
        lambda: ship.intercepts(ship.wind_lever())[0],
    )
    assert (row["status"], row["attained"]) == ("fail", pytest.approx(measures[index](), rel=5e-3))


@pytest.mark.parametrize("rules", ["vrs-2024", "is-code-2008"])
def test_a_stow_that_is_not_secured_has_no_buoyancy_and_the_general_criteria(tmp_path, rules):
    ship = TimberBox(kg=8.04, buoyant=0)
    found = ship.judged(tmp_path, rules, {"secured": False})
    assert found["gz"]["lever"] == pytest.approx([ship.gz(heel) for heel in found["gz"]["heel"]], abs=1e-4)
    assert found["criteria"][GENERAL_GM[rules]]["status"] == "fail"
    assert {found["criteria"][key]["status"] for key in IDS[rules]} == {"not_applicable"}
    assert found["operating_case"] == "deck-cargo"


@pytest.mark.parametrize(
    ("areas", "keys", "height", "words"),
    [
        ([WELL | {"y": [-9.6, 9.6]}], {}, 2.05, None),
        ([WELL | {"x": [10.9, 89.1]}], {}, 4, None),
        ([WELL | {"x": [10, 50]}, WELL | {"x": [50, 90], "height": 3}], {}, 4, None),
        ([WELL], {"hull": HULL | {"bodies": BODIES[1:]}, "holds": [HOLD]}, 4, None),
        ([WELL], {}, 2.04, "lower than a standard superstructure, 2.05 m"),
        ([WELL | {"x": [10, 50]}, WELL | {"x": [50, 90], "height": 2}], {}, 4, "lower than"),
        ([WELL | {"y": [-9.6, 9.55]}], {}, 4, "0.85 m of the deck's breadth"),
        ([WELL | {"x": [12, 90]}], {}, 4, "bare from x = 10.0 to 12.0 m"),
        ([WELL | {"x": [10, 40]}, WELL | {"x": [45, 90]}], {}, 4, "bare from x = 40.0 to 45.0 m"),
        ([WELL | {"x": [15, 90]}], {"hull": HULL | {"bodies": BODIES[1:]}, "holds": [HOLD]}, 4, "10.0 to 15.0 m"),
        ([WELL], {"hull": HULL | {"bodies": BODIES[::2]}}, 4, "stands forward of it"),
    ],
)
def test_the_stow_is_held_against_the_hull(tmp_path, areas, keys, height, words):
    role = model_of(carrier(tmp_path, timber=deck(areas=areas), **keys)).role(TimberCarrier)
    shortfall = role.deck.stowage.shortfall(height)
    assert shortfall is None if words is None else words in shortfall


def test_a_stow_conforms_only_if_that_is_declared(tmp_path):
    assert not one(tmp_path, timber={"areas": [WELL]})["timber"]["conforms"]


@pytest.mark.parametrize(
    ("cargo", "mass"),
    [
        ({"height": 4}, 5800 / 2.32),
        ({"mass": 2000, "stowage_factor": 2.9}, 2000),
        ({"height": 4, "mass": 3000}, 3000),
    ],
)
def test_height_and_mass_follow_from_each_other_round_the_hatch(tmp_path, cargo, mass):
    found = one(tmp_path, cargo={"timber": cargo})
    item = by_name(found)["Timber on deck, 4.00 m high"]
    assert (item["mass"], item["lcg"], item["vcg"]) == pytest.approx((mass, 50, vcg(4)))
    assert found["timber"]["volume"] == pytest.approx(volume(4))
    assert found["windage"]["area"] > 100 * (10 - found["draught"]) + 80 * 4


@pytest.mark.parametrize(
    ("rules", "cargo", "soaked"),
    [
        ("vrs-2024", {"timber_soaked": True}, True),
        ("vrs-2024", {"stores": "10%"}, False),
        ("is-code-2008", {"stores": "10%"}, True),
        ("classnk-2009", {"stores": "10%"}, True),
        ("classnk-2009", {"stores": "100%"}, False),
        ("is-code-2008", {"stores": "10%", "timber_soaked": False}, False),
    ],
)
def test_absorbed_water_is_an_overload(tmp_path, rules, cargo, soaked):
    found = one(tmp_path, rules, cargo)
    assert (found["displacement"], found["deadweight"]) == pytest.approx((11_500 + 250 * soaked, 8500))
    assert found["kg"] == pytest.approx((39_000 + (2500 + 250 * soaked) * vcg(4)) / found["displacement"])
    assert found["criteria"]["limit.load-line"]["attained"] == pytest.approx(11_500 / 2050, abs=1e-3)


def test_the_formula_for_ice():
    assert accretion(100, 1.5, 16) == pytest.approx(30 * 2.3 * 1168.2 / 1500 * 1.2)


@pytest.mark.parametrize(
    ("place", "area", "lcg", "tcg"),
    [("whole", 1600, 50, 0), ("starboard", 800, 50, -5), ("port", 800, 50, 5), ("forward", 1600 / 3, 90 - 40 / 3, 0)],
)
def test_ice_lies_on_the_timber_once(tmp_path, place, area, lcg, tcg):
    lines = {"summer_freeboard": 4.0, "draughts": {"timber_summer": 6.5}}
    keys = {"icing": ICING, "load_line": lines, "timber": deck(bow_flare_length=32)}
    found = one(tmp_path, cargo={"iced": True, "timber_ice": place}, **keys)
    decks, _, top = (item for item in found["weights"] if item["group"] == "ice")
    load = 30 * 2.3 * 1168.2 / 3500 * 1.2 * 2 / 1000
    assert [top[key] for key in ("mass", "lcg", "tcg", "vcg")] == pytest.approx([load * area, lcg, tcg, 14])
    assert (decks["mass"], decks["vcg"]) == pytest.approx((0.030 * 400, 12.5))


def test_given_decks_lose_the_area_under_the_timber(tmp_path):
    given = [{"name": "All", "area": 2000, "lcg": 50, "vcg": 10.5}, {"name": "Top", "area": 50, "lcg": 5, "vcg": 20}]
    ice = by_name(one(tmp_path, cargo={"iced": True}, icing={"allowance": "half", "decks": given}))
    assert (ice["Ice: decks beside the cargo"]["mass"], ice["Ice: decks beside the cargo"]["vcg"]) == (6, 12.5)
    assert ice["Ice: Top"]["mass"] == 0.75
    # A box has no flare, so the formula gives less than any other deck has.
    assert ice["Ice: timber, whole top"]["mass"] == pytest.approx(0.015 * 1600)


def test_timber_on_a_salvage_ship_has_twice_the_ice_as_her_other_decks_do(tmp_path):
    folder = carrier(tmp_path, icing=ICING, towing={"duties": "ocean", "salvage": True})
    assert model_of(folder).role(TimberCarrier).deck.ice.load == pytest.approx(2 * 30)


def test_the_bows_flare_is_measured_from_the_end_of_the_parallel_body(tmp_path):
    cut = {"prism": {"plan": [[82, 10], [100, 0], [82, -10], [82, -11], [101, -11], [101, 11], [82, 11]]}}
    role = model_of(carrier(tmp_path, hull=HULL | {"minus": [cut]}, icing=ICING)).role(TimberCarrier)
    assert role.deck.ice.flare == pytest.approx(18)


def test_timber_load_lines_follow_from_the_summer_one(tmp_path):
    lines = model_of(carrier(tmp_path, load_line={"draughts": {"timber_summer": 6.48}})).load_lines
    found = {row.letters: row.draught for row in lines.values() if row.letters.startswith("L")}
    assert found == {"LTF": 6.777, "LF": 6.642, "LT": 6.615, "LS": 6.48, "LW": 6.3, "LWNA": 5.825}


@pytest.mark.parametrize(
    ("cargo", "line", "status"),
    [
        ({}, 6.48, "pass"),
        ({"zone": "winter"}, 6.3, "fail"),
        ({"timber": {"height": 4, "secured": False}}, 6, "fail"),
        ({"timber": {"mass": 0}, "weights": [weight(10_000)]}, 6, "fail"),
    ],
)
def test_only_a_conforming_stow_earns_the_timber_line(tmp_path, cargo, line, status):
    found = one(tmp_path, cargo={"weights": [weight(7600, 3)]} | cargo, load_line={"draughts": {"timber_summer": 6.48}})
    assert [found["criteria"]["limit.load-line"][key] for key in ("required", "status")] == [line, status]


@pytest.mark.parametrize(("height", "status"), [(6.6, "pass"), (6.7, "fail")])
def test_height_in_winter_and_load_on_deck(tmp_path, height, status):
    cargo = {"zone": "winter", "timber": {"height": height}, "timber_soaked": True}
    rows = one(tmp_path, cargo=cargo, timber=deck(areas=[WELL | {"height": 7, "max_load": 3.15}]))["criteria"]
    assert (rows["limit.timber-height"]["attained"], rows["limit.timber-height"]["status"]) == (height, status)
    load = rows["limit.timber-load.1"]
    assert (load["attained"], load["status"]) == (pytest.approx(1.1 * height / 2.32), status)


def test_other_cargo_may_stand_on_the_timber(tmp_path):
    found = one(tmp_path, cargo={"deck_cargo": [CRATES]}, cargo_decks=[DECK | {"z": 14}])
    assert found["displacement"] == pytest.approx(11_600)


def test_another_cargo_ship_takes_the_role_only_with_timber_on_deck(tmp_path):
    ship = TimberBox(kg=8.04)
    found = ship.judged(tmp_path, "vrs-2024", ship={"name": "Box", "type": "dry_cargo"})
    assert found["criteria"]["vrs.3.3.5.area"]["attained"] == pytest.approx(ship.area(0, 40), rel=1e-3)
    bare = one(tmp_path, cargo={"timber": {"mass": 0}}, ship={"name": "Box", "type": "dry_cargo"})
    assert [bare["criteria"][key]["status"] for key in ("vrs.3.3.5.gm", "vrs.2.3.1")] == ["not_applicable", "pass"]


@pytest.mark.parametrize("rules", SETS)
def test_the_type_alone_is_held_to_the_general_criteria_and_names_what_lacks(tmp_path, rules):
    found = report(carrier(tmp_path, rules, timber=None, conditions=[{"id": "LC1", "weights": [weight(6000)]}]))
    assert found["compliant"]
    assert "timber" in [row["input"] for row in found["missing"]]
    assert any(row["lacking"] and "Timber" in row["title"] for row in found["required_conditions"])


@pytest.mark.parametrize(
    ("cargo", "keys", "words"),
    [
        ({}, {"timber": None}, "no place for timber"),
        ({"timber": {"height": 5.1}}, {}, "higher than the 5 m"),
        ({"timber": {"mass": 4000}}, {}, "needs 9,280 m³"),
        ({"timber": {"height": 4, "mass": 25}}, {}, "which no timber has"),
        ({"timber": {"height": 4, "vcg": 2}}, {}, "outside the stow"),
        ({"timber": {"height": 4, "permeability": 0.1}}, {}, "permeability"),
        ({"timber": {"permeability": 0.4}}, {}, "Neither height nor mass"),
        ({"timber_ice": "port"}, {"icing": ICING}, "has no ice"),
        ({}, {"timber": deck(areas=[WELL, WELL | {"x": [80, 95]}])}, "overlaps"),
        ({}, {"timber": deck(areas=[WELL | {"x": [200, 300]}])}, "no room"),
        ({}, {"timber": deck(areas=[WELL | {"z": 1}])}, "under the deck"),
        ({"deck_cargo": [CRATES]}, {"cargo_decks": [DECK]}, "'Crates' takes the room"),
        ({"containers": {"mass": 9}}, {"container_plan": plan()}, "'Containers' takes the room"),
        ({}, {"ship": {"name": "Box", "type": "dry_cargo"}, "tanker": {}}, "together with `tanker`"),
        ({}, {"timber": deck(least_height=6)}, "between them"),
        ({}, {"timber": deck(permeabilities=[0.4, 0.25])}, "do not rise"),
        ({}, {"timber": deck(absorption=0.1)}, "in %"),
        ({}, {"timber": deck(greatest_stowage_factor=2)}, "less than"),
        ({}, {"load_line": {"draughts": {"timber_winter": 6.1}}}, "timber_summer"),
    ],
)
def test_bad_input_gets_one_message(tmp_path, cargo, keys, words):
    done = run("check", carrier(tmp_path, cargo=cargo, **keys))
    assert (done.status, done.err.count("ship.yaml, line")) == (2, 1)
    assert words in done.err
