import numpy as np
import pytest

from support.data import lattice
from variogrid.engine import Grid, Samples, Search
from variogrid.engine.deterministic.curvature.minimum_curvature import MinimumCurvature
from variogrid.engine.deterministic.splines.spline import Spline
from variogrid.engine.deterministic.triangles.tin import Tin

GRID = Grid.covering((0, 0, 20, 4), 1)


@pytest.mark.parametrize("method", [Spline(), Spline(search=Search(9)), Spline("B-spline"), MinimumCurvature(0, GRID)])
def test_a_slope_that_runs_away_is_remarked_on(method):
    points = lattice(5, 5)
    prediction = method.fit(Samples(points, points[:, 0])).predict([(2, 2), (7.9, 2), (8.1, 2), (19, 2)])
    assert list(prediction.remarks.values()) == [2]


def test_a_cubic_that_swings_between_close_points_is_remarked_on():
    samples = Samples([*lattice(3, 3), (1.001, 1)], np.eye(10)[9])
    assert Tin(cubic=True).fit(samples).predict([(1.3, 1)]).remarks
    assert not Tin().fit(samples).predict([(1.3, 1)]).remarks
