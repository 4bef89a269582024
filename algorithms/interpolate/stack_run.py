"""What the runs that make several maps on one grid share."""

from __future__ import annotations

from collections.abc import Sequence

from ...engine.common.arrays import Array
from ...engine.common.wording import tr
from ...engine.io.raster_files.recipe import QUANTITY_KEY, Recipe
from ...engine.mapping.bands import Bands
from ...engine.mapping.gridding import MapSummary, nothing_estimated, warn_of_cells
from ...engine.mapping.stacks import PREVIEW_CELLS_ALONG, Predict, grid_stack
from ...engine.reports.interpolation.stacks import SmallMap
from ..framework.band_layers import BandGroup
from ..writing.map_styles import map_style
from .map_run import MapRun

_RASTERS = {"estimate": "OUTPUT", "std_error": "OUTPUT_STD_ERROR"}


class StackRun(MapRun):
    _maps = tuple(_RASTERS.values())

    def _check_bands(self, count: int) -> None:
        for name in _RASTERS.values():
            self.outputs.check_raster(name, self.layout.area.grid, count)

    def _make_stack(
        self, maps: Sequence[Predict], names: Sequence[str], recipe: Recipe, has_variance: bool, always: bool = False
    ) -> list[MapSummary]:
        """Empty if nothing shows the maps, unless they are `always` needed."""
        area = self._area_to_map(PREVIEW_CELLS_ALONG // 2)
        if area is None and not always:
            return []
        wanted = ["estimate", *["std_error"] * (has_variance and self.outputs.wants("OUTPUT_STD_ERROR"))]
        rasters = {
            one: Bands(self.outputs.path(_RASTERS[one]), names, {**recipe.as_metadata(), QUANTITY_KEY: one})
            for one in wanted
        }
        area = area or self.layout.area.coarsened(PREVIEW_CELLS_ALONG // 2)
        summaries, whole = grid_stack(maps, area, rasters, self.outputs.data_type), MapSummary({})
        for summary in summaries:
            whole.gaps += summary.gaps
            whole.remarks += summary.remarks
        if all(summary.previews["estimate"].is_empty for summary in summaries):
            raise nothing_estimated(whole.gaps)
        warn_of_cells(whole)
        return summaries

    def _present_stack(
        self,
        summaries: Sequence[MapSummary],
        names: Sequence[str],
        variables: Sequence[str],
        values: Sequence[Array],
        periods: Sequence[tuple[float, float]],
    ) -> list[SmallMap]:
        """The maps of one variable share a colour scale. `variables` are their labels, and `values` their data."""
        shown = {}
        for quantity in summaries[0].previews:
            is_error, previews = quantity != "estimate", [summary.previews[quantity] for summary in summaries]
            shared = {}
            for variable in set(variables):
                kin = [number for number, other in enumerate(variables) if other == variable]
                shared[variable] = map_style(
                    quantity, variable, [previews[number] for number in kin], [values[number] for number in kin]
                )
            styles = [shared[variable] for variable in variables]
            title = self.title(tr("standard error") if is_error else "")
            self.outputs.present(_RASTERS[quantity], title, BandGroup(names, styles, periods, is_error))
            shown[quantity] = [
                SmallMap(name, preview, (style.minimum, style.maximum), breaks=style.breaks)
                for name, preview, style in zip(names, previews, styles)
            ]
        return shown["estimate"]
