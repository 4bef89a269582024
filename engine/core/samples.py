"""Measurements, and the places where estimates are wanted."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, fields, replace
from typing import Any, TypeVar

import numpy as np

from ..common.arrays import Array
from ..common.errors import VariogridError
from ..common.wording import tr
from ..supports.support import Support
from ..supports.table import Supports

Rows = TypeVar("Rows", bound="_Rows")


def as_coordinates(coordinates: Any) -> Array:
    """Give an (n, dimensions) float array. A flat sequence is a series along a line."""
    array = np.asarray(coordinates, dtype=float)
    if array.ndim == 1:
        array = array[:, None]
    if array.ndim != 2 or not 1 <= array.shape[1] <= 3:
        raise VariogridError(tr("The coordinates need a row for each point, and one to three columns."))
    return array


def _rows_of(column: Any, rows: Array | slice) -> Any:
    is_by_index = isinstance(column, np.ndarray) and isinstance(rows, np.ndarray) and rows.dtype.kind == "i"
    return column.take(rows, axis=0) if is_by_index else column[rows]  # several times faster for narrow tables


@dataclass(frozen=True, eq=False)
class _Rows:
    """Columns of equal length, one row a place. An optional column is None."""

    coordinates: Array

    def __len__(self) -> int:
        return len(self.coordinates)

    @property
    def dimensions(self) -> int:
        return int(self.coordinates.shape[1])

    def take(self: Rows, rows: Array | slice) -> Rows:
        """The rows picked by indices, a mask or a slice."""
        columns = {field.name: getattr(self, field.name) for field in fields(self)}
        return replace(self, **{name: _rows_of(column, rows) for name, column in columns.items() if column is not None})

    def _store(self, name: str, column: Array | Supports) -> None:
        object.__setattr__(self, name, column)
        if len(column) != len(self.coordinates):
            raise VariogridError(
                tr(
                    "There are {points} points but {rows} rows of {name}; give one row for each point.",
                    points=len(self.coordinates),
                    rows=len(column),
                    name=name,
                )
            )

    def _store_places(self, covariates: Any, supports: Any) -> None:
        self._store("coordinates", as_coordinates(self.coordinates))
        if covariates is not None:
            table = np.asarray(covariates, dtype=float)
            self._store("covariates", table[:, None] if table.ndim == 1 else table)
        if supports is not None:
            column = Supports.of(supports, len(self))
            self._store("supports", column)
            if column.forms.edges.shape[2] != self.dimensions:
                raise VariogridError(tr("All the supports need the same number of dimensions as the points."))


@dataclass(frozen=True, eq=False)
class Targets(_Rows):
    """Places to estimate: `coordinates` in the samples' unit, with any `covariates` there, a column each.

    With `supports` (one `Support` for all, or one each) centred on them, kriging estimates the means over those. A
    plain array of coordinates serves wherever there are neither.

    >>> samples = Samples([[0, 0], [100, 0], [0, 100], [100, 100]], [1, 2, 3, 4])
    >>> block = Targets([[50, 50]], supports=Support.box([20, 20]))
    >>> Kriging("1 spherical(200)").fit(samples).predict(block).estimate.round(6).tolist()
    [2.5]
    """

    covariates: Array | None = None
    supports: Any = None

    def __post_init__(self) -> None:
        self._store_places(self.covariates, self.supports)

    @classmethod
    def over(cls, supports: Sequence[Support], covariates: Array | None = None) -> Targets:
        """The means over these supports, each where it lies."""
        column = Supports.of(supports)
        return cls(np.array([support.centre for support in supports]), covariates, column)


@dataclass(frozen=True, eq=False)
class Samples(_Rows):
    """Measurements: finite `values` at finite `coordinates`, one row each, in one to three dimensions.

    Coordinates are lengths in any one unit, never degrees. `covariates` has a column for each, for the methods that use
    them. `ids` follow the rows through sorting and merging, and default to the row numbers. Kriging also heeds
    `supports`, as for `Targets`, and `measurement_sd`, the standard deviation of each value's error in the data's
    units.

    `bounds` has a row for each too: NaN for a measured value, or the two that a censored one lies between, such as
    (0, 5) for "<5" and (200, inf) for ">200". Kriging, `Automatic`, and the multi-Gaussian and simulation methods heed
    them. The others take its value, which should be a fair guess between them.

    >>> samples = Samples([[0, 0], [100, 0], [0, 100], [100, 100]], [1, 2, 3, 4])
    >>> len(samples), samples.dimensions
    (4, 2)
    """

    values: Array
    covariates: Array | None = None
    ids: Array = None  # type: ignore[assignment]
    supports: Any = None
    measurement_sd: Array | None = None
    bounds: Array | None = None

    def __post_init__(self) -> None:
        self._store_places(self.covariates, self.supports)
        self._store("values", np.asarray(self.values, dtype=float).ravel())
        self._store("ids", np.arange(len(self)) if self.ids is None else np.asarray(self.ids))
        if self.measurement_sd is not None:
            self._store("measurement_sd", np.asarray(self.measurement_sd, dtype=float).ravel())
            if (self.measurement_sd < 0).any():
                raise VariogridError(tr("A measurement error cannot be negative; give its standard deviation."))
        if self.bounds is not None:
            self._store_bounds(np.asarray(self.bounds, dtype=float))
        columns = (self.coordinates, self.values, self.covariates, self.measurement_sd)
        if not all(np.isfinite(column).all() for column in columns if column is not None):
            raise VariogridError(tr("Some samples hold NaN or infinite numbers; leave them out first."))

    def _store_bounds(self, bounds: Array) -> None:
        self._store("bounds", bounds)
        is_measured = np.isnan(bounds).all(axis=-1)
        if (
            bounds.shape[1:] != (2,)
            or not (is_measured | ((bounds[:, 0] < bounds[:, 1]) & np.isfinite(bounds).any(axis=1))).all()
        ):
            raise VariogridError(
                tr(
                    "The bounds must be a lower and a higher number for each censored sample, and NaN for the other "
                    "samples."
                )
            )
        if is_measured.all():
            object.__setattr__(self, "bounds", None)

    @property
    def censored(self) -> Array:
        """The rows that have bounds."""
        return np.empty(0, dtype=np.intp) if self.bounds is None else np.flatnonzero(~np.isnan(self.bounds[:, 0]))

    @classmethod
    def over(cls, supports: Sequence[Support], values: Any, **columns: Any) -> Samples:
        """Values that are means over these supports, each where it lies."""
        places = Targets.over(supports)
        return cls(places.coordinates, values, supports=places.supports, **columns)

    def with_values(self, values: Array) -> Samples:
        """Without any bounds, which were those of the old ones."""
        return replace(self, values=values, bounds=None)

    def as_targets(self) -> Targets:
        return Targets(self.coordinates, self.covariates, self.supports)
