"""The least GM that the user brings from the damage calculation (ClassNK Annex U1.2.1 1.3.10-8)."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from booklet.errors import NotEvaluated
from booklet.hydro.hull import Hull
from booklet.rules import measures
from booklet.rules.case import Case
from booklet.rules.criterion import Criterion, Requirement, in_port, steady
from booklet.ship.rules import DamageLimits, DamagePoint
from booklet.ship.ship import Ship

TRIM_BAND = 0.005  # of the length: a curve holds this far to each side of its own trim
SLACK = 0.005  # m: a draught this near the end of a curve is on it


@dataclass(frozen=True, eq=False)
class DamageCurves:
    """For each trim, rising, the draughts and their least GM. GM is what is interpolated, never KG."""

    curves: Mapping[float, tuple[tuple[float, float], ...]]
    band: float
    summer_draught: float | None

    @classmethod
    def of(cls, ship: Ship, limits: DamageLimits, hull: Hull) -> "DamageCurves":
        curves: dict[float, tuple[tuple[float, float], ...]] = {}
        for point in sorted(limits.points, key=lambda point: (point.trim, point.draught)):
            curves[point.trim] = (*curves.get(point.trim, ()), (point.draught, _least_gm(point, hull)))
        return cls(curves, TRIM_BAND * ship.dimensions.lpp, ship.dimensions.summer_draught)

    def least_gm(self, draught: float, trim: float) -> float:
        trims = list(self.curves)
        if not trims[0] - self.band - SLACK <= trim <= trims[-1] + self.band + SLACK:
            raise NotEvaluated(f"The damage limits do not reach a trim of {trim:.2f} m.")
        weights = (float(np.interp(trim, trims, row)) for row in np.eye(len(trims)))
        return sum(weight * self._on(key, draught) for key, weight in zip(trims, weights, strict=True) if weight > 1e-6)

    def _on(self, trim: float, draught: float) -> float:
        """A curve that reaches the summer line keeps its last GM beyond it, for ice, fresh water and the tropics."""
        draughts, gms = zip(*self.curves[trim], strict=True)
        holds_on = self.summer_draught is not None and draughts[-1] >= self.summer_draught - 0.02
        if draught < draughts[0] - SLACK or (draught > draughts[-1] + SLACK and not holds_on):
            raise NotEvaluated(f"The damage limits cover draughts from {draughts[0]:g} to {draughts[-1]:g} m only.")
        return float(np.interp(draught, draughts, gms))

    @property
    def criterion(self) -> Criterion[Case]:
        least_gm = lru_cache(maxsize=64)(self.least_gm)  # a search for the limiting KG asks the same many times

        @steady
        def limit(case: Case) -> float:
            return least_gm(case.setting.upright.draught, case.setting.upright.trim)

        title, limit_text = "GM for damage stability", "by draught and trim"
        return Criterion(
            Requirement("damage.gm", "Damage limits", title, "m", "≥", limit_text), measures.gm, limit, in_port
        )


def _least_gm(point: DamagePoint, hull: Hull) -> float:
    try:
        kmt = hull.hydrostatics(point.draught, point.trim).kmt
    except NotEvaluated as error:
        raise point.place.error(str(error), "Give the draught and the trim in metres.") from None
    return point.gm_min if point.gm_min is not None else kmt - (point.kg_max or 0.0)
