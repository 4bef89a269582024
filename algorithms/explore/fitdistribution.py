"""A distribution, typed or fitted, with its test, probabilities and quantiles."""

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
from ..parameters.common import field_parameter, missing_value_parameter
from ..parameters.declaring import TABLES, advanced, choices, layer_output, number, report_output, text
from .fitdistribution_table import read_table, table_parameters

if TYPE_CHECKING:
    from ...engine.common.arrays import Array
    from ...engine.statistics.distributions.class_table import ClassTable
    from ...engine.statistics.distributions.fitting import DistributionFit

_USUAL_FAMILIES = 8  # F and chi-square describe test statistics, not measurements


def _families() -> dict[str, str]:
    return {
        "normal": tr("Normal"),
        "lognormal": tr("Lognormal"),
        "reversedlognormal": tr("Reversed lognormal"),
        "gamma": tr("Gamma"),
        "exponential": tr("Exponential"),
        "weibull": "Weibull",
        "gumbel": "Gumbel",
        "uniform": tr("Uniform"),
        "f": "F",
        "chisquare": tr("Chi-square"),
    }


class FitDistributionAlgorithm(VariogridAlgorithm):
    def displayName(self) -> str:
        return tr("Fit a distribution")

    def keywords(self) -> str:
        return tr("distribution, normal, lognormal, gamma, mixture, chi-square, probability, cut-off, grade, tonnage")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Finds the distribution that your values follow, tests it, and gives probabilities and quantiles."),
            tr(
                "Choose a layer and a field, or a raster, and press Run: the usual families of distributions are "
                "fitted and the best is kept. To choose the distribution yourself, type it, or a mixture of up to "
                "five, as in: 0.5 normal(mean=1.27, sd=0.35) + 0.5 exponential(scale=2, origin=0.1)"
            ),
            tr(
                "Parameters that you type are held fixed, and those that you leave out are fitted. If you type them "
                "all, no data are needed."
            ),
            tr("If the layer is a histogram table, choose its counts and class limits under Advanced."),
        ]

    def initAlgorithm(self, configuration: object = None) -> None:
        self.add(
            explore.layer_parameter(optional=True),
            field_parameter(),
            *explore.raster_parameters(),
            text(
                "DISTRIBUTION",
                tr("Distribution (empty: find the best)"),
                tr("Type one of these families, or join several with +: {families}.", families=_SYNTAX),
            ),
            text(
                "THRESHOLDS",
                tr("Thresholds"),
                tr(
                    "For each threshold, the tool gives the share of values above it and their mean. Separate "
                    "thresholds with semicolons or spaces."
                ),
            ),
            explore.quantiles_parameter(),
            *advanced(
                choices(
                    "FAMILIES",
                    tr("Families to try"),
                    tr(
                        "These families are compared when no distribution is typed. Leave it empty to try all but F "
                        "and chi-square."
                    ),
                    list(_families().values()),
                ),
                number(
                    "COMPONENTS",
                    tr("Populations"),
                    tr(
                        "With 2 or more, each family is tried as a mixture of that many populations, such as "
                        "background and anomaly."
                    ),
                    1,
                    1,
                    5,
                    whole=True,
                ),
                *explore.class_parameters(),
                missing_value_parameter(),
                number(
                    "ESTIMATED",
                    tr("Typed parameters that were estimated"),
                    tr(
                        "How many of the parameters and weights that you typed were calculated from these same data, "
                        "such as their mean. The chi-square test loses one degree of freedom for each. Leave it empty "
                        "if none was."
                    ),
                    minimum=0,
                    whole=True,
                ),
                *table_parameters(),
            ),
            report_output(),
            *(
                layer_output(name, label, help_text, TABLES, ticked=False)
                for name, label, help_text in (
                    ("OUTPUT", tr("Observed and expected"), tr("A table with one row for each class.")),
                    ("OUTPUT_THRESHOLDS", tr("Above each threshold"), tr("A table with one row for each threshold.")),
                    ("OUTPUT_QUANTILES", tr("Quantile table"), tr("A table with one row for each quantile.")),
                )
            ),
        )
        self.addOutput(QgsProcessingOutputString("OUTPUT_DISTRIBUTION", tr("Distribution")))
        self.add_number_outputs(
            {
                "CHI_SQUARE": tr("Chi-square"),
                "DEGREES_OF_FREEDOM": tr("Degrees of freedom"),
                "P_VALUE": tr("p-value"),
                "SHARE_ABOVE": tr("Share above the first threshold"),
                "MEAN_ABOVE": tr("Mean above the first threshold"),
                "QUANTILE": tr("First quantile asked for"),
            },
        )

    def execute(self, inputs: Inputs, outputs: Outputs) -> None:
        from ...engine.reports.exploring.distribution import add_analysis, judge_fit
        from ...engine.reports.page import Page
        from ...engine.statistics.distributions.class_table import ClassTable
        from ...engine.statistics.distributions.goodness import Analysis
        from ...engine.statistics.summary import check_probabilities
        from ..writing.record import save_report
        from ..writing.tables import write_table

        thresholds, probabilities = inputs.numbers("THRESHOLDS"), inputs.numbers("QUANTILES")
        check_probabilities(probabilities)
        classes, estimates = explore.read_classes(inputs), inputs.optional_integer("ESTIMATED") or 0
        with stage(0.0, 0.3):
            name, values = _read_values(inputs)
        if values is None and outputs.wants("OUTPUT"):
            raise VariogridError(tr("Observed counts need data; choose a layer or a raster, or skip that output."))
        if isinstance(values, ClassTable) and not values.has_total and outputs.wants("OUTPUT"):
            raise VariogridError(tr("Expected counts need the number of values; give it, or skip that output."))
        if estimates and (values is None or not inputs.is_given("DISTRIBUTION")):
            inputs.warn_of_unused("ESTIMATED")
            estimates = 0
        with stage(0.3, 0.9):
            fits = _fit(inputs, values, estimates)
        analysis = Analysis.of(fits[0], values, classes, thresholds, probabilities, estimates)
        test, model = analysis.test, fits[0].distribution
        inform(tr("Distribution: {text}", text=model))
        if test is not None:
            verdict = judge_fit(test)
            inform(verdict.text)
        outputs.results["OUTPUT_DISTRIBUTION"] = str(model)
        explore.set_numbers(
            outputs,
            CHI_SQUARE=test.statistic if test else None,
            DEGREES_OF_FREEDOM=test.degrees_of_freedom if test else None,
            P_VALUE=test.p_value if test else None,
            SHARE_ABOVE=analysis.thresholds["p_above"][0] if thresholds else None,
            MEAN_ABOVE=analysis.thresholds["mean_above"][0] if thresholds else None,
            QUANTILE=analysis.quantiles["quantile"][0] if probabilities else None,
        )
        if outputs.wants("REPORT"):
            page = Page(name if values is None else tr("{name} (distribution)", name=name))
            add_analysis(page, name, analysis, fits)
            save_report(page, outputs.path("REPORT"), inputs)
        tables = {
            "OUTPUT": test.columns() if test else {},
            "OUTPUT_THRESHOLDS": analysis.thresholds,
            "OUTPUT_QUANTILES": analysis.quantiles,
        }
        for output in filter(outputs.wants, tables):
            write_table(outputs, output, tables[output], f"{name} ({inputs.label(output).lower()})")


_SYNTAX = (
    "normal(mean, sd), lognormal(logmean, logsd, origin), reversedlognormal(logmean, logsd, limit), "
    "gamma(shape, scale, origin), exponential(scale, origin), weibull(shape, scale, origin), "
    "gumbel(location, scale), uniform(minimum, maximum), f(df1, df2, scale, origin), chisquare(df, scale, origin)"
)


def _read_values(inputs: Inputs) -> tuple[str, Array | ClassTable | None]:
    import numpy as np

    from ..reading.variables import read_band, read_variables

    if table := read_table(inputs):
        return table
    if inputs.is_given("RASTER"):
        name, cells = read_band(inputs)
        return name, cells.values
    if inputs.is_given("INPUT"):
        ((name, column),) = read_variables(inputs, [inputs.text("FIELD")]).columns.items()
        return name, column[np.isfinite(column)]
    return tr("Distribution"), None


def _fit(inputs: Inputs, values: Array | ClassTable | None, estimates: int) -> list[DistributionFit]:
    """Best first."""
    from ...engine.statistics.distributions.distribution import Distribution
    from ...engine.statistics.distributions.fitting import DistributionFit, fit_distribution, rank_distributions
    from ...engine.statistics.distributions.goodness import check_typed_estimates

    names, components = inputs.choices("FAMILIES", list(_families())), inputs.integer("COMPONENTS")
    if not inputs.is_given("DISTRIBUTION"):
        if values is None:
            raise VariogridError(tr("There is nothing to fit; choose a layer or a raster, or type a distribution."))
        return rank_distributions(values, names or list(_families())[:_USUAL_FAMILIES], components)
    inputs.warn_of_unused("FAMILIES")
    if components > 1:
        inputs.warn_of_unused("COMPONENTS")
    typed = Distribution.parse(inputs.text("DISTRIBUTION"))
    check_typed_estimates(typed, estimates)
    return [DistributionFit(typed, typed.completed()) if values is None else fit_distribution(values, typed)]
