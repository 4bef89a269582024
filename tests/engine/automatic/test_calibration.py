import copy

import numpy as np
import pytest
from scipy.stats import gamma

from support.data import lattice, random_samples
from variogrid.engine import Automatic, Prediction, VariogridError, cross_validate
from variogrid.engine.automatic.calibration import Calibration, HiddenErrors
from variogrid.tools.bench.jobs import calibration


def fitted_to(errors, points, estimate=None):
    estimate = np.random.default_rng(1).normal(size=len(errors)) if estimate is None else estimate
    return Calibration.fit(
        HiddenErrors(np.arange(len(errors)), points, estimate + errors, estimate, 0 * errors + 1, 1, 1)
    )


def scales(found, places, estimate=0.0):
    return np.sqrt(found.scaled(Prediction(np.zeros(len(places)) + estimate, np.ones(len(places))), places))


def test_intervals_hold_in_a_calm_half_and_in_a_rough_one():
    assert calibration.halves(np.random.default_rng(0), 4) == pytest.approx([0.9, 0.9], abs=0.04)


@pytest.mark.parametrize("dimensions", [1, 2, 3])
def test_the_scale_follows_the_true_spread_smoothly(dimensions):
    points = random_samples(1000, dimensions=dimensions).coordinates
    found = fitted_to(np.random.default_rng(2).normal(size=1000) * 4 ** (points[:, 0] / 1000), points)
    transect = np.full((801, dimensions), 500.0)
    transect[:, 0] = np.arange(100, 901)
    along = scales(found, transect)
    np.testing.assert_allclose(along, 4 ** (transect[:, 0] / 1000), rtol=0.3)
    assert np.abs(np.diff(np.log(along), 2)).max() < 2e-4


def test_errors_that_grow_with_the_estimate_are_followed():
    generator, points = np.random.default_rng(3), random_samples(600).coordinates
    estimate = generator.uniform(1, 10, 600)
    found = fitted_to(generator.normal(size=600) * estimate, points, estimate)
    assert [scales(found, points, level).mean() for level in (2, 5, 8)] == pytest.approx([2, 5, 8], rel=0.25)


def test_even_errors_seldom_get_an_uneven_scale_and_one_spike_does_not_cause_it():
    points, uneven = random_samples(200).coordinates, 0
    for seed in range(20):
        found = fitted_to(np.r_[40, np.random.default_rng(seed + 2).normal(size=199)], points)
        uneven += np.ptp(np.log(scales(found, lattice(10, 10, 100)))) > 0
    assert uneven <= 3


def test_quantiles_take_the_shape_of_the_errors():
    skewed, shares = gamma(2, -2), np.array([0.05, 0.5, 0.95])
    found = fitted_to(skewed.rvs(1000, random_state=0), random_samples(1000).coordinates)
    quantiles = found.quantiles(np.zeros(1), scales(found, np.zeros((1, 2))), shares)
    np.testing.assert_allclose(quantiles[:, 0], skewed.ppf(shares), atol=0.25)


def test_skewed_data_get_lopsided_quantiles_that_hold_and_are_never_negative():
    assert calibration.skewed_quantiles(np.random.default_rng(0), 5) == pytest.approx([0.05, 0.5, 0.95], abs=0.04)
    samples = random_samples(120)
    surface = Automatic(quantiles=(0.01, 0.05, 0.5, 0.95)).fit(samples.with_values(np.exp(1.5 * samples.values)))
    quantiles = surface.predict(lattice(30, 30, 40)).quantiles
    gaps = np.diff(quantiles)
    assert quantiles.min() >= 0 <= gaps.min()
    assert np.median(gaps[:, 2] / gaps[:, 1]) > 1.2
    with pytest.raises(VariogridError, match="between 0 and 1"):
        Automatic(quantiles=[95])


@pytest.mark.parametrize("scheme", ["leave-one-out", "k-fold"])
def test_a_point_takes_no_part_in_the_scaling_that_it_tests(scheme):
    surface = Automatic().fit(random_samples(40))
    changed, errors = copy.copy(surface), surface.errors
    row = int(np.argmin(np.abs(errors.observed - errors.estimate)))
    changed.errors = errors._replace(observed=errors.observed + 50 * (errors.rows == row))
    before, after = (cross_validate(one, scheme) for one in (surface, changed))
    is_own = before.samples.ids == surface.samples.ids[row]
    assert after.std_error[is_own] == before.std_error[is_own]
    assert (after.std_error > before.std_error).mean() > 0.5
