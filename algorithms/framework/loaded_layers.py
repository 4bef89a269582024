"""Layers that QGIS has open on the files that a run writes again.

Such a layer would keep showing the old values, and on closing would write its old .aux.xml beside the new file. On
Windows it also keeps the file from being replaced. So it lets go of its file for that moment, and then reads it again.
"""

from __future__ import annotations

import os
import re
import time
from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsDataProvider, QgsProject, QgsProviderRegistry, QgsVectorLayer
from qgis.PyQt.QtCore import QCoreApplication, QEventLoop

from ...engine.common.errors import VariogridError
from ...engine.common.wording import tr
from ...engine.io.staging import held_file, unwritable
from ...engine.runtime.progress import warn
from .band_layers import ONE_BAND
from .main_thread import on_main_thread

_FILE_PROVIDERS = ("gdal", "ogr", "delimitedtext", "mdal", "spatialite")
DRAWING_TIME = 10.0  # seconds for which a map that is being drawn may keep its own hold on a file


class LoadedLayers:
    """The layers on any of `files`: those of the project, and those that this run or its model has opened."""

    def __init__(self, context: Any, files: Collection[Path]) -> None:
        self._context, self._files = context, files

    def check(self, kept_table: str) -> None:
        """Refuse before the work what would fail, or lose something, at its end. Only `kept_table` is written again."""
        layers = self._in_project()
        for layer in layers:
            _refuse_if_edited(layer)
            if _file_of(layer).suffix.lower() == ".gpkg" and not _shows_table(layer, kept_table):
                raise VariogridError(
                    tr(
                        'Writing "{path}" would erase the layer "{name}", which is stored in that file; choose '
                        "another file, or use Save to GeoPackage to add a table to it.",
                        path=_file_of(layer),
                        name=layer.name(),
                    )
                )
        if held_file(self._files):
            self.while_closed(lambda: self._refuse_if_held(layers))

    def check_table(self, table: str) -> None:
        """The same for one table that is written straight into a GeoPackage."""
        for layer in self._in_project():
            if _shows_table(layer, table):
                _refuse_if_edited(layer)

    def read_again(self) -> None:
        """After a table has been written. Layers that are being edited are left alone."""

        def in_main_thread() -> None:
            with _closed([layer for layer in self._in_project() if not layer.isEditable()]):
                pass

        if self._in_project():
            on_main_thread(in_main_thread)

    def while_closed(self, action: Callable[[], None]) -> None:
        """Run `action` with every layer off its file."""

        def in_main_thread() -> None:
            layers = self._in_project()
            for layer in layers:
                _refuse_if_edited(layer)
            with _closed(layers):
                self._wait_for_drawing()
                action()

        with _closed(self._among(self._context.temporaryLayerStore().mapLayers().values())):
            if not (layers := self._in_project()):
                action()
            elif not on_main_thread(in_main_thread):
                action()
                warn(
                    tr(
                        'QGIS was busy, so the layer "{name}" still shows the earlier version of its file; load it '
                        "again.",
                        name=layers[0].name(),
                    )
                )

    def _in_project(self) -> list[Any]:
        # A script's own context may name no project, though the layer is in the one on screen.
        project = self._context.project() or QgsProject.instance()
        return self._among(project.mapLayers().values())

    def _among(self, layers: Iterable[Any]) -> list[Any]:
        files = {os.path.normcase(file) for file in self._files if file.exists()}
        return [
            layer
            for layer in (layers if files else ())
            if layer.providerType() in _FILE_PROVIDERS and os.path.normcase(_file_of(layer)) in files
        ]

    def _wait_for_drawing(self) -> None:
        deadline = time.monotonic() + DRAWING_TIME
        while held_file(self._files) and time.monotonic() < deadline:
            QCoreApplication.processEvents(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
            time.sleep(0.02)

    def _refuse_if_held(self, layers: list[Any]) -> None:
        if held := held_file(self._files):
            if not layers:
                raise unwritable(*held)
            raise VariogridError(
                tr(
                    'The file of the layer "{name}" is also open elsewhere, so it cannot be replaced; close it in any '
                    "other program or QGIS window, or choose another file.",
                    name=layers[0].name(),
                )
            )


@contextmanager
def _closed(layers: list[Any]) -> Iterator[None]:
    """Each layer keeps its id, its style and its place in the project."""
    sources = [layer.source() for layer in layers]
    for layer in layers:
        if isinstance(layer, QgsVectorLayer):
            layer.reload()  # closes the connections that QGIS keeps in a pool, which outlive the layer's own
        _set_source(layer, "")
    try:
        yield
    finally:
        for layer, source in zip(layers, sources):
            _set_source(layer, source)
            layer.triggerRepaint()


def _set_source(layer: Any, source: str) -> None:
    options = QgsDataProvider.ProviderOptions()
    options.transformContext = layer.transformContext()
    layer.setDataSource(source, layer.name(), layer.providerType(), options)


def _refuse_if_edited(layer: Any) -> None:
    if layer.isEditable():
        raise VariogridError(
            tr(
                'The layer "{name}" is being edited, so its file cannot be replaced; stop editing it, '
                "or choose another file.",
                name=layer.name(),
            )
        )


def _parts(layer: Any) -> dict[str, Any]:
    return dict(QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()))


def _shows_table(layer: Any, table: str) -> bool:
    return str(_parts(layer).get("layerName") or table).lower() == table.lower()


def _file_of(layer: Any) -> Path:
    band = ONE_BAND.fullmatch(layer.source())
    path = band[1] if band else str(_parts(layer).get("path") or layer.source())
    quoted = re.match(r'\w{3,}:"(.+)"', path)  # as in NETCDF:"map.nc":value
    return Path(os.path.realpath(quoted[1] if quoted else path))
