import numpy as np
import pytest

from variogrid.engine import VariogramModel, VariogridError
from variogrid.engine.supports.nodes import polygon_nodes
from variogrid.engine.supports.support import Support
from variogrid.engine.supports.table import Supports
from variogrid.engine.variograms.models.quadrature import PRECISE, mean_unit_gamma
from variogrid.engine.variograms.models.support_means import mean_gamma, shifted_mean_gamma

RECTANGLE, CUBE = Support.box([1, 2]), Support.box([1, 1, 1], [0.5, 0.5, 0.5])


def ring(west, south, east, north):
    return np.array([(west, south), (east, south), (east, north), (west, north), (west, south)], dtype=float)


@pytest.mark.parametrize(
    ("first", "second", "linear", "spherical"),
    [
        (RECTANGLE, None, 0.8047718, 0.5405349),
        (Support.box([1, 2], azimuth=23), None, 0.8047718, 0.5405349),
        (CUBE, None, 0.6617072, 0.4704137),
        (Support.point([0, 0]), RECTANGLE, 0.5932334, 0.4247051),
        (CUBE, Support.segment([0, 0, 0], [0, 0, 1]), 0.8707768, 0.5999220),
    ],
)
def test_check_values(first, second, linear, spherical):
    assert mean_gamma("1 linear", first, second) == pytest.approx(linear, abs=1e-7)
    assert mean_gamma("1 spherical(2)", first, second) == pytest.approx(spherical, abs=1e-7)


def test_a_nugget_counts_in_full_unless_both_are_one_point():
    point = Support.point([0, 0])
    assert [mean_gamma("3 nugget", point, other) for other in (point, RECTANGLE, point.moved([1, 0]))] == [0, 3, 3]


@pytest.mark.parametrize("length", [0.1, 3, 200])
def test_segments_follow_the_closed_forms(length):
    core = Support.box([length])
    expected = 1 - 2 * (length - 1 + np.exp(-length)) / length**2
    assert mean_gamma("1 exponential(scale=1)", core) == pytest.approx(expected, abs=1e-8)
    shifts = np.array([1, 2.5]) * length
    np.testing.assert_allclose(shifted_mean_gamma("1 linear", core, core, shifts), shifts, rtol=1e-12)


def test_turned_supports_match_random_pairs_of_their_points():
    model = VariogramModel.parse("1 spherical(4, minor=2, vertical=1, azimuth=30, dip=20, roll=40)")
    first, second = Support.box([2, 1, 1], azimuth=10, dip=30), Support.box([1, 1, 0], [0.3, 0, 0.2], azimuth=70)
    generator = np.random.default_rng(0)
    a, b = (one.centre + (generator.random((400_000, len(one.edges))) - 0.5) @ one.edges for one in (first, second))
    assert mean_gamma(model, first, second) == pytest.approx(model.gamma(a - b).mean(), abs=1e-3)  # 3 standard errors


@pytest.mark.parametrize("text", ["1 spherical(9, minor=4, azimuth=30)", "1 exponential(2)", "0.1 linear"])
def test_the_fast_rules_agree_with_the_precise_one(text):
    generator = np.random.default_rng(1)
    forms = [Support.point([0, 0]), Support.segment([0, 0], [1, 0.4]), Support.box([1, 0.5])]
    first, second = (Supports.of(forms)[generator.integers(3, size=60)] for _ in range(2))
    lags = generator.normal(size=(2, 60)) * generator.choice([0.3, 2, 6], 60)
    (structure,) = VariogramModel.parse(text).structures
    precise = mean_unit_gamma(structure, lags, first, second, PRECISE._replace(nodes=50_000))
    np.testing.assert_allclose(mean_unit_gamma(structure, lags, first, second), precise, atol=2e-4)


def test_polygons_and_lines_approach_the_exact_supports():
    polygon, line = Support.polygon([[ring(0, 0, 1, 2)]]), Support.line([[(0, 0), (1, 0), (3, 0)]])
    assert mean_gamma("1 linear", polygon) == pytest.approx(0.8047718, rel=3e-3)
    assert mean_gamma("1 linear", line) == pytest.approx(1, rel=1e-4)


def test_nodes_keep_the_area_and_centroid_of_holes_islands_and_slivers():
    nodes, areas = polygon_nodes([[ring(0, 0, 4, 4), ring(1, 1, 2, 2)], [ring(100, 0, 101, 1)]], 100)
    assert areas.sum() == pytest.approx(16, rel=3e-3)
    assert areas @ nodes[:, 0] / areas.sum() == pytest.approx((32 - 1.5 + 100.5) / 16, rel=3e-3)
    nodes, areas = polygon_nodes([[np.array([(0, 0), (0.01, 0), (1000.01, 1000), (1000, 1000), (0, 0)])]], 100)
    assert 50 < len(nodes) <= 204
    assert areas.sum() == pytest.approx(10)


def test_impossible_supports_are_refused():
    with pytest.raises(VariogridError, match="0 or more"):
        Support.box([1, -1])
    with pytest.raises(VariogridError, match="no length or area"):
        Support.polygon([[ring(0, 0, 1, 0)]])
    with pytest.raises(VariogridError, match="same number of dimensions"):
        mean_gamma("1 linear", RECTANGLE, CUBE)
