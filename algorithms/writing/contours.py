"""A map's contours as a labelled layer."""

from __future__ import annotations

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsGeometry,
    QgsLineSymbol,
    QgsPalLayerSettings,
    QgsProcessingUtils,
    QgsProperty,
    QgsSingleSymbolRenderer,
    QgsSymbolLayer,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from ...engine.common.errors import VariogridError
from ...engine.common.wording import tr
from ...engine.core.preview import Preview
from ...engine.rasters.contours import Contour, choose_interval, trace_contours
from ...engine.runtime.progress import inform, stage, warn
from ..framework.inputs import Inputs
from ..framework.outputs import Outputs
from .features import extended_fields, make_feature

_OUTPUT = "OUTPUT_CONTOURS"
_INDEX_EVERY = 5


class Contours:
    """Does nothing unless that output is wanted."""

    def __init__(self, inputs: Inputs, outputs: Outputs) -> None:
        self._outputs, self._typed = outputs, inputs.optional_number("CONTOUR_INTERVAL")
        self._lines: list[Contour] = []
        self._is_wanted = outputs.wants(_OUTPUT)
        if self._typed == 0:
            raise VariogridError(tr("The contour interval must be above 0; leave it empty to have one chosen."))
        if self._typed is not None and not self._is_wanted:
            warn(tr('To get contours, choose an output for "{label}".', label=inputs.label(_OUTPUT)))

    @contextmanager
    def raster(self, path: Path | None) -> Iterator[Path | None]:
        """Where to write the map: at `path`, or in a scratch file if only the contours need it."""
        if path is not None or not self._is_wanted:
            yield path
            return
        with tempfile.TemporaryDirectory(dir=QgsProcessingUtils.tempFolder()) as folder:
            yield Path(folder) / "map.tif"

    def trace(self, path: Path | None, preview: Preview) -> None:
        if path is None or not self._is_wanted:
            return
        extremes = preview.minimum, preview.maximum
        if interval := choose_interval(preview.values, *extremes, self._typed):
            inform(tr("The contour interval is {interval}.", interval=interval))
            with stage(1.0, 1.0):
                self._lines = trace_contours(path, interval, *extremes)
        if not self._lines:
            warn(tr("No contour crosses the map, which runs from {low} to {high}.", low=extremes[0], high=extremes[1]))

    def write(self, crs: Any, title: str) -> None:
        if self._is_wanted:
            fields = extended_fields(None, {"value": np.zeros(0), "index": np.zeros(0, int)})
            self._outputs.write_features(_OUTPUT, fields, QgsWkbTypes.Type.LineString, crs, map(_feature, self._lines))
            self._outputs.present(_OUTPUT, title, ContourStyle())


def _feature(contour: Contour) -> Any:
    geometry = QgsGeometry()
    geometry.fromWkb(contour.wkb)
    return make_feature([contour.value, int(contour.number % _INDEX_EVERY == 0)], geometry)


@dataclass(frozen=True)
class ContourStyle:
    is_secondary: bool = False

    def apply(self, layer: Any) -> None:
        symbol = QgsLineSymbol.createSimple({"color": "20,20,20,200", "width": "0.16", "joinstyle": "round"})
        width = QgsProperty.fromExpression('if("index" = 1, 0.36, 0.16)')
        symbol.symbolLayer(0).setDataDefinedProperty(QgsSymbolLayer.Property.PropertyStrokeWidth, width)
        layer.setRenderer(QgsSingleSymbolRenderer(symbol))
        halo, text, labels = QgsTextBufferSettings(), QgsTextFormat(), QgsPalLayerSettings()
        halo.setEnabled(True)
        halo.setSize(0.6)
        halo.setColor(QColor("white"))
        text.setSize(7.5)
        text.setBuffer(halo)
        labels.setFormat(text)
        # As a number, a shapefile's field would show all of its decimals; as text, 4000000 would be 4e+06.
        labels.fieldName = 'to_string(if("value" = floor("value") and abs("value") < 1e12, to_int("value"), "value"))'
        labels.isExpression = True
        labels.placement = QgsPalLayerSettings.Placement.Line
        labels.placementFlags = QgsPalLayerSettings.LinePlacementFlags.OnLine
        labels.repeatDistance = 90  # millimetres
        labels.thinningSettings().setMinimumFeatureSize(14)
        layer.setLabeling(QgsVectorLayerSimpleLabeling(labels))
        layer.setLabelsEnabled(True)
