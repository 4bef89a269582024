import numpy as np
import pytest

from support.data import random_samples
from variogrid.engine import (
    InverseDistance,
    Kriging,
    Resampled,
    Samples,
    Search,
    Tin,
    Trend,
    VariogridError,
    cross_validate,
)
from variogrid.engine.runtime.parallel import using_threads

TARGETS = random_samples(6, 9, side=400).coordinates + 300


def test_jackknife_check_value():
    prediction = Resampled(InverseDistance(2)).fit(Samples([[1, 4], [2, 1], [3, 3]], [50, 40, 25])).predict([[2, 2]])
    assert (prediction.estimate[0], prediction.std_error[0]) == pytest.approx((37.754435, 5.643298), abs=5e-7)


@pytest.mark.parametrize(
    "method", [Kriging("0.02 nugget + 1 spherical(700)"), Tin(), InverseDistance(3, search=Search(5))]
)
def test_the_jackknife_equals_the_plain_pseudo_values(method):
    samples = random_samples(30)
    without = [method.fit(samples.take(np.arange(30) != row)).predict(TARGETS).estimate for row in range(30)]
    pseudo = 30 * method.fit(samples).predict(TARGETS).estimate - 29 * np.array(without)
    prediction = Resampled(method).fit(samples).predict(TARGETS)
    np.testing.assert_allclose(
        [prediction.estimate, prediction.variance], [pseudo.mean(axis=0), pseudo.var(axis=0, ddof=1) / 30], atol=1e-9
    )


@pytest.mark.parametrize(("scheme", "replicates"), [("bootstrap", 300), ("jackknife", 150)])
def test_the_standard_error_of_a_plane_is_that_of_least_squares(scheme, replicates):
    coordinates = random_samples(400).coordinates
    samples = Samples(coordinates, coordinates[:, 0] / 100 + np.random.default_rng(1).normal(size=400))
    design, wanted = (np.column_stack([np.ones(len(points)), points]) for points in (coordinates, TARGETS))
    expected = np.sqrt(np.einsum("ti,ij,tj->t", wanted, np.linalg.inv(design.T @ design), wanted))
    # Three times the scatter of a standard deviation from this many resamples. Dropping repeats would give 0.76.
    np.testing.assert_allclose(
        Resampled(Trend(), scheme, replicates).fit(samples).predict(TARGETS).std_error, expected, rtol=0.2
    )


def test_one_seed_gives_one_result_with_any_threads():
    def bootstrap(seed, threads):
        with using_threads(threads):
            return (
                Resampled(Kriging("1 linear"), "bootstrap", 20, seed)
                .fit(random_samples(30, side=2))
                .predict([[1, 1]])
                .variance
            )

    assert bootstrap(1, 1) == bootstrap(1, 3) != bootstrap(2, 1)


def test_a_cell_that_a_resample_cannot_reach_is_counted_and_validation_is_the_methods():
    samples = Samples([[0, 0], [9, 0], [0, 9], [9, 9], [4, 5]], [1, 2, 3, 4, 5])
    surface = Resampled(Tin()).fit(samples)
    prediction = surface.predict([[1, 1], [20, 20]])
    assert np.isnan(prediction.estimate).all()
    assert list(prediction.gaps.values()) == [1, 1]
    np.testing.assert_array_equal(cross_validate(surface).estimate, cross_validate(Tin().fit(samples)).estimate)


def test_too_many_resamples_for_memory():
    with pytest.raises(VariogridError, match=r"do not fit in memory; use at most \d"):
        Resampled(Kriging("0.002 linear"), "bootstrap", 10**9).fit(random_samples(100))
