from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy import optimize

from support.data import lattice, meuse, random_samples
from variogrid.engine import Samples, VariogramModel, VariogridError
from variogrid.engine.geometry.anisotropy import unit_vectors
from variogrid.engine.variograms.experimental.lags import Direction
from variogrid.engine.variograms.experimental.points import experimental_variogram
from variogrid.engine.variograms.experimental.table import ExperimentalVariogram
from variogrid.engine.variograms.fitting.objective import WEIGHTINGS, modelled_gamma, score_model
from variogrid.engine.variograms.fitting.table_fit import assess_model, fit_variogram

PLAN = [(azimuth, 0) for azimuth in (0, 45, 90, 135)]
SPACE = [*PLAN, (0, 90), (0, 45), (90, 45), (180, 45), (270, 45)]
LAGS = np.arange(1.0, 21) * 5


@pytest.fixture(scope="module")
def zinc():
    return experimental_variogram(meuse(), 100.01, 15)


def exact(text, directions=((np.nan, np.nan),)):
    """The table that a model would give with no noise."""
    model = VariogramModel.parse(text)
    names = tuple("abc"[: model.variables])
    curves = []
    for first, second in zip(*np.triu_indices(model.variables)):
        for azimuth, dip in directions:
            gamma = model.gamma(np.outer(LAGS, unit_vectors(*np.nan_to_num([azimuth, dip]))), first, second)
            curves.append(ExperimentalVariogram(LAGS, gamma, 100, first, second, azimuth, dip, names=names))
    return ExperimentalVariogram.joined(curves)


def assert_same_model(found, text, tolerance=1e-3):
    expected = VariogramModel.parse(text)
    assert [part.shape for part in found.structures] == [part.shape for part in expected.structures]
    for part, truth in zip(found.structures, expected.structures):
        assert_allclose(part.matrix, truth.matrix, rtol=tolerance, atol=1e-5)
        assert part.parameters == pytest.approx(truth.parameters, rel=tolerance)


# From gstat 2.1-0: fit.variogram(v, vgm(0.6, "Sph", 900, 0.06), fit.method = 7, 1 and 6), and its SSErr.
@pytest.mark.parametrize(
    ("weighting", "text", "objective"),
    [
        ("pairs/distance", "0.0615007073156 nugget + 0.589800808836 spherical(941.847254779)", 5.28621503663e-06),
        ("pairs", "0.0621770953607 nugget + 0.582598884456 spherical(931.289863267)", 5.72991987073),
        ("equal", "0.0602152552959 nugget + 0.582161836806 spherical(924.019455585)", 0.0124547584229),
    ],
)
def test_scores_as_gstat_does_and_fits_no_worse(zinc, weighting, text, objective):
    assert assess_model(zinc, text, weighting).objective == pytest.approx(objective, rel=1e-9)
    fit = fit_variogram(zinc, shape="spherical", weighting=weighting)
    assert fit.objective <= objective * (1 + 1e-8)  # the text keeps six digits
    assert_same_model(fit.model, text, 0.02)
    assert fit.notes == ()


def test_a_fixed_range_gives_gstats_sills(zinc):
    fit = fit_variogram(zinc, "0.06 nugget + 0.6 spherical(900)", fixed=["range"])
    assert str(fit.model) == "0.0564287 nugget + 0.58313 spherical(900)"


def test_weights_that_follow_the_model_reach_their_true_minimum(zinc):
    def cressie(parameters):
        reduced = np.minimum(zinc.distance / parameters[2], 1)
        return np.sum(
            zinc.pairs * (zinc.gamma / (parameters[0] + parameters[1] * (1.5 * reduced - 0.5 * reduced**3)) - 1) ** 2
        )

    best = optimize.minimize(cressie, [0.06, 0.6, 900], method="Nelder-Mead", options={"fatol": 1e-10})
    assert fit_variogram(zinc, shape="spherical", weighting="pairs/model").objective == pytest.approx(
        best.fun, rel=1e-7
    )


@pytest.mark.parametrize(
    "text",
    [
        "0.2 nugget + 1 spherical(60)",
        "0.2 nugget + 1 exponential(60)",
        "0.2 nugget + 1 gaussian(60)",
        "0.2 nugget + 1 matern(60, smoothness=1.3)",
        "0.2 nugget + 1 hole(23)",
        "0.2 nugget + 1 boundedlinear(62)",
        "0.2 nugget + 0.01 linear",
        "0.2 nugget + 0.03 power(0.8)",
        "0.2 nugget + 1 dewijs(4)",
    ],
)
def test_every_shape_is_recovered(text):
    assert_same_model(fit_variogram(exact(text), shape=VariogramModel.parse(text).structures[1].shape).model, text)


@pytest.mark.parametrize(
    ("text", "directions", "options"),
    [
        ("0.1 nugget + 2 exponential(70)", PLAN, {}),
        ("0.1 nugget + 2 spherical(80, minor=30, azimuth=160)", PLAN, {}),
        ("0.1 nugget + 0.5 spherical(22) + 1 spherical(85)", PLAN[:1], {"shape": "spherical", "structures": 2}),
        ("2 spherical(80, minor=30, azimuth=120)", [(30, 0), (120, 0)], {"shape": "spherical", "nugget": False}),
        ("0.1 nugget + 0.05 power(0.8, ratio=0.4, azimuth=110)", PLAN, {"shape": "power"}),
        ("0.1 nugget + 2 spherical(80, vertical=16)", [(np.nan, 0), (np.nan, 90)], {"shape": "spherical"}),
        ("0.1 nugget + 2 spherical(80, minor=40, vertical=16, azimuth=70)", SPACE[:5], {"shape": "spherical"}),
        (
            "0.1 nugget + 2 spherical(90, minor=50, vertical=20, azimuth=30, dip=20, roll=40)",
            SPACE,
            {"shape": "spherical"},
        ),
        ("[0.1, 0; 0, 30] nugget + [1, -8; -8, 100] spherical(80, minor=30, azimuth=25)", PLAN, {"shape": "spherical"}),
    ],
)
def test_shape_nesting_and_anisotropy_are_recovered(text, directions, options):
    assert_same_model(fit_variogram(exact(text, directions), **options).model, text)


def test_a_start_keeps_its_structures_and_what_is_fixed():
    truth = "0.1 nugget + 0.5 gaussian(25) + 1 exponential(scale=30)"
    assert_same_model(fit_variogram(exact(truth), "1 nugget + 1 gaussian(5) + 1 exponential(scale=99)").model, truth)
    start = "0.123456789 nugget + 1 gaussian(5) + 0.9 exponential(scale=33)"
    nugget, first, second = fit_variogram(exact(truth), start, fixed=["Nugget", "range_2", "sill2"]).model.structures
    assert (nugget.coefficient, str(second)) == (0.123456789, "0.9 exponential(scale=33)")
    assert first.range == pytest.approx(25, rel=0.1)


def test_typed_anisotropy_is_fitted_held_or_dropped():
    table, start = exact("2 spherical(80, minor=20, azimuth=50)", PLAN), "1 spherical(40, minor=20, azimuth=10)"
    assert_same_model(fit_variogram(table, start).model, "2 spherical(80, minor=20, azimuth=50)")
    held = fit_variogram(table, start, fixed=["ratio", "azimuth"]).model.structures[0]
    assert (held.ratio, held.azimuth) == (0.5, 10)
    assert fit_variogram(table, start, anisotropy=False).model.structures[0].is_isotropic(3)
    assert fit_variogram(table, "1 spherical(40)").model.structures[0].is_isotropic(3)
    assert fit_variogram(table, "1 spherical(40)", anisotropy=True).model.structures[0].azimuth == 50
    kept = fit_variogram(table.curves()[1], start)
    assert (kept.model.structures[0].ratio, "kept as typed" in kept.notes[0]) == (0.5, True)
    zonal = "1 spherical(30) + 0.5 spherical(inf, minor=60, azimuth=45)"
    assert_same_model(
        fit_variogram(exact(zonal, PLAN), "2 spherical(9) + 2 spherical(inf, minor=40, azimuth=30)").model, zonal
    )


def test_rows_of_all_directions_see_the_mean_over_azimuths():
    table = ExperimentalVariogram(np.array([1.0]), np.array([1.0]), np.array([1]))
    # The mean of |cos| over a half turn.
    assert modelled_gamma(VariogramModel.parse("1 boundedlinear(inf, minor=1)"), table) == pytest.approx(
        2 / np.pi, 1e-3
    )


def simulated(model, seed, side=96):
    """A field on a lattice, by circulant embedding."""
    steps = np.fft.fftfreq(2 * side, 1 / (2 * side))
    spectrum = np.fft.fft2(model.sill - model.gamma(np.stack(np.meshgrid(steps, steps, indexing="ij"), -1))).real
    noise = np.fft.fft2(np.random.default_rng(seed).normal(size=spectrum.shape))
    return Samples(lattice(side, side), np.fft.ifft2(np.sqrt(np.maximum(spectrum, 0)) * noise).real[:side, :side])


@pytest.mark.parametrize("seed", range(3))
def test_simulated_fields_give_back_their_model_in_metres_and_kilometres(seed):
    field = simulated(VariogramModel.parse("0.2 nugget + 1 spherical(14, minor=7, azimuth=60)"), seed)
    field = field.take(np.random.default_rng(seed).random(len(field)) < 0.4)
    directions = [Direction(azimuth, tolerance=15) for azimuth in range(0, 180, 30)]
    fits = []
    for unit in (1.0, 1e-3):
        table = experimental_variogram(
            replace(field, coordinates=field.coordinates * unit), 1.5 * unit, 12, directions=directions
        )
        fits.append(fit_variogram(table, shape="spherical").model)
    # A field of about 100 ranges squared gives its own parameters only to within some 10%.
    nugget, part = fits[0].structures
    assert (part.range, part.minor, part.coefficient) == pytest.approx((14, 7, 1), rel=0.25)
    assert (nugget.coefficient, part.azimuth) == (pytest.approx(0.2, abs=0.07), pytest.approx(60, abs=10))
    assert_same_model(fits[1], f"{nugget} + {replace(part, range=part.range / 1000, minor=part.minor / 1000)}", 1e-5)


@pytest.mark.parametrize("weighting", WEIGHTINGS)
def test_several_variables_get_the_best_valid_model(weighting):
    table = exact("[0.2, 0; 0, 20] nugget + [1, 9; 9, 100] spherical(60)")
    table = replace(table, gamma=np.where(table.first == table.second, 1, 1.5) * table.gamma)  # now impossible
    fit = fit_variogram(table, "1 nugget + 1 spherical(60)", fixed=["range"], weighting=weighting)

    def objective(numbers):
        factors = np.tril(numbers.reshape(2, 2, 2)) * [[1], [10]]
        parts = [replace(part, coefficient=f @ f.T) for part, f in zip(fit.model.structures, factors)]
        return score_model(VariogramModel(tuple(parts)), table, weighting) / fit.objective

    assert VariogramModel.parse(str(fit.model)) == fit.model
    assert optimize.minimize(objective, np.tile([0.5, 0, 0.3, 0.5], 2), tol=1e-4).fun == pytest.approx(1, abs=1e-4)


def test_the_units_of_a_variable_do_not_change_the_fit():
    zinc, lead = meuse(), meuse("lead")
    plain, scaled = (
        fit_variogram(experimental_variogram([zinc, lead.with_values(lead.values * unit)]), shape="spherical").model
        for unit in (1, 1e4)
    )
    assert scaled.structures[1].range == pytest.approx(plain.structures[1].range, rel=1e-5)
    assert_allclose(scaled.structures[1].matrix, plain.structures[1].matrix * [[1, 1e4], [1e4, 1e8]], rtol=1e-4)


def test_copies_of_one_variable_and_variables_that_share_no_place_still_give_a_valid_model():
    zinc = meuse()
    copies = experimental_variogram([zinc, zinc.with_values(zinc.values / 3), zinc.with_values(-7 * zinc.values)])
    matrix = fit_variogram(copies, shape="spherical").model.structures[1].matrix
    assert_allclose(matrix / matrix[0, 0], np.outer(*[[1, 1 / 3, -7]] * 2), rtol=1e-4)
    apart = fit_variogram(
        experimental_variogram([zinc, replace(zinc, coordinates=zinc.coordinates + 1)]), shape="spherical"
    )
    assert "no cross variogram" in apart.notes[0]
    assert apart.model.structures[1].matrix[0, 1] == 0


@pytest.mark.parametrize(
    ("gamma", "options", "model", "note"),
    [
        (LAGS * 0, {}, "0 nugget", "do not vary"),
        (LAGS * 0 + 3, {}, "3 nugget", "is flat"),
        (3 - LAGS / 100, {"shape": "spherical"}, " nugget", "is flat"),
        (LAGS / 10, {}, "0 nugget + 0.1 power(1)", "still rising"),
        (LAGS / 10, {"needs_sill": True}, "spherical(1000)", '"range" of the spherical structure reached the limit'),
        (LAGS**2.5, {"shape": "power"}, "power(1.98)", '"exponent" of the power structure reached the limit'),
        (1 - np.exp(-3 * (LAGS / 50) ** 2), {}, "0 nugget + 1 gaussian(50)", "unstable"),
        (1 - np.exp(-LAGS / 10), {"anisotropy": True}, "1 exponential(30)", "two directions"),
    ],
)
def test_doubtful_fits_say_so(gamma, options, model, note):
    fit = fit_variogram(ExperimentalVariogram(LAGS, gamma, 100), **options)
    assert str(fit.model).endswith(model)
    assert note in " ".join(fit.notes)


@pytest.mark.parametrize("seed", range(6))
def test_noise_is_called_flat_even_where_the_first_class_dips(seed):
    noise = random_samples(150, seed).with_values(np.random.default_rng(seed + 99).normal(size=150))
    assert "is flat" in fit_variogram(experimental_variogram(noise), shape="spherical").notes[0]


def test_too_few_classes_or_pairs_are_noted():
    notes = " ".join(fit_variogram(ExperimentalVariogram(LAGS[:2], LAGS[:2], 5), shape="spherical").notes)
    assert "fewer lags than the model has values" in notes
    assert "fewer than 30 pairs" in notes


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"fixed": ["range"]}, "starting model"),
        ({"start": "1 spherical(9)", "fixed": ["rnage"]}, "cannot be held fixed"),
        ({"start": "1 spherical(9)", "fixed": ["range_2"]}, "has no"),
        ({"start": "1 spherical(9)", "fixed": ["smoothness"]}, "has no"),
        ({"start": "[1, 0; 0, 1] spherical(9)"}, "numbers of variables: 2 and 1"),
        ({"start": "[1, 2; 2, 1] spherical(9)"}, "not positive semidefinite"),
        ({"weighting": "cubic"}, "weights must be one of"),
        ({"shape": "cubic"}, "not a model"),
    ],
)
def test_bad_settings_are_refused(zinc, options, message):
    with pytest.raises(VariogridError, match=message):
        fit_variogram(zinc, **options)


def test_short_lags_down_the_holes_do_not_hide_the_range_across_them():
    distance, dip = np.r_[np.arange(1, 11) * 40.0, np.arange(1, 11) * 0.25], np.repeat([0.0, 90], 10)
    share = np.minimum(distance / np.where(dip, 2, 300), 1)
    gamma = (0.1 + 1.5 * share - 0.5 * share**3) * (1 + 0.04 * (-1) ** np.arange(20))
    table = ExperimentalVariogram(distance, gamma, np.full(20, 500), dip=dip)
    major, _, vertical = fit_variogram(table, shape="spherical").model.dominant.axes
    assert (major, vertical) == pytest.approx((300, 2), rel=0.15)  # the dots are 4% off
