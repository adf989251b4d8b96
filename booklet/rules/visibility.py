"""The view ahead from the bridge."""

import math
from functools import partial

import shapely

from booklet.hydro.hull import Waterline
from booklet.hydro.windage import Silhouette
from booklet.rules.criterion import Unattained
from booklet.ship.hull import Profile
from booklet.ship.operation import Visibility
from booklet.ship.ship import Ship

BRIDGE_FRONT = 5.0  # m: what stands nearer to the eye is the wheelhouse itself


def longest_blind(ship: Ship, sight: Visibility) -> float:
    """SOLAS V/22.1.1, unless the user gives another."""
    return sight.blind_zone or min(2 * (ship.dimensions.loa or ship.dimensions.lpp), 500.0)


def blind_zone(ship: Ship, waterline: Waterline, silhouette: Silhouette, sight: Visibility) -> float:
    """From the bow to where the sea first shows, looking over the hull, the cargo and the solid profiles."""
    (eye_x, eye_z), level_at = sight.eye, partial(sea_level, ship, waterline)
    hull: list[tuple[float, float]] = shapely.get_coordinates(silhouette.hull).tolist()
    bow = max((x for x, z in hull if z > level_at(x)), default=eye_x)
    corners = [(x, z) for x, z in hull if x > eye_x + BRIDGE_FRONT]
    corners += [corner for profile in silhouette.profiles for corner in _in_view(profile, sight)]
    eye, farthest = eye_z - level_at(eye_x), bow
    for x, z in corners:
        height = z - level_at(x)
        if height > 0:
            if height >= eye:
                raise Unattained(f"The view ahead is blocked at x = {x:.1f} m.")
            farthest = max(farthest, eye_x + (x - eye_x) * eye / (eye - height))
    return (farthest - bow) / math.cos(math.atan(waterline.trim / ship.dimensions.lpp))


def sea_level(ship: Ship, waterline: Waterline, x: float) -> float:
    """The sea's height above the baseline."""
    return waterline.draught_at(x, ship.dimensions.lpp) - ship.hull.keel_thickness


def _in_view(profile: Profile, sight: Visibility) -> list[tuple[float, float]]:
    """The corners that can hide the sea. Of the house in which the eye stands, only those below the eye can."""
    eye_x, eye_z = sight.eye
    if profile.blocks_view is not None:
        return [(x, z) for x, z in profile.outline if profile.blocks_view and x > eye_x]
    ahead = [(x, z) for x, z in profile.outline if profile.factor >= 1 and x > eye_x + BRIDGE_FRONT]
    below = [(x, z) for x, z in ahead if z < eye_z]
    if below == ahead or shapely.intersects_xy(shapely.Polygon(profile.outline), eye_x, eye_z):
        return below
    return ahead
