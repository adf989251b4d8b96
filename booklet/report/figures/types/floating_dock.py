"""A dock through her stages of submersion."""

import math

import shapely
from matplotlib.figure import Figure
from shapely.geometry.base import BaseGeometry

from booklet.geometry import outlines
from booklet.geometry.mesh import Floats
from booklet.report.figures.canvas import ACCENT, DARK, GREY, INK, PALE, WIDTH, axes_at, board, key, sheet, svg
from booklet.report.figures.drawing import TONES, Drawing
from booklet.report.figures.view import View
from booklet.results.conditions import ConditionResult
from booklet.ship_types.floating_dock import FloatingDock
from booklet.ship_types.floating_dock.stages import Submersion


@svg
def by_draught(submersion: Submersion) -> Figure:
    figure, stages, dock = sheet(WIDTH, 76), submersion.stages, submersion.dock
    upper, lower = (axes_at(figure, 13, bottom, WIDTH - 16, 29) for bottom in (42, 10))
    upper.plot([one.draught for one in stages], [one.gm for one in stages], "o-", color=INK, markersize=1.5)
    for emerged in (True, False):
        own = [one for one in stages if one.emerged is emerged]
        heels = [math.nan if one.heel.attained is None else one.heel.attained for one in own]
        lower.plot([one.draught for one in own], heels, "s-" if emerged else "o-", color=INK, markersize=1.8)
    if limit := stages[0].heel.required:
        lower.axhline(limit, color=ACCENT, dashes=(5, 2))
        lower.text(0.995, limit, f"Limit {limit:g}°", ha="right", va="bottom", transform=lower.get_yaxis_transform())
        lower.set_ylim(0, max(1.25 * limit, lower.get_ylim()[1]))
    marks = {"Pontoon deck": dock.awash} | ({"Ship's keel": dock.touching(one)} if (one := submersion.docked) else {})
    for name, draught in marks.items():
        upper.text(draught, 1.02, name, ha="center", va="bottom", transform=upper.get_xaxis_transform())
        for axes in (upper, lower):
            axes.axvline(draught, color=GREY, linewidth=0.6, dashes=(2, 2))
    if worst := submersion.critical:
        for axes, value in ((upper, worst.gm), (lower, worst.heel.attained or math.nan)):
            axes.plot(worst.draught, value, "o", markersize=6, markerfacecolor="none", color=ACCENT)
    upper.set(ylabel="G0M, m", ylim=min(0.0, upper.get_ylim()[0]))
    upper.tick_params(labelbottom=False)
    lower.set(xlabel="Draught of the dock, m", ylabel="Heel, °", xlim=upper.get_xlim())
    for axes in (upper, lower):
        axes.grid(True)
    return figure


@svg
def critical_stage(drawing: Drawing, submersion: Submersion) -> Figure:
    figure, ship, docked, stage = sheet(WIDTH, 56), drawing.ship, submersion.docked, submersion.critical
    if docked is None or stage is None:
        return figure
    x, breadth, top = ship.dimensions.lpp / 2 + 0.01, ship.dimensions.breadth, docked.keel + 1.4 * docked.kg
    view = View(board(figure), min(48 / max(top, drawing.envelope.bounds[3]), 110 / breadth), (WIDTH / 2, 6))
    hull = _section(outlines.section(ship.form.envelope, "x", x))
    view.fill(hull, PALE, width=0.7)
    for item in (one for one in stage.judged.loading.items if one.group == "ballast" and one.space in ship.sites):
        site, tank = ship.sites[item.space or ""], drawing.model.tanks[item.space or ""]
        room, level = _section(outlines.section(site, "x", x)), tank.holding((item.share or 0) * tank.capacity)
        view.fill(room & shapely.box(-1e3, -1e3, 1e3, site.bounds[0, 2] + level.level), TONES["Ballast"], width=0.2)
        view.fill(room, width=0.3)
    half, middle = (docked.spec.form.breadth if docked.spec.form else 0.55 * breadth) / 2, -docked.spec.tcg
    body = shapely.box(middle - half, docked.keel, middle + half, top + half).buffer(-half / 4).buffer(half / 4)
    view.fill(body & shapely.box(-1e3, 0, 1e3, top), TONES["Cargo"])
    for y in (middle - 0.6 * half, middle, middle + 0.6 * half):
        view.fill(shapely.box(y - 0.5, submersion.dock.crown, y + 0.5, docked.keel), DARK, width=0.2)
    view.dot(middle, docked.keel + docked.kg)
    view.call_out(middle, docked.keel + docked.kg, "The ship's G")
    water = stage.draught - submersion.dock.keel
    view.line([(-0.7 * breadth, water), (0.7 * breadth, water)], 0.8, ACCENT, zorder=3)
    view.axes.text(*view.at(0.71 * breadth, water), f"{stage.draught:.2f} m", color=ACCENT, va="center")
    key(figure, {"Ballast": TONES["Ballast"], "Docked ship": TONES["Cargo"], "Blocks": DARK})
    return figure


def _section(edges: Floats) -> BaseGeometry:
    """Looking forward."""
    lines = shapely.MultiLineString((edges * (-1, 1)).round(4).tolist())
    return shapely.build_area(shapely.union_all([lines]))


def on_loading(role: FloatingDock, condition: ConditionResult, side: View, deck: View) -> set[str]:
    """The ship's profile, as far up as the walls."""
    docked = role.dock.docked(condition.loading.condition.docked_ship)
    if docked:
        profiles = docked.profiles(condition.upright.moulded_draught)
        window = shapely.box(-1e3, 0, 1e4, role.model.deck_draught)
        whole = shapely.union_all([shapely.Polygon(one.outline) for one in profiles])
        side.fill(whole & window, edge=GREY, width=0.6, linestyle=(0, (4, 2)), zorder=3)
    return set()
