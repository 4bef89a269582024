import json

import numpy as np
import pytest
from qgis.core import QgsRasterLayer

from support.data import random_samples, wave_field
from support.host import MEUSE, MEUSE_AREA, Feedback, column, point_layer, read_raster, refusal, run, transformed
from support.rasters import make_raster
from variogrid.algorithms.parameters.methods import method_names
from variogrid.engine.io.raster_files.reader import RasterReader

ORIGIN = np.array([500_000, 3_999_000])
WELLS = random_samples(25).coordinates
DATES = ["13/01/2024", "01/03/2024", "20/05/2024", "01/07/2024"]
GRID = {"EXTENT": "500000,501000,3999000,4000000", "CELL_SIZE": 100}


def heads(dates=DATES):
    values = 50 + np.add.outer([0, 3, 1, -2], wave_field(300)(WELLS) * 2).ravel()
    values += np.random.default_rng(0).normal(0, 0.05, 100)
    return point_layer(np.tile(WELLS + ORIGIN, (4, 1)), head=values, date=[date for date in dates for _ in WELLS])


def names_of(path):
    with RasterReader(path) as reader:
        return reader.band_names


@pytest.mark.parametrize(("number", "tool"), list(enumerate(method_names())))
def test_each_band_is_the_map_that_the_interpolators_own_tool_makes(number, tool, tmp_path):
    common, path = {"INPUT": MEUSE, "MASK": MEUSE_AREA, "CELL_SIZE": 200}, tmp_path / "all.tif"
    result = run(
        "series",
        **common,
        FIELDS=["zinc", "om"],
        INTERPOLATOR=number,
        OUTPUT=path,
        OUTPUT_STD_ERROR=tmp_path / "e.tif",
        OUTPUT_SUMMARY="memory:",
    )
    alone = run(tool, **common, FIELD="om", OUTPUT=tmp_path / "one.tif")
    np.testing.assert_array_equal(read_raster(path).values[1], read_raster(alone["OUTPUT"]).values)
    assert column(result["OUTPUT_SUMMARY"], "rmse")[1] == alone["MAP_RMSE"]
    assert names_of(path) == ["zinc", "om"]
    assert ("OUTPUT_STD_ERROR" in result) == (tmp_path / "e.tif").exists() == (tool in ("kriging", "auto"))


def test_dates_come_in_order_and_a_group_that_fails_does_not_stop_the_rest(tmp_path):
    layer, feedback = heads(), Feedback()
    layer.dataProvider().deleteFeatures(list(range(28, 51)))
    files = {"OUTPUT": tmp_path / "a.tif", "REPORT": tmp_path / "a.html", "OUTPUT_SUMMARY": "memory:"}
    result = run("series", feedback, INPUT=layer, FIELDS=["head"], GROUP_FIELD="date", **GRID, **files)
    assert names_of(files["OUTPUT"]) == ["2024-01-13", "2024-05-20", "2024-07-01"]
    np.testing.assert_allclose(np.diff(read_raster(files["OUTPUT"]).values.mean(axis=(1, 2))), [1, -3], atol=0.1)
    np.testing.assert_array_equal(column(result["OUTPUT_SUMMARY"], "band"), [1, np.nan, 2, 3])
    assert (result["MAP_COUNT"], result["FAILED_COUNT"]) == (3, 1)
    assert "2024-03-01: No map was made. There are only 2 usable points" in feedback.text
    assert "Maps made: 3 of 4" in files["REPORT"].read_text()


@pytest.mark.parametrize(
    ("groups", "expected"), [([10, 9, 100, 0.5], ["0.5", "9", "10", "100"]), (["b", "<i>", "C", ""], ["<i>", "b", "C"])]
)
def test_numbers_and_names_are_groups_too(groups, expected, tmp_path):
    files = {"OUTPUT": tmp_path / "a.tif", "REPORT": tmp_path / "a.html"}
    run("series", INPUT=heads(groups), FIELDS=["head"], GROUP_FIELD="date", INTERPOLATOR=1, **GRID, **files)
    assert names_of(files["OUTPUT"]) == expected
    assert "<i>" not in files["REPORT"].read_text()


def test_one_fields_doubt_or_lack_of_numbers_leaves_the_others_alone():
    points = random_samples(80).coordinates
    values = wave_field(400)(points)
    layer = point_layer(points, coded=np.r_[-9999, values[1:]], good=values, names=["x"] * 80)
    summary = run("series", INPUT=layer, FIELDS=["coded", "good", "names"], INTERPOLATOR=0, OUTPUT_SUMMARY="memory:")[
        "OUTPUT_SUMMARY"
    ]
    verdicts = [feature["verdict"] for feature in summary.getFeatures()]
    assert [verdict.split()[0] for verdict in verdicts] == ["Check", "This", "No"]
    assert "None of the maps could be made. names: No point can be used" in refusal(
        "series", INPUT=layer, FIELDS=["names"]
    )


def test_a_series_goes_straight_to_zones_whole_or_band_by_band(tmp_path):
    path = tmp_path / "metals.tif"
    run("series", INPUT=MEUSE, FIELDS=["zinc", "om", "elev"], INTERPOLATOR=1, CELL_SIZE=200, OUTPUT=path)
    bands = [QgsRasterLayer(f"vrt://{path}?bands={band}", str(band)) for band in (1, 2, 3)]
    whole, by_band, first = (
        read_raster(run("zones", INPUT=layers, ZONES=3, OUTPUT=tmp_path / "z.tif")["OUTPUT"]).values
        for layers in ([str(path)], bands, bands[:1])
    )
    np.testing.assert_array_equal(whole, by_band)
    assert (whole != first).any()


def test_space_and_time_fill_a_gap_from_the_wells_own_readings(tmp_path):
    layer = heads()
    missed = layer.getFeature(30)
    layer.dataProvider().deleteFeatures([30])
    targets = point_layer([WELLS[4] + ORIGIN, ORIGIN + 450, ORIGIN], when=["2024-03-01", "2024-07-01", ""])
    files = {"OUTPUT": tmp_path / "a.tif", "OUTPUT_STD_ERROR": tmp_path / "b.tif", "REPORT": tmp_path / "a.html"}
    result = run(
        "spacetime",
        INPUT=layer,
        FIELD="head",
        TIME_FIELD="date",
        **GRID,
        **files,
        TARGETS=targets,
        TARGET_TIME_FIELD="when",
        OUTPUT_TARGETS="memory:",
    )
    estimate, first = column(result["OUTPUT_TARGETS"], "estimate"), read_raster(files["OUTPUT"])
    assert names_of(files["OUTPUT"]) == ["2024-01-13", "2024-03-01", "2024-05-20", "2024-07-01"]
    assert estimate[0] == pytest.approx(missed["head"], abs=0.15)
    assert (estimate[1], np.isnan(estimate[2])) == (pytest.approx(first.values[3, 5, 4]), True)
    assert result["RMSE"] < 0.1 < result["MAP_RMSE"]
    assert all(words in files["REPORT"].read_text() for words in ("New stations", "Gaps:", "Stations", "90% interval"))
    recipe = json.loads(first.metadata["VARIOGRID_RECIPE"])["parameters"]
    assert recipe["MODEL"] == result["OUTPUT_MODEL"]
    del recipe["TARGET_TIME_FIELD"]
    np.testing.assert_array_equal(
        read_raster(run("spacetime", INPUT=layer, **recipe, OUTPUT=tmp_path / "c.tif")["OUTPUT"]).values, first.values
    )


def test_years_as_numbers_a_covariate_and_longitude_and_latitude(tmp_path):
    make_raster(tmp_path / "height.tif", np.tile(np.arange(100.0) ** 2, (100, 1)))
    points = transformed(np.tile(WELLS + ORIGIN, (3, 1)), "EPSG:32631", "EPSG:4326")
    values = (
        np.tile((WELLS[:, 0] // 10) ** 2, 3) / 100
        + np.repeat([0, 1, 2], 25)
        + np.random.default_rng(0).normal(0, 0.01, 75)
    )
    layer = point_layer(points, "EPSG:4326", value=values, year=np.repeat([2020, 2021, 2022], 25))
    settings = {
        "COVARIATES": [str(tmp_path / "height.tif")],
        "TEMPLATE": str(tmp_path / "height.tif"),
        "TIMES": "2021; 2022",
    }
    run(
        "spacetime",
        INPUT=layer,
        FIELD="value",
        TIME_FIELD="year",
        **settings,
        OUTPUT=tmp_path / "a.tif",
        REPORT=tmp_path / "a.html",
    )
    assert names_of(tmp_path / "a.tif") == ["2021", "2022"]
    np.testing.assert_allclose(
        read_raster(tmp_path / "a.tif").values[1, 50], np.arange(100.0) ** 2 / 100 + 2, atol=0.05
    )


@pytest.mark.parametrize(
    ("dates", "settings", "words"),
    [
        (["01/02/2024", "01/03/2024", "01/04/2024", "01/05/2024"], {}, "could have the day or the month first"),
        (["2024-01-01"] * 4, {}, "All the readings have the same date or time"),
        (DATES, {"TIMES": "soon"}, '"soon" in "Dates to map" is not a date'),
        (DATES, {"MODEL": "1 spherical(900)"}, "not a term of a space-time model"),
    ],
)
def test_what_cannot_be_mapped_in_time_says_why(dates, settings, words):
    assert words in refusal("spacetime", INPUT=heads(dates), FIELD="head", TIME_FIELD="date", **settings)
