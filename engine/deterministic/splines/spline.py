"""The spline method: chooses its automatic settings, and the layout that suits the samples."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree

from ...common.arrays import Array, diagonal
from ...common.errors import VariogridError
from ...common.wording import tr
from ...core.estimator import Surface
from ...core.samples import Samples
from ...runtime.progress import warn
from ...search.settings import Search
from ..plane import refuse_collinear
from .bspline import BSplineSurface
from .kernels import Kernel
from .natural_cubic import NaturalCubicSurface
from .radial_surfaces import ALL_POINTS_UP_TO, BlendedSurface, SearchedSurface, WholeSurface
from .settings import MOST_KNOTS, SplineSettings

_AUTOMATIC_NEIGHBOURS = 32
_MOST_AUTOMATIC_SPANS = 3600
# Its overshoot between noisy points grows quickly with its length.
_REGULARISED_LENGTH = 0.3
# Those that bend least, and so are all the same curve along a line.
_CUBIC_KERNELS = ("thin plate", "biharmonic", "B-spline")


@dataclass(frozen=True)
class Spline(SplineSettings):
    """The smoothest surface near the samples: in a plane, a sum of radial functions or a bicubic B-spline.

    `kernel` is "thin plate", "biharmonic", "tension", "regularised", "multiquadric" or "B-spline". A `smoothing` of 0
    passes through the samples; None chooses it by cross-validation. Distances are in units of `length`, by default the
    usual distance from a sample to the next; it sets the reach of the tension, regularised and multiquadric kernels.
    `knots` are the B-spline's inner ones along the longer side. With the default `search`, more than 1000 samples are
    fitted in patches that are blended without seams.

    Along one coordinate it is the natural cubic spline: the g with the least sum (z - g)^2 + `smoothing` times the
    integral of g''^2, which runs straight on beyond the ends. It takes no search or knots.

    >>> samples = Samples([[0, 0], [100, 0], [0, 100], [100, 100]], [1, 2, 3, 4])
    >>> Spline(smoothing=0).fit(samples).predict([[50, 25]]).estimate.round(6).tolist()
    [2.0]
    >>> Spline(smoothing=0).fit(Samples([0, 10, 20], [0, 8, 0])).predict([5]).estimate.round(6).tolist()
    [5.5]
    """

    def fit_merged(self, samples: Samples) -> Surface:
        """Fit to distinct, sorted samples with one coordinate or two."""
        if samples.dimensions != 1 or len(samples) < self.minimum_samples:
            return super().fit_merged(samples)
        if self.kernel not in _CUBIC_KERNELS:
            raise VariogridError(
                tr(
                    'For points with one coordinate, only the natural cubic spline is available, not "{kernel}"; '
                    "leave the kernel at its default.",
                    kernel=self.kernel,
                )
            )
        if self.search not in (Search(), Search(0)) or self.knots is not None:
            warn(
                tr(
                    "The search settings and the knots were ignored: for points with one coordinate, a single spline "
                    "is fitted to all of them."
                )
            )
        length = self.length or self._automatic_length(samples.coordinates)
        return NaturalCubicSurface(replace(self, length=length, knots=None, search=Search()), samples)

    def _build(self, samples: Samples) -> Surface:
        length = self.length or self._automatic_length(samples.coordinates)
        if self.kernel == "B-spline":
            if self.search not in (Search(), Search(0)):
                warn(tr("The search settings were ignored: a B-spline is fitted to all the points at once."))
            refuse_collinear(samples.coordinates)
            knots = _automatic_knots(samples.coordinates) if self.knots is None else self.knots
            return BSplineSurface(replace(self, length=length, knots=knots, search=Search()), samples)
        if self.knots is not None:
            warn(tr("The number of knots was not used: only a B-spline has knots."))
        kernel = Kernel(self.kernel, diagonal(samples.coordinates) / length)
        if kernel.terms == 3:
            refuse_collinear(samples.coordinates)
        method = replace(self, length=length, knots=None)
        search = self.search.resolved(len(samples), ALL_POINTS_UP_TO, _AUTOMATIC_NEIGHBOURS)
        if search.takes_all(len(samples)):
            return WholeSurface(replace(method, search=search), samples, kernel)
        if self.search.max_points is None and self.search.takes_all(len(samples)):
            return BlendedSurface(method, samples, kernel)
        return SearchedSurface(replace(method, search=search.with_ranking_model(samples)), samples, kernel)

    def _automatic_length(self, coordinates: Array) -> float:
        spacing = float(np.median(cKDTree(coordinates, balanced_tree=False).query(coordinates, 2)[0][:, 1]))
        return spacing * (_REGULARISED_LENGTH if self.kernel == "regularised" else 1)


def _automatic_knots(coordinates: Array) -> int:
    """About four square spans a sample, so that the smoothing and not the knots limits the detail."""
    shorter, longer = np.sort(np.ptp(coordinates, axis=0))
    spans = min(4 * len(coordinates), _MOST_AUTOMATIC_SPANS)
    return int(min(MOST_KNOTS, np.sqrt(spans * longer / shorter) - 0.51))
