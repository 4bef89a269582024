"""Longitude and latitude as coordinates in metres: a local plane, or chords through the globe."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..common.arrays import Array


@dataclass(frozen=True)
class Ellipsoid:
    """WGS 84 by default."""

    semi_major: float = 6378137.0
    semi_minor: float = 6356752.314245179

    @property
    def squared_eccentricity(self) -> float:
        return 1 - (self.semi_minor / self.semi_major) ** 2

    def geocentric(self, degrees: Array) -> Array:
        """x, y, z from the centre, between which distances are chords."""
        normals = _normals(degrees)
        radius = self.semi_major / np.sqrt(1 - self.squared_eccentricity * normals[:, 2:] ** 2)
        return normals * radius * (1, 1, 1 - self.squared_eccentricity)


class LocalPlane:
    """An azimuthal equidistant projection about the points' centre, scaled to the ellipsoid's curvature there."""

    def __init__(self, degrees: Array, ellipsoid: Ellipsoid) -> None:
        normals = _normals(degrees)
        # The middle of the bounding box does not depend on the points' order, nor much on their clustering.
        x, y, z = (normals.min(axis=0) + normals.max(axis=0)) / 2
        longitude, latitude = math.atan2(y, x), math.atan2(z, math.hypot(x, y))
        east = np.array([-math.sin(longitude), math.cos(longitude), 0.0])
        up = _normals(np.degrees([[longitude, latitude]]))[0]
        self._axes = np.array([east, np.cross(up, east), up])
        flattened = 1 - ellipsoid.squared_eccentricity * math.sin(latitude) ** 2
        self._radii = (
            ellipsoid.semi_major
            / math.sqrt(flattened)
            * np.array([1, (1 - ellipsoid.squared_eccentricity) / flattened])
        )
        reach = math.acos(float(np.clip((normals @ up).min(), -1, 1)))
        # The worst relative error in a length: the projection's own, and the change of curvature with latitude.
        self.distortion = (
            1 / max(float(np.sinc(reach / math.pi)), 1e-9) - 1 + 1.5 * ellipsoid.squared_eccentricity * reach
        )

    def project(self, degrees: Array) -> Array:
        local = np.einsum("pi,ai->pa", _normals(degrees), self._axes)
        angle = np.arctan2(np.hypot(local[:, 0], local[:, 1]), local[:, 2])
        return local[:, :2] / np.sinc(angle / np.pi)[:, None] * self._radii

    def unproject(self, points: Array) -> Array:
        arcs = points / self._radii
        angle = np.hypot(arcs[:, 0], arcs[:, 1])
        x, y, z = (np.column_stack([arcs * np.sinc(angle / np.pi)[:, None], np.cos(angle)]) @ self._axes).T
        return np.degrees(np.column_stack([np.arctan2(y, x), np.arctan2(z, np.hypot(x, y))]))


def unwrapped(longitudes: Array) -> Array:
    """Add 360 to the western longitudes of points that straddle the antimeridian."""
    ordered = np.sort(longitudes)
    gaps = np.diff(ordered)
    # Worldwide points have gaps too, but read best as they are.
    if not len(gaps) or gaps.max() <= max(90.0, 360 - (ordered[-1] - ordered[0])):
        return longitudes
    return np.where(longitudes <= ordered[np.argmax(gaps)], longitudes + 360, longitudes)


def _normals(degrees: Array) -> Array:
    longitude, latitude = np.radians(degrees[:, 0]), np.radians(degrees[:, 1])
    return np.column_stack(
        [np.cos(latitude) * np.cos(longitude), np.cos(latitude) * np.sin(longitude), np.sin(latitude)]
    )
