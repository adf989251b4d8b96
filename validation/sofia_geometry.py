"""m/v Sofia's hull and tank meshes, against her tables."""

from collections.abc import Sequence
from pathlib import Path

from ships import model_of

from booklet.hydro.hull import Hull
from booklet.results.model import Model
from validation import cuts
from validation.comparison import Comparison, Pair, Section, paired
from validation.hulls import ship_on
from validation.sofia import CURVES, HEELS, MESH, SOFIA, sheets, tank_table, write_tank_meshes

COLUMNS = {"displacement": 2, "lcb": 4, "kb": 5, "waterplane_area": 6, "lcf": 7, "kmt": 12, "mtc": 23}
TEXT = """A general cargo ship of 130.5 × 15.87 × 11.15 m. Her CAD hull, as a cracked mesh and with no shell plating, is
set beside every row of her tables, at trims from 0 to 2 m by the stern. The tables probably include plating. Eight of
her tanks have a mesh: centres are compared full, and inertia at half height."""
DECKHOUSE = """Ours is the higher, which is the unsafe side. The mesh includes her deckhouse, and the program counts all
of a hull's file as buoyant. With the deckhouse cut away this figure is 9 mm below hers, and one other is left beyond
tolerance: see the next section."""
TANK_214 = """The mesh is not quite the tank that her table describes: at this level its surface is 2.3 % larger than
the slope of her volumes gives, and its centre is 0.2 m farther forward. Ours is the greater, which is the safe side."""

# All that stands above her poop deck, whose highest point is at 12.78 m.
ABOVE_POOP = {"box": {"x": [-5, 12], "z": [12.79, 30]}}
WITHOUT_DECKHOUSE = """The same mesh with `hull.minus` taking away all above her poop deck (aft of x = 12 m and above
z = 12.79 m). The hatch coamings, covers and cranes stay. A deckhouse that the rules do not count as buoyant must be
taken out of a hull's file in this way, since the program cannot tell it from the hull."""
REPEATED = """At draughts up to 2.3 m her table has the same KN at 60° for every trim from 0.168 to 1.6 m, while ours
rises with the trim. At this draught, ours is within 11 mm of hers at trims of 0, 0.168, 0.4 and 2 m."""
SAME_MESH = """The worst KN and the worst inertia above, and KMt near the draught of condition 7, computed again on the
same meshes as mended, with manifold3d's cuts and a generic root finder (`validation/cuts.py`)."""


def sections(folder: Path, data: Path) -> list[Section]:
    whole = model_of(ship_on(folder, data / MESH, SOFIA))
    bare = model_of(ship_on(folder, data / MESH, SOFIA, {"minus": ABOVE_POOP}))
    tanks = model_of(write_tank_meshes(folder, data))
    as_given = [
        *_hydrostatics(whole.hull, data),
        Comparison("Hull: KN to 40°", _levers(whole.hull, data, HEELS[:-2])),
        Comparison("Hull: KN at 50° and 60°", _levers(whole.hull, data, HEELS[-2:]), DECKHOUSE),
        *_tanks(tanks, data),
    ]
    cut_down = [Comparison("Hull: KN at 50° and 60°", _levers(bare.hull, data, HEELS[-2:]), REPEATED)]
    return [
        Section("m/v Sofia, hull and tanks", "Her tables", TEXT, as_given),
        Section("m/v Sofia, without her deckhouse", "Her tables", WITHOUT_DECKHOUSE, cut_down),
        Section("m/v Sofia, same meshes", "Independent calculation", SAME_MESH, _by_cuts(whole, tanks)),
    ]


def _hydrostatics(hull: Hull, data: Path) -> list[Comparison]:
    rows = [
        (_where(*row[:2]), vars(hull.hydrostatics(row[1], -row[0])), {key: row[at] for key, at in COLUMNS.items()})
        for row in sheets(data, CURVES)["HydrostaticCurves"]
    ]
    return [Comparison("Hull", paired(key, rows)) for key in COLUMNS]


def _levers(hull: Hull, data: Path, heels: Sequence[float]) -> list[Pair]:
    return [
        Pair("kn", f"{_where(*row[:2])}, {heel}°", ours, row[3 + HEELS.index(heel)])
        for row in sheets(data, CURVES)["Pantokarens"]
        for heel, ours in zip(heels, hull.cross_curve(hull.hydrostatics(row[1], -row[0]), heels), strict=True)
    ]


def _by_cuts(whole: Model, tanks: Model) -> list[Comparison]:
    hull, solid, tank = whole.hull, cuts.solid_of(whole.ship.form.hull), cuts.solid_of(tanks.ship.sites["214"])
    (kn,), inertia = hull.cross_curve(hull.hydrostatics(8.5, 2), [60]), tanks.tanks["214"].shape.at_level(0.6).inertia
    return [
        Comparison("Hull", [Pair("kn", "8.5 m, trim 2 m, 60°", kn, cuts.kn(solid, SOFIA["lpp"], 8.5, 2, 60))]),
        Comparison("Hull", [Pair("kmt", "4.3 m, trim 0 m", hull.hydrostatics(4.3, 0).kmt, cuts.kmt(solid, 4.3))]),
        Comparison("Tanks", [Pair("inertia", "tank 214", inertia, cuts.inertia(tank, 0.6))]),
    ]


def _where(trim_by_head: float, draught: float) -> str:
    return f"{draught:.1f} m, trim {0.0 - trim_by_head:.3g} m"


def _tanks(model: Model, data: Path) -> list[Comparison]:
    volumes, centres, inertias = [], [], []
    for code, tank in model.tanks.items():
        rows, (empty, top), where = tank_table(data, code), tank.shape.levels, f"tank {code}"
        full, (_, volume, x, y, z, *_), half = tank.shape.at_level(top), rows[-1], rows[len(rows) // 2]
        volumes.append(Pair("volume", where, full.volume, volume))
        for key, ours, hers in zip(("lcg", "tcg", "vcg"), full.centre, (x, -y, z), strict=True):
            centres.append(Pair(key, where, ours, hers, SOFIA["breadth"]))
        inertias.append(Pair("inertia", where, tank.shape.at_level(empty + half[0]).inertia, half[5]))
    return [
        Comparison("Tanks: capacity", volumes),
        Comparison("Tanks: centre", centres),
        Comparison("Tanks: inertia", inertias, TANK_214),
    ]
