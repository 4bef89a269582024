"""Ranks interpolators on the user's own points."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputString

from ...engine.common.errors import VariogridError
from ...engine.common.wording import tr
from ...engine.runtime.progress import inform, stage, warn
from ..framework.base import VariogridAlgorithm
from ..framework.inputs import Inputs
from ..framework.outputs import Outputs
from ..parameters.common import cleaning_parameters, folds_parameter, grid_parameters, point_parameters
from ..parameters.declaring import advanced, choice, choices, report_output, seed, threads
from ..parameters.methods import covariates_parameter, method_names, needs_a_plane, ranking_output

if TYPE_CHECKING:
    from ...engine.automatic.comparison import Comparison
    from ..reading.map_grid import Layout
    from ..reading.survey import Survey

_LEAVE_ONE_OUT_UP_TO = 10  # samples; every fold tunes every method anew
_MAP_CELLS_ALONG = 250


class CompareAlgorithm(VariogridAlgorithm):
    def displayName(self) -> str:
        return tr("Compare methods")

    def keywords(self) -> str:
        return tr("compare, rank, best, cross-validation, interpolate, accuracy, kriging, idw, spline")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Shows which interpolation method is most accurate for your data, by hiding points and checking how "
                "well each method estimates them."
            ),
            tr(
                "Each method's settings are chosen without the hidden points, except in the validation \"Like the "
                "map\". The report shows the maps side by side, and says whether the best method's lead could be due "
                "to chance."
            ),
        ]

    def initAlgorithm(self, configuration: Any = None) -> None:
        names = list(method_names().values())
        schemes = [
            tr("Leave-one-out for up to 10 points, else k-fold"),
            tr("K-fold"),
            tr("Spatial blocks"),
            tr("Like the map"),
        ]
        scheme_help = tr(
            'How points are hidden to test the methods. For points along lines or in clusters, choose "Like the map", '
            "which estimates each point from as far away as the map's cells are from the data."
        )
        self.add(
            *point_parameters(),
            choices(
                "CANDIDATES", tr("Methods"), tr("Choose two or more methods to compare."), names, range(len(names) - 1)
            ),
            covariates_parameter(),
            *advanced(
                choice("VALIDATION", tr("Validation"), scheme_help, schemes),
                folds_parameter(5),
                *(
                    parameter
                    for parameter in grid_parameters()
                    if parameter.name() in ("EXTENT", "MASK", "MASK_INVERT")
                ),
                *cleaning_parameters(),
                seed(),
                threads(),
            ),
            ranking_output(ticked=True),
            report_output(),
        )
        self.addOutput(QgsProcessingOutputString("OUTPUT_METHOD", tr("To repeat it by hand")))
        self.add_number_outputs({"RMSE": tr("Root mean squared error (RMSE)")})

    def execute(self, inputs: Inputs, outputs: Outputs) -> None:
        import numpy as np

        from ...engine.automatic.comparison import compare, compare_like_the_map, tuned
        from ...engine.reports.interpolation.comparison import judge_comparison
        from ...engine.reports.interpolation.ranking import describe_failures
        from ...engine.validation.crossvalidation import LIKE_THE_MAP, SCHEMES, make_folds
        from ..reading.map_grid import read_layout
        from ..reading.survey import read_survey
        from ..writing.method_settings import describe_method
        from ..writing.tables import write_table

        tools = list(dict.fromkeys(inputs.choices("CANDIDATES", list(method_names()))))
        if len(tools) < 2:
            raise VariogridError(tr("A comparison needs at least two methods; add another method."))
        with stage(0.0, 0.03):
            survey = read_survey(inputs, chords_allowed=not any(map(needs_a_plane, tools)))
        layout, samples, random_seed = read_layout(inputs, survey), survey.samples, inputs.integer("SEED")
        scheme = inputs.choice("VALIDATION", (*SCHEMES, LIKE_THE_MAP))
        if scheme == "leave-one-out" and len(samples) > _LEAVE_ONE_OUT_UP_TO:
            scheme = "k-fold"
        covariates = survey.covariates.names if survey.covariates else []
        places = layout.area.some_places() if scheme == LIKE_THE_MAP else None
        methods = {
            method_names()[tool]: tuned(tool, samples, covariates, not survey.space.uses_chords, random_seed, places)
            for tool in tools
        }
        with stage(0.03, 0.85):
            if places is None:
                folds = make_folds(samples, scheme, inputs.integer("FOLDS"), random_seed)
                comparison = compare(methods, samples, folds, random_seed)
            else:
                comparison = compare_like_the_map(methods, samples, places, random_seed)
        for failure in describe_failures(comparison):
            warn(failure)
        inform(judge_comparison(comparison).text)
        settings = [describe_method(trial.surface.method) for trial in comparison.ranked]
        outputs.results.update(OUTPUT_METHOD=settings[0], RMSE=comparison.statistics(comparison.ranked[0]).rmse)
        if outputs.wants("REPORT"):
            with stage(0.85, 1.0):
                self._write_report(inputs, outputs, survey, layout, comparison, scheme)
        if outputs.wants("OUTPUT_RANKING"):
            columns = {**comparison.columns(), "settings": np.array(settings + [""] * (len(tools) - len(settings)))}
            write_table(outputs, "OUTPUT_RANKING", columns, tr("{name} (ranking of methods)", name=survey.name))

    def _write_report(
        self,
        inputs: Inputs,
        outputs: Outputs,
        survey: Survey,
        layout: Layout,
        comparison: Comparison,
        scheme: str,
    ) -> None:
        from ...engine.mapping.gridding import small_map
        from ...engine.reports.interpolation.comparison import add_comparison, add_errors, add_maps
        from ...engine.reports.page import Page
        from ...engine.runtime.progress import tracked
        from ..writing.method_settings import explain_method
        from ..writing.record import save_report

        page = Page(tr("{name} (ranking of methods)", name=survey.name))
        add_comparison(page, comparison, scheme, [explain_method(trial.surface.method) for trial in comparison.ranked])
        area = layout.area.coarsened(_MAP_CELLS_ALONG)
        maps = [small_map(trial.surface, area) for trial in tracked(comparison.ranked)]
        add_maps(page, comparison, area.grid, maps, layout.points)
        add_errors(page, comparison)
        save_report(page, outputs.path("REPORT"), inputs, left_out=survey.left_out)
