"""Short ways to declare standard Processing parameters. Each takes its name, its label and its help."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBand,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)

from ...engine.common.wording import tr

POINTS = QgsProcessing.SourceType.TypeVectorPoint
LINES = QgsProcessing.SourceType.TypeVectorLine
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon
GEOMETRIES = QgsProcessing.SourceType.TypeVectorAnyGeometry
TABLES = QgsProcessing.SourceType.TypeVector


def explained(parameter: Any, help_text: str) -> Any:
    parameter.setHelp(escape(help_text, quote=False))
    return parameter


def advanced(*parameters: Any) -> tuple[Any, ...]:
    for parameter in parameters:
        parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
    return parameters


def number(
    name: str,
    label: str,
    help_text: str,
    default: float | None = None,
    minimum: float | None = None,
    maximum: float | None = None,
    *,
    whole: bool = False,
) -> Any:
    """A number without a default may be left empty."""
    kind = QgsProcessingParameterNumber.Type.Integer if whole else QgsProcessingParameterNumber.Type.Double
    parameter = QgsProcessingParameterNumber(name, label, kind, default, optional=default is None)
    if minimum is not None:
        parameter.setMinimum(minimum)
    if maximum is not None:
        parameter.setMaximum(maximum)
    return explained(parameter, help_text)


def choice(
    name: str, label: str, help_text: str, options: Sequence[str], default: int = 0, *, optional: bool = False
) -> Any:
    """Options are only ever appended: saved models hold their indices. `optional` is as for `switch`."""
    return explained(QgsProcessingParameterEnum(name, label, list(options), False, default, optional), help_text)


def choices(name: str, label: str, help_text: str, options: Sequence[str], default: Sequence[int] = ()) -> Any:
    """Any number of the options."""
    parameter = QgsProcessingParameterEnum(name, label, list(options), True, list(default) or None, not default)
    return explained(parameter, help_text)


def switch(name: str, label: str, help_text: str, default: bool = False, *, optional: bool = False) -> Any:
    """One that is added to a released tool must be `optional`, or saved models that lack it are not valid."""
    return explained(QgsProcessingParameterBoolean(name, label, default, optional), help_text)


def text(name: str, label: str, help_text: str, *, optional: bool = True) -> Any:
    return explained(QgsProcessingParameterString(name, label, optional=optional), help_text)


def layer(name: str, label: str, help_text: str, kinds: Sequence[Any] = (POINTS,), *, optional: bool = False) -> Any:
    return explained(QgsProcessingParameterFeatureSource(name, label, list(kinds), optional=optional), help_text)


def field(
    name: str, label: str, help_text: str, parent: str = "INPUT", *, optional: bool = False, multiple: bool = False
) -> Any:
    """Of any type, since numbers often arrive as text."""
    parameter = QgsProcessingParameterField(name, label, None, parent, allowMultiple=multiple, optional=optional)
    return explained(parameter, help_text)


def raster(name: str, label: str, help_text: str, *, optional: bool = False) -> Any:
    return explained(QgsProcessingParameterRasterLayer(name, label, optional=optional), help_text)


def rasters(name: str, label: str, help_text: str, *, optional: bool = False) -> Any:
    kind = QgsProcessing.SourceType.TypeRaster
    return explained(QgsProcessingParameterMultipleLayers(name, label, kind, optional=optional), help_text)


def band(name: str, label: str, help_text: str, parent: str = "INPUT") -> Any:
    return explained(QgsProcessingParameterBand(name, label, 1, parent, optional=True), help_text)


def crs(name: str, label: str, help_text: str) -> Any:
    return explained(QgsProcessingParameterCrs(name, label, optional=True), help_text)


def raster_output(name: str, label: str, help_text: str, *, ticked: bool = True) -> Any:
    """Outputs are optional: the dialog makes those that are `ticked`, and a script gets those it names."""
    parameter = QgsProcessingParameterRasterDestination(name, label, optional=True, createByDefault=ticked)
    return explained(parameter, help_text)


def layer_output(name: str, label: str, help_text: str, kind: Any = GEOMETRIES, *, ticked: bool = True) -> Any:
    parameter = QgsProcessingParameterFeatureSink(name, label, kind, optional=True, createByDefault=ticked)
    return explained(parameter, help_text)


def report_output() -> Any:
    parameter = QgsProcessingParameterFileDestination(
        "REPORT", tr("Report"), tr("HTML files") + " (*.html)", optional=True, createByDefault=True
    )
    return explained(parameter, tr("One HTML page that opens in any browser, without an internet connection."))


def seed() -> Any:
    help_text = tr("The starting number for random choices. The same seed gives the same result again.")
    return number("SEED", tr("Random seed"), help_text, 0, 0, whole=True)


def threads() -> Any:
    help_text = tr(
        "How many processor cores to use; the result is the same with any number. Leave it empty to follow QGIS's "
        "options."
    )
    return number("THREADS", tr("Threads"), help_text, None, 1, 1024, whole=True)


def scheduler() -> Any:
    help_text = tr(
        "The address of a Dask cluster that you trust, as in tcp://host:8786, to share the work among computers. "
        "Leave it empty to work on this computer."
    )
    return text("SCHEDULER", tr("Dask scheduler"), help_text)
