"""The features of TARGETS, at which estimates are wanted."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any, Callable

import numpy as np

from ...engine.common.arrays import Array
from ...engine.common.errors import VariogridError
from ...engine.common.wording import tr
from ...engine.core.samples import Targets
from ...engine.runtime.progress import silenced, warn
from ..framework.crs import crs_of
from ..framework.inputs import Inputs
from ..framework.outputs import Outputs
from .areas import holds_shapes, nodes_of
from .drill_cores import CoreTable, read_cores
from .features import features_of
from .points import PointTable, read_points
from .survey import Survey


def check_targets(inputs: Inputs, outputs: Outputs) -> None:
    """That TARGETS and their output go together."""
    has_targets, wants_targets = inputs.is_given("TARGETS"), outputs.wants("OUTPUT_TARGETS")
    if wants_targets and not has_targets:
        raise VariogridError(tr("Estimates at the targets need a layer of targets; choose one, or skip that output."))
    if has_targets and not wants_targets:
        warn(
            tr(
                'The targets were not used, because the output "{label}" is skipped; choose where to save it.',
                label=inputs.label("OUTPUT_TARGETS"),
            )
        )


def locate_targets(
    inputs: Inputs, survey: Survey, place: Callable[[Array, Any], Targets] | None = None
) -> tuple[PointTable, Targets]:
    """The points of TARGETS, or in 3D its cores too, as read and in the samples' space."""
    source, in_3d = inputs.source("TARGETS"), survey.table.is_solid
    with silenced():
        table = read_cores(inputs, "TARGETS", "TARGETS_Z_FIELD") if in_3d else read_points(source)
    if not len(table):
        raise no_targets()
    crs, rasters = crs_of(source), survey.covariates
    if not (isinstance(table, CoreTable) and table.cores):
        return table, (place or survey.targets)(table.xyz if in_3d else table.xy, crs)
    table = replace(table, has_supports=isinstance(survey.table, CoreTable) and survey.table.has_supports)
    targets = table.places(np.arange(len(table)), survey.space.locator(crs))
    return table, replace(targets, covariates=table.covariates(partial(rasters.at, crs=crs))) if rasters else targets


def target_places(inputs: Inputs, survey: Survey) -> Array:
    """Points of TARGETS, or a few on each of its lines and polygons, in the samples' space."""
    source = inputs.source("TARGETS")
    if survey.table.is_solid or not holds_shapes(source):
        return locate_targets(inputs, survey)[1].coordinates
    return nodes_of(target_geometries(source), crs_of(source), 9).located(survey.space.locator(crs_of(source))).points


def no_targets() -> VariogridError:
    return VariogridError(tr("The layer of targets is empty; check its filter and selection."))


def target_geometries(source: Any) -> list[Any]:
    with silenced():
        geometries = [feature.geometry() for feature in features_of(source, [])]
    if not geometries:
        raise no_targets()
    return geometries
