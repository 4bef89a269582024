"""Kriging of one variable with the help of samples of others."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from scipy.spatial import cKDTree

from ..common.arrays import diagonal
from ..common.errors import VariogridError
from ..common.wording import tr
from ..core.duplicates import merge_duplicates
from ..core.samples import Samples
from ..runtime.progress import warn
from ..variograms.likelihood.automatic import MINIMUM_SAMPLES
from ..variograms.likelihood.coregionalisation import fit_joint_model
from ..variograms.models.model import VariogramModel
from .base import KrigingMethod
from .drift import Drift, check_degree
from .model_checks import check_joint_model, check_means, require_sill
from .system import KrigingSystem

KINDS = ("ordinary", "simple", "standardized")


@dataclass(frozen=True)
class Cokriging(KrigingMethod):
    """Kriging with the help of samples of other variables, under a linear model of coregionalisation.

    `secondary` holds the `Samples` of each other variable, at any places; `names` are theirs, for messages. `kind` is
    "ordinary" (the primary's weights sum to 1, each secondary's to 0), "simple" (around `means`) or "standardized" (all
    the weights sum to 1, once the secondaries are shifted to the primary's mean). `means` are the primary's, then
    optionally each secondary's; by default those of the samples. In ordinary cokriging each variable may have a
    `trend`. With `hide_secondary`, validation hides the secondaries at a sample along with it: most of a map has none
    to go by either.

    `model`, `search`, `anisotropy`, `seed`, `transform`, `box_cox_power`, `measurement_sd`, `core_nugget`,
    `error_allowance` and `censor_ties` are as for `Kriging`. The model has a matrix for each coefficient. The
    `transform` applies to every variable, unless `secondary_transform` names another, or "none", for the secondaries.

    >>> samples = Samples([[0, 0], [100, 0]], [10, 20])
    >>> lead = Samples([[0, 0], [50, 0], [100, 0]], [1, 5, 2])
    >>> method = Cokriging("[60, 8; 8, 5] spherical(200)", secondary=[lead])
    >>> method.fit(samples).predict([[50, 0]]).estimate.round(1).tolist()
    [20.6]
    """

    secondary: Any = ()
    kind: str = "ordinary"
    means: Sequence[float] | None = None
    trend: int = 0
    hide_secondary: bool = True
    names: tuple[str, ...] = ()
    error_allowance: Sequence[float] | None = None
    censor_ties: bool = True
    secondary_transform: str | None = None

    def __post_init__(self) -> None:
        super().__post_init__()
        check_degree(self.trend)
        secondary = (self.secondary,) if isinstance(self.secondary, Samples) else tuple(self.secondary)
        object.__setattr__(self, "secondary", secondary)
        if not secondary:
            raise VariogridError(tr("Cokriging needs a secondary variable; give one, or use kriging."))
        if self.kind not in KINDS:
            raise VariogridError(tr("The type of cokriging must be one of: {kinds}.", kinds=", ".join(KINDS)))
        if self.trend and self.kind != "ordinary":
            raise VariogridError(
                tr(
                    "A known mean cannot be combined with a trend or covariates; remove those, or choose ordinary "
                    "kriging or cokriging, which estimates the mean."
                )
            )
        if self.means is not None:
            check_means(self.means, len(secondary) + 1)
            object.__setattr__(self, "means", tuple(map(float, self.means)))

    @property
    def hides_secondary(self) -> bool:
        return self.hide_secondary

    def for_subset(self, system: KrigingSystem, samples: Samples) -> Cokriging:
        if not self.hide_secondary:
            return self
        is_gone = cKDTree(samples.coordinates, balanced_tree=False).query(system.variables[0].coordinates)[0] > 0
        is_kept = np.ones(len(system) + 1, dtype=bool)
        is_kept[system.twins[is_gone]] = False
        kept = [
            other.take(is_kept[start : start + len(other)]) for other, start in zip(self.secondary, system.starts[1:])
        ]
        if not all(map(len, kept)):
            raise VariogridError(tr("Cokriging needs a secondary variable; give one, or use kriging."))
        return replace(self, secondary=kept)

    def _resolved(self, samples: Samples) -> Cokriging:
        secondary = tuple(self._usable(number, samples) for number in range(len(self.secondary)))
        method, means = replace(self, secondary=secondary), self.means
        if self.kind != "ordinary":
            given = list(means or ())
            means = given + [variable.values.mean() for variable in method._variables(samples)[len(given) :]]
        return replace(method, means=means)

    def _usable(self, number: int, primary: Samples) -> Samples:
        given, name = self.secondary[number], self._name(number)
        if given.dimensions != primary.dimensions:
            raise VariogridError(tr("Coordinates need the same columns for every variable."))
        other = merge_duplicates(given) if len(given) else given
        if len(other) < len(given):
            warn(tr("Samples at the same place were averaged, leaving {count}.", count=len(other)))
        if len(other) < (MINIMUM_SAMPLES if self.model is None else 1) or (
            self.model is None and not np.ptp(other.values)
        ):
            raise VariogridError(
                tr(
                    '"{name}" has too few points or does not vary, so it cannot improve the map; leave it out.',
                    name=name,
                )
            )
        ours, theirs = primary.coordinates, other.coordinates
        gap = np.maximum(ours.min(axis=0) - theirs.max(axis=0), theirs.min(axis=0) - ours.max(axis=0)).max()
        # With a few points there is no area to speak of.
        if min(len(primary), len(other)) > MINIMUM_SAMPLES and gap > 0.05 * diagonal(ours):
            raise VariogridError(
                tr(
                    'All the points of "{name}" lie outside the area of the primary variable, so they cannot improve '
                    "its map; check the layer and its CRS.",
                    name=name,
                )
            )
        return other

    def _variables(self, samples: Samples) -> list[Samples]:
        transform = self.secondary_transform or self.transform
        on_its_own = replace(self, transform=transform, box_cox_power=None, measurement_sd=0.0)
        variables = [self.observed(samples, samples)]
        for number, other in enumerate(self.secondary):
            try:
                variables.append(on_its_own.observed(other, other))
            except VariogridError as error:
                raise VariogridError(f"{self._name(number)}: {error}") from None
        return variables

    def _name(self, number: int) -> str:
        return self.names[number] if number < len(self.names) else tr("secondary {number}", number=number + 1)

    def _drift(self, variables: list[Samples]) -> Drift:
        means = None if self.kind == "ordinary" else self.means
        return Drift(variables, means, degree=self.trend, shared=self.kind == "standardized")

    def own_drift(self, samples: Samples) -> Drift:
        return Drift([samples], list(self.means or ())[:1] if self.kind == "simple" else None, degree=self.trend)

    def _fit_model(self, variables: list[Samples], drift: Drift) -> VariogramModel:
        return fit_joint_model(drift.detrended(variables), anisotropy=self.anisotropy, seed=self.seed)

    def _check_model(self, model: VariogramModel, variables: list[Samples], drift: Drift) -> None:
        check_joint_model(model, drift.detrended(variables), self.means if self.kind == "simple" else None)
        if self.kind == "standardized":
            require_sill(model, tr("Standardized cokriging"))
