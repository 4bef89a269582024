"""The names of the classes that a raster's values stand for, kept in its metadata."""

from __future__ import annotations

import json
from collections.abc import Mapping

from ...common.errors import VariogridError
from ...common.wording import tr

METADATA_KEY = "VARIOGRID_CLASSES"


def classes_metadata(classes: Mapping[float, str] | None) -> dict[str, str]:
    """A JSON list of [value, name]; nothing for a raster of measurements."""
    return {METADATA_KEY: json.dumps(list(classes.items()))} if classes else {}


def classes_in(metadata: Mapping[str, str]) -> dict[float, str] | None:
    if METADATA_KEY not in metadata:
        return None
    try:
        return {float(value): str(name) for value, name in json.loads(metadata[METADATA_KEY])} or None
    except (TypeError, ValueError) as error:
        raise VariogridError(tr("The raster's list of classes is damaged; run the simulation again.")) from error
