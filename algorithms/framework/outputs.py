"""The outputs of one run. Files appear only when the whole run has succeeded."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from dataclasses import replace
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDataSourceUri,
    QgsFeatureSink,
    QgsProcessing,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsWkbTypes,
)

from ...engine.io.raster_files.formats import checked_format
from ...engine.io.staging import StagedFiles, earlier_files, unwritable
from ...engine.runtime.progress import checkpoint
from .crs import working_crs
from .formulas import without_formulas
from .inputs import Inputs
from .layer_tree import MapGroup
from .loaded_layers import LoadedLayers
from .loading import load_as, set_aliases
from .shapefiles import checking_digits
from .style_files import save_style
from .styling import RasterStyle, Style

if TYPE_CHECKING:
    from ...engine.core.grid import Grid

COLOURS = "variogrid_colours"  # in the metadata of the parameter that chooses between classes and a smooth ramp
_FEATURES_AT_ONCE = 500
_PROVIDER_PREFIX = re.compile(r"[a-zA-Z_]{3,}:")  # memory:, ogr:, postgres:; never a drive letter


class Outputs:
    """Checks on entry that every file asked for can be written, so that no work is wasted."""

    def __init__(self, inputs: Inputs) -> None:
        self.results: dict[str, Any] = {}
        self._inputs = inputs
        self._files = StagedFiles()
        self._staged: dict[str, Path] = {}
        self._tables: dict[str, LoadedLayers] = {}  # outputs that go straight into a GeoPackage's table
        self._aliases: dict[str, dict[str, str]] = {}
        self._group = MapGroup()
        self._loaded_before = set(inputs.context.layersToLoadOnCompletion())

    def __enter__(self) -> Outputs:
        try:
            for definition in self._inputs.algorithm.destinationParameterDefinitions():
                if self._destination(definition.name()):
                    self._stage(definition.name(), definition.type())
        except BaseException as error:
            self.__exit__(type(error))
            raise
        return self

    def __exit__(self, error_type: object, *_: object) -> None:
        has_succeeded = False
        try:
            if error_type is None:
                files = [file for destination in self._files.destinations for file in earlier_files(destination)]
                LoadedLayers(self._inputs.context, files).while_closed(self._files.commit)
                has_succeeded = True
        finally:
            self._files.discard()
            if not has_succeeded:
                context = self._inputs.context
                to_load = context.layersToLoadOnCompletion()
                context.setLayersToLoadOnCompletion({key: to_load[key] for key in self._loaded_before})

    @property
    def data_type(self) -> str:
        """Of the rasters."""
        return (
            self._inputs.choice("DATA_TYPE", ("float32", "float64"))
            if self._inputs.is_given("DATA_TYPE")
            else "float32"
        )

    def wants(self, name: str) -> bool:
        return bool(self._destination(name))

    def path(self, name: str) -> Path | None:
        """Where to write a file or raster output; None if it was not asked for."""
        return self._staged.get(name)

    def skip(self, name: str) -> None:
        """For a file that was asked for, but that these settings cannot make."""
        context, asked = self._inputs.context, self.results.pop(name)
        self._files.drop(asked)
        del self._staged[name]
        to_load = context.layersToLoadOnCompletion()
        context.setLayersToLoadOnCompletion({key: to_load[key] for key in to_load if key != asked})

    def check_raster(self, name: str, grid: Grid | None = None, bands: int = 1) -> None:
        """Refuse a format that cannot hold this output, if it was asked for. Call it before the long work."""
        if name in self._staged:
            checked_format(self._staged[name], grid, bands)

    def write_features(
        self,
        name: str,
        fields: Any,
        geometry_type: Any,
        crs: Any,
        features: Iterable[Any],
        title: str = "",
        aliases: Mapping[str, str] | None = None,
    ) -> None:
        """Write a layer output. Do it last: a database table, unlike a file, cannot be taken back."""
        inputs, parameters, crs = self._inputs, self._inputs.parameters, working_crs(crs)
        self._aliases[name] = dict(aliases or {})
        ending = self._staged[name].suffix.lower() if name in self._staged else ""
        if name in self._staged:
            staged = QgsProcessingOutputLayerDefinition(str(self._staged[name]))
            staged.createOptions = getattr(parameters[name], "createOptions", {})
            parameters = {name: staged}
        # Older GDAL marks a GeoPackage that has no CRS as geographic, and its metres would pass for degrees.
        if ending == ".gpkg" and not crs.isValid():
            crs = QgsCoordinateReferenceSystem.fromWkt('LOCAL_CS["Undefined Cartesian SRS",UNIT["metre",1]]')
        if ending in (".csv", ".tsv"):
            fields, features = without_formulas(fields, features)
        if ending in (".shp", ".dbf"):
            features = checking_digits(fields, features)
        if ending == ".shp" and geometry_type == QgsWkbTypes.Type.NoGeometry:
            self._point_to(name, Path(self.results[name]).with_suffix(".dbf"))  # the only file of a table
        try:
            sink, identifier = inputs.algorithm.parameterAsSink(
                parameters,
                name,
                inputs.context,
                fields,
                geometry_type,
                crs,
                QgsFeatureSink.SinkFlag.RegeneratePrimaryKey,
            )
        except QgsProcessingException as error:
            raise unwritable(self.results.get(name, inputs.label(name)), error) from error
        try:
            remaining = iter(features)
            while batch := list(islice(remaining, _FEATURES_AT_ONCE)):
                checkpoint()
                if not sink.addFeatures(batch, QgsFeatureSink.Flag.FastInsert):
                    raise unwritable(self.results.get(name, inputs.label(name)), sink.lastError())
        finally:
            del sink  # closes the file
        if name in self._tables:
            self._tables[name].read_again()
        if (made := inputs.context.getMapLayer(identifier)) is not None:
            set_aliases(made, self._aliases[name])
            # QGIS 3.22 gives a temporary layer WGS 84 when it is asked for no CRS.
            if not crs.isValid():
                made.setCrs(crs)
        self.results.setdefault(name, identifier)
        self.present(name, title)

    def present(self, name: str, title: str, style: Style | None = None) -> None:
        """Name and style an output for the project. A raster also keeps its style in a file beside it."""
        if name not in self.results:
            return
        inputs, result = self._inputs, self.results[name]
        is_raster = inputs.algorithm.parameterDefinition(name).type() == "rasterDestination"
        if hasattr(style, "is_smooth") and self._wants_smooth_colours():
            style = replace(style, is_smooth=True)  # type: ignore[type-var]
        if is_raster and isinstance(style, RasterStyle) and self._staged[name].is_file():
            save_style(style, self._staged[name], Path(result).resolve())
        if not inputs.context.willLoadLayerOnCompletion(result):
            return
        details = inputs.context.layerToLoadOnCompletionDetails(result)
        load_as(details, inputs.label(name), title, style, self._aliases.get(name, {}), self._group)
        self._group.results.add(result)
        # From QGIS 3.32 a model can name a group of its own for an output.
        if is_raster and not getattr(details, "groupName", ""):
            self._group.expect(details.name, style is not None and style.is_secondary)
            self._group.points = self._group.points or self._points_id()

    def _wants_smooth_colours(self) -> bool:
        """The 3D view has a STYLE of another meaning."""
        definition = self._inputs.algorithm.parameterDefinition("STYLE")
        return (
            definition is not None and COLOURS in definition.metadata() and self._inputs.choice("STYLE", (False, True))
        )

    def _points_id(self) -> str:
        inputs = self._inputs
        has_points = inputs.is_given("INPUT") and inputs.algorithm.parameterDefinition("INPUT").type() == "source"
        layer = inputs.vector_layer("INPUT") if has_points else None
        return "" if layer is None else str(layer.id())

    def _point_to(self, name: str, path: Path) -> None:
        context, asked = self._inputs.context, self.results[name]
        self.results[name] = str(path)
        to_load = context.layersToLoadOnCompletion()
        context.setLayersToLoadOnCompletion({str(path) if key == asked else key: to_load[key] for key in to_load})

    def _destination(self, name: str) -> str:
        if not self._inputs.is_given(name):
            return ""
        value = self._inputs.parameters[name]
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink
        if hasattr(value, "valueAsString"):
            value = value.valueAsString(self._inputs.context.expressionContext())[0]
        return str(value)

    def _stage(self, name: str, kind: str) -> None:
        inputs, destination = self._inputs, self._destination(name)
        if kind == "sink" and (destination == QgsProcessing.TEMPORARY_OUTPUT or _PROVIDER_PREFIX.match(destination)):
            if destination.startswith("ogr:"):
                address = QgsDataSourceUri(destination.removeprefix("ogr:"))
                self._tables[name] = LoadedLayers(inputs.context, [Path(address.database()).resolve()])
                self._tables[name].check_table(address.table())
            return
        resolve = (
            inputs.algorithm.parameterAsFileOutput
            if kind == "fileDestination"
            else inputs.algorithm.parameterAsOutputLayer
        )
        self.results[name] = resolve(inputs.parameters, name, inputs.context)
        self._staged[name] = self._files.add(self.results[name])
        path, options = self._files.destinations[-1], getattr(inputs.parameters[name], "createOptions", {})
        LoadedLayers(inputs.context, earlier_files(path)).check(options.get("layerName") or path.stem)
        if kind == "rasterDestination":
            self.check_raster(name)
