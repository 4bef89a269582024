"""The terms of a trend: covariates, and polynomials of the coordinates."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..common.arrays import Array, length_tolerance
from ..core.samples import Samples, Targets

_LEAST_NOVELTY = 1e-3  # the share of a term's spread that the terms before it must leave unexplained


class TrendTerms:
    """The covariates, then the polynomial of `degree`, centred and scaled; without those that add nothing.

    `scales` are the sizes of the terms' units, and `dropped` names those left out. With a `coding`, the terms are the
    covariates times that matrix.
    """

    def __init__(
        self, samples: Samples, degree: int = 0, covariate_names: Sequence[str] = (), coding: Array | None = None
    ) -> None:
        self._degree, self._covariates, self._coding = degree, len(covariate_names), coding
        low, high = samples.coordinates.min(axis=0), samples.coordinates.max(axis=0)
        self._centre = (low + high) / 2
        self._reach = np.where(high - low > length_tolerance(samples.coordinates), (high - low) / 2, np.inf)
        self._squares = np.triu_indices(samples.dimensions * (degree == 2))
        axes = "xyz"[: samples.dimensions * (degree > 0)]
        names = [*covariate_names, *axes, *(f"{axes[i]}·{axes[j]}" for i, j in zip(*self._squares))]
        raw = self._raw(samples.as_targets())
        self._means, spreads = raw.mean(axis=1), raw.std(axis=1)
        self._spreads = np.where(spreads > 1e-9 * np.abs(self._means), spreads, np.inf)
        self._kept = _independent((raw - self._means[:, None]) / self._spreads[:, None])
        self.names = [names[term] for term in self._kept]
        self.dropped = [name for term, name in enumerate(names) if term not in self._kept]
        units = np.r_[np.ones(self._covariates), self._reach[: len(axes)], np.outer(*[self._reach] * 2)[self._squares]]
        self.scales = (self._spreads * units)[self._kept]

    def __len__(self) -> int:
        return len(self._kept)

    def at(self, targets: Targets) -> Array:
        """As (terms, targets): the means over their supports."""
        return ((self._raw(targets) - self._means[:, None]) / self._spreads[:, None])[self._kept]

    def _raw(self, targets: Targets) -> Array:
        terms: list[Array] = [np.empty((0, len(targets)))]
        if self._covariates and targets.covariates is not None:
            terms.append((targets.covariates if self._coding is None else targets.covariates @ self._coding).T)
        if self._degree:
            first, second = self._squares
            linear = ((targets.coordinates - self._centre) / self._reach).T
            squares = linear[first] * linear[second]
            if targets.supports is not None:
                squares += (targets.supports.moments / np.outer(self._reach, self._reach)).T[first, second]
            terms += [linear, squares]
        return np.vstack(terms)


def _independent(columns: Array) -> Array:
    kept: list[int] = []
    basis = np.empty((0, columns.shape[1]))
    for term, column in enumerate(columns / np.sqrt(columns.shape[1])):
        novel = column - (basis @ column) @ basis
        if np.linalg.norm(novel) > _LEAST_NOVELTY:
            kept.append(term)
            basis = np.vstack([basis, novel / np.linalg.norm(novel)])
    return np.array(kept, dtype=np.intp)
