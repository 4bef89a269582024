"""What a point model implies for values that are means over a sample and over a block."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...common.arrays import Array, slices
from ...common.errors import VariogridError
from ...common.wording import tr
from ...geometry.anisotropy import unit_vectors
from ...runtime.progress import checkpoint
from ...supports.support import Support
from .model import VariogramModel
from .support_means import mean_gamma, shifted_mean_gamma


@dataclass(frozen=True, eq=False)
class ChangeOfSupport:
    """With v the `sample` and V the `block`.

    The model's own nugget averages out over any support. `sample_nugget` is one that was seen between the samples
    themselves, and so is left in their variance.
    """

    model: VariogramModel
    sample: Support
    block: Support
    sample_nugget: float = 0.0

    def __post_init__(self) -> None:
        if self.model.variables > 1:
            raise VariogridError(
                tr("Calculations of support need a model of one variable; type single numbers, not matrices.")
            )

    @cached_property
    def within_sample(self) -> float:
        """G(v, v)."""
        return mean_gamma(self.model, self.sample)

    @cached_property
    def within_block(self) -> float:
        """G(V, V)."""
        return mean_gamma(self.model, self.block)

    @cached_property
    def between(self) -> float:
        """G(v, V)."""
        return mean_gamma(self.model, self.sample, self.block)

    @property
    def dispersion_variance(self) -> float:
        """Of the samples that fill the block, about its mean."""
        return self.within_block - self.within_sample + self.sample_nugget

    @property
    def extension_variance(self) -> float:
        """Of the error in taking the sample's value for the block's."""
        return max(0.0, 2 * self.between - self.within_sample - self.within_block) + self.sample_nugget

    def curves(self, azimuth: float, dip: float, distances: Array) -> dict[str, Array]:
        """As columns, the variograms of points, samples and blocks along a direction: G(v, v + h) - G(v, v)."""
        lags = np.outer(distances, unit_vectors(azimuth, dip)[: self.sample.dimensions])
        return {
            "azimuth": np.full(len(lags), float(azimuth)),
            "dip": np.full(len(lags), float(dip)),
            "distance": distances,
            "point": self.model.gamma(lags),
            "sample": self._shifted(self.sample, lags) - self.within_sample + self.sample_nugget,
            "block": self._shifted(self.block, lags) - self.within_block,
        }

    def _shifted(self, support: Support, lags: Array) -> Array:
        means = np.empty(len(lags))
        for piece in slices(len(lags), 8):
            checkpoint()
            means[piece] = shifted_mean_gamma(self.model, support, support, lags[piece])
        return means
