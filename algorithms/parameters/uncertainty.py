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
    help_text = tr("Limits in the data's units, separated by semicolons or spaces, such as: 200; 500.")
    return text("THRESHOLDS", tr("Thresholds"), f"{help_text} {when_empty}")


def quantiles_parameter() -> Any:
    help_text = tr("Probabilities between 0 and 1, for the quantile maps. Empty: 0.05; 0.5; 0.95.")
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
            tr("For codes such as soil types. A field of names is always taken as classes."),
        ),
        switch(
            "MEDIAN_MODEL",
            tr("One indicator model for all"),
            tr("Fit only the median's or the commonest class's. It is quicker, and steadier with few points."),
        ),
    )


def histogram_parameters() -> tuple[Any, ...]:
    return advanced(
        switch("DECLUSTER", tr("Use declustering weights"), tr("Crowded points count less in the histogram."), True),
        number(
            "DECLUSTER_SIZE",
            tr("Declustering cell size"),
            tr("In the units of the points' CRS, or in metres if it is geographic. Empty: the spacing of the points."),
            minimum=0,
        ),
        number(
            "TAIL_MINIMUM",
            tr("Lowest possible value"),
            tr(
                "The histogram's lower tail reaches this far. Empty: a little way below the lowest point, but not "
                "across 0."
            ),
        ),
        number(
            "TAIL_MAXIMUM",
            tr("Highest possible value"),
            tr("The histogram's upper tail reaches this far. Empty: a little way above the highest point."),
        ),
    )


def closing_parameters() -> tuple[Any, ...]:
    help_text = tr("Estimate at these points too, such as planned wells. Choose an output for them below.")
    return advanced(layer("TARGETS", tr("Targets"), help_text, optional=True), seed(), threads(), scheduler())


def targets_output(help_text: str) -> Any:
    return layer_output("OUTPUT_TARGETS", tr("Estimates at the targets"), help_text, POINTS, ticked=False)
