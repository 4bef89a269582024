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
from ..framework.styling import DotStyle
from ..parameters.declaring import POINTS, POLYGONS, advanced, choice, layer_output, text
from ..parameters.files import file_parameter, file_parameters, input_path, read_file, reading_parameters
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
            tr(
                "It can also join a laboratory's results to a table of wells, and turn a table with a row for each "
                "result into a field for each analyte."
            ),
            tr(
                'If the rows are the vertices of a boundary, ask for the output "Mask" to get that boundary as a '
                "polygon."
            ),
        ]

    def initAlgorithm(self, _configuration: Any = None) -> None:
        self.add(
            *file_parameters(),
            file_parameter(
                "LOCATIONS",
                tr("Separate table of coordinates"),
                tr(
                    "If the results have no coordinates, choose the table of wells or sites that has them. If it is "
                    "another sheet of the same workbook, choose that file again."
                ),
                optional=True,
            ),
            text(
                "SPREAD_COLUMN",
                tr("Column that names each analyte"),
                tr(
                    "Use this if the table has a row for each result. Each analyte becomes a field, with all its "
                    "results in the same unit."
                ),
            ),
            *reading_parameters(),
            *advanced(
                _dates_parameter(),
                text(
                    "JOIN_COLUMN",
                    tr("Column that names the place in both tables"),
                    tr(
                        'If the column has a different name in each table, type both, as in "Well; ID". Leave it '
                        "empty to use the column that the tables share."
                    ),
                ),
                text(
                    "RESULT_COLUMN",
                    tr("Column of the results"),
                    tr(
                        "The name of the column that holds the analytes' results. Leave it empty to find it by a "
                        'usual name, such as "result" or "value". The units and qualifiers are found in the same way.'
                    ),
                ),
                text(
                    "POLYGON_COLUMN",
                    tr("Column that names each polygon"),
                    tr(
                        "For a mask of several polygons, give this column's name or position. Leave it empty to join "
                        "all the rows into one polygon."
                    ),
                ),
            ),
            layer_output("OUTPUT", tr("Points"), tr("A point for each row, with every column as a field."), POINTS),
            layer_output(
                "OUTPUT_MASK",
                tr("Mask"),
                tr(
                    "A polygon made by joining the rows in order. Each ring ends by repeating its first vertex, and a "
                    "ring inside another is a hole."
                ),
                POLYGONS,
                ticked=False,
            ),
        )
        self.add_number_outputs({"POINT_COUNT": tr("Points read"), "SKIPPED_COUNT": tr("Rows skipped")})

    def execute(self, inputs: Inputs, outputs: Outputs) -> None:
        from ..reading.gdal_settings import gdal_settings
        from ..reading.outlines import outline_polygons
        from ..writing.features import extended_fields, make_feature, make_field

        title = input_path(inputs).stem
        points, crs = _read_points(inputs)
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
            outputs.present("OUTPUT", title, DotStyle())
        inform(tr_count("{count} point was read.", "{count} points were read.", len(xy)))
        outputs.results.update(POINT_COUNT=len(xy), SKIPPED_COUNT=points.skipped_rows)


def _dates_parameter() -> Any:
    """Scripts keep dates as text unless they ask."""
    options = [
        tr("Keep as text"),
        tr("Make date fields"),
        tr("Make date fields: day first"),
        tr("Make date fields: month first"),
    ]
    help_text = tr(
        "Where dates such as 01/03/2024 could be read either way, say whether the day or the month is first."
    )
    parameter = choice("DATES", tr("Dates"), help_text, options, optional=True)
    parameter.setGuiDefaultValueOverride(1)
    return parameter


def _read_points(inputs: Inputs) -> tuple[Points, Any]:
    """With the CRS that the user or the file declares, if any."""
    from ...engine.io.tables.locating import located_results
    from ...engine.io.tables.points import table_points
    from ...engine.io.tables.spreading import spread_results
    from ...engine.io.text.dates import ORDERS

    dates, is_joined = inputs.choice("DATES", (None, *ORDERS)), inputs.is_given("LOCATIONS")
    with stage(0, 0.15):
        if is_joined:
            table, options = read_file(inputs, "LOCATIONS", dates=dates, sheet="", skipped_lines=0, are_places=True)
        else:
            inputs.warn_of_unused("JOIN_COLUMN")
            table, options = read_file(inputs, dates=dates)
    crs = declared_crs(inputs.crs("CRS"), table.crs_name)
    with stage(0.15, 0.25):
        # A file that names its CRS has x and y in it, whatever other columns it carries.
        prefer_angles = not table.crs_name and (crs is None or crs.isGeographic())
        points = table_points(table, options, inputs.text("POLYGON_COLUMN"), prefer_angles=prefer_angles)
        if is_joined:
            results = read_file(inputs, dates=dates, x="", y="", z="", beside_places=True)
            points = located_results(*results, points, table, inputs.text("JOIN_COLUMN"))
    if not inputs.is_given("SPREAD_COLUMN"):
        inputs.warn_of_unused("RESULT_COLUMN")
        return points, crs
    return spread_results(points, inputs.text("SPREAD_COLUMN"), inputs.text("RESULT_COLUMN")), crs


def _features(points: Points) -> Iterator[Any]:
    """A part at a time, since Python's numbers take four times the memory of an array's."""
    from ...engine.common.arrays import slices
    from ..writing.features import attribute_rows, make_feature

    for part in slices(len(points.coordinates), _CELLS_AT_ONCE // len(points.fields)):
        advance(part.start / len(points.coordinates))
        rows = attribute_rows({name: column[part] for name, column in points.fields.items()})
        for place, row in zip(points.coordinates[part].tolist(), rows):
            yield make_feature(row, QgsPoint(*place))
