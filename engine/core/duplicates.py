"""Merging of coincident samples, and the canonical order that makes results independent of feature order."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components
from scipy.spatial import cKDTree

from ..common.arrays import Array, length_tolerance
from ..common.errors import VariogridError
from ..common.wording import format_number, tr
from .samples import Samples

RULES = ("mean", "median", "minimum", "maximum", "stop")


def sort_samples(samples: Samples) -> Samples:
    """Order by x, then y, then z, then value. A lower row wins every tie between equidistant samples."""
    return samples.take(np.lexsort((samples.values, *_places(samples).T[::-1])))


def merge_duplicates(samples: Samples, rule: str = "mean") -> Samples:
    """Give one sample a place, in canonical order. A merged sample keeps the lowest of its ids.

    Beside `RULES` there is "mode", for classes: the commonest value, and the lowest of those that tie.
    """
    if rule not in (*RULES, "mode"):
        raise VariogridError(tr("The rule for merging duplicates must be one of: {rules}.", rules=", ".join(RULES)))
    samples = sort_samples(samples)
    places = _place_numbers(_places(samples))
    counts = np.bincount(places)
    if len(counts) == len(samples):
        return samples
    first_rows = np.unique(places, return_index=True)[1]
    if rule == "stop":
        example = samples.coordinates[first_rows[np.argmax(counts > 1)]]
        raise VariogridError(
            tr(
                "{count} points are at the same place as another point, for example at ({place}); remove them, or "
                "choose a way to merge points at the same place.",
                count=counts[counts > 1].sum(),
                place="; ".join(format_number(value, 9) for value in example),
            )
        )
    values = samples.values[np.lexsort((samples.values, places))]
    starts = np.cumsum(counts) - counts
    merged = {
        "mean": lambda: np.add.reduceat(values, starts) / counts,
        "median": lambda: (values[starts + (counts - 1) // 2] + values[starts + counts // 2]) / 2,
        "minimum": lambda: values[starts],
        "maximum": lambda: values[starts + counts - 1],
        "mode": lambda: _modes(values, starts),
    }[rule]()
    ids = samples.ids[np.lexsort((samples.ids, places))][starts]
    errors = samples.measurement_sd
    if errors is not None:
        errors = np.sqrt(np.bincount(places, errors**2) / counts ** (2 if rule == "mean" else 1))
    bounds = None if samples.bounds is None else _merged_bounds(samples.bounds, places, merged, rule)
    return replace(samples.take(first_rows), values=merged, ids=ids, measurement_sd=errors, bounds=bounds)


def _merged_bounds(bounds: Array, places: Array, merged: Array, rule: str) -> Array:
    """A place stays censored if all its samples are, on the same side. Otherwise their values have been merged."""
    order, counts = np.argsort(places, kind="stable"), np.bincount(places)
    bounds, starts = bounds[order], np.cumsum(counts) - counts
    if rule in ("minimum", "maximum"):
        joined = getattr(np, rule).reduceat(bounds, starts)
    else:
        with np.errstate(invalid="ignore"):
            joined = np.add.reduceat(bounds, starts) / counts[:, None]
    above = np.add.reduceat(np.isposinf(bounds[:, 1]).astype(int), starts)
    is_kept = (above % counts == 0) & (joined[:, 0] <= merged) & (merged <= joined[:, 1])
    return np.where(is_kept[:, None], joined, np.nan)


def place_numbers(samples: Samples) -> Array:
    """For each sample, in its own order, a number from 0 that it shares with those it would be merged with."""
    places = _places(samples)
    order, numbers = np.lexsort(places.T[::-1]), np.empty(len(samples), dtype=np.intp)
    numbers[order] = _place_numbers(places[order])
    return numbers


def _modes(values: Array, starts: Array) -> Array:
    """Of each group of sorted values."""
    runs = np.union1d(starts, np.flatnonzero(np.diff(values)) + 1)
    groups = np.searchsorted(starts, runs, side="right")
    longest_first = np.lexsort((-np.diff(np.r_[runs, len(values)]), groups))
    return values[runs[longest_first[np.searchsorted(runs, starts)]]]


def _places(samples: Samples) -> Array:
    """The coordinates, and a measure of any support: unlike supports about one centre are different places."""
    if samples.supports is None:
        return samples.coordinates
    oblique = np.array([1.0, 0.7548, 0.5698])[: samples.dimensions]
    measure = np.einsum("nij,ij->n", samples.supports.moments, np.outer(oblique, oblique) + np.diag(oblique))
    return np.column_stack([samples.coordinates, np.sqrt(measure)])


def _place_numbers(coordinates: Array) -> Array:
    """Number the sorted points so that those which differ only by rounding share a number."""
    is_new = np.ones(len(coordinates), dtype=bool)
    is_new[1:] = (coordinates[1:] != coordinates[:-1]).any(axis=1)
    places = np.cumsum(is_new) - 1
    distinct = coordinates[is_new]
    tolerance = length_tolerance(coordinates)
    # Only points with a close x can be close, which spares most layers a tree of all their points.
    is_close = np.diff(distinct[:, 0]) <= tolerance
    if not is_close.any():
        return places
    suspects = np.flatnonzero(np.r_[is_close, False] | np.r_[False, is_close])
    tree = cKDTree(distinct[suspects], balanced_tree=False)
    pairs = suspects[tree.query_pairs(tolerance, output_type="ndarray")]
    links = coo_matrix((np.ones(len(pairs)), (pairs[:, 0], pairs[:, 1])), shape=(len(distinct),) * 2)
    return connected_components(links, directed=False)[1][places]
