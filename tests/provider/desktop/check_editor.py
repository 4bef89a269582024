"""The variogram editor, by mouse and keyboard."""

import math
import sys
import threading

import numpy as np
import pytest
import qgis.utils
from qgis.core import QgsProject
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QPointF, Qt
from qgis.PyQt.QtGui import QColor, QPalette
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QLabel
from qgis.utils import iface

from support import data
from support.desktop import (
    add_layer,
    choose_from_menu,
    click,
    collect,
    drag,
    go_to,
    messages,
    open_editor,
    pick,
    plugin_menus,
    said,
    score,
    settle,
    tick,
    tool_dialogs,
    type_in,
    wait,
)
from support.host import point_layer, run, transformed
from variogrid.engine import VariogramModel
from variogrid.engine.common.wording import format_number, set_translator

GSTAT = (0.05066522, 0.5906105, 897.0412)  # nugget, partial sill and range of log(zinc)


def model_of(editor):
    return VariogramModel.parse(editor.model.box.text())


def figures(editor):
    model = model_of(editor)
    return model.nugget, model.sill - model.nugget, model.dominant.axes[0]


def workers():
    return [thread for thread in threading.enumerate() if thread.name.startswith("variogrid")]


def start_long_work():
    samples = data.random_samples(6000)
    layer = add_layer(point_layer(samples.coordinates, value=samples.values))
    editor = open_editor()
    pick(editor.choices.field, "value")
    wait(lambda: editor.session.points is not None and workers())
    return editor, layer


def test_it_opens_with_gstats_fit_and_follows_drags_and_undoes_them(editor, meuse):
    assert figures(editor) == pytest.approx(GSTAT, rel=1e-3)
    assert score(editor, "objective") == "9.011e-06"  # gstat's SSErr
    first, first_error = editor.model.box.text(), score(editor, "rmse")
    (plot,) = editor.plots.shown
    drag(plot, plot.handles()[1], plot.axes(editor.session.study).pixel(1200, 0.7))
    # A pixel is 2 m wide and 0.003 high.
    assert (model_of(editor).sill, figures(editor)[2]) == (pytest.approx(0.7, abs=0.004), pytest.approx(1200, abs=3))
    assert float(score(editor, "objective")) > 1e-5
    assert "▲" in editor.scores.changes["objective"].text()
    drag(plot, plot.handles()[0], plot.axes(editor.session.study).pixel(40, 0.2))
    assert (model_of(editor).nugget, model_of(editor).sill) == pytest.approx((0.2, 0.7), abs=0.004)
    assert not editor.scores.figures["rmse"].isEnabled()  # it is of an earlier model
    settle(editor)
    tool = run("kriging", INPUT=meuse, FIELD="zinc", TRANSFORM=1, MODEL=editor.model.box.text())
    assert score(editor, "rmse") == format_number(tool["RMSE"]) != first_error
    before = figures(editor)
    drag(plot, plot.handles()[1], plot.handles()[1] + QPointF(-60, 2))
    assert figures(editor)[:2] == before[:2]
    QTest.keyClick(plot, Qt.Key.Key_Space)
    QTest.keyClick(plot, Qt.Key.Key_Up)
    assert before[0] < figures(editor)[0] < before[0] + 0.01
    QTest.keyClick(plot, Qt.Key.Key_Z, Qt.KeyboardModifier.ControlModifier)
    wait(lambda: figures(editor)[0] == before[0])
    for _ in range(3):
        click(editor.commands.undo)
    assert (editor.model.box.text(), score(editor, "rmse"), editor.commands.undo.isEnabled()) == (
        first,
        first_error,
        False,
    )
    dot = plot.axes(editor.session.study).pixel(79.29, 0.1234)  # gstat's first class
    assert plot.explanation(editor.session.study, dot) == "Distance 79.29, semivariance 0.1234, pairs 57"


def test_values_and_model_text_are_typed_and_bad_ones_are_refused(editor, meuse):
    nugget, structure = editor.structures.rows[:2]
    type_in(nugget["sill"], "0,06")
    type_in(structure["sill"], "0.6", Qt.Key.Key_Tab)
    type_in(structure["range"], "900", None)
    click(editor.model.copy)
    assert QApplication.clipboard().text() == data.MEUSE_MODEL
    for box, text, cause in [
        (structure["range"], "<b>far", "&quot;&lt;b&gt;far&quot; is not a number"),
        (structure["range"], "-5", "must be above 0"),
        (nugget["sill"], "-1", "0 or more"),
        (nugget["sill"], "1e999", "finite"),
        (editor.model.box, "0.6 sperical(900)", "character 5"),
        (editor.model.box, "[1, 0; 0, 1] nugget", "number of variables"),
    ]:
        type_in(box, text)
        assert cause in said(editor)
        assert str(editor.session.draft.model) == data.MEUSE_MODEL
    assert (structure["range"].text(), nugget["sill"].text(), editor.isVisible()) == ("900", "0.06", True)
    QTest.keyClick(structure["range"], Qt.Key.Key_Up)
    assert (editor.model.box.text(), "number of" in said(editor)) == ("0.06 nugget + 0.6 spherical(945)", False)
    type_in(editor.model.box, "0.5 exponential(scale=300) + 0.1 hole(inf, minor=400, azimuth=30) + 0.001 power(0.5)")
    rows = editor.structures.rows
    assert [rows[1]["range"].text(), rows[2]["range"].text(), rows[3]["exponent"].text()] == ["900", "inf", "0.5"]
    editor.grab()
    click(rows[3]["remove"])
    click(rows[2]["remove"])
    for shape in ("Matérn", "De Wijs", "Gaussian"):
        pick(structure["shape"], shape)
        editor.grab()
    assert model_of(editor).dominant.shape == "gaussian"
    click(editor.commands.add)
    assert [part.shape for part in model_of(editor).structures] == ["spherical", "gaussian"]
    pick(editor.choices.view, "All directions")
    # A fit that is asked for while a new lag is still being measured is to that lag.
    type_in(editor.choices.lag, "60", None)
    click(editor.commands.fit_automatically)
    settle(editor)
    tool = run("variogram", INPUT=meuse, FIELD="zinc", TRANSFORM=1, LAG=60)
    assert editor.model.box.text() == tool["OUTPUT_MODEL"]


def test_anisotropy_is_added_dragged_on_the_map_and_fitted(editor):
    tick(editor.commands.anisotropy)
    settle(editor)
    assert len(editor.plots.shown) == 4
    assert model_of(editor).dominant.azimuth == pytest.approx(40, abs=10)  # along the river
    QApplication.processEvents()
    pixels_a_metre = editor.map.box.width() / 2 / editor.session.study.reach
    drag(editor.map, editor.map.handles()[0], editor.map.box.center() + QPointF(866, -500) * pixels_a_metre)
    turned = model_of(editor).dominant
    assert (turned.range, turned.azimuth) == (pytest.approx(1000, abs=20), pytest.approx(60, abs=1))
    across = editor.plots.shown[3]
    drag(across, across.handles()[1], across.handles()[1] + QPointF(30, 0))
    assert (model_of(editor).dominant.range, model_of(editor).dominant.minor > turned.minor) == (turned.range, True)
    click(editor.commands.fit_values)
    settle(editor)
    assert model_of(editor).dominant.azimuth == pytest.approx(40, abs=10)
    assert "▼" in editor.scores.changes["objective"].text()
    tick(editor.commands.anisotropy)
    pick(editor.choices.view, "All directions")
    assert (len(editor.plots.shown), "minor" in editor.model.box.text()) == (1, False)


def test_kriging_opens_with_the_same_points_and_model(editor, meuse):
    meuse.selectByIds(sorted(meuse.allFeatureIds())[:100])
    go_to(editor, 1)
    tick(editor.choices.selected_only)
    pick(editor.choices.trend, "Linear")
    type_in(editor.choices.missing, "1022")
    settle(editor)
    assert "Using 99 points" in said(editor)
    go_to(editor, 2)
    click(editor.commands.fit_by_likelihood)
    settle(editor)
    go_to(editor, 4)
    click(editor.handover.krige)
    (dialog,) = tool_dialogs()
    answers = dialog.createProcessingParameters()
    assert (dialog.algorithm().id(), answers["MODEL"]) == ("variogrid:kriging", editor.model.box.text())
    tool = run("kriging", **{**answers, "MODEL": "", "OUTPUT": None, "OUTPUT_STD_ERROR": None, "REPORT": None})
    assert (tool["OUTPUT_MODEL"], format_number(tool["RMSE"])) == (editor.model.box.text(), score(editor, "rmse"))
    meuse.removeSelection()
    wait(lambda: "no points" in said(editor))
    assert not editor.handover.krige.isEnabled()


def test_two_variables_show_validity_and_open_cokriging(editor):
    editor.choices.second.setField("copper")
    pick(editor.choices.second_transform, "Log")
    settle(editor)
    cross, row = editor.plots.shown[2], editor.structures.rows[1]
    assert (model_of(editor).variables, ">valid<" in row["validity"].text()) == (2, True)
    drag(cross, cross.handles()[1], cross.handles()[1] + QPointF(0, -40))
    assert ("not valid" in row["validity"].text(), "not valid" in said(editor)) == (True, True)
    assert (editor.model.box.text(), editor.model.copy.isEnabled(), editor.handover.krige.isEnabled()) == (
        "",
        False,
        False,
    )
    click(editor.commands.mend)
    assert row["validity"].text().startswith("1.00")
    type_in(row["cross_sill"], "0.3")
    settle(editor)
    go_to(editor, 4)
    click(editor.handover.krige)
    (dialog,) = tool_dialogs()
    answers = dialog.createProcessingParameters()
    assert (dialog.algorithm().id(), answers["SECONDARY_FIELDS"]) == ("variogrid:cokriging", ["copper"])
    assert VariogramModel.parse(answers["MODEL"]).dominant.matrix[0, 1] == 0.3
    tool = run("cokriging", **{**answers, "OUTPUT": None, "OUTPUT_STD_ERROR": None, "REPORT": None})
    assert format_number(tool["RMSE"]) == score(editor, "rmse")


def test_degrees_text_fields_and_edits_to_the_layer():
    samples = data.meuse(log=False)
    degrees = transformed(samples.coordinates, "EPSG:28992", "EPSG:4326")
    texts = [f"{value:.1f}".replace(".", ",") for value in samples.values]
    layer = add_layer(point_layer(degrees, "EPSG:4326", zinc=texts, words=["a"] * 155, level=[3.0] * 155))
    editor = open_editor()
    pick(editor.choices.transform, "Log")
    pick(editor.choices.field, "zinc")
    go_to(editor, 2)
    type_in(editor.choices.lag, "106.44")
    settle(editor)
    assert (figures(editor), editor.session.unit) == (pytest.approx(GSTAT, rel=0.01), "m")
    model = editor.model.box.text()
    layer.startEditing()
    layer.changeAttributeValue(1, 0, "n/a")
    wait(lambda: "Using 154 points" in said(editor))
    settle(editor)
    assert (editor.model.box.text(), "n/a" in said(editor)) == (model, True)
    layer.rollBack()
    wait(lambda: "Using 155 points" in said(editor))
    type_in(editor.choices.lag, "0.001")
    settle(editor)
    assert "use a longer lag" in said(editor)
    type_in(editor.choices.lag, "")
    settle(editor)
    assert editor.model.box.text() == model
    for field, cause in (("words", "choose a field that holds numbers"), ("level", "do not vary")):
        pick(editor.choices.field, field)
        settle(editor)
        editor.grab()
        assert cause in said(editor)


def test_points_all_over_the_globe_have_no_directions():
    degrees = np.random.default_rng(0).uniform((-180, -70), (180, 70), (80, 2))
    add_layer(point_layer(degrees, "EPSG:4326", warmth=np.cos(np.radians(degrees[:, 1]))))
    editor = open_editor()
    pick(editor.choices.view, "Four directions")
    pick(editor.choices.field, "warmth")
    settle(editor)
    editor.grab()
    assert (len(editor.plots.shown), editor.map.handles(), editor.commands.anisotropy.isEnabled()) == (1, [], False)
    assert math.isfinite(float(score(editor, "rmse")))
    trial = editor.session.trial
    latitudes = trial.grid.centres()[:, 1]
    assert np.corrcoef(trial.estimate.values.ravel(), np.cos(np.radians(latitudes)))[0, 1] > 0.95


def test_a_stale_result_never_replaces_a_newer_one(editor):
    began, release = threading.Event(), threading.Event()
    stale = editor.session.draft
    editor.session.fit(lambda _: (began.set(), release.wait(60), stale)[-1])
    wait(began.is_set)
    type_in(editor.model.box, data.MEUSE_MODEL)
    release.set()
    wait(lambda: not workers())
    QTest.qWait(100)
    assert editor.model.box.text() == data.MEUSE_MODEL


def test_work_is_stopped_by_the_button_by_closing_and_by_removing_the_layer():
    editor, layer = start_long_work()
    job = editor.session.job
    click(editor.status.stop)
    wait(lambda: not workers())
    assert (job.result, editor.session.study, editor.session.job) == (None, None, None)
    click(editor.status.resume)
    wait(workers)
    QTest.keyClick(editor, Qt.Key.Key_Escape)
    layer.dataChanged.emit()
    wait(lambda: not workers())
    assert (editor.isVisible(), editor.session.job) == (False, None)
    assert open_editor() is editor
    wait(workers)
    QgsProject.instance().removeMapLayer(layer)
    wait(lambda: not workers())
    editor.grab()
    assert (editor.session.source, editor.session.job, editor.handover.krige.isEnabled()) == (None, None, False)


def test_a_snapshot_outlives_its_layer(meuse):
    from variogrid.provider.editor.reading import Snapshot

    snapshot = Snapshot(meuse, False)
    QgsProject.instance().removeMapLayer(meuse)
    collect()
    assert sip.isdeleted(meuse)
    assert len(snapshot.read(["zinc"], None).samples[0]) == 155


def test_the_fullest_editor_fits_a_small_screen_with_longer_texts_and_follows_a_dark_theme(meuse):
    set_translator(lambda text: text if text == "12,345" else text + "n" * (len(text) // 3))
    try:
        qgis.utils.plugins["variogrid"].menu.open_editor()
        editor = qgis.utils.plugins["variogrid"].menu.editor
        editor.choices.field.setField("cadmium")
        editor.choices.second.setField("copper")
        settle(editor)
        go_to(editor, 2)
        structure = "[1, 0; 0, 1] matern(900, smoothness=1, minor=500)"
        type_in(editor.model.box, " + ".join([structure] * 3))
        type_in(editor.structures.rows[1]["cross_sill"], "9")
        QTest.qWait(100)
    finally:
        set_translator(None)
    assert editor.commands.mend.isVisible()
    assert (editor.width() <= 1346, editor.height() <= 700) == (True, True)
    table = editor.structures
    assert not (table.horizontalScrollBar().isVisible() or table.verticalScrollBar().isVisible())
    for step in (1, 3, 4, 2):
        go_to(editor, step)
        labels = [label for label in editor.findChildren(QLabel) if label.isVisible() and not label.wordWrap()]
        assert [label.text() for label in labels if label.width() < label.sizeHint().width()] == []
    assert editor.map.grab().toImage().pixelColor(5, 60).lightness() > 240
    editor.setPalette(QPalette(QColor("#303030")))
    assert editor.map.grab().toImage().pixelColor(5, 60).lightness() < 60


def test_without_scipy_the_menu_says_how_to_install_it(monkeypatch):
    monkeypatch.setitem(sys.modules, "scipy", None)
    choose_from_menu("Variogram editor…")
    assert "apt install python3-scipy" in messages(iface.messageBar())
    assert qgis.utils.plugins["variogrid"].menu.editor is None


def test_unloading_during_work_leaves_nothing_behind_twice():
    plugin = qgis.utils.plugins["variogrid"]
    for _ in range(2):
        editor, layer = start_long_work()
        plugin.unload()
        assert (workers(), plugin_menus()) == ([], [])
        collect()
        assert sip.isdeleted(editor)
        layer.selectAll()
        layer.dataChanged.emit()
        QgsProject.instance().removeMapLayer(layer)
        plugin.initGui()
        assert len(plugin_menus()) == 1
