"""What is summed over the pairs of a class, and how gamma follows from it."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import combinations

import numpy as np

from ...common.arrays import Array

# Along the second axis of the sums. The robust form keeps its two sums of roots in the last two.
COUNT, LENGTH, DRIFT, _PRODUCT, _OPPOSITE = range(5)


class Moments:
    """gamma = sum (a_i - a_j)(b_i - b_j) / 2N for each couple of variables, the direct ones first.

    The robust form is Cressie and Hawkins's, (mean |a_i - a_j|^0.5)^4 / (0.914 + 0.988 / N). Between two
    variables it is a quarter of that of their sum less that of their difference, each in standard deviations.
    """

    def __init__(self, values: Sequence[Array], robust: bool = False) -> None:
        indices = range(len(values))
        self.couples = [*zip(indices, indices), *combinations(indices, 2)]
        self._robust = robust
        self._has_gaps = [bool(np.isnan(variable).any()) for variable in values]
        self._spreads = [(float(np.nanstd(variable)) or 1.0) if robust else 1.0 for variable in values]

    def sums(
        self, bins: Array, size: int, differences: Sequence[Array], lengths: Array | None, along: Array | None = None
    ) -> Array:
        """(couples, moments, size), from each pair's bin. Bin 0 is for pairs that do not count."""
        sums = np.zeros((len(self.couples), 5, size))
        shared = None
        for moments, (first, second) in zip(sums, self.couples):
            one, other = differences[first], differences[second]
            has_gaps = self._has_gaps[first] or self._has_gaps[second]
            places = np.where(np.isnan(one + other), 0, bins) if has_gaps else bins
            if has_gaps or shared is None:
                moments[COUNT] = np.bincount(places, minlength=size)
                if lengths is not None:
                    moments[LENGTH] = np.bincount(places, lengths, size)
                shared = shared if has_gaps else moments[:DRIFT]
            else:
                moments[:DRIFT] = shared
            if along is not None and first == second:
                moments[DRIFT] = np.bincount(places, one * np.sign(along), size)
            if self._robust:
                one, other = one / self._spreads[first], other / self._spreads[second]
                moments[_PRODUCT] = np.bincount(places, np.sqrt(np.abs(one + other)), size)
                moments[_OPPOSITE] = np.bincount(places, np.sqrt(np.abs(one - other)), size)
            else:
                moments[_PRODUCT] = np.bincount(places, one * other, size)
        sums[..., 0] = 0
        return sums

    def gamma(self, couple: int, sums: Array) -> Array:
        """From one couple's (moments, classes), where every class holds pairs."""
        count = sums[COUNT]
        if not self._robust:
            return sums[_PRODUCT] / count / 2
        first, second = self.couples[couple]
        contrast = ((sums[_PRODUCT] / count) ** 4 - (sums[_OPPOSITE] / count) ** 4) / 4
        return contrast / (0.914 + 0.988 / count) * self._spreads[first] * self._spreads[second]
