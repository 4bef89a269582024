"""A histogram that arrives as a table of class limits and counts, checked and put in order."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...common.arrays import Array
from ...common.errors import VariogridError
from ...common.wording import format_number, tr, tr_count
from ...runtime.progress import doubt, inform, warn
from ..histogram import MOST_CLASSES, Histogram

_NOMINAL_TOTAL = 100.0
_LIMIT_SLACK = 1e-3  # of the narrowest class: limits kept in single precision differ a little


@dataclass(frozen=True, eq=False)
class ClassTable(Histogram):
    """Classes that touch, in order. The first and last of `edges` are infinite where that class is open.

    Without `has_total` the number of values is unknown, and `counts` are percentages, which cannot be tested.
    """

    has_total: bool = True

    @classmethod
    def of(
        cls,
        lower: Array | None,
        upper: Array | None,
        counts: Array,
        total: int | None = None,
        *,
        are_shares: bool = False,
    ) -> ClassTable:
        """From rows in any order. An open end is infinite. With one limit only, each class reaches to its neighbour.

        `total` is the number of values, which the counts are scaled to. Counts that are not whole are shares.
        """
        if not 3 <= len(counts) <= MOST_CLASSES:
            raise VariogridError(
                tr(
                    "A histogram table needs from 3 to {most} rows, one for each class, and this table has {count}; "
                    "if its rows are measurements, leave the field with the counts empty.",
                    most=MOST_CLASSES,
                    count=len(counts),
                )
            )
        if counts.min() < 0 or not counts.any():
            raise VariogridError(tr("The counts must be 0 or more, and not all 0; check the field with the counts."))
        lower, upper, counts = _in_order(lower, upper, counts)
        _check_not_densities(upper - lower, counts)
        if len(counts) > 4 and counts[-1] > counts[0] and (np.diff(counts) >= 0).all():
            warn(
                tr(
                    "The counts never fall from one class to the next, so they may be cumulative. If they are, give "
                    "the count of each class alone."
                )
            )
        counts, has_total = _as_counts(counts, total, are_shares)
        return cls(*_joined(lower, upper, counts), has_total)

    def unbounded(self) -> Histogram:
        """With an empty class beyond each closed end, since the table says that no value lies there."""
        before, after = (int(math.isfinite(edge)) for edge in self.edges[[0, -1]])
        edges = np.pad(self.edges, (before, after), constant_values=(-np.inf, np.inf))
        return Histogram(edges, np.pad(self.counts, (before, after)))

    def cumulative(self) -> tuple[Array, Array]:
        """The finite limits, and the share of the values at or below each."""
        running, is_finite = np.r_[0, self.counts.cumsum()], np.isfinite(self.edges)
        return self.edges[is_finite], (running / running[-1])[is_finite]

    def share_above(self, cutoffs: Array) -> Array:
        """Linear within a class; NaN within an open one that holds values."""
        limits, shares = self.cumulative()
        return 1 - np.interp(cutoffs, limits, shares, np.nan if shares[0] else 0, np.nan if shares[-1] < 1 else 1)

    def quantile(self, probabilities: Array) -> Array:
        """Linear within a class; NaN within an open one."""
        limits, shares = self.cumulative()
        filled = np.flatnonzero(np.diff(shares))
        kept = slice(filled[0], filled[-1] + 2) if len(filled) else slice(None)
        return np.interp(probabilities, shares[kept], limits[kept], np.nan, np.nan)


def _in_order(lower: Array | None, upper: Array | None, counts: Array) -> tuple[Array, Array, Array]:
    given = [limits for limits in (upper, lower) if limits is not None]
    order = np.lexsort(given)
    if len(given) == 2:
        return given[1][order], given[0][order], counts[order]
    limits = given[0][order]
    if (limits[1:] == limits[:-1]).any():
        raise VariogridError(tr("Two classes have the same limit; filter the table so that it holds one histogram."))
    if lower is None:
        inform(tr("Each class begins at the upper limit of the one before it, and the first has no lower limit."))
        return np.r_[-np.inf, limits[:-1]], limits, counts[order]
    inform(tr("Each class ends at the lower limit of the one after it, and the last has no upper limit."))
    return limits, np.r_[limits[1:], np.inf], counts[order]


def _joined(lower: Array, upper: Array, counts: Array) -> tuple[Array, Array]:
    """The edges and counts of classes that touch."""
    if len(wrong := np.flatnonzero((lower > upper) | (lower == np.inf) | (upper == -np.inf))):
        raise VariogridError(
            tr(
                "The class {name} ends before it begins; correct it, or exchange the two fields with the limits.",
                name=_name(lower[wrong[0]], upper[wrong[0]]),
            )
        )
    widths, gaps = upper - lower, lower[1:] - upper[:-1]
    is_closed = np.isfinite(widths)
    narrowest = widths[is_closed & (widths > 0)].min(initial=np.inf)
    gaps[np.abs(gaps) < _LIMIT_SLACK * (narrowest if narrowest < np.inf else 0)] = 0
    is_repeated = (lower[1:] == lower[:-1]) & (upper[1:] == upper[:-1])
    if len(wrong := np.flatnonzero((gaps < 0) | is_repeated)):
        first, second = (_name(lower[row], upper[row]) for row in (wrong[0], wrong[0] + 1))
        raise VariogridError(
            tr(
                "The classes {first} and {second} overlap; correct their limits, "
                "or filter the table so that it holds one histogram and no row of totals.",
                first=first,
                second=second,
            )
        )
    if step := _rounding_step(gaps, is_closed, narrowest):
        warn(
            tr(
                "There is a gap of {step} between the classes, so the values were taken to be rounded to that step. "
                "Each class was widened by half a step on both sides.",
                step=step,
            )
        )
        # An open class, as in "under 10" before "10 to 19", gives way to its neighbour.
        lower, upper, gaps = lower - step / 2, upper + step / 2, np.where(gaps > 1.001 * step, gaps, 0)
        upper[0] = upper[0] if gaps[0] else lower[1]
    elif len(wrong := np.flatnonzero(widths == 0)):
        raise VariogridError(
            tr(
                "The class {name} has no width; give the lower and upper limits of the values that it contains.",
                name=_name(lower[wrong[0]], upper[wrong[0]]),
            )
        )
    if len(after := np.flatnonzero(gaps) + 1):
        doubt(
            tr_count(
                "The table has {count} gap between classes, {name}, which was taken to hold no values. "
                "Add a row for it, with its count or 0.",
                "The table has {count} gaps between classes (the first is {name}), which were taken to hold no "
                "values. Add a row for each, with its count or 0.",
                len(after),
                name=_name(upper[after[0] - 1], lower[after[0]]),
            )
        )
    return np.r_[lower[0], np.insert(upper, after, lower[after])], np.insert(counts, after, 0)


def _rounding_step(gaps: Array, is_closed: Array, narrowest: float) -> float:
    """The step between classes such as 10 to 19 and 20 to 29, or between single values; 0 if they are not such."""
    between_closed = gaps[is_closed[1:] & is_closed[:-1]]
    step = float((between_closed if len(between_closed) else gaps).min())
    return step if step <= narrowest * (1 + _LIMIT_SLACK) else 0.0


def _name(lower: float, upper: float) -> str:
    lower_text, upper_text = (format_number(limit, 9) for limit in (lower, upper))
    return tr("from {lower} to {upper}", lower=lower_text, upper=upper_text)


def _check_not_densities(widths: Array, counts: Array) -> None:
    """Of equally wide classes, densities are as good as shares."""
    if np.isinf(widths).any() or np.allclose(widths, widths[0], rtol=_LIMIT_SLACK, atol=0) or _are_whole(counts):
        return
    if _is_near(float(counts @ widths), 1) and not _is_near(counts.sum(), 1) and not _is_near(counts.sum(), 100):
        raise VariogridError(tr("The counts look like densities; multiply each by the width of its class."))


def _as_counts(counts: Array, total: int | None, are_shares: bool) -> tuple[Array, bool]:
    """Scaled to the number of values, and whether that is known."""
    given = float(counts.sum())
    if total is not None:
        if not any(_is_near(given, usual) for usual in (1, 100, total)):
            warn(
                tr(
                    "The counts add up to {given}, and were scaled to {total} values; check that no class is missing.",
                    given=given,
                    total=total,
                )
            )
        _doubt_coarse_shares(counts, total / given)
        return counts * (total / given), True
    if are_shares or not _are_whole(counts):
        warn(
            tr(
                "The counts are shares or weights, which add up to {given}, so the distribution is not tested, and "
                "families are compared as if there were 100 values. Give the number of values that the table was made "
                "from.",
                given=given,
            )
        )
        return counts * (_NOMINAL_TOTAL / given), False
    if _is_near(given, 100):
        doubt(
            tr(
                "The counts add up to {given}, so they may be percentages, but the test took them as actual counts. "
                "Give the number of values that the table was made from.",
                given=given,
            )
        )
    return counts.round().astype(np.int64), True


def _doubt_coarse_shares(shares: Array, scale: float) -> None:
    """Rounding to a step adds a variance of step^2 / 12 to each count, and that over the count to chi-square."""
    step = next((10.0**-digits for digits in range(7) if _are_whole(shares * 10.0**digits)), 0.0) * scale
    if step > 1.5 and (step**2 / 12 / np.maximum(shares * scale, step / 2)).sum() > 0.2 * math.sqrt(2 * len(shares)):
        doubt(
            tr(
                "The shares are rounded so coarsely that one step equals about {step} values, which makes the test "
                "reject too often; give the actual counts, or more decimals.",
                step=round(step),
            )
        )


def _are_whole(numbers: Array) -> bool:
    return bool(np.allclose(numbers, numbers.round(), rtol=1e-7, atol=0))


def _is_near(given: float, wanted: float) -> bool:
    """Rounded shares add up to a little more or less."""
    return abs(given - wanted) <= 0.0201 * wanted
