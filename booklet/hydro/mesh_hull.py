"""A hull given as geometry."""

import math
from collections.abc import Sequence
from copy import copy
from dataclasses import dataclass, replace

import numpy as np

from booklet.errors import NotEvaluated
from booklet.geometry import booleans
from booklet.geometry.mesh import Floats, Mesh, Point
from booklet.geometry.plating import thickened
from booklet.geometry.solid import Cut, Solid, Sweep
from booklet.hydro.curve import HEELS, SOLVED, STEP, UPRIGHT, Curve, Side, joined, refined
from booklet.hydro.hull import Flooding, Heeled, Hydrostatics, Waterline
from booklet.ship.ship import Ship

SYMMETRY = 1e-4  # m: sides whose centres of buoyancy agree this well are one
LOW_DECK = 5  # degrees of deck-edge angle
_FIRST_HEELS = np.arange(0, 2 * LOW_DECK + STEP / 2, STEP)


@dataclass(frozen=True, eq=False)
class PartialBody:
    """With a positive `factor`, that share of what lies outside the hull and its bodies is buoyant, as in a stow of
    timber. With a negative one, that share of what lies inside them is open to the sea.
    """

    mesh: Mesh
    factor: float


@dataclass(frozen=True, eq=False)
class _OneSide:
    levers: Floats
    flooding: Flooding | None
    deck_edge: float | None


class MeshHull:
    def __init__(self, ship: Ship) -> None:
        self._form, self._size, self._density = ship.form, ship.dimensions, ship.description.water_density
        self._keel = ship.hull.keel_thickness
        self._shell = thickened(self._form.hull, ship.hull.shell_thickness)
        self._partial: tuple[PartialBody, ...] = ()
        self._tight: dict[frozenset[str], Mesh] = {}
        self._solids: dict[frozenset[str], Solid] = {}
        self._plated = self._without(frozenset())
        self._moulded = Solid(self._form.envelope) if ship.hull.shell_thickness else self._plated
        self._openings = [opening for opening in ship.description.openings for _ in opening.points]
        mouths = [point for opening in ship.description.openings for point in opening.points]
        self._points = np.vstack([np.reshape(mouths, (-1, 3)), self._form.deck_edge])
        self._stepped = any(opening.floods for opening in self._openings)
        self._find_symmetry()

    def with_partial(self, *bodies: PartialBody) -> "MeshHull":
        """They must not overlap each other. The moulded volume and Cb stay those of the hull."""
        hull = copy(self)
        hull._partial, hull._solids = (*self._partial, *bodies), {}
        hull._plated = hull._without(frozenset())
        hull._find_symmetry()
        return hull

    @property
    def is_symmetric(self) -> bool:
        """In her buoyancy and her openings."""
        return self._symmetric

    def _find_symmetry(self) -> None:
        losses = {frozenset([opening.floods] if opening.floods else []) for opening in self._openings}
        even_form = all(self._is_even(self._without(lost)) for lost in {frozenset[str](), *losses})
        self._symmetric = even_form and all(o.both_sides or o.at[1] == 0 for o in self._openings)
        self._even_kn = self._symmetric if self._stepped else even_form

    def hydrostatics(self, draught: float, trim: float) -> Hydrostatics:
        lpp, moulded_draught = self._size.lpp, draught - self._keel
        angle = math.atan(trim / lpp)
        plane = moulded_draught, lpp / 2, math.degrees(angle)
        cut, moulded = self._plated.cut(*plane), self._moulded.cut(*plane)
        if moulded_draught <= 0 or moulded.volume <= 0 or cut.area <= 0:
            state = "wholly under water" if moulded_draught > 0 and moulded.volume > 0 else "not afloat"
            raise NotEvaluated(f"At a draught of {draught:g} m and a trim of {trim:g} m the hull is {state}.")
        lcb, tcb, kb = cut.centre
        radius = math.cos(angle) / cut.volume  # the metacentres are plumb over B, which is off the ship's z axis
        return Hydrostatics(
            draught=draught,
            trim=trim,
            moulded_draught=moulded_draught,
            volume=moulded.volume,
            moulded_displacement=moulded.volume * self._density,
            displacement=cut.volume * self._density,
            lcb=lcb,
            tcb=tcb,
            kb=kb,
            lcf=cut.area_centre[0],
            waterplane_area=cut.area,
            kmt=kb + cut.inertia_transverse * radius,
            kml=kb + cut.inertia_longitudinal * radius,
            tpc=cut.area * self._density / 100,
            mtc=cut.inertia_longitudinal * self._density / (100 * lpp),
            cb=moulded.volume / (lpp * self._size.breadth * moulded_draught),
            lwl=self._plated.length_of(cut),
        )

    def floated(self, displacement: float, gravity: Point, heel: float = 0.0) -> Waterline:
        return self._waterline(self._plated.floated_at_heels(displacement / self._density, gravity, [0.0, heel])[1])

    def _waterline(self, cut: Cut | None) -> Waterline:
        if cut is None:
            raise NotEvaluated("The ship finds no equilibrium in trim.")
        aft, forward = cut.level_at(0), cut.level_at(self._size.lpp)
        return Waterline((aft + forward) / 2 + self._keel, aft - forward)

    def heeled(self, displacement: float, gravity: Point) -> Heeled:
        volume = displacement / self._density
        symmetric = self._symmetric and abs(gravity[1]) < 1e-6
        starboard = self._incline(volume, gravity, Side.STARBOARD)
        if symmetric:
            port = replace(starboard, flooding=starboard.flooding and replace(starboard.flooding, side=Side.PORT))
            starboard.levers[0] = 0.0  # and not the mesh's rounding, which would read as a list
        else:
            port = self._incline(volume, gravity, Side.PORT)
        sides = {Side.STARBOARD: starboard, Side.PORT: port}
        return Heeled(
            Curve(joined(starboard.levers, port.levers)),
            {side: found.flooding for side, found in sides.items() if found.flooding},
            {side: found.deck_edge for side, found in sides.items() if found.deck_edge is not None},
            symmetric,
        )

    def heel_at_freeboard(self, displacement: float, gravity: Point, side: Side, freeboard: float) -> float:
        """The first at which the deck edge comes this near the water; infinite if it never does."""
        sweep = self._plated.floated_at_heels(displacement / self._density, gravity, side * SOLVED)
        return float(immersion(sweep.clearances(self._form.deck_edge) - freeboard, 0).min())

    def cross_curve(self, upright: Hydrostatics, heels: Sequence[float]) -> list[float | None]:
        volume, gravity = upright.displacement / self._density, (upright.lcb, upright.tcb, upright.kb)
        sides = [Side.STARBOARD] if self._even_kn else list(Side)
        worse = np.min([self._kn(volume, gravity, side, np.abs(heels)) for side in sides], axis=0)
        return [None if math.isnan(kn) else kn for kn in (worse * np.where(np.less(heels, 0), -1, 1)).tolist()]

    def _kn(self, volume: float, gravity: Point, side: Side, heels: Floats) -> Floats:
        if self._stepped:
            gz, angles = self._incline(volume, gravity, side).levers, np.radians(heels)
            shift = gravity[2] * np.sin(angles) - side * gravity[1] * np.cos(angles)
            return np.asarray(np.interp(heels, HEELS[UPRIGHT:], gz) + shift)
        # Short steps from upright keep the solver on the trim that the ship would really take.
        path = np.union1d(heels, np.arange(0, heels.max(), 10))
        levers = side * self._plated.floated_at_heels(volume, gravity, side * path).levers((0, 0, 0))
        return np.asarray(levers[np.searchsorted(path, heels)])

    def _incline(self, volume: float, gravity: Point, side: Side) -> _OneSide:
        """A body that floods through an opening of its own is gone from that heel on, which steps the curve."""
        levers, count = np.empty(UPRIGHT + 1), len(self._openings)
        immersed = np.full(len(self._points), math.inf)
        lost, start = frozenset[str](), 0.0
        while start < math.inf:
            sweep, gz = self._sweep(lost, volume, gravity, side)
            beyond = HEELS[UPRIGHT:] >= start - STEP
            levers[beyond] = gz[beyond]
            angles = np.maximum(immersion(sweep.clearances(self._points), start), start)
            local = [(angles[i], o.floods) for i, o in enumerate(self._openings) if o.floods and o.floods not in lost]
            start, body = min(local, default=(math.inf, ""))
            immersed = np.minimum(immersed, np.where(angles <= start, angles, math.inf))
            lost |= {body}
        wet = [(float(immersed[i]), opening.name) for i, opening in enumerate(self._openings) if not opening.floods]
        angle, name = min(wet, default=(math.inf, ""))
        deck_edge = float(immersed[count:].min())
        return _OneSide(
            levers,
            Flooding(angle, name, side) if angle < math.inf else None,
            deck_edge if deck_edge < math.inf else None,
        )

    def _sweep(self, lost: frozenset[str], volume: float, gravity: Point, side: Side) -> tuple[Sweep, Floats]:
        """The waterplanes at SOLVED, and GZ at each of HEELS from upright on."""
        solid = self._without(lost)
        sweep = solid.floated_at_heels(volume, gravity, side * SOLVED)
        gz = refined(side * sweep.levers(gravity))
        if (Sweep(sweep.rows[: LOW_DECK + 1]).clearances(self._form.deck_edge) <= 0).any():
            # A low deck edge bends GZ sharply between the first whole degrees, where a spline would read too high.
            close = side * solid.floated_at_heels(volume, gravity, side * _FIRST_HEELS).levers(gravity)
            gz[: len(close)] = np.where(np.isnan(close), gz[: len(close)], close)
        return sweep, gz

    def _without(self, lost: frozenset[str]) -> Solid:
        if lost not in self._solids:
            parts = [(piece, body.factor) for body in self._partial if (piece := self._counted(body, lost))]
            self._solids[lost] = Solid.of_parts([(self._enclosed(lost), 1.0), *parts])
        return self._solids[lost]

    def _enclosed(self, lost: frozenset[str]) -> Mesh:
        if lost not in self._tight:
            bodies = [mesh for name, mesh in self._form.bodies.items() if name not in lost]
            self._tight[lost] = booleans.union([self._shell, *bodies])
        return self._tight[lost]

    def _counted(self, body: PartialBody, lost: frozenset[str]) -> Mesh | None:
        """The room of a body that has flooded is not taken over by what lies round it."""
        if body.factor > 0:
            return booleans.difference(body.mesh, self._enclosed(frozenset()))
        return booleans.Stock(self._enclosed(lost)).piece(body.mesh)

    def _is_even(self, solid: Solid) -> bool:
        depth, middle = self._size.depth, self._size.lpp / 2
        for z, heel in ((0.2 * depth, 5), (0.6 * depth, 30), (depth, 20), (depth, 70), (depth, 90)):
            one, other = (solid.cut(z, middle, heel=side * heel).centre for side in Side)
            if math.dist(one, (other[0], -other[1], other[2])) > SYMMETRY:
                return False
        return True


def immersion(clearances: Floats, start: float) -> Floats:
    """The first heel from `start` on at which each point (columns) is under water; infinite if none is."""
    first = int(start)
    heights = clearances[first:]
    wet = heights <= 0
    row, column = wet.argmax(axis=0), np.arange(wet.shape[1])
    above, below = heights[np.maximum(row - 1, 0), column], heights[row, column]
    past = np.divide(below, below - above, out=np.zeros(len(column)), where=wet.any(axis=0) & (row > 0))
    return np.where(wet.any(axis=0), SOLVED[first + row] - past, math.inf)
