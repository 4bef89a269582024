"""What a kriging surface adds to a map's report: its transform, trend, variograms and gain from other variables."""

from __future__ import annotations

import numpy as np

from ...barrier_kriging.surface import BarrierSurface
from ...common.wording import format_percent, tr
from ...covariates.curved import CurvedSurface
from ...kriging.cokriging import Cokriging
from ...kriging.collocated import CollocatedCokriging, with_covariates
from ...kriging.secondary_benefit import measure_benefit
from ...kriging.surface import KrigingSurface
from ...statistics.transforms import BoxCox
from ..page import Page
from .variogram import add_variogram_section


def add_kriging_sections(
    page: Page, surface: KrigingSurface, name: str, was_fitted: bool, unit: str, is_validated: bool = True
) -> None:
    method, system = surface.method, surface.system
    variables, names = system.drift.detrended(system.variables), [name]
    if surface.expected is not None:
        first = variables[0].with_values(surface.expected)
        variables[0] = method.own_drift(first).detrended([first])[0]
    _add_trend(page, surface)
    if isinstance(method, (Cokriging, CollocatedCokriging)) and surface.model.variables > 1:
        variables = variables if isinstance(method, Cokriging) else with_covariates(variables[0])
        names += method.names or [tr("secondary {number}", number=number) for number in range(1, len(variables))]
    is_upright = surface.samples.dimensions == 3 and not method.search.on_globe
    add_variogram_section(page, variables, surface.model, was_fitted, unit, names, _notes(surface), is_upright)
    if isinstance(method, CollocatedCokriging) and method.correlations and method.names:
        page.table([tr("Secondary variable"), tr("Correlation")], list(zip(method.names, method.correlations)))
    if is_validated and isinstance(method, (Cokriging, CollocatedCokriging)):
        _add_gain(page, surface, was_fitted)


def _notes(surface: KrigingSurface) -> list[str]:
    """How the values that the variogram describes differ from the data."""
    notes, transform, samples = [], surface.transform, surface.system.variables[0]
    if isinstance(transform, BoxCox):
        box_cox = tr(
            "The model describes the Box-Cox transform of the values, with lambda {power}.", power=transform.power
        )
        notes.append(box_cox if transform.power else tr("The model describes the natural logarithms of the values."))
    elif transform is not None:
        notes.append(tr("The model describes the normal scores of the values."))
    if (secondary := getattr(surface.method, "secondary_transform", None)) not in (None, surface.method.transform):
        notes.append(
            tr("The secondary variables are not transformed.")
            if secondary == "none"
            else tr("The secondary variables have a transform of their own, which is listed under Settings.")
        )
    if surface.system.drift.terms:
        notes.append(tr("The variogram describes what remains after the trend is removed."))
    if surface.expected is not None:
        notes.append(
            tr(
                "Some values are known only to be below or above a limit. The dots use their expected values, which "
                "vary less than real measurements, so the dots may lie below the model."
            )
        )
    elif samples.measurement_sd is not None:
        error = float(np.mean(samples.measurement_sd**2))
        notes.append(
            tr(
                "The dots include the measurement error and the model does not, so the dots lie about {error} higher.",
                error=error,
            )
        )
    if surface.method.core_nugget is not None:
        notes.append(
            tr(
                "The model describes values at points, while the dots come from means over lines or polygons, which "
                "vary less."
            )
        )
    if surface.method.core_nugget:
        notes.append(tr("The nugget of the cores is {nugget}.", nugget=surface.method.core_nugget))
    if isinstance(surface, BarrierSurface):
        notes.append(tr("The dots use straight distances, even across a barrier, so they may lie far from the model."))
    if isinstance(surface, CurvedSurface):
        notes.append(
            tr("The model describes only the variation that the covariates do not explain, so the dots lie above it.")
        )
    if surface.allowance.if_any:
        notes.append(
            tr(
                "Other variogram models fit the points nearly as well, and the standard errors include this "
                "uncertainty."
            )
        )
    return notes


def _add_trend(page: Page, surface: KrigingSurface) -> None:
    coefficients = surface.trend_coefficients()
    if coefficients:
        page.heading(tr("Trend"))
        page.paragraph(
            tr(
                "Each coefficient is the change in the value (after any transform) for one unit of its term, fitted "
                "to all the points. A coefficient smaller than twice its standard error may be due to chance. "
                "Coordinates are measured from the centre of the points."
            )
        )
        page.table([tr("Term"), tr("Coefficient"), tr("Standard error")], coefficients)


def _add_gain(page: Page, surface: KrigingSurface, was_fitted: bool) -> None:
    gain = measure_benefit(surface, None if was_fitted else surface.model.of_variable(0))
    if gain is None:
        return
    page.heading(tr("Gain over plain kriging"))
    rows = [(tr("Kriging without the secondary variables"), gain.plain)]
    rows.append((tr("With the secondary variables known at the hidden point"), gain.with_secondary))
    if gain.with_neighbours is not None:
        rows.append((tr("With the secondary variables known only at other points"), gain.with_neighbours))
    page.table(
        [tr("Leave-one-out validation"), tr("Root mean squared error (RMSE)"), tr("Error reduction")],
        [(label, rmse, format_percent(round(1 - rmse / gain.plain, 2) + 0.0)) for label, rmse in rows],
    )
    if gain.with_neighbours is not None:
        used = (
            tr("The validation below corresponds to the third row.")
            if surface.method.hides_secondary
            else tr("The validation below corresponds to the second row, so it is optimistic for the rest of the map.")
        )
        where = tr(
            "The second row applies where the secondary variables were measured, and the third row everywhere else."
        )
        page.paragraph(f"{where} {used}")
