"""Takes the heads of the bulk tables' columns from the layout, as `bands` takes their bodies.

The layout is left one blank for each part of a table, and repeats it on each page. This reads what the macro
`listing` writes, and sets it as booklet.css would. A table with a head that is not plain, or has a word too wide
for its column, stays as it is.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from html import unescape

from pikepdf import Rectangle

from booklet.report.bands import LINE_HEIGHT
from booklet.report.typesetting import Line, metrics

SIZE = 0.9  # of the table's
_LINE_HEIGHTS = {"banded": LINE_HEIGHT, "labelled": 1.17}
_HEAD = re.compile(
    r'<th class="n( divide)?"(?: style="padding-right: ([\d.]+)pt")?>([^<>]*)<small>([^<>]*)</small></th>'
)
_WIDTH = re.compile(r'<col style="width: ([\d.]+)pt">')
_TABLE = re.compile(
    r'(?P<tag><table class="listing (?P<kind>banded|labelled)[^"]*" '
    r'style="width: (?P<width>[\d.]+)pt; font-size: (?P<size>[\d.]+)pt">)\s*'
    rf"(?P<label><col>)?(?P<cols>(?:{_WIDTH.pattern})+)\s*"
    rf"(?P<between><thead>(?:(?!</thead>).)*?)(?P<heads>(?:{_HEAD.pattern})+)(?=</tr>\s*</thead>)",
    re.DOTALL,
)


@dataclass(frozen=True)
class Head:
    """`rows` have each line's text and weight, from the top. They end `inset` pt from the right of the part."""

    rows: Sequence[tuple[str, str]]
    inset: float


@dataclass(frozen=True)
class Heads:
    """Of one part of a table, in pt."""

    columns: Sequence[Head]
    size: float
    leading: float

    @property
    def height(self) -> float:
        return self.leading * max(len(head.rows) for head in self.columns)

    def lines(self, frame: Rectangle) -> Iterator[Line]:
        for head in self.columns:
            for index, (text, weight) in enumerate(head.rows):
                left = frame.urx - head.inset - self.size * metrics(weight).width(text)
                yield Line(text, weight, self.size, left, frame.lly + (len(head.rows) - index - 0.5) * self.leading)


def taken_out(html: str) -> tuple[str, dict[str, Heads]]:
    """The HTML with blanks for the heads, and those of each blank by its id."""
    found: dict[str, Heads] = {}

    def blanked(table: re.Match[str]) -> str:
        widths = [float(width) for width in _WIDTH.findall(table["cols"])]
        parts = _parts(table, widths)
        if not parts:
            return table[0]
        # Parts are alike, so they need no `col` to share the width.
        label = f'<col style="width: {float(table["width"]) - sum(widths):.3f}pt">' if table["label"] else ""
        cells = []
        for index, heads in enumerate(parts):
            found[key := f"heads:{len(found)}"] = heads
            blank = f'<div id="{key}" style="height: {heads.height:.4f}pt"></div>'
            cells.append(f'<th class="n{" divide" if index else ""}" colspan="{len(heads.columns)}">{blank}</th>')
        return table["tag"] + label + table["between"] + "".join(cells)

    return _TABLE.sub(blanked, html), found


def _parts(table: re.Match[str], widths: Sequence[float]) -> list[Heads]:
    """Empty if the table must be left to the layout."""
    cells, size = _HEAD.findall(table["heads"]), SIZE * float(table["size"])
    own = next((index for index, (divides, *_) in enumerate(cells) if divides), len(cells))
    if len(cells) != len(widths):
        return []
    heads = []
    for index, (_, margin, heading, unit) in enumerate(cells):
        room = (widths[index] - float(margin or 0)) / size
        bold, normal = _wrapped(unescape(heading), "bold", room), _wrapped(unescape(unit), "normal", room)
        if bold is None or normal is None:
            return []
        heads.append(Head(bold + normal, sum(widths[index % own + 1 : own]) + float(margin or 0)))
    leading = _LINE_HEIGHTS[table["kind"]] * size
    return [Heads(heads[first : first + own], size, leading) for first in range(0, len(heads), own)]


def _wrapped(text: str, weight: str, room: float) -> list[tuple[str, str]] | None:
    """At spaces, into `room` em."""
    font, rows = metrics(weight), list[str]()
    if not set(text) <= font.widths.keys():
        return None
    for word in filter(None, text.split(" ")):
        if font.width(word) > room:
            return None
        if rows and font.width(f"{rows[-1]} {word}") <= room:
            rows[-1] += f" {word}"
        else:
            rows.append(word)
    return [(row, weight) for row in rows]
