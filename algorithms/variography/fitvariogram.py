"""A model for a variogram table."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingUtils, QgsVectorLayer

from ...engine.common.errors import VariogridError
from ...engine.common.wording import tr
from ..framework.base import VariogridAlgorithm
from ..framework.inputs import Inputs
from ..framework.outputs import Outputs
from ..parameters.declaring import TABLES, advanced, field, layer, report_output, text
from ..parameters.variography import add_fit_outputs, fit_as_asked, fit_parameters

_COLUMNS = {
    "distance": "DISTANCE_FIELD",
    "gamma": "GAMMA_FIELD",
    "pairs": "PAIRS_FIELD",
    "azimuth": "AZIMUTH_FIELD",
    "dip": "DIP_FIELD",
}


class FitVariogramAlgorithm(VariogridAlgorithm):
    def displayName(self) -> str:
        return tr("Fit a variogram model")

    def keywords(self) -> str:
        return tr("variogram, model, fit, least squares, nugget, sill, range, anisotropy, coregionalisation")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Fits a variogram model, for use in kriging, to a variogram table by weighted least squares. It can "
                "also show how well a model that you type fits the table."
            ),
            tr(
                "The table may come from the Variogram tool, or be your own with the fields distance, gamma (the "
                "semivariance) and, if known, pairs and azimuth. If the table has several variables, the fitted model "
                "is always valid for cokriging."
            ),
            tr(
                "You can also use a plain text file with columns of distance, pairs and gamma, in any order and with "
                "or without a header. The log says how each column was read."
            ),
        ]

    def initAlgorithm(self, configuration: Any = None) -> None:
        labels = [tr("Distance field"), tr("Gamma field"), tr("Pairs field"), tr("Azimuth field"), tr("Dip field")]
        self.add(
            layer(
                "INPUT",
                tr("Variogram table"),
                tr("A layer or a text file, with one row for each distance class."),
                [TABLES],
            ),
            *fit_parameters(),
            *advanced(
                text(
                    "VARIABLES",
                    tr("Variables to fit"),
                    tr(
                        "The variables' names as in the table, separated by semicolons, in the order that the model "
                        "should have. Leave it empty to fit them all."
                    ),
                ),
                *(
                    field(name, label, tr("Leave it empty to have the field recognised by its name."), optional=True)
                    for name, label in zip(_COLUMNS.values(), labels)
                ),
            ),
            report_output(),
        )
        add_fit_outputs(self)

    def checkParameterValues(self, parameters: dict[str, Any], context: Any) -> Any:
        """QGIS would refuse a file that it cannot open, so an empty layer stands in while it checks the rest."""
        if _bare_file(parameters.get("INPUT"), context):
            parameters = {**parameters, "INPUT": QgsVectorLayer("None", "", "memory")}
        return super().checkParameterValues(parameters, context)

    def execute(self, inputs: Inputs, outputs: Outputs) -> None:
        from ...engine.reports.page import Page
        from ...engine.reports.variography.sections import add_classes, add_fit
        from ..writing.record import layer_name, make_recipe, save_report
        from .variogram_tables import read_any_variogram, read_variogram_file

        if not inputs.switch("FIT") and not inputs.is_given("MODEL"):
            raise VariogridError(
                tr(
                    'There is no model to compare with the table; type a starting model, or tick "{label}".',
                    label=inputs.label("FIT"),
                )
            )
        chosen = {role: inputs.text(name) for role, name in _COLUMNS.items() if inputs.is_given(name)}
        file = _bare_file(inputs.parameters.get("INPUT"), inputs.context)
        table = read_variogram_file(file, chosen) if file else read_any_variogram(inputs, chosen)
        if wanted := [name.strip() for name in inputs.text("VARIABLES").split(";") if name.strip()]:
            table = table.of_variables([table.index_of(name) for name in dict.fromkeys(wanted)])
        fit = fit_as_asked(inputs, outputs, table)
        if fit and (path := outputs.path("REPORT")):
            page = Page(tr("Variogram model"), file.name if file else layer_name(inputs, "INPUT"))
            add_fit(page, table, fit, inputs.switch("FIT"))
            add_classes(page, table, fit.model)
            save_report(page, path, inputs, make_recipe(inputs, {"INPUT": file.name} if file else None))


def _bare_file(value: Any, context: Any) -> Path | None:
    """The file that `value` names, if QGIS cannot open it as a table."""
    with suppress(OSError):  # a layer's source may be too long for a path
        if isinstance(value, str) and Path(value).is_file():
            opened = QgsProcessingUtils.mapLayerFromString(value, context, True, QgsProcessingUtils.LayerHint.Vector)
            return Path(value) if opened is None else None
    return None
