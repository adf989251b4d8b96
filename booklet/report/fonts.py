"""The fonts are the booklet's own, so that its pages do not depend on the machine."""

import io
import unicodedata
from collections.abc import Sequence
from functools import cache
from pathlib import Path

import matplotlib
from fontTools.ttLib import TTFont

FAMILY = "Booklet Sans"
_FILES = {"normal": "DejaVuSans.ttf", "bold": "DejaVuSans-Bold.ttf"}
STAND_IN = "\ufffd"


class Fonts:
    """`extra` are the user's, for letters that DejaVu lacks."""

    def __init__(self, extra: Sequence[bytes]) -> None:
        self._faces = [(FAMILY, weight, builtin(weight)) for weight in _FILES]
        self._faces += [(f"Booklet Extra {number}", "normal", data) for number, data in enumerate(extra, 1)]
        regular, bold, *others = (_letters(data) for _, _, data in self._faces)
        self._letters = (regular & bold).union(*others)
        self.lacking: set[str] = set()

    @property
    def families(self) -> str:
        return ", ".join(f"'{family}'" for family in dict.fromkeys(family for family, _, _ in self._faces))

    @property
    def files(self) -> dict[str, bytes]:
        return {f"font-{index}": data for index, (_, _, data) in enumerate(self._faces)}

    def css(self, base: str) -> str:
        faces = (
            f"@font-face {{ font-family: '{family}'; font-weight: {weight}; src: url({base}font-{index}) }}"
            for index, (family, weight, _) in enumerate(self._faces)
        )
        return "\n".join([*faces, f"html {{ font-family: {self.families} }}"])

    def printable(self, text: str) -> str:
        """A letter that no font has is noted in `lacking`, and shows as a stand-in."""
        lacking = {one for one in set(text) - self._letters if unicodedata.category(one) not in ("Cc", "Cf")}
        self.lacking |= lacking
        return text.translate(dict.fromkeys(map(ord, lacking), STAND_IN))

    def report(self) -> str | None:
        if not self.lacking:
            return None
        listed = ", ".join(f"{letter} (U+{ord(letter):04X})" for letter in sorted(self.lacking)[:20])
        return (
            f"No font has a glyph for {listed}; each prints as {STAND_IN}. Add a font that has them to `booklet.fonts`."
        )


@cache
def builtin(weight: str) -> bytes:
    return Path(matplotlib.get_data_path(), "fonts", "ttf", _FILES[weight]).read_bytes()


@cache
def _letters(data: bytes) -> frozenset[str]:
    return frozenset(map(chr, TTFont(io.BytesIO(data), fontNumber=0).getBestCmap()))
