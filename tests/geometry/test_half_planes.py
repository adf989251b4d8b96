import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st

from booklet.geometry import half_planes

# Two parts, one clockwise and with a hole.
FIGURE = shapely.MultiPolygon(
    [
        ([(0, 0), (0, 9), (40, 7), (50, 11), (44, 0)], [[(5, 2), (12, 2), (9, 6)]]),
        ([(60, 3), (70, 3), (70, 14), (60, 14)], []),
    ]
)


def test_a_box_under_a_sloping_line_is_a_trapezium():
    """From a height of 2 at x = 0 to 4 at x = 10."""
    found = half_planes.moments(half_planes.edges(shapely.box(0, 0, 10, 5)), 2.0, 0.2, -1.0)
    assert found == pytest.approx((30, 2 * 50 + 0.2 * 1000 / 3, (4**3 - 2**3) / (6 * 0.2)))


@settings(derandomize=True, max_examples=60, deadline=None)
@given(st.floats(-3, 16) | st.sampled_from([0.0, 3.0, 14.0]), st.floats(-0.2, 0.2), st.sampled_from([-1.0, 1.0]))
def test_it_agrees_with_an_intersection_of_polygons(level, slope, side):
    line = [(x, level + slope * x) for x in (-10, 100)]
    part = FIGURE & shapely.Polygon([*line, *((x, y + 99 * side) for x, y in line[::-1])])
    expected = (part.area, part.area * part.centroid.x, part.area * part.centroid.y) if part.area else (0, 0, 0)
    assert half_planes.moments(half_planes.edges(FIGURE), level, slope, side) == pytest.approx(expected, abs=1e-7)


def test_an_empty_figure_has_nothing():
    assert half_planes.moments(half_planes.edges(shapely.Polygon()), 1.0, 0.0, 1.0) == (0, 0, 0)
