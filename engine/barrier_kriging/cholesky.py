"""Sparse symmetric equations as a chain of dense blocks, each of which touches only the next.

scipy has no sparse Cholesky factor, nor the entries of the inverse that variances need. On a chain both take a few
calls to LAPACK a block; the inverse follows Takahashi's recursion.
"""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np
from scipy import sparse
from scipy.linalg import blas, lapack
from scipy.sparse.csgraph import reverse_cuthill_mckee

from ..common.arrays import Array
from ..common.wording import tr
from ..kriging.solvers.dense import UnstableSystem
from ..runtime.progress import checkpoint

_SMALLEST_BLOCK = 32


def unstable() -> UnstableSystem:
    return UnstableSystem(
        tr("The equations around the barriers could not be solved; try a larger nugget, or a simpler trend.")
    )


class Chain:
    """Where the entries of matrices with this `pattern` are stored, in the cheapest of some `orders` or scipy's own.

    `cost` is about the number of operations that a factor takes.
    """

    def __init__(self, pattern: sparse.csr_matrix, orders: Iterable[Array]) -> None:
        tried = [(order, _sizes(pattern, order)) for order in (*orders, reverse_cuthill_mckee(pattern, True))]
        self.order, self.sizes = min(tried, key=lambda one: np.sum(one[1] ** 3.0))
        self.cost, self.ranks = 2.3 * float(np.sum(self.sizes**3.0)), np.argsort(self.order)
        self.starts, self._below = np.r_[0, np.cumsum(self.sizes)], np.r_[self.sizes[1:], 0]
        self._offsets = np.r_[0, np.cumsum(self.sizes * (self.sizes + self._below))]
        self._block_of = np.repeat(np.arange(len(self.sizes)), self.sizes)

    def index(self, rows: Array, columns: Array) -> Array:
        """Of these entries in the store, which holds the lower triangle."""
        first, second = self.ranks[rows], self.ranks[columns]
        row, column = np.maximum(first, second), np.minimum(first, second)
        block = self._block_of[column]
        row, column, size = row - self.starts[block], column - self.starts[block], self.sizes[block]
        within = np.where(row < size, column * size + row, size * size + column * self._below[block] + row - size)
        return self._offsets[block] + within

    def new_store(self) -> tuple[Array, list[tuple[Array, Array]]]:
        """Zeros, and views of them as each square block with the block below it."""
        store, blocks = np.zeros(self._offsets[-1]), []
        for start, stop, size, below in zip(self._offsets, self._offsets[1:], self.sizes, self._below):
            square, under = store[start : start + size * size], store[start + size * size : stop]
            blocks.append((square.reshape((size, size), order="F"), under.reshape((below, size), order="F")))
        return store, blocks


def _sizes(pattern: sparse.csr_matrix, order: Array) -> Array:
    farthest = np.maximum.reduceat(np.argsort(order)[pattern.indices], pattern.indptr[:-1])
    reach, ends = np.maximum.accumulate(farthest[order]) + 1, [0, min(_SMALLEST_BLOCK, len(order))]
    while ends[-1] < len(order):
        ends.append(min(max(reach[ends[-1] - 1], ends[-1] + _SMALLEST_BLOCK), len(order)))
    return np.diff(ends)


class Factor:
    """L of a `matrix` L L' whose entries lie within the chain's pattern."""

    def __init__(self, chain: Chain, matrix: sparse.spmatrix) -> None:
        entries, self._chain = sparse.tril(matrix, format="coo"), chain
        store, self._blocks = chain.new_store()
        store[chain.index(entries.row, entries.col)] = entries.data
        above = None
        for square, under in self._blocks:
            checkpoint()
            if above is not None:
                blas.dsyrk(-1.0, above, 1.0, square, lower=True, overwrite_c=True)
            if lapack.dpotrf(square, lower=True, overwrite_a=True, clean=False)[1]:
                raise unstable()
            if len(under):
                above = blas.dtrsm(1.0, square, under, side=1, lower=True, trans_a=True, overwrite_b=True)
        self.log_determinant = 2 * sum(float(np.log(square.diagonal()).sum()) for square, _ in self._blocks)

    def whiten(self, columns: Array) -> Array:
        """L^-1 times these columns, in the chain's order."""
        columns, starts = columns[self._chain.order], self._chain.starts
        for (square, under), start, stop in zip(self._blocks, starts, starts[1:]):
            columns[start:stop] = blas.dtrsm(1.0, square, columns[start:stop], lower=True)
            columns[stop : stop + len(under)] -= under @ columns[start:stop]
        return columns

    def solve(self, columns: Array) -> Array:
        columns, starts = self.whiten(columns), self._chain.starts
        for (square, under), start, stop in reversed(list(zip(self._blocks, starts, starts[1:]))):
            rest = columns[start:stop] - under.T @ columns[stop : stop + len(under)]
            columns[start:stop] = blas.dtrsm(1.0, square, rest, lower=True, trans_a=True)
        return columns[self._chain.ranks]

    def inverse_at(self, rows: Array, columns: Array) -> Array:
        """These entries of the inverse, which must lie within the pattern."""
        (store, blocks), later = self._chain.new_store(), None
        for (square, under), (own, beside) in zip(reversed(self._blocks), reversed(blocks)):
            checkpoint()
            own[:] = lapack.dpotri(square, lower=True)[0]
            if later is not None:
                pull = blas.dtrsm(1.0, square, under, side=1, lower=True)
                beside[:] = blas.dsymm(-1.0, later, pull, lower=True)
                own -= pull.T @ beside
            later = own
        return store[self._chain.index(rows, columns)]
