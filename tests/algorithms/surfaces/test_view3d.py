import base64
import json
import sys
from html.parser import HTMLParser

import numpy as np
import pytest
from qgis.core import QgsRasterLayer

from support.host import Feedback, point_layer, read_raster, refusal, run
from support.rasters import make_raster

TOP = 1e6 + np.arange(12.0).reshape(3, 4) / 1000
AWKWARD = '<!--<script></script><img src="x"> & "año"'


class View(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.texts = [], []
        self.feed(path.read_text(encoding="utf-8"))
        self.scene = json.loads(next(text for text in self.texts if text.startswith('{"x"')))

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, dict(attributes)))

    def handle_data(self, text):
        self.texts.append(text)


def unpacked(values):
    shares = np.frombuffer(base64.b64decode(values["shares"]), "<f4").astype(float)
    return values["low"] + shares * (values["high"] - values["low"])


@pytest.fixture
def top(tmp_path):
    return make_raster(tmp_path / "top.tif", TOP)


def test_the_page_holds_all_it_needs_and_names_stay_text(tmp_path, top):
    feedback = Feedback()
    points = point_layer([(3.0001, 36.1446), (3.0002, 36.1446), (4, 36)], "EPSG:4326", AWKWARD, head=[7, None, 9])
    layers = [QgsRasterLayer(top, AWKWARD), top]
    run("view3d", feedback, INPUT=layers, STYLE=2, POINTS=points, FIELD="head", OUTPUT=tmp_path / "a.html")
    view = View(tmp_path / "a.html")
    assert [tag for tag, _ in view.tags].count("script") == 3
    assert not any({"src", "href"} & set(attributes) for _, attributes in view.tags)
    assert any("plotly.js v" in text[:200] and len(text) > 1e6 for text in view.texts)
    scene = view.scene
    assert (scene["surfaces"][0]["name"], scene["style"], scene["y"][0]) == (AWKWARD, "contours", 3_999_975)
    np.testing.assert_allclose(unpacked(scene["surfaces"][0]["values"]), TOP[::-1].ravel(), rtol=0, atol=1e-8)
    assert (scene["samples"]["x"], scene["samples"]["z"]) == ([pytest.approx(500_009, abs=0.1)], [7])
    assert "1 of 3 points was left out" in feedback.text
    assert "1 point is far outside" in feedback.text


def test_volumes_come_from_every_cell_though_the_view_is_thinned(tmp_path):
    x, y = (np.indices((300, 300)) - 149.5) * 10
    cone = np.maximum(0, 50 - np.hypot(x, y) / 25)
    floor = np.zeros_like(cone)
    floor[0, :10], floor[-1] = 2, np.nan
    layers = [make_raster(tmp_path / f"{index}.tif", values) for index, values in enumerate([cone, floor, floor - 3])]
    result = run("view3d", INPUT=layers, STYLE=2, OUTPUT=tmp_path / "a.html", OUTPUT_THICKNESS=tmp_path / "a.tif")
    assert result["VOLUME_ABOVE"] == pytest.approx(np.pi * 1250**2 * 50 / 3, rel=1e-5)
    assert (result["VOLUME_BELOW"], result["VOLUME"]) == (2000, result["VOLUME_ABOVE"] - 2000)
    np.testing.assert_allclose(read_raster(result["OUTPUT_THICKNESS"]).values, cone - floor, rtol=1e-7)
    view = View(tmp_path / "a.html")
    assert (len(view.scene["x"]), view.scene["x"][0], view.scene["x"][-1]) == (200, 500_005, 502_995)
    assert "26,910,000" in view.texts  # 299 x 300 cells of 100 m², 3 thick


def test_a_3d_grid_in_degrees_with_its_samples(tmp_path):
    values = np.arange(24.0).reshape(2, 3, 4)
    block = make_raster(tmp_path / "a.tif", values, (179.8, 0.1, 0, 60.15, 0, -0.1), "EPSG:4326", ["z=5", "z=-5"])
    points = point_layer([(-179.9, 60, -2)], "EPSG:4326", grade=[3], height=[4])
    for parameters, height in (({}, -2), ({"Z_FIELD": "height"}, 4)):
        result = run("view3d", INPUT=[block], POINTS=points, FIELD="grade", OUTPUT=tmp_path / "a.html", **parameters)
        scene = View(tmp_path / "a.html").scene
        assert scene["samples"] == {"x": [180.1], "y": [60], "z": [height], "values": [3]}
    assert (scene["block"]["z"], result["VOLUME"]) == ([-5, 5], None)
    np.testing.assert_allclose(unpacked(scene["block"]["values"]), values[::-1, ::-1].ravel(), atol=1e-6)
    assert scene["scales"] == pytest.approx([55_800, 111_412], abs=1)  # the metres in a degree at 60° north


def test_without_plotly_the_view_is_refused_but_volumes_are_not(tmp_path, top, monkeypatch):
    monkeypatch.setitem(sys.modules, "plotly", None)
    assert "python3-plotly" in refusal("view3d", INPUT=[top], OUTPUT=tmp_path / "a.html")
    assert run("view3d", INPUT=[top, make_raster(tmp_path / "b.tif", TOP - 1)])["VOLUME"] == pytest.approx(1200)


def test_surfaces_that_share_no_cell_have_no_volume(tmp_path):
    layers = [make_raster(tmp_path / f"{side}.tif", np.where(np.arange(4) == side, TOP, np.nan)) for side in (0, 1)]
    feedback = Feedback()
    assert run("view3d", feedback, INPUT=layers, OUTPUT=tmp_path / "a.html")["VOLUME"] is None
    assert "do not overlap, so no thickness" in feedback.text


def test_bad_input(tmp_path, top):
    block = make_raster(tmp_path / "block.tif", [TOP, TOP], names=["z=1", "z=2"])
    flat = point_layer([(500_010, 3_999_990)], value=[1])
    for parameters, message in [
        ({"INPUT": [top], "OUTPUT_THICKNESS": tmp_path / "a.tif"}, "needs two surfaces"),
        ({"INPUT": [top, block]}, "cannot be shown with other rasters"),
        ({"INPUT": [top], "EXAGGERATION": 0}, "must be above 0"),
        ({"INPUT": [top], "POINTS": flat}, 'set "Field with the values"'),
        ({"INPUT": [block], "POINTS": flat, "FIELD": "value"}, 'set "Field with the heights"'),
        ({"INPUT": [make_raster(tmp_path / "row.tif", TOP[:1])]}, "at least 2 x 2"),
        ({"INPUT": [make_raster(tmp_path / "empty.tif", TOP * np.nan)]}, "no cell with a value"),
    ]:
        assert message in refusal("view3d", OUTPUT=tmp_path / "a.html", **parameters)
    assert not (tmp_path / "a.html").exists()
