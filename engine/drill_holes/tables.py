"""One of the three tables, with its columns found by their roles."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress

import numpy as np

from ..common.arrays import Array
from ..common.errors import VariogridError
from ..common.wording import tr
from ..io.tables.columns import ColumnReader
from ..io.tables.drill_names import drill_column
from ..io.tables.locating import place_keys
from ..io.tables.names import find_columns, listing
from ..io.tables.table import ReadOptions, Table, cell_text
from ..runtime.progress import inform
from .problems import Problems


class DrillTable:
    """`chosen` holds the columns that the user named, by role. `holes` are each row's as written, and `keys` the same
    without case and spaces.
    """

    def __init__(self, table: Table, options: ReadOptions, title: str, chosen: Mapping[str, str]) -> None:
        self.table, self.reader, self.title, self._chosen = table, ColumnReader(table, options), title, chosen
        self.used: dict[str, int] = {}
        with suppress(VariogridError):  # the name may be that in another of the tables
            self.used["hole"] = find_columns(table.names, chosen.get("hole", ""))[0]
        self.used.setdefault("hole", drill_column(table.names, "hole") or 0)
        cells = table.columns[self.used["hole"]]
        self.holes = np.array(list(map(cell_text, cells)), dtype=object)
        self.keys = np.array(place_keys(cells), dtype=object)

    def numbers(self, role: str, what: str) -> Array:
        """`what` names the role in a message."""
        names, wanted = self.table.names, self._chosen.get(role, "").strip()
        column = find_columns(names, wanted)[0] if wanted else drill_column(names, role)
        if column is None:
            raise VariogridError(
                tr(
                    'The column for {what} was not found in "{table}"; give its name or position in the advanced '
                    "parameters. The columns are: {names}.",
                    table=self.title,
                    what=what,
                    names=listing(names),
                )
            )
        self.used[role] = column
        return self.reader.measurements(column).values

    def tell_of_columns(self) -> None:
        names = ", ".join(f'"{self.table.label(column)}"' for column in self.used.values())
        inform(tr('The columns used from "{table}" are {names}.', table=self.title, names=names))

    def note(self, problems: Problems, problem: str, rows: Array) -> None:
        problems.add(problem, self.holes[rows], self.table.lines[rows])
