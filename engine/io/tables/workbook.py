"""Rows of numbers as an Excel workbook (XLSX) of one sheet.

It is written as it goes, with every digit. GDAL's driver holds the whole sheet in memory, and is not always there.
"""

from __future__ import annotations

import re
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from html import escape
from pathlib import Path

from ...common.arrays import Array
from ...common.errors import VariogridError
from ...common.wording import tr
from ..staging import unwritable
from .writing import in_pieces, one_line

MOST_ROWS = 1_048_575  # of an Excel sheet, below its header
_MOST_CELLS = 30_000_000  # keeps the sheet under 2 GB, past which a zip file needs a form that not all programs read
_LONGEST_TEXT = 32_767

_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN = f'xmlns="{_SCHEMAS}/spreadsheetml/2006/main"'
_RELATIONS = f"{_SCHEMAS}/officeDocument/2006/relationships"
_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"
_SHEET = "xl/worksheets/sheet1.xml"
_EMPTY_CELL = re.compile(r'<c r="\w+"><v>nan</v></c>')
_ESCAPE = re.compile(r"_(?=x[0-9A-Fa-f]{4}_)")  # Excel would read _x0041_ as the letter A


def check_sheet_holds(rows: int, columns: int) -> None:
    most = min(MOST_ROWS, _MOST_CELLS // columns)
    if rows > most:
        raise VariogridError(
            tr(
                "The table has {rows} rows, and an Excel sheet holds {most}; save it as CSV, or use larger cells.",
                rows=rows,
                most=most,
            )
        )


def write_workbook(path: Path, names: Sequence[str], blocks: Iterable[Array], rows: int) -> None:
    """Each block is (rows, columns), with NaN for an empty cell; `rows` counts those of them all."""
    check_sheet_holds(rows, len(names))
    try:
        with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
            for name, content in _fixed_parts().items():
                archive.writestr(name, _DECLARATION + content)
            with archive.open(_SHEET, "w") as sheet:
                for text in _sheet(names, blocks, rows):
                    sheet.write(text.encode())
    except OSError as error:
        raise unwritable(path.name, error) from error


def _sheet(names: Sequence[str], blocks: Iterable[Array], rows: int) -> Iterator[str]:
    letters = list(map(_letters, range(len(names))))
    yield f'{_DECLARATION}<worksheet {_MAIN}><dimension ref="A1:{letters[-1]}{rows + 1}"/><sheetData><row r="1">'
    for letter, name in zip(letters, names):
        text = _ESCAPE.sub("_x005F_", escape(one_line(name)[:_LONGEST_TEXT], quote=False))
        yield f'<c r="{letter}1" s="1" t="inlineStr"><is><t>{text}</t></is></c>'
    yield "</row>"
    cells = "".join(f'<c r="{letter}{{0}}"><v>{{{place}!r}}</v></c>' for place, letter in enumerate(letters, 1))
    row_text, first = f'<row r="{{0}}">{cells}</row>'.format, 2
    for piece in in_pieces(blocks):
        text = "".join(row_text(number, *row) for number, row in enumerate(piece.tolist(), first))
        yield (_EMPTY_CELL.sub("", text) if "nan" in text else text).replace(".0<", "<")
        first += len(piece)
    yield "</sheetData></worksheet>"


def _letters(column: int) -> str:
    """A, B, ... Z, AA, AB and so on, from 0."""
    return (_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def _fixed_parts() -> dict[str, str]:
    """Style 1 is Excel's Text format, in which a name stays text even after its cell is edited."""
    return {
        "[Content_Types].xml": f'<Types xmlns="{_SCHEMAS}/package/2006/content-types">'
        '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
        '<Default Extension="xml" ContentType="application/xml"/>'
        f'<Override PartName="/xl/workbook.xml" ContentType="{_TYPE}.sheet.main+xml"/>'
        f'<Override PartName="/{_SHEET}" ContentType="{_TYPE}.worksheet+xml"/>'
        f'<Override PartName="/xl/styles.xml" ContentType="{_TYPE}.styles+xml"/></Types>',
        "_rels/.rels": _relationships(officeDocument="xl/workbook.xml"),
        "xl/_rels/workbook.xml.rels": _relationships(worksheet="worksheets/sheet1.xml", styles="styles.xml"),
        "xl/workbook.xml": f'<workbook {_MAIN} xmlns:r="{_RELATIONS}">'
        '<sheets><sheet name="Sheet1" sheetId="1" r:id="rId1"/></sheets></workbook>',
        "xl/styles.xml": f"<styleSheet {_MAIN}>"
        '<fonts count="1"><font><sz val="11"/><name val="Calibri"/></font></fonts><fills count="2">'
        '<fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>'
        '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>'
        '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>'
        '<cellXfs count="2"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>'
        '<xf numFmtId="49" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/></cellXfs>'
        '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>',
    }


def _relationships(**targets: str) -> str:
    links = "".join(
        f'<Relationship Id="rId{number}" Type="{_RELATIONS}/{kind}" Target="{target}"/>'
        for number, (kind, target) in enumerate(targets.items(), 1)
    )
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{links}</Relationships>'
