"""The wheel, away from the checkout, and the promises to programs."""

import json
import os
import subprocess
import sys
import zipfile

import pytest
from ships import EXAMPLES, run, write_ship

import booklet


def test_the_wheel_builds_a_booklet_from_any_folder(tmp_path):
    build = [sys.executable, "-m", "build", "--wheel", "--no-isolation", "--outdir", tmp_path, EXAMPLES.parent]
    subprocess.run(build, check=True, capture_output=True)
    with zipfile.ZipFile(next(tmp_path.glob("stability_booklet-*.whl"))) as wheel:
        wheel.extractall(tmp_path / "site")

    def python(*arguments):
        environment = os.environ | {"PYTHONPATH": str(tmp_path / "site")}
        done = subprocess.run(
            [sys.executable, *arguments], cwd=tmp_path, env=environment, capture_output=True, text=True
        )
        assert done.returncode == 0, done.stderr
        return done.stdout

    assert str(tmp_path) in python("-c", "from booklet import resources; print(resources.folder('templates'))")
    python("-m", "booklet", "new", "barge", "--example", "box_barge")
    python("-m", "booklet", "build", "barge")
    assert {path.name for path in (tmp_path / "output" / "barge").iterdir()} == {
        "booklet.pdf",
        "results.json",
        "tables.xlsx",
    }


def test_help_imports_no_numerical_library():
    script = "import sys, booklet.cli; print({'numpy', 'pydantic', 'matplotlib'} & set(sys.modules))"
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stdout.strip() == "set()"


def test_help_cuts_no_command_short_and_names_every_example(monkeypatch):
    monkeypatch.setenv("COLUMNS", "80")
    assert [line for line in run("--help").out.splitlines()[1:] if line.endswith("...")] == []
    assert [path.name for path in EXAMPLES.iterdir() if path.name not in run("new", "--help").out] == []


def test_new_leaves_a_folder_in_use_alone(tmp_path):
    (tmp_path / "ship.yaml").write_text("mine")
    assert run("new", tmp_path).status == 2
    assert (tmp_path / "ship.yaml").read_text() == "mine"
    assert "Did you mean 'box_barge'" in run("new", tmp_path / "other", "--example", "boxbarge").err


def test_the_public_api(tmp_path):
    promised = {"InputError", "Results", "SetupError", "Ship", "__version__", "compute", "load", "render"}
    assert promised <= set(booklet.__all__)
    results = booklet.compute(booklet.load(str(write_ship(tmp_path))))
    assert results.compliant
    assert results.to_dict() == json.loads(run("check", tmp_path, "--json").out)
    with pytest.raises(booklet.InputError) as refused:
        booklet.load(write_ship(tmp_path, lightship={"mass": -1, "lcg": 50, "vcg": 7}))
    assert "lightship.mass" in refused.value.faults[0].where


def test_results_have_the_keys_of_the_interface(tmp_path):
    results = json.loads(run("check", write_ship(tmp_path), "--json").out)
    (condition,) = results["conditions"]
    assert results["format"] == 1
    assert set(results["lightship"]) >= {"mass", "lcg", "tcg", "vcg"}
    figures = "displacement lcg tcg kg kg_fluid gm_fluid draught_aft draught_fwd heel flooding_angle kg_max"
    assert set(condition) >= {"id", "compliant", "gz", "criteria", *figures.split()}
    assert condition["flooding_angle"] is None
    assert condition["gz"]["heel"] == list(range(0, 95, 5))
    assert all(set(one) >= {"id", "title", "attained", "required", "unit", "status"} for one in condition["criteria"])


def test_a_folder_and_results_saved_in_format_1_still_open():
    """Never regenerate these files: they stand for what users have on disk."""
    saved = EXAMPLES.parent / "tests" / "saved" / "format1"
    done = run("diff", saved / "results.json", saved)
    assert done.status == 0, done.err
    assert "The inputs are the same." in done.out
