"""The mathematics, file formats and reports of Variogrid: arrays in, arrays out, no QGIS.

The names in `__all__` are the public interface. Each loads on first use, so that QGIS starts without
waiting for numpy and scipy, and still starts when they are missing.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .automatic.method import Automatic as Automatic
    from .barrier_kriging.method import BarrierKriging as BarrierKriging
    from .common.errors import VariogridError as VariogridError
    from .common.errors import VariogridWarning as VariogridWarning
    from .core.estimator import Method as Method
    from .core.estimator import Prediction as Prediction
    from .core.estimator import Surface as Surface
    from .core.grid import Grid as Grid
    from .core.samples import Samples as Samples
    from .core.samples import Targets as Targets
    from .deterministic.curvature.minimum_curvature import MinimumCurvature as MinimumCurvature
    from .deterministic.splines.spline import Spline as Spline
    from .deterministic.trend.trend_surface import Trend as Trend
    from .deterministic.triangles.natural_neighbour import NaturalNeighbour as NaturalNeighbour
    from .deterministic.triangles.tin import Tin as Tin
    from .deterministic.weighting.inverse_distance import InverseDistance as InverseDistance
    from .deterministic.weighting.nearest import Nearest as Nearest
    from .kriging.cokriging import Cokriging as Cokriging
    from .kriging.collocated import CollocatedCokriging as CollocatedCokriging
    from .kriging.method import Kriging as Kriging
    from .mapping.cyclic import Cyclic as Cyclic
    from .mapping.gridding import write_map as write_map
    from .probability.gaussian import DisjunctiveKriging as DisjunctiveKriging
    from .probability.gaussian import MultiGaussianKriging as MultiGaussianKriging
    from .probability.histogram import HistogramSettings as HistogramSettings
    from .probability.indicator import IndicatorKriging as IndicatorKriging
    from .probability.indicator import ProbabilityKriging as ProbabilityKriging
    from .search.barriers.visibility import Barriers as Barriers
    from .search.settings import Search as Search
    from .simulation.gaussian import GaussianSimulation as GaussianSimulation
    from .simulation.indicator import IndicatorSimulation as IndicatorSimulation
    from .spacetime.method import SpaceTimeKriging as SpaceTimeKriging
    from .spacetime.model import SpaceTimeModel as SpaceTimeModel
    from .supports.support import Support as Support
    from .validation.crossvalidation import cross_validate as cross_validate
    from .validation.resampling import Resampled as Resampled
    from .variograms.experimental.lags import Direction as Direction
    from .variograms.experimental.maps import LagGrid as LagGrid
    from .variograms.experimental.maps import variogram_map as variogram_map
    from .variograms.experimental.points import experimental_variogram as experimental_variogram
    from .variograms.experimental.table import ExperimentalVariogram as ExperimentalVariogram
    from .variograms.fitting.map_axes import suggested_axes as suggested_axes
    from .variograms.fitting.table_fit import assess_model as assess_model
    from .variograms.fitting.table_fit import fit_variogram as fit_variogram
    from .variograms.models.model import VariogramModel as VariogramModel
    from .variograms.models.support_means import mean_gamma as mean_gamma

_NAMES = {
    "automatic.method": "Automatic",
    "barrier_kriging.method": "BarrierKriging",
    "common.errors": "VariogridError VariogridWarning",
    "core.estimator": "Method Prediction Surface",
    "core.grid": "Grid",
    "core.samples": "Samples Targets",
    "deterministic.curvature.minimum_curvature": "MinimumCurvature",
    "deterministic.splines.spline": "Spline",
    "deterministic.trend.trend_surface": "Trend",
    "deterministic.triangles.natural_neighbour": "NaturalNeighbour",
    "deterministic.triangles.tin": "Tin",
    "deterministic.weighting.inverse_distance": "InverseDistance",
    "deterministic.weighting.nearest": "Nearest",
    "kriging.cokriging": "Cokriging",
    "kriging.collocated": "CollocatedCokriging",
    "kriging.method": "Kriging",
    "mapping.cyclic": "Cyclic",
    "mapping.gridding": "write_map",
    "probability.gaussian": "DisjunctiveKriging MultiGaussianKriging",
    "probability.histogram": "HistogramSettings",
    "probability.indicator": "IndicatorKriging ProbabilityKriging",
    "search.barriers.visibility": "Barriers",
    "search.settings": "Search",
    "simulation.gaussian": "GaussianSimulation",
    "simulation.indicator": "IndicatorSimulation",
    "spacetime.method": "SpaceTimeKriging",
    "spacetime.model": "SpaceTimeModel",
    "supports.support": "Support",
    "validation.crossvalidation": "cross_validate",
    "validation.resampling": "Resampled",
    "variograms.experimental.lags": "Direction",
    "variograms.experimental.maps": "LagGrid variogram_map",
    "variograms.experimental.points": "experimental_variogram",
    "variograms.experimental.table": "ExperimentalVariogram",
    "variograms.fitting.map_axes": "suggested_axes",
    "variograms.fitting.table_fit": "assess_model fit_variogram",
    "variograms.models.model": "VariogramModel",
    "variograms.models.support_means": "mean_gamma",
}
_MODULES = {name: module for module, names in _NAMES.items() for name in names.split()}

__all__ = sorted(_MODULES)


def __getattr__(name: str) -> Any:
    if name not in _MODULES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f".{_MODULES[name]}", __name__), name)
