"""Free-trim KN on the DTMB 5415 mesh, in CPU seconds for a value: ours, and navaltoolbox's.

navaltoolbox is under the AGPL, so it runs only here, in an environment of its own.
"""

import csv
import json
import subprocess
import tempfile
import time
import venv
from functools import cache
from pathlib import Path

import trimesh
import yaml

from booklet import pipeline
from booklet.hydro.hull import Hull
from booklet.results.model import Model

ROOT = Path(__file__).resolve().parents[1]
REFERENCE = ROOT.parent / "shared" / "reference"
HULL = REFERENCE / "hulls" / "dtmb5415.stl"
PEER, PEER_HOME = "navaltoolbox==0.9.3", ROOT / ".venv" / "peer"
_PEER_SCRIPT = """
import json, sys, time
from navaltoolbox import Hull, StabilityCalculator, Vessel
calculator, rows = StabilityCalculator(Vessel(Hull(sys.argv[1])), 1025.0), json.loads(sys.argv[2])
start = time.process_time()
for mass, lcg, heels in rows:
    calculator.kn_curve([1000 * mass], heels, lcg=lcg)
print(time.process_time() - start)
"""


def own(*halvings: int) -> list[tuple[float, float]]:
    """With each triangle cut in four so many times. Each second figure is the worst error, in m.

    The hulls take turns, so that all meet the same load on the machine.
    """
    hulls = [_model(count).hull for count in halvings]
    rounds = [[_timed(hull) for hull in hulls] for _ in range(100)]
    return [min(runs) for runs in zip(*rounds, strict=True)]


def _timed(hull: Hull) -> tuple[float, float]:
    start = time.process_time()
    found = {d: hull.cross_curve(hull.hydrostatics(d, 0), list(row)) for d, row in _expected().items()}
    seconds = time.process_time() - start
    pairs = [pair for d, row in _expected().items() for pair in zip(found[d], row.values(), strict=True)]
    return seconds / len(pairs), max(abs(kn - true) for kn, true in pairs)


def peer() -> float:
    python = PEER_HOME / "bin" / "python"
    if not python.exists():
        venv.create(PEER_HOME, with_pip=True)
    subprocess.run([python, "-m", "pip", "install", "--quiet", PEER], check=True, capture_output=True)
    hull = _model(0).hull
    rows = [
        (one.displacement, one.lcb, list(row)) for d, row in _expected().items() for one in [hull.hydrostatics(d, 0)]
    ]
    times = [float(subprocess.check_output([python, "-c", _PEER_SCRIPT, HULL, json.dumps(rows)])) for _ in range(3)]
    return min(times) / sum(len(heels) for *_, heels in rows)


@cache
def _expected() -> dict[float, dict[float, float]]:
    levers: dict[float, dict[float, float]] = {}
    with (REFERENCE / "expected" / "dtmb5415_kn.csv").open() as file:
        for row in csv.DictReader(file):
            levers.setdefault(float(row["draught"]), {})[float(row["heel"])] = float(row["kn"])
    return levers


def _model(halvings: int) -> Model:
    mesh = trimesh.load_mesh(HULL)
    for _ in range(halvings):
        mesh = mesh.subdivide()
    size = {"lpp": 142, "breadth": 19.06, "depth": 10.9}
    with tempfile.TemporaryDirectory() as folder:
        mesh.export(Path(folder, "hull.stl"))
        Path(folder, "ship.yaml").write_text(
            yaml.safe_dump({"format": 1, "dimensions": size, "hull": {"file": "hull.stl"}})
        )
        model = pipeline.open_model(Path(folder), ())
    if len(model.ship.form.hull.faces) < 0.99 * len(mesh.faces):
        raise RuntimeError("The mesh was thinned as it was read, so the timing would flatter.")
    return model
