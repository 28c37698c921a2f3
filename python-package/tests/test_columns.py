"""Each kind of column becomes the vector that the core expects."""

import datetime as dt
import math
from decimal import Decimal

import numpy as np
import pandas as pd
import polars as pl
import pytest

import recency
from recency._frames import to_vector
from recency._wire import FACTOR, FLAGS, INTEGERS, NUMBERS, TEXT, decode, encode

DAY = dt.date(2017, 3, 9)
LONG_IDS = [2**60, 2**60 + 1]

# What must arrive, and the columns that must give it.
CASES = [
    (
        (NUMBERS, [1.5, math.nan, 2.0]),
        [1.5, None, 2],
        (Decimal("1.5"), math.nan, np.float32(2)),
        np.array([1.5, np.nan, 2], dtype="float32"),
        np.array([[1.5, 0], [np.nan, 0], [2, 0]])[:, 0],
        np.array([1.5, np.nan, 2], dtype=">f8"),
        np.ma.array([1.5, 99, 2], mask=[0, 1, 0]),
        pd.Series([1.5, None, 2], index=[9, 4, 7]),
        pd.Series([1.5, None, 2], dtype="Float64"),
        pd.Series([1.5, pd.NA, 2], dtype=object),
        pd.Series(pd.to_timedelta(["36h", None, "2D"])),
        pl.Series([1.5, None, 2], dtype=pl.Float32),
    ),
    (
        (INTEGERS, [3, None, 0]),
        [3, None, np.int8(0)],
        pd.Series([3, None, 0], dtype="UInt8"),
        pd.array([3, None, 0], dtype="Int64"),
        pl.Series([3, None, 0]),
    ),
    ((INTEGERS, [0, 1]), range(2), np.arange(2), pd.RangeIndex(2), iter([0, 1])),
    (
        (FLAGS, [True, None, False]),
        [True, None, np.False_],
        pd.Series([True, None, False], dtype="boolean"),
        pd.Series([True, np.nan, False]),
        pl.Series([True, None, False]),
    ),
    (
        (TEXT, ["Zambézia", None, "b"]),
        ["Zambézia", math.nan, "b"],
        ["Zambézia".encode(), None, b"b"],
        ["Zambézia".encode("cp1252"), None, b"b"],
        pd.Series(["Zambézia", None, "b"], dtype="string"),
        pl.Series(["Zambézia", None, "b"]),
        pl.Series(["Zambézia", None, "b"], dtype=pl.Categorical),
    ),
    ((TEXT, ["< 40", "1200", "0.1"]), ["< 40", 1200, 0.1], pd.Series(["< 40", 1200.0, 0.1])),
    (
        (TEXT, ["2017-03-09", None]),
        [DAY, None],
        np.array(["2017-03-09", "NaT"], dtype="datetime64[ns]"),
        pd.Series(pd.to_datetime(["2017-03-09 23:30", None])).dt.tz_localize("Etc/GMT+8"),
        pl.Series([DAY, None]),
    ),
    ((TEXT, ["2017-03"]), pd.Series([pd.Period("2017-03")])),
    ((TEXT, list(map(str, LONG_IDS))), LONG_IDS, np.array(LONG_IDS), pl.Series(LONG_IDS)),
    ((FACTOR, ["1", None, "refused"]), pd.Categorical([1.0, None, "refused"], ["refused", 1.0])),
    ((NUMBERS, [math.nan] * 2), [None, None], pd.Series([None, None])),
    ((NUMBERS, [0.5]), 0.5, np.float64(0.5), np.array(0.5)),
]


@pytest.mark.parametrize(
    ("column", "expected"), [(column, case[0]) for case in CASES for column in case[1:]]
)
def test_column_arrives(column, expected):
    arrived = decode(encode({"x": to_vector(column, "x")}))["x"]
    assert repr((arrived.tag, arrived.to_list())) == repr(expected)


@pytest.mark.parametrize(
    "column",
    [
        pd.Categorical(["old", "young"], ["young", "unused", "old"]),
        pl.Series(["old", "young"], dtype=pl.Enum(["young", "unused", "old"])),
    ],
)
def test_categories_keep_their_order(column):
    vector = to_vector(column, "age")
    assert (vector.tag, vector.levels) == (FACTOR, ("young", "unused", "old"))
    assert vector.to_list() == ["old", "young"]


@pytest.mark.parametrize("column", [[[1, 2]], pd.Series([[1, 2]]), np.ones((2, 2))])
def test_nested_values_are_refused_by_name(column):
    with pytest.raises(recency.InputError, match=r"`age` holds a \w+ where one value is due"):
        to_vector(column, "age")


@pytest.mark.parametrize("weight", [{101: 2.0, 102: 5.0}, {2.0, 5.0}])
def test_keys_are_not_taken_for_a_column(weight):
    data = {"hiv": [0, 1], "recent": [None, 1], "weight": weight}
    with pytest.raises(recency.InputError, match=r'Column "weight" is a (dict|set): give a list'):
        recency.estimate_incidence(data, assay=recency.lag_avidity(), weights="weight")


def test_series_of_a_dict_must_share_their_index(survey):
    def estimate(data):
        return recency.estimate_incidence(data, assay=recency.lag_avidity(), weights="weight")

    columns = {name: survey[name] for name in ["hiv", "recent", "weight"]}
    assert estimate(columns)["incidence"] == estimate(survey)["incidence"]
    with pytest.raises(recency.InputError, match='"recent" and "weight" have different pandas'):
        estimate({**columns, "weight": survey["weight"].sort_values()})
