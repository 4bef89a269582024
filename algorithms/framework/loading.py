"""Naming, styling and placing the outputs that Processing loads into the project."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.core import QgsProcessingLayerPostProcessorInterface

from ...engine.common.wording import tr
from .layer_tree import MapGroup
from .styling import Style, head_legend


class _PostProcessor(QgsProcessingLayerPostProcessorInterface):
    # QGIS owns the C++ half; without a reference here the Python half is collected and nothing is styled.
    waiting: set[_PostProcessor] = set()  # noqa: RUF012

    def __init__(self, style: Style | None, aliases: Mapping[str, str], group: MapGroup) -> None:
        super().__init__()
        self._style, self._aliases, self._group = style, aliases, group
        self.waiting.add(self)

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        self.waiting.discard(self)
        try:
            set_aliases(layer, self._aliases)
            node = self._group.take(layer, self._style is not None and self._style.is_secondary)
            if self._style is not None:
                self._style.apply(layer)
            if node is not None:
                head_legend(node)
            layer.triggerRepaint()
        except Exception as error:  # styling never fails a run
            feedback.pushWarning(tr("The layer could not be styled: {cause}", cause=error))


def set_aliases(layer: Any, aliases: Mapping[str, str]) -> None:
    """Most formats have no place for them, so they are set on the layer."""
    for name, alias in aliases.items():
        if (index := layer.fields().lookupField(name)) >= 0:
            layer.setFieldAlias(index, alias)


def load_as(
    details: Any, label: str, title: str, style: Style | None, aliases: Mapping[str, str], group: MapGroup
) -> None:
    """`details` are Processing's on one layer to load, and `label` is that of its parameter."""
    # Any name but the parameter's label was chosen by the user, in a model or a script.
    if title and details.name in ("", label):
        details.name, details.forceName = title, True
    details.setPostProcessor(_PostProcessor(style, aliases, group))
