"""Points as a GEO-EAS or ESTELLUS file."""

from __future__ import annotations

from typing import Any

from ...engine.common.errors import VariogridError
from ...engine.common.wording import shorten, tr, tr_count
from ...engine.runtime.progress import inform, stage, warn
from ..framework.base import VariogridAlgorithm
from ..framework.inputs import Inputs
from ..framework.outputs import Outputs
from ..parameters.declaring import advanced, choice, field, layer
from ..parameters.files import export_parameters, export_path
from ..reading.file_crs import crs_code


class ExportPointsAlgorithm(VariogridAlgorithm):
    def displayName(self) -> str:
        return tr("Export points")

    def keywords(self) -> str:
        return tr("export, save, points, GEO-EAS, GSLIB, SGeMS, ESTELLUS")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Writes points as a GEO-EAS (GSLIB) or ESTELLUS file."),
            tr(
                "Both formats hold only numbers. GEO-EAS takes any number of fields. ESTELLUS takes one, and leaves "
                "out the points that have no value in it."
            ),
        ]

    def initAlgorithm(self, _configuration: Any = None) -> None:
        self.add(
            layer("INPUT", tr("Points"), tr("The measurements: points or multipoints, in any CRS.")),
            field(
                "FIELDS",
                tr("Fields"),
                tr("The fields to export. Leave it empty to export every field that holds numbers."),
                optional=True,
                multiple=True,
            ),
            choice("FORMAT", tr("Format"), tr("The kind of file to write."), ["GEO-EAS (GSLIB)", "ESTELLUS"]),
            *advanced(
                field(
                    "Z_FIELD",
                    tr("Field with the heights"),
                    tr("Leave it empty to use each point's Z coordinate, if it has one."),
                    optional=True,
                )
            ),
            *export_parameters(),
        )

    def execute(self, inputs: Inputs, outputs: Outputs) -> None:
        import numpy as np

        from ...engine.io.tables.export import export_points
        from ...engine.io.tables.formats.estellus import write_estellus
        from ..framework.crs import crs_of
        from ..reading.points import read_points
        from ..reading.values import read_values, usable_rows
        from ..writing.record import layer_name

        source, chosen, z_field = inputs.source("INPUT"), inputs.fields("FIELDS"), inputs.text("Z_FIELD")
        names = chosen or _data_fields(source, z_field)
        with stage(0, 0.7):
            table = read_points(source, [*names, z_field])
        columns = [read_values(name, table.cells[name]) for name in names]
        # Unless they are asked for, text fields and copies of the coordinates are left out.
        if not chosen:
            columns = [column for column in columns if not _repeats(column, table.xyz)]
            if texts := [column.name for column in columns if len(column.texts) > np.isfinite(column.numbers).sum()]:
                warn(tr("These fields hold text and were left out: {names}.", names=shorten(", ".join(texts), 200)))
                columns = [column for column in columns if column.name not in texts]
        is_estellus = inputs.choice("FORMAT", (False, True))
        if is_estellus and len(columns) != 1:
            raise VariogridError(tr("An ESTELLUS file holds one field; choose just one."))
        rows, _ = usable_rows(table, columns if is_estellus else [])
        heights = [read_values(z_field, table.cells[z_field])] if z_field else []
        for column in heights + ([] if is_estellus else columns):
            if column.texts:
                reasons = column.reasons(np.isin(np.arange(len(table)), list(column.texts)))
                warn(tr("Some values were written as missing: {reasons}.", reasons=", ".join(reasons)))
        xyz = np.column_stack([table.xy, heights[0].numbers if heights else table.xyz[:, 2]])[rows]
        path, title, code = export_path(outputs), layer_name(inputs, "INPUT"), crs_code(crs_of(source))
        values = {column.name: column.numbers[rows] for column in columns}
        if is_estellus:
            crs_name = f"{crs_of(source).description()} ({code})" if code else ""
            write_estellus(path, title, crs_name, np.column_stack([xyz, *values.values()]))
        else:
            export_points(path, title, xyz, values, inputs.optional_number("MISSING_VALUE"), code)
        inform(tr_count("{count} point was written.", "{count} points were written.", len(rows)))


def _data_fields(source: Any, z_field: str) -> list[str]:
    return [name for name in source.fields().names() if name.lower() not in ("fid", z_field.lower())]


def _repeats(column: Any, xyz: Any) -> bool:
    """Whether a field named x, y or z is that coordinate."""
    import numpy as np

    axis = {"x": 0, "y": 1, "z": 2}.get(column.name.lower())
    return axis is not None and np.array_equal(column.numbers, xyz[:, axis], equal_nan=True)
