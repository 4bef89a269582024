"""The colours and legends of the layers that tools make."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from math import inf
from typing import TYPE_CHECKING, Any, Protocol

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsColorRampLegendNodeSettings,
    QgsColorRampShader,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsMapLayerLegendUtils,
    QgsMarkerSymbol,
    QgsPalettedRasterRenderer,
    QgsRasterLayer,
    QgsRasterShader,
    QgsRendererCategory,
    QgsSingleBandPseudoColorRenderer,
    QgsSingleSymbolRenderer,
    QgsStyle,
    QgsSymbol,
)
from qgis.PyQt.QtGui import QColor

from ...engine.common.round_numbers import roundest
from ...engine.common.wording import format_number, tr

if TYPE_CHECKING:
    from ...engine.common.arrays import Array

VALUES, ERRORS, CHANCES, DIFFERENCES = "Viridis", "Magma", "Reds", "BrBG"
WHEEL = "wheel"  # a ramp that ends as it starts, for angles
HEADING = "variogrid/legend_heading"  # a layer's custom property
# The darkest colours would swallow points and contours, and the palest would pass for paper.
_USED = {VALUES: (0.15, 1.0), ERRORS: (0.18, 0.93), CHANCES: (0.04, 0.95)}
_CHANCE_BREAKS = (0.05, 0.1, 0.25, 0.5, 0.75, 0.9, 0.95)


class Style(Protocol):
    """A layer that `is_secondary` is unticked beside the run's main result."""

    @property
    def is_secondary(self) -> bool: ...

    def apply(self, layer: Any) -> None: ...


class RasterStyle:
    """One that can be made without the layer, and so be saved beside the raster. `heading` tops its legend."""

    heading: str
    is_secondary: bool

    def renderer(self, provider: Any) -> Any:
        raise NotImplementedError

    def apply(self, layer: Any) -> None:
        layer.setRenderer(self.renderer(layer.dataProvider()))
        layer.setCustomProperty(HEADING, self.heading)


@dataclass(frozen=True)
class RampStyle(RasterStyle):
    """A colour of `ramp` for each class between the `breaks`; if it `is_smooth`, they blend from break to break."""

    minimum: float
    maximum: float
    breaks: Sequence[float]
    heading: str
    ramp: str = VALUES
    is_secondary: bool = False
    is_smooth: bool = False
    band: int = 1

    @classmethod
    def of(cls, values: Array, heading: str, limits: tuple[float, float] | None = None, **settings: Any) -> RampStyle:
        """With breaks that suit these cells. `limits` are the extremes that deserve colours of their own."""
        import numpy as np

        from ...engine.statistics.class_breaks import map_breaks

        known = values[np.isfinite(values)]
        if limits is None:
            limits = (float(known.min()), float(known.max())) if len(known) else (0.0, 0.0)
        return cls(*limits, map_breaks(known, limits, settings.get("ramp") == ERRORS), heading, **settings)

    @classmethod
    def of_chances(cls, is_secondary: bool = False) -> RampStyle:
        return cls(0.0, 1.0, _CHANCE_BREAKS, tr("Probability"), CHANCES, is_secondary)

    @classmethod
    def of_angles(cls, cycle: float, heading: str) -> RampStyle:
        """Always smooth, since a class limit at north would part directions that are alike."""
        return cls(0.0, cycle, [cycle * eighth / 8 for eighth in range(1, 8)], heading, WHEEL, is_smooth=True)

    def renderer(self, provider: Any) -> Any:
        low = self.minimum
        high = self.maximum if self.maximum > low else low + max(1.0, abs(low) / 100)
        is_smooth = self.is_smooth and bool(self.breaks)
        stops = self._stops() if is_smooth else self._classes()
        kinds = QgsColorRampShader.Type
        colours = QgsColorRampShader(low, high, _ramp(self.ramp), kinds.Interpolated if is_smooth else kinds.Discrete)
        colours.setColorRampItemList(
            [
                QgsColorRampShader.ColorRampItem(value, colour, label)
                for (value, label), colour in zip(stops, ramp_colours(self.ramp, len(stops)))
            ]
        )
        legend = QgsColorRampLegendNodeSettings()
        legend.setUseContinuousLegend(False)  # QGIS's bar labels only its ends
        colours.setLegendSettings(legend)
        shader = QgsRasterShader(low, high)
        shader.setRasterShaderFunction(colours)
        renderer = QgsSingleBandPseudoColorRenderer(provider, self.band, shader)
        renderer.setClassificationMin(low)
        renderer.setClassificationMax(high)
        return renderer

    def _classes(self) -> list[tuple[float, str]]:
        """The top of each, and its label."""
        if not self.breaks:
            low, high = format_number(self.minimum, 3), format_number(self.maximum, 3)
            return [(inf, low if low == high else tr("{low} to {high}", low=low, high=high))]
        texts = [format_number(limit, 12) for limit in self.breaks]
        between = [tr("{low} to {high}", low=low, high=high) for low, high in zip(texts, texts[1:])]
        return list(zip([*self.breaks, inf], [f"≤ {texts[0]}", *between, f"> {texts[-1]}"]))

    def _stops(self) -> list[tuple[float, str]]:
        """The breaks, and a round number just past each extreme."""
        low, high = self.minimum, self.maximum
        below, above = max(self.breaks[0] - low, 0) / 2, max(high - self.breaks[-1], 0) / 2
        if self.ramp not in (WHEEL, CHANCES):
            low, high = roundest(low - below, low, low), roundest(high, high, high + above)
        return [(value, format_number(value, 12)) for value in sorted({low, *self.breaks, high})]


@dataclass(frozen=True)
class ClassStyle(RasterStyle):
    """A colour for each class of a raster's first band, or of a vector layer's `field`: `values`, or 1, 2, ..."""

    labels: Sequence[str]
    field: str = ""
    ramp: str = VALUES
    is_secondary: bool = False
    values: Sequence[float] = ()
    heading: str = ""

    def renderer(self, provider: Any) -> Any:
        palette = [QgsPalettedRasterRenderer.Class(*entry) for entry in self._classes()]
        return QgsPalettedRasterRenderer(provider, 1, palette)

    def apply(self, layer: Any) -> None:
        if isinstance(layer, QgsRasterLayer):
            super().apply(layer)
            return
        categories = []
        for value, colour, label in self._classes():
            symbol = QgsSymbol.defaultSymbol(layer.geometryType())
            symbol.setColor(colour)
            categories.append(QgsRendererCategory(value, symbol, label))
        layer.setRenderer(QgsCategorizedSymbolRenderer(self.field, categories))

    def _classes(self) -> list[tuple[float, Any, str]]:
        values = list(self.values) or list(range(1, len(self.labels) + 1))
        return list(zip(values, ramp_colours(self.ramp, len(self.labels)), self.labels))


@dataclass(frozen=True)
class DotStyle:
    """White dots, which stand out on any map. The more there are, the smaller they get."""

    is_secondary: bool = False

    def apply(self, layer: Any) -> None:
        size = min(1.8, max(0.6, 40 / max(1, layer.featureCount()) ** 0.5))
        look = {"color": "white", "outline_color": "black", "outline_width": str(size / 8), "size": str(size)}
        layer.setRenderer(QgsSingleSymbolRenderer(QgsMarkerSymbol.createSimple(look)))


def head_legend(node: Any) -> None:
    """Put a raster's heading in place of "Band 1: estimate (Gray)", in the Layers panel and in print legends.

    With several bands that line stays, since it tells which one the user has chosen to see.
    """
    layer = node.layer()
    if isinstance(layer, QgsRasterLayer) and layer.bandCount() == 1 and HEADING in layer.customPropertyKeys():
        QgsMapLayerLegendUtils.setLegendNodeUserLabel(node, 0, str(layer.customProperty(HEADING)) or tr("Classes"))
        layer.legendChanged.emit()


def _ramp(name: str) -> Any:
    if name != WHEEL:
        return QgsStyle.defaultStyle().colorRamp(name) or QgsGradientColorRamp(QColor("#31688e"), QColor("#fde725"))
    colours = [QColor(name) for name in ("#f0e442", "#d55e00", "#5b2a86", "#1f9e89")]
    stops = [QgsGradientStop(place / 4, colours[place]) for place in (1, 2, 3)]
    return QgsGradientColorRamp(colours[0], colours[0], False, stops)


def ramp_colours(name: str, count: int) -> list[Any]:
    ramp, (start, end) = _ramp(name), _USED.get(name, (0.0, 1.0))
    return [ramp.color(start + (end - start) * step / max(1, count - 1)) for step in range(count)]
