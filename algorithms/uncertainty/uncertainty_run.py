"""What a run of `probability` and one of `simulate` share, and the names of their bands."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np

from ...engine.common.errors import VariogridError
from ...engine.common.wording import format_number, tr
from ...engine.core.samples import Targets
from ...engine.io.raster_files.recipe import Recipe
from ...engine.io.text.numbers import list_text
from ...engine.probability.histogram import HistogramSettings
from ...engine.probability.models import models_text
from ...engine.reports.interpolation.results import add_left_out
from ...engine.reports.page import Page
from ...engine.runtime.progress import inform, stage
from ...engine.variograms.models.model import VariogramModel
from ..framework.inputs import Inputs
from ..framework.outputs import Outputs
from ..parameters.kriging import read_models
from ..reading.categories import read_survey_or_classes
from ..reading.map_grid import describe_grid, read_layout
from ..reading.survey import Survey
from ..writing.estimates import check_targets, locate_targets
from ..writing.record import add_closing_sections, make_recipe, map_subtitle

_QUANTILES = (0.05, 0.5, 0.95)


def level_names(levels: Iterable[float], classes: Mapping[float, str] | None) -> list[str]:
    return list(classes.values()) if classes else [f"> {list_text([level])}" for level in levels]


def quantile_names(quantiles: Iterable[float]) -> list[str]:
    return [f"P{format_number(100 * share, 9)}" for share in quantiles]


def read_quantiles(inputs: Inputs, outputs: Outputs) -> Sequence[float]:
    return inputs.numbers("QUANTILES") or (_QUANTILES if outputs.wants("OUTPUT_QUANTILES") else ())


class UncertaintyRun:
    """Reads and checks everything cheap when it is made. `classes` names each class by its value, if there are any."""

    method_label: str

    def __init__(self, inputs: Inputs, outputs: Outputs) -> None:
        self.inputs, self.outputs = inputs, outputs
        check_targets(inputs, outputs)
        with stage(0.0, 0.04):
            self.survey, self.classes = self._read_survey()
        self.layout = read_layout(inputs, self.survey)
        self.targets = self._read_targets() if outputs.wants("OUTPUT_TARGETS") else None

    def title(self, what: str = "") -> str:
        return f"{self.survey.name} ({', '.join(filter(None, (self.method_label, what)))})"

    def _read_survey(self) -> tuple[Survey, dict[float, str] | None]:
        return read_survey_or_classes(self.inputs)

    def _read_targets(self) -> Targets:
        table, targets = locate_targets(self.inputs, self.survey)
        if np.bincount(table.features).max() > 1:
            raise VariogridError(tr("Each target must be one point; split them with Multipart to singleparts."))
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

    def _record(self, models: Sequence[VariogramModel], resolved: Mapping[str, Any]) -> Recipe:
        """Log and return the models, and make the recipe."""
        text = self.outputs.results["OUTPUT_MODEL"] = models_text(models)
        inform(tr("Variogram model: {model}", model=text))
        kind = {"CATEGORICAL": True, "METHOD": 1, "THRESHOLDS": None} if self.classes else {}
        return make_recipe(self.inputs, {**self.layout.resolved, "MODEL": text, **resolved, **kind})

    def _open_report(self) -> Page:
        grid, count = self.layout.area.grid, len(self.survey.samples)
        return Page(self.title(), map_subtitle(self.inputs, count, grid) if count else describe_grid(grid))

    def _save_report(self, page: Page, recipe: Recipe) -> None:
        if len(self.survey.samples):
            add_left_out(page, self.survey.left_out)
        add_closing_sections(page, self.inputs, recipe)
        page.save(str(self.outputs.path("REPORT")))
