"""The variogram models of normal scores and of indicators: checked if typed, fitted if not."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import cache
from typing import Any, Callable, Union, cast

import numpy as np
from scipy.optimize import brentq

from ..common.arrays import Array
from ..common.errors import VariogridError
from ..common.wording import tr
from ..core.samples import Samples
from ..kriging.allowance import Allowance
from ..kriging.base import KrigingMethod
from ..kriging.method import Kriging
from ..kriging.surface import KrigingSurface
from ..runtime.progress import silenced, tracked, warn
from ..search.settings import Search
from ..statistics.declustering import sparse_spacing
from ..variograms.models.model import VariogramModel, rounded

Models = Union[Sequence[VariogramModel], VariogramModel, str, None]

_FEWEST_ON_A_SIDE = 10  # samples, for an indicator to have a model of its own
_UNIT_SILL_TOLERANCE = 0.3
_AXES = ("range", "minor", "vertical")
_CHECKING = Search(max_points=16)


def model_list(models: Models) -> list[VariogramModel]:
    """From model text, where "|" separates models. Empty if there is none."""
    if isinstance(models, str):
        return VariogramModel.parse_list(models)
    return [models] if isinstance(models, VariogramModel) else list(models or ())


def only_model(models: Models) -> VariogramModel | None:
    return VariogramModel.parse(models_text(typed)) if (typed := model_list(models)) else None


def models_text(models: Sequence[VariogramModel]) -> str:
    """One model if they are all the same."""
    return " | ".join(map(str, models if len(set(models)) > 1 else models[:1]))


def settled_model(
    model: VariogramModel | None, samples: Samples, mean: float | None, anisotropy: bool, seed: int
) -> VariogramModel:
    """The model that kriging would use: fitted or checked, and with the nugget it needs to be stable."""
    return model_of(Kriging(model=model, mean=mean, anisotropy=anisotropy, seed=seed), samples)


def model_of(method: KrigingMethod, samples: Samples) -> VariogramModel:
    checking = replace(method, search=_CHECKING, error_allowance=Allowance())
    return cast(KrigingSurface, checking.fit_merged(samples)).model


def scores_model(
    model: VariogramModel | None, scores: Samples, mean: float, anisotropy: bool, seed: int
) -> VariogramModel:
    """The model of normal scores. Only a sill of 1 gives the histogram back, so a fitted one has it."""
    if model is None:
        model = with_unit_sill(settled_model(None, scores, mean, anisotropy, seed), scores.coordinates)
    elif model.has_sill and abs(model.sill - 1) > _UNIT_SILL_TOLERANCE:
        warn(
            tr(
                "The variogram model must describe the normal scores, whose variance is 1, but its sill is {sill}; "
                "rescale it to a sill of 1, or leave it empty to have one fitted.",
                sill=model.sill,
            )
        )
    return settled_model(model, scores, mean, anisotropy, seed)


def with_unit_sill(model: VariogramModel, coordinates: Array) -> VariogramModel:
    """Trade sill against range, which data hardly tell apart, keeping the variogram between neighbouring samples."""
    structure = model.dominant
    minor = [part for part in model.continuous if part is not structure]
    fixed = model.nugget + sum(float(part.matrix[0, 0]) for part in minor)
    if structure is None or fixed >= 1:
        return VariogramModel.parse("1 nugget")
    lag = np.array([sparse_spacing(coordinates) / np.sqrt(structure.axes[0] * structure.axes[1])])
    wanted = float(structure.matrix[0, 0] * structure.unit_gamma(lag)[0]) / (1 - fixed)
    scale, stretch = 1 / model.sill, 1.0
    if 1e-9 < wanted < 0.9:
        scale = 1.0
        stretch = brentq(lambda trial: structure.unit_gamma(lag / trial)[0] - wanted, lag[0] * 1e-2, lag[0] * 1e10)
    ranges: dict[str, Any] = {
        name: rounded(value * stretch) for name, value in structure.parameters.items() if name in _AXES
    }
    minor = [replace(part, coefficient=rounded(float(part.matrix[0, 0]) * scale)) for part in minor]
    main = replace(structure, coefficient=rounded(1 - rounded(fixed * scale)), **ranges)
    return VariogramModel((*minor, main)).with_nugget(rounded(model.nugget * scale))


def most_balanced(indicators: Array) -> int:
    """The column that splits the samples most evenly, as the median's does."""
    return int(np.argmin(np.abs(2 * indicators.sum(axis=0) - len(indicators))))


def indicator_models(
    typed: Sequence[VariogramModel],
    indicators: Array,
    count: int,
    settle: Callable[[int, VariogramModel | None], VariogramModel],
    shared: bool,
) -> list[VariogramModel]:
    """The models of the first `count` columns of `indicators`. `settle` checks a column's model, or fits one.

    A single typed model, or if `shared` the most balanced column's, serves all: weights do not depend on the sill.
    That one also serves a column with too few samples on one side to be fitted.
    """
    check_model_count(typed, count)
    if len(typed) > 1:
        return [settle(column, model) for column, model in enumerate(typed)]
    ones, central = indicators.sum(axis=0), most_balanced(indicators)
    is_own = (np.minimum(ones, len(indicators) - ones) >= _FEWEST_ON_A_SIDE) & (not (typed or shared))
    common = cache(lambda: settle(central, typed[0] if typed else None))

    def model(column: int) -> VariogramModel:
        if column == central or not is_own[column]:
            return common()
        with silenced():
            return settle(column, None)

    # An indicator that is constant, or equal to its prior, has a model of zero; any weights will do for it.
    return [found if found.sill else found.with_nugget(0.25) for found in map(model, tracked(range(count)))]


def check_model_count(models: Sequence[VariogramModel], count: int) -> None:
    if len(models) > 1 and len(models) != count:
        raise VariogridError(
            tr(
                "There are {models} variogram models for {count} thresholds or classes; "
                'give one for all, or one for each, separated by "|".',
                models=len(models),
                count=count,
            )
        )
