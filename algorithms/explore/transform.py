"""New fields: logs, scores, ranks, indicators and declustering weights."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingOutputString

from ...engine.common.errors import VariogridError
from ...engine.common.wording import tr
from ...engine.runtime.progress import inform, stage
from ..framework.base import VariogridAlgorithm
from ..framework.inputs import Inputs
from ..framework.outputs import Outputs
from ..parameters import explore
from ..parameters.common import field_parameter, lambda_parameter, missing_value_parameter
from ..parameters.declaring import (
    TABLES,
    advanced,
    choices,
    field,
    layer_output,
    number,
    raster,
    report_output,
    switch,
    text,
)

if TYPE_CHECKING:
    from ...engine.common.arrays import Array
    from ...engine.exploring.derived import Deriver
    from ..reading.variables import Variables

# The transforms that each optional parameter serves.
_SERVES = {
    "THRESHOLDS": ("hard indicators", "soft indicators"),
    "LAMBDA": ("Box-Cox",),
    "SHIFT": ("log", "Box-Cox"),
    "SECONDARY_FIELD": ("soft indicators",),
    "SOFT_DATA": ("soft indicators",),
    "CLASS_LIMITS": ("soft indicators",),
    "DECLUSTER_SIZE": ("weights",),
}


class TransformAlgorithm(VariogridAlgorithm):
    def displayName(self) -> str:
        return tr("Transform values")

    def keywords(self) -> str:
        return tr("transform, log, Box-Cox, normal scores, ranks, indicators, soft data, declustering, weights")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Copies a layer with new fields: logs, normal scores, ranks, indicators or declustering weights."),
            tr(
                "To map skewed values, do not use this tool: choose the transform in Kriging, which converts the map "
                "back to the data's units without bias."
            ),
            tr(
                "A hard indicator is 1 where the value is at or below a threshold, and 0 elsewhere. A soft indicator "
                "is the chance of being at or below it, judged from the class of a secondary variable. The residual "
                "is the hard indicator minus the soft one."
            ),
        ]

    def initAlgorithm(self, configuration: object = None) -> None:
        kinds = [tr("Log"), tr("Box-Cox"), tr("Normal scores"), tr("Ranks"), tr("Hard indicators")]
        kinds += [tr("Soft indicators and their residuals"), tr("Declustering weights")]
        self.add(
            explore.layer_parameter(),
            field_parameter(),
            choices(
                "TRANSFORMS", tr("Fields to add"), tr("Choose one or more transforms to add as new fields."), kinds, [2]
            ),
            text(
                "THRESHOLDS",
                tr("Thresholds"),
                tr(
                    "The thresholds of the indicators, separated by semicolons or spaces. Leave it empty to use the "
                    "three quartiles."
                ),
            ),
            *advanced(
                lambda_parameter(),
                number(
                    "SHIFT",
                    tr("Constant to add first"),
                    tr(
                        "Log and Box-Cox need values above 0. This constant is added to every value before those "
                        "transforms."
                    ),
                ),
                field(
                    "SECONDARY_FIELD",
                    tr("Secondary field"),
                    tr("The secondary variable from which soft indicators are calculated."),
                    optional=True,
                ),
                raster(
                    "SOFT_DATA",
                    tr("Or a secondary raster"),
                    tr("The secondary variable from which soft indicators are calculated."),
                    optional=True,
                ),
                text(
                    "CLASS_LIMITS",
                    tr("Class limits"),
                    tr(
                        "These limits divide the secondary variable into classes. Leave it empty to get classes with "
                        "equal numbers of points."
                    ),
                ),
                switch(
                    "DECLUSTER",
                    tr("Use declustering weights"),
                    tr("Gives clustered points less weight in normal scores, ranks from 0 to 1 and soft indicators."),
                ),
                number(
                    "DECLUSTER_SIZE",
                    tr("Declustering cell size"),
                    tr(
                        "The size is in the units of the points' CRS, or in metres if the CRS is geographic. Leave it "
                        "empty to use the spacing of the points in sparsely sampled areas."
                    ),
                    minimum=0,
                ),
                missing_value_parameter(),
            ),
            layer_output("OUTPUT", tr("Transformed"), tr("Every feature, with the new fields."), TABLES),
            layer_output(
                "OUTPUT_CLASSES",
                tr("Soft indicators"),
                tr("A table with one row for each class and threshold."),
                TABLES,
                ticked=False,
            ),
            report_output(),
        )
        self.addOutput(QgsProcessingOutputString("OUTPUT_FIELD", tr("Name of the first new field")))
        self.add_number_outputs(
            {
                "OUTPUT_LAMBDA": tr("Box-Cox lambda"),
                "OUTPUT_DECLUSTER_SIZE": tr("Declustering cell size"),
                "DECLUSTERED_MEAN": tr("Declustered mean"),
            },
        )

    def execute(self, inputs: Inputs, outputs: Outputs) -> None:
        from ...engine.exploring.derived import KINDS
        from ...engine.reports.exploring.derived import add_derived, add_weights
        from ...engine.reports.page import Page
        from ..reading.variables import read_variables
        from ..writing.features import extended_fields
        from ..writing.record import layer_name, save_report
        from ..writing.tables import write_table, write_with_columns

        kinds = inputs.choices("TRANSFORMS", KINDS)
        _check_parameters(inputs, outputs, kinds)
        with stage(0.0, 0.3):
            variables = read_variables(inputs, [inputs.text("FIELD")])
        (name,) = variables.columns
        deriver, declustering = _make_deriver(inputs, outputs, variables, kinds)
        derived = deriver.derive(kinds)
        stem = _stem(name, outputs)
        columns = {f"{stem}_{one.suffix}": one.values for one in derived}
        fields = dict(zip(extended_fields(variables.source.fields(), columns).names()[-len(columns) :], derived))
        for new_name, one in fields.items():
            inform(f"{new_name}: {one.meaning}")
        outputs.results["OUTPUT_FIELD"] = next(iter(fields))
        explore.set_numbers(outputs, OUTPUT_LAMBDA=deriver.box_cox.power if "Box-Cox" in kinds else None)
        title = tr("{name} (transformed)", name=name)
        if outputs.wants("REPORT"):
            page = Page(title, layer_name(inputs, "INPUT"))
            add_derived(page, name, deriver, fields)
            if deriver.weights is not None and variables.locations is not None:
                add_weights(page, deriver.weights, variables.locations, declustering)
            save_report(page, outputs.path("REPORT"), inputs)
        if outputs.wants("OUTPUT_CLASSES"):
            write_table(outputs, "OUTPUT_CLASSES", deriver.soft_columns(), tr("{name} (soft indicators)", name=name))
        if outputs.wants("OUTPUT"):
            with stage(0.6, 1.0):
                write_with_columns(outputs, "OUTPUT", variables.source, columns, title)


def _check_parameters(inputs: Inputs, outputs: Outputs, kinds: list[str]) -> None:
    if not kinds:
        raise VariogridError(tr("No transform is chosen; choose at least one."))
    if "soft indicators" in kinds and inputs.is_given("SECONDARY_FIELD") == inputs.is_given("SOFT_DATA"):
        raise VariogridError(tr("Soft indicators need one secondary variable; choose either a field or a raster."))
    if outputs.wants("OUTPUT_CLASSES") and "soft indicators" not in kinds:
        raise VariogridError(
            tr(
                "The table of soft indicators needs that transform; choose it among the fields to add, or skip that "
                "output."
            )
        )
    used = {*kinds, "weights"} if inputs.switch("DECLUSTER") else set(kinds)
    for name, served in _SERVES.items():
        if used.isdisjoint(served):
            inputs.warn_of_unused(name)


def _stem(name: str, outputs: Outputs) -> str:
    """A shapefile keeps ten letters of a name, and would cut off the part that tells the new fields apart."""
    path = outputs.path("OUTPUT")
    return name.encode()[:5].decode(errors="ignore") if path and path.suffix.lower() in (".shp", ".dbf") else name


def _make_deriver(inputs: Inputs, outputs: Outputs, variables: Variables, kinds: list[str]) -> tuple[Deriver, str]:
    """Also gives a sentence on the declustering, if there was any."""
    import numpy as np

    from ...engine.exploring.derived import Deriver
    from ...engine.statistics.declustering import cell_weights, sparse_spacing

    (column,) = variables.columns.values()
    weights, size, mean, summary = None, None, None, ""
    if "weights" in kinds or inputs.switch("DECLUSTER"):
        rows = np.isfinite(variables.coordinates).all(axis=1) & np.isfinite(column)
        if not rows.any():
            raise VariogridError(tr("No feature has both a location and a value; choose another field."))
        size = inputs.optional_number("DECLUSTER_SIZE")
        size = sparse_spacing(variables.coordinates[rows]) if size is None else size
        weights = np.full(len(column), np.nan)
        weights[rows] = cell_weights(variables.coordinates[rows], size)
        mean = float(np.average(column[rows], weights=weights[rows]))
        summary = tr(
            "Declustering with cells of {size} {unit} changes the mean from {mean} to {declustered}.",
            size=size,
            unit=variables.space.unit,
            mean=column[rows].mean(),
            declustered=mean,
        )
        inform(summary)
        column = np.where(rows, column, np.nan) if inputs.switch("DECLUSTER") else column
    explore.set_numbers(outputs, OUTPUT_DECLUSTER_SIZE=size, DECLUSTERED_MEAN=mean)
    deriver = Deriver(
        column,
        weights,
        inputs.switch("DECLUSTER"),
        inputs.optional_number("LAMBDA"),
        inputs.optional_number("SHIFT") or 0.0,
        inputs.numbers("THRESHOLDS"),
        _read_secondary(inputs, variables) if "soft indicators" in kinds else None,
        inputs.numbers("CLASS_LIMITS"),
    )
    return deriver, summary


def _read_secondary(inputs: Inputs, variables: Variables) -> Array:
    from ..framework.crs import crs_of
    from ..reading.covariates import Covariates
    from ..reading.variables import read_variables

    if inputs.is_given("SOFT_DATA"):
        with Covariates([inputs.raster("SOFT_DATA")], inputs.context) as covariates:
            return covariates.at(variables.xy, crs_of(variables.source))[:, 0]
    return read_variables(inputs, [inputs.text("SECONDARY_FIELD")]).columns[inputs.text("SECONDARY_FIELD")]
