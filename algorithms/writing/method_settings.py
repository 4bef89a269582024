"""A fitted method as the tool and parameters that repeat it."""

from __future__ import annotations

import json
from typing import Any, Callable, cast

from ...engine.automatic.blend import Blend
from ...engine.automatic.calibration import Calibration
from ...engine.barrier_kriging.method import BarrierKriging
from ...engine.common.wording import tr
from ...engine.core.estimator import Method
from ...engine.covariates.curved import CurvedKriging
from ...engine.deterministic.curvature.minimum_curvature import MinimumCurvature
from ...engine.deterministic.splines.settings import KERNELS
from ...engine.deterministic.splines.spline import Spline
from ...engine.deterministic.trend.trend_surface import Trend
from ...engine.deterministic.triangles.natural_neighbour import NaturalNeighbour
from ...engine.deterministic.triangles.tin import Tin
from ...engine.deterministic.weighting.inverse_distance import InverseDistance
from ...engine.deterministic.weighting.nearest import Nearest
from ...engine.io.text.numbers import list_text
from ...engine.kriging.method import Kriging
from ...engine.statistics.transforms import TRANSFORMS
from ..framework.catalogue import tool_class
from .record import readable


def describe_method(method: Method) -> str:
    """For scripts. One line a tool, as in: variogrid:idw {"POWER": 2, "MAX_POINTS": 16}."""

    def line(tool: str, parameters: dict[str, Any], shared: list[str]) -> str:
        return " ".join([f"variogrid:{tool} {json.dumps(parameters)}", *shared])

    return _described(method, line, "\n")


def explain_method(method: Method) -> str:
    """For people: each tool by its name, and beneath it the settings as its dialog shows them."""

    def lines(tool: str, parameters: dict[str, Any], shared: list[str]) -> str:
        algorithm = tool_class("interpolate", tool)().create()
        definitions = (algorithm.parameterDefinition(name) for name in parameters)
        settings = [
            f"    {one.description()}: {readable(one, parameters[one.name()])}"
            for one in definitions
            if parameters[one.name()] is not False
        ]
        return "\n".join([", ".join([algorithm.displayName(), *shared]), *settings])

    return _described(method, lines, "\n\n")


def _described(method: Method, describe: Callable[[str, dict[str, Any], list[str]], str], gap: str) -> str:
    """In an average, each method comes after its weight."""
    if not isinstance(method, Blend):
        shared = [tr("with the same barriers")] * isinstance(method, BarrierKriging)
        shared += [tr("with the same covariates")] * getattr(method, "uses_covariates", False)
        return describe(*tool_settings(method), shared)
    bound = " " + tr("Give each a lowest allowed estimate of 0.") if method.minimum == 0 else ""
    return gap.join(
        [
            tr("Run these tools, and add their maps with these weights in the raster calculator.") + bound,
            *(
                f"{weight:.2f} x {_described(part, describe, gap)}"
                for weight, part in zip(method.weights, method.methods)
            ),
            _describe_error(method),
        ]
    )


def _describe_error(blend: Blend) -> str:
    calibration = cast(Calibration, blend.calibration)
    is_smoothed = any(getattr(method, "transform", "") == "normal scores" for method in blend.methods)
    if is_smoothed or calibration.by_place is not None or calibration.by_level is not None:
        return tr(
            "The standard error is smoothed and scaled by the errors at hidden points, so it cannot be made by hand."
        )
    return tr(
        "The standard error is {factor} times the square root of the weighted mean of the krigings' variances.",
        factor=calibration.factor,
    )


def tool_settings(method: Any) -> tuple[str, dict[str, Any]]:
    """The tool's id, and the parameters that tuning or fitting can set."""
    if isinstance(method, CurvedKriging):
        own = {
            "TRANSFORM": TRANSFORMS.index(method.transform),
            "LAMBDA": method.box_cox_power,
            "SEED": method.seed or None,
        }
        return "kriging", {
            "CURVED_RELATIONS": True,
            **{name: value for name, value in own.items() if value is not None},
        }
    if isinstance(method, Kriging):
        optional = {
            "TRANSFORM": TRANSFORMS.index(method.transform) or None,
            "LAMBDA": method.box_cox_power,
            "TREND": method.trend + 1 if method.trend else None,
            "REGRESSION_KRIGING": method.regression or None,
            "ERROR_ALLOWANCE": list_text(method.error_allowance),
        }
        tool, parameters = "kriging", {"MODEL": str(method.model), **optional}
        if isinstance(method, BarrierKriging):
            return "barrierkriging", {name: value for name, value in parameters.items() if value is not None}
    elif isinstance(method, InverseDistance):
        tool, parameters = "idw", {"POWER": method.power}
    elif isinstance(method, Trend):
        tool, parameters = "trend", {"DEGREE": method.degree, "LOCAL": method.local}
    elif isinstance(method, Spline):
        tool, parameters = "spline", {"KERNEL": KERNELS.index(method.kernel), "SMOOTHING": method.smoothing}
    elif isinstance(method, Tin):
        tool, parameters = "tin", {"METHOD": int(method.cubic)}
    elif isinstance(method, MinimumCurvature):
        tool, parameters = "minimumcurvature", {"TENSION": method.tension}
    else:
        tools: dict[type, str] = {Nearest: "nearest", NaturalNeighbour: "naturalneighbour"}
        return tools[type(method)], {}
    if hasattr(method, "search") and getattr(method, "local", True):
        parameters["MAX_POINTS"] = method.search.named_points
    return tool, {name: value for name, value in parameters.items() if value is not None}
