"""Covariances in space and time: sums of terms, each a sill times a correlation in space times one in time.

text   = term { "+" term }
term   = [ number ] factor "*" factor
factor = shape | "(" [ number ] shape { "+" [ number ] shape } ")"
shape  = "constant" | "seasonal(" period ")" | a structure of a variogram model that has a sill, without its number
"""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from itertools import product
from typing import NamedTuple

import numpy as np
from scipy.spatial.distance import cdist

from ..common.arrays import Array
from ..common.errors import VariogridError
from ..common.wording import shorten, tr
from ..io.text.numbers import number_text
from ..variograms.models.model import VariogramModel
from ..variograms.models.structure import Structure

_NUMBER = r"(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?"
_COEFFICIENT = re.compile(rf"\s*({_NUMBER})?\s*(.*?)\s*", re.IGNORECASE | re.DOTALL)
_SEASONAL = re.compile(rf"seasonal\s*\(\s*(?:period\s*=\s*)?({_NUMBER})\s*\)", re.IGNORECASE)


@dataclass(frozen=True)
class Factor:
    """The correlation of a `structure`, or one that repeats with a `period`. With neither it is 1 at every lag."""

    structure: Structure | None = None
    period: float = 0.0

    def __str__(self) -> str:
        if self.structure is not None:
            return str(self.structure).partition(" ")[2]
        return f"seasonal({number_text(self.period)})" if self.period else "constant"

    def between(self, first: Array, second: Array, tolerance: float) -> Array:
        """Of every row of `first` with every row of `second`. Those within `tolerance` are at one place."""
        if self.structure is None or self.structure.shape == "nugget":
            return self._plain(cdist(first, second), tolerance)
        reduction = self.structure.reduction(first.shape[1])
        gamma = self.structure.unit_gamma(cdist(first @ reduction, second @ reduction))
        return np.subtract(1, gamma, out=gamma)

    def at(self, lags: Array, tolerance: float) -> Array:
        """At lag vectors, along the last axis."""
        if self.structure is None or self.structure.shape == "nugget":
            return self._plain(np.linalg.norm(lags, axis=-1), tolerance)
        return 1 - self.structure.unit_gamma(np.linalg.norm(lags @ self.structure.reduction(lags.shape[-1]), axis=-1))

    def _plain(self, distances: Array, tolerance: float) -> Array:
        if self.structure is not None:
            return (distances <= tolerance).astype(float)
        return np.exp(-2 * np.sin(np.pi * distances / self.period) ** 2) if self.period else np.ones(distances.shape)


CONSTANT, NUGGET = Factor(), Factor(Structure("nugget", 1.0))


class Term(NamedTuple):
    sill: float
    space: Factor
    time: Factor


@dataclass(frozen=True)
class SpaceTimeModel:
    """A sum of `terms`, each a sill, a correlation in space and, after "*", one in time. Make one with `parse`.

    The shapes and their practical ranges are those of a `VariogramModel`. Two more are "constant", which is 1 at every
    lag, and "seasonal(365.25)". So "nugget * constant" is each station's own level, and "constant * exponential(90)" a
    course in time that all share. `str` gives the text back, and `gamma` the semivariance at lags of x, y and time.

    >>> model = SpaceTimeModel.parse("2 spherical(900) * (0.5 nugget + 0.5 exponential(30))")
    >>> str(model)
    '1 spherical(900) * nugget + 1 spherical(900) * exponential(30)'
    >>> model.gamma([[450, 0, 0]]).tolist()
    [1.375]
    """

    terms: tuple[Term, ...]

    @classmethod
    def parse(cls, text: str | SpaceTimeModel) -> SpaceTimeModel:
        """Read `text` such as "1 nugget * constant + 4 spherical(900) * exponential(30)"."""
        if isinstance(text, SpaceTimeModel):
            return text
        terms = []
        for term in _split(text, "+"):
            factors = _split(term, "*")
            if len(factors) != 2:
                raise _unreadable(term)
            for (first, space), (second, time) in product(*map(_sum_of_shapes, factors)):
                if space.period:
                    raise _unreadable(term)
                terms.append(Term(first * second, space, time))
        model = cls(tuple(terms))
        if not 0 < model.sill < np.inf:
            raise VariogridError(tr("The variogram model is zero everywhere; give it a sill, or leave it empty."))
        return model

    def __str__(self) -> str:
        return " + ".join(f"{number_text(sill)} {space} * {time}" for sill, space, time in self.terms)

    @property
    def sill(self) -> float:
        return sum(term.sill for term in self.terms)

    @property
    def period(self) -> float:
        """Of its season, or 0."""
        return max(term.time.period for term in self.terms)

    def by_space(self) -> dict[Factor, list[Term]]:
        """The terms that share each correlation in space."""
        return {space: [term for term in self.terms if term.space == space] for _, space, _ in self.terms}

    def scaled(self, factor: float) -> SpaceTimeModel:
        return replace(self, terms=tuple(term._replace(sill=term.sill * factor) for term in self.terms))

    def gamma(self, lags: Array) -> Array:
        """At `lags` whose last axis holds x, y and time."""
        lags = np.asarray(lags, dtype=float)
        parts = (sill * space.at(lags[..., :2], 0.0) * time.at(lags[..., 2:], 0.0) for sill, space, time in self.terms)
        return np.asarray(self.sill - sum(parts))


def _split(text: str, separator: str) -> list[str]:
    """Outside brackets, and not within a number such as 1e+3."""
    parts, depth, start = [], 0, 0
    for place, letter in enumerate(text):
        depth += (letter == "(") - (letter == ")")
        if letter == separator and not depth and not re.search(r"[\d.]e$", text[:place], re.IGNORECASE):
            parts.append(text[start:place])
            start = place + 1
    return [*parts, text[start:]]


def _sum_of_shapes(text: str, may_be_a_sum: bool = True) -> list[tuple[float, Factor]]:
    number, shape = _COEFFICIENT.fullmatch(text).groups()  # type: ignore[union-attr]
    coefficient = float(number or 1)
    if may_be_a_sum and shape.startswith("(") and shape.endswith(")"):
        parts = (_sum_of_shapes(part, False)[0] for part in _split(shape[1:-1], "+"))
        return [(coefficient * own, factor) for own, factor in parts]
    if shape.lower() == "constant":
        return [(coefficient, CONSTANT)]
    if (season := _SEASONAL.fullmatch(shape)) and 0 < float(season[1]) < np.inf:
        return [(coefficient, Factor(period=float(season[1])))]
    if not shape[:1].isalpha() or shape.lower().startswith("seasonal"):
        raise _unreadable(text)
    model = VariogramModel.parse(f"1 {shape}")
    if not model.has_sill:
        raise VariogridError(
            tr(
                '"{text}" has no sill, which a space-time model needs; use a shape that has one, such as spherical.',
                text=shorten(shape),
            )
        )
    return [(coefficient, Factor(model.structures[0]))]


def _unreadable(text: str) -> VariogridError:
    return VariogridError(
        tr(
            '"{text}" is not a term of a space-time model; give a sill, a shape in space and a shape in time, as in '
            '"4 spherical(900) * exponential(30)", or leave the model empty.',
            text=shorten(text.strip()),
        )
    )
