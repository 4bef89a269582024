"""Why automatic interpolation chose what it did, in plain words."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...automatic.method import AutomaticSurface
from ...common.wording import format_number, format_percent, tr, tr_count
from ...kriging.surface import KrigingSurface
from ...validation.statistics import error_statistics, z_scores
from ..page import Page
from .ranking import add_ranking, describe_failures
from .verdict import adds_little

_OUTLYING = 4.0  # standard errors
_CLEAR_GAIN = 0.03  # of the RMSE


def add_choice_section(page: Page, surface: AutomaticSurface, repeat: str) -> None:
    page.heading(tr("How the method was chosen"))
    page.bullets(explain(surface))
    add_ranking(page, surface.contest, {tr("Share of the map"): lambda trial: format_percent(surface.weight_of(trial))})
    page.heading(tr("To repeat it by hand"))
    page.code(repeat)


def mean_warning(surface: AutomaticSurface) -> str | None:
    """What to say if the map is hardly better than no map."""
    statistics = error_statistics(surface.contest.observed, surface.hidden.estimate)
    if np.ptp(surface.samples.values) == 0:
        return tr("Every point checked has the same value, so there is no pattern to map.")
    if not adds_little(statistics):
        return None
    return tr(
        "A map adds little over the mean of the points, {mean}: they are too few, or show too little spatial pattern.",
        mean=float(surface.samples.values.mean()),
    )


def explain(surface: AutomaticSurface) -> list[str]:
    contest, blend = surface.contest, surface.method
    used = sorted(
        (trial for trial in contest.working if surface.weight_of(trial)),
        key=lambda trial: -surface.weight_of(trial),
    )
    shares = "; ".join(f"{trial.label} ({format_percent(surface.weight_of(trial))})" for trial in used)
    sentences = [
        tr(
            "{count} methods each estimated hidden points, from as far off as the map's cells are.",
            count=len(contest.working),
        ),
        tr("The map is their average, which is safer than any one of them: {shares}.", shares=shares)
        if len(used) > 1
        else tr("One did clearly best, and makes the map: {method}.", method=used[0].label),
        *_gains(surface),
        *_directions(surface),
        *_outliers(surface),
    ]
    if blend.minimum == 0:
        sentences.append(tr("No point is negative, so no estimate is either."))
    sentences.append(
        tr(
            "Kriging's standard errors were multiplied by {factor}, so that 90% intervals hold about 90% of "
            "hidden points.",
            factor=blend.error_factor,
        )
    )
    return sentences


def log_lines(surface: AutomaticSurface) -> list[str]:
    return [*explain(surface), *describe_failures(surface.contest)]


def _gains(surface: AutomaticSurface) -> list[str]:
    """For each refinement that was tried: the best kriging with it against the best without."""
    krigings = [trial for trial in surface.contest.working if isinstance(trial.surface, KrigingSurface)]
    methods: list[Any] = [trial.surface.method for trial in krigings]
    weights = np.array([surface.weight_of(trial) for trial in krigings])
    refinements = {
        tr("Transforming the values"): [method.transform != "none" for method in methods],
        tr("A linear trend"): [method.trend > 0 for method in methods],
        tr("Using the covariates"): [method.external_drift for method in methods],
    }
    errors, sentences = np.array([surface.contest.statistics(trial).rmse for trial in krigings]), []
    for name, has_it in refinements.items():
        if any(has_it) and not all(has_it) and errors.min() > 0:
            gain = 1 - errors[has_it].min() / errors[np.logical_not(has_it)].min()
            if gain > _CLEAR_GAIN:
                sentences.append(
                    tr("{refinement} lowered the error by {share}.", refinement=name, share=format_percent(gain))
                )
            elif weights[has_it].any():
                sentences.append(
                    tr("{refinement} gained little on its own, but helps in the average.", refinement=name)
                )
            else:
                sentences.append(tr("{refinement} brought no clear gain on its own.", refinement=name))
    return sentences


def _directions(surface: AutomaticSurface) -> list[str]:
    weighted = zip(surface.method.weights, surface.members)
    krigings = [(weight, member) for weight, member in weighted if isinstance(member, KrigingSurface)]
    structure = max(krigings, key=lambda pair: pair[0])[1].model.dominant if krigings else None
    if structure is None or structure.is_isotropic(2):
        return [tr("The values vary about equally in every direction.")]
    return [
        tr(
            "The values stay alike {ratio} times farther along azimuth {azimuth}° than across it.",
            ratio=format_number(structure.axes[0] / structure.axes[1], 2),
            azimuth=round(structure.angles[0]),
        )
    ]


def _outliers(surface: AutomaticSurface) -> list[str]:
    observed = surface.contest.observed
    scores = np.nan_to_num(np.abs(z_scores(surface.hidden.estimate - observed, np.asarray(surface.hidden.std_error))))
    count = int((scores > _OUTLYING).sum())
    if not count:
        return []
    return [
        tr_count(
            "{count} point, with the value {value}, is far from what its neighbours suggest. It was kept; check it.",
            "{count} points are far from what their neighbours suggest, above all one with the value {value}. "
            "They were kept; check them.",
            count,
            value=float(observed[np.argmax(scores)]),
        )
    ]
