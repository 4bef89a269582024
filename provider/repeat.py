"""From a raster's recipe to the answers for its tool. Anyone may have written the recipe, so none of it is trusted."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from html import escape
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsRasterLayer,
)

from ..algorithms.framework.inputs import Inputs
from ..algorithms.framework.names import raster_name, safe_name
from ..algorithms.framework.subsets import describe_subset, fields_read_from
from ..engine.common.errors import VariogridError
from ..engine.common.wording import shorten, tr
from ..engine.io.raster_files.recipe import METADATA_KEY, Recipe

_NEVER_FILLED = ("SCHEDULER", "THREADS")
_LAYER_KINDS = ("source", "raster", "multilayer")
_CODE = r"[A-Za-z][\w]{1,15}:[\w.]{1,40}"
_NUMBER = r"-?\d+(?:\.\d+)?(?:e[+-]?\d+)?"
# Processing would take any other text for an extent as the path of a layer, and open it.
_EXTENT = re.compile(rf"({_NUMBER}(?:,{_NUMBER}){{3}})( \[{_CODE}\])?", re.ASCII)
_LARGEST_INTEGER = 2**31 - 1


@dataclass
class Repetition:
    """`remarks` say what could not be filled in."""

    tool: str
    parameters: dict[str, Any] = field(default_factory=dict)
    remarks: list[str] = field(default_factory=list)

    @property
    def remarks_as_html(self) -> str:
        return escape(" ".join(self.remarks), quote=False)


def has_recipe(layer: Any) -> bool:
    """Cheap enough to ask of every layer that is clicked."""
    is_file = isinstance(layer, QgsRasterLayer) and layer.isValid() and layer.providerType() == "gdal"
    return is_file and METADATA_KEY in layer.dataProvider().htmlMetadata()


def read_repetition(layer: Any) -> Repetition:
    from ..algorithms.reading.rasters import open_raster

    if not isinstance(layer, QgsRasterLayer):
        raise VariogridError(tr("In the Layers panel, first select a raster that Variogrid made."))
    with open_raster(layer, takes_levels=True) as reader:
        return repetition_of(Recipe.from_metadata(reader.metadata), layer)


def repetition_of(recipe: Recipe, made: Any = None) -> Repetition:
    """`made` is the raster itself, which cannot have been one of its own inputs."""
    tools = QgsApplication.processingRegistry().providerById("variogrid").algorithms()
    tool = next((tool for tool in tools if tool.id() == recipe.algorithm), None)
    if tool is None:
        raise VariogridError(
            tr('This raster\'s recipe names "{name}", which is not a Variogrid tool.', name=_quoted(recipe.algorithm))
        )
    repetition, refused = Repetition(tool.id()), []
    definitions = {
        definition.name(): definition
        for definition in tool.parameterDefinitions()
        if not definition.isDestination() and definition.name() not in _NEVER_FILLED
    }
    for name, value in recipe.parameters.items():
        answer = _answer(definitions[name], value) if name in definitions else None
        if answer is None:
            refused.append(name)
        else:
            repetition.parameters[name] = answer
    _steady_grid(repetition.parameters)
    for name, wanted in recipe.layers.items():
        if name in definitions and definitions[name].type() in _LAYER_KINDS:
            _find_layers(repetition, definitions[name], wanted, made)
            if name in repetition.parameters and "fingerprint" in recipe.features.get(name, ()):
                _compare_features(repetition, tool, name, recipe.features[name])
        else:
            refused.append(name)
    if refused:
        names = shorten(", ".join(map(_quoted, refused)), 200)
        repetition.remarks.append(tr("These settings saved with the map were not used: {names}.", names=names))
    return repetition


def _steady_grid(parameters: dict[str, Any]) -> None:
    """The dialog rounds, and an extent that passes its last cell by a hair gains a row.

    A grid grows right and down to whole cells, so pulling those edges in by half a cell gives the same one.
    """
    extent, half = _EXTENT.fullmatch(parameters.get("EXTENT", "")), parameters.get("CELL_SIZE", 0) / 2
    if extent:
        west, east, south, north = map(float, extent[1].split(","))
        if min(east - west, north - south) > half:
            parameters["EXTENT"] = f"{west},{east - half},{south + half},{north}{extent[2] or ''}"


def _answer(definition: Any, value: Any) -> Any:
    """The value if it is a plain one of the parameter's own kind, otherwise None."""
    kind, is_text = definition.type(), isinstance(value, str)
    if kind in ("enum", "field") and definition.allowMultiple():
        items = [_item(definition, item) for item in value] if isinstance(value, list) else [None]
        return None if None in items else items
    if kind == "extent":
        return value if is_text and _EXTENT.fullmatch(value) else None
    if kind == "crs" and is_text:
        is_code = re.fullmatch(_CODE, value, re.ASCII)
        crs = QgsCoordinateReferenceSystem(value) if is_code else QgsCoordinateReferenceSystem.fromWkt(value)
        return crs if crs.isValid() else None
    return _item(definition, value)


def _item(definition: Any, value: Any) -> Any:
    kind = definition.type()
    if kind in ("string", "field"):
        is_right = isinstance(value, str)
    elif kind == "enum":
        is_right = type(value) is int and 0 <= value < len(definition.options())
    elif kind == "band":
        is_right = type(value) is int and 0 < value <= _LARGEST_INTEGER
    elif kind == "number":
        limit = _LARGEST_INTEGER if definition.dataType() == definition.Type.Integer else 1e300
        is_right = type(value) in (int, float) and abs(value) <= limit
        is_right = is_right and definition.checkValueIsAcceptable(float(value), QgsProcessingContext())
    else:
        is_right = kind == "boolean" and isinstance(value, bool)
    return value if is_right else None


def _find_layers(repetition: Repetition, definition: Any, wanted: Any, made: Any) -> None:
    project, label, found = QgsProject.instance(), definition.description(), []
    if definition.type() == "source":
        candidates = QgsProcessingUtils.compatibleVectorLayers(project, definition.dataTypes())
    else:
        candidates = QgsProcessingUtils.compatibleRasterLayers(project)
        if definition.name() == "CLASS_COVARIATES":
            candidates += QgsProcessingUtils.compatibleVectorLayers(project)
    is_list = definition.type() == "multilayer"
    for name in wanted[:100] if is_list and isinstance(wanted, list) else [wanted]:
        matches = [layer for layer in candidates if layer is not made and name in _names(layer)]
        found += [layer.id() for layer in matches[:1]]
        if not matches:
            repetition.remarks.append(
                tr(
                    'The layer "{name}" is not in the project; choose a layer for "{label}".',
                    name=_quoted(name),
                    label=label,
                )
            )
        elif len({layer.source() for layer in matches}) > 1:
            repetition.remarks.append(
                tr(
                    'Several layers are named "{name}"; check that "{label}" has the right one.',
                    name=_quoted(name),
                    label=label,
                )
            )
    if found:
        repetition.parameters[definition.name()] = found if is_list else found[0]


def _names(layer: Any) -> list[str]:
    return [safe_name(layer.name()), *([raster_name(layer)] if isinstance(layer, QgsRasterLayer) else [])]


def _compare_features(repetition: Repetition, tool: Any, name: str, read: dict[str, Any]) -> None:
    """Ask for the selection again if that is what was used, and say so if the features are not the same as then."""
    from ..algorithms.reading.fingerprint import fingerprint

    layer, context = QgsProject.instance().mapLayer(repetition.parameters[name]), QgsProcessingContext()
    context.setProject(QgsProject.instance())
    if read.get("selected") and layer.selectedFeatureCount():
        repetition.parameters[name] = QgsProcessingFeatureSourceDefinition(layer.id(), True)
    source = Inputs(tool, {name: repetition.parameters[name]}, context, None).source(name)
    fields = [
        field
        for field in fields_read_from(tool, name, repetition.parameters)
        if source.fields().lookupField(field) >= 0
    ]
    now = fingerprint(source, fields)
    if now["fingerprint"] == read["fingerprint"]:
        return
    values = {"name": _quoted(layer.name()), "subset": describe_subset(read), "count": _quoted(read.get("count"))}
    repetition.remarks.append(
        tr(
            'The map was made from {count} features of "{name}"{subset}. The layer has as many now, but their '
            "positions or values have changed, so the new map will differ.",
            **values,
        )
        if now["count"] == read.get("count")
        else tr(
            'The map was made from {count} features of "{name}"{subset}. The layer now has {now}, so the new map will '
            "differ; check its filter and selection.",
            now=now["count"],
            **values,
        )
    )


def _quoted(value: Any) -> str:
    return shorten(str(value), 60)
