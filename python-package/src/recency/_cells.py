"""Turns Python values into vectors, without numpy."""

from __future__ import annotations

import datetime as dt
import math
import numbers
import os
from array import array
from collections.abc import Collection, Iterable
from decimal import Decimal
from enum import Enum
from typing import Any, TypeAlias

from ._errors import InputError
from ._wire import FACTOR, FLAGS, INTEGERS, NUMBERS, TEXT, Vector

Cell: TypeAlias = bool | int | float | str | None

LARGEST_EXACT_INTEGER = 2**53
_MISSING_TYPES = {"NoneType", "NAType", "NaTType", "StataMissingValue", "MaskedConstant"}


def from_values(values: Iterable[Any], name: str) -> Vector:
    """Return the narrowest vector that holds the values. Numbers among text become text."""
    items = list(values)
    if set(map(type, items)) == {float}:
        return Vector(NUMBERS, array("d", items))
    cells = [_cell(item, name) for item in items]
    types = {type(cell) for cell in cells if cell is not None}
    if str in types:
        return _coded(TEXT, cells)
    tag = FLAGS if types == {bool} else INTEGERS if types and float not in types else NUMBERS
    return Vector(tag, array("d", [math.nan if cell is None else float(cell) for cell in cells]))


def from_categories(categories: Iterable[Any], name: str) -> Vector:
    """Return a factor with a row for each category, in their order."""
    return _coded(FACTOR, [_cell(category, name) for category in categories])


def _coded(tag: int, cells: list[Cell]) -> Vector:
    levels: dict[str, int] = {}
    codes = [-1 if cell is None else levels.setdefault(_text(cell), len(levels)) for cell in cells]
    return Vector(tag, array("i", codes), tuple(levels))


def _text(cell: Cell) -> str:
    if isinstance(cell, bool):
        return "TRUE" if cell else "FALSE"
    return repr(cell).removesuffix(".0") if isinstance(cell, float) else str(cell)


def _cell(value: Any, name: str) -> Cell:
    if type(value) in (str, bool):
        return value  # type: ignore[no-any-return]
    if type(value).__name__ in _MISSING_TYPES:
        return None
    if isinstance(value, Enum):
        return _cell(value.value, name)
    if type(value).__module__ == "numpy" and getattr(value, "ndim", None) == 0:
        return _cell(_from_numpy_scalar(value), name)
    if isinstance(value, numbers.Integral):
        # As doubles, long identifiers of different clusters could become equal.
        return int(value) if abs(int(value)) <= LARGEST_EXACT_INTEGER else str(value)
    if isinstance(value, numbers.Real | Decimal):
        return None if math.isnan(value) else float(value)
    if isinstance(value, dt.timedelta):
        return value / dt.timedelta(days=1)
    if isinstance(value, dt.date):
        return dt.date(value.year, value.month, value.day).isoformat()
    if isinstance(value, bytes):
        return _decode(value)
    if isinstance(value, os.PathLike):
        return os.fsdecode(value)
    if isinstance(value, Collection) and not isinstance(value, str):
        raise InputError(
            f"`{name}` holds a {type(value).__name__} where one value is due: "
            "give a flat sequence of numbers, flags, dates or text."
        )
    return str(value)


def _from_numpy_scalar(value: Any) -> Any:
    # In nanoseconds, item() would give dates and durations as integers.
    if value.dtype.kind in "mM":
        return value.astype(f"{value.dtype.kind}8[us]").item()
    return float(value) if value.dtype.kind == "f" else value.item()


def _decode(text: bytes) -> str:
    """pandas reads SAS text as bytes, which are UTF-8 or Windows-1252."""
    try:
        return text.decode()
    except UnicodeDecodeError:
        return text.decode("cp1252", "replace")
