"""Results do not depend on feature order, tiling, thread count, coordinate offset or length unit."""

import numpy as np
import pytest

from support.data import gaussian_field, lattice
from variogrid.engine import Grid, Kriging, Samples, Search
from variogrid.engine.runtime.parallel import using_threads

TARGETS = Grid.covering((-0.25, -0.25, 9.25, 9.25), 0.25).centres() + 0.125  # on samples, and midway between them


def survey(seed):
    """On a lattice for odd seeds, where most targets have equidistant neighbours."""
    coordinates = lattice(10, 10) if seed % 2 else np.random.default_rng(seed).random((100, 2)) * 9
    return Samples(coordinates, gaussian_field("0.1 nugget + 1 exponential(7, minor=3, azimuth=50)", coordinates, seed))


def method(kind, unit=1.0):
    model = f"0.1 nugget + 1 spherical({6 * unit}, minor={3 * unit}, azimuth=45)"
    return {
        "all": Kriging(model),
        "nearest": Kriging(f"0.1 nugget + 1 spherical({6 * unit})", Search(7)),
        "radius": Kriging(model, Search(0, 2, 2 * unit)),
        "fitted": Kriging(search=Search(10)),
    }[kind]


def results(surface, targets):
    prediction = surface.predict(targets)
    return np.array([prediction.estimate, prediction.variance])


pytestmark = [
    pytest.mark.parametrize("seed", range(2)),
    pytest.mark.parametrize("kind", ["all", "nearest", "radius", "fitted"]),
]


def test_feature_order(kind, seed):
    shuffled = survey(seed).take(np.random.default_rng(seed).permutation(100))
    np.testing.assert_array_equal(
        *(results(method(kind).fit(samples), TARGETS) for samples in (survey(seed), shuffled))
    )


@pytest.mark.parametrize(("unit", "offset"), [(1, 4e6), (1e-3, 0), (1000, 512_345.678)])
def test_offset_and_unit(kind, seed, unit, offset):
    samples = survey(seed)
    moved = method(kind, unit).fit(Samples(samples.coordinates * unit + offset, samples.values))
    # An offset of 4e6 rounds coordinates by 5e-10.
    np.testing.assert_allclose(
        results(moved, TARGETS * unit + offset), results(method(kind).fit(samples), TARGETS), atol=1e-7
    )


def test_tiling_and_threads(kind, seed):
    surface, targets = method(kind).fit(survey(seed)), np.tile(TARGETS, (12, 1))
    with using_threads(1):
        alone = results(surface, targets)
    with using_threads(3):
        np.testing.assert_array_equal(results(surface, targets), alone)
    pieces = [results(surface, piece) for piece in np.array_split(TARGETS, 7)]
    np.testing.assert_allclose(np.hstack(pieces), alone[:, : len(TARGETS)], atol=1e-12)
