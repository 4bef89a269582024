import numpy as np
import pytest

from support.data import MEUSE_MODEL, meuse, random_samples
from variogrid.engine import Kriging, Samples, Search, VariogramModel, VariogridError, VariogridWarning, cross_validate

THREE = Samples([[1, 4], [2, 1], [3, 3]], [50, 40, 25])
PLACES = [[179500, 331000], [180500, 332200], [181200, 333500], [178700, 330500]]
# Estimates and variances of ln(zinc) at PLACES, recorded from gstat 2.1-0.
GSTAT = [
    (
        Kriging(MEUSE_MODEL),
        [5.8401165820, 5.3309216166, 6.1307134826, 6.2557540452],
        [0.2200171730, 0.1378248788, 0.1471449644, 0.1604595469],
    ),
    (
        Kriging(MEUSE_MODEL, Search(16)),
        [5.8682046953, 5.3141956456, 6.1265893902, 6.2505674612],
        [0.2250722527, 0.1381870113, 0.1472333321, 0.1609119550],
    ),
    (
        Kriging(MEUSE_MODEL, Search(0, 4, 300.5)),
        [5.8717782769, 5.3092831307, 6.1330549357, 6.2512766845],
        [0.2275477759, 0.1382500441, 0.1473896375, 0.1611819133],
    ),
    (
        Kriging(MEUSE_MODEL, mean=5.9),
        [5.8375919554, 5.3302186738, 6.1303949815, 6.2534608198],
        [0.2200057810, 0.1378239956, 0.1471447831, 0.1604501475],
    ),
    (
        Kriging(MEUSE_MODEL, Search(8), mean=5.9),
        [5.8555442633, 5.3302942701, 6.1354466259, 6.2520607743],
        [0.2265356586, 0.1382910723, 0.1473373558, 0.1609873008],
    ),
    (
        Kriging("0.06 nugget + 0.6 exponential(900)"),
        [5.9292491999, 5.2871868858, 6.1281857634, 6.2482602239],
        [0.3430712748, 0.1945472624, 0.2106843897, 0.2340028285],
    ),
    (
        Kriging("0.06 nugget + 0.6 gaussian(900)"),
        [5.6730096648, 5.5562123183, 6.1249358017, 6.2487762903],
        [0.0814905055, 0.0719373930, 0.0751888360, 0.0781020407],
    ),
    (
        Kriging("0.06 nugget + 0.6 matern(scale=180, smoothness=1.3)"),
        [6.0300545088, 5.2311451079, 6.1103307876, 6.2441508259],
        [0.2084984032, 0.1011141555, 0.1097846478, 0.1236518068],
    ),
    (
        Kriging("0.06 nugget + 0.004 power(0.8)"),
        [5.8733393710, 5.3239365355, 6.1327451726, 6.2643323977],
        [0.3078747338, 0.1925685584, 0.2056969564, 0.2249362321],
    ),
    (
        Kriging("0.06 nugget + 0.004 power(0.8)", Search(16)),
        [5.8737199322, 5.3234923962, 6.1321754067, 6.2529369110],
        [0.3087860314, 0.1926489854, 0.2057179441, 0.2249893885],
    ),
    (
        Kriging("0.06 nugget + 0.6 hole(scale=200)"),
        [5.5271304560, 5.7208336890, 6.1710608444, 6.2965585625],
        [0.0698392975, 0.0668386191, 0.0731174393, 0.0744546950],
    ),
    (
        Kriging("0.0007 linear"),
        [5.9731292086, 5.1912673255, 6.1207196134, 6.2481327490],
        [0.0996694994, 0.0398310575, 0.0452809543, 0.0537535838],
    ),
    (
        Kriging("0.06 nugget + 0.3 spherical(900, minor=360, azimuth=35) + 0.3 exponential(scale=450)"),
        [5.7596478176, 5.3144467881, 6.0965800147, 6.2725142716],
        [0.2894212594, 0.1702987009, 0.1976717765, 0.1952879226],
    ),
    (
        Kriging("0.6 matern(scale=100, smoothness=1.5)"),
        [6.1178449455, 5.0585134538, 6.1183007456, 6.2963386355],
        [0.2783670772, 0.0386248416, 0.0520640026, 0.0826816208],
    ),
]


def plain_kriging(model, coordinates, values, target):
    """One bordered system in variogram form, as in the textbooks."""
    model, count = VariogramModel.parse(model), len(values)
    left = np.ones((count + 1, count + 1))
    left[:count, :count], left[count, count] = model.gamma(coordinates[:, None] - coordinates), 0
    right = np.r_[model.gamma(coordinates - target), 1]
    weights = np.linalg.solve(left, right)
    return weights[:count] @ values, weights @ right


@pytest.mark.parametrize("search", [Search(0), Search(0, radius=100)])
def test_check_values(search):
    method = Kriging("10 linear", search)
    prediction = method.fit(THREE).predict([[2, 2]])
    assert (prediction.estimate[0], prediction.variance[0]) == pytest.approx((37.104751, 11.582673), abs=5e-7)
    weights = [method.fit(THREE.with_values(THREE.values + unit)).predict([[2, 2]]).estimate[0] for unit in np.eye(3)]
    assert weights - prediction.estimate == pytest.approx([0.156039, 0.546918, 0.297043], abs=5e-7)


@pytest.mark.parametrize(("method", "estimates", "variances"), GSTAT)
def test_agrees_with_gstat(method, estimates, variances):
    prediction = method.fit(meuse()).predict(PLACES)
    np.testing.assert_allclose(prediction.estimate, estimates, rtol=0, atol=1e-9)
    np.testing.assert_allclose(prediction.variance, variances, rtol=0, atol=1e-9)


@pytest.mark.parametrize(
    ("neighbours", "recorded"),
    [(0, (0.3927577475, 0.0001311866, 0.7704662683)), (16, (0.3904242862, -0.0070923701, 0.7547893864))],
)
def test_leave_one_out_agrees_with_gstat(neighbours, recorded):
    statistics = cross_validate(Kriging(MEUSE_MODEL, Search(neighbours)).fit(meuse())).statistics
    assert (statistics.rmse, statistics.bias, statistics.z_variance) == pytest.approx(recorded, abs=1e-9)


@pytest.mark.parametrize("dimensions", [1, 2, 3])
@pytest.mark.parametrize(("neighbours", "radius"), [(1, None), (12, None), (130, None), (20, 150), (0, 450)])
@pytest.mark.parametrize("model", ["0.1 nugget + 1 spherical(500)", "0.01 nugget + 0.0003 power(1.4) + 0.1 dewijs(50)"])
def test_the_fast_path_equals_one_plain_system_a_target(model, neighbours, radius, dimensions):
    samples, targets = (
        random_samples(200, 3, dimensions=dimensions),
        random_samples(12, 4, dimensions=dimensions).coordinates,
    )
    prediction = Kriging(model, Search(neighbours, radius=radius)).fit(samples).predict(targets)
    for target, estimate, variance in zip(targets, prediction.estimate, prediction.variance):
        distances = np.linalg.norm(samples.coordinates - target, axis=1)
        near = [row for row in np.argsort(distances)[: neighbours or None] if distances[row] <= (radius or np.inf)]
        expected = (
            plain_kriging(model, samples.coordinates[near], samples.values[near], target) if near else (np.nan,) * 2
        )
        np.testing.assert_allclose((estimate, variance), expected, rtol=1e-8)


@pytest.mark.parametrize("search", [Search(0), Search(9)])
@pytest.mark.parametrize("model", [MEUSE_MODEL, "0.06 nugget + 0.004 power(0.8)"])
def test_the_data_are_honoured_despite_a_nugget(model, search):
    prediction = Kriging(model, search).fit(meuse()).predict(meuse().coordinates)
    np.testing.assert_allclose(prediction.estimate, meuse().values, atol=1e-11)
    np.testing.assert_allclose(prediction.variance, 0, atol=1e-11)


def test_targets_without_enough_points_are_counted():
    prediction = Kriging(MEUSE_MODEL, Search(0, 4, 300)).fit(meuse()).predict([*PLACES, [0, 0], [np.nan, 1]])
    assert np.isnan(prediction.estimate).tolist() == [False] * 4 + [True] * 2
    assert sum(prediction.gaps.values()) == 2 == len(prediction.gaps)


@pytest.mark.parametrize(
    ("method", "samples", "message"),
    [
        (Kriging(), THREE.take(slice(2)), "only 2 usable points, and at least 3"),
        (Kriging("1 linear", mean=0), THREE, "needs a model that levels off at a sill"),
        (Kriging("0 spherical(5)"), THREE, "zero everywhere"),
        (Kriging("[1, 0; 0, 1] spherical(5)"), THREE, "several variables"),
        (Kriging("1 linear", Search(0, 4)), THREE, "at least 4 points, but there are only 3"),
        (Kriging(search=Search(0)), random_samples(400_000), "all 400,000 points at once needs 1280 GB"),
    ],
)
def test_refusals(method, samples, message):
    with pytest.raises(VariogridError, match=message):
        method.fit(samples)


@pytest.mark.parametrize(
    ("model", "message"),
    [
        ("6000 spherical(900)", "implies a variance"),
        ("0.2 nugget + 0.4 boundedlinear(300)", "only for data along a line"),
    ],
)
def test_doubtful_models_get_a_warning(model, message):
    with pytest.warns(VariogridWarning, match=message):
        Kriging(model).fit(meuse())
