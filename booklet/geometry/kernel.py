"""The compiled kernel: what lies below a plane in a closed triangle mesh.

A plane is (heel, trim, height), angles in radians: the points p with up(heel, trim) · p = height.
Tetrahedra are taken to an apex on the plane, so the cut needs no cap. A wholly immersed node of the
tree then adds in one step from its 16 sums, and only triangles that cross the plane are clipped.
Every sum is linear in the triangles, so a closed part whose triangles have a factor counts by that factor.

All of it is in one file so that no function is left compiled with an old copy of another.
"""

import math

import numpy as np
from numpy.typing import NDArray

from booklet.geometry.compiling import compiled, inlined
from booklet.geometry.mesh import Floats, Point

# Each leaf's triangles, as nine coordinates and a factor in LANES each; then each node's box (centre, half size)
# and its sums, heap-ordered from 1.
Tree = tuple[Floats, Floats, Floats]
Nodes = NDArray[np.uint32]
Axes = tuple[Point, Point, Point]

# Columns of a result. A result that did not converge is NaN throughout.
HEEL, TRIM, HEIGHT, VOLUME, BX, BY, BZ, AREA, FX, FY, FZ, INERTIA_T, INERTIA_L = range(13)
COLUMNS = 13

LANES = 8  # triangles in a leaf
# Where the lanes of each total begin. From the apex, u is ahead, v to port and w up.
_VOLUME, _MU, _MV, _MW, _AREA, _U, _V, _UU, _VV = range(0, 9 * LANES, LANES)

ON_PLANE = 1e-10  # m. A vertex this near counts as above, so a cut along a flat face is the limit from below.
VOLUME_TOLERANCE = 1e-9  # relative
LEVER_TOLERANCE = 1e-6  # m
GREATEST_TRIM = math.radians(45)
SLAB = 0.002  # m. One sorting of the nodes serves every plane that stays this near the first.
SHORT_STEP = math.radians(2.5)


@inlined
def _dot(a: Point, b: Point) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


@inlined
def _along(a: Point, t: float, b: Point) -> Point:
    return a[0] + t * b[0], a[1] + t * b[1], a[2] + t * b[2]


@compiled
def _point(row: Floats, first: int) -> Point:
    return row[first], row[first + 1], row[first + 2]


@inlined
def _at(table: Floats, row: int, first: int) -> Point:
    return table[row, first], table[row, first + 1], table[row, first + 2]


@compiled
def _axes(heel: float, trim: float) -> Axes:
    """Level ahead, level to port, and up, in the solid's own axes."""
    sh, ch, st, ct = math.sin(heel), math.cos(heel), math.sin(trim), math.cos(trim)
    return (ct, -st * sh, -st * ch), (0.0, ch, -sh), (st, ct * sh, ct * ch)


@compiled
def _box_heights(boxes: Floats, node: int, up: Point) -> tuple[float, float]:
    middle = _dot(_at(boxes, node, 0), up)
    reach = _dot(_at(boxes, node, 3), (abs(up[0]), abs(up[1]), abs(up[2]))) + 10 * ON_PLANE
    return middle - reach, middle + reach


@compiled
def _sort_nodes(tree: Tree, up: Point, height: float) -> tuple[Nodes, Floats]:
    """The leaves that come within SLAB of the plane, and the sums of all else that lies below it."""
    _, boxes, sums = tree
    leaves = len(boxes) // 2
    crossed, below = np.empty(2 * leaves + 1, np.uint32), np.empty(leaves + 1, np.uint32)
    crossed[0] = 1
    head, tail, count = 0, 1, 0
    while head < tail and crossed[head] < leaves:
        for child in range(2):
            node = 2 * int(crossed[head]) + child
            low, high = _box_heights(boxes, node, up)
            # Written to both lists and counted in one, since a branch here could not be predicted.
            crossed[tail] = below[count] = node
            tail += (low < height + SLAB) & (high >= height - SLAB)
            count += high < height - SLAB
        head += 1
    wet = np.zeros(16)
    for node in below[:count]:
        for column in range(16):
            wet[column] += sums[node, column]
    return crossed[head:tail], wet


@inlined
def _corner(leaves: Floats, leaf: int, at: int, axes: Axes, apex: Point) -> Point:
    """As (u, v, w). `apex` is already along the axes."""
    (ahead, port, up), x, y, z = axes, leaves[leaf, at], leaves[leaf, at + LANES], leaves[leaf, at + 2 * LANES]
    u, v = x * ahead[0] - apex[0] + y * ahead[1] + z * ahead[2], y * port[1] - apex[1] + z * port[2]
    w = x * up[0] - apex[2] + y * up[1] + z * up[2]
    return u, v, 0.0 if abs(w) < ON_PLANE else w


@inlined
def _either(first: bool, second: bool, a: Point, b: Point, c: Point) -> Point:
    """`a` if `first`, else `b` if `second`, else `c`."""
    return (
        a[0] if first else b[0] if second else c[0],
        a[1] if first else b[1] if second else c[1],
        a[2] if first else b[2] if second else c[2],
    )


@inlined
def _clip(leaves: Floats, leaf: int, axes: Axes, apex: Point, totals: Floats) -> None:
    """Adds a leaf's triangles to `totals`. This loop is where the program's time goes.

    Each triangle takes the same steps and adds to a lane of its own, so the processor does several at once, and
    gives the same sums however many that is. The lanes are counted at run time, or the compiler would unroll them.
    """
    for i in range(leaves.shape[1] // 10):
        a = _corner(leaves, leaf, i, axes, apex)
        b = _corner(leaves, leaf, i + 3 * LANES, axes, apex)
        c = _corner(leaves, leaf, i + 6 * LANES, axes, apex)
        wet_a, wet_b, wet_c = a[2] < 0, b[2] < 0, c[2] < 0
        crosses, mostly_wet = (wet_a != wet_b) | (wet_b != wet_c), (wet_a & (wet_b | wet_c)) | (wet_b & wet_c)
        factor, corners = leaves[leaf, 9 * LANES + i], _along(_along(a, 1.0, b), 1.0, c)
        whole = factor * _dot(a, (b[1] * c[2] - b[2] * c[1], b[2] * c[0] - b[0] * c[2], b[0] * c[1] - b[1] * c[0]))
        body = whole if mostly_wet else 0.0

        # Make `a` the vertex that is alone on its side; its tip is added, or taken off the whole.
        lone_b, lone_c = wet_a == wet_c, wet_a == wet_b
        a, b, c = _either(lone_b, lone_c, b, c, a), _either(lone_b, lone_c, c, a, b), _either(lone_b, lone_c, a, b, c)
        sign = (-1.0 if mostly_wet else 1.0) if crosses else 0.0
        tb, tc = a[2] / (a[2] - b[2] if crosses else 1.0), a[2] / (a[2] - c[2] if crosses else 1.0)
        u0, v0 = a[0] + tc * (c[0] - a[0]), a[1] + tc * (c[1] - a[1])
        u1, v1 = a[0] + tb * (b[0] - a[0]), a[1] + tb * (b[1] - a[1])
        u, v, tip = u0 + u1, v0 + v1, sign * tb * tc * whole
        totals[_VOLUME + i] += body + tip
        totals[_MU + i] += body * corners[0] + tip * (a[0] + u)
        totals[_MV + i] += body * corners[1] + tip * (a[1] + v)
        totals[_MW + i] += body * corners[2] + tip * a[2]

        # Green's theorem along the cut's edge, which is closed.
        cross = factor * sign * (u0 * v1 - u1 * v0)
        totals[_AREA + i] += cross
        totals[_U + i] += cross * u
        totals[_V + i] += cross * v
        totals[_UU + i] += cross * (u * u - u0 * u1)
        totals[_VV + i] += cross * (v * v - v0 * v1)


@compiled
def _sum(totals: Floats, first: int) -> float:
    total = 0.0
    for lane in range(LANES):
        total += totals[first + lane]
    return total


@compiled
def length(tree: Tree, trim: float, height: float) -> float:
    """Of an upright cut, from its aftmost point to its foremost."""
    leaves, axes = tree[0], _axes(0.0, trim)
    aft, forward, origin = math.inf, -math.inf, (0.0, 0.0, height)
    for node in _sort_nodes(tree, axes[2], height)[0]:
        low, high = _box_heights(tree[1], node, axes[0])
        for lane in range(LANES if low < aft or high > forward else 0):
            a = _corner(leaves, node - len(leaves), lane + 6 * LANES, axes, origin)
            for corner in range(3):
                b = _corner(leaves, node - len(leaves), lane + 3 * corner * LANES, axes, origin)
                if (a[2] < 0) != (b[2] < 0):
                    u = a[0] + (b[0] - a[0]) * a[2] / (a[2] - b[2])
                    aft, forward = min(aft, u), max(forward, u)
                a = b
    return max(0.0, forward - aft)


@compiled
def cut(tree: Tree, heel: float, trim: float, height: float, out: Floats) -> None:
    crossed, wet = _sort_nodes(tree, _axes(heel, trim)[2], height)
    _cut_sorted(tree, crossed, wet, heel, trim, height, out)


@compiled
def _cut_sorted(tree: Tree, crossed: Nodes, wet: Floats, heel: float, trim: float, height: float, out: Floats) -> None:
    leaves, boxes, _ = tree
    axes = ahead, port, up = _axes(heel, trim)
    apex = _along(_at(boxes, 1, 0), height - _dot(_at(boxes, 1, 0), up), up)
    totals = np.zeros(_VV + LANES)
    origin = _dot(apex, ahead), _dot(apex, port), height
    for node in crossed:
        _clip(leaves, node - len(leaves), axes, origin, totals)

    # 6 V, and 24 times its moment about the apex
    share = wet[0] - _dot(_point(wet, 1), apex)
    turned = _dot(_point(wet, 7), apex), _dot(_point(wet, 10), apex), _dot(_point(wet, 13), apex)
    volume, moment = share + _sum(totals, _VOLUME), _along(_along(_point(wet, 4), -1.0, turned), -3 * share, apex)
    moment = _along(_along(_along(moment, _sum(totals, _MU), ahead), _sum(totals, _MV), port), _sum(totals, _MW), up)
    area = _sum(totals, _AREA) / 2
    u, v = (_sum(totals, _U) / (6 * area), _sum(totals, _V) / (6 * area)) if area > 1e-12 else (0.0, 0.0)
    out[HEEL], out[TRIM], out[HEIGHT], out[VOLUME], out[AREA] = heel, trim, height, volume / 6, area
    out[BX], out[BY], out[BZ] = _along(apex, 0.25 / volume, moment) if volume > 0 else apex
    out[FX], out[FY], out[FZ] = _along(_along(apex, u, ahead), v, port)
    out[INERTIA_T], out[INERTIA_L] = _sum(totals, _VV) / 12 - area * v * v, _sum(totals, _UU) / 12 - area * u * u


@compiled
def fill(tree: Tree, volume: float, heel: float, trim: float, near: Point, out: Floats) -> bool:
    """The plane at this heel and trim with `volume` below it. Newton from `near`, inside a bracket."""
    up = _axes(heel, trim)[2]
    low, high = _box_heights(tree[1], 1, up)
    height = _dot(near, up)
    for attempt in range(120):
        if not low < height < high or attempt > 20:
            height = (low + high) / 2
        cut(tree, heel, trim, height, out)
        excess = out[VOLUME] - volume
        if abs(excess) <= VOLUME_TOLERANCE * volume + 2 * ON_PLANE * out[AREA]:
            return True
        low, high = (low, height) if excess > 0 else (height, high)
        height -= excess / out[AREA]
    out[:] = math.nan
    return False


@compiled
def _trimming(out: Floats, gravity: Point) -> tuple[float, float]:
    """The lever that lifts the bow, and the longitudinal metacentric height that resists it."""
    ahead, _, up = _axes(out[HEEL], out[TRIM])
    arm = _along(_point(out, BX), -1.0, gravity)
    return _dot(arm, ahead), out[INERTIA_L] / out[VOLUME] + _dot(arm, up)


@compiled
def _settle_by_newton(
    tree: Tree, volume: float, gravity: Point, heel: float, trim: float, near: Point, out: Floats
) -> bool:
    sorted_up = _axes(heel, trim)[2]
    sorted_height = _dot(near, sorted_up)
    crossed, wet = _sort_nodes(tree, sorted_up, sorted_height)
    for _attempt in range(10):
        ahead, _, up = _axes(heel, trim)
        height = _dot(near, up)
        low, high = _box_heights(tree[1], 1, _along(up, -1.0, sorted_up))
        if not high - SLAB < height - sorted_height < low + SLAB:
            sorted_up, sorted_height = up, height
            crossed, wet = _sort_nodes(tree, up, height)
        _cut_sorted(tree, crossed, wet, heel, trim, height, out)
        lever, stiffness = _trimming(out, gravity)
        lack = volume - out[VOLUME]
        if not (out[AREA] > 0 and stiffness > 0):
            return False
        if abs(lack) <= 100 * VOLUME_TOLERANCE * volume and abs(lever) <= 100 * LEVER_TOLERANCE:
            return True
        # Sinking adds a layer at the centre of flotation; trimming about that centre adds no volume.
        lever += lack / volume * _dot(_along(_point(out, FX), -1.0, _point(out, BX)), ahead)
        near = _along(_point(out, FX), lack / out[AREA], up)
        step = lever / stiffness
        trim += step
        if abs(step) > 0.1 or abs(trim) > GREATEST_TRIM:
            return False
    return False


@compiled
def _settle_by_bracket(
    tree: Tree, volume: float, gravity: Point, heel: float, trim: float, near: Point, out: Floats
) -> bool:
    """Trim the way the lever turns until it changes sign, then bisect: the first stable trim on that way."""
    low, high = -math.inf, math.inf
    for _attempt in range(200):
        if abs(trim) > GREATEST_TRIM or not fill(tree, volume, heel, trim, near, out):
            break
        lever, stiffness = _trimming(out, gravity)
        if abs(lever) <= LEVER_TOLERANCE and stiffness > 0:
            return True
        near = _point(out, FX)
        low, high = (trim, high) if lever > 0 else (low, trim)
        trim = (low + high) / 2 if math.isfinite(high - low) else trim + (0.01 if lever > 0 else -0.01)
    out[:] = math.nan
    return False


@compiled
def _foreseen(out: Floats, i: int, heel: float, trim: float, near: Point) -> tuple[float, Point]:
    """The trim, and a point of the plane. After four short, even steps a cubic through them saves a cut in three."""
    step = heel - out[i - 1, HEEL] if i >= 4 else math.inf
    if not (abs(step) < SHORT_STEP and abs(heel - out[i - 4, HEEL] - 4 * step) < 1e-9):
        return trim, near
    turned = 4 * (out[i - 1, TRIM] + out[i - 3, TRIM]) - 6 * out[i - 2, TRIM] - out[i - 4, TRIM]
    height = 4 * (out[i - 1, HEIGHT] + out[i - 3, HEIGHT]) - 6 * out[i - 2, HEIGHT] - out[i - 4, HEIGHT]
    up = _axes(heel, turned)[2]
    rise = height - _dot(near, up)
    # A cubic that strays, as past a knuckle, could lead to another equilibrium than the ship's own.
    return (turned, _along(near, rise, up)) if abs(turned - trim) < 0.01 and abs(rise) < 0.05 else (trim, near)


@compiled
def settle_at_heels(tree: Tree, volume: float, gravity: Point, heels: Floats) -> Floats:
    """Equilibrium in sinkage and trim at each heel, each starting from those before."""
    out = np.empty((len(heels), COLUMNS))
    near, trim = _at(tree[1], 1, 0), 0.0
    for i, heel in enumerate(heels):
        row = out[i]
        start = _foreseen(out, i, heel, trim, near)
        found = i > 0 and _settle_by_newton(tree, volume, gravity, heel, start[0], start[1], row)
        if not found and fill(tree, volume, heel, trim, near, row):
            near = _point(row, FX)
            found = _settle_by_newton(tree, volume, gravity, heel, trim, near, row) or _settle_by_bracket(
                tree, volume, gravity, heel, trim, near, row
            )
        if found:
            near, trim = _point(row, FX), row[TRIM]
    return out


@compiled
def fill_at_heels(tree: Tree, volume: float, heels: Floats) -> Floats:
    """The surface of `volume` of liquid at each heel, at level trim."""
    out = np.empty((len(heels), COLUMNS))
    near = _at(tree[1], 1, 0)
    for i, heel in enumerate(heels):
        if fill(tree, volume, heel, 0.0, near, out[i]):
            near = _point(out[i], FX)
    return out
