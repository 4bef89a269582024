"""The toolbox groups, and the tools found in their folders."""

from __future__ import annotations

from collections.abc import Iterator
from importlib import import_module
from pathlib import Path

from qgis.core import QgsProcessingAlgorithm

from ...engine.common.wording import tr


def group_names() -> dict[str, str]:
    """By id, which is also the group's folder."""
    return {
        "interpolate": tr("Interpolate"),
        "explore": tr("Explore"),
        "variography": tr("Variography"),
        "validate": tr("Validate"),
        "uncertainty": tr("Uncertainty"),
        "surfaces": tr("Surfaces"),
        "files": tr("Files"),
    }


def algorithm_classes() -> Iterator[type[QgsProcessingAlgorithm]]:
    """Each file in a group's folder holds one tool, whose id is its name, unless that name has an underscore."""
    for group in group_names():
        for file in sorted((Path(__file__).parents[1] / group).glob("[a-z]*.py")):
            if "_" in file.stem:
                continue
            module = import_module(f"..{group}.{file.stem}", __package__)
            for member in vars(module).values():
                is_tool = isinstance(member, type) and issubclass(member, QgsProcessingAlgorithm)
                if is_tool and member.__module__ == module.__name__:
                    yield member
