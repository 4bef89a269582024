import numpy as np
import pytest
from qgis.core import QgsGeometry, QgsProcessingContext, QgsProcessingFeatureSource, QgsVectorFileWriter, QgsVectorLayer

from support.host import column, make_layer, run
from variogrid.algorithms.reading import columnar
from variogrid.algorithms.reading.points import read_points
from variogrid.algorithms.reading.values import read_values


@pytest.fixture(autouse=True)
def _small_files_count_as_large(monkeypatch):
    monkeypatch.setattr(columnar, "_FEWEST_FEATURES", 1)


def saved(path, kind="Point", shapes=None):
    shapes = shapes or [f"{kind} ({x} {x * x / 7}{' 3.5' * (kind != 'Point')})" for x in range(9)]
    layer = make_layer(kind, shapes, value=[None, *np.arange(8) / 4], note=list("123456789"))
    QgsVectorFileWriter.writeAsVectorFormatV3(layer, str(path), layer.transformContext(), options(path))
    return QgsVectorLayer(str(path))


def options(path):
    chosen = QgsVectorFileWriter.SaveVectorOptions()
    chosen.driverName = QgsVectorFileWriter.driverForExtension(path.suffix)
    return chosen


@pytest.mark.parametrize("name", ["a.gpkg", "a.shp"])
@pytest.mark.parametrize("kind", ["Point", "PointZ"])
def test_columns_equal_features_also_after_a_deletion(tmp_path, name, kind):
    layer = saved(tmp_path / name, kind)
    assert layer.dataProvider().deleteFeatures([4])
    layer.reload()
    points, cells = columnar.read_columns(layer, ["value"])
    values = read_values("value", cells["value"]).numbers
    table = read_points(QgsProcessingFeatureSource(layer, QgsProcessingContext()), ["value"])
    np.testing.assert_array_equal(points, table.xyz)
    np.testing.assert_array_equal(values, read_values("value", table.cells["value"]).numbers)
    assert len(values) == 8


@pytest.mark.parametrize("name", ["a.gpkg", "a.shp"])
@pytest.mark.parametrize("change", ["filter", "edit", "virtual field", "text", "no geometry", "m"])
def test_anything_else_is_read_feature_by_feature(tmp_path, name, change):
    layer, field = (
        saved(tmp_path / name, "PointM" if change == "m" else "Point"),
        "note" if change == "text" else "value",
    )
    if change == "filter":
        layer.setSubsetString("value > 1")
    elif change == "edit":
        layer.startEditing()
    elif change == "virtual field":
        twice = layer.fields().field("value")
        twice.setName(field := "twice")
        layer.addExpressionField("2 * value", twice)
    elif change == "no geometry":
        layer.dataProvider().changeGeometryValues({3: QgsGeometry()})
    assert columnar.read_columns(layer, [field]) is None


def test_a_tool_takes_the_shortcut_and_keeps_attributes_with_their_points(tmp_path, monkeypatch):
    layer = saved(tmp_path / "a.gpkg")
    monkeypatch.setattr("variogrid.algorithms.reading.points.read_rows", None)
    residuals = run("nearest", INPUT=layer.source(), FIELD="value", OUTPUT_RESIDUALS="memory:")["OUTPUT_RESIDUALS"]
    assert column(residuals, "observed").tolist() == column(residuals, "value").tolist() == (np.arange(8) / 4).tolist()
