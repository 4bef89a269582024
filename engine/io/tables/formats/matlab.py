"""MATLAB files: vectors of one length, a structure of them, or one matrix with a point a row."""

from __future__ import annotations

import warnings
from collections import defaultdict
from collections.abc import Iterator
from io import BytesIO
from pathlib import Path
from typing import Any

import numpy as np
from scipy.io import loadmat

from ....common.arrays import Array
from ....common.errors import VariogridError
from ....common.wording import shorten, tr
from ....runtime.progress import inform, warn
from ..limits import check_columns, check_size
from ..names import coordinate_pairs, matching_columns
from ..table import Cells, Column, ReadOptions, Table
from .matlab_check import is_sound


def read_matlab(path: Path, options: ReadOptions) -> Table:
    variables = dict(_arrays(_load(path)))
    wanted = options.sheet.strip()
    chosen = {name: array for name, array in variables.items() if not wanted or wanted in (name, name.split(".")[0])}
    by_shape: dict[tuple[str, tuple[int, ...]], list[str]] = defaultdict(list)
    for name, array in chosen.items():
        by_shape[name.rpartition(".")[0], array.shape].append(name)
    groups = [names for names in by_shape.values() if _has_coordinates(_own_names(names), options)]
    groups = groups or [[name] for name, array in chosen.items() if array.ndim == 2 and array.dtype.kind != "U"]
    groups = groups or [names for (_, shape), names in by_shape.items() if shape]
    if len(groups) != 1:
        if not variables:
            raise _unreadable()
        raise VariogridError(
            tr(
                "Give the MATLAB variable that holds the points; the file has: {names}.",
                names=shorten(", ".join(dict.fromkeys(name.split(".")[0] for name in variables)), 200),
            )
        )
    (names,) = groups
    if unused := [name for name, array in chosen.items() if name not in names and array.ndim]:
        warn(
            tr(
                "These MATLAB variables have a different size and were not read: {names}.",
                names=shorten(", ".join(unused), 200),
            )
        )
    if len(names) == 1 and chosen[names[0]].ndim == 2:
        return _from_matrix(chosen[names[0]])
    return _table(_own_names(names), [chosen[name].ravel(order="F") for name in names])


def _load(path: Path) -> dict[str, Any]:
    data = path.read_bytes()
    is_version_4 = 0 in data[:4]  # which scipy reads in Python
    if not (is_version_4 or is_sound(data)):
        raise _unreadable()
    try:
        with BytesIO(data) as file, warnings.catch_warnings():
            warnings.simplefilter("ignore")
            return dict(loadmat(file, simplify_cells=True))
    except Exception as error:  # scipy raises a dozen kinds on a damaged or newer file
        raise _unreadable() from error


def _unreadable() -> VariogridError:
    return VariogridError(
        tr(
            "The MATLAB file is damaged, is of version 7.3, or holds no plain arrays; "
            "save the arrays with the option -v7, or a table with writetable."
        )
    )


def _arrays(variables: dict[str, Any], prefix: str = "") -> Iterator[tuple[str, Array]]:
    """Arrays of real numbers or of text, with the fields of a structure named as in survey.x."""
    for name, value in variables.items():
        if isinstance(value, list) and value and all(isinstance(item, dict) for item in value):
            value = {field: np.array([_scalar(item.get(field)) for item in value], dtype=object) for field in value[0]}
        if name.startswith("__"):
            continue
        if isinstance(value, dict):
            yield from _arrays(value, f"{prefix}{name}.")
        elif isinstance(value, (np.ndarray, int, float)) and (array := np.asarray(value)).size:
            if array.dtype.kind == "O" and array.ndim == 1:
                cells = list(map(_scalar, array))
                is_text = any(isinstance(cell, str) for cell in cells)
                array = np.array(["" if cell != cell else str(cell) for cell in cells] if is_text else cells)
            if array.dtype.kind in "biufU":
                yield prefix + name, array


def _scalar(value: Any) -> Any:
    return value if isinstance(value, (str, int, float, np.integer, np.floating)) else np.nan


def _own_names(names: list[str]) -> list[str]:
    return [name.rpartition(".")[2] for name in names]


def _has_coordinates(names: list[str], options: ReadOptions) -> bool:
    return bool(coordinate_pairs(names)) or all(matching_columns(names, name) for name in (options.x, options.y))


def _from_matrix(matrix: Array) -> Table:
    if len(matrix) <= 4 and matrix.shape[1] > 5 * len(matrix):
        inform(tr("The matrix has far more columns than rows, so each column was read as a point."))
        matrix = matrix.T
    check_columns(matrix.shape[1])
    return _table([""] * matrix.shape[1], list(matrix.T))


def _table(names: list[str], arrays: list[Array]) -> Table:
    check_columns(len(names))
    check_size(8 * len(arrays) * len(arrays[0]))
    with np.errstate(invalid="ignore"):
        columns: list[Column] = [
            Cells(array.tolist()) if array.dtype.kind == "U" else array.astype(float) for array in arrays
        ]
    return Table(names, columns, np.arange(1, len(arrays[0]) + 1))
