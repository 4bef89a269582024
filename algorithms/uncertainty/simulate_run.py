"""One run of `simulate`: read, fit, plan the path, draw and write in batches, report."""

from __future__ import annotations

from collections import Counter
from typing import Any

import numpy as np

from ...engine.common.arrays import Array
from ...engine.common.errors import VariogridError
from ...engine.common.wording import tr
from ...engine.io.raster_files.class_names import classes_metadata
from ...engine.io.raster_files.recipe import Recipe
from ...engine.io.text.numbers import list_text
from ...engine.mapping.bands import Bands, writing_bands
from ...engine.reports.drawing.panels import add_class_map, add_maps, open_maps
from ...engine.reports.uncertainty import simulation as report
from ...engine.reports.uncertainty.probability import add_models_section
from ...engine.runtime.progress import inform, stage
from ...engine.simulation.gaussian import GaussianSimulation, GaussianSimulator
from ...engine.simulation.indicator import IndicatorSimulation, IndicatorSimulator
from ...engine.simulation.limits import check_disk, check_memory
from ...engine.simulation.nodes import Nodes, count_cells
from ...engine.simulation.reproduction import Reproduction
from ...engine.simulation.simulator import DEFAULT_NEIGHBOURS, Realiser, Simulation, Simulator
from ..parameters.kriging import read_allowance
from ..reading.study_area import empty_survey
from ..reading.survey import Survey
from ..writing.estimates import warn_of_targets, write_targets
from ..writing.map_styles import on_levels, preview_style
from .uncertainty_run import UncertaintyRun, level_names

_SHOWN = 3  # realisations
_MOST_FIELDS = 1900  # a GeoPackage takes 2,000


class SimulationRun(UncertaintyRun):
    def execute(self) -> None:
        inputs, outputs = self.inputs, self.outputs
        method, self._count, grid = self._read_method(), inputs.integer("REALISATIONS"), self.layout.area.grid
        cells = self._check_size(method)
        with stage(0.04, 0.15):
            simulator = method.fit(self.survey.samples)
        simulator.check_fits(cells, grid.cell_width)
        recipe = self._record(simulator.models, simulator.allowance.if_any, self._resolved(simulator))
        nodes = self._read_nodes(method.seed, cells > 0)
        if nodes is None:
            return
        with stage(0.15, 0.55):
            realiser = simulator.prepare(nodes)
        reproduction = Reproduction(simulator, nodes, grid) if outputs.wants("REPORT") else None
        with stage(0.55, 0.95):
            at_targets = self._realise(realiser, nodes, recipe, reproduction)
        if reproduction is not None:
            self._make_report(simulator, reproduction, recipe)
        if self.targets is not None:
            columns = np.full((self._count, len(self.targets)), np.nan)
            columns[:, self._is_placed] = at_targets
            named = {f"sim_{number}": column for number, column in enumerate(columns, start=1)}
            write_targets(inputs, outputs, named, self.title(tr("at targets")))

    def _read_survey(self) -> Survey:
        return super()._read_survey() if self.inputs.is_given("INPUT") else empty_survey(self.inputs)

    def _read_method(self) -> Simulation:
        inputs = self.inputs
        neighbours, is_indicator = inputs.optional_integer("MAX_POINTS"), inputs.choice("METHOD", (False, True))
        settings = {
            **self._common_settings(),
            "max_points": DEFAULT_NEIGHBOURS if neighbours is None else neighbours,
            "conditional": inputs.switch("CONDITIONAL"),
        }
        if self.classes and not is_indicator:
            inform(tr("The values are classes, so the indicator method is used."))
        if self.classes or not (len(self.survey.samples) and (is_indicator or inputs.switch("NORMAL_SCORES"))):
            inputs.warn_of_unused("TAIL_MINIMUM", "TAIL_MAXIMUM")
        if not (is_indicator or self.classes):
            inputs.warn_of_unused("THRESHOLDS", "MEDIAN_MODEL")
            mean = inputs.optional_number("MEAN")
            return GaussianSimulation(
                **settings,
                normal_scores=inputs.switch("NORMAL_SCORES"),
                mean=mean,
                error_allowance=read_allowance(inputs),
            )
        inputs.warn_of_unused("MEAN", "ERROR_ALLOWANCE", *["THRESHOLDS"] * bool(self.classes))
        return IndicatorSimulation(
            **settings,
            thresholds=inputs.numbers("THRESHOLDS"),
            categorical=bool(self.classes),
            median_model=inputs.switch("MEDIAN_MODEL"),
        )

    def _check_size(self, method: Simulation) -> int:
        """The number of cells to simulate, if they and the outputs fit."""
        outputs, area = self.outputs, self.layout.area
        self._check_raster("OUTPUT", self._count)
        if self.targets is not None and self._count > _MOST_FIELDS:
            raise VariogridError(
                tr(
                    "A layer of targets can hold at most {most} realisations, because each needs a field; ask for "
                    "fewer realisations.",
                    most=_MOST_FIELDS,
                )
            )
        cells = count_cells(area) if outputs.wants("OUTPUT") or outputs.wants("REPORT") else 0
        check_memory(cells, method.max_points, 1, area.grid.cell_width)
        if path := outputs.path("OUTPUT"):
            check_disk(
                path, area.grid.cells * area.level_count, cells, self._count, np.dtype(self.outputs.data_type).itemsize
            )
        return cells

    def _resolved(self, simulator: Simulator) -> dict[str, Any]:
        resolved: dict[str, Any] = {"MAX_POINTS": simulator.method.max_points}
        if isinstance(simulator, IndicatorSimulator):
            resolved["THRESHOLDS"] = list_text(simulator.levels)
        elif isinstance(simulator, GaussianSimulator):
            resolved["MEAN"] = None if simulator.is_resampled else simulator.mean
        return resolved

    def _read_nodes(self, seed: int, with_cells: bool) -> Nodes | None:
        nodes = Nodes.on_grid(self.layout.area, seed) if with_cells else None
        if self.targets is None:
            return nodes
        self._is_placed = np.isfinite(self.targets.coordinates).all(axis=1)
        warn_of_targets(Counter({tr("no valid position"): int((~self._is_placed).sum())}), Counter())
        scattered = Nodes.scattered(self.targets.coordinates[self._is_placed], seed)
        return scattered if nodes is None else nodes.then(scattered)

    def _realise(self, realiser: Realiser, nodes: Nodes, recipe: Recipe, reproduction: Reproduction | None) -> Array:
        """Write the bands, and give the values at the targets."""
        grid, cells, path = self.layout.area.grid, len(nodes.cells), self.outputs.path("OUTPUT")
        names = [f"realisation {number + 1}" for number in range(self._count)]
        metadata, at_targets = {**recipe.as_metadata(), **classes_metadata(self.classes)}, []
        area, rasters = self.layout.area, {"OUTPUT": Bands(path, names, metadata)}
        with writing_bands(grid, rasters, self.outputs.data_type, _SHOWN, area.levels) as writer:
            for batch in realiser.batches(self._count):
                if reproduction is not None:
                    reproduction.add(batch)
                for values in batch.values:
                    at_targets.append(values[cells:].copy())
                    for level in range(area.level_count):
                        for window, strip in nodes.spread(grid, values, level):
                            writer.write_band("OUTPUT", len(at_targets), window, strip, level)
        self._previews = writer.previews["OUTPUT"]
        ramp = on_levels(preview_style(self.label, self._previews[:1]), area.levels)
        self.outputs.present("OUTPUT", self.title(), self._class_style() if self.classes else ramp)
        return np.array(at_targets)

    def _make_report(self, simulator: Simulator, reproduction: Reproduction, recipe: Recipe) -> None:
        page, target, samples, unit = self._open_report(), simulator.target(), simulator.samples, self.survey.space.unit
        is_conditional = simulator.method.conditional and len(samples) > 0
        verdict = report.judge_reproduction(reproduction, target, is_conditional, bool(self.classes))
        inform(f"{verdict.headline} {verdict.sentences[0]}")
        page.verdict(*verdict)
        open_maps(page, self.layout.area.levels)
        titles = [tr("Realisation {number}", number=number + 1) for number in range(len(self._previews))]
        if self.classes:
            add_class_map(page, self._previews, titles, self.classes)
            report.add_proportions_section(page, reproduction, target, self.classes)
        else:
            caption = (
                tr("Every realisation matches the measurements at the points.")
                if is_conditional
                else tr("The realisations are not made to match any measurement.")
            )
            add_maps(page, self._previews, titles, caption)
            note = tr(
                "The realisations should follow the normal distribution with the model's mean, and with its sill as "
                "the variance."
            )
            note = note if simulator.histogram is None else simulator.histogram.describe(samples.values)
            report.add_histogram_section(page, reproduction, target, self.survey.name, note)
        if isinstance(simulator, IndicatorSimulator):
            names = level_names(simulator.levels, self.classes)
            report.add_variogram_reproduction(
                page, reproduction, tr("Indicator: {name}", name=names[simulator.central]), unit
            )
            add_models_section(page, names, simulator.models)
        else:
            variable = self.survey.name if simulator.histogram is None else tr("Normal scores")
            report.add_variogram_reproduction(page, reproduction, variable, unit)
            if len(samples):
                self._add_model(page, simulator.modelled, simulator.models[0], simulator.histogram is not None)
        self._save_report(page, recipe)
