"""A model of one or two variables while it is being edited. Unlike a `VariogramModel`, it may be invalid."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ..common.arrays import Array
from ..common.errors import VariogridError
from ..common.wording import tr
from ..variograms.experimental.table import ExperimentalVariogram
from ..variograms.fitting.objective import Lags
from ..variograms.models.model import VariogramModel, rounded
from ..variograms.models.structure import Structure, parameter_names

# The variables of each direct and cross variogram. A `couple` is a place in this list; one variable has only the first.
COUPLES = ((0, 0), (1, 1), (0, 1))
CROSS = 2

_DIGITS = 4  # finer than a pixel, and short in the model's text
_SHORTEST = 1e-3  # of the longest lag, for a range that is dragged
_GRIP = 0.75  # of the longest lag: where a structure without a sill is held


@dataclass(frozen=True)
class Term:
    """A structure whose own coefficient is ignored, and its sill in each couple."""

    form: Structure
    sills: tuple[float, ...]

    @classmethod
    def of(cls, structure: Structure) -> Term:
        couples = COUPLES if len(structure.matrix) > 1 else COUPLES[:1]
        return cls(replace(structure, coefficient=1.0), tuple(float(structure.matrix[couple]) for couple in couples))

    @property
    def structure(self) -> Structure:
        """Raises if it is invalid."""
        if len(self.sills) == 1:
            return replace(self.form, coefficient=self.sills[0])
        first, second, cross = self.sills
        return replace(self.form, coefficient=((first, cross), (cross, second)))

    @cached_property
    def is_valid(self) -> bool:
        try:
            return bool(self.structure)
        except VariogridError:
            return False

    @property
    def correlation(self) -> float:
        """Of two variables in this structure: from -1 to 1 if it is valid, and NaN if one has no part in it."""
        first, second, cross = self.sills
        if first * second > 0:
            return cross / math.sqrt(first * second)
        return math.copysign(math.inf, cross) if cross else math.nan

    @property
    def is_anisotropic(self) -> bool:
        """Whether it spells out a minor axis, even one as long as the major."""
        return bool(self.form.minor or self.form.ratio)

    @property
    def values(self) -> dict[str, float]:
        """The parameters that can be edited. Lengths are practical ranges, however they were typed."""
        form, (major, minor, _) = self.form, self.form.axes
        ratio = 1.0 if minor == major else minor / major
        values = {"range": major, "smoothness": form.smoothness or 0.0, "exponent": form.exponent or 0.0}
        if self.is_anisotropic:
            values.update(minor=minor, ratio=ratio, azimuth=form.angles[0])
        return {name: value for name, value in values.items() if name in parameter_names(form.shape)}

    def with_values(self, **changes: Any) -> Term:
        """Change any of `values`, or the `shape`. The structure is then one in a plane."""
        shape = changes.pop("shape", self.form.shape)
        values, names = {**self.values, **changes}, parameter_names(shape)
        if "ratio" in changes and "range" in values:
            values["minor"] = rounded(values["range"] * values["ratio"], 12)
        if "minor" in names and "minor" in values:
            values.pop("ratio", None)
        return replace(self, form=Structure(shape, 1.0, **{name: values[name] for name in values if name in names}))

    def with_sill(self, couple: int, sill: float) -> Term:
        if not math.isfinite(sill) or (sill < 0 and couple != CROSS):
            raise VariogridError(tr("a coefficient must be a finite number, 0 or more"))
        return replace(self, sills=(*self.sills[:couple], sill, *self.sills[couple + 1 :]))

    def unit_gamma(self, distances: Any, azimuth: float) -> Array:
        """Along an azimuth, or averaged over all of them for NaN."""
        distances, unused = np.atleast_1d(distances), np.array(1)
        return Lags(ExperimentalVariogram(distances, unused, unused, azimuth=np.array(azimuth))).unit_gamma(self.form)

    def range_along(self, azimuth: float) -> float:
        """For NaN, the geometric mean of the two axes."""
        major, minor, _ = self.form.axes
        if math.isnan(azimuth):
            return math.sqrt(major * minor)
        turn = math.radians(azimuth - self.form.angles[0])
        inverse = math.hypot(math.cos(turn) / major, math.sin(turn) / minor)
        return 1 / inverse if inverse else math.inf

    def with_range_along(self, azimuth: float, length: float) -> Term:
        """By changing the axis that lies nearer to the azimuth, or else both."""
        values, now = self.values, self.range_along(azimuth)
        changes = {name: values[name] * length / now for name in ("range", "minor") if name in values}
        if self.is_anisotropic and not math.isnan(azimuth):
            turn = math.radians(azimuth - values["azimuth"])
            parts = {"range": abs(math.cos(turn)), "minor": abs(math.sin(turn))}
            near, far = sorted(parts, key=lambda name: -round(parts[name], 9))
            rest = 1 - (parts[far] * length / values[far]) ** 2
            if rest > 0.1:  # nearer to 0 that axis alone would have to grow without end
                changes = {near: parts[near] * length / math.sqrt(rest)}
        return self.with_values(**{name: rounded(new, _DIGITS) for name, new in changes.items() if 0 < new < math.inf})

    def grip(self, azimuth: float, reach: float) -> tuple[float, float]:
        """The distance at which it is held in a plot that ends at `reach`, and its height there for a sill of 1."""
        if self.form.has_sill:
            return 0.0 if self.form.shape == "nugget" else self.range_along(azimuth), 1.0
        return _GRIP * reach, float(self.unit_gamma(_GRIP * reach, azimuth)[0]) or 1.0


@dataclass(frozen=True)
class Draft:
    """The first term is the nugget, even if it is 0. Every change gives a new draft."""

    terms: tuple[Term, ...]

    @classmethod
    def of(cls, model: VariogramModel) -> Draft:
        nuggets = [Term.of(part).sills for part in model.structures if part.shape == "nugget"]
        sills = np.reshape(nuggets, (-1, len(Term.of(model.structures[0]).sills))).sum(axis=0)
        return cls((Term(Structure("nugget", 1.0), tuple(sills.tolist())), *map(Term.of, model.continuous)))

    @property
    def couples(self) -> range:
        return range(len(self.terms[0].sills))

    @property
    def is_valid(self) -> bool:
        return all(term.is_valid for term in self.terms)

    @property
    def is_anisotropic(self) -> bool:
        return any(term.is_anisotropic for term in self.terms)

    @cached_property
    def model(self) -> VariogramModel:
        """Without a nugget of 0. Raises if it is invalid."""
        terms = self.terms if any(self.terms[0].sills) else self.terms[1:] or self.terms
        return VariogramModel(tuple(term.structure for term in terms))

    def gamma(self, distances: Array, azimuth: float, couple: int) -> Array:
        return np.sum([term.sills[couple] * term.unit_gamma(distances, azimuth) for term in self.terms], axis=0)

    def with_term(self, index: int, term: Term | None) -> Draft:
        """Replace a term, or remove it with None."""
        return Draft((*self.terms[:index], *([term] if term else []), *self.terms[index + 1 :]))

    def with_shape(self, index: int, shape: str, reach: float) -> Draft:
        """The structure keeps its range and its height, as far as the new shape has them."""
        old = self.terms[index]
        values = {"range": rounded(_GRIP * reach, 2), "smoothness": 1.5, "exponent": 1.0, **old.values}
        if "ratio" in values and "minor" not in values:
            values["minor"] = rounded(values["range"] * values["ratio"], _DIGITS)
        if "minor" in parameter_names(shape):
            values.pop("ratio", None)
        new = old.with_values(shape=shape, **values)
        factor = old.grip(math.nan, reach)[1] / new.grip(math.nan, reach)[1]
        return self.with_term(index, new if factor == 1 else _scaled(new, factor))

    def with_new_structure(self, reach: float) -> Draft:
        """A short spherical one, which takes a third of the last term's height and shares any anisotropy."""
        last = self.terms[-1]
        length = rounded(min([reach, *(term.grip(math.nan, reach)[0] for term in self.terms[1:])]) / 3, 2)
        new = _scaled(Term(Structure("spherical", 1.0, length), last.sills), last.grip(math.nan, reach)[1] / 3)
        if last.is_anisotropic and 0 < last.values["ratio"] < math.inf:
            new = new.with_values(minor=rounded(length * last.values["ratio"], _DIGITS), azimuth=last.values["azimuth"])
        nugget, *others = (*self.terms[:-1], _scaled(last, 2 / 3))
        return Draft((nugget, new, *others))

    def with_anisotropy(self, azimuth: float, ratio: float) -> Draft:
        """For each structure that has none yet. The geometric mean of its axes stays."""
        terms = list(self.terms)
        for index, term in enumerate(terms):
            if index and not term.is_anisotropic:
                length = term.values.get("range", 1.0)
                lengths = {"range": length / math.sqrt(ratio), "minor": length * math.sqrt(ratio)}
                changes = lengths if "range" in term.values else {"ratio": ratio}
                short = {name: rounded(value, _DIGITS) for name, value in changes.items()}
                terms[index] = term.with_values(**short, azimuth=round(azimuth) % 180)
        return Draft(tuple(terms))

    def without_anisotropy(self) -> Draft:
        """Each structure gets the geometric mean of its axes, where that is finite."""
        terms = []
        for term in self.terms:
            plain, length = replace(term, form=term.form.without_anisotropy()), term.range_along(math.nan)
            is_resized = term.is_anisotropic and length < math.inf
            terms.append(plain.with_values(range=rounded(length, _DIGITS)) if is_resized else plain)
        return Draft(tuple(terms))

    def with_axis(self, index: int, name: str, east: float, north: float, reach: float) -> Draft:
        """Put the end of a structure's "range" or "minor" axis at this lag. The other turns with it."""
        azimuth = math.degrees(math.atan2(east, north)) - 90 * (name == "minor")
        length = rounded(max(math.hypot(east, north), _SHORTEST * reach), _DIGITS)
        turned = self.with_anisotropy(azimuth, 1.0)
        return turned.with_term(index, turned.terms[index].with_values(**{name: length}, azimuth=round(azimuth) % 180))

    def made_valid(self) -> Draft:
        """With each cross sill that is too large shrunk to its limit."""
        return Draft(tuple(term if term.is_valid else _limited(term) for term in self.terms))

    def handles(self, azimuth: float, couple: int, reach: float) -> list[tuple[float, float]]:
        """For each term, its range and the sum of the sills up to its own."""
        distances, heights = zip(*(term.grip(azimuth, reach) for term in self.terms))
        levels = np.cumsum([term.sills[couple] * height for term, height in zip(self.terms, heights)])
        return list(zip(distances, levels.tolist()))

    def with_handle(
        self, index: int, azimuth: float, couple: int, reach: float, distance: float | None, level: float | None
    ) -> Draft:
        """Move one of `handles`, as far as it can go; None leaves that coordinate alone. The others stay."""
        terms, levels = list(self.terms), [0.0, *(level for _, level in self.handles(azimuth, couple, reach))]
        if level is not None:
            if couple != CROSS:
                level = min([max(level, levels[index]), *levels[index + 2 : index + 3]])
            levels[index + 1] = level
            for moved in range(index, min(index + 2, len(terms))):
                sill = (levels[moved + 1] - levels[moved]) / terms[moved].grip(azimuth, reach)[1]
                terms[moved] = terms[moved].with_sill(couple, rounded(sill, _DIGITS))
        if distance is not None and index and terms[index].form.has_sill:
            terms[index] = terms[index].with_range_along(azimuth, max(distance, _SHORTEST * reach))
        return Draft(tuple(terms))


def _scaled(term: Term, factor: float) -> Term:
    """Rounding alone does not make it invalid."""
    scaled = replace(term, sills=tuple(rounded(sill * factor, _DIGITS) for sill in term.sills))
    return _limited(scaled) if term.is_valid and not scaled.is_valid else scaled


def _limited(term: Term) -> Term:
    first, second, cross = term.sills
    limit = math.sqrt(first * second)
    short = rounded(limit, _DIGITS)
    if short > limit:
        short = rounded(short - 10 ** (math.floor(math.log10(limit)) + 1 - _DIGITS), _DIGITS)
    return term.with_sill(CROSS, math.copysign(short, cross) + 0.0)
