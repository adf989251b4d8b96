"""The stages of cargo work and the worst loading as plain data."""

from typing import Any

from booklet.ship_types.tanker.transfers import Stage
from booklet.ship_types.tanker.worst_case import WorstCase

STAGE = ("id", "step", "done", "cargo", "ballast", "displacement", "kg_fluid")
AFLOAT = ("draught_aft", "draught_fwd", "heel", "gm_fluid")
VERDICT = ("status", "not_met")


def stage_record(stage: Stage) -> dict[str, Any]:
    loading, judged = stage.loading, stage.judged
    masses = loading.mass_of("cargo"), loading.mass_of("ballast"), loading.total.mass
    known = loading.condition.id, stage.step.number, stage.done, *masses, loading.kg_fluid
    afloat: tuple[float | None, ...] = (None,) * len(AFLOAT)
    if judged:
        afloat = judged.waterline.draught_aft, judged.waterline.draught_fwd, judged.heel, judged.case.gm
    not_met = [one.requirement.id for one in (judged.verdicts if judged else ()) if not one.acceptable]
    return dict(zip((*STAGE, *AFLOAT, *VERDICT), (*known, *afloat, stage.outcome, not_met), strict=True))


def worst_record(worst: WorstCase) -> dict[str, Any]:
    return {
        "draught": worst.lowest.draught,
        "kmt": worst.lowest.kmt,
        "cargo": worst.cargo,
        "density": worst.density,
        "tanks": [
            {"id": key, "level": one.level, "volume": one.volume, "inertia": one.inertia, "sum": one.upsetting}
            for key, one in worst.levels.items()
        ],
    }
