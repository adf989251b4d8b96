"""The hopper in section, and the capsizing moment after discharge from one side."""

import shapely
from matplotlib.figure import Figure
from shapely import affinity

from booklet.geometry import outlines
from booklet.report.figures import dynamic
from booklet.report.figures.canvas import ACCENT, GREY, PALE, WIDTH, board, sheet, svg
from booklet.report.figures.drawing import TONES, Drawing
from booklet.report.figures.view import View
from booklet.rules.case import Case
from booklet.rules.dynamic import Capsizing
from booklet.ship_types.dredger.hopper import HopperSpace

_APPENDIX = {"A": "C", "B": "N", "E": "H", "C": "E"}  # the letters of VRS Appendix 2, 3


@svg
def section(drawing: Drawing, hopper: HopperSpace, draught: float | None) -> Figure:
    """Looking forward."""
    solid, breadth = hopper.geometry[1], drawing.ship.dimensions.breadth
    figure = sheet(WIDTH, 56)
    view = View(board(figure), min(48 / solid.top, 90 / breadth), (WIDTH / 2, 3))
    hull, space = (
        affinity.scale(one, -1, 1, origin=(0, 0)) for one in (drawing.midship_section, outlines.shadow(solid.mesh, "x"))
    )
    overflow = hopper.overflow_height
    view.fill(hull, PALE, width=0.7)
    view.fill(space, "white", width=0.7)
    view.fill(space & shapely.box(-breadth, solid.bottom, breadth, overflow), TONES["Cargo"])
    view.name(space, f"{hopper.capacity:.0f} m³ to the overflow", 6.5)
    for _, y, z in hopper.spec.overflows:
        view.dot(-y, z, "v")
    marks = [(solid.top, 1, "Coaming"), (hopper.bottom, 1, "Level 0")]
    for z, way, name in [*marks, *([(overflow, -1, "Overflow")] if hopper.spec.overflows else [])]:
        end = way * 0.6 * breadth
        view.line([(0, z), (end, z)], 0.25, GREY)
        x, height = view.at(end, z)
        view.axes.text(x + way, height, f"{name}, z = {z:.2f} m", ha="left" if way > 0 else "right", va="center")
    if draught:
        level = draught - drawing.ship.hull.keel_thickness
        for way in (1, -1):
            view.line([(way * breadth / 2, level), (way * 0.6 * breadth, level)], 0.7, ACCENT)
        view.axes.text(*view.at(0.61 * breadth, level), f"Draught {draught:.2f} m", color=ACCENT, va="center")
    return figure


@svg
def capsizing(case: Case, found: Capsizing) -> Figure:
    figure = dynamic.tangent(case, found, 110)
    axes, by_flooding = figure.axes[0], found.heel == case.setting.flooding_angle
    letters = _APPENDIX | ({"E": "K"} if by_flooding else {})
    for text in axes.texts:
        text.set_text(letters.get(text.get_text(), text.get_text()))
    for text in figure.legends[0].get_texts():
        text.set_text(text.get_text().replace("BE:", f"N{letters['E']}:"))
    heel = case.curve.heel_under(0.0) or 0.0
    lowest = heel, case.curve.area(0, heel) - case.curve.area(heel, 0)
    axes.plot(*lowest, "o", color="black", markersize=2.5, zorder=4)
    axes.annotate("A", lowest, (-3, -9), textcoords="offset points", weight="bold")
    axes.set_ylim(bottom=lowest[1] - 0.12 * (axes.get_ylim()[1] - lowest[1]))
    return figure
