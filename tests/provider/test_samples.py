"""The sample models give what their tools give when run one by one."""

import numpy as np
import pytest
from qgis.core import QgsRasterLayer, QgsVectorLayer
from scipy.ndimage import binary_dilation

from support.data import EXAMPLES
from support.host import MEUSE, MEUSE_AREA, Feedback, column, read_raster, run
from variogrid.provider.samples import FOLDER, load_sample, sample_titles

GRID = {"CELL_SIZE": 100, "MASK": MEUSE_AREA, "NODATA": -999_999}


def run_model(name, folder, **parameters):
    """Gives the results by their labels."""
    import processing

    model = load_sample(name)
    outputs = {definition.name(): definition for definition in model.destinationParameterDefinitions()}
    paths = {
        key: str(folder / f"{number}.{output.defaultFileExtension()}")
        for number, (key, output) in enumerate(outputs.items())
    }
    results = processing.run(model, {"cell_size": 100, "mask": MEUSE_AREA, **parameters, **paths}, feedback=Feedback())
    return {output.description(): results[key] for key, output in outputs.items()}


def test_every_shipped_model_is_in_the_menu():
    assert {file.stem for file in FOLDER.iterdir()} == set(sample_titles())


def test_variogram_kriging_contours_and_hillshade(tmp_path):
    made = run_model("kriging_contours", tmp_path, points=MEUSE, field="zinc", transform=1, interval=250)
    zinc = {"INPUT": MEUSE, "FIELD": "zinc", "TRANSFORM": 1}
    alone = run("kriging", **zinc, **GRID, MODEL=run("variogram", **zinc)["OUTPUT_MODEL"], OUTPUT=tmp_path / "a.tif")
    values = read_raster(made["Map"]).values
    np.testing.assert_array_equal(values, read_raster(alone["OUTPUT"]).values)
    assert {250, 500, 750, 1000} <= set(column(made["Contours"], "value")) <= set(range(250, 2000, 250))
    shade = read_raster(made["Hillshade"]).values
    assert np.ptp(shade[values > 0]) > 100 and shade[values > 0].max() <= 255
    # Outside the mask the shade is nodata, not black.
    layer = QgsRasterLayer(made["Hillshade"])
    blank = layer.dataProvider().sourceNoDataValue(1)
    is_far_outside = ~binary_dilation(values > 0, np.ones((3, 3)))
    assert is_far_outside.any() and (shade[is_far_outside] == blank).all()


def test_simulate_and_summarise(tmp_path):
    made = run_model("simulate_summarise", tmp_path, points=MEUSE, field="zinc", realisations=8, thresholds="500")
    alone = run("simulate", INPUT=MEUSE, FIELD="zinc", REALISATIONS=8, **GRID, OUTPUT=tmp_path / "a.tif")
    stack = read_raster(alone["OUTPUT"]).values
    inside = stack[0] > 0
    assert read_raster(made["Mean"]).values[inside] == pytest.approx(stack[:, inside].mean(axis=0), rel=1e-6)
    assert read_raster(made["Probability"]).values[inside] == pytest.approx((stack[:, inside] > 500).mean(axis=0))
    assert QgsVectorLayer(made["Area and volume"]).featureCount() > 0


def test_import_interpolate_and_zone(tmp_path):
    answers = {"file": str(EXAMPLES / "meuse.csv"), "crs": "EPSG:28992", "column": "elev", "zone_count": 3}
    made = run_model("import_zones", tmp_path, **answers)
    values, zones = read_raster(made["Map"]), read_raster(made["Zones"]).values
    means = [values.values[zones == zone].mean() for zone in (1, 2, 3)]
    assert (values.crs, len(column(made["Points"], "elev"))) == ("EPSG:28992", 155)
    assert 5 < means[0] < means[1] < means[2] < 11
    assert set(column(made["Zone polygons"], "zone")) == {1, 2, 3}
