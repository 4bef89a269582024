"""The parser of model text.

models    = model { "|" model }
model     = structure { "+" structure }
structure = ( number | "[" row { ";" row } "]" ) name [ "(" argument { "," argument } ")" ]
argument  = [ name "=" ] number
"""

from __future__ import annotations

import re
from typing import Callable, NoReturn, TypeVar

from ...common.errors import VariogridError
from ...common.wording import shorten, tr
from .shapes import SHAPES
from .structure import Coefficient, Structure, parameter_names

Item = TypeVar("Item")

_NUMBER = re.compile(r"[+-]?(?:(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|inf\b)", re.ASCII | re.IGNORECASE)
_NAME = re.compile(r"[^\W\d]\w*")
_SPACE = re.compile(r"\s*")
_DECIMAL_COMMA = re.compile(r"\d,\d")


def parse_structures(text: str) -> list[list[Structure]]:
    """The structures of each model in `text`."""
    parser = _Parser(text)
    models = parser.separated("|", lambda: parser.separated("+", parser.structure))
    if parser.position < len(text):
        parser.expected(tr('"+" and another structure'))
    return models


class _Parser:
    def __init__(self, text: str) -> None:
        self.text = text
        self.position = 0
        self._skip_to(0)

    def separated(self, separator: str, read: Callable[[], Item]) -> list[Item]:
        items = [read()]
        while self._accept(separator):
            items.append(read())
        return items

    def structure(self) -> Structure:
        start = self.position
        coefficient = self._coefficient()
        self._accept("*")
        name_start = self.position
        shape = (self._match(_NAME) or self.expected(tr("a model name, such as spherical"))).lower()
        if shape not in SHAPES:
            cause = tr('"{name}" is not a model; use one of {names}', name=shorten(shape), names=", ".join(SHAPES))
            self._fail(cause, name_start)
        parameters: dict[str, float] = {}
        if self._accept("(") and not self._accept(")"):
            self.separated(",", lambda: self._argument(shape, parameters))
            if not self._accept(")"):
                self.expected(tr("a comma or a closing bracket"))
        try:
            return Structure(shape, coefficient, **parameters)
        except VariogridError as error:
            self._fail(str(error), start)

    def expected(self, what: str) -> NoReturn:
        self._fail(tr("expected {what}", what=what), self.position)

    def _coefficient(self) -> Coefficient:
        if not self._accept("["):
            return self._number(tr('a coefficient, as in "0.06 nugget + 0.6 spherical(900)"'))
        rows = self.separated(";", lambda: tuple(self.separated(",", lambda: self._number(tr("a number")))))
        if not self._accept("]"):
            self.expected(tr("a comma, a semicolon or a closing bracket"))
        return tuple(rows)

    def _argument(self, shape: str, parameters: dict[str, float]) -> None:
        start = self.position
        name = None if _NUMBER.match(self.text, start) else self._match(_NAME)
        if name is not None and not self._accept("="):
            self.expected(tr('"=" and a number'))
        value = self._number(tr("a number"))
        allowed = parameter_names(shape)
        name = name.lower() if name else None if parameters else SHAPES[shape].argument
        if not allowed:
            self._fail(tr("{shape} takes no parameters", shape=shape), start)
        if name not in allowed:
            self._fail(tr("here {shape} takes one of {names}", shape=shape, names="=, ".join(allowed) + "="), start)
        if name in parameters:
            self._fail(tr('"{name}" is given twice', name=name), start)
        parameters[name] = value

    def _number(self, what: str) -> float:
        return float(self._match(_NUMBER) or self.expected(what))

    def _match(self, pattern: re.Pattern[str]) -> str | None:
        match = pattern.match(self.text, self.position)
        if match is None:
            return None
        self._skip_to(match.end())
        return match.group()

    def _accept(self, symbol: str) -> bool:
        found = self.text.startswith(symbol, self.position)
        if found:
            self._skip_to(self.position + 1)
        return found

    def _skip_to(self, position: int) -> None:
        space = _SPACE.match(self.text, position)
        self.position = space.end() if space else position

    def _fail(self, cause: str, position: int) -> NoReturn:
        if _DECIMAL_COMMA.search(self.text[max(0, position - 2) : position + 2]):
            cause = tr("write decimals with a point, as in 0.06")
        if position >= len(self.text):
            raise VariogridError(tr("The variogram model is incomplete: {cause}.", cause=cause)) from None
        raise VariogridError(
            tr(
                'The variogram model is wrong at character {position}, "{text}": {cause}.',
                position=position + 1,
                text=shorten(self.text[position:], 24),
                cause=cause,
            )
        ) from None
