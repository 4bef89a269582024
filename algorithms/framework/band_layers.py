"""A raster of several maps, loaded as a group with a layer for each."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from qgis.core import Qgis, QgsDateTimeRange, QgsRasterLayer, QgsRasterLayerTemporalProperties
from qgis.PyQt.QtCore import QDateTime, Qt

from ...engine.common.wording import tr
from ...engine.io.text.dates import date_text
from .layer_tree import group_beside, moved
from .styling import RampStyle, RasterStyle, head_legend

# GDAL shows one band as a raster of its own, so that any tool that is given the layer reads that band.
ONE_BAND = re.compile(r"vrt://(.+)\?bands=(\d+)")


@dataclass(frozen=True)
class BandGroup(RasterStyle):
    """`periods` are each band's first and last day for the Temporal Controller, if the bands are dates."""

    names: Sequence[str]
    styles: Sequence[RampStyle]
    periods: Sequence[tuple[float, float]] = ()
    is_secondary: bool = False
    is_smooth: bool = False

    @property
    def heading(self) -> str:  # type: ignore[override]
        return self.styles[0].heading

    def renderer(self, provider: Any) -> Any:
        return self._style(0).renderer(provider)

    def apply(self, layer: Any) -> None:
        super().apply(layer)
        project = layer.project()
        node = project and project.layerTreeRoot().findLayer(layer.id())
        if node is None:
            return
        # A file that is written again keeps its layers, since a print layout may show them.
        earlier = loaded_bands(project, layer.source())
        project.removeMapLayers([band.id() for number, band in earlier.items() if number > len(self.names)])
        if len(self.names) < 2:
            return
        bands = [earlier.get(number) or open_band(layer.source(), number) for number in range(1, len(self.names) + 1)]
        group = self._new_group(node)
        for number, (band, name) in enumerate(zip(bands, self.names)):
            band.setName(name)
            self._style(number).apply(band)
            if self.periods:
                _set_period(band, *self.periods[number])
            own = project.layerTreeRoot().findLayer(band.id())
            own = group.addLayer(project.addMapLayer(band, False)) if own is None else moved(own, group, number)
            own.setExpanded(not number)
            own.setItemVisibilityChecked(bool(self.periods) or not number)
            head_legend(own)
        layer.setName(tr("{name}, all bands", name=layer.name()))

    def _style(self, index: int) -> RampStyle:
        return replace(self.styles[index], is_smooth=self.is_smooth)

    def _new_group(self, node: Any) -> Any:
        group, is_ticked = group_beside(node, node.layer().name()), node.itemVisibilityChecked()
        group.setExpanded(is_ticked)
        group.setItemVisibilityChecked(is_ticked)
        node.setExpanded(False)
        node.setItemVisibilityChecked(False)
        return group


def open_band(path: str, number: int) -> Any:
    band = QgsRasterLayer(f"vrt://{path}?bands={number}", "", "gdal")
    if not band.isValid():
        raise OSError(path)
    return band


def follow_moved_band(source: str, project_folder: Path) -> str:
    """QGIS saves a band's path in full, so after a project has moved with its files, look for the file beside it."""
    match = ONE_BAND.fullmatch(source)
    if match is None or Path(match[1]).exists():
        return source
    parts = re.split(r"[/\\]", match[1])
    candidates = (project_folder.joinpath(*parts[start:]) for start in range(1, len(parts)))
    found = next((path for path in candidates if path.is_file()), None)
    return source if found is None else f"vrt://{found.as_posix()}?bands={match[2]}"


def loaded_bands(project: Any, path: str) -> dict[int, Any]:
    """The project's layers that show one band of this file, by its number."""
    matches = ((ONE_BAND.fullmatch(layer.source()), layer) for layer in project.mapLayers().values())
    return {int(match[2]): layer for match, layer in matches if match and match[1] == path}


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
