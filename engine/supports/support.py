"""One support: the place that a value is the mean over."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..common.arrays import Array
from ..common.errors import VariogridError
from ..common.wording import tr
from ..geometry.anisotropy import rotation
from .nodes import line_nodes, polygon_nodes

NODES = 256


@dataclass(frozen=True, eq=False)
class Support:
    """The place that a value is the mean over. Make one with `point`, `segment`, `box`, `line` or `polygon`.

    A point, segment, rectangle or box is spanned by up to three `edges` about its `centre`. Any other shape is given by
    nodes at `offsets` from its centre, with `weights` that sum to 1; its `edges` then only bound it.

    >>> core = Support.segment((0, 0, 0), (0, 0, -2))
    >>> core.centre.tolist()
    [0.0, 0.0, -1.0]
    """

    centre: Array
    edges: Array
    offsets: Array | None = None
    weights: Array | None = None

    def __post_init__(self) -> None:
        if not np.isfinite(self.edges).all():
            raise VariogridError(tr("The size of a sample or block (its support) must be a finite number, 0 or more."))
        object.__setattr__(self, "edges", self.edges[self.edges.any(axis=1)])

    @classmethod
    def point(cls, place: Any) -> Support:
        """A single place."""
        return cls.segment(place, place)

    @classmethod
    def segment(cls, start: Any, end: Any) -> Support:
        """The straight line between two places, such as a drill core."""
        start, end = _vector(start), _vector(end)
        return cls((start + end) / 2, (end - start)[None])

    @classmethod
    def box(
        cls, sizes: Any, centre: Any = None, *, azimuth: float = 90.0, dip: float = 0.0, roll: float = 0.0
    ) -> Support:
        """One size a dimension, along x, y and z unless turned: the first then lies along `azimuth` and `dip`."""
        sizes = _vector(sizes)
        if (sizes < 0).any():
            raise VariogridError(tr("The size of a sample or block (its support) must be a finite number, 0 or more."))
        count = len(sizes)
        axes = rotation(azimuth, *((dip, roll) if count == 3 else ()))[:count, :count] if count > 1 else np.eye(1)
        return cls(np.zeros(count) if centre is None else _vector(centre), sizes[:, None] * axes)

    @classmethod
    def line(cls, lines: Sequence[Any], nodes: int = NODES) -> Support:
        """One or more lines, each an array of vertices."""
        return cls.from_nodes(*line_nodes([np.asarray(line, dtype=float) for line in lines], nodes))

    @classmethod
    def polygon(cls, polygons: Sequence[Sequence[Any]], nodes: int = NODES) -> Support:
        """One or more polygons, each a list of closed rings: the outline, then any holes."""
        arrays = [[np.asarray(ring, dtype=float) for ring in rings] for rings in polygons]
        return cls.from_nodes(*polygon_nodes(arrays, nodes))

    @classmethod
    def from_nodes(cls, nodes: Array, weights: Array) -> Support:
        if not weights.sum() > 0:
            raise VariogridError(tr("A line or polygon has no length or area; repair it, or use a point."))
        if len(nodes) == 1:
            return cls.point(nodes[0])
        weights = weights / weights.sum()
        centre = nodes[0] + weights @ (nodes - nodes[0])
        offsets = nodes - centre
        return cls(centre, np.diag(2 * np.abs(offsets).max(axis=0)), offsets, weights)

    @property
    def dimensions(self) -> int:
        return len(self.centre)

    @property
    def is_point(self) -> bool:
        return not len(self.edges)

    def moved(self, lag: Any) -> Support:
        return replace(self, centre=self.centre + _vector(lag))


def _vector(numbers: Any) -> Array:
    vector = np.atleast_1d(np.asarray(numbers, dtype=float))
    if vector.ndim != 1 or not 1 <= len(vector) <= 3:
        raise VariogridError(tr("The coordinates need a row for each point, and one to three columns."))
    return vector
