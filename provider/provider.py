"""The Processing provider."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..algorithms.framework.catalogue import algorithm_classes
from ..engine.io.raster_files.formats import FORMATS


class VariogridProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "variogrid"

    def name(self) -> str:
        return "Variogrid"

    def svgIconPath(self) -> str:
        return str(Path(__file__).with_name("icon.svg"))

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def loadAlgorithms(self) -> None:
        for algorithm in algorithm_classes():
            self.addAlgorithm(algorithm())

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return list(FORMATS)

    def supportedOutputRasterLayerFormatAndExtensions(self) -> list[tuple[str, str]]:
        """What QGIS 4 asks instead."""
        return [(chosen.driver, extension) for extension, chosen in FORMATS.items()]

    def defaultRasterFileExtension(self) -> str:
        return "tif"
