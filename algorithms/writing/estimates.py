"""Estimates at target features, and validation errors at the samples, as layers."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from typing import Any, Callable

import numpy as np
from qgis.core import QgsGeometry, QgsPoint, QgsWkbTypes

from ...engine.common.arrays import Array, slices
from ...engine.common.wording import tr, tr_count
from ...engine.core.estimator import Prediction, Surface
from ...engine.core.samples import Samples, Targets
from ...engine.mapping.cyclic import CyclicSurface
from ...engine.mapping.gridding import nothing_estimated
from ...engine.mapping.shape_means import Nodes, node_spacing, predict_means
from ...engine.runtime.parallel import parallel_map
from ...engine.runtime.progress import silenced, stage, tracked, warn
from ...engine.statistics.angles import within_cycle
from ...engine.validation.crossvalidation import Validation
from ...engine.validation.statistics import z_scores
from ..framework.crs import crs_of
from ..framework.inputs import Inputs
from ..framework.outputs import Outputs
from ..reading.areas import holds_shapes, nodes_of
from ..reading.features import features_of
from ..reading.survey import Survey
from ..reading.targets import locate_targets, target_geometries
from .features import attribute_rows, extended_fields, make_feature
from .tables import write_with_columns

_SHAPES_AT_ONCE = 64


def estimate_targets(
    inputs: Inputs, survey: Survey, surface: Surface, place: Callable[[Array, Any], Targets] | None = None
) -> dict[str, Array]:
    """The columns `estimate` and `std_error`, one row a feature of TARGETS: its mean, unless it is a point."""
    if isinstance(surface, CyclicSurface):  # angles cannot be averaged, but their parts can
        across = estimate_targets(inputs, survey, surface.inner, place)
        with silenced():
            along = Prediction(estimate_targets(inputs, survey, surface.along, place)["estimate"])
        joined = surface.method.joined(Prediction(across["estimate"], across["std_error"] ** 2), along)
        return {"estimate": joined.estimate, "std_error": np.asarray(joined.std_error)}
    source = inputs.source("TARGETS")
    if holds_shapes(source):
        prediction = _means_over(source, survey, surface)
        return target_columns(prediction, np.arange(len(prediction.estimate)))
    table, targets = locate_targets(inputs, survey, place)
    return target_columns(surface.predict(targets), table.features)


def target_columns(prediction: Prediction, features: Array) -> dict[str, Array]:
    """`features` holds the number of each estimate's feature."""
    if np.isnan(prediction.estimate).all():
        raise nothing_estimated(prediction.gaps)
    warn_of_targets(prediction.gaps, prediction.remarks)
    parts = np.bincount(features)
    std_error = np.full(len(features), np.nan) if prediction.std_error is None else prediction.std_error
    if parts.max() > 1:
        warn(tr("A target made of several points gets the mean of their estimates, and no standard error."))
    spreads = {"std_error": std_error, **quantile_columns(prediction.quantiles)}
    return {
        "estimate": np.bincount(features, prediction.estimate) / parts,
        **{name: np.where(parts == 1, np.bincount(features, column), np.nan) for name, column in spreads.items()},
    }


def quantile_columns(quantiles: Array | None) -> dict[str, Array]:
    """Numbered as the bands are."""
    return {f"quantile_{number}": column for number, column in enumerate(() if quantiles is None else quantiles.T, 1)}


def warn_of_targets(gaps: Counter[str], remarks: Counter[str]) -> None:
    for reason, count in (+gaps).items():
        warn(
            tr_count(
                "{count} target has no estimate: {reason}.",
                "{count} targets have no estimate: {reason}.",
                count,
                reason=reason,
            )
        )
    for remark, count in (+remarks).items():
        warn(tr_count("At {count} target, {remark}.", "At {count} targets, {remark}.", count, remark=remark))


def _means_over(source: Any, survey: Survey, surface: Surface) -> Prediction:
    crs, spacing = crs_of(source), node_spacing(surface.samples)
    geometries = target_geometries(source)
    batches, locate = list(slices(len(geometries), _SHAPES_AT_ONCE)), survey.space.locator(crs)

    def jobs() -> Iterator[tuple[Nodes, Array | None]]:
        for batch in tracked(batches):
            counts = nodes_of(geometries[batch], crs, 9).located(locate).counts_for(spacing)
            shapes = nodes_of(geometries[batch], crs, counts)
            yield shapes.located(locate), survey.covariates.at(shapes.points, crs) if survey.covariates else None

    parts = parallel_map(lambda job: predict_means(surface, *job), jobs())
    return Prediction.assemble(len(geometries), zip(batches, parts), surface.method.has_variance)


def write_targets(inputs: Inputs, outputs: Outputs, columns: dict[str, Array], title: str) -> None:
    with stage(0.98, 0.99):
        write_with_columns(outputs, "OUTPUT_TARGETS", inputs.source("TARGETS"), columns, title)


def limits_or_values(samples: Samples) -> Array:
    """As the laboratory gave them."""
    if samples.bounds is None:
        return samples.values
    low, high = samples.bounds.T
    return np.where(np.isnan(low), samples.values, np.where(np.isinf(high), low, high))


def write_residuals(
    inputs: Inputs, outputs: Outputs, survey: Survey, validation: Validation, spikes: Array | None, title: str
) -> None:
    """One point a validated sample, with its feature's attributes; merged points have the first one's.

    A feature numbered past those of INPUT is from another layer, and has none. Samples in 3D keep their height.
    `spikes` are the ids of the outliers, if any were looked for.
    """
    source, rows = inputs.source("INPUT"), validation.samples.ids
    has_height = survey.samples.dimensions == 3 and not survey.space.uses_chords
    std_error = np.full(len(rows), np.nan) if validation.std_error is None else validation.std_error
    columns = {
        "observed": limits_or_values(validation.samples),
        "estimate": validation.estimate,
        "error": validation.error,
        "std_error": std_error,
        "z_score": z_scores(validation.error, std_error),
        "outlier": np.ma.array(np.isin(rows, () if spikes is None else spikes).astype(int), mask=spikes is None),
        **quantile_columns(validation.quantiles),
    }
    if cycle := inputs.optional_number("CYCLE"):
        columns.update({name: within_cycle(columns[name], cycle) for name in ("observed", "estimate")})
    if (bounds := validation.samples.bounds) is not None:
        columns["censored"] = np.where(np.isnan(bounds[:, 1]), "", np.where(np.isinf(bounds[:, 1]), ">", "<"))

    def features() -> Iterator[Any]:
        originals = (feature.attributes() for feature in features_of(source))
        original = blank = [None] * len(source.fields())
        number = -1
        points = survey.table.xyz[rows, : 2 + has_height].tolist()
        for wanted, point, row in zip(survey.table.features[rows], points, attribute_rows(columns)):
            while number < wanted:
                number, original = number + 1, next(originals, blank)
            yield make_feature([*original, *row], QgsGeometry(QgsPoint(*point)))

    fields = extended_fields(source.fields(), columns)
    kind = QgsWkbTypes.Type.PointZ if has_height else QgsWkbTypes.Type.Point
    with stage(0.99, 1.0):
        outputs.write_features("OUTPUT_RESIDUALS", fields, kind, crs_of(source), features(), title)
