"""The steps that every tool which makes maps from a survey begins and ends with."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any

from ...engine.common.arrays import Array
from ...engine.common.errors import VariogridError
from ...engine.common.wording import tr
from ...engine.core.estimator import Method, Surface
from ...engine.core.preview import Preview
from ...engine.io.raster_files.levels import check_stack
from ...engine.io.raster_files.recipe import Recipe
from ...engine.mapping.area import MapArea
from ...engine.mapping.clamping import ClampedSurface
from ...engine.reports.interpolation.searches import describe_searches
from ...engine.reports.page import Page
from ...engine.runtime.progress import inform, stage, warn
from ...engine.validation.crossvalidation import LIKE_THE_MAP, SCHEMES
from ..framework.inputs import Inputs
from ..framework.outputs import Outputs
from ..framework.subsets import describe_subset, subset_of
from ..parameters.uncertainty import quantile_names, read_quantiles
from ..reading.map_grid import describe_grid, read_layout
from ..reading.survey import Survey
from ..reading.targets import check_targets, target_places
from ..writing.map_styles import quantile_style
from ..writing.record import field_label, layer_name, make_recipe, save_report


def unwrap(surface: Surface) -> Surface:
    """That of the tool's own method, within any that adds helpers to contours or takes angles apart."""
    return getattr(surface, "inner", surface)


class MapRun:
    """Reads and checks everything cheap when it is made, so that bad input fails before the long work."""

    _maps: tuple[str, ...] = ("OUTPUT",)  # the outputs that need the grid

    def __init__(self, inputs: Inputs, outputs: Outputs, method_label: str) -> None:
        self.inputs, self.outputs, self._method_label = inputs, outputs, method_label
        self._bounds = inputs.limits("CLAMP_MINIMUM", "CLAMP_MAXIMUM")
        if self._bounds[0] > self._bounds[1]:
            raise VariogridError(tr("The lowest allowed estimate is above the highest; swap them."))
        schemes = (*SCHEMES, None, LIKE_THE_MAP)
        self.scheme = inputs.choice("VALIDATION", schemes) if inputs.is_given("VALIDATION") else None
        if self.scheme is None and outputs.wants("OUTPUT_RESIDUALS"):
            raise VariogridError(
                tr(
                    "The validation errors cannot be saved without a validation; choose a kind of validation, or skip "
                    "that output."
                )
            )
        check_targets(inputs, outputs)
        with stage(0.0, 0.04):
            self.survey = self._read_survey()
        self.layout = read_layout(inputs, self.survey, inputs.algorithm.cells_along)

    @cached_property
    def places(self) -> Array:
        """Some of the map's cells in the samples' space; or the targets, if they are wanted and no raster is."""
        if self.outputs.wants("OUTPUT_TARGETS") and not any(map(self.outputs.wants, self._maps)):
            return target_places(self.inputs, self.survey)
        return self.layout.area.some_places()

    @cached_property
    def label(self) -> str:
        """What a legend calls the values."""
        return field_label(self.inputs, self.survey.name)

    def title(self, what: str = "") -> str:
        """A layer's name, such as "zinc (kriging, standard error)"."""
        return f"{self.survey.name} ({', '.join(filter(None, (self._method_label, what)))})"

    def _read_survey(self) -> Survey:
        raise NotImplementedError

    def _fit(self, method: Method) -> Surface:
        with stage(0.04, 0.2):
            surface = method.fit_merged(self.survey.samples)
        for sentence in describe_searches(unwrap(surface)):
            inform(sentence)
        return surface

    def _clamped(self, surface: Surface) -> Surface:
        return surface if self._bounds == (-math.inf, math.inf) else ClampedSurface(surface, *self._bounds)

    def _warn_of_negative_estimates(self, lowest: float) -> None:
        values = self.survey.samples.values
        if values.min() >= 0 and lowest < -1e-6 * values.max():
            warn(
                tr(
                    "No measured value is negative, but the map falls to {lowest}. If negative values are impossible, "
                    'set "{label}" to 0.',
                    lowest=lowest,
                    label=self.inputs.label("CLAMP_MINIMUM"),
                )
            )

    def _recipe(self, resolved: Mapping[str, Any], **about: Any) -> Recipe:
        about = {"name": self.label, "tool": self.inputs.algorithm.id(), "points": len(self.survey.measured), **about}
        return replace(make_recipe(self.inputs, {**self.layout.resolved, **resolved}), about=about)

    def _area_to_map(self, report_cells_along: int) -> MapArea | None:
        """A coarser one if only the report shows it, and None if nothing does."""
        if any(map(self.outputs.wants, self._maps)):
            return self.layout.area
        return self.layout.area.coarsened(report_cells_along) if self.outputs.wants("REPORT") else None

    def _check_raster(self, name: str, maps: int = 1) -> None:
        area = self.layout.area
        if area.levels and self.outputs.wants(name):
            check_stack(maps, area.level_count)
        self.outputs.check_raster(name, area.grid, maps * area.level_count)

    def _check_quantiles(self) -> list[str]:
        """The names of the quantile maps' bands."""
        outputs, names = self.outputs, quantile_names(read_quantiles(self.inputs, self.outputs))
        self._check_raster("OUTPUT_QUANTILES", len(names))
        if names and outputs.wants("OUTPUT") and not outputs.wants("OUTPUT_QUANTILES"):
            label = self.inputs.label("OUTPUT_QUANTILES")
            warn(tr('To save the quantile maps, choose an output for "{label}".', label=label))
        return names

    def _present_quantiles(self, names: Sequence[str], previews: Sequence[Preview]) -> None:
        if previews:
            style = quantile_style(self.label, names, previews, self.layout.area.levels)
            self.outputs.present("OUTPUT_QUANTILES", f"{self.survey.name} ({', '.join(names)})", style)

    def _open_report(self) -> Page:
        grid = self.layout.area.grid
        if not len(self.survey.samples):
            return Page(self.title(), describe_grid(grid))
        subtitle = tr(
            '{count} points of "{layer}"{subset}, on a grid of {columns} x {rows} cells',
            count=len(self.survey.measured),
            layer=layer_name(self.inputs, "INPUT"),
            subset=describe_subset(subset_of(self.inputs, "INPUT")),
            columns=grid.columns,
            rows=grid.rows,
        )
        return Page(self.title(), subtitle)

    def _save_report(self, page: Page, recipe: Recipe) -> None:
        left_out = self.survey.left_out if len(self.survey.samples) else None
        save_report(page, self.outputs.path("REPORT"), self.inputs, recipe, left_out)
