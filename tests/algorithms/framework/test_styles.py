"""The colours of loaded and saved maps, read from the pixels that QGIS draws."""

import numpy as np
import pytest
from qgis.core import QgsRasterLayer, QgsVectorLayer

from support.host import MEUSE, MEUSE_AREA, point_layer, read_raster, run
from support.project import TEMPORARY, legend_lines, load, named

ZINC = {"INPUT": MEUSE, "FIELD": "zinc", "MASK": MEUSE_AREA, "CELL_SIZE": 40}


def pixels(layer):
    block = layer.renderer().block(1, layer.extent(), layer.width(), layer.height())
    return np.frombuffer(bytes(block.data()), np.uint32).reshape(layer.height(), layer.width())


def test_each_cell_has_the_colour_of_its_labelled_class_and_no_class_takes_over(tmp_path):
    load("idw", **ZINC, OUTPUT=tmp_path / "map.tif")
    layer, values = named("zinc (inverse distance)"), read_raster(tmp_path / "map.tif").values
    heading, *labels = legend_lines(layer)
    limits = [float(label.split()[-1]) for label in labels[:-1]]
    assert heading == "zinc" and 6 <= len(labels) <= 8 and all(limit % 50 == 0 for limit in limits)
    assert labels[:2] + labels[-1:] == [f"≤ {limits[0]:g}", f"{limits[0]:g} to {limits[1]:g}", f"> {limits[-1]:g}"]
    known, colours = np.isfinite(values), [colour.rgba() for _, colour in layer.renderer().legendSymbologyItems()]
    classes = np.searchsorted(limits, values[known])
    assert len(set(colours)) == len(labels) and np.array_equal(pixels(layer)[known], np.array(colours)[classes])
    assert np.bincount(classes).max() <= 0.4 * known.sum() and not pixels(layer)[~known].any()


def test_a_smooth_ramp_has_many_colours_and_round_labels():
    load("idw", **ZINC, STYLE=1, OUTPUT=TEMPORARY)
    layer = named("zinc (inverse distance)")
    stops = [float(label) for label in legend_lines(layer)[1:]]
    assert len(np.unique(pixels(layer))) > 100 and stops == sorted(stops) and all(stop % 10 == 0 for stop in stops)


@pytest.mark.parametrize(("ending", "style"), [("tif", 0), ("tif", 1), ("asc", 0), ("nc", 0)])
def test_a_saved_map_opens_with_the_colours_that_it_loaded_with(tmp_path, ending, style):
    load("idw", **ZINC, STYLE=style, OUTPUT=TEMPORARY)
    run("idw", **ZINC, STYLE=style, OUTPUT=tmp_path / f"map.{ending}")
    assert np.array_equal(
        pixels(QgsRasterLayer(str(tmp_path / f"map.{ending}"))), pixels(named("zinc (inverse distance)"))
    )


def test_writing_again_replaces_our_style_but_never_the_users_own(tmp_path):
    path, style = tmp_path / "map.tif", tmp_path / "map.qml"
    run("nearest", **ZINC, OUTPUT=path)
    run("nearest", **{**ZINC, "FIELD": "elev"}, OUTPUT=path)
    layer = QgsRasterLayer(str(path))
    assert layer.renderer().classificationMax() < 11
    layer.setOpacity(0.5)
    assert layer.saveNamedStyle(str(style))[1]
    saved = style.read_bytes()
    run("nearest", **ZINC, OUTPUT=path)
    assert style.read_bytes() == saved


def test_a_vector_file_of_the_same_name_still_opens_with_a_style(tmp_path):
    run("idw", **ZINC, OUTPUT=tmp_path / "map.tif", OUTPUT_CONTOURS=tmp_path / "map.shp")
    assert QgsVectorLayer(str(tmp_path / "map.shp")).renderer().type() == "singleSymbol"


def test_the_legend_is_headed_by_the_fields_alias():
    points = QgsVectorLayer(MEUSE)
    points.setFieldAlias(points.fields().lookupField("zinc"), "Zinc <total> (mg/kg)")
    load("nearest", **{**ZINC, "INPUT": points}, OUTPUT=TEMPORARY)
    assert legend_lines(named("zinc (nearest neighbour)"))[0] == "Zinc <total> (mg/kg)"


def test_the_classes_of_a_3d_grid_serve_all_of_its_levels(tmp_path):
    places = np.random.default_rng(0).uniform(0, 100, (200, 3))
    points = point_layer(places + np.array([500_000, 4e6, 0]), grade=places[:, 2] + places[:, 0] / 10)
    run("kriging3d", INPUT=points, FIELD="grade", METHOD=2, CELL_SIZE=10, CELL_HEIGHT=10, OUTPUT=tmp_path / "a.tif")
    layer = QgsRasterLayer(str(tmp_path / "a.tif"))
    items = layer.renderer().shader().rasterShaderFunction().colorRampItemList()
    classes = np.searchsorted([item.value for item in items], read_raster(tmp_path / "a.tif").values.ravel())
    assert np.bincount(classes).max() <= 0.3 * len(classes)


def test_quantiles_with_a_mask_that_empties_whole_tiles(tmp_path):
    settings = {**ZINC, "EXTENT": "178000,200000,329000,334000", "QUANTILES": "0.1 0.9"}
    for tool in ("auto", "kriging"):
        run(tool, **settings, OUTPUT=tmp_path / "map.tif", OUTPUT_QUANTILES=tmp_path / "quantiles.tif")
        (low, high), estimate = (read_raster(tmp_path / name).values for name in ("quantiles.tif", "map.tif"))
        assert np.array_equal(low < high, np.isfinite(estimate))
