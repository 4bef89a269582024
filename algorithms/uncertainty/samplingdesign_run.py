"""One run of `samplingdesign`."""

from __future__ import annotations

import numpy as np

from ...engine.common.arrays import Array, diagonal
from ...engine.common.errors import VariogridError
from ...engine.common.wording import tr, tr_count
from ...engine.core.duplicates import merge_duplicates
from ...engine.core.grid import Grid
from ...engine.core.samples import Samples
from ...engine.geometry.polygons import densified
from ...engine.probability.models import settled_model
from ...engine.reports.page import Page
from ...engine.reports.uncertainty import design as report
from ...engine.runtime.progress import inform, stage, tracked, warn
from ...engine.sampling.designs import MOST_SITES, PATTERNS, Design, Sites
from ...engine.sampling.optimal import kriging_variance, optimal_sites
from ...engine.sampling.region import Region
from ...engine.variograms.models.model import VariogramModel, rounded
from ..framework.crs import crs_of
from ..framework.inputs import Inputs
from ..framework.outputs import Outputs
from ..parameters.kriging import read_model
from ..reading.mask import read_polygons
from ..reading.points import read_points
from ..reading.projection import Projector
from ..reading.space import Space
from ..reading.survey import read_survey
from ..reading.values import usable_rows
from ..writing.record import layer_name, make_recipe, save_report
from ..writing.tables import write_table

# The parameters that only some designs use.
_USED_BY = {
    "SPACING": ("regular", "systematic", "clustered", "transects", "nested"),
    "AZIMUTH": ("regular", "systematic", "transects"),
    "TRIANGULAR": ("regular", "systematic"),
    "GROUPS": ("clustered", "transects"),
    "EACH_POLYGON": PATTERNS,
}
_PROBES = 4000  # points at which the mean variance is measured
_MAP_CELLS_ALONG = 150
_RANDOM_TRIALS = 5
_LONGEST_DEGREES = 0.1  # of an edge that is to bend with the meridians


class DesignRun:
    """Works in the space of the existing points if there are any, so that lengths are in their units."""

    def __init__(self, inputs: Inputs, outputs: Outputs) -> None:
        self.inputs, self.outputs = inputs, outputs
        self._pattern = inputs.choice("DESIGN", (*PATTERNS, "optimal"))
        inputs.warn_of_unused(*(name for name, patterns in _USED_BY.items() if self._pattern not in patterns))
        self._area = inputs.source("AREA")
        features = read_polygons(self._area)
        if not any(features):
            raise VariogridError(tr("The area layer has no polygons; check its filter and selection."))
        self._samples: Samples | None = None
        self._space, self._existing = self._read_existing(
            np.vstack([rings[0] for parts in features for rings in parts])
        )
        locate = self._space.locator(crs_of(self._area))
        self._features = [[[locate(self._pliable(ring)) for ring in rings] for rings in parts] for parts in features]
        polygons = [rings for parts in self._features for rings in parts]
        if not all(np.isfinite(ring).all() for rings in polygons for ring in rings):
            raise VariogridError(tr("The area cannot be projected into the points' CRS; check the CRS of both layers."))
        self._region = Region(polygons)

    def execute(self) -> None:
        inputs, outputs = self.inputs, self.outputs
        with stage(0.05, 0.2):
            model = self._read_model()
        with stage(0.2, 0.85):
            points, columns = self._place(model)
        if not len(points):
            raise VariogridError(tr("No site falls inside the area; ask for more sites, or a smaller spacing."))
        sentences = [tr_count("{count} site was placed.", "{count} sites were placed.", len(points))]
        outputs.results.update(SITE_COUNT=len(points), VARIANCE_BEFORE=None, VARIANCE_AFTER=None, OUTPUT_MODEL="")
        if model is not None:
            before = self._mean_variance(model, points[:0]) if len(self._existing) else None
            after = self._mean_variance(model, points)
            outputs.results.update(VARIANCE_BEFORE=before, VARIANCE_AFTER=after, OUTPUT_MODEL=str(model))
            sentences.append(report.describe_gain(before, after))
        inform(" ".join(sentences))
        title = f"{layer_name(inputs, 'AREA')} ({tr('sampling sites')})"
        if outputs.wants("REPORT"):
            self._make_report(title, sentences, points, model)
        if outputs.wants("OUTPUT"):
            crs = crs_of(self._area)
            places = Projector(self._space.crs, crs, inputs.context)(self._space.to_layer(points))
            columns = {"site": np.arange(len(points)) + 1, **columns, "x": places[:, 0], "y": places[:, 1]}
            write_table(outputs, "OUTPUT", columns, title, places, crs)

    def _read_existing(self, vertices: Array) -> tuple[Space, Array]:
        inputs, crs = self.inputs, crs_of(self._area)
        if not inputs.is_given("INPUT"):
            return Space(crs, vertices, inputs.context, chords_allowed=False), np.empty((0, 2))
        if inputs.is_given("FIELD"):
            survey = read_survey(inputs, chords_allowed=False)
            self._samples = survey.samples
            return survey.space, survey.samples.coordinates
        source = inputs.source("INPUT")
        table = read_points(source)
        places = table.xy[usable_rows(table, [])[0]]
        space = Space(crs_of(source), places, inputs.context, chords_allowed=False)
        return space, merge_duplicates(Samples(space.locate(places), np.zeros(len(places)))).coordinates

    def _pliable(self, ring: Array) -> Array:
        """With enough vertices to follow its edges, which are straight only in the area's own CRS."""
        crs = crs_of(self._area)
        if crs == self._space.crs and not crs.isGeographic():
            return ring
        longest = diagonal(ring) / 200 or 1.0
        return densified(ring, min(longest, _LONGEST_DEGREES) if crs.isGeographic() else longest)

    def _read_model(self) -> VariogramModel | None:
        model = read_model(self.inputs, self._space)
        if self._samples is not None:
            model = settled_model(model, self._samples, None, True, self.inputs.integer("SEED"))
        elif model is None and self._pattern == "optimal":
            reach = rounded(float(np.linalg.norm(self._region.high - self._region.low)) / 2, 2)
            model = VariogramModel.parse(f"1 exponential({reach})")
            warn(
                tr(
                    'No field or variogram model was given, so the model "{model}" was assumed. It spreads the sites '
                    "evenly.",
                    model=model,
                )
            )
        if model is not None:
            if model.variables > 1 or not model.sill:
                raise VariogridError(
                    tr("The variogram model must describe a single variable and must not be zero; type another model.")
                )
            inform(tr("Variogram model: {model}", model=model))
        return model

    def _place(self, model: VariogramModel | None) -> tuple[Array, dict[str, Array]]:
        inputs, count = self.inputs, self.inputs.integer("SITES")
        if model is not None and self._pattern == "optimal":
            return optimal_sites(self._region, count, model, self._existing), {}
        design = Design(
            self._pattern,
            count,
            inputs.optional_number("SPACING"),
            inputs.optional_integer("GROUPS"),
            inputs.optional_number("AZIMUTH") or 0.0,
            inputs.switch("TRIANGULAR"),
            inputs.integer("STAGES"),
            inputs.number("STAGE_RATIO"),
        )
        generator = np.random.default_rng(inputs.integer("SEED"))
        if not inputs.switch("EACH_POLYGON"):
            sites = design.place(self._region, generator)
            if sites.spacing is not None:
                inform(tr("Spacing: {spacing} {unit}.", spacing=sites.spacing, unit=self._space.unit))
            return sites.points, _columns(sites)
        if count * len(self._features) > 10 * MOST_SITES:
            raise VariogridError(tr("Ask for 1 to {most} sites.", most=10 * MOST_SITES // len(self._features)))
        regions = {number: Region(parts) for number, parts in enumerate(self._features, start=1) if parts}
        # In order of place, so that the order of the features does not change who gets which random numbers.
        order = sorted(regions, key=lambda number: (*regions[number].low, *regions[number].high))
        placed = dict(sorted((number, design.place(regions[number], generator)) for number in tracked(order)))
        parts = [{"polygon": np.full(len(sites.points), number), **_columns(sites)} for number, sites in placed.items()]
        columns = {name: np.concatenate([part[name] for part in parts]) for name in parts[0]}
        return np.vstack([sites.points for sites in placed.values()]), columns

    def _mean_variance(self, model: VariogramModel, sites: Array) -> float:
        # On a slanted lattice, which meets no design's sites, so that none is flattered by a variance of 0.
        probes = self._region.cover(_PROBES, azimuth=31.7)
        return float(kriging_variance(model, np.vstack([self._existing, sites]), probes).mean())

    def _make_report(self, title: str, sentences: list[str], points: Array, model: VariogramModel | None) -> None:
        region, existing = self._region, self._existing
        page = Page(title, tr("Area: {area} {unit}", area=region.area, unit=f"{self._space.unit}²"))
        page.verdict("neutral", sentences[0], sentences[1:])
        grid = Grid.covering((*region.low, *region.high), (region.high - region.low).max() / _MAP_CELLS_ALONG)
        report.add_sites_section(page, region, points, existing, grid)
        if model is not None:
            networks = {tr("Before"): existing, tr("After"): np.vstack([existing, points])}
            centres = np.where(region.contains(grid.centres())[:, None], grid.centres(), np.nan)
            maps = {
                name: kriging_variance(model, sites, centres).reshape(grid.shape)
                for name, sites in networks.items()
                if len(sites)
            }
            report.add_variance_section(page, grid, maps, self._compared(model, len(points)), str(model))
        save_report(
            page,
            self.outputs.path("REPORT"),
            self.inputs,
            make_recipe(self.inputs, {"MODEL": str(model) if model else None}),
        )

    def _compared(self, model: VariogramModel, count: int) -> dict[str, float]:
        results, generator, count = self.outputs.results, np.random.default_rng(1), min(count, MOST_SITES)

        def variance(pattern: str) -> float:
            sites = Design(pattern, count).place(self._region, generator).points
            return self._mean_variance(model, sites) if len(sites) else np.nan

        means = {
            tr("Existing points"): results["VARIANCE_BEFORE"],
            tr("With these sites"): results["VARIANCE_AFTER"],
            tr("With as many regular sites"): variance("regular"),
            tr("With as many random sites"): np.mean([variance("random") for _ in range(_RANDOM_TRIALS)]),
        }
        return {name: mean for name, mean in means.items() if mean is not None}


def _columns(sites: Sites) -> dict[str, Array]:
    return {name: column for name, column in (("group", sites.groups), ("stage", sites.stages)) if column is not None}
