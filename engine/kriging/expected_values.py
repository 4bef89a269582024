"""The value to be expected of each censored sample, for the methods that need a number."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..common.errors import VariogridError
from ..common.wording import format_number, tr, tr_count
from ..core.samples import Samples
from ..runtime.progress import silenced
from ..statistics.transforms import BoxCox
from .backtransform import transformed
from .censoring import for_fitting
from .drift import Drift

FEWEST_DETECTS = 3

_FEW_DETECTS, _NEARLY_ALL = 5, 0.8


def with_expected_values(samples: Samples, seed: int = 0) -> Samples:
    """Given its bounds and the samples around it. Positive values are taken as lognormal, and others as normal."""
    rows = samples.censored
    if not len(rows) or len(samples) - len(rows) < FEWEST_DETECTS or not np.ptp(np.delete(samples.values, rows)):
        return samples
    transform = BoxCox() if samples.values.min() > 0 else None
    modelled = transformed(samples, transform, (samples.values.min(), samples.values.max()))
    with silenced():
        found = for_fitting(modelled, lambda current: Drift([current]), seed)
    expected = found.expected if transform is None else np.exp(found.expected + found.variance / 2)
    values = samples.values.copy()
    values[rows] = np.clip(expected[rows], *np.asarray(samples.bounds)[rows].T)
    return replace(samples, values=values)


def refuse_if_nearly_all_censored(samples: Samples, name: str) -> None:
    """A pattern drawn around a detection or two would be an invention."""
    limits = np.empty(0) if samples.bounds is None else samples.bounds[np.isfinite(samples.bounds[:, 1]), 1]
    others = len(samples) - len(limits)
    if not len(limits) or others >= (_FEW_DETECTS if len(limits) >= _NEARLY_ALL * len(samples) else FEWEST_DETECTS):
        return
    found = {
        "name": name,
        "total": len(samples),
        "limits": " – ".join(map(format_number, np.unique([limits.min(), limits.max()]))),
    }
    if not others:
        raise VariogridError(
            tr(
                '"{name}" is below its detection limit ({limits}) at all {total} points, so there is nothing to map.',
                **found,
            )
        )
    raise VariogridError(
        tr_count(
            '"{name}" was detected at only {count} of {total} points, with the value {highest}; elsewhere it is below '
            "its limit ({limits}). That is too little to map, so show the points themselves.",
            '"{name}" was detected at only {count} of {total} points, with values up to {highest}; elsewhere it is '
            "below its limit ({limits}). That is too little to map, so show the points themselves.",
            others,
            highest=samples.values[~np.isfinite(np.asarray(samples.bounds)[:, 1])].max(),
            **found,
        )
    )
