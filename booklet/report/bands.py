"""Writes the bodies of the bulk tables straight into the PDF, which is far quicker than having their text laid out.

The layout still places each band, as an empty cell of its height, so it alone decides where pages break.
"""

import io
import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache

import pikepdf
from fontTools import subset
from fontTools.ttLib import TTFont
from pikepdf import Dictionary, Name

from booklet.report.fonts import builtin
from booklet.report.listing import FIGURE_DASH, SPACE

LINE_HEIGHT = 1.36  # em
_LETTERS = f" .0123456789{FIGURE_DASH}"
# A cell that holds anything else is left to the layout.
_CELL = re.compile(rf'<td([^<>]*) data-font-size="([\d.]+)">([{_LETTERS}\n]*)</td>')
_SPACE = round(1000 * SPACE)  # some viewers take whole widths only
_INK = 0x11 / 255
_FACE = Name("/DIGITS+Booklet-Sans")


@dataclass(frozen=True)
class Band:
    lines: list[str]
    font_size: float  # pt

    @property
    def leading(self) -> float:
        return LINE_HEIGHT * self.font_size


def taken_out(html: str) -> tuple[str, dict[str, Band]]:
    """The HTML with its bands left empty, and each band by the id that its cell is given."""
    bands: dict[str, Band] = {}

    def emptied(cell: re.Match[str]) -> str:
        key, band = f"band:{len(bands)}", Band(cell[3].split("\n"), float(cell[2]))
        bands[key] = band
        return f'<td{cell[1]} id="{key}" style="height: {len(band.lines) * band.leading:.4f}pt"></td>'

    return _CELL.sub(emptied, html), bands


def add_font(pdf: pikepdf.Pdf) -> pikepdf.Object:
    face = _face()
    descriptor = Dictionary(
        Type=Name.FontDescriptor,
        FontName=_FACE,
        Flags=4,
        FontBBox=[0, -1000 * face.descent, 2 * _SPACE, 1000 * face.ascent],
        ItalicAngle=0,
        Ascent=1000 * face.ascent,
        Descent=-1000 * face.descent,
        CapHeight=1000 * face.ascent,
        StemV=80,
        FontFile2=pdf.make_stream(face.data, Length1=len(face.data)),
    )
    glyphs = Dictionary(
        Type=Name.Font,
        Subtype=Name.CIDFontType2,
        BaseFont=_FACE,
        CIDSystemInfo=Dictionary(Registry="Adobe", Ordering="Identity", Supplement=0),
        CIDToGIDMap=Name.Identity,
        DW=2 * _SPACE,
        W=[part for letter in " ." for part in (int(face.codes[ord(letter)], 16), [_SPACE])],
        FontDescriptor=pdf.make_indirect(descriptor),
    )
    font = Dictionary(
        Type=Name.Font,
        Subtype=Name.Type0,
        BaseFont=_FACE,
        Encoding=Name("/Identity-H"),
        DescendantFonts=[pdf.make_indirect(glyphs)],
        ToUnicode=pdf.make_stream(_to_unicode(face.codes)),
    )
    return pdf.make_indirect(font)


def written(bands: Iterable[tuple[Band, pikepdf.Rectangle]], font: Name) -> bytes:
    """A page's operators. Each band begins at the left of its frame, and is centred in its height."""
    face, parts = _face(), [f"{_INK:.4f} {_INK:.4f} {_INK:.4f} rg BT"]
    for band, frame in bands:
        middle = (frame.lly + frame.ury + (len(band.lines) - 1) * band.leading) / 2
        baseline = middle - (face.ascent - face.descent) / 2 * band.font_size
        parts.append(f"{font} {band.font_size * 1000 * SPACE / _SPACE:.4f} Tf {band.leading:.4f} TL")
        parts.append(f"1 0 0 1 {frame.llx:.3f} {baseline:.3f} Tm")
        parts += (f"<{line.translate(face.codes)}> Tj T*" for line in band.lines)
    return "\n".join([*parts, "ET"]).encode()


@dataclass(frozen=True)
class _Face:
    """`codes` has each letter's glyph, in hexadecimal. `ascent` and `descent` are in em."""

    data: bytes
    codes: dict[int, str]
    ascent: float
    descent: float


@cache
def _face() -> _Face:
    font, out = TTFont(io.BytesIO(builtin("normal")), recalcTimestamp=False, lazy=True), io.BytesIO()
    options = subset.Options(hinting=False)
    options.drop_tables += ["FFTM", "GDEF", "GPOS", "GSUB", "MATH", "kern"]
    cutter = subset.Subsetter(options)
    cutter.populate(text=_LETTERS)
    cutter.subset(font)
    font.save(out)
    codes = {letter: f"{font.getGlyphID(name):04x}" for letter, name in font.getBestCmap().items()}
    em = font["head"].unitsPerEm
    return _Face(out.getvalue(), codes, font["hhea"].ascent / em, -font["hhea"].descent / em)


def _to_unicode(codes: dict[int, str]) -> bytes:
    """The dash is copied out as a hyphen, which a spreadsheet reads as a minus."""
    pairs = (f"<{codes[ord(letter)]}> <{ord(letter.replace(FIGURE_DASH, '-')):04x}>" for letter in _LETTERS)
    lines = (
        "/CIDInit /ProcSet findresource begin 12 dict begin begincmap",
        "/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def",
        "/CMapName /Adobe-Identity-UCS def /CMapType 2 def",
        "1 begincodespacerange <0000> <ffff> endcodespacerange",
        f"{len(_LETTERS)} beginbfchar",
        *pairs,
        "endbfchar endcmap CMapName currentdict /CMap defineresource pop end end",
    )
    return "\n".join(lines).encode()
