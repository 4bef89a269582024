"""Export grid to CSV and XLSX, read back by the csv module and by OGR."""

import csv
import zipfile

import numpy as np
import pytest
from osgeo import gdal, ogr

from support.host import Feedback, read_raster, refusal, run
from variogrid.engine.io.tables import export, workbook

BANDS = np.array([[[1, -9], [0.1 + 0.2, -9]], [[5, 6], [-9, -9]]])


def save(folder, names, bands=BANDS):
    dataset = gdal.GetDriverByName("GTiff").Create(str(folder / "grid.tif"), *bands.shape[::-1], gdal.GDT_Float64)
    dataset.SetGeoTransform((100, 10, 0, 50, 0, -5))
    dataset.WriteRaster(0, 0, *bands.shape[:0:-1], bands.astype(float).tobytes())
    for band, name in enumerate(names, 1):
        dataset.GetRasterBand(band).SetDescription(name)
        dataset.GetRasterBand(band).SetNoDataValue(-9)
    return folder / "grid.tif"


def exported(grid, ending, feedback=None, **parameters):
    path = run("exportgrid", feedback, INPUT=grid, OUTPUT=grid.with_suffix(ending), **parameters)["OUTPUT"]
    if ending.lower() == ".xlsx":
        book = ogr.Open(path)
        sheet = book.GetLayer(0)
        return [field.name for field in sheet.schema], [list(feature.items().values()) for feature in sheet]
    with grid.with_suffix(ending).open(encoding="utf-8-sig", newline="") as file:
        names, *rows = csv.reader(file)
    return names, [[float(cell) if cell else None for cell in row] for row in rows]


@pytest.mark.parametrize("ending", [".csv", ".XLSX"])
def test_bands_are_columns_and_empty_cells_are_left_out_or_coded(tmp_path, ending):
    grid, feedback = save(tmp_path, ["X", 'año, "a" <&>']), Feedback()
    names, rows = exported(grid, ending, feedback)
    assert names == ["x", "y", "X_2", 'año, "a" <&>']
    assert rows == [[105, 42.5, 0.1 + 0.2, None], [105, 47.5, 1, 5], [115, 47.5, None, 6]]
    assert "1 cell has no value" in feedback.text
    assert exported(grid, ending, MISSING_VALUE=-1)[1][:2] == [[105, 42.5, 0.1 + 0.2, -1], [115, 42.5, -1, -1]]
    assert exported(grid, ending, LAYOUT=1)[1] == [[0.1 + 0.2, -999], [-999, -999], [1, 5], [-999, 6]]


@pytest.mark.parametrize("ending", [".csv", ".xlsx"])
def test_levels_follow_one_another_upward_and_are_imported_again(tmp_path, ending):
    names, rows = exported(save(tmp_path, ["z=4", "z=-2"]), ending)
    assert names == ["x", "y", "z", "value"]
    assert rows == [[105, 47.5, -2, 5], [115, 47.5, -2, 6], [105, 42.5, 4, 0.1 + 0.2], [105, 47.5, 4, 1]]
    back = run("importgrid", INPUT=tmp_path / f"grid{ending}", OUTPUT=tmp_path / "back.tif")["OUTPUT"]
    np.testing.assert_allclose(read_raster(back).values, np.where(BANDS == -9, np.nan, BANDS)[::-1], rtol=1e-6)


def test_names_stay_text(tmp_path):
    names = ["=1+1", "@SUM(A1)", "a;-b", "_x0041_", *(f"b{band}" for band in range(24))]
    grid, feedback = save(tmp_path, names, np.ones((28, 1, 1))), Feedback()
    assert exported(grid, ".csv", feedback)[0][2:5] == ["'=1+1", "'@SUM(A1)", "a;'-b"]
    assert "apostrophe" in feedback.text
    found, rows = exported(grid, ".xlsx")
    assert (found[2:5], found[6:], rows) == (names[:3], names[4:], [[105, 47.5, *[1] * 28]])
    with zipfile.ZipFile(tmp_path / "grid.xlsx") as book:
        sheet = book.read("xl/worksheets/sheet1.xml").decode()
    assert "<f" not in sheet and "_x005F_x0041_" in sheet


def test_excels_limit_counts_the_rows_that_are_written(tmp_path, monkeypatch):
    grid, feedback = save(tmp_path, ["a", "b"]), Feedback()
    for module in (export, workbook):
        monkeypatch.setattr(module, "MOST_ROWS", 3)
    assert "holds 3; save it as CSV" in refusal("exportgrid", INPUT=grid, MISSING_VALUE=-1, OUTPUT=tmp_path / "a.xlsx")
    assert not (tmp_path / "a.xlsx").exists()
    assert len(exported(grid, ".xlsx")[1]) == 3
    assert len(exported(grid, ".csv", feedback, MISSING_VALUE=-1)[1]) == 4
    assert "Excel opens only the first 3" in feedback.text


def test_an_empty_grid_is_refused(tmp_path):
    grid = save(tmp_path, ["a"], np.full((1, 2, 2), -9))
    assert "No cell of the grid has a value" in refusal("exportgrid", INPUT=grid, OUTPUT=tmp_path / "a.csv")
