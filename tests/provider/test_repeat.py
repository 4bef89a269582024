"""What a recipe may and may not fill in."""

import pytest
from qgis.core import QgsGeometry, QgsProcessingFeatureSourceDefinition, QgsProject, QgsRasterLayer, QgsVectorLayer

from support.data import EXAMPLES
from support.host import MEUSE, MEUSE_AREA, make_layer, point_layer, run
from variogrid.engine import VariogridError
from variogrid.engine.io.raster_files.recipe import Recipe
from variogrid.provider.repeat import has_recipe, read_repetition, repetition_of

RIVER = str(EXAMPLES / "meuse_river_distance.tif")


def add(layer):
    return QgsProject.instance().addMapLayer(layer)


@pytest.mark.parametrize(
    "tool", ["native:buffer", "model:mine", "variogrid:nothing", "kriging", ["variogrid:tin"], None]
)
def test_only_variogrid_tools_open(tool):
    with pytest.raises(VariogridError, match="not a Variogrid tool"):
        repetition_of(Recipe(tool, {}))


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("OUTPUT", "map.tif"),
        ("REPORT", "report.html"),
        ("SCHEDULER", "somewhere"),
        ("INPUT", MEUSE),
        ("COVARIATES", [RIVER]),
        ("TEMPLATE", RIVER),
        ("EXTENT", MEUSE),
        ("EXTENT", f"0,1,0,1 [{MEUSE}]"),
        ("TARGET_CRS", MEUSE),
        ("TARGET_CRS", "ProjectCrs"),
        ("MODEL", {"type": "data_defined", "expression": "1"}),
        ("CELL_SIZE", "1 + 1"),
        ("CELL_SIZE", float("nan")),
        ("CELL_SIZE", -1),
        ("CELL_SIZE", 10**400),
        ("SEED", 2**40),
        ("TRANSFORM", 99),
        ("TRANSFORM", True),
        ("BLOCK", "yes"),
        ("UNKNOWN", 1),
    ],
    ids=lambda value: str(value)[-12:],
)
def test_anything_but_a_plain_setting_is_left_out_and_named(name, value):
    repetition = repetition_of(Recipe("variogrid:kriging", {name: value, "FIELD": "zinc"}))
    assert repetition.parameters == {"FIELD": "zinc"}
    assert repetition.remarks == [f"These settings saved with the map were not used: {name}."]


def test_layers_come_only_from_the_project_by_name_and_kind():
    points, river = add(QgsVectorLayer(MEUSE, "wells")), add(QgsRasterLayer(RIVER, "river"))
    add(QgsVectorLayer(MEUSE_AREA, "river"))
    wanted = {"INPUT": "wells", "COVARIATES": ["river", RIVER], "MASK": "wells", "TEMPLATE": {}, "OUTPUT": "river"}
    repetition = repetition_of(Recipe("variogrid:kriging", {}, wanted))
    assert repetition.parameters == {"INPUT": points.id(), "COVARIATES": [river.id()]}
    assert len(repetition.remarks) == 4
    assert 'The layer "wells" is not in the project; choose a layer for "Mask".' in repetition.remarks
    add(point_layer([(0, 0)], name="wells"))
    assert "Several layers" in repetition_of(Recipe("variogrid:tin", {}, {"INPUT": "wells"})).remarks[0]
    assert repetition_of(Recipe("variogrid:importpoints", {"INPUT": MEUSE}, {"INPUT": "wells"})).parameters == {}


@pytest.mark.parametrize("ending", ["tif", "nc"])
def test_real_recipes_are_used_whole(tmp_path, ending):
    points, river = add(QgsVectorLayer(MEUSE, "wells")), add(QgsRasterLayer(RIVER, "river"))
    custom = "PROJ:+proj=tmerc +lon_0=5.7 +lat_0=51 +ellps=GRS80"
    for tool, parameters in {
        "tin": {"INPUT": points, "FIELD": "zinc", "CELL_SIZE": 200, "TARGET_CRS": custom},
        "variogrammap": {"INPUT": points, "FIELD": "zinc", "SECONDARY_FIELDS": ["lead"], "LAGS": 2},
        "smooth": {"INPUT": river},
        "zones": {"INPUT": [river], "ZONES": 2, "MAX_ZONES": 2},
    }.items():
        made = QgsRasterLayer(run(tool, **parameters, OUTPUT=tmp_path / f"{tool}.{ending}")["OUTPUT"])
        repetition = read_repetition(made)
        assert (has_recipe(made), repetition.tool, repetition.remarks) == (True, f"variogrid:{tool}", [])
        assert set(parameters) <= set(repetition.parameters)
    assert not any(map(has_recipe, (points, river, None)))


@pytest.fixture
def repeat(tmp_path):
    """Makes a map, and gives a function that reads its recipe as Repeat this map does."""

    def make(points, **parameters):
        outputs = {"OUTPUT": tmp_path / "map.tif", "REPORT": tmp_path / "report.html"}
        made = QgsRasterLayer(run("idw", INPUT=points, FIELD="zinc", CELL_SIZE=300, **parameters, **outputs)["OUTPUT"])
        return lambda: read_repetition(made)

    return make


def test_a_filter_is_recorded_and_its_absence_noticed(repeat, tmp_path):
    layer = add(QgsVectorLayer(MEUSE, "wells"))
    layer.setSubsetString("zinc < 500")
    again, count = repeat(layer), layer.featureCount()
    assert again().remarks == []
    assert (tmp_path / "report.html").read_text().count(" (with the filter zinc &lt; 500)") == 2
    layer.setSubsetString("")
    (remark,) = again().remarks
    assert f'from {count} features of "wells" (with the filter zinc < 500). The layer now has 155' in remark


def test_a_selection_is_asked_for_again_and_its_change_noticed(repeat, tmp_path):
    layer = add(QgsVectorLayer(MEUSE, "wells"))
    layer.selectByIds(list(range(40)))
    again = repeat(QgsProcessingFeatureSourceDefinition(layer.id(), True))
    assert again().remarks == [] and again().parameters["INPUT"].selectedFeaturesOnly
    assert "wells (selected features only)" in (tmp_path / "report.html").read_text()
    layer.selectByIds(list(range(1, 41)))
    assert "The layer has as many now, but their positions or values have changed" in again().remarks[0]
    layer.removeSelection()
    assert "The layer now has 155" in again().remarks[0]


def test_an_edited_value_or_mask_is_noticed_but_not_another_order_or_field(repeat):
    places, zinc = [(0, 0), (900, 0), (0, 900), (500, 400)], [1, 2, None, 4]
    square = "POLYGON((0 0, 900 0, 900 900, 0 900, 0 0))"
    again = repeat(point_layer(places, zinc=zinc), MASK=make_layer("Polygon", [square], name="area"))
    layer = add(point_layer(places[::-1], zinc=zinc[::-1], lead=[5, 6, 7, 8]))
    mask = add(make_layer("Polygon", [square], name="area"))
    assert again().remarks == []
    layer.dataProvider().changeAttributeValues({1: {0: 4.001}})
    mask.dataProvider().changeGeometryValues({1: QgsGeometry.fromWkt("POLYGON((0 0, 900 0, 900 900, 0 0))")})
    assert ["positions or values have changed" in remark for remark in again().remarks] == [True, True]


@pytest.mark.parametrize("read", [{"fingerprint": None}, {"fingerprint": [], "count": {}, "filter": 3, "limit": "<b>"}])
def test_a_damaged_account_of_the_features_is_only_a_remark(read):
    add(QgsVectorLayer(MEUSE, "wells"))
    recipe = Recipe("variogrid:idw", {"FIELD": "gone"}, {"INPUT": "wells"}, {"INPUT": read})
    assert "<b>" not in repetition_of(recipe).remarks_as_html and len(repetition_of(recipe).remarks) == 1
