import numpy as np
import pytest

from support.data import lattice
from support.search import crosses, found, shoreline
from variogrid.engine import Search, VariogridError
from variogrid.engine.geometry.globe import Ellipsoid
from variogrid.engine.geometry.polygons import Polygons
from variogrid.engine.search.ball_tree import BallTree
from variogrid.engine.search.barriers import strip_tree as strips
from variogrid.engine.search.barriers.regions import Regions
from variogrid.engine.search.barriers.visibility import Barriers


def scene(on_globe):
    """A shore, an island and short faults; and a function from the map to their space."""
    generator = np.random.default_rng(0)
    faults = [start + generator.normal(0, 30, (3, 2)).cumsum(axis=0) for start in generator.random((6, 2)) * 900]
    locate = (lambda at: Ellipsoid().geocentric((at - 500) * (0.36, 0.16))) if on_globe else np.asarray
    lines = [shoreline(300), shoreline(20, (480, 520), 40), *faults]
    return Barriers([locate(line) for line in lines], on_globe=on_globe), locate


@pytest.mark.parametrize("on_globe", [False, True])
def test_the_index_equals_testing_every_segment(on_globe):
    (barriers, locate), generator = scene(on_globe), np.random.default_rng(1)
    starts = generator.random((1500, 2)) * 1000
    starts, ends = locate(starts), locate(starts + generator.normal(size=(1500, 2)) * generator.random((1500, 1)) * 300)
    expected = crosses(barriers.lines, starts, ends, on_globe)
    assert 300 < expected.sum() < 1200
    np.testing.assert_array_equal(barriers.hides(starts, ends), expected)


@pytest.mark.parametrize("on_globe", [False, True])
def test_what_is_sure_of_two_balls_holds_for_paths_between_them(on_globe):
    (barriers, locate), generator = scene(on_globe), np.random.default_rng(2)
    centres = generator.random((2, 3000, 2)) * 1000
    centres[1] = centres[0] + (centres[1] - centres[0]) * generator.random((3000, 1))
    moved = [locate(at + generator.normal(size=(3000, 2)) * generator.random((3000, 1)) ** 3 * 40) for at in centres]
    centres = [locate(at) for at in centres]
    hidden, clear = barriers.classify(*centres, *(np.linalg.norm(a - b, axis=1) for a, b in zip(moved, centres)))
    truth = crosses(barriers.lines, *moved, on_globe)
    assert truth[hidden].all() and not truth[clear].any()
    assert hidden.sum() > 200 and clear.sum() > 200


@pytest.mark.parametrize(("scale", "offset"), [(1, 0), (0.3048, 5_123_456.7)])
@pytest.mark.parametrize(
    ("start", "end", "is_hidden"),
    [
        ((-1, 1), (1, 1), True),
        ((-1, 2), (1, 2), True),  # through a joint
        ((-1, 0), (1, 0), True),  # through the tip
        ((-1, -0.01), (1, -0.01), False),
        ((0, 1), (1, 1), False),  # from on it, to either side
        ((-1, 1), (0, 1), False),
        ((-1, 3), (0, 2), False),
        ((0, -1), (0, 5), False),  # along it
        ((0, 1), (0, 1), False),
    ],
)
def test_paths_that_touch_a_barrier(start, end, is_hidden, scale, offset):
    def placed(*points):
        return np.array(points) @ np.array([[0.8, 0.6], [-0.6, 0.8]]) * scale + offset

    barriers = Barriers([placed((0, 0), (0, 2), (0, 2), (0, 4))])
    assert barriers.hides(placed(start, end), placed(end, start)).tolist() == [is_hidden] * 2


def test_nothing_leaks_through_a_ring_drawn_on_a_lattice():
    points, targets = lattice(9, 9), lattice(17, 17, 0.5)
    ring = [(4, 1), (5, 2), (7, 4), (4, 7), (2, 5), (1, 4), (4, 1)]
    side, target_sides = (np.sign(np.abs(at - 4).sum(axis=1) - 3) for at in (points, targets))
    for rows, own in zip(found(Search(0, barriers=Barriers([ring])), points, targets), target_sides):
        assert not (side[rows] * own < 0).any()
        if own < 0:
            assert rows == np.flatnonzero(side <= 0).tolist()


def test_sides_of_a_shore_made_of_several_lines():
    ring, points = shoreline(900), np.random.default_rng(0).random((2000, 2)) * 1000
    barriers = Barriers([ring[:301], ring[600:], ring[300:601][::-1]])
    sides = Regions(barriers, BallTree(points), points).of_samples
    inside = Polygons([[ring]]).contains(points)
    np.testing.assert_array_equal(sides.differ(sides.take(np.argmax(inside))), ~inside)


def test_a_shore_with_a_gap_still_has_sides_for_the_targets_that_cannot_see_the_gap():
    ring, points = shoreline(900), np.random.default_rng(0).random((600, 2)) * 1000
    barriers, inside = Barriers([ring[3:]]), Polygons([[ring]]).contains(points)
    samples, targets = points[inside], points[~inside]
    regions = Regions(barriers, BallTree(samples), samples)
    is_shut_out = regions.sides(BallTree(targets), targets).differ(regions.of_nodes.take(np.array(1)))
    starts, ends = np.repeat(targets, len(samples), axis=0), np.tile(samples, (len(targets), 1))
    sees_any = ~barriers.hides(starts, ends).reshape(len(targets), -1).all(axis=1)
    assert sees_any.any()
    assert not (is_shut_out & sees_any).any()
    # On the far side of the lake; a target whose view of the gap is in doubt keeps all its candidates.
    assert is_shut_out[(targets - 500) @ (ring[0] - 500) < 0].mean() > 0.95


def test_the_work_for_a_path_hardly_grows_with_the_shoreline(monkeypatch):
    visits, original = [], strips.Passing.__init__

    def counting(self, tree, paths, owners, *rest):
        visits[-1] += len(owners)
        original(self, tree, paths, owners, *rest)

    monkeypatch.setattr(strips.Passing, "__init__", counting)
    starts = lattice(40, 40, 25.0)
    for vertices in (500, 50_000):
        visits.append(0)
        Barriers([shoreline(vertices)]).hides(starts, starts + 40)
    assert 0 < visits[1] < 2 * visits[0]


@pytest.mark.parametrize("lines", [[], [[(1, 1), (1, 1)]], [[(0, 0), (np.nan, 1)]], [[0, 1]]])
def test_barriers_without_sound_lines_are_refused(lines):
    with pytest.raises(VariogridError, match=r"hold no line|finite coordinates"):
        Barriers(lines)
