import pytest
from qgis.core import NULL
from qgis.PyQt.QtCore import QDate, QDateTime

from support.data import EXAMPLES
from support.host import Feedback, refusal, run

WELLS = (
    "Pozo;X;Y;Cota\nMW 1;500000;4000000;12,5\nMW-2;500100;4000000;13\nMW-3;500000;4000100;14\nMW-9;500200;4000100;9\n"
)
LONG = """Well,Date,Analyte,Result,Qualifier,Unit,Method
mw1,2024-03-01,Arsenic,12,,ug/L,a
mw1,2024-03-01,Nitrate,40,,mg/L,b
Mw-2 ,2024-03-01,arsenic,0.005,U,mg/L,a
MW-2,2024-09-01,Arsenic,<1,,µg/L,a
MW-2,2024-09-01,Nitrate,7.5,J,mg/L,b
MW-3,2024-09-01,Arsenic,ND,,ug/L,a
MW-7,2024-09-01,Nitrate,3,,mg/L,b
"""


def saved(folder, **texts):
    for name, text in texts.items():
        (folder / f"{name}.csv").write_text(text, encoding="utf-8")
    return {name: folder / f"{name}.csv" for name in texts}


def rows(layer, *names):
    return [
        tuple(None if feature[name] == NULL else feature[name] for name in names) for feature in layer.getFeatures()
    ]


def dates_in(folder, cells, name="Fecha", feedback=None, **settings):
    text = f"x;y;{name}\n" + "".join(f"{number};{number % 2};{cell}\n" for number, cell in enumerate(cells))
    layer = run("importpoints", feedback, **saved(folder, INPUT=text), OUTPUT="memory:", **settings)["OUTPUT"]
    return [row[0] for row in rows(layer, name)]


@pytest.mark.parametrize(
    "cells",
    [
        ("2024-03-01", "2024-03-25"),
        ("1/3/2024", "25/3/2024"),
        ("3/1/24", "3/25/24"),
        ("1 mar 2024", "25 de marzo de 2024"),
        ("45352", "45376"),
        ("20240301", "20240325"),
    ],
)
def test_dates_become_date_fields_when_asked(cells, tmp_path):
    assert dates_in(tmp_path, [*cells, ""], DATES=1) == [QDate(2024, 3, 1), QDate(2024, 3, 25), None]
    assert not isinstance(dates_in(tmp_path, [*cells, ""])[0], QDate)


def test_times_are_kept_and_what_only_looks_like_a_date_is_left_alone(tmp_path):
    assert dates_in(tmp_path, ["25/3/2024 9:30", "26/3/2024"], DATES=1)[0] == QDateTime(2024, 3, 25, 9, 30)
    assert dates_in(tmp_path, ["45352", "45376"], "Conductivity", DATES=1) == [45352, 45376]
    assert dates_in(tmp_path, ["2024-03", "2024-04"], "Sample", DATES=1) == ["2024-03", "2024-04"]


@pytest.mark.parametrize(
    ("cells", "words"),
    [
        (["01/03/2024", "01/09/2024"], "could have the day or the month first"),
        (["2024-03-01", "2024-03-02", "dry"], '"dry" is not a date'),
    ],
)
def test_a_doubtful_column_stays_text_with_the_cause(cells, words, tmp_path):
    feedback = Feedback()
    assert dates_in(tmp_path, cells, feedback=feedback, DATES=1) == cells
    assert words in " ".join(feedback.warnings)


def test_the_user_may_settle_the_order(tmp_path):
    assert [dates_in(tmp_path, ["01/03/2024"] * 2, DATES=order)[0].month() for order in (2, 3)] == [3, 1]


def test_results_are_joined_to_their_wells_and_spread_by_analyte(tmp_path):
    feedback, files = Feedback(), saved(tmp_path, INPUT=LONG, LOCATIONS=WELLS)
    result = run("importpoints", feedback, **files, SPREAD_COLUMN="analyte", OUTPUT="memory:")
    assert rows(result["OUTPUT"], "Well", "Date", "X", "Cota", "Arsenic", "Nitrate") == [
        ("MW 1", "2024-03-01", 500000, 12.5, "12", 40),
        ("MW-2", "2024-03-01", 500100, 13, "<5", None),
        ("MW-2", "2024-09-01", 500100, 13, "<1", 7.5),
        ("MW-3", "2024-09-01", 500000, 14, "ND", None),
    ]
    assert [feature.geometry().asPoint().x() for feature in result["OUTPUT"].getFeatures()][:2] == [500000, 500100]
    assert result["SKIPPED_COUNT"] == 1
    for words in ('coordinates: "MW-7"', 'no result: "MW-9"', "converted to ug/L from mg/L", "left out: Method"):
        assert words in feedback.text


def test_a_repeated_result_is_not_lost(tmp_path):
    files = saved(tmp_path, INPUT=LONG + "mw1,2024-03-01,Nitrate,44,,mg/L,b\n", LOCATIONS=WELLS)
    layer = run("importpoints", **files, SPREAD_COLUMN="Analyte", JOIN_COLUMN="Well; Pozo", OUTPUT="memory:")["OUTPUT"]
    assert [nitrate for well, nitrate in rows(layer, "Well", "Nitrate") if well == "MW 1"] == [40, 44]


@pytest.mark.parametrize(
    ("results", "wells", "words"),
    [
        (
            LONG.replace("7.5,J,mg/L", "7.5,J,mmol/L"),
            WELLS,
            '"Nitrate" is in "mmol/L" on line 6 and in "mg/L" elsewhere',
        ),
        (LONG, WELLS + "mw-2;1;2;3\n", "has two different positions"),
        (LONG, WELLS.replace("MW", "P"), "The two tables have no place names in common"),
        (WELLS, WELLS, "already in the same table"),
    ],
)
def test_what_cannot_be_joined_or_converted_is_refused(results, wells, words, tmp_path):
    files = saved(tmp_path, INPUT=results, LOCATIONS=wells)
    assert words in refusal("importpoints", **files, SPREAD_COLUMN="Analyte", OUTPUT="memory:")


@pytest.mark.parametrize("ending", ["gpkg", "shp"])
def test_two_sheets_of_one_workbook(ending, tmp_path):
    from qgis.core import QgsVectorLayer

    book, feedback, path = EXAMPLES / "laboratory.xlsx", Feedback(), tmp_path / f"a.{ending}"
    settings = {"SPREAD_COLUMN": "Analyte", "DATES": 1, "CRS": "EPSG:25830"}
    run("importpoints", feedback, INPUT=book, LOCATIONS=book, **settings, OUTPUT=path)
    found = rows(QgsVectorLayer(str(path)), "Well", "Date", "Benzene")
    assert [len({row[at] for row in found}) for at in (0, 1)] == [40, 8]
    assert (found[0][1], {row[2] for row in found if "<" in row[2]}) == (QDate(2023, 3, 15), {"<1", "<0.5"})
    assert feedback.warnings == []
