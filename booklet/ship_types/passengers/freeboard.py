"""The heel that leaves a small ship 0.1 m of freeboard (VRS 3.9.9)."""

from collections.abc import Mapping
from dataclasses import replace

from booklet.hydro.curve import Side
from booklet.hydro.hull import Hydrostatics, heeled_once
from booklet.hydro.mesh_hull import MeshHull
from booklet.ship.ship import Ship

LEAST_FREEBOARD = 0.1  # m, along the ship's side


class Freeboard:
    """It is the deck-edge angle of the same hull with her deck edge marked that much lower."""

    def __init__(self, ship: Ship) -> None:
        lowered = replace(ship.form, deck_edge=ship.form.deck_edge - (0, 0, LEAST_FREEBOARD))
        self._hull = MeshHull(replace(ship, hull_form=lowered))

    def angles(self, upright: Hydrostatics) -> Mapping[Side, float]:
        return heeled_once(self._hull, upright.displacement, (upright.lcb, upright.tcb, upright.kb)).deck_edge
