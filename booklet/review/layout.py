"""Tells from its headings what a submitted table is, which columns enter it and which are to be checked."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from booklet.readers.tabular.cells import Cell
from booklet.readers.tabular.found_tables import Table, read_numbers
from booklet.readers.tabular.heading_rows import Column
from booklet.readers.tabular.headings import WORDS

Family = Literal["hull", "tank", "condition"]

DRAUGHTS = ("keel_draught", "moulded_draught", "draught")
UPRIGHT = (
    *("volume", "displacement", "moulded_displacement", "lcb", "tcb", "kb", "lcf", "waterplane_area"),
    *("kmt", "kml", "bmt", "bml", "tpc", "mtc", "cb", "lwl"),
)
ANGLES, KG_LIMITS = ("flooding_angle", "deck_edge_angle"), ("kg_max", "gm_min")
_OF_TANK = ("level", "ullage", "fill", "volume", "mass", "lcg", "tcg", "vcg", "inertia", "fsm")
_LOADED = (
    *("draught_aft", "draught_fwd", "deadweight", "kg_fluid", "gm_fluid", "gm_solid"),
    *("gz_max", "heel_of_peak", "area30", "area40", "area30_40"),
)
_OF_CONDITION = (*_LOADED, *UPRIGHT, *DRAUGHTS, *ANGLES, *KG_LIMITS, "trim", "heel", "lcg", "tcg", "vcg", "fsm", "gz")


@dataclass(frozen=True)
class Kind:
    """Of each group in `entries`, the first column that is there enters the table."""

    title: str
    family: Family
    entries: tuple[tuple[str, ...], ...]
    checks: Collection[str]


_AFLOAT = ((*DRAUGHTS, "displacement", "volume"), ("trim",), ("heel",), ("case",))
_OF_HULL = (*UPRIGHT, *DRAUGHTS, *ANGLES, *KG_LIMITS, "kn")
_CONDITION = ("condition", "id", "case", "name")
_SOUNDED = (("tank", "id", "name"), ("level", "ullage", "fill"), ("trim",), ("heel",))

HYDROSTATICS = Kind("hydrostatics", "hull", _AFLOAT, _OF_HULL)
CROSS_CURVES = Kind("cross curves", "hull", _AFLOAT, _OF_HULL)
FLOODING = Kind("flooding angles", "hull", _AFLOAT, _OF_HULL)
LIMITS = Kind("limiting KG", "hull", _AFLOAT, _OF_HULL)
TANK = Kind("tank table", "tank", _SOUNDED, _OF_TANK)
CONDITIONS = Kind("condition results", "condition", (_CONDITION,), _OF_CONDITION)
LEVERS = Kind("GZ curve", "condition", (_CONDITION, ("heel",)), ("gz", "area", "displacement", "gm_fluid"))
CRITERIA = Kind("criteria", "condition", (("condition",), ("criterion", "id", "name"), ("unit",)), ("attained",))


@dataclass(frozen=True, eq=False)
class Layout:
    """`others` are the columns that are not used, each with the reason. With `obstacle`, no row can be recomputed."""

    table: Table
    kind: Kind
    entries: Mapping[str, Column]
    checks: Sequence[tuple[str, Column]]
    others: Sequence[tuple[Column, str]]
    numbers: Mapping[Cell, float]
    obstacle: str | None


def lay_out(table: Table) -> Layout | None:
    named = _named(table.columns)
    # A column such as "GZ 30°" is a condition's result, and no curve against the heel beside it.
    kind = _kind({name for name, column in named if name != "gz" or heel_of(column) is None})
    if kind is None:
        return None
    usable = [(name, column) for name, column in named if column.heading and column.heading.scale]
    first = dict(reversed(usable))
    entered = (next((name for name in group if name in first), None) for group in kind.entries)
    entries = {name: first[name] for name in entered if name}
    checks = [
        (name, column)
        for name, column in usable
        if name in kind.checks and name not in entries and (column is first[name] or heel_of(column) is not None)
    ]
    used = [*entries.values(), *(column for _, column in checks)]
    unused = [one for one in table.columns if one not in used and any(one.of(row).text for row in table.rows)]
    figures = [column for column in used if column.heading and column.heading.units is not WORDS]
    others = [(column, _why_unused(column, used)) for column in unused]
    return Layout(table, kind, entries, checks, others, read_numbers(table, figures), _obstacle(kind, entries, named))


def heel_of(column: Column) -> float | None:
    return column.heading.heel if column.heading else None


def _named(columns: Sequence[Column]) -> list[tuple[str, Column]]:
    """A plain GM is the corrected one, unless another column is."""
    found = [(column.heading.name, column) for column in columns if column.heading]
    names = {column.heading.name for column in columns if column.heading and column.heading.scale}
    meant = {
        "gm": "gm_solid" if "gm_fluid" in names else "gm_fluid",
        "gm0": "gm_solid" if names & {"gm", "gm_fluid"} else "gm_fluid",
        "at_heel": "gz" if "condition" in names else "kn",
    }
    return [(meant.get(name, name), column) for name, column in found]


def _kind(names: set[str]) -> Kind | None:
    afloat, labelled = names & set(_AFLOAT[0]), names & set(_CONDITION)
    if "attained" in names:
        return CRITERIA
    if {"gz", "heel"} <= names:
        return LEVERS
    if "kn" in names and afloat:
        return CROSS_CURVES
    if names & {"level", "ullage", "fill", "tank"} and "volume" in names and "condition" not in names:
        return TANK
    if "mass" in names and "displacement" not in names:
        return None  # a list of weights, whose centres are not the condition's
    if "condition" in names or (names & set(_LOADED) and (labelled or not names & {"lcb", "kb"})):
        return CONDITIONS
    if names & {"id", "name"} and names & {"displacement", "lcg", "vcg"}:
        return CONDITIONS if "displacement" in names else TANK if "volume" in names else None
    if not afloat:
        return None
    return LIMITS if names & set(KG_LIMITS) else FLOODING if names & set(ANGLES) else HYDROSTATICS


def _obstacle(kind: Kind, entries: Mapping[str, Column], named: Sequence[tuple[str, Column]]) -> str | None:
    """A column that enters the table must not be passed over: a trim in degrees is not level trim."""
    for group in kind.entries:
        for name, column in named:
            is_figure = column.heading is not None and column.heading.units is not WORDS
            if name in group and is_figure and not any(key in entries for key in group):
                return f"The unit or wording of the heading '{column.text}' is not understood."
    return None


def _why_unused(column: Column, used: Sequence[Column]) -> str:
    heading = column.heading
    if heading is None or heading.scale is None:
        return "The heading or its unit is not recognised."
    if any(other.heading and other.heading.name == heading.name for other in used):
        return "An earlier column holds the same quantity."
    return "This column is not compared in such a table."
