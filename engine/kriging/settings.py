"""The settings that every kind of kriging has, and the equations that they give."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, ClassVar, TypeVar

import numpy as np

from ..common.arrays import Array
from ..common.errors import VariogridError
from ..common.wording import tr
from ..core.estimator import Method
from ..core.samples import Samples
from ..runtime.memory import check_matrix_fits
from ..search.settings import Search
from ..statistics.transforms import BoxCox, Transform, fit_transform
from ..variograms.likelihood.automatic import MINIMUM_SAMPLES
from ..variograms.models.model import VariogramModel
from ..variograms.models.structure import Structure
from .allowance import Allowance
from .backtransform import transformed, with_spikes_censored
from .censoring import stand_ins
from .drift import Drift
from .likeness import Likeness
from .solvers.all_points.solver import FACTORED_UP_TO
from .system import Collocated, KrigingSystem

Self = TypeVar("Self", bound="KrigingSettings")
_AUTOMATIC_NEIGHBOURS = (32, 24, 16)  # of each variable, for one, two and more of them


@dataclass(frozen=True)
class KrigingSettings(Method):
    """The fields that every kind of kriging has, which `Kriging` explains."""

    model: VariogramModel | str | None = None
    search: Search = field(default_factory=Search)
    anisotropy: bool = True
    seed: int = 0
    transform: str = "none"
    box_cox_power: float | None = None
    measurement_sd: float = 0.0
    core_nugget: float | None = None

    if TYPE_CHECKING:  # each kind declares these after its own fields, which scripts may give by position
        error_allowance: Sequence[float] | None = None
        censor_ties: bool = True

    has_variance: ClassVar[bool] = True

    def __post_init__(self) -> None:
        if self.model is not None:
            object.__setattr__(self, "model", VariogramModel.parse(self.model))
        if not (self.measurement_sd >= 0 and (self.core_nugget or 0.0) >= 0):
            raise VariogridError(tr("A measurement error or a core nugget cannot be negative."))
        if self.error_allowance is not None:
            object.__setattr__(self, "error_allowance", Allowance.of(self.error_allowance))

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

    def censored(self, samples: Samples) -> Samples | None:
        """As the model sees them, if some are known only by their bounds."""
        has_spikes = self.censor_ties and self.transform == "normal scores"
        if samples.bounds is None and not has_spikes:
            return None
        found = self.observed(samples, samples)
        found = with_spikes_censored(found, self.fitted_transform(samples)) if has_spikes else found
        return None if found.bounds is None else found

    def equations(self, samples: Samples) -> tuple[KrigingSystem, Array | None]:
        """Build the kriging equations of `samples`. The model and the search must be resolved.

        With them comes the expected value of each, as the model sees it, if some are censored.
        """
        variables, censored, expected = self._variables(samples), self.censored(samples), None
        if censored is not None:
            variables[0], expected, _ = stand_ins(censored, lambda first: self.system_of([first, *variables[1:]]))
        return self.system_of(variables), expected

    def system_of(self, variables: list[Samples]) -> KrigingSystem:
        """For samples as the model sees them, none of which is censored."""
        model = VariogramModel.parse(self.model or "")
        core_nugget = self.core_nugget
        if model.sill == 0:
            # A constant field has no weights of its own, and any others give the same map.
            identity = tuple(map(tuple, np.eye(model.variables).tolist()))
            model, core_nugget = VariogramModel((Structure("nugget", identity),)), 1.0
        model, collocated = self._collocated(model, variables[0])
        return KrigingSystem(
            model, variables, self._drift(variables), core_nugget or 0.0, collocated, self._likeness(variables[0])
        )

    def for_subset(self: Self, system: KrigingSystem, samples: Samples) -> Self:
        """The settings with which to refit on `samples`, which are some of those of `system`."""
        return self

    def _variables(self, samples: Samples) -> list[Samples]:
        """The samples of each variable in the system."""
        return [self.observed(samples, samples)]

    def _collocated(self, model: VariogramModel, samples: Samples) -> tuple[VariogramModel, Collocated | None]:
        """The model of all the variables, and those of them that are known at the targets."""
        return model, None

    def _likeness(self, samples: Samples) -> Likeness | None:
        return None

    def own_drift(self, samples: Samples) -> Drift:
        """That of the first variable, as if there were no others."""
        return self._drift([samples])

    @abstractmethod
    def _drift(self, variables: list[Samples]) -> Drift: ...

    def searching(self: Self, samples: Samples) -> Self:
        """With the search that serves where a mesh cannot."""
        return replace(self, search=self._resolved_search(self._variables(samples)))

    def _resolved_search(self, variables: list[Samples]) -> Search:
        total = sum(map(len, variables))
        neighbours = _AUTOMATIC_NEIGHBOURS[min(len(variables), len(_AUTOMATIC_NEIGHBOURS)) - 1]
        search = self.search.spread_if_needed(
            variables[0].coordinates, FACTORED_UP_TO - total + len(variables[0]), neighbours
        )
        if all(search.takes_all(len(samples)) for samples in variables):
            check_matrix_fits(total)
        return search
