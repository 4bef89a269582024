"""The settings of a run, as a raster's recipe and as the closing sections of a report."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from ...engine.common.wording import format_number, tr
from ...engine.io.raster_files.recipe import Recipe
from ...engine.reports.page import Page
from ..framework.crs import crs_text
from ..framework.inputs import Inputs
from ..framework.names import raster_name, safe_name
from ..framework.subsets import describe_subset, fields_read_from, subset_of

# These say where and how fast to compute, not what.
_NOT_RECORDED = ("THREADS", "SCHEDULER")


def make_recipe(inputs: Inputs, resolved: Mapping[str, Any] | None = None) -> Recipe:
    """Every answer given, with the automatic ones replaced by `resolved`; a resolved None is dropped."""
    parameters: dict[str, Any] = {}
    layers: dict[str, Any] = {}
    for definition in inputs.algorithm.parameterDefinitions():
        name, kind = definition.name(), definition.type()
        if definition.isDestination() or name in _NOT_RECORDED:
            continue
        if resolved and name in resolved:
            if resolved[name] is not None:
                parameters[name] = resolved[name]
        elif not inputs.is_given(name):
            continue
        elif kind in ("source", "raster", "multilayer"):
            layers[name] = _layer_names(inputs, name, kind)
        elif (value := _plain_value(inputs, definition)) is not None:
            parameters[name] = value
    return Recipe(inputs.algorithm.id(), parameters, layers, _features_read(inputs, parameters))


def save_report(
    page: Page, path: Path | None, inputs: Inputs, recipe: Recipe | None = None, left_out: Sequence[str] | None = None
) -> None:
    """Close the page with why points were `left_out`, the run's warnings and its settings, and save it."""
    recipe = recipe or make_recipe(inputs, None if inputs.is_given("RASTER") else {"BAND": None})
    if left_out is not None:
        page.heading(tr("Points left out"))
        page.bullets(left_out) if left_out else page.paragraph(tr("None: every point was used."))
    if inputs.log.warnings:
        page.heading(tr("Notes"))
        page.bullets(inputs.log.warnings)
    page.heading(tr("Settings"))
    subsets = {
        name: recipe.layers[name] + describe_subset(read)
        for name, read in recipe.features.items()
        if name in recipe.layers
    }
    values = {**recipe.parameters, **recipe.layers, **subsets}
    rows = [
        (definition.description(), readable(definition, values[definition.name()]))
        for definition in inputs.algorithm.parameterDefinitions()
        if values.get(definition.name(), False) is not False
    ]
    page.table(None, [(tr("Tool"), f"{inputs.algorithm.displayName()} ({recipe.algorithm})"), *rows])
    page.save(str(path))


def layer_name(inputs: Inputs, name: str) -> str:
    return safe_name(inputs.source(name).sourceName())


def field_label(inputs: Inputs, field: str) -> str:
    """The alias of a field of the points, which often holds its unit, or else its name."""
    source = inputs.source("INPUT")
    index = -1 if source is None else source.fields().lookupField(field)
    return field if index < 0 else str(source.fields().at(index).displayName())


def _features_read(inputs: Inputs, parameters: dict[str, Any]) -> dict[str, dict[str, Any]]:
    """Of each vector layer, which of its features were given; and their fingerprint, if a raster depends on them."""
    from ..reading.fingerprint import fingerprint

    tool, features = inputs.algorithm, {}
    makes_rasters = any(output.type() == "rasterDestination" for output in tool.destinationParameterDefinitions())
    for name in (definition.name() for definition in tool.parameterDefinitions() if definition.type() == "source"):
        if inputs.is_given(name):
            features[name] = subset_of(inputs, name)
            if makes_rasters and name != "TARGETS":
                features[name].update(fingerprint(inputs.source(name), fields_read_from(tool, name, parameters)))
    return features


def _layer_names(inputs: Inputs, name: str, kind: str) -> str | list[str]:
    if kind == "multilayer":
        return [raster_name(layer) for layer in inputs.layers(name)]
    return layer_name(inputs, name) if kind == "source" else raster_name(inputs.raster(name))


def _plain_value(inputs: Inputs, definition: Any) -> Any:
    name, kind = definition.name(), definition.type()
    if kind in ("number", "band"):
        whole = kind == "band" or definition.dataType() == definition.Type.Integer
        return inputs.integer(name) if whole else inputs.number(name)
    if kind == "enum":
        read = inputs.choices if definition.allowMultiple() else inputs.choice
        return read(name, range(len(definition.options())))
    if kind == "boolean":
        return inputs.switch(name)
    if kind == "crs":
        return crs_text(crs) if (crs := inputs.crs(name)) else None
    if kind == "field" and definition.allowMultiple():
        return inputs.fields(name)
    # Anything else, such as a file or an extent taken from a layer, could hold a path.
    return inputs.text(name) if kind in ("string", "field") else None


def readable(definition: Any, value: Any) -> str:
    """A parameter's value as its dialog shows it."""
    if isinstance(value, list):
        return ", ".join(readable(definition, item) for item in value)
    if definition.type() == "enum":
        return str(definition.options()[value])
    if definition.name() == "MAX_POINTS" and value == 0:
        return tr("All")
    if value is True:
        return tr("Yes")
    return format_number(value, 12) if isinstance(value, float) else str(value)
