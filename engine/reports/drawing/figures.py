"""The look of every plot, and its rendering. Uses matplotlib's objects, never pyplot or its global settings."""

from __future__ import annotations

import io
import threading
import warnings
from typing import Any, Callable

import numpy as np

Draw = Callable[[Any], None]  # fills the matplotlib Figure that it is given

PAGE_WIDTH = 9.6  # inches
DATA_COLOUR = "#2f6690"
MODEL_COLOUR = "#c8553d"
GUIDE_COLOUR = "#7b8794"
VALUE_RAMP = "viridis"
ERROR_RAMP = "magma"
DIFFERENCE_RAMP = "RdBu_r"

# Matplotlib shares its font objects, and QGIS may run several tools at once.
_drawing = threading.Lock()


def render(draw: Draw, height: float) -> bytes:
    """Draw a figure and give it as PNG."""
    from matplotlib.backends.backend_agg import FigureCanvasAgg
    from matplotlib.figure import Figure
    from matplotlib.image import imsave

    with _drawing, warnings.catch_warnings():
        warnings.filterwarnings("ignore", message="Glyph .* missing")
        figure = Figure(figsize=(PAGE_WIDTH, height), dpi=130, constrained_layout=True)
        canvas = FigureCanvasAgg(figure)
        draw(figure)
        canvas.draw()  # once, where `savefig` would lay it out and draw it twice
    image = io.BytesIO()
    imsave(image, np.asarray(canvas.buffer_rgba()), format="png", dpi=130, pil_kwargs={"compress_level": 2})
    return image.getvalue()


def add_colour_bar(mappable: Any, axes: Any, *, inset: bool = True, **options: Any) -> Any:
    """Beside `axes`. An `inset` one is as high as a plot that has a fixed aspect."""
    place = {"cax": axes.inset_axes([1.03, 0, 0.045, 1])} if inset else {"ax": axes}
    bar = axes.figure.colorbar(mappable, **place, **options)
    bar.ax.tick_params(labelsize=8.5)
    bar.outline.set_visible(False)
    return bar


def literal(text: str) -> str:
    """Keep matplotlib from reading a user's text as a formula."""
    return text.replace("$", r"\$")


def label(axes: Any, title: str = "", x: str = "", y: str = "") -> None:
    """Name a plot and its axes, with any text, and give it the common look."""
    axes.set_title(literal(title), loc="left", fontsize=11, y=1.0)  # a fixed y spares measuring every tick
    axes.set_xlabel(literal(x), fontsize=9.5)
    axes.set_ylabel(literal(y), fontsize=9.5)
    axes.tick_params(labelsize=8.5, color=GUIDE_COLOUR)
    for side, spine in axes.spines.items():
        spine.set(visible=side in ("left", "bottom"), color=GUIDE_COLOUR)
