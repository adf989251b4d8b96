"""From HTML to the PDF's bytes."""

import io
from collections.abc import Mapping
from contextlib import ExitStack
from typing import Any, TypeVar

import pikepdf
from weasyprint import CSS, HTML
from weasyprint.text.fonts import FontConfiguration
from weasyprint.urls import URLFetcher, URLFetcherResponse

from booklet.report import bands
from booklet.report.assets import BASE, Asset, Sheet

POINTS = 0.75  # in a CSS pixel

Part = TypeVar("Part")


class _OwnAssets(URLFetcher):  # type: ignore[misc]
    """The default fetcher would embed any local file or address that a template named."""

    def __init__(self, assets: Mapping[str, Asset]) -> None:
        super().__init__()
        self._assets = assets

    def fetch(self, url: str, headers: Any = None) -> Any:
        asset = self._assets.get(url.removeprefix(BASE)) if url.startswith(BASE) else None
        if asset is None:
            raise ValueError(f"{url} is not a part of the booklet")
        return URLFetcherResponse(url, asset.data, {"Content-Type": asset.media_type})


def to_pdf(html: str, css: str, assets: Mapping[str, Asset], sheets: Mapping[str, Sheet]) -> bytes:
    """`sheets` are pages of other PDFs, by the id of the element whose place each takes."""
    fetcher, fonts = _OwnAssets(assets), FontConfiguration()
    style = CSS(string=css, base_url=BASE, url_fetcher=fetcher, font_config=fonts)
    html, numbers = bands.taken_out(html)
    document = HTML(string=html, base_url=BASE, url_fetcher=fetcher).render(stylesheets=[style], font_config=fonts)
    places = [(_taken_frames(page, numbers), _taken_frames(page, sheets)) for page in document.pages]
    with ExitStack() as stack:
        pdf = stack.enter_context(pikepdf.open(io.BytesIO(document.write_pdf(uncompressed_pdf=True))))
        sources = {
            data: stack.enter_context(_flattened(data)) for data in dict.fromkeys(s.data for s in sheets.values())
        }
        font = bands.add_font(pdf)
        for page, (cells, attached) in zip(pdf.pages, places, strict=True):
            if cells:
                _draw_over(page, bands.written(cells, page.add_resource(font, pikepdf.Name.Font, pikepdf.Name.Bands)))
            for sheet, frame in attached:
                _place(pdf, page, sources[sheet.data].pages[sheet.page], frame)
        out = io.BytesIO()
        pdf.save(out, deterministic_id=True, object_stream_mode=pikepdf.ObjectStreamMode.generate)
    return out.getvalue()


def _taken_frames(page: Any, parts: Mapping[str, Part]) -> list[tuple[Part, pikepdf.Rectangle]]:
    """Those of `parts` whose elements are on this page. Their anchors are removed, since no link leads to them."""
    found = []
    for key in [key for key in page.anchors if key in parts]:
        left, top, right, bottom = page.anchors.pop(key)
        edges = left, page.height - bottom, right, page.height - top
        found.append((parts[key], pikepdf.Rectangle(*(POINTS * edge for edge in edges))))
    return found


def _flattened(data: bytes) -> pikepdf.Pdf:
    """Stamps and signatures are annotations, which a placed page would lose."""
    source = pikepdf.open(io.BytesIO(data))
    source.flatten_annotations()
    return source


def _place(pdf: pikepdf.Pdf, page: pikepdf.Page, sheet: pikepdf.Page, frame: pikepdf.Rectangle) -> None:
    """`Page.add_overlay` would give the form a random name, and so the file other bytes each time."""
    form = pdf.copy_foreign(sheet.as_form_xobject())
    # WeasyPrint's pages share one dictionary of resources.
    page.obj.Resources = pikepdf.Dictionary(dict(page.obj.Resources.items()))
    page.obj.Resources.XObject = pikepdf.Dictionary(
        dict(page.obj.Resources.get("/XObject", pikepdf.Dictionary()).items())
    )
    name = page.add_resource(form, pikepdf.Name.XObject, pikepdf.Name.Attachment)
    _draw_over(page, page.calc_form_xobject_placement(form, name, frame, allow_shrink=True, allow_expand=True))


def _draw_over(page: pikepdf.Page, operators: bytes) -> None:
    page.contents_add(b"q\n", prepend=True)
    page.contents_add(b"\nQ\n" + operators)
