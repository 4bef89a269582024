"""The variograms of one or two variables, and the ways to fit a draft of their model."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..common.arrays import Array
from ..common.errors import VariogridError
from ..common.wording import tr
from ..core.samples import Samples
from ..kriging.base import KrigingMethod
from ..kriging.cokriging import Cokriging
from ..kriging.method import Kriging
from ..runtime.progress import inform, stage, warn
from ..search.settings import Search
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
from .findings import judge_values

_MOST_PAIRS = 2e7  # someone is waiting
_MAP_CELLS = (6, 15)  # to each side of lag 0: more as there are more points to fill them
_BARS = (5, 40)
_FEWEST_PAIRS_IN_A_CELL = 3
_LEAST_SUGGESTED_RATIO = 0.3  # a map cannot tell a range that runs far past its edge


@dataclass(frozen=True)
class StudySettings:
    """The four directions start at `azimuth`. `trend` is the degree of a polynomial.

    A second variable takes `second_transform`.
    """

    transform: str = "none"
    trend: int = 0
    lag: float | None = None
    lags: int = LAGS
    azimuth: float = 0.0
    tolerance: float = 22.5
    second_transform: str = "none"

    @property
    def transforms(self) -> tuple[str, str]:
        return self.transform, self.second_transform


class Study:
    """`samples` are as measured, distinct and in canonical order. Only those in a plane have directions and a map.

    `prepared` are the same as the model sees them: transformed, and less any trend.
    """

    def __init__(self, samples: Sequence[Samples], names: Sequence[str], settings: StudySettings) -> None:
        self.samples, self.names, self.settings = samples, tuple(names), settings
        self.is_planar = samples[0].dimensions == 2
        self.prepared = prepared = [self._prepared(*variable) for variable in zip(samples, names, settings.transforms)]
        self.histograms = [_histogram(variable.values) for variable in prepared]
        self.finding = judge_values(samples, prepared, self.names, settings.transforms, settings.trend)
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
                tr("No two points are within {reach} of each other; use a longer lag in step 2.", reach=self.reach)
            )
        if self._table.share < 1:
            inform(tr("There are so many pairs of points that the variogram uses a random sample of them."))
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
                    "This model has the wrong number of variables: it has {given}, and it needs {count}, one for each "
                    "field chosen in step 1.",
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

    def fit_automatically(self, directional: bool, needs_sill: bool = False) -> Draft:
        """The best of the usual shapes, by least squares."""
        needs_sill = needs_sill or self.settings.transform != "none"
        return _noted(fit_variogram(self.table(directional), needs_sill=needs_sill))

    def fit_values(self, draft: Draft, directional: bool, needs_sill: bool = False) -> Draft:
        """The draft's own structures, by least squares."""
        start = VariogramModel(tuple(term.structure for term in draft.made_valid().terms))
        anisotropy = (directional and draft.is_anisotropic) or None
        return _noted(fit_variogram(self.table(directional), start, anisotropy=anisotropy, needs_sill=needs_sill))

    def fit_by_likelihood(self) -> Draft:
        """The model that kriging fits when it is given none."""
        return Draft.of(self.method(None).fit_merged(self.samples[0]).model)  # type: ignore[attr-defined]

    def add_anisotropy(self, draft: Draft) -> Draft:
        """With the axes that the map suggests, or else two equal ones to start from."""
        axes = suggested_axes(self.map) if self.map else None
        if axes is None or not axes.is_clear:
            inform(tr("The variogram map shows no clear direction, so both ranges start out equal."))
            return draft.with_anisotropy(self.settings.azimuth, 1.0)
        return draft.with_anisotropy(axes.structure.angles[0], max(axes.ratios[0], _LEAST_SUGGESTED_RATIO))

    def method(self, model: VariogramModel | None) -> KrigingMethod:
        """As the Kriging or the Cokriging tool sets it up for these variables."""
        settings, others = self.settings, self.samples[1:]
        search = Search(on_globe=not self.is_planar)
        if not others:
            return Kriging(model, search, self.is_planar, transform=settings.transform, trend=settings.trend)
        return Cokriging(
            model,
            search,
            self.is_planar,
            transform=settings.transform,
            trend=settings.trend,
            secondary=others,
            names=self.names[1:],
            secondary_transform=settings.second_transform,
        )

    def _prepared(self, samples: Samples, name: str, transform: str) -> Samples:
        try:
            prepare = Preparation(samples.coordinates, samples.values, transform, self.settings.trend)
            prepared = samples.with_values(prepare(samples.coordinates, samples.values))
        except VariogridError as error:
            raise VariogridError(f"{name}: {error}") from None
        if self.settings.trend or transform == "Box-Cox":  # the others have nothing fitted to tell of
            inform(" ".join(prepare.describe(name)))
        return prepared

    def _map(self, samples: Samples) -> VariogramMap:
        count = int(np.clip(math.sqrt(len(samples)) / 2, *_MAP_CELLS))
        grid = LagGrid((self.reach / (count + 0.5),) * 2, (count, count))
        return variogram_map(samples, grid, _MOST_PAIRS, fewest_pairs=_FEWEST_PAIRS_IN_A_CELL)


def _histogram(values: Array) -> tuple[Array, Array]:
    """The counts, and the edges of their bars."""
    low, high = float(values.min()), float(values.max())
    margin = 0.0 if high > low else abs(low) or 1.0
    bars = int(np.clip(1.5 * math.sqrt(len(values)), *_BARS))
    return np.histogram(values, np.linspace(low - margin, high + margin, bars + 1))


def _noted(fit: VariogramFit) -> Draft:
    for note in fit.notes:
        warn(note)
    return Draft.of(fit.model)
