"""The report on a change of support."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ...common.arrays import Array
from ...common.wording import format_number, format_percent, tr
from ...variograms.experimental.table import ExperimentalVariogram
from ...variograms.models.regularisation import ChangeOfSupport
from ..drawing.figures import DATA_COLOUR, GUIDE_COLOUR, MODEL_COLOUR
from ..drawing.variogram_plots import add_panels, curve_direction, direction_name, draw_dots, finish_axes
from ..page import Page


def add_variances(page: Page, change: ChangeOfSupport) -> None:
    sill, extension = change.model.sill, change.extension_variance
    rows = [
        (tr("Mean variogram within the sample"), "G(v, v)", change.within_sample),
        (tr("Mean variogram within the block"), "G(V, V)", change.within_block),
        (tr("Mean variogram between sample and block"), "G(v, V)", change.between),
        (tr("Dispersion variance"), "G(V, V) − G(v, v)", change.dispersion_variance),
        (tr("Extension variance"), "2 G(v, V) − G(v, v) − G(V, V)", extension),
    ]
    sentences = []
    if sill < math.inf:
        of_samples, of_blocks = sill - change.within_sample + change.sample_nugget, sill - change.within_block
        rows.append((tr("Variance of samples over a large area"), "C − G(v, v)", of_samples))
        rows.append((tr("Variance of blocks over a large area"), "C − G(V, V)", of_blocks))
        if 0 < of_blocks < of_samples:
            sentences.append(
                tr(
                    "The variance of the blocks is {share} of that of the samples.",
                    share=format_percent(of_blocks / of_samples),
                )
            )
    page.verdict(
        "neutral",
        tr("A single sample typically differs from the mean of its block by {error}.", error=extension**0.5),
        sentences,
    )
    page.heading(tr("Variances"))
    page.table(None, [(name, formula, format_number(value, 7)) for name, formula, value in rows])
    if change.sample_nugget:
        page.paragraph(tr("The variances of samples include their own nugget, {nugget}.", nugget=change.sample_nugget))


def add_regularised(
    page: Page,
    change: ChangeOfSupport,
    curves: Sequence[Mapping[str, Array]],
    table: ExperimentalVariogram | None,
) -> None:
    """`curves` are as `ChangeOfSupport.curves` gives them, one a direction."""
    lines = [("point", tr("Points"), GUIDE_COLOUR, "--")]
    lines += [("sample", tr("Samples"), DATA_COLOUR, "-")] * bool(not change.sample.is_point or change.sample_nugget)
    lines += [("block", tr("Blocks"), MODEL_COLOUR, "-")] * (not change.block.is_point)

    def draw_panel(axes: Any, curve: Mapping[str, Array]) -> None:
        title = direction_name(curve["azimuth"][0], curve["dip"][0])
        for key, name, colour, style in lines:
            axes.plot(curve["distance"], curve[key], style, color=colour, label=name)
        for dots in [] if table is None else table.curves():
            if curve_direction(dots) == title or (np.isnan(dots.azimuth[0]) and not abs(dots.dip[0]) > 0):
                draw_dots(axes, dots, name=tr("Data"))
        finish_axes(axes, title, "")
        axes.legend(frameon=False, fontsize=8.5, loc="lower right")

    page.heading(tr("Regularised variograms"))
    add_panels(
        page,
        curves,
        draw_panel,
        tr("The larger the support (the size of a sample or block), the lower and smoother its variogram."),
    )
