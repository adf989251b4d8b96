"""Turns the figures into pages of a PDF of their own, which a second core can do while the text is laid out."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from booklet.report.assets import BASE, SVG
from booklet.report.layout import Files

_IMAGE = re.compile(rf'<img src="({BASE}figure-\d+)" alt="">')
_ROOT = re.compile(rb'<svg [^>]*width="([\d.]+pt)" height="([\d.]+pt)"[^>]*>')


@dataclass(frozen=True)
class Plates:
    """`html` and `css` make a page of each figure, at its own size. `pages` says which, by the id of each blank."""

    html: str
    css: str
    pages: Mapping[str, int]
    blanks: Files


def taken_out(html: str, files: Files) -> tuple[str, Plates]:
    """The HTML with a blank of the same size for each figure."""
    addresses = dict.fromkeys(_IMAGE.findall(html))
    roots = {one: root for one in addresses if one in files and (root := _ROOT.search(files[one][0]))}
    numbers, pages = {address: number for number, address in enumerate(roots)}, dict[str, int]()

    def blanked(image: re.Match[str]) -> str:
        if image[1] not in roots:
            return image[0]
        key = f"plate:{len(pages)}"
        pages[key] = numbers[image[1]]
        return f'<img src="{image[1]}-blank" id="{key}" alt="">'

    sizes = (f"@page p{numbers[one]} {{ size: {root[1].decode()} {root[2].decode()} }}" for one, root in roots.items())
    return _IMAGE.sub(blanked, html), Plates(
        "".join(f'<div style="page: p{number}"><img src="{address}"></div>' for address, number in numbers.items()),
        "\n".join(["@page { margin: 0 } body { margin: 0 } img { display: block }", *sizes]),
        pages,
        {f"{address}-blank": (root[0] + b"</svg>", SVG) for address, root in roots.items()},
    )
