"""The search done plainly, one target and one segment at a time: what the fast one must equal."""

import math

import numpy as np

from variogrid.engine.geometry.anisotropy import rotation
from variogrid.engine.search.finder import NeighbourFinder


def found(search, coordinates, targets, without=None):
    batches = NeighbourFinder(search, coordinates).batches(np.asarray(targets, dtype=float), without)
    return [row[:count].tolist() for _, batch in batches for row, count in zip(batch.rows, batch.counts)]


def shoreline(vertices, centre=(500, 500), radius=300.0, seed=0):
    """A closed ring with bays and capes of every size."""
    angles = np.linspace(0, math.tau, vertices)
    phases = np.random.default_rng(seed).random(7) * math.tau
    reach = radius * (1 + sum(0.25 * 0.6**n * np.sin(3 * 2**n * angles + phase) for n, phase in enumerate(phases)))
    ring = np.column_stack([reach * np.cos(angles), reach * np.sin(angles)]) + centre
    ring[-1] = ring[0]
    return ring


def crosses(lines, starts, ends, on_globe=False):
    """By the signs of four determinants, for paths in general position."""

    def lifted(points):
        return points / 6.4e6 if on_globe else np.column_stack([points[:, :2], np.ones(len(points))])

    a, b = (lifted(np.vstack([line[part] for line in lines])) for part in (slice(-1), slice(1, None)))
    t, p = lifted(starts), lifted(ends)
    path, segment = np.cross(t, p), np.cross(a, b)
    signs = np.sign([-path @ a.T, path @ b.T, -p @ segment.T, t @ segment.T])
    return (np.abs(signs.sum(axis=0)) == 4).any(axis=1)


def plainly(search, coordinates, targets, without=None):
    skipped = [None] * len(targets) if without is None else without
    return [_one(search, coordinates, target, skip) for target, skip in zip(targets, skipped)]


def _one(search, coordinates, target, skip):
    dimensions, lags = len(target), coordinates - target
    major = search.radius or 1.0
    axes = np.array([major, search.radius_minor or major, search.radius_vertical or major])
    local = np.pad(lags, ((0, 0), (0, 3 - dimensions)))
    if dimensions > 1 and not search.on_globe:
        local = local @ rotation(search.azimuth, search.dip, search.roll).T / axes * major
    distances = np.round(np.linalg.norm(local, axis=1), 7)
    if search.on_globe:
        east = np.cross([0, 0, 1], target)
        north = np.cross(target, east)
        local = np.column_stack([lags @ north / np.linalg.norm(north), -lags @ east / np.linalg.norm(east)])
    layers = 2 if dimensions == 3 and not search.on_globe and search.sectors in (8, 10, 12, 14, 16) else 1
    wedges, local = search.sectors // layers, np.round(local, 9) + 0.0
    sectors = ((np.arctan2(0.0 - local[:, 1], local[:, 0]) + 1e-5) % math.tau * wedges / math.tau).astype(int)
    if layers == 2:
        sectors += wedges * (local[:, 2] < 0)
    gamma = search.model.gamma(lags) if search.rank_by == "variogram" else distances
    ranked = np.lexsort((distances, gamma))
    if search.barriers is not None:
        starts = np.tile(target, (len(ranked), 1))
        ranked = ranked[~crosses(search.barriers.lines, starts, coordinates[ranked], search.on_globe)]
    ranked = [row for row in ranked.tolist() if row != skip]
    within = [row for row in ranked if distances[row] <= (search.radius or math.inf)]
    least = max(1, search.min_points)
    each = search.max_points // search.sectors or math.ceil(least / search.sectors)
    pool = ranked if search.grow_radius else within
    chosen = [row for sector in range(search.sectors) for row in [r for r in pool if sectors[r] == sector][:each]]
    if search.grow_radius:
        total = each * search.sectors if search.max_points else least
        chosen += [row for row in ranked if row not in chosen][: max(0, total - len(chosen))]
    if not search.max_points:
        chosen = {*within, *chosen}
    empty = search.sectors - len({sectors[row] for row in chosen})
    is_lopsided = search.max_empty_sectors is not None and empty > search.max_empty_sectors
    return [] if len(chosen) < least or is_lopsided else sorted(chosen)
