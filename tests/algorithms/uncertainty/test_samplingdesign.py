import numpy as np
import pytest
from qgis.core import QgsVectorLayer
from scipy.spatial.distance import pdist

from support.data import MEUSE_MODEL, meuse
from support.host import MEUSE, MEUSE_AREA, Feedback, column, make_layer, point_layer, refusal, run, transformed

SQUARES = ["POLYGON ((0 0, 100 0, 100 100, 0 100, 0 0))", "POLYGON ((200 0, 210 0, 210 10, 200 10, 200 0))"]


def sites(feedback=None, **parameters):
    layer = run("samplingdesign", feedback, OUTPUT="memory:", **parameters)["OUTPUT"]
    points = np.array([tuple(feature.geometry().asPoint()) for feature in layer.getFeatures()])
    assert (points == np.column_stack([column(layer, "x"), column(layer, "y")])).all()
    return layer, points


@pytest.mark.parametrize("design", range(8))
def test_every_design_lies_inside_the_area(design):
    layer, points = sites(AREA=MEUSE_AREA, DESIGN=design, SITES=16)
    area = next(QgsVectorLayer(MEUSE_AREA).getFeatures()).geometry()
    assert all(area.contains(feature.geometry()) for feature in layer.getFeatures())
    assert abs(len(points) - 16) <= (3 if design == 3 else 0)
    assert column(layer, "site").tolist() == list(range(1, len(points) + 1))
    assert layer.fields().names()[1:-2] == {4: ["group"], 5: ["group"], 6: ["group", "stage"]}.get(design, [])


@pytest.mark.usefixtures("unrendered_figures")
def test_the_best_sites_beat_regular_and_random_ones_on_a_real_survey(tmp_path):
    settings = {"AREA": MEUSE_AREA, "INPUT": MEUSE, "MODEL": MEUSE_MODEL, "SITES": 15}
    best = run("samplingdesign", **settings, DESIGN=7, REPORT=tmp_path / "report.html")
    for design in (0, 1):
        assert best["VARIANCE_AFTER"] < run("samplingdesign", **settings, DESIGN=design)["VARIANCE_AFTER"]
    assert best["VARIANCE_AFTER"] < 0.9 * best["VARIANCE_BEFORE"]
    assert "With as many regular sites" in (tmp_path / "report.html").read_text()


def test_existing_points_in_degrees_propose_sites_as_good_in_the_areas_crs():
    zinc = meuse().take(slice(0, None, 3))
    degrees = point_layer(transformed(zinc.coordinates, "EPSG:28992", "EPSG:4326"), "EPSG:4326", v=zinc.values)
    settings = {"AREA": MEUSE_AREA, "FIELD": "v", "DESIGN": 7, "SITES": 4}
    geographic = run("samplingdesign", **settings, INPUT=degrees, OUTPUT="memory:")
    planar = run("samplingdesign", **settings, INPUT=point_layer(zinc.coordinates, "EPSG:28992", v=zinc.values))
    assert geographic["OUTPUT"].crs().authid() == "EPSG:28992"
    assert column(geographic["OUTPUT"], "x").min() > 178_000
    assert geographic["VARIANCE_AFTER"] == pytest.approx(planar["VARIANCE_AFTER"], rel=0.01)


def test_spacing_is_in_metres_in_longitude_and_latitude():
    area = make_layer("Polygon", ["POLYGON ((3 60, 3.1 60, 3.1 60.05, 3 60.05, 3 60))"], "EPSG:4326")
    points = transformed(sites(AREA=area, DESIGN=1, SPACING=1000)[1], "EPSG:4326", "EPSG:32631")
    assert 25 <= len(points) <= 36
    assert np.sort(pdist(points))[:40] == pytest.approx(1000, rel=1e-3)


@pytest.mark.parametrize("each", [False, True])
def test_the_seed_decides_and_the_order_of_polygons_does_not(each):
    def design(shapes, seed):
        return np.sort(sites(AREA=make_layer("Polygon", shapes), SITES=6, SEED=seed, EACH_POLYGON=each)[1], axis=0)

    assert (design(SQUARES, 1) == design(SQUARES[::-1], 1)).all()
    assert not (design(SQUARES, 1) == design(SQUARES, 2)).any()


def test_each_polygon_can_get_its_own_sites():
    layer, points = sites(AREA=make_layer("Polygon", SQUARES), DESIGN=2, SITES=3, EACH_POLYGON=True)
    assert column(layer, "polygon").tolist() == [1, 1, 1, 2, 2, 2]
    assert (points[:, 0] >= 200).tolist() == [False] * 3 + [True] * 3


def test_what_was_assumed_or_not_used_is_said():
    feedback = Feedback()
    sites(feedback, AREA=MEUSE_AREA, DESIGN=7, SITES=2, SPACING=100)
    assert '"Spacing" was ignored' in feedback.text
    assert "was assumed" in feedback.text


def test_bad_input_is_refused():
    assert "no polygon" in refusal("samplingdesign", AREA=make_layer("Polygon", [None]))
    assert "No site falls inside" in refusal("samplingdesign", AREA=MEUSE_AREA, DESIGN=3, SPACING=1e6)
    assert "At most 1000" in refusal("samplingdesign", AREA=MEUSE_AREA, DESIGN=7, SITES=5000)
    assert "must not be zero" in refusal("samplingdesign", AREA=MEUSE_AREA, MODEL="0 nugget")
