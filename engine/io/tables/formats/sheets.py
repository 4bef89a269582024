"""The table in a spreadsheet, from the rows of its sheets as text."""

from __future__ import annotations

import unicodedata
import zipfile
from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Callable

from ....common.errors import VariogridError
from ....common.wording import shorten, tr
from ....runtime.progress import inform, warn
from ..layout import Layout, filled, find_layout, sample_of
from ..limits import check_columns, check_size
from ..names import listing
from ..table import ReadOptions, Row, Table, Tally, collect, no_rows

Sheets = Mapping[str, Callable[[], Iterator[Row]]]  # by name, a way to go through each one's rows


def spreadsheet_kind(path: Path, start: bytes) -> str:
    """XLS, XLSX, ODS or nothing, by the content: programs often give a text file the ending .xls."""
    if start.startswith(b"\xd0\xcf\x11\xe0"):
        return "XLS"
    if not start.startswith(b"PK\x03\x04"):
        return ""
    try:
        with zipfile.ZipFile(path) as archive:
            members = {member.filename: member.file_size for member in archive.infolist()}
    except (zipfile.BadZipFile, NotImplementedError, ValueError) as error:
        raise damaged_spreadsheet() from error
    check_size(sum(members.values()))
    if "content.xml" in members:
        return "ODS"
    if "[Content_Types].xml" in members:
        return "XLSX"
    raise VariogridError(tr("The file is a zip archive; unpack it first."))


def damaged_spreadsheet() -> VariogridError:
    return VariogridError(
        tr("The spreadsheet is damaged, has a password, or is of a kind that QGIS cannot read; save it as CSV.")
    )


def read_sheets(sheets: Sheets, options: ReadOptions) -> Table:
    """The chosen sheet, or else the first that names its coordinates, or else the first with numbers.

    With `options.beside_places`, a sheet that names its coordinates comes last.
    """

    def rows(name: str, first_line: int) -> Iterator[Row]:
        return ((line, list(map(_cleaned, cells))) for line, cells in sheets[name]() if line >= first_line)

    layouts: dict[str, Layout] = {}
    for name in [_chosen(list(sheets), options.sheet.strip())] if options.sheet.strip() else sheets:
        sample = sample_of(rows(name, options.skipped_lines + 1))
        check_columns(max((len(cells) for _, cells in sample), default=0))
        if layout := find_layout(sample, options) or find_layout(sample, options, least=1):
            layouts[name] = layout
    if not layouts:
        raise no_rows()
    if options.suits is not None:
        layouts = {name: one for name, one in layouts.items() if options.suits(one.names)} or layouts
    name = max(layouts, key=lambda name: layouts[name].names_coordinates != options.beside_places)
    layout = layouts.pop(name)
    inform(tr('Reading the sheet "{name}".', name=name))
    if options.beside_places or options.are_places:
        layouts = {other: one for other, one in layouts.items() if options.beside_places and not one.names_coordinates}
    if layouts:
        warn(tr("Other sheets hold numbers too and were not read: {names}.", names=shorten(", ".join(layouts), 200)))
    width = max(len(cells) for _, cells in sheets[name]())
    skipped_above, skipped = layout.report(), Tally()
    names = layout.names + [""] * (width - len(layout.names))
    table = collect(names, filled(rows(name, layout.first_line), width, skipped, may_be_short=True))
    skipped.warn_of_skipping()
    return replace(table, skipped_rows=skipped_above + skipped.count)


def _cleaned(cell: str) -> str:
    return cell if cell.isascii() else unicodedata.normalize("NFC", cell)


def _chosen(names: list[str], wanted: str) -> str:
    by_key = {str(position): name for position, name in enumerate(names, start=1)}
    by_key.update({name.strip().casefold(): name for name in names})
    if wanted.casefold() not in by_key:
        raise VariogridError(
            tr('There is no sheet "{name}"; choose one of: {names}.', name=shorten(wanted), names=listing(names))
        )
    return by_key[wanted.casefold()]
