"""The ship sunk and trimmed by the wire's vertical load."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from booklet.errors import NotEvaluated
from booklet.hydro.curve import Curve, Side
from booklet.hydro.hull import Hull, Hydrostatics, heeled_once
from booklet.loading.weights import Mass, total
from booklet.rules.case import Case
from booklet.rules.criterion import Unattained
from booklet.rules.stern import freeboard_at_stern
from booklet.ship.ship import Ship


@dataclass(frozen=True, eq=False)
class Pressed:
    """`kg` is the solid one before the load, and `kg2` after. `curve` is to starboard, with all liquids frozen."""

    displacement: float
    kg: float
    kg2: float
    trim: float
    freeboard: float
    curve: Curve
    flooding: Mapping[Side, float]
    deck_edge: Mapping[Side, float]
    lacks: Mapping[str, str]

    def towards(self, other: "Pressed", share: float) -> "Pressed":
        """In proportion between two that were solved."""

        def between(one: float, two: float) -> float:
            return one + share * (two - one)

        def angles(one: Mapping[Side, float], two: Mapping[Side, float]) -> dict[Side, float]:
            return {**one, **two} | {side: max(0.0, between(one[side], two[side])) for side in one if side in two}

        return Pressed(
            between(self.displacement, other.displacement),
            between(self.kg, other.kg),
            between(self.kg2, other.kg2),
            between(self.trim, other.trim),
            between(self.freeboard, other.freeboard),
            Curve(
                self.curve.levers + share * (other.curve.levers - self.curve.levers),
                lacking=self.curve.lacking or other.curve.lacking,
            ),
            angles(self.flooding, other.flooding),
            angles(self.deck_edge, other.deck_edge),
            {**self.lacks, **other.lacks},
        )

    def of(self, case: Case) -> Case:
        """With the KG, the free surfaces and the side of this case. Its `upright` stays that before the load."""
        setting = case.setting
        share, side = setting.upright.displacement / self.displacement, setting.side
        rise = share * (case.kg_solid - self.kg)
        curve = self.curve.raised(rise) if rise else self.curve
        curve = curve if setting.liquids is None else curve.less(share * setting.liquids.levers)
        angles = self.flooding.get(side), self.deck_edge.get(side)
        own = replace(setting, flooding_angle=angles[0], deck_edge_angle=angles[1], opposite=None, lacks=self.lacks)
        return Case(own, self.kg2 + rise + share * setting.gg0, curve.towards(side))


def tcg_of(case: Case) -> float:
    """A case knows its list only by the lever at which its curve starts."""
    return round(case.setting.upright.tcb + case.setting.side * case.frozen.curve.at(0), 7) + 0.0


def pressed(ship: Ship, hull: Hull, upright: Hydrostatics, kg: float, tcg: float, load: Mass) -> Pressed:
    whole = total([Mass(upright.displacement, upright.lcg(kg, ship.dimensions.lpp), tcg, kg), load])
    try:
        waterline, heeled = hull.floated(whole.mass, whole.centre), heeled_once(hull, whole.mass, whole.centre)
    except NotEvaluated as error:
        if ship.hull_tables:
            raise NotEvaluated(f"Under the wire's load: {error}") from None
        raise Unattained("The wire's load drags her under by the stern.") from None
    flooding = {side: found.angle for side, found in heeled.flooding.items()}
    freeboard = freeboard_at_stern(ship, waterline)
    return Pressed(
        whole.mass, kg, whole.vcg, waterline.trim, freeboard, heeled.curve, flooding, heeled.deck_edge, heeled.lacks
    )
