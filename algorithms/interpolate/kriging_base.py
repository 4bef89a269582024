"""The base of the kriging tools."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...engine.common.wording import tr
from ...engine.io.text.numbers import list_text, number_text
from ...engine.runtime.progress import inform
from ..parameters.common import model_output
from ..parameters.kriging import allowance_parameter, log_allowance, ties_parameter
from .interpolator_base import InterpolationAlgorithm

if TYPE_CHECKING:
    from ...engine.reports.page import Page
    from .map_run import MapRun


class VariogramAlgorithm(InterpolationAlgorithm):
    """Its surface has a `model`, which goes to the log, the recipe, the report and `OUTPUT_MODEL`."""

    has_variance = True

    def closing_parameters(self) -> list[Any]:
        return [allowance_parameter(), ties_parameter()]

    def add_method_outputs(self) -> None:
        self.addOutput(model_output())
        if core_nugget := self.parameterDefinition("CORE_NUGGET"):
            self.add_number_outputs({"OUTPUT_CORE_NUGGET": core_nugget.description()})

    def resolved_parameters(self, surface: Any) -> dict[str, Any]:
        chosen = {"MODEL": str(surface.model), "LAMBDA": surface.method.box_cox_power}
        chosen["ERROR_ALLOWANCE"] = list_text(surface.method.error_allowance)
        chosen["CENSOR_TIES"] = surface.method.censor_ties if surface.method.transform == "normal scores" else None
        chosen.update(
            {name.upper(): list_text(getattr(surface.method, name, None)) for name in ("means", "correlations")}
        )
        if getattr(surface.method, "mean", None) is not None:
            chosen["MEAN"] = surface.method.mean
        return {**super().resolved_parameters(surface), **chosen, "CORE_NUGGET": surface.method.core_nugget}

    def write_method_outputs(self, run: MapRun, surface: Any) -> None:
        inform(tr("Variogram model: {model}", model=surface.model))
        run.outputs.results["OUTPUT_MODEL"] = str(surface.model)
        log_allowance(run.inputs, surface.method.error_allowance)
        if self.parameterDefinition("CORE_NUGGET"):
            nugget = run.outputs.results["OUTPUT_CORE_NUGGET"] = surface.method.core_nugget
            if nugget and not run.inputs.is_given("CORE_NUGGET"):
                label, digits = run.inputs.label("CORE_NUGGET"), number_text(nugget)
                inform(
                    tr('To use this model again, type it and set "{label}" to {nugget}.', label=label, nugget=digits)
                )

    def add_report_sections(self, page: Page, run: MapRun, surface: Any) -> None:
        from ...engine.reports.interpolation.kriging import add_kriging_sections

        was_fitted = not run.inputs.is_given("MODEL")
        add_kriging_sections(page, surface, run.survey.name, was_fitted, run.survey.space.unit, run.scheme is not None)
