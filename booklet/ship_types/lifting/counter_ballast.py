"""The tanks that are set against a lift. Moments are in t·m."""

from collections.abc import Mapping

from scipy.optimize import brentq

from booklet.hydro.curve import Side
from booklet.loading.conditions import Loading
from booklet.loading.tanks import Tank
from booklet.results.model import Model
from booklet.ship.types.lifting import CounterBallast, LiftingGear
from booklet.ship.weights import Filling
from booklet.ship_types.lifting.positions import Position


def _to_port(tank: Tank, share: float) -> float:
    volume = share * tank.capacity
    return tank.spec.density * volume * tank.holding(volume).centre[1] if volume else 0.0


def _ends(ballast: CounterBallast, side: Side) -> dict[str, float]:
    """The share of each tank with all the counter-ballast set against a lift to this side."""
    return dict.fromkeys(ballast.port, float(side is Side.STARBOARD)) | dict.fromkeys(
        ballast.starboard, float(side is Side.PORT)
    )


def greatest_counter(model: Model, gear: LiftingGear, side: Side) -> float:
    ends = _ends(gear.counter_ballast, side) if gear.counter_ballast else {}
    return side * sum(_to_port(model.tanks[key], share) for key, share in ends.items())


def countering(model: Model, gear: LiftingGear, base: Loading, at: Position) -> dict[str, Filling]:
    """The far tanks fill as the near ones empty, until they take up the mode's share of the moment, if they can."""
    wanted = at.mode.counter_ballast / 100 * at.moment
    if not (wanted and gear.counter_ballast):
        return {}
    side = Side.PORT if at.moment_to_port > 0 else Side.STARBOARD
    ends, now = _ends(gear.counter_ballast, side), {item.space: item.share or 0.0 for item in base.items}

    def shares(part: float) -> Mapping[str, float]:
        return {key: now.get(key, 0.0) + part * (end - now.get(key, 0.0)) for key, end in ends.items()}

    def moment(part: float) -> float:
        return side * sum(_to_port(model.tanks[key], share) for key, share in shares(part).items())

    if moment(1) < moment(0) - 1e-6:
        cause = "These tanks would heel the ship towards the lift."
        raise gear.place.at("counter_ballast").error(cause, "Check `port` and `starboard`: y is positive to port.")
    goal = moment(0) + wanted
    part = 1.0 if moment(1) <= goal else brentq(lambda part: moment(part) - goal, 0, 1, xtol=1e-5)
    return {key: Filling(min(100.0, round(100 * share, 1)), "%") for key, share in shares(part).items()}
