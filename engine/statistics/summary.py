"""Descriptive statistics of one variable, and of two. What is undefined is NaN."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..common.arrays import Array
from ..common.errors import VariogridError
from ..common.wording import tr
from ..runtime.progress import checkpoint
from .ranks import uniform_ranks

DECILES = tuple(tenth / 10 for tenth in range(1, 10))


def check_probabilities(probabilities: Sequence[float]) -> None:
    for probability in probabilities:
        if not 0 <= probability <= 1:
            raise VariogridError(
                tr("A quantile is given by a probability from 0 to 1, not {value}; 0.9 is 90%.", value=probability)
            )


def statistic_names() -> dict[str, str]:
    """By key. The keys are the columns of a table, short enough for a shapefile's."""
    return {
        "count": tr("Count"),
        "missing": tr("Missing"),
        "cut_off": tr("Outside the cut-offs"),
        "minimum": tr("Minimum"),
        "q1": tr("Lower quartile"),
        "median": tr("Median"),
        "q3": tr("Upper quartile"),
        "maximum": tr("Maximum"),
        "mean": tr("Mean"),
        "decl_mean": tr("Declustered mean"),
        "trim_mean": tr("Trimmed mean (5% off each end)"),
        "geom_mean": tr("Geometric mean"),
        "harm_mean": tr("Harmonic mean"),
        "quad_mean": tr("Quadratic mean"),
        "midrange": tr("Midrange"),
        "mode": tr("Mode"),
        "variance": tr("Variance"),
        "std_dev": tr("Standard deviation"),
        "cv": tr("Coefficient of variation"),
        "range": tr("Maximum - minimum"),
        "iqr": tr("Interquartile range"),
        "p90_p10": "P90 - P10",
        "mean_dev": tr("Mean absolute deviation"),
        "median_dev": tr("Median absolute deviation"),
        "skewness": tr("Skewness (normal: 0)"),
        "kurtosis": tr("Kurtosis (normal: 3)"),
        "censored": tr("Non-detects or above a limit"),
    }


def summarise_values(values: Array) -> dict[str, float]:
    """The statistics of finite values, by the keys of `statistic_names`.

    Quantiles interpolate linearly between the sorted values. The mode is the lowest of the most repeated values.
    """
    ordered = np.sort(values)  # also makes every sum independent of the order given
    count, low, high = len(ordered), float(ordered[0]), float(ordered[-1])
    mean = float(np.clip(ordered.mean(), low, high))
    p10, q1, median, q3, p90 = np.quantile(ordered, [0.1, 0.25, 0.5, 0.75, 0.9]).tolist()
    checkpoint()
    squares = float(np.square(ordered - mean).sum())
    variance = squares / (count - 1) if count > 1 else math.nan
    skewness, kurtosis = shape_moments(ordered)
    checkpoint()
    return {
        "count": count,
        "minimum": low,
        "q1": q1,
        "median": median,
        "q3": q3,
        "maximum": high,
        "mean": mean,
        "trim_mean": float(ordered[count // 20 : count - count // 20].mean()),
        "geom_mean": math.exp(np.log(ordered).mean()) if low > 0 else math.nan,
        "harm_mean": 1 / float(np.mean(1 / ordered)) if low > 0 else math.nan,
        "quad_mean": math.hypot(mean, math.sqrt(squares / count)),
        "midrange": (low + high) / 2,
        "mode": _mode(ordered),
        "variance": variance,
        "std_dev": math.sqrt(variance),
        "cv": math.sqrt(variance) / abs(mean) if abs(mean) > 1e-12 * (high - low) else math.nan,
        "range": high - low,
        "iqr": q3 - q1,
        "p90_p10": p90 - p10,
        "mean_dev": float(np.abs(ordered - mean).mean()),
        "median_dev": float(np.median(np.abs(ordered - median))),
        "skewness": skewness,
        "kurtosis": kurtosis,
    }


def shape_moments(values: Array) -> tuple[float, float]:
    """Skewness m3 / m2^1.5 and kurtosis m4 / m2^2, from the central moments."""
    if not np.ptp(values):
        return math.nan, math.nan
    scaled = (values - values.mean()) / np.ptp(values)
    squares = scaled * scaled
    second = squares.mean()
    return float(squares @ scaled / len(values) / second**1.5), float(squares @ squares / len(values) / second**2)


def _mode(ordered: Array) -> float:
    repeated, counts = np.unique(ordered[1:][ordered[1:] == ordered[:-1]], return_counts=True)
    return float(repeated[np.argmax(counts)]) if len(repeated) else math.nan


@dataclass(frozen=True)
class Association:
    """Over the `count` rows that have both values. `inertia` is sum (x - y)^2 / 2n, the spread about x = y."""

    count: int
    covariance: float = math.nan
    pearson: float = math.nan
    spearman: float = math.nan
    inertia: float = math.nan


def associate(x: Array, y: Array) -> Association:
    both = np.isfinite(x) & np.isfinite(y)
    x, y = x[both], y[both]
    if len(x) < 2:
        return Association(len(x))
    varies = np.ptp(x) > 0 and np.ptp(y) > 0
    return Association(
        len(x),
        covariance=float(np.cov(x, y)[0, 1]),
        pearson=float(np.corrcoef(x, y)[0, 1]) if varies else math.nan,
        spearman=float(np.corrcoef(uniform_ranks(x), uniform_ranks(y))[0, 1]) if varies else math.nan,
        inertia=float(np.mean((x - y) ** 2) / 2),
    )
