"""GZ with the naval wind lever and its two areas."""

from collections.abc import Sequence
from contextlib import suppress

from matplotlib.figure import Figure

from booklet.errors import NotEvaluated
from booklet.report.figures import levers
from booklet.report.figures.canvas import svg
from booklet.report.figures.gz import Scale
from booklet.results.conditions import ConditionResult
from booklet.ship_types.naval_wind import NavalWind, falling, upright_lever

LEVER = "Wind lever"


def common_scale(role: NavalWind, conditions: Sequence[ConditionResult]) -> Scale:
    return levers.common_scale(_plot(role, one) for one in conditions if one.situation.service == "sea")


@svg
def curve(role: NavalWind, condition: ConditionResult, scale: Scale) -> Figure:
    return levers.drawn(_plot(role, condition), scale)


def _plot(role: NavalWind, condition: ConditionResult) -> levers.Plot:
    case, balance, energy = role.working(condition)
    if balance is None:
        # A lever that GZ never reaches shows why she fails.
        with suppress(NotEvaluated):
            return levers.Plot(case, {LEVER: falling(upright_lever(case))})
        return levers.Plot(case, {})
    wind = balance.heeling.lever
    if energy is None:
        return levers.Plot(case, {LEVER: wind}, heels={"θ0": balance.heel})
    areas = (
        levers.Area("A1", energy.windward, balance.heel, case.curve, wind),
        levers.Area("A2", balance.heel, energy.end, case.curve, wind),
    )
    return levers.Plot(case, {LEVER: wind}, areas, {"θ0 − 25°": energy.windward, "θ0": balance.heel, "θ2": energy.end})
