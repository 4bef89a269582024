"""Averaging variogram tables, as of several surveys or drill holes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...common.arrays import Array
from ...common.errors import VariogridError
from ...common.wording import tr
from ..models.model import rounded
from .lags import check_lags
from .table import ExperimentalVariogram, group_numbers


def average_variograms(
    tables: Sequence[ExperimentalVariogram],
    *,
    across_directions: bool = False,
    ignore_names: bool = False,
    lag: float | None = None,
) -> ExperimentalVariogram:
    """Rows of the same variables, direction and lag class become one, weighted by their pairs; others pass through.

    Rows with no class limits match at equal distances. A `lag` first puts every row in (0, lag], (lag, 2 lag], ...
    With `ignore_names` each table's variables are those of the first, in order.
    """
    table = ExperimentalVariogram.joined(_with_common_names(tables, ignore_names))
    if lag is not None:
        check_lags(lag)
        steps = np.ceil(table.distance / lag * (1 - 1e-9))
        table = replace(table, lag_from=(steps - 1) * lag, lag_to=steps * lag)
    table = _one_way(table)
    if across_directions:
        nothing = np.array(np.nan)
        drift = np.where(np.isnan(table.azimuth) & np.isnan(table.dip), table.drift, np.nan)
        table = replace(table, azimuth=nothing, dip=nothing, drift=drift)
    ends = np.where(np.isnan(table.lag_from + table.lag_to), table.distance, [table.lag_from, table.lag_to])
    level_dips = np.where(np.isnan(table.azimuth), table.dip, np.nan_to_num(table.dip))
    # To six digits, since a table may have been through a text file.
    keys = np.vectorize(rounded)([table.azimuth, level_dips, *ends], 6)
    groups = group_numbers(table.first, table.second, *keys)
    pairs = np.bincount(groups, table.pairs)

    def mean(column: Array) -> Array:
        return np.bincount(groups, column * (table.pairs / pairs[groups]))

    merged = replace(
        table.take(np.unique(groups, return_index=True)[1]),
        distance=mean(table.distance),
        gamma=mean(table.gamma),
        drift=mean(table.drift),
        pairs=pairs,
    )
    return ExperimentalVariogram.joined(merged.curves())


def _with_common_names(tables: Sequence[ExperimentalVariogram], ignore_names: bool) -> list[ExperimentalVariogram]:
    """A table that names no variable is of the others' one variable."""
    if not tables:
        raise VariogridError(tr("There is no variogram table; choose one or more."))
    named = list(dict.fromkeys(table.names for table in tables if table.names != ("",)))
    if ignore_names and len({len(table.names) for table in tables}) > 1:
        raise VariogridError(
            tr(
                "The tables hold different numbers of variables, so they cannot be treated as the same variable; turn "
                "that option off to match the variables by name."
            )
        )
    if named and (ignore_names or (len(named) == 1 and len(named[0]) == 1)):
        return [replace(table, names=named[0]) for table in tables]
    return list(tables)


def _one_way(table: ExperimentalVariogram) -> ExperimentalVariogram:
    """A direction and its opposite hold the same pairs, so azimuths are brought below 180."""
    turned = np.nan_to_num(table.azimuth) % 360  # old numpy warns of the remainder of NaN
    sign, azimuth = np.where(turned >= 180, -1.0, 1.0), np.where(np.isnan(table.azimuth), np.nan, turned % 180)
    return replace(table, azimuth=azimuth, dip=table.dip * sign + 0.0, drift=table.drift * sign)
