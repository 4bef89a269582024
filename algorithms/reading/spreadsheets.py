"""Spreadsheets, through the drivers that QGIS ships."""

from __future__ import annotations

import shutil
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from osgeo import gdal

from ...engine.io.tables.formats.sheets import Sheets, damaged_spreadsheet
from ...engine.io.tables.table import Row
from ...engine.runtime.progress import checkpoint
from .gdal_settings import gdal_settings


@contextmanager
def open_sheets(path: Path, kind: str) -> Iterator[Sheets]:
    """Every cell as text and every row as data: the drivers' own guesses fail on a title or a mixed column."""
    with ExitStack() as stack:
        stack.enter_context(gdal_settings({f"OGR_{kind}_HEADERS": "DISABLE", f"OGR_{kind}_FIELD_TYPES": "STRING"}))
        # The drivers go by the ending, unless a prefix names them, which the one for XLS does not accept.
        source = str(path) if kind == "XLS" else f"{kind}:{path}"
        if kind == "XLS" and path.suffix.lower() != ".xls":
            source = shutil.copyfile(path, f"{stack.enter_context(TemporaryDirectory())}/book.xls")
        gdal.ErrorReset()
        gdal.PushErrorHandler("CPLQuietErrorHandler")
        try:
            book = gdal.OpenEx(source, gdal.OF_VECTOR, [kind])
            if book is None or not book.GetLayerCount():
                raise damaged_spreadsheet()
            layers = [book.GetLayer(index) for index in range(book.GetLayerCount())]
            yield {layer.GetName(): partial(_rows, layer) for layer in layers}
        except RuntimeError as error:
            raise damaged_spreadsheet() from error
        finally:
            book = None  # closes the file, which Windows would keep locked
            gdal.PopErrorHandler()


def _rows(layer: Any) -> Iterator[Row]:
    columns = range(layer.GetLayerDefn().GetFieldCount())
    layer.ResetReading()
    for count, feature in enumerate(iter(layer.GetNextFeature, None)):
        if gdal.GetLastErrorType() >= gdal.CE_Failure:
            break
        if count % 1000 == 0:
            checkpoint()
        yield feature.GetFID(), [feature.GetFieldAsString(column) for column in columns]
    # A driver that meets damage gives the rows before it, and only records the error.
    if gdal.GetLastErrorType() >= gdal.CE_Failure:
        raise damaged_spreadsheet()
