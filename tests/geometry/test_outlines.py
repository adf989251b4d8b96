import pytest

from booklet.geometry import booleans, outlines
from booklet.geometry.mesh import box


def square(half, z=(0, 4)):
    return box((-half, half), (-half, half), z)


def test_a_level_section_keeps_what_stands_within_a_recess():
    """A trunk stands in a well, and a pipe goes through the trunk."""
    well = booleans.difference(square(10), square(6, (1, 5)))
    solid = booleans.difference(booleans.union([well, square(3)]), square(1, (-1, 5)))
    assert outlines.floor(solid, 2).area == pytest.approx(20**2 - 12**2 + 6**2 - 2**2)
