import math

import numpy as np
import pytest

from variogrid.engine import VariogramModel


def gamma(text, *lags):
    return VariogramModel.parse(text).gamma(lags)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("2 nugget", 2),
        ("2 spherical(10)", 2 * (1.5 * 0.4 - 0.5 * 0.4**3)),
        ("2 spherical(3)", 2),
        ("2 exponential(10)", 2 * (1 - math.exp(-1.2))),
        ("2 exponential(scale=10)", 2 * (1 - math.exp(-0.4))),
        ("2 gaussian(10)", 2 * (1 - math.exp(-0.48))),
        ("2 gaussian(scale=10)", 2 * (1 - math.exp(-0.16))),
        ("2 matern(scale=4, smoothness=1)", 2 * (1 - 0.6019072301972346)),  # K1(1)
        ("2 matern(scale=4, smoothness=3.5)", 2 * (1 - (1 + 1 + 2 / 5 + 1 / 15) / math.e)),
        ("2 hole(scale=2)", 2 * (1 - math.sin(2) / 2)),
        ("2 hole(4)", 2),
        ("2 boundedlinear(10)", 0.8),
        ("2 linear", 8),
        ("2 power(0.5)", 4),
        ("2 dewijs(scale=2)", 2 * math.log(3)),
        ("1 nugget + 2 linear + 3 boundedlinear(2)", 12),
    ],
)
def test_each_shape_at_0_and_4(text, expected):
    np.testing.assert_allclose(gamma(text, [0, 0], [2.4, 3.2]), [0, expected], atol=1e-14)


@pytest.mark.parametrize("smoothness", [0.05, 0.5, 1.3, 1.5, 2.5, 50])
def test_the_matern_range_is_where_the_correlation_is_exp_minus_3(smoothness):
    found = gamma(f"1 matern(70, smoothness={smoothness})", [0], [70], [1e9])
    np.testing.assert_allclose(found, [0, 1 - math.exp(-3), 1], atol=1e-10)


@pytest.mark.parametrize("smoothness", [0.5, 1.5, 2.5])
def test_matern_closed_forms_equal_the_bessel_form(smoothness):
    lags = np.linspace(0, 9, 20)[:, None]
    exact, nearby = (
        gamma(f"1 matern(scale=2, smoothness={value})", *lags) for value in (smoothness, smoothness + 1e-10)
    )
    np.testing.assert_allclose(exact, nearby, atol=1e-9)


def test_anisotropy_check_values():
    found = gamma("50 spherical(40, minor=20, azimuth=53)", [10, 0], [0, 10])
    np.testing.assert_allclose(found, [25.906801, 30.061539], atol=5e-7)
    found = gamma("1 spherical(100, minor=50, vertical=20, azimuth=30, dip=20, roll=40)", *np.eye(3) * 10)
    np.testing.assert_allclose(found, [0.3913456, 0.4208187, 0.5440944], atol=5e-8)


def test_a_map_is_the_horizontal_section_of_a_tilted_model():
    text = "1 spherical(100, minor=50, vertical=20, azimuth=30, dip=20, roll=40)"
    np.testing.assert_allclose(gamma(text, [10, 3], [-4, 9]), gamma(text, [10, 3, 0], [-4, 9, 0]))


def test_ratio_and_zonal_axes():
    np.testing.assert_allclose(gamma("1 linear(ratio=0.25, azimuth=90)", [2, 0], [0, 2]), [2, 8])
    np.testing.assert_allclose(gamma("1 boundedlinear(inf, minor=4)", [0, 1e6], [2, 1e6]), [0, 0.5], atol=1e-9)


def test_cross_variograms():
    model = VariogramModel.parse("[1, 0.5; 0.5, 2] nugget + [4, -1; -1, 3] boundedlinear(10)")
    assert [model.gamma([5], *pair) for pair in ((0, 0), (0, 1), (1, 1))] == [3, 0, 3.5]
