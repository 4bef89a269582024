"""What all the sites look like from one place: the near ones singly, the far ones in groups that grow with distance."""

from __future__ import annotations

import numpy as np

from ....common.arrays import Array, expand_ranges
from .sites import Sites

_RADIUS_SHARE = 0.62  # of the distance to a group's farthest site; about the root mean square, if they are even
_TELLING = 0.1  # gamma across a group, over its noise, from which it shows a slope
_SHRINKING = 2.5  # the most by which the radius of such a group is taken to be less than its parent's
_PADDING_NOISE = 1e25  # so that it counts for nothing
_SPARE_COLUMNS = 8


class Groups:
    """A tree whose leaves are the sites. Each group acts as one point, at `points`, with the `noise` of its mean.

    `framed` (2, groups) and `radii` are in the sites' frame, and `blur` is gamma over a radius. `of_sites` is each
    site's own group. Tables of groups have one row a square, which ends in at least a few of the group `padding`.
    """

    def __init__(self, sites: Sites) -> None:
        self.kernel, self.unframe = sites.kernel, np.linalg.inv(sites.frame)
        starts, counts, inherited = np.zeros(1, dtype=np.intp), np.array([len(sites)]), np.zeros(1)
        precision, framed, levels = 1 / sites.noise, np.ascontiguousarray((sites.points @ sites.frame).T), []
        while len(starts):
            group, rows = expand_ranges(starts, counts)
            firsts = np.cumsum(counts) - counts
            own, weights = framed.take(rows, axis=1), precision.take(rows)
            noise = 1 / np.add.reduceat(weights, firsts)
            centres = np.add.reduceat(own * weights, firsts, axis=1) * noise
            own = own - centres.take(group, axis=1)
            radii = np.sqrt(np.maximum.reduceat(np.einsum("ip,ip->p", own, own), firsts)) * _RADIUS_SHARE * (counts > 1)
            # However small a lone cluster is, its slope tells of the ground far around, unless noise hides it.
            radii = np.maximum(radii, inherited * (sites.kernel.steepest_gamma(radii, sites.frame) > _TELLING * noise))
            cuts = _cuts(sites.depths.take(rows), group, firsts)
            sizes, is_child = np.diff(cuts, append=len(rows)), counts[group[cuts]] > 1
            parents = group[cuts[is_child]]
            levels.append((*centres, noise, radii, np.bincount(parents, minlength=len(starts)), starts))
            starts, counts, inherited = rows[cuts[is_child]], sizes[is_child], radii[parents] / _SHRINKING
        x, y, noise, radii, self._children, starts = map(np.concatenate, zip(*levels))
        self._first_child = 1 + np.cumsum(self._children) - self._children
        self.framed = np.array([x, y])
        self.padding, self.radii = len(noise), np.r_[radii, 0]
        self.blur = sites.kernel.steepest_gamma(self.radii, sites.frame)
        self.points = np.vstack([self.framed.T @ self.unframe, np.zeros(2)])
        self.noise = np.r_[noise, _PADDING_NOISE]
        self.of_sites = np.empty(len(sites), dtype=np.intp)
        self.of_sites[starts[self._children == 0]] = np.flatnonzero(self._children == 0)

    def seen_from(self, centres: Array, reaches: Array, grains: Array, sharpness: float) -> tuple[Array, Array]:
        """For the squares `centres` (2, squares) plus or minus `reaches`: groups that together hold all the sites.

        Each is at least `sharpness` radii away, or else within the square's grain. Gives their table, the nearest
        first, and how many lie within each square.
        """
        square, group, found = np.arange(len(reaches)), np.zeros(len(reaches), dtype=np.intp), []
        while len(square):
            reach = reaches.take(square)
            east = np.maximum(np.abs(self.framed[0].take(group) - centres[0].take(square)) - reach, 0)
            north = np.maximum(np.abs(self.framed[1].take(group) - centres[1].take(square)) - reach, 0)
            distances = np.sqrt(east * east + north * north)
            is_split = self.radii.take(group) > np.maximum(distances / sharpness, grains.take(square))
            whole, split = np.flatnonzero(~is_split), np.flatnonzero(is_split)
            found.append((square.take(whole), group.take(whole), distances.take(whole)))
            parents = group.take(split)
            parent, group = expand_ranges(self._first_child.take(parents), self._children.take(parents))
            square = square.take(split).take(parent)
        square, group, distances = map(np.concatenate, zip(*found))
        # Two radix sorts: by the leading 16 bits of the distance, then by square.
        leading = (distances / reaches.take(square)).astype(np.float32).view(np.uint32) >> 15
        order = np.argsort(leading.astype(np.uint16), kind="stable")
        order = order.take(np.argsort(square.astype(np.uint16).take(order), kind="stable"))
        counts = np.bincount(square)
        table = np.full((len(counts), counts.max() + _SPARE_COLUMNS), self.padding)
        table[np.arange(table.shape[1]) < counts[:, None]] = group.take(order)
        return table, np.bincount(square[distances == 0], minlength=len(reaches))


def _cuts(depths: Array, group: Array, firsts: Array) -> Array:
    """Where each group starts, and where it first falls apart in the quadtree. Overwrites `depths`."""
    depths[firsts] = depths.max() + 1
    is_cut = depths == np.minimum.reduceat(depths, firsts).take(group)
    is_cut[firsts] = True
    return np.flatnonzero(is_cut)
