import numpy as np
import pytest

from support.data import MEUSE_MODEL, gaussian_field, lattice, meuse, random_samples
from support.kriging import PLACES, assert_leave_one_out_is_refitting, assert_prediction, covariance
from variogrid.engine import Kriging, Samples, Search, Targets, VariogridError, VariogridWarning
from variogrid.engine.supports.support import Support

pytestmark = pytest.mark.filterwarnings("ignore:The variogram model implies")
SEARCHES = [Search(0), Search(0, radius=1e6)]  # one for each solver


def square(west, south, side):
    return [[np.array([(0, 0), (1, 0), (1, 1), (0, 1), (0, 0)]) * side + (west, south)]]


@pytest.mark.parametrize("search", SEARCHES)
@pytest.mark.parametrize(
    ("model", "estimate", "variance", "of_square"),
    [("1 linear", 6.875, 0.2708333, 0.2437903), ("1 spherical(2)", 6.792969, 0.1830261, 0.1880878)],
)
def test_check_values(model, estimate, variance, of_square, search):
    series = Kriging(model, search).fit(Samples([2, 4], [6, 7]))
    assert_prediction(series.predict(Targets.over([Support.segment(3, 5)])), [estimate], [variance], 1e-6)
    centre = Kriging(model, search).fit(Samples([(0, 0)], [1]))
    assert_prediction(centre.predict(Targets.over([Support.box([1, 1])])), [1], [of_square], 1e-6)


@pytest.mark.parametrize("search", SEARCHES)
def test_cores_with_their_nugget_give_the_check_value(search):
    cores = [Support.segment(start, np.add(start, (0, 0, 1))) for start in [(0, 0, 0), (1, 0.3, 0), (0.5, 0.5, 1)]]
    surface = Kriging("1 spherical(2)", search, core_nugget=0.2).fit(Samples.over(cores, [1, 2, 4]))
    assert_prediction(surface.predict(Targets.over([Support.box([1, 1, 1], [0.5] * 3)])), [2.053134], [0.2083201], 5e-6)


def test_blocks_agree_with_gstat_on_3600_nodes():
    prediction = (
        Kriging(MEUSE_MODEL, Search(16)).fit(meuse()).predict(Targets(PLACES, supports=Support.box([200, 200])))
    )
    assert_prediction(
        prediction, [5.269473551, 5.083533002, 5.954263527], [0.058460359, 0.049551022, 0.014948712], 5e-5
    )


@pytest.mark.parametrize(
    ("trend", "estimates", "variances"),
    [
        (0, [1.598618302, 0.925413231, 1.784186663], [0.386848699, 0.427420994, 0.366951277]),
        (1, [1.589437420, 0.951992589, 1.844660154], [0.386897944, 0.427749531, 0.367717045]),
    ],
)
@pytest.mark.parametrize("search", SEARCHES)
def test_3d_anisotropy_with_three_angles_agrees_with_gstat(search, trend, estimates, variances):
    points = np.arange(60)[:, None] * (37, 53, 29) % (101, 97, 41)
    samples = Samples(points, np.sin(points[:, 0] / 20) + np.cos(points[:, 1] / 30) + points[:, 2] / 20)
    model = "0.1 nugget + 1 spherical(100, minor=50, vertical=20, azimuth=30, dip=20, roll=40)"
    targets = [(20.5, 30.5, 5.5), (50.5, 70.5, 20.5), (80.5, 10.5, 33.5)]
    assert_prediction(Kriging(model, search, trend=trend).fit(samples).predict(targets), estimates, variances)


def test_a_block_estimate_is_the_mean_of_the_point_estimates_under_a_quadratic_drift():
    surface = Kriging("0.01 nugget + 1 gaussian(500)", trend=2).fit(random_samples(40))
    block = Support.box([400, 150], (600, 500), azimuth=30)
    nodes = block.centre + ((lattice(60, 60) + 0.5) / 60 - 0.5) @ block.edges
    mean = surface.predict(nodes).estimate.mean()
    assert surface.predict(Targets.over([block])).estimate[0] == pytest.approx(mean, abs=2e-4)


def test_a_large_polygon_uses_the_samples_all_over_it():
    samples = random_samples(300)
    shapes = Targets.over(
        [Support.polygon(square(100, 100, 800)), Support.line([[(0, 0), (90, 60)]]), Support.point((5, 5))]
    )
    whole, local = (
        Kriging("0.01 nugget + 1 exponential(600)", Search(count)).fit(samples).predict(shapes) for count in (0, 16)
    )
    np.testing.assert_allclose(local.std_error, whole.std_error, rtol=0.02)
    assert local.estimate[0] == pytest.approx(whole.estimate[0], abs=0.01 * whole.std_error[0])


def test_area_to_point_estimates_average_back_to_the_data():
    areas = [Support.polygon(square(*corner, 100), 64) for corner in lattice(5, 5, 100)]
    values = np.random.default_rng(0).normal(size=25)
    surface = Kriging("2 exponential(300)").fit(Samples.over(areas, values))
    assert_prediction(surface.predict(Targets.over(areas)), values, np.zeros(25), 1e-9)
    means = [surface.predict(area.centre + area.offsets).estimate @ area.weights for area in areas[::6]]
    np.testing.assert_allclose(means, values[::6], atol=2e-3)
    union = surface.predict(Targets.over([Support.polygon(square(0, 0, 200))]))
    assert union.estimate[0] == pytest.approx(values[[0, 1, 5, 6]].mean(), abs=2e-3)


def test_the_model_of_points_is_recovered_from_means_over_polygons():
    nodes = lattice(36, 36) + 0.5
    fields = np.linalg.cholesky(covariance("1 exponential(9)", nodes, nodes)) @ np.random.default_rng(0).normal(
        size=(1296, 3)
    )
    areas = [Support.polygon(square(*corner, 4), 16) for corner in lattice(9, 9, 4)]
    means = fields.T.reshape(3, 9, 4, 9, 4).mean(axis=(2, 4)).reshape(3, 81)
    models = [Kriging(anisotropy=False).fit(Samples.over(areas, values)).model for values in means]
    assert means.var() == pytest.approx(0.6, abs=0.1)  # which a fit that took them as points would give
    assert np.mean([model.sill for model in models]) == pytest.approx(1, abs=0.25)
    assert [model.nugget for model in models] == [0, 0, 0]


@pytest.mark.parametrize("search", [Search(0), Search(8)])
@pytest.mark.parametrize("dimensions", [1, 3])
def test_any_mix_of_supports_validates(dimensions, search):
    samples = random_samples(24, dimensions=dimensions)
    sizes = np.tri(4, dimensions, -1) * 30  # a point, a segment, a rectangle, a box
    supports = [Support.box(sizes[row % 4], centre, azimuth=row) for row, centre in enumerate(samples.coordinates)]
    surface = Kriging("0.05 nugget + 1 spherical(700)", search, core_nugget=0.02).fit(
        Samples.over(supports, samples.values)
    )
    # A sample's mean with itself is integrated a little more finely as a target than among the data.
    assert_leave_one_out_is_refitting(surface, tolerance=1e-5)


def test_unlike_supports_about_one_centre_are_not_duplicates():
    supports = [Support.box([2]), Support.point(0), Support.box([2])]
    with pytest.warns(VariogridWarning, match="leaving 2"):
        surface = Kriging("1 spherical(3)").fit(Samples.over(supports, [1, 5, 3]))
    assert_prediction(surface.predict(Targets.over(supports[:2])), [2, 5], [0, 0])


def test_cores_get_a_vertical_range_and_a_nugget_of_their_own():
    generator = np.random.default_rng(0)
    centres = np.array([(*collar, z + 0.5) for collar in generator.random((20, 2)) * 200 for z in range(12)])
    thirds = (centres[:, None] + np.outer([-1, 0, 1], (0, 0, 1 / 3))).reshape(-1, 3)
    field = gaussian_field("1 spherical(120, vertical=6)", thirds).reshape(-1, 3).mean(axis=1)
    samples = Samples(centres, field + 0.4 * generator.normal(size=240), supports=Support.box([0, 0, 1]))
    surface = Kriging().fit(samples)
    major, minor, vertical = surface.model.dominant.axes
    assert 60 < (major * minor) ** 0.5 < 240
    assert 3 < vertical < 12
    assert 0.08 < surface.method.core_nugget < 0.32


def test_a_transform_of_means_over_polygons_keeps_their_overall_mean():
    nodes, model = lattice(24, 24) + 0.5, "1 exponential(20)"
    areas = [Support.polygon(square(*corner, 4), 16) for corner in lattice(6, 6, 4)]
    fields = np.linalg.cholesky(covariance(model, nodes, nodes)) @ np.random.default_rng(0).normal(size=(576, 8))
    ratios = []
    for values in np.exp(fields.T).reshape(8, 6, 4, 6, 4).mean(axis=(2, 4)):
        samples = Samples.over(areas, values)
        ratios.append(Kriging(model, transform="log").fit(samples).predict(nodes).estimate.mean() / values.mean())
    assert np.mean(ratios) == pytest.approx(1, abs=0.01)  # taking the log of a mean for a mean of logs would add 13%
    with pytest.raises(VariogridError, match="only a nugget cannot be used for lines or polygons"):
        Kriging("1 nugget").fit(samples)
