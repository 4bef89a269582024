import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsGeometry, QgsProject

from support.data import lattice, meuse
from support.host import MEUSE, Feedback, column, make_layer, point_layer, read_raster, refusal, run
from variogrid.engine import Search
from variogrid.engine.deterministic.weighting.inverse_distance import InverseDistance

CORNER = np.array([500_000, 5_000_000])
LAKE = (
    "Polygon ((500200 5000200, 500800 5000200, 500800 5000800, 500200 5000800, 500200 5000200), "
    "(500400 5000400, 500600 5000400, 500600 5000600, 500400 5000600, 500400 5000400))"
)


def estimates(tool, points, places, crs, feedback=None, **parameters):
    targets = {"TARGETS": point_layer(places, crs), "OUTPUT_TARGETS": "memory:"}
    return column(run(tool, feedback, INPUT=points, **targets, **parameters)["OUTPUT_TARGETS"], "estimate")


def in_crs(shape, crs):
    geometry, systems = QgsGeometry.fromWkt(shape), map(QgsCoordinateReferenceSystem, ("EPSG:32631", crs))
    geometry.transform(QgsCoordinateTransform(*systems, QgsProject.instance()))
    return geometry.asWkt()


@pytest.mark.parametrize(
    ("parameters", "search"),
    [
        ({"RADIUS": 600, "RADIUS_MINOR": 150, "SEARCH_AZIMUTH": 40}, Search(None, 1, 600, 150, azimuth=40)),
        ({"MAX_POINTS": 8, "SECTORS": 8, "MAX_EMPTY_SECTORS": 1}, Search(8, sectors=8, max_empty_sectors=1)),
        ({"MAX_POINTS": 0, "MIN_POINTS": 3, "RADIUS": 99, "GROW_RADIUS": True}, Search(0, 3, 99, grow_radius=True)),
        ({"MAX_POINTS": 5, "RANK_BY": 1}, Search(5, rank_by="variogram")),
    ],
)
def test_parameters_reach_the_engine(parameters, search):
    places = meuse().coordinates[::5] + 70
    expected = InverseDistance(search=search).fit(meuse(log=False)).predict(places).estimate
    np.testing.assert_allclose(estimates("idw", MEUSE, places, "EPSG:28992", FIELD="zinc", **parameters), expected)


@pytest.mark.parametrize(
    ("tool", "crs", "parameters"),
    [
        ("idw", "EPSG:32631", {}),
        ("idw", "EPSG:4326", {"SECTORS": 4}),
        ("nearest", "EPSG:3857", {}),
        ("trend", "EPSG:32631", {"LOCAL": True}),
        ("kriging", "EPSG:4326", {"MODEL": "1 spherical(400)", "SECTORS": 8}),
    ],
)
def test_a_lake_and_its_island_keep_their_own_values(tmp_path, tool, crs, parameters):
    def zone(points):
        return np.digitize(np.abs(points - CORNER - 500).max(axis=1), [100, 300])

    points = lattice(13, 13, 80.0) + CORNER + 21
    result = run(
        tool,
        INPUT=point_layer(points, value=zone(points)),
        FIELD="value",
        BARRIERS=make_layer("Polygon", [in_crs(LAKE, crs)], crs),
        EXTENT="500000,501000,5000000,5001000",
        CELL_SIZE=50,
        OUTPUT=tmp_path / "map.tif",
        **parameters,
    )
    raster = read_raster(result["OUTPUT"])
    np.testing.assert_allclose(raster.values.ravel(), zone(raster.centres), atol=1e-6)
    assert result["RMSE"] < 1e-9


def test_cells_that_see_no_point_are_counted_with_the_reason(tmp_path):
    feedback, points = Feedback(), point_layer(lattice(2, 2, 50.0) + CORNER + 480, value=range(4))
    grid = {"EXTENT": "500000,501000,5000000,5001000", "CELL_SIZE": 100, "OUTPUT": tmp_path / "map.tif"}
    run("idw", feedback, INPUT=points, FIELD="value", BARRIERS=make_layer("Polygon", [LAKE, None]), **grid)
    assert (
        "96 cells have no estimate: there are too few points within the search area that are not behind a barrier"
        in feedback.text
    )
    assert "1 barrier has no line or polygon" in feedback.text


def test_a_barrier_on_the_antimeridian():
    points = point_layer([(179.9, 0), (179.8, 0.1), (-179.9, 0), (-179.8, 0.1)], "EPSG:4326", value=[1, 1, 2, 2])
    wall = make_layer("MultiLineString", ["MultiLineString ((180 -1, 180 0.03), (-180 0.03, -180 1))"], "EPSG:4326")
    found = estimates("idw", points, [(179.99, 0.05), (-179.99, 0.05)], "EPSG:4326", FIELD="value", BARRIERS=wall)
    np.testing.assert_allclose(found, [1, 2])


def test_barriers_and_sectors_on_worldwide_points():
    degrees = lattice(12, 6, 30.0) - (165, 75)
    points = point_layer(degrees, "EPSG:4326", value=1.0 * (degrees[:, 1] > 30))
    parallel = make_layer("LineString", ["LineString (-180 30, 180 30)"], "EPSG:4326")
    places = [(0, 29), (179.5, 31), (-100, 89), (60, -80)]
    found = estimates("idw", points, places, "EPSG:4326", FIELD="value", BARRIERS=parallel, SECTORS=4)
    np.testing.assert_allclose(found, [0, 1, 1, 0])
    assert "cannot keep one direction" in refusal("idw", INPUT=points, FIELD="value", RADIUS=9e6, RADIUS_MINOR=5e6)


def test_bad_searches_are_refused_and_idle_settings_pointed_out():
    common, feedback = {"INPUT": MEUSE, "FIELD": "zinc"}, Feedback()
    assert "hold no line" in refusal("idw", BARRIERS=make_layer("LineString", []), **common)
    assert "hold no line" in refusal("idw", BARRIERS=make_layer("LineString", [None], "EPSG:4326"), **common)
    assert "needs its main radius" in refusal("idw", RADIUS_MINOR=100, **common)
    run("idw", feedback, SEARCH_AZIMUTH=30, MAX_EMPTY_SECTORS=1, **common)
    assert "direction of the search was not used" in feedback.text and "empty sectors was not used" in feedback.text
