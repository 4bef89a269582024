"""Everything that describes some variables, and its tables."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, fields
from itertools import combinations

import numpy as np

from ..common.arrays import Array
from ..common.errors import VariogridError
from ..common.wording import tr
from ..core.samples import Samples
from ..io.raster_files.band_values import BandCells
from ..io.raster_files.wkt import is_geographic
from ..runtime.progress import checkpoint, tracked
from ..statistics.declustering import cell_weights
from ..statistics.distributions.distribution import Distribution
from ..statistics.distributions.fitting import fit_distribution
from ..statistics.histogram import Classes, Histogram
from ..statistics.order_regression import imputed_by_order
from ..statistics.summary import DECILES, Association, associate, check_probabilities, statistic_names, summarise_values
from .advice import (
    Advice,
    advise_on_clustering,
    advise_on_duplicates,
    advise_on_non_detects,
    advise_on_trend,
    advise_on_values,
)


@dataclass(frozen=True, eq=False)
class Description:
    """Of one variable. `rows` are those of its `values` in the column it came from.

    Non-detects have imputed values, in no meaningful order; in `by_row`, each has the mean of those of its limit.
    """

    name: str
    rows: Array
    values: Array
    statistics: dict[str, float]
    quantiles: dict[float, float]
    histogram: Histogram
    model: Distribution | None
    advice: list[Advice]
    by_row: Array
    bounds: Array | None = None


@dataclass(frozen=True)
class Describer:
    """Values below `lower` or above `upper` are cut off. `quantiles` are given besides the deciles.

    With a `distribution`, whose unknowns are fitted, the classes are equally probable under it.
    """

    lower: float = -math.inf
    upper: float = math.inf
    quantiles: Sequence[float] = ()
    classes: Classes = Classes()  # noqa: RUF009 (frozen)
    distribution: Distribution | None = None

    def __post_init__(self) -> None:
        check_probabilities(self.quantiles)
        if self.lower > self.upper:
            raise VariogridError(tr("The lower cut-off is above the upper one; swap them."))

    def describe(
        self, name: str, column: Array, coordinates: Array | None = None, bounds: Array | None = None
    ) -> Description:
        """`column` is NaN where a value is missing, and `coordinates` where a place is. `bounds` are as for
        `Samples`.
        """
        imputed = column
        if bounds is not None:
            imputed, column = _imputed(column, bounds[:, 1])
        known = np.isfinite(column)
        rows = np.flatnonzero(known & (imputed >= self.lower) & (imputed <= self.upper))
        if not len(rows):
            raise VariogridError(
                tr(
                    'The values of "{name}" run from {low} to {high}, and none is between the cut-offs; move the '
                    "cut-offs, or leave them empty.",
                    name=name,
                    low=np.nanmin(column),
                    high=np.nanmax(column),
                )
            )
        values, bounds = imputed[rows], None if bounds is None else bounds[rows]
        statistics = summarise_values(values)
        statistics.update(missing=int((~known).sum()), cut_off=int(known.sum()) - len(rows), decl_mean=math.nan)
        statistics["censored"] = 0 if bounds is None else int((~np.isnan(bounds[:, 0])).sum())
        advice = advise_on_values(values) if bounds is None else advise_on_non_detects(values, bounds)
        placed = rows[:0] if coordinates is None else rows[np.isfinite(coordinates[rows]).all(axis=1)]
        if coordinates is not None and len(placed) > 1:
            samples = Samples(coordinates[placed], column[placed])
            statistics["decl_mean"] = float(np.average(samples.values, weights=cell_weights(samples.coordinates)))
            advice += [advise_on_clustering(samples, statistics["decl_mean"]), advise_on_duplicates(samples)]
            advice.append(advise_on_trend(samples))
        checkpoint()
        probabilities = sorted({*DECILES, *self.quantiles})
        quantiles = dict(zip(probabilities, np.quantile(values, probabilities).tolist()))
        model = self.distribution and fit_distribution(values, self.distribution).distribution
        histogram = self.classes.histogram(values, model)
        return Description(name, rows, values, statistics, quantiles, histogram, model, advice, column[rows], bounds)

    def describe_band(self, name: str, cells: BandCells) -> Description:
        description = self.describe(name, cells.values)
        description.statistics["missing"] = cells.missing
        coarse = cells.preview.values.ravel()
        kept = (coarse >= self.lower) & (coarse <= self.upper)
        if kept.sum() > 1:
            grid = cells.preview.grid
            centres = grid.centres()[kept]
            if is_geographic(grid.crs):
                centres[:, 0] *= math.cos(math.radians(centres[:, 1].mean()))
            description.advice.append(advise_on_trend(Samples(centres, coarse[kept])))
        return description


def _imputed(column: Array, limits: Array) -> tuple[Array, Array]:
    """By regression on order statistics; and with the mean of those of each limit instead."""
    known, imputed = np.isfinite(column), column.copy()
    imputed[known] = imputed_by_order(column[known], np.where(np.isfinite(limits), limits, np.nan)[known])
    rows, means = np.flatnonzero(np.isfinite(limits)), imputed.copy()
    levels = np.unique(limits[rows], return_inverse=True)[1]
    means[rows] = (np.bincount(levels, imputed[rows]) / np.bincount(levels))[levels]
    return imputed, means


def paired_values(first: Description, second: Description) -> tuple[Array, Array]:
    """The values of the rows that both variables kept."""
    return first.by_row[np.isin(first.rows, second.rows)], second.by_row[np.isin(second.rows, first.rows)]


def associations(descriptions: Sequence[Description]) -> dict[tuple[str, str], Association]:
    pairs = list(combinations(descriptions, 2))
    return {(first.name, second.name): associate(*paired_values(first, second)) for first, second in tracked(pairs)}


def percent_label(probability: float) -> str:
    """0.975 as 97.5."""
    return np.format_float_positional(100 * probability, 10, trim="-")


def statistics_columns(descriptions: Sequence[Description]) -> dict[str, Array]:
    """One row a variable. The quantile 0.975 is the column p97_5."""
    columns = {"field": np.array([one.name for one in descriptions])}
    columns.update({key: np.array([one.statistics[key] for one in descriptions]) for key in statistic_names()})
    for probability in descriptions[0].quantiles:
        name = "p" + percent_label(probability).replace(".", "_")
        columns[name] = np.array([one.quantiles[probability] for one in descriptions])
    return columns


def histogram_columns(descriptions: Sequence[Description]) -> dict[str, Array]:
    parts = [
        {
            "field": np.full(len(one.histogram.counts), one.name),
            "class_from": one.histogram.edges[:-1],
            "class_to": one.histogram.edges[1:],
            "count": one.histogram.counts,
            "share": one.histogram.counts / len(one.values),
            "cumulative": np.cumsum(one.histogram.counts) / len(one.values),
        }
        for one in descriptions
    ]
    return {name: np.concatenate([part[name] for part in parts]) for name in parts[0]}


def association_columns(pairs: Mapping[tuple[str, str], Association]) -> dict[str, Array]:
    columns = {f"field_{side + 1}": np.array([names[side] for names in pairs], dtype=str) for side in (0, 1)}
    for column in fields(Association):
        columns[column.name] = np.array([asdict(pair)[column.name] for pair in pairs.values()])
    return columns
