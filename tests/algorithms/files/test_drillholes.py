import numpy as np
import pytest
from osgeo import ogr

from support.data import EXAMPLES
from support.host import Feedback, column, read_raster, refusal, run, transformed

COLLARS = "BHID,XCOLLAR,YCOLLAR,ZCOLLAR\nH1,1000,2000,300\nH2,1050,2000,302\n"
SURVEYS = "BHID,AT,AZ,DIP\nH1,0,90,60\nH1,20,90,60\n"
ASSAYS = "BHID,FROM,TO,CU\nH1,0,10,0.4\nH1,10,20,0.8\nH2,0,10,0.6\n"
ENDS = np.array([[1005, 2000, 300 - 75**0.5], [1010, 2000, 300 - 300**0.5], [1050, 2000, 292]])


@pytest.fixture
def job(tmp_path):
    def make(**texts):
        texts = {"COLLARS": COLLARS, "SURVEYS": SURVEYS, "INTERVALS": ASSAYS, **texts}
        for name, text in texts.items():
            (tmp_path / f"{name}.csv").write_text(text)
        files = {name: tmp_path / f"{name}.csv" for name, text in texts.items() if text}
        return {**files, "CRS": "EPSG:32631", "OUTPUT": "memory:"}

    return make


def ends(results):
    last = [list(feature.geometry().vertices())[-1] for feature in results["OUTPUT"].getFeatures()]
    return np.array([(vertex.x(), vertex.y(), vertex.z()) for vertex in last])


@pytest.mark.parametrize(
    ("texts", "said"),
    [
        ({}, "A positive dip"),
        ({"SURVEYS": SURVEYS.replace("60", "-60")}, "A negative dip"),
        (
            {"SURVEYS": "", "COLLARS": "HoleID,East,North,RL,Azi,Dip\nh1,1000,2000,300,90,-60\nh2,1050,2000,302,,-90"},
            "A neg",
        ),
        (
            {
                "COLLARS": "Sondaje;Este;Norte;Cota\nH1;1000;2000;300\nH2;1050,0;2000;302\n",
                "SURVEYS": "Sondaje;Profundidad (m);Azimut;Inclinación\nH1;0;90;-60\n",
                "INTERVALS": "Sondaje;Desde;Hasta;CU\nH 1;10;20;0,8\nH1;0;10;0,4\nH2;0;10;0,6\n",
            },
            "1 hole has no survey",
        ),
    ],
)
def test_usual_tables_give_the_same_cores(job, texts, said):
    results = run("drillholes", feedback := Feedback(), **job(**texts))
    assert ends(results) == pytest.approx(ENDS)
    assert column(results["OUTPUT"], "CU").tolist() == [0.4, 0.8, 0.6]
    assert said in feedback.text


def test_the_sense_of_the_dips_can_be_told(job):
    assert ends(run("drillholes", DIP_SIGN=2, **job()))[0, 2] == pytest.approx(300 + 75**0.5)
    tilted = job(SURVEYS="WELL,MD,INC,AZI\nH1,0,5,90\n")
    assert ends(run("drillholes", **tilted))[0, 2] == pytest.approx(300 - 10 * np.cos(np.radians(5)))


def test_collars_in_degrees_give_holes_in_metres(job):
    results = run("drillholes", **{**job(COLLARS="BHID,lon,lat,z\nH1,3,45,300\nH2,3.001,45,302\n"), "CRS": "EPSG:4326"})
    collar, end = transformed([(3, 45), ends(results)[1, :2]], "EPSG:4326", "EPSG:32631")
    assert end - collar == pytest.approx([10, 0], abs=0.01)


def test_three_sheets_of_one_workbook(tmp_path):
    book = ogr.GetDriverByName("XLSX").CreateDataSource(path := str(tmp_path / "holes.xlsx"))
    for name, text in (("a", ASSAYS), ("b", SURVEYS), ("c", COLLARS)):
        (tmp_path / f"{name}.csv").write_text(text)
        source = ogr.Open(str(tmp_path / f"{name}.csv"))
        book.CopyLayer(source.GetLayer(0), name)
    del book
    assert ends(run("drillholes", COLLARS=path, SURVEYS=path, INTERVALS=path, OUTPUT="memory:")) == pytest.approx(ENDS)


def test_problems_are_listed_by_hole_and_line(job):
    assays, feedback = ASSAYS + "H1,18,25,1\nH1,30,35,1\nH2,20,15,1\nH9,0,5,1\n", Feedback()
    results = run("drillholes", feedback, OUTPUT_PROBLEMS="memory:", COMPOSITE_LENGTH=50, **job(INTERVALS=assays))
    found = {(row["hole"], row["line"]): row["problem"] for row in results["OUTPUT_PROBLEMS"].getFeatures()}
    expected = {("H1", 5): "overlap", ("H1", 6): "gap", ("H2", 7): "Reversed", ("H9", 8): "no collar"}
    assert found.keys() == expected.keys()
    for (hole, line), word in expected.items():
        assert word in found[hole, line]
        assert f"{hole} on line {line}" in " ".join(feedback.warnings)
    assert column(results["OUTPUT"], "CU") == pytest.approx([(4 + 6.4 + 1.8 + 5) / 25, 1, 0.6])


@pytest.mark.parametrize(
    ("texts", "message"),
    [
        ({"INTERVALS": ASSAYS.replace("FROM", "K")}, 'for the depth "from" was not found'),
        ({"INTERVALS": ASSAYS.replace("H1", "A").replace("H2", "B")}, "match none in the collars"),
        ({"COLLARS": COLLARS + "H1,5,5,5\n"}, "two different positions"),
        ({"SURVEYS": SURVEYS + "H1,30,270,-60\n"}, "turns right back"),
    ],
)
def test_refusals(job, texts, message):
    assert message in refusal("drillholes", **job(**texts))


def test_import_points_reads_collars_and_sends_assays_here(job):
    files = job()
    assert run("importpoints", INPUT=files["COLLARS"], OUTPUT="memory:")["POINT_COUNT"] == 2
    assert "Import drill holes" in refusal("importpoints", INPUT=files["INTERVALS"], OUTPUT="memory:")


def test_the_manual_reaches_a_bench_from_the_example_tables(tmp_path):
    tables = {name: EXAMPLES / f"copper_{name.lower()}.csv" for name in ("COLLARS", "SURVEYS", "INTERVALS")}
    cores = run("drillholes", CRS="EPSG:32719", COMPOSITE_LENGTH=5, OUTPUT="memory:", **tables)
    assert (cores["CORE_COUNT"], cores["PROBLEM_COUNT"]) == (515, 1)
    job = {"INPUT": cores["OUTPUT"], "FIELD": "CU", "CELL_SIZE": 20, "CELL_HEIGHT": 20, "VALIDATION": 3}
    blocks = run("kriging3d", OUTPUT=tmp_path / "blocks.tif", **job)
    bench = read_raster(run("slice", INPUT=blocks["OUTPUT"], HEIGHT=1450, OUTPUT=tmp_path / "bench.tif")["OUTPUT"])
    assert "dip=" in blocks["OUTPUT_MODEL"]
    assert bench.values.mean() == pytest.approx(column(cores["OUTPUT"], "CU").mean(), abs=0.2)
