"""The number that marks the empty cells of the rasters that a run writes."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

import numpy as np

from ...common.arrays import Array
from ...common.errors import VariogridError
from ...common.wording import tr
from ...runtime.progress import warn
from ..text.numbers import number_text

_nodata: ContextVar[float | None] = ContextVar("variogrid_nodata", default=None)
_MARGIN = 1e-6  # GDAL takes a value for the code if it is within about 5e-7 of it, in either precision


@contextmanager
def using_nodata(code: float | None) -> Iterator[None]:
    """Rasters that are created inside this block mark their empty cells with `code`; None means NaN."""
    token = _nodata.set(code)
    try:
        yield
    finally:
        _nodata.reset(token)


def nodata_code(data_type: str) -> float:
    """The current code, as that type holds it."""
    code = _nodata.get()
    if code is None:
        return math.nan
    if abs(code) > float(np.finfo(data_type).max):
        raise VariogridError(tr("The nodata value is too large for the raster's data type; give one such as -9999."))
    return float(np.dtype(data_type).type(code))


def encoded(values: Array, code: float) -> Array:
    """With `code` for NaN. A value that would pass for the code is moved just clear of it, so it leaves no hole."""
    if math.isnan(code):
        return values
    margin = max(_MARGIN * abs(code), float(np.finfo(np.float32).tiny))
    collides = np.abs(values - np.float64(code)) < margin
    stored = np.where(np.isnan(values), values.dtype.type(code), values)
    if collides.any():
        stored[collides] = code - math.copysign(margin, code) if code else margin
        warn(
            tr(
                "Some cells came out equal to the nodata value, {code}, and were changed by a millionth or less so "
                "that they still show on the map; choose a nodata value far from your data.",
                code=number_text(code),
            )
        )
    return stored
