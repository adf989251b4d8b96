"""A whole booklet on the KCS hull as it comes, with invented tanks and weights."""

import json

import pytest
from reference.few_rows import few_rows
from report.pages import rows_under, texts
from ship_types.booklets import pages_of

from booklet import publishing
from booklet.progress import silent
from booklet.report.terminal import as_json
from validation.hulls import write_hull


def test_a_booklet_builds_on_the_kcs(reference, tmp_path):
    ballast = {"contents": "ballast", "density": 1.025}
    write_hull(
        tmp_path,
        reference,
        "kcs",
        ship={"name": "KCS", "type": "container", "fictitious": True},
        openings=[{"name": "Vent", "at": [50, 10, 24], "both_sides": True}],
        windage=[{"name": "Deckhouse", "outline": [[40, 19], [55, 19], [55, 45], [40, 45]]}],
        tanks=[
            {"id": "DBP", **ballast, "box": {"x": [70, 170], "y": [0, 17], "z": [0, 2]}},
            {"id": "DBS", **ballast, "box": {"x": [70, 170], "y": [-17, 0], "z": [0, 2]}},
            {"id": "FO", "contents": "fuel", "density": 0.98, "box": {"x": [56, 62], "z": [2, 12]}},
        ],
        lightship={"mass": 16000, "lcg": 114, "vcg": 13},
        conditions=[
            {
                "id": "LOAD",
                "weights": [{"name": "Boxes", "mass": 35500, "lcg": 113, "vcg": 13.5}],
                "tanks": {"FO": "90%"},
            },
            {"id": "BAL", "tanks": {"DBP": "100%", "DBS": "100%", "FO": "40%"}},
        ],
    )
    with few_rows(5.4, 10.8):
        whole = pages_of(tmp_path)
        # Laying out is the slow step, so only the tables become a PDF.
        pdf = publishing.publish_extract(whole.results, tmp_path / "out", silent, ["tables"])
    found = json.loads(as_json(whole.results))
    assert found["compliant"]
    assert [one["id"] for one in found["conditions"]] == ["LOAD", "BAL"]
    design = next(row for row in rows_under(texts(pdf), "Hydrostatics, level trim") if row[0] == 10.8)
    assert design[2] / 1.025 == pytest.approx(52030, rel=0.002)  # published for the Tokyo 2015 workshop
    for part in ("Cross curves KN", "Limiting KG: no deck cargo", "LOAD: GZ curve", "Mends to the hull's model"):
        assert part in whole.text
