"""A folder that extends another, and one message for one fault."""

import pytest
from lightship.surveys import KM, TANKS, as_yaml, inclined_ship, level, measuring
from ships import box_offsets, model_of, run, write_ship

OWN = "extends: ../lead\nship: {name: Second}\nbooklet: {number: SB-2}\n"
CHECKED = OWN + "lightship: {surveys: [{lightweight: check.yaml}]}\n"
CHECK = {"reason": "sister", "series_number": 2, "alterations": {}} | level(3.01)


def sister(folder, text=OWN, files=None, record=None, **keys):
    keys = {"ship": {"name": "First", "imo": "9074729", "yard_number": "1", "type": "dry_cargo"}, "tanks": TANKS} | keys
    inclined_ship(folder / "lead", record or measuring([4] * 8), **keys)
    (folder / "sister").mkdir()
    for name, content in ({"ship.yaml": text, "check.yaml": as_yaml(CHECK)} | (files or {})).items():
        (folder / "sister" / name).write_text(content)
    return folder / "sister"


def only_fault(folder):
    result = run("check", folder)
    assert (result.status, result.out, result.err.count("error:")) == (2, "", 1), result.err
    return result.err.replace("\\", "/")


def test_she_inherits_all_but_who_she_is(tmp_path):
    ship = model_of(sister(tmp_path)).ship
    who, booklet = ship.particulars, ship.identity
    assert (who.name, who.type, who.imo, who.yard_number) == ("Second", "dry_cargo", None, None)
    assert (booklet.number, booklet.revision, booklet.date) == ("SB-2", None, None)
    assert ship.folder.name == "sister"
    assert (tmp_path / "lead" / "test.yaml") in {path.resolve() for path in ship.files}


@pytest.mark.parametrize(("line", "key"), [("ship: {name: Second}\n", "name"), ("booklet: {number: SB-2}\n", "number")])
def test_she_must_give_her_own_name_and_number(tmp_path, line, key):
    message = only_fault(sister(tmp_path, OWN.replace(line, "")))
    assert "sister/ship.yaml" in message
    assert f"The key '{key}' is missing" in message


def test_the_lead_ship_s_test_does_not_pass_for_her_own(tmp_path):
    folder = sister(tmp_path, record=measuring([4] * 8) | {"roll_period": 8})
    model = model_of(folder)
    assert (model.inclining, model.lightship.vcg) == (None, pytest.approx(KM - 4))
    assert "is the lead ship's" in model.history.provisional[0]
    result = run("incline", folder, "--out", tmp_path / "out")
    assert (result.status, "no inclining test of her own" in result.err) == (2, True)


def test_her_check_rests_on_the_lead_ship_as_built_and_on_that_ship_s_tanks(tmp_path):
    later = {"inclining": "test.yaml", "surveys": [{"lightweight": "later.yaml"}]}
    text = CHECKED + "tanks: [{id: FW, density: 0.5}]\n"
    folder = sister(tmp_path, text, record=measuring([4] * 8) | {"tanks": {"FW": "100%"}}, lightship=later)
    (tmp_path / "lead" / "later.yaml").write_text(as_yaml({"reason": "conversion", "design_vcg": 11} | level()))
    light = model_of(folder).lightship
    assert (light.mass, light.vcg) == pytest.approx((3.01 * 2050, (6150 * (KM - 4) - 400 * 3) / 5750))


@pytest.mark.parametrize("reason", ["conversion", "periodic"])
def test_a_test_that_follows_the_lead_ship_s_service_is_not_the_sister_s(tmp_path, reason):
    surveys = [{"lightweight": "later.yaml"}, {"inclining": "test.yaml"}]
    folder = sister(tmp_path, lightship={"mass": 6000, "lcg": 50, "vcg": 9, "measured": True, "surveys": surveys})
    (tmp_path / "lead" / "later.yaml").write_text(as_yaml({"reason": reason, "alterations": {}} | level()))
    assert model_of(tmp_path / "lead").lightship.vcg == pytest.approx(KM - 4)
    model = model_of(folder)
    assert (model.lightship.mass, model.lightship.vcg, model.ship.inclining) == (6000, 9, None)


@pytest.mark.parametrize(("date", "gm"), [("2020-03-08", 5), (None, 5), ("2027-03-01", 4)])
def test_only_a_prompt_second_test_is_a_repetition(tmp_path, date, gm):
    tests = {"inclining": "test.yaml", "surveys": [{"inclining": "again.yaml"}]}
    folder = sister(tmp_path, record=measuring([4] * 8) | {"date": "2020-03-01"}, lightship=tests)
    (tmp_path / "lead" / "again.yaml").write_text(as_yaml(measuring([5] * 8) | {"date": date}))
    assert model_of(folder).lightship.vcg == pytest.approx(KM - gm)


def test_a_sister_within_the_limits_is_not_provisional(tmp_path):
    result = run("check", sister(tmp_path, CHECKED), "--json")
    assert '"provisional": false' in result.out
    assert '"lead_ship": "First"' in result.out


def test_items_merge_by_id_and_a_blank_key_takes_the_lead_s_away(tmp_path):
    text = OWN + "conditions:\ntanks: [{id: P, density: 1.1}, {id: N, contents: fuel, density: 0.9, box: {x: [1, 2]}}]"
    given = model_of(sister(tmp_path, text)).ship.description
    assert [(tank.id, tank.density) for tank in given.tanks] == [("FW", 1), ("P", 1.1), ("S", 1), ("N", 0.9)]
    assert given.conditions == ()


@pytest.mark.parametrize(("hull", "depth"), [("{bilge_keel_area: 9}", 10), ("{file: hull.csv}", 10.2)])
def test_a_path_is_relative_to_the_file_that_names_it(tmp_path, hull, depth):
    ship = model_of(sister(tmp_path, OWN + f"hull: {hull}\n", {"hull.csv": box_offsets(depth=10.2)})).ship
    assert (ship.form.hull.bounds[1, 2], ship.hull.bilge) == (pytest.approx(depth), "sharp")


def test_a_fault_is_placed_in_the_file_that_holds_it(tmp_path):
    message = only_fault(sister(tmp_path / "a", OWN + "tanks:\n  - {id: S, density: heavy}\n"))
    assert "sister/ship.yaml, line 5 (tanks[1].density)" in message
    message = only_fault(sister(tmp_path / "b", OWN + "hull: {bilge_keel_area: 9}\n", hull={"file": "none.csv"}))
    assert "lead/ship.yaml, line " in message
    assert "(hull.file)" in message


@pytest.mark.parametrize(
    ("text", "keys", "words"),
    [
        (OWN, {"extends": "../sister"}, "leads back to this file"),
        ("extends: .\n", {}, "leads back to this file"),
        ("extends: ../leed\n", {}, "line 1 (extends): There is no ship"),
        ("extends: [a]\n", {}, "not a folder's name"),
        (OWN.replace("extends", "extend"), {}, "Did you mean 'extends'?"),
        (OWN + "lightship: {vcg: 7}\n", {}, "None of mass, inclining"),
    ],
)
def test_a_wrong_extension_is_refused(tmp_path, text, keys, words):
    assert words in only_fault(sister(tmp_path, text, **keys))


FILLED = [{"id": key, "tanks": {"FW": "50%"}} for key in "AB"]


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"dimensions": None, "dimension": {"lpp": 100, "breadth": 20, "depth": 10}}, "Did you mean 'dimensions'?"),
        ({"lightship": {}}, "None of mass, inclining is given"),
        ({"lightship": None}, "'lightship' is missing"),
        ({"hull": "hull.csv"}, "not a set of keys"),
        ({"conditions": []}, "'conditions' is missing"),
        ({"tank": TANKS, "conditions": FILLED}, "Did you mean 'tanks'?"),
        ({"tanks": TANKS[0], "conditions": FILLED}, "not a list"),
        (
            {"tanks": [{"contents": "fuel", "density": 1, "box": {"x": [1, 2]}}], "conditions": FILLED},
            "'id' is missing",
        ),
        ({"lightship": {"inclining": "ship.yaml", "vcg": 7}}, "Remove `vcg`"),
    ],
)
def test_one_fault_gives_one_message(tmp_path, keys, words):
    assert words in only_fault(write_ship(tmp_path, **keys))
