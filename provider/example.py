"""The example survey, loaded into the project."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsFillSymbol, QgsRasterLayer, QgsVectorLayer

from ..algorithms.framework.styling import DotStyle
from ..engine.common.errors import VariogridError
from ..engine.common.wording import tr

FOLDER = Path(__file__).parents[1] / "examples"


def load_example(project: Any) -> Any:
    """The Meuse survey, its outline and a covariate, at the top of the Layers panel. Gives the layer of points."""
    points = QgsVectorLayer(str(FOLDER / "meuse.geojson"), "meuse", "ogr")
    area = QgsVectorLayer(str(FOLDER / "meuse_area.geojson"), "meuse_area", "ogr")
    river = QgsRasterLayer(str(FOLDER / "meuse_river_distance.tif"), "meuse_river_distance", "gdal")
    if not all(layer.isValid() for layer in (points, area, river)):
        raise VariogridError(tr("The example data cannot be read; install the plugin again."))
    DotStyle().apply(points)
    area.renderer().setSymbol(QgsFillSymbol.createSimple({"style": "no", "outline_color": "#4a5560"}))
    loaded = {layer.source(): layer for layer in project.mapLayers().values()}
    for layer in (river, area, points):
        if layer.source() not in loaded:
            if layer is not river:
                layer.setReadOnly(True)  # the files are the plugin's own
            node = project.layerTreeRoot().insertLayer(0, project.addMapLayer(layer, False))
            node.setItemVisibilityChecked(layer is not river)
            node.setExpanded(False)
    return loaded.get(points.source(), points)
