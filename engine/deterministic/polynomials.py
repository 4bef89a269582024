"""Weighted least-squares polynomials, many small ones at once, with the batch as the last axis."""

from __future__ import annotations

from itertools import product

import numpy as np

from ..common.arrays import Array
from ..core import batched

# A term is undetermined if this little of its spread is its own: for a plane, points within 0.1% of a line.
_LEAST_LINEAR_SHARE = 1e-6
_LEAST_SHARE = 1e-9


def exponents(dimensions: int, degree: int) -> list[tuple[int, ...]]:
    """Of each term but the constant, lowest degree first: x, y, x^2, x y, y^2 and so on."""
    powers = product(range(degree, -1, -1), repeat=dimensions)
    return sorted((term for term in powers if 0 < sum(term) <= degree), key=sum)


def monomials(columns: Array, degree: int) -> Array:
    """Those terms at points whose first axis is the coordinate; the first axis becomes the term."""
    terms = exponents(len(columns), degree)
    values = np.empty((len(terms), *columns.shape[1:]))
    for row, term in enumerate(terms):
        axis = next(axis for axis, power in enumerate(term) if power)
        lower = (*term[:axis], term[axis] - 1, *term[axis + 1 :])
        values[row] = columns[axis] * values[terms.index(lower)] if any(lower) else columns[axis]
    return values


def fit_terms(terms: Array, values: Array, weights: Array, degrees: Array) -> tuple[Array, Array]:
    """The coefficients, as (terms, fits), of `terms` of these `degrees`; and the degree that each fit reached.

    A fit stops at the highest degree that its points determine in full, so it does not depend on the axes.
    """
    stack = np.einsum("pkt,qkt->pqt", np.concatenate([terms, values[None]]), terms * weights)
    diagonal = np.diag_indices(len(terms))
    spreads = (degrees[:, None] == degrees) @ stack[diagonal]
    inverse_pivots = batched.factor(stack)[diagonal]
    least = np.where(degrees == 1, _LEAST_LINEAR_SHARE, _LEAST_SHARE)[:, None]
    is_weak = (inverse_pivots == 0) | (np.sqrt(least * spreads) * inverse_pivots > 1)
    reached = np.where(is_weak, degrees[:, None] - 1, degrees[-1]).min(axis=0)
    return batched.backward(stack, stack[-1] * (degrees[:, None] <= reached)), reached


def term_degrees(dimensions: int, degree: int) -> Array:
    return np.array([sum(term) for term in exponents(dimensions, degree)])


def value_at_origin(lags: Array, values: Array, weights: Array, degree: int) -> tuple[Array, Array]:
    """Of the polynomial fitted to each column of neighbours, and the degree reached; 0 is their weighted mean."""
    weights = weights / weights.sum(axis=0)
    # About the weighted centre, the constant separates from the other terms, and far targets lose no digits.
    centre = np.einsum("akt,kt->at", lags, weights)
    lags = (lags - centre[:, None]) * (weights > 0)
    scale = np.abs(lags).max(axis=(0, 1))
    scale[scale == 0] = 1.0
    terms, mean = monomials(lags / scale, degree), np.einsum("kt,kt->t", values, weights)
    term_means = np.einsum("pkt,kt->pt", terms, weights)
    terms -= term_means[:, None]
    coefficients, reached = fit_terms(terms, values - mean, weights, term_degrees(len(lags), degree))
    return mean + np.einsum("pt,pt->t", coefficients, monomials(-centre / scale, degree) - term_means), reached
