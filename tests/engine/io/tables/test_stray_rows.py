"""Rows and columns that belong to no point, or to another one."""

import warnings

import numpy as np
import pytest

from variogrid.engine import VariogridError
from variogrid.engine.geometry.strays import stray_rows
from variogrid.engine.io.tables.points import table_points
from variogrid.engine.io.tables.reading import read_table, read_text
from variogrid.engine.io.tables.table import ReadOptions

WELLS = "well,x,y,nitrate\nA,440100.5,4474000.25,12.5\nB,440900.5,4474100.75,14.25\nC,441200.0,4475300.5,0.75\n"


def read(text):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        points = table_points(read_text(text, ReadOptions()), ReadOptions())
    return points, " ".join(str(warning.message) for warning in caught)


@pytest.mark.parametrize(
    "rows",
    [
        ["Total,1322201.0,13423401.5,27.5"],
        [",1322201,13423402,27.5"],
        ["Promedio,440734,4474467,9.17"],
        ["SUMA,1322201.0,13423401.5,27.5", "Mean,440733.67,4474467.17,9.17", "Máx.,441200,4475300.5,14.25"],
        ["n,3,3,3", "Std dev,568.4,723.4,7.3"],
    ],
)
def test_rows_of_statistics_are_skipped_and_named(rows):
    points, said = read(WELLS + "\n".join(rows))
    assert points.fields["nitrate"].tolist() == [12.5, 14.25, 0.75] and points.skipped_rows == len(rows)
    assert "line 5" in said and "statistics of the rest" in said


def test_subtotals_are_skipped():
    rows = "A,100,500,1\nB,120,510,2\nSubtotal,220,1010,3\nC,130,540,4\nD,150,505,5\nSubtotal,280,1045,9\n"
    assert read("well,x,y,v\n" + rows)[0].fields["v"].tolist() == [1, 2, 4, 5]


@pytest.mark.parametrize(
    "text", [WELLS + "Total,440500,4474900,3\nMax,440700,4474200,4", "x,y,v\n0,0,0\n1,0,1\n0,1,1\n1,1,2"]
)
def test_a_well_with_such_a_name_and_the_corner_of_a_grid_stay(text):
    points, said = read(text)
    assert (len(points.lines), said) == (text.count("\n"), "")


def test_a_stray_is_named_by_its_line():
    points, said = read(WELLS + "D,441000,4475000,1\nE,0,0,2")
    assert len(points.lines) == 5 and "far from all the others: line 6" in said


def test_even_and_clustered_surveys_have_no_strays():
    for seed in range(200):
        random = np.random.default_rng(seed)
        count = random.integers(4, 80)
        clusters = random.uniform(0, 1000, (4, 2))[np.arange(count) % 4] + random.normal(0, 10, (count, 2))
        assert not len(stray_rows(random.random((count, 2)))) and not len(stray_rows(clusters))


RESULTS = ["C,2024-03-01,90", "A,2024-03-01,1", "b,2024-03-01,5", "C,2024-09-01,95", "Z,2024-09-01,7"]
PLACES = ["A,500000,4000000", "B,500100,4000000", "C,500000,4000100", "D,500100,4000100", ",,"]


@pytest.mark.parametrize("places_first", [False, True])
@pytest.mark.parametrize(("gap", "key"), [(",,", "Well"), (",", "Well"), (",,", "Pozo")])
def test_results_beside_a_table_of_wells_go_to_their_own_well(gap, key, places_first):
    sides = [[f"{key},Date,Nitrate", *RESULTS], ["Well,X,Y", *PLACES]][:: -1 if places_first else 1]
    points, said = read("\n".join(map(gap.join, zip(*sides))))
    np.testing.assert_array_equal(points.fields["Nitrate"], [90, 1, 5, 95, np.nan])
    assert (points.coordinates - (500_000, 4_000_000)).tolist() == [[0, 100], [0, 0], [100, 0], [0, 100], [100, 100]]
    assert "two tables side by side" in said and "skipped for lack of coordinates: line 6" in said


def test_side_tables_may_end_in_separators_and_totals():
    rows = ["Well,v,,Well,X,Y", "B,1,,A,100,500", "A,2,,B,150,520", "B,3,,,,", "Total,6,,Total,250,1020"]
    assert read(",\n".join([*rows, ""]))[0].fields["v"].tolist() == [1, 2, 3]


def test_tables_whose_rows_agree_are_one():
    points, said = read("Well,X,Y,,Well,v\nA,0,0,,A,1\nA,0,0,,A,2\nB,5,9,,B,3\nC,9,1,,,")
    assert (points.fields["v"].tolist()[:3], len(points.lines), said) == ([1, 2, 3], 4, "")


def test_a_well_with_two_places_is_refused():
    with pytest.raises(VariogridError, match=r'"A" appears twice .* \(line 3\)'):
        read("Well,X,Y,,Well,v\nA,0,0,,B,1\nA,1,1,,A,2\nB,5,9,,A,3")


def test_a_side_table_that_cannot_be_joined_gets_a_warning():
    assert "stand apart" in read("Well,X,Y,,Day,Rain\nA,0,0,,1,4\nB,5,9,,2,0\nC,9,1,,,")[1]


@pytest.mark.parametrize("mark", ["/    ", "/", "// "])
def test_a_header_may_start_with_a_slash(mark):
    rows = [f"      100  5000{row}0.0  400000{row}.0   120.5     80.0  5100{row}.5" for row in range(3)]
    text = "\n".join(["/ Exported survey", "/", f"{mark}Line         X          Y     Alt RadarAlt      Mag", *rows])
    points, _ = read(text)
    assert list(points.fields) == ["Line", "X", "Y", "Alt", "RadarAlt", "Mag"]
    assert points.fields["Mag"].tolist() == [51000.5, 51001.5, 51002.5]


@pytest.mark.parametrize(
    ("start", "name"),
    [(b"DSRB\4\0\0\0", "Surfer"), (b"DSBB\3\0", "Surfer"), (b"II*\0\x08", "TIFF"), (b"CDF\2\0", "NetCDF")],
)
def test_a_raster_is_sent_to_qgis_itself(tmp_path, start, name):
    (tmp_path / "grid.grd").write_bytes(start + bytes(range(64)))
    with pytest.raises(VariogridError, match=f"raster .{name}.*Add Raster Layer"):
        read_table(tmp_path / "grid.grd", ReadOptions())
