"""What the errors at hidden samples say about a map's standard errors, and about the shape of its intervals."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.interpolate import PchipInterpolator
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist
from scipy.special import ndtri

from ..common.arrays import Array, seeded_subset
from ..core.estimator import Prediction
from ..geometry.lattice import Lattice
from ..statistics.transforms import BoxCox

LEVEL = 0.9  # of the intervals that are made to hold

_PRIOR_ERRORS = 15  # the pull toward the methods' own standard errors weighs as much as this many errors
_FEWEST_NEAR = 8  # errors within the unit of `_WIDTHS`
_LOCAL_PRIOR = 3.0  # errors, toward the mean size
_LEAST_GAIN = 2.5  # of log likelihood, for sizes to be taken as uneven
_LARGEST = 6.0  # times the mean size: one spike must not widen the intervals all around it
_WIDTHS = (1.5, 3.3)  # the narrowest kernel, and the least that the widest has
_FEWEST_KERNELS = 6  # of the widest, to hold all the errors
_POWERS = (1.5, 2.0, 2.5, 3.0)  # over 2 undoes the flattening of a wide kernel, and under 2 damps its noise
_MOST_NODES = 20_000
_MOST_ERRORS = 1000
_SHIFT = 0.25  # standard errors, which lets an estimate of 0 have an interval
_SCORES = np.linspace(-4, 4, 81)


class HiddenErrors(NamedTuple):
    """At these `rows` of the samples. Where holes overlap, only the share `independent` of the errors are that.

    `power` is the Box-Cox lambda of values that are skewed and never negative, and otherwise 1.
    """

    rows: Array
    points: Array
    observed: Array
    estimate: Array
    std_error: Array
    independent: float
    power: float

    def take(self, kept: Array) -> HiddenErrors:
        return self._replace(**{name: getattr(self, name)[kept] for name in self._fields[:-2]})


class _Kernel(NamedTuple):
    """A Gaussian kernel mean of the roots of the errors' sizes, raised to a `power` and divided by `mean`.

    It foretells each size from the others as in `foretold`, with this `gain` of log likelihood over one size for all.
    """

    gain: float
    width: float
    power: float
    mean: float
    foretold: Array

    @classmethod
    def best(cls, points: Array, sizes: Array, independent: float) -> _Kernel:
        """For `sizes` whose mean is 1."""
        near, best = int(np.ceil(_FEWEST_NEAR / independent)), cls(0.0, 0.0, 1.0, 1.0, np.ones(len(sizes)))
        if len(points) < 3 * near or not np.ptp(points, axis=0).any():
            return best
        finest = np.ptp(points, axis=0).max() / _MOST_NODES ** (1 / points.shape[1])
        narrowest = max(np.median(cKDTree(points).query(points, [near + 1])[0]) / 2**0.5, finest)
        squares = (cdist(points, points, "sqeuclidean") / narrowest**2).astype(np.float32)
        np.fill_diagonal(squares, np.inf)
        widest = max(_WIDTHS[1], (len(points) / near / _FEWEST_KERNELS) ** (1 / points.shape[1]))
        for ratio in np.geomspace(_WIDTHS[0], widest, 4).tolist():
            kernel = np.exp(np.maximum(squares / (-2 * ratio**2), -30))
            sums = (kernel @ np.column_stack([_roots(sizes), 0 * sizes + 1]).astype(np.float32)).astype(float)
            means = (sums[:, 0] + _LOCAL_PRIOR / independent) / (sums[:, 1] + _LOCAL_PRIOR / independent)
            for power in _POWERS:
                # The likelihood of sizes with an exponential distribution, which heavy tails hardly disturb.
                mean = 1 / float(np.mean(sizes / means**power))
                gain = -independent * float(np.sum(np.log(means**power / mean)))
                best = cls(gain, narrowest * ratio, power, mean, means**power / mean) if gain > best.gain else best
        return best


@dataclass(frozen=True, eq=False)
class Unevenness:
    """How the size of the errors changes over some coordinates. Far from any error it is about 1."""

    origin: Array
    lattice: Lattice
    sizes: Array

    @classmethod
    def of(cls, kernel: _Kernel, points: Array, sizes: Array, independent: float) -> Unevenness:
        origin, prior, margin = points.min(axis=0), _LOCAL_PRIOR / independent, 3.5 * kernel.width
        points = points - origin
        lattice = Lattice.around(np.array([0 * origin - margin, points.max(axis=0) + margin]), kernel.width / 2)
        steps = zip(lattice.shape, lattice.steps(points))
        *others, last = (np.exp(-((np.arange(nodes)[:, None] - own) ** 2) / 8) for nodes, own in steps)
        weights = np.ones((1, len(points)))
        for along in others:
            weights = (weights[:, None] * along).reshape(-1, len(points))
        means = (weights @ (last * _roots(sizes)).T + prior) / (weights @ last.T + prior)
        return cls(origin, lattice, means**kernel.power / kernel.mean)

    def at(self, points: Array) -> Array:
        return self.lattice.read(self.sizes, points - self.origin)


@dataclass(frozen=True, eq=False)
class Calibration:
    """Standard errors are multiplied by `factor`, and by the sizes that go with the estimate and with the place.

    `levels` are the hidden estimates in order, whose ranks `by_level` takes. `scores` are the standardised errors at
    each of `_SCORES` of a normal distribution, measured on the Box-Cox scale of `power`.
    """

    factor: float
    levels: Array
    by_level: Unevenness | None
    by_place: Unevenness | None
    power: float
    scores: Array

    @classmethod
    def fit(cls, errors: HiddenErrors) -> Calibration:
        errors = errors.take(np.isfinite(errors.estimate) & (errors.std_error > 0))
        errors = errors.take(seeded_subset(len(errors.rows), _MOST_ERRORS, 0))
        count, levels, power = len(errors.rows), np.unique(errors.estimate), errors.power
        sizes = np.abs(errors.estimate - errors.observed) / errors.std_error
        if not count or not np.quantile(sizes, LEVEL) > 0:
            return cls(1.0, levels, None, None, power, _SCORES)
        guides, found = {"level": _ranks(errors.estimate, levels), "place": errors.points}, {}
        foretold = np.ones(count)
        while guides:
            left = np.minimum(sizes / foretold, _LARGEST * np.mean(sizes / foretold))
            left /= left.mean()
            kernels = {name: _Kernel.best(guide, left, errors.independent) for name, guide in guides.items()}
            name = max(kernels, key=lambda name: kernels[name].gain)
            if kernels[name].gain < _LEAST_GAIN:
                break
            found[name] = Unevenness.of(kernels[name], guides.pop(name), left, errors.independent)
            foretold *= kernels[name].foretold
        by_level, by_place = found.get("level"), found.get("place")
        reach = np.quantile(sizes / foretold, min(1.0, LEVEL * (1 + 1 / count)))
        trust = count / (count + _PRIOR_ERRORS / errors.independent)
        factor = float(f"{(reach / ndtri(0.5 + LEVEL / 2)) ** trust:.3g}")
        std_error = errors.std_error * factor * foretold
        scores = np.sort(_score(errors.observed, errors.estimate, std_error, power))
        # Past the last error, the tails go on as a normal distribution's do.
        ranks = ndtri((np.arange(count) + 1) / (count + 1))
        return cls(
            factor, levels, by_level, by_place, power, _SCORES + trust * np.interp(_SCORES, ranks, scores - ranks)
        )

    def scaled(self, prediction: Prediction, points: Array) -> Array:
        """The variance that the errors bear out."""
        scale = self.factor if self.by_place is None else self.factor * self.by_place.at(points)
        if self.by_level is not None:
            scale = scale * self.by_level.at(_ranks(np.nan_to_num(prediction.estimate), self.levels))
        return np.asarray(prediction.variance) * scale**2

    def quantiles(self, estimate: Array, std_error: Array, shares: Array) -> Array:
        """As (shares, places), for calibrated standard errors."""
        normal = ndtri(shares)
        scores = (normal + np.interp(normal, _SCORES, self.scores - _SCORES))[:, None]
        if self.power == 1:
            return estimate + scores * std_error
        centre = np.maximum(estimate + _SHIFT * std_error, 1e-300)
        return centre * BoxCox(self.power).backward(scores * std_error / centre) - _SHIFT * std_error


def _roots(sizes: Array) -> Array:
    """Averaged in their place, so that large errors do not spill over into calm ground. Their mean is 1."""
    return np.sqrt(sizes) / np.mean(np.sqrt(sizes))


def _score(values: Array, estimate: Array, std_error: Array, power: float) -> Array:
    """The inverse of `Calibration.quantiles`."""
    if power == 1:
        return (values - estimate) / std_error
    centre = estimate + _SHIFT * std_error
    return BoxCox(power).forward((values + _SHIFT * std_error) / centre) * centre / std_error


def _ranks(estimates: Array, levels: Array) -> Array:
    """As smooth normal scores, so that the few highest estimates are not taken for all alike."""
    knots = np.unique(np.quantile(levels, (0, 0.1, 0.3, 0.5, 0.7, 0.9, 1)))
    if len(knots) < 2:
        return np.zeros((len(estimates), 1))
    scores = np.interp(knots, levels, ndtri((np.arange(len(levels)) + 0.5) / len(levels)))
    return PchipInterpolator(knots, scores)(np.clip(estimates, knots[0], knots[-1]))[:, None]
