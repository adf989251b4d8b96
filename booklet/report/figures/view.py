"""A profile or a plan of the ship, placed to scale on a board."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import shapely
from matplotlib.axes import Axes
from shapely import affinity
from shapely.geometry.base import BaseGeometry

from booklet.report.figures import canvas
from booklet.report.figures.canvas import GREY, INK

_MM_PER_POINT = 25.4 / 72


@dataclass(frozen=True, eq=False)
class View:
    """`scale` is in mm to the metre, and `origin` is where the ship's (0, 0) falls."""

    axes: Axes
    scale: float
    origin: tuple[float, float]
    _taken: list[BaseGeometry] = field(default_factory=list)

    def at(self, x: float, y: float) -> tuple[float, float]:
        return self.origin[0] + self.scale * x, self.origin[1] + self.scale * y

    def fill(self, figure: BaseGeometry, face: str = "none", edge: str = INK, width: float = 0.4, **style: Any) -> None:
        canvas.fill(self.axes, self._placed(figure).simplify(0.03), face, edge, width, **style)

    def line(self, points: Sequence[tuple[float, float]], width: float = 0.4, colour: str = INK, **style: Any) -> None:
        canvas.line(self.axes, [self.at(*point) for point in points], width, colour, **style)

    def dot(self, x: float, y: float, marker: str = "o", face: str = INK, size: float = 3) -> None:
        self.line([(x, y)], marker=marker, markersize=size, markerfacecolor=face, markeredgewidth=0.5, zorder=4)

    def name(self, figure: BaseGeometry, text: str, size: float = 5.5, *, always: bool = False) -> None:
        """Inside the figure if there is room either way round; else, if `always`, beside it."""
        placed = self._placed(figure).buffer(0)
        if not placed.area:
            return
        core = shapely.Point(shapely.get_coordinates(shapely.maximum_inscribed_circle(placed, 0.1))[0])
        roomy = placed.contains(placed.centroid) and placed.boundary.distance(
            placed.centroid
        ) > 0.7 * placed.boundary.distance(core)
        centre = placed.centroid if roomy else core
        room = placed.buffer(0.25)
        two_lines = "\n".join(text.rsplit(" ", 1))
        ways = (text, size, False), (text, size - 1, False), (two_lines, size - 1.5, False), (text, size - 1, True)
        for words, points, turned in ways:
            box = _text_box(centre.x, centre.y, words, points, turned)
            if room.contains(box) and self._is_free(box):
                self._write(box, words, points, turned)
                return
        if always:
            self._beside(centre.x, centre.y, text, size - 1)

    def keep_clear(self, figure: BaseGeometry) -> None:
        """Labels that are written later stand off it."""
        self._taken.append(self._placed(figure).buffer(0.5))

    def call_out(self, x: float, y: float, text: str, size: float = 6.5) -> None:
        self._taken.append(shapely.Point(self.at(x, y)).buffer(0.8))
        self._beside(*self.at(x, y), text, size, crowded=1)

    def _beside(self, x: float, y: float, text: str, size: float, crowded: int = 0) -> None:
        """Where no place is free, it takes the step `crowded`: 0 is on the point, and 1 just over it."""
        half = _text_box(0, 0, text, size, False).bounds[2]
        steps = [(0.0, 0.0)] + [
            (a * (half + 1.2) * (1 + r / 3), b * 2.2 * (1 + r)) for r in range(4) for a, b in _ROUND
        ]
        boxes = [_text_box(x + dx, y + dy, text, size, False) for dx, dy in steps]
        box = next(filter(self._is_free, boxes), boxes[crowded])
        if box.distance(shapely.Point(x, y)) > 1.5:
            canvas.line(self.axes, shapely.get_coordinates(shapely.shortest_line(box, shapely.Point(x, y))), 0.25, GREY)
        self._write(box, text, size, False)

    def _is_free(self, box: BaseGeometry) -> bool:
        return not any(box.intersects(other) for other in self._taken)

    def _write(self, box: BaseGeometry, text: str, size: float, turned: bool) -> None:
        self._taken.append(box)
        x, y = box.centroid.x, box.centroid.y
        self.axes.text(x, y, text, size=size, ha="center", va="center", rotation=90 * turned, zorder=5)

    def _placed(self, figure: BaseGeometry) -> BaseGeometry:
        return affinity.affine_transform(figure, (self.scale, 0, 0, self.scale, *self.origin))


_ROUND = ((0, 1), (1, 0), (0, -1), (-1, 0), (1, 1), (-1, 1), (1, -1), (-1, -1))


def _text_box(x: float, y: float, text: str, size: float, turned: bool) -> BaseGeometry:
    em = size * _MM_PER_POINT
    lines = text.split("\n")
    length = em * max(sum(0.68 if one.isupper() or one.isdigit() else 0.53 for one in line) for line in lines)
    height = em * (1.2 * len(lines) - 0.4)
    across, up = (height, length) if turned else (length, height)
    return shapely.box(x - across / 2, y - up / 2, x + across / 2, y + up / 2)
