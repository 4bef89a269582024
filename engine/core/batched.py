"""Cholesky factors and substitution for many small systems at once.

The batch is the last axis, so each step is one contiguous vector operation over all the systems.
"""

from __future__ import annotations

import numpy as np

from ..common.arrays import Array

_SMALLEST_PIVOT = 1e-12  # relative to the diagonal
_SMALLEST_HALVED = 10


def factor(stack: Array, smallest_pivot: float = _SMALLEST_PIVOT) -> Array:
    """Factor in place each A = L L' in `stack`, of shape (k + extra, k, systems); only lower triangles are read.

    The diagonal is left holding 1 / L[j, j]. Each extra row b becomes L^-1 b. An equation that adds nothing
    to the earlier ones gets 0 on the diagonal, which removes it from every later step; so a system is padded
    by giving its spare equations a zero diagonal.
    """
    for j in range(stack.shape[1]):
        column = stack[j:, j]
        floor = column[0] * smallest_pivot
        if j:
            column -= np.einsum("ips,ps->is", stack[j:, :j], stack[j, :j])
        inverse = 1 / np.sqrt(np.where(column[0] > floor, column[0], np.inf))
        column[1:] *= inverse
        column[0] = inverse
    return stack


def forward(lower: Array, right: Array, system: Array | None = None) -> Array:
    """Overwrite `right`, of shape (k, columns), with L^-1 right. Column c uses factor `system[c]`."""
    for j in range(len(right)):
        row = lower[j, : j + 1] if system is None else lower[j, : j + 1].take(system, axis=1)
        if j:
            right[j] -= np.einsum("pc,pc->c", row[:j], right[:j])
        right[j] *= row[j]
    return right


def backward(lower: Array, right: Array) -> Array:
    """Overwrite `right`, of shape (k, systems), with L'^-1 right."""
    size = len(right)
    for j in reversed(range(size)):
        right[j] -= np.einsum("ps,ps->s", lower[j + 1 : size, j], right[j + 1 :])
        right[j] *= lower[j, j]
    return right


def inverse_factors(matrices: Array) -> Array:
    """L^-1 of each A = L L' in `matrices`, of shape (systems, k, k), which it overwrites; for k in the dozens.

    Halving turns nearly all the work into matrix products. Raises `numpy.linalg.LinAlgError` if one is singular.
    """
    size = matrices.shape[1]
    if size <= _SMALLEST_HALVED:
        matrices[...] = np.linalg.inv(np.linalg.cholesky(matrices))
        return matrices
    half = size // 2
    first = inverse_factors(matrices[:, :half, :half])
    link = matrices[:, half:, :half] @ first.swapaxes(1, 2)
    matrices[:, half:, half:] -= link @ link.swapaxes(1, 2).copy()
    second = inverse_factors(matrices[:, half:, half:])
    np.matmul(second, link @ -first, out=matrices[:, half:, :half])
    matrices[:, :half, half:] = 0.0
    return matrices
