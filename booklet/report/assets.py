"""What a document's pages refer to: figures, images, and pages of attached PDFs."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from booklet.progress import Progress
from booklet.report.fonts import Fonts
from booklet.ship.ship import Insert

BASE = "booklet:///"
SVG = "image/svg+xml"


@dataclass(frozen=True)
class Sheet:
    data: bytes
    page: int


class Assets:
    """A figure is drawn only once the pages are settled, however often a template asks for it."""

    def __init__(self, fonts: Fonts) -> None:
        self._fonts = fonts
        self._figures: dict[tuple[object, ...], tuple[str, Callable[[], str]]] = {}
        self._images: dict[Insert, str] = {}
        self.sheets: dict[str, Sheet] = {}

    def figure(self, draw: Callable[..., str], *arguments: object) -> str:
        """The address of the SVG that `draw` gives."""
        name = f"figure-{len(self._figures)}"
        return BASE + self._figures.setdefault((draw, *arguments), (name, partial(draw, *arguments)))[0]

    def image(self, insert: Insert) -> str:
        return BASE + self._images.setdefault(insert, f"image-{len(self._images)}")

    def sheet(self, key: str, insert: Insert, page: int) -> str:
        self.sheets[key] = Sheet(insert.data, page)
        return key

    def gathered(self, progress: Progress) -> dict[str, tuple[bytes, str]]:
        """By address: the data, and its media type."""
        found = {BASE + name: (data, "font/ttf") for name, data in self._fonts.files.items()}
        found |= {BASE + name: (insert.data, insert.media_type) for insert, name in self._images.items()}
        for done, (name, draw) in enumerate(self._figures.values()):
            progress("Figures", done, len(self._figures))
            svg = draw().replace("font-family: 'DejaVu Sans'", f"font-family: {self._fonts.families}")
            found[BASE + name] = self._fonts.printable(svg).encode(), SVG
        progress("Figures", len(self._figures), len(self._figures))
        return found
