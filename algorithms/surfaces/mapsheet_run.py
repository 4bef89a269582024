"""One run of `mapsheet`: find the layers, lay out a page for each map, export it and add it to the project."""

from __future__ import annotations

import math
from contextlib import suppress
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsLayoutExporter,
    QgsProject,
    QgsRectangle,
    QgsUnitTypes,
)

from ...engine.common.errors import VariogridError
from ...engine.common.wording import shorten, tr
from ...engine.io.staging import unwritable
from ...engine.runtime.progress import inform, stage, tracked, warn
from ..framework.crs import crs_of
from ..framework.inputs import Inputs
from ..framework.layer_tree import drawn_over
from ..framework.outputs import Outputs
from ..framework.results_viewer import list_result
from ..reading.projection import metres_per_unit
from .mapsheet_layers import SheetLayers, SheetRaster
from .mapsheet_layout import Sheet, SheetPage, View
from .mapsheet_texts import PageTexts

_PAPERS = ((210.0, 297.0), (215.9, 279.4), (297.0, 420.0))  # millimetres
_MOST_PAGES = 500
_DOTS_PER_INCH = 200
_WIDEST_IN_UTM = 12.0  # degrees; up to here a zone keeps the scale true to about 1%


def make_sheet(inputs: Inputs, outputs: Outputs) -> None:
    path = outputs.path("OUTPUT")
    if path is not None and path.suffix.lower() not in (".pdf", ".png"):
        raise VariogridError(
            tr(
                'Cannot tell the format of "{name}"; end its name in one of: {endings}.',
                name=path.name,
                endings=".pdf, .png",
            )
        )
    project = inputs.context.project() or QgsProject()
    layers, raster = SheetLayers(inputs, project), SheetRaster(inputs.raster("INPUT"))
    if len(raster.bands) > _MOST_PAGES:
        raise VariogridError(
            tr(
                '"{name}" would need {count} pages, and a sheet has at most {most}; choose a raster with fewer bands.',
                name=raster.name,
                count=len(raster.bands),
                most=_MOST_PAGES,
            )
        )
    if raster.is_one_of_several:
        inform(tr('This layer is one map of several. For a page for each, choose the layer that ends in "all bands".'))
    texts = PageTexts(raster, inputs.text("TITLE").strip(), inputs.text("UNITS").strip())
    points, errors = layers.points(raster), layers.errors(raster)
    node = project.layerTreeRoot().findLayer(raster.layer.id())
    lines = drawn_over(node) if node is not None else []
    sheet = Sheet(project, inputs.choice("PAPER", _PAPERS), _view(raster.layer, inputs.context))
    with stage(0.0, 0.4):
        for band in tracked(raster.bands):
            shown = layers.shown(raster, band)
            inset = errors and layers.shown(errors, band if len(errors.bands) > 1 else errors.bands[0])
            sheet.add(SheetPage(texts.of(band, shown), shown, inset, points, lines))
    if path is not None:
        _export(sheet.layout, path)
        list_result(inputs.algorithm.icon(), tr("{name} (map sheet)", name=texts.title), outputs.results["OUTPUT"])
    outputs.results.update(PAGE_COUNT=len(raster.bands), OUTPUT_LAYOUT=None)
    if inputs.context.project() is None:
        if path is None:
            warn(tr("There is no project to hold the layout and no file to export it to, so nothing was kept."))
        return
    name = outputs.results["OUTPUT_LAYOUT"] = _free_name(project.layoutManager(), shorten(texts.title, 80))
    layers.keep(tr("{name} (map sheet)", name=name))
    sheet.layout.setName(name)
    sheet.layout.undoStack().stack().clear()
    project.layoutManager().addLayout(sheet.layout)
    inform(tr('To edit the sheet, open "{name}" from Project > Layouts.', name=name))


def _view(layer: Any, context: Any) -> View:
    """In the raster's CRS if that is true to scale, or else in the UTM zone of its middle, if it fits in one."""
    crs, extent = crs_of(layer), layer.extent()
    if not crs.isValid():
        return View(crs, extent, True)
    bounds = extent.xMinimum(), extent.yMinimum(), extent.xMaximum(), extent.yMaximum()
    stated = QgsUnitTypes.fromUnitToUnitFactor(crs.mapUnits(), QgsUnitTypes.DistanceUnit.DistanceMeters)
    if not crs.isGeographic() and all(
        math.isclose(one, stated, rel_tol=1e-4) for one in metres_per_unit(bounds, crs, context)
    ):
        return View(crs, extent, True)
    is_split = crs.isGeographic() and max(-bounds[0], bounds[2]) > 180  # QGIS would reproject only one side
    with suppress(QgsCsException):
        if not is_split and (view := _view_in_utm(crs, extent, context)) is not None:
            return view
    inform(tr("This map cannot be drawn at one true scale, so the sheet has no scale bar."))
    return View(crs, extent, False)


def _view_in_utm(crs: Any, extent: Any, context: Any) -> View | None:
    def within(other: Any) -> QgsRectangle:
        return QgsCoordinateTransform(crs, other, context.transformContext()).transformBoundingBox(extent)

    globe = within(QgsCoordinateReferenceSystem("EPSG:4326"))
    if globe.width() > _WIDEST_IN_UTM or globe.height() > 3 * _WIDEST_IN_UTM:
        return None
    zone = int((globe.center().x() + 180) % 360 // 6) + 1
    utm = QgsCoordinateReferenceSystem(f"EPSG:{(32600 if globe.center().y() >= 0 else 32700) + zone}")
    return View(utm, within(utm), True)


def _export(layout: Any, path: Path) -> None:
    exporter = QgsLayoutExporter(layout)
    if path.suffix.lower() == ".pdf":
        settings = QgsLayoutExporter.PdfExportSettings()
        settings.dpi, settings.appendGeoreference = _DOTS_PER_INCH, False
        settings.textRenderFormat = Qgis.TextRenderFormat.AlwaysText
        outcome = exporter.exportToPdf(str(path), settings)
    else:
        settings = QgsLayoutExporter.ImageExportSettings()
        settings.dpi, settings.exportMetadata = _DOTS_PER_INCH, False
        gdal.PushErrorHandler("CPLQuietErrorHandler")  # QGIS tries to georeference the picture, which PNG refuses
        try:
            outcome = exporter.exportToImage(str(path), settings)
        finally:
            gdal.PopErrorHandler()
        if layout.pageCollection().pageCount() > 1:
            inform(tr('The second page is in "{name}", and so on.', name=f"{path.stem}_2{path.suffix}"))
    if outcome != QgsLayoutExporter.ExportResult.Success:
        raise unwritable(path.name, tr("QGIS could not export the layout"))


def _free_name(layouts: Any, wanted: str) -> str:
    """An earlier sheet is never replaced, since the user may have edited it."""
    name, number = wanted, 1
    while layouts.layoutByName(name) is not None:
        number += 1
        name = f"{wanted} ({number})"
    return name
