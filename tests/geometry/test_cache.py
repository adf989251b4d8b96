"""What is kept between runs can never be stale, and changes no byte."""

import shutil

import numpy as np
import pytest
from geometry.shapes import subdivided
from ships import EXAMPLES, box_offsets, run, write_ship

from booklet.geometry import cache
from booklet.geometry.loft import Section
from booklet.geometry.mesh import Mesh, box

LARGE = subdivided(box((0, 100), (-10, 10), (0, 10)), 4)
CALLS = []


@cache.cached
def scaled(mesh, factor, note=None):
    CALLS.append(factor)
    return Mesh(mesh.vertices * factor, mesh.faces), ("Scaled by Ж", ""), None, ()


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    CALLS.clear()
    monkeypatch.setenv(cache.SETTING, str(tmp_path / "cache"))
    return tmp_path / "cache"


def test_an_equal_mesh_is_worked_on_once():
    scaled(LARGE, 2)
    mesh, *others = scaled(Mesh(LARGE.vertices.copy(), LARGE.faces.copy()), 2)
    assert CALLS == [2]
    assert (mesh.volume, others) == (pytest.approx(8 * 20_000), [("Scaled by Ж", ""), None, ()])


def test_the_least_change_of_any_argument_makes_a_new_entry():
    moved, points = LARGE.vertices.copy(), np.zeros((2, 2))
    moved[7, 2] = np.nextafter(moved[7, 2], 99)
    notes = [None, "None", (1, 2), (12,), ((1,), 2), points, points.ravel(), points.astype(np.int64)]
    notes += [Section(0, points), Section(1, points), Section(0, points, frozenset([1]))]
    trials = [(Mesh(moved, LARGE.faces), 2), (LARGE.with_faces(LARGE.faces[::-1]), 2), (LARGE, np.nextafter(2, 3))]
    trials += [(LARGE, 2, note) for note in notes]
    for arguments in trials * 2:
        scaled(*arguments)
    scaled(LARGE, 2, note="by name")
    scaled(LARGE, 2, note="by another")
    assert len(CALLS) == len(trials) + 2


@pytest.mark.parametrize("note", [{"a": 1}, len, np.array([None])])
def test_an_argument_that_cannot_be_digested_is_refused(note):
    with pytest.raises(TypeError, match="cannot name an entry"):
        scaled(LARGE, 2, note)


def test_any_change_of_the_source_makes_a_new_entry(tmp_path, monkeypatch):
    copy = shutil.copytree(
        EXAMPLES.parent / "booklet" / "geometry", tmp_path / "copy", ignore=lambda *_: ["__pycache__"]
    )
    monkeypatch.setattr(cache, "__file__", str(copy / "cache.py"))
    for added in ("", "", "#"):
        with (copy / "fairing.py").open("a") as source:
            source.write(added)
        monkeypatch.setattr(cache, "_PROGRAM", cache._program())
        scaled(LARGE, 2)
    assert CALLS == [2, 2]


@pytest.mark.parametrize("damage", [lambda data: data[:-9], lambda data: b"", lambda data: data.replace(b"@", b"A", 1)])
def test_a_damaged_entry_is_made_again(folder, damage):
    scaled(LARGE, 2)
    (entry,) = folder.iterdir()
    whole = entry.read_bytes()
    entry.write_bytes(damage(whole))
    assert scaled(LARGE, 2)[0].volume == pytest.approx(8 * 20_000)
    assert (CALLS, entry.read_bytes()) == ([2, 2], whole)


def test_an_entry_under_anothers_name_is_made_again(folder):
    scaled(LARGE, 2)
    scaled(LARGE, 3)
    one, other = folder.iterdir()
    first, second = one.read_bytes(), other.read_bytes()
    one.write_bytes(second)
    other.write_bytes(first)
    assert scaled(LARGE, 3)[0].volume == pytest.approx(27 * 20_000)


@pytest.mark.parametrize("setting", ["off", "file/cache"])
def test_it_works_with_no_folder(tmp_path, monkeypatch, setting):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "file").write_text("mine")
    monkeypatch.setenv(cache.SETTING, setting)
    assert [scaled(LARGE, 2)[0].volume for _ in range(2)] == pytest.approx([8 * 20_000] * 2)
    assert (CALLS, [path.name for path in tmp_path.iterdir()]) == ([2, 2], ["file"])


def test_the_folder_is_kept_small_and_the_users_files_are_left(folder, monkeypatch):
    scaled(LARGE, 1)
    monkeypatch.setattr(cache, "MOST_BYTES", int(2.5 * next(folder.iterdir()).stat().st_size))
    (folder / "mine.txt").write_text("mine")
    for factor in range(2, 6):
        scaled(LARGE, factor)
    assert len(list(folder.iterdir())) == 3
    assert (folder / "mine.txt").read_text() == "mine"


def test_an_edit_of_the_offsets_is_seen_at_once(tmp_path):
    for breadth in (20, 20.002, 20):
        ship = write_ship(tmp_path / "ship", {"hull.csv": box_offsets(breadth=breadth)})
        row = run("table", "hydrostatics", ship, "--draught", 5).out.splitlines()[1].split(",")
        assert float(row[2]) == pytest.approx(100 * breadth * 5, abs=0.01)


def test_a_build_has_the_same_bytes_cold_warm_and_with_no_cache(tmp_path, folder, monkeypatch):
    def built(name):
        results = run("check", "--json", EXAMPLES / "trawler").out
        assert run("build", EXAMPLES / "trawler", "--only", "plans", "--out", tmp_path / name).status == 0
        return (tmp_path / name / "extract.pdf").read_bytes(), results

    monkeypatch.setenv("SOURCE_DATE_EPOCH", "0")
    cold = built("cold")
    entries = {path: path.stat().st_ino for path in folder.iterdir()}
    assert built("warm") == cold
    assert len(entries) > 10
    assert {path: path.stat().st_ino for path in folder.iterdir()} == entries
    monkeypatch.setenv(cache.SETTING, "off")
    assert built("none") == cold


def _unknown_user(uid):
    raise KeyError(uid)


@pytest.mark.parametrize("setting", ["", "~/cache", "OFF", "off "])
def test_a_user_with_no_home_has_no_cache(tmp_path, monkeypatch, setting):
    """As in a container that is run under a bare number."""
    monkeypatch.setattr(pytest.importorskip("pwd"), "getpwuid", _unknown_user)
    for name in ("HOME", "XDG_CACHE_HOME"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setenv(cache.SETTING, setting)
    monkeypatch.chdir(tmp_path)
    assert scaled(LARGE, 2)[0].volume == pytest.approx(8 * 20_000)
    assert list(tmp_path.iterdir()) == []


def test_a_tilde_that_no_shell_has_expanded_is_the_home_folder(tmp_path, monkeypatch):
    for name in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(name, str(tmp_path / "home"))
    monkeypatch.setenv(cache.SETTING, "~/meshes")
    monkeypatch.chdir(tmp_path)
    scaled(LARGE, 2)
    assert [path.parent for path in tmp_path.rglob("*.booklet-mesh")] == [tmp_path / "home" / "meshes"]
