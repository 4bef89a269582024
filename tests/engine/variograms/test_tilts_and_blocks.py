import numpy as np
import pytest

from support.data import gaussian_field
from variogrid.engine import Kriging, Samples, Support, VariogramModel, mean_gamma
from variogrid.engine.geometry.anisotropy import rotation, rotation_angles
from variogrid.engine.supports.table import Supports
from variogrid.engine.variograms.models.box_means import tabulated_means


@pytest.mark.parametrize("seed", range(10))
def test_angles_give_their_axes_back(seed):
    axes = rotation(*np.random.default_rng(seed).uniform(-180, 180, 3))
    assert np.abs(rotation(*rotation_angles(axes)) @ axes.T) == pytest.approx(np.eye(3), abs=1e-9)


def fitted(angles, seed=0):
    points = np.random.default_rng(seed).uniform(0, (300, 300, 150), (400, 3))
    truth = VariogramModel.parse(f"0.03 nugget + 1 exponential(400, minor=250, vertical=50, {angles})")
    return truth.dominant, Kriging().fit(Samples(points, gaussian_field(truth, points, seed))).model.dominant


@pytest.mark.parametrize("angles", ["azimuth=60, dip=-30", "azimuth=150, dip=10, roll=70"])
def test_the_fit_finds_the_plane_of_a_tilted_layer(angles):
    normals = [rotation(*one.angles)[np.argmin(one.axes)] for one in fitted(angles)]
    assert abs(normals[0] @ normals[1]) > np.cos(np.radians(8))


def test_a_level_layer_stays_level():
    assert fitted("azimuth=60")[1].angles[1:] == (0, 0)


@pytest.mark.parametrize("text", ["1 exponential(90)", "1 spherical(200, vertical=50, dip=20)"])
def test_tables_give_the_means_between_cores_and_blocks(text):
    model, generator, block = VariogramModel.parse(text), np.random.default_rng(0), Support.box((8, 8, 5))
    lags = generator.normal(size=(6, 3)) * np.array([1, 2, 4, 8, 16, 16])[:, None]
    cores = [Support.segment(lag - half, lag + half) for lag, half in zip(lags, generator.normal(size=(6, 3)))]
    found = tabulated_means(model.dominant, lags.T, Supports.of(cores), Supports.of(block, 6))
    assert found == pytest.approx([mean_gamma(model, core, block) for core in cores], abs=2e-4)
