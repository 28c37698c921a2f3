import math
import random
import struct
from array import array

import pytest

from recency._cells import from_values
from recency._wire import NUMBERS, Columns, Vector, decode, encode, plain


def test_bytes_follow_the_documented_layout():
    record = {"x": from_values([1.5], "x"), "é": from_values(["b", None], "é")}
    integers = [6, 2, 1, 1, 4, 2, 1, 0, -1]
    expected = struct.pack("<12id", 9, 1, 3, *integers, 1.5) + "x\0é\0b\0".encode()
    assert encode(record) == expected


def random_value(generator, depth):
    pools = [[True, False], [0, -7, 2**53], ["", "Zambézia", "男", "🧪"], [0.1, -0.0, math.inf]]
    if depth == 0 or generator.random() < 0.5:
        pool = [*generator.choice(pools), None]
        return from_values(generator.choices(pool, k=generator.randrange(5)), "x")
    if generator.random() < 0.3:
        return Columns(a=random_value(generator, 0))
    return {f"ü{i}": random_value(generator, depth - 1) for i in range(generator.randrange(4))}


@pytest.mark.parametrize("seed", range(30))
def test_any_record_survives_the_round_trip(seed):
    record = {"value": random_value(random.Random(seed), 3)}
    again = decode(encode(record))
    assert repr(plain(again)) == repr(plain(record))
    assert encode(again) == encode(record)


def test_every_bit_of_a_double_is_kept():
    bits = random.Random(1).randbytes(8000)
    assert decode(encode({"x": Vector(NUMBERS, array("d", bits))}))["x"].data.tobytes() == bits


def test_a_zero_byte_cannot_shift_the_strings_after_it():
    record = decode(encode({"x": from_values(["a\0b", "c"], "x")}))
    assert plain(record) == {"x": ["a\ufffdb", "c"]}
