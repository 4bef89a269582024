"""Validation of the measured points beside a shoreline, against fitting again without each hole."""

import numpy as np
import pytest

from variogrid.engine import InverseDistance, Kriging, Samples
from variogrid.engine.core.hiding import hiding_like
from variogrid.engine.lines.validation import MeasuredOnly
from variogrid.engine.mapping.extrapolation import are_remote


@pytest.mark.parametrize(
    "method", [Kriging("0.001 nugget + 9 matern(600, smoothness=1.5)"), InverseDistance()], ids=["kriging", "idw"]
)
def test_the_shoreline_is_never_hidden(method):
    generator = np.random.default_rng(0)
    tracks = np.array([(x, y) for y in range(-300, 301, 150) for x in range(-450, 451, 15)]) + generator.normal(
        size=(305, 2)
    )
    tracks, turns = tracks[np.hypot(*tracks.T) < 490], np.linspace(0, 2 * np.pi, 200, endpoint=False)
    places = np.vstack([tracks, 500 * np.column_stack([np.cos(turns), np.sin(turns)])])
    whole = method.fit(Samples(places, 10 * (1 - np.hypot(*places.T) / 500) ** 2 * (2 + np.sin(places[:, 0] / 90))))
    rows = np.flatnonzero(np.hypot(*whole.samples.coordinates.T) < 495)
    measured = MeasuredOnly(whole, rows)
    hiding = hiding_like(measured.samples.coordinates, generator.uniform(-340, 340, (500, 2)))
    hiding = hiding.take(np.flatnonzero(hiding.reaches > 0)[::5])
    expected = np.empty(len(hiding.rows))
    for place in range(len(expected)):
        ((_, hole),) = hiding.take(np.array([place])).folds()
        if isinstance(method, Kriging):  # which, with or without lines, lets some neighbours stand for the rest
            hole = np.setdiff1d(np.arange(len(rows)), hiding.neighbours[place])
        others = whole.samples.take(np.delete(np.arange(len(places)), rows[hole]))
        expected[place] = method.fit(others).predict(hiding.points[hiding.rows[[place]]]).estimate[0]
    errors = expected - measured.samples.values[hiding.rows]
    # The shortcuts use only some of the shoreline, or hide several distant holes at once.
    assert np.std(measured.hide(hiding).estimate - expected) < 0.2 * np.std(errors)


def test_the_ground_between_close_passes_is_not_remote():
    generator = np.random.default_rng(0)
    passes = np.array([(x, y) for y in range(0, 201, 8) for x in np.arange(0, 200, 1.5)], dtype=float)
    assert not are_remote(passes, generator.uniform(0, 199, (500, 2))).any()
    assert are_remote(passes, np.array([[100.0, 220.0]])).all()
