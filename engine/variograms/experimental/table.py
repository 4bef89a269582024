"""An experimental variogram as a table: one row a lag class of one direction and one pair of variables."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...common.arrays import Array
from ...common.errors import VariogridError
from ...common.wording import shorten, tr

_INDICES = ("first", "second")
_OPTIONAL = ("azimuth", "dip", "lag_from", "lag_to", "drift")
COLUMNS = ("distance", "gamma", "pairs", *_INDICES, *_OPTIONAL)


@dataclass(frozen=True, eq=False)
class ExperimentalVariogram:
    """A table with a row for each lag class: its mean `distance`, its semivariance `gamma` and its number of `pairs`.

    Only those three need be given. NaN is "not known" or, for an `azimuth` or `dip`, "any". The class runs from
    `lag_from` to `lag_to`. `first` <= `second` index `names`. `drift` is the mean of the value ahead minus the value
    behind. `points` is how many samples were used, and `share` the part of all pairs that was drawn from them.

    >>> table = ExperimentalVariogram([10, 20, 30], [1, 2, 3], [40, 60, 80])
    >>> len(table)
    3
    """

    distance: Array
    gamma: Array
    pairs: Array
    first: Array = None  # type: ignore[assignment]
    second: Array = None  # type: ignore[assignment]
    azimuth: Array = None  # type: ignore[assignment]
    dip: Array = None  # type: ignore[assignment]
    lag_from: Array = None  # type: ignore[assignment]
    lag_to: Array = None  # type: ignore[assignment]
    drift: Array = None  # type: ignore[assignment]
    names: tuple[str, ...] = ("",)
    points: int = 0
    share: float = 1.0

    def __post_init__(self) -> None:
        for name in COLUMNS:
            column = getattr(self, name)
            if column is None:
                column = 0 if name in _INDICES else np.nan
            kind = np.int64 if name in (*_INDICES, "pairs") else float
            object.__setattr__(self, name, np.broadcast_to(column, len(self)).astype(kind))

    def __len__(self) -> int:
        return len(self.distance)

    @classmethod
    def joined(cls, tables: Sequence[ExperimentalVariogram]) -> ExperimentalVariogram:
        """The rows of all the tables. Variables of the same name are the same variable."""
        columns = {name: np.concatenate([getattr(table, name) for table in tables]) for name in COLUMNS}
        names = tables[0].names
        if any(table.names != names for table in tables):
            names = tuple(dict.fromkeys(name for table in tables for name in table.names))
            indices = [np.array(list(map(names.index, table.names)))[[table.first, table.second],] for table in tables]
            columns["first"], columns["second"] = np.sort(np.hstack(indices), axis=0)
        return cls(
            **columns,
            names=names,
            points=max(table.points for table in tables),
            share=min(table.share for table in tables),
        )

    def take(self, rows: Array) -> ExperimentalVariogram:
        """The rows picked by indices or a mask."""
        return replace(self, **{name: getattr(self, name)[rows] for name in COLUMNS})

    def between(self, first: int, second: int) -> ExperimentalVariogram:
        """The rows of one direct or cross variogram."""
        return self.take((self.first == min(first, second)) & (self.second == max(first, second)))

    def index_of(self, name: str) -> int:
        if name not in self.names:
            names = shorten(", ".join(self.names), 200)
            raise VariogridError(tr('The table has no variable "{name}"; it holds: {names}.', name=name, names=names))
        return self.names.index(name)

    def of_variables(self, variables: Sequence[int]) -> ExperimentalVariogram:
        """The table of just these variables, in this order."""
        place = np.full(len(self.names), -1)
        place[list(variables)] = range(len(variables))
        first, second = np.sort([place[self.first], place[self.second]], axis=0)
        names = tuple(self.names[variable] for variable in variables)
        return replace(self, first=first, second=second, names=names).take(first >= 0)

    def reaches(self) -> Array:
        """For each row, the longest distance in its direction."""
        directions = group_numbers(self.azimuth, self.dip)
        longest = np.zeros(len(self))
        np.maximum.at(longest, directions, self.distance)
        return longest[directions]

    def curves(self) -> list[ExperimentalVariogram]:
        """One table for each pair of variables and direction, in order of appearance, each sorted by distance."""
        groups = group_numbers(self.first, self.second, self.azimuth, self.dip)
        order = np.argsort(self.distance, kind="stable")
        return [self.take(order[groups[order] == group]) for group in range(groups.max(initial=-1) + 1)]


def group_numbers(*columns: Array) -> Array:
    """Number the rows, in order of appearance, so that those equal in every column share a number. NaN equals NaN."""
    numbers: dict[tuple[float, ...], int] = {}
    rows = np.nan_to_num(np.column_stack(columns), nan=np.inf).tolist()
    return np.array([numbers.setdefault(tuple(row), len(numbers)) for row in rows], dtype=np.intp)
