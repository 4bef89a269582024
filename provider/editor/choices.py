"""The controls that say which points are studied, and in which classes of distance and direction."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsMapLayerProxyModel, QgsProject, QgsWkbTypes
from qgis.gui import QgsFieldComboBox, QgsMapLayerComboBox
from qgis.PyQt.QtCore import QObject, QTimer
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QDoubleSpinBox, QGridLayout, QHBoxLayout, QLabel, QSpinBox

from ...engine.common.wording import format_number, tr
from ...engine.statistics.transforms import TRANSFORMS
from ...engine.variogram_editing.study import StudySettings
from .numberbox import NumberBox
from .reading import variogram_tool
from .session import Session, Source

_MOST_LAGS = 100
_LAYER_CHANGES = ("dataChanged", "layerModified", "afterRollBack", "crsChanged", "subsetStringChanged")


class Choices(QObject):
    """Its widgets are in two layouts, `variables` and `classes`. It tells the session of every change."""

    def __init__(self, session: Session, parent: QObject) -> None:
        super().__init__(parent)
        self._session, self._tool = session, variogram_tool()
        self._watched = ""
        # An edit to a layer can signal once for each feature; this makes them one.
        self._layer_changes = QTimer(self)
        self._layer_changes.setSingleShot(True)
        self._layer_changes.timeout.connect(session.read_again)
        self.layer, self.selected_only = QgsMapLayerComboBox(), QCheckBox(tr("Selected points only"))
        self.layer.setFilters(QgsMapLayerProxyModel.Filter.PointLayer)
        self.field, self.second = QgsFieldComboBox(), QgsFieldComboBox()
        self.transform, self.trend = self._options("TRANSFORM"), self._options("TREND")
        self.second_transform = self._options("TRANSFORM")
        self.missing, self.lag = NumberBox(optional=True), NumberBox(optional=True)
        self.view = QComboBox()
        self.view.addItems([tr("All directions"), tr("Four directions")])
        self.lags = self._spinner(QSpinBox(), 2, _MOST_LAGS, StudySettings.lags)
        self.azimuth = self._spinner(QSpinBox(), 0, 179, 0, "°")
        self.azimuth.setWrapping(True)
        self.azimuth.setSingleStep(5)
        self.tolerance = self._spinner(QDoubleSpinBox(), 1, 90, StudySettings.tolerance, "°")
        self.tolerance.setDecimals(1)
        self.variables, self.classes = self._lay_out_variables(), self._lay_out_classes()
        for box in (self.field, self.second):
            box.setAllowEmptyFieldName(True)
            box.fieldChanged.connect(self._choose)
        for box in (self.missing, self.lag):
            box.entered.connect(self._choose)
            box.refused.connect(session.complain)
        self.selected_only.toggled.connect(self._choose)
        self.view.activated.connect(lambda index: session.show_directions(bool(index)))
        self.layer.layerChanged.connect(self._change_layer)
        session.changed.connect(self._show)
        self._change_layer()

    def _options(self, name: str) -> Any:
        box = QComboBox()
        box.addItems(self._tool.parameterDefinition(name).options())
        box.currentIndexChanged.connect(self._choose)
        return box

    def _spinner(self, box: Any, lowest: int, highest: int, value: float, suffix: str = "") -> Any:
        box.setRange(lowest, highest)
        box.setValue(value)
        box.setSuffix(suffix)
        box.setKeyboardTracking(False)
        box.valueChanged.connect(self._choose)
        return box

    def _label(self, widget: Any, parameter: str, text: str = "", help_text: str = "") -> Any:
        """By default in the words of the Variogram tool."""
        definition = self._tool.parameterDefinition(parameter)
        label = QLabel(text or definition.description())
        label.setBuddy(widget)
        widget.setToolTip(f"<p>{help_text or definition.help()}</p>")
        return label

    def _lay_out_variables(self) -> Any:
        second_help = tr("A related field that was measured at more places can improve the map. This is cokriging.")
        transform_help = tr("Evens out a lopsided histogram. The map is still in the units of the data.")
        trend_help = tr("For values that rise or fall steadily across the area. The trend is put back in the map.")
        labels = [
            self._label(self.layer, "INPUT", "", tr("The layer with the measurements.")),
            self._label(self.field, "FIELD", tr("Field to map")),
            self._label(self.transform, "TRANSFORM", "", transform_help),
            self._label(self.trend, "TREND", "", trend_help),
            None,
            self._label(self.second, "SECONDARY_FIELDS", tr("Second field (optional)"), second_help),
            self._label(self.second_transform, "TRANSFORM", tr("Its transform"), transform_help),
            self._label(self.missing, "MISSING_VALUE"),
        ]
        grid = QGridLayout()
        grid.setVerticalSpacing(3)
        grid.setHorizontalSpacing(12)
        grid.addWidget(self.selected_only, 2, 0)
        for place, label in enumerate(labels):
            row, column = divmod(place, 4)
            grid.setColumnStretch(column, 1)
            if label is not None:
                grid.addWidget(label, 2 * row, column)
                grid.addWidget(label.buddy(), 2 * row + 1, column)
        for box in (self.layer, self.field, self.second):  # long names must not widen the window
            box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
            box.setMinimumContentsLength(8)
        return grid

    def _lay_out_classes(self) -> Any:
        azimuth_help = tr("Degrees clockwise from north. The other three directions follow every 45°.")
        row = QHBoxLayout()
        row.addWidget(self.view)
        for label in (
            self._label(
                self.lag,
                "LAG",
                "",
                tr(
                    "The distance from one dot to the next. A longer lag gives each dot more pairs of points, so the "
                    "dots scatter less."
                ),
            ),
            self._label(self.lags, "LAGS", "", tr("The number of dots. Add more if the last ones are still rising.")),
            self._label(self.azimuth, "AZIMUTHS", tr("First azimuth"), azimuth_help),
            self._label(self.tolerance, "ANGLE_TOLERANCE"),
        ):
            row.addSpacing(10)
            row.addWidget(label)
            row.addWidget(label.buddy())
        row.addStretch()
        return row

    def _fields(self) -> tuple[str, ...]:
        first, second = self.field.currentField(), self.second.currentField()
        return (first, second) if second not in ("", first) else (first,)

    def _change_layer(self) -> None:
        layer = self.layer.currentLayer()
        if (layer.id() if layer else "") == self._watched:
            return
        if (old := QgsProject.instance().mapLayer(self._watched)) is not None:
            for signal, slot in self._connections(old):
                signal.disconnect(slot)
        self._watched = layer.id() if layer else ""
        for signal, slot in self._connections(layer) if layer else ():
            signal.connect(slot)
        for box in (self.field, self.second):
            name = box.currentField()
            box.blockSignals(True)
            box.setLayer(layer)
            box.setField(name if layer and name in layer.fields().names() else "")
            box.blockSignals(False)
        self.lag.show_value(None)
        self.selected_only.setChecked(False)
        self._choose()

    def _connections(self, layer: Any) -> list[tuple[Any, Any]]:
        changes = [(getattr(layer, name), self._change_features) for name in _LAYER_CHANGES]
        return [*changes, (layer.selectionChanged, self._change_selection)]

    def _change_features(self) -> None:
        self._layer_changes.start(0)

    def _change_selection(self) -> None:
        if self.selected_only.isChecked():
            self._change_features()

    def _choose(self) -> None:
        layer, fields, source = self.layer.currentLayer(), self._fields(), None
        if layer is not None and (fields[0] or QgsWkbTypes.hasZ(layer.wkbType())):
            source = Source(layer.id(), fields, self.selected_only.isChecked(), self.missing.value)
        self.trend.setEnabled(len(fields) == 1)  # the Cokriging tool has no trend
        self.second_transform.setEnabled(len(fields) > 1)
        settings = StudySettings(
            TRANSFORMS[self.transform.currentIndex()],
            self.trend.currentIndex() if len(fields) == 1 else 0,
            self.lag.value,
            self.lags.value(),
            self.azimuth.value(),
            self.tolerance.value(),
            TRANSFORMS[self.second_transform.currentIndex() if len(fields) > 1 else 0],
        )
        self._session.choose(source, settings)

    def _show(self) -> None:
        study, directional = self._session.study, self._session.directional
        self.lag.setPlaceholderText(format_number(study.lag) if study else "")
        self.view.setCurrentIndex(int(directional))
        self.view.setEnabled(study is None or study.is_planar)
        self.azimuth.setEnabled(directional)
        self.tolerance.setEnabled(directional)
