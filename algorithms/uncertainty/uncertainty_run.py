"""What a run of `probability` and one of `simulate` share, and the names of their bands."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np

from ...engine.common.errors import VariogridError
from ...engine.common.wording import tr
from ...engine.core.samples import Samples, Targets
from ...engine.io.raster_files.recipe import Recipe
from ...engine.io.text.numbers import list_text
from ...engine.probability.histogram import HistogramSettings
from ...engine.probability.models import models_text
from ...engine.reports.interpolation.variogram import add_variogram_section
from ...engine.reports.page import Page
from ...engine.runtime.progress import inform
from ...engine.variograms.models.model import VariogramModel
from ..framework.inputs import Inputs
from ..framework.outputs import Outputs
from ..framework.styling import ClassStyle
from ..interpolate.map_run import MapRun
from ..parameters.kriging import log_allowance, read_models
from ..reading.categories import read_survey_or_classes
from ..reading.survey import Survey
from ..reading.targets import locate_targets


def level_names(levels: Iterable[float], classes: Mapping[float, str] | None) -> list[str]:
    return list(classes.values()) if classes else [f"> {list_text([level])}" for level in levels]


class UncertaintyRun(MapRun):
    """`classes` names each class by its value, if the field holds classes."""

    classes: dict[float, str] | None = None

    def __init__(self, inputs: Inputs, outputs: Outputs, method_label: str) -> None:
        super().__init__(inputs, outputs, method_label)
        self.targets = self._read_targets() if outputs.wants("OUTPUT_TARGETS") else None

    def _read_survey(self) -> Survey:
        survey, self.classes = read_survey_or_classes(self.inputs)
        return survey

    def _read_targets(self) -> Targets:
        table, targets = locate_targets(self.inputs, self.survey)
        if np.bincount(table.features).max() > 1:
            raise VariogridError(
                tr(
                    "Each target must be a single point; split the multipoints with the QGIS tool Multipart to "
                    "singleparts."
                )
            )
        return targets

    def _common_settings(self) -> dict[str, Any]:
        inputs, space = self.inputs, self.survey.space
        sizes = map(inputs.optional_number, ("DECLUSTER_SIZE", "TAIL_MINIMUM", "TAIL_MAXIMUM"))
        return {
            "model": read_models(inputs, space),
            "histogram": HistogramSettings(inputs.switch("DECLUSTER"), *sizes),
            "anisotropy": not space.uses_chords,
            "seed": inputs.integer("SEED"),
        }

    def _class_style(self) -> ClassStyle:
        classes = self.classes or {}
        return ClassStyle(list(classes.values()), values=list(classes), heading=self.label)

    def _add_model(self, page: Page, samples: Samples, model: VariogramModel, of_scores: bool, *notes: str) -> None:
        scores = [tr("The model describes the normal scores, whose sill is 1.")] * of_scores
        was_fitted = not self.inputs.is_given("MODEL")
        unit, in_3d = self.survey.space.unit, self.survey.table.is_solid
        add_variogram_section(page, samples, model, was_fitted, unit, notes=[*scores, *notes], is_upright=in_3d)

    def _record(
        self, models: Sequence[VariogramModel], allowance: Sequence[float] | None, resolved: Mapping[str, Any]
    ) -> Recipe:
        """Log and return the models, and make the recipe."""
        text = self.outputs.results["OUTPUT_MODEL"] = models_text(models)
        inform(tr("Variogram model: {model}", model=text))
        log_allowance(self.inputs, allowance)
        kind = {"CATEGORICAL": True, "METHOD": 1, "THRESHOLDS": None} if self.classes else {}
        return self._recipe({"MODEL": text, "ERROR_ALLOWANCE": list_text(allowance), **resolved, **kind})
