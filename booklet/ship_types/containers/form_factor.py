"""The criteria by form factor, for ships over 100 m (IS Code B 2.3)."""

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from booklet.errors import NotEvaluated
from booklet.geometry import outlines
from booklet.hydro.hull import Hydrostatics
from booklet.rules import measures
from booklet.rules.case import Case, shown
from booklet.rules.criterion import Criterion, Requirement, in_port
from booklet.ship.ship import Ship
from booklet.ship_types.containers.coamings import hatches

DOCUMENT = "IMO International Code on Intact Stability, 2008, Part B, 2.3"
LEAST_LENGTH = 100.0


@dataclass(frozen=True)
class Depth:
    length: float = shown("Length of coamings ΣlH", "m", "within L/4 of midships")
    breadth: float = shown("Their mean breadth b", "m")
    height: float = shown("Their mean height h", "m")
    corrected: float = shown("Corrected depth D′", "m", "D + h·(2b − B)/B·2·ΣlH/L")


@dataclass(frozen=True)
class FormFactor:
    depth: Depth
    draught: float = shown("Moulded draught d", "m")
    breadth: float = shown("Breadth at half draught Bm", "m")
    kg: float = shown("KG0, and no less than d", "m")
    cb: float = shown("Block coefficient Cb")
    cw: float = shown("Waterplane coefficient Cw")
    c: float = shown("Form factor C", "", "d·D′/Bm²·√(d/KG)·(Cb/Cw)²·√(100/L)")

    @property
    def fullness(self) -> float:
        return self.cb / self.cw


@lru_cache(maxsize=4)
def corrected_depth(ship: Ship) -> Depth:
    size, length = ship.dimensions, ship.dimensions.rule_length
    aft, forward = size.lpp / 2 - length / 4, size.lpp / 2 + length / 4
    parts = [(max(0.0, min(one.x[1], forward) - max(one.x[0], aft)), one) for one in hatches(ship)]
    run = sum(part for part, _ in parts)
    if not run:
        return Depth(0.0, 0.0, 0.0, size.depth)
    breadth = sum(part * one.breadth for part, one in parts) / run
    height = sum(part * one.top for part, one in parts) / run - size.depth
    return Depth(run, breadth, height, size.depth + height * (2 * breadth / size.breadth - 1) * 2 * run / length)


@lru_cache(maxsize=64)
def _breadth_at(ship: Ship, z: float) -> float:
    """Tables do not give it. The full breadth then gives the least C, and so the strictest limits."""
    across = outlines.section(ship.hull_form.hull, "z", z)[:, :, 1] if ship.hull_form else np.empty(0)
    return float(np.ptp(across)) if across.size else ship.dimensions.breadth


def form_factor(ship: Ship, upright: Hydrostatics, kg_fluid: float) -> FormFactor:
    size, depth, d = ship.dimensions, corrected_depth(ship), upright.moulded_draught
    cw = upright.waterplane_area / (size.lpp * size.breadth)
    if math.isnan(cw + upright.cb):
        raise NotEvaluated("The waterplane is not known: add the column `tpc` to `hull.hydrostatics`.")
    breadth, kg = _breadth_at(ship, d / 2), max(kg_fluid, d)
    c = d * depth.corrected / breadth**2 * math.sqrt(d / kg * 100 / size.rule_length) * (upright.cb / cw) ** 2
    return FormFactor(depth, d, breadth, kg, upright.cb, cw, c)


def of_case(case: Case) -> FormFactor:
    return form_factor(case.setting.ship, case.setting.upright, case.kg)


def _whole_area(case: Case) -> float:
    """To the flooding angle, unless she capsizes sooner."""
    setting = case.setting
    setting.need("flooding_angle")
    if setting.flooding_angle is None and not (setting.ship.description.openings or setting.ship.hull_tables):
        raise NotEvaluated("The area ends at the down-flooding angle: add `openings`.")
    end = measures.end_of_curve(case)
    return case.curve.area(0, min(end, case.curve.falls_to(0.0, measures.heel_of_peak(case)) or end))


def _criterion(number: str, title: str, unit: str, measure: measures.Measure, constant: float) -> Criterion[Case]:
    need = Requirement(f"is-code.B.2.3.2.{number}", f"IS Code B 2.3.2.{number[0]}", title, unit, "≥", f"{constant}/C")
    return Criterion(need, measure, lambda case: constant / case.working(of_case).c, in_port)


CRITERIA = (
    _criterion("1.area30", "Area under GZ to 30°", "m·rad", measures.area(0, 30), 0.009),
    _criterion("1.area40", "Area under GZ to 40°", "m·rad", measures.area(0, 40), 0.016),
    _criterion("2", "Area from 30° to 40°", "m·rad", measures.area(30, 40), 0.006),
    _criterion("3", "Greatest GZ at 30° or more", "m", measures.greatest_gz(30), 0.033),
    _criterion("4", "Greatest GZ", "m", measures.greatest_gz(0), 0.042),
    _criterion("5", "Area under GZ to down-flooding", "m·rad", _whole_area, 0.029),
)
