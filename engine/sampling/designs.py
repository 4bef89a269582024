"""Sampling designs that need only the shape of the ground."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Callable, NamedTuple

import numpy as np

from ..common.arrays import Array
from ..common.errors import VariogridError
from ..common.wording import tr
from ..runtime.progress import checkpoint
from ..validation.folds import spatial_folds
from .region import Region, lattice_basis

PATTERNS = ("random", "regular", "stratified", "systematic", "clustered", "transects", "nested")
MOST_SITES = 100_000

_SITES_PER_CLUSTER = 5
_TRIES = 2000  # to put a site near another and inside the region
# Of the nominal spacing, nearest first: the count of a lattice rises in uneven jumps as its spacing shrinks.
_SPACING_FACTORS = np.exp(np.outer(np.linspace(0, 0.9, 120) ** 2, (1, -1)).ravel()[1:])


class Sites(NamedTuple):
    """`groups` number the clusters, transects or main stations from 1, and `stages` a nested design's stages."""

    points: Array
    groups: Array | None = None
    stages: Array | None = None
    spacing: float | None = None


@dataclass(frozen=True)
class Design:
    """One of `PATTERNS`, with `count` sites, or as near as a lattice allows.

    `spacing` is that of a lattice or along transects, where it overrides `count`; a cluster's radius; or the longest
    nested distance. `groups` is the number of clusters or transects. `azimuth` is that of lattice lines and transects.
    """

    pattern: str
    count: int
    spacing: float | None = None
    groups: int | None = None
    azimuth: float = 0.0
    triangular: bool = False
    stages: int = 3
    stage_ratio: float = 3.0

    def __post_init__(self) -> None:
        if self.pattern not in PATTERNS:
            raise VariogridError(tr("The design must be one of: {names}.", names=", ".join(PATTERNS)))
        if not 1 <= self.count <= MOST_SITES:
            raise VariogridError(tr("Ask for 1 to {most} sites.", most=MOST_SITES))
        if self.spacing is not None and not self.spacing > 0:
            raise VariogridError(tr("The spacing must be above 0; leave it empty to have one chosen."))

    def place(self, region: Region, generator: np.random.Generator) -> Sites:
        placers = {
            "random": self._random,
            "regular": self._regular,
            "stratified": self._stratified,
            "systematic": self._systematic,
            "clustered": self._clustered,
            "transects": self._transects,
            "nested": self._nested,
        }
        return placers[self.pattern](region, generator)

    def _random(self, region: Region, generator: np.random.Generator) -> Sites:
        return Sites(region.random(self.count, generator))

    def _stratified(self, region: Region, generator: np.random.Generator) -> Sites:
        return Sites(_one_a_stratum(region, self.count, generator))

    def _regular(self, region: Region, generator: np.random.Generator) -> Sites:
        """Centred on the region, at the spacing that comes nearest to the count."""

        def centred(spacing: float) -> Iterable[Array]:
            basis = self._basis(spacing)
            return (region.lattice(basis, region.centre + np.array(half) @ basis / 2) for half in np.ndindex(2, 2))

        return self._tuned(region, self._lattice_spacing(region), centred)

    def _systematic(self, region: Region, generator: np.random.Generator) -> Sites:
        """Every place has the same chance of being sampled, so the count is right only on average."""
        spacing = self._lattice_spacing(region)
        basis = self._basis(spacing)
        return Sites(region.lattice(basis, region.centre + generator.random(2) @ basis), spacing=spacing)

    def _clustered(self, region: Region, generator: np.random.Generator) -> Sites:
        """Stratified centres, each a site, and the others uniform in a circle around them."""
        clusters = min(self.count, self.groups or math.ceil(self.count / _SITES_PER_CLUSTER))
        radius = self.spacing or math.sqrt(region.area / clusters) / 6
        centres = _one_a_stratum(region, clusters, generator)
        groups = np.arange(self.count) % clusters
        others = _beside(region, centres[groups[clusters:]], radius, generator, within=True)
        order = np.argsort(groups, kind="stable")
        return Sites(np.vstack([centres, others])[order], groups[order] + 1, spacing=radius)

    def _transects(self, region: Region, generator: np.random.Generator) -> Sites:
        """Parallel lines spread evenly across the region from a random start, with sites at equal steps."""
        lines = self.groups or max(1, round(math.sqrt(self.count) / 2))
        along, across = lattice_basis(1.0, 1.0, self.azimuth)
        sideways = (np.vstack(region.rings) - region.centre) @ across
        gap, (shift, start) = float(np.ptp(sideways)) / lines, generator.random(2)
        origin = region.centre + (sideways.min() + shift * gap) * across

        def stepped(step: float) -> Iterable[Array]:
            return [region.lattice(lattice_basis(step, gap, self.azimuth), origin + start * step * along)]

        step = region.area / gap / self.count
        if self.spacing is None and (found := sum(map(len, stepped(step / 10)))):
            step *= found / 10 / self.count  # by the length that these very lines have inside
        sites = self._tuned(region, self.spacing or step, stepped)
        line = np.round((sites.points - origin) @ across / gap)
        return sites._replace(groups=np.unique(line, return_inverse=True)[1] + 1)

    def _nested(self, region: Region, generator: np.random.Generator) -> Sites:
        """From stratified main stations, each stage gives every site a partner, each time nearer by the ratio.

        Where the count is too small for that, only some sites get one, and every stage keeps at least one pair.
        """
        if self.count <= self.stages:
            raise VariogridError(tr("A nested design needs more sites than stages; add sites, or use fewer stages."))
        stations = math.ceil(self.count / 2**self.stages)
        longest = self.spacing or math.sqrt(region.area / stations) / self.stage_ratio
        points = _one_a_stratum(region, stations, generator)
        groups, stages = np.arange(stations) + 1, np.ones(stations, dtype=int)
        for stage in range(self.stages):
            left = self.stages - stage
            pairs = min(len(points), (self.count - len(points)) // left)
            parents = generator.permutation(len(points))[:pairs]
            partners = _beside(region, points[parents], longest / self.stage_ratio**stage, generator, within=False)
            points, groups = np.vstack([points, partners]), np.r_[groups, groups[parents]]
            stages = np.r_[stages, np.full(pairs, stage + 2)]
        order = np.argsort(groups, kind="stable")
        return Sites(points[order], groups[order], stages[order], longest)

    def _basis(self, spacing: float) -> Array:
        return lattice_basis(spacing, spacing * self._line_gap, self.azimuth, 0.5 * self.triangular)

    @property
    def _line_gap(self) -> float:
        return math.sqrt(3) / 2 if self.triangular else 1.0

    def _lattice_spacing(self, region: Region) -> float:
        return self.spacing or math.sqrt(region.area / self.count / self._line_gap)

    def _tuned(self, region: Region, nominal: float, lattices: Callable[[float], Iterable[Array]]) -> Sites:
        """The lattice whose count is nearest, and of those the best centred; a given spacing is kept."""
        wanted = self.count if self.spacing is None else None

        def misfit(points: Array) -> tuple[float, float]:
            if not len(points):
                return math.inf, 0.0
            off_centre = np.linalg.norm((points.min(axis=0) + points.max(axis=0)) / 2 - region.centre) / nominal
            return abs(len(points) - (wanted or len(points))), round(float(off_centre), 6)

        best = Sites(min(lattices(nominal), key=misfit), spacing=nominal)
        for factor in _SPACING_FACTORS[1:]:
            if wanted is None or misfit(best.points)[0] <= wanted // 500:
                break
            points = min(lattices(nominal * factor), key=misfit)
            if misfit(points)[0] < misfit(best.points)[0]:
                best = Sites(points, spacing=nominal * factor)
        return best


def _one_a_stratum(region: Region, count: int, generator: np.random.Generator) -> Array:
    """One random point in each of `count` compact strata of equal area."""
    points = region.random(count * max(20, 5000 // count), generator)
    return points[[stratum[0] for stratum in spatial_folds(points, count)]]


def _beside(region: Region, centres: Array, distance: float, generator: np.random.Generator, within: bool) -> Array:
    """A point of the region at `distance` from each centre in a random direction, or anywhere `within` it."""
    points, pending = centres.copy(), np.arange(len(centres))
    for _ in range(_TRIES):
        checkpoint()
        turns, shares = generator.random((2, len(pending)))
        lengths = distance * (np.sqrt(shares)[:, None] if within else 1.0)
        angles = 2 * np.pi * turns
        points[pending] = centres[pending] + lengths * np.column_stack([np.sin(angles), np.cos(angles)])
        pending = pending[~region.contains(points[pending])]
        if not len(pending):
            return points
    raise VariogridError(
        tr("Sites {distance} apart do not fit inside the polygons; give a smaller spacing.", distance=distance)
    )
