import numpy as np
import pytest

from variogrid.engine import Cyclic, InverseDistance, Kriging, Samples, Search, VariogridError, cross_validate
from variogrid.engine.statistics.angles import likely_cycle

POINTS = np.random.default_rng(0).uniform(0, 100, (60, 2))


def gap(first, second, cycle):
    return (first - second + cycle / 2) % cycle - cycle / 2


@pytest.mark.parametrize("cycle", [360, 180, 24])
def test_the_estimate_is_the_direction_of_the_weighted_vectors(cycle):
    angles, target = np.random.default_rng(1).uniform(0, cycle, 60), np.array([40.0, 55.0])
    vector = np.sum(np.exp(2j * np.pi * angles / cycle) / np.sum((POINTS - target) ** 2, axis=1))
    found = Cyclic(InverseDistance(search=Search(0)), cycle).fit(Samples(POINTS, angles)).predict([target])
    assert found.estimate == pytest.approx([np.angle(vector) * cycle / (2 * np.pi) % cycle])


@pytest.mark.parametrize("turn", [77, 180, 355])
def test_turning_the_data_turns_the_map_and_keeps_its_errors(turn):
    angles = POINTS[:, 0] - 50 + np.random.default_rng(2).normal(0, 4, 60)
    method = Cyclic(Kriging("16 nugget + 900 spherical(150)"))
    first, second = (method.fit(Samples(POINTS, (angles + one) % 360)) for one in (0, turn))
    here, there = first.predict(POINTS + 1), second.predict(POINTS + 1)
    assert gap(there.estimate - turn, here.estimate, 360) == pytest.approx(0, abs=1e-6)
    assert there.variance == pytest.approx(here.variance)
    assert cross_validate(first).statistics.rmse == pytest.approx(cross_validate(second).statistics.rmse)
    assert cross_validate(first).statistics.rmse < 7


def test_directions_are_told_from_other_values():
    assert likely_cycle(Samples(POINTS, (POINTS[:, 0] - 50) % 360), "v") == 360
    assert likely_cycle(Samples(POINTS, (POINTS[:, 0] - 50) % 180), "v") == 180
    assert likely_cycle(Samples(POINTS, POINTS[:, 0] * 3.6), "v") is None
    for seed in range(30):
        assert likely_cycle(Samples(POINTS, np.random.default_rng(seed).uniform(0, 360, 60)), "zinc") is None


@pytest.mark.parametrize(("method", "cycle"), [(Kriging(transform="log"), 360), (Kriging(), 0)])
def test_refusals(method, cycle):
    with pytest.raises(VariogridError):
        Cyclic(method, cycle)
