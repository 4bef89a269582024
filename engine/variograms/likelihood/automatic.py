"""Automatic variogram models, fitted at the scale of a survey's gaps as well as at close range.

Close pairs on one line say little about the ground between the lines. So where the gaps are wide, a model is fitted
to the samples thinned to about that width, and on lines it decides the anisotropy. Clusters show every direction at
close range too, so there the weaker of the two anisotropies is taken.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ...common.arrays import Array
from ...core.samples import Samples
from ...geometry.gaps import measure_gaps
from ...geometry.quadtree import thinned
from ...geometry.survey_lines import lie_on_lines
from ...runtime.progress import advance
from ..models.model import VariogramModel
from ..models.structure import Structure
from .fitter import Fit, Fitter, residuals_of
from .levelling import mislevelled_lines
from .pooling import pooled

MINIMUM_SAMPLES = 3

_FEWEST_THINNED = 40
_THINNED_SPACING = 1.3  # widths of a gap, which is half the spacing of lines
_SHORT_RANGE = 4.0  # widths of a gap
_POOLED_ABOVE = 1500  # samples
_TRIMMED_FROM = 30  # samples


def fit_model(
    samples: Samples, drift: Array | None = None, *, anisotropy: bool = True, seed: int = 0, shapes: Sequence[str] = ()
) -> VariogramModel:
    """The first of `candidate_models`: a nugget and one structure."""
    return next(candidate_models(samples, drift, anisotropy, seed, shapes))


def candidate_models(
    samples: Samples, drift: Array | None, anisotropy: bool, seed: int, shapes: Sequence[str] = ()
) -> Iterator[VariogramModel]:
    """Models for distinct samples in canonical order, around the `drift` columns (default: a constant).

    For a known mean, subtract it and pass a drift with no columns. The first is the likeliest for all the samples. Any
    others take their main structure from the thinned samples, or leave out spikes, and should be tried against it.
    """
    drift = np.ones((len(samples), 1)) if drift is None else drift
    if not _varies(samples, drift):
        yield VariogramModel((Structure("nugget", 0.0),))
        return
    fitter = Fitter(samples, drift, seed, shapes)
    # Down a drill hole, close pairs are all that tells of the vertical.
    are_plain = samples.supports is None and (samples.dimensions == 2 or (samples.dimensions == 3 and not anisotropy))
    gaps = measure_gaps(samples.coordinates, samples.dimensions == 3) if are_plain else None
    width = gaps.width if gaps and gaps.are_wide else 0.0
    broad = _fit_thinned(samples, drift, width, anisotropy, seed, shapes) if width else None
    advance(0.3)
    fit = fitter.sketch() if are_plain and len(samples) > _POOLED_ABOVE else None
    pools = pooled(samples, drift, fitter.model(fit)) if fit else None
    source = Fitter(pools.means, pools.drift, seed, shapes, pools.moments) if pools else fitter

    def for_all(found: Fit) -> VariogramModel:
        return fitter.beside(source.model(found))[0] if pools else fitter.model(found)

    like = broad[0] if broad and lie_on_lines(samples.coordinates, width) else None
    main = source.best(anisotropy, like)
    if broad and broad[0].elongation < main.elongation:
        like = broad[0]
        main = source.best(anisotropy, like)
    yield for_all(main)
    advance(0.7)
    if broad:
        yield from fitter.beside(broad[1], _SHORT_RANGE * width)
    if samples.supports is None and len(samples) >= _TRIMMED_FROM and fitter.trim(fit if fit and pools else main):
        # The spikes stay in the map, so the nugget must still allow for them.
        yield from fitter.beside(fitter.model(fitter.best(anisotropy, like)))


def _fit_thinned(
    samples: Samples, drift: Array, width: float, anisotropy: bool, seed: int, shapes: Sequence[str]
) -> tuple[Fit, VariogramModel] | None:
    """Without spikes or mis-levelled lines. None if that would leave too few."""
    rows = thinned(samples.coordinates, _THINNED_SPACING * width, _FEWEST_THINNED + drift.shape[1])
    if len(rows) > len(samples) / 2:
        return None
    offsets = [np.isin(rows, line.rows) for line in mislevelled_lines(samples, drift, width)]
    few, drift = samples.take(rows), np.column_stack([drift[rows], *filter(np.any, offsets)])
    if not _varies(few, drift):
        return None
    fitter = Fitter(few, drift, seed, shapes)
    fit = fitter.best(anisotropy)
    fit = fitter.best(anisotropy) if fitter.trim(fit) else fit
    return fit, fitter.model(fit)


def _varies(samples: Samples, drift: Array) -> bool:
    return bool(np.sqrt(np.mean(residuals_of(samples.values, drift) ** 2)) > 1e-13 * np.abs(samples.values).max())
