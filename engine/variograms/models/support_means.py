"""G(v, V): the mean of a variogram over all pairs of points of two supports."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...common.arrays import Array
from ...common.errors import VariogridError
from ...common.wording import tr
from ...runtime.blas import single_threaded_blas
from ...supports.support import Support
from ...supports.table import Supports
from .model import VariogramModel
from .quadrature import PRECISE, mean_unit_gamma


@single_threaded_blas()
def mean_gamma(model: VariogramModel | str, first: Support, second: Support | None = None) -> float:
    """The mean of a variogram `model` over all pairs of points of the supports `first` and `second`, or within `first`.

    A nugget counts in full unless both are the same point. Within a segment of length L, a linear model gives L / 3:

    >>> round(mean_gamma(VariogramModel.parse("1 linear"), Support.segment((0, 0), (30, 0))), 3)
    10.0
    """
    return float(shifted_mean_gamma(model, first, second or first, np.zeros((1, first.dimensions)))[0])


def shifted_mean_gamma(model: VariogramModel | str, first: Support, second: Support, shifts: Any) -> Array:
    """G(first, second + shift) for each row of `shifts`."""
    if first.dimensions != second.dimensions:
        raise VariogridError(tr("All the supports need the same number of dimensions as the points."))
    model = VariogramModel.parse(model)
    lags = (first.centre - second.centre - np.asarray(shifts, dtype=float).reshape(-1, first.dimensions)).T
    pairs = Supports.of(first, lags.shape[1]), Supports.of(second, lags.shape[1])
    total = model.nugget * (lags.any(axis=0) | (not (first.is_point and second.is_point)))
    for structure in model.continuous:
        total += structure.matrix[0, 0] * mean_unit_gamma(structure, lags, *pairs, PRECISE)
    return total
