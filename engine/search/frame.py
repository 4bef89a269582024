"""The frame in which a search's ellipse is a circle, and its sectors and ranking there."""

from __future__ import annotations

import math

import numpy as np

from ..common.arrays import Array, diagonal, length_tolerance, tie_tolerance
from ..common.errors import VariogridError
from ..common.wording import tr
from ..geometry.anisotropy import rotation
from ..variograms.models.structure import Structure
from .settings import Search
from .vectors import east_north, length

_ZONAL_ELONGATION = 10.0
# Sectors start this much early, in radians, so that rounding cannot move a lattice's points across their edges.
_SECTOR_LEAD = 1e-5
_HOLE_PEAK = 4.4934 / math.pi  # in ranges; past it the hole effect falls again
_DISTANCE_SHARE = 1e-6  # of a rank by variogram: it orders the points beyond the sill


class Frame:
    """Its axes are the major, minor and vertical ones, each stretched to the length of the longest.

    So a length here is never less than the true one. `radius` is that of the search, here. Lags are columns.
    """

    def __init__(self, search: Search, coordinates: Array) -> None:
        dimensions = coordinates.shape[1]
        axes, angles = _shape(search, dimensions)
        longest = max(axes[:dimensions])
        self.radius = longest if search.has_ellipse else search.radius
        self.elongation = longest / min(axes[:dimensions])
        self._same_place = length_tolerance(coordinates) * self.elongation
        self.sectors = search.sectors
        self._on_globe = search.on_globe
        self._layers = 2 if dimensions == 3 and not search.on_globe and search.sectors in range(8, 17, 2) else 1
        self._origin, self._matrix, self._inverse = np.zeros(dimensions), None, np.eye(dimensions)
        self._turn = math.radians(search.azimuth) if search.on_globe else 0.0
        if dimensions > 1 and not search.on_globe and (search.sectors > 1 or len(set(axes[:dimensions])) > 1):
            turn = rotation(*angles) if dimensions == 3 else rotation(angles[0])
            self._matrix = (turn * (longest / np.array(axes))[:, None])[:dimensions, :dimensions]
            self._inverse = np.linalg.inv(self._matrix)
            self._origin = coordinates.min(axis=0)
        self._terms = self._ranking_terms(search, coordinates)
        # Ranks closer than this are tied. A variogram's slope magnifies the rounding of coordinates.
        self.tolerance = self._same_place if self._terms else tie_tolerance(coordinates) * self.elongation

    @property
    def ranks_by_distance(self) -> bool:
        return not self._terms

    def enter(self, points: Array) -> Array:
        """Rows of true coordinates as rows in this frame."""
        return points if self._matrix is None else np.einsum("ij,pj->pi", self._matrix, points - self._origin)

    def stretched(self, lags: Array) -> Array:
        """True lags as lags in this frame."""
        return lags if self._matrix is None else np.einsum("ij,j...->i...", self._matrix, lags)

    def leave(self, columns: Array) -> Array:
        """Columns in this frame as rows of true coordinates."""
        return np.einsum("ij,jp->pi", self._inverse, columns) + self._origin

    def rank(self, lags: Array, distances: Array, shift: Array | float = 0.0) -> Array:
        """What samples are ranked by, as a length; with `shift`, its bound for lags that much longer or shorter."""
        moved = np.maximum(distances + shift, 0.0) if np.ndim(shift) else distances
        if self.ranks_by_distance:
            return moved
        rank = _DISTANCE_SHARE * moved
        for structure, matrix, stretches, weight in self._terms:
            reduced = np.maximum(length(np.einsum("ij,i...->j...", matrix, lags)) + shift * stretches[0], 0.0)
            rank += weight * _rising_gamma(structure, reduced)
        return rank

    def least_rank(self, distances: Array) -> Array:
        """Of any sample at least this far away."""
        if self.ranks_by_distance:
            return distances
        finite = np.where(np.isfinite(distances), np.maximum(distances, 0.0), 0.0)
        gammas = [weight * _rising_gamma(shape, finite * stretches[-1]) for shape, _, stretches, weight in self._terms]
        return _DISTANCE_SHARE * distances + np.sum(gammas, axis=0)

    def sector_spans(self) -> tuple[Array, Array]:
        """In a plane: the true angles, anticlockwise from east, at which each sector opens and closes, generously."""
        turns = _SECTOR_LEAD - np.arange(self.sectors + 1) * (math.tau / self.sectors)
        edges = [turns[1:] - _SECTOR_LEAD / 2, turns[:-1] + _SECTOR_LEAD / 2]
        opens, closes = (np.arctan2(*(self._inverse @ [np.cos(edge), np.sin(edge)])[::-1]) for edge in edges)
        return opens, closes

    def sector(self, lags: Array, origins: Array, distances: Array) -> Array:
        """The sector of each lag from its origin, clockwise from the major axis; 0 for one with no bearing."""
        wedges = self.sectors // self._layers
        forward, right = self._flat(lags, origins)
        sector = self._bearing(forward, right).astype(np.int8)
        sector -= np.int8(wedges) * (sector >= wedges)
        sector *= (distances if len(lags) < 3 else np.sqrt(forward * forward + right * right)) > self._same_place
        return sector if self._layers == 1 else sector + np.int8(wedges) * (lags[2] < -self._same_place)

    def sure_sector(self, lags: Array, distances: Array, error: float, unit: float) -> tuple[Array, Array]:
        """In a plane, for lags in this `unit`: their sectors, and whether those hold if a lag is `error` off."""
        bearing = self._bearing(lags[0], -lags[1])
        clearance = np.abs(bearing - np.rint(bearing)) * distances
        sector = bearing.astype(np.uint32)
        sector -= np.uint32(self.sectors) * (sector >= self.sectors)
        return sector, clearance > (error + 2 * self._same_place / unit) * self.sectors / math.tau

    def possible_sectors(self, lags: Array, origins: Array, origin_slack: Array, slack: Array) -> Array:
        """As bits, the sectors that lags up to `slack` away could be in, from origins `origin_slack` away."""
        wedges = self.sectors // self._layers
        forward, right = self._flat(lags, origins)
        slack = slack + 2 * self._same_place
        if self._on_globe:  # north turns as the origin moves, and fast near the poles
            slack = slack + 3 * length(lags) * origin_slack / np.maximum(length(origins[:2]), self._same_place)
        reach = np.sqrt(forward * forward + right * right)
        spread = (np.arcsin(slack / np.maximum(reach, slack)) + _SECTOR_LEAD / 2) * (wedges / math.tau)
        bearing = self._bearing(forward, right) + wedges
        first = (bearing - spread).astype(np.int64)
        bits = ((2 << ((bearing + spread).astype(np.int64) - first)) - 1) << (first % wedges)
        every = (1 << wedges) - 1
        bits = np.where(reach > slack, (bits | bits >> wedges) & every, every)
        return bits if self._layers == 1 else bits * (lags[2] >= -slack) | (bits << wedges) * (lags[2] <= slack)

    def _flat(self, lags: Array, origins: Array) -> tuple[Array, Array]:
        """How far each lag goes along the first sector's edge, and to the right of it."""
        if self._on_globe:
            east, north = east_north(lags, origins)
            cosine, sine = math.cos(self._turn), math.sin(self._turn)
            return cosine * north + sine * east, cosine * east - sine * north
        return lags[0], -lags[1] if len(lags) > 1 else np.zeros_like(lags[0])

    def _bearing(self, forward: Array, right: Array) -> Array:
        """In wedges, from a half to one and a half turns. Single precision is ample, and faster."""
        bearing = np.arctan2(right, forward, dtype=np.float32)
        bearing += np.float32(math.tau + _SECTOR_LEAD)
        bearing *= np.float32(self.sectors // self._layers / math.tau)
        return bearing

    def _ranking_terms(self, search: Search, coordinates: Array) -> list[tuple[Structure, Array, Array, float]]:
        """Each structure, its reduction of lags here, the most to least that it stretches one, and its weight."""
        if search.rank_by == "distance" or not search.max_points:
            return []
        if search.model is None:
            raise VariogridError(tr("This method has no variogram to rank points by; rank by distance."))
        size = diagonal(coordinates) or 1.0
        structures = [structure for structure in search.model.continuous if structure.matrix[0, 0] > 0]
        matrices = [self._inverse.T @ structure.reduction(coordinates.shape[1]) for structure in structures]
        stretches = [np.linalg.svd(matrix, compute_uv=False) for matrix in matrices]
        if all(np.ptp(stretch) <= 1e-12 * stretch[0] for stretch in stretches):
            return []  # the variogram grows with this frame's distance alone
        highest = sum(
            structure.matrix[0, 0] * _rising_gamma(structure, stretch[:1] * size)[0]
            for structure, stretch in zip(structures, stretches)
        )
        return [
            (structure, matrix, stretch, structure.matrix[0, 0] * size / highest)
            for structure, matrix, stretch in zip(structures, matrices, stretches)
        ]


def _rising_gamma(structure: Structure, reduced: Array) -> Array:
    return structure.unit_gamma(np.minimum(reduced, _HOLE_PEAK) if structure.shape == "hole" else reduced)


def _shape(search: Search, dimensions: int) -> tuple[tuple[float, ...], tuple[float, ...]]:
    """The three semi-axes, whose scale matters only for a given ellipse, and the three angles."""
    dominant = search.model.dominant if search.model is not None and search.follows_model else None
    if dominant is None or dominant.is_isotropic(dimensions):
        major = search.radius if search.has_ellipse and search.radius else 1.0
        axes = major, search.radius_minor or major, search.radius_vertical or major
        return axes, (search.azimuth, search.dip, search.roll)
    zonal = _ZONAL_ELONGATION * max(axis for axis in dominant.axes if axis < math.inf)
    lengths = tuple(axis if axis < math.inf else zonal for axis in dominant.axes)
    if dimensions == 2 and any(dominant.angles[1:]):  # the tilted ellipsoid's horizontal section
        _, stretches, directions = np.linalg.svd(rotation(*dominant.angles)[:, :2] / np.array(lengths)[:, None])
        azimuth = math.degrees(math.atan2(*directions[1])) % 180
        return (1 / stretches[1], 1 / stretches[0], 1 / stretches[1]), (azimuth, 0.0, 0.0)
    return lengths, dominant.angles
