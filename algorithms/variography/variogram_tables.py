"""Variogram tables as layers, and as bare text files."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from qgis.core import NULL

from ...engine.common.errors import VariogridError
from ...engine.io.tables.reading import read_table as read_file
from ...engine.io.tables.table import ReadOptions, collect
from ...engine.variograms.experimental.storage import read_table, stored_columns
from ...engine.variograms.experimental.table import ExperimentalVariogram
from ...engine.variograms.experimental.text_files import are_unnamed, read_bare_table
from ..framework.inputs import Inputs
from ..framework.outputs import Outputs
from ..framework.subsets import subset_of
from ..reading.features import features_of, field_index
from ..reading.row_numbers import text_file_of
from ..writing.tables import write_table


def read_variogram(source: Any, chosen: Mapping[str, str] | None = None) -> ExperimentalVariogram:
    """`chosen` gives the field for any stored name."""
    names = source.fields().names()
    records = [feature.attributes() for feature in features_of(source)]
    cells = {name: [_text(record[index]) for record in records] for index, name in enumerate(names)}
    return read_table(cells, {role: names[field_index(source, name)] for role, name in (chosen or {}).items()})


def read_variogram_file(path: Path, chosen: Mapping[str, str] | None = None) -> ExperimentalVariogram:
    return read_bare_table(read_file(path, ReadOptions()), chosen)


def read_any_variogram(inputs: Inputs, chosen: Mapping[str, str]) -> ExperimentalVariogram:
    """From the layer INPUT; but where QGIS has not made sense of a text file, from that file itself."""
    source, layer = inputs.source("INPUT"), inputs.vector_layer("INPUT")
    names = source.fields().names()
    path = None if layer is None or subset_of(inputs, "INPUT") else text_file_of(layer)
    if not are_unnamed(names):
        try:
            return read_variogram(source, chosen)
        except VariogridError:
            if path is None:
                raise
    if path is not None:
        return read_variogram_file(path, chosen)
    kept = [name for name in names if name != "fid"]
    rows = ([_text(feature[name]) for name in kept] for feature in features_of(source))
    return read_bare_table(collect([""] * len(kept), enumerate(rows, 1)), chosen)


def read_named_variogram(source: Any, name: str) -> ExperimentalVariogram:
    """For one table among several: an error says which."""
    try:
        return read_variogram(source)
    except VariogridError as error:
        raise VariogridError(f"{name}: {error}") from None


def write_variogram(outputs: Outputs, table: ExperimentalVariogram, title: str) -> None:
    if outputs.wants("OUTPUT"):
        write_table(outputs, "OUTPUT", stored_columns(table), title)


def _text(cell: Any) -> str:
    return "" if isinstance(cell, (type(None), type(NULL))) else str(cell)
