"""The model as a table to type in: one row a structure."""

from __future__ import annotations

import math
from functools import partial
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QComboBox, QFrame, QGridLayout, QLabel, QScrollArea, QToolButton, QWidget

from ...algorithms.parameters.variography import shape_names
from ...engine.common.wording import shorten, tr
from ...engine.variogram_editing.draft import CROSS, Draft
from ...engine.variogram_editing.study import Study
from .numberbox import NumberBox
from .session import Session
from .theme import Theme

_SILLS = ("sill", "second_sill", "cross_sill")  # by couple
_NUMBERS = (*_SILLS, "range", "minor", "ratio", "azimuth", "smoothness", "exponent")
_COLUMNS = ("shape", *_NUMBERS, "validity", "remove")
_WIDEST = 1040  # pixels that it may claim before it scrolls
_ROWS_IN_SIGHT = (2, 4)  # the fewest and the most


def _headings(names: tuple[str, ...]) -> dict[str, tuple[str, str]]:
    """Each column's heading and its help."""
    sill_help = tr(
        "How much this structure adds to the height of the curve. For a shape that never levels off, this is its slope."
    )
    sills = [tr("Sill, {name}", name=shorten(name, 9)) for name in names] if len(names) > 1 else [tr("Sill"), ""]
    return {
        "shape": (
            tr("Structure"),
            tr(
                "The curve is the sum of these structures. The nugget is the variation between points that almost "
                "touch."
            ),
        ),
        "sill": (sills[0], sill_help),
        "second_sill": (sills[1], sill_help),
        "cross_sill": (
            tr("Cross sill"),
            tr("How strongly the two fields vary together. It is negative if one falls as the other rises."),
        ),
        "range": (
            tr("Range"),
            tr("The distance at which the curve levels off. With anisotropy, it is measured along the azimuth."),
        ),
        "minor": (tr("Minor range"), tr("The range at right angles to the azimuth.")),
        "ratio": (tr("Ratio"), tr("The minor range divided by the major range.")),
        "azimuth": (tr("Azimuth"), tr("The direction of the range, in degrees clockwise from north.")),
        "smoothness": (
            tr("Smoothness"),
            tr("Larger values give a smoother map. At 0.5 the shape is the exponential one."),
        ),
        "exponent": (tr("Exponent"), tr("From 0 to 2. At 1 the curve is a straight line.")),
        "validity": (
            tr("Correlation"),
            tr("The correlation of the two fields in this structure. It must be from -1 to 1."),
        ),
        "remove": ("", tr("Remove this structure")),
    }


class Structures(QScrollArea):
    """`rows` hold each term's widgets by column. They are made when first needed, and hidden when not."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.rows: list[dict[str, Any]] = []
        self._headings = {column: QLabel() for column in _COLUMNS}
        self.setWidget(QWidget())
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._grid = QGridLayout(self.widget())
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setVerticalSpacing(3)
        self._grid.setHorizontalSpacing(5)
        self._grid.setAlignment(Qt.AlignmentFlag.AlignTop | Qt.AlignmentFlag.AlignLeft)
        for place, heading in enumerate(self._headings.values()):
            heading.setTextFormat(Qt.TextFormat.PlainText)
            self._grid.addWidget(heading, 0, place)
        for _ in range(_ROWS_IN_SIGHT[1]):
            self._add_row()
        session.changed.connect(self._show)
        self._show()

    def _add_row(self) -> None:
        index, session = len(self.rows), self._session
        cells: dict[str, Any] = {"shape": QComboBox() if index else QLabel(tr("Nugget"))}
        for name in _NUMBERS:
            cells[name] = NumberBox(step=5 if name == "azimuth" else None)
            cells[name].entered.connect(partial(self._enter, index, name))
            cells[name].refused.connect(session.complain)
        cells.update(validity=QLabel(), remove=QToolButton())
        cells["remove"].setIcon(QgsApplication.getThemeIcon("/symbologyRemove.svg"))
        cells["remove"].setAutoRaise(True)
        cells["remove"].clicked.connect(lambda: session.edit(lambda _, draft: draft.with_term(index, None)))
        if index:
            for shape, name in shape_names().items():
                if shape != "nugget":
                    cells["shape"].addItem(name, shape)
            cells["shape"].activated.connect(lambda _: self._reshape(index, cells["shape"].currentData()))
        for place, column in enumerate(_COLUMNS):
            self._grid.addWidget(cells[column], index + 1, place)
        self.rows.append(cells)

    def _enter(self, index: int, name: str, value: float) -> None:
        def change(_: Study, draft: Draft) -> Draft:
            term = draft.terms[index]
            new = term.with_sill(_SILLS.index(name), value) if name in _SILLS else term.with_values(**{name: value})
            return draft.with_term(index, new)

        # A box that is hidden while it is being typed in reports its text too.
        if not self.rows[index][name].isHidden():
            self._session.edit(change)
            self._session.select_term(index)

    def _reshape(self, index: int, shape: str) -> None:
        self._session.edit(lambda study, draft: draft.with_shape(index, shape, study.reach))

    def _show(self) -> None:
        study, draft = self._session.study, self._session.draft
        terms = draft.terms if study and draft else ()
        headings, used = _headings(study.names if study else ()), set()
        while len(self.rows) < len(terms):
            self._add_row()
        for index, cells in enumerate(self.rows):
            shown = self._fill(cells, index, draft) if draft and index < len(terms) else set()
            used |= shown
            for column, cell in cells.items():
                cell.setVisible(column in shown)
                cell.setToolTip(headings[column][1])
                cell.setAccessibleName(headings[column][0] or headings[column][1])
        for column, heading in self._headings.items():
            heading.setText(headings[column][0])
            heading.setVisible(column in used)
        row = max(cell.sizeHint().height() for cell in self.rows[1].values()) + self._grid.verticalSpacing()
        count = min(max(len(terms), _ROWS_IN_SIGHT[0]), _ROWS_IN_SIGHT[1])
        self.setFixedHeight(self._headings["sill"].sizeHint().height() + count * row + 4)
        self.setMinimumWidth(min(self._grid.minimumSize().width(), _WIDEST))

    def _fill(self, cells: dict[str, Any], index: int, draft: Draft) -> set[str]:
        """Gives the columns that this term has."""
        term = draft.terms[index]
        values = {**dict(zip(_SILLS, term.sills)), **term.values}
        if "minor" in values:
            del values["ratio"]
        for name, value in values.items():
            cells[name].show_value(value)
        shown = {"shape", *values}
        if index:
            cells["shape"].setCurrentIndex(cells["shape"].findData(term.form.shape))
            shown.add("remove")
        if CROSS in draft.couples:
            theme, correlation = Theme(self), term.correlation
            figure = f"{correlation:.2f}".replace("inf", "∞") if not math.isnan(correlation) else "–"
            verdict, colour = (tr("valid"), theme.good) if term.is_valid else (tr("not valid"), theme.error)
            cells["validity"].setText(f'{figure} <b style="color: {colour.name()}">{verdict}</b>')
            shown.add("validity")
        return shown
