"""The report of a verification: the names that its template can use."""

from booklet.progress import Progress
from booklet.report import verification
from booklet.report.document import Document
from booklet.report.inert import inert
from booklet.results.inputs import fingerprint
from booklet.review.findings import Verification
from booklet.ship.ship import Papers, Ship

MOST_ROWS = 300  # some ten pages; a wrong convention can put thousands of figures beyond tolerance


def verification_pdf(ship: Ship, found: Verification, progress: Progress) -> bytes:
    names = {
        "ship": ship.with_any_identity(),
        "given": ship.description,
        "fingerprint": fingerprint(ship),
        "found": found,
        "says": verification,
        "inert": inert,
        "most_rows": MOST_ROWS,
    }
    # The folder may be the designer's, so its templates have no say in the reviewer's report.
    return Document(Papers((), None, () if ship.papers.outside else ship.papers.fonts, {})).pdf(
        "verification.html", names, progress
    )
