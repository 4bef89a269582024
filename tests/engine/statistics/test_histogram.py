import numpy as np
import pytest

from variogrid.engine import VariogridError
from variogrid.engine.statistics.distributions.distribution import Distribution
from variogrid.engine.statistics.histogram import Classes

VALUES = np.array([0.3, 0.6, 0.7, 0.9, 1.5])


@pytest.mark.parametrize(
    ("classes", "edges", "counts"),
    [
        (Classes(width=0.3), [0, 0.3, 0.6, 0.9, 1.2, 1.5], [1, 1, 2, 0, 1]),
        (Classes(count=2), [0.3, 0.9, 1.5], [4, 1]),
        (Classes(limits=[0.9, 0.6]), [0.3, 0.6, 0.9, 1.5], [2, 2, 1]),
        (Classes(limits=[0, 0.7, 2]), [0, 0.7, 2], [3, 2]),
        (Classes(limits=[0.3, 1.5]), [-0.1, 0.3, 1.5], [1, 4]),
        (Classes(), [0.2, 0.4, 0.6, 0.8, 1, 1.2, 1.4, 1.6], [1, 1, 1, 1, 0, 0, 1]),
    ],
)
def test_a_class_holds_its_upper_limit(classes, edges, counts):
    histogram = classes.histogram(VALUES)
    np.testing.assert_allclose(histogram.edges, edges)
    assert histogram.counts.tolist() == counts


def test_equally_probable_classes():
    histogram = Classes(count=4).histogram(VALUES, Distribution.parse("uniform(0, 4)"))
    assert histogram.edges[1:-1].tolist() == [1, 2, 3]
    assert histogram.counts.tolist() == [4, 1, 0, 0]


@pytest.mark.parametrize("seed", range(20))
def test_no_value_is_ever_lost(seed):
    generator = np.random.default_rng(seed)
    values = np.round(generator.normal(size=1 + seed**2 // 3), seed % 3) * 10.0 ** generator.integers(-9, 9)
    for classes in (Classes(), Classes(count=7), Classes(limits=[0]), Classes(width=np.ptp(values) / 3 or 1e9)):
        histogram = classes.histogram(values)
        assert histogram.counts.sum() == len(values)
        assert (np.diff(histogram.edges) > 0).all()
        assert histogram.edges[0] <= values.min() <= values.max() <= histogram.edges[-1]


def test_bad_classes():
    with pytest.raises(VariogridError, match="only one of"):
        Classes(count=3, width=1)
    with pytest.raises(VariogridError, match="over 1000 classes"):
        Classes(width=0).histogram(VALUES)
