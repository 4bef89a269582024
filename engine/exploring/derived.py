"""New columns made from one variable, each with its meaning in words."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..common.arrays import Array
from ..common.wording import format_number, tr, tr_count
from ..runtime.progress import warn
from ..statistics.ranks import indicators, uniform_ranks
from ..statistics.soft_data import SoftIndicators
from ..statistics.transforms import BoxCox, NormalScores

KINDS = ("log", "Box-Cox", "normal scores", "ranks", "hard indicators", "soft indicators", "weights")
_FEW_IN_CLASS = 5


class Derived(NamedTuple):
    """`values` has a row for every row of the variable."""

    kind: str
    suffix: str
    meaning: str
    values: Array


@dataclass(frozen=True, eq=False)
class Deriver:
    """`column` is NaN where there is no value. `weights` are its declustering weights, if any are needed.

    They enter scores, uniform ranks, default thresholds and soft indicators only if `is_weighted`.
    """

    column: Array
    weights: Array | None = None
    is_weighted: bool = False
    power: float | None = None
    shift: float = 0.0
    typed_thresholds: Sequence[float] = ()
    secondary: Array | None = None
    class_limits: Sequence[float] = ()

    @cached_property
    def _rows(self) -> Array:
        return np.flatnonzero(np.isfinite(self.column))

    @property
    def values(self) -> Array:
        return self.column[self._rows]

    @property
    def _used_weights(self) -> Array | None:
        return self.weights[self._rows] if self.is_weighted and self.weights is not None else None

    @cached_property
    def box_cox(self) -> BoxCox:
        return BoxCox.fit(self.values, self.shift) if self.power is None else BoxCox(self.power, self.shift)

    @cached_property
    def thresholds(self) -> list[float]:
        """As typed and in that order, or else the data values at the quartiles."""
        if self.typed_thresholds:
            return list(self.typed_thresholds)
        ranks = uniform_ranks(self.values, self._used_weights)
        lower = [self.values[ranks <= share + 1e-9] for share in (0.25, 0.5, 0.75)]
        return sorted({float(part.max(initial=self.values.min())) for part in lower})

    @cached_property
    def soft(self) -> SoftIndicators:
        secondary = np.asarray(self.secondary)[self._rows]
        soft = SoftIndicators.fit(self.values, secondary, self.thresholds, self.class_limits, self._used_weights)
        if unknown := int(np.isnan(secondary).sum()):
            warn(
                tr_count(
                    "{count} point has no secondary value; its soft indicator is the mean of all points.",
                    "{count} points have no secondary value; their soft indicator is the mean of all points.",
                    unknown,
                )
            )
        if soft.counts.min() < _FEW_IN_CLASS:
            warn(
                tr(
                    "A class has fewer than {count} points, so its soft indicator is rough; use fewer classes.",
                    count=_FEW_IN_CLASS,
                )
            )
        return soft

    def derive(self, kinds: Sequence[str]) -> list[Derived]:
        """The columns of these `KINDS`."""
        return [Derived(kind, *parts) for kind in KINDS if kind in kinds for parts in self._columns(kind)]

    def soft_columns(self) -> dict[str, Array]:
        """One row for each class of the secondary variable and each threshold."""
        edges, repeats = np.r_[-np.inf, self.soft.limits, np.inf], len(self.thresholds)
        return {
            "class_from": np.repeat(edges[:-1], repeats),
            "class_to": np.repeat(edges[1:], repeats),
            "count": np.repeat(self.soft.counts, repeats),
            "threshold": np.tile(self.thresholds, len(self.soft.counts)),
            "p_below": self.soft.table.ravel(),
        }

    def _columns(self, kind: str) -> Iterator[tuple[str, str, Array]]:
        if kind == "log":
            yield "log", tr("Natural logarithm"), BoxCox(0.0, self.shift).forward(self.column)
        elif kind == "Box-Cox":
            yield "bc", tr("Box-Cox, lambda {power}", power=self.box_cox.power), self.box_cox.forward(self.column)
        elif kind == "normal scores":
            yield "ns", tr("Normal scores"), NormalScores.fit(self.values, self._used_weights).forward(self.column)
        elif kind == "ranks":
            # Ranks are halves; rounding removes what summing the shares adds.
            ranks = np.round(2 * uniform_ranks(self.values) * len(self._rows) + 1) / 2
            yield "rank", tr("Rank (1 is the lowest value)"), self._spread(ranks)
            yield "unif", tr("Rank, from 0 to 1"), self._spread(uniform_ranks(self.values, self._used_weights))
        elif kind == "weights":
            yield "wt", tr("Declustering weight"), np.asarray(self.weights)
        else:
            yield from self._indicator_columns(is_soft=kind == "soft indicators")

    def _indicator_columns(self, *, is_soft: bool) -> Iterator[tuple[str, str, Array]]:
        hard = indicators(self.column, self.thresholds)
        priors = self.soft.prior(np.asarray(self.secondary)) if is_soft else hard
        for number, (threshold, indicator, prior) in enumerate(zip(self.thresholds, hard.T, priors.T), 1):
            limit = format_number(threshold, 9)
            if np.nanmin(indicator) == np.nanmax(indicator):
                warn(
                    tr(
                        "Every value is on one side of the threshold {limit}, so its indicator never varies.",
                        limit=limit,
                    )
                )
            if is_soft:
                yield f"s{number}", tr("Soft indicator: chance of not exceeding {limit}", limit=limit), prior
                yield f"r{number}", tr("Indicator residual at {limit}", limit=limit), indicator - prior
            else:
                yield f"i{number}", tr("Indicator: 1 if at most {limit}", limit=limit), indicator

    def _spread(self, values: Array) -> Array:
        column = np.full(len(self.column), np.nan)
        column[self._rows] = values
        return column
