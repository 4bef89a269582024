import shutil
import zipfile
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal, ogr
from qgis.core import QgsVectorLayer

from support.data import EXAMPLES, meuse
from support.host import Feedback, column, read_raster, refusal, run

WELLS = [
    ["Este", "Norte", "Nivel", "Pozo"],
    [345678.123456789, 6300000, 1.234, "Peña"],
    [345700, 6300100, "2,5", "007"],
]


@pytest.fixture
def saved(tmp_path):
    def save(content, name="data.csv"):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return tmp_path / name

    return save


def imported(path, feedback=None, **parameters):
    return run("importpoints", feedback, INPUT=path, OUTPUT="TEMPORARY_OUTPUT", **parameters)["OUTPUT"]


def shapes(layer):
    return [feature.geometry().asWkt(6).upper().replace(" Z", "Z") for feature in layer.getFeatures()]


def save_book(path, **sheets):
    """Through OGR, with each row as a feature whose numbers and texts keep their own types."""
    book = ogr.GetDriverByName(path.suffix[1:].upper()).CreateDataSource(str(path))
    for name, (header, *rows) in sheets.items():
        sheet = book.CreateLayer(name)
        for title, cells in zip(header, zip(*rows)):
            is_text = any(isinstance(cell, str) for cell in cells)
            sheet.CreateField(ogr.FieldDefn(title, ogr.OFTString if is_text else ogr.OFTReal))
        for row in rows:
            feature = ogr.Feature(sheet.GetLayerDefn())
            for index, cell in enumerate(row):
                if cell is not None:
                    feature.SetField(index, cell)
            sheet.CreateFeature(feature)
    return path


def test_the_example_survey_goes_from_file_to_map(tmp_path):
    result = run("importpoints", INPUT=EXAMPLES / "meuse.csv", CRS="EPSG:28992", OUTPUT=tmp_path / "points.gpkg")
    layer, expected = QgsVectorLayer(result["OUTPUT"]), meuse(log=False)
    assert (result["POINT_COUNT"], result["SKIPPED_COUNT"], layer.crs().authid()) == (155, 0, "EPSG:28992")
    assert [list(feature.geometry().asPoint()) for feature in layer.getFeatures()] == expected.coordinates.tolist()
    assert column(layer, "zinc").tolist() == expected.values.tolist()
    assert np.isnan(column(layer, "om")).sum() == 2
    mapped = run(
        "kriging", INPUT=layer, FIELD="zinc", MODEL="1 nugget", MAX_POINTS=0, CELL_SIZE=200, OUTPUT=tmp_path / "map.tif"
    )
    np.testing.assert_allclose(read_raster(mapped["OUTPUT"]).values, expected.values.mean(), rtol=1e-6)


@pytest.mark.parametrize("output", ["TEMPORARY_OUTPUT", "out.gpkg", "out.shp"])
def test_heights_awkward_names_and_no_crs(saved, tmp_path, output):
    feedback, path = Feedback(), saved("fid,geom,x,y,z\n7,a,500,600,-3\n7,b,700,800,4\n")
    layer = run("importpoints", feedback, INPUT=path, OUTPUT=tmp_path / output if "." in output else output)["OUTPUT"]
    layer = QgsVectorLayer(layer) if isinstance(layer, str) else layer
    assert shapes(layer) == ["POINTZ (500 600 -3)", "POINTZ (700 800 4)"]
    assert column(layer, "fid_2").tolist() == [7, 7]
    assert not (layer.crs().isGeographic() or layer.crs().authid()) and "No CRS was given" in feedback.text


def test_every_option_reaches_the_reader(saved):
    path = saved("9|9|9\naño|b|c|d\n1.234|2|3|-1\n".encode("cp850"))
    settings = {"SEPARATOR": 5, "DECIMAL_MARK": 2, "ENCODING": "cp850", "SKIP_LINES": 1, "MISSING_VALUE": -1}
    layer = imported(path, X_COLUMN="año", Y_COLUMN="3", Z_COLUMN="b", **settings)
    assert shapes(layer) == ["POINTZ (1234 3 2)"] and np.isnan(column(layer, "d")).all()


def test_degrees_get_a_geographic_crs(saved):
    path, feedback = saved("Latitud;Longitud\n33°30'S;70°15'O\n"), Feedback()
    layer = imported(path, feedback)
    assert (shapes(layer), layer.crs().authid()) == (["POINT (-70.25 -33.5)"], "EPSG:4326")
    assert "taken as WGS 84" in feedback.text
    assert "is projected" in refusal("importpoints", INPUT=path, CRS="EPSG:32719")
    assert "impossible" in refusal("importpoints", INPUT=saved("x,y\n40,120\n"), CRS="EPSG:4326")


def test_the_crs_picks_its_own_pair_of_columns(saved):
    path = saved("lon,lat,este,norte\n-70,-33,400000,6300000\n")
    assert shapes(imported(path, CRS="EPSG:32719")) == ["POINT (400000 6300000)"]
    assert shapes(imported(path, CRS="EPSG:4326")) == shapes(imported(path)) == ["POINT (-70 -33)"]


@pytest.mark.parametrize(
    ("name", "code"),
    [
        ("Amersfoort / RD New", "EPSG:28992"),
        ("WGS_1984_UTM_Zone_33N", "EPSG:32633"),
        ("wgs84", "EPSG:4326"),
        ("UTM (epsg: 32719)", "EPSG:32719"),
        ("mine", ""),
    ],
)
def test_the_crs_that_a_file_names(saved, name, code):
    feedback = Feedback()
    assert imported(saved(f"Wells\n{name}\n1\t2\t-999.99\t3\nFIN\n"), feedback).crs().authid() == code
    assert ("does not know" in feedback.text) == (not code)


@pytest.mark.parametrize("ending", ["xlsx", "ods", "xls"])
def test_spreadsheets(tmp_path, ending):
    path = tmp_path / f"libro de año.{ending}"
    if ending == "xls":  # GDAL cannot write one; it holds the same sheets
        shutil.copy(Path(__file__).with_name("wells.xls"), path)
    else:
        save_book(path, Notas=[["a", "b"], [1, 2]], Pozos=WELLS)
    feedback = Feedback()
    layer = imported(path, feedback)
    assert [feature.attributes() for feature in layer.getFeatures()] == [WELLS[1], [345700, 6300100, 2.5, "007"]]
    assert "were not read: Notas" in feedback.text
    assert shapes(imported(path, SHEET="notas", X_COLUMN="b", Y_COLUMN="a")) == ["POINT (2 1)"]
    assert "choose one of: 1 Notas, 2 Pozos" in refusal("importpoints", INPUT=path, SHEET="3")
    assert gdal.GetThreadLocalConfigOption(f"OGR_{ending.upper()}_HEADERS", None) is None


def test_a_sheet_with_a_title_gaps_and_a_total(tmp_path):
    rows = [["Campaña", "2019", "c"], [None] * 3, ["x", "y", "v"], ["1", "2", "3"], [None] * 3, ["Total", None, "3"]]
    feedback = Feedback()
    assert column(imported(save_book(tmp_path / "book.xlsx", data=rows), feedback), "v").tolist() == [3]
    assert 'line 6 has x "Total"' in feedback.text


def test_text_cells_with_thousands_points_in_a_sheet_are_not_guessed(tmp_path):
    path = save_book(tmp_path / "book.xlsx", data=[["x", "y", "v"], ["181.072", "333.611", "11,7"]])
    assert "choose the decimal mark" in refusal("importpoints", INPUT=path)
    assert shapes(imported(path, DECIMAL_MARK=2)) == ["POINT (181072 333611)"]


def test_the_content_tells_the_kind(saved, tmp_path):
    assert shapes(imported(saved("x\ty\n1\t2\n", "export.xls"))) == ["POINT (1 2)"]
    book = save_book(tmp_path / "book.xlsx", data=WELLS)
    assert imported(saved(book.read_bytes(), "renamed.xls")).featureCount() == 2
    assert imported(saved(Path(__file__).with_name("wells.xls").read_bytes(), "renamed.xlsx")).featureCount() == 2


def test_damaged_and_absent_files(saved, tmp_path):
    book = save_book(tmp_path / "book.xlsx", data=[["x", "y"], *([row, row] for row in range(900))])
    with zipfile.ZipFile(book) as whole, zipfile.ZipFile(tmp_path / "cut.xlsx", "w") as cut:
        for name in whole.namelist():
            cut.writestr(name, whole.read(name)[: 30_000 if "sheet1" in name else None])
    for path in (
        tmp_path / "cut.xlsx",
        saved(book.read_bytes()[:900], "half.xlsx"),
        saved(b"\xd0\xcf\x11\xe0..", "a.xls"),
    ):
        assert "is damaged" in refusal("importpoints", INPUT=path, OUTPUT=tmp_path / "out.gpkg")
    assert "There is no file" in refusal("importpoints", INPUT=tmp_path / "absent.csv")
    assert not (tmp_path / "out.gpkg").exists()


def mask(path, **parameters):
    layer = run("importpoints", INPUT=path, OUTPUT_MASK="TEMPORARY_OUTPUT", **parameters)["OUTPUT_MASK"]
    return {feature["name"]: feature.geometry().area() for feature in layer.getFeatures()}


def test_masks(saved):
    square, hole, island = "0 0\n0 0\n10 0\n10 10\n0 10\n", "2 2\n4 2\n4 4\n2 4\n2 2\n", "20 0\n22 0\n22 2\n"
    assert mask(saved(square, "area.txt")) == {"area": 100}
    assert mask(saved(hole + square + "0 0\n" + island, "area.txt")) == {"area": 100 - 4 + 2}
    assert mask(saved("x,y,lot\n0,0,A\n2,0,\n2,2,\n5,5,B\n9,5,B\n9,9,B\n"), POLYGON_COLUMN="lot") == {"A": 2, "B": 8}
    assert mask(saved("3,1\n0,0\n2,0\n2,2\n3,1\n5,5\n9,5\n9,9\n", "area.bln")) == {"1": 2, "2": 8}


@pytest.mark.parametrize(
    ("vertices", "message"), [("0 0\n2 2\n2 0\n0 2", "line 2 crosses itself"), ("0 0\n1 1", "at least 3 vertices")]
)
def test_outlines_that_make_no_polygon(saved, vertices, message):
    assert message in refusal("importpoints", INPUT=saved("x y\n" + vertices), OUTPUT_MASK="TEMPORARY_OUTPUT")


def test_a_cancelled_import_leaves_nothing(saved, tmp_path):
    feedback = Feedback()
    feedback.progressChanged.connect(lambda percent: percent > 20 and feedback.cancel())
    run("importpoints", feedback, INPUT=saved("x,y\n1,2\n"), OUTPUT=tmp_path / "out.gpkg")
    assert [file.name for file in tmp_path.iterdir()] == ["data.csv"]
