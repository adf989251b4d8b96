"""A crane's load chart, and the heel that her leads allow (VRS 3.11.10.8.1.5, .11, .14, .15)."""

import math
from dataclasses import dataclass

from booklet.ship.types.lifting import ChartRow, ShipCrane
from booklet.ship_types.lifting.positions import derated
from booklet.ship_types.lifting.workings import allowed_heel, allowed_trim

STEPS = 4  # of trim, from level to the greatest


@dataclass(frozen=True, eq=False)
class Chart:
    crane: ShipCrane
    lpp: float

    @property
    def greatest_load(self) -> float:
        return max(row.load for row in self.crane.chart)

    @property
    def greatest_moment(self) -> float:
        return max(row.load * row.radius for row in self.crane.chart)

    def boom_angle(self, row: ChartRow) -> float:
        """Of the line from its pivot to its tip, above the horizontal."""
        return math.degrees(math.atan2(row.height - self.crane.boom.pivot_height, row.radius))

    def in_waves(self, row: ChartRow) -> list[float]:
        """The load up to each wave height, from the lowest."""
        return [derated(row.load, share) for _, share in sorted(self.crane.derating.items())]

    @property
    def leads(self) -> list[tuple[float, float, float]]:
        """The trim in degrees and in metres, and the greatest heel with it, rounded down. Empty with no lead given."""
        crane = self.crane
        trims = (allowed_trim(crane) * step / STEPS for step in range(STEPS + 1) if crane.offlead or crane.sidelead)
        return [
            (trim, self.lpp * math.radians(trim), math.floor(10 * allowed_heel(crane, trim)) / 10) for trim in trims
        ]

    @property
    def leads_govern(self) -> bool:
        """Whether at some trim they allow less heel than the crane otherwise stands."""
        return allowed_heel(self.crane, allowed_trim(self.crane)) < self.crane.max_heel
