"""Variogram tables as layers."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.core import NULL

from ...engine.common.errors import VariogridError
from ...engine.variograms.experimental.storage import read_table, stored_columns
from ...engine.variograms.experimental.table import ExperimentalVariogram
from ..framework.outputs import Outputs
from ..reading.features import features_of, field_index
from ..writing.tables import write_table


def read_variogram(source: Any, chosen: Mapping[str, str] | None = None) -> ExperimentalVariogram:
    """`chosen` gives the field for any stored name."""
    names = source.fields().names()
    records = [feature.attributes() for feature in features_of(source)]
    cells = {name: [_text(record[index]) for record in records] for index, name in enumerate(names)}
    return read_table(cells, {role: names[field_index(source, name)] for role, name in (chosen or {}).items()})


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
