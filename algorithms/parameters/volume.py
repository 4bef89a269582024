"""The parameters of samples and grids in three dimensions."""

from __future__ import annotations

from typing import Any

from ...engine.common.wording import tr
from .declaring import advanced, field, number


def height_field(name: str, label: str, parent: str) -> Any:
    return field(name, label, tr("For points. Empty: the Z of their geometry."), parent, optional=True)


def height_parameters() -> tuple[Any, Any]:
    """Of the samples and of the targets."""
    return (
        height_field("Z_FIELD", tr("Field with the heights"), "INPUT"),
        height_field("TARGETS_Z_FIELD", tr("Field with the targets' heights"), "TARGETS"),
    )


def level_parameters(thickness_help: str) -> list[Any]:
    return [
        number("CELL_HEIGHT", tr("Cell height"), thickness_help, minimum=0),
        number("Z_MINIMUM", tr("Bottom of the grid"), tr("Empty: the lowest sample.")),
        number(
            "Z_MAXIMUM",
            tr("Top of the grid"),
            tr("It is raised to a whole number of levels. Empty: the highest sample."),
        ),
    ]


def optional_3d_parameters() -> tuple[Any, ...]:
    """For a tool that is in two dimensions unless it is given cores, a field of heights or levels."""
    thickness_help = tr("The thickness of each level. Give it to work in 3D with points; drill cores always do.")
    return advanced(*level_parameters(thickness_help), *height_parameters())
