"""The answers given to one run of a tool, as plain Python values."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any, TypeVar

from qgis.core import NULL, QgsProcessingFeatureSourceDefinition, QgsProcessingFeedback, QgsProperty, QgsVectorLayer

from ...engine.common.errors import VariogridError
from ...engine.common.wording import tr
from ...engine.io.text.numbers import list_words, parse_number_list, warn_of_commas
from ...engine.runtime.progress import warn
from .crs import working_crs
from .log import Log

Option = TypeVar("Option")


class Inputs:
    """A parameter that the tool does not have reads as empty."""

    def __init__(self, algorithm: Any, parameters: dict[str, Any], context: Any, feedback: Any) -> None:
        self.algorithm, self.parameters, self.context = algorithm, plain_parameters(algorithm, parameters), context
        self.log = Log(feedback or QgsProcessingFeedback())
        self._tables_read: dict[str, list[Any]] = {}

    def label(self, name: str) -> str:
        return str(self.algorithm.parameterDefinition(name).description())

    def is_given(self, name: str) -> bool:
        """Whether the parameter has a value, if only its default."""
        definition = self.algorithm.parameterDefinition(name)
        if definition is None:
            return False
        value = self.parameters.get(name)
        if isinstance(value, QgsProperty):
            value = value.value(self.context.expressionContext())[0]
        return not (_is_empty(value) and _is_empty(definition.defaultValue()))

    def warn_of_unused(self, *names: str) -> None:
        """For each of these parameters that has a value, or is switched on."""
        for name in names:
            is_switch = self.algorithm.parameterDefinition(name).type() == "boolean"
            if self.switch(name) if is_switch else self.is_given(name):
                warn(
                    tr(
                        '"{label}" was ignored, because it does not apply with the other settings that you chose.',
                        label=self.label(name),
                    )
                )

    def number(self, name: str) -> float:
        value = float(self._read("Double", name))
        if not math.isfinite(value):
            raise VariogridError(tr('"{label}" must be a finite number.', label=self.label(name)))
        return value

    def optional_number(self, name: str) -> float | None:
        return self.number(name) if self.is_given(name) else None

    def limits(self, lower: str, upper: str) -> tuple[float, float]:
        """Two numbers, infinite where they are empty."""
        low, high = self.optional_number(lower), self.optional_number(upper)
        return -math.inf if low is None else low, math.inf if high is None else high

    def integer(self, name: str) -> int:
        return round(self.number(name))

    def optional_integer(self, name: str) -> int | None:
        return self.integer(name) if self.is_given(name) else None

    def numbers(self, name: str) -> list[float]:
        """A list typed as text."""
        if not self.is_given(name):
            return []
        numbers = parse_number_list(self.text(name), self.label(name))
        warn_of_commas(self.label(name), list_words(self.text(name)))
        return numbers

    def switch(self, name: str) -> bool:
        return self.is_given(name) and bool(self._read("Boolean", name))

    def choice(self, name: str, options: Sequence[Option]) -> Option:
        """The item of `options` at the chosen index."""
        return options[int(self._read("Enum", name))]

    def choices(self, name: str, options: Sequence[Option]) -> list[Option]:
        return [options[index] for index in self._read("Enums", name)] if self.is_given(name) else []

    def text(self, name: str) -> str:
        return str(self._read("String", name)) if self.is_given(name) else ""

    def fields(self, name: str) -> list[str]:
        reader = "Strings" if hasattr(self.algorithm, "parameterAsStrings") else "Fields"
        return list(self._read(reader, name)) if self.is_given(name) else []

    def source(self, name: str) -> Any:
        """The features of a layer, honouring the selection; None if the parameter is empty."""
        source = self._layer("Source", name)
        # A selection, a limit or a filter comes as a definition; without one, readers may go to the layer's file.
        if source is not None and isinstance(self.parameters.get(name), (str, QgsVectorLayer)):
            source.whole_layer = self.vector_layer(name)
        if source is not None:
            source.tables_read = self._tables_read.setdefault(name, [])  # so that the recipe need not read it again
        return source

    def vector_layer(self, name: str) -> Any:
        """The layer that `source` draws from, with its filter; None if it is not a layer."""
        value = self.parameters.get(name)
        value = value.source if isinstance(value, QgsProcessingFeatureSourceDefinition) else value
        return self.algorithm.parameterAsVectorLayer({name: value}, name, self.context)

    def raster(self, name: str) -> Any:
        return self._layer("RasterLayer", name)

    def layers(self, name: str) -> list[Any]:
        return list(self._read("LayerList", name)) if self.is_given(name) else []

    def crs(self, name: str) -> Any:
        """A valid CRS, or None if the parameter is empty."""
        crs = self._read("Crs", name) if self.is_given(name) else None
        if crs is not None and not crs.isValid() and isinstance(self.parameters.get(name), str):
            raise VariogridError(
                tr('"{label}" is not a known CRS; give one such as EPSG:4326.', label=self.label(name))
            )
        return working_crs(crs) if crs is not None and crs.isValid() else None

    def _layer(self, kind: str, name: str) -> Any:
        if not self.is_given(name):
            return None
        layer = self._read(kind, name)
        if layer is None:
            raise VariogridError(
                tr('The layer for "{label}" cannot be opened; check that it exists.', label=self.label(name))
            )
        return layer

    def _read(self, kind: str, name: str) -> Any:
        return getattr(self.algorithm, f"parameterAs{kind}")(self.parameters, name, self.context)


def plain_parameters(algorithm: Any, parameters: Mapping[str, Any]) -> dict[str, Any]:
    """With Python's numbers for numpy's, which QGIS reads as 0 or refuses, and with text for a list of numbers."""
    plain = {name: _without_numpy(value) for name, value in parameters.items()}
    for definition in algorithm.parameterDefinitions():
        value = plain.get(definition.name())
        is_numbers = isinstance(value, list) and all(isinstance(item, (int, float)) for item in value)
        if is_numbers and definition.type() == "string":
            plain[definition.name()] = " ".join(map(repr, value or ()))
    return plain


def _without_numpy(value: Any) -> Any:
    if type(value).__module__.partition(".")[0] == "numpy":  # by name, since numpy may be missing
        return value.tolist()
    return [_without_numpy(item) for item in value] if isinstance(value, (list, tuple)) else value


def _is_empty(value: Any) -> bool:
    if isinstance(value, (str, list)):
        return not (value.strip() if isinstance(value, str) else value)
    return value is None or (isinstance(value, type(NULL)) and value == NULL)
