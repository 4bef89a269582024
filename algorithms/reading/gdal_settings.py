"""GDAL's settings, changed for one thread and for a while: other plugins share them."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import contextmanager

from osgeo import gdal


@contextmanager
def gdal_settings(settings: Mapping[str, str]) -> Iterator[None]:
    before = {name: gdal.GetThreadLocalConfigOption(name, None) for name in settings}
    for name, value in settings.items():
        gdal.SetThreadLocalConfigOption(name, value)
    try:
        yield
    finally:
        for name, value in before.items():
            gdal.SetThreadLocalConfigOption(name, value)
