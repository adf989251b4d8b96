"""The Inclining Test Report."""

from collections.abc import Iterator

from booklet.lightship.findings import clauses
from booklet.lightship.history import Review
from booklet.lightship.inclining import Inclining
from booklet.lightship.measurements import FEWEST, LEAST_TABLED
from booklet.report import survey_blocks
from booklet.report.blocks import Block, Facts, Paragraph, Plot, Row, Table
from booklet.report.numbers import fixed, plain
from booklet.ship.inclining import Move
from booklet.ship.ship import Ship

_METHODS = {"mean": "the mean of the moves", "regression": "the regression"}


def blocks(test: Inclining, review: Review, ship: Ship) -> Iterator[Block]:
    record = test.record
    yield _verdict(test, review)
    period = None if record.roll_period is None else plain(record.roll_period)
    yield survey_blocks.identity("The test", record, ship, ("Roll period", period, "s"))
    yield from survey_blocks.flotation(record, test.afloat)
    yield from (_instruments(test), _readings(test))
    yield Plot("Heeling moment against tangent of heel, and each reading's residual from the fitted line")
    yield _measurements(test)
    yield from _exclusion(test)
    yield from _heights(test, review)
    inclined, light = ("As inclined", test.as_inclined), ("Light ship", test.lightship)
    yield survey_blocks.reckoning("From the ship as inclined to the light ship", inclined, test.aboard, light)
    if test.afloat.heel is None:
        yield Paragraph("The readings show no list, so the TCG is that of an upright ship.", "note")
    yield survey_blocks.findings("Acceptance of the test", review.findings)


def _verdict(test: Inclining, review: Review) -> Paragraph:
    if review.outcome == "pass":
        return Paragraph("The test meets every condition of acceptance listed in this report.", "statement")
    parts = {"Not met": clauses(review.findings, "fail"), "Not evaluated": clauses(review.findings, "not_evaluated")}
    lead = "TEST NOT ACCEPTED." if review.outcome == "fail" else "ACCEPTANCE NOT EVALUATED."
    text = [lead, *(f"{state}: {listed}." for state, listed in parts.items() if listed)]
    if test.deduction is not None:
        text.append(f"The probable error, {fixed(test.deduction)} m, is deducted from GM (VRS 1.5.12).")
    return Paragraph(" ".join(text), "statement alarm")


def _instruments(test: Inclining) -> Table:
    record = test.record
    kinds = dict.fromkeys(record.pendulums, "Pendulum") | dict.fromkeys(record.u_tubes, "U-tube")
    rows = [
        Row(
            [
                name,
                kinds.get(name, "Inclinometer"),
                *map(fixed, (record.lengths.get(name), test.instrument_gms.get(name))),
            ]
        )
        for name in record.instruments
    ]
    return Table("Instruments", ["Name", "Kind", ("Length", "m"), ("GM from it alone", "m")], rows, [35, 25, 20, 20])


def _readings(test: Inclining) -> Table:
    record, series = test.record, test.series
    instruments = [*((name, "mm") for name in record.lengths), *((name, "°") for name in record.inclinometers)]
    headings: list[str | tuple[str, str]] = ["No.", "Moved", *instruments]
    headings += [("Moment", "t·m"), ("Tangent", ""), ("Heel", "°"), ("Residual", "× 10⁻³")]
    rows = []
    for number, (move, one) in enumerate(zip((None, *record.moves), test.readings, strict=True)):
        read = (move.deflections_mm | move.angles_deg) if move else dict.fromkeys(record.instruments, 0.0)
        cells = [str(number), _moved(move), *(plain(read[name]) for name in record.instruments)]
        cells += [fixed(one.moment, 1), fixed(one.tangent, 5), fixed(one.heel, 2)]
        cells.append(fixed(1000 * series.line.residuals[number], 2))
        rows.append(Row(cells, "failing", "Excluded.") if number == series.wild else Row(cells))
    return Table("Moves and readings, from the first zero and positive to port", headings, rows)


def _moved(move: Move | None) -> str:
    if move is None:
        return "First zero"
    if move.mass is None or move.shift is None:
        return ", ".join(f"{key} to {filling}" for key, filling in move.tanks.items())
    return f"{plain(move.mass)} t × {plain(move.shift)} m"


def _measurements(test: Inclining) -> Table:
    series, rows = test.series, []
    for one in sorted(filter(None, (*series.kept, series.outlier)), key=lambda one: one.end):
        cells = [f"{one.start} to {one.end}", fixed(one.moment, 1), fixed(one.tangent, 5), fixed(one.gm)]
        rows.append(Row(cells, "failing", "Excluded.") if one is series.outlier else Row(cells))
    rows.append(Row([f"Mean of {len(series.kept)}, hk", "", "", fixed(series.mean)], "total"))
    headings: list[str | tuple[str, str]] = ["Readings", ("Moment", "t·m"), ("Change of tangent", ""), ("GM", "m")]
    return Table("GM from each move (VRS 1.5.11.1)", headings, rows, [34, 22, 22, 22], remarked=0)


def _exclusion(test: Inclining) -> Iterator[Paragraph]:
    series = test.series
    if series.wild is not None:
        yield Paragraph(
            f"Reading {series.wild} is far off the line through the others. It is the one exclusion that VRS 1.5.11.1"
            " allows, and the moves on either side of it count as one."
        )
    if series.outlier:
        yield Paragraph(
            f"Move {series.outlier.end} is more than two standard deviations from the mean of all, and is excluded"
            " (VRS 1.5.11.1). The readings after it are fitted with a line of the same slope."
        )
    if any(move.tanks for move in test.record.moves):
        yield Paragraph("Each moment is corrected for the ballast's change of height and of free surface.")


def _heights(test: Inclining, review: Review) -> Iterator[Block]:
    series, count = test.series, len(test.series.kept)
    roll = fixed(test.roll_coefficient) if test.roll_coefficient else "The roll period was not measured"
    direct = "No cross-check" if review.direct_kg is None else f"{fixed(review.direct_kg)} m"
    yield Facts(
        "GM and KG as inclined",
        [
            ("GM, mean of the moves", fixed(series.mean), "m"),
            ("GM, by regression", fixed(test.gm_regression), "m"),
            (f"Probable error, with t = {fixed(series.factor, 1)}", fixed(series.probable_error), "m"),
            ("Deduction (VRS 1.5.12)", "None" if test.deduction is None else f"{fixed(test.deduction)} m", ""),
            ("GM used", fixed(test.gm), "m"),
            ("Free-surface correction", fixed(test.free_surface_rise), "m"),
            ("KG = KMT − GM − correction", fixed(test.as_inclined.vcg), "m"),
            ("KG from the heeled hull, with no deduction", direct, ""),
            ("C in T = C·B/√GM", roll, ""),
        ],
    )
    yield Paragraph(
        f"The GM used comes from {_METHODS[test.method]}, which is the lesser. VRS 1.5.11 takes the mean of the moves"
        " and the IS Code the line through the readings; the lesser gives the higher KG and is safe under both."
    )
    if series.is_below_table and series.probable_error is not None:
        held = f" It is held at its value for {FEWEST}, so the error is understated." * series.understates_error
        student = f"For {count}, t is Student's at 99.9 %."
        yield Paragraph(f"Table 1.5.11 begins at {LEAST_TABLED} measurements. {student}{held}")
