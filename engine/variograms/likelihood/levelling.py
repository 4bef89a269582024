"""Finds survey lines that are too high or too low throughout, as when an instrument was not levelled or zeroed."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...common.arrays import Array, seeded_subset
from ...core.samples import Samples
from ...geometry.quadtree import thinned
from ...geometry.survey_lines import trace_lines
from ..models.model import VariogramModel
from .fitter import Fitter, residuals_of

_SPACING = 1.3  # widths of a gap
_FEWEST_POINTS, _MOST_POINTS = 60, 700
_FEWEST_LINES = 4
_MOST_FOUND = 3
_SUSPECT, _CERTAIN = 2.0, 6.0  # standard errors of an offset, before and after the model is fitted without it


class Line(NamedTuple):
    """The samples on it, and by how much they are too high."""

    rows: Array
    offset: float


def mislevelled_lines(samples: Samples, drift: Array, width: float) -> list[Line]:
    """Each offset is estimated by generalised least squares, on the samples thinned to the `width` of the gaps."""
    numbers = trace_lines(samples.coordinates, width)
    if numbers.max() + 1 < _FEWEST_LINES:
        return []
    rows = np.flatnonzero(numbers >= 0)
    rows = rows[thinned(samples.coordinates[rows], _SPACING * width, _FEWEST_POINTS + drift.shape[1])]
    rows = rows[seeded_subset(len(rows), _MOST_POINTS, 0)]
    few, drift = samples.take(rows), drift[rows]
    on_line = (numbers[rows, None] == np.arange(numbers.max() + 1)).astype(float)
    model = _fitted(few, drift)
    lines: list[Line] = []
    while model is not None and len(lines) < _MOST_FOUND:
        scores = np.abs(np.divide(*_offsets(few, drift, on_line, model))) * (on_line.sum(axis=0) >= 4)
        worst = int(np.argmax(scores))
        widened = np.column_stack([drift, on_line[:, worst]])
        if scores[worst] < _SUSPECT or (model := _fitted(few, widened)) is None:
            break
        (offset,), (error,) = _offsets(few, drift, on_line[:, [worst]], model)
        if abs(offset) < _CERTAIN * error:
            break
        lines.append(Line(np.flatnonzero(numbers == worst), float(offset)))
        drift = widened
    return lines


def _fitted(samples: Samples, drift: Array) -> VariogramModel | None:
    if not residuals_of(samples.values, drift).std() > 1e-9 * np.abs(samples.values).max():
        return None
    fitter = Fitter(samples, drift, 0)
    return fitter.model(fitter.sketch())


def _offsets(samples: Samples, drift: Array, on_line: Array, model: VariogramModel) -> tuple[Array, Array]:
    """The offset of each line, if it alone has one, and its standard error."""
    covariances = model.sill - model.gamma(samples.coordinates[:, None] - samples.coordinates)
    if samples.measurement_sd is not None:
        covariances += np.diag(samples.measurement_sd**2)
    white = np.linalg.solve(np.linalg.cholesky(covariances), np.column_stack([on_line, samples.values, drift]))
    count = on_line.shape[1]
    white = residuals_of(white[:, : count + 1], white[:, count + 1 :])
    precisions = np.maximum(np.sum(white[:, :count] ** 2, axis=0), 1e-9 / model.sill)
    return white[:, count] @ white[:, :count] / precisions, precisions**-0.5
