"""The experimental variogram of points on a line, in a plane or in space: direct and cross, in any directions."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist

from ...common.arrays import Array, diagonal, length_tolerance, seeded_subset
from ...core.samples import Samples
from ...runtime.blas import single_threaded_blas
from ...runtime.progress import silenced
from .lags import Direction, LagClasses, check_lags
from .moments import COUNT, DRIFT, LENGTH, Moments
from .pairs import Pairs, as_variables, canonical_order
from .table import ExperimentalVariogram

LAGS = 15

_PILOT_PAIRS = 2e6
_PILOT_POINTS = 100_000


@single_threaded_blas()
def experimental_variogram(
    samples: Samples | Sequence[Samples],
    lag: float | None = None,
    lags: int = LAGS,
    most_pairs: float = math.inf,
    seed: int = 0,
    *,
    lag_tolerance: float | None = None,
    directions: Sequence[Direction] = (),
    robust: bool = False,
    names: Sequence[str] = (),
) -> ExperimentalVariogram:
    """Half the mean squared difference of the pairs of `samples` by distance, as an `ExperimentalVariogram`.

    A list of `Samples`, called `names`, also gives cross variograms at the places that they share. There are `lags`
    classes of width `lag`, in the coordinates' unit (None: chosen from their extent); with a `lag_tolerance`, they
    reach that far to each side of the multiples of `lag`. Each of the `directions` gets its own. `robust` uses Cressie
    and Hawkins's estimate. Past about `most_pairs` pairs, a sample of them is drawn by `seed`.

    >>> samples = Samples([[0, 0], [100, 0], [0, 100], [100, 100]], [1, 2, 3, 4])
    >>> table = experimental_variogram(samples, lag=100, lags=2)
    >>> table.pairs.astype(int).tolist(), table.gamma.tolist()
    ([4, 2], [1.25, 2.5])
    """
    variables = as_variables(samples)
    directions = directions or [Direction()]
    classes = LagClasses(default_lag(variables[0], lags) if lag is None else lag, lags, lag_tolerance)
    pairs = Pairs(variables, classes.reach, most_pairs, seed)
    moments = Moments(list(pairs.values), robust)

    def block_sums(tails: Array, heads: Array) -> Array:
        starts, ends = pairs.coordinates[tails], pairs.coordinates[heads]
        distances = cdist(starts, ends).ravel()
        bins, differences = classes.bins_of(distances, pairs.slack), pairs.differences(tails, heads)
        sums = []
        for direction in directions:
            is_kept, along = direction.select(starts, ends, distances, pairs.slack)
            kept = slice(None) if is_kept is None else np.flatnonzero(is_kept)
            steps, along = [step[kept] for step in differences], None if along is None else along[kept]
            sums.append(moments.sums(bins[kept], classes.bins, steps, distances[kept], along))
        return np.array(sums)

    sums = pairs.sum(block_sums) @ classes.membership.T
    limits = [(classes.lower, classes.upper)] * len(directions)
    table = tabulate(sums, moments, directions, limits, variables[0].dimensions, names)
    return replace(table, points=pairs.points, share=pairs.share)


def tabulate(
    sums: Array,
    moments: Moments,
    directions: Sequence[Direction],
    limits: Sequence[tuple[Array, Array]],
    dimensions: int,
    names: Sequence[str],
) -> ExperimentalVariogram:
    """The table of `sums`, which are (directions, couples, moments, classes), with each direction's class limits."""
    names = tuple(names) or tuple(str(first + 1) for first, second in moments.couples if first == second)
    curves = []
    for couple, (first, second) in enumerate(moments.couples):
        for direction, (lower, upper), totals in zip(directions, limits, sums[:, couple]):
            held = totals[COUNT] > 0
            totals = totals[:, held]
            has_drift = first == second and direction.axis(dimensions) is not None
            dip = None if dimensions < 3 else direction.dip if direction.azimuth is None else direction.dip or 0.0
            curves.append(
                ExperimentalVariogram(
                    totals[LENGTH] / totals[COUNT],
                    moments.gamma(couple, totals),
                    np.rint(totals[COUNT]),
                    np.array(first),
                    np.array(second),
                    np.array(direction.azimuth, dtype=float),
                    np.array(dip, dtype=float),
                    lower[held],
                    upper[held],
                    totals[DRIFT] / totals[COUNT] if has_drift else np.array(np.nan),
                    names,
                )
            )
    return ExperimentalVariogram.joined(curves)


def default_lag(samples: Samples, lags: int = LAGS, extent: float | None = None) -> float:
    """Classes out to a third of the `extent` (the diagonal), or closer in where all the rise is in the first few.

    Along an evenly spaced series it is a whole number of steps.
    """
    check_lags(1.0, lags)
    reach = (diagonal(samples.coordinates) if extent is None else extent) / 3
    if not reach > 0:
        return 1.0
    samples = samples.take(canonical_order(samples.coordinates, samples.values[None]))
    pilot = samples.take(seeded_subset(len(samples), _PILOT_POINTS, 0))
    probes = pilot.coordinates[seeded_subset(len(pilot), 2000, 0)]
    spacing = float(np.median(cKDTree(pilot.coordinates, balanced_tree=False).query(probes, 2)[0][:, 1]))
    with silenced():
        while reach / 2 / LAGS >= max(spacing, 1e-6 * diagonal(probes)) and _levels_off_early(pilot, reach):
            reach /= 2
    step = _even_step(samples.coordinates)
    return reach / lags if step is None else step * max(1, math.floor(reach / lags / step + 0.501))


def _levels_off_early(samples: Samples, reach: float) -> bool:
    pilot = experimental_variogram(samples, reach / LAGS, LAGS, _PILOT_PAIRS)
    early, late = pilot.distance < reach / 5, pilot.distance > reach / 2
    if not (early.any() and late.any()) or pilot.pairs[0] < 100:
        return False
    return bool(pilot.gamma[early].max() > 0.9 * np.median(pilot.gamma[late]))


def _even_step(coordinates: Array) -> float | None:
    """The step of a sorted series in which most neighbours are the shortest distance apart."""
    if coordinates.shape[1] > 1:
        return None
    slack, steps = length_tolerance(coordinates), np.diff(coordinates[:, 0])
    steps = steps[steps > slack]
    shortest = steps[steps <= steps.min(initial=np.inf) + 2 * slack]
    return float(shortest.mean()) if len(shortest) > len(steps) / 2 else None
