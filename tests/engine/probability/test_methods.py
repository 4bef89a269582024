import pickle

import numpy as np
import pytest
from numpy.polynomial import hermite_e
from scipy import special

from support.data import gaussian_field, meuse
from variogrid.engine import Kriging, Samples, Search, Targets, VariogramModel, VariogridError, VariogridWarning
from variogrid.engine import cross_validate as validate
from variogrid.engine.probability import models
from variogrid.engine.probability.cumulative import as_shares, in_order
from variogrid.engine.probability.gaussian import DisjunctiveKriging, MultiGaussianKriging
from variogrid.engine.probability.hermite import HermiteKriging
from variogrid.engine.probability.histogram import HistogramSettings
from variogrid.engine.probability.indicator import NO_SOFT_DATA, IndicatorKriging, ProbabilityKriging
from variogrid.engine.probability.reliability import Reliability
from variogrid.engine.runtime import memory

ZINC = meuse(log=False)
PLACES = [(179100, 330400), (179900, 331200), (180500, 332300), (181000, 333000), (179400, 331000), (180300, 330500)]
MODELS = [
    "0.05 nugget + 0.15 spherical(700)",
    "0.04 nugget + 0.2 spherical(900)",
    "0.04 nugget + 0.08 exponential(scale=200)",
]
JOINT = "[0.04, -0.01; -0.01, 0.01] nugget + [0.2, -0.1; -0.1, 0.07] spherical(900)"
SCORES = "0.1 nugget + 0.9 spherical(900)"
# gstat: krige(I(zinc <= z) ~ 1) with MODELS for z = 200, 400 and 800, from all points and from the nearest 12.
GSTAT = {
    0: [
        [0.21270871163, 0.96012128967, 0.2724459388, 0.088241563998, 0.25686860259, 0.21331075799],
        [0.80598667371, 1.0110387087, 0.75960486358, 0.8645374737, 0.45128144364, 0.30491486578],
        [0.99365715726, 0.9840375978, 0.91406663001, 0.9905250606, 0.70129479857, 0.787761849],
    ],
    12: [
        [0.21202278086, 0.9391318985, 0.27825749601, 0.063470771637, 0.27195731656, 0.23557501105],
        [0.76838868763, 1, 0.76855293687, 0.87270448453, 0.41909596921, 0.33663412436],
        [1, 1, 0.89837899194, 1, 0.7119581024, 0.81897977577],
    ],
}
METHODS = [
    (MultiGaussianKriging, SCORES),
    (DisjunctiveKriging, SCORES),
    (IndicatorKriging, MODELS[1]),
    (ProbabilityKriging, JOINT),
]
FIELD_MODEL = "0.1 nugget + 0.9 exponential(40)"


def field(count, seed=0):
    points = np.random.default_rng(seed).random((count, 2)) * 100
    return Samples(points, gaussian_field(FIELD_MODEL, points, seed))


@pytest.mark.parametrize("neighbours", [0, 12])
def test_indicator_kriging_agrees_with_gstat(neighbours):
    surface = IndicatorKriging([200, 400, 800], model=" | ".join(MODELS), search=Search(neighbours)).fit(ZINC)
    expected = np.array(GSTAT[neighbours])
    if not neighbours:  # gstat leaves one order violation: 1.011 is cut to 1, and meets 0.984 half way
        expected[1:, 1] = (1 + expected[2, 1]) / 2
    np.testing.assert_allclose(surface.predict(PLACES).estimate, 1 - expected.T, atol=1e-9)


def test_probability_kriging_agrees_with_gstats_cokriging():
    below = np.array([0.76392024835, 1, 0.75032316991, 0.83929847532, 0.42605436342, 0.29834772298])
    found = ProbabilityKriging([400], model=JOINT).fit(ZINC).predict(PLACES).estimate
    np.testing.assert_allclose(found[:, 0], 1 - below, atol=1e-9)


def test_the_brier_score_agrees_with_gstats_cross_validation():
    surface = IndicatorKriging([400], model=MODELS[1]).fit(ZINC)
    reliability = Reliability.of(surface, validate(surface))
    assert reliability.brier[0] == pytest.approx(0.1054006741, abs=1e-9)
    stated, observed, counts = reliability.curve(0)
    assert (counts.sum(), observed @ counts) == (155, pytest.approx((ZINC.values > 400).sum()))
    assert (np.diff(stated) > 0).all()


def test_multi_gaussian_and_disjunctive_kriging_agree_on_a_gaussian_field():
    samples, places = field(250), np.random.default_rng(9).random((300, 2)) * 100
    multi, disjunctive = (
        kind([np.median(samples.values)], [0.5], FIELD_MODEL).fit(samples).predict(places).estimate.T
        for kind in (MultiGaussianKriging, DisjunctiveKriging)
    )
    # Disjunctive kriging is a projection of the multi-Gaussian probability, so their mean squared difference is that
    # of the variances they explain. At the median, polynomial n = 2k + 1 carries C(2k, k) / (4^k 2 pi n) of it.
    model, points = VariogramModel.parse(FIELD_MODEL), samples.coordinates
    among, across = (1 - model.gamma(points[:, None] - others) for others in (points, places))
    explained = {n: (np.linalg.solve(among**n, across**n) * across**n).sum(axis=0) for n in range(1, 20, 2)}
    by_series = sum(special.comb(n - 1, n // 2) / 2 ** (n - 1) / n * share for n, share in explained.items())
    expected = np.sqrt(np.mean(np.arcsin(explained[1]) - by_series) / (2 * np.pi))
    assert np.sqrt(np.mean((multi[0] - disjunctive[0]) ** 2)) == pytest.approx(expected, rel=0.2)
    assert min(np.corrcoef(one, other)[0, 1] for one, other in zip(multi, disjunctive)) > 0.98


def test_multi_gaussian_kriging_is_simple_kriging_of_the_scores():
    # Lognormal values that are exactly their own plotting positions, so that the scores are their logarithms.
    samples, places = field(99), np.random.default_rng(9).random((50, 2)) * 100
    scores = samples.with_values(special.ndtri((np.argsort(np.argsort(samples.values)) + 0.5) / 99))
    limits, kriged = np.sort(scores.values)[[20, 80]], Kriging(FIELD_MODEL, mean=0).fit(scores).predict(places)
    method = MultiGaussianKriging(np.exp(limits), [0.3], FIELD_MODEL, histogram=HistogramSettings(declustered=False))
    found = method.fit(scores.with_values(np.exp(scores.values))).predict(places).estimate
    np.testing.assert_allclose(found[:, :2].T, special.ndtr((kriged.estimate - limits[:, None]) / kriged.std_error))
    # The back-transform is linear between the data.
    np.testing.assert_allclose(found[:, 2], np.exp(kriged.estimate + special.ndtri(0.3) * kriged.std_error), rtol=0.01)


@pytest.mark.parametrize("search", [Search(0), Search(0, radius=1000)])
def test_each_hermite_polynomial_is_simple_kriged_with_a_power_of_the_correlation(search):
    model, places = VariogramModel.parse(FIELD_MODEL), np.array([(20.0, 30.0), (71.0, 55.0)])
    surface = HermiteKriging(model, search).fit(field(30))
    points, scores = surface.samples.coordinates, surface.samples.values
    among, across = (1 - model.gamma(points[:, None] - others) for others in (points, places))
    for n in (1, 2, 7):
        polynomial = hermite_e.hermeval(scores, np.eye(8)[n]) / np.sqrt(special.factorial(n))
        expected = polynomial @ np.linalg.solve(among**n, across**n)
        np.testing.assert_allclose(surface.predict(places).estimate[:, n], expected, atol=1e-8)


@pytest.mark.parametrize(("kind", "model"), METHODS)
@pytest.mark.parametrize("neighbours", [0, 10])
def test_every_method_gives_valid_distributions(kind, model, neighbours):
    thresholds = np.array([500, 150, 1200, 300, 310.0])
    surface = kind(thresholds, [0.1, 0.5, 0.9], model, Search(neighbours)).fit(ZINC)
    places = np.random.default_rng(0).uniform((178000, 329000), (182000, 334000), (300, 2))
    chances, quantiles = np.hsplit(pickle.loads(pickle.dumps(surface)).predict(places).estimate, [5])
    assert 0 <= chances.min() <= chances.max() <= 1
    assert (np.diff(chances[:, np.argsort(thresholds)]) <= 0).all()
    assert (np.diff(quantiles) >= 0).all()
    # The median lies above a threshold where that is more likely passed than not.
    assert ((quantiles[:, 1:2] > thresholds) == (chances > 0.5))[np.abs(chances - 0.5) > 0.05].all()
    plain = kind(thresholds, model=model, search=Search(neighbours)).fit(ZINC)
    np.testing.assert_allclose(plain.predict(places).estimate, chances, atol=1e-12)
    np.testing.assert_allclose(plain.predict(ZINC.coordinates).estimate, ZINC.values[:, None] > thresholds, atol=1e-7)


@pytest.mark.parametrize(("kind", "model"), METHODS)
@pytest.mark.parametrize("neighbours", [0, 10])
def test_leave_one_out_is_a_refit_without_the_point(kind, model, neighbours):
    surface, rows = kind([300, 700], [0.5], model, Search(neighbours)).fit(ZINC.take(slice(0, 60))), np.array([3, 40])
    expected = surface.hold_out([rows[:1], rows[1:]], rows).estimate
    np.testing.assert_allclose(surface.leave_one_out(rows).estimate, expected, atol=1e-5)


@pytest.mark.parametrize(("kind", "model"), METHODS)
def test_a_threshold_outside_the_data_is_certain_and_says_so(kind, model):
    with pytest.warns(VariogridWarning, match="all on one side of the threshold"):
        surface = kind([10, 400, 9000], model=model).fit(ZINC)
    np.testing.assert_allclose(surface.predict(PLACES).estimate[:, [0, 2]], [[1, 0]] * 6, atol=1e-12)


@pytest.mark.parametrize(("kind", "model"), METHODS)
def test_a_place_that_the_search_refuses_is_counted(kind, model):
    prediction = kind([400], [0.5], model, Search(8, radius=400)).fit(ZINC).predict([PLACES[0], (0, 0)])
    assert np.isnan(prediction.estimate).tolist() == [[False, False], [True, True]]
    assert sum(prediction.gaps.values()) == 1


@pytest.mark.filterwarnings("ignore:.*have the same value, .* ranked")
@pytest.mark.parametrize("kind", [MultiGaussianKriging, DisjunctiveKriging, IndicatorKriging])
def test_a_detection_limit_gives_sound_probabilities(kind):
    whole = field(700, seed=2)
    limit = float(np.quantile(whole.values, 0.6))
    samples, hidden = whole.take(slice(0, 200)), whole.take(slice(200, None))
    surface = kind([limit], anisotropy=False).fit(samples.with_values(np.maximum(samples.values, limit)))
    chances, outcomes = surface.predict(hidden.coordinates).estimate[:, 0], hidden.values > limit
    ideal = Kriging(FIELD_MODEL, mean=0).fit(samples).predict(hidden.coordinates)  # it sees below the limit
    best = special.ndtr((ideal.estimate - limit) / ideal.std_error)
    assert chances.mean() == pytest.approx(best.mean(), abs=0.05)
    assert np.mean((chances - outcomes) ** 2) < 1.2 * np.mean((best - outcomes) ** 2)


def test_soft_data_are_a_prior_whose_residuals_are_kriged():
    samples = field(80)
    soft = np.where(np.arange(80) == 0, NO_SOFT_DATA, samples.values + np.random.default_rng(0).normal(size=80))
    method = IndicatorKriging([0], model="0.05 nugget + 0.1 spherical(30)", soft=True, class_limits=[0.2])
    surface = method.fit(Samples(samples.coordinates, samples.values, soft))
    below, high = samples.values <= 0, soft[1:] > 0.2
    priors = np.array([below[1:][~high].mean(), below[1:][high].mean(), below.mean()])
    residuals = samples.with_values(below - priors[np.r_[2, high]])
    places = [(40, 40), (500, 0), (500, 0)]
    expected = Kriging(method.model, mean=0).fit(residuals).predict(places).estimate + priors
    prediction = surface.predict(Targets(places, [-1, 3, np.nan]))
    np.testing.assert_allclose(prediction.estimate[:, 0], 1 - np.clip(expected, 0, 1), atol=1e-12)
    assert sum(prediction.remarks.values()) == 1


def test_classes_share_a_probability_of_one():
    soil = meuse("soil", log=False)
    surface = IndicatorKriging(model=MODELS[1], categorical=True).fit(soil)
    assert surface.levels.tolist() == [1, 2, 3]
    kriged = [Kriging(MODELS[1]).fit(soil.with_values(soil.values == code)).predict(PLACES) for code in (1, 2, 3)]
    clipped = np.clip([prediction.estimate for prediction in kriged], 0, 1)
    np.testing.assert_allclose(surface.predict(PLACES).estimate, (clipped / clipped.sum(axis=0)).T, atol=1e-12)


def test_a_rare_indicator_borrows_the_medians_model():
    samples = field(60)
    low, middle, high = np.sort(samples.values)[[15, 29, 57]]
    models = IndicatorKriging([low, middle, high], anisotropy=False).fit(samples).models
    assert models[0] != models[1] == models[2]
    assert IndicatorKriging([low], median_model=True, anisotropy=False).fit(samples).models == models[1:2]


def test_corrections():
    np.testing.assert_allclose(in_order(np.array([[-0.1], [0.5], [0.3], [1.2]]))[:, 0], [0, 0.4, 0.4, 1])
    shares = as_shares(np.array([[-0.2, -0.1], [0.3, 0.0], [0.3, -0.3]]), np.array([0.2, 0.3, 0.5]))
    np.testing.assert_allclose(shares, [[0, 0.2], [0.5, 0.3], [0.5, 0.5]])


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (lambda: MultiGaussianKriging(quantiles=[90]), "0.9 is 90%"),
        (lambda: MultiGaussianKriging(model="1 linear"), "sill"),
        (lambda: DisjunctiveKriging(model=f"{SCORES} | 1 nugget"), "Only one variogram model"),
        (lambda: IndicatorKriging([200, 400], model=" | ".join(MODELS)), "3 variogram models for 2"),
        (lambda: IndicatorKriging(quantiles=[0.5], categorical=True), "no quantiles"),
        (lambda: ProbabilityKriging(model=MODELS[0]), "variables"),
    ],
)
def test_impossible_settings_are_refused(make, words):
    with pytest.raises(VariogridError, match=words):
        make().fit(ZINC)


def test_folds_hide_their_samples_even_if_these_share_an_id():
    method = MultiGaussianKriging([400], model=SCORES)
    shared = Samples(ZINC.coordinates, ZINC.values, ids=np.zeros(len(ZINC), dtype=int))
    estimates = [np.sort(validate(method.fit(samples), "k-fold", folds=3).estimate[:, 0]) for samples in (ZINC, shared)]
    np.testing.assert_allclose(*estimates)


def test_a_unit_sill_keeps_the_proportions_of_a_fitted_ellipsoid(monkeypatch):
    fitted = VariogramModel.parse("2 exponential(400, minor=200, vertical=40)")
    monkeypatch.setattr(models, "settled_model", lambda model, *_: model or fitted)
    points = np.random.default_rng(0).random((200, 3)) * 100
    major, minor, vertical = models.scores_model(None, Samples(points, np.zeros(200)), 0.0, True, 0).dominant.axes
    assert major < 300
    assert (minor / major, vertical / major) == pytest.approx((0.5, 0.1), rel=1e-4)


def test_disjunctive_kriging_counts_every_matrix_against_the_memory(monkeypatch):
    monkeypatch.setattr(memory, "memory_budget", lambda: 3 * 8 * len(ZINC) ** 2)
    with pytest.raises(VariogridError, match="Using all 155 points"):
        DisjunctiveKriging([400], model=SCORES).fit(ZINC)
