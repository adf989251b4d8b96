"""m/v Sofia's three conditions, from her tables and from her hull, against the results of her documents."""

from collections import defaultdict
from pathlib import Path
from typing import Any

import numpy as np

from validation.comparison import NOT_TRACED, Comparison, Pair, Section
from validation.hulls import condition
from validation.sofia import CONDITIONS, MESH, published, published_areas, published_levers, write_sofia

# Our keys, and the codes of her rows.
STATED = {
    "Displacement": {"displacement": 2},
    "Draughts": {"draught_fwd": 4, "draught_aft": 5},
    "Centre of gravity": {"lcg": 32, "kg_fluid": 1},
    "KMt": {"kmt": 14},
    "GM": {"gm_fluid": 18},
}
BY_TABLES = """Conditions 1 (full load), 3 (heavy cargo) and 7 (ballast) are entered tank by tank from her workbooks,
with `free_surface: inertia`; [Imports](imports.md#real-files) tells how. Condition 7's own weights add up to 10 t more
than its published displacement. It has no published areas, so they are taken under a spline through its published GZ.
Our heel in a steady wind is less than hers, which is the unsafe side. Her wind lever in condition 7 fits an arm taken
from the baseline, where the IS Code takes it from the underwater centre."""
BY_HULL = "The same weights and tank tables, with GZ solved directly on her mesh, which has no plating and no openings."
LIGHTER = """The mesh displaces less than her tables (see above), so she floats deeper, and condition 7 is 10 t heavier
than published."""
LOWER_KM = """All but 1 mm of it is in KMt, and ours is the lower, which is the safe side. At 4.3 m her tables have
1.3 % more waterplane inertia than the mesh and 0.7 % more displacement, and their KMt is 32 mm higher. The mesh floats
deeper, where KMt is less, which gives 12 mm. The other 14 mm are there with her own tables too."""


def sections(folder: Path, data: Path) -> list[Section]:
    return [
        Section("m/v Sofia, conditions from her tables", "Her documents", BY_TABLES, _compared(folder, data)),
        Section(
            "m/v Sofia, conditions from her hull",
            "Her documents",
            BY_HULL,
            _compared(folder, data, hull={"file": str(data / MESH)}),
        ),
    ]


def _compared(folder: Path, data: Path, **keys: Any) -> list[Comparison]:
    pairs: dict[str, list[Pair]] = defaultdict(list)
    for number in CONDITIONS:
        found, gz = condition(write_sofia(folder, data, number, [number], **keys))
        stated, where = published(data, number, "Parameters"), f"no. {number}"
        attained = {one["id"].removeprefix("is-code.A."): one["attained"] for one in found["criteria"]}
        for title, codes in STATED.items():
            pairs[title] += [Pair(key, where, found[key], stated[code]) for key, code in codes.items()]
        for heel, lever in published_levers(data, number).items():
            ours = float(np.interp(heel, list(gz), list(gz.values())))
            pairs["GZ to 40°" if heel <= 40 else "GZ beyond 40°"].append(Pair("gz", f"{where}, {heel}°", ours, lever))
        for name, area in published_areas(data, number).items():
            pairs["Areas"].append(Pair(name.replace("-", "_"), where, attained[f"2.2.1.{name}"], area))
        if keys:
            continue  # her mesh has neither her openings nor her windage
        if 46 in stated:
            pairs["Flooding"].append(Pair("flooding_angle", where, found["flooding_angle"], stated[46]))
        pairs["Steady wind"].append(Pair("heel", where, attained["2.3.1.2"], stated[38]))
        if 43 in stated:
            (weather,) = (one for one in found["criteria"] if one["id"] == "is-code.A.2.3.1.4")
            for name, key, code in (("a", "required", 43), ("b", "attained", 44)):
                pairs["Weather criterion"].append(Pair("area", f"{where}, area {name}", weather[key], stated[code]))
    why = {"Draughts": LIGHTER, "GM": LOWER_KM} if keys else {}
    return [Comparison(title, found, why.get(title, NOT_TRACED)) for title, found in pairs.items()]
