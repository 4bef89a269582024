"""Round limits for legends and contours."""

from decimal import Decimal

import numpy as np
import pytest

from variogrid.engine.common.round_numbers import multiples, round_step, roundest
from variogrid.engine.statistics.class_breaks import class_breaks, contour_interval, map_breaks


def shares(values, breaks):
    return np.bincount(np.searchsorted(breaks, values), minlength=len(breaks) + 1) / len(values)


def digits(number):
    return len(Decimal(repr(number)).normalize().as_tuple().digits)


def test_evenly_spread_values_get_equal_classes():
    assert class_breaks(np.linspace(0, 700, 1000)) == [100, 200, 300, 400, 500, 600]


@pytest.mark.parametrize("seed", range(40))
def test_skewed_values_of_any_size_fill_about_seven_round_classes(seed):
    generator = np.random.default_rng(seed)
    spread, size = generator.uniform(0.4, 2), 10.0 ** generator.uniform(-9, 9)
    values = size * np.exp(spread * generator.normal(size=5000))
    breaks = class_breaks(values)
    assert 4 <= len(breaks) <= 8 and breaks == sorted(set(breaks))
    assert shares(values, breaks).min() > 0 and shares(values, breaks).max() <= 0.4
    assert max(map(digits, breaks)) <= 3
    assert class_breaks(generator.permutation(np.r_[values, np.nan, np.inf])) == breaks


def test_noise_around_zero_gets_no_classes_of_its_own():
    normal = np.random.default_rng(0).normal(size=5000)
    breaks = class_breaks(np.where(normal > 0.5, np.exp(normal), 1e-3 * normal))
    assert len(breaks) >= 4 and min(breaks) > 0.1


def test_small_differences_between_large_values_are_told_apart():
    heads = 1234.5 + 0.3 * np.random.default_rng(0).normal(size=5000)
    assert shares(heads, class_breaks(heads)).max() <= 0.4


@pytest.mark.parametrize("values", [[], [np.nan], [3.0], [0.0, 0.0], [5.0, 5.0 + 1e-9]])
def test_a_flat_map_has_one_class(values):
    assert class_breaks(np.array(values)) == []


@pytest.mark.parametrize("values", [[1.0, 2.0], [0.0] * 999 + [1.0], [-1.0] + [0.0] * 999])
def test_two_values_have_two_classes(values):
    (limit,) = class_breaks(np.array(values))
    assert min(values) <= limit < max(values)


def test_an_error_that_hardly_varies_gets_no_classes():
    assert map_breaks(np.linspace(0.71713, 0.71719, 100), (0, 1), True) == []
    assert map_breaks(np.linspace(0, 700, 1000), (0, 700), True) == [100, 200, 300, 400, 500, 600]


def test_a_spike_does_not_get_hundreds_of_contours():
    values = np.linspace(0, 80, 1000)
    assert (contour_interval(values, 0, 80), contour_interval(values, 0, 30_000)) == (10, 1000)


def test_round_numbers():
    assert [round_step(size) for size in (0.13, 0.23, 3.4, 3.6, 800)] == [0.1, 0.25, 2.5, 5, 1000]
    assert multiples(0.1, 0, 0.4) == [0.1, 0.2, 0.3]
    assert [roundest(*window) for window in ((170, 190, 260), (-3, 2, 4), (-0.37, -0.36, -0.33))] == [200, 0, -0.35]
