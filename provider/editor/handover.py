"""The model's way into the tools that make maps, each in the form that it expects."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import Qgis, QgsProcessingFeatureSourceDefinition
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QLabel, QSizePolicy, QVBoxLayout, QWidget

from ...engine.common.wording import tr
from ...engine.statistics.transforms import TRANSFORMS
from ...engine.variogram_editing.normal_scores import ScoresModel
from ..dialogs import open_tool
from .session import Session, Source
from .widgets import button

_KRIGING_TRENDS = (0, 2, 3)  # Kriging's choice for each degree


class Handover(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.krige = button("", "", self._open_kriging)
        self.probability = button(tr("Open Probability map…"), "", partial(self._convert_for, "probability"))
        self.simulate = button(tr("Open Simulate…"), "", partial(self._convert_for, "simulate"))
        purposes = {
            self.krige: tr("Makes the map of the preview at full detail, with its standard error and a report."),
            self.probability: tr("Maps the chance that the value is above a limit that you type."),
            self.simulate: tr("Makes many equally likely maps, to tell how large an area is above a limit."),
        }
        column = QVBoxLayout(self)
        column.setContentsMargins(6, 0, 6, 0)
        for made, purpose in purposes.items():
            label = QLabel(purpose)
            label.setWordWrap(True)
            made.setMinimumHeight(2 * self.fontMetrics().height())
            column.addWidget(made)
            column.addWidget(label)
            column.addSpacing(18)
        column.addStretch()
        session.changed.connect(self._show)
        self._show()

    def _show(self) -> None:
        source = self._session.source
        self.krige.setText(tr("Open Cokriging…") if source and source.fields[1:] else tr("Open Kriging…"))
        for made in (self.krige, self.probability, self.simulate):
            made.setEnabled(bool(self._session.model_text))

    def _open_kriging(self) -> None:
        source, settings = self._session.source, self._session.settings
        if source is None:
            return
        first, second = map(TRANSFORMS.index, settings.transforms)
        parameters = {**_point_parameters(source), "TRANSFORM": first, "MODEL": self._session.model_text}
        if others := list(source.fields[1:]):
            # Its first choice is "the same".
            secondary = {"SECONDARY_FIELDS": others, "SECONDARY_TRANSFORM": 0 if second == first else second + 1}
            open_tool("variogrid:cokriging", {**parameters, "SECONDARY": parameters["INPUT"], **secondary})
        else:
            open_tool("variogrid:kriging", {**parameters, "TREND": _KRIGING_TRENDS[settings.trend]})

    def _convert_for(self, tool: str) -> None:
        self._session.convert_to_scores(partial(self._open_with_scores, tool))

    def _open_with_scores(self, tool: str, converted: ScoresModel) -> None:
        source = self._session.source
        if source is None:
            return
        dialog = open_tool(f"variogrid:{tool}", {**_point_parameters(source), "MODEL": str(converted.model)})
        sentences = [converted.remark, *[tr("The second field is not used.")] * len(source.fields[1:])]
        sentences.append(tr("If you choose another method, clear the model."))
        label = QLabel(" ".join(sentences))  # the bar's own text shows only a line and a half
        label.setTextFormat(Qt.TextFormat.PlainText)
        label.setWordWrap(True)
        label.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        dialog.messageBar().pushWidget(label, Qgis.MessageLevel.Info, 0)


def _point_parameters(source: Source) -> dict[str, Any]:
    """Those that make a tool read the points as the editor did."""
    points = QgsProcessingFeatureSourceDefinition(source.layer_id, True) if source.selected_only else source.layer
    return {"INPUT": points, "FIELD": source.fields[0] or None, "MISSING_VALUE": source.missing_value}
