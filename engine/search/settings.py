"""The settings of a neighbourhood search."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import numpy as np

from ..common.errors import VariogridError
from ..common.wording import tr
from ..geometry.gaps import measure_gaps
from ..runtime.progress import inform

if TYPE_CHECKING:
    from ..common.arrays import Array
    from ..core.samples import Samples
    from ..variograms.models.model import VariogramModel
    from .barriers.visibility import Barriers

RANKINGS = ("distance", "variogram")
MOST_SECTORS = 16


@dataclass(frozen=True)
class Search:
    """Which samples count for a target: the nearest `max_points` (None: the method chooses, 0: all) within `radius`.

    Radii are in the coordinates' unit, and angles in degrees. `radius_minor` and `radius_vertical` make the circle an
    ellipse or ellipsoid, with `radius` along `azimuth` (clockwise from north), tilted by `dip` and `roll`. Each of the
    `sectors` gives an equal share of `max_points`. A target with fewer than `min_points`, or more than
    `max_empty_sectors`, gets no estimate. `grow_radius` goes as far as it must to fill the search. `rank_by` is
    "distance" or "variogram". Samples behind `barriers` are hidden. `on_globe` says that coordinates are x, y, z from
    the centre of the globe.

    The method sets `model` and `follows_model`, by `following` or `with_ranking_model`. With `spread`, the samples are
    not the nearest ones but are spread over distances, so that on lines or in clusters they reach the next; an
    automatic search chooses that.

    >>> samples = Samples([[0, 0], [100, 0], [0, 100], [100, 100]], [1, 2, 3, 4])
    >>> InverseDistance(search=Search(radius=60)).fit(samples).predict([[50, 0], [50, 50]]).estimate.tolist()
    [1.5, nan]
    """

    max_points: int | None = None
    min_points: int = 1
    radius: float | None = None
    radius_minor: float | None = None
    radius_vertical: float | None = None
    azimuth: float = 0.0
    dip: float = 0.0
    roll: float = 0.0
    sectors: int = 1
    max_empty_sectors: int | None = None
    grow_radius: bool = False
    rank_by: str = "distance"
    barriers: Barriers | None = None
    on_globe: bool = False
    model: VariogramModel | None = None
    follows_model: bool = False
    spread: bool = False

    def __post_init__(self) -> None:
        self._check_shape()
        self._check_counts()
        if self.spread and not self._may_spread:
            raise VariogridError(
                tr("A spread search cannot be combined with sectors, a growing radius or ranking by variogram.")
            )
        if self.rank_by not in RANKINGS:
            raise VariogridError(tr("Points must be ranked by one of: {rankings}.", rankings=", ".join(RANKINGS)))

    @property
    def has_ellipse(self) -> bool:
        return self.radius_minor is not None or self.radius_vertical is not None

    @property
    def limits_empty_sectors(self) -> bool:
        return self.max_empty_sectors is not None and self.max_empty_sectors < self.sectors - 1

    @property
    def is_restricted(self) -> bool:
        """Whether anything but their number limits the samples used."""
        return (
            self.radius is not None
            or self.barriers is not None
            or self.limits_empty_sectors
            or (self.grow_radius and self.max_points == 0)
            or (self.sectors > 1 and self.max_points != 0)
        )

    def takes_all(self, count: int) -> bool:
        """Whether every target uses all of `count` samples."""
        return not self.is_restricted and (not self.max_points or self.max_points >= count)

    def resolved(self, count: int, all_up_to: int, otherwise: int) -> Search:
        """Settle an automatic `max_points`: all of `count` samples if they are few, otherwise this many."""
        if self.min_points > count:
            raise VariogridError(
                tr(
                    "Each estimate is set to need at least {least} points, but there are only {count}; lower the "
                    "minimum number of points.",
                    least=self.min_points,
                    count=count,
                )
            )
        if self.max_points is not None:
            return self
        if count <= all_up_to and not (self.is_restricted or self.grow_radius):
            return replace(self, max_points=0)
        return replace(self, max_points=math.ceil(max(otherwise, self.min_points) / self.sectors) * self.sectors)

    def spread_if_needed(self, coordinates: Array, all_up_to: int, otherwise: int) -> Search:
        """`resolved` for these samples. If the number was left open, and they have wide gaps, it is spread."""
        resolved = self.resolved(len(coordinates), all_up_to, otherwise)
        is_open = self.max_points is None and self._may_spread and 0 < (resolved.max_points or 0) < len(coordinates)
        return (
            replace(resolved, spread=True)
            if is_open and measure_gaps(coordinates, self.on_globe).are_wide
            else resolved
        )

    @property
    def named_points(self) -> int | None:
        """The `max_points` that gives this search again; None if only an automatic one does."""
        return None if self.spread else self.max_points

    @property
    def _may_spread(self) -> bool:
        return self.sectors == 1 and not self.grow_radius and self.rank_by == "distance"

    def all_within_radius(self) -> Search:
        """For a method that averages over a window: an automatic `max_points` is all those within a fixed radius."""
        is_window = self.max_points is None and self.radius is not None and not self.grow_radius
        return replace(self, max_points=0) if is_window else self

    def following(self, model: VariogramModel) -> Search:
        """Rank by `model` if asked to, and take the shape of its anisotropy unless an ellipse is given."""
        return replace(self, model=model, follows_model=not (self.has_ellipse or self.on_globe))

    def with_ranking_model(self, samples: Samples) -> Search:
        """For a method that has no variogram of its own: fit one if the points are to be ranked by it."""
        if self.rank_by == "distance" or self.model is not None or not self.max_points:
            return self
        from ..variograms.likelihood.automatic import MINIMUM_SAMPLES, fit_model

        if len(samples) < MINIMUM_SAMPLES:
            raise VariogridError(
                tr("Ranking by variogram needs at least {needed} points; rank by distance.", needed=MINIMUM_SAMPLES)
            )
        model = fit_model(samples, np.ones((len(samples), 1)), anisotropy=not self.on_globe, seed=0)
        inform(tr("Variogram model: {model}", model=model))
        return replace(self, model=model)

    def _check_shape(self) -> None:
        radii = (self.radius, self.radius_minor, self.radius_vertical)
        if any(radius is not None and not radius > 0 for radius in radii):
            raise VariogridError(tr("The search radius must be above 0; leave it empty for no limit."))
        if self.has_ellipse and (self.radius is None or math.inf in radii):
            raise VariogridError(tr("A search ellipse needs its main radius too; give the search radius."))
        if not all(map(math.isfinite, (self.azimuth, self.dip, self.roll))):
            raise VariogridError(tr("The angles of a search must be finite numbers."))
        if self.on_globe and self.has_ellipse:
            raise VariogridError(
                tr(
                    "A search ellipse cannot keep one direction over so much of the globe; leave the minor radius "
                    "empty."
                )
            )

    def _check_counts(self) -> None:
        if min(self.max_points or 0, self.min_points, self.max_empty_sectors or 0) < 0:
            raise VariogridError(tr("The number of points in a search cannot be negative."))
        if self.sectors not in range(1, MOST_SECTORS + 1):
            raise VariogridError(tr("The number of search sectors must be from 1 to {most}.", most=MOST_SECTORS))
        if not self.max_points:
            return
        if self.max_points < self.sectors:
            raise VariogridError(
                tr(
                    "{sectors} sectors need at least {sectors} points; raise the maximum number of points, or use "
                    "fewer sectors.",
                    sectors=self.sectors,
                )
            )
        most = self.max_points - self.max_points % self.sectors
        if self.min_points > most:
            raise VariogridError(
                tr(
                    "The minimum number of points in each estimate, {least}, is above the maximum, {most}; lower the "
                    "minimum or raise the maximum.",
                    least=self.min_points,
                    most=most,
                )
            )
