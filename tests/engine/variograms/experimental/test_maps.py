import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from support.data import gaussian_field, lattice, random_samples
from variogrid.engine import Samples, VariogramModel, VariogridError
from variogrid.engine.variograms.experimental.maps import LagGrid, VariogramMap, theoretical_map, variogram_map
from variogrid.engine.variograms.fitting.map_axes import suggested_axes


@pytest.mark.parametrize("grid", [LagGrid((90, 70), (3, 2)), LagGrid((200, 150, 100), (1, 2, 3))])
def test_direct_and_cross_maps_equal_a_histogram_of_lags(grid):
    first = random_samples(300, dimensions=len(grid.sizes))
    second = first.with_values(first.coordinates[:, 0] / 100 - first.values)
    tails, heads = np.nonzero(~np.eye(300, dtype=bool))
    lags = first.coordinates[heads] - first.coordinates[tails]
    edges = [(np.arange(-count, count + 2) - 0.5) * size for size, count in zip(grid.sizes, grid.counts)]
    for variables in ([first], [first, second]):
        one, other = (variables[at].values[heads] - variables[at].values[tails] for at in (0, -1))
        pairs, sums = (
            np.histogramdd(lags, edges, weights=w)[0].T.reshape(grid.shape)[:, ::-1] for w in (None, one * other)
        )
        found = variogram_map(variables, grid)
        assert_allclose(found.gamma, sums / pairs / 2, rtol=1e-10)
        pairs[tuple(size // 2 for size in grid.shape)] /= 2
        assert_array_equal(found.pairs, pairs)


def test_lags_on_the_edges_of_cells_do_not_depend_on_units():
    samples = Samples(lattice(9, 9), np.arange(81.0) % 7)
    expected = variogram_map(samples, LagGrid((2, 2), (2, 2)), fewest_pairs=130)
    found = variogram_map(
        Samples(samples.coordinates * 0.1 + 5e5, samples.values), LagGrid((0.2, 0.2), (2, 2)), fewest_pairs=130
    )
    assert_allclose(found.gamma, expected.gamma)
    assert_array_equal(np.isnan(found.gamma), found.pairs < 130)
    assert np.isnan(found.gamma).any()


def test_theoretical_maps_hold_the_check_values():
    plan = theoretical_map(VariogramModel.parse("50 spherical(40, minor=20, azimuth=53)"), LagGrid((10, 10), (1, 1)))
    assert_allclose([plan[0, 1, 2], plan[0, 0, 1], plan[0, 1, 1]], [25.906801, 30.061539, 0], atol=1e-6)
    assert plan[0, 0, 2] < plan[0, 0, 0]  # north-east is the continuous way
    model = VariogramModel.parse("1 spherical(100, minor=50, vertical=20, azimuth=30, dip=20, roll=40)")
    cube = theoretical_map(model, LagGrid((10, 10, 10), (1, 1, 1)))
    assert_allclose([cube[1, 1, 2], cube[1, 0, 1], cube[2, 1, 1]], [0.3913456, 0.4208187, 0.5440944], atol=1e-7)


@pytest.mark.parametrize("sign", [1, -1])
def test_the_axes_of_an_exact_3d_map_are_its_models(sign):
    grid = LagGrid((20, 20, 10), (3, 3, 2))
    model = VariogramModel.parse("0.1 nugget + 1 spherical(100, minor=50, vertical=30, azimuth=130, dip=-20, roll=40)")
    axes = suggested_axes(VariogramMap(grid, sign * theoretical_map(model, grid), np.full(grid.shape, 50)))
    assert axes.is_clear
    assert_allclose([*axes.structure.angles, *axes.ratios], [130, -20, 40, 0.5, 0.3], rtol=1e-3)


def test_anisotropy_is_suggested_only_where_there_is_some():
    places, grid = random_samples(900).coordinates, LagGrid((30, 30), (8, 8))

    def axes_of(model):
        return suggested_axes(variogram_map(Samples(places, gaussian_field(model, places)), grid))

    turned = axes_of("0.1 nugget + 1 spherical(240, minor=80, azimuth=120)")
    assert turned.is_clear
    assert (turned.structure.azimuth, turned.ratios[0]) == (pytest.approx(120, abs=10), pytest.approx(1 / 3, abs=0.12))
    assert not axes_of("0.1 nugget + 1 spherical(120)").is_clear
    assert axes_of("1 nugget") is None


def test_a_map_too_large_is_refused():
    with pytest.raises(VariogridError, match="fewer, longer lags"):
        LagGrid((1, 1), (1000, 1000))
