"""Recomputes a designer's figures and holds each deviation against its tolerance."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import combinations
from typing import Any

from booklet.errors import Fault, Faults, InputError, nearest
from booklet.progress import Progress, run_all
from booklet.readers.tabular.cells import Grid
from booklet.readers.tabular.found_tables import find_tables, place, unheaded
from booklet.readers.tabular.heading_rows import Row
from booklet.readers.tabular.submission import Submission
from booklet.results.limits import operating_cases
from booklet.results.model import Model
from booklet.review.conventions import WORDS, Conventions
from booklet.review.findings import Deviation, Omission, Verification
from booklet.review.layout import Layout, lay_out
from booklet.review.recompute import Recomputer
from booklet.review.rows import RowChecker

SAMPLE = 10  # rows that deviate, and as many that do not, on which other conventions are tried
_NO_TABLE = "No table is recognised from the headings."


@dataclass(frozen=True, eq=False)
class _Checked:
    checker: RowChecker
    row: Row
    found: list[Deviation | Omission]

    @property
    def beyond(self) -> int:
        return sum(one.beyond for one in self.found if isinstance(one, Deviation))

    @property
    def within(self) -> int:
        return sum(not one.beyond for one in self.found if isinstance(one, Deviation))


def verify(model: Model, submission: Submission, conventions: Conventions, progress: Progress) -> Verification:
    own = Recomputer(model)
    _check_names(own, conventions)
    layouts, omissions = _read(submission)
    checkers = [RowChecker(own, layout, conventions) for layout in layouts]
    rows = [(checker, row) for checker in checkers for row in checker.layout.table.rows]
    checked = run_all("Recomputing", lambda pair: _check(*pair), rows, progress)
    found = [one for row in checked for one in row.found]
    deviations = sorted((one for one in found if isinstance(one, Deviation)), key=lambda one: -one.share)
    omissions = [*(one for one in found if isinstance(one, Omission)), *omissions]
    level = (one for one in layouts if one.kind.family == "hull" and not ("trim" in one.entries or one.table.trim))
    return Verification(
        submission.digests,
        conventions,
        tuple(deviations),
        tuple(sorted(dict.fromkeys(omissions), key=lambda one: not one.unverified)),
        _likelier(checked, conventions),
        tuple(dict.fromkeys(one.table.grid.title for one in level if not one.obstacle)),
        tuple(sorted(key for key, result in own.assessed.items() if not result.compliant)),
    )


def _check(checker: RowChecker, row: Row) -> _Checked:
    return _Checked(checker, row, list(checker.check(row)))


def _check_names(own: Recomputer, conventions: Conventions) -> None:
    def refuse_unknown(what: str, name: str, known: Collection[str]) -> None:
        if name not in known:
            remedy = nearest(name, known, f"The ship has: {', '.join(known) or 'none'}.")
            raise InputError(Fault(f"--{what}", f"There is no {what} '{name}'.", remedy))

    if conventions.tank is not None:
        refuse_unknown("tank", conventions.tank, [*own.model.tanks, *own.model.holds])
    if conventions.condition is not None:
        refuse_unknown("condition", conventions.condition, own.loadings)
    if conventions.case is not None:
        refuse_unknown("case", conventions.case, operating_cases(own.model))


def _read(submission: Submission) -> tuple[list[Layout], list[Omission]]:
    faults, parts = Faults(), list[Layout | Omission]()
    for grid in submission.grids:
        with faults.gather():
            parts += _parts(grid)
    faults.raise_any()
    layouts = [part for part in parts if isinstance(part, Layout)]
    if not layouts:
        remedy = "Head each table's columns with the trade's names, such as draught,displacement,kb or draught,heel,kn."
        raise InputError(Fault(str(submission.path), f"{_NO_TABLE} Nothing can be checked.", remedy))
    unread = [Omission(name, "", "The file is not read; only CSV and XLSX are.") for name in submission.unread]
    return layouts, [*(part for part in parts if isinstance(part, Omission)), *unread]


def _parts(grid: Grid) -> Iterator[Layout | Omission]:
    tables, stray = find_tables(grid)
    if not tables:
        yield Omission(grid.title, "", _NO_TABLE if grid.rows else "It is empty.")
        return
    for table in tables:
        layout = lay_out(table)
        if layout is None or not layout.checks:
            part = f"{place(table.rows[0])} to {place(table.rows[-1])}"
            yield Omission(grid.title, part, "The headings are not those of a table that can be recomputed.")
            continue
        yield layout
        yield from (Omission(grid.title, f"'{one.text[:60]}' at {one.cell.address}", why) for one, why in layout.others)
        yield from (Omission(grid.title, cell.address, "The column has no heading.") for cell in unheaded(table))
    yield from (Omission(grid.title, place(row), "This is not a row of figures under a heading.") for row in stray)


def _likelier(checked: Sequence[_Checked], declared: Conventions) -> Conventions | None:
    """The fewest changes of convention that bring most deviations within tolerance. It is a hint, never applied."""
    sample = _spread([one for one in checked if one.beyond]) + _spread([one for one in checked if not one.beyond])
    beyond, within = sum(one.beyond for one in sample), sum(one.within for one in sample)
    if not beyond:
        return None

    def fitting(trial: Conventions) -> int:
        checkers = {one.checker: replace(one.checker, conventions=trial) for one in sample}
        return sum(_check(checkers[one.checker], one.row).within for one in sample)

    best = max(_others(declared), key=fitting)
    # Another waterline can mend one figure by chance.
    least = 1 if (best.trim_by_head, best.moulded_draughts) == (declared.trim_by_head, declared.moulded_draughts) else 2
    return best if fitting(best) - within >= max(least, beyond / 2) else None


def _others(declared: Conventions) -> Iterator[Conventions]:
    for count in range(1, len(WORDS) + 1):
        for names in combinations(WORDS, count):
            turned: dict[str, Any] = {name: not getattr(declared, name) for name in names}
            yield replace(declared, **turned)


def _spread(rows: list[_Checked]) -> list[_Checked]:
    return rows[:: max(1, -(-len(rows) // SAMPLE))]
