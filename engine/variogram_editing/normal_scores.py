"""A draft as the model that probability maps and simulation need: that of the normal scores, with a sill of 1."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..common.errors import VariogridError
from ..common.wording import tr
from ..probability.histogram import HistogramSettings
from ..probability.models import with_unit_sill
from ..runtime.progress import silenced
from ..variograms.models.model import VariogramModel, rounded
from .draft import Draft, Term
from .study import Study

# Values that follow their scores this closely have a variogram of nearly the same shape.
_NEARLY_NORMAL = 0.95


class ScoresModel(NamedTuple):
    """`remark` tells the user how the `model` came from theirs."""

    model: VariogramModel
    remark: str


def model_of_scores(study: Study, draft: Draft) -> ScoresModel:
    """Of the first variable's declustered scores, as those tools take them by default.

    The draft is only rescaled where that is sound, which keeps what was set by hand.
    """
    samples, modelled, name = study.samples[0], study.prepared[0].values, study.names[0]
    if not np.ptp(samples.values):
        raise VariogridError(tr("The values do not vary, so the variogram is 0 everywhere; check the field."))
    with silenced():
        scores = HistogramSettings().fit(samples).scores(samples, 0)
    # `with_values` spells each structure by its practical ranges, which are what is traded against the sill.
    own = Draft(tuple(Term(term.with_values().form, term.sills[:1]) for term in draft.terms))
    has_sill = 0 < own.model.sill < np.inf
    is_alike = has_sill and not study.settings.trend and np.corrcoef(modelled, scores.values)[0, 1] >= _NEARLY_NORMAL
    if is_alike:
        fitted = _rescaled(own, float(scores.values.var() / modelled.var()))
        remark = tr(
            'This tool works on the normal scores of "{name}", so your model was rescaled to suit them.', name=name
        )
    else:
        directional = own.is_anisotropic
        with silenced():
            of_scores = Study([scores], [name], replace(study.settings, transform="none", trend=0))
            fitted = (
                of_scores.fit_values(_rescaled(own, 1 / own.model.sill), directional, needs_sill=True)
                if has_sill
                else of_scores.fit_automatically(directional, needs_sill=True)
            )
        remark = tr(
            'This tool works on the normal scores of "{name}", so the model was fitted again to them.', name=name
        )
    return ScoresModel(with_unit_sill(fitted.model, samples.coordinates), remark)


def _rescaled(draft: Draft, factor: float) -> Draft:
    return Draft(tuple(term.with_sill(0, rounded(term.sills[0] * factor)) for term in draft.terms))
