"""A layer of lines or polygons as barriers, in the space that distances are measured in."""

from __future__ import annotations

from itertools import compress
from typing import Any

import numpy as np

from ...engine.common.arrays import Array, diagonal
from ...engine.common.errors import VariogridError
from ...engine.common.wording import tr, tr_count
from ...engine.geometry.polygons import densified
from ...engine.runtime.progress import silenced, warn
from ...engine.search.barriers.visibility import Barriers, no_barriers
from ..framework.crs import crs_of
from ..framework.inputs import Inputs
from .features import features_of
from .shapes import dissolved, lines_in, outlines_in, polygons_in
from .space import Space

_PIECES_ACROSS = 500  # a line that is straight in its own CRS bends in another


def read_barriers(inputs: Inputs, space: Space) -> Barriers | None:
    """From the parameter BARRIERS: its lines, and its polygons' outlines and holes."""
    source = inputs.source("BARRIERS")
    if source is None:
        return None
    lines = [line[:, :2] for geometry in _geometries(source) for line in outlines_in(geometry)]
    return Barriers(located_lines(lines, source, space)[0], on_globe=space.uses_chords)


def read_water(inputs: Inputs, space: Space) -> tuple[list[Array], list[Array]]:
    """From the same parameter: the rings of its polygons taken as one, and its lines. Neither, if it is empty."""
    source = inputs.source("BARRIERS")
    if source is None:
        return [], []
    geometries = dissolved(_geometries(source))
    rings = [ring for geometry in geometries for polygon in polygons_in(geometry) for ring in polygon]
    lines = [line[:, :2] for geometry in geometries for line in lines_in(geometry) if len(line) > 1]
    if not rings + lines:
        raise no_barriers()
    located, numbers = located_lines(rings + lines, source, space)
    # What is left of a ring that is partly off the map encloses nothing, but is still a wall.
    are_shores = [number < len(rings) and (line[0] == line[-1]).all() for line, number in zip(located, numbers)]
    return list(compress(located, are_shores)), [line for line, is_shore in zip(located, are_shores) if not is_shore]


def _geometries(source: Any) -> list[Any]:
    with silenced():
        geometries = [feature.geometry() for feature in features_of(source, [])]
    usable = [geometry for geometry in geometries if outlines_in(geometry)]
    if usable and (unused := len(geometries) - len(usable)):
        warn(
            tr_count(
                "{count} barrier has no line or polygon, and was left out.",
                "{count} barriers have no line or polygon, and were left out.",
                unused,
            )
        )
    return usable


def located_lines(lines: list[Array], source: Any, space: Space) -> tuple[list[Array], list[int]]:
    """Lines of this layer in the space, with any columns after x and y kept; and which of them each comes from."""
    crs = crs_of(source)
    if not (lines and (space.crs.isGeographic() or (crs.isValid() and space.crs.isValid() and crs != space.crs))):
        return lines, list(range(len(lines)))
    longest = diagonal(np.vstack(lines)[:, :2]) / _PIECES_ACROSS or 1.0
    lines = [densified(line, longest) for line in lines]
    vertices = np.vstack(lines)
    vertices = np.column_stack([space.locator(crs)(vertices[:, :2]), vertices[:, 2:]])
    return _placed(np.split(vertices, np.cumsum([len(line) for line in lines])[:-1]), source.sourceName())


def _placed(lines: list[Array], name: str) -> tuple[list[Array], list[int]]:
    """The runs of vertices that exist in the points' CRS, as the far parts of a world's coasts may not."""
    pieces, numbers = [], []
    for number, line in enumerate(lines):
        is_placed = np.isfinite(line).all(axis=1)
        for start, stop in np.flatnonzero(np.diff(is_placed, prepend=False, append=False)).reshape(-1, 2):
            if stop - start > 1:
                pieces.append(line[start:stop])
                numbers.append(number)
    if not pieces:
        raise VariogridError(
            tr(
                'The lines of "{name}" cannot be converted to the points\' CRS; check the CRS of both layers.',
                name=name,
            )
        )
    if sum(map(len, pieces)) < sum(map(len, lines)):
        warn(
            tr('Parts of the lines of "{name}" cannot be converted to the points\' CRS, and were left out.', name=name)
        )
    return pieces, numbers
