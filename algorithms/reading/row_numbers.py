"""Where each feature stands in its table, and the text file behind a layer."""

from __future__ import annotations

import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsProviderRegistry

from ...engine.common.arrays import Array
from ...engine.common.wording import tr, tr_count
from ...engine.io.tables.decoding import decode
from ...engine.runtime.progress import silenced, warn

_QUOTED_CELL = re.compile(r'(?<![^\n,;\t| ])"(?:[^"]|"")*"')


def text_file_of(layer: Any) -> Path | None:
    """None unless the layer is a local file of delimited text."""
    provider = layer.providerType()
    if provider != "delimitedtext" and (provider != "ogr" or layer.storageType() != "CSV"):
        return None
    path = Path(QgsProviderRegistry.instance().decodeUri(provider, layer.source()).get("path") or "")
    return path if path.is_file() and path.suffix.lower() not in (".zip", ".gz") else None


def row_numbers(layer: Any, ids: Sequence[int], groups: Sequence[str]) -> Array:
    """Of the features with these ids. Rows that were not selected count too, but not those of another named group."""
    every = np.union1d(ids, layer.allFeatureIds() if layer is not None else ids)
    numbers: Array = np.arange(len(every))
    if layer is not None and layer.subsetString():
        warn(
            tr(
                "The layer has a filter, so the remaining rows are treated as consecutive. To keep the hidden rows as "
                "gaps in the series, remove the filter and select the rows that you want instead."
            )
        )
    elif layer is not None and (path := text_file_of(layer)):
        numbers = _with_empty_lines(path, len(every), keeps_separators=layer.providerType() == "ogr")
    numbers = numbers[np.searchsorted(every, ids)] + 1.0
    own, named = dict.fromkeys(groups, 0), 0
    for row in np.argsort(numbers).tolist():
        if groups[row]:
            numbers[row] -= named - own[groups[row]]
            own[groups[row]] += 1
            named += 1
    return numbers


def _with_empty_lines(path: Path, count: int, *, keeps_separators: bool) -> Array:
    """QGIS skips empty lines, which is how a file of one column holds an empty value.

    OGR `keeps_separators`: a line of nothing else is a feature, though not in a delimited-text layer.
    """
    with silenced():
        lines = _QUOTED_CELL.sub(lambda cell: cell[0].replace("\n", " "), decode(path.read_bytes())).split("\n")
    filled = np.flatnonzero([bool(line if keeps_separators else line.strip(' \t,;|"')) for line in lines])
    if len(filled) < count:  # lines that are empty by this rule were features, so none was skipped
        return np.arange(count)
    numbers = filled[len(filled) - count :]  # any others are the header
    if count and (empty := int(np.ptp(numbers)) + 1 - count):
        warn(
            tr_count(
                "{count} empty line of the file was taken as a gap in the series.",
                "{count} empty lines of the file were taken as gaps in the series.",
                empty,
            )
        )
    return numbers
