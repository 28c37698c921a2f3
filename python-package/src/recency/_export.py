"""Turns a result's table into a pandas or polars frame."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ._wire import FACTOR, FLAGS, INTEGERS, NUMBERS, TEXT, Columns, Vector

if TYPE_CHECKING:
    import pandas
    import polars


def to_pandas(table: Columns) -> pandas.DataFrame:
    import pandas as pd

    return pd.DataFrame({name: _pandas_column(column) for name, column in table.items()})


def _pandas_column(column: Vector) -> Any:
    import numpy as np
    import pandas as pd

    if column.tag == TEXT:
        return pd.Series(column.to_list(), dtype=None if column.levels else object)
    values = np.array(column.data)
    if column.tag == FACTOR:
        return pd.Categorical.from_codes(values, pd.Index(column.levels), ordered=True)
    if column.tag == NUMBERS or np.isinf(values).any():
        return values
    if np.isnan(values).any():
        return pd.array(values, dtype="boolean" if column.tag == FLAGS else "Int64")
    return values.astype(bool if column.tag == FLAGS else np.int64)


def to_polars(table: Columns) -> polars.DataFrame:
    import polars as pl

    types = {NUMBERS: pl.Float64, INTEGERS: pl.Int64, FLAGS: pl.Boolean, TEXT: pl.String}
    return pl.DataFrame(
        pl.Series(name, column.to_list(), types.get(column.tag) or pl.Enum(column.levels))
        for name, column in table.items()
    ).fill_nan(None)
