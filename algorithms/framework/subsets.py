"""Which of a layer's features a run was given: all, those that pass a filter, or the selected ones."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingFeatureSourceDefinition

from ...engine.common.wording import shorten, tr
from .inputs import Inputs

_LONGEST_FILTER = 500


def subset_of(inputs: Inputs, name: str) -> dict[str, Any]:
    """As a recipe holds it: any of "filter", "selected" and "limit". Empty for the whole layer."""
    value, layer = inputs.parameters.get(name), inputs.vector_layer(name)
    asked = value if isinstance(value, QgsProcessingFeatureSourceDefinition) else QgsProcessingFeatureSourceDefinition()
    filters = [layer.subsetString() if layer is not None else "", getattr(asked, "filterExpression", "")]
    subset = {
        "filter": shorten(" AND ".join(" ".join(text.split()) for text in filters if text), _LONGEST_FILTER),
        "selected": bool(asked.selectedFeaturesOnly),
        "limit": max(0, asked.featureLimit),
    }
    return {key: value for key, value in subset.items() if value}


def describe_subset(subset: dict[str, Any]) -> str:
    """To follow a layer's name, as in ' (selected features only)'; empty for the whole layer."""
    phrases = {
        "filter": tr("with the filter {filter}", filter=shorten(str(subset.get("filter")), _LONGEST_FILTER)),
        "selected": tr("selected features only"),
        "limit": tr("the first {count} features only", count=shorten(str(subset.get("limit")))),
    }
    said = [phrase for key, phrase in phrases.items() if subset.get(key)]
    return f" ({'; '.join(said)})" if said else ""


def fields_read_from(tool: Any, name: str, parameters: dict[str, Any]) -> list[str]:
    """The fields of the layer parameter `name` that these answers choose."""
    answers = [
        parameters.get(definition.name())
        for definition in tool.parameterDefinitions()
        if definition.type() == "field" and definition.parentLayerParameterName() == name
    ]
    return [field for answer in answers if answer for field in (answer if isinstance(answer, list) else [answer])]
