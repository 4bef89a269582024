"""The toolbox groups, and the tools found in their folders."""

from __future__ import annotations

from collections.abc import Iterator
from importlib import import_module
from pathlib import Path

from qgis.core import QgsProcessingAlgorithm

from ...engine.common.wording import tr


def group_names() -> dict[str, str]:
    """By id, which is also the group's folder. The toolbox sorts by name, so they are numbered in working order."""
    names = {
        "files": tr("Import and export"),
        "explore": tr("Explore the data"),
        "interpolate": tr("Interpolate"),
        "variography": tr("Variography"),
        "validate": tr("Validate"),
        "uncertainty": tr("Uncertainty"),
        "surfaces": tr("Finish the map"),
    }
    return {group: f"{number}. {name}" for number, (group, name) in enumerate(names.items(), start=1)}


def algorithm_classes() -> Iterator[type[QgsProcessingAlgorithm]]:
    """Each file in a group's folder holds one tool, whose id is its name, unless that name has an underscore."""
    for group in group_names():
        names = sorted(file.stem for file in (Path(__file__).parents[1] / group).glob("*.py"))
        yield from (tool_class(group, name) for name in names if "_" not in name)


def tool_class(group: str, name: str) -> type[QgsProcessingAlgorithm]:
    module = import_module(f"..{group}.{name}", __package__)
    tools = (one for one in vars(module).values() if isinstance(one, type) and issubclass(one, QgsProcessingAlgorithm))
    return next(tool for tool in tools if tool.__module__ == module.__name__)
