"""The tables of the pages on towing."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial

from booklet.hydro.hull import Hydrostatics
from booklet.progress import Progress
from booklet.results import printed, tables
from booklet.results.book import Book
from booklet.results.role import Rows
from booklet.rules.criterion import attempt
from booklet.ship.arrangement import Closure
from booklet.ship.types.towing import Towing, TowingPoint
from booklet.ship_types.towing import escort, jerk, permissible, tripping
from booklet.ship_types.towing.hull import TugHull, doors_of
from booklet.ship_types.towing.tow import TOWAGE

HEELS = (0, 10, 20, 30, 40, 50, 60, 70, 80)
Row = Sequence[float | None]
Speeds = Mapping[str, Sequence[permissible.AtSpeed]]


@dataclass(frozen=True, eq=False)
class Pages:
    """Each mapping is by towing point, but `speeds`, which is by condition.

    `moments` are those of self-tripping at HEELS, in t·m. A row of `dragged` has the draught, Δ, Ap, θD and the
    tow-tripping lever at HEELS; one of `door_angles` the draught and θf at each of `trims`; and one of
    `escort_levers` Δ and the lever at each speed.
    """

    thrusts: Mapping[str, tripping.Thrust | None]
    moments: Mapping[str, Row]
    dragged: Mapping[str, Sequence[Row]]
    head: float | None
    doors: Sequence[Closure]
    trims: Sequence[float]
    door_angles: Sequence[Row]
    escort_levers: Sequence[Row]
    speeds: Speeds
    heels: Sequence[int] = HEELS

    @property
    def sheets(self) -> Mapping[str, Rows]:
        at_heels = [f"at{heel}" for heel in HEELS]
        angles = [(row[0], *pair) for row in self.door_angles for pair in zip(self.trims, row[1:], strict=True)]
        speeds = [(key, *vars(one).values()) for key, rows in self.speeds.items() for one in rows]
        dragged = [(name, *row) for name, rows in self.dragged.items() for row in rows]
        sheets: dict[str, Rows] = {
            "Self-tripping moments": (("point", *at_heels), [(name, *row) for name, row in self.moments.items()]),
            "Tow-tripping levers": (("point", "draught", "displacement", "area", "deck_angle", *at_heels), dragged),
            "Doors open": (("draught", "trim", "flooding_angle"), angles),
            "Escort heel": (("condition", "speed", "lever", "heel", "permitted_heel"), speeds),
        }
        return {name: sheet for name, sheet in sheets.items() if sheet[1]}


def pages(book: Book, gear: Towing, hull: TugHull, speeds: Speeds, progress: Progress, *, trips: bool) -> Pages:
    model, grid, case = hull.model, book.tables.grid, book.tables.cases.get("towing")
    uprights = book.tables.coarse_from(case.least_draught if case else 0.0)
    level = [one for one in uprights if one.trim == grid.level]
    points = [one for one in gear.points_for(*TOWAGE) if trips and not one.heeling_moment]
    thrusts = {one.name: attempt(partial(tripping.thrust, model.ship, one)) for one in points}
    moments = {
        one.name: list(map(own.curve(tripping.offset(one)).at, HEELS)) for one in points if (own := thrusts[one.name])
    }
    dragged = {one.name: [row for at in level if (row := attempt(partial(_dragged, hull, one, at)))] for one in points}
    in_harbour = model.rules.has(jerk.HARBOUR.requirement.id)
    rows = tables.angles(model, uprights, progress, hull.opened) if in_harbour and hull.opened else []
    found = {(row.upright.draught, row.upright.trim): printed.angles(row)["flooding_angle"] for row in rows}
    angles = [[own, *(found.get((own, trim)) for trim in grid.trims)] for own in sorted({own for own, _ in found})]
    masses, given = [one.displacement for one in level], gear.escort
    levers = [[mass, *(escort.lever_at(given, one, mass) for one in given.speeds)] for mass in masses] if given else []
    return Pages(
        thrusts,
        moments,
        {name: rows for name, rows in dragged.items() if rows},
        attempt(partial(jerk.head_in_harbour, model.ship)),
        doors_of(model.ship) if in_harbour else [],
        grid.trims,
        angles,
        levers,
        speeds,
    )


def _dragged(hull: TugHull, point: TowingPoint, upright: Hydrostatics) -> Row:
    ship, area = hull.model.ship, hull.lateral_area(upright)
    lever = tripping.dragged(ship, upright, area, point, tripping.offset(point))
    return [upright.draught, upright.displacement, area, tripping.deck_angle(ship, upright), *map(lever.at, HEELS)]
