"""The weights to take off and to put on, from a ship as she floated to the light ship."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from booklet.errors import Faults, Place
from booklet.loading.tanks import Tank
from booklet.loading.weights import Item, Mass, liquid_item, solid_item, tank_volumes, total
from booklet.ship.particulars import Dimensions
from booklet.ship.survey import Relocation, SurveyRecord
from booklet.ship.weights import Filling, Weight


@dataclass(frozen=True)
class Corrections:
    """A relocated weight is in both, in the group `relocated`."""

    off: tuple[Item, ...]
    on: tuple[Item, ...]

    @property
    def fsm(self) -> float:
        return sum(item.fsm for item in self.off)

    @property
    def turnover(self) -> float:
        return sum(item.mass for item in (*self.off, *self.on))

    def applied(self, ship: Mass) -> Mass:
        return total([ship, *self.on], self.off)

    def undone(self, ship: Mass) -> Mass:
        return total([ship, *self.off], self.on)


def corrections(off: Sequence[Item], on: Sequence[Weight], relocated: Sequence[Relocation]) -> Corrections:
    starts = [Item(one.mass, *one.start, f"{one.name}, relocated from", "relocated") for one in relocated]
    ends = [Item(one.mass, *one.end, f"{one.name}, relocated to", "relocated") for one in relocated]
    return Corrections((*off, *starts), (*map(solid_item, on), *ends))


def aboard(record: SurveyRecord, tanks: Mapping[str, Tank]) -> Corrections:
    surplus = [solid_item(weight, "test_ballast" if weight.test_ballast else "weight") for weight in record.surplus]
    return corrections([*surplus, *liquids(record.tanks, tanks, record.place)], record.missing, record.relocated)


def liquids(fillings: Mapping[str, Filling], tanks: Mapping[str, Tank], place: Place) -> list[Item]:
    """Only a tank that is pressed up has no free surface: the 98 % of a loading condition does not hold here."""
    faults = Faults()
    volumes = tank_volumes(tanks, fillings, place.at("tanks"), faults)
    faults.raise_any()
    items = []
    for key, volume in volumes.items():
        tank = tanks[key]
        # A capacity copied from a rounded table is still a full tank.
        slack = 0 < volume < 0.9995 * tank.capacity
        fsm = tank.spec.density * tank.holding(volume).inertia if slack else 0.0
        items.append(liquid_item(tank, volume, fsm, "actual" if slack else None))
    return items


def require_possible(light: Mass, size: Dimensions, place: Place) -> None:
    inside = 0.2 < light.lcg / size.lpp < 0.8 and abs(light.tcg) < size.breadth / 2 and 0 < light.vcg < 2 * size.lpp
    if light.mass <= 0 or not inside:
        raise place.error(
            f"The record gives a light ship of {light.mass:,.1f} t at lcg {light.lcg:.2f}, tcg {light.tcg:.2f} and"
            f" vcg {light.vcg:.2f} m.",
            "Check the units: deflections in mm, lengths in m, masses in t.",
        )
