"""The groups of parameters that many tools share."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsProcessingOutputString, QgsProcessingParameterExtent

from ...engine.common.wording import tr
from ..framework.outputs import COLOURS
from .declaring import (
    LINES,
    POINTS,
    POLYGONS,
    advanced,
    choice,
    crs,
    explained,
    field,
    layer,
    layer_output,
    number,
    raster,
    raster_output,
    report_output,
    switch,
    text,
)


def point_parameters(kinds: Sequence[Any] = (POINTS,), *, optional: bool = False) -> list[Any]:
    """What `surveys_of` reads first."""
    help_text = tr("The measurements: points or multipoints, in any CRS.")
    return [layer("INPUT", tr("Points"), help_text, kinds, optional=optional), field_parameter()]


def field_parameter(*, multiple: bool = False) -> Any:
    name, label = ("FIELDS", tr("Fields with the values")) if multiple else ("FIELD", tr("Field with the values"))
    help_text = tr(
        "The field may hold numbers, or numbers stored as text. Leave it empty to use the Z coordinate of each point."
    )
    return field(name, label, help_text, optional=True, multiple=multiple)


def missing_value_parameter() -> Any:
    help_text = tr("A number that stands for no data, such as -9999. Points that hold it are left out.")
    return number("MISSING_VALUE", tr("Value that means missing"), help_text)


def non_detect_parameters() -> list[Any]:
    return [
        choice(
            "NON_DETECTS",
            tr("Non-detects"),
            tr(
                'How to treat laboratory results such as "<0.5", "ND" and ">200". "Model them" assumes only that the '
                "true value is somewhere beyond the limit."
            ),
            [tr("Model them"), tr("Half the limit"), tr("The limit"), tr("Zero"), tr("Leave out")],
            optional=True,
        ),
        field(
            "NON_DETECT_FIELD",
            tr("Field that flags non-detects"),
            tr(
                'Where this field holds "<", "U" or "ND", the point is a non-detect and its value is read as the '
                "detection limit."
            ),
            optional=True,
        ),
        number(
            "DETECTION_LIMIT",
            tr("Default detection limit"),
            tr(
                'The limit for results such as "ND" or "BDL" that give no number. Leave it empty to use the lowest '
                "limit found in the field."
            ),
        ),
    ]


def cleaning_parameters() -> tuple[Any, ...]:
    return advanced(
        missing_value_parameter(),
        *non_detect_parameters(),
        choice(
            "DUPLICATES",
            tr("Points at the same place"),
            tr("How to combine the values of points that have the same coordinates."),
            [tr("Mean"), tr("Median"), tr("Minimum"), tr("Maximum"), tr("Stop with an error")],
        ),
    )


def line_parameters() -> tuple[Any, ...]:
    return advanced(
        layer(
            "LINES",
            tr("Lines with values"),
            tr(
                "Contours, breaklines or a shoreline to use as data along with the points. For polygons, their "
                "outlines are used."
            ),
            [LINES, POLYGONS],
            optional=True,
        ),
        field(
            "LINE_FIELD",
            tr("Field with the lines' values"),
            tr("Leave it empty to use the Z coordinates of the lines."),
            "LINES",
            optional=True,
        ),
        number(
            "LINE_VALUE",
            tr("Fixed value of the lines"),
            tr("One value for all the lines, such as a depth of 0 along a shore."),
        ),
    )


def cycle_parameter() -> Any:
    return number(
        "CYCLE",
        tr("Cycle of angles"),
        tr(
            "If the values are angles, type 360 for directions such as the wind's, or 180 for axes such as a "
            "geological strike. Otherwise leave it empty."
        ),
        minimum=0,
    )


def data_type_parameter() -> Any:
    return choice(
        "DATA_TYPE",
        tr("Raster data type"),
        tr("Float32 keeps 7 significant digits. Float64 keeps 15, in a file twice as large."),
        ["Float32", "Float64"],
    )


def nodata_parameter() -> Any:
    """Scripts get NaN unless they name a number. Dialogs get one, since QGIS's Hillshade paints NaN black."""
    help_text = tr(
        "The number that marks the empty cells of a raster. Leave it empty to use NaN (not a number), which some "
        "tools mistake for a value."
    )
    parameter = number("NODATA", tr("Nodata value"), help_text)
    parameter.setGuiDefaultValueOverride(-999_999)
    return parameter


def style_parameter() -> Any:
    help_text = tr("How the map is coloured. This does not change its values.")
    parameter = choice("STYLE", tr("Colours"), help_text, [tr("Classes"), tr("Smooth ramp")], optional=True)
    parameter.setMetadata({COLOURS: True})
    return parameter


def contour_interval_parameter() -> Any:
    help_text = tr(
        "The difference in value between one contour and the next. Leave it empty to have a round one chosen."
    )
    return number("CONTOUR_INTERVAL", tr("Contour interval"), help_text, minimum=0)


def contours_output() -> Any:
    help_text = tr("Smooth, labelled lines of equal value. Every fifth is drawn thicker.")
    return layer_output("OUTPUT_CONTOURS", tr("Contours"), help_text, LINES, ticked=False)


def transform_choice(help_text: str) -> Any:
    return choice("TRANSFORM", tr("Transform"), help_text, [tr("None"), tr("Log"), tr("Box-Cox"), tr("Normal scores")])


def lambda_parameter() -> Any:
    return number(
        "LAMBDA",
        tr("Box-Cox lambda"),
        tr(
            "The power of the Box-Cox transform: 0 is the logarithm, and 1 leaves the shape of the data unchanged. "
            "Leave it empty to have the best power from 0 to 2 fitted."
        ),
        minimum=0,
    )


def grid_parameters(cells_along: int = 500) -> list[Any]:
    cell_size = number(
        "CELL_SIZE",
        tr("Cell size in the CRS's units"),
        tr("Use this instead of the size in metres to give it in the units of the map's CRS, such as degrees or feet."),
        minimum=0,
    )
    cell_size.setMetadata({"widget_wrapper": {"decimals": 8}})
    return [
        *advanced(cell_size),
        number(
            "CELL_SIZE_METRES",
            tr("Cell size in metres"),
            tr(
                "The width of a cell on the ground, also for points in longitude and latitude. Leave it empty for "
                "about {count} cells along the map.",
                count=cells_along,
            ),
            minimum=0,
        ),
        explained(
            QgsProcessingParameterExtent("EXTENT", tr("Extent"), optional=True),
            tr(
                "The area to map. Points outside it are still used. Leave it empty to cover the mask or, without a "
                "mask, the points."
            ),
        ),
        layer(
            "MASK",
            tr("Mask"),
            tr("Only cells whose centre is inside these polygons are computed."),
            [POLYGONS],
            optional=True,
        ),
        *advanced(
            switch(
                "MASK_INVERT",
                tr("Map outside the mask instead"),
                tr("Leaves the cells inside the mask's polygons empty, for example to cut out lakes."),
            ),
            number(
                "MAX_DISTANCE",
                tr("Greatest distance from a point"),
                tr(
                    "Cells farther than this from every point get no value. The distance is in the units of the "
                    "points' CRS, or in metres for longitude and latitude. Leave it empty for no limit."
                ),
                minimum=0,
            ),
            crs(
                "TARGET_CRS",
                tr("Output CRS"),
                tr(
                    "Leave it empty to use the points' CRS. Variogram ranges and search radii always stay in the "
                    "points' units."
                ),
            ),
            raster(
                "TEMPLATE",
                tr("Copy the grid of this raster"),
                tr("The map gets this raster's CRS, extent and cells."),
                optional=True,
            ),
            data_type_parameter(),
            nodata_parameter(),
            style_parameter(),
        ),
    ]


def clamp_parameters() -> tuple[Any, ...]:
    return advanced(
        number(
            "CLAMP_MINIMUM",
            tr("Lowest allowed estimate"),
            tr("Lower estimates are raised to this value, such as 0 for a concentration."),
        ),
        number(
            "CLAMP_MAXIMUM",
            tr("Highest allowed estimate"),
            tr("Higher estimates are lowered to this value, such as 100 for a percentage."),
        ),
    )


def validation_parameters() -> tuple[Any, ...]:
    return advanced(
        choice(
            "VALIDATION",
            tr("Validation"),
            tr(
                "Tests the map by hiding points and estimating them from the rest: one at a time, in random groups "
                '(k-fold), or by whole areas. "Like the map" hides each point\'s neighbours too, until the point is '
                "as far from the data as the map's cells are; the verdict on an interpolated map always uses that "
                "test."
            ),
            [tr("Leave-one-out"), tr("K-fold"), tr("Spatial blocks"), tr("None"), tr("Like the map")],
        ),
        folds_parameter(10),
    )


def folds_parameter(default: int) -> Any:
    return number(
        "FOLDS",
        tr("Folds"),
        tr("How many groups the points are split into, for k-fold and spatial blocks validation."),
        default,
        2,
        whole=True,
    )


def residuals_output(*, ticked: bool) -> Any:
    help_text = tr("The points, with the fields observed, estimate, error, std_error, z_score and outlier.")
    return layer_output("OUTPUT_RESIDUALS", tr("Validation errors"), help_text, POINTS, ticked=ticked)


def std_error_output() -> Any:
    return raster_output(
        "OUTPUT_STD_ERROR",
        tr("Standard error"),
        tr("How far each estimate is likely to be from the true value, in the data's units."),
    )


def stack_outputs(help_text: str) -> list[Any]:
    """Of a tool that makes several maps."""
    return [raster_output("OUTPUT", tr("Maps"), help_text), std_error_output(), report_output()]


def error_labels() -> dict[str, str]:
    """Of the number outputs of a validation."""
    return {
        "RMSE": tr("Root mean squared error (RMSE)"),
        "MAE": tr("Mean absolute error (MAE)"),
        "BIAS": tr("Mean error (bias)"),
    }


def map_error_label() -> dict[str, str]:
    return {"MAP_RMSE": tr("Root mean squared error of the map")}


def model_output() -> Any:
    return QgsProcessingOutputString("OUTPUT_MODEL", tr("Variogram model"))


def model_parameter() -> Any:
    return text(
        "MODEL",
        tr("Variogram model"),
        tr(
            "Describes how values differ with distance. Leave it empty to have a model fitted, or type one such as "
            '"0.06 nugget + 0.6 spherical(900)" or, with anisotropy, "0.6 exponential(900, minor=360, azimuth=35)". '
            "Ranges are practical ranges, in the units of the points' CRS, or in metres for longitude and latitude."
        ),
    )
