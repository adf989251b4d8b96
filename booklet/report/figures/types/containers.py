"""The bay plan, the view ahead, and containers on the loading sketch."""

import math
from collections.abc import Iterable, Sequence

import shapely
from matplotlib.figure import Figure
from shapely.geometry.base import BaseGeometry

from booklet.geometry import outlines
from booklet.report.figures.canvas import GREY, INK, MID, PALE, WIDTH, board, key, sheet, short, svg
from booklet.report.figures.drawing import TONES, Drawing
from booklet.report.figures.view import View
from booklet.results.conditions import ConditionResult
from booklet.ship.types.containers import LENGTHS, Bay
from booklet.ship.types.containers import WIDTH as BREADTH
from booklet.ship_types.containers import Containers
from booklet.ship_types.containers.pages import Sight
from booklet.ship_types.containers.plan import Block
from booklet.ship_types.containers.stowage import Box

ABREAST = 3  # bays side by side on a sheet


def _from_the_side(boxes: Iterable[Box]) -> BaseGeometry:
    sides = {(box.lcg, LENGTHS[box.kind.size] / 2, box.top - box.kind.height, box.top) for box in boxes}
    return shapely.GeometryCollection(
        [shapely.box(x - half, low, x + half, top) for x, half, low, top in sorted(sides)]
    )


def _from_above(boxes: Iterable[Box]) -> BaseGeometry:
    rows = sorted({(*box.block.x, box.tcg) for box in boxes})
    return shapely.GeometryCollection([shapely.box(a, y - BREADTH / 2, f, y + BREADTH / 2) for a, f, y in rows])


def on_loading(role: Containers, condition: ConditionResult, side: View, deck: View) -> set[str]:
    """Gives the tones that it used."""
    stowage = role.stowage(condition.loading.condition)
    side.fill(_from_the_side(stowage.boxes), TONES["Cargo"], MID, 0.2, zorder=1.5)
    for block, boxes in stowage.by_block.items():
        stacks = _from_the_side(boxes).envelope
        side.fill(stacks, width=0.3, zorder=1.5)
        side.name(stacks, f"{sum(box.mass for box in boxes):.0f} t", 5)
        if block.on_deck:
            deck.fill(_from_above(boxes).envelope, edge=GREY, width=0.3, linestyle=(0, (4, 2)), zorder=1.5)
    return {"Cargo"} if stowage.boxes else set()


@svg
def profile(drawing: Drawing, role: Containers) -> Figure:
    figure, (side, deck) = drawing.views(WIDTH, 110, 1, below=0)
    drawing.draw_profile(side, PALE)
    deck.fill(drawing.hull_plan, PALE, width=0.7)
    side.fill(_from_the_side(role.greatest.boxes), TONES["Cargo"], width=0.3)
    tops = {}
    for block, boxes in role.greatest.by_block.items():
        tops[block.bay] = block.top, boxes
    for bay, (top, boxes) in tops.items():
        side.axes.text(*side.at(bay.x, top + 1 / side.scale), short(bay.id, 6), size=6, ha="center", weight="bold")
        deck.fill(_from_above(boxes), TONES["Cargo"], width=0.3)
    drawing.draw_scale(side, drawing.outline.bounds[1])
    return figure


@svg
def sections(drawing: Drawing, role: Containers, bays: Sequence[Bay]) -> Figure:
    """Looking forward, so that starboard is to the right."""
    blocks, size = role.plan.blocks if role.plan else (), drawing.ship.dimensions
    top = max(size.depth, *(block.floor(max(block.tiers)) + block.plan.tier_height for block in blocks))
    half = max(size.breadth / 2, *(block.reach for block in blocks))
    across = WIDTH / ABREAST
    scale = min((across - 16) / (2 * half), 55 / top)
    pitch, lines = scale * top + 17, math.ceil(len(bays) / ABREAST)
    figure = sheet(WIDTH, lines * pitch)
    axes = board(figure)
    for index, bay in enumerate(bays):
        line, column = divmod(index, ABREAST)
        view = View(axes, scale, ((column + 0.5) * across, (lines - 1 - line) * pitch + 7))
        _draw_shell(drawing, view, bay.x)
        own = [block for block in blocks if block.bay is bay]
        for block in own:
            _draw_block(view, block, half)
        x, y = view.at(0, top)
        axes.text(x, y + 4.5, f"Bay {short(bay.id, 12)}, x = {bay.x:.2f} m", size=7, ha="center", weight="bold")
    return figure


def _draw_shell(drawing: Drawing, view: View, x: float) -> None:
    if drawing.ship.hull_form:
        edges = outlines.section(drawing.ship.form.envelope, "x", x).tolist()
        points = [point for edge in edges for point in (*((-y, z) for y, z in edge), (math.nan, math.nan))]
        if points:
            view.line(points, 0.7, solid_capstyle="round")
    else:
        view.fill(drawing.midship_section, width=0.7)


def _draw_block(view: View, block: Block, half: float) -> None:
    height, mm = block.plan.tier_height, 1 / view.scale
    points = min(5.0, 1.8 * block.plan.row_pitch * view.scale)
    for tier, rows in block.tiers.items():
        z = block.floor(tier)
        cells = [shapely.box(-y - BREADTH / 2, z, -y + BREADTH / 2, z + height) for y in map(block.y, rows)]
        view.fill(shapely.GeometryCollection(cells), TONES["Cargo"], width=0.3)
        view.axes.text(*view.at(half + mm, z + height / 2), f"{tier:02}", size=points, va="center")
    z = block.floor(max(block.tiers)) + height + 1.6 * mm if block.on_deck else -2.2 * mm
    for row in max(block.tiers.values(), key=len):
        view.axes.text(*view.at(-block.y(row), z), f"{row:02}", size=points, ha="center", va="center")


@svg
def view_ahead(drawing: Drawing, sight: Sight) -> Figure:
    line, heights = sight.line, sight.heights
    figure, (side,) = drawing.views(WIDTH, 90, 0)
    drawing.draw_profile(side, PALE)
    for block, height in heights.items():
        (aft, forward), z = block.x, block.spec.z
        side.fill(shapely.box(aft, z, forward, block.top), MID, width=0.3)
        stack = shapely.box(aft, z, forward, z + height)
        side.fill(stack, TONES["Cargo"])
        side.name(stack, f"{short(block.bay.id, 6)}\n{height:.3f} m", 6)
    end = min(line.sea[0], drawing.outline.bounds[2] + 4 / side.scale)
    side.line([line.eye, (end, line.z(end))], 0.7, INK, dashes=(5, 2), zorder=4)
    side.dot(*line.eye)
    drawing.draw_waterline(side, sight.waterline, behind=True)
    drawing.draw_scale(side, drawing.outline.bounds[1])
    barred = any(height < block.max_height - 0.01 for block, height in heights.items())
    key(
        figure, {"Greatest stow": TONES["Cargo"]} | ({"In the plan, but in the way of the view": MID} if barred else {})
    )
    return figure
