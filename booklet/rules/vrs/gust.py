"""Heel in a gust, for a ship that lies moored (VRS 4.3.3.3 to 4.3.3.8)."""

from collections.abc import Sequence
from dataclasses import dataclass

from booklet.errors import NotEvaluated
from booklet.hydro.hull import Waterline
from booklet.hydro.windage import Silhouette
from booklet.loading.wind_zones import ZONE, zones
from booklet.rules import measures
from booklet.rules.case import Case, shown
from booklet.rules.criterion import Unattained
from booklet.rules.readings import Reading, always
from booklet.rules.weather import GRAVITY

PRESSURE = 1700.0  # Pa
BY_AREA = {2: 460.0, 3: 590.0, 4: 730.0, 5: 910.0, 6: 1110.0, 7: 1300.0}
BY_HEIGHT = (1.0, 1.25, 1.4, 1.55, 1.69, 1.75, 1.84, 1.94, 2.02, 2.1)  # for each 10 m
FACTOR = 1.17e-2

READINGS = (
    Reading(
        "VRS 4.3.3.3",
        "The formula is said to give a moment in kN·m.",
        "It gives the heel in degrees. Any list is added to it.",
        always,
    ),
    Reading(
        "VRS 4.3.3.6, 1.4.6.1",
        "The allowance for rails and rigging has no height zone.",
        "It takes the mean factor of the solid area's moment. The area of service is the user's to state.",
        always,
    ),
)


@dataclass(frozen=True)
class Wind:
    """A `zoned` pressure is that of the lowest 10 m."""

    pressure: float
    zoned: bool = False

    @classmethod
    def in_areas(cls, areas: Sequence[int]) -> "Wind":
        return cls(max(BY_AREA[area] for area in areas), zoned=True) if areas else cls(PRESSURE)


@dataclass(frozen=True)
class Exposed:
    """`lever` is from the waterline, and `factor` is the mean of the zones' by their moments."""

    area: float
    lever: float
    factor: float

    def moment(self, wind: Wind) -> float:
        """In kN·m."""
        return wind.pressure * (self.factor if wind.zoned else 1.0) * self.area * self.lever / 1000


def exposed(silhouette: Silhouette, waterline: Waterline) -> Exposed:
    whole, bands = silhouette.above(waterline) + silhouette.allowance, zones(silhouette, waterline)
    if not bands:
        raise NotEvaluated("Nothing of her profile is above the water.")
    if bands[-1].bottom >= ZONE * len(BY_HEIGHT):
        raise NotEvaluated("Her profile is over 100 m high, beyond VRS Table 4.3.3.6-2.")
    level = waterline.draught_at(whole.moment_x / whole.area, silhouette.lpp) - silhouette.keel_thickness
    weighted = sum(BY_HEIGHT[round(band.bottom / ZONE)] * band.moment for band in bands)
    return Exposed(whole.area, whole.moment_z / whole.area - level, weighted / sum(band.moment for band in bands))


class Sails:
    """A silhouette that keeps its windage by waterline, since a search for the limiting KG asks again and again."""

    def __init__(self, silhouette: Silhouette) -> None:
        self.silhouette = silhouette
        self._found: dict[tuple[float, float], Exposed] = {}

    def at(self, waterline: Waterline) -> Exposed:
        key = waterline.draught, waterline.trim
        if key not in self._found:
            self._found[key] = exposed(self.silhouette, waterline)
        return self._found[key]


@dataclass(frozen=True)
class Gust:
    pressure: float = shown("Wind pressure p", "Pa", "times the mean factor for height, where that applies")
    area: float = shown("Windage area A", "m²")
    arm: float = shown("Its centre above the waterline, z", "m")
    moment: float = shown("Heeling moment", "kN·m", "0.001·p·A·z")
    lever: float = shown("Heeling lever", "m")
    gm: float = shown("Corrected GM, h", "m")
    listed: float = shown("List to this side", "deg")
    heel: float = shown("Heel by the formula", "deg", "the list, and 0.0117·p·A·z/(Δ·h)")


def gust(case: Case, wind: Wind) -> Gust:
    setting, sails = case.setting, case.setting.state(Sails)
    setting.need("windage")
    if sails is None:
        raise NotEvaluated("Her windage is not known.")
    if case.gm <= 0:
        raise Unattained("GM is not positive.")
    listed = measures.balanced(case, 0.0)
    if listed is None:
        raise Unattained("She floods or capsizes with no wind at all.")
    found, displacement = sails.at(setting.upright), setting.upright.displacement
    moment = found.moment(wind)
    heel = listed + FACTOR * 1000 * moment / (displacement * case.gm)
    if case.before_flooding(heel) < heel:
        raise Unattained(f"An opening immerses at {setting.flooding_angle:.1f}°, before the gust's heel is reached.")
    pressure, lever = 1000 * moment / (found.area * found.lever), moment / (GRAVITY * displacement)
    return Gust(pressure, found.area, found.lever, moment, lever, case.gm, listed, heel)
