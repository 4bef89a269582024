"""Equally likely maps, by sequential simulation."""

from __future__ import annotations

from typing import Any

from ...engine.common.wording import tr
from ..framework.base import VariogridAlgorithm
from ..framework.inputs import Inputs
from ..framework.outputs import Outputs
from ..parameters import uncertainty
from ..parameters.common import cleaning_parameters, grid_parameters, model_output, model_parameter, point_parameters
from ..parameters.declaring import advanced, choice, number, raster_output, report_output, switch
from ..parameters.kriging import allowance_parameter
from ..parameters.volume import optional_3d_parameters

_MOST_BANDS = 65_535  # of a GeoTIFF


class SimulateAlgorithm(VariogridAlgorithm):
    def displayName(self) -> str:
        return tr("Simulate")

    def keywords(self) -> str:
        return tr("simulation, realisations, sequential, Gaussian, indicator, conditional, random field, Monte Carlo")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Makes many equally likely maps that honour the points and vary as much as the real ground does."),
            tr(
                "A kriged map is too smooth to tell how large an area passes a limit. Simulate 100 or more maps, "
                "one in each band, and give them to Summarise realisations."
            ),
            tr(
                "A typed model describes the normal scores, with a sill of 1, unless they are switched off. "
                "Without points, type a model and give an extent to get random fields."
            ),
        ]

    def initAlgorithm(self, configuration: Any = None) -> None:
        self.add(
            uncertainty.samples_parameter(optional=True),
            point_parameters()[1],
            number("REALISATIONS", tr("Realisations"), tr("How many maps to make."), 100, 1, _MOST_BANDS, whole=True),
            choice(
                "METHOD",
                tr("Method"),
                tr("Gaussian suits most data. Choose indicator for classes, or where high values are connected."),
                [tr("Sequential Gaussian simulation"), tr("Sequential indicator simulation")],
            ),
            model_parameter(),
            *grid_parameters(),
            *advanced(
                switch(
                    "CONDITIONAL",
                    tr("Honour the points"),
                    tr("If off, the points give only the histogram and the variogram."),
                    True,
                ),
                switch(
                    "NORMAL_SCORES",
                    tr("Simulate normal scores"),
                    tr("Keeps the histogram of the points. If off, the values themselves are taken as normal."),
                    True,
                ),
                number(
                    "MEAN",
                    tr("Known mean"),
                    tr(
                        "0 for normal scores. It also takes the points' histogram as certain. Empty: each realisation "
                        "allows for how far the points' mean and histogram may be off."
                    ),
                ),
                allowance_parameter(),
                number(
                    "MAX_POINTS",
                    tr("Neighbours of each cell"),
                    tr("The nearest points and simulated cells, up to 200. Empty: 24."),
                    minimum=0,
                    whole=True,
                ),
                uncertainty.thresholds_parameter(tr("For indicator simulation. Empty: the deciles.")),
            ),
            *uncertainty.indicator_parameters(),
            *uncertainty.histogram_parameters(),
            *cleaning_parameters(),
            *uncertainty.closing_parameters(),
            *optional_3d_parameters(),
            raster_output("OUTPUT", tr("Realisations"), tr("One band for each realisation.")),
            report_output(),
            uncertainty.targets_output(tr("The target features, with a field for each realisation: sim_1, sim_2...")),
        )
        self.addOutput(model_output())

    def execute(self, inputs: Inputs, outputs: Outputs) -> None:
        from .simulate_run import SimulationRun

        SimulationRun(inputs, outputs, tr("simulation")).execute()
