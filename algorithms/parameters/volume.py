"""The parameters of samples and grids in three dimensions."""

from __future__ import annotations

from typing import Any

from ...engine.common.wording import tr
from .declaring import advanced, field, number


def height_field(name: str, label: str, parent: str) -> Any:
    return field(
        name,
        label,
        tr("Only for point layers. Leave it empty to use the Z coordinate of each point."),
        parent,
        optional=True,
    )


def height_parameters() -> tuple[Any, Any]:
    """Of the samples and of the targets."""
    return (
        height_field("Z_FIELD", tr("Field with the heights"), "INPUT"),
        height_field("TARGETS_Z_FIELD", tr("Field with the targets' heights"), "TARGETS"),
    )


def level_parameters(thickness_help: str) -> list[Any]:
    return [
        number("CELL_HEIGHT", tr("Cell height"), thickness_help, minimum=0),
        number(
            "Z_MINIMUM", tr("Bottom of the grid"), tr("Leave it empty to start at the height of the lowest sample.")
        ),
        number(
            "Z_MAXIMUM",
            tr("Top of the grid"),
            tr(
                "The top is raised if needed to give a whole number of levels. Leave it empty to reach the highest "
                "sample."
            ),
        ),
    ]


def optional_3d_parameters() -> tuple[Any, ...]:
    """For a tool that is in two dimensions unless it is given cores, a field of heights or levels."""
    thickness_help = tr(
        "The thickness of each level. Type one to get a 3D grid from points; drill cores always give a 3D grid."
    )
    return advanced(*level_parameters(thickness_help), *height_parameters())
