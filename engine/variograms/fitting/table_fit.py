"""Fitting a model to an experimental variogram: which structures to try, and the result as short text."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ...common.arrays import Array
from ...common.errors import VariogridError
from ...common.wording import tr
from ...geometry.anisotropy import angles_of, rotation
from ...runtime.blas import single_threaded_blas
from ...runtime.progress import tracked
from ..experimental.table import ExperimentalVariogram
from ..models.model import VariogramModel, rounded
from ..models.shapes import SHAPES
from ..models.structure import Structure, parameter_names
from .diagnosis import diagnose, limit_note
from .least_squares import LeastSquares, with_coefficient
from .objective import WEIGHTINGS, Objective, check_variables
from .unknowns import ANGLES, ANISOTROPY, Held, Unknowns, held_parameters, measurable_anisotropy, with_anisotropy

_USUAL_SHAPES = ("spherical", "exponential", "gaussian", "matern")
_SMOOTHNESS = 1.5  # of the usual Matern; asked for by name, its smoothness is fitted
_DIGITS = 6
# Directional variograms differ by chance too, so anisotropy must bring the objective down to this share.
_CLEAR_ANISOTROPY = 0.7
# Where one direction reaches this many times as far as another, the short lags' weights would hide its misfit.
_UNLIKE_REACHES = 3.0
# Ranges, in last lags: past the first a power model is tried, and the others are as far as a fit may go.
_UNSEEN_RANGE, _LONGEST_WITH_SILL, _LONGEST = 2.0, 10.0, 1e4


@dataclass(frozen=True)
class VariogramFit:
    """`notes` say plainly what is doubtful about it. `rivals` are the other models tried, best first."""

    model: VariogramModel
    objective: float
    notes: tuple[str, ...] = ()
    rivals: tuple[VariogramFit, ...] = field(default=(), repr=False)


@single_threaded_blas()
def fit_variogram(
    table: ExperimentalVariogram,
    start: VariogramModel | str | None = None,
    *,
    fixed: Sequence[str] = (),
    weighting: str = WEIGHTINGS[0],
    shape: str | None = None,
    structures: int = 1,
    nugget: bool = True,
    anisotropy: bool | None = None,
    needs_sill: bool = False,
) -> VariogramFit:
    """Fit a model to an experimental `table` by weighted least squares.

    The result has the `model`, its `objective` and any `notes`. For several variables it is a valid linear model of
    coregionalisation. A `start` model gives the structures, and the values that are named in `fixed`, such as "nugget"
    or "range". Without one there are `structures` of one `shape`, by default the best of the usual ones, and a `nugget`
    if wanted. `anisotropy` None keeps a start's own, and otherwise adds it where the directions clearly differ.
    `needs_sill` rules out unbounded and nearly unbounded fits. `weighting` is "pairs/distance" (N / h^2), "pairs/model"
    (N / gamma^2), "pairs" or "equal".

    >>> table = ExperimentalVariogram([10, 20, 30], [1, 2, 3], [40, 60, 80])
    >>> print(fit_variogram(table, shape="linear", nugget=False).model)
    0.1 linear
    """
    fitter = _Fitter(table, weighting, _LONGEST_WITH_SILL if needs_sill else _LONGEST)
    if start is not None:
        fits = [fitter.fit_typed(VariogramModel.parse(start), fixed, anisotropy)]
    elif fixed:
        raise VariogridError(
            tr(
                "Values can be held fixed only if there is a starting model to take them from; type a starting model, "
                "or fix nothing."
            )
        )
    elif shape is not None:
        fits = [fitter.fit_shape(shape, structures, nugget, anisotropy, free_smoothness=True)]
    else:
        shapes = ("nugget",) * nugget + _USUAL_SHAPES
        fits = [fitter.fit_shape(usual, structures, nugget, anisotropy) for usual in tracked(shapes)]
        longest = max((max(part.axes) for part in _ranked(fits)[0].model.continuous), default=0.0)
        if not needs_sill and longest > _UNSEEN_RANGE * table.distance.max():
            # A range on its limit only imitates a power model.
            fits = [
                fitter.fit_shape("power", 1, nugget, anisotropy),
                *(fit for fit in fits if not _is_endless(fit, table)),
            ]
    best, *rivals = _ranked(fits)
    notes = [*diagnose(best.model, table), *best.notes]
    if anisotropy and not fitter.measurable:
        notes.append(
            tr("Anisotropy was not fitted: it needs a variogram in at least two directions, and preferably four.")
        )
    return VariogramFit(best.model, best.objective, tuple(dict.fromkeys(notes)), tuple(rivals))


def assess_model(
    table: ExperimentalVariogram, model: VariogramModel | str, weighting: str = WEIGHTINGS[0]
) -> VariogramFit:
    """Score a `model`, or its text, against an experimental `table` without changing it.

    Gives what `fit_variogram` does, whose `weighting` it takes too.

    >>> table = ExperimentalVariogram([10, 20], [1, 3], [50, 50])
    >>> round(assess_model(table, "0.1 linear", "equal").objective, 6)
    1.0
    """
    model = VariogramModel.parse(model)
    return VariogramFit(model, Objective(table, weighting)(model))


class _Fitter:
    def __init__(self, table: ExperimentalVariogram, weighting: str, longest: float) -> None:
        self._table, self._objective, self._longest = table, Objective(table, weighting), longest
        self.measurable = measurable_anisotropy(table)
        self._judges = [self._objective]
        if table.distance.max() > _UNLIKE_REACHES * table.reaches().min():
            self._judges.append(Objective(table, weighting, balanced=True))

    def fit_typed(self, start: VariogramModel, fixed: Sequence[str], anisotropy: bool | None) -> VariogramFit:
        structures = (start.without_anisotropy() if anisotropy is False else start).structures
        held = held_parameters(structures, fixed)
        if start.variables > 1 or any(name == "sill" for _, name in held):
            check_variables(start, self._table)
        turned = [
            self._turnable(part, self.measurable if anisotropy else () if part.is_isotropic(2) else ("azimuth",))
            for part in structures
        ]
        fit = self._fit(turned, held, is_typed=True)
        if not self.measurable and not all(part.is_isotropic(3) for part in structures):
            note = tr("The model's anisotropy was kept as typed: the variogram has too few directions to fit it.")
            return replace(fit, notes=(*fit.notes, note))
        return fit

    def fit_shape(
        self, shape: str, count: int, nugget: bool, anisotropy: bool | None, free_smoothness: bool = False
    ) -> VariogramFit:
        if shape not in SHAPES:
            raise VariogridError(tr('"{name}" is not a model; use one of {names}', name=shape, names=", ".join(SHAPES)))
        reach, names = float(self._table.distance.max()), parameter_names(shape)
        structures = [Structure("nugget", 1.0)] * (nugget or shape == "nugget")
        for index in range(0 if shape == "nugget" else count if SHAPES[shape].has_sill else 1):
            length = {"scale" if shape == "dewijs" else "range": reach * (index + 1) / (count + 1)}
            values: dict[str, Any] = {**length, "smoothness": _SMOOTHNESS, "exponent": 1.0}
            structures.append(Structure(shape, 1.0, **{name: values[name] for name in values if name in names}))
        held = frozenset() if free_smoothness else frozenset((index, "smoothness") for index in range(len(structures)))
        fit = self._fit(structures, held)
        if anisotropy is False or not self.measurable or shape == "nugget":
            return fit
        turned = self._fit([self._turnable(part, self.measurable) for part in structures], held)
        is_clear = any(_is_clearly_closer(turned.model, fit.model, judge) for judge in self._judges)
        return turned if anisotropy or is_clear else fit

    def _turnable(self, structure: Structure, names: Sequence[str]) -> Structure:
        """With two directions the axes cannot be found, and are taken along and across the first."""
        azimuths = self._table.azimuth[~np.isnan(self._table.azimuth) & ~(np.abs(self._table.dip) == 90)]
        first = float((azimuths % 180).min(initial=180)) % 180
        return with_anisotropy(structure, [name for name in names if name in self.measurable], first)

    def _fit(self, structures: Sequence[Structure], held: Held, is_typed: bool = False) -> VariogramFit:
        unknowns = Unknowns(structures, self._table, held, self._longest, share_angles=not is_typed)
        numbers, found, matrices = LeastSquares(self._objective, unknowns, held).solve()
        parts = []
        for index, (part, matrix) in enumerate(zip(found, matrices)):
            free = [item.name for item in unknowns.items if index in item.owners]
            if not any(owner == index and name in (*ANISOTROPY, "range", "sill") for owner, name in held):
                part, factor = _longest_axis_first(part, free, is_typed)
                matrix = matrix * factor
            part = _rounded(part, free)
            parts.append(part if (index, "sill") in held else with_coefficient(part, _rounded_matrix(matrix)))
        notes = [
            limit_note(parts[item.owners[0]], item.name)
            for item in unknowns.on_bounds(numbers)
            if matrices[item.owners[0]].any()
        ]
        unknown_count = len(unknowns.items) + sum((index, "sill") not in held for index in range(len(parts)))
        if len(self._table) < unknown_count:
            notes.append(
                tr("The variogram has fewer lags than the model has values to fit; use more lags, or a simpler model.")
            )
        needed = [part for part in parts if part.shape == "nugget" or part.matrix.any()] or parts[:1]
        if len(needed) < len(parts):
            notes.append(tr("One structure of the model was fitted with a sill of 0, so it is not needed."))
        if not is_typed:
            parts = sorted(needed, key=lambda part: (part.shape != "nugget", part.axes[0]))
        model = VariogramModel(tuple(parts))
        return VariogramFit(model, self._objective(model), tuple(notes))


def _is_clearly_closer(model: VariogramModel, plain: VariogramModel, objective: Objective) -> bool:
    """By more than rounding alone would give: between two exact fits there is nothing to choose."""
    nudged = VariogramModel(tuple(with_coefficient(part, part.matrix * (1 + 1e-4)) for part in plain.structures))
    misfit = objective(plain)
    return objective(model) < _CLEAR_ANISOTROPY * misfit - abs(objective(nudged) - misfit)


def _ranked(fits: Sequence[VariogramFit]) -> list[VariogramFit]:
    """Best first. Among those that only rounding tells apart, the earlier, which is the simpler."""
    margin = 1e-7 * min(fit.objective for fit in fits) + 1e-300
    best = next(fit for fit in fits if fit.objective <= min(other.objective for other in fits) + margin)
    return [best, *sorted((fit for fit in fits if fit is not best), key=lambda fit: fit.objective)]


def _is_endless(fit: VariogramFit, table: ExperimentalVariogram) -> bool:
    return any(min(part.axes) > 0.01 * _LONGEST * table.distance.max() for part in fit.model.continuous)


def _longest_axis_first(structure: Structure, free: Sequence[str], is_typed: bool) -> tuple[Structure, float]:
    """The same ellipse or ellipsoid with the major axis the longest, and the factor that its coefficient takes."""
    axes = np.array(structure.axes)
    if not {"minor", "ratio"} & set(free) or math.inf in axes:
        return structure, 1.0
    length = structure.range or structure.scale
    lengths = axes / axes[0] * (length or 1.0)
    name = "range" if structure.range else "scale"
    changes: dict[str, Any] = {}
    if {"minor", "vertical", *ANGLES} <= set(free):
        order = np.argsort(-axes, kind="stable")
        major, minor, _ = rotation(*structure.angles)[order]
        major = major * (1 if angles_of(major)[0] < 180 else -1)
        azimuth, dip = map(float, angles_of(major))
        _, level, upright = rotation(azimuth, dip)
        roll = (math.degrees(math.atan2(minor @ upright, minor @ level)) + 90) % 180 - 90
        changes.update(zip((name, "minor", "vertical"), lengths[order].tolist()), azimuth=azimuth, dip=dip, roll=roll)
        return replace(structure, **changes), 1.0
    if axes[1] <= axes[0] or structure.dip or structure.roll or (is_typed and "azimuth" not in free):
        return structure, 1.0
    ratio = float(axes[0] / axes[1])
    changes.update({"minor": length} if structure.minor else {"ratio": ratio}, azimuth=(structure.angles[0] + 90) % 180)
    if structure.vertical_ratio:
        changes["vertical_ratio"] = structure.vertical_ratio * ratio
    if length:
        changes[name] = float(lengths[1])
    return replace(structure, **changes), 1.0 if length else ratio ** (structure.exponent or 1.0)


def _rounded(structure: Structure, free: Sequence[str]) -> Structure:
    given = structure.parameters
    values: dict[str, Any] = {name: rounded(given[name], _DIGITS) for name in free}
    turn = 360 if structure.dip or structure.roll else 180
    values.update({name: round(given[name], 2) for name in ANGLES if name in free})
    if "azimuth" in free:
        values["azimuth"] = round(values["azimuth"] % turn, 2) % turn
    return replace(structure, **values)


def _rounded_matrix(matrix: Array) -> Array:
    """Rounding may take a singular matrix just past valid, so its cross terms give way as little as they can."""
    spread = np.sqrt(np.maximum(np.diag(matrix), 0.0))
    symmetric = np.clip((matrix + matrix.T) / 2, -np.outer(spread, spread), np.outer(spread, spread))
    units = np.outer(*[np.where(spread > 0, spread, 1.0)] * 2)
    for shrink in (0.0, *np.logspace(-6, 0, 13)):
        short = np.vectorize(rounded)(symmetric * (1 - shrink * (1 - np.eye(len(matrix)))), _DIGITS)
        if np.linalg.eigvalsh(short / units)[0] >= -1e-12:
            break
    return short
