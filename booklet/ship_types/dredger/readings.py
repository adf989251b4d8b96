"""Where the program chooses between readings of 3.8, or goes beyond it."""

from collections.abc import Callable

from booklet.rules.readings import Reading, always
from booklet.ship.ship import Ship
from booklet.ship.types.dredger import Dredger


def _has(part: Callable[[Dredger], object]) -> Callable[[Ship], bool]:
    return lambda ship: bool(ship.description.dredger and part(ship.description.dredger))


_HOPPER = _has(lambda spec: spec.hopper)
_ONE_SIDE = _has(lambda spec: spec.hopper and spec.hopper.one_side_discharge)

READINGS = (
    Reading(
        "VRS 3.8.2.2 to .4",
        "Spoil of 1.6Vt and 2Vt",
        "1.6·V and 2·V tonnes",
        _has(lambda spec: spec.grab_volume or spec.buckets),
    ),
    Reading(
        "VRS 3.8.2.2",
        "The grab is full, at the greatest moment and with the jib at its highest; its own mass is not given",
        "The hook has the heaviest load of her own grab conditions, or its rated load where there are none",
        _has(lambda spec: spec.grab_volume),
    ),
    Reading(
        "VRS Table 3.8.4.3",
        "X3 by √(h0/B), for areas R1 and R2",
        "By (√h0)/B with h0 uncorrected, in every restricted area and in zone 1; the roll is rounded once, after X3",
        always,
    ),
    Reading(
        "VRS 3.8.4.3",
        "The factor for the recess may multiply X1 or B/d",
        "It multiplies X1, which gives the greater roll",
        _has(lambda spec: spec.hopper and spec.hopper.recess_volume),
    ),
    Reading(
        "VRS 3.8.4.5, 3.8.5",
        "Spoil of exactly 1.3 t/m³ is liquid in one and solid in the other",
        "It is judged both ways, each with the greater roll on discharge",
        _HOPPER,
    ),
    Reading(
        "VRS 3.8.4.5",
        "The weather criterion only, in the worse of two conditions",
        "K alone, with no limit on the steady heel, in the worst of all conditions with spoil; the roll is not rounded",
        _ONE_SIDE,
    ),
    Reading(
        "VRS 3.8.4.6",
        "Only the sideways shift of G is given",
        "The half that is left keeps its own centre; if it is liquid, its free surface in that half counts too",
        _ONE_SIDE,
    ),
    Reading(
        "VRS App. 2 3.1",
        "Mc = Δ·NH, in kN·m, with no least value",
        "Mc = g·Δ·NH, and it must be positive",
        _ONE_SIDE,
    ),
    Reading(
        "VRS 3.8.5.1",
        "With solid spoil the displacement is constant",
        "So it is until the coaming or an overflow goes under; from there the room over the spoil is open to the sea",
        _HOPPER,
    ),
    Reading(
        "VRS 3.8.5.2",
        "Levers at the displacement that is left",
        "The righting moment is divided by the upright displacement, as the wind's is; the sea comes in over any lip",
        _has(lambda spec: spec.hopper and not spec.hopper.longitudinal_bulkhead),
    ),
    Reading(
        "VRS 3.8.7.2",
        "It is not said what is left of 2.2 for a ladder dredger",
        "It stands in place of the greatest GZ and its heel; the areas and the down-flooding angle still apply",
        _has(lambda spec: spec.kind == "bucket_ladder"),
    ),
)
