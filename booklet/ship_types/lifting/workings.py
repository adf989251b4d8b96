"""The quantities of VRS 3.11.10. Each curve is a net one: the load, the boom and the counter-ballast are in G."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from booklet.errors import NotEvaluated
from booklet.hydro.curve import GREATEST_HEEL, Side
from booklet.hydro.hull import Hull
from booklet.rules.case import Case, shown
from booklet.rules.criterion import Unattained
from booklet.rules.residual import Heeling, lever_curve
from booklet.rules.weather import wind_lever
from booklet.ship.types.lifting import Appliance, LiftingMode

NO_LEVER = lever_curve(0.0)
PRESSURE = 504 / 26**2  # Pa per (m/s)², as in the weather criterion
NO_DECK = "Without the hull's geometry the freeboard is not known: give `hull.file`, or use another `method`."


@dataclass(frozen=True, eq=False)
class Lift:
    """Moments are in t·m: `moment` that of the load and the boom, and `counter` the ship's own against the load.

    `dropped` gives the ship without the load, heeling away from `side`; a table has several. Where the mass and the
    vertical moment that the lift `adds` are not known, it is taken to be over the threshold.
    """

    mode: LiftingMode
    appliances: Sequence[Appliance]
    hull: Hull
    side: Side
    moment: float
    counter: float
    dropped: Callable[[Case], Sequence[Case]]
    adds: tuple[float, float] | None = None


def lift_of(case: Case) -> Lift:
    lift = case.setting.state(Lift)
    assert lift
    return lift


def trim_angle(case: Case) -> float:
    return abs(math.degrees(math.atan(case.setting.upright.trim / case.setting.ship.dimensions.lpp)))


def allowed_trim(appliance: Appliance) -> float:
    return min(filter(None, (appliance.max_trim, appliance.offlead, appliance.sidelead)), default=math.inf)


def allowed_heel(appliance: Appliance, trim: float) -> float:
    """Heel and trim together tilt the fall, and the boom may slew to meet that tilt in any direction."""
    leads = (lead for lead in (appliance.offlead, appliance.sidelead) if lead)
    return min([appliance.max_heel or math.inf, *(math.sqrt(max(0.0, lead**2 - trim**2)) for lead in leads)])


def freeboard(case: Case, heel: float) -> float:
    """The least height of the deck edge above the water, at a heel towards the side of the case."""
    ship, upright = case.setting.ship, case.setting.upright
    if ship.hull_form is None:
        raise NotEvaluated(NO_DECK)
    lpp, heel = ship.dimensions.lpp, heel * case.setting.side
    gravity = upright.lcg(case.kg_solid, lpp), upright.tcb, case.kg_solid
    water = lift_of(case).hull.floated(upright.displacement, gravity, heel)
    x, y, z = ship.hull_form.deck_edge.T
    above = z + ship.hull.keel_thickness - (water.draught_aft - water.trim * x / lpp)
    slope = math.tan(math.radians(heel))
    return float(np.min(above + y * slope)) / math.hypot(1, slope, water.trim / lpp)


@dataclass(frozen=True)
class Threshold:
    moment: float = shown("Heeling moment of the lift", "t·m", "the load and the boom")
    freeboard: float = shown("Least freeboard upright, f", "m")
    limit: float = shown("Threshold ML", "t·m", "0.67·Δ·G0M·f/B")
    rise: float = shown("Rise of KG by the lift", "%", "above 1 %, 3.11.10 applies")

    @property
    def exceeded(self) -> bool:
        return self.moment > self.limit or self.rise > 1


def threshold(case: Case) -> Threshold:
    lift, mass, least = lift_of(case), case.setting.upright.displacement, freeboard(case, 0.0)
    load, vertical = lift.adds or (0.0, 0.0)
    before = (mass * case.kg_solid - vertical) / (mass - load)
    limit = 0.67 * mass * case.gm * least / case.setting.ship.dimensions.breadth
    return Threshold(lift.moment, least, limit, 100 * (case.kg_solid / before - 1) if before > 0 else 100.0)


@dataclass(frozen=True)
class Balance:
    heeling: Heeling
    heel: float = shown("Heel of equilibrium φ1", "deg", "with the load on the hook")


def balance(case: Case) -> Balance:
    case.setting.need("flooding_angle")
    heeling = Heeling(case, NO_LEVER)
    return Balance(heeling, heeling.first_intercept)


@dataclass(frozen=True)
class Wind:
    pressure: float = shown("Wind pressure", "Pa", "504·(V/26)²")
    lever: float = shown("Wind lever", "m", "on the ship, the boom and the load; the same at every heel")
    end: float = shown("The areas end at", "deg", "down-flooding, or the second intercept with the wind lever")
    righting: float = shown("Area ARL", "m·rad", "under the net GZ, from φ1")
    heeling: float = shown("Area AHL", "m·rad", "under the wind lever, from upright")


def wind(case: Case) -> Wind:
    windage, heel = case.setting.windage, case.working(balance).heel
    if windage is None:
        raise NotEvaluated(case.setting.lacks["windage"])
    pressure = PRESSURE * (lift_of(case).mode.wind_speed or 0.0) ** 2
    lever = wind_lever(pressure, windage.area, windage.lever, case.setting.upright.displacement)
    end = Heeling(case, lever_curve(lever)).end(case.curve.reach)
    return Wind(pressure, lever, end, case.curve.area(heel, end), lever * math.radians(end - min(0.0, heel)))


@dataclass(frozen=True)
class Reserve:
    end: float = shown("The area ends at", "deg", "the greatest residual lever, 40° or down-flooding")
    area: float = shown("Residual area", "m·rad", "from the heel of equilibrium")


def reserve(case: Case) -> Reserve:
    found = case.working(balance)
    last = min(max(40.0, case.curve.reach), GREATEST_HEEL)
    end = min(40.0, found.heeling.greatest_residual(last)[0])
    return Reserve(end, case.curve.area(found.heel, end))


@dataclass(frozen=True)
class Loss:
    """Heels count away from the lift."""

    after: Heeling
    start: float = shown("Heel as the load is lost", "deg", "counted away from the lift")
    heel: float = shown("Heel of equilibrium without it, φe2", "deg")
    end: float = shown("Area 2 ends at", "deg", "down-flooding, or the second intercept")
    first: float = shown("Area 1", "m·rad", "on the curve without the load, up to φe2")
    second: float = shown("Area 2", "m·rad", "on that curve, beyond φe2")


def losses(case: Case) -> tuple[Loss, ...]:
    lift = lift_of(case)
    start = -case.working(balance).heel * case.setting.side * lift.side
    return tuple(_loss(after, start) for after in lift.dropped(case))


def _loss(case: Case, start: float) -> Loss:
    case.setting.need("flooding_angle")
    after = Heeling(case, NO_LEVER)
    try:
        heel = after.first_intercept
    except Unattained:
        raise Unattained("Without the load the ship floods or capsizes under her counter-ballast.") from None
    end = after.end(case.curve.reach)
    return Loss(after, start, heel, end, max(0.0, -case.curve.area(start, heel)), case.curve.area(heel, end))


def loss(case: Case) -> Loss:
    """The one with the least to spare."""
    mode = lift_of(case).mode
    return min(losses(case), key=lambda one: one.second - least_second_area(mode, one.first))


def least_second_area(mode: LiftingMode, first: float) -> float:
    if mode.method == "alternative":
        return first + (0.037 if mode.exposed else 0.0)
    return first * (1.4 if mode.exposed else 1.0)
