import numpy as np
import pytest
from scipy.spatial import cKDTree

from support.data import lattice, meuse, random_samples, survey
from variogrid.engine import (
    Automatic,
    Grid,
    InverseDistance,
    Kriging,
    MinimumCurvature,
    Samples,
    Search,
    Spline,
    Tin,
    VariogridError,
    cross_validate,
)
from variogrid.engine.core.duplicates import merge_duplicates
from variogrid.engine.core.estimator import Surface
from variogrid.engine.core.hiding import hiding_like

CELLS = np.random.default_rng(9).random((2000, 2)) * 1000
MODEL = "0.0025 nugget + 1 matern(scale=80, smoothness=1.5)"


def rms(errors):
    return np.sqrt(np.nanmean(errors**2))


@pytest.mark.parametrize("kind", ["lines", "clusters"])
def test_what_is_left_lies_as_far_off_as_from_the_cells(kind):
    points = merge_duplicates(survey(kind, 3000, 0.1)[0]).coordinates
    hiding, distances = hiding_like(points, CELLS), []
    for place in range(len(hiding.rows)):
        one = hiding.take(np.array([place]))
        hidden = next(one.folds())[1] if one.reaches[0] else one.rows
        assert one.rows[0] in hidden
        assert not np.isin(one.neighbours, hidden).any()
        distances.append(np.linalg.norm(np.delete(points, hidden, axis=0) - points[one.rows], axis=1).min())
    shares = [0.25, 0.5, 0.75, 0.95]
    # Clusters offer nothing between their own width and the next cluster.
    wanted = np.quantile(cKDTree(points).query(CELLS)[0], shares)
    np.testing.assert_allclose(np.quantile(distances, shares), wanted, rtol=0.1 if kind == "lines" else 0.25)


@pytest.mark.parametrize("kind", ["lines", "clusters"])
@pytest.mark.parametrize(
    "method",
    [
        Kriging(MODEL),
        Kriging(MODEL, Search(12)),
        InverseDistance(),
        Tin(),
        MinimumCurvature(0.25, Grid(0, 1000, 8, 8, 125, 125)),
    ],
    ids=lambda method: type(method).__name__,
)
def test_it_tells_the_error_of_the_map_where_leave_one_out_does_not(kind, method):
    told, flattered = [], []
    for seed in range(3):
        samples, field = survey(kind, 1600, 0.05, seed)
        surface = method.fit(samples)
        estimate = surface.predict(CELLS, variance=False).estimate
        true = rms(estimate - field(CELLS) - np.random.default_rng(0).normal(0, 0.05, len(CELLS)))
        told.append(cross_validate(surface, "like the map", places=CELLS[np.isfinite(estimate)]).statistics.rmse / true)
        flattered.append(cross_validate(surface).statistics.rmse / true)
    assert 0.65 < np.mean(told) < 1.5
    assert np.mean(flattered) < 0.45


@pytest.mark.parametrize("points", [random_samples(400).coordinates, lattice(20, 20, 52.0)])
def test_on_an_even_survey_it_is_leave_one_out(points):
    surface = InverseDistance().fit(Samples(points, np.sin(points[:, 0] / 90)))
    found = cross_validate(surface, "like the map", places=CELLS)
    assert (found.scheme, repr(found.statistics)) == ("leave-one-out", repr(cross_validate(surface).statistics))


@pytest.mark.parametrize("settings", [{}, {"trend": 1}, {"transform": "log"}], ids=str)
def test_the_shortcut_of_kriging_is_close_to_refitting(settings):
    samples, _ = survey("lines", 500, 0.05)
    samples = samples.with_values(np.exp(samples.values)) if "transform" in settings else samples
    surface = Kriging(MODEL, Search(0), **settings).fit(samples)
    hiding = hiding_like(surface.samples.coordinates, CELLS)
    hiding = hiding.take(np.flatnonzero(hiding.reaches)[::8])
    quick = surface.hide(hiding)
    slow = [Surface._hide_around(surface, hiding.take(np.array([place]))) for place in range(len(hiding.rows))]
    std_errors = np.concatenate([one.std_error for one in slow])
    assert rms((quick.estimate - np.concatenate([one.estimate for one in slow])) / std_errors) < 0.25
    assert np.median(quick.std_error / std_errors) == pytest.approx(1, abs=0.03)


@pytest.mark.parametrize("count", [3, 4, 5, 9])
@pytest.mark.parametrize("method", [Kriging(), Spline(), Automatic()], ids=lambda method: type(method).__name__)
def test_few_points_far_from_the_map(count, method):
    found = cross_validate(method.fit(random_samples(count)), "like the map", places=CELLS + 5000)
    assert len(found.samples) == count


def test_it_does_not_depend_on_units_or_order():
    samples = meuse()
    cells = Grid.covering((178500, 329700, 181500, 333700), 100).centres()
    first = cross_validate(InverseDistance().fit(samples), "like the map", places=cells)
    moved = Samples(samples.coordinates[::-1] / 1000 + 5, samples.values[::-1])
    second = cross_validate(InverseDistance().fit(moved), "like the map", places=cells / 1000 + 5)
    assert first.scheme == "like the map"
    assert second.statistics.rmse == pytest.approx(first.statistics.rmse)


def test_places_need_the_samples_coordinates():
    with pytest.raises(VariogridError, match="as many coordinates"):
        cross_validate(InverseDistance().fit(meuse()), "like the map", places=np.zeros((5, 3)))


def test_automatic_intervals_hold_between_tracks():
    covered = []
    for seed in range(3):
        samples, field = survey("lines", 1200, 0.02, seed)
        prediction = Automatic(places=CELLS).fit(samples).predict(CELLS)
        covered.append(np.mean(np.abs(prediction.estimate - field(CELLS)) <= 1.645 * prediction.std_error))
    assert np.mean(covered) == pytest.approx(0.9, abs=0.06)
