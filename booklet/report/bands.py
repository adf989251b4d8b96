"""Takes the bodies of the bulk tables from the layout, to be set straight into the PDF, which is far quicker.

The layout still places each band, as an empty cell of its height, so it alone decides where pages break.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from pikepdf import Rectangle

from booklet.report.listing import FIGURE_DASH, SPACE
from booklet.report.typesetting import Line, metrics

LINE_HEIGHT = 1.36  # em
# A cell that holds anything else is left to the layout.
_CELL = re.compile(rf'<td([^<>]*) data-font-size="([\d.]+)">([ .0-9{FIGURE_DASH}\n]*)</td>')


@dataclass(frozen=True)
class Band:
    rows: list[str]
    font_size: float  # pt

    @property
    def leading(self) -> float:
        return LINE_HEIGHT * self.font_size

    def lines(self, frame: Rectangle) -> Iterator[Line]:
        """It begins at the left of its frame, and is centred in its height."""
        size = self.font_size * SPACE / metrics("normal").width(" ")  # so that rounded widths still fill the columns
        first = (frame.lly + frame.ury + (len(self.rows) - 1) * self.leading) / 2
        return (
            Line(row, "normal", size, frame.llx, first - i * self.leading) for i, row in enumerate(self.rows) if row
        )


def taken_out(html: str) -> tuple[str, dict[str, Band]]:
    """The HTML with its bands left empty, and each band by the id that its cell is given."""
    bands: dict[str, Band] = {}

    def emptied(cell: re.Match[str]) -> str:
        key, band = f"band:{len(bands)}", Band(cell[3].split("\n"), float(cell[2]))
        bands[key] = band
        return f'<td{cell[1]} id="{key}" style="height: {len(band.rows) * band.leading:.4f}pt"></td>'

    return _CELL.sub(emptied, html), bands
