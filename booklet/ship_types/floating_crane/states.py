"""From a loading to the state of the crane in it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property, lru_cache, partial

import shapely

from booklet.errors import InputError, NotEvaluated
from booklet.geometry import outlines
from booklet.hydro.hull import Waterline, heeled_once
from booklet.hydro.windage import Silhouette
from booklet.loading.conditions import Loading
from booklet.loading.icing import share_of
from booklet.loading.weights import Item
from booklet.results.cases import cases, situation_of
from booklet.results.model import Model
from booklet.rules.case import Case, Setting
from booklet.rules.vrs.weather import area_of
from booklet.ship.loading import Condition
from booklet.ship.types.floating_crane import CranePosition, CraneState, FloatingCrane
from booklet.ship.weights import Filling
from booklet.ship_types.floating_crane import tables, windage
from booklet.ship_types.floating_crane.duty import Duty, Other
from booklet.ship_types.floating_crane.rig import STOWED, Piece, Rig
from booklet.ship_types.section_4 import middle_of_bilge

GENERAL_ICE = "Ice: windage area"


@dataclass(frozen=True, eq=False)
class States:
    """`own_type` is false where the crane is a second role, and her voyages keep the criteria of her type."""

    model: Model
    own_type: bool

    @property
    def crane(self) -> FloatingCrane | None:
        return self.model.ship.description.floating_crane

    def state(self, condition: Condition) -> CraneState | None:
        """None where section 4 does not judge the condition."""
        by_service: dict[str, CraneState] = {"sea": "voyage", "port": "idle"}
        if condition.crane and condition.crane.state in ("working", "idle"):
            return condition.crane.state
        if not self.own_type:
            return None
        return condition.crane.state if condition.crane else by_service.get(condition.service)

    def rig(self, position: CranePosition | None) -> Rig | None:
        return Rig(self.crane, position or STOWED) if self.crane else None

    def pieces(self, position: CranePosition | None) -> list[Piece]:
        return rig.pieces if (rig := self.rig(position)) else []

    def head(self, state: CraneState) -> float:
        crane = self.crane
        if state == "idle":
            return tables.IDLE_HEAD
        if crane and state == "working":
            return tables.SQUALL[crane.wind_force]
        if crane and crane.passage_area and state == "passage":
            return tables.AREA_HEADS[crane.passage_area]
        return (crane and crane.voyage_wind) or tables.AREA_HEADS[tables.area_row(area_of(self.model.ship))]

    def ice(self, position: CranePosition | None) -> list[Item]:
        """On the windage area, in place of the general allowance for it."""
        exposure, icing = self.model.exposure, self.model.ship.description.icing
        fullest = windage.without_crane(exposure.silhouette(exposure.all_stows), self.crane)
        lightest, rate = fullest.within(exposure.lightest), share_of(self.model.ship, icing) if icing else 0.0
        return windage.ice_on_windage(fullest, self.pieces(position), lightest, rate)

    def loaded(self, loading: Loading) -> Loading:
        condition = loading.condition
        if condition.iced and self.state(condition):
            loading = replace(loading, items=tuple(item for item in loading.items if item.name != GENERAL_ICE))
            loading = loading.adding(*self.ice(condition.crane))
        rig = self.rig(condition.crane)
        return loading.adding(*rig.items) if rig else loading

    def duty(self, state: CraneState, position: CranePosition | None, silhouette: Silhouette, *, iced: bool) -> Duty:
        icing, head = self.model.ship.description.icing, self.head(state)
        shape, ice = windage.streamlined(silhouette, self.crane), icing.allowance if icing and iced else "none"

        @lru_cache(64)
        def sails(waterline: Waterline) -> windage.Sails:
            return windage.sails(shape, self.pieces(position), waterline, head, ice)

        return Duty(state, head, sails, self.bilge)

    def duty_in(self, loading: Loading, state: CraneState, silhouette: Silhouette) -> Duty:
        condition, position = loading.condition, loading.condition.crane
        duty = self.duty(state, position, silhouette, iced=condition.iced)
        if position and position.load:
            empty = condition.model_copy(update={"crane": position.model_copy(update={"load": 0.0})})
            duty = replace(duty, dropped=self._other(loading, lambda: [empty]))
        return replace(duty, failed=self._other(loading, partial(self._run_over, loading)))

    @cached_property
    def bilge(self) -> tuple[float, float] | None:
        """The middle of the bilge, on her greatest section."""
        ship = self.model.ship
        if self.crane and self.crane.bilge:
            return self.crane.bilge
        if ship.hull_form is None:
            return (ship.dimensions.breadth / 2, 0.0) if ship.hull.bilge == "sharp" else None
        return middle_of_bilge(shapely.get_coordinates(outlines.shadow(ship.hull_form.hull, "x")), 1e-3)

    def _run_over(self, loading: Loading) -> list[Condition]:
        """With the anti-heeling water as far as it can run to either side."""
        condition, tanks = loading.condition, self.model.tanks
        pair = self.crane.anti_heeling.tanks if self.crane and self.crane.anti_heeling else ()
        water = sum(item.mass / (item.density or 1) for item in loading.items if item.space in pair)

        def towards(low: str, high: str) -> Condition:
            taken = min(water, tanks[low].capacity)
            fillings = {low: Filling(taken, "m3"), high: Filling(water - taken, "m3")}
            return condition.model_copy(update={"tanks": condition.tanks | fillings})

        return [towards(*pair), towards(*pair[::-1])] if pair and water else [condition]

    def _other(self, loading: Loading, conditions: Callable[[], Sequence[Condition]]) -> Other:
        solved = cache(lambda: [side for one in conditions() for side in self._solved(one)])

        def other(case: Case) -> Sequence[Case]:
            # A search for the limiting KG moves the ship's own weight, and not the load's.
            moment, setting = (case.kg - loading.kg_fluid) * loading.total.mass, case.setting
            facing = (one for one in solved() if _faces(one.setting, setting))
            return [one.at_kg(one.kg + moment / one.setting.upright.displacement) for one in facing]

        return other

    def _solved(self, condition: Condition) -> list[Case]:
        model = self.model
        loading = model.loading(condition)
        try:
            upright, situation = model.upright(loading), situation_of(model, loading)
        except InputError as error:
            raise NotEvaluated(error.faults[0].cause) from None
        heeled = heeled_once(situation.heels_on or model.hull, loading.total.mass, loading.total.centre)
        return cases(model, upright, heeled, loading.kg_fluid, situation, loading)


def _faces(one: Setting, other: Setting) -> bool:
    """A symmetric ship has one side, which stands for both."""
    return one.opposite is None or other.opposite is None or one.side is other.side
