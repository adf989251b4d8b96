"""What is wrong in a dock's keys, held against the rest of the input."""

from collections.abc import Iterator

from booklet.errors import Fault
from booklet.ship_types.floating_dock.dock import Dock
from booklet.ship_types.floating_dock.docked import Docked
from booklet.ship_types.ids import unknown


def faults(dock: Dock) -> Iterator[Fault]:
    ship, spec = dock.model.ship, dock.spec
    masses = {one.id: one.mass for one in spec.ships}
    for condition in ship.description.conditions:
        if given := condition.docked_ship:
            place = condition.place.at("docked_ship")
            yield from unknown(place, given.id, masses, "design ship", "floating_dock.ships")
            if given.mass and given.mass > masses.get(given.id, given.mass):
                yield place.fault(
                    f"She is heavier than the {masses[given.id]:g} t of {given.id}.", "Add a design ship."
                )
    for index, one in enumerate(spec.ships):
        if one.id == "EMPTY" or one.id in (other.id for other in spec.ships[:index]):
            yield one.place.at("id").fault(f"'{one.id}' is already used.", "Give each ship its own id.")
    for crane in spec.cranes or ():
        if not crane.travel[0] <= crane.parked <= crane.travel[1]:
            yield crane.place.at("parked").fault("It is parked beyond its travel.", "Correct one of them.")
    if not ship.has_hull:
        return
    if spec.deepest_draught and ship.hull_form is None:
        cause = "The stages of submersion need the hull's geometry, since tables do not show the pontoon deck."
        yield spec.place.at("deepest_draught").fault(cause, "Give `hull.file`, or write each stage as a condition.")
    elif ship.hull_form:
        yield from _of_draughts(dock)
        for docked in dock.ships:
            yield from _of_ship(dock, docked)


def _of_draughts(dock: Dock) -> Iterator[Fault]:
    spec, top = dock.spec, dock.model.deck_draught
    if spec.working_draught and spec.working_draught >= dock.awash:
        cause = f"The pontoon deck is awash at {dock.awash:.2f} m."
        yield spec.place.at("working_draught").fault(cause, "Give a draught that leaves it dry.")
    if deepest := spec.deepest_draught:
        place = spec.place.at("deepest_draught")
        if deepest >= top - 0.02:
            yield place.fault(f"Her walls are awash at {top:.2f} m.", "Give a draught that leaves them a freeboard.")
        if not spec.working_draught:
            yield place.fault("The stages of submersion have no beginning.", "Add `working_draught`.")
        if not any(tank.contents == "ballast" for tank in dock.model.ship.description.tanks):
            yield place.fault("She has no ballast to go down with.", "Add her ballast tanks to `tanks`.")


def _of_ship(dock: Dock, docked: Docked) -> Iterator[Fault]:
    spec, size = docked.spec, dock.model.ship.dimensions
    if not (0 < spec.lcg < size.lpp and abs(spec.tcg) < size.breadth / 2):
        yield spec.place.fault("Her centre of gravity is outside the dock.", "Give lcg and tcg in the dock's axes.")
    heights = [z for one in spec.windage for _, z in one.outline]
    if abs(min(heights)) > 0.5 or spec.kg >= max(heights):
        cause = "Her profile does not reach from her keel to above her G."
        yield spec.place.at("windage").fault(cause, "Give hull and superstructure, with z above her own keel.")
    if form := spec.form:
        cb = spec.mass / (docked.density * form.length * form.breadth * form.draught)
        if not 0.25 <= cb <= form.waterplane_coefficient + 1e-9:
            cause = (
                f"Her mass gives a block coefficient of {cb:.2f}, which is under 0.25 or over that of her waterplane."
            )
            yield spec.place.at("form").fault(cause, "Give her waterline as she floats at this mass.")
            return
    if (afloat := dock.floating(docked)) > (dock.spec.deepest_draught or 0.0):
        cause = f"She floats off the blocks only at a draught of {afloat:.2f} m, beyond `deepest_draught`."
        yield spec.place.fault(cause, "Lower the blocks, or correct her hydrostatics.")
