"""The choice between rasterio and GDAL's own bindings."""

from __future__ import annotations

import sys
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path

from ...common.errors import VariogridError
from ...common.wording import tr
from .dataset import Dataset


def backend_name() -> str:
    """Choose without importing rasterio: a wheel that brings its own GDAL can crash QGIS on import."""
    spec = find_spec("rasterio")
    if spec is not None and spec.origin:
        folder = Path(spec.origin).parent
        bundles = (folder.with_name("rasterio.libs"), folder / ".libs", folder / ".dylibs", folder / "gdal_data")
        if "qgis.core" not in sys.modules or not any(bundle.exists() for bundle in bundles):
            return "rasterio"
    if find_spec("osgeo") is None:
        raise VariogridError(tr("Rasters need the Python package rasterio; install it with pip."))
    return "gdal"


def chosen_backend() -> type[Dataset]:
    return import_module(f".{backend_name()}_dataset", __package__).BackendDataset
