"""The supports of many samples or targets, as arrays."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import product

import numpy as np

from ..common.arrays import Array
from ..common.errors import VariogridError
from ..common.wording import tr
from .support import Support


@lru_cache(maxsize=256)
def gauss_rule(order: int) -> tuple[Array, Array]:
    """Gauss-Legendre nodes on (-1/2, 1/2), and weights that sum to 1."""
    nodes, weights = np.polynomial.legendre.leggauss(order)
    return nodes / 2, weights / 2


class Forms:
    """Supports about their own centres. `edges` is (forms, most edges, dimensions), padded with zeros."""

    def __init__(self, supports: Sequence[Support]) -> None:
        if len({support.dimensions for support in supports}) != 1:
            raise VariogridError(tr("All the supports need the same number of dimensions as the points."))
        self.supports = tuple(supports)
        self.is_irregular = np.array([support.offsets is not None for support in supports])
        self.is_point = np.array([support.is_point for support in supports])
        self.edges = np.zeros((len(supports), max(len(support.edges) for support in supports), supports[0].dimensions))
        for edges, support in zip(self.edges, supports):
            edges[: len(support.edges)] = support.edges
        self._rules: dict[int, tuple[Array, Array]] = {}
        self._radii: dict[bytes, Array] = {}

    @cached_property
    def moments(self) -> Array:
        """The mean of offset times offset over each, as (forms, dimensions, dimensions)."""
        nodes, weights = self.rule(2)
        return np.einsum("fq,fqi,fqj->fij", weights, nodes, nodes)

    def radii(self, reduction: Array) -> Array:
        """Half the diagonal of each, in these reduced lengths."""
        key = reduction.tobytes()
        if key not in self._radii:
            self._radii[key] = np.sqrt(np.sum((self.edges @ reduction) ** 2, axis=(1, 2))) / 2
        return self._radii[key]

    def rule(self, order: int) -> tuple[Array, Array]:
        """Offsets (forms, nodes, dimensions) and weights: `order` Gauss nodes an edge, or their like."""
        if order not in self._rules:
            self._rules[order] = self._make_rule(order)
        return self._rules[order]

    def nodes(self, form: int, order: int) -> tuple[Array, Array]:
        """Of one form: all those of an irregular one, and `order` an edge otherwise."""
        support = self.supports[form]
        if support.offsets is not None and support.weights is not None:
            return support.offsets, support.weights
        steps, weights = _product_rule(order, len(support.edges))
        return steps @ support.edges, weights

    def _make_rule(self, order: int) -> tuple[Array, Array]:
        steps, shares = _product_rule(order, self.edges.shape[1])
        nodes, weights = steps @ self.edges, np.tile(shares, (len(self.edges), 1))
        condensed = {form: _condensed(*self.nodes(form, 0), order - 1) for form in np.flatnonzero(self.is_irregular)}
        spare = max([0, *(len(shares) - weights.shape[1] for _, shares in condensed.values())])
        nodes, weights = np.pad(nodes, ((0, 0), (0, spare), (0, 0))), np.pad(weights, ((0, 0), (0, spare)))
        for form, (offsets, shares) in condensed.items():
            weights[form] = 0
            nodes[form, : len(shares)], weights[form, : len(shares)] = offsets, shares
        return nodes, weights


@dataclass(frozen=True, eq=False)
class Supports:
    """A column of samples or targets: row i has the form `kinds[i]`, centred on its coordinates."""

    forms: Forms
    kinds: Array

    @classmethod
    def of(cls, supports: Supports | Support | Sequence[Support], rows: int = 1) -> Supports:
        """From one support a row, or one for all of `rows`."""
        if isinstance(supports, Supports):
            return supports
        if isinstance(supports, Support):
            return cls(Forms([supports]), np.zeros(rows, dtype=np.intp))
        # Cores of one length and direction share a form, which spares their nodes a look-up for every pair.
        keys = [row if one.offsets is not None else (one.edges + 0.0).tobytes() for row, one in enumerate(supports)]
        distinct = dict(zip(keys, supports))
        kinds = {key: kind for kind, key in enumerate(distinct)}
        return cls(Forms(list(distinct.values())), np.array([kinds[key] for key in keys], dtype=np.intp))

    @classmethod
    def points(cls, rows: int, dimensions: int) -> Supports:
        return cls.of(Support.point(np.zeros(dimensions)), rows)

    def __len__(self) -> int:
        return len(self.kinds)

    def __getitem__(self, rows: Array | slice) -> Supports:
        return Supports(self.forms, self.kinds[rows])

    @property
    def is_point(self) -> Array:
        return self.forms.is_point[self.kinds]

    @property
    def is_irregular(self) -> Array:
        return self.forms.is_irregular[self.kinds]

    @property
    def moments(self) -> Array:
        return self.forms.moments[self.kinds]

    @classmethod
    def joined(cls, columns: Sequence[Supports]) -> Supports:
        starts = np.cumsum([0, *(len(column.forms.supports) for column in columns)])
        forms = Forms([support for column in columns for support in column.forms.supports])
        return cls(forms, np.concatenate([column.kinds + start for column, start in zip(columns, starts)]))


@lru_cache(maxsize=64)
def _product_rule(order: int, edges: int) -> tuple[Array, Array]:
    nodes, weights = gauss_rule(order)
    picks = np.array(list(product(range(order), repeat=edges)), dtype=np.intp).reshape(order**edges, edges)
    return nodes[picks], weights[picks].prod(axis=1)


def _condensed(offsets: Array, weights: Array, halvings: int) -> tuple[Array, Array]:
    """Halve the nodes again and again, and give each part two nodes an axis with its mean and covariance."""
    total = weights.sum()
    mean = weights @ offsets / total
    centred = offsets - mean
    covariance = centred.T * weights @ centred / total
    # Slightly unequal factors settle the ties of symmetric shapes the same way in any units.
    axis = np.argmax(np.diag(covariance) * (1 + 1e-6 * np.arange(len(mean))))
    upper = centred[:, axis] > 1e-6 * np.sqrt(covariance[axis, axis])
    if halvings and 0 < upper.sum() < len(upper):
        halves = [_condensed(offsets[half], weights[half], halvings - 1) for half in (upper, ~upper)]
        return np.vstack([half[0] for half in halves]), np.concatenate([half[1] for half in halves])
    variances, axes = np.linalg.eigh(covariance)
    root = axes * np.sqrt(len(mean) * np.maximum(variances, 0)) @ axes.T
    return mean + np.vstack([root, -root]), np.full(2 * len(mean), total / (2 * len(mean)))
