"""GEO-EAS, ESTELLUS, blanking and MATLAB files."""

import numpy as np
import pytest
from scipy.io import savemat

from support.tables import Reading, Warnings, read, table_of
from variogrid.engine import VariogridError
from variogrid.engine.io.tables.points import table_points
from variogrid.engine.io.tables.reading import read_table
from variogrid.engine.io.tables.table import ReadOptions
from variogrid.engine.runtime.progress import watching

NAMES = "Xlocation\nYlocation\nZinc 0 - 20 cm\n"
FIELDS = {"Xlocation": [1.5, 4], "Ylocation": [2, 5], "Zinc 0 - 20 cm": [3, None]}


def read_file(path, **options):
    options, log = ReadOptions(**options), Warnings()
    with watching(log):
        return Reading(table_points(read_table(path, options), options), log.text)


@pytest.mark.parametrize(
    "content",
    [
        f"Title\n3\n{NAMES}1.5 2 3\n4 5 1.E31\n",
        f"\n   3\n{NAMES}\n  0.15D+01  2  3\n\n  4  5  NaN\n",
        f"2019 12\n3 variables\n{NAMES}1.5,2,3\n4,5,\n",
        f"Title;;\n3;;\n{NAMES.replace(chr(10), ';;' + chr(10))}1,5;2;3\n4;5;\n",
        f"Two lines\nof title; missing=-99\n3\n{NAMES}1,5\t2\t3\n4\t5\t-99\n",
        f"Tabs\n3\n{NAMES}1.5\t2\t3\n4\t5\t\n",
        f"Wrapped\n3\n{NAMES}1.5 2\n3\n4 5\n1e31\n",
    ],
)
def test_geoeas(content):
    assert (read(content).fields, read(content).warnings) == (FIELDS, "")


def test_geoeas_labels_after_the_values():
    assert read(f"Title\n3\n{NAMES}1 2 3 'Well 1'\n4 5 6\n").fields["label"] == ["Well 1", None]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (f"Title\n3\n{NAMES}", "no rows"),
        (f"Title\n2\n{NAMES.replace(' 0 - 20 cm', '')}1 2 3\n", "Line 2 announces 2 columns"),
        (f"Title\n3\n{NAMES}1 2 3\n4 5\n7 8 9\n", "Line 7 has 2 values for 3"),
        (f"Title\n3\n{NAMES}1 2 3\n4 5 6 7\n", "Line 7 has 4 values for 3"),
        ("Title\n3\nx\ny\nv\n1 2\n4 5\n7 8\n", "Line 6 has 2 values for 3"),
    ],
)
def test_geoeas_refusals(content, message):
    with pytest.raises(VariogridError, match=message):
        read(content)


@pytest.mark.parametrize("separator", ["\t", " ", ";"])
def test_estellus(separator):
    content = "Wells 2019\nWGS 84 / UTM zone 19S\n1\t2\t-999.99\t3,5\n4\t5\t-999,99\t6\nFIN\n".replace("\t", separator)
    assert (read(content).fields, read(content).warnings) == ({"x": [1, 4], "y": [2, 5], "value": [3.5, 6]}, "")
    assert table_of(content).crs_name == "WGS 84 / UTM zone 19S"


def test_estellus_with_gaps_in_its_first_row():
    assert read("Wells\nlocal\n1\t2\tNaN\tNaN\n4\t5\t-999.99\t6\nFIN").fields == {
        "x": [1, 4],
        "y": [2, 5],
        "value": [None, 6],
    }


def test_estellus_in_3d():
    reading = read("Wells\nlocal\n1\t2\t-10\t3\n4\t5\t-20\t6\nFIN")
    assert (reading.places, reading.fields["value"]) == ([[1, 2, -10], [4, 5, -20]], [3, 6])


def test_estellus_that_is_cut_short_or_runs_on():
    start = "Wells\nlocal\n1\t2\t-999.99\t3\n"
    assert "does not end with FIN" in read(start).warnings
    with pytest.raises(VariogridError, match="follow FIN on line 4"):
        read(start + "FIN\n" + start)


def test_blanking_file(tmp_path):
    path = tmp_path / "area.BLN"
    path.write_text('3,1,"lake"\n0,0\n4,0\n4,4\n2 0\n7 7\n8 8\n')
    reading = read_file(path)
    assert (reading.places[:2], reading.points.polygons) == ([[0, 0], [4, 0]], list("11122"))
    path.write_text("4,1\n0,0\n4,0\n")
    with pytest.raises(VariogridError, match="Line 1 should give the number of vertices"):
        read_file(path)


X, Y, V = np.arange(30.0) * 2, np.arange(30.0) ** 2, np.r_[np.nan, np.ones(29)]


@pytest.mark.parametrize(
    ("variables", "saving", "options"),
    [
        ({"v": V, "y": Y[:, None], "x": X.astype(np.int16), "n": 30}, {"do_compression": True}, {}),
        ({"survey": {"east": X, "north": Y, "v": V}}, {}, {}),
        ({"survey": np.rec.fromarrays([X, Y, V], names="x,y,v")}, {}, {}),
        ({"data": np.c_[X, Y, V]}, {"format": "4"}, {}),
        ({"data": np.c_[X, Y, V].T}, {}, {}),
        ({"old": np.eye(3), "new": np.c_[X, Y, V]}, {}, {"sheet": "new"}),
        ({"a": X, "b": Y, "c": V}, {}, {"x": "a", "y": "b"}),
        ({name: array.reshape(5, 6, order="F") for name, array in zip("XYV", (X, Y, V))}, {}, {}),
    ],
)
def test_matlab(tmp_path, variables, saving, options):
    savemat(tmp_path / "data.mat", variables, **saving)
    reading = read_file(tmp_path / "data.mat", **options)
    assert reading.points.coordinates[:, :2].tolist() == np.c_[X, Y].tolist()
    assert [None] + [1] * 29 in reading.fields.values()


def test_matlab_text_and_variables_left_out(tmp_path):
    variables = {"x": [1, 2], "y": [3, 4], "site": np.array(["Peña", ""], dtype=object), "t": [1, 2, 3]}
    savemat(tmp_path / "data.mat", variables)
    reading = read_file(tmp_path / "data.mat")
    assert reading.fields["site"] == ["Peña", None]
    assert "were not read: t." in reading.warnings


def test_matlab_refusals(tmp_path):
    path = tmp_path / "data.mat"
    savemat(path, {"old": np.eye(3), "new": np.eye(3)})
    with pytest.raises(VariogridError, match="the file has: old, new"):
        read_file(path)
    for content in (path.read_bytes()[:200], b"MATLAB 7.3 MAT-file".ljust(124) + b"\0\2IM" + bytes(400)):
        path.write_bytes(content)
        with pytest.raises(VariogridError, match="-v7"):
            read_file(path)


def test_a_damaged_matlab_file_never_crashes(tmp_path):
    path, generator, refused = tmp_path / "data.mat", np.random.default_rng(0), 0
    savemat(path, {"x": [1.0, 2], "y": [3, 4], "site": np.array(["a", "b"], dtype=object), "notes": {"by": "me"}})
    whole = path.read_bytes()
    for place in range(128, len(whole), 4):
        path.write_bytes(whole[:place] + generator.bytes(2) + whole[place + 2 :])
        try:
            assert len(read_file(path).places) > 0
        except VariogridError:
            refused += 1
    assert refused > 50


def test_a_file_past_the_limit_is_refused_unread(tmp_path):
    with (tmp_path / "huge.csv").open("wb") as file:
        file.truncate(2_000_000_001)
    with pytest.raises(VariogridError, match="holds 2001 MB"):
        read_file(tmp_path / "huge.csv")
