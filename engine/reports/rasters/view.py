"""A page with a 3D view that works offline: it carries plotly.js, the data and viewer.js."""

from __future__ import annotations

import json
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from ...common.wording import tr
from ...rasters.stack import Thickness
from ..page import Page

STYLES = ("shaded", "wireframe", "contours")


class ViewPage(Page):
    def view(self, scene: Mapping[str, Any], style: str, exaggeration: float | None) -> None:
        """Texts reach the viewer as JSON, and it puts them in text nodes only: plotly would read them as markup."""
        from plotly.offline import get_plotlyjs

        words = {
            "style": tr("Style"),
            "styles": dict(zip(STYLES, [tr("Shaded"), tr("Wireframe"), tr("Contours")])),
            "exaggeration": tr("Vertical exaggeration"),
            "thickness": tr("Colour by thickness"),
            "samples": tr("Points"),
            "hint": tr("Drag to turn, scroll to zoom, and point to read a value."),
        }
        content = {**scene, "style": style, "exaggeration": exaggeration, "words": words}
        data = json.dumps(content, allow_nan=False).replace("<", "\\u003c")
        viewer = Path(__file__).with_name("viewer.js").read_text(encoding="utf-8")
        self._parts += [
            '<div id="view"></div>',
            f'<script id="scene" type="application/json">{data}</script>',
            f"<script>{get_plotlyjs()}</script>",
            f"<script>{viewer}</script>",
        ]


def add_thicknesses(page: Page, names: Sequence[str], thicknesses: Sequence[Thickness], unit: str) -> None:
    page.heading(tr("Thickness and volume"))
    measures = {
        tr("Area ({unit}²)", unit=unit): "area",
        tr("Mean thickness"): "mean",
        tr("Least thickness"): "minimum",
        tr("Greatest thickness"): "maximum",
        tr("Volume where the first surface is higher"): "above",
        tr("Volume where the first surface is lower"): "below",
        tr("Net volume"): "volume",
    }
    page.table(
        ["", *(f"{first} − {second}" for first, second in zip(names, names[1:]))],
        ([label, *(getattr(thickness, name) for thickness in thicknesses)] for label, name in measures.items()),
    )
    page.paragraph(
        tr(
            "The table uses every cell where both surfaces have a value. Volumes are in {unit}² times the unit of the "
            "surfaces' values.",
            unit=unit,
        )
    )
