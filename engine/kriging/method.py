"""Kriging of one variable."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import ClassVar

from ..common.errors import VariogridError
from ..common.wording import tr
from ..core.samples import Samples
from ..variograms.likelihood.automatic import candidate_models
from ..variograms.models.model import VariogramModel
from .base import KrigingMethod
from .classes import ClassColumns, has_rare_samples, rare_effects
from .drift import Drift, check_degree, covariate_labels
from .likeness import Likeness
from .model_checks import check_model, require_sill
from .model_choice import best_for_the_map


@dataclass(frozen=True)
class Kriging(KrigingMethod):
    """The best linear unbiased estimate under a variogram model, with its variance.

    It solves C w + F mu = c and F'w = f, where C and c are covariances and F and f the terms of the drift. By default
    the mean is an unknown constant, which is ordinary kriging. A known `mean` gives simple kriging. Otherwise the drift
    is a polynomial of degree `trend` (1 or 2) and, with `external_drift`, the samples' covariates, which
    `covariate_names` name in messages. It is fitted anew in each neighbourhood, or once for `regression` kriging.
    `search` says which samples count; by default all do.

    Each of `class_columns` lists covariates that are the classes of one map, holding 1 in that class and 0 elsewhere. A
    class with fewer than 5 samples shrinks toward the whole, and one with none gets a wider error.

    `model` is model text or a `VariogramModel`, with ranges in the coordinates' unit. Without one, a model is fitted by
    likelihood, with `anisotropy` if the data show it. `shapes` limits it to some of "exponential", "spherical" and
    "matern", and `seed` picks the terms of the likelihood in a large survey.

    The model and the mean describe the values after `transform`: "none", "log", "Box-Cox" (with `box_cox_power` as
    lambda, or the likeliest) or "normal scores". Estimates and variances are in the data's units. So is
    `measurement_sd`, the error of samples that carry none of their own. `core_nugget` is the nugget of samples that are
    not points; it is fitted along with the model, and otherwise 0 unless given. With `censor_ties`, a lowest or
    highest value that a tenth of the samples share, such as zero, stands for any normal score past its edge.

    `error_allowance` is a factor for the standard error and an extra error, in the model's terms. By default a model
    that is fitted to at most 100 samples gets the allowance for its own uncertainty, and any other gets none.

    >>> samples = Samples([[1, 4], [2, 1], [3, 3]], [50, 40, 25])
    >>> Kriging("10 linear").fit(samples).predict([[2, 2]]).estimate.round(2).tolist()
    [37.1]
    """

    mean: float | None = None
    trend: int = 0
    external_drift: bool = False
    regression: bool = False
    covariate_names: tuple[str, ...] = ()
    shapes: tuple[str, ...] = ()
    error_allowance: Sequence[float] | None = None
    censor_ties: bool = True
    class_columns: ClassColumns = ()

    takes_a_mesh: ClassVar[bool] = True

    def __post_init__(self) -> None:
        super().__post_init__()
        check_degree(self.trend)
        if self.mean is not None and (self.trend or self.external_drift or self.regression):
            raise VariogridError(
                tr(
                    "A known mean cannot be combined with a trend or covariates; remove those, or choose ordinary "
                    "kriging or cokriging, which estimates the mean."
                )
            )

    @property
    def uses_covariates(self) -> bool:
        return self.external_drift

    @property
    def settles_trend(self) -> bool:
        return self.regression

    def _drift(self, variables: list[Samples]) -> Drift:
        names = covariate_labels(variables[0], self.covariate_names) if self.external_drift else ()
        return Drift(
            variables,
            None if self.mean is None else [self.mean],
            degree=self.trend,
            covariate_names=names,
            classes=self._classes,
        )

    @property
    def _classes(self) -> ClassColumns:
        return self.class_columns if self.external_drift else ()

    def _likeness(self, samples: Samples) -> Likeness | None:
        return rare_effects(samples, self._classes) if self._classes else None

    def _suits_a_mesh(self, variables: list[Samples], model: VariogramModel) -> bool:
        return super()._suits_a_mesh(variables, model) and not has_rare_samples(variables[0], self._classes)

    def _fit_model(self, variables: list[Samples], drift: Drift) -> VariogramModel:
        centred = variables[0].with_values(variables[0].values - (self.mean or 0.0))
        models = list(candidate_models(centred, drift.columns.T, self.anisotropy, self.seed, self.shapes))
        return best_for_the_map(models, variables[0], drift, self.search.on_globe, self.seed)

    def _check_model(self, model: VariogramModel, variables: list[Samples], drift: Drift) -> None:
        check_model(model, drift.detrended(variables)[0], self.mean)
        if self.regression:
            require_sill(model, tr("Regression kriging"))
