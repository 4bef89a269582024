import pickle
from dataclasses import replace

import numpy as np
import pytest

from support.data import gaussian_field, meuse, random_samples
from variogrid.engine import Automatic, Kriging, Samples, Targets
from variogrid.engine.automatic.weights import blend_weights
from variogrid.engine.reports.interpolation.automatic import explain, mean_warning

MODEL = "0.1 nugget + 0.9 spherical(500)"


def split(values, coordinates, count, covariates=None):
    samples = Samples(coordinates, values, covariates)
    return samples.take(slice(count)), samples.take(slice(count, None))


def rmse(method, train, test):
    return np.sqrt(np.mean((method.fit(train).predict(test.as_targets()).estimate - test.values) ** 2))


def test_on_skewed_fields_it_beats_kriging_with_calibrated_errors_and_no_negative_estimate():
    ratios, covered = [], []
    for seed in range(5):
        coordinates = random_samples(400, seed).coordinates
        train, test = split(np.floor(np.exp(1.2 * gaussian_field(MODEL, coordinates, seed))), coordinates, 100)
        prediction = Automatic().fit(train).predict(test.coordinates)
        errors = prediction.estimate - test.values
        assert prediction.estimate.min() >= 0
        ratios.append(np.sqrt(np.mean(errors**2)) / rmse(Kriging(), train, test))
        covered.append(np.abs(errors) <= 1.645 * prediction.std_error)
    assert np.mean(ratios) < 1
    assert np.mean(covered) == pytest.approx(0.9, abs=0.04)


@pytest.mark.parametrize("slope", [0, 3])
def test_a_covariate_is_used_only_as_far_as_it_helps(slope):
    coordinates, covariate = random_samples(300).coordinates, np.random.default_rng(4).normal(size=300)
    field = gaussian_field(MODEL, coordinates)
    train, test = split(field + slope * covariate, coordinates, 80, covariate)
    assert rmse(Automatic(), train, test) < 1.1 * rmse(Kriging(MODEL), *split(field, coordinates, 80))


@pytest.mark.parametrize(
    ("samples", "warned"),
    [
        (random_samples(5), True),
        (random_samples(3), True),
        (random_samples(80).with_values(np.random.default_rng(7).normal(size=80)), True),
        (random_samples(30).with_values(np.full(30, 2.5)), True),
        (random_samples(60), False),
    ],
)
def test_it_says_when_a_map_adds_little_over_the_mean(samples, warned):
    surface = Automatic().fit(samples)
    assert bool(mean_warning(surface)) == warned
    prediction = surface.predict(random_samples(50, 3).coordinates)
    assert np.isfinite(prediction.estimate + prediction.std_error).all()
    assert all(explain(surface))


def test_an_outlier_is_kept():
    samples = random_samples(60)
    surface = Automatic().fit(samples.with_values(np.r_[25, samples.values[1:]]))
    assert surface.predict(samples.coordinates[:1]).estimate == pytest.approx([25])


def test_order_and_units_do_not_matter_and_it_pickles():
    samples, targets = random_samples(50), random_samples(20, 1).coordinates
    moved = Samples(samples.coordinates[::-1] / 1000 + 77, samples.values[::-1])
    first, second = Automatic().fit(samples), pickle.loads(pickle.dumps(Automatic().fit(moved)))
    np.testing.assert_allclose(
        second.predict(Targets(targets / 1000 + 77)).estimate, first.predict(targets).estimate, atol=1e-8
    )


def test_weights_follow_the_errors_as_far_as_they_are_sure():
    noise = np.random.default_rng(0).normal(size=(5000, 3))
    # Independent errors are best weighted by the inverse of their variance.
    assert blend_weights(noise * (1, 2, 30), np.ones(3), 0) == pytest.approx([0.8, 0.2, 0], abs=0.02)
    twins = noise[:40, :1] + 0.05 * noise[:40, 1:]
    assert blend_weights(twins, np.ones(2), 0) == pytest.approx([0.5, 0.5], abs=0.1)
    assert blend_weights(noise[:, :2] * (1, 0), np.ones(2), 0).tolist() == [0, 1]


def test_a_refinement_in_the_average_is_not_said_to_bring_nothing():
    surface = Automatic().fit(meuse())
    transformed = [part for part in surface.method.methods if getattr(part, "transform", "none") != "none"]
    assert transformed
    assert "Transforming the values helped little on its own, but still contributes to the map." in explain(surface)


def test_a_constant_field_is_said_to_have_no_pattern():
    assert "has the same value" in mean_warning(Automatic().fit(random_samples(20).with_values(np.ones(20))))


@pytest.mark.parametrize(
    ("azimuths", "words"),
    [
        ((None, None), "None of the map's variogram models"),
        ((None, 30), "Some of the models find that the values stay alike 3 times farther along azimuth 30"),
        ((175, 5), "The values stay alike 3 times"),
        ((30, 120), "disagree on the direction"),
    ],
)
def test_what_is_said_of_direction_holds_for_every_model_in_the_map(azimuths, words):
    surface = Automatic().fit(random_samples(20))
    models = ["1 spherical(300)" if one is None else f"1 spherical(300, minor=100, azimuth={one})" for one in azimuths]
    surface.members = [Kriging(model).fit(surface.samples) for model in models]
    surface.method = replace(surface.method, weights=(0.6, 0.4))
    assert any(words in sentence for sentence in explain(surface))
