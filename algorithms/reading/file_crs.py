"""The CRS of a file that is imported or exported."""

from __future__ import annotations

import re
import sqlite3
from contextlib import closing, suppress
from pathlib import Path
from typing import Any

from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem

from ...engine.common.errors import VariogridError
from ...engine.common.wording import shorten, tr
from ...engine.runtime.progress import inform, warn
from ..framework.crs import impossible_place, working_crs


def declared_crs(chosen: Any, name: str) -> Any:
    """The CRS that the user chose, or else the one that the file names; None if there is neither."""
    named = _crs_named(name)
    if chosen is not None and named is not None and chosen != named:
        warn(
            tr(
                "The file says that its CRS is {name}, but the CRS that you chose was used instead.",
                name=named.authid(),
            )
        )
    elif chosen is None and named is not None:
        inform(tr("The file says that its CRS is {name}.", name=named.authid()))
    elif chosen is None and name:
        warn(tr('The file says that its CRS is "{name}", which QGIS does not know.', name=shorten(name)))
    return named if chosen is None else chosen


def settled_crs(declared: Any, bounds: tuple[float, float, float, float], *, is_in_degrees: bool) -> Any:
    """The CRS to give the output, checked against the coordinates."""
    west, south, east, north = bounds
    if declared is None and is_in_degrees:
        declared = QgsCoordinateReferenceSystem("EPSG:4326")
        warn(tr("No CRS was given, so the longitudes and latitudes were taken as WGS 84."))
    if declared is None:
        warn(tr("No CRS was given, so the layer has none; set one before using it with other layers."))
        return QgsCoordinateReferenceSystem()
    if is_in_degrees and not declared.isGeographic():
        raise VariogridError(
            tr(
                "The coordinates are longitudes and latitudes, but {crs} is projected; choose the CRS that they are "
                "written in, such as EPSG:4326.",
                crs=declared.userFriendlyIdentifier(),
            )
        )
    if declared.isGeographic() and (max(-west, east) > 400 or max(-south, north) > _pole(declared)):
        raise impossible_place(f"{max(west, east, key=abs):.9g}; {max(south, north, key=abs):.9g}", declared)
    return declared


def crs_code(layer_crs: Any) -> str:
    """A code that means the same on every computer; empty, with a warning, if the CRS has none."""
    code = "" if layer_crs.authid().startswith("USER") else str(layer_crs.authid())
    if layer_crs.isValid() and not code:
        warn(tr("The CRS has no standard code, so it was not recorded in the file."))
    return code


def _pole(geographic: Any) -> float:
    return 100 if 'UNIT["grad"' in geographic.toWkt() else 90


def _letters(name: str) -> str:
    return re.sub(r"[\W_]", "", name).casefold()


def _codes_with_alias(name: str) -> set[str]:
    """The EPSG codes that PROJ also knows by this name: a former one, or ESRI's."""
    query = "SELECT code, alt_name FROM alias_name WHERE auth_name = 'EPSG' AND table_name LIKE '%crs'"
    wanted = _letters(name)
    for path in (Path(folder, "proj.db").resolve() for folder in osr.GetPROJSearchPaths() or ()):
        with suppress(sqlite3.Error), closing(sqlite3.connect(f"{path.as_uri()}?mode=ro", uri=True)) as database:
            return {str(code) for code, alias in database.execute(query) if _letters(alias) == wanted}
    return set()


def _crs_named(name: str) -> Any:
    """By a code or a full name only: QGIS's general reader would also open a path or an address found in the file."""
    codes = [
        f"{body.upper()}:{code}"
        for body, code in re.findall(r"\b(EPSG|ESRI|IGNF|OGC|IAU_2015)\W{1,2}(\w+)", name, re.I)
    ]
    if name and not codes:
        known = osr.GetCRSInfoListFromDatabase("EPSG")
        named = [entry for entry in known if not entry.deprecated and _letters(entry.name) == _letters(name)]
        # One name can serve a 2D, a 3D and a geocentric system.
        flat = (osr.OSR_CRS_TYPE_GEOGRAPHIC_2D, osr.OSR_CRS_TYPE_PROJECTED, osr.OSR_CRS_TYPE_COMPOUND)
        codes = [f"EPSG:{entry.code}" for entry in named if entry.type in flat]
        if not codes:
            aliased = _codes_with_alias(name)
            usable = (entry for entry in known if not entry.deprecated and entry.type in flat)
            codes = [f"EPSG:{entry.code}" for entry in usable if entry.code in aliased]
            codes = codes if len(codes) == 1 else []  # a short alias can stand for several
    found = QgsCoordinateReferenceSystem.fromOgcWmsCrs(codes[-1]) if codes else None
    return working_crs(found) if found is not None and found.isValid() else None
