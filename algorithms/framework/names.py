"""What reports, recipes and messages call a layer."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingUtils

from ...engine.common.errors import VariogridError
from ...engine.common.wording import shorten, tr
from ...engine.io.raster_files.recipe import Recipe


def safe_name(name: str) -> str:
    """A layer opened from a path or a connection string may be named after it."""
    if any(mark in name for mark in ("://", "password=", "dbname=", "?")):
        return tr("unnamed layer")
    return (
        name.replace("\\", "/").rsplit("/", 1)[-1]
        if name.startswith(("/", "\\")) or name[1:3] in (":\\", ":/")
        else name
    )


def raster_name(layer: Any) -> str:
    """Its own name; but a result that Processing named after its output, such as "OUTPUT", is called what it maps."""
    name, path = safe_name(layer.name()), Path(layer.source())
    is_temporary = Path(QgsProcessingUtils.tempFolder()) in path.parents
    if name not in (path.stem, path.name) or not (is_temporary or name.startswith("OUTPUT")):
        return name
    from ...engine.io.raster_files.reader import RasterReader

    with suppress(VariogridError), RasterReader(path) as reader:
        recipe, band = Recipe.from_metadata(reader.metadata), reader.band_names[0]
        subject = recipe.parameters.get("FIELD") or recipe.layers.get("INPUT")
        subject = subject[0] if isinstance(subject, list) and subject else subject
        if isinstance(subject, str):
            return shorten(subject if band in ("", "estimate") or layer.bandCount() > 1 else f"{subject} ({band})", 80)
    return name
