"""Points with a height, boxes and drill cores, as places in three dimensions; and trenches, which are flat cores."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Callable

import numpy as np
from qgis.core import QgsFeature

from ...engine.common.arrays import Array
from ...engine.common.errors import VariogridError
from ...engine.common.wording import tr
from ...engine.core.samples import Targets
from ...engine.mapping.shape_means import Nodes
from ...engine.runtime.progress import inform
from ...engine.supports.nodes import line_nodes
from ...engine.supports.support import Support
from ...engine.supports.table import Supports
from ..framework.crs import crs_of
from ..framework.inputs import Inputs
from .areas import holds_lines, holds_polygons, holds_shapes
from .features import read_rows
from .points import PointTable, named_fields, read_points
from .projection import Projector
from .shapes import lines_in
from .survey import Survey, surveys_of
from .values import ValueReader, field_values, read_values

_NODES_OF_A_BENT_CORE = 24
_COVARIATE_NODES = 8
_STRAIGHT = 1.001  # a core no longer than this, over the distance between its ends, is a segment


@dataclass(frozen=True, eq=False)
class CoreTable(PointTable):
    """One row a point or a core, whose place is its middle. `cores` holds the lines of the rows that are cores.

    `sizes` are those of the rows that are boxes, and 0 for others. Without `has_supports`, each stands as a point.
    """

    uses_heights: bool = True
    cores: dict[int, list[Array]] = field(default_factory=dict)
    has_supports: bool = True
    sizes: Array | None = None

    def outline(self, rows: Array) -> Array:
        return np.vstack([self.xyz[rows], *(line for row in rows.tolist() for line in self.cores.get(row, ()))])

    def places(self, rows: Array, locate: Callable[[Array], Array]) -> Targets:
        if not self.cores and self.sizes is None:
            return super().places(rows, locate)
        moved, count = self.moved(locate), 2 + self.uses_heights
        supports = (
            [Support.point(np.zeros(count))] * len(self) if self.sizes is None else list(map(Support.box, self.sizes))
        )
        for row, lines in moved.cores.items():
            is_placed = all(np.isfinite(line).all() for line in lines)
            supports[row] = _core([line[:, :count] for line in lines]) if is_placed else supports[row]
            moved.xyz[row, :count] = supports[row].centre if is_placed else np.nan
        return Targets(moved.xyz[:, :count], None, Supports.of(supports) if self.has_supports else None).take(rows)

    def covariates(self, at: Callable[[Array], Array]) -> Array:
        """Those of a core are their means along it."""
        table, count = super().covariates(at), 2 + self.uses_heights
        if self.cores and self.has_supports:
            own = [line_nodes(lines, _COVARIATE_NODES) for lines in self.cores.values()]
            nodes = Nodes.of(
                [one if len(one[0]) else (self.xyz[[row]], np.ones(1)) for row, one in zip(self.cores, own)]
            )
            table[list(self.cores)] = nodes.means(at(nodes.points[:, :count]))[0]
        return table

    def moved(self, move: Callable[[Array], Array]) -> CoreTable:
        """With `move` applied to every x and y."""
        lines = [line for lines in self.cores.values() for line in lines]
        xyz = np.vstack([self.xyz, *lines])
        xyz[:, :2] = move(xyz[:, :2])
        pieces = iter(np.split(xyz, np.cumsum([len(self), *map(len, lines)])))
        points = next(pieces)
        return replace(self, xyz=points, cores={row: [next(pieces) for _ in own] for row, own in self.cores.items()})


def read_cores(inputs: Inputs, name: str, height_name: str, field_names: Sequence[str] = ()) -> CoreTable:
    """The cores or points of the layer parameter `name`. The parameter `height_name` may give the points' heights."""
    source, height_field = inputs.source(name), inputs.text(height_name)
    if holds_polygons(source):
        raise VariogridError(
            tr('The layer "{name}" holds polygons; in 3D, give points or drill cores.', name=source.sourceName())
        )
    fields = [*field_names, height_field]
    if holds_shapes(source):
        table = _read_lines(source, named_fields(source, fields))
    else:
        points = read_points(source, fields)
        table = CoreTable(points.xyz, points.features, points.cells, source)
    if height_field:
        is_point = ~np.isin(np.arange(len(table)), list(table.cores))
        table.xyz[is_point, 2] = field_values(inputs, table, height_field).numbers[is_point]
    if len(table) and np.isnan(table.xyz[:, 2]).all():
        raise VariogridError(
            tr(
                'The layer "{name}" has no heights; use points or lines with Z coordinates or, for points, set '
                '"{label}".',
                name=source.sourceName(),
                label=inputs.label(height_name),
            )
        )
    return table


def is_in_3d(inputs: Inputs) -> bool:
    """For a tool that works in either. Points with a Z are often just those of a GPS, so they do not settle it."""
    has_cores = inputs.is_given("INPUT") and holds_lines(inputs.source("INPUT"))
    return has_cores or any(map(inputs.is_given, ("Z_FIELD", "CELL_HEIGHT", "Z_MINIMUM", "Z_MAXIMUM")))


def read_trenches(inputs: Inputs) -> Survey:
    """The lines of INPUT, whose values are means along them."""
    source, name = inputs.source("INPUT"), inputs.text("FIELD")
    if not name:
        raise VariogridError(
            tr(
                "The lines are taken as means along their length, so their values must come from a field; choose that "
                "field."
            )
        )
    table = _read_lines(source, named_fields(source, [name, inputs.text("MEASUREMENT_SD_FIELD")]), False)
    return surveys_of(inputs, table, [name], chords_allowed=False)[0]


def read_core_survey(
    inputs: Inputs, with_supports: bool = False, values_of: ValueReader = read_values, duplicates: str | None = None
) -> Survey:
    """From INPUT and any ADDITIONAL layer."""
    name, crs, sizes = inputs.text("FIELD"), crs_of(inputs.source("INPUT")), inputs.fields("SIZE_FIELDS")
    if not name:
        raise VariogridError(
            tr("In 3D the Z coordinate is the height, so the values must come from a field; choose that field.")
        )
    table = read_cores(inputs, "INPUT", "Z_FIELD", [name, *sizes])
    table = replace(table, sizes=_box_sizes(inputs, table, sizes)) if sizes else table
    if inputs.is_given("ADDITIONAL"):
        own_name = inputs.text("ADDITIONAL_FIELD") or name
        more = read_cores(inputs, "ADDITIONAL", "ADDITIONAL_Z_FIELD", [own_name])
        table = _joined(table, more.moved(Projector(crs_of(more.source), crs, inputs.context)), name, own_name)
    heights = read_values(inputs.text("Z_FIELD") or "Z", table.xyz[:, 2].tolist())
    table = replace(table, has_supports=with_supports)
    return surveys_of(inputs, table, [name], [heights], False, values_of, duplicates)[0]


def _box_sizes(inputs: Inputs, table: CoreTable, names: Sequence[str]) -> Array:
    """A row with no size is a point."""
    sizes = np.column_stack([field_values(inputs, table, name).numbers for name in names])
    is_point = np.isnan(sizes).all(axis=1)
    if len(names) != 3 or table.cores or is_point.all() or not (sizes[~is_point] >= 0).all():
        raise VariogridError(
            tr(
                "To use samples that are boxes, give a point at the centre of each box and three fields with its "
                "sizes along x, y and z. No size may be negative."
            )
        )
    inform(
        tr(
            'The sizes of the boxes are read from "{x}" along x, "{y}" along y and "{z}" along z.',
            **dict(zip("xyz", names)),
        )
    )
    return np.nan_to_num(sizes)


def _read_lines(source: Any, field_names: Sequence[str], uses_heights: bool = True) -> CoreTable:
    geometries, cells = read_rows(source, field_names, QgsFeature.geometry)
    xyz, cores = np.full((len(geometries), 3), np.nan), {}
    for row, geometry in enumerate(geometries):
        lines = [line[:, :3] for line in lines_in(geometry)]
        lines = lines if uses_heights else [np.pad(line[:, :2], ((0, 0), (0, 1))) for line in lines]
        if lines and (geometry.constGet().is3D() or not uses_heights):
            cores[row], xyz[row] = lines, np.vstack(lines).mean(axis=0)
        elif not geometry.isEmpty():
            vertex = geometry.vertexAt(0)
            xyz[row] = vertex.x(), vertex.y(), vertex.z()
    return CoreTable(xyz, np.arange(len(xyz)), cells, source, uses_heights, cores)


def _core(lines: list[Array]) -> Support:
    start, end = lines[0][0], lines[-1][-1]
    if len(lines) == 1 and len(lines[0]) <= 2:
        return Support.segment(start, end)
    length = sum(np.linalg.norm(np.diff(line, axis=0), axis=1).sum() for line in lines)
    if not length or (len(lines) == 1 and length <= _STRAIGHT * np.linalg.norm(end - start)):
        return Support.segment(start, end)
    return Support.line(lines, _NODES_OF_A_BENT_CORE)


def _joined(own: CoreTable, other: CoreTable, name: str, other_name: str) -> CoreTable:
    features = np.r_[own.features, other.features + own.features.max(initial=-1) + 1]
    cores = {**own.cores, **{row + len(own): lines for row, lines in other.cores.items()}}
    cells = {name: own.cells[name] + other.cells[other_name]}
    sizes = None if own.sizes is None else np.pad(own.sizes, ((0, len(other)), (0, 0)))
    return CoreTable(np.vstack([own.xyz, other.xyz]), features, cells, cores=cores, sizes=sizes)
