"""The interpolators by name, for the tools that work on any of them."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessing, QgsProcessingParameterMultipleLayers

from ...engine.common.wording import tr
from .declaring import TABLES, advanced, explained, layer_output, rasters, switch, text


def method_names() -> dict[str, str]:
    """By tool id, in the order of the choices that list them: only ever append."""
    return {
        "kriging": tr("Kriging"),
        "idw": tr("Inverse distance (IDW)"),
        "nearest": tr("Nearest neighbour"),
        "naturalneighbour": tr("Natural neighbour"),
        "tin": tr("Triangulation (TIN)"),
        "trend": tr("Trend surface"),
        "spline": tr("Spline"),
        "minimumcurvature": tr("Minimum curvature"),
        "auto": tr("Automatic interpolation"),
    }


def needs_a_plane(tool: str) -> bool:
    return tool in ("naturalneighbour", "tin", "trend", "spline", "minimumcurvature")


def covariates_parameter() -> Any:
    help_text = tr(
        "Rasters that may be related to the values, such as elevation, in any CRS. They are used only if they improve "
        "the map."
    )
    return rasters("COVARIATES", tr("Covariates"), help_text, optional=True)


def class_parameters(reads_every_band: bool) -> list[Any]:
    """And the switch for the covariates' bands, which the dialog always ticks."""
    kind = QgsProcessing.SourceType.TypeMapLayer
    layers = QgsProcessingParameterMultipleLayers("CLASS_COVARIATES", tr("Class covariates"), kind, optional=True)
    bands_help = tr("If unticked, only the first band of each covariate is read.")
    bands = switch("ALL_BANDS", tr("Use every band of the covariates"), bands_help, reads_every_band, optional=True)
    bands.setGuiDefaultValueOverride(True)
    field_help = tr(
        "For class covariates that are polygons: the name of the field with the classes, or several names separated "
        "by semicolons. Leave it empty if the layer has only one field."
    )
    return [
        explained(layers, tr("Maps of soils, geology or land use, as rasters of codes or as polygons, in any CRS.")),
        *advanced(text("CLASS_FIELD", tr("Field with the classes"), field_help), bands),
    ]


def ranking_output(*, ticked: bool) -> Any:
    return layer_output(
        "OUTPUT_RANKING",
        tr("Ranking"),
        tr("One row for each method, with its errors and how long it took."),
        TABLES,
        ticked=ticked,
    )
