"""The way through the variogram editor, from the points to a finished map."""

import numpy as np
import pytest
from qgis.core import QgsPointXY, QgsProject, QgsRasterLayer
from qgis.PyQt.QtCore import QPointF
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QLabel

from support import data
from support.desktop import (
    LEFT,
    PLAIN,
    add_layer,
    click,
    go_to,
    open_editor,
    pick,
    said,
    score,
    settle,
    tick,
    tool_dialogs,
    wait,
)
from support.host import Feedback, point_layer, read_raster, run
from variogrid.engine import VariogramModel
from variogrid.engine.common.wording import format_number

NO_OUTPUTS = {"OUTPUT": None, "OUTPUT_STD_ERROR": None, "REPORT": None}


def opened_by(editor, button):
    go_to(editor, 4)
    click(button)
    wait(tool_dialogs)
    (dialog,) = tool_dialogs()
    return dialog


def on_the_previews_grid(editor):
    grid = editor.session.trial.grid
    west, south, east, north = grid.bounds
    return {"EXTENT": f"{west},{east},{south},{north}", "CELL_SIZE": grid.cell_width}


def test_a_newcomer_is_led_from_skewed_values_to_a_map_like_the_preview(meuse):
    editor = open_editor()
    assert ("No field has been chosen" in said(editor), editor.next.isEnabled()) == (True, False)
    pick(editor.choices.field, "zinc")
    settle(editor)
    assert "log transform" in said(editor)
    pick(editor.choices.transform, "Log")
    settle(editor)
    for words in ("balanced enough", "follows the dots well", "over the whole map"):
        assert words in said(editor)
        click(editor.next)
    assert [button.isChecked() for button in editor.guide.buttons] == [False, False, False, True]
    dialog = opened_by(editor, editor.handover.krige)
    dialog.setParameters({**dialog.createProcessingParameters(), **on_the_previews_grid(editor), "REPORT": None})
    dialog.runButton().click()

    def maps():
        layers = QgsProject.instance().mapLayers().values()
        return [layer for layer in layers if isinstance(layer, QgsRasterLayer) and "error" not in layer.name()]

    wait(maps)
    (layer,), trial, preview = maps(), editor.session.trial, editor.large_preview
    np.testing.assert_allclose(np.squeeze(read_raster(layer.source()).values), trial.estimate.values, rtol=1e-6)
    box, picture, (west, south, east, north) = preview.box(trial), preview.grab().toImage(), trial.grid.bounds
    for across, down in ((0.05, 0.05), (0.95, 0.95), (0.52, 0.27)):  # two corners, and the peak
        place = QgsPointXY(west + across * (east - west), north - down * (north - south))
        _, *colour, _ = layer.renderer().shader().shade(layer.dataProvider().sample(place, 1)[0])
        pixel = (box.topLeft() + QPointF(across * box.width(), down * box.height())).toPoint()
        assert list(picture.pixelColor(pixel).getRgb()[:3]) == colour


def test_each_field_keeps_its_transform_in_cokriging_and_the_error_and_the_check_are_the_tools(editor, tmp_path):
    go_to(editor, 1)
    pick(editor.choices.second, "elev")
    settle(editor)
    tick(editor.preview.error)
    answers = opened_by(editor, editor.handover.krige).createProcessingParameters()
    assert (answers["TRANSFORM"], answers["SECONDARY_TRANSFORM"]) == (1, 1)  # Log, None
    outputs = {**NO_OUTPUTS, "OUTPUT_STD_ERROR": tmp_path / "error.tif", "OUTPUT_RESIDUALS": "memory:"}
    tool = run("cokriging", **{**answers, **on_the_previews_grid(editor), **outputs})
    trial = editor.session.trial
    assert format_number(tool["RMSE"]) == score(editor, "rmse")
    shown = editor.large_preview.classed(trial).values
    np.testing.assert_allclose(np.squeeze(read_raster(tmp_path / "error.tif").values), shown, rtol=1e-6)
    expected = [(point["estimate"], point["observed"]) for point in tool["OUTPUT_RESIDUALS"].getFeatures()]
    np.testing.assert_allclose(editor.check.dots(trial), expected, rtol=1e-9)


def test_probability_map_and_simulate_get_a_model_of_the_normal_scores(editor, meuse, tmp_path):
    dialog, feedback = opened_by(editor, editor.handover.probability), Feedback()
    assert any("rescaled" in label.text() for label in dialog.messageBar().findChildren(QLabel))
    answers = {**dialog.createProcessingParameters(), "THRESHOLDS": "500", "OUTPUT": None, "REPORT": None}
    given, own = run("probability", feedback, **answers), run("probability", **{**answers, "MODEL": ""})
    assert (VariogramModel.parse(answers["MODEL"]).sill, feedback.warnings) == (pytest.approx(1, abs=1e-4), [])
    assert given["BRIER"] == pytest.approx(own["BRIER"], rel=0.1)
    dialog.close()
    pick(editor.choices.transform, "None")
    settle(editor)
    dialog = opened_by(editor, editor.handover.simulate)
    assert any("fitted again" in label.text() for label in dialog.messageBar().findChildren(QLabel))
    answers = {**dialog.createProcessingParameters(), "REALISATIONS": 30, "CELL_SIZE": 150, "REPORT": None}
    given, own = (
        read_raster(
            run("simulate", feedback, **{**answers, "MODEL": model, "OUTPUT": tmp_path / name})["OUTPUT"]
        ).values
        for name, model in (("given.tif", answers["MODEL"]), ("own.tif", ""))
    )
    assert (given.mean(), given.std()) == pytest.approx((own.mean(), own.std()), rel=0.1)
    assert feedback.warnings == []


def test_the_pictures_follow_a_drag_that_never_rests_and_many_points_get_the_full_trial_afterwards():
    samples = data.random_samples(1200)
    add_layer(point_layer(samples.coordinates, value=samples.values))
    editor = open_editor()
    pick(editor.choices.field, "value")
    settle(editor)
    go_to(editor, 2)
    (plot,), window, session = editor.plots.shown, editor.windowHandle(), editor.session
    grip, seen, moves = plot.mapTo(editor, plot.handles()[0].toPoint()), {session.trial}, iter(range(10**6))

    def move():
        QTest.mouseMove(window, grip - QPointF(0, 10 + next(moves) % 40).toPoint())
        seen.add(session.trials.shown)
        return len(seen) > 2

    QTest.mousePress(window, LEFT, PLAIN, grip)
    wait(move)
    assert (session.trial, session.trials.shown.checks) == (None, None)
    QTest.mouseRelease(window, LEFT, PLAIN, grip)
    settle(editor)
    assert (session.trials.shown is session.trial, session.trial.validation.statistics.count) == (True, 1200)
