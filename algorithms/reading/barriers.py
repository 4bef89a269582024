"""A layer of lines or polygons as barriers, in the space that distances are measured in."""

from __future__ import annotations

import numpy as np

from ...engine.common.arrays import Array, diagonal
from ...engine.common.errors import VariogridError
from ...engine.common.wording import tr, tr_count
from ...engine.geometry.polygons import densified
from ...engine.runtime.progress import silenced, warn
from ...engine.search.barriers.visibility import Barriers
from ..framework.crs import crs_of
from ..framework.inputs import Inputs
from .features import features_of
from .shapes import lines_in, polygons_in
from .space import Space

_PIECES_ACROSS = 500  # a line that is straight in its own CRS bends in another


def read_barriers(inputs: Inputs, space: Space) -> Barriers | None:
    """From the parameter BARRIERS: its lines, and its polygons' outlines and holes."""
    source = inputs.source("BARRIERS")
    if source is None:
        return None
    with silenced():
        shapes = [_outlines(feature.geometry()) for feature in features_of(source, [])]
    lines = [line for shape in shapes for line in shape]
    if lines and (unused := shapes.count([])):
        warn(
            tr_count(
                "{count} barrier has no line or polygon, and was left out.",
                "{count} barriers have no line or polygon, and were left out.",
                unused,
            )
        )
    crs = crs_of(source)
    if lines and (space.crs.isGeographic() or (crs.isValid() and space.crs.isValid() and crs != space.crs)):
        longest = diagonal(np.vstack(lines)) / _PIECES_ACROSS or 1.0
        lines = [densified(line, longest) for line in lines]
        vertices = space.locator(crs)(np.vstack(lines))
        lines = _placed(np.split(vertices, np.cumsum([len(line) for line in lines])[:-1]))
    return Barriers(lines, on_globe=space.uses_chords)


def _outlines(geometry: object) -> list[Array]:
    rings = [ring for polygon in polygons_in(geometry) for ring in polygon]
    return [line[:, :2] for line in lines_in(geometry) + rings if len(line) > 1]


def _placed(lines: list[Array]) -> list[Array]:
    """The runs of vertices that exist in the points' CRS, as the far parts of a world's coasts may not."""
    pieces = []
    for line in lines:
        is_placed = np.isfinite(line).all(axis=1)
        edges = np.flatnonzero(np.diff(is_placed, prepend=False, append=False)).reshape(-1, 2)
        pieces += [line[start:stop] for start, stop in edges]
    if not pieces:
        raise VariogridError(tr("The barriers do not exist in the points' CRS; check the layers' CRS."))
    if sum(map(len, pieces)) < sum(map(len, lines)):
        warn(tr("Parts of the barriers do not exist in the points' CRS, and were left out."))
    return pieces
