"""What the tables of limiting KG must allow for beyond FSM·sin θ, since a deep tank's cargo shifts farther."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

import numpy as np

from booklet.geometry.mesh import Floats, Point
from booklet.hydro.curve import HEELS, SINES
from booklet.hydro.hull import AlteredHull, Heeled, heeled_once
from booklet.loading.conditions import Loading
from booklet.loading.tanks import Surface, Tank
from booklet.results.limits import OperatingCase
from booklet.ship_types.deck_cases import SLACK
from booklet.ship_types.tanker.regime import Regime, is_part_full
from booklet.ship_types.tanker.slack_tanks import heaviest_cargo

FILLINGS = (0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9)


@dataclass(frozen=True, eq=False)
class _Shifting(AlteredHull):
    """A hull whose GZ is less by `moments`, in t·m at each of HEELS."""

    moments: Floats

    def heeled(self, displacement: float, gravity: Point) -> Heeled:
        heeled = heeled_once(self.hull, displacement, gravity)
        return replace(heeled, curve=heeled.curve.less(self.moments / displacement))


def has_slack_cargo(loading: Loading) -> bool:
    moving = loading.condition.in_transfer
    cargoes = (item for item in loading.items if item.group == "cargo")
    return any(item.space in moving or is_part_full(item.share or 0.0) for item in cargoes)


def with_slack_cargo(regime: Regime, cases: Mapping[str, OperatingCase]) -> Iterator[OperatingCase]:
    """Each case twice: with only the design combination of cargo tanks slack, and with all of them."""
    model, density = regime.model, heaviest_cargo(regime) or 0.0
    excess = {tank: density / tank.spec.density * _excess(tank) for tank in regime.tanks("cargo").values()}
    groups = [np.sum([excess[tank] for tank in group], axis=0) for group in model.free_surfaces.groups.get("cargo", ())]
    few, every = np.max([np.zeros(len(HEELS)), *groups], axis=0), np.sum(list(excess.values()), axis=0)
    for case in cases.values():
        for end, words, moments in (("", "cargo tanks full or empty", few), (SLACK, "cargo tanks slack", every)):
            hull = _Shifting(case.situation.hull or model.hull, np.sign(HEELS) * moments)
            situation = replace(case.situation, case=case.key + end, hull=hull)
            windage_as = case.windage_as or (case.key if end else None)
            yield replace(
                case, key=case.key + end, name=f"{case.name}, {words}", situation=situation, windage_as=windage_as
            )


def _excess(tank: Tank) -> Floats:
    """At each heel, the most by which the moment exceeds FSM·sin θ, at any filling and to either side."""
    surfaces: list[Surface] = [tank.worst, *(tank.surface(share * tank.capacity, rough=True) for share in FILLINGS)]
    excess = np.max([abs(one.moments) - one.fsm * abs(SINES) for one in surfaces], axis=0)
    return np.asarray(np.maximum(0.0, np.maximum(excess, excess[::-1])))
