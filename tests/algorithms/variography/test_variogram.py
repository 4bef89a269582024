import numpy as np
import pytest
from numpy.testing import assert_allclose
from osgeo import gdal, osr
from qgis.core import QgsFeature, QgsVectorLayer
from qgis.PyQt.QtCore import QDate

from support.data import meuse, random_samples
from support.host import MEUSE, Feedback, column, make_layer, point_layer, refusal, run
from variogrid.engine import Samples, VariogramModel
from variogrid.engine.variograms.experimental.lags import Direction
from variogrid.engine.variograms.experimental.points import experimental_variogram


def table_of(feedback=None, **parameters):
    return run("variogram", feedback, **{"FIT": False, "OUTPUT": "memory:", **parameters})["OUTPUT"]


def assert_table(layer, expected):
    for name in ("azimuth", "dip", "lag_from", "lag_to", "distance", "gamma", "pairs", "drift"):
        assert_allclose(column(layer, name), getattr(expected, name), rtol=1e-9, err_msg=name)


def series(**columns):
    return make_layer("None", [None] * len(columns["value"]), **columns)


def save_raster(path, bands, geotransform=(5e5, 10, 0, 4e6, 0, -10), epsg=32631):
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), *bands.shape[::-1], gdal.GDT_Float64)
    reference = osr.SpatialReference()
    reference.ImportFromEPSG(epsg)
    dataset.SetSpatialRef(reference)
    dataset.SetGeoTransform(geotransform)
    dataset.WriteRaster(0, 0, *bands.shape[:0:-1], bands.astype(float).tobytes())
    return str(path)


def test_layer_field_run_gives_a_table_a_report_and_a_model_that_kriging_takes(tmp_path):
    result = run(
        "variogram", INPUT=MEUSE, FIELD="zinc", OUTPUT=tmp_path / "table.gpkg", REPORT=tmp_path / "report.html"
    )
    assert_table(result["OUTPUT"], experimental_variogram(meuse(log=False)))
    model = VariogramModel.parse(result["OUTPUT_MODEL"])
    assert (result["NUGGET"], result["SILL"], result["RANGE"]) == (model.nugget, model.sill, model.dominant.range)
    report = (tmp_path / "report.html").read_text()
    assert all(part in report for part in (result["OUTPUT_MODEL"], "clear spatial structure", "Drift check", "cloud"))
    assert report.count("<img") == 3
    kriged = run("kriging", INPUT=MEUSE, FIELD="zinc", MODEL=result["OUTPUT_MODEL"])
    assert kriged["RMSE"] < 0.7 * meuse(log=False).values.std()
    assert run("fitvariogram", INPUT=result["OUTPUT"])["OUTPUT_MODEL"] == result["OUTPUT_MODEL"]


def test_parameters_reach_the_engine():
    settings = {"LAG": 120, "LAGS": 6, "LAG_TOLERANCE": 80, "ANGLE_TOLERANCE": 30, "BANDWIDTH": 200, "ROBUST": True}
    layer = table_of(INPUT=MEUSE, FIELD="zinc", SECONDARY_FIELDS=["lead"], TRANSFORM=1, AZIMUTHS="40; 130", **settings)
    directions = [Direction(azimuth, None, 30, 200) for azimuth in (40, 130)]
    variables = [meuse(), meuse("lead")]
    assert_table(layer, experimental_variogram(variables, 120, 6, lag_tolerance=80, directions=directions, robust=True))
    couples = [(feature["field_1"], feature["field_2"]) for feature in layer.getFeatures()]
    assert list(dict.fromkeys(couples)) == [("zinc", "zinc"), ("lead", "lead"), ("zinc", "lead")]


def test_a_gap_in_one_field_costs_the_other_nothing():
    samples, feedback = meuse(), Feedback()
    layer = point_layer(samples.coordinates, a=samples.values, b=[None, -99, *samples.values[2:]])
    found = table_of(feedback, INPUT=layer, FIELD="a", SECONDARY_FIELDS=["b"], MISSING_VALUE=-99, LAG=200)
    assert_table(found, experimental_variogram([samples, samples.take(slice(2, None))], 200))
    assert "2 of 155 points were left out" in feedback.text


def test_box_cox_takes_a_given_lambda():
    zinc = meuse(log=False)
    expected = experimental_variogram(zinc.with_values(2 * np.sqrt(zinc.values)))
    assert_table(table_of(INPUT=MEUSE, FIELD="zinc", TRANSFORM=2, LAMBDA=0.5), expected)


def test_a_trend_is_removed_after_the_transform():
    x, y = random_samples(60).coordinates.T
    layer, feedback = point_layer(np.column_stack([x, y]), value=np.exp(x * y / 1e6 + x / 300)), Feedback()
    result = run("variogram", feedback, INPUT=layer, FIELD="value", TRANSFORM=1, TREND=2)
    assert result["OUTPUT_MODEL"] == "0 nugget"
    assert "explains 100%" in feedback.text


@pytest.mark.parametrize("heights", [{"USE_Z": True}, {"Z_FIELD": "height"}])
def test_in_3d_steep_directions_have_their_own_lag(heights):
    places = np.array([(x, y, z) for x, y in random_samples(15).coordinates for z in range(31)])
    samples = Samples(places, np.random.default_rng(0).normal(size=len(places)))
    layer = point_layer(places if "USE_Z" in heights else places[:, :2], value=samples.values, height=places[:, 2])
    found = table_of(INPUT=layer, FIELD="value", DIPS="0 90", LAG=100, VERTICAL_LAG=1, LAGS=4, **heights)
    parts = [
        experimental_variogram(samples, lag, 4, directions=[Direction(dip=dip)]) for lag, dip in ((100, 0), (1, 90))
    ]
    assert_table(found, parts[0].joined(parts))
    assert column(table_of(INPUT=layer, FIELD="value", DIPS="90", **heights), "lag_to").max() <= 15.001


def test_longitude_and_latitude_are_measured_in_metres():
    layer = point_layer([(179.9995, 0), (-179.9995, 0), (-179.9985, 0)], "EPSG:4326", value=[0, 2, 6])
    found = table_of(INPUT=layer, FIELD="value", LAG=150, AZIMUTHS="90")
    assert_allclose([column(found, "distance"), column(found, "gamma")], [[111.3195, 222.639], [5, 18]], rtol=1e-5)
    world = point_layer([(0, 0), (90, 0), (180, 0), (0, 80)], "EPSG:4326", value=[0, 2, 6, 1])
    assert column(table_of(INPUT=world, FIELD="value", LAG=1e6), "distance").max() == pytest.approx(2 * 6378137)
    assert "not the same direction everywhere; leave the azimuths" in refusal(
        "variogram", INPUT=world, FIELD="value", AZIMUTHS="0"
    )


def test_a_series_of_dates_with_gaps():
    dated = QgsVectorLayer("None?field=day:date&field=value:double", "wells", "memory")
    for day, value in ((28, 1.0), (29, 3.0), (31, 7.0), (32, 8.0)):
        feature = QgsFeature(dated.fields())
        feature.setAttributes([QDate(2024, 1, 31).addDays(day), value])
        dated.dataProvider().addFeature(feature)
    typed = series(day=["2024-02-28", "2024-02-29", "2024-03-02", "2024-03-03", None], value=[1, 3, 7, 8, 5])
    for layer in (dated, typed):
        found = table_of(INPUT=layer, FIELD="value", POSITION_FIELD="day")
        expected = [[1, 2, 3, 4], [2, 1, 2, 1], [1.25, 8, 15.25, 24.5], [1.5, 4, 5.5, 7]]
        assert_allclose([column(found, name) for name in ("distance", "pairs", "gamma", "drift")], expected)
    unclear = series(day=["01/02/2024", "02/02/2024"], value=[1, 2])
    assert "write dates as" in refusal("variogram", INPUT=unclear, FIELD="value", POSITION_FIELD="day")


def test_pairs_stay_within_each_series():
    layer = series(hole=["a", "b", "a", "b", "a"], depth=[1, 1, 2, 2, 3], value=[0, 100, 2, 104, 2])
    found = table_of(INPUT=layer, FIELD="value", POSITION_FIELD="depth", GROUP_FIELD="hole", LAGS=200)
    assert_allclose([column(found, "pairs"), column(found, "gamma")], [[3, 1], [20 / 6, 2]])


def test_rasters_along_rows_columns_and_diagonals_or_any_azimuth(tmp_path):
    rows, columns = np.indices((8, 9))
    plane = 1.0 + columns + 3 * rows
    path = save_raster(tmp_path / "plane.tif", np.array([np.where(plane == 13, -999.9, plane), np.exp(plane)]))
    found = table_of(RASTER=path, LAG=10, LAGS=1, MISSING_VALUE=-999.9)
    expected = [[0, 45, 90, 135], [10, 200**0.5, 10, 200**0.5], [4.5, 2, 0.5, 8], [-3, -2, 1, 4]]
    assert_allclose([column(found, name) for name in ("azimuth", "distance", "gamma", "drift")], expected)
    logged = table_of(RASTER=path, BAND=2, TRANSFORM=1, LAG=10, LAGS=1)
    assert_allclose(column(logged, "gamma"), expected[2])
    assert not column(table_of(RASTER=path, BAND=2, TRANSFORM=1, TREND=1), "gamma").any()
    aimed = table_of(RASTER=path, BAND=2, TRANSFORM=1, LAG=25, LAGS=1, AZIMUTHS="63.4", ANGLE_TOLERANCE=1)
    assert_allclose(column(aimed, "drift"), [-1])
    assert table_of(RASTER=path, SECONDARY_BANDS="2", LAGS=1).featureCount() == 12
    assert "no band 3" in refusal("variogram", RASTER=path, SECONDARY_BANDS="3")
    degrees = save_raster(tmp_path / "degrees.tif", plane[None], (10, 0.001, 0, 60.004, 0, -0.001), 4326)
    assert_allclose(column(table_of(RASTER=degrees, LAG=1, LAGS=1), "distance")[::2], [111.412, 55.8], rtol=1e-4)


def test_the_cloud_joins_each_pair_on_the_map():
    layer = point_layer([(0, 0), (3, 4), (100, 0)], value=[1, 5, 9])
    cloud = run("variogram", INPUT=layer, FIELD="value", LAG=10, LAGS=2, OUTPUT_CLOUD="memory:")["OUTPUT_CLOUD"]
    (pair,) = cloud.getFeatures()
    assert (pair.attributes(), pair.geometry().asWkt()) == ([5, 8, 1, 5], "LineString (0 0, 3 4)")


def test_the_report_states_that_pairs_were_sampled_and_keeps_names_as_text(tmp_path):
    samples = random_samples(500)
    layer = point_layer(samples.coordinates, **{"<b>$x^$": samples.values})
    run("variogram", INPUT=layer, FIELD="<b>$x^$", MAX_PAIRS=0.02, SEED=7, FIT=False, REPORT=tmp_path / "report.html")
    report = (tmp_path / "report.html").read_text()
    assert "of them was drawn, with seed 7" in report
    assert "<b>" not in report


@pytest.mark.parametrize(
    ("values", "parameters", "warning"),
    [
        (np.random.default_rng(0).normal(size=155), {}, "is flat"),
        (meuse().coordinates[:, 1], {}, "still rising"),
        (
            meuse().values,
            {"AZIMUTHS": "0 1.2345", "ANGLE_TOLERANCE": 0, "FIT": False},
            "Azimuth 1.234°: no pair of points was found",
        ),
        (meuse().values, {"AZIMUTHS": "45,135", "FIT": False}, "If you meant several, separate them with semicolons"),
        (meuse().values, {"SHAPE": 6}, "valid only for data along a line"),
    ],
)
def test_doubts_are_warnings(values, parameters, warning):
    feedback = Feedback()
    run("variogram", feedback, INPUT=point_layer(meuse().coordinates, value=values), FIELD="value", **parameters)
    assert warning in " ".join(feedback.warnings)


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"LAG": 0.1}, "No pair of points falls in the distance classes. Neighbouring points are about 107"),
        ({"LAG": 0}, "above 0"),
        ({"INPUT": None}, "either a layer of points or a raster"),
        ({"AZIMUTHS": "100,135,170"}, "semicolons or spaces"),
        ({"AZIMUTHS": "0 45 90", "DIPS": "0 10"}, "as many dips"),
        ({"DIPS": "90"}, "dips need 3D"),
        ({"USE_Z": True}, "have no Z"),
        ({"USE_Z": True, "POSITION_FIELD": "lead"}, "use only one of the three"),
        ({"POSITION_FIELD": "lead", "AZIMUTHS": "0"}, "Azimuths need points"),
        ({"GROUP_FIELD": "lead"}, 'also set "Along a line: distance or date field"'),
        ({"MODEL": "[1, 2; 2, 1] nugget", "SECONDARY_FIELDS": ["lead"]}, "not positive semidefinite"),
    ],
)
def test_bad_input_is_refused_and_leaves_no_file(tmp_path, parameters, message):
    assert message in refusal(
        "variogram", **{"INPUT": MEUSE, "FIELD": "zinc", **parameters}, OUTPUT=tmp_path / "out.csv"
    )
    assert not list(tmp_path.iterdir())


def test_bad_values_are_refused():
    layer = point_layer([(0, 0), (3, 4), (9, 9)], value=[0, 5, 2])
    assert "value: Log and Box-Cox need values above 0" in refusal("variogram", INPUT=layer, FIELD="value", TRANSFORM=1)
    assert "too few points" in refusal("variogram", INPUT=layer, FIELD="value", TREND=1)
    assert "two places or more" in refusal("variogram", INPUT=point_layer([(0, 0)] * 2, value=[1, 2]), FIELD="value")
