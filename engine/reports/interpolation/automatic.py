"""Why automatic interpolation chose what it did, in plain words."""

from __future__ import annotations

from typing import Any, cast

import numpy as np

from ...automatic.calibration import Calibration
from ...automatic.method import AutomaticSurface
from ...common.wording import format_number, format_percent, tr
from ...covariates.curved import CurvedKriging
from ...kriging.surface import KrigingSurface
from ...validation.statistics import error_statistics
from ..page import Page
from .ranking import add_ranking, describe_failures
from .verdict import adds_little

_CLEAR_GAIN = 0.03  # of the RMSE
_SAME_DIRECTION = 25.0  # degrees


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
        "A map is little better than using the mean of the points, {mean}, everywhere: the points are too few, or "
        "show too little spatial pattern.",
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
            "{count} methods were compared by hiding points and estimating them. Each hidden point was kept as far "
            "from the remaining points as the map's cells are from the data.",
            count=len(contest.working),
        ),
        tr(
            "The map is a weighted average of the following methods, which is usually safer than relying on one: "
            "{shares}.",
            shares=shares,
        )
        if len(used) > 1
        else tr(
            "The map uses a single method, because the others would add too little: {method}.", method=used[0].label
        ),
        *_gains(surface),
        *_directions(surface),
    ]
    if blend.minimum == 0:
        sentences.append(tr("No measured value is negative, so the estimates are kept at 0 or above."))
    return [*sentences, *_calibration(cast(Calibration, blend.calibration))]


def _calibration(calibration: Calibration) -> list[str]:
    sentences = [
        tr(
            "Kriging's standard errors were multiplied by {factor} to match the actual errors at hidden points. The "
            "validation checks this correction on points that were not used to find it.",
            factor=calibration.factor,
        )
    ]
    if calibration.by_place is not None:
        sentences.append(
            tr("The values vary more in some parts of the area than in others, and the standard error allows for this.")
        )
    if calibration.by_level is not None:
        sentences.append(
            tr("The size of the errors depends on how high the estimate is, and the standard error allows for this.")
        )
    return sentences


def log_lines(surface: AutomaticSurface) -> list[str]:
    return [*explain(surface), *describe_failures(surface.contest)]


def _gains(surface: AutomaticSurface) -> list[str]:
    """For each refinement that was tried: the best kriging with it against the best without."""
    krigings = [trial for trial in surface.contest.working if trial.surface.method.has_variance]
    methods: list[Any] = [trial.surface.method for trial in krigings]
    weights = np.array([surface.weight_of(trial) for trial in krigings])
    refinements = {
        tr("Transforming the values"): [method.transform != "none" for method in methods],
        tr("A linear trend"): [getattr(method, "trend", 0) > 0 for method in methods],
        tr("Using the covariates"): [method.uses_covariates for method in methods],
        tr("Allowing curved relations"): [isinstance(method, CurvedKriging) for method in methods],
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
                    tr("{refinement} helped little on its own, but still contributes to the map.", refinement=name)
                )
            else:
                sentences.append(tr("{refinement} brought no clear gain on its own.", refinement=name))
    return sentences


def _directions(surface: AutomaticSurface) -> list[str]:
    """Of all the models that make the map."""
    weighted = sorted(zip(surface.method.weights, surface.members), key=lambda pair: -pair[0])
    structures = [member.model.dominant for weight, member in weighted if weight and isinstance(member, KrigingSurface)]
    directed = [one for one in structures if one is not None and not one.is_isotropic(2)]
    if not directed:
        return (
            [
                tr(
                    "None of the map's variogram models finds a direction in which the values stay alike for longer "
                    "(anisotropy)."
                )
            ]
            if structures
            else []
        )
    turns = [abs((one.angles[0] - directed[0].angles[0] + 90) % 180 - 90) for one in directed]
    if max(turns) > _SAME_DIRECTION:
        return [
            tr(
                "The variogram models disagree on the direction in which the values stay alike for longest, so the "
                "data show no clear one."
            )
        ]
    found = {
        "ratio": format_number(directed[0].axes[0] / directed[0].axes[1], 2),
        "azimuth": round(directed[0].angles[0]),
    }
    if len(directed) == len(structures):
        return [tr("The values stay alike {ratio} times farther along azimuth {azimuth}° than across it.", **found)]
    return [
        tr(
            "Some of the models find that the values stay alike {ratio} times farther along azimuth {azimuth}° than "
            "across it, and the others find no such direction.",
            **found,
        )
    ]
