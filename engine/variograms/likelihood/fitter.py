"""Fits one structure and a nugget to samples, by penalised restricted maximum likelihood.

Each candidate shape is fitted first isotropic and then with geometric anisotropy, which a prior shrinks toward none.
The best penalised likelihood wins. In 3D the vertical range is always fitted apart from the horizontal ones, and the
whole ellipsoid is tilted if the samples clearly show it.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree
from scipy.spatial.transform import Rotation

from ...common.arrays import Array, diagonal, robust_spread, seeded_subset
from ...core.samples import Samples
from ...geometry.anisotropy import rotation, rotation_angles
from ...runtime.parallel import parallel_map
from ...runtime.progress import checkpoint
from ..models.model import VariogramModel, rounded
from ..models.shapes import SHAPES
from ..models.structure import Structure
from .fisher_scoring import Terms, minimise
from .restricted import Deviance, likelihood_of

_ANISOTROPY_FROM = 20  # samples
_MANY_SAMPLES = 250  # from which the likelihood is smooth enough to need few starts
_LOG_RATIO_SPREAD = 0.5  # of the prior on each of the two components of log(major / minor)
_ANISOTROPY_COST = 2.0  # deviance that anisotropy must gain to be kept
_TILT_COST = 12.0  # deviance, for two angles that have many peaks
_OUT_OF_THE_RACE = 8.0  # deviance behind the best shape, beyond what that one gained by anisotropy
_VERTICAL_PRIOR = (-0.5, 2.5)  # mean and spread of log(vertical / horizontal range)
_EXCESS_SILL_COST = 3.0  # deviance for a sill e times the variance
_LONGEST_RANGE = 10.0  # diagonals
_NUGGET_LOGIT_LIMITS = (-14.0, 7.0)
_SECOND_STRUCTURE_COST = 10.0  # deviance
_GROSS, _TRIMMED = 6.0, 3.5  # robust standard deviations
_MOST_GROSS_SHARE = 0.08


@dataclass(frozen=True)
class _Candidate:
    shape: str
    smoothness: float | None = None
    # A spherical likelihood has many local peaks, so its best one flatters it.
    cost: float = 0.0


_CANDIDATES = (
    _Candidate("exponential"),
    _Candidate("spherical", cost=2.0),
    _Candidate("matern", 1.5),
    _Candidate("matern", 2.5),
)


class _Parameters(NamedTuple):
    """The logs of the range, of the nugget's odds, of vertical / horizontal range and of the variance, and the two
    components of horizontal anisotropy, and the tilt in radians about x and y.

    Those that are not fitted keep these values.
    """

    range: float = 0.0
    nugget: float = -math.inf
    vertical: float = 0.0
    variance: float = 0.0
    along: float = 0.0
    across: float = 0.0
    about_x: float = 0.0
    about_y: float = 0.0

    @property
    def nugget_share(self) -> float:
        return 1 / (1 + math.exp(-self.nugget))


class Fit(NamedTuple):
    candidate: _Candidate
    parameters: _Parameters
    score: float

    @property
    def elongation(self) -> float:
        """Zero when isotropic in plan, and growing with the ratio of the ranges."""
        return math.hypot(self.parameters.along, self.parameters.across)


class Fitter:
    """For distinct samples in canonical order, whose values vary around the `drift` columns, as they must.

    Models are those of points, without any measurement error, whatever the samples' supports. Means over polygons
    cannot show a nugget, so they get none. `shapes` narrows the choice to some of exponential, spherical and matern.
    `moments` stand in for those of supports, for samples that are means of nearby points.
    """

    def __init__(
        self, samples: Samples, drift: Array, seed: int, shapes: Sequence[str] = (), moments: Array | None = None
    ) -> None:
        residuals = residuals_of(samples.values, drift)
        self._spread, self._size = float(np.sqrt(np.mean(residuals**2))), diagonal(samples.coordinates) or 1.0
        # Scaled and snapped, the optimiser sees the very same numbers in any units and at any offset.
        points = snapped((samples.coordinates - samples.coordinates.min(axis=0)) / self._size)
        self._count = len(samples)
        self._dimensions = samples.dimensions
        self._products = np.triu_indices(samples.dimensions)
        moments = moments if samples.supports is None else samples.supports.moments
        spreads = None if moments is None else moments.T[self._products] / self._size**2
        self._likelihood = likelihood_of(
            points, np.column_stack([drift, snapped(residuals / self._spread)]), seed, spreads
        )
        rows, errors = self._likelihood.rows, samples.measurement_sd
        self._spreads = None if spreads is None else spreads[:, rows]
        self._errors = snapped(errors[rows] / self._spread) ** 2 if errors is not None and errors.any() else None
        probes = points[seeded_subset(len(points), 2000, seed)]
        tree = cKDTree(points, balanced_tree=False, compact_nodes=False)
        self._spacing = max(float(np.median(tree.query(probes, 2)[0][:, 1])), 1e-7)
        self._bounds = {"range": (math.log(self._spacing / 2), math.log(_LONGEST_RANGE))}
        if samples.supports is None or not samples.supports.is_irregular.all():
            self._bounds["nugget"] = _NUGGET_LOGIT_LIMITS
        if self._errors is not None:
            self._bounds["variance"] = (-9.0, 12.0)  # beside errors of known size it cannot be profiled out
        # Smooth shapes are safe only with a nugget.
        safe = [one for one in _CANDIDATES if "nugget" in self._bounds or not one.smoothness]
        self._candidates = [one for one in safe if one.shape in shapes] or safe
        self._kept: Array | slice = slice(None)
        self._last_gamma: dict[_Candidate, tuple[Array, Array]] = {}
        self._broad: tuple[Array, float] | None = None

    def best(self, anisotropy: bool, like: Fit | None = None) -> Fit:
        """With `anisotropy` if the samples show it; or else with that of the fit `like`."""
        anisotropy = anisotropy and self._dimensions > 1 and self._count >= _ANISOTROPY_FROM
        bounds = {**self._bounds, **({"vertical": (-9.0, 4.0)} if anisotropy and self._dimensions == 3 else {})}
        held = (
            _Parameters() if like is None else _Parameters(along=like.parameters.along, across=like.parameters.across)
        )
        fits = _ranked(
            list(parallel_map(lambda candidate: self._from_scratch(candidate, held, bounds), self._candidates))
        )
        if anisotropy and like is None:
            bounds.update(along=(-3.0, 3.0), across=(-3.0, 3.0))
            leader = self._refine(fits[0].candidate, fits[0].parameters, bounds)
            limit = fits[0].score + _OUT_OF_THE_RACE + (fits[0].score - leader.score) / 2
            turn = {name: getattr(leader.parameters, name) for name in ("along", "across")}
            rivals = [fit for fit in fits[1:] if fit.score < limit]
            turned = parallel_map(
                lambda fit: self._refine(fit.candidate, fit.parameters._replace(**turn), bounds), rivals
            )
            fits += [fit._replace(score=fit.score + _ANISOTROPY_COST) for fit in (leader, *turned)]
            if "vertical" in bounds:
                fits.append(self._tilted(_ranked(fits)[0], bounds))
        return _ranked(fits)[0]

    def sketch(self) -> Fit:
        """A quick fit of one isotropic shape."""
        return self._from_scratch(_CANDIDATES[2 if "nugget" in self._bounds else 0], _Parameters(), self._bounds)

    def model(self, fit: Fit) -> VariogramModel:
        variance = self._deviance(fit.candidate, fit.parameters).variance * self._spread**2
        return _as_model(fit, variance, self._size)

    def trim(self, fit: Fit) -> bool:
        """If a few samples are grossly unlike their neighbours under `fit`, leave out from now on every term that they
        disturb, and say so.
        """
        self._kept, kept = slice(None), None
        for _ in range(4):
            errors = np.abs(self._deviance(fit.candidate, fit.parameters, kept).all_errors)
            scale = robust_spread(errors)
            if kept is None and not 0 < np.mean(errors > _GROSS * scale) <= _MOST_GROSS_SHARE:
                return False
            self._kept = kept = np.flatnonzero(errors <= _TRIMMED * scale)
            fit = self._refine(fit.candidate, fit.parameters, self._bounds)
        return True

    def beside(self, model: VariogramModel, longest: float = 0.0) -> list[VariogramModel]:
        """With the structure of `model` held: the model with the likeliest nugget for all the samples; and before it,
        if it pays, that with a second structure as well, whose range is within `longest`.
        """
        broad = model.continuous[0]
        reduction, sill = broad.reduction(self._dimensions) * self._size, float(broad.matrix[0, 0]) / self._spread**2
        form = reduction @ reduction.T * (2 - np.eye(self._dimensions))
        distances = np.sqrt(np.abs(form[self._products] @ self._likelihood.products))
        self._kept, self._broad = slice(None), (sill * (1 - broad.unit_gamma(distances)), sill)
        least = math.log(sill) + _NUGGET_LOGIT_LIMITS[0]
        guess = math.log(max(model.nugget / self._spread**2, 0.02))
        noise = self._refine(_CANDIDATES[0], _Parameters(nugget=40.0, variance=guess), {"variance": (least, 3.0)})
        models = [VariogramModel((self.model(noise).structures[0], broad))]
        ranges = self._bounds["range"][0], math.log(max(longest / self._size, 1e-100))
        if ranges[1] > ranges[0] + 1:
            start = _Parameters(ranges[1] - 1, 0.0, variance=max(noise.parameters.variance, -7.0))
            bounds = {"range": ranges, "nugget": _NUGGET_LOGIT_LIMITS, "variance": (least, 3.0)}
            short = _ranked(list(parallel_map(lambda one: self._refine(one, start, bounds), _CANDIDATES[::2])))[0]
            if short.score + _SECOND_STRUCTURE_COST < noise.score:
                nested = VariogramModel((*self.model(short).structures, broad))
                models.insert(0, nested.with_nugget(max(nested.nugget, rounded(math.exp(least) * self._spread**2))))
        self._broad = None
        return models

    def _tilted(self, level: Fit, bounds: dict[str, tuple[float, float]]) -> Fit:
        """From the likeliest of some flat ellipsoids, since a level one does not lean toward a steep dip."""
        flat = level.parameters._replace(along=0.0, across=0.0, vertical=min(level.parameters.vertical, -1.2))
        starts = [
            flat._replace(about_x=tilt * math.cos(turn), about_y=tilt * math.sin(turn))
            for tilt in (0.25, 0.6, 1.1)
            for turn in np.arange(8) * math.pi / 4
        ]
        scores = list(parallel_map(lambda start: self._terms(level.candidate, start, True).score, starts))
        bounds = {**bounds, "about_x": (-2.0, 2.0), "about_y": (-2.0, 2.0)}
        tried = (level.parameters, starts[int(np.argmin(np.round(scores, 6)))])
        best = _ranked(list(parallel_map(lambda start: self._refine(level.candidate, start, bounds), tried)))[0]
        return best._replace(score=best.score + _TILT_COST)

    def _deviance(self, candidate: _Candidate, parameters: _Parameters, kept: Array | slice | None = None) -> Deviance:
        checkpoint()
        form = _anisotropic_form(parameters)[self._products] * math.exp(-2 * parameters.range)
        share, kept = 1 - parameters.nugget_share, self._kept if kept is None else kept
        variance, is_known = math.exp(parameters.variance), self._errors is not None or self._broad is not None

        def gamma(products: Array) -> Array:
            reduced = np.einsum("i,ip->p", form, products)
            return SHAPES[candidate.shape].gamma(
                np.sqrt(np.abs(reduced, out=reduced), out=reduced), candidate.smoothness or 0.0
            )

        # Nudging the nugget or the variance leaves this as it was.
        last = self._last_gamma.get(candidate)
        if last is None or not np.array_equal(last[0], form):
            last = self._last_gamma[candidate] = form, gamma(self._likelihood.products)
        pairs = last[1] * -share
        pairs += share
        own = 1.0 if self._spreads is None else 1 - share * gamma(2 * self._spreads)
        if self._errors is not None:
            own = own + self._errors / variance
        if self._broad is not None:
            pairs, own = pairs + self._broad[0] / variance, own + self._broad[1] / variance
        return self._likelihood.deviance(pairs, own, variance if is_known else None, kept)

    def _terms(self, candidate: _Candidate, parameters: _Parameters, has_vertical: bool) -> Terms:
        found = self._deviance(candidate, parameters)
        penalties = np.array(
            [
                parameters.along / _LOG_RATIO_SPREAD,
                parameters.across / _LOG_RATIO_SPREAD,
                (parameters.vertical - _VERTICAL_PRIOR[0]) / _VERTICAL_PRIOR[1] * has_vertical,
                # Data cannot tell one range past their own extent from another, so lean toward the shorter.
                max(0.0, parameters.range),
                # Nor a sill far above their variance from a lower one, and the higher gives wild values beyond them.
                math.sqrt(_EXCESS_SILL_COST) * math.log(found.variance) if found.variance > 1 else 0.0,
            ]
        )
        return Terms(
            found.value + candidate.cost + float(penalties @ penalties), found.errors, found.log_spreads, penalties
        )

    def _from_scratch(self, candidate: _Candidate, held: _Parameters, bounds: dict[str, tuple[float, float]]) -> Fit:
        is_small = self._count <= _MANY_SAMPLES
        tried = {
            "range": np.linspace(math.log(min(3 * self._spacing, 0.3)), 0.0, 5).tolist()[:: 1 if is_small else 2],
            "nugget": [-4.0, -0.5] if is_small else [-2.5],
            "vertical": [0.0, -1.5, -3.0],
            "variance": [0.0],
        }
        starts = [held._replace(**dict(zip(bounds, start))) for start in product(*map(tried.__getitem__, bounds))]
        best = min(starts, key=lambda start: self._terms(candidate, start, "vertical" in bounds).score)
        return self._refine(candidate, best, bounds)

    def _refine(self, candidate: _Candidate, start: _Parameters, bounds: dict[str, tuple[float, float]]) -> Fit:
        bounds = dict(sorted(bounds.items(), key=lambda item: item[0] not in ("nugget", "variance")))

        def placed(numbers: Array) -> _Parameters:
            return start._replace(**dict(zip(bounds, numbers.tolist())))

        numbers, terms = minimise(
            lambda numbers: self._terms(candidate, placed(numbers), "vertical" in bounds),
            np.array([getattr(start, name) for name in bounds]),
            *np.array(list(bounds.values())).T,
        )
        return Fit(candidate, placed(numbers), terms.score)


def residuals_of(values: Array, drift: Array) -> Array:
    return values - (drift @ np.linalg.lstsq(drift, values, rcond=None)[0] if drift.size else 0)


def _ranked(fits: list[Fit]) -> list[Fit]:
    return sorted(fits, key=lambda fit: round(fit.score, 6))


def snapped(array: Array) -> Array:
    return np.round(array * 2**24 + 0.1) / 2**24  # the 0.1 keeps a lattice's points off the rounding boundaries


def _anisotropic_form(parameters: _Parameters) -> Array:
    """Coefficients of h_i h_j, for i <= j, in the squared distance.

    The two components of anisotropy are log(major / minor) times the cosine and the sine of twice the azimuth.
    """
    along, across = parameters.along, parameters.across
    log_ratio = math.hypot(along, across)
    stretch = math.sinh(log_ratio) / log_ratio if log_ratio else 1.0
    mean = math.cosh(log_ratio)
    form = np.diag([mean + stretch * along, mean - stretch * along, math.exp(-2 * parameters.vertical)])
    form[0, 1] = -2 * stretch * across
    if not (parameters.about_x or parameters.about_y):
        return form
    tilt = _tilt(parameters)
    return tilt.T @ (form + form.T) @ tilt * (1 - np.eye(3) / 2)


def _tilt(parameters: _Parameters) -> Array:
    return Rotation.from_rotvec([parameters.about_x, parameters.about_y, 0.0]).as_matrix()


def _as_model(fit: Fit, variance: float, size: float) -> VariogramModel:
    parameters = fit.parameters
    length, share = math.exp(parameters.range) * size, parameters.nugget_share
    geometry = {"range": rounded(length)}
    if parameters.along or parameters.across:
        stretch = math.exp(fit.elongation / 2)
        azimuth = round(math.degrees(math.atan2(parameters.across, parameters.along)) / 2, 1) % 180
        geometry = {"range": rounded(length * stretch), "minor": rounded(length / stretch), "azimuth": rounded(azimuth)}
    if parameters.vertical:
        geometry["vertical"] = rounded(length * math.exp(parameters.vertical))
    if parameters.about_x or parameters.about_y:
        angles = rotation_angles(
            rotation(math.degrees(math.atan2(parameters.across, parameters.along)) / 2) @ _tilt(parameters)
        )
        geometry.update(zip(("azimuth", "dip", "roll"), (round(angle, 1) for angle in angles)))
    shape, smoothness = fit.candidate.shape, fit.candidate.smoothness
    structure = Structure(shape, rounded(variance * (1 - share)), smoothness=smoothness, **geometry)
    return VariogramModel((Structure("nugget", rounded(variance * share)), structure) if share else (structure,))
