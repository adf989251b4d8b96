"""The commands on the light ship."""

import json
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from booklet.cli.arguments import FOR_HULL, AllowOutside, Out, ShipPath, opened, out_folder
from booklet.cli.console import pdf_is_possible, say, showing_progress

if TYPE_CHECKING:
    from booklet.lightship.history import History, Step

AsJson = Annotated[bool, typer.Option("--json", help="Print the working as JSON.")]


def incline(ship: ShipPath, out: Out = None, as_json: AsJson = False, allow_outside: AllowOutside = False) -> None:
    """Judge the latest inclining test; write inclining.pdf.

    Exit status 1: the test is not accepted, or its acceptance is not evaluated.
    """
    _report(ship, "inclining", out, as_json, allow_outside)


def lightweight(ship: ShipPath, out: Out = None, as_json: AsJson = False, allow_outside: AllowOutside = False) -> None:
    """Judge the latest light-weight check; write lightweight.pdf.

    Exit status 1: an inclining test is due, or that is not evaluated.
    """
    _report(ship, "lightweight", out, as_json, allow_outside)


def _report(path: Path, key: str, out: Path | None, as_json: bool, allow_outside: bool) -> None:
    from booklet.report import light_ship, outputs
    from booklet.results.light_ship_record import step_record
    from booklet.results.record import plain

    history = opened(path, (*FOR_HULL, "lightship")).history
    if not allow_outside:
        history.ship.papers.require_own()
    step = _latest(history, key)
    target = out_folder(out, history.ship) / f"{key}.pdf"
    outputs.check_targets([target], history.ship.files)
    if as_json:
        printed = json.dumps(plain(step_record(history, step)), indent=1, ensure_ascii=False, allow_nan=False) + "\n"
    else:
        printed = light_ship.text(history, step)
    if pdf_is_possible():
        from booklet.report.light_ship_pdf import report_pdf

        with showing_progress() as progress:
            data = report_pdf(history, step, progress)
        outputs.write_all(target.parent, {target.name: data})
        say(f"Wrote {target}")
    print(printed, end="")
    raise typer.Exit(0 if history.review(step).outcome == "pass" else 1)


def _latest(history: "History", key: str) -> "Step":
    is_test = key == "inclining"
    own = [step for step in history.steps if step.record and not step.lead and (step.kind == "inclining") == is_test]
    if own:
        return own[-1]
    remedy = f"Name its record in `lightship`, as `surveys: [{{{key}: FILE}}]`."
    if is_test and history.steps[0].lead:
        remedy += " For the lead ship's, run this command on her folder."
    what = "inclining test" if is_test else "light-weight check"
    raise history.ship.description.place.at("lightship").error(f"This ship has no {what} of her own.", remedy)
