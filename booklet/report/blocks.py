"""The parts of a report that is printed both on the terminal and on paper, with every value already text."""

import textwrap
from collections.abc import Container, Iterable, Iterator, Sequence
from dataclasses import dataclass

WIDTH = 110  # of a paragraph on the terminal


@dataclass(frozen=True)
class Paragraph:
    """`style` is a class of the style sheet."""

    text: str
    style: str = ""
    kind = "paragraph"


@dataclass(frozen=True)
class Facts:
    """Name, value and unit. A value of None was not given."""

    title: str
    rows: Sequence[tuple[str, str | None, str]]
    kind = "facts"


@dataclass(frozen=True)
class Row:
    """`remark` follows the cell of its table's `remarked` column."""

    cells: Sequence[str]
    style: str = ""
    remark: str | None = None


@dataclass(frozen=True)
class Table:
    """A heading is its text, or (text, unit) over a column of numbers. `widths` are in %."""

    title: str
    headings: Sequence[str | tuple[str, str]]
    rows: Sequence[Row]
    widths: Sequence[float] | None = None
    remarked: int = 1
    kind = "table"


@dataclass(frozen=True)
class Plot:
    """Where the figure stands on paper."""

    title: str
    kind = "plot"


Block = Paragraph | Facts | Table | Plot


def as_text(title: str, blocks: Iterable[Block]) -> str:
    parts = [[title], *(list(_lines(block)) for block in blocks)]
    return "\n\n".join("\n".join(lines) for lines in parts if lines) + "\n"


def _lines(block: Block) -> Iterator[str]:
    if isinstance(block, Paragraph):
        yield from textwrap.wrap(block.text, WIDTH)
    elif isinstance(block, Facts):
        rows = [(name, "not given" if value is None else f"{value} {unit}") for name, value, unit in block.rows]
        yield from (block.title, *_indented(rows, ()))
    elif isinstance(block, Table):
        heading = [one if isinstance(one, str) else " ".join(one) for one in block.headings]
        numeric = [index for index, one in enumerate(block.headings) if not isinstance(one, str)]
        first, *lines = _indented([heading, *(row.cells for row in block.rows)], numeric)
        yield from (block.title, first)
        for line, row in zip(lines, block.rows, strict=True):
            yield line
            yield from textwrap.wrap(row.remark or "", WIDTH, initial_indent=" " * 6, subsequent_indent=" " * 6)


def _indented(rows: Sequence[Sequence[str]], numeric: Container[int]) -> list[str]:
    return [f"  {line}" for line in aligned([[" ".join(cell.split()) for cell in row] for row in rows], numeric)]


def aligned(rows: Sequence[Sequence[str]], numeric: Container[int]) -> list[str]:
    """The columns whose index is in `numeric` are set to the right."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return [
        "  ".join(
            cell.rjust(widths[i]) if i in numeric else cell.ljust(widths[i]) for i, cell in enumerate(row)
        ).rstrip()
        for row in rows
    ]
