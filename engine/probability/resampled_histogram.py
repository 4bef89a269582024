"""How far the samples' histogram may be from that of the whole area, drawn anew for each realisation.

Normal scores make the samples exactly standard normal. Samples of a real Gaussian field are not: together they lie high
or low, and spread more or less, above all where they are few or alike over long distances. So each realisation first
simulates the model at the samples alone (a spatial bootstrap), and gives the samples those scores, in their own order.
"""

from __future__ import annotations

import numpy as np
from scipy.special import ndtri

from ..common.arrays import Array
from ..statistics.transforms import BoxCox, NormalScores

_TAIL = np.arange(1, 7) / 4  # scores past the last sample
_LEAST_SLOPE, _MOST_SLOPE = 0.25, 1.5  # of a tail, as a share of the usual one
_FEWEST_FOR_A_TAIL, _MOST_FOR_A_TAIL = 5, 25  # distinct values


def shifted_scores(scores: Array, simulated: Array, weights: Array) -> Array:
    """What these `scores` become if the samples are distributed like the `simulated` ones, with the same `weights`."""
    order = np.argsort(simulated)
    shares, ordered = weights[order] / weights.sum(), simulated[order]
    normal, half = ndtri(np.cumsum(shares) - shares / 2), max(2, min(len(order) // 2, _MOST_FOR_A_TAIL))
    low, high = (max(_line(normal[part], ordered[part])[0], _LEAST_SLOPE) for part in (slice(half), slice(-half, None)))
    beyond = low * np.minimum(scores - normal[0], 0) + high * np.maximum(scores - normal[-1], 0)
    return np.interp(scores, normal, ordered) + beyond


def with_open_tails(transform: NormalScores, lower: bool, upper: bool) -> NormalScores:
    """The ground holds values beyond those of a few samples. These tails follow the line of the outermost data,
    on their Box-Cox scale. A tail ends at a value that several samples share, and never crosses zero.
    """
    values, scores, spans = transform.values, transform.scores, transform.spans
    is_used = values > 0 if values[0] >= 0 else np.ones(len(values), dtype=bool)
    if is_used.sum() < _FEWEST_FOR_A_TAIL:
        return transform
    scale = BoxCox(min(BoxCox.fit(values[is_used]).power, 1.0)) if values[0] >= 0 else None
    own, scaled = scores[is_used], scale.forward(values[is_used]) if scale else values
    half, tails = int(np.clip(len(own) // 2, _FEWEST_FOR_A_TAIL, _MOST_FOR_A_TAIL)), []
    for end, sign, part, is_open in ((0, -1, slice(half), lower), (-1, 1, slice(-half, None), upper)):
        slope, level = _line(own[part], scaled[part])
        steps = _TAIL if is_open and is_used[end] and spans[end, 0] == spans[end, 1] else _TAIL[:0]
        # An outlier already stands for much of the tail, which then hardly rises past it.
        towards = sign * (level + slope * own[end] - scaled[end]) + slope * steps
        reach = np.clip(towards, _LEAST_SLOPE * slope * steps, _MOST_SLOPE * slope * steps)
        found = scaled[end] + sign * reach
        found = scale.backward(found) if scale else np.minimum(found, 0.0 if values[-1] <= 0 else np.inf)
        tails.append(np.array([found, *[own[end] + sign * steps] * 3])[:, ::sign])
    table = np.hstack([tails[0], [values, scores, *spans.T], tails[1]])
    lowest = table[0, 0] if tails[0].size else transform.lowest
    return NormalScores(table[0], table[1], table[2:].T, lowest, table[0, -1] if tails[1].size else transform.highest)


def _line(x: Array, y: Array) -> tuple[float, float]:
    """Slope and intercept."""
    slope = float((x - x.mean()) @ (y - y.mean()) / np.sum((x - x.mean()) ** 2))
    return slope, float(y.mean() - slope * x.mean())
