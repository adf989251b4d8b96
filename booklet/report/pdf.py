"""From HTML to the PDF's bytes. Bulk tables, figures and attached sheets are put on the pages after the layout."""

import io
from collections.abc import Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from itertools import chain
from typing import Any, TypeVar

import pikepdf

from booklet.report import bands, column_heads, layout, plates
from booklet.report.assets import BASE, Sheet
from booklet.report.lean import lean
from booklet.report.typesetting import Line, Typesetter

POINTS = 0.75  # in a CSS pixel
MANY_FIGURES = 8  # fewer do not repay the start of a process

Part = TypeVar("Part")
Placed = Sequence[tuple[Part, pikepdf.Rectangle]]


def to_pdf(
    html: str, css: str, faces: str, files: layout.Files, sheets: Mapping[str, Sheet], *, restyled: bool = False
) -> bytes:
    """`faces` is the fonts' CSS. `sheets` are pages of other PDFs, by the id of the element that each replaces.

    If it is `restyled`, only the layout knows how the tables' heads should look.
    """
    html, numbers = bands.taken_out(html)
    html, heads = (html, {}) if restyled else column_heads.taken_out(html)
    texts: Mapping[str, bands.Band | column_heads.Heads] = {**numbers, **heads}
    html, figures = plates.taken_out(html, files)
    html, sizes = lean(html)
    job = figures.html, faces + figures.css, BASE, files
    with ThreadPoolExecutor(1) as pool:
        aside = pool.submit(layout.written_aside, *job) if len(figures.blanks) >= MANY_FIGURES else None
        document = layout.laid_out(html, faces + sizes + css, BASE, {**files, **figures.blanks})
        keys = {*texts, *figures.pages, *sheets}
        frames = [_taken_frames(page, keys) for page in document.pages]
        text = document.write_pdf(uncompressed_pdf=True)
    if figures.pages:
        drawn = _with_own_font_names((aside and aside.result()) or layout.written(*job))
        sheets = {**sheets, **{key: Sheet(drawn, page) for key, page in figures.pages.items()}}
    lines = [[line for part, frame in _among(page, texts) for line in part.lines(frame)] for page in frames]
    return _completed(text, lines, [_among(page, sheets) for page in frames])


def _taken_frames(page: Any, keys: set[str]) -> dict[str, pikepdf.Rectangle]:
    """Of the elements with these ids on this page. Their anchors are removed, since no link leads to them."""
    frames = {}
    for key in [key for key in page.anchors if key in keys]:
        left, top, right, bottom = page.anchors.pop(key)
        edges = left, page.height - bottom, right, page.height - top
        frames[key] = pikepdf.Rectangle(*(POINTS * edge for edge in edges))
    return frames


def _among(frames: Mapping[str, pikepdf.Rectangle], parts: Mapping[str, Part]) -> Placed[Part]:
    return [(parts[key], frame) for key, frame in frames.items() if key in parts]


def _completed(text: bytes, lines: Sequence[Sequence[Line]], sheets: Sequence[Placed[Sheet]]) -> bytes:
    with ExitStack() as stack:
        pdf = stack.enter_context(pikepdf.open(io.BytesIO(text)))
        files = dict.fromkeys(sheet.data for page in sheets for sheet, _ in page)
        sources = {data: stack.enter_context(_flattened(data)) for data in files}
        typesetter = Typesetter(pdf, chain.from_iterable(lines))
        for page, own, placed in zip(pdf.pages, lines, sheets, strict=True):
            if own:
                _draw_over(page, typesetter.operators(page, own))
            for number, (sheet, frame) in enumerate(placed):
                _place(pdf, page, sources[sheet.data].pages[sheet.page], frame, pikepdf.Name(f"/Sheet{number}"))
        out = io.BytesIO()
        pdf.save(out, deterministic_id=True, object_stream_mode=pikepdf.ObjectStreamMode.generate)
    return out.getvalue()


def _flattened(data: bytes) -> pikepdf.Pdf:
    """Stamps and signatures are annotations, which a placed page would lose."""
    source = pikepdf.open(io.BytesIO(data))
    if any("/Annots" in page.obj for page in source.pages):  # it would also copy their resources to every page
        source.flatten_annotations()
    return source


def _with_own_font_names(data: bytes) -> bytes:
    """WeasyPrint names every subset of a font alike, and a printer may take one subset for another of its name."""
    with pikepdf.open(io.BytesIO(data)) as pdf:
        for one in pdf.objects:
            for key in ("/BaseFont", "/FontName"):
                if isinstance(one, pikepdf.Dictionary) and key in one:
                    one[key] = pikepdf.Name(f"{one[key]}-Figures")
        out = io.BytesIO()
        pdf.save(out, deterministic_id=True)
    return out.getvalue()


def _place(
    pdf: pikepdf.Pdf, page: pikepdf.Page, sheet: pikepdf.Page, frame: pikepdf.Rectangle, name: pikepdf.Name
) -> None:
    """`Page.add_overlay` would give the form a random name, and so the file other bytes each time."""
    own = sheet.as_form_xobject()
    if "/Resources" in sheet.obj:
        own.Resources = sheet.obj.Resources  # or each figure would bring a copy of what they all share
    form = pdf.copy_foreign(own)
    # WeasyPrint's pages share one dictionary of resources.
    page.obj.Resources = pikepdf.Dictionary(dict(page.obj.Resources.items()))
    page.obj.Resources.XObject = pikepdf.Dictionary(
        dict(page.obj.Resources.get("/XObject", pikepdf.Dictionary()).items())
    )
    page.add_resource(form, pikepdf.Name.XObject, name)
    _draw_over(page, page.calc_form_xobject_placement(form, name, frame, allow_shrink=True, allow_expand=True))


def _draw_over(page: pikepdf.Page, operators: bytes) -> None:
    page.contents_add(b"q\n", prepend=True)
    page.contents_add(b"\nQ\n" + operators)
