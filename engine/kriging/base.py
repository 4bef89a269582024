"""What every kind of kriging has for settings, and how the automatic ones are resolved."""

from __future__ import annotations

from abc import abstractmethod
from dataclasses import dataclass, field, replace
from typing import ClassVar, TypeVar

import numpy as np

from ..common.errors import VariogridError
from ..common.wording import tr
from ..core.estimator import Method
from ..core.samples import Samples
from ..runtime.memory import check_matrix_fits
from ..runtime.progress import warn
from ..search.settings import Search
from ..statistics.transforms import BoxCox, Transform, fit_transform
from ..variograms.likelihood.automatic import MINIMUM_SAMPLES
from ..variograms.models.model import VariogramModel
from ..variograms.models.structure import Structure
from .backtransform import transformed
from .drift import Drift
from .model_checks import require_sill
from .solvers.all_points.solver import FACTORED_UP_TO, Unsolved
from .solvers.dense import UnstableSystem
from .stability import build_stable, is_risky
from .surface import KrigingSurface
from .system import Collocated, KrigingSystem

Self = TypeVar("Self", bound="KrigingMethod")

_ON_A_MESH_ABOVE = 200  # samples; up to this many, their matrix maps as fast
_AUTOMATIC_NEIGHBOURS = (32, 24, 16)  # of each variable, for one, two and more of them


@dataclass(frozen=True)
class KrigingMethod(Method):
    """`model` is model text or a `VariogramModel`. Without one, a model is fitted by likelihood, with
    `anisotropy` if the data show it; `seed` picks the terms of that likelihood on a large layer.

    The model and any means describe the values after `transform`: "none", "log", "Box-Cox" (with `box_cox_power`
    as lambda, or the likeliest) or "normal scores". Estimates and variances are in the data's units, as is
    `measurement_sd`, which serves for samples that carry none of their own. `core_nugget` is the nugget of the
    samples that are not points; it is fitted along with the model, and otherwise 0 unless given.
    """

    model: VariogramModel | str | None = None
    search: Search = field(default_factory=Search)
    anisotropy: bool = True
    seed: int = 0
    transform: str = "none"
    box_cox_power: float | None = None
    measurement_sd: float = 0.0
    core_nugget: float | None = None

    has_variance: ClassVar[bool] = True
    # Whether it has one variable, so that `AllPointsSolver` can serve.
    takes_a_mesh: ClassVar[bool] = False

    def __post_init__(self) -> None:
        if self.model is not None:
            object.__setattr__(self, "model", VariogramModel.parse(self.model))
        if not (self.measurement_sd >= 0 and (self.core_nugget or 0.0) >= 0):
            raise VariogridError(tr("A measurement error or a core nugget cannot be negative."))

    @property
    def minimum_samples(self) -> int:
        return MINIMUM_SAMPLES if self.model is None else 1

    @property
    def uses_covariates(self) -> bool:
        return False

    @property
    def settles_trend(self) -> bool:
        """Whether the trend is fitted once, rather than in each neighbourhood."""
        return False

    @property
    def hides_secondary(self) -> bool:
        """Whether validation hides the other variables at a sample along with it."""
        return False

    def fitted_transform(self, samples: Samples) -> Transform | None:
        if self.transform == "Box-Cox" and self.box_cox_power is not None:
            return BoxCox(self.box_cox_power)
        return fit_transform(self.transform, samples.values)

    def observed(self, samples: Samples, fitted_to: Samples) -> Samples:
        """As the model sees them: with their errors, and under the transform that suits `fitted_to`."""
        if samples.measurement_sd is None and self.measurement_sd:
            samples = replace(samples, measurement_sd=np.full(len(samples), self.measurement_sd))
        return transformed(samples, self.fitted_transform(fitted_to), (fitted_to.values.min(), fitted_to.values.max()))

    def equations(self, samples: Samples) -> KrigingSystem:
        """Once the settings are resolved."""
        variables, model, core_nugget = (
            self._variables(samples),
            VariogramModel.parse(self.model or ""),
            self.core_nugget,
        )
        if model.sill == 0:
            # A constant field has no weights of its own, and any others give the same map.
            identity = tuple(map(tuple, np.eye(model.variables).tolist()))
            model, core_nugget = VariogramModel((Structure("nugget", identity),)), 1.0
        model, collocated = self._collocated(model, variables[0])
        return KrigingSystem(model, variables, self._drift(variables), core_nugget or 0.0, collocated)

    def for_subset(self: Self, surface: KrigingSurface, samples: Samples) -> Self:
        """The settings with which to refit `surface` on some of its samples."""
        return self

    def _variables(self, samples: Samples) -> list[Samples]:
        """The samples of each variable in the system."""
        return [self.observed(samples, samples)]

    def _collocated(self, model: VariogramModel, samples: Samples) -> tuple[VariogramModel, Collocated | None]:
        """The model of all the variables, and those of them that are known at the targets."""
        return model, None

    def _resolved(self: Self, samples: Samples) -> Self:
        """With the method's own automatic settings chosen."""
        return self

    @abstractmethod
    def _drift(self, variables: list[Samples]) -> Drift: ...

    @abstractmethod
    def _fit_model(self, variables: list[Samples], drift: Drift) -> VariogramModel: ...

    @abstractmethod
    def _check_model(self, model: VariogramModel, variables: list[Samples], drift: Drift) -> None: ...

    def _build(self, samples: Samples) -> KrigingSurface:
        if self.uses_covariates and (samples.covariates is None or not samples.covariates.size):
            raise VariogridError(tr("This method needs covariates; give the samples some."))
        transform = self.fitted_transform(samples)
        power = transform.power if isinstance(transform, BoxCox) and self.transform == "Box-Cox" else None
        method = replace(self, box_cox_power=power)._resolved(samples)
        variables = method._variables(samples)
        searching = method._resolved_search(variables)
        model, core_nugget = method._resolved_model(variables)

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
                        "The equations of all the points could not be solved with this model, so a search is used; a "
                        "larger nugget may help."
                    )
                )
            return guarded or build_stable(build, model, samples)

    def searching(self: Self, samples: Samples) -> Self:
        """With the search that serves where a mesh cannot."""
        return replace(self, search=self._resolved_search(self._variables(samples)))

    def _suits_a_mesh(self, variables: list[Samples], model: VariogramModel) -> bool:
        """Whether all the samples are to be used, by `AllPointsSolver`."""
        search, samples = self.search, variables[0]
        is_open = search.max_points is None and not (search.is_restricted or search.grow_radius)
        are_points = samples.dimensions == 2 and samples.supports is None and len(samples) > _ON_A_MESH_ABOVE
        is_valid = model.has_sill and all(structure.shape != "boundedlinear" for structure in model.structures)
        return self.takes_a_mesh and is_open and are_points and is_valid and model.sill > 0

    def _resolved_search(self, variables: list[Samples]) -> Search:
        total = sum(map(len, variables))
        neighbours = _AUTOMATIC_NEIGHBOURS[min(len(variables), len(_AUTOMATIC_NEIGHBOURS)) - 1]
        search = self.search.spread_if_needed(
            variables[0].coordinates, FACTORED_UP_TO - total + len(variables[0]), neighbours
        )
        if all(search.takes_all(len(samples)) for samples in variables):
            check_matrix_fits(total)
        return search

    def _resolved_model(self, variables: list[Samples]) -> tuple[VariogramModel, float | None]:
        """The model, and the core nugget if any sample has a support."""
        drift, supports = self._drift(variables), variables[0].supports
        for name in drift.trend.dropped:
            warn(
                tr(
                    '"{name}" was left out of the trend: at the points it is constant, or repeats other terms.',
                    name=name,
                )
            )
        if self.model is None:
            needed = drift.terms + MINIMUM_SAMPLES
            if len(variables[0]) < needed:
                raise VariogridError(
                    tr(
                        "Fitting a model around this trend needs {count} points or more; choose a simpler trend.",
                        count=needed,
                    )
                )
            model = self._fit_model(variables, drift)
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
                        "A nugget alone averages out over lines and polygons; add a structure, or leave the model "
                        "empty."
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
