"""What a map sheet says: its title, the headings of its legends, and how the map was made."""

from __future__ import annotations

import math
from typing import Any, NamedTuple

from qgis.core import QgsApplication

from ...engine.common.wording import format_number, shorten, tr
from ...engine.io.raster_files.levels import readable_level
from ...engine.io.text.units import split_unit
from ...engine.runtime.progress import warn
from ..framework.styling import HEADING
from .mapsheet_layers import SheetRaster

_LONGEST_HEADING = 36  # letters, so that the units still fit in the title of a legend


class Texts(NamedTuple):
    title: str
    subtitle: str
    legend: str
    error_legend: str
    method: str


class PageTexts:
    """Anyone may have written the recipe, so each of its values is checked."""

    def __init__(self, raster: SheetRaster, title: str, units: str) -> None:
        self._raster, self._typed_title, self._units = raster, title, units
        self.title = title or self._name(raster.recipe.about)
        self._has_several_fields = len({self._name(raster.recipe.about_band(band)) for band in raster.bands}) > 1
        if units and self._has_several_fields:
            warn(
                tr('These maps are of different fields; each whose name has no units was given "{units}".', units=units)
            )

    def of(self, band: int, shown: Any) -> Texts:
        """`shown` is the layer that draws this band."""
        raster, about = self._raster, self._raster.recipe.about_band(band)
        heading = split_unit(str(shown.customProperty(HEADING, "")) or self._name(about))[0]
        own_units = split_unit(self._name(about))[1]
        units = measured_in = (own_units or self._units) if self._has_several_fields else (self._units or own_units)
        band_name = raster.band_names[band - 1] if raster.recipe.algorithm else ""
        is_chance = band_name.startswith("> ")
        has_units = heading != tr("Probability") and shown.renderer().type() != "paletted"
        if raster.quantity == "variance" and units:
            units, has_units = f"({units})²", True
        subtitle = readable_level(band_name) if len(raster.band_names) > 1 or band_name.startswith("z=") else ""
        if is_chance:
            limit = _with_units(band_name, units)
            subtitle = tr("Probability that {name} {limit}", name=split_unit(self._name(about))[0], limit=limit)
        title = self._typed_title or self._name(about)
        return Texts(
            title,
            "" if subtitle == title else subtitle,
            f"{shorten(heading, _LONGEST_HEADING)} ({units})" if units and has_units else heading,
            f"{tr('Standard error')} ({units})" if units else tr("Standard error"),
            " ".join(self._method(about, measured_in)),
        )

    def _name(self, about: dict[str, Any]) -> str:
        name = about.get("name") or self._raster.recipe.parameters.get("FIELD")
        return shorten(name, 120) if isinstance(name, str) and name else self._raster.name

    def _method(self, about: dict[str, Any], units: str) -> list[str]:
        recipe = self._raster.recipe
        last, first = _tool_name(recipe.algorithm), _tool_name(about.get("tool", recipe.algorithm))
        if not first:
            return []
        count, rmse = about.get("points", recipe.features.get("INPUT", {}).get("count")), about.get("rmse")
        sentences = [
            tr("Method: {tool}, from {count} points.", tool=first, count=count)
            if type(count) is int
            else tr("Method: {tool}.", tool=first)
        ]
        if all(isinstance(about.get(key), float) for key in ("brier", "brier_without_map")):
            sentences.append(
                tr(
                    "In cross-validation, its Brier score was {score}, against {baseline} without the map; 0 is "
                    "perfect.",
                    score=format_number(about["brier"], 2),
                    baseline=format_number(about["brier_without_map"], 2),
                )
            )
        elif isinstance(rmse, float) and math.isfinite(rmse):
            error = _with_units(format_number(rmse, 3), units)
            sentences.append(tr("In cross-validation, the typical error (RMSE) was {error}.", error=error))
        elif self._raster.quantity == "estimate":
            sentences.append(tr("No validation error is recorded for this map."))
        if last not in ("", first) and recipe.algorithm != "variogrid:series":
            sentences.append(tr('The map was then processed with "{tool}".', tool=last))
        if about.get("pattern") == "none":
            sentences.append(
                tr("This map adds little over using the mean of the points everywhere: do not rely on its pattern.")
            )
        if about.get("doubted"):
            sentences.append(tr("The data may have been misread; see the warnings in the report."))
        return sentences


def _tool_name(identifier: Any) -> str:
    tools = QgsApplication.processingRegistry().providerById("variogrid").algorithms()
    return next((str(tool.displayName()) for tool in tools if tool.id() == identifier), "")


def _with_units(number: str, units: str) -> str:
    return f"{number} {units}".strip()
