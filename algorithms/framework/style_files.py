"""The .qml file beside a raster, from which QGIS takes its style when it is opened again, even without the plugin."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsObjectCustomProperties
from qgis.PyQt.QtXml import QDomDocument

from ...engine.io.staging import unwritable
from .styling import HEADING, RasterStyle

_MARK = b"<!-- Written by Variogrid, which replaces it with its raster. -->\n"  # QGIS drops it from a style it saves


def save_style(style: RasterStyle, staged: Path, destination: Path) -> None:
    """Beside the `staged` raster, unless the user has a style of their own under that name at its `destination`."""
    if not _may_write(destination.with_suffix(".qml")):
        return
    document = QDomDocument("qgis")
    root, pipe = document.createElement("qgis"), document.createElement("pipe")
    root.setAttribute("version", "3.22.0")
    document.appendChild(root)
    properties = QgsObjectCustomProperties()
    properties.setValue(HEADING, style.heading)
    properties.writeXml(root, document)
    root.appendChild(pipe)
    style.renderer(None).writeXml(document, pipe)
    try:
        staged.with_suffix(".qml").write_bytes(bytes(document.toByteArray()) + _MARK)
    except OSError as error:
        raise unwritable(destination.with_suffix(".qml"), error) from error


def _may_write(path: Path) -> bool:
    try:
        return path.read_bytes().endswith(_MARK)
    except FileNotFoundError:
        return True
    except (IsADirectoryError, PermissionError):
        return False
