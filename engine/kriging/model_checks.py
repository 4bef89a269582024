"""Whether a typed variogram model suits the samples it is about to be used on."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar

import numpy as np

from ..common.errors import VariogridError
from ..common.wording import tr
from ..core.samples import Samples
from ..runtime.progress import warn
from ..variograms.models.model import VariogramModel

_GROSSLY_UNLIKE = 10.0
_is_ours = ContextVar("variogrid_model_is_ours", default=False)


@contextmanager
def reusing_fitted_models() -> Iterator[None]:
    """The models in this block come from an earlier fit, so their sills are no mistakes of the user's."""
    token = _is_ours.set(True)
    try:
        yield
    finally:
        _is_ours.reset(token)


def check_model(model: VariogramModel, samples: Samples, mean: float | None) -> None:
    """Refuse a model that cannot be used, and warn of one that is probably a mistake.

    The values are those that it describes: transformed, and less any trend.
    """
    if model.variables > 1:
        raise VariogridError(
            tr(
                "The variogram model is for several variables, but this tool maps one; type single numbers instead of "
                "matrices, or use cokriging."
            )
        )
    if mean is not None and not model.has_sill:
        raise VariogridError(
            tr(
                "Kriging with a known mean needs a model that levels off at a sill, such as spherical; choose such a "
                "model, or an unknown mean."
            )
        )
    is_zero = not any(structure.coefficient for structure in model.structures)
    spread = np.ptp(np.r_[samples.values, [] if mean is None else mean])
    rounding = 1e-12 * np.abs(samples.values).max()
    if is_zero and (model.sill or spread > rounding):
        raise VariogridError(tr("The variogram model is zero everywhere; give it a sill, or leave it empty."))
    if samples.dimensions > 1 and any(structure.shape == "boundedlinear" for structure in model.structures):
        warn(
            tr(
                "The boundedlinear model is valid only for data along a line; for a map, use spherical, which has a "
                "similar shape."
            )
        )
    if _is_ours.get():
        return
    # Averaged over pairs of samples, gamma is the variance that the model expects of them, with or without a sill.
    first, second = np.random.default_rng(0).integers(len(samples), size=(2, 2000))
    expected = float(model.gamma(samples.coordinates[first] - samples.coordinates[second]).mean())
    if samples.measurement_sd is not None:
        expected += float(np.mean(samples.measurement_sd**2))
    variance = float(samples.values.var())
    if variance > rounding**2 and not variance / _GROSSLY_UNLIKE <= expected <= variance * _GROSSLY_UNLIKE:
        warn(
            tr(
                "The variogram model implies a variance of {expected}, but the data have a variance of {variance}, so "
                "the standard errors will be wrong; check the sill and the units of the range, or leave the model "
                "empty.",
                expected=expected,
                variance=variance,
            )
        )


def check_joint_model(model: VariogramModel, variables: Sequence[Samples], means: Sequence[float] | None) -> None:
    """The same, for a model of several variables."""
    if model.variables != len(variables):
        raise VariogridError(
            tr(
                "There are {count} variables, so each coefficient of the model must be a {count} x {count} matrix, as "
                'in "[0.6, 0.4; 0.4, 0.5] spherical(900)" for two; or leave the model empty.',
                count=len(variables),
            )
        )
    for variable, samples in enumerate(variables):
        check_model(model.of_variable(variable), samples, means[variable] if means else None)


def require_sill(model: VariogramModel, what: str) -> None:
    if not model.has_sill:
        raise VariogridError(
            tr(
                "{what} needs a model that levels off at a sill, such as spherical; choose such a model, or leave the "
                "model empty.",
                what=what,
            )
        )


def check_means(means: Sequence[float], variables: int) -> None:
    if len(means) not in (1, variables) or not np.isfinite(means).all():
        raise VariogridError(
            tr(
                "Give {count} means, first that of the primary variable and then one for each secondary variable, or "
                "leave them empty.",
                count=variables,
            )
        )
