"""Filters and bicubic refinement of a raster."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ...engine.common.errors import VariogridError
from ...engine.common.wording import tr
from ..framework.base import VariogridAlgorithm
from ..framework.inputs import Inputs
from ..framework.outputs import Outputs
from ..parameters.common import data_type_parameter, nodata_parameter, style_parameter
from ..parameters.declaring import advanced, choice, number, raster, raster_output, threads


class SmoothAlgorithm(VariogridAlgorithm):
    def displayName(self) -> str:
        return tr("Smooth or refine a surface")

    def keywords(self) -> str:
        return tr("smooth, filter, mean, median, Gaussian, noise, bicubic, refine, resample")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Smooths a noisy raster with a moving window, or refines a coarse raster to smaller cells."),
            tr(
                "The Gaussian filter suits most maps. The median removes isolated spikes and keeps sharp edges. "
                "Bicubic refinement gives smoother contours without flattening peaks."
            ),
            tr(
                "Empty cells stay empty, and values on opposite sides of them are not mixed. Each band is treated on "
                "its own."
            ),
        ]

    def initAlgorithm(self, configuration: Any = None) -> None:
        methods = [tr("Gaussian"), tr("Mean"), tr("Median"), tr("Bicubic refinement")]
        radius_help = tr(
            "How far the window reaches from its centre; a radius of 1 gives a window of 3 x 3 cells. Bicubic "
            "refinement ignores it."
        )
        factor_help = tr("Bicubic refinement splits each cell into this many rows and columns.")
        self.add(
            raster("INPUT", tr("Surface"), tr("A raster of measured or estimated values.")),
            choice(
                "METHOD",
                tr("Method"),
                tr(
                    "Gaussian, Mean and Median smooth the values and keep the cell size. Bicubic refinement makes the "
                    "cells smaller."
                ),
                methods,
            ),
            number("RADIUS_CELLS", tr("Radius in cells"), radius_help, 3, 1, 50, whole=True),
            number("FACTOR", tr("Refinement factor"), factor_help, 2, 2, 10, whole=True),
            *advanced(data_type_parameter(), nodata_parameter(), style_parameter(), threads()),
            raster_output(
                "OUTPUT", tr("Smoothed surface"), tr("A raster with the same extent and bands as the input.")
            ),
        )

    def execute(self, inputs: Inputs, outputs: Outputs) -> None:
        from ...engine.rasters.smoothing import Filter, Refinement, refined_grid, smoothed
        from ..reading.rasters import about_map, layer_grid, open_raster
        from ..writing.map_styles import preview_style
        from ..writing.rasters import write_pieces
        from ..writing.record import make_recipe

        kind = inputs.choice("METHOD", ("gaussian", "mean", "median", None))
        method = Filter(kind, inputs.integer("RADIUS_CELLS")) if kind else Refinement(inputs.integer("FACTOR"))
        layer, recipe = inputs.raster("INPUT"), make_recipe(inputs)
        name = recipe.layers["INPUT"]
        with open_raster(layer) as reader:
            recipe = replace(recipe, about=about_map(layer, reader))
            grid = refined_grid(layer_grid(layer, reader), method.factor)
            preview = write_pieces(outputs, "OUTPUT", grid, reader.band_names, smoothed(reader, method), recipe)
        if preview is None:
            raise VariogridError(tr('"{name}" has no cell with a value; choose another raster.', name=name))
        title = tr("{name} (smoothed)", name=name) if kind else tr("{name} (refined)", name=name)
        outputs.present("OUTPUT", title, preview_style(str(recipe.about.get("name", name)), [preview]))
