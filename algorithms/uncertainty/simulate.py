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
            tr(
                "Makes many equally likely maps (realisations) that match the measurements and vary as much as the "
                "real ground does."
            ),
            tr(
                "Use it to find how large an area is above a limit, which a kriged map is too smooth to show. "
                "Simulate 100 or more maps, one in each band, and then run Summarise realisations on the result."
            ),
            tr(
                "If you type a variogram model, it must describe the normal scores, with a sill of 1, unless you "
                'untick "Simulate normal scores". To get random maps without any points, type a model and give an '
                "extent."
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
                tr(
                    "Gaussian simulation suits most data. Choose indicator simulation for classes, or if the high "
                    "values form connected bodies, such as channels."
                ),
                [tr("Sequential Gaussian simulation"), tr("Sequential indicator simulation")],
            ),
            model_parameter(),
            *grid_parameters(),
            *advanced(
                switch(
                    "CONDITIONAL",
                    tr("Honour the points"),
                    tr(
                        "Every map then matches the measurements at the points. If unticked, the points supply only "
                        "the histogram and the variogram."
                    ),
                    True,
                ),
                switch(
                    "NORMAL_SCORES",
                    tr("Simulate normal scores"),
                    tr(
                        "Gives the maps the same histogram as the points. If unticked, the values are assumed to "
                        "follow a normal distribution."
                    ),
                    True,
                ),
                number(
                    "MEAN",
                    tr("Known mean"),
                    tr(
                        "Type the mean if you know it (0 for normal scores); the points' histogram is then taken as "
                        "exact too. Leave it empty to let the realisations reflect the uncertainty of the mean and "
                        "the histogram."
                    ),
                ),
                allowance_parameter(),
                number(
                    "MAX_POINTS",
                    tr("Neighbours of each cell"),
                    tr(
                        "How many of the nearest points and already simulated cells are used for each cell, up to "
                        "200. Leave it empty to use 24."
                    ),
                    minimum=0,
                    whole=True,
                ),
                uncertainty.thresholds_parameter(
                    tr("Only indicator simulation uses them. Leave it empty to use the deciles of the data.")
                ),
            ),
            *uncertainty.indicator_parameters(),
            *uncertainty.histogram_parameters(),
            *cleaning_parameters(),
            *uncertainty.closing_parameters(),
            *optional_3d_parameters(),
            raster_output("OUTPUT", tr("Realisations"), tr("One band for each realisation.")),
            report_output(),
            uncertainty.targets_output(
                tr("A copy of the targets, with an added field for each realisation: sim_1, sim_2...")
            ),
        )
        self.addOutput(model_output())

    def execute(self, inputs: Inputs, outputs: Outputs) -> None:
        from .simulate_run import SimulationRun

        SimulationRun(inputs, outputs, tr("simulation")).execute()
