"""The usual names of the columns in drill-hole tables, in English and Spanish."""

from __future__ import annotations

import re
from collections.abc import Sequence

from .names import words_of

_DEPTH, _DEGREES = "(?:depth|profundidad|prof|sample|samp|geol|muestra)?", "(?:deg|degrees|grados|utm|grid|true)?"
_HOLE = "(?:bh|dh|ddh|hole|drillhole|borehole|boring|well|sondaje|sondeo|taladro|barreno|pozo|perforacion|collar)"
_LABEL = "(?:id|name|no|number|code|nombre|numero|n|codigo|cod)?"
# Each has its patterns in order of preference, for a name's words run together.
_PATTERNS = {
    "hole": (f"{_LABEL}(?:de|del)?{_HOLE}{_LABEL}", "id|name|nombre|codigo|siteid|locaid"),
    "at": ("at|depth|md|measureddepth|surveydepth|profundidad|prof|distance|distancia|en", "from|desde", "to|hasta"),
    "azimuth": (f"(?:collar)?(?:az|azi|azm|azim|azimuth?|acimut|brg|bearing|rumbo){_DEGREES}",),
    "dip": (f"(?:collar)?(?:dip|buzamiento|manteo|plunge|inc|incl|inclination|inclinacion){_DEGREES}",),
    "from": (f"m?{_DEPTH}(?:from|desde|de|top|inicio|inicial|techo){_DEPTH}",),
    "to": (f"m?{_DEPTH}(?:to|hasta|a|bottom|base|fin|final|muro){_DEPTH}",),
    "length": ("length|len|interval|largo|longitud|intervalo",),
}
_UNITS = {"m", "ft", "feet", "metres", "meters", "metros"}


def drill_column(names: Sequence[str], role: str) -> int | None:
    keys = ["".join(word for word in words_of(name) if word not in _UNITS) for name in names]
    return next((at for pattern in _PATTERNS[role] for at, key in enumerate(keys) if re.fullmatch(pattern, key)), None)


def has_columns(names: Sequence[str], *roles: str) -> bool:
    return all(drill_column(names, role) is not None for role in roles)
