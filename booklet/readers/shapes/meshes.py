"""STL, OBJ and PLY files."""

import io
import re
import warnings
from pathlib import Path

import numpy as np

from booklet.errors import Fault, InputError
from booklet.geometry.mesh import Mesh
from booklet.readers.files import decode
from booklet.readers.shapes import geometry_limits
from booklet.readers.shapes.placing import METRES, Surface, placed
from booklet.readers.tabular.notation import GREATEST
from booklet.ship.shapes import Source


def file_type(path: Path) -> str:
    return path.name.lower().removesuffix(".gz").rpartition(".")[2]


def read_mesh(data: bytes, path: Path, spec: Source) -> Surface:
    kind = file_type(path)
    is_binary = _is_binary_stl(data) if kind == "stl" else kind == "ply" and b"format binary" in data[:1000]
    if not is_binary:
        data = decode(data, path, numbers_only=True).encode("ascii", "replace")
    declared = _declared_faces(data, kind, is_binary)
    geometry_limits.check_triangles(declared, path)
    mesh = _loaded(data, kind)
    if mesh is None or (kind == "ply" and len(mesh.faces) < declared):
        cause = f"This is not a whole {kind.upper()} file with triangles in it."
        raise InputError(Fault(str(path), cause, "Export it again."))
    geometry_limits.check_triangles(len(mesh.faces), path)
    return Surface(Mesh(placed(mesh.vertices, spec), mesh.faces), METRES[spec.units])


def _is_binary_stl(data: bytes) -> bool:
    return len(data) == 84 + 50 * int.from_bytes(data[80:84], "little")


def _declared_faces(data: bytes, kind: str, is_binary: bool) -> int:
    """Counted without parsing, so that a mesh past the limit is refused at once."""
    if kind == "ply":
        stated = re.search(rb"element\s+face\s+(\d{1,18})", data[:100_000])
        return int(stated[1]) if stated else 0
    if kind == "obj":
        return data.count(b"\nf ")
    return (len(data) - 84) // 50 if is_binary else data.count(b"endfacet") + data.count(b"ENDFACET")


def _loaded(data: bytes, kind: str) -> Mesh | None:
    import trimesh  # slow to import, and offsets do without it

    try:
        with warnings.catch_warnings(action="ignore"):
            loaded = trimesh.load_mesh(io.BytesIO(data), file_type=kind, process=False, skip_materials=True)
            vertices, faces = np.array(loaded.vertices, dtype=np.float64), np.array(loaded.faces, dtype=np.int64)
    except Exception:  # noqa: BLE001 - its parsers raise whatever a damaged file leads them into
        return None
    if not len(faces) or vertices.shape[1:] != (3,) or faces.shape[1:] != (3,):
        return None
    is_whole = (abs(vertices) < GREATEST).all() and faces.min() >= 0 and faces.max() < len(vertices)
    return Mesh(vertices, faces) if is_whole else None
