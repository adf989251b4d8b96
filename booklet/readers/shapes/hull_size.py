"""Holds a hull's size and position against `dimensions`, to catch a wrong unit, scale, axis or origin."""

import numpy as np

from booklet.geometry.mesh import Mesh
from booklet.readers.shapes.placing import METRES
from booklet.ship.hull import HullSpec
from booklet.ship.particulars import Dimensions


def check_size(mesh: Mesh, unit: float, spec: HullSpec, dimensions: Dimensions) -> None:
    """`unit` is the file's unit as it was read, in metres."""
    (aft, starboard, bottom), (forward, port, top) = mesh.bounds
    lpp, breadth, depth = dimensions.lpp, dimensions.breadth, dimensions.depth
    corners = mesh.triangles.reshape(-1, 3)
    is_half = min(abs(port), abs(starboard)) < 0.01 * breadth
    widest = 2 * max(abs(port), abs(starboard)) if is_half else port - starboard
    # Flare and sponsons may be wider than the moulded breadth; the lower hull may not.
    lower = 2 * np.abs(corners[corners[:, 2] < depth / 2, 1]).max(initial=0.0)
    breadth_fits = widest >= 0.97 * breadth and lower <= 1.03 * breadth
    # A grid takes its length from `stations`, so only its breadth tells the unit of the file.
    own_unit = _fitting(widest / unit, breadth) if spec.stations else None

    if own_unit and METRES[own_unit] != unit and not breadth_fits:
        cause = f"The hull is {widest:,.2f} m broad, but the breadth is {breadth:g} m."
        remedy = f"Its half breadths would fit with `units: {own_unit}`. {_spacings(own_unit)}"
    elif not 0.9 * lpp <= forward - aft <= 1.3 * lpp:
        cause = f"The hull is {forward - aft:,.2f} m long, but lpp is {lpp:g} m."
        remedy = f"Its breadth fits. {_spacings(own_unit)}" if own_unit else _scale((forward - aft) / unit, spec, lpp)
    elif not (-0.2 * lpp <= aft <= 0.08 * lpp and 0.95 * lpp <= forward <= 1.15 * lpp):
        cause = f"The hull runs from x = {aft:.2f} to {forward:.2f} m, but the perpendiculars are at 0 and {lpp:g} m."
        remedy = "Set `origin` to the aft perpendicular, or `axes: {x: aft}`, or correct `dimensions`."
    elif not (-0.5 * depth <= bottom <= 0.03 * depth and top >= 0.97 * depth):
        cause = (
            f"The hull runs from z = {bottom:.2f} to {top:.2f} m, but the baseline is at 0 and the depth {depth:g} m."
        )
        remedy = "Set `origin` to the baseline, or `axes: {z: down}`, or correct `dimensions`."
    elif not is_half and abs(port + starboard) > 0.2 * breadth:
        cause = f"The hull runs from y = {starboard:.2f} to {port:.2f} m, which is not about the centreline."
        remedy = "Set `origin` to the centreline, or `both_sides: true` for one hull of a catamaran."
    elif not breadth_fits:
        cause = f"The hull is {widest if widest < breadth else lower:.2f} m broad, but the breadth is {breadth:g} m."
        remedy = "Correct `dimensions`, or check that y in the file is the half breadth."
    else:
        return
    raise spec.place.at("file").error(cause, remedy)


def _fitting(measured: float, stated: float) -> str | None:
    """The unit in which a measure of the file agrees with the stated one."""
    return next((unit for unit, metres in METRES.items() if 0.9 <= measured * metres / stated <= 1.3), None)


def _spacings(unit: str) -> str:
    return f"Give `stations` and `waterlines` as the grid's spacings in the file's unit, {unit}."


def _scale(length: float, spec: HullSpec, lpp: float) -> str:
    if spec.stations:
        return (
            "Check `units`, `scale` and `dimensions`. The spacings `stations` and `waterlines` are in the file's unit."
        )
    if unit := _fitting(length, lpp):
        return f"It would fit with `units: {unit}`."
    return "Set `units`, or `scale` for a model, or correct `dimensions`."
