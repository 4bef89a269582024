"""A layer as it is at one moment, which another thread can then read with the tools' own readers."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsProcessingContext, QgsProject, QgsVectorLayerFeatureSource

from ...algorithms.framework.inputs import Inputs
from ...algorithms.reading.variogram_data import VariogramData, read_variogram_data
from ...algorithms.variography.variogram import ExperimentalVariogramAlgorithm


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

    def read(self, fields: Sequence[str], missing_value: float | None) -> VariogramData:
        """The values as they are, with no transform."""
        context = QgsProcessingContext()
        context.setTransformContext(self._transforms)
        parameters = {
            "INPUT": self,
            "FIELD": fields[0],
            "SECONDARY_FIELDS": list(fields[1:]),
            "MISSING_VALUE": missing_value,
        }
        return read_variogram_data(_SnapshotInputs(variogram_tool(), parameters, context, None))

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
