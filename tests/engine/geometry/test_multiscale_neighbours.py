import numpy as np
import pytest

from support.data import lattice, survey, survey_layout, wave_field
from variogrid.engine import Barriers, Cokriging, InverseDistance, Kriging, Samples, Search, VariogridError
from variogrid.engine.search.finder import NeighbourFinder

TARGETS = np.random.default_rng(9).uniform(60, 940, (600, 2))


def tracks():
    """An even slope on four dense tracks."""
    points = lattice(800, 4) * (0.25, 20)
    return Samples(points, 0.05 * points[:, 1])


def error(surface, truth, targets=TARGETS):
    return np.std(surface.predict(targets, variance=False).estimate - truth)


@pytest.mark.parametrize(("kind", "spread"), [("even", False), ("lines", True), ("clusters", True)])
def test_only_an_automatic_search_across_wide_gaps_is_spread(kind, spread):
    samples, _ = survey(kind, 3000, 0.1)
    assert InverseDistance().fit(samples).method.search.spread == spread
    assert Kriging("0.01 linear").fit(samples).method.search.spread == spread
    assert not InverseDistance(search=Search(16)).fit(samples).method.search.spread
    assert not InverseDistance(search=Search(sectors=4)).fit(samples).method.search.spread
    assert not InverseDistance(variant="moving average").fit(samples).method.search.spread


def test_a_lattice_is_not_spread():
    assert not InverseDistance().fit(Samples(lattice(40, 40), np.zeros(1600))).method.search.spread


@pytest.mark.parametrize("method", [InverseDistance(), Kriging("0.02 linear")])
def test_a_slope_on_tracks_has_no_cliffs(method):
    across = np.column_stack([np.full(61, 100.1), np.arange(61.0)])
    steps = np.diff(method.fit(tracks()).predict(across).estimate)
    assert -0.01 < steps.min() < steps.max() < 0.25  # the nearest points give cliffs of 1


@pytest.mark.parametrize("kind", ["lines", "clusters"])
def test_it_comes_close_to_all_the_points(kind):
    samples, field = survey(kind, 4000, 0.05)
    model = "0.0025 nugget + 1 matern(scale=80, smoothness=1.5)"
    searches = Search(), Search(32, spread=True), Search(32)
    best, spread, nearest = (error(Kriging(model, search).fit(samples), field(TARGETS)) for search in searches)
    assert spread < 1.12 * best < nearest


def test_it_reaches_the_next_drill_holes():
    collars, depths = survey_layout("even", 16), np.arange(100.0)
    points = np.column_stack([np.repeat(collars, 100, axis=0), np.tile(depths, 16)])
    targets, field = np.column_stack([TARGETS, np.full(600, 50)]), wave_field(300)
    samples, model = Samples(points, field(points)), "0.01 nugget + 1 matern(scale=300, smoothness=1.5)"
    dense = Kriging(model, Search(0)).fit(samples).predict(targets).estimate
    spread, nearest = (error(Kriging(model, Search(most)).fit(samples), dense, targets) for most in (None, 32))
    assert spread < nearest / 3


def test_cokriging_spreads_each_variable():
    primary = tracks()
    secondary = Samples(primary.coordinates + np.array([0.1, 0]), -primary.values)
    surface = Cokriging("[1, -0.5; -0.5, 1] exponential(300)", secondary=secondary).fit(primary)
    assert surface.predict([(100, 5), (100, 15)]).estimate == pytest.approx([0.25, 0.75], abs=0.06)


def test_it_keeps_to_the_radius_the_barriers_and_the_hidden_sample():
    points = InverseDistance().fit(survey("lines", 3000, 0.1)[0]).samples.coordinates
    search = Search(24, 6, 150, barriers=Barriers([[(500, -100), (500, 1100)]]), spread=True)
    own = np.arange(0, 3000, 7)
    ((_, found),) = NeighbourFinder(search, points).batches(points[own], own)
    target, rows = np.nonzero(found.rows < 3000)[0], found.rows[found.rows < 3000]
    assert found.counts.min() >= 6
    assert (np.diff(found.rows, axis=1) > 0)[found.rows[:, 1:] < 3000].all()
    assert (rows != own[target]).all()
    assert 100 < np.linalg.norm(points[rows] - points[own[target]], axis=1).max() <= 150
    assert ((points[rows, 0] < 500) == (points[own[target], 0] < 500)).all()


def test_it_passes_through_the_samples():
    samples, _ = survey("clusters", 2000, 0.3)
    np.testing.assert_array_equal(InverseDistance().fit(samples).predict(samples.coordinates).estimate, samples.values)


def test_it_takes_no_sectors():
    with pytest.raises(VariogridError, match="cannot be combined with sectors"):
        Search(16, sectors=4, spread=True)
