import numpy as np
import pytest

from support.data import random_samples
from variogrid.engine import IndicatorKriging, Samples, Targets, cross_validate
from variogrid.engine.statistics.soft_data import SoftIndicators
from variogrid.tools.bench.jobs import calibration

POINTS = random_samples(100).coordinates
FAR = np.full((3, 2), 1e6)


def test_codes_are_not_merged_by_their_order():
    assert calibration.soft_codes(np.random.default_rng(0), 3) < 0.02


def test_many_codes_are_told_from_a_rounded_quantity():
    secondary = np.random.default_rng(0).integers(30, size=120).astype(float)
    noise = np.random.default_rng(1).normal(size=120)
    assert SoftIndicators.fit(secondary % 2 + 0.2 * noise, secondary, [0.5]).are_codes
    assert not SoftIndicators.fit(secondary + 8 * noise, secondary, [15]).are_codes


def test_a_thin_class_is_pulled_to_the_whole_and_an_unsampled_code_gets_it():
    codes = np.r_[7, np.repeat([1, 2, 3], 33)]
    values = np.r_[1, np.random.default_rng(0).random(99) < np.repeat([0.1, 0.3, 0.6], 33)]
    surface = IndicatorKriging([0.5], model="0.2 spherical(50)", soft=True).fit(Samples(POINTS, values, codes))
    thin, unsampled, beyond = surface.predict(Targets(FAR, [7, 5, 9])).estimate[:, 0]
    assert unsampled == beyond == pytest.approx(values.mean())
    assert values.mean() < thin < 0.6


def test_noise_gains_nothing_in_validation():
    assert 0.99 <= calibration.soft_noise(np.random.default_rng(0), 10) <= 1.05


@pytest.mark.parametrize("scheme", ["leave-one-out", "k-fold", "spatial blocks", "like the map"])
def test_a_class_for_each_point_does_not_give_the_point_away(scheme):
    values = np.random.default_rng(0).normal(size=100)
    method = IndicatorKriging([0], model="0.2 spherical(50)", soft=True, class_limits=np.arange(100))
    checked = cross_validate(method.fit(Samples(POINTS, values, np.arange(100))), scheme, places=2 * POINTS)
    assert np.mean((checked.estimate[:, 0] - (checked.samples.values > 0)) ** 2) > 0.22
