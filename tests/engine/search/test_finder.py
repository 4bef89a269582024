import pickle
from dataclasses import replace

import numpy as np
import pytest

from support.data import lattice
from support.search import found, plainly, shoreline
from variogrid.engine import Search, VariogramModel
from variogrid.engine.geometry.globe import Ellipsoid
from variogrid.engine.geometry.polygons import Polygons
from variogrid.engine.search.adjacent_sectors import sectors_by_groups
from variogrid.engine.search.barriers.visibility import Barriers
from variogrid.engine.search.candidates import Quota
from variogrid.engine.search.finder import NeighbourFinder

NESTED = VariogramModel.parse("0.1 nugget + 1 spherical(300, minor=90, azimuth=30) + 2 linear(ratio=0.5, azimuth=100)")
FAULTS = [[(-50, 200), (400, 330), (1100, 250)], [(620, 480), (700, 900), (560, 720)], [(100, 700), (250, 800)]]
LAKE = [shoreline(90), shoreline(12, (480, 520), 40)]


def survey(seed, count=250, dimensions=2):
    """Half of it is one tight cluster."""
    generator = np.random.default_rng(seed)
    points = generator.random((count, dimensions)) * 1000
    points[::2] = generator.normal(generator.random(dimensions) * 1000, 40, points[::2].shape)
    return points[np.lexsort(points.T[::-1])]


def places(seed, dimensions=2):
    """Scattered ones, some far outside, and a patch as dense as a grid's cells."""
    generator = np.random.default_rng(seed + 100)
    scattered = generator.random((300, dimensions)) * 1600 - 300
    return np.vstack([scattered, generator.random((300, dimensions)) * 60 + generator.random(dimensions) * 900])


def check(search, points, targets, step=12, without=None):
    """The fast search gets all the targets, so that its blocks are like a grid's; some of them are checked."""
    expected = plainly(search, points, targets[::step], None if without is None else without[::step])
    assert found(search, points, targets, without)[::step] == expected
    assert any(expected)


SEARCHES = [
    Search(12),
    Search(0, 3, 120),
    Search(10, 2, 300, radius_minor=80, azimuth=35),
    Search(10, 2, 80, radius_minor=300, azimuth=35),
    *(Search(2 * sectors + 1, sectors=sectors) for sectors in (2, 3, 4, 7, 8, 16)),
    Search(12, 4, 250, radius_minor=120, azimuth=-70, sectors=4, max_empty_sectors=1),
    Search(0, sectors=6, max_empty_sectors=0),
    Search(0, 1, 200, sectors=4, max_empty_sectors=2, azimuth=45),
    Search(16, 1, 20, sectors=8, grow_radius=True),
    Search(0, 9, 60, sectors=4, grow_radius=True),
    Search(0, 5, 60, grow_radius=True),
    Search(9, rank_by="variogram", model=NESTED),
    Search(8, 1, 200, sectors=4, rank_by="variogram", model=NESTED),
    Search(400, sectors=4),
]


@pytest.mark.parametrize("has_barriers", [False, True])
@pytest.mark.parametrize("seed", range(len(SEARCHES)))
def test_equals_a_plain_search(seed, has_barriers):
    search = replace(SEARCHES[seed], barriers=Barriers([FAULTS, LAKE][seed % 2]) if has_barriers else None)
    check(search, survey(seed), places(seed), 20)


@pytest.mark.parametrize("search", [Search(10), Search(8, sectors=4), Search(10, 1, 2000, 900, azimuth=50)])
def test_equals_a_plain_search_among_fault_blocks_with_few_samples(search):
    generator = np.random.default_rng(0)
    faults = [start + generator.normal(0, 250, (3, 2)) for start in generator.random((14, 2)) * 1000]
    check(replace(search, barriers=Barriers(faults)), survey(0, 500), places(0), 7)


def test_equals_a_plain_search_behind_a_long_wall_with_a_slit():
    walls = Barriers([[(-99, 300), (500, 300)], [(503, 300), (990, 300)]])
    points = survey(1, 3000).clip(0, 1000) * (1, 0.6) + np.array([0, 330]) + survey(2, 3000) / 100
    check(Search(3, barriers=walls), points, places(1)[:150] * (0.6, 0.2), 5)


@pytest.mark.parametrize("search", [Search(6), Search(8, sectors=4), Search(0, 1, 300)])
def test_equals_a_plain_search_around_a_shore_with_gaps(search):
    ring, points = shoreline(90), survey(3, 600)
    points = points[Polygons([[ring]]).contains(points)]
    check(replace(search, barriers=Barriers([ring[:30], ring[31:-2]])), points, places(3), 5)


def test_equals_a_plain_search_on_a_grid_much_finer_than_the_samples():
    check(Search(8, sectors=4), survey(5, 30), lattice(100, 100, 3.0), 150)


@pytest.mark.parametrize("seed", [0, 1, 8, 13, 14, 17])
def test_leave_one_out_equals_a_plain_search(seed):
    points = survey(seed)
    check(replace(SEARCHES[seed], barriers=Barriers(FAULTS)), points, points, 7, np.arange(len(points)))


@pytest.mark.parametrize(
    "search",
    [
        Search(10, 1, 500, 250, 100, azimuth=30, dip=20, roll=40),
        Search(16, 1, 900, 500, 300, azimuth=30, dip=20, roll=40, sectors=8),
        Search(12, sectors=4, barriers=Barriers(FAULTS)),
        Search(12, 1, 700, 300, 200, dip=35, sectors=12, barriers=Barriers(LAKE)),
    ],
)
def test_equals_a_plain_search_in_three_dimensions(search):
    check(search, survey(1, dimensions=3), places(1, 3), 25)


def test_two_sectors_on_a_line_are_its_two_sides():
    assert found(Search(4, sectors=2), np.array([[0.0], [1], [7], [8], [9], [10]]), [[6.5]]) == [[0, 1, 2, 3]]


@pytest.mark.parametrize("sectors", [1, 4, 8])
def test_equals_a_plain_search_on_the_globe(sectors):
    def located(points):
        return Ellipsoid().geocentric((np.asarray(points) - 500) * (0.36, 0.17))

    barriers = Barriers([located(line) for line in (*LAKE, FAULTS[1])], on_globe=True)
    search = Search(8, sectors=sectors, barriers=barriers, on_globe=True)
    check(search, located(survey(3).clip(0, 1000) + survey(4) / 100), located(places(3).clip(0, 1000)), 20)


@pytest.mark.parametrize("search", [Search(5), Search(8, sectors=4), Search(8, sectors=8), Search(9, 1, 2.5, 1.25)])
@pytest.mark.parametrize(("scale", "offset"), [(1, 0), (0.3048, 5_123_456.7), (1e-4, 0)])
def test_ties_on_a_lattice_break_alike_in_any_unit_and_place(search, scale, offset):
    points, targets = lattice(9, 9), lattice(19, 19, 0.5) - 0.5
    radii = {name: getattr(search, name) * scale for name in ("radius", "radius_minor") if getattr(search, name)}
    moved = found(replace(search, **radii), points * scale + offset, targets * scale + offset)
    assert moved[::4] == plainly(search, points, targets[::4])


def test_samples_straight_above_and_below_keep_their_octants():
    hole = np.array([(0.0, 0.0, z) for z in range(10)]) + 4_000_000.1
    assert found(Search(16, sectors=8, azimuth=20), hole, hole[6:7] + np.array([0, 0, 0.2])) == [[5, 6, 7, 8]]


def test_a_growing_radius_starts_at_the_mean_spacing():
    points = lattice(11, 11)  # sqrt(100 / 121) = 0.91
    assert [len(rows) for rows in found(Search(0, grow_radius=True), points, [(5.5, 5.5), (5, 5), (40, 5)])] == [
        4,
        1,
        1,
    ]


@pytest.mark.parametrize(
    ("model", "ellipse"),
    [
        ("1 spherical(900, minor=300, azimuth=35)", {"radius_minor": 100, "azimuth": 35}),
        ("1 spherical(50) + 3 power(1, ratio=0.5, azimuth=120)", {"radius_minor": 150, "azimuth": 120}),
        ("1 spherical(inf, minor=300, azimuth=10)", {"radius_minor": 30, "azimuth": 10}),
        ("1 spherical(900, vertical=450, azimuth=60, roll=90)", {"radius_minor": 150, "azimuth": 60}),
        ("1 spherical(900)", {}),
        ("1 nugget", {}),
    ],
)
def test_a_search_follows_the_anisotropy_of_a_model(model, ellipse):
    points, targets, search = survey(2), places(2)[::10], Search(8, 1, 300, sectors=4)
    followed = search.following(VariogramModel.parse(model))
    assert found(followed, points, targets) == plainly(replace(search, **ellipse), points, targets)


def test_a_given_ellipse_is_kept_whatever_the_model():
    points, targets, circle = survey(2), places(2)[::10], Search(8, 1, 300, 300)
    assert found(circle.following(NESTED), points, targets) == found(Search(8, 1, 300), points, targets)


def test_gaps_are_counted_by_reason():
    search = Search(4, 1, 3, sectors=4, max_empty_sectors=0)
    [(_, batch)] = NeighbourFinder(search, lattice(3, 3)).batches(np.array([(0.5, 0.5), (-1, 1), (-1, 0), (50, 50)]))
    assert batch.counts.tolist() == [4, 0, 0, 0]
    assert batch.gaps == {
        "too many search sectors have no points": 2,
        "there are too few points within the search area": 1,
    }


def test_one_sample_and_a_pickled_finder():
    finder = NeighbourFinder(Search(8, sectors=4, barriers=Barriers(FAULTS)), np.array([(300.0, 100.0)]))
    [(_, batch)] = pickle.loads(pickle.dumps(finder)).batches(np.array([(300.0, 100), (310, 150), (300, 600)]))
    assert batch.counts.tolist() == [1, 1, 0]


@pytest.mark.parametrize("layout", ["uniform", "lattice"])
@pytest.mark.parametrize(
    "search",
    [Search(16, sectors=8), Search(16, sectors=16), Search(12, radius=60, radius_minor=35, azimuth=20, sectors=3)],
)
def test_sectors_shared_by_runs_of_cells_equal_a_plain_search(search, layout):
    points = lattice(20, 20, 5) if layout == "lattice" else np.random.default_rng(3).random((400, 2)) * 100
    points, cells = points[np.lexsort(points.T[::-1])], lattice(36, 36) + np.array([-3, 30])
    finder = NeighbourFinder(search, points)
    quota = Quota(search.max_points // search.sectors, search.sectors, finder.frame.radius or np.inf)
    unsure = sectors_by_groups(finder._index, finder.frame.enter(cells), quota)[1]
    assert layout == "lattice" or len(unsure) < len(cells) / 2  # a lattice's ties are all handed back
    assert found(search, points, cells) == plainly(search, points, cells)
