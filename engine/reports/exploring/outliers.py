"""The report of a search for outliers."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.special import bdtrc

from ...common.arrays import Array
from ...common.wording import format_number, tr, tr_count
from ...exploring.outliers import Screening, SpatialScreening
from ..drawing.digits import told_apart
from ..drawing.figures import MODEL_COLOUR, label
from ..drawing.plots import draw_scatter
from ..drawing.value_plots import Locations
from ..interpolation.verdict import Verdict
from ..page import Page

_MOST_LISTED = 50


@dataclass(frozen=True, eq=False)
class Outliers:
    """`columns` are the values as measured, and the spatial estimates are in their units. `models` are by name."""

    columns: Mapping[str, Array]
    alpha: float
    multivariate: Screening | None
    spatial: SpatialScreening | None
    models: Mapping[str, str]

    @property
    def tests(self) -> dict[str, Screening]:
        named = {tr("Multivariate"): self.multivariate, tr("Spatial"): self.spatial}
        return {name: test for name, test in named.items() if test is not None}

    @property
    def flags(self) -> Array:
        return np.logical_or.reduce([test.flags for test in self.tests.values()])

    def new_columns(self) -> dict[str, Array]:
        """Flags are 1 or 0, and masked for a row that was not tested."""
        tested = np.logical_or.reduce([test.tested for test in self.tests.values()])
        columns = {"outlier": _flag_column(self.flags, tested)}
        if (test := self.multivariate) is not None:
            columns.update(multivar=_flag_column(test.flags, test.tested), mahal_d2=test.scores, mahal_p=test.p_values)
        if (spatial := self.spatial) is not None:
            names = np.where(spatial.tested, np.array(list(self.columns))[spatial.variables], "")
            columns.update(spatial=_flag_column(spatial.flags, spatial.tested), z_score=spatial.scores, z_field=names)
            columns["estimate"] = spatial.estimates
        return columns


def judge_outliers(found: Outliers) -> Verdict:
    sentences, is_beyond_chance = [], False
    for name, test in found.tests.items():
        flagged, tested = int(test.flags.sum()), int(test.tested.sum())
        chance = format_number(found.alpha * tested, 2)
        sentences.append(
            tr(
                "{test} test: {count} of {total} flagged, where chance alone would give about {chance}.",
                test=name,
                count=flagged,
                total=tested,
                chance=chance,
            )
        )
        is_too_many = flagged > 0 and bdtrc(flagged - 1, tested, found.alpha) < 0.05
        is_beyond_chance |= is_too_many or bool((test.p_values[test.flags] * tested < 0.05).any())
    count = int(found.flags.sum())
    if not count:
        return Verdict("good", tr("No outlier was found."), sentences)
    if is_beyond_chance:
        sentences.append(
            tr(
                "Check the flagged values against your records before removing any: an outlier may be an error, or a "
                "true hot spot."
            )
        )
    else:
        sentences.append(tr("Chance alone could explain both the number of flagged values and how extreme they are."))
    headline = tr_count("{count} feature stands out.", "{count} features stand out.", count)
    return Verdict("fair" if is_beyond_chance else "good", headline, sentences)


def add_outliers(page: Page, found: Outliers, locations: Locations | None, labels: Array) -> None:
    page.verdict(*judge_outliers(found))
    flagged = np.flatnonzero(found.flags)
    p_values = np.fmin.reduce([test.p_values for test in found.tests.values()])
    flagged = flagged[np.argsort(p_values[flagged], kind="stable")]
    if len(flagged):
        _add_list(page, found, flagged[:_MOST_LISTED], labels)
    if locations is not None:

        def draw(figure: Any) -> None:
            axes = figure.subplots()
            locations.draw(axes, np.flatnonzero(~found.flags))
            axes.scatter(*locations.xy[flagged].T, s=np.clip(8000 / (len(flagged) + 1), 4, 40), color=MODEL_COLOUR)
            locations.write(axes, flagged[:_MOST_LISTED], labels[flagged])

        page.heading(tr("Map"))
        page.figure(draw, tr("Outliers are red."), locations.height)
    _add_tests(page, found)


def _flag_column(flags: Array, tested: Array) -> Array:
    return np.ma.MaskedArray(flags.astype(int), ~tested)


def _add_list(page: Page, found: Outliers, rows: Array, labels: Array) -> None:
    page.heading(tr("Outliers"))
    if len(rows) < found.flags.sum():
        page.paragraph(
            tr("The table lists the {count} most extreme outliers; the output layer has them all.", count=len(rows))
        )
    columns: list[tuple[str, Any]] = [(tr("Feature"), labels[rows])]
    for name, column in found.columns.items():
        columns.append((name, told_apart(column[rows], float(np.nanmax(column) - np.nanmin(column)))))
    tests = [", ".join(name for name, test in found.tests.items() if test.flags[row]) for row in rows]
    columns.append((tr("Test"), np.array(tests)))
    if found.multivariate is not None:
        columns.append((tr("Squared distance"), found.multivariate.scores[rows]))
    if found.spatial is not None:
        columns += [(tr("z-score"), found.spatial.scores[rows]), (tr("Estimated"), found.spatial.estimates[rows])]
        columns += [(tr("Field"), found.new_columns()["z_field"][rows])] * (len(found.columns) > 1)
    page.table([name for name, _ in columns], zip(*(cells for _, cells in columns)))


def _add_tests(page: Page, found: Outliers) -> None:
    def draw(figure: Any) -> None:
        for axes, (name, test) in zip(figure.subplots(1, len(found.tests), squeeze=False)[0], found.tests.items()):
            scores = np.sort(test.scores[test.tested])
            ranks, is_flagged = np.arange(1, len(scores) + 1), np.abs(scores) > test.limit
            draw_scatter(axes, ranks[~is_flagged], scores[~is_flagged])
            axes.scatter(ranks[is_flagged], scores[is_flagged], s=22, color=MODEL_COLOUR, linewidths=0)
            is_spatial = test is found.spatial
            for limit in (test.limit, -test.limit)[: 1 + is_spatial]:
                axes.axhline(limit, color=MODEL_COLOUR, linewidth=1, linestyle="--")
            label(axes, name, tr("Rank"), tr("z-score") if is_spatial else tr("Squared distance"))

    page.heading(tr("Tests"))
    if found.multivariate is not None:
        page.paragraph(
            tr(
                "The multivariate test measures how far each feature's values are from the mean (the squared "
                "Mahalanobis distance), and flags distances above {limit}.",
                limit=found.multivariate.limit,
            )
        )
    if found.spatial is not None:
        page.paragraph(
            tr(
                "The spatial test estimates each point from the others by kriging, and flags it if the estimate is "
                "off by more than {limit} standard errors (the z-score). A negative z-score means that the value is "
                "higher than its neighbours suggest. One extreme value can get its neighbours flagged too, so correct "
                "the worst one first and run the tool again.",
                limit=found.spatial.limit,
            )
        )
        page.table([tr("Field"), tr("Variogram model")], found.models.items())
    page.figure(draw, tr("Outliers are red."), 3.0)
