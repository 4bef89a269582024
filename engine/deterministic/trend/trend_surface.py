"""Trend surfaces: one least-squares polynomial for the whole survey, or a weighted one around each target."""

from __future__ import annotations

import math
from collections import Counter
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np
from scipy.linalg import solve_triangular
from scipy.special import fdtrc

from ...common.arrays import Array, slices
from ...common.errors import VariogridError
from ...common.wording import tr
from ...core.estimator import Method, Prediction, Surface
from ...core.samples import Samples, Targets
from ...runtime.progress import checkpoint
from ...search.settings import Search
from ..neighbourhood import Neighbourhood, NeighbourhoodSurface
from ..polynomials import exponents, value_at_origin
from ..weighting.inverse_distance import InverseDistance
from .basis import TrendBasis

HIGHEST_DEGREE = 6
MOST_HARMONICS = 10
_ENTRIES_AT_ONCE = 1_000_000
_LEAST_SINGULAR_VALUE = 1e-10  # of the largest
_NEIGHBOURS_A_TERM = 6


@dataclass(frozen=True)
class Trend(Method):
    """A least-squares polynomial of `degree`, plus double Fourier terms up to `harmonics` of `wavelength`.

    The wavelength is in the coordinates' unit, and None means the samples' extent. With `local`, a polynomial is fitted
    to the samples that `search` finds around each target, with tricube weights.

    >>> samples = Samples([[0, 0], [100, 0], [0, 100], [100, 100]], [1, 2, 3, 4])
    >>> Trend(degree=1).fit(samples).predict([[200, 0]]).estimate.round(6).tolist()
    [3.0]
    """

    degree: int = 1
    harmonics: int = 0
    local: bool = False
    search: Search = field(default_factory=Search)
    wavelength: float | None = None

    def __post_init__(self) -> None:
        if self.degree not in range(1, HIGHEST_DEGREE + 1) or self.harmonics not in range(MOST_HARMONICS + 1):
            raise VariogridError(
                tr(
                    "A trend must have a degree from 1 to {degree}, and from 0 to {harmonics} harmonics.",
                    degree=HIGHEST_DEGREE,
                    harmonics=MOST_HARMONICS,
                )
            )
        if self.local and self.harmonics:
            raise VariogridError(
                tr("A local trend cannot have harmonics; set the harmonics to 0, or turn the local trend off.")
            )
        if self.wavelength is not None and not 0 < self.wavelength < math.inf:
            raise VariogridError(tr("The wavelength must be above 0; leave it empty to use the extent of the points."))

    @property
    def counts_repeats(self) -> bool:
        return True

    def _build(self, samples: Samples) -> Surface:
        basis = TrendBasis(samples.coordinates, self.degree, self.harmonics, self.wavelength)
        if not self.local:
            return GlobalTrendSurface(self, samples, basis)
        terms = 1 + len(exponents(2 if self.search.on_globe else samples.dimensions, self.degree))
        search = self.search.all_within_radius().resolved(len(samples), 0, max(24, _NEIGHBOURS_A_TERM * terms))
        _check_enough(len(samples), terms)
        if 0 < (search.max_points or 0) < terms:
            raise VariogridError(
                tr(
                    "A local trend of this degree needs at least {needed} points in each estimate; raise the maximum "
                    "number of points, or lower the degree.",
                    needed=terms,
                )
            )
        search = search.with_ranking_model(samples)
        return LocalTrendSurface(replace(self, search=search), samples, search)


class FTest(NamedTuple):
    """Whether terms explain more than chance would. `r_squared` is of the trend up to and with them."""

    r_squared: float
    statistic: float
    freedom: int
    residual_freedom: int
    p_value: float


class GlobalTrendSurface(Surface):
    """`coefficients` are those of the terms of `basis`."""

    method: Trend
    leave_one_out_limit = 20_000

    def __init__(self, method: Trend, samples: Samples, basis: TrendBasis) -> None:
        super().__init__(method, samples)
        self.basis = basis
        size, offset = len(basis), float(np.median(samples.values))
        _check_enough(len(samples), size)
        # QR of the terms beside the values, a chunk at a time: memory does not grow with the samples.
        upper = np.zeros((size + 1, size + 1))
        for chunk in slices(len(samples), _ENTRIES_AT_ONCE // size):
            checkpoint()
            rows = np.vstack([basis(samples.coordinates[chunk]), samples.values[chunk] - offset]).T
            upper = np.asarray(np.linalg.qr(np.vstack([upper, rows]), mode="r"))
        self._upper, self._squares = upper[:-1, :-1], upper[:, -1] ** 2
        singular = np.linalg.svd(self._upper, compute_uv=False)
        if basis.is_degenerate or singular[-1] < _LEAST_SINGULAR_VALUE * singular[0]:
            raise VariogridError(
                tr("The points lie on a line, so no trend surface can be fitted to them; use inverse distance.")
                if basis.is_degenerate
                else tr(
                    "The points lie along too few lines to fit so complex a trend; lower the degree or the number of "
                    "harmonics."
                )
            )
        self.coefficients = solve_triangular(self._upper, upper[:-1, -1])
        self.coefficients[0] += offset

    def f_test(self, first: int = 1, stop: int | None = None) -> FTest:
        """Of the terms from `first` to `stop`, added to those before; by default, of the whole trend."""
        stop = stop or len(self.basis)
        total, added, left = (
            float(self._squares[part].sum()) for part in (slice(1, None), slice(first, stop), slice(stop, None))
        )
        freedom, residual_freedom = stop - first, len(self.samples) - stop
        rounding = 1e-24 * total
        statistic = math.nan
        if residual_freedom and added + left > rounding:
            statistic = added / freedom / (left / residual_freedom) if left > rounding else math.inf
        p_value = math.nan if math.isnan(statistic) else float(fdtrc(freedom, residual_freedom, statistic))
        return FTest(1 - left / total if total else math.nan, statistic, freedom, residual_freedom, p_value)

    def _predict(self, targets: Targets, variance: bool) -> Prediction:
        chunks = slices(len(targets), _ENTRIES_AT_ONCE // len(self.basis))
        parts = [np.einsum("p,pt->t", self.coefficients, self.basis(targets.coordinates[chunk])) for chunk in chunks]
        return Prediction(np.concatenate(parts))

    def leave_one_out(self, rows: Array) -> Prediction:
        """From each sample's leverage h: its error when left out is its residual over 1 - h."""
        terms, values = self.basis(self.samples.coordinates[rows]), self.samples.values[rows]
        left = 1 - (solve_triangular(self._upper, terms, trans="T") ** 2).sum(axis=0)
        estimate = values - (values - self.coefficients @ terms) / np.where(left > 1e-10, left, np.nan)
        return Prediction.left_out(estimate)

    def refit(self, samples: Samples) -> Surface:
        return GlobalTrendSurface(self.method, samples, self.basis)


class LocalTrendSurface(NeighbourhoodSurface):
    method: Trend

    def _estimate(self, near: Neighbourhood) -> Prediction:
        weights = (1 - near.reach_shares() ** 1.5) ** 3 * near.present
        values, degree = near.gather(self.samples.values), self.method.degree
        estimate, reached = value_at_origin(near.flat_lags, values - values[0], weights, degree)
        lowered = {
            tr("the nearby points were too few or lay on a line, so a trend of lower degree was used"): int(
                (reached < degree).sum()
            )
        }
        estimate += values[0]
        return Prediction(estimate, remarks=Counter(lowered) + self._extremes.remarks(estimate, suggests_radius=True))


def residuals(surface: Surface) -> Samples:
    """The samples minus the trend, where there is one."""
    differences = surface.samples.values - surface.predict(surface.samples.coordinates).estimate
    is_known = np.isfinite(differences)
    return surface.samples.take(is_known).with_values(differences[is_known])


def anomaly(surface: Surface, search: Search) -> Surface:
    """The residuals of a trend, interpolated by inverse distance: trend plus anomaly honours the samples."""
    return InverseDistance(search=search).fit_merged(residuals(surface))


def _check_enough(count: int, terms: int) -> None:
    if count < terms:
        raise VariogridError(
            tr(
                "This trend has {terms} terms and needs at least as many points, but has only {count}; add points, or "
                "lower the degree or the number of harmonics.",
                terms=terms,
                count=count,
            )
        )
