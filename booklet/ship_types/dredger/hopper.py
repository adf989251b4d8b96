"""The hopper: its spoil as a weight, and the hull on which she floats and heels with it (3.8.5)."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NoReturn

import numpy as np

from booklet.errors import NotEvaluated
from booklet.geometry import booleans
from booklet.geometry.mesh import Floats, Mesh, Point, box
from booklet.geometry.solid import Solid
from booklet.hydro.curve import SINES
from booklet.hydro.hull import Hull, Hydrostatics
from booklet.hydro.mesh_hull import MeshHull, PartialBody
from booklet.hydro.open_top import Liquid, OpenTopHull, SpillingHull
from booklet.loading.conditions import Loading
from booklet.loading.spaces import MeshShape
from booklet.loading.tanks import NOMINALLY_FULL
from booklet.loading.weights import BRIM, Hold, Item
from booklet.results.model import Model
from booklet.ship.loading import Condition
from booklet.ship.types.dredger import Hopper
from booklet.ship_types.dredger.state import BORDER, ONE_SIDE, discharge_of

FAR = 1000.0
EDGE = 1e-3  # m: points this near the top are on the coaming's edge
NO_GEOMETRY = "An open hopper, liquid spoil and discharge from one side need geometry: give `hull.file`."


class Unsolvable:
    """Stands for a hull that cannot be built from her input."""

    def hydrostatics(self, draught: float, trim: float) -> Hydrostatics:
        self._refuse()

    def floated(self, displacement: float, gravity: Point, heel: float = 0.0) -> NoReturn:
        self._refuse()

    def heeled(self, displacement: float, gravity: Point) -> NoReturn:
        self._refuse()

    def cross_curve(self, upright: Hydrostatics, heels: Sequence[float]) -> NoReturn:
        self._refuse()

    def _refuse(self) -> NoReturn:
        raise NotEvaluated(NO_GEOMETRY)


@dataclass(frozen=True)
class Spoil:
    """As loaded, before any discharge. `level` is above the hopper's lowest point."""

    mass: float
    density: float
    level: float
    liquid: bool

    @property
    def volume(self) -> float:
        return self.mass / self.density


@dataclass(frozen=True, eq=False)
class HopperSpace:
    model: Model
    spec: Hopper

    @property
    def hold(self) -> Hold:
        return self.model.holds[self.spec.hold]

    @cached_property
    def solid(self) -> Solid | None:
        shape = self.hold.shape
        return shape.solid if isinstance(shape, MeshShape) and self.model.ship.hull_form else None

    @property
    def geometry(self) -> tuple[MeshHull, Solid]:
        if self.solid is None or not isinstance(self.model.hull, MeshHull):
            raise NotEvaluated(NO_GEOMETRY)
        return self.model.hull, self.solid

    @cached_property
    def coaming(self) -> Floats:
        solid = self.geometry[1]
        return np.asarray(solid.mesh.vertices[solid.mesh.vertices[:, 2] > solid.top - EDGE])

    @cached_property
    def lips(self) -> Floats:
        return np.vstack([self.coaming, np.reshape(self.spec.overflows, (-1, 3))])

    @cached_property
    def bottom(self) -> float:
        """The height of level 0."""
        return self.hold.shape.at_level(self.hold.shape.levels[0]).centre[2] - self.hold.shape.levels[0]

    @cached_property
    def overflow_level(self) -> float:
        return min([self.hold.shape.levels[1], *(z - self.bottom for _, _, z in self.spec.overflows)])

    @property
    def overflow_height(self) -> float:
        """Above the baseline."""
        return self.bottom + self.overflow_level

    @cached_property
    def capacity(self) -> float:
        """Up to the overflow."""
        return self.hold.shape.at_level(self.overflow_level).volume

    @cached_property
    def open_hull(self) -> Hull:
        return self.geometry[0].with_partial(PartialBody(self.solid.mesh, -1.0)) if self.solid else Unsolvable()

    def spoil(self, condition: Condition) -> Spoil | None:
        given, shape = condition.spoil, self.hold.shape
        if given is None or given.density is None or given.mass == 0:
            return None
        if given.level is not None and given.level > self.overflow_level + EDGE:
            cause = f"A level of {given.level:g} m is above the overflow, at {self.overflow_level:.2f} m."
            raise given.place.at("level").error(cause, "Measure it from the hopper's lowest point.")
        volume = shape.at_level(given.level).volume if given.level else self.capacity
        volume = given.mass / given.density if given.mass else volume
        if volume > BRIM * self.capacity:
            cause = f"The spoil needs {volume:,.1f} m³, but the hopper overflows at {self.capacity:,.1f} m³."
            raise given.place.error(cause, "Reduce the mass, or correct the density.")
        volume = min(volume, self.capacity)
        liquid = given.density <= BORDER and not given.solid and not self.spec.longitudinal_bulkhead
        return Spoil(volume * given.density, given.density, shape.at_volume(volume).level, liquid)

    def item_of(self, loading: Loading) -> Item | None:
        return next((item for item in loading.items if item.space == self.spec.hold), None)

    def loaded(self, loading: Loading) -> Loading:
        """With all other weights aboard already, since liquid spoil lies as her trim has it."""
        spoil, side = self.spoil(loading.condition), discharge_of(loading.condition)
        if spoil is None:
            return loading
        name = f"{self.hold.spec.title}: {'liquid' if spoil.liquid else 'solid'} spoil"
        level = self.hold.shape.at_volume(min(spoil.volume, (1 - 1e-5) * self.hold.capacity))
        share = spoil.volume / self.hold.capacity
        item = Item(spoil.mass, *level.centre, name, "hold", space=self.spec.hold, share=share, density=spoil.density)
        if side in ONE_SIDE and self.solid:
            return self._half_left(loading, spoil, item, side)
        if not spoil.liquid:
            return loading.adding(item)
        item = replace(item, fsm=spoil.density * level.inertia, fsm_basis="actual")
        # The hull that she heels on follows the spoil, so its surface must not count in GZ a second time.
        return loading.adding(self._trimmed(loading, item), moments=0 * SINES)

    def _trimmed(self, loading: Loading, item: Item) -> Item:
        whole = loading.adding(item).total
        try:
            found = self.spilling(item).spilling(whole.mass, whole.centre, np.zeros(1))
        except NotEvaluated:
            return item
        if not found:
            return item
        (x, y, z), volume = found[0].centre, found[0].volume
        mass, share = volume * (item.density or 0.0), volume / self.hold.capacity
        return replace(item, mass=mass, lcg=x, tcg=round(y, 9), vcg=z, share=share)

    def half(self, spoil: Spoil, side: str) -> Solid:
        """The spoil on the side that is not discharged, with the room above it if that is liquid."""
        top = FAR if spoil.liquid else self.bottom + spoil.level
        piece = self._kept(side, top)
        if piece is None:
            raise self.spec.place.at("hold").error("The hopper lies to one side of the ship.", "Check its shape.")
        return Solid(piece)

    def _half_left(self, loading: Loading, spoil: Spoil, item: Item, side: str) -> Loading:
        """Formula 3.8.4.6-1: half the mass stays, at the centre of its own side."""
        shape = MeshShape(self.half(spoil, side), 1.0)
        level = shape.at_level(min(self.bottom + spoil.level, shape.solid.top - 1e-6) - shape.solid.bottom)
        (x, y, z), name = level.centre, f"{item.name} left after discharge to {side}"
        left = replace(item, mass=item.mass / 2, share=(item.share or 0.0) / 2, lcg=x, tcg=y, vcg=z, name=name)
        if not spoil.liquid:
            return loading.adding(left)
        moments = spoil.density * shape.shift(min(level.volume, NOMINALLY_FULL * shape.solid.whole.volume))
        return loading.adding(replace(left, fsm=spoil.density * level.inertia, fsm_basis="actual"), moments=moments)

    def spilling(self, item: Item) -> SpillingHull:
        density = item.density or 0.0
        return SpillingHull(*self.geometry, self.lips, Liquid(item.mass / density, density, item.centre))

    def hull(self, loading: Loading) -> Hull | None:
        """On which she heels with spoil aboard. None is her own."""
        spoil, item, side = self.spoil(loading.condition), self.item_of(loading), discharge_of(loading.condition)
        if spoil is None or item is None:
            return None
        if self.solid is None:
            return Unsolvable() if spoil.liquid or side in ONE_SIDE else None
        if side in ONE_SIDE:
            left = self._kept(side, self.bottom + spoil.level)
            return self._flooding(left and booleans.difference(self.solid.mesh, left))
        return self.spilling(item) if spoil.liquid else self.above(spoil.level)

    def above(self, level: float) -> Hull | None:
        """With solid spoil to this level, and the room over it open to the sea once a lip goes under."""
        key = round(level, 4)
        if key not in self._above:
            self._above[key] = self._flooding(self._piece((-FAR, FAR), (self.bottom + key, FAR)))
        return self._above[key]

    @cached_property
    def _above(self) -> dict[float, Hull | None]:
        return {}

    def _flooding(self, room: Mesh | None) -> Hull | None:
        return OpenTopHull(self.geometry[0], room, self.lips) if room and room.volume > 0.01 else None

    def _kept(self, discharged: str, top: float) -> Mesh | None:
        """The other side of the hopper, up to this height."""
        return self._piece((-FAR, 0) if discharged == "port" else (0, FAR), (-FAR, top))

    def _piece(self, y: tuple[float, float], z: tuple[float, float]) -> Mesh | None:
        return booleans.Stock(self.geometry[1].mesh).piece(box((-FAR, FAR), y, z))

    def density_at(self, mass: float) -> float:
        """Of spoil that fills it with this mass, rounded so that it fits."""
        return math.ceil(1e4 * mass / self.capacity) / 1e4
