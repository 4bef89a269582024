"""A level, a sub-block or a vertical section of a 3D grid."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterExtent

from ...engine.common.errors import VariogridError
from ...engine.common.wording import tr
from ...engine.runtime.progress import inform, warn
from ..framework.base import VariogridAlgorithm
from ..framework.crs import crs_of
from ..framework.inputs import Inputs
from ..framework.outputs import Outputs
from ..parameters.common import data_type_parameter, nodata_parameter, style_parameter
from ..parameters.declaring import (
    LINES,
    advanced,
    choice,
    explained,
    layer,
    number,
    raster,
    raster_output,
    report_output,
)

if TYPE_CHECKING:
    from ...engine.core.grid import Bounds, Grid
    from ...engine.rasters.slicing import Block

_USED = {
    "level": {"HEIGHT", "EXTENT"},
    "block": {"EXTENT", "Z_MINIMUM", "Z_MAXIMUM"},
    "section": {"LINE", "SPACING", "Z_MINIMUM", "Z_MAXIMUM"},
}


class SliceAlgorithm(VariogridAlgorithm):
    def displayName(self) -> str:
        return tr("Slice a 3D grid")

    def keywords(self) -> str:
        return tr("slice, level, bench, depth, section, profile, sub-block, block model, 3D")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Extracts part of a 3D grid: a map at one height, a smaller block, or a vertical section along a line."),
            tr(
                "A section is a raster with no CRS: x is the distance along the line and y is the height. "
                "The report draws it with its axes."
            ),
        ]

    def initAlgorithm(self, configuration: Any = None) -> None:
        limit_help = tr("Limits the heights of a sub-block or a section. Leave it empty for no limit.")
        spacing_help = tr(
            "The distance between the section's columns, in the units of the grid's CRS, or in metres if that is in "
            "degrees. Leave it empty to use about one cell's width."
        )
        self.add(
            raster(
                "INPUT", tr("3D grid"), tr('A raster with a band for each level, named by its height, as in "z=12.5".')
            ),
            choice(
                "TYPE",
                tr("What to take"),
                tr("A level is a map at one height. A sub-block is a smaller 3D grid."),
                [tr("Level"), tr("Sub-block"), tr("Vertical section")],
            ),
            number("HEIGHT", tr("Height of the level"), tr("Leave it empty to take the middle level.")),
            layer(
                "LINE",
                tr("Line of the section"),
                tr("A layer with the one line that the section follows, straight or bent."),
                [LINES],
                optional=True,
            ),
            explained(
                QgsProcessingParameterExtent("EXTENT", tr("Extent"), optional=True),
                tr(
                    "A level or a sub-block keeps only the cells whose centres are inside this extent. Leave it empty "
                    "to keep all the cells."
                ),
            ),
            number("Z_MINIMUM", tr("Lowest height"), limit_help),
            number("Z_MAXIMUM", tr("Highest height"), limit_help),
            number(
                "GRID_NUMBER",
                tr("Realisation or threshold"),
                tr(
                    "If the raster holds a 3D grid for each realisation or threshold, give the number of the one to "
                    "slice. Leave it empty to use the first."
                ),
                minimum=1,
                whole=True,
            ),
            *advanced(
                choice(
                    "RESAMPLING",
                    tr("Values between cell centres"),
                    tr("The nearest cell keeps the grid's own values. Linear gives a smoother level or section."),
                    [tr("Nearest cell"), tr("Linear")],
                ),
                number("SPACING", tr("Spacing along the section"), spacing_help, minimum=0),
                data_type_parameter(),
                nodata_parameter(),
                style_parameter(),
            ),
            raster_output("OUTPUT", tr("Slice"), tr("The level, sub-block or section.")),
            report_output(),
        )

    def execute(self, inputs: Inputs, outputs: Outputs) -> None:
        from ...engine.io.raster_files.levels import readable_level
        from ...engine.rasters.slicing import Block
        from ...engine.reports.page import Page
        from ...engine.reports.rasters.slices import add_level, add_section
        from ..reading.map_grid import grid_as_parameters
        from ..reading.rasters import about_map, layer_grid, open_raster
        from ..reading.section_line import read_stations
        from ..reading.stack import scale_of
        from ..writing.map_styles import preview_style
        from ..writing.rasters import write_pieces
        from ..writing.record import make_recipe, save_report

        kind, linear = inputs.choice("TYPE", list(_USED)), inputs.choice("RESAMPLING", (False, True))
        resolved: dict[str, Any] = _drop_unused(inputs, kind)
        source, name = inputs.raster("INPUT"), make_recipe(inputs).layers["INPUT"]
        limits = inputs.limits("Z_MINIMUM", "Z_MAXIMUM")
        with open_raster(source, takes_levels=True) as reader:
            block = Block(reader, layer_grid(source, reader), name, inputs.optional_integer("GRID_NUMBER") or 1)
            if kind == "section":
                scale = scale_of(block.grid, crs_of(source), inputs.context)
                points, resolved["SPACING"] = read_stations(inputs, block.grid, crs_of(source), scale)
                cut = block.section(points, resolved["SPACING"], *limits, linear=linear)
                title = tr("{name} (section)", name=name)
            elif kind == "block":
                cut = block.sub_block(_bounds(inputs, block.grid, crs_of(source)), *limits)
                title = tr("{name} (sub-block)", name=name)
            else:
                resolved["HEIGHT"] = _height(inputs, block)
                cut = block.level(resolved["HEIGHT"], _bounds(inputs, block.grid, crs_of(source)), linear=linear)
                title = f"{name} ({readable_level(cut.band_names[0])})"
                inform(tr("The level taken is {level}.", level=readable_level(cut.band_names[0])))
            if kind != "section" and inputs.is_given("EXTENT"):
                resolved["EXTENT"] = grid_as_parameters(cut.grid, crs_of(source))["EXTENT"]
            recipe = replace(make_recipe(inputs, resolved), about=about_map(source, reader))
            preview = write_pieces(outputs, "OUTPUT", cut.grid, cut.band_names, cut.pieces, recipe)
            if preview is None:
                raise VariogridError(tr("Every cell of the slice is empty; choose another place or height."))
            outputs.present("OUTPUT", title, preview_style(str(recipe.about.get("name", name)), [preview]))
            if path := outputs.path("REPORT"):
                page = Page(title)
                if cut.picture is not None:
                    add_section(page, cut.grid, cut.picture, points, scale.unit)
                else:
                    add_level(page, preview, cut.band_names)
                save_report(page, path, inputs, recipe)


def _drop_unused(inputs: Inputs, kind: str) -> dict[str, None]:
    unused = [name for name in sorted(set().union(*_USED.values()) - _USED[kind]) if inputs.is_given(name)]
    for name in unused:
        warn(
            tr(
                '"{label}" was ignored, because it does not apply to your choice in "{choice}".',
                label=inputs.label(name),
                choice=inputs.label("TYPE"),
            )
        )
    return dict.fromkeys(unused)


def _height(inputs: Inputs, block: Block) -> float:
    return inputs.number("HEIGHT") if inputs.is_given("HEIGHT") else float(block.heights[len(block.heights) // 2])


def _bounds(inputs: Inputs, grid: Grid, crs: Any) -> Bounds | None:
    from ..reading.extent import read_extent

    bounds = read_extent(inputs, crs)
    if bounds is None or not crs.isGeographic():
        return bounds
    west, south, east, north = bounds
    turns = 360 * round((grid.west + grid.bounds[2] - west - east) / 720)
    return west + turns, south, east + turns, north
