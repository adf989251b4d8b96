"""Our piecewise cubics against SciPy's."""

import numpy as np
import pytest
from scipy.interpolate import CubicHermiteSpline, CubicSpline

from booklet.geometry.cubics import Cubics, spline


@pytest.mark.parametrize("slope", [None, 0.0, -0.7])
@pytest.mark.parametrize("count", [2, 3, 4, 5, 91])
def test_the_spline_is_not_a_knot_unless_a_slope_is_given(count, slope):
    random = np.random.default_rng(count)
    knots, values = np.cumsum(random.uniform(0.5, 5, count)), random.normal(size=(count, 3))
    at = np.concatenate([knots, np.arange(0, knots[-1] + 1, 0.25)])
    ends = "not-a-knot" if slope is None else (1, np.full(3, slope)), "not-a-knot"
    expected = CubicSpline(knots, values, bc_type=ends, extrapolate=False)(at)
    assert spline(knots, values, slope).within(at) == pytest.approx(expected, abs=1e-11, nan_ok=True)


def test_cubics_keep_their_values_and_slopes():
    random = np.random.default_rng(1)
    knots, (values, slopes) = np.cumsum(random.uniform(0.1, 2, 9)), random.normal(size=(2, 9, 2))
    at = np.concatenate([knots, random.uniform(knots[0] - 0.1, knots[-1] + 0.1, 200)])
    own = Cubics.through(knots, values, slopes[:-1], slopes[1:])
    assert own(at) == pytest.approx(CubicHermiteSpline(knots, values, slopes)(at), abs=1e-11)
