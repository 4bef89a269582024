"""The interpolators by name, for the tools that work on any of them."""

from __future__ import annotations

from typing import Any

from ...engine.common.wording import tr
from .declaring import TABLES, layer_output, rasters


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
    help_text = tr("Rasters that the values may follow, such as elevation, in any CRS. They are used where they help.")
    return rasters("COVARIATES", tr("Covariates"), help_text, optional=True)


def ranking_output(*, ticked: bool) -> Any:
    return layer_output(
        "OUTPUT_RANKING", tr("Ranking"), tr("A row a method, with its errors and its time."), TABLES, ticked=ticked
    )
