"""Coordinate reference systems that can be relied on in any thread, and their forms as text."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsRasterLayer

from ...engine.common.errors import VariogridError
from ...engine.common.wording import tr


def forget_cached_crs() -> None:
    """When a thread ends, QGIS 3.22 empties each CRS that was first made in it, yet keeps it cached and "valid"."""
    QgsCoordinateReferenceSystem.invalidateCache()
    QgsCoordinateTransform.invalidateCache()


def working_crs(crs: Any) -> Any:
    """The same CRS, made again if it has been emptied: it would have no WKT, and would transform nothing."""
    if not crs.isValid() or crs.toWkt() or crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED):
        return crs
    forget_cached_crs()
    remade = QgsCoordinateReferenceSystem(crs.authid() or f"PROJ:{crs.toProj()}")
    if not remade.isValid():
        raise VariogridError(tr("QGIS has lost the definition of a layer's CRS; save the project and restart QGIS."))
    return remade


def stated_crs(crs: Any) -> Any:
    """A GeoPackage saved without a CRS opens with a made-up geographic one, in which metres would pass for degrees."""
    crs = working_crs(crs)
    return QgsCoordinateReferenceSystem() if "Undefined geographic SRS" in crs.toWkt() else crs


def crs_of(source: Any) -> Any:
    """Of a raster layer or a source of features; invalid if it has none."""
    return stated_crs(source.crs() if isinstance(source, QgsRasterLayer) else source.sourceCrs())


def crs_wkt(crs: Any) -> str:
    """As `Grid` holds it: empty for no CRS."""
    variant = QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL
    return str(working_crs(crs).toWkt(variant)) if crs.isValid() else ""


def crs_text(crs: Any) -> str:
    """A code where it means the same on every computer, otherwise WKT."""
    return str(working_crs(crs).toWkt() if not crs.authid() or crs.authid().startswith("USER") else crs.authid())


def impossible_place(place: str, crs: Any) -> VariogridError:
    return VariogridError(
        tr(
            "The coordinates ({place}) are impossible in the layer's CRS, {crs}; "
            "set the layer's true CRS, or check that x and y are not swapped.",
            place=place,
            crs=crs.userFriendlyIdentifier(),
        )
    )
