"""The weights that her dredging gear adds or moves, its windage and its ice (3.8.2, 3.8.6)."""

from collections.abc import Iterator

from shapely import Polygon

from booklet.geometry.mesh import Point
from booklet.loading.icing import ON_DECKS, ON_WINDAGE, IcedSurface, share_of
from booklet.loading.weights import Item
from booklet.rules.vrs.weather import is_restricted
from booklet.ship.hull import Profile
from booklet.ship.loading import Condition
from booklet.ship.ship import Ship
from booklet.ship.types.dredger import Dredger
from booklet.ship_types.dredger.state import is_working, zone_of

IN_BUCKETS, IN_PIPELINE, IN_GRAB = 2.0, 1.3, 1.6  # t/m³
MOVED = "moved"  # the group of a part of the light ship that is taken from its place or put in another


def on_ocean_voyage(ship: Ship, condition: Condition) -> bool:
    return condition.service == "sea" and zone_of(ship, condition) == "voyage" and not is_restricted(ship)


def is_dismantled(ship: Ship, condition: Condition) -> bool:
    """Of her bucket chain. Unless the condition says, it is so where 3.8.4.1 wants it."""
    return condition.bucket_chain == "dismantled" if condition.bucket_chain else on_ocean_voyage(ship, condition)


def in_pipeline(spec: Dredger) -> float:
    return IN_PIPELINE * spec.pipeline.volume if spec.pipeline else 0.0


def in_buckets(spec: Dredger) -> float:
    return IN_BUCKETS * spec.buckets.volume * spec.buckets.count if spec.buckets else 0.0


def in_grab(spec: Dredger) -> float:
    return IN_GRAB * (spec.grab_volume or 0.0)


def weights(ship: Ship, spec: Dredger, condition: Condition) -> Iterator[Item]:
    working, buckets = is_working(condition), spec.buckets
    for gear in spec.gear:
        if working and gear.working and gear.mass:
            yield from _moved(gear.name, gear.mass, gear.stowed, gear.working, "at work")
    if spec.pipeline and working and condition.dredging_gear != "grab":
        yield Item(in_pipeline(spec), *spec.pipeline.centre, "Spoil in the pipeline", "gear")
    if buckets and is_dismantled(ship, condition):
        if chain := buckets.chain:
            yield from _moved("Bucket chain", chain.mass, chain.rigged, chain.dismantled, "dismantled")
    elif buckets and zone_of(ship, condition) != "voyage":
        yield Item(in_buckets(spec), *buckets.centre, "Spoil in the buckets", "gear")
    if spec.chute and condition.spoil_discharge == "chute":
        yield from _moved("Chute", spec.chute.mass, spec.chute.stowed, spec.chute.working, "swung out")
        yield Item(spec.chute.spoil, *spec.chute.working, "Spoil in the chute", "gear")
    if condition.iced:
        yield from (surface.item for surface in ice(ship, spec, working=working))


def _moved(name: str, mass: float, start: Point, end: Point | None, how: str) -> Iterator[Item]:
    yield Item(-mass, *start, f"{name}, from its place in the light ship", MOVED)
    if end:
        yield Item(mass, *end, f"{name}, {how}", MOVED)


def profiles(spec: Dredger) -> list[Profile]:
    """With the gear at work."""
    return [Profile(name=gear.name, outline=gear.outline) for gear in spec.gear if gear.outline]


def ice(ship: Ship, spec: Dredger, *, working: bool) -> Iterator[IcedSurface]:
    """On each plan, at the centre of the gear's profile; and on a profile that her windage does not have."""
    share = share_of(ship, ship.description.icing) if ship.description.icing else 0.0
    for gear in spec.gear:
        x, y, z = (working and gear.working) or gear.stowed
        surfaces = [(gear.name, gear.plan_area, ON_DECKS)]
        if working and gear.outline:
            profile = Polygon(gear.outline)
            x, z = profile.centroid.x, profile.centroid.y
            surfaces.append((f"{gear.name}, profile", profile.area, ON_WINDAGE))
        for name, area, load in surfaces:
            if area and share:
                yield IcedSurface(area, share * load, Item(share * load * area, x, y, z, f"Ice: {name}", "ice"))
