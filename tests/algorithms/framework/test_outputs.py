import pytest
from qgis.core import QgsProject

from support.host import MEUSE, Feedback, column, point_layer, read_raster, run


def test_a_table_asked_for_as_a_shapefile_is_returned_and_loaded_as_its_dbf(tmp_path):
    import processing

    run("transform", INPUT=MEUSE, FIELD="zinc", OUTPUT=tmp_path / "a.shp")
    parameters = {"INPUT": MEUSE, "FIELDS": ["zinc"], "OUTPUT": str(tmp_path / "a.shp")}
    result = processing.runAndLoadResults("variogrid:describe", parameters, feedback=Feedback())
    assert result["OUTPUT"] == str(tmp_path / "a.dbf")
    (loaded,) = QgsProject.instance().mapLayers().values()
    assert (loaded.name(), column(loaded, "count").tolist()) == ("zinc (statistics)", [155])
    assert not {".shp", ".shx"} & {file.suffix for file in tmp_path.iterdir()}


@pytest.mark.parametrize(
    ("scale", "ending", "is_lost"), [(1e-16, "shp", True), (1e-16, "gpkg", False), (1, "shp", False)]
)
def test_values_too_small_for_a_shapefile_are_pointed_out(tmp_path, scale, ending, is_lost):
    feedback, points = Feedback(), point_layer([(5e5, 0), (5e5, 9), (500009, 0)], k=[scale, 2 * scale, 4 * scale])
    run("idw", feedback, INPUT=points, FIELD="k", OUTPUT_RESIDUALS=tmp_path / f"a.{ending}")
    assert ("The numbers in k, observed, estimate, error are too large or too small" in feedback.text) == is_lost


@pytest.mark.parametrize(("data_type", "is_lost"), [(0, True), (1, False)])
def test_values_too_small_for_single_precision_are_pointed_out(tmp_path, data_type, is_lost):
    feedback, points = Feedback(), point_layer([(5e5, 0), (5e5, 9), (500009, 0)], k=[1e-47, 2e-47, 4e-47])
    run("idw", feedback, INPUT=points, FIELD="k", CELL_SIZE=3, DATA_TYPE=data_type, OUTPUT=tmp_path / "a.tif")
    assert ("too small for the raster's data type" in feedback.text) == is_lost


def test_the_colours_of_a_map_that_overshoots_span_the_data(tmp_path):
    import processing

    path = str(tmp_path / "a.tif")
    parameters = {"INPUT": MEUSE, "FIELD": "zinc", "CELL_SIZE": 100, "SMOOTHING": 0, "VALIDATION": 3, "OUTPUT": path}
    processing.runAndLoadResults("variogrid:spline", parameters, feedback=Feedback())
    (loaded,) = QgsProject.instance().mapLayers().values()
    assert read_raster(path).values.max() > 3000
    assert (loaded.renderer().classificationMin(), loaded.renderer().classificationMax()) == (113, 1839)
