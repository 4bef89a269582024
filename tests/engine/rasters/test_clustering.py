from itertools import combinations

import numpy as np
import pytest

from support.data import meuse
from variogrid.engine import VariogridError, VariogridWarning
from variogrid.engine.rasters.clustering import Clustering, _lloyd

BOTH = pytest.mark.parametrize("hierarchical", [False, True])


def fit(values, **settings):
    values = np.array(values, dtype=float).reshape(len(values), -1)
    return Clustering(**settings).fit(values, "abc")


def blobs(count):
    generator = np.random.default_rng(0)
    truth = generator.integers(4, size=count)
    return truth + 1, np.array([(0, 0), (1, 9), (8, 1), (10, 10)])[truth] + generator.normal(0, 0.4, (count, 2))


@BOTH
def test_distinct_groups_are_found_counted_and_numbered_by_the_first_surface(hierarchical):
    truth, values = blobs(12_000)
    zoning = fit(values * (1, 1e6) + (5e6, 0), hierarchical=hierarchical, most=5)
    assert zoning.suggested == zoning.count == 4
    np.testing.assert_array_equal(zoning.zones, truth)


def test_ward_agrees_with_r():
    """cutree(hclust(dist(scale(meuse[c("zinc", "copper")])), "ward.D2"), 4), and its silhouette by definition."""
    values = np.column_stack([meuse(field, log=False).values for field in ("zinc", "copper")])
    zoning = fit(values, hierarchical=True, count=4)
    assert sorted(np.bincount(zoning.zones)[1:]) == [19, 26, 43, 67]
    assert zoning.trials[2].silhouette == pytest.approx(0.5117034103, abs=1e-9)


def test_kmeans_finds_the_best_cuts_of_a_short_list():
    values = np.sort(np.random.default_rng(1).lognormal(size=30))
    least = min(
        sum(part.var() * len(part) for part in np.split(values, cuts)) for cuts in combinations(range(1, 30), 2)
    )
    assert fit(values, count=3).trials[1].explained == pytest.approx(1 - least / (30 * values.var()), rel=1e-12)


def test_hierarchical_zones_nest_and_ties_still_give_the_number_asked():
    lattice = np.indices((8, 8)).reshape(2, -1).T
    earlier = np.ones(64)
    for count in range(2, 9):
        zones = fit(lattice, hierarchical=True, count=count).zones
        assert len(set(zip(zones, earlier))) == len(set(zones)) == count
        earlier = zones


@BOTH
def test_values_too_rare_for_the_sample_still_get_zones(hierarchical):
    values = np.zeros(200_000)
    values[[77, 150_001]] = 5, -3
    zones = fit(values, hierarchical=hierarchical, count=3).zones
    assert (zones[[150_001, 0, 77]].tolist(), (zones == 2).sum()) == ([1, 2, 3], 199_998)


def test_without_standardising_the_wider_surface_decides():
    values = np.column_stack([np.arange(100) % 2, np.r_[0:50, 60:110]])
    assert len(set(zip(fit(values, count=2).zones, values[:, 0]))) == 2
    assert len(set(zip(fit(values, count=2, standardise=False).zones, values[:, 1] < 50))) == 2


def test_a_zone_that_empties_is_refilled():
    assert _lloyd(np.array([[0.0], [1], [9]]), np.array([[0.0], [50], [60]]), 9).tolist() == [0, 2, 1]


@BOTH
def test_too_little_variety(hierarchical):
    with pytest.raises(VariogridError, match="same value"):
        fit([0.1] * 7, hierarchical=hierarchical)
    with pytest.raises(VariogridError, match="only 3 different values"):
        fit([1, 2, 2, 3], hierarchical=hierarchical, count=4)
    with pytest.warns(VariogridWarning, match='"a" has the same value'):
        assert fit([(0, 8), (0, 1)], hierarchical=hierarchical).zones.tolist() == [2, 1]
