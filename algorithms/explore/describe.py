"""Statistics, plots and advice for some fields or a raster band."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...engine.common.errors import VariogridError
from ...engine.common.wording import shorten, tr
from ...engine.runtime.progress import inform, stage, tracked
from ..framework.base import VariogridAlgorithm
from ..framework.inputs import Inputs
from ..framework.outputs import Outputs
from ..parameters import explore
from ..parameters.common import field_parameter, missing_value_parameter, non_detect_parameters
from ..parameters.declaring import TABLES, advanced, layer_output, number, report_output, text

if TYPE_CHECKING:
    from ...engine.exploring.description import Describer, Description
    from ...engine.reports.page import Page

# The statistics of the first field that are also number outputs.
_NUMBERS = ("count", "missing", "minimum", "median", "maximum", "mean", "variance", "std_dev", "skewness")


class DescribeAlgorithm(VariogridAlgorithm):
    def displayName(self) -> str:
        return tr("Describe the data")

    def keywords(self) -> str:
        return tr("statistics, summary, histogram, QQ plot, quantiles, skewness, correlation, scatter, exploratory")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Gives the statistics and plots of your values, and says what to watch for before you map them."),
            tr(
                "Choose a layer and one or more fields, or a raster. The report advises on skew, clustering, "
                "duplicate points and trend, and with several fields shows their correlations."
            ),
            tr(
                "In a Processing model, the numeric outputs describe the first field only. The statistics table "
                "covers every field."
            ),
        ]

    def initAlgorithm(self, configuration: object = None) -> None:
        self.add(
            explore.layer_parameter(optional=True),
            field_parameter(multiple=True),
            *explore.raster_parameters(),
            *advanced(
                number("LOWER_CUTOFF", tr("Lower cut-off"), tr("Values below this are left out, in every field.")),
                number("UPPER_CUTOFF", tr("Upper cut-off"), tr("Values above this are left out, in every field.")),
                explore.quantiles_parameter(),
                *explore.class_parameters(),
                text(
                    "DISTRIBUTION",
                    tr("Distribution for equally probable classes"),
                    tr(
                        'Makes the histogram\'s classes equally probable under a distribution, such as "lognormal" or '
                        '"normal(mean=5, sd=2)". Parameters that you leave out are fitted to the data.'
                    ),
                ),
                explore.label_parameter(
                    tr(
                        "This field labels the points on the report's map. Leave it empty to label them with their "
                        "values."
                    )
                ),
                missing_value_parameter(),
                *non_detect_parameters(),
            ),
            report_output(),
            layer_output("OUTPUT", tr("Statistics"), tr("A table with one row for each field."), TABLES, ticked=False),
            layer_output(
                "OUTPUT_HISTOGRAM", tr("Histogram"), tr("A table with one row for each class."), TABLES, ticked=False
            ),
            layer_output(
                "OUTPUT_CORRELATIONS",
                tr("Correlations"),
                tr("A table with one row for each pair of fields."),
                TABLES,
                ticked=False,
            ),
        )
        labels = [tr("Count"), tr("Missing"), tr("Minimum"), tr("Median"), tr("Maximum"), tr("Mean"), tr("Variance")]
        labels += [tr("Standard deviation"), tr("Skewness (normal: 0)")]
        self.add_number_outputs(
            {
                **{key.upper(): label for key, label in zip(_NUMBERS, labels)},
                "DECLUSTERED_MEAN": tr("Declustered mean"),
                "CORRELATION": tr("Correlation of the first two fields"),
            },
        )

    def execute(self, inputs: Inputs, outputs: Outputs) -> None:
        from ...engine.exploring import description as engine
        from ...engine.reports.exploring.description import add_associations, add_classes
        from ..writing.record import save_report
        from ..writing.tables import write_table

        if not inputs.is_given("INPUT") and not inputs.is_given("RASTER"):
            raise VariogridError(tr("There is nothing to describe; choose a layer and its fields, or a raster."))
        if outputs.wants("OUTPUT_CORRELATIONS") and len(set(inputs.fields("FIELDS"))) < 2:
            raise VariogridError(tr("Correlations need two fields or more; choose them, or skip that output."))
        describe = _describe_raster if inputs.is_given("RASTER") else _describe_fields
        with stage(0.0, 0.9):
            descriptions, page = describe(inputs, _read_describer(inputs), outputs.wants("REPORT"))
        with stage(0.9, 0.95):
            pairs = engine.associations(descriptions)
        for one in descriptions:
            for advice in one.advice:
                inform(f"{one.name}: {advice.text}")
        first = descriptions[0].statistics
        explore.set_numbers(
            outputs,
            **{key.upper(): first[key] for key in _NUMBERS},
            DECLUSTERED_MEAN=first["decl_mean"],
            CORRELATION=next((pair.pearson for pair in pairs.values()), None),
        )
        if page is not None:
            if pairs:
                add_associations(page, descriptions, pairs)
            else:
                add_classes(page, descriptions[0])
            save_report(page, outputs.path("REPORT"), inputs)
        tables = {
            "OUTPUT": engine.statistics_columns(descriptions),
            "OUTPUT_HISTOGRAM": engine.histogram_columns(descriptions),
            "OUTPUT_CORRELATIONS": engine.association_columns(pairs),
        }
        for name in filter(outputs.wants, tables):
            write_table(outputs, name, tables[name], f"{_names(descriptions)} ({inputs.label(name).lower()})")


def _read_describer(inputs: Inputs) -> Describer:
    from ...engine.exploring.description import Describer
    from ...engine.statistics.distributions.distribution import Distribution

    return Describer(
        *inputs.limits("LOWER_CUTOFF", "UPPER_CUTOFF"),
        inputs.numbers("QUANTILES"),
        explore.read_classes(inputs),
        Distribution.parse(inputs.text("DISTRIBUTION")) if inputs.is_given("DISTRIBUTION") else None,
    )


def _describe_fields(inputs: Inputs, describer: Describer, reports: bool) -> tuple[list[Description], Page | None]:
    from ...engine.reports.exploring.description import add_distribution, add_location_map, start_page
    from ..reading.variables import read_variables
    from ..writing.record import layer_name

    with stage(0.0, 0.4):
        variables = read_variables(inputs, inputs.fields("FIELDS"))
    locations = variables.locations
    coordinates = None if locations is None else variables.coordinates
    with stage(0.4, 0.6):
        descriptions = [
            describer.describe(name, column, coordinates, variables.bounds[name])
            for name, column in tracked(variables.columns.items())
        ]
    if not reports:
        return descriptions, None
    page = start_page(descriptions, _names(descriptions), layer_name(inputs, "INPUT"))
    with stage(0.6, 1.0):
        for one in tracked(descriptions):
            add_distribution(page, one)
            if locations is not None:
                add_location_map(page, one, locations, variables.labels)
    return descriptions, page


def _describe_raster(inputs: Inputs, describer: Describer, reports: bool) -> tuple[list[Description], Page | None]:
    from ...engine.reports.exploring.description import add_distribution, add_raster_map, start_page
    from ..reading.variables import read_band

    with stage(0.0, 0.4):
        name, cells = read_band(inputs)
    description = describer.describe_band(name, cells)
    if not reports:
        return [description], None
    page = start_page([description], name, "")
    add_distribution(page, description)
    add_raster_map(page, name, cells.preview)
    return [description], page


def _names(descriptions: list[Description]) -> str:
    return shorten(", ".join(one.name for one in descriptions), 60)
