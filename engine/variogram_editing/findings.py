"""Whether the values, the model and its check are good, and what to try if not, in plain words."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..common.arrays import Array
from ..common.wording import format_number, format_percent, tr
from ..core.samples import Samples
from ..exploring.advice import Advice, advise_on_trend, advise_on_values
from ..statistics.summary import shape_moments
from ..validation.checks import Checks
from ..variograms.experimental.table import ExperimentalVariogram
from ..variograms.fitting.diagnosis import diagnose
from ..variograms.fitting.objective import modelled_gamma
from ..variograms.models.model import VariogramModel

_STRONG_SKEW = 1.0
_CLOSE_FIT = 0.15  # of the dots' height
_CHANCE = 2.0  # times the scatter that so few pairs would give unrelated values
_MUCH_WORSE = 1.25
# Only where the verdict finds fault with the standard errors too.
_LOW_COVERAGE, _LOW_Z_VARIANCE = 0.78, 0.25


class Finding(NamedTuple):
    """`level` is that of a verdict: "good", "fair", "poor" or "neutral"."""

    level: str
    sentences: Sequence[str]


def judge_values(
    measured: Sequence[Samples],
    prepared: Sequence[Samples],
    names: Sequence[str],
    transforms: Sequence[str],
    trend: int,
) -> Finding:
    """`prepared` are the `measured` variables as the model sees them."""
    level, sentences = "good", []
    for samples, modelled, name, transform in zip(measured, prepared, names, transforms):
        is_changed = transform != "none" and np.ptp(modelled.values) > 0
        advice = [_advise_after_transform(modelled.values)] if is_changed else advise_on_values(samples.values)
        level = "fair" if any(one.needs_action for one in advice) else level
        text = " ".join(one.text for one in advice)
        sentences.append(f"{name}: {text}" if len(names) > 1 else text)
    # Kriging follows a trend between the points by itself, so this is worth a try but is no fault.
    if level == "good" and len(names) == 1 and not trend and advise_on_trend(prepared[0]).needs_action:
        sentences.append(
            tr(
                'The values also follow a broad trend across the area; try "Trend to remove", and keep it if the '
                "error falls."
            )
        )
    return Finding(level, sentences)


def _advise_after_transform(values: Array) -> Advice:
    skewness = round(shape_moments(values)[0], 2)
    if abs(skewness) <= _STRONG_SKEW:
        text = tr(
            "With this transform the histogram is balanced enough for kriging (skewness {skewness}).", skewness=skewness
        )
        return Advice(text, False)
    return Advice(
        tr(
            "With this transform the histogram is lopsided (skewness {skewness}). Try the others, and keep the one "
            "that gives the lowest error.",
            skewness=skewness,
        )
    )


def judge_fit(model: VariogramModel, table: ExperimentalVariogram, unit: str) -> Finding:
    """Against the dots of `table`, of which the near ones count most, as in a fit."""
    misfit, scatter = misfit_of(model, table)
    if misfit > max(_CLOSE_FIT, _CHANCE * scatter):
        text = tr(
            'The curve misses the dots by about {share}. Drag the rings, or press "Fit automatically". If no curve '
            "fits, try another lag, or a transform in step 1.",
            share=format_percent(misfit),
        )
        return Finding("fair", [text])
    if not len(table):
        return Finding("fair", [tr("No pairs of points lie in these directions; widen the angle tolerance.")])
    if notes := diagnose(model, table):
        return Finding("fair", notes)
    if not model.continuous:
        return Finding(
            "fair", [tr("The model is only a nugget, so the map shows no pattern. Try another lag, or add points.")]
        )
    share = format_percent(misfit)
    fit = (
        tr("The curve follows the dots well: it is about {share} off.", share=share)
        if misfit <= _CLOSE_FIT
        else tr("The curve is about {share} off the dots, which is as close as so few pairs allow.", share=share)
    )
    return Finding("good", [fit, *_meaning(model.of_variable(0), unit)])


def misfit_of(model: VariogramModel, table: ExperimentalVariogram) -> tuple[float, float]:
    """The root mean square of model minus dots, and of the dots' chance scatter, each over that of the dots.

    They are those of the variable that fits worst. A dot of N pairs strays by about sqrt(2 / N) of its height.
    """
    found = [(0.0, 0.0)]
    for variable in range(model.variables):
        dots = table.of_variables([variable])
        weights = dots.pairs / dots.distance**2
        if height := float(weights @ dots.gamma**2):
            errors = modelled_gamma(model.of_variable(variable), dots) - dots.gamma
            chance = 2 * dots.gamma**2 / dots.pairs
            found.append((math.sqrt(weights @ errors**2 / height), math.sqrt(weights @ chance / height)))
    return max(found)


def _meaning(model: VariogramModel, unit: str) -> list[str]:
    longest = max((part.axes[0] for part in model.continuous), default=math.inf)
    if not (0 < model.sill < math.inf and longest < math.inf):
        return []
    return [
        tr(
            "Points up to {distance} {unit} apart are related (the range), and {share} of the variation is noise or "
            "too fine to map (the nugget).",
            distance=format_number(longest, 2),
            unit=unit,
            share=format_percent(model.nugget / model.sill),
        )
    ]


def judge_check(level: str, headline: str, checks: Checks) -> Finding:
    """The headline of the map's verdict, and what to try next."""
    at_points, over_map = checks.chosen.statistics, checks.like_the_map.statistics
    if level == "neutral":
        return Finding("fair", [headline])
    if over_map.coverage.get(0.9, 1.0) < _LOW_COVERAGE:
        advice = tr("The real errors are larger than the standard errors say; raise the nugget or the sill in step 2.")
    elif over_map.z_variance < _LOW_Z_VARIANCE:
        advice = tr("The real errors are smaller than the standard errors say; lower the nugget or the sill in step 2.")
    elif level == "good":
        advice = tr("Go on and make the map.")
    elif over_map.rmse > _MUCH_WORSE * at_points.rmse:
        advice = tr(
            "The error is {near} near the points but {overall} over the whole map, so give the tool a mask that "
            "leaves out the parts without points.",
            near=format_number(at_points.rmse, 3),
            overall=format_number(over_map.rmse, 3),
        )
    else:
        advice = tr(
            'Try "Fit as Kriging does" in step 2, or another transform or trend in step 1. If the error does not '
            "fall, you need more points or a related second field."
        )
    return Finding(level, [headline, advice])
