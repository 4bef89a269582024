"""A method's attempt at estimating held-out samples, which may fail without stopping the others."""

from __future__ import annotations

import time
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Callable

import numpy as np

from ..common.arrays import Array
from ..common.errors import VariogridError
from ..common.wording import tr
from ..core.estimator import Prediction, Surface
from ..runtime.progress import silenced
from ..validation.statistics import ErrorStatistics, error_statistics


@dataclass(frozen=True, eq=False)
class Trial:
    """`surface` is fitted to all the samples, and `prediction` is for held-out ones. A failed trial has neither."""

    label: str
    seconds: float
    surface: Surface = None  # type: ignore[assignment]
    prediction: Prediction = None  # type: ignore[assignment]
    failure: str = ""


def attempt(label: str, work: Callable[[], tuple[Surface, Prediction]]) -> Trial:
    started = time.perf_counter()
    try:
        with silenced():
            surface, prediction = work()
        if np.isnan(prediction.estimate).all():
            raise VariogridError(tr("No point could be estimated from the others."))
    except VariogridError as error:
        return Trial(label, time.perf_counter() - started, failure=str(error))
    return Trial(label, time.perf_counter() - started, surface, prediction)


@dataclass(frozen=True, eq=False)
class Contest:
    """Trials on the same `observed` values. They are scored only where every one that worked has an estimate."""

    trials: Sequence[Trial]
    observed: Array

    def __post_init__(self) -> None:
        if not self.working:
            raise VariogridError(self.trials[0].failure)

    @property
    def working(self) -> list[Trial]:
        return [trial for trial in self.trials if not trial.failure]

    @cached_property
    def common(self) -> Array:
        return np.isfinite([trial.prediction.estimate for trial in self.working]).all(axis=0)

    def errors(self, trial: Trial) -> Array:
        return (trial.prediction.estimate - self.observed)[self.common]

    def statistics(self, trial: Trial) -> ErrorStatistics:
        estimate, std_error = trial.prediction.estimate, trial.prediction.std_error
        estimate = np.where(self.common, estimate, np.nan)
        return error_statistics(self.observed, estimate, std_error)

    @cached_property
    def ranked(self) -> list[Trial]:
        """Those that worked, by squared error. Of two that differ only by rounding, the earlier wins."""
        scale = float(np.var(self.observed)) * len(self.observed) or 1.0
        return sorted(self.working, key=lambda trial: round(float(np.sum(self.errors(trial) ** 2)) / scale, 10))

    def columns(self) -> dict[str, Array]:
        """The ranking as a table, with the failed trials last."""
        trials = [*self.ranked, *(trial for trial in self.trials if trial.failure)]
        scores = [ErrorStatistics(0, 0) if trial.failure else self.statistics(trial) for trial in trials]
        failed = np.array([bool(trial.failure) for trial in trials])
        missed = [0 if trial.failure else np.isnan(trial.prediction.estimate).sum() for trial in trials]
        return {
            "rank": np.ma.array(np.arange(1, len(trials) + 1), mask=failed),
            "method": np.array([trial.label for trial in trials]),
            **{
                name: np.array([getattr(score, name) for score in scores])
                for name in ("rmse", "mae", "bias", "r_squared")
            },
            "coverage": np.array([score.coverage.get(0.9, np.nan) for score in scores]),
            "points": np.array([score.count for score in scores]),
            "missed": np.ma.array(missed, mask=failed),
            "seconds": np.array([round(trial.seconds, 3) for trial in trials]),
            "failure": np.array([trial.failure for trial in trials]),
        }
