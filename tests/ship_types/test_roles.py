"""What holds for every type of ship."""

from types import SimpleNamespace
from typing import get_args

import pytest
from ships import EXAMPLES, run, write_ship

from booklet.rules.catalogue import RULE_SETS
from booklet.ship.particulars import ShipType
from booklet.ship.types import ConditionKeys, ShipKeys
from booklet.ship_types.catalogue import all_roles, roles_for

ROOT = EXAMPLES.parent
ROLES = pytest.mark.parametrize("kind", all_roles(), ids=lambda kind: kind.key)


def test_no_key_of_a_type_can_be_given_and_go_unread():
    assert {key for kind in all_roles() for key in kind.keys} == {*ShipKeys.model_fields, *ConditionKeys.model_fields}


@ROLES
def test_a_role_is_imported_for_each_of_its_types_and_keys(kind):
    def ship(name=None, condition=None, lead=None, **keys):
        return SimpleNamespace(
            type=name, lead=lead, description=SimpleNamespace(conditions=[SimpleNamespace(**condition or {})], **keys)
        )

    ships = [ship(name) for names in kind.covers.values() for name in names]
    ships += [one for key in kind.keys for one in (ship(**{key: True}), ship(condition={key: True}))]
    # The passengers' own test only narrows the general one.
    if {"is_taken", "is_her_type", "asked_at"} & set(vars(kind)) and kind.key != "passengers":
        ships.append(ship())
    assert ships
    assert all(kind in roles_for(one) and kind in roles_for(ship(lead=ship(lead=one))) for one in ships)


@ROLES
def test_a_role_has_its_template_and_its_page(kind):
    page = (ROOT / "docs" / "types" / f"{kind.key}.md").read_text(encoding="utf-8")
    assert (ROOT / "templates" / "types" / f"{kind.key}.html").is_file()
    assert [one.requirement.id for one in kind.criteria if f"`{one.requirement.id}`" not in page] == []
    assert [one.clause for one in kind.readings if one.used not in page] == []
    assert set(kind.covers) <= set(RULE_SETS)
    assert {name for names in kind.covers.values() for name in names} <= set(get_args(ShipType))


@ROLES
def test_each_criterion_of_a_role_is_named_in_a_test(kind):
    tests = " ".join(path.read_text(encoding="utf-8") for path in (ROOT / "tests").rglob("test_*.py"))
    assert [one.requirement.id for one in kind.criteria if f'"{one.requirement.id}"' not in tests] == []


@pytest.mark.parametrize(("rules", "name"), [("is-code-2008", "dredger"), ("classnk-2009", "floating_dock")])
def test_a_type_that_the_rules_do_not_cover_is_refused_by_name(tmp_path, rules, name):
    folder = write_ship(tmp_path, ship={"name": "Box", "type": name}, rules={"set": rules})
    for command in (("check",), ("table", "limits"), ("build",)):
        done = run(*command, folder)
        assert (done.status, done.out) == (2, "")
        assert all(word in done.err for word in ("ship.yaml, line", rules, f"'{name}'"))
    assert run("table", "hydrostatics", folder, "--draught", 5).rows[0]["volume"].startswith("10000")
