"""Opens Processing's own windows, and adjusts those of our tools."""

from __future__ import annotations

from typing import Any

import qgis.gui
from qgis.core import QgsProcessingContext, QgsProcessingUtils, QgsProject, QgsWkbTypes
from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QMainWindow, QScrollArea, QSplitter

# QGIS keeps only the C++ half of a window; without the Python half, its Run button does nothing.
_windows: list[Any] = []
_ADJUSTED, _PREPARED = "variogrid_adjusted", "variogrid_prepared"


def open_tool(tool: Any, parameters: dict[str, Any]) -> Any:
    """Show the dialog of a tool, or of its id, with these answers filled in. It goes when it is closed."""
    from processing import createAlgorithmDialog

    dialog = _shown(createAlgorithmDialog(tool, parameters))
    _prepare_inputs(dialog, dialog.algorithm())
    return dialog


def open_in_designer(model: Any) -> Any:
    """QGIS has no stable way to do this, so where neither known way works, the model opens ready to run."""
    try:
        from processing.modeler.ModelerDialog import ModelerDialog
    except ImportError:  # QGIS 4 is moving it into its base class
        try:
            designer = qgis.gui.QgsModelDesignerDialog()
            designer.setModel(model.create())
        except (AttributeError, TypeError):
            return open_tool(model, {})
        return _shown(designer)
    return _shown(ModelerDialog.create(model))


def _shown(window: Any) -> Any:
    _windows[:] = [*(other for other in _windows if not sip.isdeleted(other)), window]
    # From QGIS 4.2 a tool's dialog is a widget inside a dock or a window, which `show` alone would leave hidden.
    getattr(window, "showWidget", window.show)()
    return window


def adjust_tool_dialog(_left: Any, focused: Any) -> None:
    """When a Variogrid tool's dialog first gets the focus. QGIS tells a plugin of it in no other way."""
    dialog = focused
    while dialog is not None and not (hasattr(dialog, "algorithm") and hasattr(dialog, "mainWidget")):
        dialog = dialog.parentWidget()
    tool = None if dialog is None or dialog.property(_ADJUSTED) else dialog.algorithm()
    if tool is None or not tool.id().startswith("variogrid:"):
        return
    dialog.setProperty(_ADJUSTED, True)
    _prepare_inputs(dialog, tool)
    _widen(dialog)


def _prepare_inputs(dialog: Any, tool: Any) -> None:
    wrappers = getattr(dialog.mainWidget(), "wrappers", None)
    if isinstance(wrappers, dict) and not dialog.property(_PREPARED):  # a batch dialog has a list of rows instead
        dialog.setProperty(_PREPARED, True)
        for name, wrapper in wrappers.items():
            _offer_layer(wrapper, tool.parameterDefinition(name))
        _label_value_field(wrappers, tool)


def _offer_layer(wrapper: Any, definition: Any) -> None:
    """QGIS leaves a required box blank if the selected layer is of another kind. It gets the topmost that suits it."""
    if (
        definition.type() not in ("source", "raster")
        or definition.checkValueIsAcceptable(None)
        or wrapper.parameterValue()
    ):
        return
    project = QgsProject.instance()
    if definition.type() == "source":
        suitable = QgsProcessingUtils.compatibleVectorLayers(project, definition.dataTypes())
    else:
        suitable = QgsProcessingUtils.compatibleRasterLayers(project)
    nodes = [node for node in project.layerTreeRoot().findLayers() if node.layer() in suitable]
    if nodes:
        wrapper.setParameterValue(max(nodes, key=lambda node: node.isVisible()).layerId(), _context())


def _context() -> Any:
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    return context


def _label_value_field(wrappers: dict[str, Any], tool: Any) -> None:
    """The field may be empty only for points with a Z, so with any others its label does not say "[optional]"."""
    field = wrappers.get("FIELD") or wrappers.get("FIELDS")
    if field is None or (label := field.wrappedLabel()) is None:
        return
    if tool.parameterDefinition(field.parameterDefinition().name()).parentLayerParameterName() != "INPUT":
        return  # the points are an extra, as in the 3D view
    points = wrappers["INPUT"]
    optional, required = label.text(), field.parameterDefinition().description()
    needs_points = not tool.parameterDefinition("INPUT").checkValueIsAcceptable(None)

    def follow_points() -> None:
        context, value = _context(), points.parameterValue()
        layer = tool.parameterAsVectorLayer({"INPUT": getattr(value, "source", value)}, "INPUT", context)
        is_needed = needs_points if layer is None else not QgsWkbTypes.hasZ(layer.wkbType())
        label.setText(required if is_needed else optional)

    points.widgetValueHasChanged.connect(follow_points)
    follow_points()


def _widen(dialog: Any) -> None:
    """QGIS opens all at one size, at which its own Spanish labels push the buttons of the inputs out of sight."""
    window, splitter, area = dialog.window(), dialog.findChild(QSplitter), dialog.mainWidget().findChild(QScrollArea)
    if splitter is None or area is None or isinstance(window, QMainWindow):
        return
    scroll_bar = area.verticalScrollBar().sizeHint().width() + 2 * area.frameWidth()
    lacking = area.widget().minimumSizeHint().width() + scroll_bar - area.width()
    if lacking > 0:
        inputs, *others = splitter.sizes()
        window.resize(min(window.width() + lacking, window.screen().availableGeometry().width()), window.height())
        splitter.setSizes([inputs + lacking, *others])
