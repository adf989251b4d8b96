"""Limits that do not bear on KG: the dredging load line, the bucket chain (3.8.4.1) and the grab (3.8.4.4)."""

from collections.abc import Sequence
from dataclasses import replace

from booklet.errors import NotEvaluated
from booklet.results.model import Model
from booklet.rules.criterion import Criterion, Requirement
from booklet.rules.load_line import zone_line
from booklet.rules.operating import Afloat
from booklet.ship.types.dredger import Dredger
from booklet.ship_types.dredger import gear
from booklet.ship_types.dredger.state import discharge_of, zone_of


def _chain_on_ladder(afloat: Afloat) -> float:
    spec = afloat.ship.description.dredger
    if not (spec and spec.buckets and spec.buckets.chain):
        raise NotEvaluated("Her chain must be dismantled for this voyage: give `dredger.buckets.chain`.")
    return 0.0 if gear.is_dismantled(afloat.ship, afloat.loading.condition) else spec.buckets.chain.mass


def _not_on_ocean(afloat: Afloat) -> str | None:
    return None if gear.on_ocean_voyage(afloat.ship, afloat.loading.condition) else "Not an unrestricted voyage."


def _grab_spoil(afloat: Afloat) -> float:
    spec = afloat.ship.description.dredger
    return gear.in_grab(spec) if spec else 0.0


def _on_hook(afloat: Afloat) -> float:
    """The key `crane` brings in the role that judges by 4.1."""
    hook = afloat.loading.condition.crane
    if hook is None:
        raise NotEvaluated("VRS 4.1 applies to a grab at work: give `floating_crane`, and `crane` in the condition.")
    return hook.load


CHAIN = Criterion(
    Requirement("vrs.3.8.4.1", "VRS 3.8.4.1", "Bucket chain on the ladder, unrestricted voyage", "t", "≤"),
    _chain_on_ladder,
    0.0,
    _not_on_ocean,
)
GRAB = Criterion(
    Requirement("vrs.3.8.4.4", "VRS 3.8.4.4", "Load on the grab crane", "t", "≥", "1.6 t for each m³ of the grab"),
    _on_hook,
    _grab_spoil,
    lambda afloat: None if afloat.loading.condition.dredging_gear == "grab" else "No grab is at work.",
)


def with_dredger_limits(model: Model, spec: Dredger, limits: Sequence[Criterion[Afloat]]) -> list[Criterion[Afloat]]:
    def line(afloat: Afloat) -> float:
        condition, lines = afloat.loading.condition, model.load_lines
        own = zone_line(lines, condition.zone).draught
        if spec.dredging_draught is None or zone_of(model.ship, condition) == "voyage":
            return own
        return max(own, spec.dredging_draught - max(0.0, lines["summer"].draught - own))

    def own(limit: Criterion[Afloat]) -> Criterion[Afloat]:
        def exempt(afloat: Afloat) -> str | None:
            return "She is discharging." if discharge_of(afloat.loading.condition) else limit.exempt(afloat)

        if limit.requirement.id != "limit.load-line":
            return replace(limit, exempt=exempt)
        words = "the load line of the zone" + ("; at work, the dredging load line" if spec.dredging_draught else "")
        return replace(limit, requirement=replace(limit.requirement, limit_text=words), limit=line)

    chain = [CHAIN] if spec.buckets else []
    return [*map(own, limits), *chain, *([GRAB] if spec.grab_volume else [])]
