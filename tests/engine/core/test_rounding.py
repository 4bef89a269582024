"""No result hangs on the last digits of its input, which is where processors and BLAS kernels differ."""

import warnings

import numpy as np
import pytest

from variogrid import engine
from variogrid.engine import Samples, Search, cross_validate

METHODS = {
    "kriging": engine.Kriging(),
    "universal": engine.Kriging(trend=2),
    "local drift": engine.Kriging("1 spherical(400)", Search(6), trend=1),
    "automatic": engine.Automatic(),
    "inverse distance": engine.InverseDistance(search=Search(5)),
    "nearest": engine.Nearest(),
    "natural neighbour": engine.NaturalNeighbour(),
    "tin": engine.Tin(),
    "cubic tin": engine.Tin(cubic=True),
    "minimum curvature": engine.MinimumCurvature(),
    "thin plate": engine.Spline(),
    "exact thin plate": engine.Spline(smoothing=0),
    "B-spline": engine.Spline("B-spline"),
    "exact B-spline": engine.Spline("B-spline", 0),
    "plane": engine.Trend(1),
    "cubic": engine.Trend(3),
    "local plane": engine.Trend(1, local=True, search=Search(6)),
}
RANDOM = np.random.default_rng(0)
LAYOUTS = {
    "scattered": RANDOM.uniform(0, 600, (24, 2)),
    "lattice": np.indices((5, 5)).reshape(2, -1).T * 120.0,
    "a line and two": np.vstack([np.outer(np.arange(12), [30, 40]), [(300, 20), (20, 330)]]),
}
TARGETS = RANDOM.uniform(50, 400, (30, 2))


def outcome(method, places, values):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", engine.VariogridWarning)
        try:
            surface = method.fit(Samples(places, values))
        except engine.VariogridError:
            return np.full(len(TARGETS) + len(places), np.nan)
        validation = cross_validate(surface)
        return np.r_[surface.predict(TARGETS).estimate, validation.estimate[np.argsort(validation.samples.ids)]]


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("name", METHODS)
def test_nudging_the_last_digits_changes_no_estimate_and_drops_no_point(name, layout):
    places, random = LAYOUTS[layout], np.random.default_rng(1)
    values = np.sin(places[:, 0] / 150) + places[:, 1] / 400 + random.normal(0, 0.1, len(places))
    first = outcome(METHODS[name], places, values)
    for _ in range(2):
        # One factor for all places keeps their order, which breaks ties, and changes every product of them.
        nudged = places * (1 + random.integers(1, 50) * 2.0**-52), values * (1 + random.normal(0, 1e-15, len(values)))
        np.testing.assert_allclose(outcome(METHODS[name], *nudged), first, rtol=1e-3, atol=1e-2)
