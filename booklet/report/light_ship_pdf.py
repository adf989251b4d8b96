"""The report of one test or check as a PDF of its own."""

from booklet.lightship.history import History, Step
from booklet.progress import Progress
from booklet.report import light_ship
from booklet.report.document import Document
from booklet.report.figures import inclining

# What the templates on the light ship use, here and in the booklet.
NAMES = {"light_ship": light_ship, "plots": inclining}


def report_pdf(history: History, step: Step, progress: Progress) -> bytes:
    ship = history.ship.with_any_identity()
    names = {"ship": ship, "report": light_ship.report(history, step), "history": history}
    return Document(ship.papers).pdf("survey_report.html", NAMES | names, progress)
