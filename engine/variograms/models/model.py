"""A variogram model: a sum of structures."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...common.arrays import Array
from ...common.errors import VariogridError
from ...common.wording import tr
from .structure import Structure
from .text import parse_structures


@dataclass(frozen=True)
class VariogramModel:
    """A sum of `structures`, each a coefficient and a shape with its own ranges. Make one with `parse`.

    Ranges are practical ranges, in the coordinates' unit, and azimuths are degrees clockwise from north. `str` gives
    its text back, and `gamma` its semivariance at some lag vectors.

    >>> model = VariogramModel.parse("0.1 nugget + 0.9 spherical(900)")
    >>> model.sill, model.gamma([[450, 0]]).round(5).tolist()
    (1.0, [0.71875])
    """

    structures: tuple[Structure, ...]

    def __post_init__(self) -> None:
        if len({len(structure.matrix) for structure in self.structures}) != 1:
            raise VariogridError(
                tr(
                    "The structures of the variogram model are for different numbers of variables; give all their "
                    "coefficients the same size."
                )
            )

    @classmethod
    def parse(cls, text: str | VariogramModel) -> VariogramModel:
        """Read text such as "0.06 nugget + 0.6 spherical(900)"."""
        if isinstance(text, VariogramModel):
            return text
        models = cls.parse_list(text)
        if len(models) > 1:
            raise VariogridError(tr('Only one variogram model is used here; join its structures with "+", not "|".'))
        return models[0]

    @classmethod
    def parse_list(cls, text: str) -> list[VariogramModel]:
        """Read models separated by "|"."""
        return [cls(tuple(structures)) for structures in parse_structures(text)]

    def __str__(self) -> str:
        return " + ".join(map(str, self.structures))

    @property
    def variables(self) -> int:
        return len(self.structures[0].matrix)

    @property
    def has_sill(self) -> bool:
        return all(structure.has_sill for structure in self.structures)

    @property
    def continuous(self) -> tuple[Structure, ...]:
        """The structures other than the nugget."""
        return tuple(structure for structure in self.structures if structure.shape != "nugget")

    @property
    def nugget(self) -> float:
        """The first variable's nugget."""
        return float(sum(structure.matrix[0, 0] for structure in self.structures if structure.shape == "nugget"))

    @property
    def sill(self) -> float:
        """The first variable's total sill, nugget included; infinite if it has none."""
        return float(sum(structure.matrix[0, 0] for structure in self.structures)) if self.has_sill else math.inf

    @property
    def dominant(self) -> Structure | None:
        """The continuous structure with the largest coefficient."""
        return max(self.continuous, key=lambda structure: structure.matrix[0, 0], default=None)

    def with_nugget(self, nugget: float) -> VariogramModel:
        return VariogramModel((Structure("nugget", nugget), *self.continuous))

    def of_variable(self, variable: int) -> VariogramModel:
        """The direct model of one of several variables."""
        return VariogramModel(
            tuple(replace(part, coefficient=float(part.matrix[variable, variable])) for part in self.structures)
        )

    def without_anisotropy(self) -> VariogramModel:
        """Each structure with its major range, or its longest finite one, in every direction."""
        return VariogramModel(tuple(structure.without_anisotropy() for structure in self.structures))

    def gamma(self, lags: Any, first: int = 0, second: int = 0) -> Array:
        """The variogram of two variables at lag vectors, whose last axis holds one to three coordinates."""
        lags = np.asarray(lags, dtype=float)
        total = np.zeros(lags.shape[:-1])
        for structure in self.structures:
            reduced = np.linalg.norm(lags @ structure.reduction(lags.shape[-1]), axis=-1)
            total += structure.matrix[first, second] * structure.unit_gamma(reduced)
        return total


def rounded(value: float, digits: int = 5) -> float:
    """Round a fitted parameter, so that the model used is exactly the one that its short text describes."""
    return float(f"{value:.{digits}g}")
