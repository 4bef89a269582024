"""The mean of a structure between drill cores and the blocks of a block model, from tables.

The mean over a block is one smooth function of the lag from its centre, so it is tabulated once for all the blocks.
Its error is about 1e-4 of the sill, a few times that of the quadrature, so it serves only large surveys.
"""

from __future__ import annotations

from functools import lru_cache

import numpy as np
from scipy.ndimage import map_coordinates, uniform_filter

from ...common.arrays import Array
from ...supports.table import Supports, gauss_rule
from .structure import Structure

_HALF = 64  # entries from a table's middle to its side
_ENTRIES_PER_BLOCK = (17, 7)  # of the near table and of the far one
_LONGEST_CORES = (0.6, 1.2, 2.5)  # in blocks, for 2, 3 and 4 Gauss nodes
_LARGEST_BLOCK = 0.15  # its radius, over the range


def tabulated_means(structure: Structure, lags: Array, cores: Supports, blocks: Supports) -> Array | None:
    """As `mean_unit_gamma`, with NaN for each pair that the tables cannot serve; None if they serve none."""
    forms, box = cores.forms, blocks.forms
    if forms.edges.shape[1:] != (1, 3) or box.edges.shape != (1, 3, 3) or box.is_irregular[0]:
        return None
    if structure.has_sill and box.radii(structure.reduction(3))[0] > _LARGEST_BLOCK:
        return None
    inverse = np.linalg.inv(box.edges[0])
    places, along = inverse.T @ lags, inverse.T @ forms.edges[cores.kinds, 0].T
    lengths, means = np.abs(along).max(axis=0), np.full(lags.shape[1], np.nan)
    tables = np.searchsorted(_HALF / np.array(_ENTRIES_PER_BLOCK), np.abs(places).max(axis=0) + lengths / 2)
    rules = np.searchsorted(_LONGEST_CORES, lengths * (1 - 1e-6))
    for table, entries in enumerate(_ENTRIES_PER_BLOCK):
        for rule in range(len(_LONGEST_CORES)):
            if len(pairs := np.flatnonzero((tables == table) & (rules == rule))):
                nodes, weights = gauss_rule(rule + 2)
                at = (places[:, None, pairs] + along[:, None, pairs] * nodes[:, None]) * entries + _HALF
                values = _table(structure, box.edges[0].tobytes(), entries)
                means[pairs] = weights @ map_coordinates(values, at, order=1, mode="nearest")
    return means


@lru_cache(maxsize=8)
def _table(structure: Structure, edges: bytes, entries: int) -> Array:
    margin, steps = entries // 2, np.frombuffer(edges).reshape(3, 3) @ structure.reduction(3) / entries
    counts = np.arange(-_HALF - margin, _HALF + margin + 1.0)
    x, y, z = np.ix_(counts, counts, counts)
    gamma = structure.unit_gamma(np.sqrt(sum((x * one + y * two + z * three) ** 2 for one, two, three in steps.T)))
    return np.ascontiguousarray(uniform_filter(gamma, entries)[margin:-margin, margin:-margin, margin:-margin])
