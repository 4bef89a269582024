"""A check of a MATLAB file's structure. scipy's reader trusts it, and a damaged one can crash the whole of QGIS."""

from __future__ import annotations

import math
import struct
import zlib
from collections.abc import Iterator

from ....runtime.progress import checkpoint
from ..limits import check_size

_HEADER_BYTES = 128
_MATRIX, _COMPRESSED = 14, 15
_DATA_TYPES = {1, 2, 3, 4, 5, 6, 7, 9, 12, 13, 16, 17, 18}
_CELL, _STRUCT, _OBJECT, _TEXT, _SPARSE, _FUNCTION, _OPAQUE = 1, 2, 3, 4, 5, 16, 17
# How many elements of plain data each class of array starts with; any others are arrays.
_DATA_ELEMENTS = {
    _CELL: 3,
    _STRUCT: 5,
    _OBJECT: 6,
    _TEXT: 4,
    _SPARSE: 6,
    _FUNCTION: 3,
    _OPAQUE: 4,
    **dict.fromkeys(range(6, 16), 4),
}
_IS_COMPLEX = 0x800
_UNPACKED_AT_ONCE = 1 << 16


def is_sound(data: bytes) -> bool:
    """For the format of versions 5 to 7. Refuses a file that unpacks to more than the limit."""
    order = "<" if data[126:_HEADER_BYTES] == b"IM" else ">"
    total = 0
    try:
        for kind, body in _elements(memoryview(data)[_HEADER_BYTES:], order):
            if kind == _COMPRESSED:
                kind, body = next(_elements(_unpacked(body, total), order), (0, body))
            total += len(body)
            if kind != _MATRIX or not _is_sound_array(body, order):
                return False
    except (struct.error, zlib.error, IndexError, RecursionError):
        return False
    return True


def _unpacked(body: memoryview, earlier_bytes: int) -> memoryview:
    unpacker, unpacked = zlib.decompressobj(), bytearray()
    for start in range(0, len(body), _UNPACKED_AT_ONCE):
        checkpoint()
        unpacked += unpacker.decompress(body[start : start + _UNPACKED_AT_ONCE])
        check_size(earlier_bytes + len(unpacked))
    return memoryview(unpacked)


def _elements(data: memoryview, order: str) -> Iterator[tuple[int, memoryview]]:
    """The type and the bytes of each. Up to four bytes may share the eight of their tag."""
    start = 0
    while start < len(data):
        kind, size = struct.unpack_from(order + "II", data, start)
        if kind >> 16:
            kind, size, first, end = kind & 0xFFFF, kind >> 16, start + 4, start + 8
        else:
            first, end = start + 8, start + 8 + size + (0 if kind == _COMPRESSED else -size % 8)
        if first + size > min(end, len(data)):
            raise IndexError
        yield kind, data[first : first + size]
        start = end


def _is_sound_array(data: memoryview, order: str) -> bool:
    if not data:
        return True
    elements = list(_elements(data, order))
    flags, _ = struct.unpack(order + "II", elements[0][1])
    array_class = flags & 0xFF
    if array_class not in _DATA_ELEMENTS:
        return False
    count = _DATA_ELEMENTS[array_class] + (bool(flags & _IS_COMPLEX) and _SPARSE <= array_class < _FUNCTION)
    plain, arrays = elements[:count], elements[count:]
    if len(plain) < count or not all(kind in _DATA_TYPES for kind, _ in plain):
        return False
    expected = int(array_class >= _FUNCTION)
    if array_class != _OPAQUE:
        shape = struct.unpack(f"{order}{len(plain[1][1]) // 4}i", plain[1][1])
        if len(shape) < 2 or min(shape) < 0:
            return False
        if array_class == _CELL:
            expected = math.prod(shape)
        elif array_class in (_STRUCT, _OBJECT):
            (name_length,) = struct.unpack(order + "i", plain[-2][1])
            expected = math.prod(shape) * (len(plain[-1][1]) // max(1, name_length))
    return len(arrays) == expected and all(kind == _MATRIX and _is_sound_array(body, order) for kind, body in arrays)
