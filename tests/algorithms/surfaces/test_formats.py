"""Raster formats and styles, as the tools and QGIS see them."""

import numpy as np
import pytest
from qgis.core import (
    QgsApplication,
    QgsPointXY,
    QgsProcessingContext,
    QgsProject,
    QgsRasterLayer,
)

from support.data import MEUSE_MODEL
from support.host import MEUSE, MEUSE_AREA, Feedback, read_raster, refusal, run
from support.rasters import make_raster
from variogrid.algorithms.framework.styling import ClassStyle
from variogrid.engine.io.raster_files.formats import FORMATS

KRIGING = {"INPUT": MEUSE, "FIELD": "zinc", "MODEL": MEUSE_MODEL, "MASK": MEUSE_AREA, "CELL_SIZE": 200, "VALIDATION": 3}


@pytest.mark.parametrize("extension", ["asc", "grd", "xyz", "nc"])
def test_qgis_shows_every_format_as_it_shows_the_geotiff(tmp_path, extension):
    paths = [run("kriging", **KRIGING, OUTPUT=tmp_path / f"map.{ending}")["OUTPUT"] for ending in ("tif", extension)]
    expected, layer = read_raster(paths[0]), QgsRasterLayer(paths[1])
    assert (layer.crs().authid(), layer.extent()) == ("EPSG:28992", QgsRasterLayer(paths[0]).extent())
    shown = [layer.dataProvider().sample(QgsPointXY(*centre), 1)[0] for centre in expected.centres]
    np.testing.assert_array_equal(np.float32(shown), expected.values.ravel())  # QGIS reads ESRI ASCII as Float64
    assert read_raster(paths[1]).metadata["VARIOGRID_RECIPE"] == expected.metadata["VARIOGRID_RECIPE"]


def test_the_dialog_accepts_these_extensions_and_no_other(tmp_path):
    provider = QgsApplication.processingRegistry().providerById("variogrid")
    parameter = provider.algorithm("smooth").parameterDefinition("OUTPUT")
    for extension in [*FORMATS, "png"]:
        verdict = provider.isSupportedOutputValue(str(tmp_path / f"a.{extension}"), parameter, QgsProcessingContext())
        assert verdict[0] == (extension != "png")
    assert parameter.defaultFileExtension() == "tif"


def test_an_unknown_extension_is_refused_before_the_points_are_read(tmp_path):
    assert "Cannot tell the format" in refusal("kriging", **{**KRIGING, "FIELD": "absent"}, OUTPUT=tmp_path / "a.png")
    assert not list(tmp_path.iterdir())


def test_loaded_layers_are_named_and_styled(tmp_path):
    import processing

    source, feedback = make_raster(tmp_path / "clay.tif", [[1.0, 1, 5, 9]]), Feedback()
    outputs = dict.fromkeys(("OUTPUT", "OUTPUT_POLYGONS"), "TEMPORARY_OUTPUT")
    processing.runAndLoadResults("variogrid:zones", {"INPUT": [source], "ZONES": 3, **outputs}, feedback=feedback)
    layers = {layer.name(): layer.renderer() for layer in QgsProject.instance().mapLayers().values()}
    in_raster = [(entry.value, entry.label, entry.color) for entry in layers["clay (zones)"].classes()]
    categories = layers["clay (zone polygons)"].categories()
    assert in_raster == [(entry.value(), entry.label(), entry.symbol().color()) for entry in categories]
    assert [entry[:2] for entry in in_raster] == [(1, "Zone 1"), (2, "Zone 2"), (3, "Zone 3")]
    assert not feedback.warnings


def test_classes_need_not_count_from_one(tmp_path):
    layer = QgsRasterLayer(make_raster(tmp_path / "soils.tif", [[10.0, 30]]))
    ClassStyle(["clay", "sand"], values=[10, 30]).apply(layer)
    assert [(entry.value, entry.label) for entry in layer.renderer().classes()] == [(10, "clay"), (30, "sand")]
