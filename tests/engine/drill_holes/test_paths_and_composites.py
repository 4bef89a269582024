import numpy as np
import pytest

from variogrid.engine import VariogridError, VariogridWarning
from variogrid.engine.drill_holes.composites import composited
from variogrid.engine.drill_holes.intervals import Intervals
from variogrid.engine.drill_holes.paths import HolePath
from variogrid.engine.geometry.anisotropy import rotation, unit_vectors


@pytest.mark.parametrize("stations", [2, 3, 11])
@pytest.mark.parametrize("angles", [(0, 0, 0), (40, 25, -70)])
def test_a_circular_arc_is_followed_exactly(stations, angles):
    radius, turn, depths = 200.0, rotation(*angles), np.linspace(0, 250, stations)
    path = HolePath(depths, np.column_stack([np.sin(depths / radius), 0 * depths, -np.cos(depths / radius)]) @ turn)
    along = np.linspace(0, 250, 37)
    arc = radius * np.column_stack([1 - np.cos(along / radius), 0 * along, -np.sin(along / radius)]) @ turn
    assert path.at(along) == pytest.approx(arc, abs=1e-10)
    line = path.lines(np.array([10.0]), np.array([240.0]))[0]
    assert np.linalg.norm(np.diff(line, axis=0), axis=1).sum() == pytest.approx(230, rel=2e-5)


def test_a_hole_is_straight_above_its_first_station_and_below_its_last():
    directions = unit_vectors(np.array([90.0, 100]), np.array([-60.0, -50]))
    places = HolePath(np.array([20.0, 50]), directions).at(np.array([0.0, 15, 50, 90]))
    assert places[:2] == pytest.approx(np.outer([0, 15], directions[0]))
    assert places[3] - places[2] == pytest.approx(40 * directions[1])


def intervals(tops, bottoms, **fields):
    fields = {name: np.array(cells, object if isinstance(cells[0], str) else float) for name, cells in fields.items()}
    return Intervals(np.zeros(len(tops), int), np.array(tops, float), np.array(bottoms, float), fields)


@pytest.mark.parametrize("seed", range(20))
def test_composites_conserve_length_times_grade(seed):
    generator = np.random.default_rng(seed)
    depths = np.cumsum(generator.uniform(0.1, 4, 121)).round(1 + seed % 3)
    rows = np.flatnonzero(generator.random(120) < 0.8)
    fields = {
        name: np.where(generator.random(len(rows)) < 0.9, generator.lognormal(size=len(rows)), np.nan) for name in "ab"
    }
    raw, length = Intervals(rows // 40, depths[rows], depths[rows + 1], fields), generator.choice([0.3, 2, 7.5])
    found = composited(raw, length)
    assert (found.bottoms - found.tops).max() <= length + 1e-9
    for name in "ab":
        covered = found.fields.get(f"{name}_length", found.bottoms - found.tops)
        assert np.nansum(covered * found.fields[name]) == pytest.approx(
            np.nansum((raw.bottoms - raw.tops) * fields[name])
        )


def test_gaps_empty_rows_and_overlaps():
    found = composited(intervals([0, 2, 6, 7, 8], [2, 4, 7, 9, 12], v=[1, 4, np.nan, 2, 6]), 5)
    assert np.column_stack([found.tops, found.bottoms]).tolist() == [[0, 4], [7, 10], [10, 12]]
    assert found.fields["v"].tolist() == [2.5, 4, 6]


def test_names_take_the_longest_and_non_detects_half_their_limit():
    raw = intervals([0, 1, 2, 3.5], [1, 2, 3.5, 4], rock=["a", "a", "b", None], v=["<2", "3", "NS", "2"], w=[1] * 4)
    with pytest.warns(VariogridWarning, match="half"):
        fields = composited(raw, 4).fields
    assert {name: cells.tolist() for name, cells in fields.items()} == {
        "rock": ["a"],
        "v": [2],
        "v_length": [2.5],
        "w": [1],
    }


def test_a_tiny_length_is_refused():
    with pytest.raises(VariogridError, match="too short"):
        composited(intervals([0], [100], v=[1]), 1e-9)
