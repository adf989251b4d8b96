"""What a floating dock and a berth-connected ship have in common: they lie moored, and meet the wind as a gust."""

from collections.abc import Mapping
from contextlib import suppress

from booklet.errors import NotEvaluated
from booklet.results.book import Book
from booklet.results.cases import Situation
from booklet.results.limits import OperatingCase
from booklet.rules.vrs.gust import Sails, Wind

NO_VOYAGE = "She lies moored, and makes no voyage."
EXEMPTIONS = dict.fromkeys(("docking", "stores-50", "ballasting"), NO_VOYAGE)
GustRow = tuple[float, float, float, float, float]


def in_gusts(situation: Situation, *states: object) -> Situation:
    return situation.stating(Sails(situation.silhouette), *states)


def cases_in_gusts(cases: Mapping[str, OperatingCase], *states: object) -> dict[str, OperatingCase]:
    return {key: case.changed(lambda one: in_gusts(one, *states)) for key, case in cases.items()}


def gust_rows(book: Book, key: str, wind: Wind) -> list[GustRow]:
    """Draught, A, z, A·z and the heeling moment, for an operating case at level trim."""
    sails, rows = Sails(book.tables.cases[key].situation.silhouette), []
    for upright in (one for one in book.tables.coarse if one.trim == book.tables.grid.level):
        with suppress(NotEvaluated):
            one = sails.at(upright)
            rows.append((upright.draught, one.area, one.lever, one.area * one.lever, one.moment(wind)))
    return rows
