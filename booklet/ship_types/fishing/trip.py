"""The conditions of a fishing trip (VRS 3.5.1, 3.5.3, 3.5.4; IS Code B 3.4.1)."""

import math
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from scipy.optimize import brentq

from booklet.errors import InputError, NotEvaluated
from booklet.loading.weights import Hold
from booklet.results.conditions import ConditionResult
from booklet.results.coverage import Required, Test, answering, at_draught, has_stores, is_empty, is_plain
from booklet.results.model import Model
from booklet.results.required import Generator
from booklet.rules.catalogue import VRS
from booklet.ship.loading import Condition, HoldCargo
from booklet.ship.types.fishing import Fishery
from booklet.ship.weights import Filling
from booklet.ship_types.fishing.loads import catch_of, nets_of

POOR_CATCH, POOR_ICE, GROUNDS_STORES = 0.2, 70.0, 25
LEAVING = "CATCH-DEP"
AT_THE_LINE = 0.005  # m


@dataclass(frozen=True, eq=False)
class Trip:
    model: Model
    fishery: Fishery

    @property
    def holds(self) -> Mapping[str, Hold]:
        return {key: hold for key, hold in self.model.holds.items() if key in (self.fishery.fish_holds or [key])}

    @property
    def space(self) -> float:
        return sum(hold.capacity for hold in self.holds.values())

    @property
    def deck_catch(self) -> float:
        return self.fishery.deck_catch.mass if self.fishery.deck_catch else 0.0

    @property
    def full_catch(self) -> float | None:
        return None if self.fishery.hold_catch is None else self.fishery.hold_catch + self.deck_catch

    def conditions(self, generator: Generator) -> list[Condition]:
        """With the least ballast that meets every limit for the whole trip, and none if no ballast does."""
        ballasts = generator.ballasts()
        trips = (self._trip(generator, tanks) for tanks in ballasts) if len(ballasts) > 1 else ()
        return next(filter(generator.complies, trips), None) or self._trip(generator, {})

    def _trip(self, generator: Generator, tanks: dict[str, Filling]) -> list[Condition]:
        fishery, full = self.fishery, self.full_catch

        def stage(key: str, name: str, stores: float, ice: float, nets: str = "wet", **keys: Any) -> Condition:
            name = f"{name}, {stores:g} % stores"
            return generator.condition(key, name, stores=stores, tanks=tanks, ice_and_salt=ice, nets=nets, **keys)

        def leaving(stores: float) -> Condition:
            catch = self._catch(full or 0.0, self.deck_catch)
            return stage(LEAVING, "Leaving the grounds, full catch", stores, fishery.ice_left, **catch)

        found = [stage("PORT-DEP", "Leaving port for the grounds", 100, 100, "dry")]
        if self.model.ship.rules.set == VRS:
            name = "On the grounds, hatches open"
            found.append(stage("GROUNDS", name, GROUNDS_STORES, 100, on_grounds=True, catch_on_deck=self.deck_catch))
        if full is None or not self.holds:
            return [*found, stage("HALF-50", "No catch", 50, 100)]
        # The deck is the worse of the two places that 3.5.1.3 allows.
        poor = self._catch(POOR_CATCH * full, min(POOR_CATCH * full, self.deck_catch))
        return [
            *found,
            stage("HALF-50", "Half catch", 50, 100, **self._catch(full / 2, min(full / 2, self.deck_catch))),
            leaving(self._stores_at_line(leaving)),
            stage("CATCH-10", "Arrival, full catch", 10, fishery.ice_left, **self._catch(full, self.deck_catch)),
            stage("POOR-10", "Arrival, 20 % of the catch", 10, POOR_ICE, **poor),
        ]

    def _catch(self, mass: float, on_deck: float) -> dict[str, Any]:
        """The holds fill evenly. Without a stowage factor, the full catch just fills them."""
        fishery = self.fishery
        shares = {key: (mass - on_deck) * hold.capacity / self.space for key, hold in self.holds.items()}
        if fishery.in_bulk:
            return {"catch_on_deck": on_deck, "catch_in_bulk": shares}
        factor = fishery.stowage_factor or self.space / (fishery.hold_catch or 1.0)
        holds = {key: HoldCargo(mass=part, name="catch", stowage_factor=factor) for key, part in shares.items()}
        return {"catch_on_deck": on_deck, "holds": holds}

    def _stores_at_line(self, leaving: Callable[[float], Condition]) -> float:
        """Between 10 and 100 %, rounded down."""
        model, summer = self.model, self.model.ship.dimensions.summer_draught

        def excess(stores: float) -> float:
            return model.upright(model.loading(leaving(stores))).draught - (summer or math.inf)

        with suppress(InputError, NotEvaluated):
            if excess(10) >= 0:
                return 10
            if excess(100) > 0:
                return max(10, math.floor(10 * brentq(excess, 10, 100, xtol=0.01)) / 10)
        return 100

    def stores_at_load_line(self, conditions: Sequence[ConditionResult]) -> float | None:
        """In %, if leaving the grounds with the full catch puts her at her line."""
        summer = self.model.ship.dimensions.summer_draught or math.inf
        leaving = (one for one in conditions if one.id == LEAVING and abs(one.upright.draught - summer) < AT_THE_LINE)
        return next((one.loading.stores for one in leaving), None)

    def required(self, conditions: Sequence[ConditionResult]) -> list[Required]:
        fishery, plain = self.fishery, list(filter(is_plain, conditions))
        shut = [one for one in plain if not one.loading.condition.on_grounds]
        # Where the input states no full catch, it is the most that any condition carries.
        full = self.full_catch or max((catch_of(one.loading) for one in plain), default=0.0)
        at_line = at_draught(self.model.ship.dimensions.summer_draught)

        def wet(one: ConditionResult) -> bool:
            return not fishery.nets or nets_of(one.loading.condition) == "wet"

        def catch(share: float) -> Test:
            return lambda one: full > 0 and abs(catch_of(one.loading) - share * full) <= 0.02 * full

        def ice(share: float) -> Test:
            return lambda one: not fishery.ice_and_salt or abs(one.loading.condition.ice_and_salt - share) <= 5

        def decked(one: ConditionResult) -> bool:
            return one.loading.condition.catch_on_deck >= 0.99 * self.deck_catch

        def deepest(one: ConditionResult) -> bool:
            return at_line(one) or has_stores(100)(one)

        def fishing(one: ConditionResult) -> bool:
            return one.loading.condition.on_grounds and not one.loading.mass_of("hold", "cargo")

        rows = [
            ("Leaving port, full stores", answering(shut, is_empty, has_stores(100), ice(100))),
            ("Arrival, full catch, 10 % stores", answering(shut, catch(1), decked, wet, has_stores(10))),
            (
                "Arrival, 20 % of the catch, 10 % stores",
                answering(shut, catch(POOR_CATCH), wet, ice(POOR_ICE), has_stores(10)),
            ),
            ("Leaving the grounds, full catch", answering(shut, catch(1), decked, wet, deepest)),
        ]
        vrs = self.model.ship.rules.set == VRS
        found = [
            Required(f"fishing-{item}", f"VRS 3.5.1.{item}" if vrs else "IS Code B 3.4.1", title, answers)
            for item, (title, answers) in enumerate(rows, 1)
        ]
        grounds = answering(plain, fishing, decked, wet, ice(100), has_stores(GROUNDS_STORES))
        return found + [Required("grounds", "VRS 3.5.4", "On the grounds, hatches open, 25 % stores", grounds)] * vrs
