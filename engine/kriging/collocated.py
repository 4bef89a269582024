"""Simple kriging with the help of covariates at each target alone."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import cast

import numpy as np

from ..common.arrays import Array, seeded_subset
from ..common.errors import VariogridError
from ..common.wording import format_percent, tr
from ..core.samples import Samples
from ..runtime.progress import warn
from ..search.settings import Search
from ..validation.statistics import z_scores
from ..variograms.likelihood.automatic import fit_model
from ..variograms.likelihood.coregionalisation import fit_joint_model
from ..variograms.models.model import VariogramModel, rounded
from ..variograms.models.structure import Structure
from .allowance import Allowance
from .base import KrigingMethod
from .drift import Drift
from .method import Kriging
from .model_checks import check_joint_model, check_means, check_model
from .surface import KrigingSurface
from .system import Collocated

_MOST_EXPLAINED = 0.9999  # of the variance; at 1 the secondaries would contradict the samples
_FEWEST_TO_TEST, _MOST_TESTED = 20, 1000  # samples
_NOTICEABLE = 1.08  # errors this much too large leave 87% inside a 90% interval


@dataclass(frozen=True)
class CollocatedCokriging(KrigingMethod):
    """Simple kriging with the help of secondary variables that are known at every target, such as rasters.

    The secondaries are the covariates of the samples and the targets; `names` are theirs, for messages. A model of one
    variable is the Markov model: cross-covariances are the primary's covariance times `correlations`, which come from
    the samples unless given. A model of all the variables is used as it is, and `full_model` has one fitted. `means`
    are the primary's, then optionally each secondary's; by default those at the samples. `secondary_moments` are
    the mean and the variance of each secondary, such as over its whole raster, in place of those at the samples.

    `model`, `search`, `anisotropy`, `seed`, `transform`, `box_cox_power`, `measurement_sd`, `core_nugget`,
    `error_allowance` and `censor_ties` are as for `Kriging`. A transform applies to the primary alone.

    >>> samples = Samples([[0, 0], [100, 0], [0, 100]], [10, 20, 15], covariates=[[1], [3], [2]])
    >>> surface = CollocatedCokriging("25 spherical(50)", correlations=[0.8]).fit(samples)
    >>> surface.predict(Targets([[500, 500]], [[2]])).estimate.round(6).tolist()
    [15.0]
    """

    correlations: Sequence[float] | None = None
    means: Sequence[float] | None = None
    full_model: bool = False
    names: tuple[str, ...] = ()
    error_allowance: Sequence[float] | None = None
    censor_ties: bool = True
    secondary_moments: Sequence[tuple[float, float]] | None = None

    @property
    def uses_covariates(self) -> bool:
        return True

    def _build(self, samples: Samples) -> KrigingSurface:
        surface = super()._build(samples)
        excess = _markov_excess(surface)
        if excess > _NOTICEABLE:
            warn(
                tr(
                    "Collocated cokriging's Markov model trusts these rasters too much: the cross-validation errors "
                    "are {share} larger than it expects. Kriging with the rasters as covariates should do better.",
                    share=format_percent(excess - 1),
                )
            )
        if excess > 1 and self.model is None and self.error_allowance is None:
            return surface.allowing(Allowance(*(rounded(part * excess, 3) for part in surface.allowance)))
        return surface

    def _resolved(self, samples: Samples) -> CollocatedCokriging:
        if samples.supports is not None:
            raise VariogridError(
                tr("Collocated cokriging needs points; for lines or polygons, use kriging with covariates.")
            )
        values, covariates = self.observed(samples, samples).values, np.asarray(samples.covariates)
        means = np.r_[values.mean(), covariates.mean(axis=0)].tolist()
        if self.secondary_moments is not None:
            moments = np.array(self.secondary_moments, dtype=float)
            if moments.shape != (covariates.shape[1], 2) or not (
                np.isfinite(moments).all() and moments[:, 1].min() >= 0
            ):
                raise VariogridError(tr("Give a mean, and a variance of 0 or more, for each covariate."))
            means[1:] = moments[:, 0].tolist()
        if self.means is not None:
            check_means(self.means, len(means))
            means[: len(self.means)] = self.means
        standard = _standardized(covariates)[0]
        if not standard.any(axis=0).all():
            number = int(np.argmin(standard.any(axis=0)))
            name = self.names[number] if number < len(self.names) else tr("covariate {number}", number=number + 1)
            raise VariogridError(
                tr(
                    '"{name}" has too few points or does not vary, so it cannot improve the map; leave it out.',
                    name=name,
                )
            )
        is_full = VariogramModel.parse(self.model).variables > 1 if self.model is not None else self.full_model
        correlations = None if is_full else self._resolved_correlations(values, standard)
        if is_full and self.correlations is not None:
            warn(
                tr(
                    "The correlations that you gave were ignored, because a model of all the variables already "
                    "includes their correlations."
                )
            )
        return replace(self, means=tuple(means), correlations=correlations, full_model=is_full)

    def _resolved_correlations(self, values: Array, standard: Array) -> tuple[float, ...]:
        if self.correlations is None:
            return tuple(map(rounded, _standardized(values[:, None])[0][:, 0] @ standard / len(values)))
        given = np.array(self.correlations, dtype=float)
        if given.shape != standard.shape[1:] or not (np.abs(given) <= 1).all():
            raise VariogridError(tr("Give one correlation from -1 to 1 for each covariate, or leave them empty."))
        if given @ _regression(standard, given) > 1.001:
            raise VariogridError(
                tr(
                    "These correlations are impossible, given how the covariates are correlated with each other; "
                    "lower them, or leave them empty."
                )
            )
        return tuple(given.tolist())

    def _collocated(self, model: VariogramModel, samples: Samples) -> tuple[VariogramModel, Collocated]:
        means = np.array(self.means)[1:]
        if self.full_model:
            return model, Collocated(means, np.eye(len(means)))
        # Under the Markov model only the secondaries' best linear estimate of the primary matters. That one
        # variable is the primary times `link`, plus noise that tells nothing about other places.
        standard, spreads = _standardized(np.asarray(samples.covariates))
        if self.secondary_moments is not None:
            spreads = np.sqrt([variance or np.inf for _, variance in self.secondary_moments])
        slopes = _regression(standard, np.array(self.correlations))
        explained = max(float(np.array(self.correlations) @ slopes), 1e-30)
        link = min(explained, _MOST_EXPLAINED) ** 0.5
        structures = [
            replace(part, coefficient=tuple(map(tuple, part.matrix * np.outer((1, link), (1, link)))))
            for part in model.structures
        ]
        noise = Structure("nugget", ((0.0, 0.0), (0.0, (1 - link**2) * model.sill)))
        mixing = slopes / spreads * (model.sill / explained) ** 0.5
        return VariogramModel((noise, *structures)), Collocated(means, mixing[:, None])

    def _drift(self, variables: list[Samples]) -> Drift:
        return Drift(variables, list(self.means or ())[:1])

    def _fit_model(self, variables: list[Samples], drift: Drift) -> VariogramModel:
        if self.full_model:
            return fit_joint_model(with_covariates(variables[0]), anisotropy=self.anisotropy, seed=self.seed)
        centred = variables[0].with_values(drift.residuals)
        return fit_model(centred, drift.columns.T, anisotropy=self.anisotropy, seed=self.seed)

    def _check_model(self, model: VariogramModel, variables: list[Samples], drift: Drift) -> None:
        if self.full_model:
            check_joint_model(model, with_covariates(variables[0]), self.means)
        else:
            check_model(model, variables[0], np.array(self.means)[0])


def _markov_excess(surface: KrigingSurface) -> float:
    """How much larger the standardised errors of hidden samples are with the secondaries than without them.

    The Markov model takes a secondary to be news at each target. A smooth raster repeats what the neighbours have told.
    """
    method, samples = cast(CollocatedCokriging, surface.method), surface.system.variables[0]
    if method.full_model or len(samples) < _FEWEST_TO_TEST or not surface.model.sill:
        return 1.0
    search, rows = (
        Search(max_points=16).following(surface.model),
        seeded_subset(len(samples), _MOST_TESTED, method.seed),
    )
    plain = Kriging(surface.model, search, mean=np.array(method.means)[0])
    untransformed = replace(method, search=search, transform="none", error_allowance=None)
    found = [KrigingSurface(one, samples).leave_one_out(rows) for one in (untransformed, plain)]
    with_them, without = (
        np.nansum(z_scores(one.estimate - samples.values[rows], np.asarray(one.std_error)) ** 2) for one in found
    )
    return float(np.sqrt(with_them / without)) if without else 1.0


def with_covariates(samples: Samples) -> list[Samples]:
    """The samples, and then each of their covariates as a variable."""
    return [samples, *(Samples(samples.coordinates, column) for column in np.asarray(samples.covariates).T)]


def _standardized(columns: Array) -> tuple[Array, Array]:
    """A constant column becomes 0, with an infinite spread."""
    means, spreads = columns.mean(axis=0), columns.std(axis=0)
    spreads = np.where(spreads > 1e-9 * np.abs(means), spreads, np.inf)
    return (columns - means) / spreads, spreads


def _regression(standard: Array, correlations: Array) -> Array:
    """R^-1 p. Secondaries that repeat each other share their weight."""
    return np.linalg.lstsq(standard.T @ standard / len(standard), correlations, rcond=1e-6)[0]
