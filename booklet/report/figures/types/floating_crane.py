"""The crane, its diagram of loads, and the constructions of its capsizing moments."""

import math
from collections.abc import Iterable

import shapely
from matplotlib.figure import Figure

from booklet.geometry.mesh import Point
from booklet.report.figures import dynamic, levers
from booklet.report.figures.canvas import ACCENT, GREY, INK, MID, PALE, WIDTH, board, chart, sheet, svg
from booklet.report.figures.drawing import Drawing
from booklet.report.figures.view import View
from booklet.results.conditions import ConditionResult
from booklet.rules.residual import lever_curve
from booklet.ship.types.floating_crane import CranePosition
from booklet.ship_types.floating_crane import FloatingCraneRole
from booklet.ship_types.floating_crane.form import Form
from booklet.ship_types.floating_crane.pages import Pages
from booklet.ship_types.floating_crane.rig import Rig
from booklet.ship_types.floating_crane.voyage import Reserve
from booklet.ship_types.floating_crane.wind import weight_of
from booklet.ship_types.floating_crane.working import Drop

_DASHED = (0, (4, 2))


@svg
def outreach(role: FloatingCraneRole, drawing: Drawing) -> Figure:
    """The boom abeam at each radius of the chart, and the slewing angles in plan."""
    crane, height = role.crane, 88.0
    figure = sheet(WIDTH, height)
    if crane is None:
        return figure
    axes, (x, y), reach = board(figure), crane.axis, max(crane.rated_loads)
    rigs = [rig for radius in sorted(crane.rated_loads) if (rig := role.rig(radius, 90))]
    left, top = drawing.midship_section.bounds[0], max(rig.hook[2] for rig in rigs)
    scale = min((height - 12) / top, 62 / (y + reach - left))
    side = View(axes, scale, (4 - scale * left, 4))
    side.fill(drawing.midship_section, PALE, width=0.7)
    side.line([(y, 0), (y, 0.75 * top)], 0.3, dashes=(8, 2, 1, 2))
    side.line([(y, role.ship.dimensions.depth), (y, crane.boom.heel[1]), rigs[0].along(0)[1:]], 1.6, GREY)
    for rig in rigs:
        side.line([rig.along(0)[1:], rig.hook[1:]], 1.0, ACCENT)
        side.dot(*rig.hook[1:])
        side.call_out(*rig.hook[1:], f"{rig.radius:g} m", 6)
    circle = shapely.Point(x, y).buffer(reach, 32)
    aft, starboard, forward, port = (circle | drawing.hull_plan).bounds
    scale = min((height - 16) / (port - starboard), 80 / (forward - aft))
    plan = View(axes, scale, (130 - scale * (aft + forward) / 2, height / 2 - scale * (starboard + port) / 2))
    plan.fill(drawing.hull_plan, PALE, width=0.7)
    plan.fill(circle, edge=GREY, linestyle=_DASHED)
    first, last = crane.slewing
    for slew in sorted({first, last, *(one for one in range(-150, 181, 30) if first <= one <= last)} - {-180}):
        slewed = Rig(crane, CranePosition(radius=reach, slew=slew))
        end, name = slewed.at(reach, 0), slewed.at(reach + 5 / scale, 0)
        plan.line([(x, y), end[:2]], 0.3, GREY)
        axes.text(*plan.at(*name[:2]), f"{slew:g}°".replace("-", "−"), ha="center", va="center", size=6.5)
    plan.dot(x, y)
    return figure


@svg
def loads(pages: Pages) -> Figure:
    """Stepped, since between two radii the lesser load holds."""
    figure, axes = chart(95, "Radius, m", "Load on the hook, t", below=4)
    if pages.chart is None:
        return figure
    radii, slews, rated = pages.chart.radii, pages.slews, pages.chart.crane.rated_loads

    def stepped(values: Iterable[float]) -> tuple[list[float], list[float]]:
        own = list(values)
        points = [(radii[0], own[0])]
        for index in range(1, len(radii)):
            lesser = min(own[index - 1 : index + 1])
            points += [(radii[index - 1], lesser), (radii[index], lesser), (radii[index], own[index])]
        return [x for x, _ in points], [y for _, y in points]

    least = stepped(min(pages.permissible[radius, slew].load or 0.0 for slew in slews) for radius in radii)
    axes.fill_between(*least, color=MID, alpha=0.6, linewidth=0)
    axes.plot(*least, color=ACCENT, linewidth=1.5, label="Permissible at every angle")
    axes.plot(*stepped(rated[radius] for radius in radii), color=INK, dashes=(4, 2), label="Rated")
    for passes, marker, label in ((True, "o", "Complies abeam"), (False, "X", "Fails abeam")):
        if points := [(row.radius, row.load) for row in pages.rows if row.passes == passes]:
            face = "white" if passes else INK
            axes.plot(*zip(*points, strict=True), marker, color=INK, markerfacecolor=face, markersize=5, label=label)
    axes.set(xlim=(0.9 * radii[0], 1.04 * radii[-1]), ylim=(0, 1.1 * max(rated.values())))
    figure.legend(loc="lower center", ncols=4, borderaxespad=0)
    return figure


@svg
def drop(found: Drop, heel: float | None) -> Figure:
    return dynamic.load_drop(found.after, found.found, found.wind_lever, heel)


@svg
def reserve(form: Form, found: Reserve) -> Figure:
    case, swing = form.upset, found.found
    lever = found.wind / weight_of(case)
    wind = {f"Wind lever, {lever:.3f} m": lever_curve(lever)}
    if math.isclose(swing.start, swing.heel):
        greatest = {f"Capsizing lever, {swing.lever:.3f} m": lever_curve(swing.lever)}
        return levers.drawn(levers.Plot(case, greatest | wind, heels={"θm": swing.heel}), height=62)
    return dynamic.equal_areas(case, swing, 62, wind)


def _raised(role: FloatingCraneRole, condition: ConditionResult) -> Rig | None:
    rig = role.states.rig(condition.loading.condition.crane)
    return rig if rig and not rig.is_stowed else None


def loading_reach(role: FloatingCraneRole, condition: ConditionResult) -> list[Point]:
    rig = _raised(role, condition)
    return [rig.along(0), rig.along(rig.crane.boom.length), rig.hook] if rig else []


def on_loading(role: FloatingCraneRole, condition: ConditionResult, side: View, deck: View) -> set[str]:
    """The boom from heel to head over its slewing axis; in plan, the way that it points, as far as the deck reaches."""
    if rig := _raised(role, condition):
        heel, head, size = rig.along(0), rig.along(rig.crane.boom.length), role.ship.dimensions
        side.line([(rig.crane.axis[0], size.depth), (rig.crane.axis[0], heel[2]), heel[::2]], 0.3, dashes=(8, 2, 1, 2))
        side.line([heel[::2], head[::2]], 1.6, ACCENT, zorder=3.5)
        side.keep_clear(shapely.LineString([heel[::2], head[::2]]))
        deck.line([rig.crane.axis, rig.at(min(rig.radius, size.breadth / 2), 0)[:2]], 1.6, ACCENT, zorder=4)
    return set()
