"""A hull with a space that is open at the top: what is in it can run out, and the sea can run in."""

import math
from dataclasses import dataclass

import numpy as np

from booklet.errors import NotEvaluated
from booklet.geometry import kernel
from booklet.geometry.mesh import Floats, Mesh, Point
from booklet.geometry.solid import Solid, Sweep
from booklet.hydro.curve import HEELS, SOLVED, STEP, UPRIGHT, Side, refined
from booklet.hydro.hull import Waterline
from booklet.hydro.mesh_hull import MeshHull, PartialBody, immersion

SETTLED = 5e-3  # degrees of trim between two rounds; each takes most of the error that is left
_AWASH = "The sea stands above the lip of the hopper while she is upright."


class OpenTopHull(MeshHull):
    """The sea fills `room` from the heel at which the first of `lips` goes under. GZ never gains by that."""

    def __init__(self, hull: MeshHull, room: Mesh, lips: Floats) -> None:
        vars(self).update(vars(hull))
        self._lips, self._open = lips, hull.with_partial(PartialBody(room, -1.0))
        mirrored = np.linalg.norm(lips[:, None] - lips[None] * (1, -1, 1), axis=2).min(axis=1).max() < 1e-3
        self._symmetric = self._even_kn = bool(hull.is_symmetric and self._open.is_symmetric and mirrored)
        self._stepped = True

    def heel_awash(self, displacement: float, gravity: Point, side: Side) -> float | None:
        """At which the sea first comes in."""
        sweep, _ = self._sweep(frozenset(), displacement / self._density, gravity, side)
        heel = self._awash(sweep)
        return heel if heel < math.inf else None

    def _awash(self, sweep: Sweep) -> float:
        return float(immersion(sweep.clearances(self._lips), 0).min())

    def _sweep(self, lost: frozenset[str], volume: float, gravity: Point, side: Side) -> tuple[Sweep, Floats]:
        dry, levers = super()._sweep(lost, volume, gravity, side)
        awash = self._awash(dry)
        if awash == math.inf:
            return dry, levers
        if awash == 0:
            raise NotEvaluated(_AWASH)
        wet, flooded = self._open._sweep(lost, volume, gravity, side)
        rows = np.where((awash <= SOLVED)[:, None], wet.rows, dry.rows)
        return Sweep(rows), np.where(HEELS[UPRIGHT:] >= awash - STEP, np.minimum(levers, flooded), levers)


@dataclass(frozen=True)
class Liquid:
    """`centre` is where the ship's centre of gravity counts it. It is no lighter than the sea."""

    volume: float
    density: float
    centre: Point


@dataclass(frozen=True, eq=False)
class Spilled:
    """The ship at one heel. `lever` is the righting moment to starboard over the upright displacement."""

    sweep: Sweep
    volume: float
    centre: Point
    lever: float
    wet: bool

    @property
    def trim(self) -> float:
        return math.degrees(self.sweep.rows[0, kernel.TRIM])


class SpillingHull(OpenTopHull):
    """The liquid in `space` lies level with the sea, and what passes the lowest lip is gone for good.

    The displacement and the centre of gravity that are asked about include all of it.
    """

    def __init__(self, hull: MeshHull, space: Solid, lips: Floats, liquid: Liquid) -> None:
        super().__init__(hull, space.mesh, lips)
        self._space, self._liquid = space, liquid

    def floated(self, displacement: float, gravity: Point, heel: float = 0.0) -> Waterline:
        heels = np.linspace(0, heel, math.ceil(abs(heel)) + 1)
        found = self.spilling(displacement, gravity, heels)
        return self._waterline(found[-1].sweep[0] if len(found) == len(heels) else None)

    def spilling(
        self, displacement: float, gravity: Point, heels: Floats, lost: frozenset[str] = frozenset()
    ) -> list[Spilled]:
        """Through `heels` in turn, as far as she floats."""
        liquid = self._liquid
        mass = liquid.volume * liquid.density
        ship = displacement - mass, displacement * np.array(gravity) - mass * np.array(liquid.centre)
        found: list[Spilled] = []
        for heel in heels.tolist():
            volume, wet = (found[-1].volume, found[-1].wet) if found else (liquid.volume, False)
            trim = 2 * found[-1].trim - found[-2].trim if len(found) > 1 else found[-1].trim if found else 0.0
            now = self._settled(lost, ship, heel, trim, volume, wet=wet)
            if not wet and (now is None or now.sweep.clearances(self._lips).min() < 0):
                if now and not found:
                    raise NotEvaluated(_AWASH)
                now = self._settled(lost, ship, heel, trim, volume, wet=True) if found else None
            if now is None:
                break
            found.append(now)
        return found

    def _settled(
        self, lost: frozenset[str], ship: tuple[float, Floats], heel: float, trim: float, most: float, *, wet: bool
    ) -> Spilled | None:
        """With the sea in it the space is lost buoyancy, and the liquid under that sea weighs only its excess."""
        solid, liquid = (self._open if wet else self)._without(lost), self._liquid
        density = liquid.density - (self._density if wet else 0.0)
        for _ in range(40):
            volume, centre = self._retained(most, heel, trim)
            mass = ship[0] + density * volume
            x, y, z = ((ship[1] + density * volume * np.array(centre)) / mass).tolist()
            sweep = solid.floated_at_heels(mass / self._density, (x, y, z), [heel])
            lever = float(sweep.levers((x, y, z))[0]) * mass / (ship[0] + liquid.volume * liquid.density)
            found = Spilled(sweep, volume, centre, lever, wet)
            if math.isnan(lever):
                return None
            if abs(found.trim - trim) < SETTLED:
                return found
            trim = found.trim
        return None

    def _retained(self, most: float, heel: float, trim: float) -> tuple[float, Point]:
        angle = math.radians(heel)
        heights = self._lips @ (math.tan(math.radians(trim)), math.sin(angle), math.cos(angle))
        brim = self._space.cut_through(self._lips[heights.argmin()], trim, heel)
        least = 1e-6 * self._liquid.volume
        if min(brim.volume, most) < least:
            return 0.0, self._liquid.centre
        cut = brim if brim.volume <= most * (1 + 1e-7) else self._space.filled(most, trim, heel)
        return min(cut.volume, most), cut.centre

    def _sweep(self, lost: frozenset[str], volume: float, gravity: Point, side: Side) -> tuple[Sweep, Floats]:
        found = self.spilling(volume * self._density, gravity, side * SOLVED, lost)
        rows, levers = np.full((len(SOLVED), kernel.COLUMNS), math.nan), np.full(len(SOLVED), math.nan)
        for index, one in enumerate(found):
            rows[index], levers[index] = one.sweep.rows[0], side * one.lever
        first = next((index for index, one in enumerate(found) if one.wet), 0)
        if first < 2:
            return Sweep(rows), refined(levers)
        # The sea's coming in can step the curve, and a spline through a step would overshoot.
        step = levers[first] - (2 * levers[first - 1] - levers[first - 2])
        fair = refined(levers - step * (first <= SOLVED))
        return Sweep(rows), fair + step * (HEELS[UPRIGHT:] >= (first if step > 0 else first - 1 + STEP))
