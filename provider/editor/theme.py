"""Colours that suit the light or dark theme that a widget is in."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsGradientColorRamp, QgsStyle
from qgis.PyQt.QtGui import QColor, QPalette


class Theme:
    def __init__(self, widget: Any) -> None:
        window = widget.window().palette().color(QPalette.ColorRole.Window)
        is_dark = window.lightness() < 128

        def pick(light: str, dark: str) -> Any:
            return QColor(dark if is_dark else light)

        self.paper, self.ink = pick("#ffffff", "#1f2226"), pick("#22272e", "#e6e8eb")
        self.faint, self.grid = pick("#616a75", "#a9b0b9"), pick("#e9ecef", "#33383e")
        self.border = pick("#c9ced4", "#4a5058")
        self.model = pick("#d1451b", "#ff8f5e")
        self.good, self.warning = pick("#1a7f37", "#63d17d"), pick("#8a5a00", "#f0c05a")
        self.error = pick("#c01c28", "#ff8a8a")
        # One a direction, told apart by the colour-blind too.
        self.series = [
            pick("#31688e", "#6cb6ea"),
            pick("#d98e00", "#f0b43c"),
            pick("#009e73", "#3fcfa0"),
            pick("#b85c96", "#e296c6"),
        ]


def colour_ramp(name: str) -> Any:
    """Users can delete ramps from their style library."""
    return QgsStyle.defaultStyle().colorRamp(name) or QgsGradientColorRamp(QColor("#440154"), QColor("#fde725"))


def translucent(colour: Any, opacity: float) -> Any:
    faded = QColor(colour)
    faded.setAlphaF(opacity)
    return faded
