"""Fields of any vector layer, or a raster band, as columns of numbers to explore."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from qgis.core import NULL, QgsPoint, QgsWkbTypes

from ...engine.common.arrays import Array
from ...engine.common.errors import VariogridError
from ...engine.common.wording import tr, tr_count
from ...engine.io.raster_files.band_values import BandCells, read_cells
from ...engine.reports.drawing.value_plots import Locations
from ...engine.runtime.progress import inform, warn
from ..framework.crs import crs_of, crs_wkt
from ..framework.inputs import Inputs
from ..framework.names import raster_name
from .features import field_index, read_rows
from .non_detects import with_non_detects
from .points import NOWHERE, PointTable, named_fields, no_geometry
from .rasters import open_raster
from .space import Space
from .values import field_values, no_field, no_points, report_left_out


@dataclass(frozen=True, eq=False)
class Variables:
    """One row a feature, so that new columns fit the layer. `xy` and `columns` are NaN where there is nothing."""

    inputs: Inputs
    source: Any
    columns: dict[str, Array]
    xy: Array
    labels: Array | None
    ids: Array
    bounds: dict[str, Array | None]

    @property
    def is_placed(self) -> Array:
        return np.isfinite(self.xy).all(axis=1)

    @property
    def locations(self) -> Locations | None:
        return Locations(self.xy, crs_wkt(crs_of(self.source))) if self.is_placed.any() else None

    @cached_property
    def space(self) -> Space:
        """For work that needs places; it says which features have none."""
        if not self.is_placed.any():
            raise no_geometry(self.source)
        if nowhere := int((~self.is_placed).sum()):
            warn(
                tr_count(
                    "{count} feature has no geometry, and is left out of the results that need a location.",
                    "{count} features have no geometry, and are left out of the results that need a location.",
                    nowhere,
                )
            )
        return Space(crs_of(self.source), self.xy[self.is_placed], self.inputs.context)

    @cached_property
    def coordinates(self) -> Array:
        return self.space.locate(self.xy)


def read_variables(inputs: Inputs, names: Sequence[str]) -> Variables:
    """From INPUT, MISSING_VALUE and LABEL_FIELD. With no names, the points' Z is the variable."""
    source, names = inputs.source("INPUT"), [name for name in dict.fromkeys(names) if name]
    if not names and not QgsWkbTypes.hasZ(source.wkbType()):
        raise no_field()
    label = inputs.text("LABEL_FIELD")
    rows, cells = read_rows(source, named_fields(source, [*names, label]), _place_of)
    if not rows:
        raise no_points()
    *xyz, ids, is_centroid = map(np.array, zip(*rows))
    if is_centroid.any():
        inform(tr("Each line, polygon or multipoint is treated as one point, at its centroid."))
    table, labels = PointTable(np.column_stack(xyz), np.arange(len(rows)), cells, source), None
    if label:
        field = source.fields().at(field_index(source, label))
        labels = np.array([_label(cell, field) for cell in cells[label]])
    columns, bounds = dict[str, Array](), {}
    for name in names or [""]:
        values = with_non_detects(inputs, table, field_values(inputs, table, name), not columns)
        report_left_out(np.isfinite(values.numbers), values.reasons(np.ones(len(table), dtype=bool)))
        columns[values.name], bounds[values.name] = values.numbers, values.bounds
    xy = np.where(np.isfinite(table.xy).all(axis=1)[:, None], table.xy, np.nan)
    return Variables(inputs, source, columns, xy, labels, ids, bounds)


def read_band(inputs: Inputs) -> tuple[str, BandCells]:
    """The name and cells of BAND of RASTER."""
    if inputs.is_given("INPUT"):
        raise VariogridError(tr("Both a layer and a raster are chosen; clear one of them."))
    layer, band = inputs.raster("RASTER"), inputs.integer("BAND")
    missing_value = inputs.optional_number("MISSING_VALUE")
    with open_raster(layer, missing_value) as reader:
        cells = read_cells(reader, band, missing_value)
    name = raster_name(layer)
    return tr("{name}, band {band}", name=name, band=band) if layer.bandCount() > 1 else name, cells


def _place_of(feature: Any) -> tuple[float, float, float, int, bool]:
    """x, y, z, its id, and whether it stands at its centroid for not being a single point."""
    geometry = feature.geometry()  # kept in a name: it owns the shape read below
    shape = geometry.constGet()
    if not isinstance(shape, QgsPoint) and geometry.isEmpty():
        return *NOWHERE, feature.id(), False
    is_centroid = shape.nCoordinates() > 1
    point = shape if isinstance(shape, QgsPoint) else shape.centroid() if is_centroid else next(geometry.vertices())
    return point.x(), point.y(), np.nan if is_centroid else point.z(), feature.id(), is_centroid


def _label(cell: Any, field: Any) -> str:
    if isinstance(cell, (str, int, float)):
        return f"{cell:.15g}" if isinstance(cell, float) else str(cell)
    return "" if cell is None or cell == NULL else str(field.displayString(cell))
