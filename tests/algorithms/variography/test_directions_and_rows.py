"""The variogram tool with a lag for each direction, and on a series in row order."""

import csv

import numpy as np
import pytest
from numpy.testing import assert_allclose
from osgeo import ogr
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer

from support.host import Feedback, column, make_layer, point_layer, refusal, run
from variogrid.engine import VariogramModel

RANDOM = np.random.default_rng(0)
PLACES = np.array([(x, y, z / 2) for x, y in RANDOM.uniform(0, 300, (14, 2)) for z in range(10)])
VALUES = RANDOM.normal(size=len(PLACES))
HOLES = {"FIELD": "value", "USE_Z": True, "AZIMUTHS": "0; 90; 0", "DIPS": "0; 0; -90", "LAGS": 3}
# The series 1, 3, gap, 7, 8, by hand: distance, pairs and gamma.
GAPPED = [[1, 2, 3, 4], [2, 1, 2, 1], [1.25, 8, 15.25, 24.5]]


def rows_of(table):
    return [column(table, name) for name in ("distance", "pairs", "gamma")]


def series_rows(source, feedback=None, **parameters):
    result = run("variogram", feedback, INPUT=source, FIELD="value", FIT=False, OUTPUT="memory:", **parameters)
    return rows_of(result["OUTPUT"])


def plain_table(**columns):
    return make_layer("None", [None] * len(columns["value"]), **columns)


def test_each_direction_has_its_own_classes(tmp_path):
    feedback, (tails, heads) = Feedback(), np.triu_indices(len(PLACES), 1)
    result = run(
        "variogram",
        feedback,
        INPUT=point_layer(PLACES, value=VALUES),
        **HOLES,
        DIRECTION_LAGS="60; 45; 0,5",
        DIRECTION_LAG_TOLERANCES=[30, 40, 0.1],
        DIRECTION_ANGLE_TOLERANCES="30 20 2",
        LAG=7,
        SHAPE=1,
        OUTPUT=tmp_path / "table.csv",
        OUTPUT_CLOUD="memory:",
        REPORT=tmp_path / "report.html",
    )
    lags, halves = PLACES[heads] - PLACES[tails], (VALUES[heads] - VALUES[tails]) ** 2 / 2
    lengths, expected, in_cloud = np.linalg.norm(lags, axis=1), [], False
    for axis, lag, tolerance, angle in ((1, 60, 30, 30), (0, 45, 40, 20), (2, 0.5, 0.1, 2)):
        is_along = np.abs(lags[:, axis]) >= lengths * np.cos(np.radians(angle))
        in_cloud |= is_along & (lengths <= 3 * lag + tolerance)
        for kept in (is_along & (np.abs(lengths - step * lag) < tolerance) for step in (1, 2, 3)):
            expected.append([lengths[kept].mean(), kept.sum(), halves[kept].mean()])
    saved = csv.DictReader((tmp_path / "table.csv").read_text(encoding="utf-8-sig").splitlines())
    assert_allclose([[float(row[name]) for name in ("distance", "pairs", "gamma")] for row in saved], expected)
    assert result["OUTPUT_CLOUD"].featureCount() == in_cloud.sum()
    assert "Vertical: the lag is 0.5 ± 0.1 m." in (tmp_path / "report.html").read_text(encoding="utf-8")
    assert '"Lag" was ignored' in feedback.text
    assert run("fitvariogram", INPUT=result["OUTPUT"], SHAPE=1)["OBJECTIVE"] == pytest.approx(result["OBJECTIVE"])


def test_one_lag_tolerance_goes_with_the_longest_lag():
    settings = {**HOLES, "DIRECTION_LAGS": "60 60 0.5", "LAG_TOLERANCE": 30, "FIT": False, "OUTPUT": "memory:"}
    table = run("variogram", INPUT=point_layer(PLACES, value=VALUES), **settings)["OUTPUT"]
    assert_allclose(column(table, "lag_to") - column(table, "lag_from"), [60] * 6 + [0.5] * 3)


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"DIRECTION_LAGS": "60; 1"}, "3 in all, not 2"),
        ({"DIRECTION_LAGS": "60,5"}, "3 in all, not 1"),
        ({"DIRECTION_LAG_TOLERANCES": "60; 0; 1"}, "must be above 0"),
        ({"DIRECTION_ANGLE_TOLERANCES": "60; 100; 1"}, "from 0 to 90"),
        ({"DIRECTION_LAGS": "60", "AZIMUTHS": None, "DIPS": None}, "needs directions"),
        ({"DIRECTION_LAGS": "60; 30; 1", "AZIMUTHS": "0"}, "Azimuth 0° is given twice"),
    ],
)
def test_lists_that_do_not_match_the_directions_are_refused(parameters, message):
    assert message in refusal("variogram", INPUT=point_layer(PLACES, value=VALUES), **{**HOLES, **parameters})


def test_an_empty_value_leaves_a_gap(tmp_path):
    layer = plain_table(value=[None, 1, 3, None, 7, 8])
    assert_allclose(series_rows(layer), GAPPED)
    result = run("variogram", INPUT=layer, FIELD="value", SHAPE=7, REPORT=tmp_path / "report.html")
    assert VariogramModel.parse(result["OUTPUT_MODEL"]).dominant.shape == "linear"
    assert "distances are counted in rows" in (tmp_path / "report.html").read_text(encoding="utf-8")
    assert not np.any(series_rows(plain_table(value=[1, 2, None, 4, 5]), TREND=1)[2])


@pytest.mark.parametrize("provider", ["ogr", "delimitedtext"])
@pytest.mark.parametrize(
    "text",
    [
        "value\n1\n3\n\n7\n8\n\n",
        'value\r\n1\r\n3\r\n""\r\n7\r\n8',
        "note,value\na,1\nb,3\n,\nd,7\ne,8\n",
        'note,value\n"two\n\nlines",1\nb,3\n\nd,7\ne,8\n',
    ],
)
def test_an_empty_line_of_a_text_file_is_a_gap(tmp_path, provider, text):
    path = tmp_path / "a series.csv"
    path.write_bytes(text.encode())
    source = str(path) if provider == "ogr" else f"{path.as_uri()}?type=csv&geomType=none"
    layer = QgsVectorLayer(source, "series", provider)
    if provider == "ogr" and not layer.isValid():
        pytest.skip("this GDAL opens no CSV file of one column")
    assert_allclose(series_rows(layer), GAPPED)


def test_an_empty_row_of_a_sheet_is_a_gap(tmp_path):
    book = ogr.GetDriverByName("XLSX").CreateDataSource(str(tmp_path / "series.xlsx"))
    sheet = book.CreateLayer("series")
    sheet.CreateField(ogr.FieldDefn("value", ogr.OFTReal))
    for value in (1, 3, None, 7, 8):
        feature = ogr.Feature(sheet.GetLayerDefn())
        feature["value"] = value
        sheet.CreateFeature(feature)
    del sheet, book
    assert_allclose(series_rows(tmp_path / "series.xlsx"), GAPPED)


def test_rows_that_are_not_selected_are_gaps_and_a_filter_is_warned_of():
    layer, feedback = plain_table(value=[1, 3, 99, 7, 8]), Feedback()
    QgsProject.instance().addMapLayer(layer)
    layer.selectByExpression("value < 99")
    assert_allclose(series_rows(QgsProcessingFeatureSourceDefinition(layer.id(), True)), GAPPED)
    layer.setSubsetString("value < 99")
    assert_allclose(series_rows(layer, feedback)[1], [3, 2, 1])
    assert "remaining rows are treated as consecutive" in feedback.text


def test_each_group_counts_its_own_rows():
    layer = plain_table(hole=list("ababababa"), value=[1, None, 3, None, None, None, 7, 50, 8])
    assert_allclose(series_rows(layer, GROUP_FIELD="hole"), GAPPED)


def test_a_table_of_coordinates_is_not_taken_for_a_series():
    layer = plain_table(x=[1, 5, 2], y=[3, 1, 9], value=[1, 2, 3])
    assert "Import points" in refusal("variogram", INPUT=layer, FIELD="value")
    assert "Import points" in refusal("variogrammap", INPUT=plain_table(value=[1, 2, 3]), FIELD="value")
    assert "no points" in refusal("variogram", INPUT=plain_table(value=[]), FIELD="value")
