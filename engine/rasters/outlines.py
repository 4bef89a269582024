"""The outlines of the zones in a class raster, as valid polygons that share their vertices.

GDAL's Polygonize is quadratic in the number of patches before version 3.7.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy import ndimage

from ..common.arrays import Array, slices
from ..common.errors import VariogridError
from ..common.wording import tr
from ..core.grid import Grid
from ..runtime.memory import memory_budget
from ..runtime.progress import checkpoint

# An edge is the top, left, bottom or right side of a cell, walked anticlockwise. As (row, column):
_HEADINGS = np.array([(0, -1), (1, 0), (0, 1), (-1, 0)])
_ENDS = np.array([(0, 0), (1, 0), (1, 1), (0, 1)])  # the corner of the cell at which each ends
_BYTES_AN_EDGE = 250
_EDGES_AT_ONCE = 2**17


def check_outlines_fit(zones: Array) -> None:
    edges = 2 * sum(np.count_nonzero(np.diff(zones, axis=axis)) for axis in (0, 1))
    if edges * _BYTES_AN_EDGE > memory_budget():
        raise VariogridError(
            tr(
                "The zones are too speckled to turn into polygons in this computer's memory; set a smallest patch, or "
                "smooth the maps first."
            )
        )


def outlines(zones: Array, zone: int, grid: Grid) -> list[list[Array]]:
    """A polygon for each patch of cells of `zone` that share sides: closed rings of x, y, the outer one first."""
    padded = np.pad(zones, 1)
    patches = ndimage.label(padded == zone)[0].ravel()
    width, classes = padded.shape[1], padded.ravel()
    forward = _HEADINGS @ (width, 1)
    outward = np.roll(forward, 1)
    cells = np.flatnonzero(patches)
    edges = np.sort(np.concatenate([4 * cells[patches[cells + outward[side]] == 0] + side for side in range(4)]))
    cells, sides = np.divmod(edges, 4)
    ahead = cells + forward[sides]
    diagonal = ahead + outward[sides]
    # Turning right wherever the patch touches itself at a corner keeps each ring from touching itself.
    turns_right = patches[diagonal] == patches[cells]
    goes_on = ~turns_right & (patches[ahead] > 0)
    following = np.select(
        [turns_right, goes_on], [4 * diagonal + (sides - 1) % 4, 4 * ahead + sides], 4 * cells + (sides + 1) % 4
    )
    # A vertex stays where the zone outside changes, so that neighbours still meet after a change of CRS.
    is_vertex = ~goes_on | (classes[diagonal] != classes[cells + outward[sides]])
    rows, columns = (np.column_stack(np.divmod(cells, width)) + _ENDS[sides] - 1).T
    ends = np.column_stack([grid.west + columns * grid.cell_width, grid.north - rows * grid.cell_height])
    polygons: dict[int, list[Array]] = {}
    # A patch's first edge is the top of its first cell, so its outer ring comes before its holes.
    for ring in _cycles(np.searchsorted(edges, following).tolist(), is_vertex.tolist()):
        polygons.setdefault(patches[cells[ring[0]]], []).append(ends[[*ring, ring[0]]])
    return list(polygons.values())


def _cycles(following: list[int], is_kept: list[bool]) -> Iterator[list[int]]:
    """The kept members of each cycle of a permutation, which is used up."""
    for batch in slices(len(following), _EDGES_AT_ONCE):
        checkpoint()
        for edge in range(batch.start, batch.stop):
            ring = []
            while following[edge] >= 0:
                if is_kept[edge]:
                    ring.append(edge)
                following[edge], edge = -1, following[edge]
            if ring:
                yield ring
