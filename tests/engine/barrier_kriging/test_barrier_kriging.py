import numpy as np
import pytest
from scipy import sparse

from support.data import gaussian_field
from support.tables import Warnings
from variogrid.engine import BarrierKriging, Kriging, Samples, Search, Support, Targets, VariogridError
from variogrid.engine.barrier_kriging.cholesky import Chain, Factor
from variogrid.engine.runtime.progress import watching

MODEL = "0.05 nugget + 1 matern(500, smoothness=1)"


def box(west, south, east, north):
    return [(west, south), (east, south), (east, north), (west, north)]


def survey(model=MODEL, count=70, seed=0):
    points = np.random.default_rng(seed).uniform(0, 1000, (count, 2))
    return Samples(points, 10 + gaussian_field(model, points, seed))


def fitted(samples, model=MODEL, **settings):
    with watching(log := Warnings()):
        return BarrierKriging(model, **settings).fit(samples), log


def test_the_sparse_factor_equals_dense_algebra():
    line = sparse.diags([-1, 2.1, -1], [-1, 0, 1], (30, 30))
    matrix = sparse.kronsum(line, line).tocsr()
    factor, dense = Factor(Chain(abs(matrix), [np.arange(900)]), matrix), matrix.toarray()
    rows, columns = matrix.nonzero()
    right = np.random.default_rng(0).normal(size=(900, 2))
    assert factor.solve(right) == pytest.approx(np.linalg.solve(dense, right))
    assert factor.inverse_at(rows, columns) == pytest.approx(np.linalg.inv(dense)[rows, columns])
    assert factor.log_determinant == pytest.approx(np.linalg.slogdet(dense)[1])


@pytest.mark.parametrize("smoothness", [1, 2])
@pytest.mark.parametrize("settings", [{}, {"trend": 1}, {"mean": 10.0}, {"transform": "log"}, {"measurement_sd": 0.3}])
def test_with_no_barrier_in_the_way_it_is_kriging(smoothness, settings):
    model = f"0.05 nugget + 1 matern(500, smoothness={smoothness})"
    samples, targets = survey(model), np.random.default_rng(1).uniform(0, 1000, (300, 2))
    found = fitted(samples, model, faults=[[(-9000, 0), (-9000, 500)]], **settings)[0].predict(targets)
    plain = Kriging(model, Search(0), **settings).fit(samples).predict(targets)
    assert np.sqrt(np.mean(((found.estimate - plain.estimate) / plain.std_error) ** 2)) < 0.05
    assert found.std_error == pytest.approx(plain.std_error, rel=0.05)


def test_it_honours_the_samples_and_leaves_one_out_as_if_refitted():
    samples = survey()
    surface = fitted(samples, faults=[[(500, -100), (500, 600)]])[0]
    own = surface.samples
    assert surface.predict(own.coordinates).estimate == pytest.approx(own.values)
    rows = np.array([5, 30])
    quick, slow = surface.leave_one_out(rows), surface.hold_out([rows[:1], rows[1:]], rows)
    assert quick.estimate == pytest.approx(slow.estimate)
    assert quick.variance == pytest.approx(slow.variance)


def test_a_mean_over_a_block_is_that_of_its_points():
    surface = fitted(survey(), faults=[[(500, -100), (500, 600)]])[0]
    steps = np.linspace(-49, 49, 50)
    points = surface.predict(np.stack(np.meshgrid(steps, steps), -1).reshape(-1, 2) + 300)
    block = surface.predict(Targets([[300, 300]], supports=Support.box((100, 100))))
    assert block.estimate[0] == pytest.approx(points.estimate.mean(), abs=0.005)
    assert block.variance[0] < points.variance.mean() - 0.05


def test_influence_flows_around_the_tip_of_a_fault():
    surface = fitted(Samples([[-100, 0], [900, 900]], [1, 0]), mean=0.0, faults=[[(0, -3000), (0, 200)]])[0]
    near, behind, farther, *tip = surface.predict([[-5, 0], [5, 0], [5, -400], [-5, 300], [5, 300]]).estimate
    assert near > 0.7 > 0.2 > behind > 2 * farther > 0
    assert tip[0] == pytest.approx(tip[1], abs=0.02)


def test_a_spit_far_thinner_than_a_cell_stays_closed():
    lake = [(0, 0), (500, 0), (500, 950), (500.01, 950), (500.01, 0), (1000, 0), (1000, 1000), (0, 1000)]
    surface = fitted(Samples([[450, 100], [30, 970], [970, 30]], [1, 0, 0]), mean=0.0, shores=[lake])[0]
    before, behind = surface.predict([[499.9, 100], [500.1, 100]]).estimate
    assert before > 0.8
    assert abs(behind) < 0.02


def test_a_channel_far_narrower_than_a_cell_stays_open():
    south = [(0, 0), (400, 0), (400, 200), (600, 203), (600, 0), (1000, 0)]
    north = [(1000, 400), (600, 400), (600, 203.05), (400, 200.05), (400, 400), (0, 400)]
    surface, log = fitted(Samples([[20, 20], [380, 380], [350, 30]], [1, 2, 3]), shores=[south + north])
    assert np.isfinite(surface.predict([[800, 200], [500, 201.525]]).estimate).all()
    assert surface.mesh.has_channels
    assert not log.text


def test_the_land_and_an_unsampled_pond_stay_empty_with_the_reason():
    shores = [box(-50, -50, 1050, 1050), box(1100, 0, 1200, 100), box(400, 400, 420, 420)]
    found = fitted(survey(), shores=shores)[0].predict([[1150, 50], [1070, 50], [410, 410], [430, 430]])
    assert np.isnan(found.estimate).tolist() == [True, True, True, False]
    assert found.gaps == {"the place is on land": 2, "the barriers cut the place off from every point": 1}


def test_polygons_may_be_the_land():
    surface = fitted(survey(), shores=[box(1020, 0, 1200, 1000)])[0]
    assert surface.method.water_inside is False
    assert np.isnan(surface.predict([[1100, 500], [500, 500]]).estimate).tolist() == [True, False]


def test_a_sample_just_on_land_is_moved_and_one_inland_is_named():
    samples = survey()
    samples = Samples([*samples.coordinates, (1005, 500), (1400, 500)], [*samples.values, 14, 99])
    surface, log = fitted(samples, shores=[box(0, 0, 1000, 1000)])
    assert surface.mesh.moved == 1
    assert 12 < surface.predict([[998, 500]]).estimate[0] < 14
    assert "1 point lies well inland" in log.text


def test_the_fit_finds_the_noise_and_errors_hold_by_the_shore():
    samples = survey("0.1 nugget + 1 matern(500, smoothness=1)", 1300, 3)
    known, hidden = samples.take(np.arange(250)), samples.take(np.arange(250, 1300))
    surface = fitted(known, None, shores=[box(0, 0, 1000, 1000)])[0]
    assert surface.model.nugget == pytest.approx(0.1, rel=0.4)
    found = surface.predict(hidden.coordinates)
    scores, is_near = (found.estimate - hidden.values) / found.std_error, abs(hidden.coordinates - 500).max(1) > 450
    assert [scores[is_near].std(), scores[~is_near].std()] == pytest.approx([1, 1], abs=0.15)


def test_equal_values_give_a_flat_map():
    surface = fitted(survey().with_values(np.full(70, 3.0)), None, shores=[box(0, 0, 1000, 1000)])[0]
    assert surface.predict([[1, 1]]).estimate == pytest.approx([3])


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"model": "1 spherical(100)"}, "one matern structure of smoothness 1 or 2"),
        ({"model": "1 matern(100, smoothness=1, minor=50)"}, "without anisotropy"),
        ({"search": Search(16)}, "remove the search settings"),
        ({"shores": [box(5000, 0, 6000, 10)], "water_inside": True}, "No point lies in the water"),
        ({"faults": [[(0, np.nan), (1, 1)]]}, "finite coordinates"),
    ],
)
def test_refusals(settings, message):
    with pytest.raises(VariogridError, match=message):
        BarrierKriging(**settings).fit(survey())
