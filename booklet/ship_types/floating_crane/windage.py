"""Windage (4.1.5) and ice (4.1.7) by height above the waterline."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from booklet.geometry.mesh import Point
from booklet.hydro.hull import Waterline
from booklet.hydro.windage import Silhouette
from booklet.loading import icing
from booklet.loading.weights import Item, Mass, total
from booklet.loading.wind_zones import ZONE, zones
from booklet.ship.types.floating_crane import FloatingCrane
from booklet.ship_types.floating_crane import tables
from booklet.ship_types.floating_crane.rig import Piece

ICE_SHARES = {10.0: 1.0, 20.0: 0.5, 30.0: 0.5}  # by the top of the zone


@dataclass(frozen=True)
class Slice:
    """The part of one piece that lies in the zone with this `top`. `top` and `height` are above the waterline."""

    top: float
    area: float
    streamline: float
    height: float
    centre: Point

    @property
    def sail(self) -> float:
        return self.streamline * self.area


@dataclass(frozen=True)
class Sails:
    """Σk·A and its arm z′v for a squall, Σk·n·A and its arm zv for a steady wind; each with the small objects."""

    squall_area: float
    squall_arm: float
    steady_area: float
    steady_arm: float


def without_crane(silhouette: Silhouette, crane: FloatingCrane | None) -> Silhouette:
    drawn = crane.stowed.profiles if crane else ()
    return replace(silhouette, profiles=tuple(one for one in silhouette.profiles if one.name not in drawn))


def streamlined(silhouette: Silhouette, crane: FloatingCrane | None) -> Silhouette:
    """Each profile's factor becomes its streamline coefficient, as a share of the hull's."""
    given, bare = crane.streamline if crane else {}, without_crane(silhouette, crane)
    factors = (given[p.name] / tables.BOX if p.name in given else max(p.factor, 1.0) for p in bare.profiles)
    profiles = (one.model_copy(update={"factor": factor}) for one, factor in zip(bare.profiles, factors, strict=True))
    return replace(bare, profiles=tuple(profiles))


def sails(silhouette: Silhouette, pieces: Sequence[Piece], waterline: Waterline, head: float, ice: str) -> Sails:
    """`silhouette` is streamlined. `ice` is the allowance, which sets that for small objects."""
    slices = tuple(_slices(silhouette, pieces, waterline))
    more_area, more_moment = tables.SMALL_OBJECTS[ice]

    def summed(weights: Sequence[float]) -> tuple[float, float]:
        area = (1 + more_area) * sum(weights)
        return area, (1 + more_moment) * sum(w * one.height for w, one in zip(weights, slices, strict=True)) / area

    steady = [one.sail * tables.zone_coefficient(one.top, head) for one in slices]
    return Sails(*summed([one.sail for one in slices]), *summed(steady))


def ice_on_windage(silhouette: Silhouette, pieces: Sequence[Piece], lightest: Waterline, rate: float) -> list[Item]:
    """One item for each zone that takes ice. `rate` is of the full allowance, and the area has its small objects."""
    slices, more = list(_slices(silhouette, pieces, lightest)), 1 + tables.SMALL_OBJECTS["none"][0]
    load, found = rate * icing.ON_WINDAGE * more, []
    for top, share in ICE_SHARES.items():
        ice = total(Mass(share * load * one.area, *one.centre) for one in slices if one.top == top)
        if ice.mass:
            found.append(Item(ice.mass, *ice.centre, f"Ice: windage area, {top - ZONE:g} to {top:g} m up", "ice"))
    return found


def _slices(silhouette: Silhouette, pieces: Sequence[Piece], waterline: Waterline) -> Iterator[Slice]:
    for zone in zones(silhouette, waterline):
        yield Slice(zone.top, zone.area, tables.BOX, zone.height, (zone.x, 0.0, zone.z))
    for piece in pieces:
        low, high = (
            z - waterline.draught_at(x, silhouette.lpp) + silhouette.keel_thickness
            for x, _, z in (piece.foot, piece.head)
        )
        yield from _cut(piece, low, high) if piece.area > 1e-9 else ()


def _cut(piece: Piece, foot: float, head: float) -> Iterator[Slice]:
    """`foot` and `head` are the heights of its ends above the water."""
    low, high = sorted((foot, head))
    last = max(1, math.ceil(high / ZONE))
    for index in range(min(last - 1, max(0, math.floor(low / ZONE))), last):
        start, end = max(low, ZONE * index), min(high, ZONE * (index + 1))
        level = high - low < 1e-6
        share, middle = 1.0 if level else (end - start) / (high - low), (start + end) / 2
        part = 0.5 if level else (middle - foot) / (head - foot)
        x, y, z = (one + part * (other - one) for one, other in zip(piece.foot, piece.head, strict=True))
        if share > 0:
            yield Slice(ZONE * (index + 1), share * piece.area, piece.streamline, middle, (x, y, z))
