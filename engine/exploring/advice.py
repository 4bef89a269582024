"""What the values and their places mean for mapping, in plain words."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from scipy.special import fdtrc

from ..common.arrays import Array, seeded_subset
from ..common.wording import format_percent, tr, tr_count
from ..core.duplicates import merge_duplicates, sort_samples
from ..core.samples import Samples
from ..statistics.declustering import neighbour_distances, sparse_spacing
from ..statistics.summary import shape_moments
from ..statistics.transforms import BoxCox

_FEW_VALUES = 30
_STRONG_SKEW = 1.0
_SPIKE_SHARE = 0.1
_MOSTLY_BELOW = 0.8
_MISSING_CODES = (-99999, -9999, -999.25, -999, -99, 9999, 99999, -32768)
_CLUSTERED_RATIO = 1.6  # of the sparse spacing to the typical one: 1 on a grid, about 1.2 for random points
_STRONG_TREND = 0.25  # share of the variance
_MOST_VALUES = 100_000


class Advice(NamedTuple):
    text: str
    needs_action: bool = True


class TrendFit(NamedTuple):
    """`share` is R², adjusted for the terms fitted. `azimuth` is where a plane rises; NaN if it has no meaning."""

    share: float
    p_value: float
    azimuth: float


def advise_on_non_detects(values: Array, bounds: Array) -> list[Advice]:
    """With that on the values, unless they are nearly all imputed."""
    below, above = int(np.isfinite(bounds[:, 1]).sum()), int(np.isposinf(bounds[:, 1]).sum())
    found = {"count": below, "total": len(values)}
    if below > _MOSTLY_BELOW * len(values) or len(values) - below < 3:
        text = tr(
            "{count} of the {total} values are below a detection limit, so a mean or a median would be mostly "
            "guesswork. Report this count and the highest values instead.",
            **found,
        )
        return [Advice(text)]
    advice = []
    if below:
        text = tr(
            "{count} of the {total} values are below a detection limit. The statistics allow for them by regression on "
            "order statistics.",
            **found,
        )
        advice.append(Advice(text, False))
    if above:
        advice.append(
            Advice(
                tr(
                    "Values reported as above a limit are taken as equal to it, so the mean and the spread are "
                    "underestimated."
                )
            )
        )
    return [*advice, *advise_on_values(values)]


def advise_on_values(values: Array) -> list[Advice]:
    ordered = np.sort(values)
    if ordered[0] == ordered[-1]:
        return [Advice(tr("Every value is {value}, so there is no pattern to map.", value=ordered[0]))]
    advice = []
    if len(ordered) < _FEW_VALUES:
        advice.append(Advice(tr("With only {count} values, every figure here is rough.", count=len(ordered))))
    for edge, others in ((ordered[0], ordered[ordered > ordered[0]]), (ordered[-1], ordered[ordered < ordered[-1]])):
        is_code = edge in _MISSING_CODES or abs(edge) >= 1e30
        if is_code and np.abs(others - edge).min() > np.ptp(others):
            text = tr(
                '{value} looks like a code for missing data; if it is, type it in "{label}".',
                value=edge,
                label=tr("Value that means missing"),
            )
            return [*advice, Advice(text)]
    ties = int(np.searchsorted(ordered, ordered[0], side="right"))
    has_spike = ties >= max(5, _SPIKE_SHARE * len(ordered))
    if has_spike:
        text = tr(
            "{share} of the values equal the minimum, {value}, as happens at a detection limit. No transform can "
            "separate equal values; to map where a threshold is exceeded, use indicator kriging.",
            share=format_percent(ties / len(ordered)),
            value=ordered[0],
        )
        advice.append(Advice(text))
    return [*advice, _advise_on_skew(ordered)]


def _advise_on_skew(ordered: Array) -> Advice:
    skewness = shape_moments(ordered)[0]
    shown = round(skewness, 2)
    if abs(skewness) <= _STRONG_SKEW:
        text = tr("The values are not strongly skewed (skewness {skewness}), and need no transform.", skewness=shown)
        return Advice(text, False)
    finding = (
        tr("A few high values stretch the histogram (skewness {skewness}) and would dominate a map.", skewness=shown)
        if skewness > 0
        else tr(
            "A few low values stretch the histogram (skewness {skewness}) and would dominate a map.", skewness=shown
        )
    )
    remedy = tr("Use the normal scores transform, and check the extreme values for errors.")
    if ordered[0] > 0:
        after_log = shape_moments(np.log(ordered))[0]
        transform = BoxCox.fit(ordered[:: 1 + len(ordered) // _MOST_VALUES])
        after_box_cox = shape_moments(transform.forward(ordered / ordered[-1]))[0]
        if abs(after_log) <= 0.5 or (abs(after_log) <= _STRONG_SKEW and not transform.power):
            remedy = tr(
                "Use the log transform, which brings the skewness to {skewness} (0 is symmetric).",
                skewness=round(after_log, 2),
            )
        elif abs(after_box_cox) <= 0.5:
            remedy = tr(
                "Use the Box-Cox transform (lambda {power}), which brings the skewness to {skewness} (0 is symmetric).",
                power=transform.power,
                skewness=round(after_box_cox, 2),
            )
    return Advice(f"{finding} {remedy}")


def advise_on_clustering(samples: Samples, declustered_mean: float) -> Advice:
    ratio = sparse_spacing(samples.coordinates) / np.median(neighbour_distances(samples.coordinates))
    means = {"mean": samples.values.mean(), "declustered": declustered_mean}
    if ratio < _CLUSTERED_RATIO or len(samples) < _FEW_VALUES:
        text = tr(
            "No strong clustering was found. Giving crowded points less weight (declustering) changes the mean from "
            "{mean} to {declustered}.",
            **means,
        )
        return Advice(text, False)
    return Advice(
        tr(
            "The points are clustered. Giving crowded points less weight (declustering) changes the mean from {mean} "
            "to {declustered}. Kriging allows for clusters by itself; for statistics of the whole area, use "
            "declustering weights.",
            **means,
        )
    )


def advise_on_duplicates(samples: Samples) -> Advice:
    lowest = merge_duplicates(samples, "minimum")
    if len(lowest) == len(samples):
        return Advice(tr("No two points share a location."), False)
    return Advice(
        tr_count(
            "{count} point has the same location as another, and their values differ by up to {difference}. The "
            "interpolation tools average such points, unless you choose another rule.",
            "{count} points have the same location as another, and their values differ by up to {difference}. The "
            "interpolation tools average such points, unless you choose another rule.",
            len(samples) - len(lowest),
            difference=(merge_duplicates(samples, "maximum").values - lowest.values).max(),
        )
    )


def advise_on_trend(samples: Samples) -> Advice:
    """Correlated values fool an F test into finding trends, so a trend must also be large."""
    samples = sort_samples(samples).take(seeded_subset(len(samples), _MOST_VALUES, 0))
    plane, curve = fit_trend(samples, 1), fit_trend(samples, 2)
    if curve.p_value < 0.01 and curve.share >= max(_STRONG_TREND, plane.share + 0.15):
        text = tr(
            "A curved trend across the area explains {share} of the variance, and a linear trend explains {plane}. "
            "Try a quadratic trend in the variogram and in kriging, or a covariate that accounts for the trend.",
            share=format_percent(curve.share),
            plane=format_percent(plane.share),
        )
        return Advice(text)
    share = format_percent(plane.share)
    if not (plane.p_value < 0.01 and plane.share >= _STRONG_TREND):
        return Advice(
            tr(
                "No strong trend was found: a linear trend across the area explains {share} of the variance.",
                share=share,
            ),
            False,
        )
    text = tr(
        "A steady slope across the area explains {share} of the variance. Try a linear trend in the variogram and in "
        "kriging.",
        share=share,
    )
    if not math.isnan(plane.azimuth):
        text = tr("The values rise toward azimuth {azimuth}°.", azimuth=round(plane.azimuth) % 360) + " " + text
    return Advice(text)


def fit_trend(samples: Samples, degree: int) -> TrendFit:
    """A least-squares polynomial of degree 1 or 2."""
    centred = samples.coordinates - samples.coordinates.mean(axis=0)
    columns = centred / (np.abs(centred).max() or 1.0)
    if degree == 2:
        first, second = np.triu_indices(samples.dimensions)
        columns = np.column_stack([columns, columns[:, first] * columns[:, second]])
    columns, values = columns - columns.mean(axis=0), samples.values - samples.values.mean()
    slopes, _, terms, _ = np.linalg.lstsq(columns, values, rcond=1e-7)
    freedom = len(values) - 1 - terms
    if freedom < 1 or not terms or not np.ptp(values):
        return TrendFit(0.0, 1.0, math.nan)
    left = max(float(np.sum((values - columns @ slopes) ** 2) / (values @ values)), 1e-300)
    azimuth = math.degrees(math.atan2(*slopes)) % 360 if len(slopes) == 2 else math.nan
    p_value = float(fdtrc(terms, freedom, max(0.0, 1 / left - 1) * freedom / terms))
    return TrendFit(max(0.0, 1 - left * (len(values) - 1) / freedom), p_value, azimuth)
