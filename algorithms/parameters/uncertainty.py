"""The parameters that the uncertainty tools share."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

from ...engine.common.wording import format_number, tr
from ..framework.inputs import Inputs
from ..framework.outputs import Outputs
from .declaring import (
    LINES,
    POINTS,
    advanced,
    layer,
    layer_output,
    number,
    raster_output,
    scheduler,
    seed,
    switch,
    text,
    threads,
)

_QUANTILES = (0.05, 0.5, 0.95)


def samples_parameter(*, optional: bool = False) -> Any:
    help_text = tr("The measurements, in any CRS: points, or drill cores for a 3D grid.")
    return layer("INPUT", tr("Points or drill cores"), help_text, [POINTS, LINES], optional=optional)


def thresholds_parameter(when_empty: str) -> Any:
    help_text = tr(
        "The limits to compare the values with, in the data's units. Separate them with semicolons or spaces, as in "
        "200; 500."
    )
    return text("THRESHOLDS", tr("Thresholds"), f"{help_text} {when_empty}")


def quantiles_parameter() -> Any:
    help_text = tr(
        "The quantiles to map, as probabilities between 0 and 1. The 0.95 map shows the value that has a 95% chance "
        "of not being exceeded. Leave it empty to use 0.05; 0.5; 0.95."
    )
    return text("QUANTILES", tr("Quantiles"), help_text)


def quantiles_output() -> Any:
    return raster_output("OUTPUT_QUANTILES", tr("Quantile maps"), tr("One band for each quantile."), ticked=False)


def read_quantiles(inputs: Inputs, outputs: Outputs) -> Sequence[float]:
    return inputs.numbers("QUANTILES") or (_QUANTILES if outputs.wants("OUTPUT_QUANTILES") else ())


def quantile_names(quantiles: Iterable[float]) -> list[str]:
    return [f"P{format_number(100 * share, 9)}" for share in quantiles]


def indicator_parameters() -> tuple[Any, ...]:
    return advanced(
        switch(
            "CATEGORICAL",
            tr("The values are classes"),
            tr(
                "Tick this if the numbers are codes for classes, such as soil types. A field of names is always "
                "treated as classes."
            ),
        ),
        switch(
            "MEDIAN_MODEL",
            tr("One indicator model for all"),
            tr(
                "Fits one variogram, for the median or the commonest class, and uses it for every threshold or class. "
                "This is quicker, and more stable with few points."
            ),
        ),
    )


def histogram_parameters() -> tuple[Any, ...]:
    return advanced(
        switch(
            "DECLUSTER",
            tr("Use declustering weights"),
            tr(
                "Gives clustered points less weight in the histogram, so that densely sampled areas do not dominate it."
            ),
            True,
        ),
        number(
            "DECLUSTER_SIZE",
            tr("Declustering cell size"),
            tr(
                "Points in the same cell of this size share their weight. The size is in the units of the points' "
                "CRS, or in metres for longitude and latitude. Leave it empty to use the spacing of the points."
            ),
            minimum=0,
        ),
        number(
            "TAIL_MINIMUM",
            tr("Lowest possible value"),
            tr(
                "The histogram is extended down to this value. Leave it empty to end a little below the lowest "
                "measured value, without crossing 0."
            ),
        ),
        number(
            "TAIL_MAXIMUM",
            tr("Highest possible value"),
            tr(
                "The histogram is extended up to this value. Leave it empty to end a little above the highest "
                "measured value."
            ),
        ),
    )


def closing_parameters() -> tuple[Any, ...]:
    help_text = tr(
        'Other points to estimate, such as planned wells. Also choose an output for "Estimates at the targets".'
    )
    return advanced(layer("TARGETS", tr("Targets"), help_text, optional=True), seed(), threads(), scheduler())


def targets_output(help_text: str) -> Any:
    return layer_output("OUTPUT_TARGETS", tr("Estimates at the targets"), help_text, POINTS, ticked=False)
