"""From a finished GeoTIFF to the formats that must be written row by row.

GDAL's own copiers would write NaN where other programs need a code, round the header, hide a full disk and, under
rasterio, could not be cancelled.
"""

from __future__ import annotations

import math
import struct
from collections.abc import Iterator
from dataclasses import dataclass
from html import escape
from pathlib import Path

import numpy as np

from ...common.arrays import Array, slices
from ...common.wording import tr
from ...core.grid import Window
from ...runtime.progress import checkpoint, warn
from . import netcdf
from .dataset import NewRaster
from .formats import ESRI_ASCII, NETCDF, SURFER, XYZ, RasterFormat
from .grid_mapping import CF_MAPPINGS, grid_mapping, length_unit
from .levels import level_heights
from .reader import RasterReader
from .wkt import is_geographic

_CELLS_AT_ONCE = 2**16
_USUAL_NODATA = -9999.0
_SURFER_BLANK = 1.70141e38
_DOUBLE_NODATA = -1e300  # GDAL reads ESRI ASCII in double precision only if the nodata code needs it


@dataclass(frozen=True)
class Source:
    """`esri_crs` is the grid's CRS in ESRI's dialect of WKT, and `wkt1` in GDAL's old one; either may be empty."""

    reader: RasterReader
    new: NewRaster
    esri_crs: str
    wkt1: str
    minimum: float
    maximum: float

    def strips(self, band: int = 1, *, upward: bool = False) -> Iterator[tuple[Window, Array]]:
        """A few whole rows at a time, from the north, or from the south if `upward`."""
        grid, order = self.reader.grid, -1 if upward else 1
        for rows in list(slices(grid.rows, _CELLS_AT_ONCE // grid.columns))[::order]:
            checkpoint()
            window = Window(rows.start, 0, rows.stop - rows.start, grid.columns)
            yield window, self.reader.read(window, band)[::order]

    def words(self, values: Array, nodata: float) -> list[list[str]]:
        """Each value as the shortest text that reads back the same."""
        return np.where(np.isnan(values), nodata, values).astype(self.new.data_type).astype(str).tolist()

    @property
    def single_precision_nodata(self) -> float:
        if not math.isnan(self.new.nodata):
            return self.new.nodata
        return _USUAL_NODATA if self.minimum > _USUAL_NODATA + 1 else float(np.finfo(np.float32).min)


def convert(source: Source, path: Path, chosen: RasterFormat) -> None:
    """Write `path`, and beside it the .aux.xml file from which GDAL takes what the format has no place for."""
    writers = {ESRI_ASCII: _write_esri_ascii, SURFER: _write_surfer, XYZ: _write_xyz, NETCDF: _write_netcdf}
    writers[chosen](source, path)
    items = "".join(f'<MDI key="{escape(key)}">{escape(value)}</MDI>' for key, value in source.new.metadata.items())
    nodata = f"<NoDataValue>{source.single_precision_nodata!r}</NoDataValue>" if chosen is XYZ else ""
    lines = [
        "<PAMDataset>",
        f"<SRS>{escape(source.new.grid.crs)}</SRS>" if source.new.grid.crs else "",
        f"<Metadata>{items}</Metadata>",
    ]
    lines += [
        f'<PAMRasterBand band="{band}"><Description>{escape(name)}</Description>{nodata}</PAMRasterBand>'
        for band, name in enumerate(source.reader.band_names, start=1)
    ]
    path.with_name(f"{path.name}.aux.xml").write_text("\n".join([*lines, "</PAMDataset>\n"]), "utf-8", "replace")


def _write_esri_ascii(source: Source, path: Path) -> None:
    grid = source.reader.grid
    nodata = _DOUBLE_NODATA if source.new.data_type == "float64" else source.single_precision_nodata
    header = {
        "ncols": grid.columns,
        "nrows": grid.rows,
        "xllcorner": grid.west,
        "yllcorner": grid.bounds[1],
        "cellsize": grid.cell_width,
        "NODATA_value": source.words(np.array([[np.nan]]), nodata)[0][0],
    }
    with path.open("w", encoding="ascii") as file:
        file.writelines(f"{name:<13}{value}\n" for name, value in header.items())
        for _, values in source.strips():
            file.writelines(" ".join(row) + "\n" for row in source.words(values, nodata))
    if source.esri_crs:
        path.with_suffix(".prj").write_text(source.esri_crs, encoding="utf-8")


def _write_xyz(source: Source, path: Path) -> None:
    """Empty cells keep their lines, so that the grid keeps its extent."""
    if source.new.data_type == "float64":
        warn(
            tr(
                '"{name}" was written with every digit, but QGIS reads only 7 significant digits from an XYZ file.',
                name=path.name,
            )
        )
    grid = source.reader.grid
    eastings = [f"{x:.15g}" for x in grid.axes()[0]]
    with path.open("w", encoding="ascii") as file:
        for window, values in source.strips():
            for y, row in zip(grid.axes(window)[1], source.words(values, source.single_precision_nodata)):
                northing = f"{y:.15g}"
                file.write("".join([f"{x} {northing} {word}\n" for x, word in zip(eastings, row)]))


def _write_surfer(source: Source, path: Path) -> None:
    """Surfer 7's binary grid, whose nodes are the cells' centres."""
    grid = source.reader.grid
    x, y = grid.axes()
    extremes = (source.minimum, source.maximum) if source.minimum <= source.maximum else (0.0, 0.0)
    geometry = grid.rows, grid.columns, x[0], y[-1], grid.cell_width, grid.cell_height
    with path.open("wb") as file:
        file.write(struct.pack("<4s2i", b"DSRB", 4, 1))
        file.write(struct.pack("<4s3i8d", b"GRID", 72, *geometry, *extremes, 0.0, _SURFER_BLANK))
        file.write(struct.pack("<4si", b"DATA", 8 * grid.cells))
        for _, values in source.strips(upward=True):
            file.write(np.where(np.isnan(values), _SURFER_BLANK, values).astype("<f8").tobytes())


def _write_netcdf(source: Source, path: Path) -> None:
    """One CF variable, "value", over (y, x), (z, y, x) for a 3D grid, or (band, y, x)."""
    names, axes, mapping = source.reader.band_names, _netcdf_axes(source), grid_mapping(source.wkt1)
    variables = [netcdf.Variable(name, [name], "float64", attributes) for name, (_, attributes) in axes.items()]
    values = [netcdf.big_endian(places, "float64") for places, _ in axes.values()]
    described: dict[str, str | Array] = {"_FillValue": np.array([source.new.nodata], dtype=source.new.data_type)}
    if source.minimum <= source.maximum:
        described["actual_range"] = np.array([source.minimum, source.maximum], dtype=source.new.data_type)
    described["long_name"] = names[0] if len(names) == 1 and names[0] else "value"
    if source.new.grid.crs:
        attributes = {**mapping, "crs_wkt": source.new.grid.crs, "spatial_ref": source.new.grid.crs}
        variables.append(netcdf.Variable("crs", [], "int32", attributes))
        values.append(bytes(4))
        described.update(grid_mapping="crs", esri_pe_string=source.esri_crs)
    variables.append(netcdf.Variable("value", list(axes), source.new.data_type, described))
    lengths = {name: len(places) for name, (places, _) in axes.items()}
    # CF needs a projection that it knows, and units, which a grid with no CRS lacks.
    conventions = "CF-1.7" if mapping.get("grid_mapping_name") in CF_MAPPINGS else "COARDS"
    # node_offset tells GMT that values stand for cells, not for the nodes between them.
    overall: netcdf.Attributes = {"Conventions": conventions, "node_offset": np.ones(1, "int32"), **source.new.metadata}
    with path.open("wb") as file:
        file.writelines([netcdf.header(lengths, overall, variables), *values])
        for band in range(1, len(names) + 1):
            for _, rows in source.strips(band, upward=True):
                file.write(netcdf.big_endian(np.where(np.isnan(rows), source.new.nodata, rows), source.new.data_type))


def _netcdf_axes(source: Source) -> dict[str, tuple[Array, dict[str, str]]]:
    names = source.reader.band_names
    x, y = source.reader.grid.axes()
    axes: dict[str, tuple[Array, dict[str, str]]] = {}
    unit = {"units": length_unit(source.wkt1)} if source.new.grid.crs else {}
    if (heights := level_heights(names)) is not None:
        axes["z"] = heights, {"axis": "Z", "positive": "up", "long_name": "height", **unit}
    elif len(names) > 1:
        axes["band"] = np.arange(1, len(names) + 1), {"long_name": "band", "units": "1"}
    if is_geographic(source.new.grid.crs):
        axes["lat"] = y[::-1], {"axis": "Y", "standard_name": "latitude", "units": "degrees_north"}
        axes["lon"] = x, {"axis": "X", "standard_name": "longitude", "units": "degrees_east"}
        return axes
    for name, places in (("y", y[::-1]), ("x", x)):
        axes[name] = places, {"axis": name.upper(), "standard_name": f"projection_{name}_coordinate", **unit}
    return axes
