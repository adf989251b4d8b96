"""The towing arrangement, and GZ with the levers of towing and escort."""

from collections.abc import Mapping, Sequence
from functools import partial

from matplotlib.figure import Figure

from booklet.hydro.curve import Curve
from booklet.report.figures import levers
from booklet.report.figures.canvas import GREY, PALE, WIDTH, short, svg
from booklet.report.figures.drawing import Drawing
from booklet.report.figures.gz import Scale
from booklet.results.conditions import ConditionResult
from booklet.rules.criterion import attempt
from booklet.rules.residual import lever_curve
from booklet.ship.types.towing import Towing
from booklet.ship_types.towing import Tug, classnk, escort, tripping
from booklet.ship_types.towing.tow import TOWAGE
from booklet.ship_types.towing.workings import Workings

HEIGHT = 62


@svg
def arrangement(drawing: Drawing, gear: Towing) -> Figure:
    top = max([drawing.outline.bounds[3], *(one.at[2] for one in gear.points)])
    figure, (side, deck) = drawing.views(WIDTH, 85, 1, top, below=-4)
    drawing.draw_profile(side)
    side.keep_clear(drawing.outline)
    deck.fill(drawing.hull_plan, width=0.7)
    for profile, plan in drawing.bodies.values():
        if profile.bounds[3] > drawing.model.ship.dimensions.depth:
            deck.fill(plan, PALE, GREY, 0.3)
    for point in gear.points:
        x, y, z = point.at
        side.dot(x, z)
        side.call_out(x, z, short(point.name, 22))
        for own in {y, -y} if point.both_sides else {y}:
            deck.dot(x, own)
    for x, z in {(one.x, one.z) for one in (gear.propulsion, *(p.propulsion for p in gear.points)) if one}:
        side.dot(x, z)
        side.call_out(x, z, "Propulsion")
    drawing.draw_scale(side, drawing.outline.bounds[1])
    return figure


def plots(found: Workings) -> Mapping[str, levers.Plot]:
    """By what each shows."""
    both = {"towing": _tripping(found) or _residual(found), "escort": _escort(found)}
    return {name: plot for name, plot in both.items() if plot}


def common_scale(role: Tug, conditions: Sequence[ConditionResult]) -> Scale:
    return levers.common_scale(
        plot for one in conditions if (found := role.working(one)) for plot in plots(found).values()
    )


@svg
def curve(found: Workings, name: str, scale: Scale) -> Figure:
    return levers.drawn(plots(found)[name], scale, HEIGHT)


@svg
def escort_jerk(found: Workings) -> Figure:
    """At the point whose areas the condition's form gives."""
    case, jerked = found.side("vrs.3.7.4.4"), found.worst_jerk
    assert case
    assert jerked
    steady = escort.escort_lever(case)
    line, floor = lever_curve(steady.at(0) + jerked.lever), lever_curve(case.curve.at(jerked.start))
    below = Curve(case.curve.levers.clip(max=line.at(0)))
    areas = (
        levers.Area("a", jerked.start, jerked.meets, case.curve, line),
        levers.Area("b", jerked.meets, jerked.end, case.curve, line),
        levers.Area("c", jerked.start, jerked.end, below, floor),
    )
    heels = {"θe − θ2r": jerked.start, "θlim": jerked.end}
    return levers.drawn(levers.Plot(case, {"l + lh": line, "Escort lever l": steady}, areas, heels), height=HEIGHT + 8)


def _tripping(found: Workings) -> levers.Plot | None:
    """At the point that is worst for each lever. One at which she finds no balance is the worst."""
    case, points = found.side("vrs.3.11.8.4.2"), {one.name: one for one in found.gear.points_for(*TOWAGE)}
    if not (case and points):
        return None
    name, own = min(found.self_tripping.items(), key=lambda one: one[1].reserve - one[1].heeling if one[1] else -90)
    other, _ = max(found.tow_tripping.items(), key=lambda one: one[1].heel if one[1] else 90)
    lever = attempt(partial(tripping.self_lever, case, points[name]))
    both = {"Self-tripping": lever, "Tow-tripping": attempt(partial(tripping.tow_lever, case, points[other]))}
    known = {label: one for label, one in both.items() if one}
    if own is None:
        return levers.Plot(case, known) if known else None
    areas = levers.Area("A", own.heel, own.end, case.curve, lever), levers.Area("B", 0, own.heel, case.curve, lever)
    return levers.Plot(case, known, areas, {"θe": own.heel})


def _residual(found: Workings) -> levers.Plot | None:
    case = found.side("classnk.U2.2.1-5.towing")
    known = attempt(partial(classnk.levers, case)) if case else None
    if not (case and known):
        return None
    name = min(known, key=lambda name: own.area if (own := found.residuals[name]) else -1)
    own = found.residuals[name]
    areas = [levers.Area("R", own.heel, own.end, case.curve, known[name])] if own else []
    return levers.Plot(case, {"Worst towing lever": known[name]}, areas)


def _escort(found: Workings) -> levers.Plot | None:
    case = found.side("vrs.3.7.4.2") or found.side("classnk.U2.2.1-5.escort")
    lever = attempt(partial(escort.escort_lever, case)) if case else None
    if not (case and lever):
        return None
    areas, heels = [], {"θe": found.balance.heel} if found.balance else {}
    if near := found.near:
        areas = [
            levers.Area("A − B", near.start, near.end, case.curve, lever),
            levers.Area("B", near.start, near.end, lever),
        ]
    if residual := found.residuals.get("Escort"):
        areas = [levers.Area("R", residual.heel, residual.end, case.curve, lever)]
    return levers.Plot(
        case, {"Escort lever": lever}, areas, heels | ({"C and D end": found.far.end} if found.far else {})
    )
