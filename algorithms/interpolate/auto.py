"""Automatic interpolation."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputString

from ... import engine
from ...engine.common.wording import tr
from ...engine.io.text.numbers import list_text
from ...engine.runtime.progress import inform, warn
from ..framework.inputs import Inputs
from ..parameters.declaring import advanced
from ..parameters.methods import class_parameters, covariates_parameter, ranking_output
from ..parameters.search import shores_parameter
from ..parameters.uncertainty import quantiles_output, quantiles_parameter, read_quantiles
from .interpolator_base import InterpolationAlgorithm

if TYPE_CHECKING:
    from ...engine.reports.page import Page
    from .map_run import MapRun


class AutomaticAlgorithm(InterpolationAlgorithm):
    has_variance = True

    def displayName(self) -> str:
        return tr("Automatic interpolation")

    def method_label(self) -> str:
        return tr("automatic")

    def keywords(self) -> str:
        return tr("automatic, best, interpolate, grid, kriging, surface, standard error, ensemble")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Makes a map from points, with its standard error. It chooses the most accurate methods for your data "
                "and explains its choice. Start here."
            ),
            tr(
                "It tries inverse distance and several kinds of kriging, and tests whether a transform, a trend, "
                "anisotropy or your covariates help. The map is an average of the methods, weighted by how well each "
                "does in cross-validation, which hides points and estimates them from the rest."
            ),
        ]

    def add_method_parameters(self) -> None:
        self.add(covariates_parameter(), *class_parameters(True), shores_parameter(), *advanced(quantiles_parameter()))

    def add_method_outputs(self) -> None:
        self.add(quantiles_output(), ranking_output(ticked=False))
        self.addOutput(QgsProcessingOutputString("OUTPUT_METHOD", tr("To repeat it by hand")))

    def allows_chords(self, inputs: Inputs) -> bool:
        return not inputs.is_given("BARRIERS")

    def method(self, run: MapRun) -> engine.Automatic:
        from ..reading.barriers import read_water

        names = tuple(run.survey.covariates.names) if run.survey.covariates else ()
        on_globe = run.survey.space.uses_chords
        return engine.Automatic(
            not on_globe,
            run.inputs.integer("SEED"),
            names,
            run.places,
            on_globe,
            read_quantiles(run.inputs, run.outputs),
            *read_water(run.inputs, run.survey.space),
            run.survey.covariates.class_columns if run.survey.covariates else (),
        )

    def resolved_parameters(self, surface: Any) -> dict[str, Any]:
        return {"QUANTILES": list_text(surface.method.quantiles)}

    def chosen_settings(self, run: MapRun, surface: Any) -> list[str]:
        return [tr("the methods' settings and their weights")]

    def write_method_outputs(self, run: MapRun, surface: Any) -> None:
        import numpy as np

        from ...engine.reports.interpolation.automatic import log_lines, mean_warning
        from ..writing.method_settings import describe_method
        from ..writing.tables import write_table

        inform("\n".join(log_lines(surface)))
        if warning := mean_warning(surface):
            warn(warning)
        run.outputs.results["OUTPUT_METHOD"] = describe_method(surface.method)
        if run.outputs.wants("OUTPUT_RANKING"):
            columns = surface.contest.columns()
            weights = {trial.label: surface.weight_of(trial) for trial in surface.contest.working}
            columns["weight"] = np.array([weights.get(label, 0) for label in columns["method"]], dtype=float)
            write_table(run.outputs, "OUTPUT_RANKING", columns, run.title(tr("ranking")))

    def add_report_sections(self, page: Page, run: MapRun, surface: Any) -> None:
        from ...engine.reports.interpolation.automatic import add_choice_section
        from ..writing.method_settings import explain_method

        add_choice_section(page, surface, explain_method(surface.method))
