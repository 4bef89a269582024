"""Kriging of one variable."""

from __future__ import annotations

from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from ..common.errors import VariogridError
from ..common.wording import tr
from ..core.samples import Samples
from ..variograms.likelihood.automatic import candidate_models
from ..variograms.models.model import VariogramModel
from .base import KrigingMethod
from .drift import Drift, check_degree
from .model_checks import check_model, require_sill
from .model_choice import best_for_the_map


@dataclass(frozen=True)
class Kriging(KrigingMethod):
    """Ordinary kriging; simple kriging around a known `mean`; or kriging around a drift.

    The drift is a polynomial of degree `trend` (1 or 2) and, with `external_drift`, the samples' covariates.
    It is fitted anew in each neighbourhood, or once for `regression` kriging. `KrigingMethod` has the other settings.
    `shapes` limits a fitted model to some of exponential, spherical and matern.
    """

    mean: float | None = None
    trend: int = 0
    external_drift: bool = False
    regression: bool = False
    covariate_names: tuple[str, ...] = ()
    shapes: tuple[str, ...] = ()

    takes_a_mesh: ClassVar[bool] = True

    def __post_init__(self) -> None:
        super().__post_init__()
        check_degree(self.trend)
        if self.mean is not None and (self.trend or self.external_drift or self.regression):
            raise VariogridError(
                tr("A known mean cannot be combined with a trend or covariates; choose an unknown constant.")
            )

    @property
    def uses_covariates(self) -> bool:
        return self.external_drift

    @property
    def settles_trend(self) -> bool:
        return self.regression

    def _drift(self, variables: list[Samples]) -> Drift:
        count = np.asarray(variables[0].covariates).shape[1] if self.external_drift else 0
        numbered = [tr("covariate {number}", number=number + 1) for number in range(count)]
        names = self.covariate_names if len(self.covariate_names) == count else numbered
        return Drift(variables, None if self.mean is None else [self.mean], degree=self.trend, covariate_names=names)

    def _fit_model(self, variables: list[Samples], drift: Drift) -> VariogramModel:
        centred = variables[0].with_values(variables[0].values - (self.mean or 0.0))
        models = list(candidate_models(centred, drift.columns.T, self.anisotropy, self.seed, self.shapes))
        return best_for_the_map(models, variables[0], drift, self.search.on_globe, self.seed)

    def _check_model(self, model: VariogramModel, variables: list[Samples], drift: Drift) -> None:
        check_model(model, drift.detrended(variables)[0], self.mean)
        if self.regression:
            require_sill(model, tr("Regression kriging"))
