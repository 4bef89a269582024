import json

import numpy as np
import pytest

from support.data import EXAMPLES, MEUSE_MODEL, meuse
from support.host import MEUSE, Feedback, column, point_layer, read_raster, refusal, run
from support.kriging import JOINT_MODEL, PLACES
from variogrid.engine import Kriging
from variogrid.engine.kriging.cokriging import Cokriging

DUTCH = "EPSG:28992"
ZINC, LEAD = meuse(), meuse("lead")
DISTANCE = str(EXAMPLES / "meuse_river_distance.tif")


@pytest.fixture
def survey():
    """Zinc at every third point, and lead at them all."""
    zinc = [value if row % 3 == 0 else None for row, value in enumerate(ZINC.values)]
    layer = point_layer(ZINC.coordinates, DUTCH, zinc=zinc, lead=LEAD.values, flat=[1] * 155, none=[None] * 155)
    return {"INPUT": layer, "FIELD": "zinc", "SECONDARY": layer, "SECONDARY_FIELDS": ["lead"]}


def estimates(tool, **parameters):
    result = run(tool, TARGETS=point_layer(PLACES, DUTCH), OUTPUT_TARGETS="memory:", VALIDATION=3, **parameters)
    return column(result["OUTPUT_TARGETS"], "estimate")


def assert_recipe_repeats(tool, path, **layers):
    raster = read_raster(path)
    recipe = json.loads(raster.metadata["VARIOGRID_RECIPE"])["parameters"]
    again = run(tool, OUTPUT=path.with_name("again.tif"), **recipe, **layers)
    np.testing.assert_array_equal(read_raster(again["OUTPUT"]).values, raster.values)


def test_a_denser_secondary_in_the_same_layer_beats_kriging(survey, tmp_path):
    result = run(
        "cokriging", **survey, TYPE=2, CELL_SIZE=100, OUTPUT=tmp_path / "map.tif", REPORT=tmp_path / "report.html"
    )
    assert result["RMSE"] < 0.9 * run("kriging", INPUT=survey["INPUT"], FIELD="zinc")["RMSE"]
    flattered = run("cokriging", **survey, MODEL=result["OUTPUT_MODEL"], VALIDATE_WITH_SECONDARY=True)
    assert flattered["RMSE"] < 0.5 * result["RMSE"]
    assert "Gain over plain kriging" in (tmp_path / "report.html").read_text()
    assert_recipe_repeats("cokriging", tmp_path / "map.tif", INPUT=survey["INPUT"], SECONDARY=survey["INPUT"])


@pytest.mark.parametrize("number", range(3))
def test_a_secondary_in_another_layer_and_crs(survey, number):
    import processing

    kind, feedback = ("ordinary", "simple", "standardized")[number], Feedback()
    lead = point_layer(LEAD.coordinates + 9, DUTCH, lead=["lost", *map(str, LEAD.values[1:])])
    lead = processing.run("native:reprojectlayer", {"INPUT": lead, "TARGET_CRS": "EPSG:3857", "OUTPUT": "memory:"})[
        "OUTPUT"
    ]
    found = estimates(
        "cokriging",
        feedback=feedback,
        **{**survey, "SECONDARY": lead},
        MODEL=JOINT_MODEL,
        TYPE=number,
        MEANS="5.9; 4.8",
    )
    secondary = type(LEAD)(LEAD.coordinates[1:] + 9, LEAD.values[1:])
    method = Cokriging(JOINT_MODEL, secondary=secondary, kind=kind, means=(5.9, 4.8))
    np.testing.assert_allclose(found, method.fit(ZINC.take(slice(0, None, 3))).predict(PLACES).estimate, atol=1e-5)
    assert 'In the secondary variable "lead", 1 has text that is not a number' in feedback.text
    assert ('"Known means" was ignored' in feedback.text) == (kind == "ordinary")


def test_bad_secondaries_are_refused(survey):
    far = point_layer(LEAD.coordinates + 20_000, DUTCH, lead=LEAD.values)
    assert '"lead" lie outside the area' in refusal("cokriging", **{**survey, "SECONDARY": far})
    for name in ("flat", "none"):
        assert f'"{name}" has too few points or does not vary' in refusal(
            "cokriging", **{**survey, "SECONDARY_FIELDS": [name]}
        )
    assert "2 x 2 matrix" in refusal("cokriging", **survey, MODEL=MEUSE_MODEL)
    assert "not positive semidefinite" in refusal("cokriging", **survey, MODEL="[1, 2; 2, 1] spherical(900)")


@pytest.mark.parametrize("is_full", [False, True])
def test_collocated_cokriging_gains_from_the_river(survey, is_full, tmp_path):
    common = {"INPUT": survey["INPUT"], "FIELD": "zinc"}
    result = run(
        "collocatedcokriging",
        **common,
        COVARIATES=[DISTANCE],
        FULL_MODEL=is_full,
        CELL_SIZE=100,
        OUTPUT=tmp_path / "map.tif",
    )
    assert result["RMSE"] < run("kriging", **common)["RMSE"]
    assert result["OUTPUT_MODEL"].startswith("[") == is_full
    assert_recipe_repeats("collocatedcokriging", tmp_path / "map.tif", INPUT=survey["INPUT"], COVARIATES=[DISTANCE])


def test_collocated_cokriging_takes_typed_correlations_and_means():
    common = {"INPUT": MEUSE, "FIELD": "zinc", "TRANSFORM": 1, "COVARIATES": [DISTANCE], "MODEL": MEUSE_MODEL}
    simple = Kriging(MEUSE_MODEL, mean=5.9, transform="log").fit(meuse(log=False)).predict(PLACES)
    np.testing.assert_allclose(
        estimates("collocatedcokriging", **common, CORRELATIONS="0", MEANS="5,9"), simple.estimate
    )
    assert "from -1 to 1" in refusal("collocatedcokriging", **common, CORRELATIONS="1.5")


@pytest.mark.parametrize(("transform", "secondary"), [(0, 2), (1, 1)])
def test_a_secondary_with_its_own_transform_is_as_if_its_column_had_been_transformed(transform, secondary):
    """The model is of both logarithms. With the default, the secondary column goes the way of the primary."""
    logs = {"zinc": ZINC.values, "lead": LEAD.values}
    columns = {**logs, **{f"raw_{name}": np.exp(values) for name, values in logs.items()}}
    layer = point_layer(ZINC.coordinates, DUTCH, **columns)
    field, alike, other = ("raw_zinc", "raw_lead", "lead") if transform else ("zinc", "lead", "raw_lead")
    common = {"INPUT": layer, "FIELD": field, "SECONDARY": layer, "MODEL": JOINT_MODEL, "TRANSFORM": transform}
    expected = estimates("cokriging", **common, SECONDARY_FIELDS=[alike])
    found = estimates("cokriging", **common, SECONDARY_FIELDS=[other], SECONDARY_TRANSFORM=secondary)
    assert found == pytest.approx(expected, rel=1e-9)


def test_a_secondary_that_cannot_take_the_transform_is_named(survey):
    layer = point_layer(ZINC.coordinates, DUTCH, depth=-LEAD.values)
    parameters = {**survey, "SECONDARY": layer, "SECONDARY_FIELDS": ["depth"], "TRANSFORM": 1}
    assert "depth: " in refusal("cokriging", **parameters)
    assert run("cokriging", **parameters, SECONDARY_TRANSFORM=1)["RMSE"] > 0
