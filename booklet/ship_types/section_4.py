"""What the types of VRS section 4 share. Their criteria stand in place of the general ones."""

from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import replace

from booklet.errors import Fault
from booklet.geometry.mesh import Floats
from booklet.results.role import Role
from booklet.rules import catalogue
from booklet.rules.case import Case
from booklet.rules.criterion import Criterion
from booklet.rules.rule_set import RuleSet
from booklet.ship.ship import Ship


def of_another_type(role: Role) -> Iterator[Fault]:
    """These criteria are easier than the general ones, so no other type may take them on by a key."""
    if not role.is_her_type(role.ship) and (place := role.asked_at(role.ship)):
        yield place.fault(f"This key is for the type '{role.key}'.", f"Write `ship.type: {role.key}`, or remove it.")


def in_place_of_general(
    ship: Ship, rules: RuleSet, own: Iterable[Criterion[Case]], scope: str, keeping: Collection[str] = ()
) -> RuleSet:
    """What her other roles have added stays, since the input asked for it. So do the general ids in `keeping`."""
    general = catalogue.rule_set(ship, rules.weather)
    others = rules.without(*(one.requirement.id for one in general.without(*keeping).criteria))
    return replace(others.adding(*own), scope=scope).noting(rules.scope.removeprefix(general.scope).strip())


def unless_light(noun: str) -> Callable[[Case], str | None]:
    """The exemption of the light ship, or of the light dock."""
    reason = f"The light {noun} is not a condition of service."
    return lambda case: reason if case.setting.service == "lightship" else None


def middle_of_bilge(section: Floats, within: float) -> tuple[float, float]:
    """y and z at which a tangent at 45° touches these points. A chamfer has a whole side `within` so much of it."""
    y, z = abs(section[:, 0]), section[:, 1]
    touching = y - z > (y - z).max() - within
    return float(y[touching].min() + y[touching].max()) / 2, float(z[touching].min() + z[touching].max()) / 2
