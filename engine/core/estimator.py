"""The one interface behind every interpolator: a method fits samples and gives a surface, which predicts."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Any, Callable, ClassVar

import numpy as np

from ..common.arrays import Array, compact_chunks, slices
from ..common.errors import VariogridError
from ..common.wording import tr, tr_count
from ..runtime.blas import single_threaded_blas
from ..runtime.parallel import parallel_map
from ..runtime.progress import advance, warn
from .duplicates import merge_duplicates
from .grid import TILE_SIZE
from .hiding import Hiding
from .samples import Samples, Targets

CHUNK_SIZE = TILE_SIZE**2
_REFITTED_SAMPLES = 60_000  # over all the folds of a validation like the map


@dataclass(frozen=True, eq=False)
class Prediction:
    """What `Surface.predict` gives: each target's `estimate`, NaN where there is none, and any `variance`.

    `gaps` counts the targets without an estimate by reason, and `remarks` those estimated in an unusual way. Their keys
    are translated phrases, such as "too few points within the search radius". `quantiles` has a row a target,
    if the method was asked for any.

    >>> samples = Samples([[0, 0], [100, 0]], [10, 20])
    >>> prediction = Kriging("1 linear").fit(samples).predict([[50, 0]])
    >>> prediction.estimate.round(6).tolist(), prediction.variance.round(6).tolist()
    ([15.0], [50.0])
    """

    estimate: Array
    variance: Array | None = None
    gaps: Counter[str] = field(default_factory=Counter)
    remarks: Counter[str] = field(default_factory=Counter)
    quantiles: Array | None = None

    @property
    def std_error(self) -> Array | None:
        return None if self.variance is None else np.sqrt(self.variance)

    def take(self, rows: Array) -> Prediction:
        """Without the counts, which are of the whole."""
        variance, quantiles = (None if column is None else column[rows] for column in (self.variance, self.quantiles))
        return Prediction(self.estimate[rows], variance, quantiles=quantiles)

    @classmethod
    def left_out(cls, estimate: Array) -> Prediction:
        """Of samples estimated from the others, with NaN where those were too few."""
        lacking = np.isnan(estimate).any(axis=tuple(range(1, estimate.ndim)))
        return cls(estimate, gaps=+Counter({tr("there are too few other points"): int(lacking.sum())}))

    @classmethod
    def assemble(
        cls,
        total: int,
        parts: Iterable[tuple[Array | slice, Prediction]],
        variance: bool,
        columns: tuple[int, ...] = (),
    ) -> Prediction:
        """Put each part at its rows among `total`; rows that no part covers are NaN."""
        shape = (total, *columns)
        whole = cls(np.full(shape, np.nan), np.full(shape, np.nan) if variance else None)
        for rows, part in parts:
            whole.estimate[rows] = part.estimate
            if whole.variance is not None and part.variance is not None:
                whole.variance[rows] = part.variance
            if part.quantiles is not None:
                if whole.quantiles is None:
                    whole = replace(whole, quantiles=np.full((total, part.quantiles.shape[1]), np.nan))
                np.asarray(whole.quantiles)[rows] = part.quantiles
            whole.gaps.update(+part.gaps)
            whole.remarks.update(+part.remarks)
        return whole


class Method(ABC):
    """The base of every interpolator: its settings, whose `fit` to some `Samples` gives a `Surface`.

    Subclasses are small frozen dataclasses that fill in `_build`.

    >>> samples = Samples([[0, 0], [100, 0]], [10, 20])
    >>> method = InverseDistance(power=1)
    >>> isinstance(method, Method), method.fit(samples).predict([[25, 0]]).estimate.round(6).tolist()
    (True, [12.5])
    """

    has_variance: ClassVar[bool] = False
    # Whether it needs only distances, and so works on chords through the globe as well as in a plane.
    works_in_3d: ClassVar[bool] = True

    @property
    def minimum_samples(self) -> int:
        return 1

    @property
    def counts_repeats(self) -> bool:
        """Whether a sample given twice counts twice, as in an average or a regression; not in a curve through it."""
        return False

    def fit(self, samples: Samples) -> Surface:
        """Fit to `samples`, after averaging those that share a place."""
        merged = merge_duplicates(samples)
        if len(merged) < len(samples):
            warn(tr("Samples at the same place were averaged, leaving {count}.", count=len(merged)))
        return self.fit_merged(merged)

    @single_threaded_blas()
    def fit_merged(self, samples: Samples) -> Surface:
        """Fit to samples that are distinct and in canonical order, as any sorted subset of a surface's is."""
        if len(samples) < self.minimum_samples:
            raise VariogridError(
                tr_count(
                    "There is only {count} usable point, and at least {needed} at different places are needed; "
                    "add points or widen the selection.",
                    "There are only {count} usable points, and at least {needed} at different places are needed; "
                    "add points or widen the selection.",
                    len(samples),
                    needed=self.minimum_samples,
                )
            )
        if samples.dimensions != 2 and not self.works_in_3d:
            raise VariogridError(tr("This method works only in 2D; give two coordinates for each point."))
        return self._build(samples)

    @abstractmethod
    def _build(self, samples: Samples) -> Surface: ...


class Surface(ABC):
    """A method fitted to samples, which can `predict` anywhere. It is picklable, and safe to use from several threads.

    `method` has every automatic setting resolved, so fitting it again chooses nothing anew. `samples` are distinct and
    in canonical order.

    >>> samples = Samples([[0, 0], [100, 0]], [10, 20])
    >>> surface = Kriging("1 linear").fit(samples)
    >>> surface.predict([[25, 0]]).estimate.round(6).tolist()
    [12.5]
    """

    # The most samples that leave-one-out is run on. A surface with a shortcut raises it.
    leave_one_out_limit = 300
    # Whether it estimates means over supports.
    takes_supports = False
    # The shape of each target's estimate, if it is more than one number.
    columns: tuple[int, ...] = ()
    # Whether its estimate for a target with a support is the very mean of its estimates over that support.
    averages_exactly = False

    def __init__(self, method: Method, samples: Samples) -> None:
        self.method = method
        self.samples = samples

    @property
    def validated(self) -> Surface:
        """The surface that validation tests."""
        return self

    @property
    def exact(self) -> Surface:
        """The surface to resample: one without approximations, which the jackknife would magnify."""
        return self

    @single_threaded_blas()
    def predict(self, targets: Any, *, variance: bool = True) -> Prediction:
        """Estimate at `targets`: coordinates, or `Targets`. `variance=False` spares the cost of the variance."""
        targets = targets if isinstance(targets, Targets) else Targets(targets)
        if targets.dimensions != self.samples.dimensions:
            raise VariogridError(
                tr(
                    "The samples have {samples} coordinates each but the targets have {targets}; give a row for each "
                    "target, with the same columns as the samples.",
                    samples=self.samples.dimensions,
                    targets=targets.dimensions,
                )
            )
        if targets.supports is not None and not self.takes_supports:
            raise VariogridError(tr("This method estimates at points only; use kriging for means over blocks."))
        variance = variance and self.method.has_variance
        if 0 < len(targets) <= CHUNK_SIZE and np.isfinite(targets.coordinates).all():
            return self._predict(targets, variance)
        usable = np.flatnonzero(np.isfinite(targets.coordinates).all(axis=1))
        chunks = [usable[rows] for rows in compact_chunks(targets.coordinates[usable], CHUNK_SIZE)]
        parts = parallel_map(lambda rows: self._predict(targets.take(rows), variance), chunks)
        prediction = Prediction.assemble(len(targets), zip(chunks, parts), variance, self.columns)
        prediction.gaps.update([tr("no valid position")] * (len(targets) - len(usable)))
        return prediction

    @abstractmethod
    def _predict(self, targets: Targets, variance: bool) -> Prediction:
        """Estimate at one to `CHUNK_SIZE` finite targets, which usually lie close together."""

    def predict_samples(self, samples: Samples) -> Prediction:
        """Estimate samples that it was not given. A variance then includes that of their measurement."""
        return self.predict(Targets(samples.coordinates, samples.covariates))

    def leave_one_out(self, rows: Array) -> Prediction:
        """Estimate each of these rows of `samples` from all the others. Override it with a shortcut."""
        return self.hold_out([rows[one] for one in slices(len(rows), 1)], rows)

    def hold_out(self, folds: list[Array], rows: Array, fit: Callable[[Samples], Surface] | None = None) -> Prediction:
        """Estimate these sorted rows of `samples`, each without any of the samples in its fold.

        The others are fitted with this surface's settings, or by `fit`.
        """
        return self._without([(np.flatnonzero(np.isin(rows, fold)), fold) for fold in folds], rows, fit)

    def affordable(self, hiding: Hiding) -> Hiding:
        """The part of `hiding` that `hide` can check in a reasonable time."""
        return hiding.limited(self.leave_one_out_limit, int(np.clip(_REFITTED_SAMPLES // len(self.samples), 6, 80)))

    def hide(self, hiding: Hiding) -> Prediction:
        """Estimate the rows that `hiding` checks, each without the samples that it hides."""
        alone, others = np.flatnonzero(hiding.reaches == 0), np.flatnonzero(hiding.reaches)
        parts = [(alone, self.leave_one_out(hiding.rows[alone]))] if len(alone) else []
        if len(others):
            parts.append((others, self._hide_around(hiding.take(others))))
        return Prediction.assemble(len(hiding.rows), parts, self.method.has_variance, self.columns)

    def _hide_around(self, hiding: Hiding) -> Prediction:
        """`hide`, where every row hides others. Override it with a shortcut."""
        return self._without(list(hiding.folds()), hiding.rows)

    def _without(
        self, folds: list[tuple[Array, Array]], rows: Array, fit: Callable[[Samples], Surface] | None = None
    ) -> Prediction:
        """Each fold is some places in `rows`, and the samples that they are estimated without."""

        def estimate(job: tuple[Array, Array]) -> tuple[Array, Prediction]:
            places, fold = job
            others = self.samples.take(np.delete(np.arange(len(self.samples)), fold))
            try:
                return places, (fit or self.refit)(others).predict_samples(self.samples.take(rows[places]))
            except VariogridError:
                return places, Prediction.left_out(np.full((len(places), *self.columns), np.nan))

        parts = []
        for part in parallel_map(estimate, folds):
            parts.append(part)
            advance(len(parts) / len(folds))
        return Prediction.assemble(len(rows), parts, self.method.has_variance, self.columns)

    def _in_chunks(self, estimate: Callable[[Array], Prediction], points: Array, size: int) -> Prediction:
        """`estimate(rows)` for compact chunks of these points, in parallel, with a variance if the method has one."""
        chunks = compact_chunks(points, size)
        parts = zip(chunks, parallel_map(estimate, chunks))
        return Prediction.assemble(len(points), parts, self.method.has_variance, self.columns)

    def refit(self, samples: Samples) -> Surface:
        """The same settings on a sorted subset of `samples`."""
        return self.method.fit_merged(samples)
