"""One run of an interpolator in three dimensions."""

from __future__ import annotations

from typing import cast

import numpy as np
from qgis.core import QgsGeometry, QgsPoint, QgsWkbTypes

from ...engine.common.arrays import Array, slices
from ...engine.common.errors import VariogridError
from ...engine.common.wording import tr
from ...engine.core.estimator import Surface
from ...engine.io.raster_files.recipe import Recipe
from ...engine.mapping.gridding import MapSummary
from ...engine.mapping.levels import Levels
from ...engine.mapping.volume import VolumeSummary, grid_volume
from ...engine.reports.interpolation.volume import add_swath_section, add_volume_section
from ...engine.reports.page import Page
from ...engine.runtime.memory import memory_budget
from ...engine.runtime.progress import warn
from ..framework.inputs import Inputs
from ..framework.outputs import Outputs
from ..reading.drill_cores import read_core_survey
from ..reading.survey import Survey
from ..reading.targets import locate_targets
from ..writing.estimates import target_columns
from ..writing.features import attribute_rows, extended_fields, make_feature
from .interpolation_run import RASTERS, InterpolationRun
from .interpolator_hooks import Interpolator

_BYTES_PER_BLOCK = 400  # in the table, and then in a layer held in memory
_ROWS_AT_ONCE = 50_000


class VolumeRun(InterpolationRun):
    """Without `is_kriging`, the method has no variance. Without `has_supports`, it takes cores and cells as points."""

    _maps = (*RASTERS.values(), "OUTPUT_BLOCKS")

    def __init__(
        self, algorithm: Interpolator, inputs: Inputs, outputs: Outputs, is_kriging: bool, has_supports: bool
    ) -> None:
        self._is_kriging, self._has_supports = is_kriging, has_supports
        self._volume: VolumeSummary | None = None
        super().__init__(algorithm, inputs, outputs)
        self.levels = cast(Levels, self.layout.area.levels)
        self._check_volume()

    def execute(self) -> None:
        super().execute()
        if self._volume is not None and self.outputs.wants("OUTPUT_BLOCKS"):
            self._write_blocks(self._volume.block_table(self.layout.area.grid, self.levels))

    def _check_volume(self) -> None:
        outputs, grid = self.outputs, self.layout.area.grid
        if not self._is_kriging and (outputs.wants("OUTPUT_STD_ERROR") or outputs.wants("OUTPUT_VARIANCE")):
            warn(tr("This method gives no standard error; use kriging if you need one."))
        blocks, most = grid.cells * self.levels.count, memory_budget() // _BYTES_PER_BLOCK
        if outputs.wants("OUTPUT_BLOCKS") and blocks > most:
            raise VariogridError(
                tr(
                    "The block table would have {count} rows, but this computer has memory for about {most}; use "
                    "larger cells, or skip that output.",
                    count=blocks,
                    most=most,
                )
            )

    def _read_survey(self) -> Survey:
        return read_core_survey(self.inputs, self._has_supports)

    def _estimate_targets(self, surface: Surface) -> dict[str, Array]:
        table, targets = locate_targets(self.inputs, self.survey, self.layout.place)
        return target_columns(surface.predict(targets), table.features)

    def _make_maps(self, surface: Surface, recipe: Recipe) -> MapSummary | None:
        outputs, layout = self.outputs, self.layout
        if not any(map(outputs.wants, (*self._maps, "REPORT"))):
            return None
        paths = self._paths(self._is_kriging)
        self._volume = volume = grid_volume(
            surface,
            layout.area,
            self.levels,
            paths,
            outputs.data_type,
            recipe.as_metadata(),
            outputs.wants("OUTPUT_BLOCKS"),
        )
        if not self._is_kriging:
            volume.plan.previews = {"estimate": volume.plan.previews["estimate"]}
        self._present_maps(volume.plan)
        return volume.plan

    def _add_method_sections(self, page: Page, fitted: Surface) -> None:
        if self._volume is not None:
            add_volume_section(page, self._volume, self.layout.area.grid, self.levels, self.survey.name)
            places = np.column_stack([self.layout.points[:, :2], self.survey.samples.coordinates[:, 2]])
            add_swath_section(
                page, self._volume, self.layout.area.grid, self.levels, places, self.survey.samples.values
            )
        super()._add_method_sections(page, fitted)

    def _write_blocks(self, columns: dict[str, Array]) -> None:
        features = (
            make_feature(row, QgsGeometry(QgsPoint(*row[:3])))
            for some in slices(len(columns["x"]), _ROWS_AT_ONCE)
            for row in attribute_rows({name: column[some] for name, column in columns.items()})
        )
        fields, title = extended_fields(None, columns), self.title(tr("blocks"))
        self.outputs.write_features("OUTPUT_BLOCKS", fields, QgsWkbTypes.Type.PointZ, self.layout.crs, features, title)
