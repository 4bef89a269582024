"""Nearest neighbour: Thiessen polygons."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

from ...common.errors import VariogridError
from ...common.wording import tr
from ...core.estimator import Method, Prediction, Surface
from ...core.samples import Samples
from ...search.settings import Search
from ..neighbourhood import Neighbourhood, NeighbourhoodSurface


@dataclass(frozen=True)
class Nearest(Method):
    """The value of the one sample that `search` ranks first, which gives Thiessen polygons.

    Of equidistant samples it takes the westmost, then the southmost.

    >>> samples = Samples([[0, 0], [100, 0]], [10, 20])
    >>> Nearest().fit(samples).predict([[49, 0], [51, 0]]).estimate.tolist()
    [10.0, 20.0]
    """

    search: Search = field(default_factory=Search)

    def __post_init__(self) -> None:
        if self.search.max_points not in (None, 1) or self.search.sectors > 1 or self.search.min_points > 1:
            raise VariogridError(tr("Nearest neighbour uses one point; leave the number of points and sectors unset."))

    def _build(self, samples: Samples) -> Surface:
        search = replace(self.search, max_points=1).with_ranking_model(samples)
        return NearestSurface(replace(self, search=search), samples, search)


class NearestSurface(NeighbourhoodSurface):
    def _estimate(self, near: Neighbourhood) -> Prediction:
        return Prediction(near.gather(self.samples.values)[0])
