"""The header of a classic NetCDF file (64-bit offsets), so that its last variable can be streamed after it.

scipy's writer holds every variable in memory.
"""

from __future__ import annotations

import struct
from collections.abc import Mapping, Sequence
from typing import NamedTuple, Union

import numpy as np

from ...common.arrays import Array

Attributes = Mapping[str, Union[str, Array]]

_DIMENSIONS, _VARIABLES, _ATTRIBUTES = 10, 11, 12
_TEXT = 2
_TYPES = {"int32": 4, "float32": 5, "float64": 6}
_LARGEST_SIZE = 2**32 - 1  # stands for any larger one, which only the last variable may have


class Variable(NamedTuple):
    name: str
    dimensions: Sequence[str]
    data_type: str
    attributes: Attributes


def big_endian(values: Array, data_type: str) -> bytes:
    return np.asarray(values, dtype=np.dtype(data_type).newbyteorder(">")).tobytes()


def header(dimensions: Mapping[str, int], attributes: Attributes, variables: Sequence[Variable]) -> bytes:
    """The variables' values must follow in the same order, each as `big_endian` gives them."""

    def packed(start: int) -> bytes:
        entries = []
        for name, along, data_type, own_attributes in variables:
            size = np.dtype(data_type).itemsize * int(np.prod([dimensions[axis] for axis in along], dtype=np.int64))
            shape = _integers(len(along), *(list(dimensions).index(axis) for axis in along))
            place = struct.pack(">IIQ", _TYPES[data_type], min(size, _LARGEST_SIZE), start)
            entries.append(_text(name) + shape + _attributes(own_attributes) + place)
            start += size
        lengths = [_text(name) + _integers(length) for name, length in dimensions.items()]
        lists = _list(_DIMENSIONS, lengths) + _attributes(attributes) + _list(_VARIABLES, entries)
        return b"CDF\x02" + _integers(0) + lists

    return packed(len(packed(0)))


def _integers(*numbers: int) -> bytes:
    return struct.pack(f">{len(numbers)}I", *numbers)


def _text(text: str) -> bytes:
    encoded = text.encode(errors="replace")
    return _integers(len(encoded)) + encoded + bytes(-len(encoded) % 4)


def _list(tag: int, entries: Sequence[bytes]) -> bytes:
    return _integers(tag if entries else 0, len(entries)) + b"".join(entries)


def _attributes(attributes: Attributes) -> bytes:
    def typed(value: str | Array) -> bytes:
        if isinstance(value, str):
            return _integers(_TEXT) + _text(value)
        return _integers(_TYPES[value.dtype.name], value.size) + big_endian(value, value.dtype.name)

    return _list(_ATTRIBUTES, [_text(name) + typed(value) for name, value in attributes.items()])
