"""What all figures share. Sizes are in mm, and every tone stays distinct in monochrome."""

import io
import re
import warnings
from collections.abc import Callable, Iterable, Sequence
from functools import wraps
from typing import Any, ParamSpec

import matplotlib.style
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Patch, PathPatch
from matplotlib.path import Path
from shapely.geometry.base import BaseGeometry

from booklet.geometry import outlines

Arguments = ParamSpec("Arguments")

WIDTH, WIDE = 177.5, 244.0
INK, GREY, FAINT, ACCENT = "#111111", "#666666", "#d4d4d4", "#1d3f66"
PALE, MID, DARK = "#eef1f5", "#c3cedb", "#7f93aa"

_NO_METADATA = dict.fromkeys(("Date", "Creator", "Format", "Type"))
_GROUP_TAG, _IDLE_GROUP = re.compile(r"<g\b[^>]*>|</g>"), re.compile(r'<g(?: id="[^"]*")?/?>')
_STYLE: dict[str, Any] = {
    "svg.fonttype": "none",
    "svg.hashsalt": "booklet",
    "text.parse_math": False,
    "font.family": "DejaVu Sans",
    "font.size": 7,
    "axes.linewidth": 0.6,
    "axes.edgecolor": INK,
    "axes.axisbelow": True,
    "axes.formatter.useoffset": False,
    "axes.formatter.limits": (-9, 9),
    "grid.color": FAINT,
    "grid.linewidth": 0.4,
    "lines.linewidth": 0.8,
    "legend.frameon": False,
    "legend.fontsize": 6.5,
    "patch.linewidth": 0.5,
    "xtick.major.size": 2,
    "ytick.major.size": 2,
    "xtick.minor.size": 0,
    "ytick.minor.size": 0,
}


def svg(draw: Callable[Arguments, Figure]) -> Callable[Arguments, str]:
    @wraps(draw)
    def drawn(*arguments: Arguments.args, **keywords: Arguments.kwargs) -> str:
        out = io.StringIO()
        with matplotlib.style.context(["default", _STYLE]), warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Glyph|Matplotlib currently")  # reported once, for the whole booklet
            draw(*arguments, **keywords).savefig(out, format="svg", metadata=_NO_METADATA)
        return _without_idle_groups(out.getvalue())

    return drawn


def _without_idle_groups(text: str) -> str:
    """Half of a figure's elements are groups that only bear a name, and each costs as much to lay out as a line."""
    idle: list[bool] = []

    def kept(tag: re.Match[str]) -> str:
        if tag[0] == "</g>":
            return "" if idle.pop() else tag[0]
        is_idle = bool(_IDLE_GROUP.fullmatch(tag[0]))
        if not tag[0].endswith("/>"):
            idle.append(is_idle)
        return "" if is_idle else tag[0]

    return _GROUP_TAG.sub(kept, text)  # a label's own < is escaped, so these are all tags


def sheet(width: float, height: float) -> Figure:
    figure = Figure(figsize=(width / 25.4, height / 25.4))
    figure.patch.set_visible(False)
    return figure


def axes_at(figure: Figure, left: float, bottom: float, width: float, height: float) -> Axes:
    across, up = figure.get_size_inches() * 25.4
    return figure.add_axes((left / across, bottom / up, width / across, height / up))


def chart(height: float, x_label: str, y_label: str, below: float = 0.0, left: float = 13.0) -> tuple[Figure, Axes]:
    """`below` is room for a legend."""
    figure = sheet(WIDTH, height + below)
    axes = axes_at(figure, left, 10 + below, WIDTH - left - 3, height - 12)
    axes.set(xlabel=x_label, ylabel=y_label)
    axes.grid(True)
    # The grid marks the values, and a tick or a clip for each line would double the cost of laying it out.
    axes.tick_params(which="both", bottom=False, left=False, grid_clip_on=False)
    return figure, axes


def board(figure: Figure) -> Axes:
    """Bare axes over the whole figure, in mm."""
    across, up = figure.get_size_inches() * 25.4
    axes = axes_at(figure, 0, 0, across, up)
    axes.set(xlim=(0, across), ylim=(0, up))
    axes.set_axis_off()
    return axes


def fill(
    axes: Axes, figure: BaseGeometry, face: str = "none", edge: str = INK, width: float = 0.5, **style: Any
) -> None:
    if rings := outlines.oriented_rings(figure):
        path = Path.make_compound_path(*(Path(ring, closed=True) for ring in rings))
        axes.add_artist(PathPatch(path, facecolor=face, edgecolor=edge, linewidth=width, clip_on=False, **style))


def line(axes: Axes, points: Iterable[Sequence[float]], width: float = 0.5, colour: str = INK, **style: Any) -> None:
    axes.plot(*zip(*points, strict=True), color=colour, linewidth=width, scalex=False, scaley=False, **style)


def span(axes: Axes, start: tuple[float, float], end: tuple[float, float], text: str) -> None:
    """A dimension line with its name."""
    arrows = {
        "arrowstyle": "<|-|>,head_length=0.45,head_width=0.13",
        "lw": 0.4,
        "color": INK,
        "shrinkA": 0,
        "shrinkB": 0,
    }
    axes.annotate("", start, end, arrowprops=arrows)
    x, y = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
    if abs(end[1] - start[1]) > abs(end[0] - start[0]):
        axes.text(x - 0.5, y, text, ha="right", va="center", rotation=90)
    else:
        axes.text(x, y + 0.5, text, ha="center", va="bottom")


def key(figure: Figure, tones: dict[str, str]) -> None:
    handles = [Patch(facecolor=tone, edgecolor=INK, label=name) for name, tone in tones.items()]
    if handles:
        figure.legend(handles=handles, loc="lower center", ncols=len(handles), borderaxespad=0, columnspacing=1.2)


def short(text: str, most: int) -> str:
    """One line that a drawing has room for; the tables have the whole."""
    text = " ".join(text.split())
    return text if len(text) <= most else text[: most - 1] + "…"
