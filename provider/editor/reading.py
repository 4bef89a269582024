"""A layer as it is at one moment, which another thread can then read with the tools' own readers."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

from qgis.core import QgsProcessingContext, QgsProject, QgsVectorLayerFeatureSource

from ...algorithms.framework.inputs import Inputs
from ...algorithms.reading.projection import globe_of
from ...algorithms.reading.variogram_data import VariogramData, read_variogram_data
from ...algorithms.variography.variogram import ExperimentalVariogramAlgorithm
from ...engine.core.samples import Samples
from ...engine.runtime.progress import doubts
from ...engine.variogram_editing.trial import MapFrame


class Points(NamedTuple):
    """The `samples` of each field. `doubts` say how they may have been misread."""

    samples: Sequence[Samples]
    names: Sequence[str]
    unit: str
    frame: MapFrame
    doubts: Sequence[str]


class Snapshot:
    """Make it on the main thread. It keeps nothing of the layer itself, which may be edited or removed meanwhile.

    It answers the readers as a Processing feature source does.
    """

    def __init__(self, layer: Any, selected_only: bool) -> None:
        self._features = QgsVectorLayerFeatureSource(layer)
        self._selection = layer.selectedFeatureIds() if selected_only else None
        self._count = layer.selectedFeatureCount() if selected_only else layer.featureCount()
        self._name, self._crs, self._fields, self._type = layer.name(), layer.crs(), layer.fields(), layer.wkbType()
        self._transforms = QgsProject.instance().transformContext()

    def read(self, fields: Sequence[str], missing_value: float | None) -> Points:
        """The values as they are, with no transform."""
        context = QgsProcessingContext()
        context.setTransformContext(self._transforms)
        parameters = {
            "INPUT": self,
            "FIELD": fields[0],
            "SECONDARY_FIELDS": list(fields[1:]),
            "MISSING_VALUE": missing_value,
        }
        data = read_variogram_data(_SnapshotInputs(variogram_tool(), parameters, context, None))
        return Points(data.samples, data.names, data.unit, _frame(data), tuple(doubts()))

    def getFeatures(self, request: Any, _flags: Any) -> Any:
        return self._features.getFeatures(
            request if self._selection is None else request.setFilterFids(self._selection)
        )

    def featureCount(self) -> int:
        return int(self._count)

    def sourceName(self) -> str:
        return str(self._name)

    def sourceCrs(self) -> Any:
        return self._crs

    def fields(self) -> Any:
        return self._fields

    def wkbType(self) -> Any:
        return self._type


def _frame(data: VariogramData) -> MapFrame:
    """The plane in which distances are measured, or longitude and latitude where there is none."""
    samples = data.samples[0]
    if not data.uses_chords or data.layer_points is None:
        return MapFrame(samples.coordinates)
    ellipsoid, degrees_per_unit = globe_of(data.crs)
    return MapFrame(data.layer_points[samples.ids] * degrees_per_unit, ellipsoid.geocentric)


class _SnapshotInputs(Inputs):
    """Keeps the snapshot away from QGIS, which does not know it."""

    def __init__(self, algorithm: Any, parameters: dict[str, Any], context: Any, feedback: Any) -> None:
        super().__init__(algorithm, {**parameters, "INPUT": "snapshot"}, context, feedback)
        self._snapshot = parameters["INPUT"]

    def source(self, name: str) -> Any:
        return self._snapshot


def variogram_tool() -> Any:
    """The Variogram tool, whose parameters the editor shares: their defaults, labels and help."""
    tool = ExperimentalVariogramAlgorithm()
    tool.initAlgorithm()
    return tool
