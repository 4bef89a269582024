"""Points, or a mask's vertices, from a text file, a spreadsheet or a MATLAB file."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from qgis.core import QgsFields, QgsPoint, QgsWkbTypes

from ...engine.common.wording import tr, tr_count
from ...engine.runtime.progress import advance, inform, stage
from ..framework.base import VariogridAlgorithm
from ..framework.inputs import Inputs
from ..framework.outputs import Outputs
from ..parameters.declaring import POINTS, POLYGONS, advanced, layer_output, text
from ..parameters.files import file_parameters, input_path, read_file, reading_parameters
from ..reading.file_crs import declared_crs, settled_crs

if TYPE_CHECKING:
    from ...engine.io.tables.points import Points

_CELLS_AT_ONCE = 100_000


class ImportPointsAlgorithm(VariogridAlgorithm):
    def displayName(self) -> str:
        return tr("Import points")

    def keywords(self) -> str:
        return tr("import, open, CSV, Excel, spreadsheet, XYZ, GEO-EAS, GSLIB, MATLAB, ESTELLUS, degrees, mask")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Makes a point layer from a text file, a spreadsheet or a MATLAB file."),
            tr(
                "Reads CSV, XYZ, GEO-EAS (GSLIB), ESTELLUS, XLS, XLSX, ODS and MAT files. The separator, the decimal "
                "mark, the header and the columns of the coordinates are found for you, and the log counts any rows "
                "that were skipped. Longitudes and latitudes may be in degrees, minutes and seconds."
            ),
            tr("If the rows are the vertices of an outline, ask for the mask to get it as a polygon."),
        ]

    def initAlgorithm(self, _configuration: Any = None) -> None:
        self.add(
            *file_parameters(),
            *reading_parameters(),
            *advanced(
                text(
                    "POLYGON_COLUMN",
                    tr("Column that names each polygon"),
                    tr("For a mask of several polygons, by name or position. Empty: all rows make one."),
                )
            ),
            layer_output("OUTPUT", tr("Points"), tr("One point a row, with every column as a field."), POINTS),
            layer_output(
                "OUTPUT_MASK",
                tr("Mask"),
                tr(
                    "The rows joined in order. A ring ends by repeating its first vertex; one inside another is a hole."
                ),
                POLYGONS,
                ticked=False,
            ),
        )
        self.add_number_outputs({"POINT_COUNT": tr("Points read"), "SKIPPED_COUNT": tr("Rows skipped")})

    def execute(self, inputs: Inputs, outputs: Outputs) -> None:
        from ...engine.io.tables.points import table_points
        from ..reading.gdal_settings import gdal_settings
        from ..reading.outlines import outline_polygons
        from ..writing.features import extended_fields, make_feature, make_field

        chosen, title = inputs.crs("CRS"), input_path(inputs).stem
        with stage(0, 0.15):
            table, options = read_file(inputs)
        crs = declared_crs(chosen, table.crs_name)
        with stage(0.15, 0.25):
            # A file that names its CRS has x and y in it, whatever other columns it carries.
            prefer_angles = not table.crs_name and (crs is None or crs.isGeographic())
            points = table_points(table, options, inputs.text("POLYGON_COLUMN"), prefer_angles=prefer_angles)
        del table
        xy = points.coordinates[:, :2]
        (west, south), (east, north) = xy.min(axis=0).tolist(), xy.max(axis=0).tolist()
        crs = settled_crs(crs, (west, south, east, north), is_in_degrees=points.is_in_degrees)
        if outputs.wants("OUTPUT_MASK"):
            polygons = outline_polygons(xy, points.polygons or [title] * len(xy), points.lines)
            fields = QgsFields()
            fields.append(make_field("name", str))
            features = (make_feature([name], polygon) for name, polygon in polygons.items())
            outputs.write_features("OUTPUT_MASK", fields, QgsWkbTypes.Type.MultiPolygon, crs, features, title)
        if outputs.wants("OUTPUT"):
            kind = QgsWkbTypes.Type.PointZ if points.coordinates.shape[1] == 3 else QgsWkbTypes.Type.Point
            # With SQLite's default cache, a large GeoPackage's spatial index is built through the disk.
            with stage(0.25, 1), gdal_settings({"OGR_SQLITE_CACHE": "128"}):
                fields = extended_fields(None, points.fields)
                outputs.write_features("OUTPUT", fields, kind, crs, _features(points), title)
        inform(tr_count("{count} point was read.", "{count} points were read.", len(xy)))
        outputs.results.update(POINT_COUNT=len(xy), SKIPPED_COUNT=points.skipped_rows)


def _features(points: Points) -> Iterator[Any]:
    """A part at a time, since Python's numbers take four times the memory of an array's."""
    from ...engine.common.arrays import slices
    from ..writing.features import attribute_rows, make_feature

    for part in slices(len(points.coordinates), _CELLS_AT_ONCE // len(points.fields)):
        advance(part.start / len(points.coordinates))
        rows = attribute_rows({name: column[part] for name, column in points.fields.items()})
        for place, row in zip(points.coordinates[part].tolist(), rows):
            yield make_feature(row, QgsPoint(*place))
