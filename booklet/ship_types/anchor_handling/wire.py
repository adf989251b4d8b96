"""The wire's pull on the ship (VRS 3.11.9.2). Forces are in tonnes, angles in degrees."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from booklet.ship.types.anchor_handling import AnchorHandlingSpec, PinSet

STUCK, LEAST_ANGLE = 0, 5
ANGLES = tuple(range(STUCK, 91, 5))
CAUTION = 10.0  # the narrowest yellow zone that is drawn unasked


@dataclass(frozen=True)
class Wire:
    pins: PinSet
    alpha: float
    tension: float
    y: float
    beta: float
    vertical: float
    moment: float


@dataclass(frozen=True, eq=False)
class Gear:
    """`stern` is x and z of the point on the centreline at which the vertical load acts."""

    spec: AnchorHandlingSpec
    stern: tuple[float, float]
    breadth: float

    @property
    def greatest_offset(self) -> float:
        return self.breadth / 2

    @property
    def greatest_astern(self) -> float:
        """The most of the wire's pull that her engines can hold."""
        return 1.5 * self.spec.bollard_pull.tonnes

    def height(self, pins: PinSet) -> float:
        return pins.z - self.spec.propulsion_z

    def run(self, pins: PinSet) -> float:
        return max(0.0, pins.x - self.stern[0])

    def offset(self, pins: PinSet, alpha: float) -> float:
        """Abeam, the wire leaves over the side wherever the pins stand."""
        outboard = math.inf if alpha >= 90 else pins.y + self.run(pins) * math.tan(math.radians(alpha))
        return min(outboard, self.greatest_offset)

    def wire(self, pins: PinSet, alpha: float, tension: float) -> Wire:
        y, angle, most = self.offset(pins, alpha), math.radians(alpha), self.greatest_astern
        arm, astern = self.height(pins) * math.sin(angle), tension * math.cos(angle)
        # A pull astern beyond what her engines can hold must be leading more steeply down.
        beta = max(math.atan2(y, arm), math.acos(most / astern) if astern > most else 0.0)
        moment = tension * (arm * math.cos(beta) + y * math.sin(beta))
        return Wire(pins, alpha, tension, y, math.degrees(beta), tension * math.sin(beta), moment)

    @property
    def design_wires(self) -> list[Wire]:
        """3.11.3.5.3: through the pins nearest the centreline, of which there may be several sets."""
        nearest = min(pins.y for pins in self.spec.pins)
        return [self.wire(pins, LEAST_ANGLE, self.spec.design_tension) for pins in self.spec.pins if pins.y == nearest]

    def zones(self, pins: PinSet) -> tuple[float, float]:
        """Where green ends, and where red begins (3.11.9.7.1.5): by default at the roller's end and the ship's side."""

        def reaching(breadth: float) -> float:
            return 5.0 * math.floor(math.degrees(math.atan2(breadth / 2 - pins.y, self.run(pins))) / 5 + 1e-9)

        stop = pins.stop_angle or max(reaching(self.breadth), pins.operational_angle or 0.0, LEAST_ANGLE)
        on_roller = min(reaching(self.spec.roller_breadth or 0.0), stop - CAUTION)
        return pins.operational_angle or max(on_roller, 0.0), stop


def sectors_of(tensions: Sequence[int], green: float, stop: float) -> list[tuple[float, float, int]]:
    """From and to which angle each tension holds, as far as `stop`. Each sector has the lesser of its two ends'.

    `tensions` are at ANGLES. That for a stuck anchor has no part in it: under 5° the angle counts as 5°.
    """
    at = dict(zip(ANGLES, tensions, strict=True)) | {STUCK: tensions[1]}
    edges = sorted({green, stop, *(alpha for alpha in ANGLES if alpha < stop)})
    return [(a, b, min(at[5 * math.floor(a / 5)], at[5 * math.ceil(b / 5)])) for a, b in pairwise(edges)]
