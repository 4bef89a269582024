"""Names and colours for the layers that a tool loads into the project."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Protocol

from qgis.core import (
    QgsBasicNumericFormat,
    QgsCategorizedSymbolRenderer,
    QgsColorRampLegendNodeSettings,
    QgsColorRampShader,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsPalettedRasterRenderer,
    QgsProcessingLayerPostProcessorInterface,
    QgsRasterLayer,
    QgsRasterShader,
    QgsRendererCategory,
    QgsSingleBandPseudoColorRenderer,
    QgsStyle,
    QgsSymbol,
)
from qgis.PyQt.QtGui import QColor

from ...engine.common.wording import format_number, tr

WHEEL = "wheel"  # a ramp that ends as it starts, for angles
_RAMP_STOPS = 17


class Style(Protocol):
    """`is_secondary` keeps a layer from covering the run's main result."""

    @property
    def is_secondary(self) -> bool: ...

    def apply(self, layer: Any) -> None: ...


@dataclass(frozen=True)
class RampStyle:
    """A continuous ramp from QGIS's style library over a raster's first band."""

    minimum: float
    maximum: float
    ramp: str = "Viridis"
    is_secondary: bool = False

    def apply(self, layer: Any) -> None:
        ramp = _wheel() if self.ramp == WHEEL else QgsStyle.defaultStyle().colorRamp(self.ramp)
        low = self.minimum
        high = self.maximum if self.maximum > low else low + max(1.0, abs(low) / 100)
        stops = [
            (low + (high - low) * stop / (_RAMP_STOPS - 1), stop / (_RAMP_STOPS - 1)) for stop in range(_RAMP_STOPS)
        ]
        items = [QgsColorRampShader.ColorRampItem(value, ramp.color(at), format_number(value)) for value, at in stops]
        colours = QgsColorRampShader(low, high, ramp)
        colours.setColorRampItemList(items)
        numbers, legend = QgsBasicNumericFormat(), QgsColorRampLegendNodeSettings()
        numbers.setNumberDecimalPlaces(max(0, 2 - math.floor(math.log10(high - low))))
        numbers.setShowThousandsSeparator(False)
        legend.setNumericFormat(numbers)
        colours.setLegendSettings(legend)
        shader = QgsRasterShader(low, high)
        shader.setRasterShaderFunction(colours)
        renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader)
        renderer.setClassificationMin(low)
        renderer.setClassificationMax(high)
        layer.setRenderer(renderer)


def _wheel() -> Any:
    colours = [QColor(name) for name in ("#f0e442", "#d55e00", "#5b2a86", "#1f9e89")]
    stops = [QgsGradientStop(place / 4, colours[place]) for place in (1, 2, 3)]
    return QgsGradientColorRamp(colours[0], colours[0], False, stops)


@dataclass(frozen=True)
class ClassStyle:
    """A colour for each class of a raster's first band, or of a vector layer's `field`: `values`, or 1, 2, ..."""

    labels: Sequence[str]
    field: str = ""
    ramp: str = "Viridis"
    is_secondary: bool = False
    values: Sequence[float] = ()

    def apply(self, layer: Any) -> None:
        ramp = QgsStyle.defaultStyle().colorRamp(self.ramp)
        values = list(self.values) or list(range(1, len(self.labels) + 1))
        last = max(1, len(self.labels) - 1)
        classes = [(values[index], ramp.color(index / last), label) for index, label in enumerate(self.labels)]
        if isinstance(layer, QgsRasterLayer):
            palette = [QgsPalettedRasterRenderer.Class(*entry) for entry in classes]
            layer.setRenderer(QgsPalettedRasterRenderer(layer.dataProvider(), 1, palette))
            return
        categories = []
        for value, colour, label in classes:
            symbol = QgsSymbol.defaultSymbol(layer.geometryType())
            symbol.setColor(colour)
            categories.append(QgsRendererCategory(value, symbol, label))
        layer.setRenderer(QgsCategorizedSymbolRenderer(self.field, categories))


class _PostProcessor(QgsProcessingLayerPostProcessorInterface):
    # QGIS owns the C++ half; without a reference here the Python half is collected and nothing is styled.
    waiting: set[_PostProcessor] = set()  # noqa: RUF012

    def __init__(self, style: Style | None, aliases: Mapping[str, str], hide: bool) -> None:
        super().__init__()
        self._style, self._aliases, self._hide = style, aliases, hide
        self.waiting.add(self)

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        self.waiting.discard(self)
        try:
            set_aliases(layer, self._aliases)
            if self._style is not None:
                self._style.apply(layer)
            layer.triggerRepaint()
            node = context.project().layerTreeRoot().findLayer(layer.id()) if context.project() else None
            if self._hide and node is not None and len(context.layersToLoadOnCompletion()) > 1:
                node.setItemVisibilityChecked(False)
        except Exception as error:  # styling never fails a run
            feedback.pushWarning(tr("The layer could not be styled: {cause}", cause=error))


def set_aliases(layer: Any, aliases: Mapping[str, str]) -> None:
    """Most formats have no place for them, so they are set on the layer."""
    for name, alias in aliases.items():
        if (index := layer.fields().lookupField(name)) >= 0:
            layer.setFieldAlias(index, alias)


def present(
    context: Any, identifier: str, label: str, title: str, style: Style | None, aliases: Mapping[str, str]
) -> None:
    if not context.willLoadLayerOnCompletion(identifier):
        return
    details = context.layerToLoadOnCompletionDetails(identifier)
    # Any name but the parameter's label was chosen by the user, in a model or a script.
    if title and details.name in ("", label):
        details.name, details.forceName = title, True
    can_be_sorted = hasattr(details, "layerSortKey")  # from QGIS 3.32
    is_secondary = style is not None and style.is_secondary
    if style is not None and can_be_sorted:
        details.layerSortKey = 0 if is_secondary else 1
    if style is not None or aliases:
        details.setPostProcessor(_PostProcessor(style, aliases, hide=is_secondary and not can_be_sorted))
