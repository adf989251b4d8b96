"""The three steps from a ship's folder to her booklet."""

import hashlib
import json
import logging
import os
from collections.abc import Collection
from dataclasses import dataclass, replace
from functools import lru_cache
from pathlib import Path

from booklet.errors import Faults
from booklet.progress import Progress, silent
from booklet.readers.digests import without_line_ends
from booklet.readers.files import Files
from booklet.readers.saved_results import SavedResults, read_saved
from booklet.readers.ship_folder import read_ship
from booklet.report import outputs
from booklet.report.terminal import as_json
from booklet.results.book import Book
from booklet.results.model import Model
from booklet.results.results import Results, assess_all
from booklet.results.typical import check
from booklet.review.changes import Changes, compare
from booklet.review.findings import Verification
from booklet.ship.ship import Ship
from booklet.ship_types.catalogue import roles_for

__all__ = ["Results", "Ship", "compute", "load", "render"]

FOR_CONDITIONS = ("dimensions", "rules", "hull", "lightship", "conditions")
FOR_BOOKLET = ("booklet", "ship", *FOR_CONDITIONS)
VERIFICATION = "verification.pdf"

log = logging.getLogger("booklet")


@dataclass(frozen=True, eq=False)
class Revision:
    """Results to compare with, and the files that they came from. `saved` is the whole of a results.json."""

    results: SavedResults
    files: Collection[Path]
    saved: bytes | None = None


def load(path: str | os.PathLike[str]) -> Ship:
    """Read a ship's folder or its `ship.yaml`. Raises InputError with every fault found."""
    return open_model(Path(path), ()).ship


def compute(ship: Ship, *, progress: Progress = silent) -> Results:
    """Work out every loading condition. `progress` gets a step's name, the items done and the items in all."""
    return assess_all(_model(ship), progress)


def render(
    results: Results, out: str | os.PathLike[str], *, progress: Progress = silent, allow_outside: bool = False
) -> Path:
    """Write `booklet.pdf`, `results.json` and `tables.xlsx` into the folder `out`, and return the PDF's path.

    Without `allow_outside`, no file from outside the ship's folder is embedded.
    """
    if not allow_outside:
        results.model.ship.papers.require_own()
    return publish(results, Path(out), progress, None)


def publish(results: Results, folder: Path, progress: Progress, since: Revision | None) -> Path:
    outputs.require_pango()
    kept = _kept(since, folder) if since else {}
    inputs = [*results.model.ship.files, *(since.files if since and not kept else ())]
    outputs.check_targets([folder / name for name in (outputs.PDF, outputs.JSON, outputs.XLSX, *kept)], inputs)
    # Only this step needs the plotting and layout libraries.
    from booklet.report.booklet_pdf import booklet_pdf
    from booklet.report.workbook import workbook

    book = Book(results, progress)
    files = {
        outputs.PDF: booklet_pdf(book, progress, _changes(since, results) if since else None),
        outputs.XLSX: workbook(book),
        outputs.JSON: as_json(results).encode(),
    }
    outputs.write_all(folder, kept | files)
    for name in kept:
        log.warning("The old results are kept as %s. Give that to --since when you build again.", folder / name)
    return folder / outputs.PDF


def publish_extract(results: Results, folder: Path, progress: Progress, sections: Collection[str]) -> Path:
    """Under a name of its own, so that it can never be taken for the booklet."""
    outputs.require_pango()
    outputs.check_targets([folder / outputs.EXTRACT], results.model.ship.files)
    from booklet.report.booklet_pdf import booklet_pdf

    outputs.write_all(folder, {outputs.EXTRACT: booklet_pdf(Book(results, progress), progress, only=sections)})
    return folder / outputs.EXTRACT


def _kept(since: Revision, folder: Path) -> dict[str, bytes]:
    """Saved results that the build would replace, under a name that only the same bytes can have."""
    target = folder / outputs.JSON
    if since.saved is None or not (target.exists() and any(map(target.samefile, since.files))):
        return {}
    return {f"results-{hashlib.sha256(since.saved).hexdigest()[:12]}.json": since.saved}


def _changes(since: Revision, results: Results) -> Changes:
    changes = compare(since.results, _as_saved(results))
    if changes.same_inputs:
        log.warning("The results given to --since have the same inputs as these. Name those of the last revision.")
    return changes


def open_revision(path: Path) -> Revision:
    """A ship's folder or YAML file, which is computed, or saved results."""
    if path.is_dir() and not (path / "ship.yaml").exists() and (path / outputs.JSON).is_file():
        path /= outputs.JSON
    if path.suffix.lower() == ".json" or (path.is_file() and path.suffix.lower() not in (".yaml", ".yml")):
        data = Files().bytes(path)
        return Revision(read_saved(data, path), [path], data)
    model = open_model(path, FOR_CONDITIONS)
    return Revision(_as_saved(assess_all(model, silent)), model.ship.files)


def _as_saved(results: Results) -> SavedResults:
    return SavedResults.model_validate(json.loads(as_json(results)))


def render_verification(ship: Ship, found: Verification, target: Path) -> None:
    from booklet.report.verification_pdf import verification_pdf

    outputs.write_all(target.parent, {target.name: verification_pdf(ship, found, silent)})


def open_model(path: Path, needs: Collection[str]) -> Model:
    faults = Faults()
    ship = read_ship(path, needs, faults)
    model = _model(replace(ship, files=without_line_ends(ship.files)))
    check(model, faults, judged="rules" in needs)
    faults.raise_any()
    return model


@lru_cache(maxsize=1)
def _model(ship: Ship) -> Model:
    """A ship is frozen and compared by identity, so the model that checked her can also compute her."""
    return Model(ship, roles_for(ship))
