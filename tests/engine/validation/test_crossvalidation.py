import numpy as np
import pytest

from support.data import lattice, random_samples
from variogrid.engine import InverseDistance, Kriging, Samples, Search, cross_validate
from variogrid.engine.reports.interpolation.verdict import judge, judge_map
from variogrid.engine.validation.checks import check_map
from variogrid.engine.validation.crossvalidation import make_folds
from variogrid.engine.validation.statistics import error_statistics

MODEL = "0.02 nugget + 1 exponential(900)"


@pytest.mark.parametrize("scheme", ["leave-one-out", "k-fold", "spatial blocks"])
@pytest.mark.parametrize(
    "method",
    [
        Kriging(MODEL),
        Kriging(MODEL, mean=0.2),
        Kriging("0.002 linear"),
        Kriging(MODEL, Search(0, 3, 200)),
        InverseDistance(),
    ],
)
def test_every_scheme_and_shortcut_equals_the_plain_loop(method, scheme):
    surface = method.fit(random_samples(40))
    validation, samples = cross_validate(surface, scheme, folds=4, seed=1), surface.samples
    estimates, errors = np.empty(40), np.empty(40)
    for fold in make_folds(samples, scheme, 4, 1):
        prediction = method.fit(samples.take(np.delete(np.arange(40), fold))).predict(samples.coordinates[fold])
        estimates[samples.ids[fold]] = prediction.estimate
        errors[samples.ids[fold]] = prediction.std_error if method.has_variance else np.nan
    np.testing.assert_array_equal(validation.samples.values, random_samples(40).values)
    np.testing.assert_allclose(validation.estimate, estimates, atol=1e-9)
    if method.has_variance:
        np.testing.assert_allclose(validation.std_error, errors, atol=1e-9)


@pytest.mark.parametrize("scheme", ["k-fold", "spatial blocks"])
@pytest.mark.parametrize(("count", "folds"), [(103, 7), (3, 10)])
def test_folds_hold_every_sample_once_in_equal_shares(scheme, count, folds):
    found = make_folds(random_samples(count), scheme, folds, 0)
    assert sorted(np.concatenate(found)) == list(range(count))
    assert len(found) == min(count, folds)
    assert np.ptp([len(fold) for fold in found]) <= 1


def test_spatial_blocks_are_compact():
    points = lattice(8, 8)
    folds = make_folds(Samples(points, np.zeros(64)), "spatial blocks", 4, 0)
    assert [np.ptp(points[fold], axis=0).tolist() for fold in folds] == [[3, 3]] * 4


def test_a_large_layer_is_validated_on_a_seeded_subset():
    surface = InverseDistance().fit(random_samples(500))
    surface.leave_one_out_limit = 50
    first, again, other = (cross_validate(surface, seed=seed) for seed in (1, 1, 2))
    assert (len(first.samples), first.total) == (50, 500)
    assert first.samples.ids.tolist() == again.samples.ids.tolist() != other.samples.ids.tolist()


def test_statistics_by_hand():
    found = error_statistics(np.array([1.0, 2, 3, 6, 9]), np.array([2.0, 2, 1, 9, np.nan]), np.array([1.0, 1, 1, 2, 1]))
    assert (found.count, found.missed, found.bias, found.mae, found.mse) == (4, 1, 0.5, 1.5, 3.5)
    assert (found.median, found.minimum, found.maximum, found.r_squared, found.z_mean) == (0.5, -2, 3, 0, 0.125)
    assert (found.standard_deviation**2, found.z_variance) == pytest.approx((13 / 3, 7.1875 / 3))
    assert found.correlation == pytest.approx(21 / (14 * 41) ** 0.5)
    assert found.coverage == {0.5: 0.25, 0.9: 0.75, 0.95: 0.75}


@pytest.mark.parametrize("clustered", [True, False])
def test_the_verdict_says_when_clustering_flatters_leave_one_out(clustered):
    samples = random_samples(120)
    if clustered:
        samples = Samples(
            np.repeat(samples.coordinates[:12], 10, axis=0) + samples.coordinates / 50,
            np.repeat(samples.values[:12], 10),
        )
    checks = check_map(InverseDistance().fit(samples), "leave-one-out", lattice(40, 40, 25), 10, 0)
    assert ("Close to the points, the typical error is only" in judge_map(checks).text) == clustered
    assert (judge_map(checks).level == "good") != clustered


@pytest.mark.parametrize(("factor", "phrase"), [(0.04, "too small"), (1, "realistic"), (25, "large side")])
def test_the_verdict_judges_the_standard_errors(factor, phrase):
    samples = Samples(lattice(15, 15), np.random.default_rng(0).normal(size=225))
    with pytest.warns() if factor != 1 else np.errstate():
        verdict = judge(cross_validate(Kriging(f"{factor} nugget").fit(samples)))
    assert (verdict.level, phrase in verdict.text) == ("poor", True)
