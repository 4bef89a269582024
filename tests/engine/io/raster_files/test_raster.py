import resource
import signal
import sys
from contextlib import contextmanager
from importlib.machinery import ModuleSpec

import numpy as np
import pytest
from osgeo import gdal, osr

from support.rasters import make_raster, wkt
from variogrid.engine import Grid, VariogridError
from variogrid.engine.common.errors import Cancelled
from variogrid.engine.core.grid import Window
from variogrid.engine.io.raster_files import backend as raster
from variogrid.engine.io.raster_files import block_cache as blocks
from variogrid.engine.io.raster_files import geotiff
from variogrid.engine.io.raster_files.dataset import NewRaster
from variogrid.engine.io.raster_files.reader import RasterReader
from variogrid.engine.io.raster_files.writing import create_raster
from variogrid.engine.runtime.progress import Watcher, watching

GRID = Grid(1000, 2000, 5, 5, 300, 140)
NOISE = np.random.default_rng(0).normal(size=GRID.shape).astype("float32")
CELLS = np.arange(12.0).reshape(3, 4)
TILE_BYTES = 4 * 128**2


@pytest.fixture
def small_cache(monkeypatch):
    """Four tiles, so that small rasters are closed and opened again as large ones are."""
    for module in (blocks, geotiff):
        monkeypatch.setattr(module, "CACHED_CELLS", 4 * 128**2)


def read(path, *arguments):
    with RasterReader(path) as reader:
        return reader.read(*arguments)


def write(path, values=NOISE):
    with create_raster(path, Grid(1000, 2000, 5, 5, *values.shape[::-1])) as writer:
        writer.write(Window(0, 0, *values.shape), values)


def contents(folder):
    return {file.name: file.read_bytes() for file in folder.iterdir()}


def test_a_geotiff_is_tiled_compressed_and_has_every_tile(raster_backend, tmp_path):
    with create_raster(tmp_path / "map.tif", GRID) as writer:
        writer.write(Window(0, 0, 2, 2), np.ones(4))
    dataset = gdal.Open(str(tmp_path / "map.tif"))
    band = dataset.GetRasterBand(1)
    assert (band.GetBlockSize(), dataset.GetMetadata("IMAGE_STRUCTURE")["COMPRESSION"]) == ([128, 128], "DEFLATE")
    assert np.isnan(band.GetNoDataValue())
    assert all(band.GetMetadataItem(f"BLOCK_SIZE_{column}_{row}", "TIFF") for column in range(3) for row in range(2))
    assert np.isfinite(read(tmp_path / "map.tif")).sum() == 4


@pytest.mark.parametrize(("side", "version"), [(100, 42), (40_000, 43)])
def test_bigtiff_only_where_it_may_be_needed(raster_backend, tmp_path, side, version):
    path = tmp_path / "map.tif"
    new = NewRaster(Grid(0, 9, 1, 1, side, side), [""], "float32", {}, np.nan)
    geotiff.RasterWriter(raster.chosen_backend(), path, new).close()
    assert path.read_bytes()[2] == version


@pytest.mark.parametrize("seed", range(4))
def test_any_windows_in_any_order_give_the_last_values_written(raster_backend, small_cache, tmp_path, seed):
    generator = np.random.default_rng(seed)
    expected = np.full((2, *GRID.shape), np.nan)
    with create_raster(tmp_path / "map.tif", GRID, "ab", "float64") as writer:
        writer.write(Window(0, 0, 1, 1), np.ones(1))
        writer.write(Window(0, 0, 1, 1), np.full(1, np.nan))
        for _ in range(10):
            corner, band = generator.integers(GRID.shape), int(generator.integers(2))
            window = Window(*corner.tolist(), *(1 + generator.integers(GRID.shape - corner)).tolist())
            expected[band][window.slices] = generator.choice([np.nan, 1, 1]) * NOISE[window.slices]
            writer.write(window, expected[band][window.slices], band + 1)
    np.testing.assert_array_equal([read(tmp_path / "map.tif", None, band) for band in (1, 2)], expected)


def test_values_too_large_for_the_type_are_refused(raster_backend, tmp_path):
    for value in (1e39, -1e39):
        with pytest.raises(VariogridError, match="choose Float64"):
            write(tmp_path / "map.tif", np.full((2, 2), value))


@pytest.mark.parametrize(("data_type", "nodata"), [("int16", -9999), ("uint8", 0), ("float32", -3.4e38)])
def test_nodata_scale_and_offset(raster_backend, tmp_path, data_type, nodata):
    path = make_raster(tmp_path / "a.tif", np.array([[nodata, 2, 100]], dtype=data_type), nodata=nodata)
    dataset = gdal.Open(path, gdal.GA_Update)
    dataset.GetRasterBand(1).SetScale(0.5)
    dataset.GetRasterBand(1).SetOffset(-10)
    del dataset
    np.testing.assert_array_equal(read(path), [[np.nan, -9, 40]])


def test_infinities_and_undeclared_nan_are_nodata(raster_backend, tmp_path):
    path = make_raster(tmp_path / "a.tif", [[np.inf, np.nan, -np.inf, 0.0]], nodata=None)
    np.testing.assert_array_equal(read(path), [[np.nan, np.nan, np.nan, 0]])


def test_a_south_up_raster_reads_north_up(raster_backend, tmp_path):
    with RasterReader(make_raster(tmp_path / "a.tif", CELLS, (100, 2, 0, 50, 0, 3), crs="")) as reader:
        assert reader.grid == Grid(100, 59, 2, 3, 4, 3)
        np.testing.assert_array_equal(reader.read(), CELLS[::-1])
        np.testing.assert_array_equal(reader.read(Window(0, 1, 2, 2)), [[9, 10], [5, 6]])


def test_a_raster_with_no_position_lies_where_qgis_draws_it(raster_backend, tmp_path):
    with RasterReader(make_raster(tmp_path / "a.tif", CELLS, None, crs="")) as reader:
        assert reader.grid.bounds == (0, -3, 4, 0)
        np.testing.assert_array_equal(reader.read(), CELLS)


@pytest.mark.parametrize("geotransform", [(0, 1, 0.2, 0, 0.2, -1), (9, -1, 0, 9, 0, -1)])
def test_a_rotated_or_mirrored_raster_is_refused(raster_backend, tmp_path, geotransform):
    with pytest.raises(VariogridError, match="make it north-up"):
        RasterReader(make_raster(tmp_path / "a.tif", CELLS, geotransform))


def test_what_cannot_be_read_is_named(raster_backend, tmp_path):
    write(tmp_path / "whole.tif")
    (tmp_path / "cut.tif").write_bytes((tmp_path / "whole.tif").read_bytes()[:60_000])
    (tmp_path / "text.tif").write_text("not a raster")
    for name in ("cut.tif", "text.tif", "absent.tif"):
        with pytest.raises(VariogridError, match=f'Cannot read the raster "{name}"'):
            read(tmp_path / name)
    with pytest.raises(VariogridError, match="no band 2; choose one from 1 to 1"):
        read(tmp_path / "whole.tif", None, 2)
    gdal.Translate(str(tmp_path / "two.nc"), make_raster(tmp_path / "two.tif", [CELLS, CELLS]))
    with pytest.raises(VariogridError, match="holds several rasters"):
        read(tmp_path / "two.nc")


@pytest.mark.parametrize(
    ("bundle", "is_in_qgis", "expected"),
    [
        ("rasterio", True, "rasterio"),
        ("rasterio.libs", False, "rasterio"),
        ("rasterio.libs", True, "gdal"),
        ("rasterio/.dylibs", True, "gdal"),
        ("rasterio/gdal_data", True, "gdal"),
        (None, False, "gdal"),
    ],
)
def test_the_back_end_is_chosen_without_importing_rasterio(tmp_path, monkeypatch, bundle, is_in_qgis, expected):
    monkeypatch.delitem(sys.modules, "rasterio", raising=False)
    if bundle:
        for folder in ("rasterio", bundle):
            (tmp_path / folder).mkdir(exist_ok=True)
        (tmp_path / "rasterio" / "__init__.py").write_text("raise SystemError('rasterio was imported')")
        monkeypatch.syspath_prepend(tmp_path)
    else:
        monkeypatch.setitem(sys.modules, "rasterio", None)
    monkeypatch.setitem(sys.modules, "qgis.core", ModuleSpec("qgis.core", None))
    if not is_in_qgis:
        monkeypatch.delitem(sys.modules, "qgis.core")
    assert raster.backend_name() == expected


def test_with_neither_back_end_the_message_names_rasterio(monkeypatch):
    monkeypatch.setattr(raster, "find_spec", lambda name: None)
    with pytest.raises(VariogridError, match="need the Python package rasterio"):
        raster.backend_name()


@pytest.mark.parametrize("extension", ["tif", "asc", "nc"])
def test_cancelling_at_any_moment_leaves_the_earlier_file(raster_backend, tmp_path, extension):
    class Impatient(Watcher):
        patience = 0

        def is_cancelled(self):
            self.patience -= 1
            return self.patience < 0

    path, watcher = tmp_path / f"map.{extension}", Impatient()
    with watching(watcher):
        watcher.patience = 100
        write(path, CELLS)
        before = contents(tmp_path)
        checkpoints = 100 - watcher.patience
        assert checkpoints >= 2
        for watcher.patience in range(checkpoints):
            with pytest.raises(Cancelled):
                write(path, -CELLS)
            assert contents(tmp_path) == before


@contextmanager
def room_for(size):
    """Writes past this size fail, as they do on a full disk."""
    limits, handler = resource.getrlimit(resource.RLIMIT_FSIZE), signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, limits[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
        signal.signal(signal.SIGXFSZ, handler)


@pytest.mark.parametrize("extension", ["tif", "asc", "grd", "xyz", "nc"])
@pytest.mark.parametrize("values", [NOISE, NOISE[:20, :20], np.where(np.arange(300) < 9, NOISE, np.nan)])
def test_a_full_disk_leaves_the_earlier_file(raster_backend, small_cache, tmp_path, extension, values):
    """GDAL writes a small raster only when it is closed, and the last limit is one byte short."""
    path = tmp_path / f"map.{extension}"
    write(path, values)
    before, size = contents(tmp_path), path.stat().st_size
    for room in [*(range(0, size, size // 12) if extension == "tif" else [size // 2]), size - 1]:
        with pytest.raises(VariogridError, match=f'Cannot write "map.{extension}"'), room_for(room):
            write(path, values)
        assert contents(tmp_path) == before


def test_writing_does_not_pile_up_in_the_cache(raster_backend, small_cache, tmp_path):
    grid, limit, before, most = Grid(0, 0, 2, 2, 1024, 512), gdal.GetCacheMax(), gdal.GetCacheUsed(), 0
    with create_raster(tmp_path / "map.tif", grid, "ab") as writer:
        for window in grid.windows():
            for band in (1, 2):
                writer.write(window, np.full(window.shape, window.row + band), band)
                most = max(most, gdal.GetCacheUsed() - before)
                assert gdal.GetCacheMax() == limit
    assert most < 5 * TILE_BYTES  # of 64
    np.testing.assert_array_equal(read(tmp_path / "map.tif", None, 2)[::128, -1], [2, 130, 258, 386])


@pytest.mark.parametrize(
    ("options", "most_tiles", "most_openings"),
    [
        (["TILED=YES", "BLOCKXSIZE=128", "BLOCKYSIZE=128", "INTERLEAVE=BAND"], 6, 25),
        (["INTERLEAVE=PIXEL"], 17, 6),
        (["INTERLEAVE=BAND"], 17, 6),
    ],
)
def test_reading_neither_piles_up_nor_reads_strips_twice(
    raster_backend, small_cache, tmp_path, monkeypatch, options, most_tiles, most_openings
):
    """The raster is 96 tiles, and one row of windows over strips needs 16."""
    values = np.arange(2 * 768 * 1024, dtype="float32").reshape(2, 768, 1024)
    path = make_raster(tmp_path / "a.tif", values, nodata=None, options=options)
    backend, openings = raster.chosen_backend(), []
    monkeypatch.setattr(backend, "open", staticmethod(lambda path, real=backend.open: openings.append(1) or real(path)))
    before, most = gdal.GetCacheUsed(), 0
    with RasterReader(path) as reader:
        for window in reader.grid.windows():
            for band in (1, 2):
                assert (reader.read(window, band) == values[band - 1][window.slices]).all()
                most = max(most, gdal.GetCacheUsed() - before)
    assert most < 1.3 * most_tiles * TILE_BYTES  # a mask adds a quarter
    assert len(openings) <= most_openings


@pytest.mark.parametrize("name", ["a.tif", "a.asc", "a.nc"])
def test_a_crs_may_be_given_by_its_code(raster_backend, tmp_path, name):
    with create_raster(tmp_path / name, Grid(0, 9, 1, 1, 3, 3, "EPSG:28992")):
        pass
    assert (
        gdal.Open(str(tmp_path / name)).GetSpatialRef().GetName() == osr.SpatialReference(wkt("EPSG:28992")).GetName()
    )


@pytest.mark.parametrize("crs", ["nonsense", "EPSG:x", "PROJCS[broken"])
def test_an_unknown_crs_is_refused(raster_backend, tmp_path, crs):
    grid = Grid(0, 9, 1, 1, 3, 3, crs)
    with pytest.raises(VariogridError, match="not a known CRS"), create_raster(tmp_path / "a.tif", grid):
        pass
