"""A table as it was read: columns of numbers that still know their cells, so that a check can name one."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from booklet.errors import Fault
from booklet.geometry.mesh import Floats
from booklet.readers.tabular.choosing import line_of
from booklet.readers.tabular.figures import where
from booklet.readers.tabular.found_tables import Table
from booklet.readers.tabular.heading_rows import Column, Row

MEND = "Correct it, or leave the row out with `skip_rows`."


Origin = tuple[Table, Row, Mapping[str, Column]]


@dataclass(frozen=True, eq=False)
class Columns:
    """In long layout: a wide table has a row here for each of its heels or trims. An empty cell is NaN."""

    path: Path
    origins: Sequence[Origin]
    values: Mapping[str, Floats]
    texts: Mapping[str, list[str]]

    @property
    def lines(self) -> list[int]:
        return [row[0].row for _, row, _ in self.origins]

    def where(self, row: int, name: str | None = None) -> str:
        table, cells, columns = self.origins[row]
        if name is None or name not in columns:
            return line_of(table.grid, cells[0].row)
        return where(table.grid, columns[name], columns[name].of(cells))

    def typed(self, row: int, name: str) -> str:
        _, cells, columns = self.origins[row]
        return columns[name].of(cells).text if name in columns else ""

    def fault(self, row: int, cause: str, remedy: str, name: str | None = None) -> Fault:
        return Fault(self.where(row, name), cause, remedy)

    def faults(self, bad: NDArray[np.bool_], cause: str, remedy: str = MEND, name: str | None = None) -> list[Fault]:
        return [self.fault(row, cause, remedy, name) for row in np.flatnonzero(bad).tolist()]

    def only(self, rows: Sequence[int]) -> "Columns":
        values = {name: column[list(rows)] for name, column in self.values.items()}
        texts = {name: [column[row] for row in rows] for name, column in self.texts.items()}
        return Columns(self.path, [self.origins[row] for row in rows], values, texts)
