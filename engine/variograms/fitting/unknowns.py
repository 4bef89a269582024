"""What a least-squares fit may change in a model, within which bounds, and where it starts looking."""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from itertools import combinations, product
from typing import Any

import numpy as np

from ...common.arrays import Array
from ...common.errors import VariogridError
from ...common.wording import shorten, tr
from ...geometry.anisotropy import lag_products, unit_vectors
from ..experimental.table import ExperimentalVariogram
from ..models.structure import Structure

ANGLES = ("azimuth", "dip", "roll")
RANGES = ("range", "scale")
RATIOS = {"minor": "ratio", "vertical": "vertical_ratio"}
ANISOTROPY = (*RATIOS, *RATIOS.values(), *ANGLES)

_NAMES = ("nugget", "sill", *RANGES, *ANISOTROPY, "smoothness", "exponent")
_FIXED = re.compile(r"([a-z_]*[a-z])_?([0-9]{0,3})")
_BOUNDS = {"ratio": (1e-3, 1e3), "vertical_ratio": (1e-5, 1e3), "smoothness": (0.1, 10.0), "exponent": (0.02, 1.98)}
_RANGE_STEPS = {1: 30, 2: 12, 3: 9}

Held = frozenset[tuple[int, str]]  # a structure's index, and "sill" or the name of a parameter


def held_parameters(structures: Sequence[Structure], words: Collection[str]) -> Held:
    """Read names such as nugget, range (of every structure) or range_2 (of the second after the nugget)."""
    continuous = [index for index, structure in enumerate(structures) if structure.shape != "nugget"]
    held: set[tuple[int, str]] = set()
    for word in words:
        match = _FIXED.fullmatch(word.lower())
        name, number = match.groups() if match else ("", "")
        if name not in _NAMES:
            raise VariogridError(
                tr(
                    '"{word}" cannot be held fixed; use one of {names}. Add a number to fix only one structure\'s '
                    "value, as in range_2.",
                    word=shorten(word),
                    names=", ".join(_NAMES),
                )
            )
        if name == "nugget":  # a model without one has it fixed at 0
            held |= {(index, "sill") for index in range(len(structures)) if index not in continuous}
            continue
        chosen = [index for place, index in enumerate(continuous, 1) if not number or place == int(number)]
        found = {(index, name) for index in chosen if _has(structures[index], name)}
        if not found:
            raise VariogridError(tr('The model has no "{word}" to hold fixed; type its value in the model.', word=word))
        held |= found
    return frozenset(held | {(index, other) for index, name in held if name in RANGES for other in RANGES})


def _has(structure: Structure, name: str) -> bool:
    if name in (*RANGES, *RATIOS):
        return bool(structure.range or structure.scale)
    return name in ("sill", *ANISOTROPY) or name in structure.parameters


def measurable_anisotropy(table: ExperimentalVariogram) -> tuple[str, ...]:
    """The parameters of anisotropy that the table's directions are enough to tell."""
    dips = np.nan_to_num(table.dip)
    is_aimed = ~np.isnan(table.azimuth)
    vectors = unit_vectors(table.azimuth[is_aimed], dips[is_aimed])

    def rank(directions: Array) -> int:
        return int(np.linalg.matrix_rank(lag_products(directions), tol=1e-4)) if len(directions) else 0

    if rank(vectors) == 6:
        return ("minor", "vertical", *ANGLES)
    is_sloping = np.ptp(np.abs(dips)) > 1
    in_plan = (
        rank(vectors[:, :2]) if not is_sloping else min(rank(vectors[:, :2]), rank(np.vstack([vectors, (0, 0, 1)])) - 1)
    )
    return ("minor",) * (in_plan >= 2) + ("azimuth",) * (in_plan == 3) + ("vertical",) * bool(is_sloping)


def with_anisotropy(structure: Structure, names: Collection[str], azimuth: float) -> Structure:
    """The same structure with these parameters spelled out, so that they are fitted."""
    length, given = structure.range or structure.scale, structure.parameters
    changes: dict[str, Any] = {name: 0.0 for name in ANGLES if name in names and name not in given}
    if "minor" in names and "azimuth" not in given and structure.is_isotropic(2):
        changes["azimuth"] = azimuth
    for name, ratio in RATIOS.items():
        if name in names and name not in given and ratio not in given:
            changes.update({name: length} if length else {ratio: 1.0})
    return structure if structure.shape == "nugget" else replace(structure, **changes)


@dataclass(frozen=True)
class Unknown:
    """One parameter of one or more structures. Angles are searched in radians, and the rest as log(value / unit)."""

    name: str
    owners: tuple[int, ...]
    unit: float = 1.0
    low: float = -math.inf
    high: float = math.inf

    def encode(self, value: float) -> float:
        return math.radians(value) if self.name in ANGLES else math.log(value / self.unit)

    def decode(self, number: float) -> float:
        return math.degrees(number) if self.name in ANGLES else math.exp(number) * self.unit


class Unknowns:
    """The parameters that the structures spell out, less those `held` and those that the table cannot tell.

    No range may pass `longest` times the last lag. With `share_angles` all structures turn together.
    """

    def __init__(
        self,
        structures: Sequence[Structure],
        table: ExperimentalVariogram,
        held: Held,
        longest: float,
        share_angles: bool,
    ) -> None:
        measurable = measurable_anisotropy(table)
        measurable += tuple(RATIOS[name] for name in measurable if name in RATIOS)
        self._shortest, self._reach = float(table.distance.min()), float(table.distance.max())
        self._template = [_respelled(part, index, held, measurable) for index, part in enumerate(structures)]
        owners: dict[tuple[str, int], list[int]] = {}
        for index, structure in enumerate(self._template):
            for name, value in structure.parameters.items():
                if (index, name) not in held and value < math.inf and (name in measurable or name not in ANISOTROPY):
                    owners.setdefault((name, -1 if share_angles and name in ANGLES else index), []).append(index)
        self.items = [self._unknown(name, tuple(indices), longest) for (name, _), indices in owners.items()]
        self.bounds = np.array([(item.low, item.high) for item in self.items]).reshape(-1, 2).T
        given = [item.encode(self._template[item.owners[0]].parameters[item.name]) for item in self.items]
        self.given = self._inside(np.array(given))

    def structures(self, numbers: Array) -> list[Structure]:
        changes: list[dict[str, Any]] = [{} for _ in self._template]
        for item, number in zip(self.items, numbers):
            for owner in item.owners:
                changes[owner][item.name] = item.decode(number)
        return [replace(part, **change) if change else part for part, change in zip(self._template, changes)]

    def range_starts(self) -> list[Array]:
        """Ranges from below the first lag to past the last, keeping the structures' order and proportions."""
        places = sorted(
            (at for at, item in enumerate(self.items) if item.name in RANGES), key=lambda at: self.given[at]
        )
        steps = np.linspace(math.log(self._shortest / self._reach), math.log(3), _RANGE_STEPS.get(len(places), 8))
        starts = []
        for lengths in combinations(steps, len(places)) if places else ():
            start = self.given.copy()
            for place, length in zip(places, lengths):
                owners = self.items[place].owners
                moved = [item.owners == owners and item.name in (*RANGES, *RATIOS) for item in self.items]
                start[moved] += length - self.given[place]
            starts.append(self._inside(start))
        return starts

    def anisotropy_starts(self, around: Array) -> list[Array]:
        """Flattened and turned versions of the numbers `around`."""
        moves = {
            ("minor", "ratio"): (-0.8, 0.8),
            ("vertical", "vertical_ratio"): (0.0, -1.0, -2.5, -4.0),
            ("azimuth",): np.radians([0, 30, 60]),
            ("dip",): np.radians([0, -40, 40]),
            ("roll",): np.radians([0, 45]),
        }
        masks = {names: np.array([item.name in names for item in self.items]) for names in moves}
        shifts = [[masks[names] * step for step in steps] for names, steps in moves.items() if masks[names].any()]
        return [self._inside(around + sum(shift)) for shift in product(*shifts)] if shifts else []

    def on_bounds(self, numbers: Array) -> list[Unknown]:
        return [item for item, at in zip(self.items, numbers) if min(at - item.low, item.high - at) < 0.01]

    def _unknown(self, name: str, owners: tuple[int, ...], longest: float) -> Unknown:
        if name in ANGLES:
            return Unknown(name, owners)
        if name in _BOUNDS:
            return Unknown(name, owners, 1.0, *map(math.log, _BOUNDS[name]))
        # De Wijs's scale is rightly far below the lags.
        lowest = self._shortest / (1e4 if self._template[owners[0]].shape == "dewijs" else 10)
        return Unknown(name, owners, self._reach, math.log(lowest / self._reach), math.log(longest))

    def _inside(self, numbers: Array) -> Array:
        return np.clip(numbers, self.bounds[0] + 1e-6, self.bounds[1] - 1e-6)


def _respelled(structure: Structure, index: int, held: Held, measurable: Collection[str]) -> Structure:
    """Give each short axis as a length or as a ratio, whichever is to stay as it is."""
    length = structure.range or structure.scale or math.inf
    changes: dict[str, Any] = {}
    for name, ratio in RATIOS.items() if length < math.inf else ():
        given = structure.parameters
        if (index, name) in held:
            changes.update({name: given.get(name, length * given.get(ratio, 1.0)), ratio: None})
        elif given.get(name, math.inf) < math.inf and ((index, ratio) in held or name not in measurable):
            changes.update({name: None, ratio: float(f"{given[name] / length:.12g}")})
    return replace(structure, **changes)
