"""Fixtures, and a user's hands, for the checks that run inside desktop QGIS."""

import sys
import time

import pytest
import qgis.gui
import qgis.utils
from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QEvent, QPointF, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication
from qgis.utils import iface

from .host import MEUSE

LEFT, PLAIN = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
# The first from QGIS 4.2.
TOOL_DIALOG = getattr(qgis.gui, "QgsProcessingAlgorithmWidgetBase", None) or qgis.gui.QgsProcessingAlgorithmDialogBase


def wait(condition, seconds=120):
    deadline = time.monotonic() + seconds
    QApplication.processEvents()
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.03)
        QApplication.processEvents()


def collect():
    """Delete what QGIS would on returning to its event loop."""
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def plugin_menus():
    return [action.menu() for action in iface.pluginMenu().actions() if action.text() == "Variogrid"]


def choose_from_menu(*texts):
    (menu,) = plugin_menus()
    for text in texts:
        (action,) = [action for action in menu.actions() if action.text() == text]
        menu = action.menu()
    action.trigger()


def open_editor():
    choose_from_menu("Variogram editor…")
    editor = qgis.utils.plugins["variogrid"].menu.editor
    assert QTest.qWaitForWindowActive(editor, 30_000)
    return editor


def settle(editor):
    wait(lambda: editor.session.job is None)


def go_to(editor, step):
    """Counted from 1, as on its button."""
    click(editor.guide.buttons[step - 1])
    QApplication.processEvents()


def said(editor):
    return f"{editor.guide.text.label.text()} {editor.status.text.label.text()}"


def score(editor, name):
    return editor.scores.figures[name].text()


def _in_window(widget, place):
    return widget.window().windowHandle(), widget.mapTo(widget.window(), QPointF(place).toPoint())


def click(widget, place=None):
    """Through the window, so that it lands on whatever is really there."""
    QApplication.processEvents()
    window, point = _in_window(widget, widget.rect().center() if place is None else place)
    QTest.mouseClick(window, LEFT, PLAIN, point)


def tick(box):
    click(box, QPointF(8, box.height() / 2))


def drag(widget, start, end, steps=3):
    window, point = _in_window(widget, start)
    QTest.mousePress(window, LEFT, PLAIN, point)
    for step in range(1, steps + 1):
        point = _in_window(widget, start + (end - start) * (step / steps))[1]
        QTest.mouseMove(window, point)
    QTest.mouseRelease(window, LEFT, PLAIN, point)


def type_in(box, text, end=Qt.Key.Key_Return):
    click(box)
    QTest.keyClick(box, Qt.Key.Key_A, Qt.KeyboardModifier.ControlModifier)
    QTest.keyClick(box, Qt.Key.Key_Delete)
    QTest.keyClicks(box, text)
    if end is not None:
        QTest.keyClick(box, end)


def pick(box, text):
    """With the arrow keys."""
    wanted = box.findText(text)
    assert wanted >= 0
    for _ in range(abs(wanted - box.currentIndex())):
        QTest.keyClick(box, Qt.Key.Key_Down if wanted > box.currentIndex() else Qt.Key.Key_Up)
    assert box.currentText() == text


def add_layer(layer):
    QgsProject.instance().addMapLayer(layer)
    iface.setActiveLayer(layer)
    return layer


def tool_dialogs():
    return [widget for widget in QApplication.allWidgets() if isinstance(widget, TOOL_DIALOG) and widget.isVisible()]


def messages(bar):
    return " ".join(item.text() for item in bar.items())


@pytest.fixture(autouse=True)
def _clean_desk(monkeypatch):
    """An exception in a slot or a paint event fails the check, where QGIS would only show it."""
    raised = []
    monkeypatch.setattr(sys, "excepthook", lambda _, error, __: raised.append(error))
    iface.mapCanvas().setRenderFlag(False)
    yield
    for dialog in tool_dialogs():
        dialog.close()
    menu = qgis.utils.plugins["variogrid"].menu
    if menu.editor is not None:
        menu.editor.close()
    QgsProject.instance().removeAllMapLayers()
    menu.discard_editor()
    iface.messageBar().clearWidgets()
    collect()
    if raised:
        raise raised[0]


@pytest.fixture
def meuse():
    return add_layer(QgsVectorLayer(MEUSE, "meuse"))


@pytest.fixture
def editor(meuse):
    """On the logarithm of zinc, with its first fit, at the model's step."""
    editor = open_editor()
    pick(editor.choices.transform, "Log")
    pick(editor.choices.field, "zinc")
    settle(editor)
    click(editor.next)
    return editor
