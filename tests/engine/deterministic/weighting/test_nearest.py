import numpy as np
import pytest
from scipy.spatial.distance import cdist

from support.data import lattice, random_samples
from variogrid.engine import Samples, Search, VariogridError
from variogrid.engine.deterministic.weighting.nearest import Nearest
from variogrid.engine.search.barriers.visibility import Barriers


def test_equals_the_least_distance_also_in_leave_one_out():
    surface, targets = Nearest().fit(random_samples(200)), lattice(40, 40, 25.0)
    points, values = surface.samples.coordinates, surface.samples.values
    assert (surface.predict(targets).estimate == values[cdist(targets, points).argmin(axis=1)]).all()
    assert (surface.leave_one_out(np.arange(200)).estimate == values[cdist(points, points).argsort(axis=1)[:, 1]]).all()


def test_ties_go_west_then_south():
    surface = Nearest().fit(Samples([(1, 1), (0, 1), (1, 0), (0, 0)], [4, 2, 3, 1]))
    assert surface.predict([(0.5, 0.5), (1, 0.5), (0.5, 1)]).estimate.tolist() == [1, 3, 2]


def test_the_nearest_in_sight_and_in_reach_is_used():
    search = Search(radius=20, barriers=Barriers([[(1, -5), (1, 5)]]))
    prediction = Nearest(search).fit(Samples([(0, 0), (10, 0)], [1, 2])).predict([(0.5, 0), (2, 0), (-30, 0)])
    np.testing.assert_array_equal(prediction.estimate, [1, 2, np.nan])
    assert sum(prediction.gaps.values()) == 1


def test_more_than_one_point_is_refused():
    with pytest.raises(VariogridError, match="uses one point"):
        Nearest(Search(4))
