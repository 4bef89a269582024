"""A raster of several maps, loaded as a group with a layer for each."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from qgis.core import Qgis, QgsDateTimeRange, QgsRasterLayer, QgsRasterLayerTemporalProperties
from qgis.PyQt.QtCore import QDateTime, Qt

from ...engine.common.wording import tr
from ...engine.io.text.dates import date_text
from .styling import RampStyle

# GDAL shows one band as a raster of its own, so that any tool that is given the layer reads that band.
ONE_BAND = re.compile(r"vrt://(.+)\?bands=\d+")


@dataclass(frozen=True)
class BandGroup:
    """`periods` are each band's first and last day for the Temporal Controller, if the bands are dates."""

    names: Sequence[str]
    styles: Sequence[RampStyle]
    periods: Sequence[tuple[float, float]] = ()
    is_secondary: bool = False

    def apply(self, layer: Any) -> None:
        self.styles[0].apply(layer)
        project = layer.project()
        node = project and project.layerTreeRoot().findLayer(layer.id())
        if node is None or len(self.names) < 2:
            return
        group = node.parent().insertGroup(node.parent().children().index(node), layer.name())
        for number, (name, style) in enumerate(zip(self.names, self.styles)):
            band = QgsRasterLayer(f"vrt://{layer.source()}?bands={number + 1}", name, "gdal")
            if not band.isValid():
                node.parent().removeChildNode(group)
                raise OSError(layer.source())
            style.apply(band)
            if self.periods:
                _set_period(band, *self.periods[number])
            own = group.addLayer(project.addMapLayer(band, False))
            own.setExpanded(not number)
            own.setItemVisibilityChecked(bool(self.periods) or not number)
        group.setExpanded(not self.is_secondary)
        group.setItemVisibilityChecked(not self.is_secondary)
        node.setExpanded(False)
        node.setItemVisibilityChecked(False)
        layer.setName(tr("{name}, all bands", name=layer.name()))


def _set_period(layer: Any, first: float, last: float) -> None:
    properties = layer.temporalProperties()
    start, end = (QDateTime.fromString(date_text(days), Qt.DateFormat.ISODate) for days in (first, last))
    for moment in (start, end):
        moment.setTimeSpec(Qt.TimeSpec.UTC)  # as the controller's own times are
    modes = getattr(Qgis, "RasterTemporalMode", None)
    properties.setMode(modes.FixedTemporalRange if modes else QgsRasterLayerTemporalProperties.ModeFixedTemporalRange)
    # A second short, since QGIS counts a range that merely touches the frame.
    properties.setFixedTemporalRange(QgsDateTimeRange(start, end.addSecs(-1)))
    properties.setIsActive(True)
