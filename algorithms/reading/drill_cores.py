"""Points with a height, and drill cores, as places in three dimensions."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Callable

import numpy as np

from ...engine.common.arrays import Array
from ...engine.common.errors import VariogridError
from ...engine.common.wording import tr
from ...engine.core.samples import Samples, Targets
from ...engine.supports.support import Support
from ...engine.supports.table import Supports
from ..framework.crs import crs_of
from ..framework.inputs import Inputs
from .areas import holds_polygons, holds_shapes
from .features import features_of, field_index
from .places import check_places
from .points import PointTable, read_points
from .projection import Projector
from .shapes import lines_in
from .space import Space
from .survey import Survey, merged_samples, usable_rows
from .values import read_values

_NODES_OF_A_BENT_CORE = 24
_STRAIGHT = 1.001  # a core no longer than this, over the distance between its ends, is a segment


@dataclass(frozen=True, eq=False)
class Solids:
    """One row of `table` a point or a core, whose place there is its middle. `cores` holds the lines of those rows."""

    table: PointTable
    cores: dict[int, list[Array]]

    def targets(self, locate: Callable[[Array], Array]) -> Targets:
        """`locate` turns x and y into those of the samples' space."""
        centres = np.column_stack([locate(self.table.xy), self.table.xyz[:, 2]])
        if not self.cores:
            return Targets(centres)
        supports = [Support.point(np.zeros(3))] * len(centres)
        for row, lines in self.moved(locate).cores.items():
            if all(np.isfinite(line).all() for line in lines):
                supports[row] = _core(lines)
                centres[row] = supports[row].centre
            else:
                centres[row] = np.nan
        return Targets(centres, None, Supports.of(supports))

    def moved(self, move: Callable[[Array], Array]) -> Solids:
        """With `move` applied to every x and y."""
        lines = [line for lines in self.cores.values() for line in lines]
        xyz = np.vstack([self.table.xyz, *lines])
        xyz[:, :2] = move(xyz[:, :2])
        pieces = iter(np.split(xyz, np.cumsum([len(self.table), *map(len, lines)])))
        table = PointTable(next(pieces), self.table.features, self.table.cells)
        return Solids(table, {row: [next(pieces) for _ in lines] for row, lines in self.cores.items()})


def read_solids(inputs: Inputs, name: str, height_name: str, field_names: Sequence[str] = ()) -> Solids:
    """From the layer parameter `name`, and the parameter that may name a field with its points' heights."""
    source, height_field = inputs.source(name), inputs.text(height_name)
    if holds_polygons(source):
        raise VariogridError(
            tr('The layer "{name}" holds polygons; in 3D, give points or drill cores.', name=source.sourceName())
        )
    fields = [*field_names, *filter(None, [height_field])]
    solids = _read_cores(source, fields) if holds_shapes(source) else Solids(read_points(source, fields), {})
    table = solids.table
    if height_field:
        is_point = ~np.isin(np.arange(len(table)), list(solids.cores))
        heights = read_values(height_field, table.cells[height_field], inputs.optional_number("MISSING_VALUE"))
        table.xyz[is_point, 2] = heights.numbers[is_point]
    if len(table) and np.isnan(table.xyz[:, 2]).all():
        raise VariogridError(
            tr(
                'The layer "{name}" has no heights; give its points or lines a Z, or for points choose "{label}".',
                name=source.sourceName(),
                label=inputs.label(height_name),
            )
        )
    return solids


def read_solid_survey(inputs: Inputs, with_supports: bool) -> tuple[Survey, tuple[float, float]]:
    """From INPUT and any ADDITIONAL layer; and the lowest and highest heights that the samples reach."""
    field, crs = inputs.text("FIELD"), crs_of(inputs.source("INPUT"))
    solids = read_solids(inputs, "INPUT", "Z_FIELD", [field])
    if inputs.is_given("ADDITIONAL"):
        own_field = inputs.text("ADDITIONAL_FIELD") or field
        more = read_solids(inputs, "ADDITIONAL", "ADDITIONAL_Z_FIELD", [own_field])
        project = Projector(crs_of(inputs.source("ADDITIONAL")), crs, inputs.context)
        solids = _joined(solids, more.moved(project), field, own_field)
    table = solids.table
    values = read_values(field, table.cells[field], inputs.optional_number("MISSING_VALUE"))
    rows, left_out = usable_rows(table, [values, read_values(inputs.text("Z_FIELD") or "Z", table.xyz[:, 2].tolist())])
    reached = np.vstack([table.xyz[rows], *(line for row in rows.tolist() for line in solids.cores.get(row, ()))])
    space = Space(crs, reached[:, :2], inputs.context, chords_allowed=False)
    check_places(table, rows, space, is_flattened=False)
    places = solids.targets(space.locate).take(rows)
    samples = Samples(places.coordinates, values.numbers[rows], None, rows, places.supports if with_supports else None)
    survey = Survey(
        field,
        merged_samples(inputs, samples, field, left_out, table=table),
        space,
        table,
        left_out,
        None,
        reached[:, :2],
    )
    return survey, (float(reached[:, 2].min()), float(reached[:, 2].max()))


def _read_cores(source: Any, field_names: Sequence[str]) -> Solids:
    indices = [field_index(source, name) for name in field_names]
    places, cores, rows = [], {}, []
    for row, feature in enumerate(features_of(source, indices)):
        geometry = feature.geometry()
        lines = [line[:, :3] for line in lines_in(geometry)]
        if lines and geometry.constGet().is3D():
            cores[row] = lines
            places.append(np.vstack(lines).mean(axis=0))
        else:
            vertex = geometry.vertexAt(0)
            places.append([np.nan] * 3 if geometry.isEmpty() else [vertex.x(), vertex.y(), vertex.z()])
        rows.append([feature[index] for index in indices])
    cells = {name: [row[column] for row in rows] for column, name in enumerate(field_names)}
    return Solids(PointTable(np.array(places, dtype=float).reshape(-1, 3), np.arange(len(rows)), cells, source), cores)


def _core(lines: list[Array]) -> Support:
    start, end = lines[0][0], lines[-1][-1]
    if len(lines) == 1 and len(lines[0]) <= 2:
        return Support.segment(start, end)
    length = sum(np.linalg.norm(np.diff(line, axis=0), axis=1).sum() for line in lines)
    if not length or (len(lines) == 1 and length <= _STRAIGHT * np.linalg.norm(end - start)):
        return Support.segment(start, end)
    return Support.line(lines, _NODES_OF_A_BENT_CORE)


def _joined(first: Solids, second: Solids, field: str, second_field: str) -> Solids:
    own, other = first.table, second.table
    features = np.r_[own.features, other.features + own.features.max(initial=-1) + 1]
    table = PointTable(np.vstack([own.xyz, other.xyz]), features, {field: own.cells[field] + other.cells[second_field]})
    return Solids(table, {**first.cores, **{row + len(own): lines for row, lines in second.cores.items()}})
