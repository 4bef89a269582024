"""What is done to the values before their variogram is taken: a transform, then the removal of a trend."""

from __future__ import annotations

import numpy as np

from ...common.arrays import Array
from ...common.errors import VariogridError
from ...common.wording import format_percent, tr
from ...core.samples import Samples, Targets
from ...statistics.transforms import BoxCox, fit_transform
from ...statistics.trend_terms import TrendTerms


class Preparation:
    """Fitted to `values` at `places`, and applied to any by calling it. `power` is Box-Cox's lambda, if given."""

    def __init__(
        self, places: Array, values: Array, transform: str = "none", degree: int = 0, power: float | None = None
    ) -> None:
        is_given = transform == "Box-Cox" and power is not None
        self._transform = BoxCox(power or 0.0) if is_given else fit_transform(transform, values)
        self._transform_name, self._degree = transform, degree
        if not degree:
            return
        self._trend = TrendTerms(Samples(places, values), degree)
        transformed, terms = self._transformed(values), self._terms(places)
        if len(values) <= terms.shape[1] + 1:
            raise VariogridError(tr("There are too few points to remove this trend; choose a simpler one."))
        self._coefficients = np.linalg.lstsq(terms, transformed, rcond=1e-9)[0]
        self._noise = 1e-12 * float(np.abs(transformed).max())
        self._explained = 1 - float(np.var(self(places, values)) / (np.var(transformed) or np.inf))

    def __call__(self, places: Array, values: Array) -> Array:
        transformed = self._transformed(values)
        if not self._degree:
            return transformed
        residuals = transformed - self._terms(places) @ self._coefficients
        # Where the trend is everything, what is left is rounding, which has a variogram of its own.
        return np.where(np.abs(residuals) <= self._noise, 0.0, residuals)

    def describe(self, name: str) -> list[str]:
        sentences = []
        if self._transform_name == "log":
            sentences.append(tr('The variogram was computed from the natural logarithm of "{name}".', name=name))
        elif isinstance(self._transform, BoxCox):
            power = self._transform.power
            sentences.append(
                tr(
                    'The variogram was computed from "{name}" after a Box-Cox transform with lambda {power}.',
                    name=name,
                    power=power,
                )
            )
        elif self._transform is not None:
            sentences.append(tr('The variogram was computed from the normal scores of "{name}".', name=name))
        if self._degree:
            share = format_percent(self._explained)
            sentences.append(
                tr('A trend that explains {share} of the variance of "{name}" was removed.', share=share, name=name)
            )
        return sentences

    def _transformed(self, values: Array) -> Array:
        return values if self._transform is None else self._transform.forward(values)

    def _terms(self, places: Array) -> Array:
        return np.column_stack([np.ones(len(places)), self._trend.at(Targets(places)).T])
