"""The terms of a global trend surface."""

from __future__ import annotations

import math
from itertools import product

import numpy as np

from ...common.arrays import Array
from ..polynomials import exponents, monomials

_AXES = "uvw"
_POWERS = ("", "", "²", "³", "⁴", "⁵", "⁶")
_THINNEST = 1e-5  # of their length: points narrower than this are on a line


class TrendBasis:
    """1, the monomials, then a cosine and a sine of each wave, in u = (x - `centre`) / `scales`.

    u runs from -1 to 1 over the samples. Wave (i, j) has the phase i a + j b, where a and b turn once in
    `wavelengths` along x and y.
    """

    def __init__(self, coordinates: Array, degree: int, harmonics: int, wavelength: float | None) -> None:
        low, high, dimensions = coordinates.min(axis=0), coordinates.max(axis=0), coordinates.shape[1]
        self.centre, self.scales = (low + high) / 2, np.where(high > low, (high - low) / 2, 1.0)
        self.wavelengths = 2 * self.scales if wavelength is None else np.full(dimensions, wavelength)
        self.degree, self.exponents = degree, exponents(dimensions, degree)
        # A wave and its opposite are the same, so only those past zero count.
        waves = [
            wave for wave in product(range(-harmonics, harmonics + 1), repeat=dimensions) if wave > (0,) * dimensions
        ]
        self.waves = sorted(waves, key=lambda wave: max(map(abs, wave)))
        spreads = np.linalg.svd(coordinates - coordinates.mean(axis=0), compute_uv=False)
        self.is_degenerate = bool(spreads[-1] <= _THINNEST * spreads[0])

    def __len__(self) -> int:
        return 1 + len(self.exponents) + 2 * len(self.waves)

    def __call__(self, points: Array) -> Array:
        """The terms at these points, as (terms, points)."""
        lags = np.ascontiguousarray((points - self.centre).T)
        terms = [np.ones((1, len(points))), monomials(lags / self.scales[:, None], self.degree)]
        if self.waves:
            phases = np.einsum("wa,at->wt", np.array(self.waves) * (math.tau / self.wavelengths), lags)
            terms.append(np.stack([np.cos(phases), np.sin(phases)], axis=1).reshape(-1, len(points)))
        return np.vstack(terms)

    def names(self) -> list[str]:
        """Such as "u² v" and "cos(a - 2b)"."""
        powers = [" ".join(axis + _POWERS[n] for axis, n in zip(_AXES, term) if n) for term in self.exponents]
        return ["1", *powers, *(f"{kind}({_phase(wave)})" for wave in self.waves for kind in ("cos", "sin"))]


def _phase(wave: tuple[int, ...]) -> str:
    parts = [f"{'-' if n < 0 else '+'} {abs(n) if abs(n) > 1 else ''}{angle}" for angle, n in zip("abc", wave) if n]
    return " ".join(parts).removeprefix("+ ")
