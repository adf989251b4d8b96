"""Lays HTML out with WeasyPrint. It also runs as a script, and so imports nothing else of the program."""

import pickle
import subprocess
import sys
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from weasyprint import CSS, HTML
from weasyprint.text.fonts import FontConfiguration
from weasyprint.urls import URLFetcher, URLFetcherResponse

Files = Mapping[str, tuple[bytes, str]]  # by address: the data, and its media type


class _OwnFiles(URLFetcher):  # type: ignore[misc]
    """The default fetcher would embed any local file or address that a template named."""

    def __init__(self, files: Files) -> None:
        super().__init__()
        self._files = files

    def fetch(self, url: str, headers: Any = None) -> Any:
        if url not in self._files:
            raise ValueError(f"{url} is not a part of the booklet")
        data, media_type = self._files[url]
        return URLFetcherResponse(url, data, {"Content-Type": media_type})


def laid_out(html: str, css: str, base: str, files: Files) -> Any:
    """A `weasyprint.Document`."""
    fetcher, fonts = _OwnFiles(files), FontConfiguration()
    style = CSS(string=css, base_url=base, url_fetcher=fetcher, font_config=fonts)
    return HTML(string=html, base_url=base, url_fetcher=fetcher).render(stylesheets=[style], font_config=fonts)


def written(html: str, css: str, base: str, files: Files) -> bytes:
    return bytes(laid_out(html, css, base, files).write_pdf())


def written_aside(html: str, css: str, base: str, files: Files) -> bytes | None:
    """The same, by another process. None where that fails, as it must where Python is embedded in another program."""
    with suppress(OSError):
        # -P keeps the script's folder off the path for imports.
        command = [sys.executable or "", "-P", __file__]
        done = subprocess.run(command, input=pickle.dumps((html, css, base, dict(files))), capture_output=True)
        if not done.returncode and done.stdout.startswith(b"%PDF"):
            return done.stdout
    return None


if __name__ == "__main__":
    sys.stdout.buffer.write(written(*pickle.load(sys.stdin.buffer)))
