"""The units of laboratory results, as far as they convert into each other without knowing the sample."""

from __future__ import annotations

import re

_PREFIXES = {"p": -12, "n": -9, "u": -6, "m": -3, "c": -2, "d": -1, "": 0, "k": 3}
# By quantity, each unit's power of ten. A part per million of water need not be a milligram a litre, so they differ.
_BASES = {"g": ("mass", 0), "t": ("mass", 6), "l": ("volume", 0), "m3": ("volume", 3), "s": ("siemens", 0)}
_BASES.update({"m": ("length", 0), "mol": ("moles", 0), "eq": ("equivalents", 0), "bq": ("activity", 0)})
_PLAIN = {"m", "cm", "mm", "km", "ft", "°", "°c", "ºc", "°f", "ntu", "nt", "mv", "mgal", "kpa", "mpa", "msnm"}
_SHARES = {"%": -2, "ppm": -6, "ppb": -9}


def plain_unit(unit: str) -> str:
    """So that "µg/L", "ug/l" and "UG / L" are the same."""
    return (
        "".join(unit.replace("\N{MICRO SIGN}", "u").casefold().split())
        .replace("\N{GREEK SMALL LETTER MU}", "u")
        .replace("³", "3")
    )


def split_unit(name: str) -> tuple[str, str]:
    """A field's name and the unit that ends it, as in "Zn (mg/kg)", "depth [m]" or "Zn_ppm". Empty if it has none."""
    if bracketed := re.fullmatch(r"(.+?)[ _]*[(\[]([^()\[\]]{1,12})[)\]]", name):
        unit = bracketed[2].strip()
        is_unit = _measure(unit) or plain_unit(unit) in _PLAIN or re.fullmatch(r"[a-zµμ]\S*/\S+", unit)
        return (bracketed[1], unit) if is_unit else (name, "")
    if ending := re.fullmatch(r"(.+?)[ _](ppm|ppb|%|[munµ]?g)(?:[_/]?(kg|l))?", name, re.IGNORECASE):
        unit = "/".join(filter(None, (ending[2].lower(), (ending[3] or "").lower().replace("l", "L"))))
        return (ending[1], unit) if _measure(unit) else (name, "")
    return name, ""


def conversion(unit: str, target: str) -> float | None:
    """What a number in `unit` must be multiplied by; None if that is not known."""
    if plain_unit(unit) == plain_unit(target):
        return 1.0
    first, second = _measure(unit), _measure(target)
    return 10.0 ** (first[1] - second[1]) if first and second and first[0] == second[0] else None


def _measure(unit: str) -> tuple[str, int] | None:
    """Its quantity and its power of ten."""
    unit = plain_unit(unit)
    if unit in _SHARES:
        return "mass/mass", _SHARES[unit]
    part = f"({'|'.join(_PREFIXES)})({'|'.join(_BASES)})"
    if not (match := re.fullmatch(f"{part}/{part}", unit)) or (match[3] and match[4] == "m3"):
        return None
    (above, up), (below, down) = _BASES[match[2]], _BASES[match[4]]
    return f"{above}/{below}", _PREFIXES[match[1]] + up - _PREFIXES[match[3]] - down
