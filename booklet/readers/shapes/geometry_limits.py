"""How large a file of geometry may be. Each limit is tested before the work that it bounds."""

import gzip
import io
import zlib
from pathlib import Path

from booklet.errors import Fault, InputError
from booklet.readers.files import MEGABYTE

LARGEST_MODEL = 512 * MEGABYTE  # a mesh or a CAD file, unpacked
LARGEST_TEXT = 16 * MEGABYTE  # offsets or a GHS file, unpacked
MOST_TRIANGLES = 2_000_000
MOST_SECTIONS = 500
MOST_POINTS = 1_000  # on a section


def check_bytes(size: int, largest: int, path: Path) -> None:
    if size > largest:
        cause = f"The file holds more than the limit of {largest // MEGABYTE} MB."
        raise InputError(Fault(str(path), cause, "Export the outer skin alone, or a coarser one."))


def check_count(count: int, most: int, things: str, where: Path | str) -> None:
    if count > most:
        cause = f"There are {count:,} {things}, and the limit is {most:,}."
        raise InputError(Fault(str(where), cause, "Export the outer skin alone, or a coarser one."))


def check_triangles(count: int, path: Path) -> None:
    check_count(count, MOST_TRIANGLES, "triangles", path)


def unpacked(data: bytes, largest: int, path: Path) -> bytes:
    try:
        # Measured first and thrown away, so that a refusal costs no memory.
        size = gzip.GzipFile(fileobj=io.BytesIO(data)).seek(largest + 1)
        check_bytes(size, largest, path)
        return gzip.decompress(data)
    except (OSError, EOFError, zlib.error):
        raise InputError(Fault(str(path), "This is not a whole gzip file.", "Pack it again.")) from None
