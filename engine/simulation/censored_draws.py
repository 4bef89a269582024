"""Values for the censored samples that suit their bounds, the model and one another, by Gibbs sampling."""

from __future__ import annotations

import numpy as np
from scipy.sparse import coo_matrix, diags, identity

from ..common.arrays import Array
from ..core.samples import Samples
from ..runtime.progress import checkpoint
from ..statistics.truncated_normal import truncated_quantile
from .plan import Plan

_CHAINS = 100
_SWEEPS, _FEWEST_SWEEPS, _MOST_UPDATES = 60, 8, 60_000


def draw_censored(samples: Samples, mean: float, plan: Plan, seed: int) -> Array:
    """As (censored samples, draws), less the `mean`. `plan` is a path through the samples alone."""
    rows, generator = samples.censored, np.random.default_rng(seed)
    nodes, neighbours, weights, spreads = zip(*plan.steps)
    own, total = np.repeat(np.concatenate(nodes), neighbours[0].shape[1]), len(samples)
    links = np.concatenate([part[0] for part in weights]).ravel(), (own, np.concatenate(neighbours).ravel())
    spread = np.concatenate(spreads)[np.argsort(np.concatenate(nodes))]
    whitener = diags(1 / np.maximum(spread, 1e-4 * spread.max())) @ (
        identity(total) - coo_matrix(links, (total, total))
    )
    precision = (whitener.T @ whitener).tocsr()
    diagonal, bounds = precision.diagonal(), np.asarray(samples.bounds) - mean
    chains = np.repeat(samples.values[:, None] - mean, _CHAINS, axis=1)
    for _ in range(int(np.clip(_MOST_UPDATES // len(rows), _FEWEST_SWEEPS, _SWEEPS))):
        for row in rows.tolist():
            entries = slice(precision.indptr[row], precision.indptr[row + 1])
            centre = chains[row] - precision.data[entries] @ chains[precision.indices[entries]] / diagonal[row]
            chains[row] = truncated_quantile(centre, diagonal[row] ** -0.5, bounds[row], generator.random(_CHAINS))
        checkpoint()
    return chains[rows]
