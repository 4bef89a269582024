"""How the automatic settings of every kind of kriging are resolved, and its surface is built."""

from __future__ import annotations

from abc import abstractmethod
from dataclasses import dataclass, replace
from typing import Callable, ClassVar

import numpy as np

from ..common.errors import VariogridError
from ..common.wording import tr
from ..core.samples import Samples
from ..runtime.progress import warn
from ..search.settings import Search
from ..statistics.transforms import BoxCox
from ..variograms.likelihood.automatic import MINIMUM_SAMPLES
from ..variograms.models.model import VariogramModel
from .censoring import for_fitting
from .drift import Drift, warn_of_dropped
from .model_checks import require_sill
from .settings import KrigingSettings, Self
from .solvers.all_points.solver import Unsolved
from .solvers.dense import UnstableSystem
from .stability import build_stable, is_risky
from .surface import KrigingSurface

_ON_A_MESH_ABOVE = 200  # samples; up to this many, their matrix maps as fast


@dataclass(frozen=True)
class KrigingMethod(KrigingSettings):
    """The base of every kind of kriging."""

    # Whether it has one variable, so that `AllPointsSolver` can serve.
    takes_a_mesh: ClassVar[bool] = False

    def _resolved(self: Self, samples: Samples) -> Self:
        """With the method's own automatic settings chosen."""
        return self

    @abstractmethod
    def _fit_model(self, variables: list[Samples], drift: Drift) -> VariogramModel: ...

    @abstractmethod
    def _check_model(self, model: VariogramModel, variables: list[Samples], drift: Drift) -> None: ...

    def _build(self, samples: Samples) -> KrigingSurface:
        surface = self._solved(samples)
        return surface.allowing() if self.model is None and self.error_allowance is None else surface

    def _solved(self, samples: Samples) -> KrigingSurface:
        method = self._with_transform(samples)._resolved(samples)
        variables = method._variables_to_fit(samples)
        searching = method._resolved_search(variables)
        model, core_nugget = method._resolved_model(variables, method._fit_model)

        def build(stable: VariogramModel, search: Search = searching) -> KrigingSurface:
            raised = None if core_nugget is None else core_nugget + (stable.nugget - model.nugget)
            return KrigingSurface(replace(method, model=stable, search=search, core_nugget=raised), samples)

        if not method._suits_a_mesh(variables, model):
            return build_stable(build, model, samples)
        # The guard tries many nuggets, which a search does far faster.
        guarded = build_stable(build, model, samples) if is_risky(model, samples) else None
        try:
            return build(model if guarded is None else guarded.model, method.search)
        except (Unsolved, UnstableSystem):
            if searching.max_points:
                warn(
                    tr(
                        "Kriging could not use all the points at once with this model, so each estimate uses only "
                        "nearby points; a larger nugget may help."
                    )
                )
            return guarded or build_stable(build, model, samples)

    def _with_transform(self: Self, samples: Samples) -> Self:
        if self.uses_covariates and (samples.covariates is None or not samples.covariates.size):
            raise VariogridError(tr("This method needs covariates; add at least one to the samples."))
        transform = self.fitted_transform(samples)
        power = transform.power if isinstance(transform, BoxCox) and self.transform == "Box-Cox" else None
        return replace(self, box_cox_power=power)

    def _variables_to_fit(self, samples: Samples) -> list[Samples]:
        variables = self._variables(samples)
        if self.model is None and (censored := self.censored(samples)) is not None:
            variables[0] = for_fitting(censored, self.own_drift, self.seed).samples
        return variables

    def _suits_a_mesh(self, variables: list[Samples], model: VariogramModel) -> bool:
        """Whether all the samples are to be used, by `AllPointsSolver`."""
        search, samples = self.search, variables[0]
        is_open = search.max_points is None and not (search.is_restricted or search.grow_radius)
        are_points = samples.dimensions == 2 and samples.supports is None and len(samples) > _ON_A_MESH_ABOVE
        is_valid = model.has_sill and all(structure.shape != "boundedlinear" for structure in model.structures)
        return self.takes_a_mesh and is_open and are_points and is_valid and model.sill > 0

    def _resolved_model(
        self, variables: list[Samples], fit: Callable[[list[Samples], Drift], VariogramModel]
    ) -> tuple[VariogramModel, float | None]:
        """The model, and the core nugget if any sample has a support."""
        drift, supports = self._drift(variables), variables[0].supports
        warn_of_dropped(drift)
        if self.model is None:
            needed = drift.terms + MINIMUM_SAMPLES
            if len(variables[0]) < needed:
                raise VariogridError(
                    tr(
                        "Fitting a variogram with this trend needs {count} points or more; choose a simpler trend.",
                        count=needed,
                    )
                )
            model = fit(variables, drift)
        else:
            model = VariogramModel.parse(self.model)
            self._check_model(model, variables, drift)
        if self.transform != "none":
            require_sill(model, tr("Kriging with a transform"))
        if all(samples.supports is None or samples.supports.is_point.all() for samples in variables):
            return model, None
        if self.core_nugget is not None or self.model is None:
            return model, model.nugget if self.core_nugget is None else self.core_nugget
        if model.nugget and supports is not None:
            if not model.continuous:
                raise VariogridError(
                    tr(
                        "A model with only a nugget cannot be used for lines or polygons, because the nugget averages "
                        "out over them; add a structure such as spherical, or leave the model empty."
                    )
                )
            warn(
                tr(
                    "The model's nugget averages out over lines and polygons, so their values are taken as exact. If "
                    "the model was fitted to drill cores, give {nugget} as the core nugget too.",
                    nugget=float(np.ravel(model.nugget)[0]),
                )
            )
        return model, 0.0
