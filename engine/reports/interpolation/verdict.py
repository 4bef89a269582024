"""How far a map can be trusted, in plain words."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from ...common.arrays import Array
from ...common.wording import format_number, format_percent, tr
from ...runtime.progress import doubts
from ...validation.checks import Checks
from ...validation.crossvalidation import Validation
from ...validation.statistics import ErrorStatistics
from ..page import in_doubt

_GOOD_R_SQUARED = 0.7
_FAIR_R_SQUARED = 0.2
_TOO_FEW_POINTS = 8
_FEW_POINTS = 30
_FLATTERING = 1.15
_COVERAGE_SLACK = 0.05
_MUCH_EXTRAPOLATION = 0.15


class Verdict(NamedTuple):
    level: str
    headline: str
    sentences: list[str]

    @property
    def text(self) -> str:
        """For the log, which has shown any doubts already."""
        _, headline, sentences = self.doubting(doubts())
        return " ".join([headline, *sentences])

    def doubting(self, found: Sequence[str]) -> Verdict:
        """As it stands if there are these doubts."""
        if not found:
            return self
        level, headline, conclusion = in_doubt(self.level, self.headline)
        return Verdict(level, headline, [*conclusion, *self.sentences])


def adds_little(statistics: ErrorStatistics) -> bool:
    """Whether the map has not shown itself better than the mean. With very few points, any skill may be luck."""
    return statistics.count < _TOO_FEW_POINTS or not statistics.r_squared >= _FAIR_R_SQUARED


def for_recipe(verdict: Verdict, statistics: ErrorStatistics, is_doubted: bool) -> dict[str, Any]:
    """What a raster keeps of its validation, for the tools that take it further."""
    kept: dict[str, Any] = {"doubted": True} if is_doubted else {}
    if statistics.count < 2:
        return kept
    return {**kept, "rmse": statistics.rmse, "pattern": {"good": "strong", "fair": "useful"}.get(verdict.level, "none")}


def judge_map(checks: Checks | None) -> Verdict:
    """By the validation that is like the map."""
    if checks is None:
        return judge(None)
    verdict = judge(checks.like_the_map, checks.with_lines)
    if math.isnan(checks.like_the_map.statistics.r_squared):
        return verdict
    if checks.with_lines is not None and checks.like_the_map.statistics.count > 1:
        verdict.sentences[0] = tr(
            "Points hidden from the map as a test were estimated with a typical error (RMSE) of {rmse}. For "
            "comparison, the values of the points and lines together have a standard deviation of {spread}.",
            rmse=format_number(checks.like_the_map.statistics.rmse, 3),
            spread=format_number(float(np.std(checks.with_lines)), 3),
        )
    if (
        checks.chosen.scheme == "leave-one-out"
        and checks.like_the_map.statistics.rmse > _FLATTERING * checks.chosen.statistics.rmse
    ):
        verdict.sentences.append(
            tr(
                "Close to the points, the typical error is only {rmse} (leave-one-out cross-validation). Most of the "
                "map, however, lies farther from the points than they lie from each other.",
                rmse=format_number(checks.chosen.statistics.rmse, 3),
            )
        )
    if checks.remote_share > _MUCH_EXTRAPOLATION:
        verdict.sentences.append(
            tr(
                "{share} of the map lies far from any point, and errors there will be larger; use a mask to leave "
                "that part out.",
                share=format_percent(checks.remote_share),
            )
        )
    return verdict


def judge(validation: Validation | None, departures: Array | None = None) -> Verdict:
    """The map is measured against the spread of `departures`; by default, that of the observations."""
    if validation is None:
        sentence = tr("Run the tool again with validation to learn how far the map can be trusted.")
        return Verdict("neutral", tr("This map has not been validated."), [sentence])
    statistics = validation.statistics
    if statistics.count < 2:
        return too_few_validated()
    if math.isnan(statistics.r_squared):
        return Verdict("neutral", tr("Every point checked has the same value, so there is no pattern to map."), [])
    spread = float(np.std(validation.observed[np.isfinite(validation.estimate)] if departures is None else departures))
    if departures is not None and spread:
        statistics = replace(statistics, r_squared=1 - statistics.mse / spread**2)
    level, headline = _headline(statistics, len(validation.samples) - len(validation.samples.censored))
    sentences = [_accuracy(statistics, spread)]
    if statistics.coverage:
        sentences.append(_calibration(statistics, validation.samples.bounds is not None))
        if level == "good" and statistics.coverage[0.9] < 0.9 - _slack(statistics):
            level, headline = (
                "fair",
                tr("This map can be trusted where there are points, but its standard errors cannot."),
            )
    if statistics.count < _FEW_POINTS:
        sentences.append(tr("With only {count} points checked, these figures are rough.", count=statistics.count))
    return Verdict(level, headline, sentences)


def too_few_validated() -> Verdict:
    sentence = tr("Too few points could be estimated from the others; add points or widen the search.")
    return Verdict("poor", tr("This map could not be validated."), [sentence])


def _headline(statistics: ErrorStatistics, measured: int) -> tuple[str, str]:
    if statistics.r_squared >= _GOOD_R_SQUARED and statistics.count >= _FEW_POINTS and 2 * measured >= _FEW_POINTS:
        return "good", tr("This map can be trusted where there are points.")
    if not adds_little(statistics):
        return "fair", tr("Trust the broad pattern of this map, but not its value at any one place.")
    return "poor", tr("This map adds little over using the mean of the points everywhere: do not rely on its pattern.")


def _accuracy(statistics: ErrorStatistics, spread: float) -> str:
    return tr(
        "Points hidden from the map as a test were estimated with a typical error (RMSE) of {rmse}. Using their mean "
        "instead gives an error of {spread}, so the map explains {share} of their variation.",
        rmse=format_number(statistics.rmse, 3),
        spread=format_number(spread, 3),
        share=format_percent(max(0.0, statistics.r_squared)),
    )


def _slack(statistics: ErrorStatistics) -> float:
    """How far from 90% chance alone can take the share of points in their intervals."""
    return max(_COVERAGE_SLACK, 2 * math.sqrt(0.9 * 0.1 / statistics.count))


def _calibration(statistics: ErrorStatistics, has_non_detects: bool) -> str:
    coverage, slack = statistics.coverage[0.9], _slack(statistics)
    share = format_percent(coverage)
    if coverage < 0.9 - slack:
        return tr(
            "The standard errors are too small: only {share} of points fell within the 90% interval of their estimate.",
            share=share,
        )
    if has_non_detects:
        return tr(
            "{share} of points agree with the 90% interval of their estimate, but non-detects make this test easier "
            "to pass.",
            share=share,
        )
    if coverage > 0.9 + slack or statistics.z_variance < 0.25:
        return tr(
            "The standard errors are on the large side: {share} of points fell within the 90% interval of their "
            "estimate.",
            share=share,
        )
    if statistics.count < _FEW_POINTS:
        return tr(
            "{share} of points fell within the 90% interval of their estimate, but there are too few points to test "
            "the standard errors.",
            share=share,
        )
    return tr(
        "The standard errors are realistic: {share} of points fell within the 90% interval of their estimate.",
        share=share,
    )
