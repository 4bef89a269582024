"""The print layout of a map sheet. Lengths are in millimetres from the top left of a page."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Sequence
from typing import Any, NamedTuple

from qgis.core import (
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemMapGrid,
    QgsLayoutItemPage,
    QgsLayoutItemPicture,
    QgsLayoutItemScaleBar,
    QgsLayoutMeasurement,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsMapLayerLegendUtils,
    QgsPrintLayout,
    QgsRasterLayer,
    QgsRectangle,
    QgsTextFormat,
    QgsUnitTypes,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor, QFont

from ...engine.common.round_numbers import round_step, round_steps
from ...engine.common.wording import shorten, tr
from .mapsheet_texts import Texts

_MARGIN, _HEAD, _FOOT = 14.0, 31.0, 24.0
_TICKS = 5.0  # the room for the coordinates beside the map's frame
_GREY = "#4a5560"
_BAND_LINE = ("singlebandpseudocolor", "singlebandgray", "paletted")  # renderers whose legend starts with "Band 1"


class View(NamedTuple):
    """What the maps show. One that is not `to_scale` gets no scale bar."""

    crs: Any
    extent: Any
    to_scale: bool


class SheetPage(NamedTuple):
    texts: Texts
    raster: Any
    errors: Any
    points: Any
    lines: Sequence[Any]


class Box(NamedTuple):
    left: float
    top: float
    width: float
    height: float

    @property
    def bottom(self) -> float:
        return self.top + self.height

    @property
    def right(self) -> float:
        return self.left + self.width


class Sheet:
    """A wide map lies on its side with the legends at its right; any other stands above them."""

    def __init__(self, project: Any, paper: tuple[float, float], view: View) -> None:
        self.layout, self._view = QgsPrintLayout(project), view
        self._is_wide = view.extent.width() > 1.25 * view.extent.height()
        self._size = paper[::-1] if self._is_wide else paper
        self._page = -1

    def add(self, page: SheetPage) -> None:
        (width, height), texts = self._size, page.texts
        paper = QgsLayoutItemPage(self.layout)
        paper.setPageSize(QgsLayoutSize(width, height))
        self.layout.pageCollection().addPage(paper)
        self._page += 1
        across = width - 2 * _MARGIN
        size = max(10.0, min(20.0, 4.4 * across / max(1, len(texts.title))))
        self._label(tr("title"), texts.title, Box(_MARGIN, 10, across, 11), size, is_bold=True)
        if texts.subtitle:
            self._label(tr("subtitle"), texts.subtitle, Box(_MARGIN, 21, across, 7), 12, _GREY)
        frame, key, inset, inset_key = self._arrange(page.errors is not None)
        vectors = [layer for layer in (page.points, *page.lines) if layer is not None]
        shown = self._map(tr("map"), [*vectors, page.raster], frame)
        self._coordinates(shown)
        names = [
            tr("Data: {layer}", layer=layer.name()) if layer is page.points else tr("Contours") for layer in vectors
        ]
        self._legend(tr("legend"), texts.legend, shown, [(page.raster, ""), *zip(vectors, names)], key)
        if self._view.crs.isValid():  # without one it may be a vertical section
            self._north_arrow(shown, Box(frame.right - 8, frame.bottom + 5, 8, 10))
        if self._view.to_scale:
            self._scale_bar(shown, frame)
        if page.errors is not None:
            small = self._map(tr("standard error"), [page.errors], inset)
            self._legend(tr("standard error legend"), texts.error_legend, small, [(page.errors, "")], inset_key, size=8)
        self._label(
            tr("method"),
            texts.method,
            Box(_MARGIN, height - _FOOT + 2, across, 10),
            8.5 if len(texts.method) < 220 else 7,
        )
        crs = self._view.crs
        credit = [tr("Coordinates: {crs}.", crs=crs.userFriendlyIdentifier())] * crs.isValid()
        self._label(
            tr("credit"),
            " ".join([*credit, tr("Made with Variogrid.")]),
            Box(_MARGIN, height - 13, across, 4),
            7,
            _GREY,
        )

    def _arrange(self, has_inset: bool) -> tuple[Box, Box, Box, Box]:
        """The map, its legend, the inset and its legend."""
        (width, height), left = self._size, _MARGIN + _TICKS
        shape = self._view.extent.width() / self._view.extent.height()
        if self._is_wide:
            column = width - _MARGIN - 56
            frame = Box(left, _HEAD, column - 7 - left, height - _HEAD - _FOOT - 17)
            tall = min(36.0, max(20.0, 56 / shape))
            inset = Box(column, height - _FOOT - 47 - tall, 56, tall)
            key = Box(column, _HEAD, 56, (inset.top - 2 if has_inset else height - _FOOT) - _HEAD)
            return frame, key, inset, Box(column, inset.bottom + 2, 56, 45)
        row = height - _FOOT - 58
        frame = Box(left, _HEAD, width - _MARGIN - left, row - 18 - _HEAD)
        wide = min(56.0, max(30.0, 56 * shape))
        inset = Box(frame.right - 46 - wide, row, wide, 56)
        key = Box(left, row, (inset.left - 2 if has_inset else frame.right) - left, 58)
        return frame, key, inset, Box(inset.right + 3, row, 43, 58)

    def _place(self, item: Any, name: str, box: Box) -> Any:
        item.setId(f"{name} {self._page + 1}" if self._page else name)
        self.layout.addLayoutItem(item)
        item.attemptResize(QgsLayoutSize(box.width, box.height))
        item.attemptMove(QgsLayoutPoint(box.left, box.top), page=self._page)
        return item

    def _label(self, name: str, text: str, box: Box, size: float, colour: str = "black", is_bold: bool = False) -> None:
        label = QgsLayoutItemLabel(self.layout)
        # A label would run "[% ... %]" as an expression and replace "$CURRENT_DATE".
        label.setText(re.sub(r"\[(?=%)|\$(?=CURRENT_DATE)", lambda found: f"[% '{found[0]}' %]", text))
        _set_text(label, size, colour, is_bold)
        label.setHAlign(Qt.AlignmentFlag.AlignLeft)
        label.setVAlign(Qt.AlignmentFlag.AlignBottom if is_bold else Qt.AlignmentFlag.AlignTop)
        self._place(label, name, box)

    def _map(self, name: str, layers: Sequence[Any], box: Box) -> Any:
        shown = self._place(QgsLayoutItemMap(self.layout), name, box)
        shown.setCrs(self._view.crs)
        shown.setLayers(list(layers))
        shown.setKeepLayerSet(True)
        extent = QgsRectangle(self._view.extent)
        extent.scale(1.05)
        shown.zoomToExtent(extent)
        shown.setFrameEnabled(True)
        shown.setFrameStrokeWidth(QgsLayoutMeasurement(0.2))
        shown.setFrameStrokeColor(QColor(_GREY))
        return shown

    def _coordinates(self, shown: Any) -> None:
        grid, sides, extent = shown.grid(), QgsLayoutItemMapGrid.BorderSide, shown.extent()
        step = round_step(max(extent.width(), extent.height()) / 4.5)
        grid.setEnabled(True)
        grid.setIntervalX(step)
        grid.setIntervalY(step)
        grid.setStyle(QgsLayoutItemMapGrid.GridStyle.FrameAnnotationsOnly)
        grid.setFrameStyle(QgsLayoutItemMapGrid.FrameStyle.InteriorTicks)
        grid.setFrameWidth(1.5)
        grid.setFramePenSize(0.2)
        grid.setAnnotationEnabled(True)
        grid.setAnnotationPrecision(len(f"{step:.12f}".rstrip("0").partition(".")[2]))
        grid.setAnnotationTextFormat(_text_format(7, _GREY))
        grid.setAnnotationDirection(QgsLayoutItemMapGrid.AnnotationDirection.Vertical, sides.Left)
        for side in (sides.Top, sides.Right):
            grid.setAnnotationDisplay(QgsLayoutItemMapGrid.DisplayMode.HideAll, side)
        shown.updateBoundingRect()

    def _legend(
        self, name: str, title: str, shown: Any, layers: Sequence[tuple[Any, str]], box: Box, size: float = 9
    ) -> None:
        legend = QgsLayoutItemLegend(self.layout)
        legend.setAutoUpdateModel(False)
        legend.setLinkedMap(shown)
        letters = int(box.width * 4.6 / size)
        legend.setTitle(textwrap.fill(title, letters, max_lines=2, placeholder="…"))
        root, rows, has_blank_line = legend.model().rootGroup(), 0, False
        root.clear()
        for layer, label in layers:
            node = root.addLayer(layer)
            count = len(legend.model().layerOriginalLegendNodes(node))
            if isinstance(layer, QgsRasterLayer):
                QgsLegendRenderer.setNodeLegendStyle(node, QgsLegendStyle.Style.Hidden)
                if layer.renderer().type() in _BAND_LINE:
                    # Blank, not removed: a legend that has lost a line no longer follows a change of classes.
                    QgsMapLayerLegendUtils.setLegendNodeUserLabel(node, 0, " ")
                    has_blank_line = True
            else:
                # A word joiner keeps a layer's name from being run as an expression.
                label = shorten(label, letters - 4).replace("[%", "[\N{WORD JOINER}%")
                node.setCustomProperty("legend/title-label", label)
            legend.model().refreshLayerLegend(node)
            rows += count
        styles = QgsLegendStyle.Style
        for style in (styles.Title, styles.Subgroup, styles.SymbolLabel):
            is_title, look = style == styles.Title, legend.style(style)
            _set_text(look, size + is_title, is_bold=is_title)
            legend.setStyle(style, look)
        # Many classes need more columns.
        columns = min(3, int((rows - has_blank_line) * 4.2 / box.height) + 1)
        legend.setColumnCount(columns)
        legend.setSplitLayer(True)
        legend.setSymbolWidth(6)
        legend.setSymbolHeight(3.4 if size < 9 else 3.8)
        legend.setStyleMargin(styles.Symbol, QgsLegendStyle.Side.Top, 0.8)
        legend.setStyleMargin(
            styles.Title, QgsLegendStyle.Side.Bottom, -0.22 * size if has_blank_line and columns == 1 else 1.2
        )
        legend.setBoxSpace(0)
        legend.setRasterStrokeWidth(0.1)
        legend.setBackgroundEnabled(False)
        self._place(legend, name, box)

    def _north_arrow(self, shown: Any, box: Box) -> None:
        arrow = QgsLayoutItemPicture(self.layout)
        arrow.setPicturePath(":/images/north_arrows/layout_default_north_arrow.svg")
        arrow.setLinkedMap(shown)
        arrow.setNorthMode(QgsLayoutItemPicture.NorthMode.TrueNorth)
        self._place(arrow, tr("north arrow"), box)

    def _scale_bar(self, shown: Any, frame: Box) -> None:
        """In metres or kilometres, or in the map's own units if it has no CRS."""
        bar, crs, units = QgsLayoutItemScaleBar(self.layout), self._view.crs, QgsUnitTypes.DistanceUnit
        bar.setStyle("Single Box")
        bar.setLinkedMap(shown)
        width = shown.extent().width()
        if crs.isValid():
            width *= QgsUnitTypes.fromUnitToUnitFactor(crs.mapUnits(), units.DistanceMeters)
        segment = max(step for step in round_steps(width / 6) if step <= width / 6 * (1 + 1e-9))
        is_long = crs.isValid() and segment >= 1000
        bar.setUnits(units.DistanceMeters if crs.isValid() else units.DistanceUnknownUnit)
        bar.setUnitsPerSegment(segment)
        bar.setMapUnitsPerScaleBarUnit(1000 if is_long else 1)
        bar.setUnitLabel("km" if is_long else "m" if crs.isValid() else tr("map units"))
        bar.setNumberOfSegmentsLeft(0)
        bar.setNumberOfSegments(2)
        numbers = bar.numericFormat().clone()
        numbers.setShowThousandsSeparator(False)
        bar.setNumericFormat(numbers)
        bar.setTextFormat(_text_format(8))
        bar.setHeight(1.6)
        bar.setLabelBarSpace(1)
        bar.setBoxContentSpace(0)
        self._place(bar, tr("scale bar"), Box(frame.left - 1, frame.bottom + 7, 10, 6))
        bar.resizeToMinimumWidth()


def _set_text(item: Any, size: float, colour: str = "black", is_bold: bool = False) -> None:
    """Labels take a text format from QGIS 3.24, and the styles of a legend from 3.30."""
    if hasattr(item, "setTextFormat"):
        item.setTextFormat(_text_format(size, colour, is_bold))
        return
    item.setFont(_font(size, is_bold))
    if hasattr(item, "setFontColor"):
        item.setFontColor(QColor(colour))


def _font(size: float, is_bold: bool = False) -> Any:
    font = QFont()
    font.setPointSizeF(size)
    font.setBold(is_bold)
    return font


def _text_format(size: float, colour: str = "black", is_bold: bool = False) -> Any:
    text = QgsTextFormat.fromQFont(_font(size, is_bold))
    text.setColor(QColor(colour))
    return text
