"""Drawings made from the ship's model."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import Any

import shapely
from matplotlib.figure import Figure
from shapely.geometry.base import BaseGeometry

from booklet.geometry import outlines
from booklet.hydro.hull import Waterline
from booklet.loading.spaces import full
from booklet.loading.weights import Item
from booklet.report.figures import types
from booklet.report.figures.canvas import DARK, GREY, INK, MID, PALE, WIDE, WIDTH, key, short, svg
from booklet.report.figures.drawing import TONES, Drawing, Space
from booklet.report.figures.view import View
from booklet.results.conditions import ConditionResult
from booklet.results.role import Role

_DASHED = (0, (4, 2))
_MARKS = dict.fromkeys(("weight", "vehicles"), ("D", TONES["Cargo"], ""))
_MARKS |= {"persons": ("o", "white", "persons"), "gear": ("^", DARK, "gear")}


@svg
def arrangement(drawing: Drawing) -> Figure:
    """The profile and the upper deck."""
    description, size = drawing.ship.description, drawing.ship.dimensions
    figure, (side, deck) = drawing.views(WIDE, 148, 1, max(drawing.outline.bounds[3], 1.5 * size.depth))
    drawing.draw_profile(side)
    deck.fill(drawing.hull_plan, width=0.7)
    _draw_spaces(drawing, side)
    for area in description.cargo_decks:
        cover = shapely.box(area.x[0], area.y[0], area.x[1], area.y[1])
        deck.fill(cover, TONES["Cargo"])
        deck.name(cover, short(f"{area.name} ({area.id})" if area.name else area.id, 30), 6.5, always=True)
    for compartment in description.compartments:
        profile, plan = drawing.room(compartment)
        side.fill(profile, linestyle=_DASHED)
        side.name(profile, short(compartment.name, 24), 6.5, always=True)
        if compartment.z[0] >= size.depth:
            deck.fill(plan & drawing.hull_plan, linestyle=_DASHED)
            deck.name(plan & drawing.hull_plan, short(compartment.name, 24), 6.5)
    for _, plan in drawing.bodies.values():
        deck.fill(plan & drawing.hull_plan, edge=GREY, width=0.35)
    bottom = drawing.outline.bounds[1]
    drawing.draw_scale(side, bottom)
    drawing.draw_scale(deck, drawing.hull_plan.bounds[1])
    if size.summer_draught:
        drawing.draw_waterline(side, Waterline(size.summer_draught, 0), behind=True)
    for mark in description.draught_marks:
        side.line([(mark.x, 0.2 * size.depth), (mark.x, 0.65 * size.depth)], 2.2, dashes=(0.25, 0.35), zorder=4)
    _draw_axes(side, deck, size.lpp, size.depth)
    key(figure, _tones(drawing.spaces.values()))
    return figure


def _draw_spaces(drawing: Drawing, side: View) -> None:
    """Those on the centreline and in the bottom are filled; wing tanks would hide the holds."""
    named: dict[tuple[float, ...], list[Space]] = {}
    for space in sorted(drawing.spaces.values(), key=lambda space: -space.profile.area):
        if not drawing.hides_hold(space) and not space.profile.is_empty:
            side.fill(space.profile, TONES[space.tone])
            named.setdefault(tuple(round(edge, 1) for edge in space.profile.bounds), []).append(space)
    in_front: BaseGeometry = shapely.Polygon()
    for spaces in reversed(named.values()):
        seen, in_front = spaces[0].profile - in_front, in_front | spaces[0].profile
        text = ", ".join(drawing.title(space.id) for space in spaces)
        side.name(seen, short(text, 30), 6.5 if spaces[0].id in drawing.model.holds else 5.5)


def _draw_axes(side: View, deck: View, lpp: float, depth: float) -> None:
    for x, name in ((0.0, "AP"), (lpp, "FP")):
        side.line([(x, 0), (x, 1.5 * depth)], 0.35, dashes=(8, 2, 1, 2), zorder=3)
        side.call_out(x, 1.5 * depth, name, 6)
    arrow = {"arrowstyle": "<|-,head_length=0.4,head_width=0.15", "lw": 0.5, "color": INK, "shrinkA": 0, "shrinkB": 0}
    for view, name, (right, up) in ((side, "x", (9, 0)), (side, "z", (0, 7)), (deck, "x", (9, 0)), (deck, "y", (0, 7))):
        x, y = view.at(0, 0)
        view.axes.annotate("", (x, y), (x + right, y + up), arrowprops=arrow, zorder=5)
        view.axes.text(x + right + 0.6, y + up + 0.4, name, size=6.5, weight="bold", zorder=5)


@svg
def capacity(drawing: Drawing, levels: tuple[float, ...]) -> Figure:
    figure, views = drawing.views(WIDE, 148, len(levels), top=0)
    for view, z in zip(views, levels, strict=True):
        hull = outlines.floor(drawing.ship.form.envelope, z)
        cut = {name: outlines.floor(site, z) for name, site in drawing.ship.sites.items()}
        for name, plan in sorted(cut.items(), key=lambda pair: -pair[1].area):
            view.fill(plan, TONES[drawing.spaces[name].tone])
        for name, plan in sorted(cut.items(), key=lambda pair: pair[1].area):
            view.name(plan, short(drawing.title(name), 24), 6, always=True)
        for compartment in drawing.ship.description.compartments:
            if compartment.z[0] < z < compartment.z[1]:
                view.name(
                    (drawing.room(compartment)[1] & hull) - shapely.union_all(list(cut.values())),
                    short(compartment.name, 24),
                    6,
                )
        _draw_points(drawing, view, z)
        view.fill(hull, width=0.7)
        drawing.draw_scale(view, drawing.hull_plan.bounds[1])
        left, top = view.at(drawing.hull_plan.bounds[0], drawing.hull_plan.bounds[3])
        view.axes.text(left, top + 0.7, f"At z = {z:.2f} m", size=6, weight="bold")
    key(figure, _tones(drawing.spaces.values()))
    return figure


def _draw_points(drawing: Drawing, view: View, z: float) -> None:
    levels = [level for group in drawing.levels for level in group]
    for space in drawing.spaces.values():
        if space.plan.is_empty and min(levels, key=lambda level: abs(level - space.centre[2])) == z:
            view.dot(*space.centre[:2], "s", TONES[space.tone], 4)
            view.call_out(*space.centre[:2], short(space.id, 12), 5.5)


def _tones(spaces: Iterable[Space]) -> dict[str, str]:
    used = {space.tone for space in spaces}
    return {name: tone for name, tone in TONES.items() if name in used}


@svg
def loading(drawing: Drawing, condition: ConditionResult) -> Figure:
    """In profile a space is filled to its level, and a wing tank dashed; in plan, wherever it holds anything."""
    stows = [stow for stow in condition.loading.stows if stow.sketched]
    top = max([drawing.envelope.bounds[3], *(stow.z[1] for stow in drawing.model.exposure.all_stows)])
    reach = [point for role, points in _hooks(drawing, "loading_reach") for point in points(role, condition)]
    highest, along = max([top, *(z for _, _, z in reach)]), [x for x, _, _ in reach]
    figure, (side, deck) = drawing.views(WIDTH, 100 if highest > top else 57, 1, highest, below=-2, taking_in=along)
    drawing.draw_profile(side, top=top)
    for space in drawing.spaces.values():
        deck.fill(space.plan, edge=MID, width=0.25)
    aboard = [(item, drawing.spaces[item.space]) for item in condition.loading.items if item.space and item.mass]
    aboard = [(item, replace(space, tone="Ballast") if item.group == "ballast" else space) for item, space in aboard]
    for item, space in sorted(aboard, key=lambda pair: (pair[0].group == "hold", -pair[1].profile.area)):
        if drawing.hides_hold(space):
            side.fill(_filled(drawing, item, space), TONES[space.tone], alpha=0.45, linestyle=_DASHED, zorder=2)
        else:
            side.fill(_filled(drawing, item, space), TONES[space.tone], width=0.3)
    for _, space in sorted(aboard, key=lambda pair: (pair[0].group != "hold", -pair[1].plan.area)):
        deck.fill(space.plan, TONES[space.tone], width=0.3)
    for item, space in sorted(aboard, key=lambda pair: (pair[0].group != "hold", pair[1].plan.area)):
        if space.plan.is_empty:
            for view, up in ((side, item.vcg), (deck, item.tcg)):
                view.dot(item.lcg, up, "s", TONES[space.tone])
            deck.call_out(item.lcg, item.tcg, short(space.id, 10), 4.5)
        elif item.group == "hold":
            side.name(_filled(drawing, item, space), f"{short(space.id, 10)}: {item.mass:.0f} t")
        else:
            if drawing.hides_hold(space):
                side.name(_filled(drawing, item, space), "wing tanks", 5)
            deck.name(space.plan, short(space.id, 10), 5)
    used = _draw_own_cargo(drawing, condition, side, deck)
    for stow in stows:
        block = shapely.Polygon(stow.profile.outline)
        side.fill(block, TONES["Cargo"])
        side.name(block, f"{stow.cargo.mass:.0f} t")
        deck.fill(shapely.box(stow.x[0], stow.y[0], stow.x[1], stow.y[1]), linestyle=_DASHED)
    _draw_weights(drawing, condition.loading.items, side, deck, highest)
    deck.fill(drawing.hull_plan, width=0.7)
    drawing.draw_waterline(side, condition.waterline, behind=True)
    drawing.draw_scale(side, drawing.outline.bounds[1])
    used |= {space.tone for _, space in aboard} | ({"Cargo"} if stows else set())
    key(figure, {name: tone for name, tone in TONES.items() if name in used})
    return figure


def _hooks(drawing: Drawing, name: str) -> list[tuple[Role, Callable[..., Any]]]:
    """Each role whose figures have this function. `loading_reach` gives points that the profile must take in."""
    hooks = ((role, getattr(types.of(role.key), name, None)) for role in drawing.model.roles)
    return [(role, hook) for role, hook in hooks if hook]


def _draw_own_cargo(drawing: Drawing, condition: ConditionResult, side: View, deck: View) -> set[str]:
    """A role's figures may have `on_loading`, which draws its cargo and gives the tones that it used."""
    return {tone for role, draw in _hooks(drawing, "on_loading") for tone in draw(role, condition, side, deck)}


def _draw_weights(drawing: Drawing, items: Iterable[Item], side: View, deck: View, top: float) -> None:
    """Each mass at a point has its mark. Persons and gear are named once, and one off the sketch is at its edge."""
    _, starboard, _, port = drawing.hull_plan.bounds
    points = [item for item in items if item.group in _MARKS and item.mass and not item.space]
    for group, (marker, face, name) in _MARKS.items():
        own = [item for item in points if item.group == group]
        for item in own:
            side.dot(item.lcg, min(item.vcg, top), marker, face, 3.5 if name else 4)
            deck.dot(item.lcg, min(max(item.tcg, starboard), port), marker, face, 3.5 if name else 4)
        labels = [(item, f"{item.mass:.0f} t") for item in own]
        if name and own:
            mass = sum(item.mass for item in own)
            labels = [(max(own, key=lambda item: item.mass), f"{name}, {mass:.{1 if mass < 100 else 0}f} t in all")]
        for item, text in labels:
            side.call_out(item.lcg, min(item.vcg, top), text, 5.5)


def _filled(drawing: Drawing, item: Item, space: Space) -> BaseGeometry:
    if space.profile.is_empty:
        return space.profile
    shape = (drawing.model.holds.get(space.id) or drawing.model.tanks[space.id]).shape
    (empty, top), (aft, bottom, forward, highest) = shape.levels, space.profile.bounds
    part = (shape.at_volume((item.share or 0.0) * full(shape).volume).level - empty) / (top - empty)
    return space.profile & shapely.box(aft, bottom, forward, bottom + max(part, 1e-3) * (highest - bottom))


@svg
def buoyant_volumes(drawing: Drawing) -> Figure:
    figure, (side, deck) = drawing.views(WIDTH, 100, 1, below=0)
    drawing.draw_profile(side, PALE)
    deck.fill(drawing.hull_plan, PALE, width=0.7)
    for number, (profile, plan) in enumerate(drawing.bodies.values(), 1):
        side.fill(profile - drawing.hull_profile, MID)
        deck.fill(plan, MID)
        side.name(profile - drawing.hull_profile, str(number), 7, always=True)
        deck.name(plan, str(number), 7)
    _draw_openings(drawing, side, deck, numbered=False)
    side.dot(drawing.ship.dimensions.lpp / 2, 0)
    side.call_out(drawing.ship.dimensions.lpp / 2, 0.01, "K")
    drawing.draw_scale(deck, drawing.hull_plan.bounds[1])
    return figure


@svg
def openings(drawing: Drawing) -> Figure:
    figure, (side, deck) = drawing.views(WIDTH, 100, 1, below=0)
    drawing.draw_profile(side, PALE)
    deck.fill(drawing.hull_plan, PALE, width=0.7)
    for _, plan in drawing.bodies.values():
        deck.fill(plan, edge=GREY, width=0.35)
    _draw_openings(drawing, side, deck, numbered=True)
    for number, closure in enumerate(drawing.ship.description.closures, 1):
        if closure.at:
            for view, up in ((side, closure.at[2]), (deck, closure.at[1])):
                view.dot(closure.at[0], up, "s", "white")
                view.call_out(closure.at[0], up, f"C{number}", 5.5)
    drawing.draw_scale(side, drawing.outline.bounds[1])
    drawing.draw_scale(deck, drawing.hull_plan.bounds[1])
    return figure


def _draw_openings(drawing: Drawing, side: View, deck: View, *, numbered: bool) -> None:
    given = drawing.ship.description.openings
    numbers = {name: str(number) for number, name in enumerate(dict.fromkeys(one.name for one in given), 1)}
    for opening in given:
        for view, x, up in [(side, opening.at[0], opening.at[2]), *((deck, x, y) for x, y, _ in opening.points)]:
            view.dot(x, up)
            if numbered:
                view.call_out(x, up, numbers[opening.name])


@svg
def windage(drawing: Drawing) -> Figure:
    figure, (side,) = drawing.views(WIDTH, 100, 0)
    exposure, summer = drawing.model.exposure, drawing.ship.dimensions.summer_draught
    tones = {"Counted whole": MID}
    for stow in exposure.all_stows:
        side.fill(shapely.Polygon(stow.profile.outline), TONES["Cargo"])
        tones["Greatest deck cargo"] = TONES["Cargo"]
    side.fill(drawing.envelope, MID, width=0.7)
    for profile in drawing.ship.description.windage:
        side.fill(shapely.Polygon(profile.outline), MID if profile.factor == 1 else "white")
        tones |= {} if profile.factor == 1 else {"Counted with a factor": "white"}
    for number, profile in enumerate(drawing.ship.description.windage, 1):
        side.name(shapely.Polygon(profile.outline), str(number), 6.5, always=True)
    for draught in filter(None, (exposure.lightest.draught, summer)):
        drawing.draw_waterline(side, Waterline(draught, 0))
    drawing.draw_scale(side, drawing.outline.bounds[1])
    key(figure, tones)
    return figure


@svg
def solid_ballast(drawing: Drawing) -> Figure:
    figure, (side, deck) = drawing.views(WIDTH, 70, 1, drawing.envelope.bounds[3], below=0)
    side.fill(drawing.envelope, width=0.7)
    deck.fill(drawing.hull_plan, width=0.7)
    for number, weight in enumerate(drawing.ship.description.solid_ballast, 1):
        for view, up in ((side, weight.vcg), (deck, weight.tcg)):
            view.dot(weight.lcg, up, "s", DARK, 5)
            view.call_out(weight.lcg, up, f"{number}: {weight.mass:g} t")
    drawing.draw_scale(deck, drawing.hull_plan.bounds[1])
    return figure
