"""The directions of the variogram tool, each with the lag and tolerances that were typed for it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from ...engine.common.errors import VariogridError
from ...engine.common.wording import tr
from ...engine.reports.drawing.variogram_plots import direction_name
from ...engine.variograms.experimental.lags import Direction
from ..framework.inputs import Inputs
from ..parameters.variography import typed_angles


class Classes(NamedTuple):
    """A direction's classes of distance. None is "not typed"."""

    lag: float | None
    tolerance: float | None

    def describe(self, directions: Sequence[Direction], unit: str) -> str:
        values = {"directions": "; ".join(map(name_of, directions)), "lag": self.lag, "unit": unit}
        if self.tolerance is None:
            return tr("{directions}: the lag is {lag} {unit}.", **values)
        return tr("{directions}: the lag is {lag} ± {tolerance} {unit}.", tolerance=self.tolerance, **values)


def read_directions(inputs: Inputs) -> dict[Direction, Classes]:
    angles, bandwidth = typed_angles(inputs), inputs.optional_number("BANDWIDTH")
    lags = _one_each(inputs, "DIRECTION_LAGS", len(angles), "LAG", "VERTICAL_LAG")
    tolerances = _one_each(inputs, "DIRECTION_LAG_TOLERANCES", len(angles), "LAG_TOLERANCE")
    cones = _one_each(inputs, "DIRECTION_ANGLE_TOLERANCES", len(angles))
    found: dict[tuple[float | None, float], tuple[Direction, Classes]] = {}
    for (azimuth, dip), lag, tolerance, cone in zip(angles, lags, tolerances, cones):
        cone = inputs.number("ANGLE_TOLERANCE") if cone is None else cone
        own = Direction(azimuth, dip, cone, math.inf if bandwidth is None else bandwidth), Classes(lag, tolerance)
        # The table tells its curves apart by their angles alone.
        if found.setdefault((azimuth, dip or 0.0), own) != own:
            raise VariogridError(
                tr(
                    "{direction} is given twice, with different lags or tolerances; give it once, and run the tool "
                    "again for the other.",
                    direction=name_of(own[0]),
                )
            )
    return dict(found.values())


def name_of(direction: Direction) -> str:
    return direction_name(*(math.nan if angle is None else angle for angle in (direction.azimuth, direction.dip)))


def _one_each(inputs: Inputs, name: str, count: int, *replaced: str) -> Sequence[float | None]:
    """No one number serves for all, as it does for dips: "100,5" would pass for one where two were meant."""
    numbers, label = inputs.numbers(name), inputs.label(name)
    if not numbers:
        return [None] * count
    if not (inputs.is_given("AZIMUTHS") or inputs.is_given("DIPS")):
        raise VariogridError(tr('"{label}" needs directions; type azimuths or dips, or leave it empty.', label=label))
    if len(numbers) != count:
        raise VariogridError(
            tr(
                '"{label}" needs one number for each direction: {count} in all, not {given}. Separate them with '
                "semicolons.",
                label=label,
                count=count,
                given=len(numbers),
            )
        )
    if replaced and min(numbers) <= 0:
        raise VariogridError(tr('The numbers in "{label}" must be above 0.', label=label))
    inputs.warn_of_unused(*replaced)
    return numbers
