"""Generates the conditions with timber (VRS 3.3.1, 3.3.6, 3.3.7; IS Code B 3.4)."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from booklet.loading.conditions import Loading
from booklet.results.required import Generator, stage_name
from booklet.rules.catalogue import VRS
from booklet.ship.loading import Condition, HoldCargo
from booklet.ship.types.timber import TimberCargo
from booklet.ship_types.timber.deck import TimberDeck
from booklet.ship_types.timber.ice import CASES, PLACES


@dataclass(frozen=True, eq=False)
class _Thorough(Generator):
    """Ballast must also see her through the soaking and each case of ice, which may fall on any of these."""

    def complies(self, conditions: Iterable[Condition]) -> bool:
        changes: list[dict[str, Any]] = [{}, {"timber_soaked": True}]
        if self.model.ship.description.ices:
            changes += [{"timber_soaked": True, "iced": True, "timber_ice": case} for case in PLACES]
        return super().complies(condition.model_copy(update=one) for condition in conditions for one in changes)


def voyages(deck: TimberDeck) -> Iterator[Condition]:
    model, spec, generator = deck.model, deck.spec, _Thorough(deck.model)
    if not model.holds or deck.line is None or not deck.line.displacement > 0:
        return
    cargoes = [("TIM", spec.stowage_factor, [50, 10])]
    if spec.greatest_stowage_factor and spec.greatest_stowage_factor > spec.stowage_factor:
        cargoes.append(("TIML", spec.greatest_stowage_factor, [10]))
    for key, factor, stores in cargoes:
        name = f"Timber at {factor:.2f} m³/t"
        if departure := _departure(deck, generator, deck.line.draught, f"{key}-100", name, factor):
            *before, arrival = generator.voyage(departure, name, stores)
            yield from before
            # Stated, so that the stages of ballasting before it are soaked too.
            yield arrival if model.ship.rules.set == VRS else arrival.model_copy(update={"timber_soaked": True})


def _departure(
    deck: TimberDeck, generator: Generator, draught: float, key: str, name: str, factor: float
) -> Condition | None:
    """The lowest stow that conforms comes first, then the holds, then more on deck, until she is at her line."""
    space, holds = deck.space, deck.model.holds
    first = space.room(min(space.standard_height, space.greatest_height)).mass / factor
    most = space.room(space.greatest_height).mass / factor
    below = sum(hold.capacity for hold in holds.values()) / factor

    def down(mass: float) -> float:
        return math.floor(10 * mass) / 10

    def loaded(cargo: float) -> Condition:
        share = min(1.0, max(0.0, cargo - first) / below)
        inside = {
            key: HoldCargo(mass=down(share * hold.capacity / factor), name="timber", stowage_factor=factor)
            for key, hold in holds.items()
        }
        timber = TimberCargo(mass=min(most, cargo - share * below), stowage_factor=factor)
        return generator.condition(key, stage_name(name, 100), stores=100, holds=inside, timber=timber)

    cargo = generator.cargo_to(draught, loaded)
    if cargo < first:
        return None
    exact = loaded(cargo)
    timber = deck.aboard(exact)
    height = math.floor(100 * (timber.height if timber else 0.0) + 1e-4) / 100
    return exact.model_copy(update={"timber": TimberCargo(height=height, stowage_factor=factor)})


def worst(deck: TimberDeck, generator: Generator, loadings: Sequence[Loading]) -> Iterator[Condition]:
    ship, taken = deck.model.ship, {one.condition.id for one in loadings}
    bases = [
        one.condition
        for one in loadings
        if deck.aboard(one.condition)
        and one.condition.service == "sea"
        and not (one.condition.iced or one.condition.in_transfer)
    ]
    wanted: dict[str, dict[str, dict[str, Any]]] = {"TIM-SOAK": {"soaked": {}}} if ship.rules.set == VRS else {}
    for number, places in enumerate(CASES.values() if ship.description.ices else (), 1):
        ways = {f"soaked, ice on its {PLACES[place]}": {"iced": True, "timber_ice": place} for place in places}
        wanted[f"TIM-ICE{number}"] = ways
    for key, ways in wanted.items():
        tried = (
            generator.varied(one, key, f"{one.title}, {words}", timber_soaked=True, **keys)
            for one in bases
            for words, keys in ways.items()
        )
        if key not in taken and (found := generator.worst(tried)):
            yield found
