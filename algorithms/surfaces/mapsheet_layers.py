"""The layers that a map sheet shows: the project's own where it has them, and otherwise new ones."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsFeatureRequest,
    QgsProcessingUtils,
    QgsRasterLayer,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...engine.common.errors import VariogridError
from ...engine.common.wording import tr
from ...engine.core.preview import Preview
from ...engine.io.raster_files.reader import RasterReader
from ...engine.io.raster_files.recipe import QUANTITY_KEY, Recipe, recipe_in
from ...engine.runtime.progress import inform, silenced, tracked
from ..framework.band_layers import ONE_BAND, loaded_bands, open_band
from ..framework.inputs import Inputs
from ..framework.layer_tree import add_out_of_sight
from ..framework.names import raster_name, safe_name
from ..framework.styling import ERRORS, HEADING, VALUES, DotStyle, RampStyle
from ..reading.rasters import open_raster
from ..writing.map_styles import preview_style

_UNSTYLED = ("singlebandgray", "multibandcolor")
_MOST_POINTS = 5000  # that are shown unasked; more would hide the map
_MOST_FILES = 300  # that are opened in search of the standard error


class SheetRaster:
    """A raster and what its file says of it. `bands` are those that get a page; a stranger's raster gets one page."""

    def __init__(self, layer: Any) -> None:
        if layer.project() is None and layer.providerType() == "gdal" and layer.renderer().type() in _UNSTYLED:
            layer = _with_saved_style(layer)
        one_band = ONE_BAND.fullmatch(layer.source())
        self.layer, self.name, self.path = layer, raster_name(layer), one_band[1] if one_band else layer.source()
        self.recipe, self.band_names, self.quantity = Recipe("", {}), [""] * layer.bandCount(), ""
        if layer.providerType() == "gdal":
            with suppress(VariogridError), RasterReader(self.path) as reader:
                self.recipe, self.band_names = recipe_in(reader.metadata), list(reader.band_names)
                self.quantity = _quantity(reader)
        self.is_one_of_several = one_band is not None
        count = layer.bandCount() if self.recipe.algorithm else 1
        self.bands = [int(one_band[2])] if one_band else list(range(1, count + 1))


class SheetLayers:
    def __init__(self, inputs: Inputs, project: Any) -> None:
        self._inputs, self._project = inputs, project
        self._made: list[Any] = []
        self._styles: dict[tuple[str, str], RampStyle] = {}

    def keep(self, name: str) -> None:
        """A layout can show only layers of its project."""
        if self._made:
            add_out_of_sight(self._project, name, self._made)

    def shown(self, raster: SheetRaster, band: int) -> Any:
        """A coloured layer of this band."""
        layer, has_bands = raster.layer, len(raster.bands) > 1
        if has_bands and (loaded := loaded_bands(self._project, raster.path).get(band)):
            return loaded
        is_photograph = layer.bandCount() > 1 and not raster.recipe.algorithm
        is_styled = layer.providerType() != "gdal" or is_photograph or layer.renderer().type() not in _UNSTYLED
        if is_styled and not has_bands and self._is_in_project(layer):
            return layer
        own = open_band(raster.path, band) if has_bands else layer.clone()
        own.setName(raster.band_names[band - 1] if has_bands else raster.name)
        own.setCrs(layer.crs())
        if not is_styled or _variable(raster.recipe, band) != _variable(raster.recipe, raster.bands[0]):
            self._style(raster, band).apply(own)
        elif has_bands:
            own.setRenderer(_on_first_band(layer.renderer().clone()))
            own.setCustomProperty(HEADING, layer.customProperty(HEADING, ""))
        self._made.append(own)
        return own

    def errors(self, raster: SheetRaster) -> SheetRaster | None:
        """The standard error that was chosen, or else one with the same recipe as the map."""
        if self._inputs.is_given("STD_ERROR"):
            chosen = SheetRaster(self._inputs.raster("STD_ERROR"))
            if len(chosen.bands) > 1 and len(chosen.band_names) != len(raster.band_names):
                raise VariogridError(
                    tr("The map and the standard error have different numbers of bands; choose two of the same run.")
                )
            chosen.quantity = "std_error"
            return chosen
        if not raster.recipe.algorithm or raster.quantity != "estimate":
            return None
        for source, layer in self._candidates(Path(raster.path)):
            with suppress(VariogridError), RasterReader(source) as reader:
                if _quantity(reader) == "std_error" and recipe_in(reader.metadata) == raster.recipe:
                    return SheetRaster(layer or QgsRasterLayer(source, tr("Standard error"), "gdal"))
        inform(tr("No standard error was found for this map, so the sheet shows none."))
        return None

    def points(self, raster: SheetRaster) -> Any:
        source = self._inputs.source("POINTS")
        if source is None:
            return self._points_of(raster.recipe)
        layer = self._inputs.vector_layer("POINTS")
        is_whole = layer is not None and layer.featureCount() == source.featureCount()
        if is_whole and self._is_in_project(layer):
            return layer
        own = (
            layer.clone() if is_whole and layer.providerType() != "memory" else source.materialize(QgsFeatureRequest())
        )
        own.setName(safe_name(source.sourceName()))
        if layer is not None and self._is_in_project(layer):
            own.setRenderer(layer.renderer().clone())
        elif own.geometryType() == QgsWkbTypes.GeometryType.PointGeometry:
            DotStyle().apply(own)
        self._made.append(own)
        return own

    def _points_of(self, recipe: Recipe) -> Any:
        """Only a layer that still has as many features as were read, since any other would misstate the survey."""
        count = recipe.features.get("INPUT", {}).get("count", recipe.about.get("points"))
        nodes = self._project.layerTreeRoot().findLayers()
        ticked = [node.layer() for node in nodes if node.isVisible() and isinstance(node.layer(), QgsVectorLayer)]
        found = [
            layer
            for layer in ticked
            if safe_name(layer.name()) == recipe.layers.get("INPUT") and count in (None, layer.featureCount())
        ]
        # It may have been renamed, or the map may have been made from another map.
        found = found or [
            layer
            for layer in ticked
            if layer.featureCount() == count and _variable(recipe, 1) in [one.displayName() for one in layer.fields()]
        ]
        if found and found[0].featureCount() <= _MOST_POINTS:
            return found[0]
        inform(
            tr(
                'The sheet shows no points. To show some, choose them under "{label}".',
                label=self._inputs.label("POINTS"),
            )
        )
        return None

    def _candidates(self, path: Path) -> Iterator[tuple[str, Any]]:
        """The project's rasters, then the files beside the map. Each temporary output has a folder of its own."""
        for layer in self._project.mapLayers().values():
            if isinstance(layer, QgsRasterLayer) and layer.providerType() == "gdal" and Path(layer.source()).is_file():
                yield layer.source(), layer
        temporary = Path(QgsProcessingUtils.tempFolder())
        beside = path.parent.glob(f"*{path.suffix}") if path.is_file() else iter(())
        others = temporary.glob(f"*/*STD_ERROR{path.suffix}") if temporary in path.parents else ()
        yield from ((str(file), None) for files in (beside, others) for file in islice(files, _MOST_FILES))

    def _style(self, raster: SheetRaster, band: int) -> RampStyle:
        """The maps of one variable share a colour scale."""
        variable = _variable(raster.recipe, band)
        if (raster.path, variable) not in self._styles:
            previews = []
            with silenced(), open_raster(raster.layer, takes_levels=True) as reader:
                for other in raster.bands:
                    if _variable(raster.recipe, other) == variable:
                        previews.append(Preview(reader.grid, 200))
                        for window in tracked(reader.grid.windows()):
                            previews[-1].write(window, reader.read(window, other if len(raster.bands) > 1 else 1))
            is_error = raster.quantity == "std_error"
            heading = tr("Standard error") if is_error else variable or raster.name
            is_smooth = raster.recipe.parameters.get("STYLE") == 1
            style = preview_style(heading, previews, ramp=ERRORS if is_error else VALUES, is_smooth=is_smooth)
            self._styles[raster.path, variable] = style
        return self._styles[raster.path, variable]

    def _is_in_project(self, layer: Any) -> bool:
        return self._project.mapLayer(layer.id()) is not None


def _with_saved_style(layer: Any) -> Any:
    """Processing opens a path without its style file."""
    styled = QgsRasterLayer(layer.source(), layer.name(), "gdal")
    styled.setCrs(layer.crs())
    return styled


def _quantity(reader: RasterReader) -> str:
    return str(reader.metadata.get(QUANTITY_KEY) or reader.band_names[0])


def _variable(recipe: Recipe, band: int) -> str:
    return str(recipe.about_band(band).get("name", ""))


def _on_first_band(renderer: Any) -> Any:
    if hasattr(renderer, "setInputBand"):  # from QGIS 3.38
        renderer.setInputBand(1)
    elif hasattr(renderer, "setBand"):
        renderer.setBand(1)
    return renderer
