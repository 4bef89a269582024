"""The recipe that each raster carries: how to make it again."""

from __future__ import annotations

import json
from dataclasses import asdict, dataclass, field
from typing import Any

from ...common.errors import VariogridError
from ...common.wording import tr

METADATA_KEY = "VARIOGRID_RECIPE"
QUANTITY_KEY = "VARIOGRID_QUANTITY"  # "estimate" or "std_error", where the bands are named by their maps or levels
VERSION = 1

_KRIGINGS = ("kriging", "cokriging", "collocatedcokriging", "kriging3d")
_GRIDDERS = ("auto", "idw", "nearest", "naturalneighbour", "tin", "trend", "spline", "minimumcurvature")
_READ_POINTS = (*_KRIGINGS, *_GRIDDERS, "resampling", "probability", "simulate", "variogrammap")
_NORMAL_SCORES, _LEAVE_OUT = 3, 4


@dataclass(frozen=True)
class Recipe:
    """`parameters` are as resolved. `layers` holds names only, never a path or a connection string.

    `features` says of each vector layer which features were read: their count, fingerprint, filter and selection.
    `about` says what the map shows and how well it was validated; docs/conventions.md lists its keys.
    """

    algorithm: str
    parameters: dict[str, Any]
    layers: dict[str, Any] = field(default_factory=dict)
    features: dict[str, dict[str, Any]] = field(default_factory=dict)
    about: dict[str, Any] = field(default_factory=dict)

    def about_band(self, band: int) -> dict[str, Any]:
        """`about`, with what it says of this band alone. The first band is 1."""
        bands = self.about.get("bands")
        own = bands[band - 1] if isinstance(bands, list) and 0 < band <= len(bands) else {}
        return {**self.about, **(own if isinstance(own, dict) else {})}

    def as_metadata(self) -> dict[str, str]:
        stored = {name: part for name, part in asdict(self).items() if part or name != "about"}
        return {METADATA_KEY: json.dumps({"version": VERSION, **stored})}

    @classmethod
    def from_metadata(cls, metadata: dict[str, str]) -> Recipe:
        try:
            stored = json.loads(metadata[METADATA_KEY])
            is_newer = stored["version"] > VERSION
            recipe = None if is_newer else cls._from_stored(stored)
        except (AttributeError, KeyError, RecursionError, TypeError, ValueError) as error:
            raise VariogridError(
                tr("This raster has no record of Variogrid's settings (a recipe); choose a raster that Variogrid made.")
            ) from error
        if recipe is None:
            raise VariogridError(tr("This raster was made by a newer Variogrid; update the plugin to read its recipe."))
        return recipe

    @classmethod
    def _from_stored(cls, stored: dict[str, Any]) -> Recipe:
        features = {name: dict(read) for name, read in stored.get("features", {}).items()}
        parameters = dict(stored["parameters"])
        # A recipe from before these parameters existed means what was done then.
        tool = stored["algorithm"].removeprefix("variogrid:")
        if tool in _KRIGINGS and parameters.get("TRANSFORM") == _NORMAL_SCORES:
            parameters.setdefault("CENSOR_TIES", False)
        if tool in _READ_POINTS and "DUPLICATES" in parameters:
            parameters.setdefault("NON_DETECTS", _LEAVE_OUT)
        return cls(stored["algorithm"], parameters, dict(stored["layers"]), features, dict(stored.get("about", {})))


def recipe_in(metadata: dict[str, str]) -> Recipe:
    """For a raster that need not be Variogrid's: without a recipe that can be read, it gets an empty one."""
    try:
        return Recipe.from_metadata(metadata)
    except VariogridError:
        return Recipe("", {})
