"""Inverse distance weighting."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...engine.common.wording import tr
from ...engine.runtime.progress import warn
from ..parameters.declaring import advanced, choice, number
from ..parameters.search import read_search, search_parameters
from .interpolator_base import InterpolationAlgorithm

if TYPE_CHECKING:
    from ...engine.core.estimator import Method
    from .map_run import MapRun

_DEFAULT_POWER = 2


class InverseDistanceAlgorithm(InterpolationAlgorithm):
    makes_terraces = True

    def displayName(self) -> str:
        return tr("Inverse distance (IDW)")

    def method_label(self) -> str:
        return tr("inverse distance")

    def keywords(self) -> str:
        return tr("idw, inverse distance, interpolate, grid, shepard, moving average, cressman, barriers, faults")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Makes a map in which each cell is an average of the points around it, the nearest counting most."),
            tr(
                "The classic variant stays between the lowest and highest values, and draws bull's-eyes around "
                "extreme points. Local plane and quadratic Shepard follow slopes, and can go beyond the measured "
                "values. Angular distance gives clustered points less weight. Moving average and Cressman smooth the "
                "data."
            ),
            tr("Distances are in the units of the points' CRS, or in metres for longitude and latitude."),
        ]

    def add_method_parameters(self) -> None:
        variants = [
            tr("Classic"),
            tr("Local plane"),
            tr("Two-power Shepard"),
            tr("Quadratic Shepard"),
            tr("Moving average"),
            tr("Cressman"),
            tr("Angular distance"),
        ]
        power_help = tr("How fast a point's weight falls with distance. A higher power favours the nearest point.")
        smoothing_help = tr(
            "Rounds off peaks and pits over about this distance. With 0, the map passes through the points."
        )
        self.add(
            number("POWER", tr("Power"), power_help, _DEFAULT_POWER, 0),
            choice("VARIANT", tr("Variant"), tr("How the points around a cell are combined."), variants),
            *advanced(number("SMOOTHING_DISTANCE", tr("Smoothing distance"), smoothing_help, 0, 0)),
            *search_parameters(),
        )

    def method(self, run: MapRun) -> Method:
        from ...engine.deterministic.weighting.inverse_distance import VARIANTS, WINDOWS, InverseDistance

        inputs = run.inputs
        method = InverseDistance(
            power=inputs.number("POWER"),
            variant=inputs.choice("VARIANT", VARIANTS),
            smoothing_distance=inputs.number("SMOOTHING_DISTANCE"),
            search=read_search(inputs, run.survey.space),
        )
        if method.variant in WINDOWS and (method.power != _DEFAULT_POWER or method.smoothing_distance):
            warn(
                tr(
                    "This variant ignores the power and the smoothing distance. To change how much it smooths, change "
                    "the search radius or the number of points."
                )
            )
        return method
