import pytest

from support.data import meuse
from support.host import MEUSE, Feedback, make_layer, refusal, run
from variogrid.engine import VariogramModel
from variogrid.engine.variograms.experimental.lags import Direction
from variogrid.engine.variograms.experimental.points import experimental_variogram
from variogrid.engine.variograms.fitting.table_fit import fit_variogram


@pytest.fixture
def own_table(tmp_path):
    """0.5 nugget + 2 spherical(40), as a Spanish spreadsheet saves it."""
    rows = [
        "Distancia (m);Semivarianza;Pares",
        "10;1,234375;40",
        "20;1,875;90",
        "30;2,328125;80",
        "40;2,5;70",
        "50;2,5;60",
    ]
    (tmp_path / "own.csv").write_text("\r\n".join(rows), encoding="utf-8-sig")
    return str(tmp_path / "own.csv")


def test_a_users_own_table_is_fitted(own_table, tmp_path):
    result = run("fitvariogram", INPUT=own_table, REPORT=tmp_path / "report.html")
    assert result["OUTPUT_MODEL"] == "0.5 nugget + 2 spherical(40)"
    assert "(the dots) by 0%" in (tmp_path / "report.html").read_text()


def test_a_typed_model_is_only_scored(own_table):
    result = run("fitvariogram", INPUT=own_table, MODEL="1 nugget + 2 spherical(40)", FIT=False, WEIGHTS=2)
    assert (result["OUTPUT_MODEL"], result["OBJECTIVE"]) == ("1 nugget + 2 spherical(40)", pytest.approx(340 * 0.25))


@pytest.mark.parametrize(
    ("parameters", "options"),
    [
        (
            {"SHAPE": 2, "WEIGHTS": 1, "WITH_NUGGET": False},
            {"shape": "exponential", "weighting": "pairs/model", "nugget": False},
        ),
        ({"SHAPE": 1, "STRUCTURES": 2, "ANISOTROPY": 1}, {"shape": "spherical", "structures": 2, "anisotropy": False}),
        (
            {"MODEL": "0.1 nugget + 1 spherical(900)", "FIXED": "nugget; sill", "ANISOTROPY": 2},
            {"start": "0.1 nugget + 1 spherical(900)", "fixed": ["nugget", "sill"], "anisotropy": True},
        ),
    ],
)
def test_parameters_reach_the_engine(parameters, options):
    table = run("variogram", INPUT=MEUSE, FIELD="zinc", TRANSFORM=1, AZIMUTHS="0 60 120", FIT=False, OUTPUT="memory:")
    expected = experimental_variogram(meuse(), directions=[Direction(azimuth) for azimuth in (0, 60, 120)])
    result = run("fitvariogram", INPUT=table["OUTPUT"], **parameters)
    assert result["OUTPUT_MODEL"] == str(fit_variogram(expected, **options).model)


def test_several_variables_survive_a_text_file_and_can_be_picked(tmp_path):
    settings = {"INPUT": MEUSE, "FIELD": "zinc", "SECONDARY_FIELDS": ["elev", "lead"], "FIT": False}
    path, feedback = run("variogram", **settings, OUTPUT=tmp_path / "table.csv")["OUTPUT"], Feedback()
    result = run("fitvariogram", feedback, INPUT=path, SHAPE=1, VARIABLES="elev; zinc", REPORT=tmp_path / "report.html")
    matrix = VariogramModel.parse(result["OUTPUT_MODEL"]).structures[1].matrix
    assert matrix[0, 1] < 0 < matrix[0, 0] < 10 < matrix[1, 1]
    assert "in order: elev, zinc" in feedback.text
    assert "it holds: zinc, elev, lead" in refusal("fitvariogram", INPUT=path, VARIABLES="iron")
    assert "write each coefficient as a matrix" in refusal("fitvariogram", INPUT=path, MODEL="1 nugget", FIT=False)


def test_fields_can_be_chosen_and_bad_input_is_refused(own_table):
    assert 'needs the fields "distance" and "gamma"' in refusal("fitvariogram", INPUT=MEUSE)
    assert "no model to compare with the table" in refusal("fitvariogram", INPUT=own_table, FIT=False)
    assert 'no field "h"' in refusal("fitvariogram", INPUT=own_table, DISTANCE_FIELD="h")
    assert run("fitvariogram", INPUT=own_table, GAMMA_FIELD="Pares", SHAPE=10, WEIGHTS=3)["NUGGET"] == 68


BARE = "10 40 1.234375\n20 90 1.875\n30 80 2.328125\n40 70 2.5\n50 60 2.5\n"


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("bare.txt", BARE),
        ("bare.dat", "Zinc, all directions\n\nh np gamma\n" + BARE.replace(".", ",")),
        ("bare.csv", BARE.replace(" ", ",")),
        ("bare.csv", BARE.replace(" ", ";").replace(".", ",")),
        ("bare.csv", "Zinc\ndistance|pairs|gamma\n" + BARE.replace(" ", "|")),
        ("bare", BARE.replace(" ", "\t")),
    ],
)
def test_a_bare_text_file_is_fitted(tmp_path, name, text):
    (tmp_path / name).write_text(text)
    feedback = Feedback()
    result = run("fitvariogram", feedback, INPUT=tmp_path / name, MODEL="1 nugget", FIT=False, WEIGHTS=2)
    assert result["OBJECTIVE"] == pytest.approx(40 * 0.234375**2 + 90 * 0.875**2 + 80 * 1.328125**2 + 130 * 1.5**2)
    assert "distance in column 1, pairs in column 2, gamma in column 3" in feedback.text


def test_a_bare_file_is_reported_and_its_faults_are_named(tmp_path):
    path = tmp_path / "bare.txt"
    path.write_text(BARE)
    result = run("fitvariogram", INPUT=path, SHAPE=1, GAMMA_FIELD="3", REPORT=tmp_path / "report.html")
    assert result["OUTPUT_MODEL"] == "0.5 nugget + 2 spherical(40)"
    report = (tmp_path / "report.html").read_text()
    assert "bare.txt" in report and "pairs in column 2" in report and str(tmp_path) not in report
    assert "STRUCTURES" in refusal("fitvariogram", INPUT=path, STRUCTURES=9).upper()
    path.write_text("no numbers")
    assert "no rows of numbers" in refusal("fitvariogram", INPUT=path)


def test_a_layer_with_numbered_fields_is_told_by_its_numbers():
    pairs = [40, 90, 80]
    layer = make_layer("None", [None] * 3, Field1=pairs, Field2=[10, 20, 30], Field3=[0.5, 1.0, 1.5])
    assert run("fitvariogram", INPUT=layer, SHAPE=7, WITH_NUGGET=False)["OUTPUT_MODEL"] == "0.05 linear"


def test_a_fitted_zonal_model_is_kriged(tmp_path):
    start = "1 nugget + 1 linear + 1 power(1, ratio=inf, azimuth=40)"
    table = run("variogram", INPUT=MEUSE, FIELD="zinc", AZIMUTHS="0 45 90 135", FIT=False, OUTPUT="memory:")["OUTPUT"]
    model = run("fitvariogram", INPUT=table, MODEL=start, FIXED="azimuth; exponent")["OUTPUT_MODEL"]
    assert model.endswith("power(1, ratio=inf, azimuth=40)")
    kriged = run("kriging", INPUT=MEUSE, FIELD="zinc", MODEL=model, CELL_SIZE=400, REPORT=tmp_path / "report.html")
    assert kriged["RMSE"] < 0.7 * meuse(log=False).values.std()
