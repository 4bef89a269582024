import json
import shutil
from types import SimpleNamespace

import numpy as np
import pytest

from support.data import meuse
from support.host import MEUSE, MEUSE_AREA, Feedback, column, make_layer, point_layer, read_raster, refusal, run
from variogrid.engine import Grid
from variogrid.engine.io.raster_files.reader import RasterReader
from variogrid.engine.simulation.gaussian import GaussianSimulation

MODEL = "0.1 nugget + 0.9 spherical(900)"
ZINC = {"INPUT": MEUSE, "FIELD": "zinc", "CELL_SIZE": 100, "REALISATIONS": 3}


def bands(tmp_path, feedback=None, **parameters):
    return read_raster(run("simulate", feedback, OUTPUT=tmp_path / "fields.tif", **parameters)["OUTPUT"])


def test_layer_field_run_gives_masked_bands_and_a_report(tmp_path):
    raster = bands(tmp_path, **{**ZINC, "REALISATIONS": 20}, MASK=MEUSE_AREA, REPORT=tmp_path / "report.html")
    is_empty = np.isnan(raster.values)
    assert (raster.crs, len(raster.values)) == ("EPSG:28992", 20)
    assert (is_empty == is_empty[0]).all()
    assert (~is_empty[0]).sum() * 100**2 == pytest.approx(4.96e6, rel=0.03)  # the area of the mask
    assert 113 / 2 < np.nanmin(raster.values) < 113 < 1839 < np.nanmax(raster.values) < 1839 * 4  # past the data
    report = (tmp_path / "report.html").read_text()
    assert all(words in report for words in ("Histogram", "Variogram of the realisations", "is taken to run from"))


@pytest.mark.parametrize(
    "settings", [{"MODEL": MODEL}, {"NORMAL_SCORES": False}, {"METHOD": 1, "THRESHOLDS": "600 250"}]
)
def test_the_recipe_gives_the_same_bands_with_any_threads(tmp_path, settings):
    first = bands(tmp_path, **{**ZINC, "REALISATIONS": 34, "CELL_SIZE": 200}, **settings, SEED=4, THREADS=1)
    recipe = json.loads(first.metadata["VARIOGRID_RECIPE"])["parameters"]
    assert (bands(tmp_path, INPUT=MEUSE, **recipe, THREADS=3).values == first.values).all()


def test_parameters_reach_the_engine(tmp_path):
    samples = meuse()
    settings = {"MODEL": MODEL, "NORMAL_SCORES": False, "MEAN": 5.5, "MAX_POINTS": 9, "SEED": 3, "DATA_TYPE": 1}
    layer = point_layer(samples.coordinates, "EPSG:28992", zinc=samples.values)
    raster = bands(tmp_path, **{**ZINC, "INPUT": layer, "CELL_SIZE": 25}, **settings)
    with RasterReader(tmp_path / "fields.tif") as reader:
        assert reader.band_names == ["realisation 1", "realisation 2", "realisation 3"]
        method = GaussianSimulation(model=MODEL, normal_scores=False, mean=5.5, max_points=9, seed=3)
        assert (raster.values == method.fit(samples).simulate(reader.grid, 3)).all()


@pytest.mark.usefixtures("unrendered_figures")
def test_without_points_a_typed_model_gives_random_fields(tmp_path):
    settings = {"MODEL": "2 spherical(8)", "MEAN": 10, "CELL_SIZE": 1, "REALISATIONS": 2, "DATA_TYPE": 1}
    raster = bands(tmp_path, **settings, EXTENT="0,30,0,20 [EPSG:32631]", REPORT=tmp_path / "report.html")
    expected = GaussianSimulation(model="2 spherical(8)", mean=10).fit().simulate(Grid.covering((0, 0, 30, 20), 1), 2)
    assert raster.crs == "EPSG:32631"
    assert (raster.values == expected).all()
    assert "an extent" in refusal("simulate", **settings)


def test_longitude_and_latitude_are_simulated_in_metres(tmp_path):
    area = make_layer("Polygon", ["POLYGON ((10 60, 10.4 60, 10.4 60.4, 10 60.4, 10 60))"], "EPSG:4326")
    fields = bands(tmp_path, MASK=area, MODEL="1 spherical(8000)", CELL_SIZE=0.01, REALISATIONS=20).values
    east, north = (np.mean(np.diff(fields, axis=axis) ** 2) / 2 for axis in (2, 1))
    assert (east, north) == pytest.approx((0.104, 0.208), rel=0.05)  # the model at 555 m and at 1,114 m


@pytest.mark.usefixtures("unrendered_figures")
def test_a_worldwide_survey_has_no_seam(tmp_path):
    generator = np.random.default_rng(0)
    layer = point_layer(generator.uniform((-180, -80), (180, 80), (30, 2)), "EPSG:4326", v=generator.normal(size=30))
    settings = {"MODEL": "1 spherical(9000000)", "EXTENT": "-180,180,-90,90", "CELL_SIZE": 6, "REALISATIONS": 20}
    fields = bands(tmp_path, INPUT=layer, FIELD="v", **settings, REPORT=tmp_path / "report.html").values
    assert np.mean((fields[..., 0] - fields[..., -1]) ** 2) < 1.5 * np.mean(np.diff(fields) ** 2)


def test_targets_join_the_realisations_without_changing_them(tmp_path):
    alone, zinc = bands(tmp_path, **ZINC, MODEL=MODEL, DATA_TYPE=1), meuse(log=False)
    places = [zinc.coordinates[5], alone.centres[100], alone.centres[100] + 20]
    targets = make_layer("Point", [*(f"POINT ({x} {y})" for x, y in places), None], "EPSG:28992")
    outputs = {"OUTPUT": tmp_path / "both.tif", "OUTPUT_TARGETS": "memory:"}
    result = run("simulate", **ZINC, MODEL=MODEL, DATA_TYPE=1, TARGETS=targets, **outputs)
    assert (read_raster(result["OUTPUT"]).values == alone.values).all()
    on_sample, on_cell, between, nowhere = column(result["OUTPUT_TARGETS"], "sim_3")
    assert (on_sample, on_cell) == (zinc.values[5], alone.values[2].flat[100])
    assert between != on_cell
    assert np.isfinite([between, nowhere]).tolist() == [True, False]
    only = run("simulate", **ZINC, MODEL=MODEL, TARGETS=targets, OUTPUT_TARGETS="memory:")
    assert column(only["OUTPUT_TARGETS"], "sim_1")[0] == zinc.values[5]


@pytest.mark.usefixtures("unrendered_figures")
def test_names_are_simulated_as_classes_and_summarised_as_such(tmp_path):
    soil = meuse("soil", log=False)
    layer = point_layer(
        soil.coordinates, "EPSG:28992", soil=[("sand", "Clay", "<peat>")[int(v) - 1] for v in soil.values]
    )
    settings = {**ZINC, "INPUT": layer, "FIELD": "soil", "MODEL": "0.2 spherical(900)"}
    fields = bands(tmp_path, **settings, REPORT=tmp_path / "report.html").values
    assert np.unique(fields).tolist() == [1, 2, 3]
    assert "&lt;peat&gt;" in (tmp_path / "report.html").read_text()
    result = run(
        "summarise", INPUT=tmp_path / "fields.tif", OUTPUT_STATISTICS="memory:", OUTPUT_PROBABILITY=tmp_path / "p.tif"
    )
    assert [row["class"] for row in result["OUTPUT_STATISTICS"].getFeatures()][1:] == ["<peat>", "Clay", "sand"]
    areas = [(fields == code).sum() * 100**2 / 3 for code in (1, 2, 3)]
    np.testing.assert_allclose(column(result["OUTPUT_STATISTICS"], "area_mean")[1:], areas)
    np.testing.assert_allclose(read_raster(result["OUTPUT_PROBABILITY"]).values[1], (fields == 2).mean(axis=0))


@pytest.mark.filterwarnings("ignore:.*have the same value, .* ranked")
@pytest.mark.parametrize("settings", [{}, {"NORMAL_SCORES": False}, {"METHOD": 1}])
def test_a_constant_field_stays_constant(tmp_path, settings):
    layer = point_layer(meuse().coordinates[::8], "EPSG:28992", zinc=[7.5] * 20)
    assert (bands(tmp_path, **{**ZINC, "INPUT": layer, "CELL_SIZE": 400}, **settings).values == 7.5).all()


def test_more_than_the_disk_holds_is_refused_before_any_work(tmp_path, monkeypatch):
    monkeypatch.setattr(shutil, "disk_usage", lambda _: SimpleNamespace(free=10**8))
    feedback = Feedback()
    settings = {**ZINC, "CELL_SIZE": 10, "REALISATIONS": 5000}
    assert "enough for 218;" in refusal("simulate", feedback=feedback, **settings, OUTPUT=tmp_path / "fields.tif")
    assert "Variogram model" not in feedback.text
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"CELL_SIZE": 0.1}, "would fit"),
        ({"CELL_SIZE": 0.1, "MASK": MEUSE_AREA, "MASK_INVERT": True}, "would fit"),
        ({"MAX_POINTS": 0}, "1 to 200 neighbours"),
        ({"MODEL": "1 linear"}, "sill"),
        ({"TAIL_MAXIMUM": 1000}, "limits of the tails"),
        ({"CATEGORICAL": True}, "from 2 to 50"),
    ],
)
def test_bad_settings_are_refused(tmp_path, settings, words):
    assert words in refusal("simulate", **{**ZINC, **settings}, OUTPUT=tmp_path / "fields.tif")


def test_doubtful_settings_are_pointed_out(tmp_path):
    feedback = Feedback()
    bands(tmp_path, feedback, **ZINC, MODEL="150000 spherical(900)", THRESHOLDS="500")
    assert '"Thresholds" was ignored' in feedback.text
    assert "must describe the normal scores" in feedback.text
