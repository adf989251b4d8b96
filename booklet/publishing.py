"""Writes results out: the booklet with its files, an extract, or a reviewer's report."""

import hashlib
import json
import logging
from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path

from booklet.progress import Progress, silent
from booklet.readers.files import Files
from booklet.readers.saved_results import SavedResults, read_saved
from booklet.report import outputs
from booklet.report.terminal import as_json
from booklet.results.book import Book
from booklet.results.results import Results
from booklet.review.changes import Changes, compare
from booklet.review.findings import Verification
from booklet.ship.ship import Ship

VERIFICATION = "verification.pdf"

log = logging.getLogger("booklet")


@dataclass(frozen=True, eq=False)
class Revision:
    """Results to compare with, and the files that they came from. `saved` is the whole of a results.json."""

    results: SavedResults
    files: Collection[Path]
    saved: bytes | None = None

    @classmethod
    def read(cls, path: Path) -> "Revision":
        data = Files().bytes(path)
        return cls(read_saved(data, path), [path], data)

    @classmethod
    def of(cls, results: Results) -> "Revision":
        return cls(_as_saved(results), results.model.ship.files)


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


def _as_saved(results: Results) -> SavedResults:
    return SavedResults.model_validate(json.loads(as_json(results)))


def render_verification(ship: Ship, found: Verification, target: Path) -> None:
    from booklet.report.verification_pdf import verification_pdf

    outputs.write_all(target.parent, {target.name: verification_pdf(ship, found, silent)})
