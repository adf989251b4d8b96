"""The division of the double bottom (VRS 3.3.10)."""

from booklet.ship.ship import Ship

UNDIVIDED = 0.75  # of the breadth


def bottom_tanks(ship: Ship) -> dict[str, float]:
    """The breadth of each double-bottom tank within the midship half length."""
    size, found = ship.dimensions, {}
    for tank in (tank for tank in ship.description.tanks if tank.id in ship.sites):
        (aft, starboard, bottom), (forward, port, top) = ship.sites[tank.id].bounds.tolist()
        if bottom < 0.05 * size.depth and top < 0.4 * size.depth and aft < 0.75 * size.lpp and forward > size.lpp / 4:
            found[tank.id] = min(port - starboard, size.breadth)
    return found


def undivided(ship: Ship) -> list[str]:
    return [key for key, breadth in bottom_tanks(ship).items() if breadth > UNDIVIDED * ship.dimensions.breadth]
