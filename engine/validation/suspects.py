"""Spikes and mis-levelled lines, for the user to check."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ..common.arrays import Array, robust_spread
from ..core.estimator import Surface
from ..geometry.gaps import measure_gaps
from ..geometry.survey_lines import lie_on_lines
from ..variograms.likelihood.levelling import Line, mislevelled_lines
from .crossvalidation import Validation, cross_validate
from .statistics import z_scores

_GROSS = 6.0  # robust standard deviations of the z-scores
_LEAST_SCORE = 3.0
_DISTURBED = 8  # neighbours, whose errors a spike raises too
_FEWEST = 20  # samples


class Suspects(NamedTuple):
    """`spikes` are rows of the samples, the worst first, and `expected` what their neighbours suggest."""

    spikes: Array
    expected: Array
    lines: list[Line]


def find_suspects(surface: Surface, done: Validation, seed: int) -> Suspects:
    """For a surface with a variance. Spikes are among the samples of leave-one-out, which may have been `done`."""
    samples, lines = surface.samples, []
    if len(samples) < _FEWEST or samples.supports is not None:
        return Suspects(np.empty(0, dtype=np.intp), np.empty(0), [])
    gaps = measure_gaps(samples.coordinates)
    if samples.dimensions == 2 and gaps.are_wide and lie_on_lines(samples.coordinates, gaps.width):
        lines = mislevelled_lines(samples, np.ones((len(samples), 1)), gaps.width)
    checked = done if done.scheme == "leave-one-out" else cross_validate(surface, seed=seed)
    scores = np.nan_to_num(np.abs(z_scores(checked.error, np.asarray(checked.std_error))))
    usual = np.delete(scores, checked.samples.censored)  # most non-detects have no error at all
    gross = np.flatnonzero(scores > max(_GROSS * robust_spread(usual if len(usual) else scores), _LEAST_SCORE))
    if not len(gross):
        return Suspects(gross, np.empty(0), lines)
    tree, places = cKDTree(samples.coordinates, balanced_tree=False), checked.samples.coordinates
    near, of_samples = tree.query(places[gross], _DISTURBED + 1)[1], np.zeros(len(samples))
    of_samples[near[:, 0]] = scores[gross]
    is_spike = of_samples[near].argmax(axis=1) == 0
    for line in lines:  # where it crosses others, it explains their errors
        is_spike &= cKDTree(samples.coordinates[line.rows]).query(places[gross])[0] > gaps.width
    order = np.flatnonzero(is_spike)[np.argsort(-scores[gross[is_spike]], kind="stable")]
    return Suspects(near[order, 0], checked.estimate[gross[order]], lines)
