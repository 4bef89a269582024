"""What the standard error must allow for when the variogram model was fitted to few samples.

Many models suit few samples about as well as the fitted one. Averaged over them by their restricted likelihood, with
the sill integrated out, the squared error of the fitted model's estimate is very nearly a straight line in its kriging
variance. That line is the allowance, so the map costs no more, and two numbers in a recipe repeat it.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

import numpy as np
from scipy.linalg import lapack
from scipy.optimize import nnls
from scipy.spatial.distance import cdist

from ..common.arrays import Array, diagonal
from ..common.errors import VariogridError
from ..common.wording import tr
from ..core.samples import Samples
from ..geometry.gaps import places_among
from ..runtime.progress import checkpoint
from ..variograms.models.model import VariogramModel, rounded
from ..variograms.models.structure import Structure

MOST_SAMPLES = 100  # with more, the allowance is under 5% and not worth its time

_PROBES = 60
_RANGES = 8
_LONGEST_RANGE = 4.0  # diagonals
_NUGGETS = (0.002, 0.01, 0.04, 0.15, 0.5, 2.0)  # over the structure's sill
_SHAPES = (Structure("exponential", 1.0, range=1.0), Structure("matern", 1.0, range=1.0, smoothness=1.5))
_ANISOTROPY_COST = 2.0  # of log likelihood: its direction and ratio were picked to suit these very samples
_UNLIKELY = 7.0  # log likelihood behind the best


class Allowance(NamedTuple):
    """The standard error is multiplied by `factor`, and `extra` is a further, independent error."""

    factor: float = 1.0
    extra: float = 0.0

    @classmethod
    def of(cls, given: Sequence[float] | None) -> Allowance:
        """From the factor and any extra error, as a user gives them."""
        if given is not None and not (
            len(given) in (1, 2) and given[0] > 0 and given[-1] >= 0 and np.isfinite(given).all()
        ):
            raise VariogridError(
                tr(
                    "The allowance for the model's uncertainty must be a factor above 0, optionally followed by an "
                    "extra error, as in 1.2; 0.05."
                )
            )
        return cls() if given is None else cls(*map(float, given))

    @property
    def if_any(self) -> Allowance | None:
        return None if self == Allowance() else self

    def widened(self, variance: Array, is_point: Array | bool = True) -> Array:
        """The extra error is like a nugget: none is left on a sample, or in a mean over a block."""
        return variance * self.factor**2 + self.extra**2 * (is_point & (variance > 1e-7 * self.extra**2))


class _Outcome(NamedTuple):
    """Of one model: its log likelihood, the likeliest multiple of its sill, and its kriging of the probes."""

    likelihood: float
    scale: float
    estimate: Array
    variance: Array


def allowance_for(model: VariogramModel, samples: Samples, drift: Array, on_globe: bool = False) -> Allowance:
    """For the `model` fitted to `samples` around the rows of `drift`. Supports are taken as points."""
    if len(samples) > MOST_SAMPLES or model.dominant is None or not 0 < model.sill < np.inf:
        return Allowance()
    points, count = samples.coordinates - samples.coordinates.min(axis=0), len(samples)
    places = np.vstack(
        [points, places_among(samples.coordinates, on_globe)[:_PROBES] - samples.coordinates.min(axis=0)]
    )
    probing = _Probing(samples, drift, cdist(places[count:], points).argmin(axis=1))
    covariances = model.sill - model.with_nugget(0.0).gamma(places[:, None] - points) - model.nugget
    fitted = probing.krige(covariances, model.sill - model.nugget, model.nugget)
    outcomes = list(_rivals(model, places, count, probing))
    if fitted is None or not outcomes:
        return Allowance()
    likelihoods, scales, estimates, variances = map(np.array, zip(*outcomes))
    weights = np.exp(likelihoods - likelihoods.max())
    # Student's t has no variance below three degrees of freedom, but its 90% interval is about this much wider.
    freedom = count - len(drift)
    scales *= freedom / max(freedom - 2, 0.4 * freedom)
    squares = np.average(scales[:, None] * variances + (estimates - fitted.estimate) ** 2, axis=0, weights=weights)
    squares = np.maximum(squares, 1e-12 * model.sill)
    terms = np.column_stack([fitted.variance, np.full(len(squares), squares.mean())]) / squares[:, None]
    # The slight pull settles it in favour of the factor where the variance is the same everywhere.
    slope, level = nnls(np.vstack([terms, [0, 0.3]]), np.r_[1 - terms[:, 0], 0])[0]
    return Allowance(rounded((1 + slope) ** 0.5, 3), rounded((level * squares.mean()) ** 0.5, 2))


class _Probing:
    """Kriges the probes. Each has the drift of its `nearest` sample, since covariates are known only there."""

    def __init__(self, samples: Samples, drift: Array, nearest: Array) -> None:
        self._columns, self._drift = np.vstack([drift, samples.values]).T, drift[:, nearest]
        self._noise = 0.0 if samples.measurement_sd is None else samples.measurement_sd**2

    def krige(self, covariances: Array, sill: float, nugget: float, least: float = -np.inf) -> _Outcome | None:
        """From the `covariances` of the samples and then the probes with the samples, without the `nugget`.

        None if the model is singular, or its log likelihood is under `least`.
        """
        count, terms = len(self._columns), len(self._drift)
        matrix = covariances[:count].copy()
        matrix.flat[:: count + 1] += nugget + self._noise
        lower, failed = lapack.dpotrf(matrix, lower=True, overwrite_a=True, clean=False)
        if failed:
            return None
        basis, triangle = np.linalg.qr(lapack.dtrtrs(lower, self._columns, lower=True)[0])
        lengths = np.maximum(np.abs(np.diag(triangle)), 1e-150)
        logs = np.log(np.diag(lower)).sum() + np.log(lengths[:-1]).sum() + (count - terms) * np.log(lengths[-1])
        if -logs < least:
            return None
        white = lapack.dtrtrs(lower, covariances[count:].T, lower=True)[0]
        drift = np.linalg.solve(triangle[:-1, :-1].T, self._drift) if terms else self._drift
        along = basis.T @ white
        variance = sill + nugget - np.sum(white**2, axis=0) + np.sum((drift - along[:-1]) ** 2, axis=0)
        estimate = triangle[:-1, -1] @ drift + triangle[-1, -1] * along[-1]
        return _Outcome(-logs, lengths[-1] ** 2 / (count - terms), estimate, np.maximum(variance, 0.0))


def _rivals(model: VariogramModel, places: Array, count: int, probing: _Probing) -> Iterator[_Outcome]:
    """A grid of shapes, ranges and nuggets that passes through those of the fitted model's main structure."""
    main, dimensions, best = model.dominant or _SHAPES[0], places.shape[1], -np.inf
    shapes = [main, *(one for one in _SHAPES if (one.shape, one.smoothness) != (main.shape, main.smoothness))]
    own = model.nugget / max(model.sill - model.nugget, 1e-9 * model.sill)
    nuggets = [own, *(nugget for nugget in _NUGGETS if not 0.5 < own / nugget < 2)]
    reduction = main.reduction(dimensions)
    frames = [(reduction, 0.0)]
    if not main.is_isotropic(dimensions):
        frames = [(reduction, _ANISOTROPY_COST), (np.eye(dimensions) / np.sqrt(main.axes[0] * main.axes[1]), 0.0)]
    for frame, cost in frames:
        reduced = places @ frame
        distances = cdist(reduced, reduced[:count])
        spacing = float(np.median(np.sort(distances[:count], axis=1)[:, 1]))
        logs, step = np.linspace(np.log(spacing), np.log(_LONGEST_RANGE * diagonal(reduced)), _RANGES, retstep=True)
        logs -= (logs[0] + step / 2) % step - step / 2
        # Beside measurement errors the sill matters, so each has the fitted gamma between neighbours.
        between = model.nugget + (model.sill - model.nugget) * float(main.unit_gamma(np.array([spacing]))[0])
        for shape, lengths in product(shapes, (np.exp(logs[logs > -step / 2]), np.exp(logs[logs < -step / 2])[::-1])):
            for tried, length in enumerate(lengths):  # outward from the fitted range, until all are unlikely
                checkpoint()
                correlations = 1 - shape.unit_gamma(distances / length)
                sills = between / (shape.unit_gamma(np.array([spacing / length])) + nuggets)
                least = best + cost - _UNLIKELY
                found = [
                    probing.krige(sill * correlations, sill, sill * one, least) for sill, one in zip(sills, nuggets)
                ]
                for outcome in filter(None, found):
                    best = max(best, outcome.likelihood - cost)
                    yield outcome._replace(likelihood=outcome.likelihood - cost)
                if tried and not any(found):
                    break
