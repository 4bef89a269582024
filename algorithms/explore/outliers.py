"""Multivariate and spatial outliers, as flagged features."""

from __future__ import annotations

from dataclasses import dataclass, replace
from itertools import compress
from typing import TYPE_CHECKING, Any

from qgis.core import QgsCategorizedSymbolRenderer, QgsRendererCategory, QgsSymbol
from qgis.PyQt.QtGui import QColor

from ... import engine
from ...engine.common.errors import VariogridError
from ...engine.common.wording import shorten, tr
from ...engine.reports.drawing.figures import GUIDE_COLOUR, MODEL_COLOUR
from ...engine.runtime.progress import inform, stage
from ..framework.base import VariogridAlgorithm
from ..framework.inputs import Inputs
from ..framework.outputs import Outputs
from ..parameters import explore
from ..parameters.common import field_parameter, missing_value_parameter, transform_choice
from ..parameters.declaring import TABLES, advanced, choice, layer_output, number, report_output, seed, text, threads
from ..parameters.kriging import read_models

if TYPE_CHECKING:
    from ...engine.reports.exploring.outliers import Outliers
    from ..reading.variables import Variables


class OutliersAlgorithm(VariogridAlgorithm):
    def displayName(self) -> str:
        return tr("Find outliers")

    def keywords(self) -> str:
        return tr("outliers, anomalies, errors, quality control, Mahalanobis, z-score, hot spot")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Flags the features whose values are unlike the rest, or unlike their neighbours'."),
            tr(
                "The multivariate test finds unusual values, and unusual combinations of several fields. The spatial "
                "test estimates each point from the others by kriging, and finds values that are unusual for their "
                "location."
            ),
            tr(
                "Both tests assume a roughly normal distribution, so choose a transform if your values are skewed. No "
                "feature is removed."
            ),
        ]

    def initAlgorithm(self, configuration: object = None) -> None:
        self.add(
            explore.layer_parameter(),
            field_parameter(multiple=True),
            choice(
                "METHOD",
                tr("Test"),
                tr("A table with no geometry gets the multivariate test alone."),
                [tr("Multivariate and spatial"), tr("Multivariate"), tr("Spatial")],
            ),
            transform_choice(
                tr(
                    "The transform is applied to every field before the tests. With normal scores, a value is no "
                    "longer flagged just for being very high or very low."
                )
            ),
            *advanced(
                number(
                    "ALPHA",
                    tr("Significance level"),
                    tr("The chance that a test flags an ordinary feature by mistake. Lower it to flag fewer features."),
                    0.01,
                    0,
                    0.5,
                ),
                text(
                    "MODEL",
                    tr("Variogram model (empty: fit one)"),
                    tr(
                        "The spatial test uses this model, which must describe the values after any transform. With "
                        'several fields, give one model for each, separated by "|".'
                    ),
                ),
                explore.label_parameter(
                    tr("This field names the outliers in the report. Leave it empty to use each feature's id.")
                ),
                missing_value_parameter(),
                seed(),
                threads(),
            ),
            layer_output("OUTPUT", tr("Flagged features"), tr("Every feature, with its flags and scores."), TABLES),
            layer_output(
                "OUTPUT_OUTLIERS", tr("Outliers only"), tr("Only the features that were flagged."), TABLES, ticked=False
            ),
            report_output(),
        )
        self.add_number_outputs(
            {
                "OUTLIER_COUNT": tr("Outliers"),
                "MULTIVARIATE_COUNT": tr("Multivariate outliers"),
                "SPATIAL_COUNT": tr("Spatial outliers"),
                "MAHALANOBIS_LIMIT": tr("Limit of the squared distance"),
                "Z_LIMIT": tr("Limit of the z-score"),
            },
        )

    def execute(self, inputs: Inputs, outputs: Outputs) -> None:
        from ...engine.reports.exploring.outliers import add_outliers, judge_outliers
        from ...engine.reports.page import Page
        from ..reading.variables import read_variables
        from ..writing.record import layer_name, save_report

        with stage(0.0, 0.1):
            variables = read_variables(inputs, inputs.fields("FIELDS"))
        with stage(0.1, 0.9):
            found = _find(inputs, variables)
        verdict, multivariate, spatial = judge_outliers(found), found.multivariate, found.spatial
        inform(verdict.text)
        explore.set_numbers(
            outputs,
            OUTLIER_COUNT=int(found.flags.sum()),
            MULTIVARIATE_COUNT=int(multivariate.flags.sum()) if multivariate else None,
            SPATIAL_COUNT=int(spatial.flags.sum()) if spatial else None,
            MAHALANOBIS_LIMIT=multivariate.limit if multivariate else None,
            Z_LIMIT=spatial.limit if spatial else None,
        )
        names = shorten(", ".join(variables.columns), 60)
        if outputs.wants("REPORT"):
            page = Page(tr("{name} (outliers)", name=names), layer_name(inputs, "INPUT"))
            labels = variables.ids.astype(str) if variables.labels is None else variables.labels
            add_outliers(page, found, variables.locations, labels)
            save_report(page, outputs.path("REPORT"), inputs)
        with stage(0.99, 0.99):  # each layer reads the features from the start
            _write_layers(outputs, variables, found, names)


def _find(inputs: Inputs, variables: Variables) -> Outliers:
    from ...engine.exploring import outliers
    from ...engine.reports.exploring.outliers import Outliers
    from ...engine.statistics.transforms import TRANSFORMS

    alpha, method = inputs.number("ALPHA"), inputs.choice("METHOD", ("both", "multivariate", "spatial"))
    if not alpha > 0:
        raise VariogridError(tr("The significance level must be above 0; try 0.01."))
    transforms, columns = outliers.prepare_columns(variables.columns, inputs.choice("TRANSFORM", TRANSFORMS))
    multivariate = None if method == "spatial" else outliers.screen_multivariate(columns, alpha)
    if method == "multivariate" or (method == "both" and variables.locations is None):
        inputs.warn_of_unused("MODEL")
        return Outliers(variables.columns, alpha, multivariate, None, {})
    predictions, models = [], {}
    for place, ((name, column), kriging) in enumerate(zip(columns.items(), _krigings(inputs, variables))):
        with stage(place / len(columns), (place + 1) / len(columns)):
            prediction, model = outliers.leave_place_out(variables.coordinates, column, kriging)
        predictions.append(prediction)
        models[name] = str(model)
        inform(f"{name}: " + tr("Variogram model: {model}", model=model))
    spatial = outliers.screen_spatial(list(columns.values()), predictions, alpha, transforms)
    return Outliers(variables.columns, alpha, multivariate, spatial, models)


def _krigings(inputs: Inputs, variables: Variables) -> list[engine.Kriging]:
    """One a field."""
    count, models = len(variables.columns), read_models(inputs, variables.space)
    automatic = engine.Kriging(anisotropy=not variables.space.uses_chords, seed=inputs.integer("SEED"))
    if models and len(models) != count:
        raise VariogridError(tr('Give one variogram model for each field, separated by "|", or leave it empty.'))
    return [replace(automatic, model=model) for model in models] or [automatic] * count


def _write_layers(outputs: Outputs, variables: Variables, found: Outliers, names: str) -> None:
    from ..framework.crs import crs_of
    from ..reading.features import features_of
    from ..writing.features import attribute_rows, extended_fields, make_feature
    from ..writing.tables import write_with_columns

    source, columns = variables.source, found.new_columns()
    fields = extended_fields(source.fields(), columns)
    if outputs.wants("OUTPUT"):
        write_with_columns(outputs, "OUTPUT", source, columns)
        style = _FlagStyle(fields.names()[-len(columns)])
        outputs.present("OUTPUT", tr("{name} (flagged)", name=names), style)
    if outputs.wants("OUTPUT_OUTLIERS"):
        title = tr("{name} (outliers)", name=names)
        flagged = compress(zip(features_of(source), attribute_rows(columns)), found.flags)
        features = (make_feature([*feature.attributes(), *row], feature.geometry()) for feature, row in flagged)
        outputs.write_features("OUTPUT_OUTLIERS", fields, source.wkbType(), crs_of(source), features, title)


@dataclass(frozen=True)
class _FlagStyle:
    field: str
    is_secondary: bool = False

    def apply(self, layer: Any) -> None:
        if not layer.isSpatial():
            return
        categories = []
        for value, colour, label in (
            (1, MODEL_COLOUR, tr("Outlier")),
            (0, GUIDE_COLOUR, tr("Not flagged")),
            (None, "white", tr("Not tested")),
        ):
            symbol = QgsSymbol.defaultSymbol(layer.geometryType())
            symbol.setColor(QColor(colour))
            categories.append(QgsRendererCategory(value, symbol, label))
        layer.setRenderer(QgsCategorizedSymbolRenderer(self.field, categories))
