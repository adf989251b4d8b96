"""Her operating cases, with a table of limiting KG only where one can hold."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial

from booklet.geometry.mesh import Point
from booklet.hydro.hull import Heeled, Hull, Hydrostatics, Waterline, heeled_once
from booklet.loading.weights import total
from booklet.results.cases import Situation
from booklet.results.limits import OperatingCase
from booklet.results.model import Model
from booklet.ship.types.dredger import Dredger, Zone
from booklet.ship_types.dredger import gear
from booklet.ship_types.dredger.hopper import HopperSpace
from booklet.ship_types.dredger.state import Dredging

SOLID, AT_WORK, OPEN = "spoil", "working", "open-"
LEVEL_STEP = 0.1  # m
SHARES = 0.0, 1 / 3, 2 / 3, 1.0  # of the way from the least level to the overflow


def key_of(state: str, base: str) -> str:
    return state if base == "plain" else f"{state}-{base}"


@dataclass(frozen=True, eq=False)
class SolidSpoil:
    """The levels at which solid spoil can stand at a displacement."""

    hopper: HopperSpace
    spec: Dredger

    @cached_property
    def without_spoil(self) -> float:
        """Her greatest displacement with an empty, shut hopper: every tank full, and iced."""
        model = self.hopper.model
        if not model.ship.description.lightship:
            return math.inf
        tanks = sum(tank.capacity * tank.spec.density for tank in model.tanks.values())
        ice = total(one.item for one in (*model.exposure.ice, *gear.ice(model.ship, self.spec, working=True)))
        return model.lightship.mass + tanks + total(model.stores.solids(100)).mass + ice.mass

    def least_level(self, displacement: float) -> float:
        volume = max(0.0, displacement - self.without_spoil) / self.hopper.spec.greatest_density
        level = self.hopper.hold.shape.at_volume(min(volume, self.hopper.capacity)).level
        return round(LEVEL_STEP * math.floor(level / LEVEL_STEP), 3)

    @cached_property
    def hulls(self) -> Sequence[Hull | None]:
        return [_AtShare(self, share) for share in SHARES] if self.hopper.solid else [None]


@dataclass(frozen=True, eq=False)
class _AtShare:
    spoil: SolidSpoil
    share: float

    def _hull(self, displacement: float) -> Hull:
        hopper, least = self.spoil.hopper, self.spoil.least_level(displacement)
        level = round(least + self.share * (hopper.overflow_level - least), 1)
        return hopper.above(hopper.overflow_level if self.share == 1 else level) or hopper.model.hull

    def hydrostatics(self, draught: float, trim: float) -> Hydrostatics:
        return self.spoil.hopper.model.hull.hydrostatics(draught, trim)

    def floated(self, displacement: float, gravity: Point, heel: float = 0.0) -> Waterline:
        return self._hull(displacement).floated(displacement, gravity, heel)

    def heeled(self, displacement: float, gravity: Point) -> Heeled:
        return heeled_once(self._hull(displacement), displacement, gravity)

    def cross_curve(self, upright: Hydrostatics, heels: Sequence[float]) -> list[float | None]:
        return self._hull(upright.displacement).cross_curve(upright, heels)


def operating_cases(
    model: Model, spec: Dredger | None, solid: SolidSpoil | None, cases: Mapping[str, OperatingCase]
) -> dict[str, OperatingCase]:
    """Each covers every zone that she may be in, and her gear both stowed and at work."""
    slack = sum(tank.worst.fsm for tank in model.tanks.values())
    working: list[Zone] = ["1"] if spec and spec.working_zone == "1" else ["2", "1"]
    outlines, found = gear.profiles(spec) if spec else [], {}

    def case_of(
        base: OperatingCase, key: str, name: str, zones: Sequence[Zone], hulls: Sequence[Hull | None] = (None,)
    ) -> OperatingCase:
        def situations(given: Situation) -> list[Situation]:
            bare = replace(given, case=key, silhouette=given.silhouette.carrying(outlines if "1" in zones else ()))
            states = [Dredging(model.rules.weather, zone, slack=slack) for zone in zones]
            return [replace(bare, hull=hull or given.hull).stating(state) for hull in hulls for state in states]

        first, *also = (one for given in (base.situation, *base.also) for one in situations(given))
        words = base.name.removeprefix("no deck cargo, ")
        return replace(base, key=key, name=f"{name}, {words}", situation=first, also=tuple(also))

    zones = "zone 1" if len(working) == 1 else "zones 1 and 2"
    for key, base in cases.items():
        if solid:
            empty = case_of(base, key, "hopper open to the sea", ["voyage", "1"])
            warning = " (not for discharge from one side)" * solid.hopper.spec.one_side_discharge
            laden = case_of(base, key_of(SOLID, key), f"solid spoil{warning}, {zones}", working, solid.hulls)
            found[key], found[laden.key] = _opened(solid.hopper, empty), laden
        elif spec:
            at_work = case_of(base, key_of(AT_WORK, key), f"at work in {zones}", working)
            found[key], found[at_work.key] = case_of(base, key, "on a voyage", ["voyage"]), at_work
        else:
            found[key] = base
    return found


def _opened(hopper: HopperSpace, case: OperatingCase) -> OperatingCase:
    model = hopper.model
    if hopper.solid is None:
        return case.changed(partial(replace, hull=hopper.open_hull))
    light = model.light if model.ship.description.lightship else None
    least = light.draught - 0.3 if light else 0.0
    return replace(case.changed(partial(replace, afloat=hopper.open_hull)), prefix=OPEN, least_draught=least)
