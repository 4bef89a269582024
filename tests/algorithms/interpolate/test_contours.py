"""The contours of a map, against surfaces whose contours are known."""

import numpy as np
import pytest
from qgis.core import QgsProject

from support.host import MEUSE, MEUSE_AREA, Feedback, point_layer, read_raster, refusal, run
from support.project import load

ORIGIN = np.array([500_000.0, 4_000_000.0])
PLACES = np.random.default_rng(0).uniform(-500, 500, (60, 2))
BOWL = {"FIELD": "value", "DEGREE": 2, "EXTENT": "499500,500500,3999500,4000500", "OUTPUT_CONTOURS": "memory:"}


def bowl(scale=1.0, base=0.0):
    """Its contour at `value` is a circle of radius 100 x sqrt(value)."""
    return point_layer(ORIGIN + PLACES, value=base + scale * (PLACES**2).sum(axis=1) / 1e4)


def lines(layer):
    return [
        (one["value"], np.array([[at.x(), at.y()] for at in one.geometry().vertices()])) for one in layer.getFeatures()
    ]


@pytest.mark.parametrize(("scale", "base"), [(1, 0), (1e-9, 0), (1, 2500), (-1, 0)])
def test_the_contours_of_a_bowl_are_smooth_circles_even_on_coarse_cells(scale, base):
    found = lines(run("trend", INPUT=bowl(scale, base), CELL_SIZE=50, **BOWL)["OUTPUT_CONTOURS"])
    levels = sorted({round((value - base) / scale, 6) for value, _ in found})
    assert levels[:8] == [5, 10, 15, 20, 25, 30, 35, 40]
    for value, vertices in (line for line in found if (line[0] - base) / scale < 16):
        radii = np.linalg.norm(np.vstack([vertices, (vertices[1:] + vertices[:-1]) / 2]) - ORIGIN, axis=1)
        # Traced on the 50 m cells themselves, they would be off by over 1 m.
        np.testing.assert_allclose(radii, 100 * np.sqrt((value - base) / scale), atol=0.3)
        assert (vertices[0] == vertices[-1]).all()


def test_a_typed_interval_is_kept_and_every_fifth_is_an_index():
    layer = run("trend", INPUT=bowl(0.01), CELL_SIZE=50, CONTOUR_INTERVAL=0.03, **BOWL)["OUTPUT_CONTOURS"]
    found = sorted({(one["value"], one["index"]) for one in layer.getFeatures()})
    assert found[:6] == [(0.03, 0), (0.06, 0), (0.09, 0), (0.12, 0), (0.15, 1), (0.18, 0)]


@pytest.mark.parametrize(("ending", "nodata"), [("tif", None), ("tif", 0), ("asc", -999_999)])
def test_contours_keep_to_the_mask_and_follow_the_raster(tmp_path, raster_backend, ending, nodata):
    outputs = {"OUTPUT": tmp_path / f"map.{ending}", "OUTPUT_CONTOURS": "memory:"}
    settings = {"MASK": MEUSE_AREA, "CELL_SIZE": 20, "NODATA": nodata, "MODEL": "1 matern(900, smoothness=2)"}
    layer = run("kriging", INPUT=MEUSE, FIELD="dist_m", CONTOUR_INTERVAL=200, **settings, **outputs)["OUTPUT_CONTOURS"]
    raster = read_raster(outputs["OUTPUT"])
    west, size, _, north, _, _ = raster.geotransform
    assert layer.crs().authid() == "EPSG:28992" and layer.featureCount() >= 4
    for value, vertices in lines(layer):
        middles = (vertices[1:] + vertices[:-1]) / 2
        cells = raster.values[
            ((north - middles[:, 1]) // size).astype(int), ((middles[:, 0] - west) // size).astype(int)
        ]
        assert np.abs(cells - value).max() < 60  # what the distance to the river can change within a cell
    assert not list(tmp_path.glob("tmp*"))


def test_a_plateau_of_raised_estimates_is_not_outlined():
    found = lines(run("trend", INPUT=bowl(base=-10), CELL_SIZE=50, CLAMP_MINIMUM=0, **BOWL)["OUTPUT_CONTOURS"])
    assert min(value for value, _ in found) == 5


def test_a_flat_map_has_none_and_says_so():
    log = Feedback()
    layer = run("idw", log, INPUT=bowl(0, 7), FIELD="value", CELL_SIZE=100, OUTPUT_CONTOURS="memory:")[
        "OUTPUT_CONTOURS"
    ]
    assert layer.featureCount() == 0 and "No contour crosses the map, which runs from 7 to 7" in log.text


@pytest.mark.parametrize(
    ("settings", "cause"),
    [({"CONTOUR_INTERVAL": 0}, "above 0"), ({"CONTOUR_INTERVAL": 1e-3}, "try 5,"), ({"CYCLE": 360}, "angles")],
)
def test_contours_that_cannot_be_made_are_refused(settings, cause):
    assert cause in refusal("trend", INPUT=bowl(), CELL_SIZE=50, **settings, **BOWL)


def test_they_load_with_labels():
    load("trend", INPUT=bowl(), CELL_SIZE=50, **BOWL)
    (layer,) = QgsProject.instance().mapLayers().values()
    assert layer.name().endswith("contours)") and layer.labelsEnabled()
    assert '"value"' in layer.labeling().settings().fieldName
