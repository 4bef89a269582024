"""The report of several maps on one grid."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from ...common.arrays import Array, slices
from ...common.wording import shorten, tr
from ...core.preview import Preview
from ...validation.statistics import ErrorStatistics
from ..drawing.maps import draw_map, map_height
from ..page import Page
from .verdict import Verdict

_ACROSS = 3
_MOST_MAPS = 60


class SmallMap(NamedTuple):
    """`limits` and `breaks` are those of its colours, and `points` are as for `draw_map`."""

    name: str
    preview: Preview
    limits: Any
    points: Array | None = None
    breaks: Sequence[float] = ()


def add_small_maps(page: Page, maps: Sequence[SmallMap], most: int = _MOST_MAPS) -> None:
    page.heading(tr("Maps"))
    shown = [maps[number] for number in np.unique(np.linspace(0, len(maps) - 1, most).round().astype(int))]
    if len(shown) < len(maps):
        page.paragraph(tr("These are {count} of the {total} maps.", count=len(shown), total=len(maps)))
    across, caption = (
        min(_ACROSS, len(shown)),
        tr("Maps of the same variable share a colour scale. Dots are the measured points."),
    )
    if any(one.points is not None and one.points.shape[1] > 2 for one in shown):
        caption += " " + tr(
            "Red triangles point down for non-detects, and up for values known only to be above a limit."
        )

    def draw(part: Sequence[SmallMap], rows: int, figure: Any) -> None:
        for place, (name, preview, limits, points, breaks) in enumerate(part, start=1):
            axes, points = (
                figure.add_subplot(rows, across, place),
                points if points is not None and len(points) else None,
            )
            draw_map(axes, preview.grid, preview.values, shorten(name), points=points, limits=limits, breaks=breaks)
            axes.set(xticks=[], yticks=[])

    for some in slices(len(shown), 4 * _ACROSS):
        rows = -(-len(shown[some]) // across)
        page.figure(partial(draw, shown[some], rows), caption, rows * map_height(shown[0].preview.grid, across))


def add_series(
    page: Page, outcomes: Sequence[tuple[str, Verdict, ErrorStatistics, bool]], maps: Sequence[SmallMap]
) -> None:
    """`outcomes` hold each map's name, verdict and errors, and whether it was made."""
    levels = Counter(verdict.level if is_made else "failed" for _, verdict, _, is_made in outcomes)
    sentence = tr(
        "Maps that can be trusted: {good}. Only in part: {fair}. Not at all: {poor}. Maps that could not be made: "
        "{failed}.",
        good=levels["good"],
        fair=levels["fair"] + levels["neutral"],
        poor=levels["poor"],
        failed=levels["failed"],
    )
    level = "good" if set(levels) == {"good"} else "poor" if set(levels) <= {"poor", "failed"} else "fair"
    page.verdict(level, tr("Maps made: {count} of {total}.", count=len(maps), total=len(outcomes)), [sentence])
    add_small_maps(page, maps)
    page.heading(tr("Verdicts"))
    page.table(
        [tr("Map"), tr("Points checked"), "RMSE", "R²", tr("Verdict")],
        [
            (
                name,
                *((errors.count, errors.rmse, round(errors.r_squared, 2)) if is_made else ("",) * 3),
                verdict.headline if is_made else " ".join([verdict.headline, *verdict.sentences]),
            )
            for name, verdict, errors, is_made in outcomes
        ],
    )
    page.paragraph(
        tr(
            "The errors were measured by hiding points from each map and estimating them. The log has each verdict in "
            "full."
        )
    )
