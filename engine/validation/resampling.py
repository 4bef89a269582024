"""Jackknife and bootstrap: how much a method's map depends on which points happened to be sampled."""

from __future__ import annotations

import copy
from collections import Counter
from dataclasses import dataclass, replace
from typing import Any, Callable, ClassVar

import numpy as np

from ..common.arrays import Array
from ..common.errors import VariogridError
from ..common.wording import tr
from ..core.estimator import Method, Prediction, Surface
from ..core.samples import Samples, Targets
from ..runtime.memory import memory_budget
from ..runtime.parallel import parallel_map
from ..runtime.progress import advance, checkpoint, inform
from .folds import random_folds

RESAMPLINGS = ("jackknife", "bootstrap")


@dataclass(frozen=True)
class Resampled(Method):
    """Any `method`, with a standard error that says how much its map depends on which points were sampled.

    It is refitted to `replicates` resamples drawn by `seed`, with its automatic settings chosen once on all the
    samples. `scheme` is "bootstrap" or "jackknife". The jackknife leaves out each sample in turn, or each of
    `replicates` random groups if the samples are more.

    >>> samples = Samples([[0, 0], [100, 0], [0, 100], [100, 100]], [1, 2, 3, 4])
    >>> Resampled(InverseDistance()).fit(samples).predict([[50, 50]]).std_error.round(3).tolist()
    [0.645]
    """

    method: Method
    scheme: str = "jackknife"
    replicates: int = 200
    seed: int = 0

    has_variance: ClassVar[bool] = True

    def __post_init__(self) -> None:
        if self.scheme not in RESAMPLINGS or self.replicates < 2:
            raise VariogridError(
                tr(
                    "Resampling needs 2 resamples or more, and one of these schemes: {schemes}.",
                    schemes=", ".join(RESAMPLINGS),
                )
            )

    @property
    def minimum_samples(self) -> int:
        return max(2, self.method.minimum_samples + 1)

    def _build(self, samples: Samples) -> Surface:
        whole = self.method.fit_merged(samples).exact
        count = min(self.replicates, len(samples)) if self.scheme == "jackknife" else self.replicates
        most = memory_budget() // max(1, _bytes_held(whole))
        if count > most:
            raise VariogridError(
                tr("{count} resamples do not fit in memory; use at most {most}.", count=count, most=most)
            )
        if self.scheme == "jackknife":
            if count < len(samples):
                inform(
                    tr(
                        "The jackknife splits the points into {count} random groups, and leaves out each group in "
                        "turn.",
                        count=count,
                    )
                )
            draws = (np.delete(np.arange(len(samples)), fold) for fold in random_folds(len(samples), count, self.seed))
        else:
            generator = np.random.default_rng(self.seed)
            arrange: Callable[[Array], Array] = np.sort if self.method.counts_repeats else np.unique
            draws = (arrange(generator.integers(len(samples), size=len(samples))) for _ in range(count))
        replicates = []
        for replicate in parallel_map(lambda rows: _refit(whole, rows), draws):
            replicates.append(replicate)
            advance(len(replicates) / count)
        return ResampledSurface(replace(self, method=whole.method), whole, replicates)


class ResampledSurface(Surface):
    """Validation is that of the `whole` surface, the method on all the samples."""

    method: Resampled

    def __init__(self, method: Resampled, whole: Surface, replicates: list[Surface | None]) -> None:
        super().__init__(method, whole.samples)
        self.whole, self._replicates = whole, replicates

    @property
    def validated(self) -> Surface:
        return self.whole

    def _predict(self, targets: Targets, variance: bool) -> Prediction:
        whole = self.whole.predict(targets, variance=False)
        counts, sums, squares = np.zeros((3, len(targets)))
        for replicate in filter(None, self._replicates):
            checkpoint()
            # As departures from the whole's estimate, the sums lose no digits.
            change = replicate.predict(targets, variance=False).estimate - whole.estimate
            is_known = np.isfinite(change)
            change[~is_known] = 0.0
            counts += is_known
            sums += change
            squares += change**2
        total, is_jackknife = len(self._replicates), self.method.scheme == "jackknife"
        counts[counts < (total if is_jackknife else max(2, total / 2))] = np.nan
        mean = sums / counts
        spread = np.maximum(squares - counts * mean**2, 0.0) / (counts - 1)
        if is_jackknife:
            # The mean of the pseudo-values n Z - (n - 1) Z_i, and their variance over n.
            mean, spread = (1 - total) * mean, (total - 1) ** 2 * spread / total
        lost = int((np.isnan(counts) & np.isfinite(whole.estimate)).sum())
        gaps = whole.gaps + Counter({tr("too few points are within reach once resampling leaves some out"): lost})
        return Prediction(whole.estimate + mean, spread if variance else None, gaps, whole.remarks)


def _refit(whole: Surface, rows: Array) -> Surface | None:
    try:
        return whole.refit(whole.samples.take(rows))
    except VariogridError:
        return None


def _bytes_held(surface: Surface) -> int:
    """Copying visits every array that the surface holds, however deep."""
    copies: dict[int, Any] = {}
    copy.deepcopy(surface, copies)
    return sum(part.nbytes for part in copies.values() if isinstance(part, np.ndarray))
