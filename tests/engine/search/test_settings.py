import numpy as np
import pytest

from variogrid.engine import Search, VariogridError
from variogrid.engine.search.barriers.visibility import Barriers


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"max_points": -1}, "cannot be negative"),
        ({"max_points": 4, "min_points": 5}, "each estimate, 5, is above the maximum, 4;"),
        ({"max_points": 14, "min_points": 13, "sectors": 4}, "each estimate, 13, is above the maximum, 12;"),
        ({"max_points": 4, "sectors": 8}, "8 sectors need at least 8 points"),
        ({"sectors": 17}, "sectors must be from 1 to 16"),
        ({"radius": 0}, "above 0"),
        ({"radius": 5, "radius_minor": np.nan}, "above 0"),
        ({"radius_minor": 5}, "needs its main radius"),
        ({"azimuth": np.inf}, "finite"),
        ({"rank_by": "luck"}, "ranked by one of"),
        ({"radius": 5, "radius_minor": 2, "on_globe": True}, "cannot keep one direction"),
    ],
)
def test_bad_settings_are_refused(settings, message):
    with pytest.raises(VariogridError, match=message):
        Search(**settings)


@pytest.mark.parametrize(
    ("search", "expected"),
    [
        (Search(), 0),
        (Search(radius=5), 32),
        (Search(sectors=6), 36),
        (Search(grow_radius=True), 32),
        (Search(barriers=Barriers([[(0, 0), (1, 1)]])), 32),
        (Search(7), 7),
    ],
)
def test_an_automatic_maximum_suits_the_search(search, expected):
    resolved = search.resolved(100, 1000, 32)
    assert resolved.max_points == expected
    assert resolved.takes_all(100) == (expected == 0)
