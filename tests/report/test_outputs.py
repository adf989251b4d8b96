"""What goes wrong in a build, and what is left afterwards."""

import subprocess
import sys
from pathlib import Path
from unittest import mock

import pytest
from report.pages import launch, picture, stamped_pdf
from ships import run

from booklet.errors import SetupError
from booklet.report import outputs

WITHOUT_PANGO = """
import sys, cffi
def lacking(self, name, *flags):
    raise OSError(f"cannot load library {name!r}")
cffi.FFI.dlopen = lacking
from booklet.cli import main
main()
"""


def test_without_pango_build_says_how_to_get_it_and_check_works(tmp_path):
    def command(*arguments):
        return subprocess.run(
            [sys.executable, "-c", WITHOUT_PANGO, *arguments], capture_output=True, text=True, cwd=tmp_path
        )

    built = command("build", str(launch(tmp_path)))
    assert (built.returncode, built.stdout) == (2, "")
    assert "needs the Pango library" in built.stderr
    assert "Traceback" not in built.stderr
    assert command("check", str(tmp_path)).returncode == 0


def test_an_input_is_never_overwritten(tmp_path):
    attachments = [{"title": "Earlier booklet", "file": "booklet.pdf"}]
    launch(tmp_path, {"booklet.pdf": stamped_pdf()}, booklet={"number": "1", "attachments": attachments})
    before = (tmp_path / "booklet.pdf").read_bytes()
    done = run("build", tmp_path, "--out", tmp_path)
    assert done.status == 2
    assert "is one of the inputs" in done.err
    assert (tmp_path / "booklet.pdf").read_bytes() == before


def test_a_file_in_the_way_of_the_folder_is_refused(tmp_path):
    done = run("build", launch(tmp_path), "--out", tmp_path / "hull.csv" / "out")
    assert done.status == 2
    assert "is not a folder that can be written to" in done.err


def test_a_write_that_fails_halfway_leaves_the_earlier_outputs(tmp_path, monkeypatch):
    earlier = {"a": b"old a", "c": b"old c"}
    outputs.write_all(tmp_path, earlier)
    replace = Path.replace

    def held_open(self, target):
        if target == tmp_path / "c":
            raise PermissionError(13, "In use")
        return replace(self, target)

    monkeypatch.setattr(Path, "replace", held_open)
    with pytest.raises(SetupError, match="In use"):
        outputs.write_all(tmp_path, {"a": b"new", "b": b"new", "c": b"new"})
    assert {path.name: path.read_bytes() for path in tmp_path.iterdir()} == earlier


@pytest.mark.parametrize(
    ("template", "words"),
    [
        ("<p>\n{% if %}", "cover.html, line 2"),
        ("<p>\n\n{{ who.nmae }}", "cover.html, line 3"),
        ("{{ ship.folder.joinpath('hull.csv').read_text() }}", "unsafe"),
    ],
    ids=["syntax", "name", "file"],
)
def test_a_faulty_template_is_located_and_earlier_outputs_stay(tmp_path, template, words):
    launch(tmp_path, {"templates/cover.html": template, "out/booklet.pdf": b"earlier"})
    done = run("build", tmp_path, "--out", tmp_path / "out")
    assert done.status == 2
    assert words in done.err
    assert [path.read_bytes() for path in (tmp_path / "out").iterdir()] == [b"earlier"]


@pytest.mark.parametrize(
    ("keys", "files", "words"),
    [
        ({"attachments": [{"title": "GA", "file": "ga.pdf"}]}, {"ga.pdf": b"%PDF-1.4 cut off"}, "The PDF is damaged"),
        ({"attachments": [{"title": "GA", "file": "ga.dwg"}]}, {"ga.dwg": b"AC1027"}, "PNG or JPEG"),
        ({"logo": "lgo.png"}, {"logo.png": b""}, "Did you mean 'logo.png'"),
        ({"fonts": ["a.ttf"]}, {"a.ttf": b"no font at all"}, "not a font"),
        ({}, {"templates/covre.html": ""}, "Did you mean 'cover.html'"),
        ({"notices": [{"id": "uprite", "text": "x"}]}, {}, "Did you mean 'upright'"),
    ],
)
def test_a_faulty_paper_is_refused_before_the_work(tmp_path, keys, files, words):
    done = run("check", launch(tmp_path, files, booklet={"number": "1"} | keys))
    assert done.status == 2
    assert words in done.err


@pytest.mark.parametrize("linked", [False, True])
def test_no_file_from_outside_the_folder_is_embedded_unless_allowed(tmp_path, linked):
    (tmp_path / "private.png").write_bytes(picture(10, 10))
    ship = launch(tmp_path / "ship", booklet={"number": "1", "logo": "logo.png" if linked else "../private.png"})
    (ship / "logo.png").symlink_to(tmp_path / "private.png")
    done = run("build", ship, "--out", tmp_path / "out")
    assert (done.status, (tmp_path / "out").exists()) == (2, False)
    assert "lies outside the ship's folder. Copy it in, or give --allow-outside." in done.err
    with mock.patch("booklet.publishing.publish", return_value=tmp_path) as publish:
        assert run("build", ship, "--allow-outside").status == 0
    assert publish.call_args.args[0].model.ship.papers.logo.pages == ((10, 10),)
