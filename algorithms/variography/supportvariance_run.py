"""One run of the support and variance tool."""

from __future__ import annotations

import math

import numpy as np

from ...engine.common.errors import VariogridError
from ...engine.common.wording import format_number, tr
from ...engine.geometry.anisotropy import angles_of
from ...engine.reports.page import Page
from ...engine.reports.variography.supports import add_regularised, add_variances
from ...engine.runtime.progress import inform, tracked, warn
from ...engine.supports.support import Support
from ...engine.variograms.experimental.lags import Direction, LagClasses
from ...engine.variograms.experimental.table import ExperimentalVariogram
from ...engine.variograms.models.model import VariogramModel
from ...engine.variograms.models.regularisation import ChangeOfSupport
from ..framework.inputs import Inputs
from ..framework.outputs import Outputs
from ..parameters.variography import read_angles
from ..writing.record import make_recipe, save_report
from ..writing.tables import write_table
from .variogram_tables import read_variogram


def run_supports(inputs: Inputs, outputs: Outputs) -> None:
    sample = _read_support(inputs, "SAMPLE").moved(_three_numbers(inputs, "SAMPLE_OFFSET"))
    model = VariogramModel.parse(inputs.text("MODEL"))
    change = ChangeOfSupport(model, sample, _read_support(inputs, "BLOCK"), inputs.number("SAMPLE_NUGGET"))
    table = read_variogram(inputs.source("INPUT")).between(0, 0) if inputs.is_given("INPUT") else None
    directions = _directions(inputs, change, table)
    lag = inputs.optional_number("LAG")
    lag = _reach(change, table) / inputs.integer("LAGS") if lag is None else lag
    distances = LagClasses(lag, inputs.integer("LAGS")).upper
    _set_numbers(inputs, outputs, change)
    if not (outputs.wants("OUTPUT") or outputs.wants("REPORT")):
        return
    curves = [change.curves(azimuth, dip, distances) for azimuth, dip in tracked(directions)]
    if path := outputs.path("REPORT"):
        page = Page(tr("Support and variance"), str(model))
        add_variances(page, change)
        add_regularised(page, change, curves, table)
        save_report(page, path, inputs, make_recipe(inputs, {"LAG": lag}))
    if outputs.wants("OUTPUT"):
        columns = {name: np.concatenate([curve[name] for curve in curves]) for name in curves[0]}
        write_table(outputs, "OUTPUT", columns, tr("Regularised variograms"))


def _three_numbers(inputs: Inputs, name: str) -> list[float]:
    numbers = inputs.numbers(name)
    if len(numbers) > 3:
        raise VariogridError(tr('"{label}" takes at most three numbers.', label=inputs.label(name)))
    return numbers + [0.0] * (3 - len(numbers))


def _read_support(inputs: Inputs, prefix: str) -> Support:
    angles = f"{prefix}_ANGLES"
    azimuth, dip, roll = _three_numbers(inputs, angles) if inputs.is_given(angles) else (90.0, 0.0, 0.0)
    return Support.box(_three_numbers(inputs, f"{prefix}_SIZE"), azimuth=azimuth, dip=dip, roll=roll)


def _set_numbers(inputs: Inputs, outputs: Outputs, change: ChangeOfSupport) -> None:
    numbers = {
        "GAMMA_SAMPLE": change.within_sample,
        "GAMMA_BLOCK": change.within_block,
        "GAMMA_BETWEEN": change.between,
        "DISPERSION_VARIANCE": change.dispersion_variance,
        "EXTENSION_VARIANCE": change.extension_variance,
    }
    outputs.results.update(numbers)
    for name, value in numbers.items():
        inform(f"{inputs.algorithm.outputDefinition(name).description()}: {format_number(value, 7)}")
    if change.within_block < change.within_sample and not change.block.is_point:
        warn(tr("The sample is larger than the block, so the dispersion variance has no meaning; swap their sizes."))


def _directions(
    inputs: Inputs, change: ChangeOfSupport, table: ExperimentalVariogram | None
) -> list[tuple[float, float]]:
    """Those typed, or the table's, or else that of the sample's longest edge, or the block's."""
    if inputs.is_given("AZIMUTHS") or inputs.is_given("DIPS"):
        typed = [Direction(azimuth, dip) for azimuth, dip in read_angles(inputs)]
        return [(direction.azimuth or 0.0, direction.dip or 0.0) for direction in typed]
    if table is not None:
        aimed = [(curve.azimuth[0], curve.dip[0]) for curve in table.curves()]
        aimed = [
            (float(np.nan_to_num(a)), float(np.nan_to_num(d))) for a, d in aimed if not math.isnan(a) or abs(d) > 0
        ]
        if aimed:
            return list(dict.fromkeys(aimed))
    edges = change.block.edges if change.sample.is_point else change.sample.edges
    longest = max(edges.round(9), key=lambda edge: float(edge @ edge), default=np.array([1.0, 0.0, 0.0])) + 0.0
    azimuth, dip = angles_of(longest)
    return [(round(float(azimuth), 6), round(float(dip), 6))]


def _reach(change: ChangeOfSupport, table: ExperimentalVariogram | None) -> float:
    """The table's last lag, or else past where the curves level off."""
    if table is not None and len(table):
        return float(table.distance.max())
    size = max(float(np.linalg.norm(support.edges)) for support in (change.sample, change.block))
    ranges = [axis for part in change.model.continuous if part.has_sill for axis in part.axes if axis < math.inf]
    return (1.25 * (max(ranges) + size) if ranges else 5 * size) or 1.0
