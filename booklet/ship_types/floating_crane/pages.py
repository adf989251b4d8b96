"""The tables of the crane's own pages."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial

from booklet.hydro.hull import Waterline
from booklet.loading.wind_zones import ZONE
from booklet.progress import Progress
from booklet.results.book import Book
from booklet.results.role import Rows
from booklet.rules.criterion import Verdict, attempt
from booklet.ship.types.floating_crane import CranePosition, CraneState
from booklet.ship_types.floating_crane import tables
from booklet.ship_types.floating_crane.chart import Chart, Permissible, Row
from booklet.ship_types.floating_crane.duty import Duty
from booklet.ship_types.floating_crane.rig import Rig
from booklet.ship_types.floating_crane.states import States
from booklet.ship_types.floating_crane.windage import Sails

COLUMNS = {"1.static": "static_heel", "1.total": "total_heel", "3": "area", "6.drop": "drop_ratio", "7": "drop_height"}
Numbers = Sequence[Sequence[float]]


@dataclass(frozen=True, eq=False)
class Pages:
    """`stowed` is the windage on a voyage by draught, for each operating case. `rigged` is that by radius."""

    chart: Chart | None
    permissible: Mapping[tuple[float, float], Permissible]
    rows: Sequence[Row]
    stowed: Mapping[str, Numbers]
    rigged: Mapping[str, Numbers]

    @property
    def slews(self) -> list[float]:
        return sorted({slew for _, slew in self.permissible})

    @property
    def masses(self) -> Numbers:
        if self.chart is None:
            return []
        rigs = [Rig(self.chart.crane, CranePosition(radius=radius, slew=0)) for radius in self.chart.radii]
        return [(rig.radius, rig.hook[2], rig.moving.lcg - rig.crane.axis[0], rig.moving.vcg) for rig in rigs]

    @property
    def loads(self) -> Sequence[float]:
        """The rows of Table 4.1.5.6 that reach her greatest load; of many, every other one."""
        keys, most = tables.LOAD_SAIL.keys, max(self.chart.crane.rated_loads.values()) if self.chart else 0
        found = keys[: 1 + sum(key < most for key in keys)]
        return found if len(found) <= 16 else found[::-2][::-1]

    @property
    def floods_in_a_drop(self) -> bool:
        """Whether the openings limit any load (Appendix 1, 5.2.2)."""
        beyond = [v for one in self.permissible.values() if one.beyond for v in one.beyond.failing]
        return any(v.requirement.id == "vrs.4.1.8.1.7" for v in (*beyond, *(v for r in self.rows for v in r.failing)))

    @property
    def sheets(self) -> dict[str, Rows]:
        if self.chart is None:
            return {}
        rated = self.chart.crane.rated_loads
        loads = [
            [radius, slew, rated[radius], one.load, _ids(one.beyond.failing) if one.beyond else "rating"]
            for (radius, slew), one in self.permissible.items()
        ]
        rows = [
            [row.radius, row.load, row.sail, *(row.worst(f"vrs.4.1.8.1.{key}") for key in COLUMNS), _ids(row.failing)]
            for row in self.rows
        ]
        return {
            "Permissible loads": (("radius", "slew", "rated_load", "permissible_load", "governed_by"), loads),
            "Radius and load": (("radius", "load", "load_windage", *COLUMNS.values(), "fails"), rows),
        }


def _ids(verdicts: Sequence[Verdict]) -> str:
    return " ".join(verdict.requirement.id for verdict in verdicts)


def pages(book: Book, states: States, chart: Chart | None, progress: Progress) -> Pages:
    tabled = book.tables
    level = [upright for upright in tabled.coarse if upright.trim == tabled.grid.level][::2]
    duties = {key: s for key, case in tabled.cases.items() for s in case.situation.states if isinstance(s, Duty)}
    stowed = {
        key: [(u.draught, u.displacement, *_sums(sails)) for u in level if (sails := attempt(partial(duty.sails, u)))]
        for key, duty in duties.items()
    }
    if chart is None:
        return Pages(None, {}, (), stowed, {})
    both: tuple[CraneState, ...] = ("working", "idle")
    rigged: dict[str, Numbers] = {state: list(_rigged(states, chart, state)) for state in both}
    return Pages(chart, chart.all_permissible(progress), chart.rows(progress), stowed, rigged)


def _rigged(states: States, chart: Chart, state: CraneState) -> Iterator[Sequence[float]]:
    exposure, iced = states.model.exposure, state == "idle" and states.model.ship.description.ices
    fullest = exposure.silhouette(exposure.all_stows)
    light = Waterline(fullest.within(exposure.lightest).draught, 0.0)
    for radius in chart.radii:
        positions = chart.positions(radius, chart.slews, 0.0)
        found = [attempt(partial(states.duty(state, one, fullest, iced=iced).sails, light)) for one in positions]
        if worst := max(filter(None, found), key=lambda one: one.steady_area * one.steady_arm, default=None):
            height = Rig(chart.crane, positions[0]).hook[2] - light.draught + fullest.keel_thickness
            zone = tables.zone_coefficient(ZONE * math.ceil(height / ZONE), states.head(state))
            yield radius, *_sums(worst), height, zone


def _sums(sails: Sails) -> tuple[float, ...]:
    return sails.steady_area, sails.steady_arm, sails.squall_area, sails.squall_arm
