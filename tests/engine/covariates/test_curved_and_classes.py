import pickle

import numpy as np
import pytest
from scipy.optimize import approx_fprime

from support.data import gaussian_field, survey_layout
from support.kriging import assert_leave_one_out_is_refitting, covariance
from variogrid.engine import Automatic, Kriging, Samples, Search, Targets, VariogridError
from variogrid.engine.core.hiding import hiding_like
from variogrid.engine.covariates import curved
from variogrid.engine.covariates.curved import CurvedKriging
from variogrid.engine.covariates.gaps import GAP, AcrossGaps, Covariate
from variogrid.engine.covariates.insight import effect_of, looks_like_codes, worths
from variogrid.engine.covariates.learning import _Problem
from variogrid.engine.kriging.classes import rare_effects
from variogrid.engine.kriging.solvers.dense import DenseSolver

MODEL = "0.1 nugget + 0.4 spherical(400)"


def survey(relation, count=150, covariates=3, seed=0):
    generator = np.random.default_rng(seed)
    points, table = generator.uniform(0, 1000, (count + 300, 2)), generator.normal(size=(count + 300, covariates))
    samples = Samples(points, relation(*table.T[:2]) + gaussian_field(MODEL, points, seed), table)
    return samples.take(np.arange(count)), samples.take(np.arange(count, count + 300))


def error(surface, hidden):
    return np.sqrt(np.mean((surface.predict(hidden.as_targets()).estimate - hidden.values) ** 2))


def test_the_gradient_is_that_of_the_loss():
    generator = np.random.default_rng(0)
    table = generator.normal(size=(30, 7))
    problem = _Problem(table[:, :2], table[:, 2], table[:, 3:], np.array([0, 1, 2, 2]), 2, 0.0)
    logs = problem.centres + generator.normal(0, 0.5, len(problem.centres))
    numeric = approx_fprime(logs, lambda one: problem._loss(one)[0], 1e-6)
    assert problem._loss(logs)[1] == pytest.approx(numeric, abs=1e-3)


@pytest.mark.parametrize("relation", [lambda a, b: 2 * np.cos(2 * a), lambda a, b: 1.5 * a * b])
def test_curves_and_interactions_are_learned_with_honest_errors(relation):
    known, hidden = survey(relation)
    surface = Automatic().fit(known)
    assert error(surface, hidden) < 0.6 * error(Kriging(external_drift=True).fit(known), hidden)
    found = pickle.loads(pickle.dumps(surface)).predict(hidden.as_targets())
    assert 0.83 < np.mean(abs(found.estimate - hidden.values) < 1.645 * found.std_error) < 0.96
    assert surface.predict(known.as_targets()).estimate == pytest.approx(known.values, abs=1e-3)


@pytest.mark.parametrize("seed", range(3))
def test_fifty_useless_covariates_cost_nothing(seed):
    known, hidden = survey(lambda a, b: 0 * a, 100, 50, seed)
    plain = Automatic().fit(Samples(known.coordinates, known.values))
    assert error(Automatic().fit(known), hidden) <= 1.02 * error(plain, hidden)


def test_hiding_whole_holes_equals_solving_without_them():
    points = survey_layout("clusters", 90)
    table = np.random.default_rng(0).normal(size=(len(points), 2))
    surface = CurvedKriging(error_allowance=(1, 0)).fit(
        Samples(points, table[:, 0] ** 2 + gaussian_field(MODEL, points), table)
    )
    hiding = hiding_like(surface.samples.coordinates, np.random.default_rng(0).uniform(0, 1000, (200, 2)))
    found, (places, hidden) = surface.hide(hiding), next(hiding.folds())
    solver = DenseSolver(surface.system, np.delete(np.arange(len(points)), hidden))
    slow = solver.solve(surface.samples.take(hiding.rows[places]).as_targets(), True)
    assert found.estimate[places] == pytest.approx(slow.estimate)
    assert found.variance[places] == pytest.approx(slow.variance)


@pytest.mark.parametrize("most", [1500, 200])
def test_errors_are_honest_and_grow_beyond_the_sampled_range_in_small_and_large_surveys(most, monkeypatch):
    monkeypatch.setattr(curved, "_MOST_AT_ONCE", most)
    known, hidden = survey(lambda a, b: 2 * np.cos(2 * a), 260)
    surface = CurvedKriging().fit(known)
    left_out = surface.leave_one_out(np.arange(260)).estimate - surface.samples.values
    assert np.sqrt(np.mean(left_out**2)) == pytest.approx(error(surface, hidden), rel=0.15)
    within, beyond = surface.predict(Targets([[500, 500]] * 2, [[0, 0, 0], [7, 0, 0]])).std_error
    assert error(surface, hidden) < 0.7 < 2 * within < beyond


def classed(search=0):
    generator = np.random.default_rng(1)
    points, codes = generator.uniform(0, 1000, (62, 2)), np.repeat([0, 1, 2, 3], [30, 20, 10, 2])
    samples = Samples(points, np.array([0, 2, -1, 4])[codes] + gaussian_field(MODEL, points), np.eye(5)[codes])
    return Kriging(MODEL, Search(search), external_drift=True, class_columns=[range(5)]).fit(samples)


@pytest.mark.parametrize("search", [0, 61])
def test_common_classes_are_a_factor_and_the_others_random_effects(search):
    surface, targets = classed(search), Targets([[2000, 400 + 10 * one] for one in range(5)], np.eye(5))
    samples, found = surface.samples, surface.predict(targets)
    slopes = rare_effects(samples, [range(5)]).slopes
    rows = np.argsort(np.hypot(*(samples.coordinates - (2000, 420)).T))[: search or None]
    points, shares = samples.coordinates[rows], samples.covariates[rows]
    coding = np.vstack([np.eye(3), [[30 / 60, 20 / 60, 10 / 60]] * 2])  # the others start from the whole
    among = covariance(MODEL, points, points) + shares * slopes**2 @ shares.T
    system = np.block([[among, shares @ coding], [(shares @ coding).T, np.zeros((3, 3))]])
    right = np.vstack([shares * slopes**2, coding.T])
    weights = np.linalg.solve(system, right)
    assert found.estimate == pytest.approx(samples.values[rows] @ weights[:-3])
    assert found.variance == pytest.approx(0.5 + slopes**2 - np.sum(weights * right, axis=0))
    assert found.estimate[4] < found.estimate[3] < 4
    assert found.variance[4] > 2 * found.variance[:3].max()


def test_leaving_one_out_with_classes():
    surface = classed()
    rows = np.flatnonzero(surface.samples.covariates[:, 0])[:1]
    assert_leave_one_out_is_refitting(surface, rows, 0.01)  # a refit estimates the spread of the effects anew


def test_class_columns_are_checked():
    with pytest.raises(VariogridError, match="one of the covariates"):
        Kriging(external_drift=True, class_columns=[[0, 9]]).fit(survey(np.add)[0])


def test_a_gap_gets_the_estimate_without_that_covariate_and_a_true_error():
    known, hidden = survey(lambda a, b: 2 * a + b)
    method, table = Kriging(MODEL, external_drift=True), hidden.covariates.copy()
    table[:, 0], table[0, 1] = GAP, np.nan
    found = AcrossGaps(method.fit(known), []).predict(Targets(hidden.coordinates, table))
    plain = method.fit(Samples(known.coordinates, known.values, known.covariates[:, 1:]))
    assert np.isnan(found.estimate[0])
    assert found.estimate[1:] == pytest.approx(plain.predict(Targets(hidden.coordinates, table[:, 1:])).estimate[1:])
    assert np.nanstd((found.estimate - hidden.values) / found.std_error) == pytest.approx(1, abs=0.15)
    assert list(found.remarks.values()) == [299]


def test_worth_and_effect():
    known = survey(lambda a, b: 2 * a + b / 2)[0]
    surface, chosen = Kriging(MODEL, external_drift=True).fit(known), [Covariate("", [one]) for one in range(3)]
    strong, weak, useless = worths(surface, chosen)
    assert strong > 2 > 1 > weak > 0.2 > 0.02 > abs(useless)
    effect = effect_of(surface, chosen[0])
    assert np.diff(effect.estimates) / np.diff(effect.levels) == pytest.approx(surface.trend_coefficients()[0][1])


def test_codes_are_told_from_quantities():
    assert looks_like_codes(np.arange(100) % 5 * 10.0)
    assert not any(map(looks_like_codes, (np.arange(100.0), np.arange(100) % 2, np.arange(100) % 5 / 10)))


def test_the_quick_variance_of_many_samples_is_close_to_the_exact_one():
    known, hidden = survey(lambda a, b: a * b, 520)
    surface = CurvedKriging(error_allowance=(1, 0)).fit(known)
    exact, found = (
        DenseSolver(surface.system, np.arange(520)).solve(hidden.as_targets(), True),
        surface.predict(hidden.as_targets()),
    )
    assert found.estimate == pytest.approx(exact.estimate)
    assert 0 < np.abs(found.variance / exact.variance - 1).max() < 1e-3
