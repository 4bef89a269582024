"""Recognising coordinate columns by their names, in English and Spanish."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from itertools import product
from typing import NamedTuple

from ...common.errors import VariogridError
from ...common.wording import shorten, tr

_LONGITUDE = {"lon", "long", "lng", "longitude", "longitud"}
_LATITUDE = {"lat", "latitude", "latitud"}
_FAMILIES = (
    ({"x"}, {"y"}),
    ({"easting", "eastings", "east", "este"}, {"northing", "northings", "north", "norte"}),
    (_LONGITUDE, _LATITUDE),
    ({"e"}, {"n"}),
)
_SIDES = {"n", "s", "e", "w", "o", "north", "south", "east", "west", "norte", "sur", "este", "oeste"}
_HEIGHT = {"elev", "elevation", "elevacion", "cota", "level", "nivel", "altitude", "altitud", "altura", "height", "rl"}
DEGREES = {"d", "deg", "degree", "degrees", "g", "grado", "grados"}
_AFFIXES = "coordenada|coordinate|coord|location|loc|position|posicion|pos|utm|centre|center|centro|decimal|collar|dd|c"
_GLUED = re.compile(f"(?:{_AFFIXES})?([xyz]|lat|long?|latitude?|longitude?|este|norte|e|n)(?:{_AFFIXES})?")
_NEUTRAL = re.compile(rf"{_AFFIXES}|\d+|m|meters|metres|metros|km|ft|feet|wgs|dms|gms|point|punto|{'|'.join(DEGREES)}")


class Pair(NamedTuple):
    x: int
    y: int
    is_angular: bool


def words_of(name: str) -> list[str]:
    """In lower case without accents: "Coord_X (m)" and "coordX m" both give coord, x, m."""
    plain = "".join(letter for letter in unicodedata.normalize("NFKD", name) if not unicodedata.combining(letter))
    return re.findall(r"[^\W\d_]+|\d+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", plain).casefold())


def coordinate_pairs(names: Sequence[str], *, prefer_angles: bool = False) -> list[Pair]:
    """The likeliest pair of x and y columns; several if they are equally likely, and none if no names fit."""
    words = [_key_words(name) for name in names]
    ranked: dict[Pair, tuple[int, ...]] = {}
    for order, (x_words, y_words) in enumerate(_FAMILIES):
        is_angular = x_words is _LONGITUDE
        xs, ys = (
            [at for at, own in enumerate(words) if wanted.intersection(own)][:30] for wanted in (x_words, y_words)
        )
        for x, y in product(xs, ys):
            x_rest, y_rest = (
                _qualifiers(words[at], own | _SIDES if is_angular else own) for at, own in ((x, x_words), (y, y_words))
            )
            # x_local goes with y_local, but x does not go with Y_ppm; longer names are safe with any others.
            if x != y and (x_rest == y_rest or order in (1, 2)):
                is_unwanted = is_angular != prefer_angles
                ranked[Pair(x, y, is_angular)] = (
                    bool(x_rest or y_rest),
                    is_unwanted,
                    len(x_rest | y_rest) if x_rest != y_rest else 0,
                    order,
                    len(x_rest | y_rest),
                    len(words[x]) + len(words[y]) > 2,
                    abs(x - y) > 1,
                    y < x,
                )
    best = min(ranked.values(), default=None)
    return [pair for pair, rank in ranked.items() if rank == best]


def height_column(names: Sequence[str], *, only_z: bool) -> int | None:
    """The column named z, or else, unless `only_z`, one named like an elevation."""
    for wanted in ({"z"},) if only_z else ({"z"}, _HEIGHT):
        for column, words in enumerate(map(_key_words, names)):
            if wanted.intersection(words) and not _qualifiers(words, wanted):
                return column
    return None


def matching_columns(names: Sequence[str], wanted: str) -> list[int]:
    """The columns with this very name, or else with the same words."""
    exact = [column for column, name in enumerate(names) if name and name.strip() == wanted.strip()]
    words = words_of(wanted)
    return exact or [column for column, name in enumerate(names) if words and words_of(name) == words]


def find_columns(names: Sequence[str], wanted: str) -> list[int]:
    """Columns by name or by position from 1, separated by semicolons."""
    columns = []
    for part in [wanted] if matching_columns(names, wanted) else filter(str.strip, wanted.split(";")):
        found = matching_columns(names, part)
        if not found and re.fullmatch(r"[0-9]{1,6}", part.strip()) and 1 <= int(part) <= len(names):
            found = [int(part) - 1]
        if len(found) != 1:
            raise _no_such_column(names, part)
        columns += found
    if not columns:
        raise _no_such_column(names, wanted)
    return columns


def listing(names: Sequence[str]) -> str:
    return shorten(", ".join(f"{position} {name}".strip() for position, name in enumerate(names, start=1)), 300)


def _no_such_column(names: Sequence[str], wanted: str) -> VariogridError:
    return VariogridError(
        tr(
            'No column is called "{name}", or several are; give the name or the position of one of: {names}.',
            name=shorten(wanted.strip()),
            names=listing(names),
        )
    )


def _key_words(name: str) -> list[str]:
    """With "xcoord" and "utme" cut down to x and e."""
    return [
        match[1] if (match := _GLUED.fullmatch(word)) and word not in ("ce", "cn") else word for word in words_of(name)
    ]


def _qualifiers(words: list[str], own: set[str]) -> set[str]:
    return {word for word in words if word not in own and not _NEUTRAL.fullmatch(word)}
