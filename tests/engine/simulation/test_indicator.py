import numpy as np
import pytest

from support.data import gaussian_field, lattice
from variogrid.engine import Grid, Kriging, Samples, VariogridError
from variogrid.engine.probability.histogram import HistogramSettings
from variogrid.engine.runtime.parallel import using_threads
from variogrid.engine.simulation.indicator import IndicatorSimulation

GRID = Grid.covering((0, 0, 30, 30), 1)
PLACES = lattice(8, 8, 4) + 0.5
VALUES = np.exp(gaussian_field("1 exponential(12)", PLACES))
MODEL = "0.25 exponential(10)"
PLAIN = HistogramSettings(declustered=False)


def test_values_are_honoured_and_keep_their_histogram():
    simulator = IndicatorSimulation(model=MODEL, histogram=PLAIN).fit(Samples(PLACES, VALUES))
    with using_threads(1):
        fields = simulator.simulate(GRID, 40)
    rows, columns, _ = GRID.locate(PLACES)
    assert (fields[:, rows, columns] == VALUES).all()
    for threshold in np.quantile(VALUES, (0.25, 0.5, 0.85)):
        assert np.mean(fields <= threshold) == pytest.approx(np.mean(threshold >= VALUES), abs=0.04)
    with using_threads(3):
        assert (simulator.simulate(GRID, 35) == fields[:35]).all()


def test_one_node_is_drawn_from_the_simple_kriging_of_each_thresholds_own_model():
    models, thresholds, place = ["0.1 nugget + 0.1 spherical(5)", "0.2 spherical(25)"], [2.0, 0.7], [(7.0, 13.5)]
    method = IndicatorSimulation(model=" | ".join(models), thresholds=thresholds, max_points=64, histogram=PLAIN)
    drawn = method.fit(Samples(PLACES, VALUES)).simulate(place, 3000)
    for model, threshold in zip(models, thresholds):
        below = (threshold >= VALUES).astype(float)
        expected = Kriging(model, mean=below.mean()).fit(Samples(PLACES, below)).predict(place).estimate[0]
        assert np.mean(drawn <= threshold) == pytest.approx(expected, abs=0.028)  # three standard errors


def test_classes_keep_their_proportions_and_their_variogram():
    classes = np.resize([10.0, 20.0, 20.0, 70.0], 64)
    method = IndicatorSimulation(model=MODEL, categorical=True, conditional=False, histogram=PLAIN)
    fields = method.fit(Samples(PLACES, classes)).simulate(Grid.covering((0, 0, 50, 50), 1), 40)
    values, counts = np.unique(fields, return_counts=True)
    assert values.tolist() == [10, 20, 70]
    np.testing.assert_allclose(counts / fields.size, [0.25, 0.5, 0.25], atol=0.03)
    middle = (fields == 20).astype(float)
    # From 200 realisations by gstat. The model is 0.065 at lag 1: clipping the probabilities roughens any such field.
    for lag, expected in ((1, 0.07493), (4, 0.17802), (15, 0.24691)):
        found = np.mean((middle[..., lag:] - middle[..., :-lag]) ** 2) / 2
        assert found == pytest.approx(expected, rel=0.05)


def test_zeros_stay_zeros():
    values = np.maximum(VALUES - 1, 0)
    fields = IndicatorSimulation(model=MODEL, histogram=PLAIN).fit(Samples(PLACES, values)).simulate(GRID, 20)
    assert np.mean(fields == 0) == pytest.approx(np.mean(values == 0), abs=0.04)


def test_it_needs_samples_and_the_right_number_of_models():
    with pytest.raises(VariogridError, match="from measured points"):
        IndicatorSimulation(model=MODEL).fit()
    with pytest.raises(VariogridError, match="2 variogram models for 9 thresholds"):
        IndicatorSimulation(model=f"{MODEL} | 0.2 nugget").fit(Samples(PLACES, VALUES))
