"""Finds the lines of a survey from where its points lie, whatever their order."""

from __future__ import annotations

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components
from scipy.spatial import cKDTree

from ..common.arrays import Array
from .quadtree import thinned

_STEP = 0.25  # widths of a gap, between the points that a line is traced through
_AROUND = 5  # such points, which give its direction
_STRAIGHT = 0.97  # the share of their variance that lies along it
_LONGEST_LINK = 7.0  # steps, so that a line goes on past a crossing
_ALIGNED = 0.975  # the cosine of the angle between a link and the line at either end


def lie_on_lines(points: Array, width: float) -> bool:
    """Whether most of a survey whose gaps have this `width` is on lines."""
    return bool(_directions(points[thinned(points, _STEP * width, _AROUND)])[1].mean() > 0.4)


def trace_lines(points: Array, width: float) -> Array:
    """The number of each point's line, from 0. It is -1 at crossings and turns, and away from any line."""
    nodes = points[thinned(points, _STEP * width, _AROUND)]
    directions, is_straight = _directions(nodes)
    tree = cKDTree(nodes, balanced_tree=False)
    step = float(np.median(tree.query(nodes, [2])[0]))
    first, second = tree.query_pairs(min(_LONGEST_LINK * step, 4 * width), output_type="ndarray").T
    links = nodes[second] - nodes[first]
    links /= np.linalg.norm(links, axis=1, keepdims=True)
    is_link = is_straight[first] & is_straight[second]
    for ends in (first, second):
        is_link &= np.abs(np.sum(links * directions[ends], axis=1)) > _ALIGNED
    graph = coo_matrix((np.ones(is_link.sum()), (first[is_link], second[is_link])), shape=(len(nodes),) * 2)
    numbers = connected_components(graph, directed=False)[1]
    numbers = np.where(np.bincount(numbers)[numbers] > 2 * _AROUND, numbers, -1)
    return (np.unique(np.r_[-1, numbers], return_inverse=True)[1][1:] - 1)[tree.query(points)[1]]


def _directions(nodes: Array) -> tuple[Array, Array]:
    """In which each node's neighbours lie, and whether they lie in a row."""
    around = nodes[cKDTree(nodes, balanced_tree=False).query(nodes, range(1, min(_AROUND, len(nodes)) + 1))[1]]
    around -= around.mean(axis=1, keepdims=True)
    variances, axes = np.linalg.eigh(around.swapaxes(1, 2) @ around)
    return axes[..., -1], variances[:, -1] > _STRAIGHT * variances.sum(axis=1)
