"""The variograms of one or two variables, and the ways to fit and to judge a draft of their model."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..common.errors import VariogridError
from ..common.wording import tr
from ..core.estimator import Method
from ..core.samples import Samples
from ..kriging.cokriging import Cokriging
from ..kriging.method import Kriging
from ..runtime.progress import inform, stage, warn
from ..validation.crossvalidation import cross_validate
from ..validation.statistics import ErrorStatistics
from ..variograms.experimental.lags import Direction
from ..variograms.experimental.maps import LagGrid, VariogramMap, variogram_map
from ..variograms.experimental.points import LAGS, default_lag, experimental_variogram
from ..variograms.experimental.preparation import Preparation
from ..variograms.experimental.table import ExperimentalVariogram
from ..variograms.fitting.map_axes import suggested_axes
from ..variograms.fitting.objective import score_model
from ..variograms.fitting.table_fit import VariogramFit, fit_variogram
from ..variograms.models.model import VariogramModel
from .draft import Draft

_MOST_PAIRS = 2e7  # someone is waiting
_MAP_CELLS = (6, 15)  # to each side of lag 0: more as there are more points to fill them
_FEWEST_PAIRS_IN_A_CELL = 3
_LEAST_SUGGESTED_RATIO = 0.3  # a map cannot tell a range that runs far past its edge


@dataclass(frozen=True)
class StudySettings:
    """The four directions start at `azimuth`. `trend` is the degree of a polynomial."""

    transform: str = "none"
    trend: int = 0
    lag: float | None = None
    lags: int = LAGS
    azimuth: float = 0.0
    tolerance: float = 22.5


class Study:
    """`samples` are as measured, distinct and in canonical order. Only those in a plane have directions and a map."""

    def __init__(self, samples: Sequence[Samples], names: Sequence[str], settings: StudySettings) -> None:
        self._samples, self.names, self.settings = samples, tuple(names), settings
        self.is_planar = samples[0].dimensions == 2
        prepared = [self._prepared(*variable) for variable in zip(samples, names)]
        self.variances = [float(variable.values.var(ddof=1)) for variable in prepared]
        self.lag = default_lag(prepared[0], settings.lags) if settings.lag is None else settings.lag
        self.reach = self.lag * settings.lags
        self.azimuths = [(settings.azimuth + 45 * turn) % 180 for turn in range(4 * self.is_planar)]
        directions = [Direction(), *(Direction(azimuth, None, settings.tolerance) for azimuth in self.azimuths)]
        with stage(0.0, 0.6):
            self._table = experimental_variogram(
                prepared, self.lag, settings.lags, _MOST_PAIRS, directions=directions, names=names
            )
        if not all(len(self._table.between(variable, variable)) for variable in range(len(names))):
            raise VariogridError(
                tr("No two points are within {reach} of each other; use a longer lag.", reach=self.reach)
            )
        if self._table.share < 1:
            inform(tr("There are very many pairs, so a random sample of them is drawn."))
        with stage(0.6, 1.0):
            self.map = self._map(prepared[0]) if self.is_planar else None

    def table(self, directional: bool) -> ExperimentalVariogram:
        return self._table.take(np.isnan(self._table.azimuth) != (directional and self.is_planar))

    def read(self, text: str) -> Draft:
        """A typed model, if it is one for these variables."""
        model = VariogramModel.parse(text)
        if model.variables != len(self.names):
            raise VariogridError(
                tr(
                    "The number of variables in the model is {given}, and of fields chosen, {count}; make them alike.",
                    given=model.variables,
                    count=len(self.names),
                )
            )
        return Draft.of(model if self.is_planar else model.without_anisotropy())

    def objective(self, draft: Draft, directional: bool) -> float:
        """NaN for an invalid draft, or where there are no pairs to judge it by."""
        try:
            return score_model(draft.model, self.table(directional))
        except VariogridError:
            return math.nan

    def fit_automatically(self, directional: bool) -> Draft:
        """The best of the usual shapes, by least squares."""
        return _noted(fit_variogram(self.table(directional), needs_sill=self.settings.transform != "none"))

    def fit_values(self, draft: Draft, directional: bool) -> Draft:
        """The draft's own structures, by least squares."""
        start = VariogramModel(tuple(term.structure for term in draft.made_valid().terms))
        anisotropy = (directional and draft.is_anisotropic) or None
        return _noted(fit_variogram(self.table(directional), start, anisotropy=anisotropy))

    def fit_by_likelihood(self) -> Draft:
        """The model that kriging fits when it is given none."""
        return Draft.of(self._method(None).fit_merged(self._samples[0]).model)  # type: ignore[attr-defined]

    def add_anisotropy(self, draft: Draft) -> Draft:
        """With the axes that the map suggests, or else two equal ones to start from."""
        axes = suggested_axes(self.map) if self.map else None
        if axes is None or not axes.is_clear:
            inform(tr("There is no clear anisotropy."))
            return draft.with_anisotropy(self.settings.azimuth, 1.0)
        return draft.with_anisotropy(axes.structure.angles[0], max(axes.ratios[0], _LEAST_SUGGESTED_RATIO))

    def validate(self, draft: Draft) -> ErrorStatistics:
        """Leave-one-out errors of the first variable, in its own units."""
        return cross_validate(self._method(draft.model).fit_merged(self._samples[0])).statistics

    def _method(self, model: VariogramModel | None) -> Method:
        transform, trend, others = self.settings.transform, self.settings.trend, self._samples[1:]
        if not others:
            return Kriging(model, anisotropy=self.is_planar, transform=transform, trend=trend)
        return Cokriging(
            model, anisotropy=self.is_planar, transform=transform, trend=trend, secondary=others, names=self.names[1:]
        )

    def _prepared(self, samples: Samples, name: str) -> Samples:
        try:
            prepare = Preparation(samples.coordinates, samples.values, self.settings.transform, self.settings.trend)
            prepared = samples.with_values(prepare(samples.coordinates, samples.values))
        except VariogridError as error:
            raise VariogridError(f"{name}: {error}") from None
        if self.settings.trend or self.settings.transform == "Box-Cox":  # the others have nothing fitted to tell of
            inform(" ".join(prepare.describe(name)))
        return prepared

    def _map(self, samples: Samples) -> VariogramMap:
        count = int(np.clip(math.sqrt(len(samples)) / 2, *_MAP_CELLS))
        grid = LagGrid((self.reach / (count + 0.5),) * 2, (count, count))
        return variogram_map(samples, grid, _MOST_PAIRS, fewest_pairs=_FEWEST_PAIRS_IN_A_CELL)


def _noted(fit: VariogramFit) -> Draft:
    for note in fit.notes:
        warn(note)
    return Draft.of(fit.model)
