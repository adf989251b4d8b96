"""Keeps large meshes that were slow to make, from one run to the next.

An entry is named by a digest of all that it came from: the arguments, this package's source, the libraries and the
processor. So none can be stale. A result always comes back through the stored form, whether it was found or not.
"""

import hashlib
import io
import os
import sys
import uuid
import zlib
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import fields, is_dataclass
from functools import wraps
from pathlib import Path
from typing import Any, ParamSpec, TypeVar

import llvmlite.binding
import manifold3d
import numba
import numpy as np
import platformdirs
import scipy
import shapely

from booklet.geometry.mesh import Mesh

SETTING = "BOOKLET_CACHE"  # a folder, or "off"
MOST_BYTES, MOST_ENTRIES = 500_000_000, 1000
FEW_FACES = 2000  # fewer are quicker to work on than to look up
_SUFFIX = ".booklet-mesh"

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")


def _program() -> bytes | None:
    """None where the source cannot be read. Taken on import, since files can change under a running program."""
    try:
        sources = [path.read_bytes() for path in sorted(Path(__file__).parent.glob("*.py"))]
        files = {one: Path(one.__file__ or "").stat() for one in (np, scipy, shapely, numba, manifold3d)}
    except OSError:
        return None
    # manifold3d names no version, and some installers give every file the same date.
    libraries = [(getattr(one, "__version__", ""), file.st_mtime_ns, file.st_size) for one, file in files.items()]
    machine = sys.version, shapely.geos_version, llvmlite.binding.get_host_cpu_name()
    return hashlib.sha256(repr((sources, libraries, machine)).encode()).digest() if sources else None


_PROGRAM = _program()


def cached(function: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
    """For a pure function of this package that gives a mesh, an array, text or None, or tuples of those."""

    @wraps(function)
    def through_cache(*arguments: Arguments.args, **keywords: Arguments.kwargs) -> Any:
        parts = list(_parts((function.__module__, function.__qualname__, arguments, sorted(keywords.items()))))
        faces = [len(part.faces) for part in parts if isinstance(part, Mesh)]
        if faces and sum(faces) < FEW_FACES:
            return function(*arguments, **keywords)
        path = _path(parts)
        if (data := _found(path) if path else None) is None:
            packed = io.BytesIO()
            _pack(function(*arguments, **keywords), packed)
            data = packed.getvalue()
            if path:
                _store(path, data)
        return _unpacked(io.BytesIO(data))

    return through_cache


def _parts(value: object) -> Iterator[Mesh | bytes]:
    """A kind of value that is not known here is refused, so that nothing can be left out of a name."""
    if isinstance(value, Mesh):
        yield value
    elif isinstance(value, np.ndarray) and not value.dtype.hasobject:
        yield from _parts(("array", value.dtype.str, value.shape))
        yield value.tobytes()
    elif isinstance(value, tuple | list | frozenset):
        yield b"("
        for item in sorted(value) if isinstance(value, frozenset) else value:
            yield from _parts(item)
        yield b")"
    elif is_dataclass(value):
        yield from _parts((type(value).__name__, *(getattr(value, field.name) for field in fields(value))))
    elif value is None or isinstance(value, str | int | float | np.number):
        yield f"{value!r},".encode()
    else:
        raise TypeError(f"{type(value).__name__} cannot name an entry")


def _folder() -> Path | None:
    setting = os.environ.get(SETTING, "").strip()
    if setting.lower() == "off":
        return None
    try:
        return Path(setting or platformdirs.user_cache_dir("stability-booklet", appauthor=False)).expanduser()
    except RuntimeError:  # the user has no home folder
        return None


def _path(parts: list[Mesh | bytes]) -> Path | None:
    if _PROGRAM is None or (folder := _folder()) is None:
        return None
    digest = hashlib.sha256(_PROGRAM)
    for part in parts:
        digest.update(part.digest if isinstance(part, Mesh) else part)
    return folder / (digest.hexdigest() + _SUFFIX)


def _pack(value: Any, out: io.BytesIO) -> None:
    """Not by pickle, which would run whatever a file in the folder told it to."""
    if isinstance(value, Mesh | tuple):
        out.write(b"M" if isinstance(value, Mesh) else b"(")
        for item in (value.vertices, value.faces) if isinstance(value, Mesh) else value:
            _pack(item, out)
        out.write(b")")
    elif value is None:
        out.write(b"N")
    else:
        out.write(b"T" if isinstance(value, str) else b"A")
        np.save(out, np.asarray(value, order="C"), allow_pickle=False)


def _unpacked(data: io.BytesIO, kind: bytes = b"") -> Any:
    kind = kind or data.read(1)
    if kind in (b"M", b"("):
        items = [_unpacked(data, inner) for inner in iter(lambda: data.read(1), b")")]
        return Mesh(*items) if kind == b"M" else tuple(items)
    if kind == b"N":
        return None
    array = np.load(data, allow_pickle=False)
    return str(array) if kind == b"T" else array


def _checksum(path: Path, data: bytes) -> bytes:
    return zlib.crc32(data, zlib.crc32(path.name.encode())).to_bytes(4)


def _found(path: Path) -> bytes | None:
    """An entry that is cut short, damaged or renamed is as good as none."""
    with suppress(OSError), path.open("rb") as file:
        checksum, data = file.read(4), file.read()
        if checksum == _checksum(path, data):
            with suppress(OSError):
                os.utime(path)
            return data
    return None


def _store(path: Path, data: bytes) -> None:
    """A folder that is full or cannot be written costs only time."""
    if len(data) > MOST_BYTES // 2:
        return
    partial = path.with_stem(uuid.uuid4().hex)
    with suppress(OSError):
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        try:
            partial.write_bytes(_checksum(path, data) + data)
            partial.replace(path)
        finally:
            partial.unlink(missing_ok=True)
        _prune(path.parent)


def _prune(folder: Path) -> None:
    """Those that were used longest ago go first. No file but our own is touched."""
    entries = [(one.stat(), one.name) for one in os.scandir(folder) if one.name.endswith(_SUFFIX)]
    held = 0
    for count, (facts, name) in enumerate(sorted(entries, key=lambda entry: -entry[0].st_mtime_ns)):
        held += facts.st_size
        if held > MOST_BYTES or count >= MOST_ENTRIES:
            (folder / name).unlink(missing_ok=True)
