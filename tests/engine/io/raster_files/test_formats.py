import struct

import numpy as np
import pytest
from osgeo import gdal, osr
from scipy.io import netcdf_file

from support.rasters import wkt
from variogrid.engine import Grid, VariogridError, VariogridWarning
from variogrid.engine.io.raster_files.formats import FORMATS, checked_format
from variogrid.engine.io.raster_files.reader import RasterReader
from variogrid.engine.io.raster_files.recipe import Recipe
from variogrid.engine.io.raster_files.writing import create_raster

RECIPE = Recipe("variogrid:kriging", {"FIELD": "<año> & \"pH\" 'x'", "LIST": [1, 2]}, {"INPUT": "pozos"})
GRIDS = {
    "projected": Grid(500_000.123, 4_000_000.456, 12.3, 12.3, 140, 131, wkt("EPSG:32631")),
    "feet": Grid(6_000_000, 2_000_000, 100, 100, 3, 2, wkt("EPSG:2227")),
    "arc seconds": Grid(-70.1, -33.2, 1 / 3600, 1 / 3600, 37, 23, wkt("EPSG:4326")),
    "antimeridian": Grid(178.0, -16.0, 0.25, 0.25, 17, 9, wkt("EPSG:4326")),
    "no crs": Grid(0, 0, 1, 1, 5, 4),
}


def save(path, grid, values, names=("estimate",), data_type="float32"):
    with create_raster(path, grid, names, data_type, RECIPE.as_metadata()) as writer:
        for band, level in enumerate(np.reshape(values, (-1, *grid.shape)), start=1):
            for window in grid.windows():
                writer.write(window, level[window.slices], band)
    return path


def holed(grid, data_type="float32"):
    generator = np.random.default_rng(0)
    values = generator.normal(size=grid.shape) * 10.0 ** generator.integers(-8, 3, grid.shape)
    values[0] = values[-1, -1] = np.nan
    return values.astype(data_type)


@pytest.mark.parametrize("place", GRIDS)
@pytest.mark.parametrize("extension", FORMATS)
def test_every_format_reopens_with_the_same_values_position_and_recipe(raster_backend, tmp_path, extension, place):
    grid = GRIDS[place]
    path = save(tmp_path / f"año 1.{extension}", grid, holed(grid))
    with RasterReader(path) as reader:
        np.testing.assert_array_equal(np.float32(reader.read()), holed(grid))  # QGIS has ESRI ASCII read as Float64
        np.testing.assert_allclose(reader.grid.bounds, grid.bounds, rtol=0, atol=1e-7 * grid.cell_width)
        assert Recipe.from_metadata(reader.metadata) == RECIPE
        assert reader.band_names == ["estimate"]
        found, wanted = osr.SpatialReference(reader.grid.crs), osr.SpatialReference(grid.crs)
        assert found.ExportToProj4() == wanted.ExportToProj4() if grid.crs else not reader.grid.crs
    assert gdal.Open(str(path)).GetDriver().ShortName == FORMATS[extension].driver
    sidecars = {"tif": 0, "tiff": 0, "asc": 1 + bool(grid.crs)}.get(extension, 1)
    assert len(list(tmp_path.iterdir())) == 1 + sidecars


@pytest.mark.parametrize("extension", ["tif", "asc", "grd", "NC"])
def test_double_precision_keeps_every_digit(raster_backend, tmp_path, extension):
    grid = GRIDS["arc seconds"]
    values = holed(grid, "float64")
    with RasterReader(save(tmp_path / f"map.{extension}", grid, values, data_type="float64")) as reader:
        np.testing.assert_array_equal(reader.read(), values)


def test_xyz_holds_every_digit_and_says_that_qgis_reads_fewer(tmp_path):
    grid = Grid(10, 20, 2, 1, 2, 2)
    with pytest.warns(VariogridWarning, match="reads only 7"):
        path = save(tmp_path / "map.xyz", grid, [[1 / 3, np.nan], [2, 3]], data_type="float64")
    assert path.read_text() == "11 19.5 0.3333333333333333\n13 19.5 -9999.0\n11 18.5 2.0\n13 18.5 3.0\n"


@pytest.mark.parametrize("extension", ["asc", "grd", "xyz", "nc"])
@pytest.mark.parametrize("cells", [[-9999, np.nan, -10_500.5, 0], [0, 1, 2, 3], [np.nan] * 4, [1, np.nan, 7e4, 2]])
def test_values_are_never_taken_for_nodata_nor_nodata_for_values(raster_backend, tmp_path, extension, cells):
    with RasterReader(save(tmp_path / f"map.{extension}", Grid(5, 5, 1, 1, 2, 2), cells)) as reader:
        np.testing.assert_array_equal(reader.read().ravel(), cells)


@pytest.mark.parametrize("extension", ["tif", "grd", "xyz", "nc"])
def test_oblong_cells(raster_backend, tmp_path, extension):
    grid = Grid(100, 200, 2, 0.5, 4, 3)
    with RasterReader(save(tmp_path / f"map.{extension}", grid, holed(grid))) as reader:
        assert reader.grid == grid


def test_esri_ascii_is_as_other_programs_expect(tmp_path):
    path = save(tmp_path / "map.asc", Grid(10, 20, 2.5, 2.5, 2, 1, wkt("EPSG:32631")), [0.1, np.nan])
    expected = "ncols 2 nrows 1 xllcorner 10.0 yllcorner 17.5 cellsize 2.5 NODATA_value -9999.0 0.1 -9999.0"
    assert " ".join(path.read_text().split()) == expected
    assert path.with_suffix(".prj").read_text().startswith('PROJCS["WGS_1984_UTM_Zone_31N"')


def test_a_surfer_grid_gives_its_lowest_node_and_its_range(tmp_path):
    path = save(tmp_path / "map.grd", Grid(10, 20, 2, 1, 3, 2), [1, 2, np.nan, 4, 5, -6])
    assert struct.unpack_from("<2i8d", path.read_bytes(), 20) == (2, 3, 11, 18.5, 2, 1, -6, 5, 0, 1.70141e38)


@pytest.mark.parametrize("extension", ["tif", "nc"])
@pytest.mark.parametrize("names", [["z=-5", "z=2.5", "z=10"], ["P(> 1)", "P(> 2) <&>"], ["z=3"]])
def test_several_bands_keep_their_names(raster_backend, tmp_path, extension, names):
    grid = GRIDS["feet"]
    values = np.array([holed(grid) + band for band in range(len(names))])
    with RasterReader(save(tmp_path / f"map.{extension}", grid, values, names)) as reader:
        assert reader.band_names == names
        np.testing.assert_array_equal(reader.read_bands(), values)


def test_netcdf_stands_without_its_sidecar(tmp_path):
    grid, values = Grid(10, 20, 2, 1, 3, 2, wkt("EPSG:32631")), np.arange(12.0).reshape(2, 2, 3)
    path = save(tmp_path / "block.nc", grid, values, ["z=-5", "z=2.5"])
    (tmp_path / "block.nc.aux.xml").unlink()
    with netcdf_file(path, mmap=False) as file:
        assert file.variables["value"].dimensions == ("z", "y", "x")
        assert [file.variables[axis][:].tolist() for axis in "zyx"] == [[-5, 2.5], [18.5, 19.5], [11, 13, 15]]
        np.testing.assert_array_equal(file.variables["value"][:], values[:, ::-1])
        assert Recipe.from_metadata({"VARIOGRID_RECIPE": file.VARIOGRID_RECIPE}) == RECIPE
    assert gdal.Open(str(path)).GetSpatialRef().GetAuthorityCode(None) == "32631"


@pytest.mark.parametrize(
    ("name", "grid", "bands", "message"),
    [
        ("map.png", None, 1, r"\.tif, \.tiff, \.asc, \.grd, \.xyz, \.nc"),
        ("map", None, 1, "Cannot tell the format"),
        ("map.asc", None, 3, "ESRI ASCII cannot hold 3 bands"),
        ("map.grd", None, 2, "2 bands"),
        ("map.xyz", None, 2, "2 bands"),
        ("map.tif", None, 65_536, "at most 65,535"),
        ("map.asc", Grid(0, 0, 1, 1.01, 5, 5), 1, "not square"),
        ("map.grd", Grid(0, 0, 1, 1, 20_000, 20_000), 1, "more than 268,435,455 cells"),
        *[(f"map.{ending}", Grid(0, 0, 1, 1, 5, 1), 1, "single row") for ending in ("grd", "xyz", "nc")],
    ],
)
def test_what_a_format_cannot_hold_is_refused(name, grid, bands, message):
    with pytest.raises(VariogridError, match=message):
        checked_format(name, grid, bands)


def test_the_refusal_comes_before_any_cell_is_asked_for(tmp_path):
    with pytest.raises(VariogridError, match="2 bands"), create_raster(tmp_path / "a.asc", GRIDS["feet"], "ab"):
        pytest.fail("the work started")
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("code", "place"),
    [
        ("EPSG:32719", (350_000, 6_300_000)),
        ("EPSG:2154", (650_000, 6_860_000)),
        ("EPSG:5070", (100_000, 2_000_000)),
        ("EPSG:3035", (4_000_000, 3_000_000)),
        ("EPSG:3031", (100_000, 500_000)),
        ("EPSG:32661", (2_100_000, 1_500_000)),
        ("EPSG:3395", (100_000, 5_000_000)),
        ("EPSG:3857", (100_000, 5_000_000)),
        ("EPSG:6933", (100_000, 5_000_000)),
        ("EPSG:3448", (700_000, 650_000)),
    ],
)
def test_a_netcdf_is_placed_by_its_cf_attributes_alone(tmp_path, raster_backend, code, place):
    path = save(tmp_path / "map.nc", Grid(*place, 10, 10, 3, 2, wkt(code)), np.ones((2, 3)))
    with netcdf_file(path, mmap=False) as file, netcdf_file(tmp_path / "plain.nc", "w") as plain:
        assert file.Conventions == b"CF-1.7"
        assert file.variables["x"].units == file.variables["y"].units == b"m"
        plain.Conventions = file.Conventions
        for name, length in file.dimensions.items():
            plain.createDimension(name, length)
        for name, variable in file.variables.items():
            copy = plain.createVariable(name, variable.typecode(), variable.dimensions or ("x",))
            copy[:] = variable.data
            for key, value in variable._attributes.items():
                if key not in ("crs_wkt", "spatial_ref", "esri_pe_string"):
                    setattr(copy, key, value)

    def degrees(reference, x, y):
        reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
        globe = reference.CloneGeogCS()
        globe.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
        return osr.CoordinateTransformation(reference, globe).TransformPoint(x, y)[:2]

    dataset = gdal.Open(f'NETCDF:"{tmp_path / "plain.nc"}":value')
    found = degrees(dataset.GetSpatialRef(), *dataset.GetGeoTransform()[::3])
    assert found == pytest.approx(degrees(osr.SpatialReference(wkt(code)), *place), abs=1e-8)


@pytest.mark.parametrize(
    ("code", "conventions", "mapping"),
    [("EPSG:4326", b"CF-1.7", b"latitude_longitude"), ("EPSG:28992", b"COARDS", b"oblique_stereographic")],
)
def test_a_netcdf_claims_cf_only_where_cf_has_its_projection(tmp_path, code, conventions, mapping):
    with netcdf_file(
        save(tmp_path / "map.nc", Grid(5, 50, 1, 1, 3, 2, wkt(code)), np.ones((2, 3))), mmap=False
    ) as file:
        assert (file.Conventions, file.variables["crs"].grid_mapping_name) == (conventions, mapping)
        assert all(file.variables[name].units for name in file.dimensions)


def test_a_netcdf_in_feet_gives_its_false_origin_in_feet(tmp_path):
    """As CF asks. The numbers are EPSG's for California zone 3."""
    with netcdf_file(save(tmp_path / "map.nc", GRIDS["feet"], np.ones((2, 3))), mmap=False) as file:
        mapping = file.variables["crs"]
        assert file.variables["x"].units == b"US_survey_foot"
        assert (mapping.false_easting, mapping.false_northing) == pytest.approx((6_561_666.667, 1_640_416.667))
