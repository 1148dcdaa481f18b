"""Writes the records of Eclipse's binary files."""

import struct

import numpy as np

_TYPES = {"INTE": ">i4", "REAL": ">f4", "DOUB": ">f8", "MESS": "i4"}
_ITEMS_IN_BLOCK = 1000


def _framed(data):
    return struct.pack(">i", len(data)) + data + struct.pack(">i", len(data))


def record_parts(name, kind, count, parts):
    """Yields the bytes of a record whose `count` values come in parts of any size."""
    yield _framed(struct.pack(">8si4s", name.ljust(8).encode(), count, kind.encode()))
    items = np.dtype(_TYPES[kind])
    block = np.dtype([("head", ">i4"), ("items", items, _ITEMS_IN_BLOCK), ("tail", ">i4")])
    rest = np.empty(0, items)
    for part in parts:
        values = np.concatenate([rest, np.ravel(part)]).astype(items)
        blocks = np.empty(len(values) // _ITEMS_IN_BLOCK, block)
        blocks["head"] = blocks["tail"] = _ITEMS_IN_BLOCK * items.itemsize
        blocks["items"] = values[:len(blocks) * _ITEMS_IN_BLOCK].reshape(-1, _ITEMS_IN_BLOCK)
        rest = values[len(blocks) * _ITEMS_IN_BLOCK:]
        yield blocks.tobytes()
    if len(rest):
        yield _framed(rest.tobytes())


def record(name, kind, values):
    return b"".join(record_parts(name, kind, np.size(values), [values]))


def words(name, values):
    data = b"".join(value.ljust(8).encode() for value in values)
    return (_framed(struct.pack(">8si4s", name.ljust(8).encode(), len(values), b"CHAR"))
            + b"".join(_framed(data[start:start + 840]) for start in range(0, len(data), 840)))


def integer_header(size, active, day):
    """Of an oil and water run in March 2021."""
    items = np.zeros(95)
    items[[8, 9, 10, 11, 14, 64, 65, 66]] = *size, active, 3, day, 3, 2021
    return record("INTEHEAD", "INTE", items)
