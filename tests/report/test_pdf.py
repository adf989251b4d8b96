"""Bands, heads and figures are put on the pages after the layout, and must stand where it would have put them."""

import io
import re
import subprocess

import jinja2
import pikepdf
import pytest
from report.pages import texts

from booklet import resources
from booklet.report import column_heads, layout, pdf
from booklet.report.assets import BASE, SVG
from booklet.report.fonts import Fonts
from booklet.report.listing import Column, Label, Listing
from booklet.report.numbers import FILTERS
from booklet.report.outline import Outline

FONTS = Fonts(())
FACES = FONTS.css(BASE)
FILES = {BASE + name: (data, "font/ttf") for name, data in FONTS.files.items()}
CSS = (resources.folder("templates") / "booklet.css").read_text(encoding="utf-8").partition("/* Tables */")[2]


def table(count):
    """Folded in two. With an odd count, the last band of the second part is a line short."""
    listing = Listing([Column("A"), Column("B")], [[n, (-1) ** n * n / 7] for n in range(count)]).folded(2)
    size = listing.font_size
    cols = "".join(f'<col style="width: {width}pt">' for width in listing.widths * 2)
    cells = ("".join(f'<td colspan="2" data-font-size="{size}">{text}</td>' for text in band) for band in listing.bands)
    rows = "\n".join(f"<tr>{row}</tr>" for row in cells)
    return f'<table class="listing banded" style="width: {listing.width}pt; font-size: {size}pt">{cols}{rows}</table>'


def listed(listing):
    """By the booklet's own macro."""
    templates = jinja2.Environment(loader=jinja2.FileSystemLoader(resources.folder("templates")), autoescape=True)
    templates.globals["doc"] = Outline(None)
    templates.filters |= FILTERS
    return str(templates.get_template("macros.html").module.listing("key", "Title", listing))


def figures(count):
    files, html = dict(FILES), ""
    for number in range(count):
        width, height = 300 + 70 * number, 60 + number  # some are too wide for the page
        root = f'<svg width="{width}pt" height="{height}pt" viewBox="0 0 {width} {height}" xmlns="http://www.w3.org/2000/svg">'
        label = f'<text x="{width - 90}" y="30" style="font: 9px \'Booklet Sans\'">plot{number}</text>'
        files[f"{BASE}figure-{number}"] = f"{root}{label}</svg>".encode(), SVG
    for number in (*range(count), 0):
        html += f'<figure><img src="{BASE}figure-{number}" alt=""><figcaption>caption{number}</figcaption></figure>'
    return html, files


def words(data, path):
    """Each with its page, and the left and the middle of its box in pt."""
    path.write_bytes(data)
    texts(path)  # skips without Poppler
    boxes = subprocess.run(["pdftotext", "-bbox", path, "-"], capture_output=True, check=True).stdout.decode()
    pattern = r'xMin="([\d.]+)" yMin="([\d.]+)" xMax="[\d.]+" yMax="([\d.]+)">([^<]+)'
    return sorted(
        (text.replace("\u2012", "-"), page, float(left), (float(top) + float(bottom)) / 2)
        for page, part in enumerate(boxes.split("<page"))
        for left, top, bottom, text in re.findall(pattern, part)
    )


def assert_as_laid_out(html, files, tmp_path, count, within=0.3):
    plain = words(layout.written(html, FACES + CSS, BASE, files), tmp_path / "plain.pdf")
    own = words(pdf.to_pdf(html, CSS, FACES, files, {}), tmp_path / "own.pdf")
    assert len(plain) == count
    assert [word[:2] for word in own] == [word[:2] for word in plain]
    assert [at for word in own for at in word[2:]] == pytest.approx([at for one in plain for at in one[2:]], abs=within)


@pytest.mark.parametrize("count", [13, 333])
def test_numbers_stand_where_the_layout_would_put_them(tmp_path, count):
    assert_as_laid_out(table(count), FILES, tmp_path, 2 * count)


def test_a_band_with_other_letters_is_left_to_the_layout(tmp_path):
    assert_as_laid_out(table(4).replace("3.000", "&lt;b&gt;"), FILES, tmp_path, 8)


HEADS = [Column("Inertia of the free surface", "m⁴"), Column("θ <b> & Ж\u00a01"), Column("Mass", "t per cm")]


@pytest.mark.parametrize(("rows", "parts", "pages"), [(3, 1, 1), (300, 2, 3)])
def test_heads_stand_where_the_layout_would_put_them_on_each_page(tmp_path, rows, parts, pages):
    html = listed(Listing(HEADS, [[n, n / 3, -n] for n in range(rows)]).folded(parts))
    assert "<small>" not in column_heads.taken_out(html)[0]
    # The layout would push a second part's numbers out of line with their heads, by its rule of 0.4 pt.
    assert_as_laid_out(html, FILES, tmp_path, 3 * rows + pages * (3 + 15 * parts), within=0.1 + 0.4 * (parts - 1))


def test_heads_stand_so_beside_labels(tmp_path):
    html = listed(Listing(HEADS, [[1, 2, 3]], [Label("Sum", "total")], "Item"))
    assert "<small>" not in column_heads.taken_out(html)[0]
    assert_as_laid_out(html, FILES, tmp_path, 3 + 15 + 5)


@pytest.mark.parametrize("heading", ["e\u0301", "\u05d0\u05d1", "WWWWWWWWWWWWWWWWWWWW"])
def test_a_head_that_needs_shaping_or_breaking_is_left_to_the_layout(heading):
    html = listed(Listing([Column("A"), Column(heading)], [[1, 2]]))
    assert column_heads.taken_out(html) == (html, {})


def test_heads_follow_a_style_sheet_of_the_ships_own(tmp_path):
    html, css = listed(Listing(HEADS, [[1, 2, 3]])), CSS + "th { text-transform: uppercase }"
    assert "MASS" in [word[0] for word in words(pdf.to_pdf(html, css, FACES, FILES, {}, restyled=True), tmp_path / "a")]


@pytest.mark.parametrize("count", [1, pdf.MANY_FIGURES])
def test_figures_stand_where_the_layout_would_put_them(tmp_path, count):
    assert_as_laid_out(*figures(count), tmp_path, 2 * (count + 1))


def test_the_bytes_are_the_same_where_no_process_can_be_started(monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "0")
    html, files = figures(pdf.MANY_FIGURES)
    assert layout.written_aside(html, FACES, BASE, files).startswith(b"%PDF")
    aside = pdf.to_pdf(html, CSS, FACES, files, {})
    monkeypatch.setattr("sys.executable", "")
    assert layout.written_aside(html, FACES, BASE, files) is None
    assert pdf.to_pdf(html, CSS, FACES, files, {}) == aside


def test_no_two_fonts_share_a_name_and_no_blank_is_a_destination():
    html, files = figures(1)
    with pikepdf.open(io.BytesIO(pdf.to_pdf(f'<p id="own">Text</p>{html}{table(3)}', CSS, FACES, files, {}))) as found:
        names = [
            str(one.FontName) for one in found.objects if isinstance(one, pikepdf.Dictionary) and "/FontName" in one
        ]
        assert len(set(names)) == len(names) == 4
        assert list(pikepdf.NameTree(found.Root.Names.Dests)) == ["own"]
