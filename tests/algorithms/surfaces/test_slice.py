import numpy as np
import pytest

from support.host import Feedback, make_layer, read_raster, refusal, run
from support.rasters import make_raster
from variogrid.engine.io.raster_files.reader import RasterReader
from variogrid.engine.io.raster_files.recipe import Recipe

VALUES = np.tensordot([10_000.0, 100, 1], np.indices((4, 6, 8)), 1)  # the digits are the level, row and column
NAMES = ["z=-30", "z=-20", "z=-10", "z=0"]
BENT = "LINESTRING(500000 3999995, 500035 3999995, 500035 3999960)"


@pytest.fixture
def block(tmp_path):
    return make_raster(tmp_path / "block.tif", VALUES, names=NAMES)


def line(*shapes, crs="EPSG:32631"):
    return make_layer("LineString", shapes, crs)


@pytest.mark.parametrize(
    ("parameters", "name", "expected"),
    [
        ({}, "z=-10", VALUES[2]),
        ({"HEIGHT": 0}, "z=0", VALUES[3]),
        ({"HEIGHT": -22.5}, "z=-20", VALUES[1]),
        ({"HEIGHT": -22.5, "RESAMPLING": 1}, "z=-22.5", VALUES[0] + 7500),
    ],
)
def test_a_level(tmp_path, block, parameters, name, expected):
    with RasterReader(run("slice", INPUT=block, OUTPUT=tmp_path / "a.tif", **parameters)["OUTPUT"]) as reader:
        assert reader.band_names == [name]
        np.testing.assert_array_equal(reader.read(), expected)


def test_a_sub_block_is_a_3d_grid_and_its_recipe_repeats_it(tmp_path, block):
    limits = {"EXTENT": "500012,500046,3999000,3999979", "Z_MINIMUM": -20, "Z_MAXIMUM": -1}
    path = run("slice", INPUT=block, TYPE=1, **limits, OUTPUT=tmp_path / "a.nc", REPORT=tmp_path / "a.html")["OUTPUT"]
    with RasterReader(path) as reader:
        assert (reader.band_names, reader.grid.bounds) == (NAMES[1:3], (500_010, 3_999_940, 500_050, 3_999_980))
        np.testing.assert_array_equal(reader.read_bands(), VALUES[1:3, 2:, 1:5])
        recipe = Recipe.from_metadata(reader.metadata)
    again = run("slice", INPUT=block, **recipe.parameters, OUTPUT=tmp_path / "b.tif")["OUTPUT"]
    np.testing.assert_array_equal(read_raster(again).values, VALUES[1:3, 2:, 1:5])
    assert "the highest of 2 levels" in (tmp_path / "a.html").read_text()


@pytest.mark.parametrize(
    "shapes",
    [[BENT], ["LINESTRING(500000 3999995, 500035 3999995)", None, "LINESTRING(500035 3999995, 500035 3999960)"]],
)
def test_a_section_along_a_bent_line(tmp_path, block, shapes):
    outputs = {"OUTPUT": tmp_path / "a.tif", "REPORT": tmp_path / "a.html"}
    section = read_raster(run("slice", INPUT=block, TYPE=2, LINE=line(*shapes), Z_MAXIMUM=-10, **outputs)["OUTPUT"])
    assert (section.geotransform, section.crs) == (pytest.approx((0, 10, 0, -5, 0, -10)), "")
    np.testing.assert_array_equal(section.values, VALUES[2::-1, [0, 0, 0, 0, 1, 2, 3], [0, 1, 2, 3, 3, 3, 3]])
    assert "runs from (500,005; 3,999,995)" in (tmp_path / "a.html").read_text()


def test_longitudes_across_the_antimeridian(tmp_path):
    block = make_raster(tmp_path / "block.tif", VALUES, (179.6, 0.1, 0, 0.05, 0, -0.1), "EPSG:4326", NAMES)
    for equator in (
        line("LINESTRING(179.6 0, -179.6 0)", crs="EPSG:4326"),
        line("LINESTRING(3295056.927 0, 3384112.520 0)", crs="EPSG:3832"),
    ):
        path = run("slice", INPUT=block, TYPE=2, LINE=equator, SPACING=11_132, OUTPUT=tmp_path / "a.tif")["OUTPUT"]
        np.testing.assert_array_equal(read_raster(path).values, VALUES[::-1, 0])
    path = run("slice", INPUT=block, EXTENT="-180,-179,-1,1 [EPSG:4326]", OUTPUT=tmp_path / "b.tif")["OUTPUT"]
    np.testing.assert_array_equal(read_raster(path).values, VALUES[2, :, 4:])


def test_an_answer_that_does_not_apply_is_pointed_out(block):
    feedback = Feedback()
    run("slice", feedback, INPUT=block, LINE=line(BENT))
    assert feedback.warnings == [
        '"Line of the section" was ignored, because it does not apply to your choice in "What to take".'
    ]


@pytest.mark.parametrize(
    ("parameters", "shapes", "message"),
    [
        ({"HEIGHT": 20}, None, "levels run from -30 to 0 (4 in all)"),
        ({"EXTENT": "0,1,0,1"}, None, "holds no cell of the raster"),
        ({"TYPE": 1, "Z_MINIMUM": 0, "Z_MAXIMUM": -20}, None, "swap them"),
        ({"TYPE": 1, "Z_MINIMUM": -18, "Z_MAXIMUM": -12}, None, "No level lies"),
        ({"TYPE": 1}, None, "ESRI ASCII cannot hold 4 bands"),
        ({"TYPE": 2}, None, "needs a line"),
        ({"TYPE": 2}, ["LINESTRING(5 5, 5 5)"], "has no line"),
        ({"TYPE": 2}, [BENT, "LINESTRING(0 0, 5 5)"], "the layer has 2"),
        ({"TYPE": 2}, ["LINESTRING(0 0, 5 5)"], "does not cross"),
        ({"TYPE": 2, "SPACING": 0}, [BENT], "use 0.000707 or more"),
        ({"TYPE": 2, "SPACING": 3}, [BENT], "not square"),
    ],
)
def test_bad_input(tmp_path, block, parameters, shapes, message):
    lines = {"LINE": line(*shapes)} if shapes else {}
    assert message in refusal("slice", INPUT=block, OUTPUT=tmp_path / "a.asc", **parameters, **lines)
    assert [file.name for file in tmp_path.iterdir()] == ["block.tif"]


def test_rasters_with_nothing_to_slice(tmp_path):
    assert "not a 3D grid" in refusal("slice", INPUT=make_raster(tmp_path / "a.tif", VALUES))
    assert "is empty" in refusal("slice", INPUT=make_raster(tmp_path / "b.tif", VALUES * np.nan, names=NAMES))
