"""Seeded properties of the text parsers: what is written reads back, and any bytes give points or a clear error."""

import csv
import io
import os
import random
from contextlib import suppress

import numpy as np
import pytest

from support.tables import Warnings, read, table_of
from variogrid.engine import VariogridError
from variogrid.engine.io.tables.export import export_points
from variogrid.engine.io.tables.formats.estellus import write_estellus
from variogrid.engine.io.tables.grids import table_grid
from variogrid.engine.io.tables.table import ReadOptions
from variogrid.engine.runtime.progress import watching

ROUNDS = int(os.environ.get("VARIOGRID_ROUNDS", "100"))  # raise it for a longer search
TEXTS = ["Peña", "Río Sur", "a,b", "a;b", 'say "hi"', "Pozo 12", "it's", "N", "#4", "=1+1", "x", "50% clay", "a|b"]
TITLES = ["Survey", "", "2019", "3", "1 2 3 4", "x y z", "FIN", "a\n2\nb", "missing=5; crs=EPSG:4326", "Año; 1,5", '"']
SAMPLES = [
    b'x,y,v,name\n1.5,2,3,a\n4,5,6,"b c"\n7,8,9,d\n',
    b"Title\nEste;Norte;v\n1.234,5;2;3\n4;5;6,5\n",
    b"1 2 3\n2 2 4\n1 3 5\n2 3 6\n",
    b"Title\n3\nx\ny\nv\n1 2 3\n4 5 6\n",
    b"Title\n1 2 2 1 0 0 0 1 1 1\nv\n1\n2\n3\n4\n",
    b"Name\nCRS\n1\t2\t-999.99\t3\n4\t5\t-999.99\t6\nFIN\n",
    "lat_deg,lat_min,lon,h\n33,30,70°15'W,W\n".encode(),
    b"x y z v\n0 0 0 1\n1 0 0 2\n0 0 1 3\n1 0 1 4\n",
]
PIECES = [bytes([byte]) for byte in b"\n\r\t ,;|\"'#.-+eD0159\0\xff\xb0"] + [
    b"1e999",
    b"1e308",
    b"nan",
    b"\xff\xfe",
    b"FIN",
]


def random_numbers(generator, shape):
    """Of every size, with some that are whole and some with exactly three decimals."""
    numbers = generator.normal(size=shape) * 10.0 ** generator.integers(-8, 9, shape[1])
    for column, decimals in enumerate(generator.choice([0, 3, 20], shape[1])):
        numbers[:, column] = [round(number, decimals) for number in numbers[:, column].tolist()]
    return numbers


def test_delimited_text_reads_back():
    for seed in range(ROUNDS):
        choose, generator = random.Random(seed).choice, np.random.default_rng(seed)
        numbers = random_numbers(generator, (choose([1, 2, 5, 12]), choose([2, 3, 5])))
        numbers[0, 0] = 0.5  # shows the decimal mark
        separator, mark = choose(",;\t| "), choose(".,")
        fields = dict(zip(["Este", "Norte", "Zn", "pH", "Cu"], numbers.T.tolist()))
        if len(fields) > 2 and separator != " ":
            fields["Zn"][-1] = None
        if choose([True, False]):
            fields["site"] = [choose(TEXTS) for _ in numbers]
        names = random.Random(seed).sample(list(fields), len(fields))
        exponent, end = choose("eED"), choose(["\n", "\r\n", "\r"])
        file = io.StringIO(choose(["", "Campaña 2019\n", "# note\n\n", "Site:,A\nRows:,12\n"]), newline="")
        file.seek(0, io.SEEK_END)
        writer = csv.writer(file, delimiter=separator, lineterminator=end, quoting=choose([csv.QUOTE_ALL, 0]))
        writer.writerow(names)
        for row in zip(*(fields[name] for name in names)):
            writer.writerow(
                repr(cell).replace(".", mark).replace("e", exponent) if isinstance(cell, float) else cell
                for cell in row
            )
            file.write(choose(["", "", end]))
        reading = read(file.getvalue().encode(choose(["utf-8", "utf-8-sig", "utf-16", "cp1252"])))
        assert (reading.fields, reading.points.skipped_rows) == (fields, 0), file.getvalue()


def test_geoeas_reads_back(tmp_path):
    for seed in range(ROUNDS):
        choose, generator = random.Random(seed).choice, np.random.default_rng(seed)
        numbers = random_numbers(generator, (choose([1, 2, 9]), choose([3, 4, 7])))
        numbers[:, 2:][generator.random(numbers[:, 2:].shape) < 0.2] = np.nan
        numbers[0, 2] = choose([1, -999])
        names = random.Random(seed).sample([*TEXTS, *TITLES, "Na", "Y", "0 - 20"], numbers.shape[1] - 3)
        export_points(tmp_path / "out.dat", choose(TITLES), numbers[:, :3], dict(zip(names, numbers[:, 3:].T)))
        content = (tmp_path / "out.dat").read_bytes()
        points = read(content).points
        np.testing.assert_array_equal(np.column_stack(list(points.fields.values())), numbers, content.decode())
        np.testing.assert_array_equal(points.coordinates, numbers[:, :3], content.decode())
        assert table_of(content).crs_name == ""


def test_estellus_reads_back(tmp_path):
    for seed in range(ROUNDS):
        choose, generator = random.Random(seed).choice, np.random.default_rng(seed)
        rows, dimensions = random_numbers(generator, (choose([1, 2, 15]), 4)), choose([2, 3])
        rows[:, dimensions:3] = np.nan
        write_estellus(tmp_path / "out.txt", choose(TITLES), "WGS 84 (EPSG:4326)", rows)
        content = (tmp_path / "out.txt").read_bytes()
        reading = read(content)
        assert reading.places == rows[:, :dimensions].tolist(), content
        assert reading.fields["value"] == rows[:, 3].tolist()
        assert table_of(content).crs_name == "WGS 84 (EPSG:4326)"


def damaged(seed):
    generator = random.Random(seed)
    if seed % 10 == 0:
        return generator.randbytes(generator.randrange(200))
    if seed % 10 == 1:
        return b"".join(generator.choices(PIECES, k=generator.randrange(60)))
    content = bytearray(generator.choice(SAMPLES))
    for _ in range(generator.randint(1, 5)):
        start = generator.randrange(len(content) + 1)
        content[start : start + generator.choice([0, 0, 1, 1, 6])] = generator.choice([b"", *PIECES])
    return bytes(content)


@pytest.mark.parametrize("as_grid", [False, True])
def test_any_bytes_give_a_result_or_a_clear_error(as_grid):
    results = 0
    for seed in range(5 * ROUNDS):
        with suppress(VariogridError), watching(Warnings()):
            if as_grid:
                block = table_grid(table_of(damaged(seed)), ReadOptions())
                assert np.isfinite(block.grid.bounds).all() and len(block.parts) == len(block.band_names), seed
            else:
                points = read(damaged(seed)).points
                assert len(points.coordinates) and np.isfinite(points.coordinates[:, :2]).all(), seed
                assert {len(column) for column in points.fields.values()} == {len(points.coordinates)}, seed
            results += 1
    assert ROUNDS / 4 < results < 5 * ROUNDS
