"""The outlines of the ship and her spaces, and the parts that all her plans share."""

import math
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import cached_property

import shapely
from matplotlib.figure import Figure
from shapely.geometry.base import BaseGeometry

from booklet.geometry import outlines
from booklet.geometry.mesh import box
from booklet.hydro.hull import Waterline
from booklet.loading.spaces import full
from booklet.report.figures.canvas import ACCENT, GREY, board, sheet
from booklet.report.figures.view import View
from booklet.results.grid import round_step
from booklet.results.model import Model
from booklet.ship.arrangement import Compartment
from booklet.ship.ship import Ship

TONES = {
    "Cargo": "#f1e8d0",
    "Ballast": "#a9c1d9",
    "Fuel and oil": "#a1988d",
    "Fresh water": "#cfe6dc",
    "Other": "#e6e6e6",
}
_LABEL = 8.0  # mm that a label needs beyond the sheet's margin
_TONE_OF = {"hold": "Cargo", "deck": "Cargo", "cargo": "Cargo", "ballast": "Ballast", "fresh_water": "Fresh water"}
_TONE_OF |= dict.fromkeys(("fuel", "diesel", "lube_oil"), "Fuel and oil")


@dataclass(frozen=True, eq=False)
class Space:
    """A tank or a hold. One whose room is not known has empty figures, and shows as a point at its centre."""

    id: str
    tone: str
    centre: tuple[float, float, float]
    profile: BaseGeometry
    plan: BaseGeometry


@dataclass(frozen=True, eq=False)
class Drawing:
    """The outlines that all plans share."""

    model: Model

    @property
    def ship(self) -> Ship:
        return self.model.ship

    @cached_property
    def hull_profile(self) -> BaseGeometry:
        return self._hull("y")

    @cached_property
    def hull_plan(self) -> BaseGeometry:
        return self._hull("z")

    @cached_property
    def midship_section(self) -> BaseGeometry:
        return self._hull("x")

    @property
    def envelope(self) -> BaseGeometry:
        """The profile of the hull with her further bodies."""
        return self.model.exposure.bare.hull if self.ship.hull_form else self.hull_profile

    def _hull(self, along: outlines.Axis) -> BaseGeometry:
        """A ship known by her tables is sketched as the box of her main dimensions."""
        size, form = self.ship.dimensions, self.ship.hull_form
        return outlines.shadow(
            form.hull if form else box((0, size.lpp), (-size.breadth / 2, size.breadth / 2), (0, size.depth)), along
        )

    @cached_property
    def bodies(self) -> Mapping[str, tuple[BaseGeometry, BaseGeometry]]:
        """Each one's profile and plan."""
        bodies = self.ship.hull_form.bodies if self.ship.hull_form else {}
        return {name: (outlines.shadow(mesh, "y"), outlines.shadow(mesh, "z")) for name, mesh in bodies.items()}

    @cached_property
    def spaces(self) -> Mapping[str, Space]:
        model, found = self.model, {}
        shapes = [(key, "hold", hold.shape) for key, hold in model.holds.items()]
        shapes += [(key, tank.spec.contents, tank.shape) for key, tank in model.tanks.items()]
        for name, group, shape in shapes:
            site = self.ship.sites.get(name)
            figures = (outlines.shadow(site, "y"), outlines.shadow(site, "z")) if site else (shapely.Polygon(),) * 2
            found[name] = Space(name, _TONE_OF.get(group, "Other"), full(shape).centre, *figures)
        return found

    @cached_property
    def levels(self) -> list[tuple[float, ...]]:
        """As few level sections as cut every space, from the top down, three to a sheet."""
        spans = [(s.profile.bounds[1], s.profile.bounds[3]) for s in self.spaces.values() if not s.profile.is_empty]
        levels = []
        while spans:
            lowest_top = min(top for _, top in spans)
            highest_bottom = max(bottom for bottom, _ in spans if bottom < lowest_top - 1e-3)
            levels.append(round((highest_bottom + 3 * lowest_top) / 4, 3))
            spans = [(bottom, top) for bottom, top in spans if bottom >= lowest_top - 1e-3]
        levels = levels[::-1] or [self.ship.dimensions.depth / 2]
        return [tuple(levels[start : start + 3]) for start in range(0, len(levels), 3)]

    @cached_property
    def outline(self) -> BaseGeometry:
        """All that is ever seen in profile."""
        exposure = self.model.exposure
        profiles = [*self.ship.description.windage, *(stow.profile for stow in exposure.all_stows)]
        return shapely.union_all([self.envelope, *(shapely.Polygon(profile.outline) for profile in profiles)])

    def title(self, space: str) -> str:
        """A hold has room for its name."""
        hold = self.model.holds.get(space)
        return f"{hold.spec.name} ({space})" if hold and hold.spec.name else space

    def hides_hold(self, space: Space) -> bool:
        """In profile, as a wing tank does."""
        holds = self.model.holds
        return space.id not in holds and any((space.profile & self.spaces[one].profile).area > 0.1 for one in holds)

    def ends(self, space: str) -> tuple[float, float]:
        aft, _, forward, _ = self.spaces[space].profile.bounds
        return aft, forward

    def extent(self, body: str) -> tuple[float, ...]:
        """From and to in x, the breadth, and from and to in z."""
        (aft, bottom, forward, top), (_, starboard, _, port) = (figure.bounds for figure in self.bodies[body])
        return aft, forward, port - starboard, bottom, top

    def views(
        self,
        width: float,
        height: float,
        plans: int,
        top: float | None = None,
        below: float = 5,
        taking_in: Collection[float] = (),
    ) -> tuple[Figure, list[View]]:
        """A profile up to z = `top` (none if that is 0), and `plans` plans under it, as large as the room allows.

        `taking_in` are further x that must be on the sheet, with room for a label.
        """
        aft, bottom, forward, highest = self.outline.bounds
        spare = _LABEL / width * (max([forward, *taking_in]) - min([aft, *taking_in]))
        aft, forward = min([aft, *(x - spare for x in taking_in)]), max([forward, *(x + spare for x in taking_in)])
        points = [point for opening in self.ship.description.openings for point in opening.points]
        highest = max([highest, *(z for _, _, z in points)]) if top is None else top
        _, starboard, _, port = self.hull_plan.bounds
        gap, rise = 7.0, (highest - bottom if highest else 0.0)
        room = height - below - gap * (plans + bool(rise)) - 4
        scale = min((width - 16) / (forward - aft), room / (rise + plans * (port - starboard)))
        figure = sheet(width, height - room + scale * (rise + plans * (port - starboard)))
        axes, left = board(figure), (width - scale * (forward + aft)) / 2
        pitch = gap + scale * (port - starboard)
        views = [View(axes, scale, (left, below + gap + row * pitch - scale * starboard)) for row in range(plans)][::-1]
        profile = [View(axes, scale, (left, below + gap + plans * pitch - scale * bottom))] if rise else []
        return figure, [*profile, *views]

    def draw_profile(self, view: View, face: str = "none", top: float = math.inf) -> None:
        window = shapely.box(-1e4, -1e4, 1e4, min(top, 1e4))
        for profile in self.ship.description.windage:
            view.fill(shapely.Polygon(profile.outline) & window, edge=GREY, width=0.35)
        view.fill(self.envelope, face, width=0.7)
        view.fill(self.hull_profile, width=0.4)

    def draw_waterline(self, view: View, waterline: Waterline, *, behind: bool = False) -> None:
        (aft, _, forward, _), lpp = self.outline.bounds, self.ship.dimensions.lpp
        ends = (aft - 3 / view.scale, forward + 3 / view.scale)
        view.line(
            [(x, waterline.draught_at(x, lpp) - self.ship.hull.keel_thickness) for x in ends],
            0.7,
            ACCENT,
            zorder=0.5 if behind else 3,
        )

    def draw_scale(self, view: View, y: float) -> None:
        """Frames if the ship has them, and else metres."""
        frames, (aft, _, forward, _) = self.ship.description.frames, self.outline.bounds
        first, last = (frames.frame(aft), frames.frame(forward)) if frames else (aft, forward)
        step = max(1, round(round_step((last - first) * 9 / (view.scale * (forward - aft)))))
        ticks, mm = [], 1 / view.scale
        for number in range(math.ceil(first), math.floor(last) + 1):
            x = frames.x(number) if frames else number
            if number % step == 0:
                view.axes.text(*view.at(x, y - 2.4 * mm), str(number).replace("-", "−"), size=5, ha="center", va="top")
            if number % step == 0 or step <= 10:
                ticks += [(x, y - 0.8 * mm), (x, y - (1.3 if number % step else 2.1) * mm), (math.nan, math.nan)]
        view.line([(aft, y - 0.8 * mm), (forward, y - 0.8 * mm), (math.nan, math.nan), *ticks], 0.25)
        view.axes.text(*view.at(forward + mm, y - 0.8 * mm), "fr." if frames else "m", size=5, va="top")

    def room(self, compartment: Compartment) -> tuple[BaseGeometry, BaseGeometry]:
        (aft, forward), (bottom, top) = compartment.x, compartment.z
        starboard, port = compartment.y or (-1e3, 1e3)
        return shapely.box(aft, bottom, forward, top) & self.outline, shapely.box(aft, starboard, forward, port)
