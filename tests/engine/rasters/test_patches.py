from collections import Counter

import numpy as np
import pytest
from scipy import ndimage

from variogrid.engine import VariogridError
from variogrid.engine.common.errors import Cancelled
from variogrid.engine.rasters import cell_areas, patches
from variogrid.engine.rasters.cell_areas import CellAreas
from variogrid.engine.rasters.patches import merge_small_patches, scrambled
from variogrid.engine.runtime.progress import Watcher, watching


def merge(zones, minimum, row_hectares=1.0):
    zones = np.array(zones, dtype=np.uint8)
    return merge_small_patches(zones, CellAreas.by_row(np.ones(len(zones)) * row_hectares * 1e4), minimum)


def patches_of(zones):
    for zone in np.unique(zones[zones > 0]):
        labels, count = ndimage.label(zones == zone)
        yield from (labels == label for label in range(1, count + 1))


def sides_around(patch, zones):
    padded, sides = np.pad(np.where(patch, 0, zones), 1), Counter()
    for row, column in np.argwhere(patch) + 1:
        sides.update(padded[[row - 1, row + 1, row, row], [column, column, column - 1, column + 1]].tolist())
    del sides[0]
    return sides


def one_at_a_time(zones, minimum, hectares):
    """The rule as it is stated, finding all the patches again after each step."""
    zones = zones.copy()
    while small := [p for p in patches_of(zones) if hectares[p].sum() < minimum and sides_around(p, zones)]:
        patch = min(small, key=lambda patch: (patch.sum(), scrambled(np.flatnonzero(patch))[0]))
        own, sides = int(zones[patch][0]), sides_around(patch, zones)
        zones[patch] = min(sides, key=lambda zone: (-sides[zone], abs(zone - own), zone))
    return zones


def random_map(seed, most):
    generator = np.random.default_rng(seed)
    shape = generator.integers(1, most, 2)
    values = ndimage.gaussian_filter(generator.normal(size=shape), generator.choice([0, 0.7, 1.5]))
    zones = 1 + np.digitize(values, np.quantile(values, np.sort(generator.random(generator.integers(1, 7)))))
    zones[generator.random(shape) < generator.choice([0, 0.1, 0.4])] = 0
    row_hectares = generator.uniform(0.5, 1.5, shape[0])
    return zones.astype(np.uint8), generator.uniform(1, most), row_hectares, row_hectares[:, None] * np.ones(shape)


@pytest.mark.parametrize("seed", range(40))
def test_rounds_give_what_one_patch_at_a_time_gives(seed, monkeypatch):
    for module in (patches, cell_areas):
        monkeypatch.setattr(module, "_CELLS_AT_ONCE", 37)
    zones, minimum, row_hectares, hectares = random_map(seed, 14)
    np.testing.assert_array_equal(merge(zones, minimum, row_hectares)[0], one_at_a_time(zones, minimum, hectares))


@pytest.mark.parametrize("seed", range(100, 130))
def test_only_isolated_patches_stay_small_and_only_small_ones_change(seed):
    zones, minimum, row_hectares, hectares = random_map(seed, 60)
    merged, merging = merge(zones, minimum, row_hectares)
    np.testing.assert_array_equal(merged > 0, zones > 0)
    small = [patch for patch in patches_of(merged) if hectares[patch].sum() < minimum]
    assert len(small) == merging.isolated and not any(sides_around(patch, merged) for patch in small)
    for patch in patches_of(zones):
        assert len(set(merged[patch])) == 1
        assert hectares[patch].sum() < minimum or (merged[patch] == zones[patch]).all()
    assert merging.changed == pytest.approx(hectares[merged != zones].sum())
    assert merge(merged, minimum, row_hectares)[1].changed == 0


def test_the_longest_border_wins_then_the_nearest_zone_then_the_lower():
    assert merge([[5, 5, 5], [5, 1, 2], [5, 5, 2]], 2)[0][1, 1] == 5
    assert merge([[1, 1, 4, 5, 5]], 2)[0][0, 2] == 5
    assert merge([[5, 5, 4, 3, 3]], 2)[0][0, 2] == 3


def test_a_patch_of_exactly_the_minimum_stays_and_corners_do_not_connect():
    assert merge([[1] * 10 + [2] * 20], 1.0, 0.1)[1].changed == 0
    merged, merging = merge([[1, 0, 0], [0, 2, 2]], 2)
    assert (merged[0, 0], merging.isolated) == (1, 1)


class Counting(Watcher):
    reports, cancels_after = 0, np.inf

    def show_progress(self, fraction):
        self.reports += 1

    def is_cancelled(self):
        return self.reports > self.cancels_after


def test_equal_patches_do_not_wait_for_each_other_in_turn():
    with watching(watcher := Counting()):
        merged, _ = merge(np.arange(5000)[:, None] % 3 + 1, 20, np.linspace(1, 2, 5000))
    assert watcher.reports < 40 and min(patch.sum() for patch in patches_of(merged)) >= 10


def test_it_can_be_cancelled_between_rounds():
    watcher = Counting()
    watcher.cancels_after = 7
    with watching(watcher), pytest.raises(Cancelled):
        merge(np.random.default_rng(0).integers(1, 4, (80, 80)), 200)
    assert watcher.reports == 8


def test_too_many_patches_for_the_memory_are_refused(monkeypatch):
    monkeypatch.setattr(patches, "memory_budget", lambda: 1000)
    with pytest.raises(VariogridError, match="too many small patches"):
        merge(np.indices((9, 9)).sum(axis=0) % 2 + 1, 5)
