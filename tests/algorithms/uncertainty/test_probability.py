import json

import numpy as np
import pytest

from support.data import EXAMPLES, meuse
from support.host import MEUSE, MEUSE_AREA, Feedback, column, point_layer, read_raster, refusal, run, transformed
from variogrid.engine import Search
from variogrid.engine.io.raster_files.reader import RasterReader
from variogrid.engine.probability.gaussian import DisjunctiveKriging, MultiGaussianKriging
from variogrid.engine.probability.histogram import HistogramSettings
from variogrid.engine.probability.indicator import IndicatorKriging, ProbabilityKriging

ZINC = {"INPUT": MEUSE, "FIELD": "zinc", "CELL_SIZE": 100}
SCORES = "0.1 nugget + 0.9 spherical(900)"
INDICATOR = "0.04 nugget + 0.2 spherical(900)"
JOINT = "[0.04, -0.01; -0.01, 0.01] nugget + [0.2, -0.1; -0.1, 0.07] spherical(900)"
RIVER = str(EXAMPLES / "meuse_river_distance.tif")


def test_layer_field_run_gives_the_chance_of_passing_the_median(tmp_path):
    feedback = Feedback()
    result = run(
        "probability", feedback, **ZINC, MASK=MEUSE_AREA, OUTPUT=tmp_path / "p.tif", REPORT=tmp_path / "r.html"
    )
    chances = read_raster(result["OUTPUT"]).values
    assert "the median is used: 326" in feedback.text
    assert 0 <= np.nanmin(chances) < 0.01 < 0.99 < np.nanmax(chances) <= 1
    assert np.isnan(chances[0, 0])
    assert result["BRIER"] < 0.125  # half that of a coin
    assert all(words in (tmp_path / "r.html").read_text() for words in ("Reliability", "Brier score"))


@pytest.mark.parametrize(
    ("index", "kind", "model"),
    [
        (0, MultiGaussianKriging, SCORES),
        (1, IndicatorKriging, INDICATOR),
        (2, ProbabilityKriging, JOINT),
        (3, DisjunctiveKriging, SCORES),
    ],
)
def test_parameters_reach_the_engine(tmp_path, index, kind, model):
    settings = {"THRESHOLDS": "500; 250,5", "QUANTILES": "0.1 0.975", "MAX_POINTS": 8, "DECLUSTER": False}
    places = meuse().coordinates[:5] + 30
    result = run(
        "probability",
        **ZINC,
        **settings,
        METHOD=index,
        MODEL=model,
        TAIL_MAXIMUM=3000,
        VALIDATION=1,
        FOLDS=2,
        TARGETS=point_layer(places, "EPSG:28992"),
        OUTPUT=tmp_path / "p.tif",
        OUTPUT_QUANTILES=tmp_path / "q.tif",
        OUTPUT_TARGETS="memory:",
        OUTPUT_RESIDUALS="memory:",
    )
    method = kind([500, 250.5], [0.1, 0.975], model, Search(8), HistogramSettings(False, highest=3000))
    surface, chances = method.fit(meuse(log=False)), read_raster(result["OUTPUT"])
    found = np.concatenate([chances.values, read_raster(result["OUTPUT_QUANTILES"]).values]).reshape(4, -1)
    np.testing.assert_allclose(found.T, surface.predict(chances.centres).estimate, rtol=1e-6, atol=1e-12)
    at_targets = [column(result["OUTPUT_TARGETS"], name) for name in ("prob_1", "prob_2", "quantile_1", "quantile_2")]
    np.testing.assert_allclose(np.transpose(at_targets), surface.predict(places).estimate, atol=1e-9)
    observed, *given = (column(result["OUTPUT_RESIDUALS"], name) for name in ("observed", "prob_1", "prob_2"))
    assert result["BRIER"] == pytest.approx(np.mean((np.array(given) - [observed > 500, observed > 250.5]) ** 2))
    with RasterReader(result["OUTPUT"]) as first, RasterReader(result["OUTPUT_QUANTILES"]) as second:
        assert first.band_names + second.band_names == ["> 500", "> 250.5", "P10", "P97.5"]


@pytest.mark.parametrize("method", range(4))
def test_the_recipe_gives_the_same_maps(tmp_path, method):
    samples = meuse(log=False).take(slice(0, None, 4))
    layer = point_layer(samples.coordinates, "EPSG:28992", zinc=samples.values)
    outputs = {"OUTPUT": tmp_path / "p.tif", "OUTPUT_QUANTILES": tmp_path / "q.tif"}
    run("probability", INPUT=layer, FIELD="zinc", CELL_SIZE=300, METHOD=method, THRESHOLDS="250", **outputs)
    first = [read_raster(path) for path in outputs.values()]
    run("probability", INPUT=layer, **json.loads(first[0].metadata["VARIOGRID_RECIPE"])["parameters"], **outputs)
    assert all((read_raster(path).values == raster.values).all() for path, raster in zip(outputs.values(), first))


@pytest.mark.usefixtures("unrendered_figures")
def test_soft_data_improve_the_probabilities(tmp_path):
    settings, feedback = (
        {**ZINC, "METHOD": 1, "THRESHOLDS": "400", "MODEL": "0.08 nugget + 0.05 spherical(500)"},
        Feedback(),
    )
    outputs = {"OUTPUT": tmp_path / "p.tif", "REPORT": tmp_path / "r.html"}
    soft = run("probability", feedback, **settings, SOFT_DATA=RIVER, CLASS_LIMITS="0.1 0.2 0.4", **outputs)
    assert soft["BRIER"] < run("probability", **settings)["BRIER"]
    assert np.isfinite(read_raster(soft["OUTPUT"]).values).all()
    assert "the soft data have no value" in feedback.text
    assert "≤ 0.2" in (tmp_path / "r.html").read_text()


@pytest.mark.usefixtures("unrendered_figures")
def test_classes_get_a_band_each_and_the_likeliest_keeps_its_code(tmp_path):
    soil = meuse("soil", log=False)
    points = np.vstack([soil.coordinates, soil.coordinates[[0, 0]]])  # outvoting the first point's class
    layer = point_layer(points, "EPSG:28992", soil=np.r_[soil.values * 10, 30, 30])
    outputs = {"OUTPUT": tmp_path / "p.tif", "OUTPUT_CLASS": tmp_path / "c.tif", "REPORT": tmp_path / "r.html"}
    settings = {"FIELD": "soil", "CATEGORICAL": True, "MODEL": INDICATOR, "CELL_SIZE": 100}
    result = run("probability", INPUT=layer, **settings, **outputs, TARGETS=layer, OUTPUT_TARGETS="memory:")
    chances = read_raster(result["OUTPUT"]).values
    np.testing.assert_allclose(chances.sum(axis=0), 1, atol=1e-6)
    assert (read_raster(result["OUTPUT_CLASS"]).values == 10 * (1 + chances.argmax(axis=0))).all()
    assert [row["class"] for row in result["OUTPUT_TARGETS"].getFeatures()][:4] == ["30", "10", "10", "20"]


def test_a_detection_limit_typed_as_text_is_not_a_class():
    zinc, feedback = meuse(log=False), Feedback()
    layer = point_layer(zinc.coordinates, "EPSG:28992", zinc=["<150" if v < 150 else str(v) for v in zinc.values])
    run("probability", feedback, INPUT=layer, FIELD="zinc", MODEL=SCORES)
    assert "15 values below a detection limit" in feedback.text
    assert "classes" not in feedback.text


def test_longitude_and_latitude_give_the_same_chances():
    zinc = meuse(log=False)
    targets, settings = point_layer(zinc.coordinates[::9] + 60, "EPSG:28992"), {"FIELD": "zinc", "MODEL": SCORES}
    degrees = point_layer(transformed(zinc.coordinates, "EPSG:28992", "EPSG:4326"), "EPSG:4326", zinc=zinc.values)
    planar, geographic = (
        run("probability", INPUT=layer, **settings, DECLUSTER=False, TARGETS=targets, OUTPUT_TARGETS="memory:")
        for layer in (MEUSE, degrees)
    )
    np.testing.assert_allclose(*(column(one["OUTPUT_TARGETS"], "prob_1") for one in (planar, geographic)), atol=1e-3)


@pytest.mark.usefixtures("unrendered_figures")
def test_a_threshold_outside_the_data_gives_a_flat_map_and_says_why(tmp_path):
    feedback = Feedback()
    outputs = {"OUTPUT": tmp_path / "p.tif", "REPORT": tmp_path / "r.html"}
    run("probability", feedback, **ZINC, METHOD=1, MODEL=INDICATOR, THRESHOLDS="5000", **outputs)
    assert (read_raster(tmp_path / "p.tif").values == 0).all()
    assert "from 113 to 1839, all on one side of the threshold 5000" in feedback.text
    assert "cannot be checked" in (tmp_path / "r.html").read_text()


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"THRESHOLDS": "200,400,600"}, "semicolons"),
        ({"QUANTILES": "95"}, "0.9 is 90%"),
        ({"SOFT_DATA": RIVER}, "need indicator kriging"),
        ({"OUTPUT_CLASS": "TEMPORARY_OUTPUT"}, "needs a field of classes"),
        ({"OUTPUT_TARGETS": "memory:"}, "need a layer of targets"),
        ({"OUTPUT_RESIDUALS": "memory:", "VALIDATION": 3}, "cannot be saved without a validation"),
        ({"MODEL": SCORES, "RADIUS": 0.01, "OUTPUT": "TEMPORARY_OUTPUT"}, "Nothing could be estimated"),
    ],
)
def test_bad_settings_are_refused(settings, words):
    assert words in refusal("probability", **ZINC, **settings)
