"""Real layers, and the values in them that cannot be used."""

import numpy as np
import pytest
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer

from support.data import EXAMPLES, meuse
from support.host import MEUSE, Feedback, column, make_layer, point_layer, refusal, run

PLACES = [(500_000 + 10 * x, 10 * x * x) for x in range(10)]


def observed(layer, field="value", feedback=None, **parameters):
    """The values that reached the engine."""
    result = run(
        "kriging", feedback, INPUT=layer, FIELD=field, MODEL="1 linear", OUTPUT_RESIDUALS="memory:", **parameters
    )
    return column(result["OUTPUT_RESIDUALS"], "observed").tolist()


@pytest.mark.parametrize("extension", ["shp", "gpkg", "geojson"])
def test_file_formats(tmp_path, extension):
    import processing

    path = processing.run("native:savefeatures", {"INPUT": MEUSE, "OUTPUT": str(tmp_path / f"año 1.{extension}")})[
        "OUTPUT"
    ]
    assert observed(path, "zinc") == meuse(log=False).values.tolist()


def test_delimited_text_with_empty_cells():
    uri = f"{(EXAMPLES / 'meuse.csv').as_uri()}?type=csv&xField=x&yField=y&crs=EPSG:28992"
    feedback = Feedback()
    assert len(observed(QgsVectorLayer(uri, "meuse", "delimitedtext"), "om", feedback)) == 153
    assert '2 of 155 points were left out: 2 have no value in "om".' in feedback.warnings


def test_only_selected_features():
    layer = QgsProject.instance().addMapLayer(point_layer(PLACES, value=range(10)))
    layer.selectByExpression("value > 6")
    selected = QgsProcessingFeatureSourceDefinition(layer.id(), True)
    assert sorted(observed(selected)) == [7, 8, 9]
    layer.removeSelection()
    assert "selected features" in refusal("kriging", INPUT=selected, FIELD="value")


def test_multipoints_and_z_as_the_value():
    layer = make_layer("MultiPointZ", ["MultiPointZ (0 0 5, 9 0 6)", "MultiPointZ (0 9 7)"], value=[1, 2])
    assert observed(layer) == [1, 1, 2]
    assert observed(layer, None) == [5, 6, 7]


def test_unusable_numbers_and_geometries_are_counted_and_never_zero():
    shapes = [f"Point ({x} {y})" for x, y in PLACES[:8]] + [None, "Point EMPTY"]
    layer = make_layer(
        "Point", shapes, value=[1, None, np.nan, np.inf, float(np.float32(-999.99)), 0, 2, -999.99, 3, 4]
    )
    feedback = Feedback()
    assert observed(layer, feedback=feedback, MISSING_VALUE=-999.99) == [1, 0, 2]
    assert feedback.warnings[0] == (
        '7 of 10 points were left out: 3 have no value in "value", 2 have the code for a missing value in "value", '
        "2 have no geometry."
    )


def test_text_fields():
    feedback = Feedback()
    cells = [" 3,5 ", "3.5", "<0.5", "n.d.", "", None, "-1e2", "1_0", "1,234.5", "-9999"]
    assert observed(point_layer(PLACES, value=cells), feedback=feedback, MISSING_VALUE=-9999, NON_DETECTS=4) == [
        3.5,
        3.5,
        -100,
    ]
    assert '4 have text that is not a number in "value" ("<0.5", "n.d.", "1_0", "1,234.5")' in feedback.text


def test_commas_that_may_separate_thousands_are_pointed_out():
    feedback = Feedback()
    assert observed(point_layer(PLACES[:3], value=["987", "1,234", "12,500"]), feedback=feedback) == [987, 1.234, 12.5]
    assert '"1,234" is 1.234' in feedback.text


@pytest.mark.parametrize(("rule", "merged"), enumerate([4, 2, 1, 9]))
def test_duplicates(rule, merged):
    feedback = Feedback()
    layer = point_layer([PLACES[0], PLACES[1], PLACES[0], PLACES[0]], value=[9, 5, 1, 2])
    assert observed(layer, feedback=feedback, DUPLICATES=rule) == [merged, 5]
    assert "2 points were merged" in feedback.text


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"FIELD": "zink"}, 'no field "zink"; choose one of: cadmium, copper'),
        ({"FIELD": None}, "No field is chosen and the points have no Z"),
        ({"FIELD": "landuse"}, "No point can be used"),
        ({"RADIUS": 0}, "must be above 0"),
        ({"OUTPUT_TARGETS": "memory:"}, "need a layer of targets"),
        ({"OUTPUT_RESIDUALS": "memory:", "VALIDATION": 3}, "cannot be saved without a validation"),
        ({"CLAMP_MINIMUM": 2, "CLAMP_MAXIMUM": 1}, "swap them"),
    ],
)
def test_refusals(parameters, message):
    assert message in refusal("kriging", **{"INPUT": MEUSE, "FIELD": "zinc", **parameters})


def test_too_few_points_and_duplicates_that_stop():
    layer = point_layer([PLACES[0], PLACES[1], PLACES[0]], value=[1, 2, 3])
    assert "only 2 usable points" in refusal("kriging", INPUT=layer, FIELD="value")
    assert "for example at (500,000; 0)" in refusal("kriging", INPUT=layer, FIELD="value", DUPLICATES=4)
