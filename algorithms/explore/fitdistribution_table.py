"""A histogram table as the data of Fit a distribution: its parameters, and reading its rows."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from ...engine.common.errors import VariogridError
from ...engine.common.wording import shorten, tr
from ..framework.inputs import Inputs
from ..framework.names import safe_name
from ..parameters.declaring import field, number

if TYPE_CHECKING:
    from ...engine.common.arrays import Array
    from ...engine.statistics.distributions.class_table import ClassTable

_INFINITY = re.compile(r"([+-]?)(?:inf|infinity|∞)", re.IGNORECASE)


def table_parameters() -> list[Any]:
    return [
        field(
            "COUNT_FIELD",
            tr("Histogram table: field with the counts"),
            tr(
                "Choose this field if each row of the layer is a histogram class, not a measurement. The field may "
                "hold percentages."
            ),
            optional=True,
        ),
        field(
            "LOWER_FIELD",
            tr("Histogram table: field with the lower limits"),
            tr(
                "An empty cell means that the first class has no lower limit. If you choose no field, each class "
                "begins where the previous one ends."
            ),
            optional=True,
        ),
        field(
            "UPPER_FIELD",
            tr("Histogram table: field with the upper limits"),
            tr(
                "An empty cell means that the last class has no upper limit. If you choose no field, each class ends "
                "where the next one begins."
            ),
            optional=True,
        ),
        number(
            "TOTAL_COUNT",
            tr("Histogram table: number of values"),
            tr(
                "If the table holds percentages or weights, type the number of measurements that they came from. "
                "Leave it empty if it holds actual counts."
            ),
            minimum=1,
            whole=True,
        ),
    ]


def read_table(inputs: Inputs) -> tuple[str, ClassTable] | None:
    """The layer's name and its classes; None if it is not said to be a histogram table."""
    from ...engine.statistics.distributions.class_table import ClassTable
    from ..reading.features import read_rows
    from ..reading.points import named_fields
    from ..reading.values import cell_text, no_points

    names = counted, lower, upper = [inputs.text(name) for name in ("COUNT_FIELD", "LOWER_FIELD", "UPPER_FIELD")]
    if not any(names):
        inputs.warn_of_unused("TOTAL_COUNT")
        return None
    if not (inputs.is_given("INPUT") and counted and (lower or upper)) or inputs.is_given("RASTER"):
        raise VariogridError(
            tr(
                "To fit a histogram table, choose a layer (not a raster), its field with the counts and at least one "
                "field with the class limits. If the rows are measurements, leave those fields empty."
            )
        )
    if counted in (lower, upper):
        raise VariogridError(tr("The counts and the limits are the same field; choose a different one for each."))
    inputs.warn_of_unused("FIELD", "CLASSES", "CLASS_WIDTH", "CLASS_LIMITS")
    source, missing_value = inputs.source("INPUT"), inputs.optional_number("MISSING_VALUE")
    cells = read_rows(source, named_fields(source, names), lambda _: None)[1]
    # Spreadsheets often end with blank rows.
    every_row = zip(*(map(cell_text, column) for column in cells.values()))
    rows = {place: row for place, row in enumerate(every_row, 1) if any(row)}
    if not rows:
        raise no_points()
    texts = dict(zip(cells, zip(*rows.values())))
    table = ClassTable.of(
        _limits(lower, texts[lower], ">≥", -math.inf, missing_value) if lower else None,
        _limits(upper, texts[upper], "<≤", math.inf, missing_value) if upper else None,
        _counts(counted, texts[counted], list(rows), missing_value),
        inputs.optional_integer("TOTAL_COUNT"),
        are_shares=any(text.endswith("%") for text in texts[counted]),
    )
    return safe_name(source.sourceName()), table


def _limits(name: str, texts: Sequence[str], signs: str, open_end: float, missing_value: float | None) -> Array:
    """Only the `signs` that agree with the side are passed over: "<5" is an upper limit, and no lower one."""
    import numpy as np

    from ...engine.io.text.numbers import plain_signs
    from ..reading.values import read_values

    plain = [re.sub(f"^[{signs}]=?", "", plain_signs(text)) for text in texts]
    values = read_values(name, plain, missing_value)
    for row, text in values.texts.items():
        infinity = _INFINITY.fullmatch(text)
        if not infinity or (infinity[1] == "-") != (open_end < 0):
            raise VariogridError(
                tr(
                    '"{text}" in "{name}" cannot be read as that limit of a class; type one number, or leave the cell '
                    "empty if the class has no limit on that side.",
                    text=shorten(texts[row]),
                    name=name,
                )
            )
    return np.where(np.isnan(values.numbers), open_end, values.numbers)


def _counts(name: str, texts: Sequence[str], row_numbers: Sequence[int], missing_value: float | None) -> Array:
    import numpy as np

    from ...engine.io.text.missing_codes import equals_code
    from ...engine.io.text.numbers import parse_number, warn_of_commas

    plain = [text.removesuffix("%") for text in texts]
    warn_of_commas(name, plain)
    counts = np.array([parse_number(text) for text in plain], dtype=float)
    if len(wrong := np.flatnonzero(~np.isfinite(counts) | equals_code(counts, missing_value))):
        raise VariogridError(
            tr(
                'Row {row} has no count in "{name}"; type its count, or 0 if the class holds no values.',
                row=row_numbers[wrong[0]],
                name=name,
            )
        )
    return counts
