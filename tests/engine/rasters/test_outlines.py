import numpy as np
import pytest
from osgeo import ogr
from scipy import ndimage

from variogrid.engine import Grid
from variogrid.engine.geometry.polygons import Polygons
from variogrid.engine.rasters.outlines import outlines


@pytest.mark.parametrize("seed", range(20))
def test_outlines_are_valid_and_hold_exactly_their_cells(seed):
    generator = np.random.default_rng(seed)
    zones = generator.choice(3, generator.integers(3, 25, 2), p=[0.1, 0.65, 0.25])
    grid = Grid(100, 50, 2, 0.5, *zones.shape[::-1])
    for zone in (1, 2):
        polygons = outlines(zones, zone, grid)
        coordinates = [[ring.tolist() for ring in rings] for rings in polygons]
        shape = ogr.CreateGeometryFromJson(f'{{"type": "MultiPolygon", "coordinates": {coordinates}}}')
        assert shape.IsValid()
        assert (shape.GetArea(), len(polygons)) == ((zones == zone).sum(), ndimage.label(zones == zone)[1])
        np.testing.assert_array_equal(Polygons(polygons).contains(grid.centres()), zones.ravel() == zone)


def test_a_straight_side_has_a_vertex_only_where_three_zones_meet():
    [[ring]] = outlines(np.array([[1, 1, 1], [2, 2, 3]]), 1, Grid(0, 2, 1, 1, 3, 2))
    assert ring.tolist() == [[0, 2], [0, 1], [2, 1], [3, 1], [3, 2], [0, 2]]
