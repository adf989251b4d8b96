"""Turns a mesh as exported into one closed, outward-facing solid, and says what that took."""

from dataclasses import dataclass

import numpy as np

from booklet.geometry import booleans, holes, welding
from booklet.geometry.cache import cached
from booklet.geometry.mesh import GeometryError, Ints, Mesh, extent

HAIRLINE = 5e-5  # of the mesh's greatest extent: 5 mm on 100 m
REMEDY = "Close it in the modelling program and export it again; only hairline cracks and an open deck are mended."


@dataclass(frozen=True)
class Repaired:
    mesh: Mesh
    mends: tuple[str, ...]


def repair(mesh: Mesh, *, cap_above: float, mirror_closed_half: bool = True, mirror: bool = True) -> Repaired:
    """Holes that open upward and lie wholly above z = `cap_above` are capped; any other real hole is refused."""
    return Repaired(*_mended(mesh, cap_above, mirror_closed_half, mirror))


@cached
def _mended(mesh: Mesh, cap_above: float, mirror_closed_half: bool, mirror: bool) -> tuple[Mesh, tuple[str, ...]]:
    mends: list[str] = []
    mesh = _nonempty(welding.weld_identical(mesh))
    hairline = HAIRLINE * float(np.ptp(mesh.bounds, axis=0).max())

    single = welding.without_doubled_faces(mesh)
    if len(single.faces) < len(mesh.faces):
        mends.append(f"Removed {_count(len(mesh.faces) - len(single.faces), 'doubled triangle')}.")
    mesh = _mirror_half(single, hairline, mirror_closed_half, mends) if mirror else single
    mesh = _join_seams(mesh, hairline, mends)
    as_given = mesh.faces
    mesh = _close_holes(_agree_normals(mesh), hairline, cap_above, mends)
    shells = _joined_faces(mesh, mesh.edge_uses > 0)
    volumes = np.bincount(shells, mesh.signed_volumes)
    mesh = _turned(mesh, volumes[shells] < 0)
    if turned := int((mesh.faces[: len(as_given)] != as_given).any(axis=1).sum()):
        mends.append(f"Turned the normals of {_count(turned, 'triangle')} outward.")

    bodies = [mesh.with_faces(mesh.faces[shells == i]).compacted() for i in np.flatnonzero(abs(volumes) > hairline**3)]
    if not bodies:
        raise GeometryError("The surface encloses no volume.", REMEDY)
    for body in bodies:
        _check_inside(body, hairline)
    if len(bodies) > 1:
        mends.append(f"United {len(bodies)} separate closed shells, so that overlaps count once.")
    return booleans.union(bodies), tuple(mends)


def _nonempty(mesh: Mesh) -> Mesh:
    if not len(mesh.faces):
        raise GeometryError("The surface encloses no volume.", REMEDY)
    return mesh


def _mirror_half(mesh: Mesh, hairline: float, closed_too: bool, mends: list[str]) -> Mesh:
    """A half lies on one side of y = 0 and touches it."""
    near, far = sorted(abs(mesh.bounds[:, 1]))
    if near > hairline or far <= hairline or not (closed_too or (mesh.edge_uses == 1).any()):
        return mesh
    vertices = mesh.vertices.copy()
    vertices[abs(vertices[:, 1]) <= hairline, 1] = 0.0
    mends.append("Mirrored the half about the centreline.")
    return welding.with_mirror_image(Mesh(vertices, mesh.faces))


def _join_seams(mesh: Mesh, hairline: float, mends: list[str]) -> Mesh:
    trimmed = _nonempty(welding.without_flaps(mesh))
    if len(trimmed.faces) < len(mesh.faces):
        mends.append(f"Removed {_count(len(mesh.faces) - len(trimmed.faces), 'stray triangle')} hanging from an edge.")
    mesh = trimmed
    open_before = int((mesh.edge_uses == 1).sum())
    # Narrowest first, so that fine detail near a crack is not swallowed with it.
    for tolerance in (hairline / 100, hairline / 10, hairline):
        if (mesh.edge_uses == 1).any():
            mesh = _nonempty(welding.weld_open_vertices(mesh, tolerance))
            mesh = welding.without_doubled_faces(welding.split_at_t_joints(mesh, tolerance))
    if (joined := open_before - int((mesh.edge_uses == 1).sum())) > 0:
        mends.append(f"Joined {_count(joined, 'open edge')} across cracks narrower than {1000 * hairline:.1f} mm.")
    return mesh


def _agree_normals(mesh: Mesh) -> Mesh:
    """Turn faces to agree with their neighbours, each patch keeping the side that most of it faces."""
    count = len(mesh.faces)
    shared = np.flatnonzero(mesh.edge_uses == 2)
    one, other = shared[np.argsort(mesh.edge_ids[shared], kind="stable")].reshape(-1, 2).T
    clash = mesh.edges[one, 0] == mesh.edges[other, 0]
    # Item f is face f as given and item f + count is the same face turned over.
    links = np.column_stack([one // 3, other // 3 + count * clash])
    label = welding.groups(2 * count, np.vstack([links, (links + count) % (2 * count)]))
    kept, turned = label[:count], label[count:]
    votes = np.bincount(kept, minlength=label.max() + 1)
    return _turned(mesh, (votes[kept] < votes[turned]) | ((votes[kept] == votes[turned]) & (kept > turned)))


def _close_holes(mesh: Mesh, hairline: float, cap_above: float, mends: list[str]) -> Mesh:
    patches, refused, cracks = [mesh.faces], [], 0
    for rim in holes.rims(mesh):
        points = mesh.vertices[rim]
        if (faces := holes.close_crack(mesh.vertices, rim, 2 * hairline)) is not None:
            cracks += 1
        elif points[:, 2].min() > cap_above and (faces := holes.close_top(mesh.vertices, rim)) is not None:
            mends.append(f"Capped the open deck at {extent(points)}.")
        else:
            refused.append(points)
            continue
        patches.append(faces)
    if refused:
        refused.sort(key=lambda points: -np.linalg.norm(np.ptp(points, axis=0)))
        places = "; ".join(map(extent, refused[:3]))
        lead = "a hole at" if len(refused) == 1 else f"{len(refused)} holes, the largest at"
        edges = np.vstack([np.stack([points, np.roll(points, -1, axis=0)], axis=1) for points in refused])
        raise GeometryError(f"The surface cannot be closed: it has {lead} {places}.", REMEDY, edges)
    if cracks:
        mends.append(f"Filled {_count(cracks, 'crack')} narrower than {2000 * hairline:.1f} mm.")
    mesh = mesh.with_faces(np.vstack(patches))
    if len(unpaired := mesh.unpaired_edges()):
        raise GeometryError(
            f"The surface cannot be closed: {_count(len(unpaired), 'edge')} at "
            f"{extent(mesh.vertices[unpaired.ravel()])} join an odd number of faces.",
            "Remove inner walls and overlapping patches, and export the outer skin alone.",
            mesh.vertices[unpaired],
        )
    return mesh


def _check_inside(shell: Mesh, hairline: float) -> None:
    """Parts that share edges pass for one shell, though one may be inside out, or lie within another."""
    if (shell.edge_uses == 2).all():
        return
    patches, areas = _joined_faces(shell, shell.edge_uses == 2), np.linalg.norm(shell.normals, axis=1)
    for patch in np.flatnonzero(np.bincount(patches, areas) > 1e-4 * areas.sum()):
        face = int(np.argmax(areas * (patches == patch)))
        behind = shell.triangles[face].mean(axis=0) - hairline / 100 * shell.normals[face] / areas[face]
        if round(shell.winding(behind)) != 1:
            raise GeometryError(
                f"The part at {extent(shell.triangles[patches == patch].reshape(-1, 3))} shares edges with another, "
                "and is inside out or lies within it.",
                "Unite the parts in the modelling program, and export the outer skin alone.",
                shell.vertices[shell.edges[np.repeat(patches == patch, 3) & (shell.edge_uses > 2)]],
            )


def _joined_faces(mesh: Mesh, joins: np.typing.NDArray[np.bool_]) -> Ints:
    """A label for each face, shared by faces that are joined along those rows of `mesh.edges`."""
    count = len(mesh.faces)
    links = np.column_stack([np.arange(3 * count) // 3, count + mesh.edge_ids])[joins]
    return welding.groups(count + int(mesh.edge_ids.max()) + 1, links)[:count]


def _turned(mesh: Mesh, which: np.typing.NDArray[np.bool_]) -> Mesh:
    return mesh.with_faces(np.where(which[:, None], mesh.faces[:, ::-1], mesh.faces))


def _count(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"
