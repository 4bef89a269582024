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
from ..framework.names import raster_name, safe_name
from .features import features_of, field_index
from .rasters import open_raster
from .space import Space
from .survey import no_field, no_points, report_left_out
from .values import read_values

_NOWHERE = (np.nan, np.nan, np.nan)


@dataclass(frozen=True, eq=False)
class Variables:
    """One row a feature, so that new columns fit the layer. `xy` and `columns` are NaN where there is nothing."""

    inputs: Inputs
    source: Any
    columns: dict[str, Array]
    xy: Array
    labels: Array | None
    ids: Array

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
            raise VariogridError(
                tr(
                    'The layer "{name}" is a table with no points; '
                    "use Import points to make them from its x and y fields.",
                    name=safe_name(self.source.sourceName()),
                )
            )
        if nowhere := int((~self.is_placed).sum()):
            warn(
                tr_count(
                    "{count} feature has no geometry, and is left out wherever places matter.",
                    "{count} features have no geometry, and are left out wherever places matter.",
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
    xyz, ids, cells = _read_rows(source, [field_index(source, name) for name in names + [label] * bool(label)])
    if not len(ids):
        raise no_points()
    labels = None
    if label:
        field = source.fields().at(field_index(source, label))
        labels = np.array([_label(cell, field) for cell in cells.pop()])
    named = dict(zip(names, cells)) or {"Z": xyz[:, 2].tolist()}
    columns = {name: _numbers(name, column, inputs.optional_number("MISSING_VALUE")) for name, column in named.items()}
    xy = np.where(np.isfinite(xyz[:, :2]).all(axis=1)[:, None], xyz[:, :2], np.nan)
    return Variables(inputs, source, columns, xy, labels, ids)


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


def _read_rows(source: Any, indices: Sequence[int]) -> tuple[Array, Array, list[list[Any]]]:
    """Each feature's place, its id and these attributes. Any geometry but a single point stands at its centroid."""
    places: list[float] = []
    ids, centroids = [], 0
    cells: list[list[Any]] = [[] for _ in indices]
    for feature in features_of(source, indices):
        geometry = feature.geometry()  # kept in a name: it owns the shape read below
        shape = geometry.constGet()
        if isinstance(shape, QgsPoint):
            places += shape.x(), shape.y(), shape.z()
        elif geometry.isEmpty():
            places += _NOWHERE
        else:
            centre, is_one_point = shape.centroid(), shape.nCoordinates() == 1
            centre = next(geometry.vertices()) if is_one_point else centre
            places += centre.x(), centre.y(), centre.z() if is_one_point else np.nan
            centroids += not is_one_point
        ids.append(feature.id())
        for column, index in zip(cells, indices):
            column.append(feature[index])
    if centroids:
        inform(tr("A feature that is not a single point counts once, at its centroid."))
    return np.array(places, dtype=float).reshape(-1, 3), np.array(ids), cells


def _numbers(name: str, cells: Sequence[Any], missing_value: float | None) -> Array:
    values = read_values(name, cells, missing_value)
    report_left_out(np.isfinite(values.numbers), values.reasons(np.ones(len(cells), dtype=bool)))
    return values.numbers


def _label(cell: Any, field: Any) -> str:
    if isinstance(cell, (str, int, float)):
        return f"{cell:.15g}" if isinstance(cell, float) else str(cell)
    return "" if cell is None or cell == NULL else str(field.displayString(cell))
