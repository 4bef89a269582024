import numpy as np
import pytest

from support.data import lattice
from variogrid.engine import VariogramModel
from variogrid.engine.simulation.nodes import Nodes
from variogrid.engine.simulation.path import EarlierNodes, SearchSpace, dependency_levels, multigrid_order, stretches
from variogrid.engine.simulation.plan import make_plan


def test_the_path_visits_whole_lattices_from_coarse_to_fine():
    rows, columns = np.indices((32, 32)).reshape(2, -1)
    order = multigrid_order([rows, columns], np.random.default_rng(3))
    assert sorted(order) == list(range(1024))
    for spacing in (2, 4, 8):
        first = order[: 1024 // spacing**2]
        assert len(set(zip(rows[first] % spacing, columns[first] % spacing))) == 1


@pytest.mark.parametrize(("known", "total"), [(0, 1), (0, 1000), (700, 1000)])
def test_runs_cover_the_path_once(known, total):
    assert [node for start, stop in stretches(known, total) for node in range(start, stop)] == list(range(known, total))


@pytest.mark.parametrize("seed", range(3))
def test_neighbours_are_the_nearest_earlier_nodes(seed):
    generator = np.random.default_rng(seed)
    points, rank = generator.random((300, 2)), generator.permutation(300)
    found = EarlierNodes(points, rank, 300, np.zeros(2)).nearest(np.arange(300), 8)
    for node, row in enumerate(found):
        earlier = np.flatnonzero(rank < rank[node])
        expected = earlier[np.argsort(np.linalg.norm(points[earlier] - points[node], axis=1))][:8]
        assert row.tolist() == [*expected, *[-1] * (8 - len(expected))]


def test_the_search_follows_the_anisotropy():
    space = SearchSpace(VariogramModel.parse("1 spherical(50, minor=10, azimuth=90)"), lattice(3, 3))
    east, north = np.linalg.norm(space(np.eye(2)), axis=1)
    assert north / east == pytest.approx(5)


def test_levels_wait_only_for_what_they_need():
    nodes, neighbours = np.array([2, 3, 4, 5]), np.array([[0, -1], [2, 1], [0, 1], [3, 4]])
    assert [nodes[level].tolist() for level in dependency_levels(nodes, neighbours, 6)] == [[2, 4], [3], [5]]


def test_each_step_holds_the_simple_kriging_of_nodes_already_known():
    model = VariogramModel.parse("0.2 nugget + 1 exponential(8, minor=4, azimuth=30)")
    samples, nodes = np.random.default_rng(0).random((12, 2)) * 12, Nodes.scattered(lattice(12, 12), 0)
    points, known = np.vstack([samples, nodes.points]), set(range(12))
    covariance = model.sill - model.gamma(points[:, None] - points)
    for step in make_plan([model], model, samples, nodes, 10).steps:
        for node, near, weights, spread in zip(step.nodes, step.neighbours, step.weights[0], step.spread):
            assert set(near) <= known
            expected = np.linalg.solve(covariance[np.ix_(near, near)], covariance[near, node])
            np.testing.assert_allclose(weights, expected, atol=1e-12)
            assert spread**2 == pytest.approx(model.sill - expected @ covariance[near, node])
        known |= set(step.nodes)
    assert len(known) == len(points)
