"""One run of `drillholes`."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsLineString, QgsWkbTypes

from ...engine.common.arrays import Array
from ...engine.common.wording import tr
from ...engine.drill_holes.composites import composited
from ...engine.drill_holes.holes import DIP_RULES, Hole, read_holes
from ...engine.drill_holes.intervals import Intervals, read_intervals
from ...engine.drill_holes.problems import Problems
from ...engine.drill_holes.tables import DrillTable
from ...engine.io.tables.drill_names import has_columns
from ...engine.io.tables.names import coordinate_pairs, height_column
from ...engine.io.tables.points import field_names, table_points
from ...engine.io.tables.table import unique_names
from ...engine.runtime.progress import advance, inform, labelled, silenced, stage, warn
from ..framework.inputs import Inputs
from ..framework.outputs import Outputs
from ..parameters.files import input_path, read_file
from ..reading.file_crs import declared_crs, settled_crs
from ..reading.space import Space
from ..writing.features import attribute_rows, extended_fields, make_feature
from ..writing.tables import write_table

_SUITS = {
    "COLLARS": lambda names: bool(coordinate_pairs(names)) and not has_columns(names, "from", "to"),
    "SURVEYS": lambda names: has_columns(names, "at", "azimuth", "dip") and not coordinate_pairs(names),
    "INTERVALS": lambda names: has_columns(names, "from", "to") and not has_columns(names, "azimuth", "dip"),
}


def import_drill_holes(inputs: Inputs, outputs: Outputs) -> None:
    problems, title = Problems(), input_path(inputs, "INTERVALS").stem
    with stage(0.0, 0.2):
        collars, places, crs = _read_collars(inputs)
        surveys = _read(inputs, "SURVEYS") if inputs.is_given("SURVEYS") else None
        holes = read_holes(collars, places, surveys, inputs.choice("DIP_SIGN", DIP_RULES), problems)
    with stage(0.2, 0.4):
        table = _read(inputs, "INTERVALS")
        cores = read_intervals(table, holes, problems)
        sampled = set(table.keys)
        is_unused = np.array([key in holes and key not in sampled for key in collars.keys])
        collars.note(problems, tr("Some holes have a collar but no intervals."), is_unused)
        if length := inputs.optional_number("COMPOSITE_LENGTH"):
            cores = composited(cores, length)
    if outputs.wants("OUTPUT"):
        with silenced():
            space = Space(crs, places[:, :2], inputs.context, chords_allowed=False)
        columns = _columns(table, cores, list(holes.values()))
        features = map(make_feature, attribute_rows(columns), _geometries(cores, list(holes.values()), space))
        with stage(0.4, 1.0):
            kind = QgsWkbTypes.Type.LineStringZ
            outputs.write_features("OUTPUT", extended_fields(None, columns), kind, crs, features, title)
    if outputs.wants("OUTPUT_PROBLEMS"):
        write_table(outputs, "OUTPUT_PROBLEMS", problems.columns(), f"{title} ({tr('problems')})")
    inform(tr("Cores made: {cores}. Holes: {holes}.", cores=len(cores.tops), holes=len(np.unique(cores.holes))))
    outputs.results.update(CORE_COUNT=len(cores.tops), PROBLEM_COUNT=len(problems))


def _read(inputs: Inputs, name: str) -> DrillTable:
    with labelled(inputs.label(name)):
        table, options = read_file(inputs, name, x="", y="", z="", suits=_SUITS[name])
    return DrillTable(table, options, inputs.label(name), _chosen_columns(inputs))


def _chosen_columns(inputs: Inputs) -> dict[str, str]:
    return {role: inputs.text(f"{role.upper()}_COLUMN") for role in ("hole", "at", "azimuth", "dip", "from", "to")}


def _read_collars(inputs: Inputs) -> tuple[DrillTable, Array, Any]:
    """With x, y and z of each row, and their CRS."""
    title = inputs.label("COLLARS")
    with labelled(title):
        table, options = read_file(inputs, "COLLARS", suits=_SUITS["COLLARS"])
        if not options.z.strip() and (column := height_column(table.names, only_z=False)) is not None:
            options = replace(options, z=table.names[column])
        crs = declared_crs(inputs.crs("CRS"), table.crs_name)
        points = table_points(table, options, prefer_angles=crs is not None and crs.isGeographic())
    places = points.coordinates
    if places.shape[1] == 2:
        warn(
            tr(
                "No heights were found for the collars, so every hole starts at height 0. If the table has heights, "
                'set "{label}".',
                label=inputs.label("Z_COLUMN"),
            )
        )
        places = np.pad(places, ((0, 0), (0, 1)))
    (west, south, _), (east, north, _) = places.min(axis=0).tolist(), places.max(axis=0).tolist()
    crs = settled_crs(crs, (west, south, east, north), is_in_degrees=points.is_in_degrees)
    located = table.take(np.isin(table.lines, points.lines))
    return DrillTable(located, options, title, {"hole": inputs.text("HOLE_COLUMN")}), places, crs


def _columns(table: DrillTable, cores: Intervals, holes: list[Hole]) -> dict[str, Array]:
    names = [field_names(table.table)[table.used[role]] for role in ("hole", "from", "to")]
    own = [np.array([hole.name for hole in holes], dtype=object)[cores.holes], cores.tops, cores.bottoms]
    columns = [*own, np.round(cores.bottoms - cores.tops, 9), *cores.fields.values()]
    return dict(zip(unique_names([*names, "length", *cores.fields]), columns))


def _geometries(cores: Intervals, holes: list[Hole], space: Space) -> Iterator[Any]:
    for rows in cores.by_hole():
        advance(rows.start / len(cores.tops))
        hole = holes[cores.holes[rows.start]]
        collar = np.r_[space.locate(hole.collar[None, :2])[0], hole.collar[2]]
        for line in hole.path.lines(cores.tops[rows], cores.bottoms[rows]):
            line = line + collar
            yield QgsLineString(*space.to_layer(line[:, :2]).T.tolist(), line[:, 2].tolist())
