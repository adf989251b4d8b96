"""Our piecewise cubics against SciPy's."""

import numpy as np
import pytest
from scipy.interpolate import CubicHermiteSpline, CubicSpline

from booklet.geometry.cubics import Cubics, spline


@pytest.mark.parametrize("count", [2, 3, 4, 5, 91])
def test_the_spline_is_the_not_a_knot_spline(count):
    values, at = np.random.default_rng(count).normal(size=(count, 3)), np.arange(-1, count, 0.25)
    assert spline(values)(at) == pytest.approx(CubicSpline(np.arange(count), values)(at), abs=1e-11)


def test_cubics_keep_their_values_and_slopes():
    random = np.random.default_rng(1)
    knots, (values, slopes) = np.cumsum(random.uniform(0.1, 2, 9)), random.normal(size=(2, 9, 2))
    at = np.concatenate([knots, random.uniform(knots[0] - 0.1, knots[-1] + 0.1, 200)])
    own = Cubics.through(knots, values, slopes[:-1], slopes[1:])
    assert own(at) == pytest.approx(CubicHermiteSpline(knots, values, slopes)(at), abs=1e-11)
