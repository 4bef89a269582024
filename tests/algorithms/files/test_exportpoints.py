import numpy as np
import pytest

from support.host import MEUSE, Feedback, column, make_layer, point_layer, refusal, run


def exported(tmp_path, feedback=None, **parameters):
    run("exportpoints", feedback, OUTPUT=tmp_path / "out.dat", **parameters)
    return (tmp_path / "out.dat").read_text(encoding="utf-8").splitlines()


def test_geoeas(tmp_path):
    shapes = ["MultiPoint (1.5 2, 3 4)", None, "MultiPoint (5 6)"]
    layer = make_layer("MultiPoint", shapes, name="Año\n1", Zn=[-999, 1, None], Cu=["0,5", "1", "<2"], site=list("abc"))
    feedback = Feedback()
    assert exported(tmp_path, feedback, INPUT=layer) == [
        "Año 1; crs=EPSG:32631; missing=-9999",
        *("4", "x", "y", "Zn", "Cu"),
        *("1.5 2 -999 0.5", "3 4 -999 0.5", "5 6 -9999 -9999"),
    ]
    for note in ("were left out: site", "1 has no geometry", '1 has text that is not a number in "Cu" ("<2")'):
        assert note in feedback.text


def test_estellus(tmp_path):
    layer = point_layer([[1, 2], [3, 4]], depth=[-5, -6], level=[7.25, None])
    assert exported(tmp_path, INPUT=layer, FORMAT=1, FIELDS=["level"]) == [
        *("points", "WGS 84 / UTM zone 31N (EPSG:32631)"),
        *("1\t2\t-999.99\t7.25", "FIN"),
    ]
    assert exported(tmp_path, INPUT=layer, FORMAT=1, Z_FIELD="depth")[2] == "1\t2\t-5\t7.25"


@pytest.mark.parametrize("kind", [0, 1])
@pytest.mark.parametrize("dimensions", [2, 3])
def test_what_is_exported_is_imported(tmp_path, kind, dimensions):
    numbers = np.random.default_rng(0).normal(size=(20, 4)) * 1e5
    layer = point_layer(numbers[:, :dimensions], "EPSG:28992", x=numbers[:, 0], value=numbers[:, 3])
    exported(tmp_path, INPUT=layer, FORMAT=kind)
    back = run("importpoints", INPUT=tmp_path / "out.dat", OUTPUT="TEMPORARY_OUTPUT")["OUTPUT"]
    assert (back.crs(), back.fields().names()) == (layer.crs(), [*"xyz"[:dimensions], "value"])
    assert [each.geometry().asWkb() for each in back.getFeatures()] == [
        each.geometry().asWkb() for each in layer.getFeatures()
    ]
    assert column(back, "value").tolist() == numbers[:, 3].tolist()


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"FORMAT": 1}, "holds one field"),
        ({"MISSING_VALUE": 1022}, "1022 occurs in the data"),
        ({"FIELDS": ["gold"]}, 'no field "gold"'),
    ],
)
def test_refusals_keep_an_earlier_file(tmp_path, parameters, message):
    (tmp_path / "out.dat").write_text("earlier")
    assert message in refusal("exportpoints", INPUT=MEUSE, OUTPUT=tmp_path / "out.dat", **parameters)
    assert (tmp_path / "out.dat").read_text() == "earlier"
