"""The hooks by which each interpolator fills in the run that they all share."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...engine.common.wording import tr
from ..framework.base import VariogridAlgorithm
from ..framework.inputs import Inputs

if TYPE_CHECKING:
    from ...engine.core.estimator import Method, Surface
    from ...engine.reports.page import Page
    from .map_run import MapRun


_FITTED = ("MODEL", "LAMBDA", "MEANS", "CORRELATIONS", "SMOOTHING")


class Interpolator(VariogridAlgorithm):
    """What a tool fills in to say which method it is, and what that adds to the outputs."""

    has_variance = False
    # Whether the method needs only distances, so that chords through the globe serve for worldwide points.
    is_distance_based = True
    # Whether INPUT may hold polygons, whose values are means over them.
    takes_polygons = False
    # Whether lines may be data, and whether the values may be angles.
    takes_lines = takes_angles = True
    # Whether the map is flat, and so can have contours.
    has_contours = True
    # Whether the method alone would draw terraces between contours.
    makes_terraces = False
    # Whether lines must become the sides of triangles.
    keeps_breaklines = False

    def allows_chords(self, inputs: Inputs) -> bool:
        return self.is_distance_based

    def method_label(self) -> str:
        """The method in a few lower-case words, for layer names such as "zinc (kriging)"."""
        raise NotImplementedError

    def method(self, run: MapRun) -> Method:
        """The engine's settings, from `run.inputs`."""
        raise NotImplementedError

    def add_method_parameters(self) -> None:
        """Declare the method's own parameters."""

    def add_method_outputs(self) -> None:
        """Declare the method's own outputs."""

    def resolved_parameters(self, surface: Any) -> dict[str, Any]:
        """The values that fitting chose for parameters left empty; they go into the recipe."""
        search = getattr(surface.method, "search", None)
        return {} if search is None else {"MAX_POINTS": search.named_points}

    def chosen_settings(self, run: MapRun, surface: Any) -> list[str]:
        """The labels of the settings that were fitted to all the points, and so to those that validation hides."""
        inputs, resolved = run.inputs, self.resolved_parameters(surface)
        fitted = [name for name in _FITTED if resolved.get(name) is not None and not inputs.is_given(name)]
        return [inputs.label(name) for name in fitted if self.parameterDefinition(name)]

    def error_meaning(self) -> str:
        """How to read the standard error."""
        return tr("The true value should lie within 1.64 standard errors of the estimate about 9 times in 10.")

    def add_report_sections(self, page: Page, run: MapRun, surface: Surface) -> None:
        """Add what the method has to say to the report."""

    def write_method_outputs(self, run: MapRun, surface: Surface) -> None:
        """Write the outputs of `add_method_outputs`."""
