from itertools import product

import numpy as np
import pytest

from support.tables import Warnings, table_of
from variogrid.engine import Grid, VariogridError
from variogrid.engine.io.raster_files.reader import RasterReader
from variogrid.engine.io.raster_files.writing import create_raster
from variogrid.engine.io.tables import export
from variogrid.engine.io.tables.grids import table_grid
from variogrid.engine.io.tables.lattice import Lattice
from variogrid.engine.io.tables.table import ReadOptions
from variogrid.engine.runtime.progress import watching

TWELVE = "Title\n1\ngrade\n" + "\n".join(map(str, range(1, 13)))
LOWER, UPPER = [[4, 5, 6], [1, 2, 3]], [[10, 11, 12], [7, 8, 9]]
PLANE = Grid(99, 27.5, 2, 5, 3, 2)


def read_grid(content, definition="", wanted="", realisation=None, **options):
    log, options = Warnings(), ReadOptions(**options)
    with watching(log):
        typed = Lattice.parse(definition) if definition else None
        block = table_grid(table_of(content, options), options, typed, wanted, realisation)
    bands = [np.where(np.isnan(band), None, band).tolist() for band in block.bands()]
    return block.grid, dict(zip(block.band_names, bands)), log.text


@pytest.mark.parametrize(
    ("content", "definition"),
    [
        (TWELVE, "3 100 2; 2 20 5; 2 -1,5 3"),
        (TWELVE, "3 100 2  -nx,xmn,xsiz\n2 20 5  -ny,ymn,ysiz\n2, -1.5, 3  \\nz,zmn,zsiz"),
        (TWELVE.replace("\n1\ng", "\n1 3 2 2 100 20 -1.5 2 5 3 1\ng"), ""),
        (TWELVE.removeprefix("Title\n1\n"), "3 100 2 2 20 5 2 -1.5 3"),
        (TWELVE.removeprefix("Title\n1\ngrade\n"), "3 100 2 2 20 5 2 -1.5 3"),
    ],
)
def test_gslib_order_runs_east_then_north_then_up(content, definition):
    assert read_grid(content, definition) == (PLANE, {"z=-1.5": LOWER, "z=1.5": UPPER}, "")


def test_realisations():
    _, bands, warnings = read_grid(TWELVE, "3 100 2; 2 20 5")
    assert bands == {"grade 1": LOWER, "grade 2": UPPER} and "2 realisations" in warnings
    assert read_grid(TWELVE, "3 100 2; 2 20 5", realisation=2)[1] == {"grade 2": UPPER}
    assert read_grid(TWELVE, "3 0 1; 1 0 1; 2 0 1", realisation=2)[1] == {"z=0": [[7, 8, 9]], "z=1": [[10, 11, 12]]}


def test_a_bad_cell_keeps_its_place():
    content = TWELVE.replace("\n2\n", "\n*****\n").replace("\n3\n", "\noops\n").replace("\n4\n", "\n-99\n")
    _, bands, warnings = read_grid(content, "3 100 2; 4 20 5", missing_value=-99)
    assert bands["grade"][2:] == [[None, 5, 6], [1, None, None]]
    assert '"oops" on line 6' in warnings


def test_a_bare_list_may_start_with_nan():
    assert read_grid("nan\nnan\n3\n4\n", "2 0 1; 2 0 1")[1] == {"field_1": [[3, 4], [None, None]]}


def test_rows_with_coordinates_in_any_order_with_holes_and_uneven_levels():
    nodes = list(enumerate(product([0, 10, 15], [20, 25], [100, 102, 104]), start=1))
    rows = [f"{x} {y} {z} {value} {-value}" for value, (z, y, x) in nodes[:-5]]
    content = "Title\n5\nx\ny\nelevation\nCu\nAu\n" + "\n".join(np.random.default_rng(0).permutation(rows))
    grid, bands, warnings = read_grid(content)
    assert (grid, bands) == (PLANE, {"z=0": LOWER, "z=10": UPPER, "z=15": [[None] * 3, [13, None, None]]})
    assert 'only "Cu" was read' in warnings
    assert read_grid(content, wanted="au")[1]["z=0"][0] == [-4, -5, -6]


@pytest.mark.parametrize(
    ("content", "bands"),
    [
        ("x y z\n0 0 1\n1 0 2\n3 0 4", {"z": [[1, 2, None, 4]]}),
        ("0 0 1\n0 1 2", {"field_3": [[2], [1]]}),
        ("x,y,z,a,note\n0,0,9,1,p\n1,0,9,2,q", {"a": [[1, 2]]}),
        ("x,y,z,a\n0,0,8,1\n1,0,9,2", {"z": [[8, 9]], "a": [[1, 2]]}),
        ("0 0 5 1\n0 0 6 2", {"z=5": [[1]], "z=6": [[2]]}),
    ],
)
def test_z_is_a_value_unless_it_makes_levels(content, bands):
    assert read_grid(content)[1] == bands


def test_rounded_coordinates_give_the_true_cells():
    grid, bands, _ = read_grid("x y v\n" + "".join(f"{500_000 + at / 3:.2f} 0 {at}\n" for at in range(301)))
    assert (grid.cell_width, bands["v"]) == (pytest.approx(1 / 3, rel=1e-9), [list(range(301))])


@pytest.mark.parametrize(
    ("content", "settings", "message"),
    [
        (TWELVE, {}, "type the grid's definition"),
        (TWELVE, {"definition": "5 0 1; 2 0 1"}, "12 rows, which is not a multiple of the grid's 10 cells"),
        (TWELVE, {"definition": "3 2 2"}, "definition needs"),
        (TWELVE, {"definition": "3.5 0 1; 2 0 1"}, "definition needs"),
        (TWELVE, {"definition": "3 0 1; 2 0 0"}, "definition needs"),
        (TWELVE, {"definition": "1e9 0 1; 1e9 0 1"}, "does not fit in memory"),
        (TWELVE, {"definition": "3 0 1; 2 0 1", "realisation": 3}, "from 1 to 2"),
        ("x y v\n0 0 1\n1 0 2\n2.4 0 3\n3.5 0 1", {}, "Line 3 is not at the centre"),
        ("x y v\n0 0 1\n1 1 2\n500 500 3", {}, "scattered points"),
        ("x y v\n0 0 1\n1 0 2\n0 0 3", {}, "Lines 2 and 4 are in the same cell"),
        ("x y v\n0 0 1\n5 0 2", {"definition": "2 0 1; 1 0 1"}, "Line 3 is not at the centre"),
        ("x y\n0 0\n1 0", {}, "no values"),
    ],
)
def test_refusals(content, settings, message):
    with pytest.raises(VariogridError, match=message):
        read_grid(content, **settings)


def exported(folder, names, values, **settings):
    with create_raster(folder / "in.tif", PLANE, names, "float64") as writer:
        for band, cells in enumerate(values, start=1):
            writer.write(PLANE.whole, np.array(cells, dtype=float), band)
    with RasterReader(folder / "in.tif") as reader:
        export.export_grid(reader, folder / "out.dat", "Title", **settings)
    return (folder / "out.dat").read_text()


def test_exported_levels_go_upward_whatever_the_order_of_the_bands(tmp_path, raster_backend, monkeypatch):
    monkeypatch.setattr(export, "_VALUES_AT_ONCE", 3)
    text = exported(tmp_path, ["z=4", "z=1"], [UPPER, LOWER], with_coordinates=False)
    assert text.splitlines() == ["Title; missing=-999", "1 3 2 2 100 20 1 2 5 3", "value", *map(str, range(1, 13))]


@pytest.mark.parametrize("with_coordinates", [True, False])
@pytest.mark.parametrize("names", [["Cu", "Au"], ["z=-2", "z=0.5"], ["z", "x"], ["0.5", "P(v > 1 2)"], ["x", "y"]])
def test_an_exported_grid_reads_back(tmp_path, names, with_coordinates):
    values = np.random.default_rng(0).normal(size=(2, 2, 3)).tolist()
    values[0][0][:2] = None, -999
    grid, bands, _ = read_grid(exported(tmp_path, names, values, with_coordinates=with_coordinates))
    assert (grid, list(bands.values())) == (PLANE, values)


def test_export_refusals(tmp_path):
    with pytest.raises(VariogridError, match="unevenly spaced"):
        exported(tmp_path, ["z=0", "z=1", "z=5"], [LOWER] * 3, with_coordinates=False)
    with pytest.raises(VariogridError, match=r"^5 occurs in the data"):
        exported(tmp_path, [""], [LOWER], with_coordinates=False, missing_value=5)
