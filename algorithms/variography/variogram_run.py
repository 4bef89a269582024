"""One run of the variogram tool: read, pair, fit, report."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPointXY, QgsWkbTypes
from scipy.spatial import cKDTree

from ...engine.common.arrays import seeded_subset
from ...engine.common.errors import VariogridError
from ...engine.common.wording import tr
from ...engine.core.samples import Samples
from ...engine.reports.page import Page
from ...engine.reports.variography import sections as report
from ...engine.runtime.progress import inform, silenced, stage, warn
from ...engine.variograms.experimental.cloud import VariogramCloud, variogram_cloud
from ...engine.variograms.experimental.gridded import gridded_variogram
from ...engine.variograms.experimental.lags import Direction, LagClasses
from ...engine.variograms.experimental.points import default_lag, experimental_variogram
from ...engine.variograms.experimental.table import ExperimentalVariogram
from ...engine.variograms.fitting.table_fit import VariogramFit
from ..framework.inputs import Inputs
from ..framework.outputs import Outputs
from ..parameters.variography import fit_as_asked, read_most_pairs
from ..reading.variogram_data import read_variogram_data
from ..writing.features import attribute_rows, extended_fields, make_feature
from ..writing.record import make_recipe, save_report
from .variogram_directions import Classes, name_of, read_directions
from .variogram_tables import write_variogram

_STEEP = 45.0  # degrees of dip, past which a direction takes the vertical lag
_DRIFT_PAIRS = 3e6
_CLOUD_DOTS, _CLOUD_LINES = 5000, 100_000
_PLOTTED_POINTS = 50_000  # that the report's drift check and cloud draw their pairs from


class VariogramRun:
    def __init__(self, inputs: Inputs, outputs: Outputs) -> None:
        self.inputs, self.outputs = inputs, outputs
        self._lags, self._seed = inputs.integer("LAGS"), inputs.integer("SEED")
        self._typed = read_directions(inputs)
        self._directions = list(self._typed)
        self._reaches: dict[Direction, float] = {}
        with stage(0.0, 0.3):
            self._variables = read_variogram_data(inputs)
        self._is_aimed = inputs.is_given("AZIMUTHS") or inputs.is_given("DIPS")
        if self._is_aimed and self._variables.uses_chords:
            raise VariogridError(
                tr(
                    "The points cover so much of the globe that an azimuth is not the same direction everywhere; "
                    "leave the azimuths and dips empty."
                )
            )
        # Without directions of the user's own, a raster is taken along its rows, columns and diagonals.
        self._is_gridded = bool(self._variables.grids) and not self._is_aimed and not inputs.is_given("LAG_TOLERANCE")
        self._resolved: dict[str, object] = {} if self._variables.grids else {"BAND": None}
        self._remarks = list(self._variables.remarks)

    def execute(self) -> None:
        with stage(0.3, 0.8):
            table = self._gridded() if self._is_gridded else self._scattered()
        self._check_pairs(table)
        with stage(0.8, 0.9):
            fit = fit_as_asked(self.inputs, self.outputs, table)
        if (
            fit
            and self._variables.dimensions > 1
            and any(part.shape == "boundedlinear" for part in fit.model.structures)
        ):
            warn(
                tr(
                    "The boundedlinear model is valid only for data along a line; for a map, use spherical, which has "
                    "a similar shape."
                )
            )
        cloud = (
            self._cloud(self._variables.samples[0], table, _CLOUD_LINES) if self.outputs.wants("OUTPUT_CLOUD") else None
        )
        if cloud is not None and cloud.share < 1:
            warn(
                tr(
                    "The variogram cloud holds only {count} pairs, chosen at random. To keep every pair, use a "
                    "shorter lag or fewer lags.",
                    count=len(cloud.gamma),
                )
            )
        if self.outputs.wants("REPORT"):
            self._report(table, fit)
        write_variogram(self.outputs, table, self._title(tr("variogram")))
        if cloud is not None:
            self._write_cloud(cloud)

    def _title(self, kind: str) -> str:
        return f"{', '.join(self._variables.names)} ({kind})"

    def _lag(self, name: str, extent: float) -> float:
        lag = self.inputs.optional_number(name)
        if lag is None:
            lag = default_lag(self._variables.samples[0], self._lags, extent)
            if self._variables.is_in_row_order:  # many gaps would hide the step from `default_lag`
                lag = max(1.0, float(round(lag)))
        self._resolved[name] = lag
        return lag

    def _gridded(self) -> ExperimentalVariogram:
        variables = self._variables
        return gridded_variogram(
            variables.grids,
            variables.cell_size,
            self._lag("LAG", variables.extent),
            self._lags,
            read_most_pairs(self.inputs),
            self._seed,
            robust=self.inputs.switch("ROBUST"),
            names=variables.names,
        )

    def _direction_lags(self) -> tuple[dict[Direction, float], float]:
        """Each direction's lag, and the lag that LAG_TOLERANCE goes with.

        Steep directions have their own, since cores are sampled far more closely than holes are spaced.
        """
        if typed := {direction: own.lag for direction, own in self._typed.items() if own.lag is not None}:
            return typed, max(typed.values())
        lag = self._lag("LAG", self._variables.extent)
        steep = [direction for direction in self._directions if abs(direction.dip or 0) > _STEEP]
        if not steep or (self.inputs.is_given("LAG") and not self.inputs.is_given("VERTICAL_LAG")):
            return dict.fromkeys(self._directions, lag), lag
        level = [direction for direction in self._directions if direction not in steep]
        vertical = self._lag("VERTICAL_LAG", 1.5 * float(np.ptp(self._variables.samples[0].coordinates[:, 2])))
        return {**dict.fromkeys(level, lag), **dict.fromkeys(steep, vertical)}, lag

    def _scattered(self) -> ExperimentalVariogram:
        """Directions with the same classes share one pass over the pairs."""
        variables, shared_tolerance = self._variables, self.inputs.optional_number("LAG_TOLERANCE")
        for direction in self._directions:
            direction.axis(variables.dimensions)  # refuses angles that these points cannot have
        lags, main_lag = self._direction_lags()
        passes: dict[Classes, list[Direction]] = {}
        for direction, lag in lags.items():
            tolerance = self._typed[direction].tolerance
            if tolerance is None and shared_tolerance is not None:
                tolerance = shared_tolerance * (lag / main_lag if main_lag else 1.0)
            self._reaches[direction] = LagClasses(lag, self._lags, tolerance).reach
            passes.setdefault(Classes(lag, tolerance), []).append(direction)
        if len(passes) > 1:
            for classes, directions in passes.items():
                self._remarks.append(classes.describe(directions, variables.unit))
                inform(self._remarks[-1])
        tables = []
        for done, (classes, directions) in enumerate(passes.items()):
            with stage(done / len(passes), (done + 1) / len(passes)):
                tables.append(
                    experimental_variogram(
                        variables.samples,
                        classes.lag,
                        self._lags,
                        read_most_pairs(self.inputs),
                        self._seed,
                        lag_tolerance=classes.tolerance,
                        directions=directions,
                        robust=self.inputs.switch("ROBUST"),
                        names=variables.names,
                    )
                )
        return ExperimentalVariogram.joined(tables)

    def _check_pairs(self, table: ExperimentalVariogram) -> None:
        variables, own = self._variables, table.between(0, 0)
        if not len(own):
            places = variables.samples[0].coordinates
            spacing = np.median(cKDTree(places).query(places[seeded_subset(len(places), 2000, 0)], 2)[0][:, 1])
            raise VariogridError(
                tr(
                    "No pair of points falls in the distance classes. Neighbouring points are about {spacing} {unit} "
                    "apart and the data span {extent} {unit}; try a lag between those two distances, or wider "
                    "tolerances.",
                    spacing=spacing,
                    extent=variables.extent,
                    unit=variables.unit,
                )
            )
        for direction in self._directions if self._is_aimed else ():
            is_its = np.ones(len(own), dtype=bool) if direction.azimuth is None else own.azimuth == direction.azimuth
            if not (is_its & (np.nan_to_num(own.dip) == (direction.dip or 0))).any():
                name = name_of(direction)
                warn(
                    tr(
                        "{direction}: no pair of points was found; try a longer lag, or wider tolerances or bandwidth.",
                        direction=name,
                    )
                )
        share = table.share * (1.0 if self._is_gridded else variables.share_of_pairs)
        if share < 1:
            self._remarks.append(report.sampling_remark(share, self._seed))
            inform(self._remarks[-1])

    def _cloud(self, samples: Samples, table: ExperimentalVariogram, most: int) -> VariogramCloud:
        reach = float(table.between(0, 0).lag_to.max())
        reaches = [min(reach, self._reaches.get(direction, reach)) for direction in self._directions]
        return variogram_cloud(samples, reaches, self._directions, most, self._seed)

    def _drifts(self, samples: Samples, table: ExperimentalVariogram) -> ExperimentalVariogram:
        """Pairs in all directions have no ahead and behind, so their drift is checked along the axes."""
        own, variables = table.between(0, 0), self._variables
        if not np.isnan(own.drift).all() or variables.uses_chords:
            return own
        axes = [Direction(0, tolerance=45), Direction(90, tolerance=45), Direction(dip=90)][: variables.dimensions]
        with silenced():
            lag = float(own.lag_to.max()) / 10
            found = experimental_variogram(samples, lag, 10, _DRIFT_PAIRS, self._seed, directions=axes)
        return replace(found, names=own.names[:1])

    def _report(self, table: ExperimentalVariogram, fit: VariogramFit | None) -> None:
        variables = self._variables
        count = table.points if self._is_gridded else len(variables.samples[0])
        subtitle = tr("{points} points, {pairs} pairs", points=count, pairs=table.between(0, 0).pairs.sum())
        page = Page(self._title(tr("variogram")), subtitle)
        variances = [float(samples.values.var(ddof=1)) for samples in variables.samples]
        report.add_fit(page, table, fit, self.inputs.switch("FIT"), variables.unit, self._remarks, variances)
        total = len(variables.samples[0])
        plotted = variables.samples[0].take(seeded_subset(total, _PLOTTED_POINTS, self._seed))
        report.add_drift(page, self._drifts(plotted, table), variables.unit)
        cloud = self._cloud(plotted, table, _CLOUD_DOTS)
        report.add_cloud(page, replace(cloud, share=cloud.share * (len(plotted) / total) ** 2), variables.unit)
        report.add_classes(page, table, fit.model if fit else None)
        save_report(page, self.outputs.path("REPORT"), self.inputs, make_recipe(self.inputs, self._resolved))

    def _write_cloud(self, cloud: VariogramCloud) -> None:
        """A line for each pair, so that the outliers behind the high ones show on the map."""
        points = self._variables.layer_points
        columns = {
            "distance": cloud.distance,
            "gamma": cloud.gamma,
            "value_1": cloud.tail_values,
            "value_2": cloud.head_values,
        }
        ends = (
            [None] * len(cloud.gamma)
            if points is None
            else points[np.column_stack([cloud.tails, cloud.heads])].tolist()
        )
        features = (
            make_feature(row, pair and QgsGeometry.fromPolylineXY([QgsPointXY(*end) for end in pair]))
            for row, pair in zip(attribute_rows(columns), ends)
        )
        kind = QgsWkbTypes.Type.NoGeometry if points is None else QgsWkbTypes.Type.LineString
        crs, title = self._variables.crs or QgsCoordinateReferenceSystem(), self._title(tr("variogram cloud"))
        self.outputs.write_features("OUTPUT_CLOUD", extended_fields(None, columns), kind, crs, features, title)
