"""Where a run's layers go in the Layers panel."""

import pytest
from qgis.core import QgsFillSymbol, QgsProject, QgsVectorLayer

from support.data import MEUSE_MODEL
from support.host import MEUSE, MEUSE_AREA, read_raster
from support.project import TEMPORARY, legend_lines, load, named, panel

MAP = {"zinc (kriging)": ["zinc (kriging)"]}


def add(path, name, group=None):
    """On top."""
    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(path, name), False)
    (group or QgsProject.instance().layerTreeRoot()).insertLayer(0, layer)
    return layer


def krige(points, **outputs):
    return load(
        "kriging", INPUT=points, FIELD="zinc", MODEL=MEUSE_MODEL, CELL_SIZE=100, **{"OUTPUT": TEMPORARY, **outputs}
    )


def test_the_map_is_in_a_group_beneath_its_points_with_the_error_unticked():
    add(MEUSE_AREA, "below")
    points = add(MEUSE, "meuse")
    add(MEUSE, "above")
    krige(points, **dict.fromkeys(("OUTPUT_STD_ERROR", "OUTPUT_CONTOURS", "OUTPUT_RESIDUALS"), TEMPORARY))
    own = [
        "zinc (kriging, validation errors)",
        "zinc (kriging, contours)",
        "zinc (kriging)",
        "-zinc (kriging, standard error)",
    ]
    assert panel() == ["above", "meuse", {"zinc (kriging)": own}, "below"]
    assert legend_lines(named("zinc (kriging, standard error)"))[0] == "Standard error"


def test_an_error_that_is_the_only_map_is_ticked():
    krige(add(MEUSE, "meuse"), OUTPUT=None, OUTPUT_STD_ERROR=TEMPORARY)
    assert panel() == ["meuse", {"zinc (kriging, standard error)": ["zinc (kriging, standard error)"]}]


def test_a_second_map_goes_above_the_first():
    points = add(MEUSE, "meuse")
    krige(points)
    load("nearest", INPUT=points, FIELD="lead", CELL_SIZE=100, OUTPUT=TEMPORARY)
    assert panel() == ["meuse", {"lead (nearest neighbour)": ["lead (nearest neighbour)"]}, MAP]


@pytest.mark.parametrize(("fill", "order"), [("solid", ["meuse", MAP, "mask"]), ("no", ["mask", "meuse", MAP])])
def test_a_filled_mask_does_not_hide_the_map(fill, order):
    points = add(MEUSE, "meuse")
    add(MEUSE_AREA, "mask").renderer().setSymbol(QgsFillSymbol.createSimple({"style": fill}))
    krige(points)
    assert panel() == order


def test_points_stay_in_the_users_group():
    group = QgsProject.instance().layerTreeRoot().addGroup("survey")
    points = add(MEUSE, "meuse", group)
    add(MEUSE_AREA, "mask")
    krige(points)
    assert panel() == [MAP, "mask", {"survey": ["meuse"]}]


def test_the_map_is_seen_though_the_group_of_its_points_is_unticked():
    group = QgsProject.instance().layerTreeRoot().addGroup("survey")
    group.setItemVisibilityChecked(False)
    krige(add(MEUSE, "meuse", group))
    assert panel() == [{"-survey": ["meuse"]}, MAP]


def test_each_probability_and_quantile_is_a_named_layer_of_its_own_band(tmp_path):
    settings = {
        "INPUT": add(MEUSE, "meuse"),
        "FIELD": "zinc",
        "CELL_SIZE": 200,
        "VALIDATION": 3,
        "QUANTILES": "0.1 0.9",
    }
    made = load(
        "probability", **settings, THRESHOLDS="300 800", OUTPUT=tmp_path / "p.tif", OUTPUT_QUANTILES=tmp_path / "q.tif"
    )
    ((_, (chances, _, quantiles, _)),) = panel()[1].items()
    assert chances == {"zinc (probability)": ["zinc > 300", "-zinc > 800"]}
    assert quantiles == {"-zinc (P10, P90)": ["zinc P10", "-zinc P90"]}
    for name, output in (("zinc > 800", "OUTPUT"), ("zinc P90", "OUTPUT_QUANTILES")):
        raster = read_raster(made[output])
        assert named(name).dataProvider().block(1, named(name).extent(), 14, 20).value(9, 7) == raster.values[1, 9, 7]
    assert legend_lines(named("zinc > 800"))[:2] == ["Probability", "≤ 0.05"]
    assert legend_lines(named("zinc P10"))[1:] == legend_lines(named("zinc P90"))[1:]


def test_writing_a_file_again_keeps_the_layers_of_its_bands_and_drops_those_that_are_gone(tmp_path):
    settings = {
        "INPUT": add(MEUSE, "meuse"),
        "FIELD": "zinc",
        "CELL_SIZE": 200,
        "VALIDATION": 3,
        "OUTPUT": tmp_path / "p.tif",
    }
    load("probability", **settings, THRESHOLDS="300 500 800")
    first = named("zinc > 300").id()
    load("probability", **settings, THRESHOLDS="400 600")
    names = {layer.name(): key for key, layer in QgsProject.instance().mapLayers().items() if ">" in layer.name()}
    assert sorted(names) == ["zinc > 400", "zinc > 600"] and names["zinc > 400"] == first
