"""A grid as GSLIB defines it: along each axis, the number of cells, the centre of the first, and their size."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...common.arrays import Array
from ...common.errors import VariogridError
from ...common.wording import tr
from ...core.grid import MAXIMUM_CELLS, Grid
from ...runtime.memory import memory_budget
from ..text.numbers import parse_number_list

_TOLERANCE = 0.05  # of a cell: coordinates are often printed with few decimals


class Axis(NamedTuple):
    cells: int
    first: float
    step: float

    def nodes(self) -> Array:
        return self.first + self.step * np.arange(self.cells)

    def locate(self, values: Array) -> tuple[Array, Array]:
        """The index of the nearest node, and whether the value is on it."""
        with np.errstate(over="ignore", invalid="ignore"):
            places = (values - self.first) / self.step
            indices = np.clip(np.rint(np.nan_to_num(places)), 0, self.cells - 1)
            return indices.astype(np.int64), np.abs(places - indices) <= _TOLERANCE


class Lattice(NamedTuple):
    x: Axis
    y: Axis
    z: Axis = Axis(1, 0.5, 1.0)

    @classmethod
    def parse(cls, text: str) -> Lattice:
        """From "nx xmn xsiz; ny ymn ysiz; nz zmn zsiz", or those lines of a GSLIB parameter file."""
        uncommented = re.sub(r"[-\\]? *\bn[xyz] *, *\w+ *, *\w+|,(?=\s)", " ", text)
        lattice = cls._checked(parse_number_list(uncommented, tr("Grid definition")))
        if lattice is None:
            raise VariogridError(
                tr(
                    "The grid's definition needs three numbers for each axis (x, y and, in 3D, z): the number of "
                    "cells, the centre of the first cell and the cell size, as in: 50 0.5 1; 40 0.5 1"
                )
            )
        return lattice

    @classmethod
    def from_header(cls, numbers: Sequence[float]) -> Lattice | None:
        """From nx ny nz xmn ymn zmn xsiz ysiz zsiz; None for anything else."""
        return cls._checked([*numbers[0::3], *numbers[1::3], *numbers[2::3]]) if len(numbers) == 9 else None

    @classmethod
    def _checked(cls, numbers: Sequence[float]) -> Lattice | None:
        if len(numbers) not in (6, 9) or not all(abs(number) < 1e100 for number in numbers):
            return None
        triples = list(zip(numbers[0::3], numbers[1::3], numbers[2::3]))
        if not all(1 <= cells <= MAXIMUM_CELLS and cells % 1 == 0 and step > 0 for cells, _, step in triples):
            return None
        return cls(*(Axis(int(cells), first, step) for cells, first, step in triples))

    @property
    def header(self) -> tuple[float, ...]:
        return tuple(number for numbers in zip(*self) for number in numbers)

    def grid(self) -> Grid:
        x, y = self.x, self.y
        if x.cells * y.cells > min(MAXIMUM_CELLS, memory_budget() // 16):
            raise VariogridError(
                tr(
                    "A grid of {columns} x {rows} cells does not fit in memory; check its definition.",
                    columns=x.cells,
                    rows=y.cells,
                )
            )
        return Grid(x.first - x.step / 2, y.first + (y.cells - 0.5) * y.step, x.step, y.step, x.cells, y.cells)


def fitted_axes(x: Array, y: Array) -> tuple[Axis, Axis]:
    """The coarsest axes through these coordinates. A single row or column gets square cells."""
    along_x, along_y = _fitted_axis(x), _fitted_axis(y)
    step = along_x.step or along_y.step or 1.0
    return along_x._replace(step=along_x.step or step), along_y._replace(step=along_y.step or step)


def _fitted_axis(values: Array) -> Axis:
    distinct = np.unique(values)
    first, length = float(distinct[0]), float(distinct[-1]) - float(distinct[0])
    if not length < 1e100:
        return Axis(1, first, 0.0)
    gaps = np.diff(distinct)
    gaps = gaps[gaps > 1e-7 * length + 1e-13 * abs(first)]  # the others are one node, rounded in two ways
    if not len(gaps):
        return Axis(1, first, 0.0)
    usual = gaps[gaps < 1.5 * gaps.min()].mean()
    steps = int(np.rint(gaps / usual).sum())
    return Axis(steps + 1, first, float(f"{length / steps:.13g}"))
