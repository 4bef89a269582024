"""One run of `summarise`."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from ...engine.common.arrays import Array
from ...engine.common.errors import VariogridError
from ...engine.common.wording import tr
from ...engine.core.grid import Grid
from ...engine.core.preview import Preview
from ...engine.io.raster_files.class_names import classes_in
from ...engine.io.raster_files.levels import level_step, read_stack
from ...engine.io.raster_files.reader import RasterReader
from ...engine.io.raster_files.recipe import Recipe
from ...engine.io.text.numbers import list_text
from ...engine.mapping.bands import Bands, writing_bands
from ...engine.mapping.levels import Levels
from ...engine.rasters.cell_areas import geographic_row_areas
from ...engine.reports.drawing.panels import PROBABILITY_RAMP, add_maps, open_maps
from ...engine.reports.page import Page
from ...engine.reports.uncertainty import simulation as report
from ...engine.runtime.progress import inform, silenced, stage, warn
from ...engine.simulation.grade_tonnage import grade_tonnage, round_cutoffs
from ...engine.simulation.summary import (
    QUANTITIES,
    Summariser,
    Zones,
    distribution,
    some_values,
    summarise,
    typical_value,
)
from ...engine.statistics.summary import check_probabilities
from ..framework.crs import crs_of
from ..framework.inputs import Inputs
from ..framework.names import raster_name
from ..framework.outputs import Outputs
from ..framework.styling import ERRORS, VALUES
from ..parameters.uncertainty import quantile_names, read_quantiles
from ..reading.features import features_of, field_index
from ..reading.mask import Mask
from ..reading.projection import globe_of
from ..reading.rasters import about_map, layer_grid, open_raster, warn_of_levels
from ..reading.study_area import box_space
from ..writing.features import attribute_rows, extended_fields, make_feature
from ..writing.map_styles import chance_style, on_levels, preview_style, quantile_style
from ..writing.record import make_recipe, save_report
from ..writing.tables import write_table
from .uncertainty_run import level_names

_RASTERS = {
    "mean": "OUTPUT",
    "std_dev": "OUTPUT_STD_DEV",
    "probability": "OUTPUT_PROBABILITY",
    "quantiles": "OUTPUT_QUANTILES",
}
_IN_3D = ("volume", "content", "excess")
_FEW_REALISATIONS = 50


class SummaryRun:
    def __init__(self, inputs: Inputs, outputs: Outputs) -> None:
        self.inputs, self.outputs = inputs, outputs
        self._layer = inputs.raster("INPUT")
        self._name = raster_name(self._layer)

    def execute(self) -> None:
        inputs, outputs = self.inputs, self.outputs
        with open_raster(self._layer, takes_levels=True) as reader:
            self._levels = levels = self._read_levels(reader)
            self._layers = levels.count if levels else 1
            grid, self._classes = layer_grid(self._layer, reader), classes_in(reader.metadata)
            summariser, zones, labels = self._read_settings(reader), self._read_zones(), self._read_labels()
            self._names = level_names(summariser.levels, self._classes)
            thresholds = None if self._classes else list_text(summariser.levels)
            recipe = make_recipe(inputs, {"THRESHOLDS": thresholds, "QUANTILES": list_text(summariser.quantiles)})
            recipe = replace(recipe, about=about_map(self._layer, reader))
            rasters, row_areas = self._rasters(grid, summariser, recipe), self._row_areas(grid)
            with stage(0.0, 0.9), writing_bands(grid, rasters, outputs.data_type, levels=levels) as writer:
                totals, curve = summarise(reader, summariser, row_areas, writer.write, zones, self._layers)
        density = inputs.optional_number("DENSITY") or 1.0
        tonnages = grade_tonnage(summariser.cutoffs, curve, density) if summariser.cutoffs else None
        self._present(writer.previews, rasters)
        whole = totals[0, 0, 0, 0]
        sentences = [report.describe_area(*pair, whole, self._unit) for pair in zip(self._names, totals[0, 1:, 0])]
        inform(" ".join(sentences))
        size, content = totals[0, 1, :2].mean(axis=1).tolist()
        outputs.results.update(
            AREA=None if levels else size, VOLUME=size if levels else None if self._classes else content
        )
        if path := outputs.path("REPORT"):
            page = Page(self._title(tr("summary")), tr("{count} realisations", count=totals.shape[-1]))
            page.verdict("neutral", sentences[0], sentences[1:])
            self._add_maps(page, writer.previews, rasters)
            report.add_totals_section(page, totals[0], self._names, self._unit)
            if tonnages:
                report.add_grade_tonnage(page, tonnages, density)
            if zones:
                report.add_zones_section(page, totals[1:], labels, self._names, self._unit)
            save_report(page, path, inputs, recipe)
        self._write_tables(totals[1:] if zones else totals, summariser.levels, labels)
        if tonnages and outputs.wants("OUTPUT_GRADE_TONNAGE"):
            write_table(outputs, "OUTPUT_GRADE_TONNAGE", tonnages, self._title(tr("grade and tonnage")))

    def _title(self, what: str) -> str:
        return f"{self._name} ({what})"

    def _read_levels(self, reader: RasterReader) -> Levels | None:
        """Those of a stack of 3D grids. A plain one has no realisations, so its levels can only be meant as such."""
        stack = read_stack(reader.band_names)
        if stack is None or len(stack[0]) < 2:
            warn_of_levels(reader, self._name)
            return None
        heights = stack[1]
        step = (
            level_step(heights)
            if len(heights) > 1
            else Recipe.from_metadata(reader.metadata).parameters.get("CELL_HEIGHT")
        )
        if not step or (np.diff(heights) < 0).any():
            raise VariogridError(
                tr(
                    "The levels of the realisations must be evenly spaced, from the bottom up; make the raster again "
                    "with Simulate."
                )
            )
        return Levels(float(heights[0]) - step / 2, step, len(heights), len(heights) // 2)

    def _read_settings(self, reader: RasterReader) -> Summariser:
        count, quantiles = len(reader.band_names) // self._layers, tuple(read_quantiles(self.inputs, self.outputs))
        wants_curve = self.outputs.wants("OUTPUT_GRADE_TONNAGE")
        if self.inputs.optional_number("DENSITY") == 0:
            raise VariogridError(tr("The density must be above 0; leave it empty to get volumes."))
        if self._classes and wants_curve:
            raise VariogridError(tr("Classes have no grade; skip the grade-tonnage curve."))
        if count < 2:
            raise VariogridError(
                tr(
                    "The raster has only one band; choose a raster with a realisation in each band, such as the "
                    "result of Simulate."
                )
            )
        if count < _FEW_REALISATIONS:
            warn(tr("With only {count} realisations these figures are rough; 100 or more are better.", count=count))
        check_probabilities(quantiles)
        if self._classes:
            self.inputs.warn_of_unused("THRESHOLDS", "DENSITY")
            if any(map(self.outputs.wants, ("OUTPUT", "OUTPUT_STD_DEV", "OUTPUT_QUANTILES"))):
                warn(tr("The realisations hold classes, so only their probabilities and areas have a meaning."))
            return Summariser(tuple(self._classes), quantiles, categorical=True)
        thresholds = self.inputs.numbers("THRESHOLDS")
        wants_curve = wants_curve or self._levels is not None or self.inputs.is_given("DENSITY")
        values = some_values(reader, self._layers) if wants_curve or not thresholds else np.empty(0)
        if not thresholds:
            thresholds = [typical_value(values)]
            inform(tr("No threshold was given, so the median is used: {threshold}.", threshold=thresholds[0]))
        return Summariser(tuple(thresholds), quantiles, cutoffs=round_cutoffs(values, thresholds) * wants_curve)

    def _read_zones(self) -> Zones | None:
        if not self.inputs.is_given("POLYGONS"):
            return None
        mask = Mask(self.inputs.source("POLYGONS"), crs_of(self._layer), self.inputs.context)
        return Zones(mask.features, mask.memberships)

    def _read_labels(self) -> list[str]:
        """Of each polygon: its LABEL_FIELD, or else its number from 1."""
        source, field = self.inputs.source("POLYGONS"), self.inputs.text("LABEL_FIELD")
        if source is None:
            return []
        indices = [field_index(source, field)] if field else []
        with silenced():
            features = enumerate(features_of(source, indices), start=1)
            return [str(feature[indices[0]] if field else number) for number, feature in features]

    def _row_areas(self, grid: Grid) -> Array:
        """In the CRS's units, or in square metres on its ellipsoid. In 3D they are volumes."""
        crs, (thickness, power) = crs_of(self._layer), (self._levels.thickness, "³") if self._levels else (1.0, "²")
        if not crs.isGeographic():
            self._unit = box_space(self._layer.extent(), crs, self.inputs.context).unit + power
            return np.full(grid.rows, grid.cell_width * grid.cell_height * thickness)
        self._unit, (ellipsoid, degrees_per_unit) = "m" + power, globe_of(crs)
        return geographic_row_areas(grid, ellipsoid, math.radians(degrees_per_unit)) * thickness

    def _rasters(self, grid: Grid, summariser: Summariser, recipe: Recipe) -> dict[str, Bands]:
        bands = ["mean"], ["std_dev"], self._names, quantile_names(summariser.quantiles)
        rasters = {}
        for (quantity, output), names in zip(_RASTERS.items(), bands):
            if names:
                self.outputs.check_raster(output, grid, len(names) * self._layers)
                rasters[quantity] = Bands(self.outputs.path(output), names, recipe.as_metadata())
        return rasters

    def _present(self, previews: Mapping[str, list[Preview]], rasters: Mapping[str, Bands]) -> None:
        names, levels = self._names, self._levels
        title = tr("probability") + f", {names[0]}" * (len(names) == 1 or levels is not None)
        self.outputs.present(_RASTERS["probability"], self._title(title), chance_style(names, levels))
        moments = {
            "mean": (tr("mean"), tr("Mean"), VALUES),
            "std_dev": (tr("standard deviation"), tr("Standard deviation"), ERRORS),
        }
        for quantity, (title, heading, ramp) in moments.items():
            if quantity in previews:
                style = preview_style(heading, previews[quantity], ramp=ramp, is_secondary=True)
                self.outputs.present(_RASTERS[quantity], self._title(title), on_levels(style, levels))
        if "quantiles" in previews:
            quantiles = quantile_style("", rasters["quantiles"].names, previews["quantiles"], levels)
            self.outputs.present(_RASTERS["quantiles"], self._title(tr("quantiles")), quantiles)

    def _add_maps(self, page: Page, previews: Mapping[str, list[Preview]], rasters: Mapping[str, Bands]) -> None:
        open_maps(page, self._levels)
        caption = tr("The share of realisations in which the cell is above the threshold, or belongs to the class.")
        add_maps(page, previews["probability"], self._names, caption, PROBABILITY_RAMP, limits=(0, 1))
        if self._classes:
            return
        report.add_moment_maps(page, previews["mean"][0], previews["std_dev"][0])
        if "quantiles" in previews:
            caption = tr("Quantile maps. For example, there is a 90% chance that the true value is below the P90 map.")
            add_maps(page, previews["quantiles"], rasters["quantiles"].names, caption)

    def _write_tables(self, totals: Array, levels: tuple[float, ...], labels: list[str]) -> None:
        """A row for each polygon, or the whole raster, and each level; the level that is NULL is every cell."""
        zones, count, realisations = len(totals), len(levels) + 1, totals.shape[-1]
        names = np.array([None, *self._classes.values()], dtype=object) if self._classes else np.r_[math.nan, levels]
        keys = {"zone": np.repeat(np.array(labels, dtype=object), count)} if labels else {}
        keys["class" if self._classes else "threshold"] = np.tile(names, zones)
        quantities = (_IN_3D if self._levels else QUANTITIES)[: 1 if self._classes else None]
        if self.outputs.wants("OUTPUT_TOTALS"):
            columns = {name: np.repeat(column, realisations) for name, column in keys.items()}
            columns["realisation"] = np.tile(np.arange(realisations) + 1, zones * count)
            columns.update({name: totals[:, :, index].ravel() for index, name in enumerate(quantities)})
            write_table(self.outputs, "OUTPUT_TOTALS", columns, self._title(tr("each realisation")))
        if self.outputs.wants("OUTPUT_STATISTICS"):
            columns = {
                f"{quantity}_{statistic}": values.ravel()
                for index, quantity in enumerate(quantities)
                for statistic, values in distribution(totals[:, :, index]).items()
            }
            self._write_statistics({**keys, **columns}, count)

    def _write_statistics(self, columns: dict[str, Array], rows_a_zone: int) -> None:
        """With polygons, each row is a copy of its polygon, so that it can be mapped."""
        source, title = self.inputs.source("POLYGONS"), self._title(tr("area and volume"))
        if source is None:
            write_table(self.outputs, "OUTPUT_STATISTICS", columns, title)
            return
        polygons = (feature for feature in features_of(source) for _ in range(rows_a_zone))
        features = (
            make_feature([*polygon.attributes(), *row], polygon.geometry())
            for polygon, row in zip(polygons, attribute_rows(columns))
        )
        fields = extended_fields(source.fields(), columns)
        self.outputs.write_features("OUTPUT_STATISTICS", fields, source.wkbType(), crs_of(source), features, title)
