"""Writes lines of plain text straight into a PDF, in the booklet's own font: a glyph for each letter, unkerned."""

import hashlib
import io
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import groupby

import pikepdf
from fontTools import subset
from fontTools.ttLib import TTFont
from pikepdf import Dictionary, Name

from booklet.report.fonts import builtin
from booklet.report.listing import FIGURE_DASH

# Latin, Greek, Cyrillic, punctuation and signs: none joins, combines or runs from the right.
_PLAIN = re.compile("[ -~\u00a0-\u00ac\u00ae-\u024f\u0384-\u0482\u2010-\u2027\u2070-\u209c\u2200-\u22ff]")
_INK = 0x11 / 255
_CMAP_BLOCK = 100  # the most that one block of a CMap may hold


@dataclass(frozen=True)
class Line:
    """In pt. It begins at `left`, and `middle` is half way up its letters' box."""

    text: str
    weight: str
    size: float
    left: float
    middle: float


@dataclass(frozen=True)
class Metrics:
    """`widths` are of the plain letters, in whole thousandths of an em, as some viewers need. The rest are in em."""

    widths: Mapping[str, int]
    ascent: float
    descent: float

    def width(self, text: str) -> float:
        return sum(self.widths[letter] for letter in text) / 1000


@cache
def metrics(weight: str) -> Metrics:
    font = TTFont(io.BytesIO(builtin(weight)), lazy=True)
    em, glyphs = font["head"].unitsPerEm, font.getBestCmap().items()
    widths = {chr(code): round(1000 * font["hmtx"][name][0] / em) for code, name in glyphs if _PLAIN.match(chr(code))}
    return Metrics(widths, font["hhea"].ascent / em, -font["hhea"].descent / em)


class Typesetter:
    """`lines` are all that it will be asked to set, since it embeds only their letters."""

    def __init__(self, pdf: pikepdf.Pdf, lines: Iterable[Line]) -> None:
        letters: dict[str, set[str]] = {}
        for line in lines:
            letters.setdefault(line.weight, set()).update(line.text)
        self._fonts = {weight: _embedded(pdf, weight, "".join(sorted(used))) for weight, used in letters.items()}

    def operators(self, page: pikepdf.Page, lines: Sequence[Line]) -> bytes:
        parts = [f"{_INK:.4f} {_INK:.4f} {_INK:.4f} rg BT"]
        for (weight, size), alike in groupby(lines, key=lambda line: (line.weight, line.size)):
            (font, codes), own = self._fonts[weight], metrics(weight)
            parts.append(f"{page.add_resource(font, Name.Font, Name(f'/Set-{weight}'))} {size:.4f} Tf")
            drop = (own.ascent - own.descent) / 2 * size
            parts += (
                f"1 0 0 1 {line.left:.3f} {line.middle - drop:.3f} Tm <{line.text.translate(codes)}> Tj"
                for line in alike
            )
        return "\n".join([*parts, "ET"]).encode()


def _embedded(pdf: pikepdf.Pdf, weight: str, letters: str) -> tuple[pikepdf.Object, dict[int, str]]:
    """The font, and each letter's glyph in hexadecimal."""
    (data, glyphs), own = _subset(weight, letters), metrics(weight)
    codes = {ord(letter): f"{glyph:04x}" for letter, glyph in glyphs.items()}
    # A printer may take one subset for another of the same name.
    tag = "".join(chr(ord("A") + byte % 26) for byte in hashlib.sha256(data).digest()[:6])
    name = Name(f"/{tag}+Booklet-Sans{'-Bold' if weight == 'bold' else ''}")
    descriptor = Dictionary(
        Type=Name.FontDescriptor,
        FontName=name,
        Flags=4,
        FontBBox=[0, -1000 * own.descent, max(own.widths[letter] for letter in letters), 1000 * own.ascent],
        ItalicAngle=0,
        Ascent=1000 * own.ascent,
        Descent=-1000 * own.descent,
        CapHeight=1000 * own.ascent,
        StemV=80,
        FontFile2=pdf.make_stream(data, Length1=len(data)),
    )
    descendant = Dictionary(
        Type=Name.Font,
        Subtype=Name.CIDFontType2,
        BaseFont=name,
        CIDSystemInfo=Dictionary(Registry="Adobe", Ordering="Identity", Supplement=0),
        CIDToGIDMap=Name.Identity,
        W=[part for letter, glyph in glyphs.items() for part in (glyph, [own.widths[letter]])],
        FontDescriptor=pdf.make_indirect(descriptor),
    )
    font = Dictionary(
        Type=Name.Font,
        Subtype=Name.Type0,
        BaseFont=name,
        Encoding=Name("/Identity-H"),
        DescendantFonts=[pdf.make_indirect(descendant)],
        ToUnicode=pdf.make_stream(_to_unicode(codes)),
    )
    return pdf.make_indirect(font), codes


def _subset(weight: str, letters: str) -> tuple[bytes, dict[str, int]]:
    font, out = TTFont(io.BytesIO(builtin(weight)), recalcTimestamp=False, lazy=True), io.BytesIO()
    options = subset.Options(hinting=False)
    options.drop_tables += ["FFTM", "GDEF", "GPOS", "GSUB", "MATH", "kern"]
    cutter = subset.Subsetter(options)
    cutter.populate(text=letters)
    cutter.subset(font)
    font.save(out)
    return out.getvalue(), {letter: font.getGlyphID(font.getBestCmap()[ord(letter)]) for letter in letters}


def _to_unicode(codes: Mapping[int, str]) -> bytes:
    """The figure dash is copied out as a hyphen, which a spreadsheet reads as a minus."""
    pairs = [f"<{code}> <{ord(chr(letter).replace(FIGURE_DASH, '-')):04x}>" for letter, code in codes.items()]
    blocks = (pairs[start : start + _CMAP_BLOCK] for start in range(0, len(pairs), _CMAP_BLOCK))
    lines = (
        "/CIDInit /ProcSet findresource begin 12 dict begin begincmap",
        "/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def",
        "/CMapName /Adobe-Identity-UCS def /CMapType 2 def",
        "1 begincodespacerange <0000> <ffff> endcodespacerange",
        *(line for block in blocks for line in (f"{len(block)} beginbfchar", *block, "endbfchar")),
        "endcmap CMapName currentdict /CMap defineresource pop end end",
    )
    return "\n".join(lines).encode()
