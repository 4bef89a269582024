"""What a fitted model says about a variogram that the user should know, with what to try."""

from __future__ import annotations

import numpy as np

from ...common.arrays import Array
from ...common.wording import tr
from ..experimental.table import ExperimentalVariogram
from ..models.model import VariogramModel
from ..models.structure import Structure
from .objective import modelled_gamma

_LEAST_RISE = 0.1  # of the mean gamma
_CHANCE = 3.5  # standard errors
_CONVINCING_SHARE = 0.7  # of the dots' scatter that the curve explains, however few the pairs
_FEW_PAIRS = 30


def diagnose(model: VariogramModel, table: ExperimentalVariogram) -> list[str]:
    notes = []
    for variable, name in enumerate(table.names):
        direct = table.of_variables([variable])
        note = _shape_note(model.of_variable(variable), direct)
        if note:
            notes.append(f"{name}: {note}" if len(table.names) > 1 else note)
        notes += [
            tr(
                'There is no cross variogram of "{first}" and "{second}", so the model cannot tell how they are '
                "related; they must be measured at some of the same places.",
                first=table.names[other],
                second=name,
            )
            for other in range(variable)
            if not len(table.between(other, variable))
        ]
    if 1 < np.median(table.pairs) < _FEW_PAIRS:
        notes.append(
            tr("Most lags have fewer than 30 pairs of points, so the fit is rough; try a longer lag, or more points.")
        )
    if model.nugget < 1e-4 * model.sill < np.inf and any(part.shape == "gaussian" for part in model.structures):
        notes.append(
            tr("A Gaussian model with no nugget makes kriging unstable; add a small nugget, or choose Matérn.")
        )
    return notes


def limit_note(structure: Structure, name: str) -> str:
    return tr(
        'The fitted "{name}" of the {shape} structure reached the limit of its allowed values, so the data do not '
        "determine it; hold it fixed, or try another shape or other lags.",
        name=name,
        shape=structure.shape,
    )


def _shape_note(model: VariogramModel, table: ExperimentalVariogram) -> str:
    if not table.gamma.any():
        return tr("The values do not vary, so the variogram is 0 everywhere; check the field.")
    if len(table) > 2 and _is_flat(model, table):
        return tr(
            "The variogram is flat: near points are not clearly more alike than far ones, so a map would show "
            "little but the mean. Try a shorter lag, a transform or the robust form, or sample more closely."
        )
    reach = float(table.distance.max())
    rising = [
        part for part in model.continuous if part.matrix.any() and (not part.has_sill or part.axes[0] > 1.5 * reach)
    ]
    if rising and all(part.has_sill and part.axes[1] <= reach for part in rising):
        return tr(
            "Along azimuth {azimuth}° the variogram does not level off at its sill, so the range in that direction is "
            "uncertain; try more lags.",
            azimuth=round(rising[0].angles[0]),
        )
    if rising:
        return tr(
            "The variogram is still rising at the last lag, {distance}, so it shows no sill or range. "
            "Try more lags, or remove a trend; ordinary kriging can use the model as it is.",
            distance=reach,
        )
    return ""


def _is_flat(model: VariogramModel, table: ExperimentalVariogram) -> bool:
    """Whether the dots rise little, or no more than chance would make them, along the model's curve."""

    def centred(column: Array) -> Array:
        return (column - np.average(column, weights=table.pairs)) * np.sqrt(table.pairs)

    level = np.average(table.gamma, weights=table.pairs)
    curve = modelled_gamma(model, table)
    curve = curve if np.ptp(curve) > 1e-6 * level else table.distance  # a level model may have been asked for
    dots, shape = centred(table.gamma / level), centred(curve)
    size = float(np.linalg.norm(shape))
    along = float(dots @ shape) / size if size else 0.0
    if along * np.ptp(curve) <= _LEAST_RISE * size:
        return True
    # Among unrelated values, a class of N pairs strays from the level by about sqrt(2 / N) of it.
    return bool(along < _CHANCE * 2**0.5 and along**2 < _CONVINCING_SHARE * (dots @ dots))
