"""How high the centre of a pontoon's design cargo may lie, by its mass."""

import math
from dataclasses import dataclass

from booklet.errors import InputError, NotEvaluated
from booklet.loading.conditions import Loading
from booklet.results.conditions import judge, limit_of
from booklet.results.grid import round_step
from booklet.results.model import Model
from booklet.results.required import Generator
from booklet.ship_types.pontoon.cargo import design_of, full_mass, with_cargo


@dataclass(frozen=True)
class CentreRow:
    """`heights` are above the deck: without ice, then with it if she may meet any. None where no height will do."""

    mass: float
    draught: float
    heights: tuple[float | None, ...]


def centre_rows(model: Model) -> list[CentreRow]:
    design, most, generator = design_of(model.ship), full_mass(model), Generator(model)
    if design is None or most <= 0:
        return []
    step, rows = round_step(most / 12), []
    for mass in (*(count * step for count in range(1, math.ceil(most / step - 1e-6))), most):
        bare = with_cargo(generator, design, mass)
        ways = [bare.model_copy(update={"iced": way}) for way in dict.fromkeys([False, model.ship.description.ices])]
        try:
            draught = model.upright(model.loading(bare)).draught
            rows.append(CentreRow(mass, draught, tuple(_highest(model, model.loading(one)) for one in ways)))
        except (InputError, NotEvaluated):
            continue  # the full load's own form says why she does not float
    return rows


def _highest(model: Model, loading: Loading) -> float | None:
    """Rounded down, and no higher than the top of the outline whose windage it has."""
    limit, (stow,) = limit_of(model, judge(model, loading)), loading.stows
    if limit.kg_max is None:
        return None
    centre = stow.item.vcg + (limit.kg_max - loading.kg_fluid) * loading.total.mass / stow.cargo.mass
    height = min(stow.cargo.height, math.floor(100 * (centre - stow.z[0])) / 100)
    return height if height > 0 else None
