"""The kinds of kriging that the answers of a run describe, in two dimensions or three."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...engine.common.errors import VariogridError
from ...engine.common.wording import tr
from ...engine.covariates.curved import CurvedKriging
from ...engine.kriging.cokriging import Cokriging
from ...engine.kriging.collocated import CollocatedCokriging
from ...engine.kriging.method import Kriging
from ...engine.runtime.progress import inform, silenced, warn
from ...engine.statistics.declustering import cell_weights
from ...engine.variograms.models.model import rounded
from ..framework.inputs import Inputs
from ..parameters.kriging import read_settings, read_transform
from ..reading.points import PointTable
from ..reading.survey import Survey, read_secondary

_TRENDS = ((False, 0), (True, 0), (False, 1), (False, 2))


def read_trend(inputs: Inputs, survey: Survey) -> tuple[float | None, int]:
    """The known mean if there is one, and the degree of the trend."""
    mean, (is_known, degree) = inputs.optional_number("MEAN"), inputs.choice("TREND", _TRENDS)
    if is_known and mean is None:
        with silenced():
            samples = Kriging(**read_transform(inputs)).observed(survey.measured, survey.samples)
        mean = rounded(float(np.average(samples.values, weights=cell_weights(samples.coordinates, None))), 10)
        inform(tr("No mean was given, so the declustered mean of the points is used: {mean}.", mean=mean))
    if mean is not None and not is_known:
        warn(tr('The known mean was ignored; to use it, set the trend to "Known mean".'))
    return mean if is_known else None, degree


def read_drift(inputs: Inputs, survey: Survey) -> dict[str, Any]:
    (mean, degree), names = read_trend(inputs, survey), _covariate_names(survey)
    classes = survey.covariates.class_columns if survey.covariates else ()
    return {
        "mean": mean,
        "trend": degree,
        "external_drift": bool(names),
        "covariate_names": names,
        "class_columns": classes,
    }


def read_curved(inputs: Inputs, survey: Survey) -> CurvedKriging:
    if survey.covariates is None:
        raise VariogridError(tr("Curved relations need covariates; choose at least one covariate raster."))
    settings = read_settings(inputs, survey.space)
    if settings["search"].is_restricted or settings["search"].max_points:
        raise VariogridError(tr("Curved relations use all the points; clear the search settings and the barriers."))
    inputs.warn_of_unused("MODEL", "MEAN", "REGRESSION_KRIGING", *filter(inputs.integer, ["TREND"]))
    return CurvedKriging(**{**settings, "model": None}, class_columns=survey.covariates.class_columns)


def read_kriging(inputs: Inputs, survey: Survey) -> Kriging:
    drift, regression = read_drift(inputs, survey), inputs.switch("REGRESSION_KRIGING")
    if regression and not (drift["trend"] or drift["external_drift"]):
        raise VariogridError(
            tr("Regression kriging needs something to fit; choose covariates, or a linear or quadratic trend.")
        )
    return Kriging(**read_settings(inputs, survey.space), **drift, regression=regression)


def read_cokriging(inputs: Inputs, survey: Survey, table: PointTable, kind: str, **settings: Any) -> Cokriging:
    """With the secondary fields of `table`. `settings` replace those of the parameters."""
    names = inputs.fields("SECONDARY_FIELDS")
    if kind == "ordinary":
        inputs.warn_of_unused("MEANS")
    own = {
        **read_settings(inputs, survey.space),
        "secondary": read_secondary(inputs, table, names, survey),
        "means": None if kind == "ordinary" else inputs.numbers("MEANS") or None,
        "hide_secondary": not inputs.switch("VALIDATE_WITH_SECONDARY"),
    }
    return Cokriging(**{**own, **settings}, kind=kind, names=tuple(names))


def read_collocated(inputs: Inputs, survey: Survey) -> CollocatedCokriging:
    rasters = survey.covariates if inputs.switch("WHOLE_RASTERS") else None
    moments = rasters.moments() if rasters else None
    for name, (mean, variance) in zip(_covariate_names(survey), moments or ()):
        inform(
            tr('"{name}" has a mean of {mean} and a variance of {variance}.', name=name, mean=mean, variance=variance)
        )
    return CollocatedCokriging(
        **read_settings(inputs, survey.space),
        correlations=inputs.numbers("CORRELATIONS") or None,
        means=inputs.numbers("MEANS") or None,
        full_model=inputs.switch("FULL_MODEL"),
        names=_covariate_names(survey),
        secondary_moments=moments,
    )


def _covariate_names(survey: Survey) -> tuple[str, ...]:
    return tuple(survey.covariates.names) if survey.covariates else ()
