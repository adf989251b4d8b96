"""Every role that there is, in the order in which they have their say."""

import pkgutil
from collections.abc import Collection
from importlib import import_module

from booklet import ship_types
from booklet.results.role import Role
from booklet.ship import types
from booklet.ship.ship import Ship

_MODULES = tuple(module.name for module in pkgutil.iter_modules(ship_types.__path__))
# These can be taken on with neither their type nor one of their keys, or have several types.
_ALWAYS = ("dry_cargo", "small_ship", "tanker")
_NAMED_OTHERWISE = {
    "container": "containers",
    "passenger": "passengers",
    "special_purpose": "passengers",
    "tug": "towing",
}


def all_roles() -> tuple[type[Role], ...]:
    return _roles(_MODULES)


def roles_for(ship: Ship) -> tuple[type[Role], ...]:
    """All that she or her lead ship may have. Importing the others would take a tenth of `booklet check`."""
    return _roles([name for name in _MODULES if _may_have(name, ship)])


def _may_have(name: str, ship: Ship) -> bool:
    if name in (_NAMED_OTHERWISE.get(ship.type or "", ship.type), *_ALWAYS) or not _is_unasked(name, ship):
        return True
    return ship.lead is not None and _may_have(name, ship.lead)


def _is_unasked(name: str, ship: Ship) -> bool:
    """Whether the role has a module of keys, of which she uses none."""
    if (module := getattr(types, name, None)) is None:
        return False
    keys = *module.ShipKeys.model_fields, *module.ConditionKeys.model_fields
    return not any(
        getattr(part, key, None) for part in (ship.description, *ship.description.conditions) for key in keys
    )


def _roles(names: Collection[str]) -> tuple[type[Role], ...]:
    homes = [f"{import_module(f'{ship_types.__name__}.{name}').__name__}." for name in names]
    own = (kind for kind in Role.__subclasses__() if f"{kind.__module__}.".startswith(tuple(homes)))
    return tuple(sorted(own, key=lambda kind: (kind.rank, kind.key)))
