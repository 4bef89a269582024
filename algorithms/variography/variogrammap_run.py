"""One run of the variogram map tool."""

from __future__ import annotations

import math

import numpy as np

from ...engine.common.arrays import Array
from ...engine.common.errors import VariogridError
from ...engine.common.wording import tr
from ...engine.io.raster_files.levels import level_names
from ...engine.io.raster_files.recipe import Recipe
from ...engine.io.raster_files.writing import create_raster
from ...engine.reports.page import Page
from ...engine.reports.variography.sections import sampling_remark
from ...engine.reports.variography.variogram_map import add_axes, add_maps, describe_axes
from ...engine.runtime.progress import inform, stage, warn
from ...engine.variograms.experimental.maps import LagGrid, VariogramMap, theoretical_map, variogram_map
from ...engine.variograms.experimental.points import default_lag
from ...engine.variograms.fitting.map_axes import Axes, model_axes, suggested_axes
from ...engine.variograms.models.model import VariogramModel
from ..framework.inputs import Inputs
from ..framework.outputs import Outputs
from ..framework.styling import RampStyle
from ..parameters.variography import read_most_pairs
from ..reading.variogram_data import VariogramData, read_variogram_data
from ..writing.record import make_recipe, save_report

_RASTERS = ("OUTPUT", "OUTPUT_PAIRS", "OUTPUT_THEORETICAL")


class VariogramMapRun:
    def __init__(self, inputs: Inputs, outputs: Outputs) -> None:
        self.inputs, self.outputs = inputs, outputs
        self._model = VariogramModel.parse(inputs.text("MODEL")) if inputs.is_given("MODEL") else None
        self._variables: VariogramData | None = None
        if inputs.is_given("INPUT") or inputs.is_given("RASTER"):
            with stage(0.0, 0.2):
                self._variables = read_variogram_data(inputs, chords_allowed=False)
            self._grid = self._grid_for_data(self._variables)
        elif self._model is None:
            raise VariogridError(tr("There is nothing to map; choose points or a raster, or type a model."))
        elif outputs.wants("OUTPUT_PAIRS"):
            raise VariogridError(
                tr(
                    "Pairs can be counted only from data, not from a model; choose points or a raster, or skip the "
                    '"Pairs" output.'
                )
            )
        else:
            self._grid = self._grid_for_model(self._model)
        for name in _RASTERS:
            outputs.check_raster(name, self._grid.plan, self._grid.shape[0])

    def execute(self) -> None:
        variables, grid, dimensions = self._variables, self._grid, len(self._grid.sizes)
        with stage(0.2, 0.7):
            found = self._measure(variables) if variables else None
        with stage(0.7, 0.9):
            axes = suggested_axes(found) if found else model_axes(self._model, dimensions) if self._model else None
        headline, *sentences = describe_axes(axes, dimensions)
        inform(" ".join([headline, *sentences]))
        is_cross = variables is not None and len(variables.names) > 1
        model = self._model or (axes.model if axes else None)
        modelled = theoretical_map(model, grid, is_cross) if model else None
        if found and modelled is not None and not self._model and np.nansum(found.gamma * found.pairs) < 0:
            modelled = -modelled
        self._set_numbers(axes, None if is_cross else model)
        resolved = {"BAND": None} if not self.inputs.is_given("RASTER") else {}
        recipe = make_recipe(self.inputs, {**resolved, **dict(zip(("LAG", "VERTICAL_LAG"), grid.sizes[1:]))})
        name = ", ".join(variables.names) if variables else tr("Model")
        if modelled is None and self.outputs.wants("OUTPUT_THEORETICAL"):
            warn(tr("The variogram map suggests no model, so the map of the model is empty; type a model to draw it."))
        empty = np.full(grid.shape, np.nan)
        theoretical = empty if modelled is None else modelled
        layers = (found.gamma if found else theoretical, found.pairs if found else empty, theoretical)
        kinds = (tr("variogram map"), tr("variogram map, pairs"), tr("variogram map, model"))
        for output, values, kind in zip(_RASTERS, layers, kinds):
            self._write(output, values, f"{name} ({kind})", recipe)
        if path := self.outputs.path("REPORT"):
            page = Page(f"{name} ({kinds[0]})")
            unit = variables.unit if variables else ""
            add_axes(page, axes, dimensions)
            add_maps(page, grid, found, modelled, axes, unit, variables.remarks if variables else [])
            if model is not None:
                page.heading(tr("Variogram model"))
                page.code(str(model))
            save_report(page, path, self.inputs, recipe)

    def _lag_grid(self, lag: float, vertical_lag: float | None) -> LagGrid:
        """From the default sizes, which the user's own replace. None is for 2D."""
        given, given_vertical = map(self.inputs.optional_number, ("LAG", "VERTICAL_LAG"))
        sizes, counts = (lag if given is None else given,) * 2, (self.inputs.integer("LAGS"),) * 2
        if vertical_lag is None:
            return LagGrid(sizes, counts)
        height = vertical_lag if given_vertical is None else given_vertical
        return LagGrid((*sizes, height), (*counts, self.inputs.integer("VERTICAL_LAGS")))

    def _grid_for_data(self, variables: VariogramData) -> LagGrid:
        if len(variables.names) > 2:
            raise VariogridError(tr("A cross variogram map takes two variables; choose only one other field or band."))
        samples = variables.samples[0]
        lag = 1.0 if self.inputs.is_given("LAG") else default_lag(samples, self.inputs.integer("LAGS"))
        if variables.grids:  # an odd number of cells, so that every lag's cell is centred on its pairs
            lag = max(variables.cell_size) * (2 * math.floor(lag / max(variables.cell_size) / 2) + 1)
        if variables.dimensions < 3:
            return self._lag_grid(lag, None)
        thickness = float(np.ptp(samples.coordinates[:, 2]))
        return self._lag_grid(lag, thickness / 2.5 / self.inputs.integer("VERTICAL_LAGS") or lag)

    def _grid_for_model(self, model: VariogramModel) -> LagGrid:
        """A little past its ranges."""
        axes = np.array([part.axes for part in model.continuous]).reshape(-1, 3)
        lengths = np.where(np.isfinite(axes), axes, 0.0)
        reach = 1.25 * float(lengths.max(initial=0.0)) or 1.0
        is_tilted = any(part.dip or part.roll for part in model.continuous)
        is_3d = is_tilted or any(part.vertical or part.vertical_ratio for part in model.continuous)
        height = reach if is_tilted else 1.25 * float(lengths[:, 2].max(initial=0.0)) or reach
        is_3d = is_3d or self.inputs.switch("USE_Z") or self.inputs.is_given("VERTICAL_LAG")
        vertical_lag = height / self.inputs.integer("VERTICAL_LAGS") if is_3d else None
        return self._lag_grid(reach / self.inputs.integer("LAGS"), vertical_lag)

    def _measure(self, variables: VariogramData) -> VariogramMap:
        inputs, seed = self.inputs, self.inputs.integer("SEED")
        found = variogram_map(
            variables.samples,
            self._grid,
            read_most_pairs(inputs),
            seed,
            fewest_pairs=inputs.integer("MIN_PAIRS"),
            robust=inputs.switch("ROBUST"),
        )
        if np.isnan(found.gamma).all():
            raise VariogridError(
                tr(
                    "No cell of the map holds enough pairs. The data span {extent} {unit}; try a longer lag, "
                    "or ask for fewer pairs in a cell.",
                    extent=variables.extent,
                    unit=variables.unit,
                )
            )
        if (share := found.share * variables.share_of_pairs) < 1:
            variables.remarks.append(sampling_remark(share, seed))
            inform(variables.remarks[-1])
        return found

    def _set_numbers(self, axes: Axes | None, model: VariogramModel | None) -> None:
        results = self.outputs.results
        results.update(
            dict.fromkeys(("AZIMUTH", "DIP", "ROLL", "RATIO", "VERTICAL_RATIO")), OUTPUT_MODEL=str(model or "")
        )
        if axes is not None:
            results.update(AZIMUTH=axes.structure.angles[0], RATIO=axes.ratios[0])
        if axes is not None and len(self._grid.sizes) == 3:
            results.update(DIP=axes.structure.angles[1], ROLL=axes.structure.angles[2], VERTICAL_RATIO=axes.ratios[1])

    def _write(self, output: str, values: Array, title: str, recipe: Recipe) -> None:
        path, plan = self.outputs.path(output), self._grid.plan
        if path is None:
            return
        names = level_names(self._grid.vectors[:, 0, 0, 2]) if len(values) > 1 else [""]
        with create_raster(path, plan, names, "float64", recipe.as_metadata()) as writer:
            for band, level in enumerate(values, 1):
                for window in plan.windows():
                    writer.write(window, level[window.slices], band)
        self.outputs.present(output, title, RampStyle.of(values, tr("Values"), is_secondary=output != "OUTPUT"))
