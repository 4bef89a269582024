"""Opening a file of any supported kind as a table."""

from __future__ import annotations

import re
from contextlib import AbstractContextManager
from pathlib import Path
from typing import Callable

from ...common.errors import VariogridError
from ...common.wording import tr
from .decoding import decode
from .formats.blanking import read_blanking
from .formats.delimited import read_delimited
from .formats.estellus import read_estellus
from .formats.geoeas import read_geoeas
from .formats.sheets import Sheets, damaged_spreadsheet, read_sheets, spreadsheet_kind
from .limits import check_size
from .table import ReadOptions, Table

# Web pages, XML and JSON: their numbers would pass for rows.
_OTHER_FORMATS = re.compile(r'\s*(?:<(?:html|table|\?xml|!doctype)|\[?\s*\{\s*")', re.IGNORECASE)
_RASTERS = {
    "Surfer": rb"DSRB|DSBB|DSAA\s",
    "ESRI ASCII": rb"\s*(?i:ncols)\s+\d",
    "TIFF": rb"II[*+]\0|MM\0[*+]",
    "NetCDF": rb"CDF[\1\2\5]|\x89HDF",
}

OpenSheets = Callable[[Path, str], AbstractContextManager[Sheets]]


def read_table(path: Path, options: ReadOptions, open_sheets: OpenSheets | None = None) -> Table:
    """The kind is told by the content. Spreadsheets need `open_sheets`, which takes the path and their kind."""
    try:
        if not path.is_file():
            raise VariogridError(tr('There is no file "{path}"; choose one that exists.', path=path))
        check_size(path.stat().st_size)
        with path.open("rb") as file:
            start = file.read(20)
        _refuse_a_raster(start)
        if kind := spreadsheet_kind(path, start):
            if open_sheets is None:
                raise damaged_spreadsheet()
            with open_sheets(path, kind) as sheets:
                return read_sheets(sheets, options)
        # Version 4 has no signature, but begins with small whole numbers.
        if start.startswith(b"MATLAB ") or (path.suffix.lower() == ".mat" and b"\0\0\0" in start):
            from .formats.matlab import read_matlab  # loads scipy

            return read_matlab(path, options)
        text = decode(path.read_bytes(), options.encoding)
    except OSError as error:
        raise VariogridError(
            tr(
                'Cannot read "{path}" ({cause}); close any program that is using the file.',
                path=path,
                cause=error.strerror or error,
            )
        ) from error
    if path.suffix.lower() == ".bln":
        return read_blanking(text, options)
    return read_text(text, options)


def _refuse_a_raster(start: bytes) -> None:
    for name, signature in _RASTERS.items():
        if re.match(signature, start):
            raise VariogridError(
                tr(
                    "The file holds a raster ({format}), which needs no importing; add it to QGIS as a layer, with "
                    "Layer > Add Layer > Add Raster Layer.",
                    format=name,
                )
            )


def read_text(text: str, options: ReadOptions) -> Table:
    if table := read_geoeas(text, options) or read_estellus(text, options):
        return table
    _refuse_a_raster(text[:40].encode(errors="replace"))
    if _OTHER_FORMATS.match(text):
        raise VariogridError(
            tr("The file is not a plain table; add it to QGIS as a layer, or open it and save it as CSV.")
        )
    return read_delimited(text, options)
