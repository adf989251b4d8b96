"""Which tanks count as slack in a condition (IS Code B 3.1; VRS 1.4.7; ClassNK Annex U1.2.1 1.3.10-3)."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np

from booklet.geometry.mesh import Floats
from booklet.hydro.curve import HEELS
from booklet.loading.tanks import NOMINALLY_FULL, Surface, Tank, greatest
from booklet.loading.weights import Item, liquid_item
from booklet.ship.spaces import Contents

Basis = Literal["actual", "greatest", "98 %"]
Group = tuple[Tank, ...]

SMALL_TANK = 0.01  # m: a tank's moment at 30° over the light displacement
ALL_SMALL_TANKS = 0.05  # m: the sum of their moments at 15° over the same


@dataclass(frozen=True, eq=False)
class FreeSurfaces:
    """`counted` gives each tank's moment for GM, and its basis. `moments` is the sum for GZ at each of HEELS."""

    counted: Mapping[str, tuple[float, Basis]]
    moments: Floats


@dataclass(frozen=True, eq=False)
class _Liquids:
    volumes: Mapping[str, float]
    densities: Mapping[str, float]

    def volume(self, tank: Tank) -> float:
        return self.volumes.get(tank.spec.id, 0.0)


@dataclass(frozen=True, eq=False)
class FreeSurfaceRule:
    """`stages` are tanks that are drawn on together. With `every_liquid`, a liquid counts though none is aboard.

    The filling of the `varying` liquids varies too, but in a tank that is declared fixed.
    """

    tanks: Mapping[str, Tank]
    stages: Sequence[Sequence[str]]
    every_liquid: bool
    omit_below: float | None  # the light displacement, where small tanks are left out
    varying: Collection[Contents] = ()

    def of(
        self,
        volumes: Mapping[str, float],
        in_transfer: Collection[str],
        *,
        at_sea: bool,
        densities: Mapping[str, float] | None = None,
        assumed: bool = False,
    ) -> FreeSurfaces:
        """A tank that is being filled or emptied counts at its worst. For `assumed`, see AssumedCondition."""
        moving, liquids = [self.tanks[key] for key in in_transfer], _Liquids(volumes, densities or {})
        laid_down = ("cargo", "ballast") if assumed else ()
        others = [tank for tank in self.tanks.values() if tank.spec.contents not in laid_down]
        parts = [self._counting((t for t in others if not (at_sea and self.varies(t))), moving, liquids)]
        parts += [self._liquid(kind, moving, liquids) for kind in self.groups if at_sea and kind not in laid_down]
        own = {tank: _assumed(tank, liquids.volume(tank)) for tank in self.tanks.values() if tank not in others}
        parts.append(self._total(own, liquids))
        counted = {key: entry for part in parts for key, entry in part.counted.items()}
        return FreeSurfaces(counted, np.sum([part.moments for part in parts], axis=0))

    def items(self, volumes: Mapping[str, float], densities: Mapping[str, float], surfaces: FreeSurfaces) -> list[Item]:
        """Each tank that holds liquid, or whose surface counts though it is empty."""
        items = []
        for key, tank in self.tanks.items():
            if volumes.get(key) or key in surfaces.counted:
                fsm, basis = surfaces.counted.get(key, (0.0, None))
                items.append(liquid_item(tank, volumes.get(key, 0.0), fsm, basis, densities[key]))
        return items

    def varies(self, tank: Tank) -> bool:
        return tank.spec.is_variable or (tank.spec.filling is None and tank.spec.contents in self.varying)

    def _liquid(self, contents: Contents, moving: Sequence[Tank], liquids: _Liquids) -> FreeSurfaces:
        """The worst choice among the tanks whose filling varies: one for GM, and one at each heel for GZ."""
        aboard = [tank for tank in self._variable(contents) if liquids.volume(tank) > 0 or tank in moving]
        if not aboard and not self.every_liquid:
            return self._counting((), (), liquids)
        # A condition may have more tanks slack than the design allows for.
        slack = [tank for tank in aboard if tank in moving or _is_slack(tank, liquids.volume(tank))]
        pressed = [tank for tank in aboard if tank not in slack]
        groups = [*self.groups[contents], self._with_standing(contents, slack)]
        choices = [self._counting(dict.fromkeys([*group, *pressed]), group, liquids) for group in groups]
        # Rounded, so that of tanks that are alike the first is named, whatever the last digit.
        worst = max(choices, key=lambda choice: round(sum(fsm for fsm, _ in choice.counted.values()), 6))
        return FreeSurfaces(worst.counted, greatest([choice.moments for choice in choices]))

    def _counting(self, tanks: Iterable[Tank], at_worst: Sequence[Tank], liquids: _Liquids) -> FreeSurfaces:
        """`tanks` as they are filled, but for those of them that are `at_worst`."""
        surfaces: dict[Tank, tuple[Surface, Basis]] = {}
        for tank in tanks:
            volume = liquids.volume(tank)
            if tank in at_worst:
                surfaces[tank] = _worst(tank, volume), "greatest"
            elif _is_slack(tank, volume):
                surfaces[tank] = tank.surface(volume), "actual"
            elif volume > 0 and tank.spec.contents == "cargo":
                surfaces[tank] = tank.nominally_full, "98 %"
        return self._total(surfaces, liquids)

    def _total(self, surfaces: Mapping[Tank, tuple[Surface, Basis]], liquids: _Liquids) -> FreeSurfaces:
        counted, moments = {}, np.zeros(len(HEELS))
        for tank, (surface, basis) in surfaces.items():
            factor = liquids.densities.get(tank.spec.id, tank.spec.density) / tank.spec.density
            counted[tank.spec.id] = factor * surface.fsm, basis
            # A tank that is small with its own liquid need not be with a heavier one.
            if factor > 1 or tank.spec.id not in self.omitted:
                moments += factor * surface.moments
        return FreeSurfaces(counted, moments)

    @cached_property
    def groups(self) -> dict[Contents, list[Group]]:
        """For each liquid whose filling varies, the sets of tanks that may be slack together."""
        groups = {}
        for contents in dict.fromkeys(tank.spec.contents for tank in self.tanks.values() if self.varies(tank)):
            tanks = self._variable(contents)
            stages = [[tank for tank in tanks if tank.spec.id in stage] for stage in self.stages]
            groups[contents] = [self._with_standing(contents, group) for group in (*_pairs(tanks), *stages) if group]
        return groups

    @property
    def design_combination(self) -> dict[Contents, Group]:
        return {contents: max(groups, key=_fsm) for contents, groups in self.groups.items()}

    @cached_property
    def omitted(self) -> set[str]:
        """Small tanks, which are left out of GZ and stay in GM."""
        if self.omit_below is None:
            return set()
        omitted, total = set(), 0.0
        for tank in sorted(self.tanks.values(), key=lambda tank: tank.worst.at(30)):
            total += tank.worst.at(15)
            if tank.worst.at(30) < SMALL_TANK * self.omit_below and total <= ALL_SMALL_TANKS * self.omit_below:
                omitted.add(tank.spec.id)
        return omitted

    def _variable(self, contents: Contents) -> list[Tank]:
        return [tank for tank in self.tanks.values() if self.varies(tank) and tank.spec.contents == contents]

    def _with_standing(self, contents: Contents, group: Sequence[Tank]) -> Group:
        return tuple(tank for tank in self._variable(contents) if tank in group or tank.spec.always_slack)


def _is_slack(tank: Tank, volume: float) -> bool:
    return 1e-6 < volume / tank.capacity < NOMINALLY_FULL - 1e-9


def _worst(tank: Tank, volume: float) -> Surface:
    """A condition may fill a tank outside its `filling_range`, where the surface can be worse than any within."""
    low, high = tank.spec.filling_range
    if not _is_slack(tank, volume):
        full_of_cargo = tank.spec.contents == "cargo" and volume > tank.capacity / 2
        return tank.worst.or_worse(tank.nominally_full) if full_of_cargo else tank.worst
    return tank.worst if low <= 100 * volume / tank.capacity <= high else tank.worst.or_worse(tank.surface(volume))


def _assumed(tank: Tank, volume: float) -> tuple[Surface, Basis]:
    if tank.spec.contents == "ballast":
        return tank.worst_anywhere, "greatest"
    if _is_slack(tank, volume):
        return tank.surface(volume), "actual"
    # Just under the deck a cargo can hardly shift, but in GZ a tank is never taken as fuller than 98 %.
    moments = tank.surface(NOMINALLY_FULL * tank.capacity).or_worse(tank.nominally_full).moments
    return Surface(tank.spec.density * tank.holding(volume).inertia, moments), "actual"


def _fsm(group: Group) -> float:
    return round(sum(tank.worst.fsm for tank in group), 6)


def _pairs(tanks: list[Tank]) -> list[Group]:
    """Each tank, and each two that lie abreast on opposite sides of the centreline."""

    def abreast(port: Tank, starboard: Tank) -> bool:
        (x, y, z), (other_x, other_y, other_z) = port.full.centre, starboard.full.centre
        length, _, height = np.maximum(port.shape.extent, starboard.shape.extent)
        return bool(y > 0.01 and other_y < -0.01 and abs(x - other_x) < length / 2 and abs(z - other_z) < height / 2)

    return [*((tank,) for tank in tanks), *((one, other) for one in tanks for other in tanks if abreast(one, other))]
