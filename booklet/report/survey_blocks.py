"""What the reports of an inclining test and of a light-weight check have in common."""

from collections.abc import Iterator, Sequence

from booklet.lightship.corrections import Corrections
from booklet.lightship.draughts import Draught, Flotation
from booklet.lightship.findings import Finding
from booklet.loading.weights import Item, Mass
from booklet.report import wording
from booklet.report.blocks import Block, Facts, Row, Table
from booklet.report.numbers import NONE, fixed, told_apart, unit_sign
from booklet.ship.ship import Ship
from booklet.ship.survey import FreeboardReading, SurveyRecord

CENTRE = (("Mass", "t"), ("LCG", "m"), ("TCG", "m"), ("VCG", "m"))
_DECIMALS = {"m": 3, "%": 2, "deg": 2, "mm": 0, "": 0}
_STATUS = {"pass": "Met", "fail": "NOT MET", "not_evaluated": "NOT EVALUATED", "not_applicable": "Not applicable"}
_ADVICE = _STATUS | {"fail": "Note: not met", "not_evaluated": "Note: not known"}


def named(ship: Ship) -> str:
    who = ship.description.ship
    if who is None:
        return "name not given"
    return f"{who.name}, yard number {who.yard_number or 'not given'}"


def identity(title: str, record: SurveyRecord, ship: Ship, *more: tuple[str, str | None, str]) -> Facts:
    date = record.date.isoformat() if record.date else None
    rows = [("Ship", named(ship), ""), ("Report", record.report, ""), ("Place", record.site, ""), ("Date", date, "")]
    rows += [("Wind, water and moorings", record.circumstances, ""), ("Witnessed by", record.witnessed_by, "")]
    return Facts(title, [*rows, *more])


def centre(mass: Mass) -> list[str]:
    return [fixed(mass.mass, 1), *map(fixed, mass.centre)]


def flotation(record: SurveyRecord, afloat: Flotation) -> Iterator[Block]:
    names = ("x", "Deck", "Port", "Starboard", "Mean draught", "Off the fit")
    rows = [_reading(one, off) for one, off in zip(afloat.draughts, afloat.residuals, strict=True)]
    yield Table("Readings of the waterline", ["Reading", *((name, "m") for name in names)], rows)
    chord, upright, unread = afloat.chord, afloat.upright, "Not shown by the readings"
    bend = unread if afloat.sag is None else f"{fixed(abs(afloat.sag))} m {'hog' if afloat.sag < 0 else 'sag'}"
    yield Facts(
        "The ship afloat",
        [
            ("Draughts at AP and FP", f"{fixed(chord.draught_aft)} and {fixed(chord.draught_fwd)}", "m"),
            ("Trim", wording.trim(chord.trim, 3).removeprefix("trim "), ""),
            ("Hog or sag", bend, ""),
            ("List", unread if afloat.heel is None else wording.heel(afloat.heel), ""),
            ("Equivalent draught of the straight hull", fixed(upright.draught), "m"),
            ("Density of the water", fixed(record.water_density, 4), "t/m³"),
            ("Displacement", fixed(afloat.displacement, 1), "t"),
            ("LCB, KB and KMT at this trim", wording.listed(map(fixed, (upright.lcb, upright.kb, upright.kmt))), "m"),
        ],
    )


def _reading(draught: Draught, off: float) -> Row:
    station = draught.station
    kind, deck = ("Freeboard", station.deck) if isinstance(station, FreeboardReading) else ("Draught", None)
    return Row([kind, *map(fixed, (station.x, deck, station.port, station.starboard, draught.mean, off))])


def reckoning(title: str, start: tuple[str, Mass], changes: Corrections, end: tuple[str, Mass]) -> Table:
    """From one state of the ship to another, with what comes off as negative masses."""
    rows = [Row([start[0], *centre(start[1]), ""])]
    rows += [_item(item, -1) for item in changes.off] + [_item(item, 1) for item in changes.on]
    rows.append(Row([end[0], *centre(end[1]), ""], "total"))
    return Table(title, ["Item", *CENTRE, ("FSM", "t·m")], rows, [45, 11, 11, 11, 11, 11])


def _item(item: Item, sign: int) -> Row:
    name = item.name if item.share is None else f"{item.name}, {fixed(100 * item.share, 0)} % full"
    return Row([name, fixed(sign * item.mass, 2), *map(fixed, item.centre), fixed(item.fsm, 1) if item.fsm else ""])


def findings(title: str, found: Sequence[Finding]) -> Table:
    headings: list[str | tuple[str, str]] = ["Clause", "Requirement", ("Found", ""), ("Limit", ""), "Unit", "Result"]
    return Table(title, headings, [*map(_finding, found)], [15, 44, 9, 10, 6, 16])


def _finding(one: Finding) -> Row:
    attained, required = told_apart(one.attained, one.required, _DECIMALS[one.unit], one.status)
    limit = f"{one.comparison} {required}" if one.comparison else NONE
    result = (_ADVICE if one.advisory else _STATUS)[one.status]
    failing = not one.advisory and one.status in ("fail", "not_evaluated")
    return Row([one.clause, one.title, attained, limit, unit_sign(one.unit), result], "failing" * failing, one.reason)
