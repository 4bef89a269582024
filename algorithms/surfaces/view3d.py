"""A rotatable view of surfaces or of a 3D grid, with the thickness and volume between surfaces."""

from __future__ import annotations

from importlib.util import find_spec
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterFileDestination

from ...engine.common.errors import VariogridError
from ...engine.common.wording import tr
from ...engine.runtime.progress import inform, stage, warn
from ..framework.base import VariogridAlgorithm
from ..framework.crs import crs_of
from ..framework.dependencies import installation_advice
from ..framework.inputs import Inputs
from ..framework.outputs import Outputs
from ..parameters.common import missing_value_parameter, nodata_parameter
from ..parameters.declaring import advanced, choice, explained, field, layer, number, raster_output, rasters

if TYPE_CHECKING:
    from ...engine.rasters.stack import Stack, Thickness

_VOLUMES = {"VOLUME": "volume", "VOLUME_ABOVE": "above", "VOLUME_BELOW": "below"}


class View3dAlgorithm(VariogridAlgorithm):
    def displayName(self) -> str:
        return tr("3D view")

    def keywords(self) -> str:
        return tr("3D, view, perspective, wireframe, contours, thickness, isopach, volume, cut and fill, slices")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Makes a web page that shows surfaces, or a 3D grid with movable slices, in a view that you can "
                "rotate. The page works offline."
            ),
            tr(
                "With two or more surfaces, the tool also measures the thickness and volume between each surface and "
                "the next, so list them from the top down."
            ),
        ]

    def initAlgorithm(self, configuration: Any = None) -> None:
        view = QgsProcessingParameterFileDestination(
            "OUTPUT", tr("3D view"), tr("HTML files") + " (*.html)", optional=True, createByDefault=True
        )
        value_help = tr(
            "With surfaces, this field gives the points' heights; leave it empty to use their Z coordinate. With a 3D "
            "grid, it sets their colour."
        )
        z_help = tr(
            "The points' heights, when they are shown with a 3D grid. Leave it empty to use their Z coordinate."
        )
        styles = [tr("Shaded"), tr("Wireframe"), tr("Contours")]
        self.add(
            rasters(
                "INPUT",
                tr("Surfaces, or one 3D grid"),
                tr("The rasters may be in any CRS. The others are resampled to the cells of the first."),
            ),
            choice(
                "STYLE",
                tr("Style"),
                tr("How the surfaces look when the page opens. You can change the style in the page."),
                styles,
            ),
            layer("POINTS", tr("Points"), tr("Measurements to show in the same view, in any CRS."), optional=True),
            field("FIELD", tr("Field with the values"), value_help, "POINTS", optional=True),
            *advanced(
                field("Z_FIELD", tr("Field with the heights"), z_help, "POINTS", optional=True),
                missing_value_parameter(),
                number(
                    "EXAGGERATION",
                    tr("Vertical exaggeration"),
                    tr(
                        "How much the heights are stretched; 1 is true scale if they are in the map's units. Leave it "
                        "empty to stretch them enough to show the relief."
                    ),
                    minimum=0,
                ),
                nodata_parameter(),
            ),
            explained(view, tr("One HTML page that opens in any browser, without an internet connection.")),
            raster_output("OUTPUT_THICKNESS", tr("Thickness"), tr("The first surface minus the second."), ticked=False),
        )
        self.add_number_outputs(
            {
                "VOLUME": tr("Net volume"),
                "VOLUME_ABOVE": tr("Volume where the first surface is higher"),
                "VOLUME_BELOW": tr("Volume where the first surface is lower"),
            }
        )

    def execute(self, inputs: Inputs, outputs: Outputs) -> None:
        from ...engine.rasters.scene import surface_scene
        from ...engine.reports.rasters.view import STYLES, ViewPage, add_thicknesses
        from ..reading.stack import open_stack
        from ..reading.view_points import read_shown_points
        from ..writing.record import make_recipe, save_report

        layers, path = inputs.layers("INPUT"), outputs.path("OUTPUT")
        _check(inputs, outputs, len(layers))
        outputs.results.update(dict.fromkeys(_VOLUMES))
        recipe, thicknesses = make_recipe(inputs), []
        names = recipe.layers["INPUT"]
        scene = _block_scene(inputs, layers, names)
        if scene is None:
            with open_stack(layers, inputs.context) as stack:
                outputs.check_raster("OUTPUT_THICKNESS", stack.grid)
                scene = surface_scene(stack, read_shown_points(inputs, stack.grid, crs_of(layers[0]), in_block=False))
                with stage(0.1, 0.9):
                    thicknesses = _measure(inputs, outputs, stack) if len(layers) > 1 else []
        if path:
            page = ViewPage(tr("3D view"), ", ".join(names))
            page.view(scene, inputs.choice("STYLE", STYLES), inputs.optional_number("EXAGGERATION"))
            if thicknesses:
                add_thicknesses(page, names, thicknesses, stack.scale.unit)
            save_report(page, path, inputs, recipe)


def _check(inputs: Inputs, outputs: Outputs, layers: int) -> None:
    if outputs.wants("OUTPUT") and find_spec("plotly") is None:
        problem = tr("The 3D view needs the Python package plotly.")
        raise VariogridError(f"{problem} {installation_advice('plotly')}")
    if not layers:
        raise VariogridError(tr("No raster is chosen; choose at least one."))
    if outputs.wants("OUTPUT_THICKNESS") and layers < 2:
        raise VariogridError(tr("A thickness needs two surfaces; add one, or skip that output."))
    if inputs.optional_number("EXAGGERATION") == 0:
        raise VariogridError(tr("The vertical exaggeration must be above 0; leave it empty to have one chosen."))


def _block_scene(inputs: Inputs, layers: list[Any], names: list[str]) -> dict[str, Any] | None:
    """None if the layers are surfaces."""
    from ...engine.io.raster_files.levels import read_stack
    from ...engine.rasters.scene import block_scene
    from ...engine.rasters.slicing import Block
    from ..reading.rasters import layer_grid, open_raster
    from ..reading.stack import scale_of
    from ..reading.view_points import read_shown_points

    for source, name in zip(layers, names):
        with open_raster(source, takes_levels=True) as reader:
            if len(reader.band_names) < 2 or read_stack(reader.band_names) is None:
                continue
            if len(layers) > 1:
                raise VariogridError(
                    tr('"{name}" is a 3D grid, which cannot be shown with other rasters; choose it alone.', name=name)
                )
            grid, crs = layer_grid(source, reader), crs_of(source)
            dots = read_shown_points(inputs, grid, crs, in_block=True)
            return block_scene(Block(reader, grid, name), scale_of(grid, crs, inputs.context), name, dots)
    return None


def _measure(inputs: Inputs, outputs: Outputs, stack: Stack) -> list[Thickness]:
    from ...engine.rasters.stack import Thickness, measure_thicknesses
    from ..writing.map_styles import preview_style
    from ..writing.rasters import write_pieces
    from ..writing.record import make_recipe

    thicknesses = [Thickness() for _ in stack.names[1:]]
    pieces = ((1, window, values) for window, values in measure_thicknesses(stack, thicknesses))
    preview = write_pieces(outputs, "OUTPUT_THICKNESS", stack.grid, ["thickness"], pieces, make_recipe(inputs))
    for first, second, thickness in zip(stack.names, stack.names[1:], thicknesses):
        if thickness.area:
            text = tr(
                "The net volume of {first} − {second} is {volume}.", first=first, second=second, volume=thickness.volume
            )
            inform(text)
        else:
            warn(
                tr(
                    '"{first}" and "{second}" do not overlap, so no thickness can be measured between them.',
                    first=first,
                    second=second,
                )
            )
    top = thicknesses[0]
    if top.area and preview is not None:
        outputs.results.update({name: getattr(top, measure) for name, measure in _VOLUMES.items()})
        title = tr("{name} (thickness)", name=stack.names[0])
        outputs.present("OUTPUT_THICKNESS", title, preview_style(tr("Thickness"), [preview]))
    return thicknesses
