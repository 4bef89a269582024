from dataclasses import replace

import numpy as np
import pytest

from support.data import MEUSE_MODEL, gaussian_field, meuse, random_samples
from support.kriging import (
    JOINT_MODEL,
    PLACES,
    assert_leave_one_out_is_refitting,
    assert_prediction,
    covariance,
    solve_plainly,
)
from variogrid.engine import Kriging, Samples, Search, Targets, VariogramModel, VariogridError, cross_validate
from variogrid.engine.kriging.cokriging import Cokriging
from variogrid.engine.kriging.collocated import CollocatedCokriging
from variogrid.engine.kriging.secondary_benefit import measure_benefit
from variogrid.engine.supports.support import Support

ZINC, LEAD = meuse().take(slice(0, None, 3)), meuse("lead")
SEARCHES = [Search(0), Search(0, radius=1e6)]  # the two ways to every sample
WITH_TWO = replace(ZINC, covariates=np.column_stack([LEAD.values, meuse("elev", log=False).values])[::3])
TARGETS = Targets(PLACES, [(4.1, 9.0), (5.2, 8.2), (4.9, 7.0)])
THREE = (
    "[0.06, 0.03, 0; 0.03, 0.06, -0.1; 0, -0.1, 0.6] nugget + "
    "[0.6, 0.42, -0.3; 0.42, 0.48, -0.2; -0.3, -0.2, 0.5] spherical(900)"
)


@pytest.mark.parametrize(
    ("most", "kind", "estimates", "variances"),
    [
        (0, "ordinary", [5.385134088, 4.961101952, 6.101558372], [0.203799138, 0.220355207, 0.179831303]),
        (0, "simple", [5.381754965, 4.955645522, 6.102625412], [0.203660812, 0.220037206, 0.179820400]),
        (10, "ordinary", [5.373805199, 4.920862979, 6.143460447], [0.210118015, 0.224255932, 0.196113784]),
        (10, "simple", [5.347370300, 4.923040638, 6.145361924], [0.207993179, 0.223093586, 0.192435038]),
    ],
)
def test_agrees_with_gstat(most, kind, estimates, variances):
    surface = Cokriging(JOINT_MODEL, Search(most), secondary=LEAD, kind=kind, means=(5.9, 4.8)).fit(ZINC)
    assert_prediction(surface.predict(PLACES), estimates, variances)


@pytest.mark.parametrize("search", SEARCHES)
def test_standardized_weights_all_sum_to_one(search):
    points = [ZINC.coordinates, LEAD.coordinates]
    among = np.block([[covariance(JOINT_MODEL, points[i], points[j], i, j) for j in (0, 1)] for i in (0, 1)])
    to_target = np.concatenate([covariance(JOINT_MODEL, points[i], PLACES[:1], i, 0)[:, 0] for i in (0, 1)])
    weights, variance, _ = solve_plainly(among, to_target, 0.66, np.ones((len(among), 1)), [1])
    values = np.r_[ZINC.values, LEAD.values - LEAD.values.mean() + ZINC.values.mean()]
    surface = Cokriging(JOINT_MODEL, search, secondary=LEAD, kind="standardized").fit(ZINC)
    assert_prediction(surface.predict(PLACES[:1]), [weights @ values], [variance])


@pytest.mark.parametrize("search", [Search(0), Search(12)])
def test_an_unrelated_secondary_changes_nothing_even_without_a_sill(search):
    blocks = Targets(PLACES, supports=Support.box([90, 90]))
    alone = Kriging("0.05 nugget + 0.0005 linear", search, trend=1).fit(ZINC).predict(blocks)
    model = "[0.05, 0; 0, 0.1] nugget + [0.0005, 0; 0, 0.0003] linear"
    assert_prediction(
        Cokriging(model, search, secondary=LEAD, trend=1).fit(ZINC).predict(blocks), alone.estimate, alone.variance
    )


@pytest.mark.parametrize("search", [Search(0), Search(9)])
@pytest.mark.parametrize("hide", [False, True])
@pytest.mark.parametrize("kind", ["ordinary", "standardized"])
def test_leave_one_out_is_refitting(kind, hide, search):
    others = [LEAD.take(slice(0, None, 2)), meuse("elev", log=False)]
    surface = Cokriging(THREE, search, secondary=others, kind=kind, hide_secondary=hide).fit(ZINC)
    assert_leave_one_out_is_refitting(surface, range(6))


def test_lognormal_cokriging_validates_as_it_refits():
    method = Cokriging(JOINT_MODEL, secondary=meuse("lead", log=False), transform="log")
    assert_leave_one_out_is_refitting(method.fit(ZINC.with_values(np.exp(ZINC.values))))


def test_a_secondary_at_the_same_places_only_does_not_flatter_the_validation():
    surface = Cokriging(JOINT_MODEL, secondary=LEAD).fit(meuse())
    gain = measure_benefit(surface, VariogramModel.parse(MEUSE_MODEL))
    assert cross_validate(surface).statistics.rmse == pytest.approx(gain.with_neighbours)
    assert gain.with_secondary < 0.6 * gain.with_neighbours
    assert gain.with_neighbours == pytest.approx(gain.plain, rel=0.05)


@pytest.mark.parametrize("shift", [0, 7])
def test_a_denser_secondary_beats_ordinary_kriging_on_meuse(shift):
    surface = Cokriging(secondary=Samples(LEAD.coordinates + shift, LEAD.values * 1000)).fit(ZINC)
    assert cross_validate(surface).statistics.rmse < 0.9 * cross_validate(Kriging().fit(ZINC)).statistics.rmse
    assert VariogramModel.parse(str(surface.model)) == surface.model  # which checks that every matrix is valid


def test_a_negative_correlation_is_recovered_without_any_shared_place():
    points = random_samples(700, side=3000).coordinates
    common, own = (gaussian_field("0.05 nugget + 1 exponential(500)", points, seed) for seed in (1, 2))
    secondary = Samples(points[150:], (-0.8 * common + 0.6 * own)[150:])
    model = Cokriging(secondary=secondary, anisotropy=False).fit(Samples(points[:150], common[:150])).model
    sills = sum(structure.matrix for structure in model.continuous)
    assert sills[0, 1] / (sills[0, 0] * sills[1, 1]) ** 0.5 == pytest.approx(-0.8, abs=0.15)


def test_a_secondary_that_copies_the_primary_gives_its_values_back():
    copy = meuse().take(slice(0, 80))
    surface = Cokriging(secondary=copy, anisotropy=False).fit(copy.take(slice(0, None, 2)))
    np.testing.assert_allclose(surface.predict(copy.coordinates).estimate, copy.values, atol=0.01)


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"secondary": ()}, "needs a secondary variable"),
        ({"secondary": Samples(LEAD.coordinates + 9000, LEAD.values), "names": ("lead",)}, '"lead" lie outside'),
        ({"secondary": LEAD.with_values(np.ones(155))}, "does not vary"),
        ({"model": MEUSE_MODEL}, "must be a 2 x 2 matrix"),
        ({"kind": "simple", "means": (1, 2, 3)}, "Give 2 means"),
        ({"kind": "simple", "model": "[0.001, 0; 0, 0.001] linear"}, "needs a model that levels off at a sill"),
        ({"kind": "standardized", "model": "[0.001, 0; 0, 0.001] linear"}, "needs a model that levels off at a sill"),
    ],
)
def test_impossible_cokriging_is_refused(settings, message):
    with pytest.raises(VariogridError, match=message):
        Cokriging(**{"secondary": LEAD, **settings}).fit(ZINC)


@pytest.mark.parametrize("search", [Search(0), Search(10)])
def test_collocated_cokriging_with_zero_correlation_is_simple_kriging(search):
    simple = Kriging(MEUSE_MODEL, search, mean=5.9).fit(ZINC).predict(PLACES)
    surface = CollocatedCokriging(MEUSE_MODEL, search, correlations=(0, 0), means=[5.9]).fit(WITH_TWO)
    assert_prediction(surface.predict(TARGETS), simple.estimate, simple.variance, 1e-12)


@pytest.mark.parametrize("search", SEARCHES)
def test_the_markov_model_solves_its_equations(search):
    points, table = ZINC.coordinates, WITH_TWO.covariates
    surface = CollocatedCokriging(MEUSE_MODEL, search).fit(WITH_TWO)
    correlations = np.corrcoef(ZINC.values, table.T)
    p = np.array(surface.method.correlations)
    np.testing.assert_allclose(p, correlations[0, 1:], atol=1e-5)
    q = covariance(MEUSE_MODEL, points, PLACES[:1])[:, 0] / 0.66
    matrix = np.block(
        [[covariance(MEUSE_MODEL, points, points) / 0.66, np.outer(q, p)], [np.outer(p, q), correlations[1:, 1:]]]
    )
    weights, mean = np.linalg.solve(matrix, np.r_[q, p]), ZINC.values.mean()
    data = np.r_[ZINC.values - mean, (TARGETS.covariates[0] - table.mean(axis=0)) / table.std(axis=0) * 0.66**0.5]
    assert_prediction(surface.predict(TARGETS.take([0])), [mean + weights @ data], [0.66 * (1 - weights @ np.r_[q, p])])
    assert_prediction(surface.predict(WITH_TWO.as_targets()), ZINC.values, np.zeros(52))


@pytest.mark.parametrize("search", [Search(0), Search(60), Search(10)])
def test_a_full_model_is_simple_cokriging_with_the_secondaries_at_the_target(search):
    means = (5.9, 4.8, 8.2)
    surface = CollocatedCokriging(THREE, search, means=means).fit(WITH_TWO)
    others = [Samples(PLACES[:1], [value]) for value in TARGETS.covariates[0]]
    expected = Cokriging(THREE, search, secondary=others, kind="simple", means=means).fit(ZINC).predict(PLACES[:1])
    assert_prediction(surface.predict(TARGETS.take([0])), expected.estimate, expected.variance)
    assert_leave_one_out_is_refitting(surface)


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"correlations": [0.5]}, "one correlation from -1 to 1 for each"),
        ({"correlations": [0.5, 1.2]}, "one correlation from -1 to 1 for each"),
        ({"correlations": [0.9, 0.9]}, "correlations are impossible"),
        ({"model": "0.001 linear"}, "needs a model that levels off at a sill"),
        ({"model": JOINT_MODEL}, "must be a 3 x 3 matrix"),
    ],
)
def test_impossible_collocated_cokriging_is_refused(settings, message):
    with pytest.raises(VariogridError, match=message):
        CollocatedCokriging(**settings).fit(WITH_TWO)
