"""Frame numbers as positions along the ship."""

import re
from typing import Annotated, Any

from pydantic import AfterValidator, BeforeValidator, Field, ValidationInfo

from booklet.ship.base import Number, Spec, refusal, rising

_FRAME = re.compile(r"(?:#|fr\.?|frame)\s*(-?\d+(?:\.\d+)?)\s*(?:([+-])\s*(\d*\.?\d+))?", re.IGNORECASE)
ADD_FRAMES = "Add `frames`, or give metres."
Spacing = Annotated[float, Field(ge=0.05, le=50)]  # refuses millimetres


class Frames(Spec):
    """Frame 0 is at x = `origin`. Each of `changes` gives the spacing forward of that frame."""

    spacing: Spacing
    changes: dict[Annotated[int, Field(ge=-10_000, le=10_000)], Spacing] = Field(default_factory=dict)
    origin: Number = 0.0

    def x(self, frame: float) -> float:
        return self.origin + self._run(frame) - self._run(0)

    def frame(self, x: float) -> float:
        knees = sorted(self.changes)
        start = max((knee for knee in knees if self.x(knee) <= x), default=None)
        anchor = start if start is not None else knees[0] if knees else 0
        return anchor + (x - self.x(anchor)) / (self.spacing if start is None else self.changes[start])

    def _run(self, frame: float) -> float:
        run, spacing = frame * self.spacing, self.spacing
        for start, new in sorted(self.changes.items()):
            run += max(0.0, frame - start) * (new - spacing)
            spacing = new
        return run


def _metres(value: Any, info: ValidationInfo) -> Any:
    match = _FRAME.fullmatch(value.strip()) if isinstance(value, str) else None
    if match is None:
        return value
    frames: Frames | None = (info.context or {}).get("frames")
    if frames is None:
        raise refusal(f"'{value}' is a frame, but the frame spacing is not known.", ADD_FRAMES)
    number, sign, offset = match.groups()
    if offset and "." not in offset and float(offset) > 1:
        cause = f"'{value}' could be a range of frames, or an offset in millimetres."
        raise refusal(cause, "Give one position, with the offset in metres and a decimal point: fr25+0.35.")
    return round(frames.x(float(number)) + (float(sign + offset) if sign else 0.0), 9)


# Metres forward of the aft perpendicular, or a frame: fr25, fr25+0.35, "#25".
X = Annotated[Number, BeforeValidator(_metres)]
XSpan = Annotated[tuple[X, X], AfterValidator(rising)]
