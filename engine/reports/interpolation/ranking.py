"""The ranking of methods, as reports show it."""

from __future__ import annotations

from typing import Callable

from ...automatic.trials import Contest, Trial
from ...common.wording import tr
from ..page import Page


def add_ranking(page: Page, contest: Contest, extra: dict[str, Callable[[Trial], object]]) -> None:
    """A row a method, best first, with the `extra` columns by heading; then the methods that failed, and why."""
    rows = []
    for trial in contest.ranked:
        score = contest.statistics(trial)
        rows.append(
            [trial.label, score.rmse, score.mae, score.bias, score.r_squared, *(cell(trial) for cell in extra.values())]
        )
    page.table([tr("Method"), "RMSE", "MAE", tr("Bias"), "R²", *extra], rows)
    failures = describe_failures(contest)
    if failures:
        page.bullets(failures)


def describe_failures(contest: Contest) -> list[str]:
    return [
        tr("{method} could not be used. {reason}", method=trial.label, reason=trial.failure)
        for trial in contest.trials
        if trial.failure
    ]
