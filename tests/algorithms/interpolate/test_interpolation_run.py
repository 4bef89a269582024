"""What every interpolator inherits: targets, validation, recipe, report, loading and clean failure."""

import csv
import json
import re

import numpy as np
import pytest
from qgis.core import QgsProject, QgsStyle, QgsVectorLayer

from support.data import meuse
from support.host import (
    MEUSE,
    MEUSE_AREA,
    Feedback,
    column,
    make_layer,
    point_layer,
    read_raster,
    refusal,
    run,
    transformed,
)
from variogrid.engine import Kriging, VariogridError, cross_validate
from variogrid.engine.io.raster_files.recipe import Recipe

MODEL = "20000 nugget + 130000 spherical(900)"
ZINC = {"INPUT": MEUSE, "FIELD": "zinc", "MODEL": MODEL, "CELL_SIZE": 100}


@pytest.mark.parametrize("name", [None, "targets.gpkg", "targets.shp"])
def test_targets_keep_their_order_fields_and_crs(tmp_path, name):
    places = np.array([(180500, 332200), (179500, 331000)])
    first, second = (f"Point ({x} {y})" for x, y in transformed(places, "EPSG:28992", "EPSG:4326").tolist())
    targets = make_layer("Point", [first, None, second], "EPSG:4326", Estimate=[1, 2, 3])
    feedback = Feedback()
    layer = run(
        "kriging", feedback, **ZINC, TARGETS=targets, OUTPUT_TARGETS=tmp_path / name if name else "TEMPORARY_OUTPUT"
    )["OUTPUT_TARGETS"]
    layer = QgsVectorLayer(layer) if name else layer
    expected = Kriging(MODEL).fit(meuse(log=False)).predict(places)
    assert (layer.crs().authid(), column(layer, "Estimate").tolist()) == ("EPSG:4326", [1, 2, 3])
    np.testing.assert_allclose(column(layer, "estimate_2"), np.insert(expected.estimate, 1, np.nan), rtol=1e-5)
    np.testing.assert_allclose(column(layer, "std_error"), np.insert(expected.std_error, 1, np.nan), rtol=1e-5)
    assert "1 target has no estimate" in feedback.text


@pytest.mark.parametrize(("index", "scheme"), enumerate(["leave-one-out", "k-fold", "spatial blocks"]))
def test_residuals_and_numbers(index, scheme):
    result = run("kriging", **ZINC, VALIDATION=index, FOLDS=5, SEED=3, OUTPUT_RESIDUALS="memory:")
    found = {
        name: column(result["OUTPUT_RESIDUALS"], name)
        for name in ("zinc", "observed", "estimate", "error", "std_error", "z_score")
    }
    expected = cross_validate(Kriging(MODEL).fit(meuse(log=False)), scheme, folds=5, seed=3)
    np.testing.assert_array_equal(found["observed"], found["zinc"])
    np.testing.assert_allclose(found["estimate"], expected.estimate)
    error = expected.estimate - found["zinc"]
    np.testing.assert_allclose([found["error"], found["z_score"] * found["std_error"]], [error, error])
    assert (result["RMSE"], result["MAE"], result["BIAS"]) == pytest.approx(
        (np.sqrt(np.mean(error**2)), np.abs(error).mean(), error.mean())
    )


def test_bounds_apply_to_the_map_and_to_validation(tmp_path):
    result = run(
        "kriging", **ZINC, CLAMP_MINIMUM=300, CLAMP_MAXIMUM=600, OUTPUT=tmp_path / "a.tif", OUTPUT_RESIDUALS="memory:"
    )
    for values in (read_raster(result["OUTPUT"]).values, column(result["OUTPUT_RESIDUALS"], "estimate")):
        assert (values.min(), values.max()) == (300, 600)


def test_a_script_gets_only_the_outputs_it_names(tmp_path):
    result = run("kriging", **ZINC, VALIDATION=3, OUTPUT_VARIANCE=tmp_path / "new" / "variance.tif", REPORT=None)
    assert {name for name, value in result.items() if value is not None} == {"OUTPUT_VARIANCE", "OUTPUT_MODEL"}
    raster = read_raster(result["OUTPUT_VARIANCE"])
    np.testing.assert_allclose(
        raster.values.ravel(), Kriging(MODEL).fit(meuse(log=False)).predict(raster.centres).variance, rtol=1e-6
    )


@pytest.mark.parametrize(
    "extra", [{"CELL_SIZE": 70}, {"TARGET_CRS": "EPSG:4326", "MASK": MEUSE_AREA, "MAX_POINTS": 8, "DATA_TYPE": 1}]
)
def test_the_recipe_reproduces_the_raster_and_holds_no_path(tmp_path, extra):
    first = read_raster(run("kriging", INPUT=MEUSE, FIELD="zinc", OUTPUT=tmp_path / "a.tif", **extra)["OUTPUT"])
    recipe = json.loads(first.metadata["VARIOGRID_RECIPE"])
    assert (recipe["version"], recipe["algorithm"], recipe["layers"]["INPUT"]) == (1, "variogrid:kriging", "meuse")
    assert {"MODEL", "CELL_SIZE", "EXTENT", "MAX_POINTS"} <= set(recipe["parameters"])
    assert "/" not in first.metadata["VARIOGRID_RECIPE"]
    again = read_raster(
        run("kriging", INPUT=MEUSE, MASK=extra.get("MASK"), OUTPUT=tmp_path / "b.tif", **recipe["parameters"])["OUTPUT"]
    )
    assert again.geotransform == first.geotransform
    np.testing.assert_array_equal(again.values, first.values)


@pytest.mark.parametrize(
    "name",
    [
        "/home/data/wells.csv",
        "C:\\data\\wells.csv",
        "dbname='a/b' password='secret'",
        "https://me:secret@example.org/a",
    ],
)
def test_a_layer_named_after_its_source_is_not_given_away(tmp_path, name):
    layer = point_layer([(0, 0), (1, 1)], name=name, value=[1, 2])
    result = run("kriging", INPUT=layer, FIELD="value", MODEL="1 linear", CELL_SIZE=1, OUTPUT=tmp_path / "a.tif")
    assert Recipe.from_metadata(read_raster(result["OUTPUT"]).metadata).layers["INPUT"] in (
        "wells.csv",
        "unnamed layer",
    )


def test_recipes_of_version_1_open_and_others_are_explained():
    stored = '{"version": 1, "algorithm": "variogrid:idw", "parameters": {"POWER": 2}, "layers": {"INPUT": "wells"}}'
    assert Recipe.from_metadata({"VARIOGRID_RECIPE": stored}) == Recipe(
        "variogrid:idw", {"POWER": 2}, {"INPUT": "wells"}
    )
    for text, message in (
        ('{"version": 2}', "newer"),
        ("[", "no record of Variogrid"),
        ("[]", "no record of Variogrid"),
    ):
        with pytest.raises(VariogridError, match=message):
            Recipe.from_metadata({"VARIOGRID_RECIPE": text})


def test_the_report_is_complete_offline_and_escaped(tmp_path):
    samples, field = meuse(), "<i>$\\zinc^{$"
    layer = point_layer(
        samples.coordinates, "EPSG:28992", "<script>alert(1)", value=["<b>n.d.", *map(str, samples.values[1:])]
    )
    layer.dataProvider().renameAttributes({0: field})
    layer.updateFields()
    run("kriging", INPUT=layer, FIELD=field, CELL_SIZE=100, MASK=MEUSE_AREA, REPORT=tmp_path / "report.html")
    html = (tmp_path / "report.html").read_text()
    assert re.findall("<h2>(.*?)</h2>", html) == [
        "Map",
        "Data",
        "Variogram",
        "Validation",
        "Points left out",
        "Notes",
        "Settings",
    ]
    assert html.index('class="verdict good"') < html.index("<h2>")
    assert set(re.findall(r'(?:src|href)="(\w+):', html)) == {"data"}
    for tag in ("script", "i", "b"):
        assert f"<{tag}>" not in html
        assert f"&lt;{tag}&gt;" in html


def test_loaded_layers_are_named_and_styled():
    import processing

    outputs = dict.fromkeys(("OUTPUT", "OUTPUT_STD_ERROR", "OUTPUT_RESIDUALS"), "TEMPORARY_OUTPUT")
    processing.runAndLoadResults("variogrid:kriging", {**ZINC, **outputs})
    layers = {layer.name(): layer for layer in QgsProject.instance().mapLayers().values()}
    assert set(layers) == {"zinc (kriging)", "zinc (kriging, standard error)", "zinc (kriging, validation errors)"}
    renderer = layers["zinc (kriging)"].renderer()
    classes = renderer.shader().rasterShaderFunction().colorRampItemList()
    values = read_raster(layers["zinc (kriging)"].source()).values
    assert (renderer.classificationMin(), renderer.classificationMax()) == pytest.approx((values.min(), values.max()))
    tops = np.array([one.value for one in classes])
    assert tops[-1] == np.inf and not (tops[:-1] % 50).any()
    assert np.histogram(values, [-np.inf, *tops])[0].all() and 6 <= len(classes) <= 8
    darkest = QgsStyle.defaultStyle().colorRamp("Viridis").color(0.15).name()
    assert (classes[0].color.name(), classes[-1].color.name()) == (darkest, "#fde725")


@pytest.mark.parametrize("percent", [2, 10, 50, 92])
def test_cancelling_leaves_earlier_files_intact_and_no_others(tmp_path, percent):
    names = {"OUTPUT": "map.tif", "REPORT": "report.html", "OUTPUT_RESIDUALS": "errors.shp"}
    for name in names.values():
        (tmp_path / name).write_text("earlier")
    feedback = Feedback()
    feedback.progressChanged.connect(lambda done: feedback.cancel() if done >= percent else None)
    files = {output: tmp_path / name for output, name in names.items()}
    assert not run("kriging", feedback, INPUT=MEUSE, FIELD="zinc", OUTPUT_STD_ERROR=tmp_path / "error.tif", **files)
    assert {file.name: file.read_text() for file in tmp_path.iterdir()} == dict.fromkeys(names.values(), "earlier")


@pytest.mark.parametrize("output", ["OUTPUT", "REPORT", "OUTPUT_RESIDUALS"])
def test_an_unwritable_output_is_refused_before_any_work(tmp_path, output):
    (tmp_path / "file").touch()
    name = {"OUTPUT": "a.tif", "REPORT": "a.html"}.get(output, "a.gpkg")
    outputs = {output: tmp_path / "file" / name, "OUTPUT_STD_ERROR": tmp_path / "error.tif"}
    assert "Cannot write" in refusal("kriging", INPUT=MEUSE, FIELD="no such field", **outputs)
    assert [file.name for file in tmp_path.iterdir()] == ["file"]


def test_text_in_a_csv_output_cannot_run_as_a_formula(tmp_path):
    targets = point_layer(meuse().coordinates[:4], "EPSG:28992", note=["=1+1", "@A1", "-3,5", "-"])
    targets.dataProvider().renameAttributes({0: "+note"})
    targets.updateFields()
    feedback = Feedback()
    run("kriging", feedback, **ZINC, TARGETS=targets, OUTPUT_TARGETS=tmp_path / "a.csv")
    rows = csv.reader((tmp_path / "a.csv").read_text().splitlines())
    assert [row[0] for row in rows] == ["'+note", "'=1+1", "'@A1", "-3,5", "-"]
    assert "apostrophe" in feedback.text
