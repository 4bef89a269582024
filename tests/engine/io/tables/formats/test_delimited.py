import pytest

from support.tables import read
from variogrid.engine import VariogridError
from variogrid.engine.io.tables import limits

CLEAN = "x,y,zinc,site\n1810.5,3336,1022.5,Peña\n1820,3340.25,64,Río Sur\n1830,3350,0.5,C\n"
FIELDS = {
    "x": [1810.5, 1820, 1830],
    "y": [3336, 3340.25, 3350],
    "zinc": [1022.5, 64, 0.5],
    "site": ["Peña", "Río Sur", "C"],
}
SEMICOLONS = CLEAN.replace(",", ";").replace(".", ",")
HEADER, BODY = CLEAN.split("\n", 1)

SAVED = {
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "UTF-16": CLEAN.replace(",", "\t").encode("utf-16"),
    "UTF-16 with no mark": CLEAN.encode("utf-16-be"),
    "UTF-32": CLEAN.encode("utf-32"),
    "decomposed accents": CLEAN.replace("ñ", "n\u0303"),
    "CRLF and end-of-file mark": CLEAN.replace("\n", "\r\n") + "\x1a",
    "CR": CLEAN.replace("\n", "\r"),
    "decimal commas": SEMICOLONS,
    "tabs and decimal commas": SEMICOLONS.replace(";", "\t"),
    "bars": CLEAN.replace(",", " | "),
    "declared separator": "sep=;\n" + SEMICOLONS,
    "quoted decimal commas": "".join('"' + line.replace(";", '","') + '"\n' for line in SEMICOLONS.splitlines()),
    "thousands points": SEMICOLONS.replace("1022", "1.022").replace("1810", "1.810").replace("1820", "1.820"),
    "thousands commas": CLEAN.replace("1022.5", '"1,022.5"'),
    "thousands spaces": SEMICOLONS.replace("\n18", "\n1\xa08"),
    "Fortran exponents": CLEAN.replace("1022.5", "1.0225D+03").replace("0.5,C", "5.d-1,C"),
    "full-width digits": CLEAN.replace("64", "６４"),
    "units": CLEAN.replace("22.5,", "22.5 ppm,").replace("64,", "64 ppm,").replace("0.5,C", "0.5 ppm,C"),
    "whole lines in quotes": "".join(f'"{line}";\n' for line in CLEAN.splitlines()),
    "padding": CLEAN.replace(",", " ,  "),
    "title": 'Survey of x and y, 2019\nExported,12,May\n"Unclosed\n\n' + CLEAN,
    "title with a count": "Survey\n3\n" + CLEAN,
    "commented header": "# made by a program\n# " + CLEAN,
    "groups above the names": "Place,,Result,\n" + CLEAN,
    "units below the names": f"{HEADER}\nm,m,mg/kg,\n{BODY}",
    "empty rows": CLEAN.replace("\n", "\n\n,,,\n  \n"),
    "empty last column": CLEAN.replace("\n", ",\n"),
    "spaces and quotes": CLEAN.replace(",", "  ").replace("Río Sur", '"Río Sur"'),
    "spaces and a remark": CLEAN.replace(",", " "),
    "spaces and decimal commas": SEMICOLONS.replace(";", " "),
    "tabs that align": CLEAN.replace(",", "\t\t")
    .replace(HEADER.replace(",", "\t\t"), "x\ty\tzinc\tsite")
    .replace("Río Sur", '"Río Sur"'),
}


@pytest.mark.parametrize("way", SAVED)
def test_a_file_as_people_save_it_reads_like_a_clean_one(way):
    reading = read(SAVED[way])
    assert (reading.fields, reading.points.skipped_rows, reading.warnings) == (FIELDS, 0, "")


def test_windows_letters_are_read_and_named():
    for content in (CLEAN.encode("cp1252"), CLEAN.encode().replace("ñ".encode(), b"\xf1")):
        reading = read(content)
        assert reading.fields == FIELDS
        assert "Peña" in reading.warnings and "line 2" in reading.warnings


def test_a_chosen_encoding():
    assert read(CLEAN.encode("cp850"), encoding="cp850").fields == FIELDS
    for encoding, message in (("klingon", "not a known"), ("hex", "not a known"), ("ascii", "not valid ascii")):
        with pytest.raises(VariogridError, match=message):
            read(CLEAN, encoding=encoding)


def test_skipped_rows_are_counted_and_do_not_make_a_column_text():
    reading = read(CLEAN + "# checked\n" + HEADER + "\n,3360,5,D\nTotal,,1092,\nEnd of report\n")
    assert (reading.fields, reading.points.skipped_rows) == (FIELDS, 5)
    assert '2 lines that are not rows of the table were skipped; the first is line 5, "# checked"' in reading.warnings
    assert '3 of 6 rows were skipped for lack of coordinates; the first, line 6, has x "x"' in reading.warnings


@pytest.mark.parametrize(
    ("content", "places"),
    [
        ("1 2 3\n4 5 6\n", [[1, 2, 3], [4, 5, 6]]),
        ("1.5,2.5 3\n4.5, 5.5 6\n", [[1.5, 2.5, 3], [4.5, 5.5, 6]]),
        ("01-02-20 10:30:15 100.5 200.5\n", [[100.5, 200.5]]),
        ("# Created by Octave\n# type: matrix\n# rows: 1\n 1 2 3\n", [[1, 2, 3]]),
        ("1 2", [[1, 2]]),
        ("1,2\n3,4", [[1, 2], [3, 4]]),
        ("1,5 2,5\n3,5 4,5", [[1.5, 2.5], [3.5, 4.5]]),
        ("1,5 200,5 300,5\n3,5 400,5 100,5", [[1.5, 200.5, 300.5], [3.5, 400.5, 100.5]]),
        ("1, 2, 3\n4, 5, 6\n", [[1, 2, 3], [4, 5, 6]]),
        ("1 2\t3\n4 5\t6\n", [[1, 2, 3], [4, 5, 6]]),
        ("Pozo 1\t10\t20\nPozo 2\t30\t40\n", [[10, 20], [30, 40]]),
        ("7,10,20,5\n8,30,40,6\n", [[10, 20], [30, 40]]),
        ("My survey of the river\n1 2 3\n4 5 6\n", [[1, 2, 3], [4, 5, 6]]),
        ("10 20 5 big tree\n30 40 6\n50 60 7 post\n", [[10, 20], [30, 40], [50, 60]]),
        ("33°30'S 70°15'W\n34° 00' S 71° 00' W\n", [[-70.25, -33.5], [-71, -34]]),
        ("1 2 3 4\n2 5 6 7\n3 8 9 1\n4 1 1 1\n5 2 2 2\n", [[2, 3], [5, 6], [8, 9], [1, 1], [2, 2]]),
    ],
)
def test_no_header(content, places):
    reading = read(content)
    assert reading.places == places
    assert "has no header" in reading.warnings


@pytest.mark.parametrize(
    ("content", "fields"),
    [
        ("x,y,2019,2020\n1,2,3,4\n", {"x": [1], "y": [2], "2019": [3], "2020": [4]}),
        ("X (m)  Y (m)  Zn (mg / kg)\n1 2 3\n", {"X (m)": [1], "Y (m)": [2], "Zn (mg / kg)": [3]}),
        ("Coord X   Coord Y   soil depth\n1 2 3\n", {"Coord X": [1], "Coord Y": [2], "soil depth": [3]}),
        ('"x" "y"\n"1" 5 6\n"2" 7 8\n', {"field_1": [1, 2], "x": [5, 7], "y": [6, 8]}),
        ("x,y,v,V,fid,\n1,2,3,4,5,6\n", {"x": [1], "y": [2], "v": [3], "V_2": [4], "fid_2": [5], "field_6": [6]}),
        ("id,x,y\n#1,1,2\n#N/A,3,4\n", {"id": ["#1", "#N/A"], "x": [1, 3], "y": [2, 4]}),
        ('x,y,note\n1,2,"a, b\nc"\n3,4,5" pipe\n', {"x": [1, 3], "y": [2, 4], "note": ["a, b\nc", '5" pipe']}),
        ("x y v\n0.1E+03-0.2E+03 0.5\n1.0 2.0-3.0\n1 2 3\n", {"x": [100, 1, 1], "y": [-200, 2, 2], "v": [0.5, -3, 3]}),
        ("x y depth\n1 2 0.5-1.0\n", {"x": [1], "y": [2], "depth": ["0.5-1.0"]}),
        ("x y v\n1 2 3 # new\n", {"x": [1], "y": [2], "v": [3]}),
        (
            "name     x     y    a    b\nA 1    1.0   2.0    3    4\nB     10.0  20.0        40\n"
            "C      5.0   6.0   70    8\nDd    15.0   7.0    9   10\n",
            {
                "name": ["A 1", "B", "C", "Dd"],
                "x": [1, 10, 5, 15],
                "y": [2, 20, 6, 7],
                "a": [3, None, 70, 9],
                "b": [4, 40, 8, 10],
            },
        ),
    ],
)
def test_headers_and_rows(content, fields):
    assert read(content).fields == fields


def test_first_rows_without_coordinates_are_counted():
    assert read("site,x,y,v\nP1,,,\nP2,,,5\nP3,1,2,3\n").points.skipped_rows == 2


def test_short_rows_are_filled_and_reported():
    reading = read("x,y,a,b\n1,2,3\n4,5,6,7\n")
    assert reading.fields["b"] == [None, 7]
    assert "1 row has too few values" in reading.warnings


def test_lines_to_skip_and_a_chosen_separator():
    reading = read("x y\n9 9\n1,5 2\n3,5 4\n", skipped_lines=2, separator=" ")
    assert (reading.places, reading.points.lines.tolist()) == ([[1.5, 2], [3.5, 4]], [3, 4])


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "no rows of numbers"),
        ("x,y,z\n", "no rows of numbers"),
        ("x,y,z\n1,2,3\n4,5,6,5\n", "Line 3 has 4 values for 3 columns; put quotes"),
        ("x,y,z\n1,5,2,5,3,5\n4,5,6,5,7,5\n", "Line 2 has 6 values for 3 columns"),
        ("x y a b\n1 2 3 4\n5 6 7\n", "Line 3 has 3 values for 4 columns, and it is unclear which"),
        ('x,y,note\n1,2,"open\n3,4,b\n5,6,c\n', "quotation mark on line 2"),
        ("ncols 2\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 1\n1 2\n3 4\n", "holds a raster"),
        (bytes(range(256)), "not text"),
        ("x,y\n" + "1," * 600_000, "Line 2 is longer than the limit of 1,000,000"),
        ("1," * 3000 + "1\n", "3001 columns, and the limit is 1990"),
    ],
    ids=lambda value: repr(value[:25]),
)
def test_refusals(content, message):
    with pytest.raises(VariogridError, match=message):
        read(content)


def test_the_size_limit_follows_a_small_memory(monkeypatch):
    monkeypatch.setattr(limits, "memory_budget", lambda: 600_000_000)
    limits.check_size(100_000_000)
    with pytest.raises(VariogridError, match="101 MB, and the limit on this computer is 100 MB"):
        limits.check_size(100_000_001)
