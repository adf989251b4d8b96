"""One whole build, timed by its steps in a process of its own: `python benchmarks/steps.py SHIP [plain]`."""

import io
import json
import logging
import resource
import subprocess
import sys
import time
from contextlib import suppress
from dataclasses import asdict, dataclass, replace
from functools import cached_property
from itertools import pairwise
from pathlib import Path


@dataclass(frozen=True)
class Build:
    """In seconds on the clock, and MB. `calculating` runs from the ship as read to the last of her tables."""

    reading: float
    calculating: float
    composing: float
    laying_out: float
    workbook: float
    memory: float
    size: float
    pages: int

    @property
    def rendering(self) -> float:
        return self.composing + self.laying_out

    @property
    def seconds(self) -> float:
        return self.reading + self.calculating + self.rendering + self.workbook


def build(ship: Path, *, plain: bool = False) -> Build:
    """With `plain`, WeasyPrint is given the whole document as it is, figures and all."""
    together = 0.0
    with subprocess.Popen([sys.executable, __file__, ship, *["plain"] * plain], stdout=subprocess.PIPE) as run:
        while run.poll() is None:
            together = max(together, _resident(run.pid))
            time.sleep(0.5)
        found = Build(**json.load(run.stdout))
    found = replace(found, memory=max(found.memory, together))
    print(ship.name, ", ".join(f"{name} {value:.4g}" for name, value in asdict(found).items()), file=sys.stderr)
    return found


def _resident(pid: int) -> float:
    """Of a process and its children, in MB; 0 where there is no /proc to ask."""
    pages = 0
    for path in Path("/proc").glob("[0-9]*/stat"):
        with suppress(OSError):
            _, parent, *fields = path.read_text().rpartition(")")[2].split()
            pages += int(fields[19]) if str(pid) in (path.parent.name, parent) else 0
    return pages * resource.getpagesize() / 1e6


def _own_peak() -> float:
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)


def _measured(ship: Path, plain: bool) -> Build:
    marks = {"start": time.perf_counter()}

    def mark(step: str, done: int = 0, total: int = 0) -> None:
        marks.setdefault(step, time.perf_counter())

    from booklet.cli.app import tune_process

    tune_process()
    from booklet import pipeline
    from booklet.results.book import Book

    logging.getLogger("booklet").setLevel(logging.ERROR)  # the tenfold ship's sliced tanks are warned of
    read = pipeline.load(ship)
    mark("read")
    book = Book(pipeline.compute(read), mark)
    _ = book.tables.limits  # a booklet reads these first
    for lazy in (book.tables, book):
        for name, member in vars(type(lazy)).items():
            if isinstance(member, cached_property):
                getattr(lazy, name)
    for role in book.results.model.roles:
        book.work(role)
    mark("calculated")

    import pikepdf

    from booklet.report import assets, document, layout
    from booklet.report.booklet_pdf import booklet_pdf
    from booklet.report.workbook import workbook

    if plain:
        document.to_pdf = lambda html, css, faces, files, *_, **__: layout.written(
            html, faces + css, assets.BASE, files
        )
    pdf = booklet_pdf(book, mark)
    mark("written")
    workbook(book)
    mark("end")
    times = [marks[name] for name in ("start", "read", "calculated", "Pages", "written", "end")]
    with pikepdf.open(io.BytesIO(pdf)) as opened:
        return Build(*(end - start for start, end in pairwise(times)), _own_peak(), len(pdf) / 1e6, len(opened.pages))


if __name__ == "__main__":
    print(json.dumps(asdict(_measured(Path(sys.argv[1]), "plain" in sys.argv[2:]))))
