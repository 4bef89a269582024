"""A trend surface's section of a report."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...common.arrays import Array, seeded_subset
from ...common.wording import format_number, format_percent, tr
from ...core.estimator import Surface
from ...deterministic.trend.trend_surface import FTest, GlobalTrendSurface
from ..page import Page

_MOST_DOTS = 5000


def describe_fit(surface: GlobalTrendSurface) -> str:
    test = surface.f_test()
    return tr(
        "The trend explains {share} of the variance: R² = {r_squared}, F = {statistic} on {first} and {second} "
        "degrees of freedom, p = {p_value}.",
        share=format_percent(test.r_squared),
        r_squared=test.r_squared,
        statistic=test.statistic,
        first=test.freedom,
        second=test.residual_freedom,
        p_value=test.p_value,
    )


def add_trend_section(page: Page, surface: Surface, map_points: Array) -> None:
    """`map_points` are the samples in the grid's CRS."""
    page.heading(tr("Trend"))
    rows = seeded_subset(len(surface.samples), _MOST_DOTS, 0)
    values = surface.samples.values[rows]
    residuals = values - surface.predict(surface.samples.coordinates[rows]).estimate
    if isinstance(surface, GlobalTrendSurface):
        page.paragraph(describe_fit(surface))
        _add_tests(page, surface)
        _add_coefficients(page, surface)
    else:
        page.paragraph(tr("Each cell has its own polynomial, so there is no single set of coefficients and no F test."))
    known = np.isfinite(residuals)
    if known.any():
        caption = tr(
            "Each dot shows a point's value minus the trend. Patches of one colour are anomalies that the trend does "
            "not explain."
        )
        page.figure(lambda figure: _draw_residuals(figure, map_points[rows[known]], residuals[known]), caption, 4.5)


def _add_tests(page: Page, surface: GlobalTrendSurface) -> None:
    basis = surface.basis
    labels = [tr("Degree {degree}", degree=sum(term)) for term in basis.exponents]
    labels += [tr("Harmonic {order}", order=max(map(abs, wave))) for wave in basis.waves for _ in range(2)]
    tests: dict[str, FTest] = {
        label: surface.f_test(1 + labels.index(label), 1 + labels.index(label) + labels.count(label))
        for label in dict.fromkeys(labels)
    }
    page.table(
        [tr("Terms added"), tr("Number"), "R²", "F", "p"],
        [[label, test.freedom, test.r_squared, test.statistic, test.p_value] for label, test in tests.items()],
    )
    page.paragraph(
        tr(
            "Terms with p above 0.05 improve the fit no more than chance would. The test assumes independent "
            "residuals, which nearby points seldom have, so it tends to accept too many terms."
        )
    )


def _add_coefficients(page: Page, surface: GlobalTrendSurface) -> None:
    basis = surface.basis
    shifted = [f"({axis} {'-' if at >= 0 else '+'} {abs(at):.12g})" for axis, at in zip("xyz", basis.centre)]
    lines = [f"{name} = {lag} / {scale:.12g}" for name, lag, scale in zip("uvw", shifted, basis.scales)]
    if basis.waves:
        lines += [f"{name} = 2π {lag} / {wave:.12g}" for name, lag, wave in zip("abc", shifted, basis.wavelengths)]
    page.paragraph(
        tr(
            "The trend is the sum of each term times its coefficient. x and y are the points' coordinates, or "
            "metres from their centre if they are longitude and latitude."
        )
    )
    page.code("\n".join(lines))
    coefficients = [format_number(value, 10) for value in surface.coefficients]
    page.table([tr("Term"), tr("Coefficient")], list(zip(basis.names(), coefficients)))


def _draw_residuals(figure: Any, points: Array, residuals: Array) -> None:
    axes, limit = figure.subplots(), float(np.quantile(np.abs(residuals), 0.98)) or 1.0
    size = float(np.clip(6000 / len(points), 4, 36))
    style = {"cmap": "RdBu_r", "vmin": -limit, "vmax": limit, "edgecolors": "#586573", "linewidths": size / 100}
    dots = axes.scatter(*points.T, s=size, c=residuals, **style)
    axes.set_aspect("equal", adjustable="datalim")
    axes.ticklabel_format(style="plain", useOffset=False)
    figure.colorbar(dots, ax=axes, label=tr("Residual"), extend="both")
