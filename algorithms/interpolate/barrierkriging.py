"""Kriging around shores and faults."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ... import engine
from ...engine.common.wording import tr
from ..parameters.common import lambda_parameter, model_parameter
from ..parameters.declaring import advanced, explained
from ..parameters.kriging import (
    drift_parameter,
    measurement_field_parameter,
    measurement_parameter,
    read_allowance,
    read_model,
    read_transform,
    transform_parameter,
    trend_parameters,
)
from ..parameters.search import shores_parameter
from .kriging_base import VariogramAlgorithm

if TYPE_CHECKING:
    from ...engine.reports.page import Page
    from .map_run import MapRun


class BarrierKrigingAlgorithm(VariogramAlgorithm):
    is_distance_based = False

    def displayName(self) -> str:
        return tr("Kriging around barriers")

    def method_label(self) -> str:
        return tr("barrier kriging")

    def keywords(self) -> str:
        return tr("kriging, barrier, shore, coast, lake, bay, estuary, island, fault, bathymetry, interpolate")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Makes a map of a lake, a bay or a faulted aquifer, in which points have no influence across land or "
                "across a fault."
            ),
            tr(
                "A point's influence goes around a peninsula, an island or the tip of a fault. The variogram model is "
                "fitted for you, and the map has a standard error. To map a whole lake, choose its polygon both as "
                "the barriers and as the mask."
            ),
        ]

    def add_method_parameters(self) -> None:
        model_help = tr(
            "Leave it empty to have a model fitted. To use your own, type a nugget plus a matern of smoothness 1 or "
            '2, as in "0.05 nugget + 0.6 matern(900, smoothness=1)".'
        )
        self.add(
            shores_parameter(),
            transform_parameter(),
            drift_parameter(),
            *advanced(
                explained(model_parameter(), model_help),
                *trend_parameters(),
                lambda_parameter(),
                measurement_parameter(),
                measurement_field_parameter(),
            ),
        )

    def method(self, run: MapRun) -> engine.BarrierKriging:
        from ..reading.barriers import read_water
        from .kriging_methods import read_drift

        inputs, survey = run.inputs, run.survey
        shores, faults = read_water(inputs, survey.space)
        return engine.BarrierKriging(
            read_model(inputs, survey.space),
            seed=inputs.integer("SEED"),
            **read_transform(inputs),
            measurement_sd=inputs.optional_number("MEASUREMENT_SD") or 0.0,
            **read_drift(inputs, survey),
            error_allowance=read_allowance(inputs),
            censor_ties=inputs.switch("CENSOR_TIES"),
            shores=shores,
            faults=faults,
        )

    def resolved_parameters(self, surface: Any) -> dict[str, Any]:
        resolved = super().resolved_parameters(surface)
        return {name: value for name, value in resolved.items() if self.parameterDefinition(name)}

    def add_report_sections(self, page: Page, run: MapRun, surface: Any) -> None:
        from ...engine.barrier_kriging.method import describe_mesh

        page.heading(tr("Barriers"))
        page.bullets(describe_mesh(surface.mesh))
        super().add_report_sections(page, run, surface)
