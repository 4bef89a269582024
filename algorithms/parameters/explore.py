"""Parameters and outputs that the tools of the Explore group share."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any

from ...engine.common.wording import tr
from ..framework.inputs import Inputs
from ..framework.outputs import Outputs
from .declaring import TABLES, advanced, band, field, layer, number, raster, text

if TYPE_CHECKING:
    from ...engine.statistics.histogram import Classes


def layer_parameter(*, optional: bool = False) -> Any:
    help_text = tr("The measurements: points, or any other layer or table.")
    return layer("INPUT", tr("Layer"), help_text, [TABLES], optional=optional)


def raster_parameters() -> list[Any]:
    return [
        raster(
            "RASTER",
            tr("Or a raster"),
            tr("Uses the values of this raster's cells instead of a layer; leave the layer empty."),
            optional=True,
        ),
        band("BAND", tr("Band"), tr("The band of the raster to read."), "RASTER"),
    ]


def label_parameter(help_text: str) -> Any:
    return field("LABEL_FIELD", tr("Field that names each point"), help_text, optional=True)


def class_parameters() -> tuple[Any, ...]:
    return advanced(
        number(
            "CLASSES",
            tr("Number of classes"),
            tr("Leave it empty to have it chosen from the data."),
            None,
            2,
            1000,
            whole=True,
        ),
        number("CLASS_WIDTH", tr("Class width"), tr("The class limits are multiples of this width."), minimum=0),
        text(
            "CLASS_LIMITS",
            tr("Class limits"),
            tr(
                "Separate the limits with semicolons or spaces. Each class includes its upper limit, and a class is "
                "added at either end if needed."
            ),
        ),
    )


def quantiles_parameter() -> Any:
    return text(
        "QUANTILES",
        tr("Quantiles"),
        tr(
            "The quantiles to compute, as probabilities from 0 to 1. For the 5th and 95th percentiles, type: 0.05; 0.95"
        ),
    )


def read_classes(inputs: Inputs) -> Classes:
    from ...engine.statistics.histogram import Classes

    return Classes(
        inputs.optional_integer("CLASSES"), inputs.optional_number("CLASS_WIDTH"), inputs.numbers("CLASS_LIMITS")
    )


def set_numbers(outputs: Outputs, **numbers: float | None) -> None:
    """What is undefined or infinite is NULL, which the Modeler can test and JSON can hold."""
    for name, value in numbers.items():
        if value is None or not math.isfinite(value):
            outputs.results[name] = None
        else:
            outputs.results[name] = value if isinstance(value, int) else float(value)
