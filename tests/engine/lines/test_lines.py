import numpy as np
import pytest
from scipy.spatial import Delaunay

from variogrid.engine import Automatic, InverseDistance, NaturalNeighbour, Samples, Tin
from variogrid.engine.core.duplicates import merge_duplicates
from variogrid.engine.lines.contours import BetweenContours
from variogrid.engine.lines.spacing import points_along

NO_POINTS = np.empty((0, 2))


def circle(radius, value, vertices=90):
    angles = np.linspace(0, 2 * np.pi, vertices)
    ring = np.column_stack([radius * np.cos(angles), radius * np.sin(angles), np.full(vertices, value)])
    return np.vstack([ring, ring[:1]]).round(9)


def dome(radii):
    return 50 - radii**2 / 1000


def contoured(vertices=90):
    points = points_along([circle((1000 * (50 - z)) ** 0.5, z, vertices) for z in (5, 15, 25, 35, 45)], NO_POINTS)
    return points, merge_duplicates(Samples(points.table[:, :2], points.table[:, 2]))


def test_the_spacing_does_not_depend_on_how_finely_a_line_was_drawn():
    coarse, fine = contoured(60)[0], contoured(20_000)[0]
    assert len(fine.table) == pytest.approx(len(coarse.table), rel=0.03)
    assert 8 < fine.spacing < 25  # the contours are 25 to 50 apart


@pytest.mark.parametrize("seed", range(8))
def test_every_piece_of_a_breakline_is_a_side_of_the_triangles(seed):
    generator = np.random.default_rng(seed)
    measured = generator.uniform(0, 100, (300, 2))
    line = np.column_stack([np.linspace(5, 95, 6), generator.uniform(20, 80, 6), generator.normal(size=6)])
    points = points_along([line], measured, as_breaklines=True)
    corners = Delaunay(np.vstack([points.table[:, :2], measured])).simplices
    sides = {tuple(sorted(pair)) for pair in corners[:, [0, 1, 1, 2, 2, 0]].reshape(-1, 2).tolist()}
    assert all((row, row + 1) in sides for row in points.segments.tolist())
    assert points.table[:, 2] == pytest.approx(np.interp(points.table[:, 0], line[:, 0], line[:, 2]))


@pytest.mark.parametrize(
    "method", [Tin(), NaturalNeighbour(), InverseDistance(), Automatic()], ids=lambda one: type(one).__name__
)
def test_contours_give_no_terraces_and_a_round_summit(method):
    points, samples = contoured()
    surface = (method if method.has_variance else BetweenContours(method, points, 10.0)).fit(samples)
    radii = np.arange(0.0, 200, 20)
    heights = surface.predict(radii[:, None] * [0.6, 0.8]).estimate
    assert (np.diff(heights) < 0).all()
    assert heights == pytest.approx(dome(radii), abs=1.5)
