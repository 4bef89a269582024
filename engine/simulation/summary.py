"""Maps and totals from a raster of realisations, window by window."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product
from typing import Callable, NamedTuple

import numpy as np
from scipy.sparse import csr_matrix

from ..common.arrays import Array
from ..common.errors import VariogridError
from ..common.wording import tr, tr_count
from ..core.grid import TILE_SIZE, Window
from ..io.raster_files.reader import RasterReader
from ..probability.surface import median_threshold
from ..runtime.memory import memory_budget
from ..runtime.parallel import parallel_map
from ..runtime.progress import advance, checkpoint, warn
from ..variograms.models.model import rounded

QUANTITIES = ("area", "volume", "excess")
PERCENTILES = (5, 10, 50, 90, 95)

_VALUES_PER_WINDOW = 2_000_000


class Zones(NamedTuple):
    """`memberships` gives, for cell centres, each pair of a zone's number and the row of a centre inside it."""

    size: int
    memberships: Callable[[Array], tuple[Array, Array]]


class Block(NamedTuple):
    """`values` is (cells, realisations). `areas` is (zones present, cells): a cell's area wherever it belongs."""

    values: Array
    areas: csr_matrix


class BlockSummary(NamedTuple):
    """Each map is (bands, cells). `incomplete` counts the cells that only some realisations have.

    `curve` is the area and the volume above each cutoff, as (2, cutoffs, realisations).
    """

    maps: dict[str, Array]
    totals: Array
    incomplete: int
    curve: Array


@dataclass(frozen=True)
class Summariser:
    """`levels` are thresholds or, if `categorical`, the classes' values. Quantiles are interpolated linearly."""

    levels: tuple[float, ...]
    quantiles: tuple[float, ...] = ()
    categorical: bool = False
    cutoffs: tuple[float, ...] = ()  # in rising order

    def __call__(self, block: Block) -> BlockSummary:
        is_known = np.isfinite(block.values)
        cells = np.flatnonzero(is_known.all(axis=1))
        values, areas = block.values[cells], block.areas[:, cells]
        totals = np.zeros((areas.shape[0], 1 + len(self.levels), len(QUANTITIES), values.shape[1]))
        totals[:, 0, 0], totals[:, 0, 1] = areas @ np.ones((len(cells), 1)), areas @ values
        chances = np.empty((len(self.levels), len(cells)))
        for row, level in enumerate(self.levels):
            counted = self._counted(values, level)
            chances[row] = counted.mean(axis=1)
            totals[:, row + 1, 0] = areas @ counted.astype(float)
            totals[:, row + 1, 1] = areas @ (values * counted)
            totals[:, row + 1, 2] = areas @ ((values - level) * counted)
        maps = {"mean": values.mean(axis=1)[None], "std_dev": values.std(axis=1, ddof=1)[None], "probability": chances}
        if self.quantiles:
            maps["quantiles"] = _quantiles(values, np.array(self.quantiles))
        for name, known in maps.items():
            maps[name] = np.full((len(known), len(block.values)), np.nan)
            maps[name][:, cells] = known
        curve = self._curve(values, areas[0].toarray().T)
        return BlockSummary(maps, totals, int(is_known.any(axis=1).sum()) - len(cells), curve)

    def _curve(self, values: Array, areas: Array) -> Array:
        count, classes = values.shape[1], len(self.cutoffs) + 1
        if not self.cutoffs:
            return np.zeros((2, 0, count))
        edges = np.maximum(self.cutoffs, np.array(self.cutoffs, np.float32))  # as in `_counted`
        places = (np.searchsorted(edges, values) * count + np.arange(count)).ravel()
        sums = [np.bincount(places, (areas * one).ravel(), classes * count) for one in (np.ones(count), values)]
        return np.cumsum(np.reshape(sums, (2, classes, count))[:, :0:-1], axis=1)[:, ::-1]

    def _counted(self, values: Array, level: float) -> Array:
        # In a Float32 raster a detection limit of 0.1 comes back as 0.100000001, which does not exceed 0.1.
        with np.errstate(over="ignore"):
            is_level = (values == level) | (values == float(np.float32(level)))
        return is_level if self.categorical else (values > level) & ~is_level


def _quantiles(values: Array, shares: Array) -> Array:
    """As `np.quantile`, but one sort is quicker than its partitions, and there may be no cell."""
    ordered, places = np.sort(values, axis=1), shares * (values.shape[1] - 1)
    low, high = ordered[:, np.floor(places).astype(int)], ordered[:, np.ceil(places).astype(int)]
    return (low + (high - low) * (places % 1)).T


def summarise(
    reader: RasterReader,
    summariser: Summariser,
    row_areas: Array,
    write: Callable[[Window, dict[str, Array], int], None],
    zones: Zones | None = None,
    layers: int = 1,
) -> tuple[Array, Array]:
    """Pass each window's maps to `write`, and give the totals as (zones, levels, `QUANTITIES`, realisations), and the
    whole raster's curve. In 3D each realisation has a band for each of its `layers`, and areas are the cells' volumes.

    Zone 0 is the whole raster, and level 0 is every cell. Over the cells above a threshold, the volume is the sum
    of value times area, and the excess is that of (value - threshold) times area. What has no meaning is NaN.
    """
    count = len(reader.band_names) // layers
    totals = _empty_totals(zones.size if zones else 0, len(summariser.levels), count)
    size = TILE_SIZE
    while size > 8 and size**2 * count > _VALUES_PER_WINDOW:
        size //= 2
    # Small windows go tile by tile, so that the file's tiles are unpacked once.
    windows = sorted(reader.grid.windows(size), key=lambda part: (part.row // TILE_SIZE, part.column // TILE_SIZE))
    present: deque[tuple[Window, int, Array]] = deque()

    def blocks() -> Iterator[Block]:
        for window in windows:
            cells = np.arange(window.rows * window.columns)
            owners, members = zones.memberships(reader.grid.centres(window)) if zones else (cells[:0], cells[:0])
            numbers, rows = np.unique(np.r_[np.zeros_like(cells), owners + 1], return_inverse=True)
            members = np.r_[cells, members]
            areas = csr_matrix((row_areas[window.row + members // window.columns], (rows, members)))
            for layer in range(layers):
                present.append((window, layer, numbers))
                yield Block(reader.read_bands(window, np.s_[layer::layers]).reshape(-1, len(cells)).T, areas)

    incomplete, curve = 0, np.zeros((2, len(summariser.cutoffs), count))
    for done, summary in enumerate(parallel_map(summariser, blocks()), start=1):
        window, layer, numbers = present.popleft()
        write(window, summary.maps, layer)
        totals[numbers] += summary.totals
        curve += summary.curve
        incomplete += summary.incomplete
        advance(done / len(windows) / layers)
    _check_coverage(totals[:, 0, 0, 0], incomplete)
    for level, areas in zip(() if summariser.categorical else summariser.levels, totals[0, 1:, 0]):
        if not areas.any() or np.allclose(areas, totals[0, 0, 0], rtol=1e-12, atol=0):
            warn(
                tr(
                    "Every value lies on one side of the threshold {threshold}; check the threshold's units.",
                    threshold=level,
                )
            )
    totals[:, 0, 2] = np.nan
    if summariser.categorical:
        totals[:, :, 1:] = np.nan
    return totals, curve


def some_values(reader: RasterReader, layers: int = 1) -> Array:
    """Of a spread of the first realisation's cells."""
    step, kept = max(1, reader.grid.cells * layers // _VALUES_PER_WINDOW), [np.empty(0)]
    for layer, window in product(range(layers), reader.grid.windows(4 * TILE_SIZE)):
        checkpoint()
        values = reader.read(window, layer + 1)
        kept.append(values[np.isfinite(values)][::step])
    return np.concatenate(kept)


def typical_value(values: Array) -> float:
    """Their median, to the digits that Float32 keeps; 0 if there are none."""
    return rounded(median_threshold(values), 7) if len(values) else 0.0


def distribution(totals: Array) -> dict[str, Array]:
    """Statistics over the last axis, the realisations."""
    percentiles = np.percentile(np.nan_to_num(totals), PERCENTILES, axis=-1)
    percentiles[:, np.isnan(totals[..., 0])] = np.nan
    named = {f"p{percent:02}": values for percent, values in zip(PERCENTILES, percentiles)}
    mean, spread = totals.mean(axis=-1), totals.std(axis=-1, ddof=1)
    # Equal totals differ by the rounding of their sums.
    return {"mean": mean, "sd": np.where(spread < 1e-13 * np.abs(mean), 0.0, spread), **named}


def _empty_totals(zones: int, levels: int, realisations: int) -> Array:
    shape = (1 + levels, len(QUANTITIES), realisations)
    most = memory_budget() // (4 * 8 * int(np.prod(shape)))  # their statistics take a few copies
    if zones > most:
        raise VariogridError(
            tr(
                "The totals of {count} polygons do not fit in memory, which has room for about {most}; select fewer "
                "polygons, or use fewer thresholds.",
                count=zones,
                most=most,
            )
        )
    return np.zeros((1 + zones, *shape))


def _check_coverage(areas: Array, incomplete: int) -> None:
    if not areas[0]:
        raise VariogridError(
            tr("No cell has a value in every band; choose a raster with one realisation in each band.")
        )
    if incomplete:
        warn(
            tr_count(
                "{count} cell was left out, because only some realisations have a value there.",
                "{count} cells were left out, because only some realisations have a value there.",
                incomplete,
            )
        )
    if len(areas) > 1 and not areas[1:].any():
        raise VariogridError(tr("No polygon holds the centre of a cell with values; check the layers' CRS."))
    if empty := int((areas == 0).sum()):
        warn(
            tr_count(
                "{count} polygon does not contain the centre of any cell with values, so its totals are 0.",
                "{count} polygons do not contain the centre of any cell with values, so their totals are 0.",
                empty,
            )
        )
