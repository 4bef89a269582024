"""Linear and power structures that do not vary along their minor axis."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from support.data import random_samples
from variogrid.engine import Kriging, Samples, Search, VariogramModel, VariogridError, fit_variogram
from variogrid.engine.variograms.experimental.table import ExperimentalVariogram

ALONG, ACROSS = np.array([[0.5, 0.75**0.5], [0.75**0.5, -0.5]])  # the minor and the major axis of azimuth 120


@pytest.mark.parametrize(("text", "power"), [("2 linear(", 1), ("2 power(1.5, ", 1.5)])
def test_only_the_distance_along_the_major_axis_counts(text, power):
    text += "ratio=inf, azimuth=120)"
    model, lags = VariogramModel.parse(text), np.random.default_rng(0).normal(0, 50, (20, 2))
    assert str(model) == text
    assert_allclose(model.gamma(lags), 2 * np.abs(lags @ ACROSS) ** power)
    assert model.gamma(100 * ALONG) == pytest.approx(0, abs=1e-12)
    assert model.without_anisotropy().gamma(4 * ALONG) == pytest.approx(2 * 4**power)


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        ("ratio=inf", [0, 1, 1]),
        ("ratio=inf, vertical_ratio=0.1", [0, 1, 10]),
        ("ratio=inf, vertical_ratio=inf", [0, 1, 0]),
        ("ratio=0.5, vertical_ratio=inf", [2, 1, 0]),
    ],
)
def test_in_3d(arguments, expected):
    assert_allclose(VariogramModel.parse(f"1 linear({arguments})").gamma(np.eye(3)), expected, atol=1e-12)


@pytest.mark.parametrize(
    ("text", "message"), [("1 spherical(9, ratio=inf)", r"spherical\(inf, minor"), ("1 linear(ratio=-inf)", "above 0")]
)
def test_other_infinite_ratios_are_refused(text, message):
    with pytest.raises(VariogridError, match=message):
        VariogramModel.parse(text)


@pytest.mark.parametrize("neighbours", [0, 59])
def test_kriging_equals_the_textbook_system(neighbours):
    samples, targets = random_samples(60), np.random.default_rng(1).uniform(0, 1000, (5, 2))
    model = "0.1 nugget + 0.001 linear + 0.01 power(1.2, ratio=inf, azimuth=120)"
    found = Kriging(model, search=Search(neighbours)).fit(samples).predict(targets)

    def gamma(lags):
        distance = np.linalg.norm(lags, axis=-1)
        return 0.1 * (distance > 0) + 0.001 * distance + 0.01 * np.abs(lags @ ACROSS) ** 1.2

    for target, estimate, variance in zip(targets, found.estimate, found.variance):
        lags = samples.coordinates - target
        rows = np.argsort(np.hypot(lags @ ALONG / 10, lags @ ACROSS))[: neighbours or None]  # the search's ellipse
        matrix = np.pad(gamma(lags[rows, None] - lags[rows]), (0, 1), constant_values=1)
        matrix[-1, -1], right = 0, np.r_[gamma(lags[rows]), 1]
        weights = np.linalg.solve(matrix, right)
        assert_allclose([estimate, variance], [weights[:-1] @ samples.values[rows], weights @ right], rtol=1e-7)


def test_alone_it_interpolates_across_and_is_constant_along():
    samples = Samples([(0, 0), (10, 70), (30, 20)], [1, 3, 2])
    found = Kriging("1 linear(ratio=inf, azimuth=90)").fit(samples).predict([(5, -400), (5, 900), (20, 0)])
    assert_allclose(found.estimate, [2, 2, 2.5], atol=1e-6)


def test_a_fit_keeps_it_zonal():
    distance, azimuth = np.tile([10.0, 20, 30], 4), np.repeat([0.0, 45, 90, 135], 3)
    gamma = 0.5 + 0.2 * distance * np.abs(np.sin(np.radians(azimuth - 30)))
    table = ExperimentalVariogram(distance, gamma, np.full(12, 50), azimuth=azimuth)
    fit = fit_variogram(table, "1 nugget + 1 linear(ratio=inf, azimuth=110)")
    assert str(fit.model) == "0.5 nugget + 0.2 linear(ratio=inf, azimuth=120)"
    along = fit_variogram(table.take(azimuth == 45), "1 nugget + 1 linear(ratio=inf, azimuth=135)")
    assert not along.model.continuous[0].coefficient
