import numpy as np
import pytest
from scipy.special import ndtri

from support.data import random_samples
from variogrid.engine import GaussianSimulation, HistogramSettings, Kriging, Samples, VariogramModel
from variogrid.engine.probability.resampled_histogram import with_open_tails
from variogrid.engine.statistics.transforms import NormalScores
from variogrid.tools.bench.jobs import calibration

SCORES = ndtri((np.arange(60) + 0.5) / 60)


def test_totals_hold_the_truth_and_do_not_with_a_known_mean():
    uncertain, certain = (
        calibration.totals(np.random.default_rng(0), 60, **settings).mean() for settings in ({}, {"mean": 0.0})
    )
    assert certain < 0.78 < 0.82 < uncertain < 0.96


def test_far_from_the_points_the_variance_includes_that_of_their_mean():
    samples, model = random_samples(6), VariogramModel.parse("1 exponential(1500)")
    method = GaussianSimulation(model=model, normal_scores=False, histogram=HistogramSettings(declustered=False))
    far = method.fit(samples).simulate([[1e6, 0]], 6000)
    of_the_mean = np.mean(1 - model.gamma(samples.coordinates[:, None] - samples.coordinates))
    assert (far.mean(), far.var()) == pytest.approx((samples.values.mean(), 1 + of_the_mean), abs=0.08)


def test_the_allowance_gives_the_variance_that_it_gives_in_kriging():
    samples, places = random_samples(10), random_samples(3, 1).coordinates
    settings = {"model": "1 spherical(600)", "mean": 0.0, "error_allowance": (1.3, 0.5)}
    drawn = GaussianSimulation(normal_scores=False, **settings).fit(samples).simulate(places, 6000)
    np.testing.assert_allclose(drawn.var(axis=0), Kriging(**settings).fit(samples).predict(places).variance, rtol=0.08)
    assert GaussianSimulation().fit(samples).allowance.if_any
    assert not GaussianSimulation(model="1 spherical(600)").fit(samples).allowance.if_any


@pytest.mark.parametrize("shape", [np.exp, lambda scores: 3 * scores - 1])
def test_open_tails_go_on_as_the_distribution_does(shape):
    tails, beyond = with_open_tails(NormalScores.fit(shape(SCORES)), True, True), np.array([-3.4, 3.4])
    np.testing.assert_allclose(tails.backward(beyond), shape(beyond), rtol=0.01)


def test_tails_stop_at_ties_at_zero_and_at_given_limits():
    points = random_samples(60).coordinates

    def extremes(values, **limits):
        method = GaussianSimulation(model="1 spherical(200)", histogram=HistogramSettings(**limits))
        drawn = method.fit(Samples(points, values)).simulate(random_samples(500, 1).coordinates, 30)
        return drawn.min(), drawn.max()

    assert extremes(np.clip(SCORES, -1, 1)) == (-1, 1)
    assert extremes(SCORES + 2.45)[0] >= 0 >= extremes(SCORES - 2.45)[1]
    assert extremes(SCORES, highest=2.5)[1] <= 2.5 < extremes(SCORES)[1]
