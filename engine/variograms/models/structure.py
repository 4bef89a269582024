"""One term of a variogram model: a coefficient, a shape and its own anisotropy."""

from __future__ import annotations

import math
from dataclasses import dataclass, fields, replace
from typing import Any, Union

import numpy as np

from ...common.arrays import Array
from ...common.errors import VariogridError
from ...common.wording import tr
from ...geometry.anisotropy import reduction
from .shapes import SHAPES

Coefficient = Union[float, tuple[tuple[float, ...], ...]]

_ANISOTROPY = ("ratio", "vertical_ratio", "azimuth", "dip", "roll")
_LENGTHS = ("range", "scale", "minor", "vertical")
_RATIOS = ("ratio", "vertical_ratio")
_SMOOTHNESS_LIMITS = (0.05, 50.0)


def parameter_names(shape: str) -> tuple[str, ...]:
    """The parameters that a shape takes."""
    return {
        "nugget": (),
        "linear": _ANISOTROPY,
        "power": ("exponent", *_ANISOTROPY),
        "matern": (*_LENGTHS, "smoothness", *_ANISOTROPY),
    }.get(shape, (*_LENGTHS, *_ANISOTROPY))


@dataclass(frozen=True)
class Structure:
    """Parameters are kept as given, so that the text of a model reads back to the very same model.

    `minor` and `vertical` are practical ranges beside `range`, and raw scales beside `scale`.
    `coefficient` is a number, or a matrix for several variables.
    """

    shape: str
    coefficient: Coefficient
    range: float | None = None
    scale: float | None = None
    exponent: float | None = None
    smoothness: float | None = None
    minor: float | None = None
    vertical: float | None = None
    ratio: float | None = None
    vertical_ratio: float | None = None
    azimuth: float | None = None
    dip: float | None = None
    roll: float | None = None

    def __post_init__(self) -> None:
        self._check_coefficient()
        self._check_parameters()

    @property
    def parameters(self) -> dict[str, float]:
        """The parameters that were given."""
        given = {field.name: getattr(self, field.name) for field in fields(self)[2:]}
        return {name: value for name, value in given.items() if value is not None}

    @property
    def matrix(self) -> Array:
        """The coefficient as a matrix, 1 x 1 for one variable."""
        return np.atleast_2d(np.asarray(self.coefficient, dtype=float))

    @property
    def has_sill(self) -> bool:
        return SHAPES[self.shape].has_sill

    @property
    def axes(self) -> tuple[float, float, float]:
        """The major, minor and vertical practical ranges; relative lengths for a shape that has no range."""
        major = self.range or self.scale or 1.0
        minor = self.minor or major * (self.ratio or 1.0)
        vertical = self.vertical or major * (self.vertical_ratio or 1.0)
        factor = SHAPES[self.shape].range_per_scale(self._own_parameter) if self.scale else 1.0
        return major * factor, minor * factor, vertical * factor

    @property
    def angles(self) -> tuple[float, float, float]:
        return self.azimuth or 0.0, self.dip or 0.0, self.roll or 0.0

    def is_isotropic(self, dimensions: int) -> bool:
        return len(set(self.axes[: 3 if dimensions == 2 and (self.dip or self.roll) else dimensions])) == 1

    def without_anisotropy(self) -> Structure:
        changes: dict[str, Any] = dict.fromkeys(("minor", "vertical", *_ANISOTROPY))
        if math.inf in (self.range, self.scale):
            changes.update(range=max(axis for axis in self.axes if axis < math.inf), scale=None)
        return replace(self, **changes)

    def reduction(self, dimensions: int) -> Array:
        """The matrix that turns lag vectors into ones whose length is distance / range."""
        return reduction(dimensions, self.axes, *self.angles)

    def unit_gamma(self, reduced_distance: Array) -> Array:
        """Gamma for a coefficient of 1, as a new array."""
        return SHAPES[self.shape].gamma(reduced_distance, self._own_parameter)

    @property
    def _own_parameter(self) -> float:
        return self.smoothness or self.exponent or 0.0

    def _check_coefficient(self) -> None:
        if type(self.coefficient) is float and 0 <= self.coefficient < math.inf:
            return  # fitting makes thousands of these
        if np.ndim(np.asarray(self.coefficient, dtype=object)) == 1:
            raise VariogridError(tr("a matrix needs as many numbers in each row as it has rows"))
        matrix = self.matrix
        if matrix.shape[0] != matrix.shape[1]:
            raise VariogridError(tr("a matrix needs as many numbers in each row as it has rows"))
        if not np.isfinite(matrix).all() or (np.diag(matrix) < 0).any():
            raise VariogridError(tr("a coefficient must be a finite number, 0 or more"))
        spread = np.sqrt(np.diag(matrix))
        if (np.abs(matrix - matrix.T) > 1e-9 * np.outer(spread, spread)).any():
            raise VariogridError(tr("a matrix must be symmetric"))
        # As correlations, so that the variables' units do not matter.
        spread[spread == 0] = 1e-100
        if np.linalg.eigvalsh(matrix / np.outer(spread, spread))[0] < -1e-9:
            raise VariogridError(
                tr(
                    "the matrix is not positive semidefinite; shrink the cross terms, none of which may exceed "
                    "the square root of the product of its two direct terms"
                )
            )
        stored = float(matrix[0, 0]) if len(matrix) == 1 else tuple(map(tuple, matrix.tolist()))
        object.__setattr__(self, "coefficient", stored)

    def _check_parameters(self) -> None:
        if self.shape not in SHAPES:
            raise VariogridError(
                tr('"{name}" is not a model; use one of {names}', name=self.shape, names=", ".join(SHAPES))
            )
        given, allowed = self.parameters, parameter_names(self.shape)
        for name, value in given.items():
            if name not in allowed:
                raise VariogridError(tr('{shape} takes no "{name}"', shape=self.shape, name=name))
            if value == math.inf and name in _RATIOS and "range" in allowed:
                raise VariogridError(
                    tr(
                        'only linear and power take "{name}=inf"; give {shape} an infinite length instead, as in '
                        "{shape}(inf, minor=300)",
                        name=name,
                        shape=self.shape,
                    )
                )
            if math.isnan(value) or (math.isinf(value) and name not in (*_LENGTHS, *_RATIOS)):
                raise VariogridError(tr('"{name}" must be a finite number', name=name))
            if value <= 0 and name not in ("azimuth", "dip", "roll"):
                raise VariogridError(tr('"{name}" must be above 0', name=name))
        for first, second in (("range", "scale"), ("minor", "ratio"), ("vertical", "vertical_ratio")):
            if first in given and second in given:
                raise VariogridError(tr('give "{first}" or "{second}", not both', first=first, second=second))
        if "range" in allowed and not (self.range or self.scale):
            raise VariogridError(tr("{shape} needs a range, as in {shape}(900)", shape=self.shape))
        if self.shape == "power" and not 0 < (self.exponent or 0) < 2:
            raise VariogridError(tr("power needs an exponent between 0 and 2, as in power(0.8)"))
        if self.shape == "matern" and not _SMOOTHNESS_LIMITS[0] <= (self.smoothness or 0) <= _SMOOTHNESS_LIMITS[1]:
            raise VariogridError(tr("matern needs a smoothness from 0.05 to 50, as in matern(900, smoothness=1.5)"))
        if min(self.axes) == math.inf:
            raise VariogridError(tr("at least one axis needs a finite range"))

    def __str__(self) -> str:
        unnamed = SHAPES[self.shape].argument
        arguments = [
            _exact(value) if name == unnamed else f"{name}={_exact(value)}" for name, value in self.parameters.items()
        ]
        coefficient = "; ".join(", ".join(map(_exact, row)) for row in self.matrix)
        if len(self.matrix) > 1:
            coefficient = f"[{coefficient}]"
        return f"{coefficient} {self.shape}" + (f"({', '.join(arguments)})" if arguments else "")


def _exact(value: float) -> str:
    """The shortest text that reads back to the same float."""
    return repr(float(value) + 0.0).removesuffix(".0")
