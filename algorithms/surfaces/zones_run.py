"""The steps of the Zones tool."""

from __future__ import annotations

from dataclasses import replace

from ...engine.common.errors import VariogridError
from ...engine.common.wording import tr, tr_count
from ...engine.rasters.class_limits import ClassLimits
from ...engine.rasters.clustering import Clustering
from ...engine.rasters.stack import Stack
from ...engine.rasters.zones import ZoneMap, map_zones
from ...engine.reports.page import Page
from ...engine.reports.rasters.zone_findings import cautions, findings
from ...engine.reports.rasters.zones import add_zones
from ...engine.runtime.progress import doubt, inform, stage, warn
from ..framework.crs import crs_of
from ..framework.inputs import Inputs
from ..framework.outputs import Outputs
from ..reading.ground_areas import ground_areas
from ..reading.stack import open_stack
from ..writing.record import make_recipe, save_report
from .zones_outputs import write_prescription, write_zone_polygons, write_zone_raster, write_zone_statistics

_CLUSTERING = ("METHOD", "ZONES", "MAX_ZONES", "STANDARDISE", "SEED")


def run_zones(inputs: Inputs, outputs: Outputs) -> None:
    method, rates, layers = _read_method(inputs), inputs.numbers("RATES"), inputs.layers("INPUT")
    if outputs.wants("OUTPUT_PRESCRIPTION") and not rates:
        raise VariogridError(tr("A prescription needs a rate for each zone; type the rates, or skip that output."))
    with open_stack(layers, inputs.context, warns_of_scale=False) as stack, stage(0.0, 0.7):
        outputs.check_raster("OUTPUT", stack.grid)
        _doubt_maps_without_pattern(stack)
        crs = crs_of(layers[0])
        ground = ground_areas(stack.grid, crs, inputs.context)
        result = map_zones(stack, method, ground, inputs.optional_number("MINIMUM_AREA") or 0.0, rates)
    _log(stack, result)
    zoning = result.zoning
    outputs.results["SUGGESTED_ZONES"] = zoning.suggested if zoning else None
    recipe = make_recipe(inputs, {"ZONES": zoning.count} if zoning else dict.fromkeys(_CLUSTERING))
    patterns = {"pattern": "none"} if any(about.get("pattern") == "none" for about in stack.about) else {}
    recipe = replace(recipe, about=dict(stack.about[0]) if len(stack.about) == 1 else patterns)
    title = tr("{name} (zones)", name=stack.names[0])
    with stage(0.7, 0.8):
        write_zone_raster(outputs, stack, result, recipe, title)
    if path := outputs.path("REPORT"):
        page = Page(title, ", ".join(stack.names) if len(stack.names) > 1 else "")
        add_zones(page, stack, result)
        save_report(page, path, inputs, recipe)
    if outputs.wants("OUTPUT_POLYGONS"):
        with stage(0.8, 0.9):
            write_zone_polygons(outputs, stack, result, crs)
    if ground is not None and outputs.wants("OUTPUT_PRESCRIPTION"):
        with stage(0.9, 1.0):
            write_prescription(outputs, stack, result, ground, crs, inputs.context)
    if outputs.wants("OUTPUT_STATISTICS"):
        write_zone_statistics(outputs, stack, result)


def _read_method(inputs: Inputs) -> Clustering | ClassLimits:
    if limits := inputs.numbers("LIMITS"):
        most = round(inputs.algorithm.parameterDefinition("ZONES").maximum()) - 1
        if len(limits) > most:
            raise VariogridError(
                tr("There are {count} class limits; give {most} or fewer.", count=len(limits), most=most)
            )
        inputs.warn_of_unused("ZONES")
        return ClassLimits(tuple(limits))
    return Clustering(
        hierarchical=inputs.choice("METHOD", (False, True)),
        count=inputs.optional_integer("ZONES"),
        most=inputs.integer("MAX_ZONES"),
        standardise=inputs.switch("STANDARDISE"),
        seed=inputs.integer("SEED"),
    )


def _doubt_maps_without_pattern(stack: Stack) -> None:
    if names := [name for name, about in zip(stack.names, stack.about) if about.get("pattern") == "none"]:
        doubt(
            tr_count(
                "No pattern was found in the map {names} when it was made: it estimated the samples hardly better "
                "than their average. Zones drawn from it may be due to chance. Take more samples, or treat the whole "
                "area alike.",
                "No pattern was found in the maps {names} when they were made: they estimated the samples hardly "
                "better than their average. Zones drawn from them may be due to chance. Take more samples, or leave "
                "these maps out.",
                len(names),
                names=", ".join(tr('"{name}"', name=name) for name in names),
            )
        )


def _log(stack: Stack, result: ZoneMap) -> None:
    for sentence in findings(stack, result):
        inform(sentence)
    for sentence in cautions(stack, result):
        warn(sentence)
