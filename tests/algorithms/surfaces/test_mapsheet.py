"""Map sheets: what their layouts hold, and what the exported pages show."""

import json
import re
import shutil

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsLayoutItemLabel,
    QgsPointXY,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsRasterLayer,
    QgsReadWriteContext,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QPointF
from qgis.PyQt.QtGui import QImage
from qgis.PyQt.QtXml import QDomDocument

from support.data import MEUSE_MODEL, ROOT
from support.host import MEUSE, MEUSE_AREA, Feedback, point_layer, refusal, run, transformed
from support.project import TEMPORARY, legend_lines, load, named, panel
from support.rasters import make_raster
from variogrid.algorithms.framework.styling import RampStyle

ZINC = {"FIELD": "zinc", "MODEL": MEUSE_MODEL, "TRANSFORM": 1, "MASK": MEUSE_AREA, "CELL_SIZE": 40}


def sheet(log=None, **parameters):
    return QgsProject.instance().layoutManager().layoutByName(run("mapsheet", log, **parameters)["OUTPUT_LAYOUT"])


def text(layout, name):
    return layout.itemById(name).currentText()


def shown(layout, name="map"):
    return [layer.name() for layer in layout.itemById(name).layers()]


def pages_in(path):
    return len(re.findall(rb"/Type\s*/Page\b", path.read_bytes()))


def farm(crs="EPSG:4326", corner=(-70.6, -45.2), span=(0.02, 0.006)):
    """Phosphorus has a pattern and the noise has none."""
    generator = np.random.default_rng(1)
    places = generator.random((60, 2))
    columns = {
        "P (mg/kg)": 20 + 10 * np.sin(5 * places[:, 0]) + generator.normal(size=60),
        "noise": generator.normal(size=60),
    }
    return QgsProject.instance().addMapLayer(point_layer(corner + places * span, crs, "farm", **columns))


@pytest.fixture
def zinc():
    points = QgsProject.instance().addMapLayer(QgsVectorLayer(MEUSE, "meuse"))
    return load(
        "kriging", INPUT=points, **ZINC, **dict.fromkeys(("OUTPUT", "OUTPUT_STD_ERROR", "OUTPUT_CONTOURS"), TEMPORARY)
    )


def test_the_map_alone_gives_a_whole_sheet_from_the_projects_own_layers(zinc, tmp_path):
    before = panel()
    layout = sheet(INPUT=named("zinc (kriging)"), UNITS="mg/kg", OUTPUT=tmp_path / "sheet.pdf")
    assert pages_in(tmp_path / "sheet.pdf") == 1 and panel() == before
    assert text(layout, "title") == "zinc" and shown(layout) == ["meuse", "zinc (kriging, contours)", "zinc (kriging)"]
    assert shown(layout, "standard error") == ["zinc (kriging, standard error)"]
    legend = layout.itemById("legend")
    assert (legend.title(), layout.itemById("standard error legend").title()) == (
        "zinc (mg/kg)",
        "Standard error (mg/kg)",
    )
    assert legend_lines(named("zinc (kriging)"), legend.model()) == [" ", *legend_lines(named("zinc (kriging)"))[1:]]
    assert text(layout, "method") == (
        f"Method: Kriging, from 155 points. "
        f"In cross-validation, the typical error (RMSE) was {zinc['MAP_RMSE']:.0f} mg/kg."
    )
    assert not layout.itemById("north arrow").isMissingImage()


def test_the_exported_page_shows_each_place_in_the_colour_of_its_class(tmp_path):
    made = run("kriging", INPUT=MEUSE, **ZINC, OUTPUT=tmp_path / "a.tif", OUTPUT_STD_ERROR=tmp_path / "b.tif")
    layout = sheet(INPUT=made["OUTPUT"], OUTPUT=tmp_path / "sheet.png")
    page, colours = QImage(str(tmp_path / "sheet.png")), set()
    for name, path in (("map", "a.tif"), ("standard error", "b.tif")):
        frame, layer = layout.itemById(name), QgsRasterLayer(str(tmp_path / path))
        for x, y in ((179_100, 330_020), (180_020, 331_220), (179_780, 332_140), (181_100, 332_980)):
            at = frame.mapToScene(frame.mapToItemCoords(QPointF(x, y))) * page.width() / 210
            value = layer.dataProvider().sample(QgsPointXY(x, y), 1)[0]
            assert page.pixelColor(int(at.x()), int(at.y())).getRgb() == layer.renderer().shader().shade(value)[1:]
            colours.add(page.pixel(int(at.x()), int(at.y())))
    assert len(colours) >= 5


def test_the_sheet_opens_again_with_its_project(tmp_path):
    made = run("kriging", INPUT=MEUSE, **ZINC, OUTPUT=tmp_path / "a.tif", OUTPUT_STD_ERROR=tmp_path / "b.tif")
    sheet(INPUT=made["OUTPUT"], POINTS=MEUSE, TITLE="Zinc")
    assert QgsProject.instance().write(str(tmp_path / "project.qgz"))
    project = QgsProject()
    assert project.read(str(tmp_path / "project.qgz"))
    layout = project.layoutManager().layoutByName("Zinc")
    assert shown(layout) == ["meuse", "a"] and shown(layout, "standard error") == ["Standard error"]
    assert legend_lines(layout.itemById("map").layers()[1], layout.itemById("legend").model())[1].startswith("≤")


@pytest.mark.parametrize("is_loaded", [True, False])
def test_a_series_has_a_page_for_each_map_with_its_own_units_and_error(tmp_path, is_loaded):
    outputs = {"OUTPUT": tmp_path / "maps.tif", "OUTPUT_STD_ERROR": tmp_path / "errors.tif"}
    (load if is_loaded else run)(
        "series", INPUT=farm(), FIELDS=["P (mg/kg)", "noise"], INTERPOLATOR=0, CELL_SIZE_METRES=40, **outputs
    )
    layout = sheet(INPUT=outputs["OUTPUT"], OUTPUT=tmp_path / "sheet.pdf")
    assert pages_in(tmp_path / "sheet.pdf") == 2
    assert [text(layout, name) for name in ("title", "title 2")] == ["P (mg/kg)", "noise"]
    assert [layout.itemById(name).title() for name in ("legend", "legend 2")] == ["P (mg/kg)", "noise"]
    assert text(layout, "method").endswith("mg/kg.") and text(layout, "method 2").endswith(
        "do not rely on its pattern."
    )
    for name, file in (("map 2", "maps.tif"), ("standard error 2", "errors.tif")):
        layer = layout.itemById(name).layers()[-1]
        assert layer.source().endswith(f"{file}?bands=2") and layer.renderer().classificationMax() < 5
        assert layout.itemById(name).page() == 1


def test_one_layer_of_a_series_gives_its_page(tmp_path):
    outputs = dict.fromkeys(("OUTPUT", "OUTPUT_STD_ERROR"), TEMPORARY)
    load("series", INPUT=farm(), FIELDS=["P (mg/kg)", "noise"], INTERPOLATOR=0, CELL_SIZE_METRES=40, **outputs)
    (layer,) = [one for one in QgsProject.instance().mapLayersByName("noise") if "STD_ERROR" not in one.source()]
    layout = sheet(INPUT=layer)
    assert layout.pageCollection().pageCount() == 1 and text(layout, "title") == "noise"
    assert layout.itemById("standard error").layers()[0].source().endswith("STD_ERROR.tif?bands=2")


@pytest.mark.parametrize(
    ("crs", "corner", "span", "metres"),
    [
        ("EPSG:4326", (0, 60), (0.02, 0.006), 1116),
        ("EPSG:3857", (0, 8_399_738), (2000, 900), 1003),
        ("EPSG:2263", (1e6, 2e5), (4000, 1000), 1219),
    ],
)
def test_the_scale_bar_is_true_on_the_ground(tmp_path, crs, corner, span, metres):
    """`metres` is the width of `span` there."""
    extent = f"{corner[0]},{corner[0] + span[0]},{corner[1]},{corner[1] + span[1]}"
    run(
        "nearest",
        INPUT=farm(crs, corner, span),
        FIELD="noise",
        EXTENT=extent,
        CELL_SIZE=span[0] / 20,
        OUTPUT=tmp_path / "a.tif",
    )
    layout = sheet(INPUT=tmp_path / "a.tif")
    frame, bar = layout.itemById("map"), layout.itemById("scale bar")
    ends = transformed([corner, (corner[0] + span[0], corner[1])], crs, frame.crs().authid())
    on_paper = frame.mapToItemCoords(QPointF(*ends[1])) - frame.mapToItemCoords(QPointF(*ends[0]))
    document = QDomDocument()
    element = document.createElement("items")
    bar.writeXml(element, document, QgsReadWriteContext())
    segment = float(element.firstChildElement().attribute("segmentMillimeters"))
    assert bar.unitLabel() == "m"
    assert np.hypot(on_paper.x(), on_paper.y()) / segment * bar.unitsPerSegment() == pytest.approx(metres, rel=2e-3)


def test_a_continent_gets_no_scale_bar(tmp_path):
    run("nearest", INPUT=farm(span=(90, 40)), FIELD="noise", CELL_SIZE=2, OUTPUT=tmp_path / "a.tif")
    assert sheet(INPUT=tmp_path / "a.tif").itemById("scale bar") is None


def test_users_text_is_never_run(zinc):
    title = "[% 6 * 7 %] <b>$CURRENT_DATE</b>"
    named("meuse").setName("[% 6 * 7 %]")
    layout = sheet(INPUT=named("zinc (kriging)"), POINTS=named("[% 6 * 7 %]"), TITLE=title, UNITS="[% 6 * 7 %]")
    assert text(layout, "title") == title and text(layout, "method").endswith("[% 6 * 7 %].")
    assert layout.itemById("title").mode() == QgsLayoutItemLabel.Mode.ModeFont
    assert all(
        "[%" not in node.customProperty("legend/title-label", "")
        for node in layout.itemById("legend").model().rootGroup().children()
    )


def test_the_legend_follows_a_change_of_classes(zinc):
    layer = named("zinc (kriging)")
    legend = sheet(INPUT=layer).itemById("legend")
    for count in (12, 2):
        RampStyle(0, 20, range(1, count), "zinc").apply(layer)
        lines = legend_lines(layer, legend.model())
        assert (lines[0], lines[-1], len(lines)) == (" ", f"> {count - 1}", count + 1)


def test_a_map_that_is_written_again_does_not_get_the_earlier_contours(tmp_path):
    settings = {"INPUT": QgsProject.instance().addMapLayer(QgsVectorLayer(MEUSE, "meuse")), "CELL_SIZE": 100}
    for field, contours in (("zinc", TEMPORARY), ("elev", TEMPORARY), ("lead", None)):
        load("idw", **settings, FIELD=field, OUTPUT=tmp_path / "a.tif", OUTPUT_CONTOURS=contours)
        own = [f"{field} (inverse distance, contours)"] * bool(contours) + [f"{field} (inverse distance)"]
        assert shown(sheet(INPUT=tmp_path / "a.tif")) == ["meuse", *own] and panel()[1] == {own[-1]: own}


def test_zones_of_one_map_of_a_series_keep_its_points_and_its_warning(tmp_path):
    load("series", INPUT=farm(), FIELDS=["P (mg/kg)", "noise"], INTERPOLATOR=0, CELL_SIZE_METRES=40, OUTPUT=TEMPORARY)
    named("farm").setName("renamed")
    layout = sheet(INPUT=run("zones", INPUT=[named("noise")], ZONES=2, OUTPUT=tmp_path / "a.tif")["OUTPUT"])
    assert text(layout, "title") == "noise" and shown(layout) == ["renamed", "a"]
    assert re.fullmatch(r'Method: Kriging, from 60 .* "Zones". .* do not rely on its pattern.', text(layout, "method"))


def test_typed_units_do_not_replace_those_of_a_series_field(tmp_path):
    run(
        "series",
        INPUT=farm(),
        FIELDS=["P (mg/kg)", "noise"],
        INTERPOLATOR=0,
        CELL_SIZE_METRES=40,
        OUTPUT=tmp_path / "a.tif",
    )
    layout = sheet(log := Feedback(), INPUT=tmp_path / "a.tif", UNITS="dB")
    assert [layout.itemById(name).title() for name in ("legend", "legend 2")] == ["P (mg/kg)", "noise (dB)"]
    assert "different fields" in log.warnings[0]


def test_a_map_across_the_antimeridian_is_drawn_whole(tmp_path):
    run(
        "nearest",
        INPUT=farm(corner=(179.5, -17), span=(1, 0.5)),
        FIELD="noise",
        CELL_SIZE=0.02,
        OUTPUT=tmp_path / "a.tif",
    )
    QgsProject.instance().clear()
    frame = sheet(INPUT=tmp_path / "a.tif", OUTPUT=tmp_path / "sheet.png").itemById("map")
    page = QImage(str(tmp_path / "sheet.png"))
    for across in (0.25, 0.75):
        at = frame.mapToScene(QPointF(across * frame.rect().width(), frame.rect().height() / 2)) * page.width() / 297
        assert page.pixelColor(int(at.x()), int(at.y())).name() != "#ffffff"


def test_a_second_sheet_leaves_the_first_alone(zinc):
    assert [sheet(INPUT=named("zinc (kriging)")).name() for _ in range(2)] == ["zinc", "zinc (2)"]


def test_a_map_that_loads_after_its_sheet_as_in_a_model_is_seen(tmp_path):
    settings = {"INPUT": MEUSE, "FIELD": "zinc", "CELL_SIZE": 100, "OUTPUT": tmp_path / "a.tif"}
    layout = sheet(INPUT=run("nearest", **settings)["OUTPUT"])
    load("nearest", **settings)
    assert panel()[0] == {"zinc (nearest neighbour)": ["zinc (nearest neighbour)"]}
    assert layout.itemById("map").layers()[0].isValid()


def test_only_the_points_that_were_used_are_shown(tmp_path):
    points = QgsProject.instance().addMapLayer(QgsVectorLayer(MEUSE, "meuse"))
    points.selectByIds(list(range(50)))
    selected, log = QgsProcessingFeatureSourceDefinition(points.id(), True), Feedback()
    run("nearest", INPUT=selected, FIELD="zinc", CELL_SIZE=100, OUTPUT=tmp_path / "a.tif")
    assert shown(sheet(log, INPUT=tmp_path / "a.tif")) == ["a"] and "shows no points" in log.text
    assert sheet(INPUT=tmp_path / "a.tif", POINTS=selected).itemById("map").layers()[0].featureCount() == 50


def test_the_error_of_another_map_is_not_shown(tmp_path):
    run("kriging", INPUT=MEUSE, **ZINC, OUTPUT=tmp_path / "a.tif")
    run("kriging", INPUT=MEUSE, **{**ZINC, "FIELD": "lead"}, OUTPUT_STD_ERROR=tmp_path / "b.tif")
    assert sheet(INPUT=tmp_path / "a.tif").itemById("standard error") is None
    assert shown(sheet(INPUT=tmp_path / "a.tif", STD_ERROR=tmp_path / "b.tif"), "standard error") == ["b"]


def test_a_grey_raster_from_elsewhere_gets_colours_on_a_copy(tmp_path):
    path = make_raster(tmp_path / "other.tif", np.arange(400.0).reshape(20, 20), crs="")
    layer = QgsProject.instance().addMapLayer(QgsRasterLayer(path, "other"))
    layout = sheet(INPUT=layer, OUTPUT=tmp_path / "sheet.pdf")
    assert legend_lines(layout.itemById("map").layers()[0], layout.itemById("legend").model())[1] == "≤ 50"
    assert layer.renderer().type() == "singlebandgray" and text(layout, "method") == ""


def test_a_raster_of_the_first_release_names_its_method(tmp_path):
    layout = sheet(INPUT=shutil.copy(ROOT / "tests" / "released" / "1.0" / "kriging.tif", tmp_path))
    assert text(layout, "method") == "Method: Kriging. No validation error is recorded for this map."


@pytest.mark.parametrize("about", [{"name": 5, "rmse": "x", "points": [], "tool": {}, "bands": 3}, {"bands": [7]}, 4])
def test_a_damaged_recipe_still_gives_a_sheet(tmp_path, about):
    path = make_raster(tmp_path / "other.tif", np.arange(400.0).reshape(20, 20))
    recipe = {"version": 1, "algorithm": "variogrid:idw", "parameters": {}, "layers": {}, "about": about}
    gdal.Open(path, gdal.GA_Update).SetMetadataItem("VARIOGRID_RECIPE", json.dumps(recipe))
    assert text(sheet(INPUT=path), "title") == "other"


def test_without_a_project_it_only_exports(zinc, tmp_path):
    import processing

    parameters = {"INPUT": zinc["OUTPUT"], "OUTPUT": str(tmp_path / "sheet.pdf")}
    assert processing.run("variogrid:mapsheet", parameters, context=QgsProcessingContext())["PAGE_COUNT"] == 1
    assert pages_in(tmp_path / "sheet.pdf") == 1 and not QgsProject.instance().layoutManager().layouts()


def test_another_format_is_refused_and_leaves_nothing(zinc, tmp_path):
    assert ".pdf, .png" in refusal("mapsheet", INPUT=zinc["OUTPUT"], OUTPUT=tmp_path / "sheet.docx")
    assert not list(tmp_path.iterdir()) and not QgsProject.instance().layoutManager().layouts()
