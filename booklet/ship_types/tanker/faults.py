"""Faults in `tanker` that show against the rest of the input."""

from collections.abc import Iterator

from booklet.errors import Fault, nearest
from booklet.ship.ship import Ship
from booklet.ship.types.tanker import Coaming, Transfer
from booklet.ship_types.ids import repeated
from booklet.ship_types.tanker.regime import spec_of
from booklet.ship_types.tanker.transfers import WORKED


def faults(ship: Ship) -> Iterator[Fault]:
    spec = spec_of(ship)
    yield from repeated(spec.transfers)
    for transfer in spec.transfers:
        yield from _in_steps(ship, transfer)
    for coaming in spec.coamings:
        yield from _off_deck(ship, coaming)


def _in_steps(ship: Ship, transfer: Transfer) -> Iterator[Fault]:
    contents = {tank.id: tank.contents for tank in ship.description.tanks}
    for index, group in enumerate(transfer.steps):
        place = transfer.place.at("steps", index)
        for key in dict.fromkeys(group):
            if key not in contents:
                yield place.fault(f"There is no tank '{key}'.", nearest(key, contents, "Add it to `tanks`."))
            elif contents[key] not in WORKED:
                yield place.fault(f"Tank {key} holds {contents[key]}, not cargo or ballast.", "Remove it here.")
            elif group.count(key) > 1:
                yield place.fault(f"Tank {key} is listed twice in one step.", "Keep one.")


def _off_deck(ship: Ship, coaming: Coaming) -> Iterator[Fault]:
    size = ship.dimensions
    bounds = {
        "x": (coaming.x, -0.15 * size.lpp, 1.15 * size.lpp),
        "y": (coaming.y, -0.51 * size.breadth, 0.51 * size.breadth),
        "z": ((coaming.z,), 0.8 * size.depth, size.depth + size.breadth),
    }
    for key, (values, least, most) in bounds.items():
        if min(values) < least or max(values) > most:
            remedy = f"Keep {key} between {least:g} and {most:g} m."
            yield coaming.place.at(key).fault(f"'{coaming.name}' is not on her deck.", remedy)
