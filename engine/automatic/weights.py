"""How much each of several methods should count in their average.

The best of a few similar methods is mostly the luckiest, so picking it does worse on new data than averaging them
all. These weights start from equal shares and move only as far as the errors give reason to.
"""

from __future__ import annotations

import numpy as np
from scipy.optimize import nnls

from ..common.arrays import Array

_PRIOR_POINTS = 10.0  # the pull toward the prior weighs as much as this many errors
_REPLICATES = 40
_SMALLEST_SHARE = 0.07
_MOST_MEMBERS = 4
_UNNOTICED = 0.005  # of the RMSE


def blend_weights(errors: Array, prior: Array, seed: int, least_gain: float = 0.0) -> Array:
    """Whole percentages, as shares that sum to 1, for held-out `errors` of shape (samples, methods).

    With a `least_gain`, methods are dropped, from the last, while that raises the error by less than this share. One
    that is clearly the best on its own is kept.
    """
    spreads = np.sqrt(np.mean(errors**2, axis=0)) if len(errors) else np.zeros(len(prior))
    if spreads.min() <= 1e-9 * spreads.max():
        return np.eye(len(prior))[np.argmin(spreads)]
    errors = errors / spreads.min()
    # Averaged over Bayesian bootstrap replicates, no weight hangs on one or two extreme errors.
    counts = np.random.default_rng(seed).exponential(size=(_REPLICATES, len(errors), 1))
    # The triangles have the same sums of squares as the errors, in far fewer rows.
    triangles = [np.asarray(np.linalg.qr(errors * np.sqrt(count), mode="r")) for count in counts]

    def weights_of(kept: Array) -> Array:
        shares = prior[kept] / (prior[kept].sum() or 1.0)
        return np.mean([_stack(triangle[:, kept], shares) for triangle in triangles], axis=0)

    kept = np.arange(len(prior))
    weights = weights_of(kept)
    while len(kept) > _MOST_MEMBERS or weights.min() < _SMALLEST_SHARE:
        kept = np.delete(kept, np.argmin(weights))  # each member costs a whole map
        weights = weights_of(kept)
    affordable = (1 + least_gain) * np.linalg.norm(errors[:, kept] @ weights)
    for method in kept[::-1] if least_gain else ():
        rest = kept[kept != method]
        if (
            len(rest)
            and spreads[rest].min() <= (1 + _UNNOTICED) * spreads[kept].min()
            and np.linalg.norm(errors[:, rest] @ (shares := weights_of(rest))) <= affordable
        ):
            kept, weights = rest, shares
    percentages = np.zeros(len(prior))
    percentages[kept] = np.diff(np.round(np.cumsum(np.r_[0, weights]) * 100))
    return percentages / 100


def _stack(errors: Array, prior: Array) -> Array:
    """Weights of 0 or more that sum to 1, minimising the squared error plus a pull toward `prior`."""
    pull, firmness = _PRIOR_POINTS**0.5, 100 * float(np.linalg.norm(errors, axis=0).min() + 1)
    design = np.vstack([errors, pull * np.eye(len(prior)), np.full(len(prior), firmness)])
    wanted = np.r_[np.zeros(len(design) - len(prior) - 1), pull * prior, firmness]
    weights = nnls(design, wanted)[0]
    return weights / weights.sum()
