from itertools import combinations
from random import Random

import pytest

from bank.exams.codes import ALPHABET, new_codes, passes_check, tidy_code


@pytest.mark.parametrize(("count", "length"), [(1, 4), (1000, 4), (10_000, 5)])
def test_codes_are_short_different_and_never_numbers(count, length):
    codes = new_codes(count, Random(1))
    assert len(set(codes)) == count
    assert all(len(code) == length and code[0].isalpha() and passes_check(code) for code in codes)
    assert set("".join(codes)).isdisjoint("0O1IL2Z5S8BE")


@pytest.mark.parametrize("code", new_codes(10, Random(2)) + new_codes(2000, Random(2))[::200])
def test_any_one_wrong_character_and_any_swap_is_caught(code):
    miscopied = {code[:i] + other + code[i + 1 :] for i in range(len(code)) for other in ALPHABET + "O0"}
    pairs = combinations(range(len(code)), 2)
    miscopied |= {code[:i] + code[j] + code[i + 1 : j] + code[i] + code[j + 1 :] for i, j in pairs}
    assert set(filter(passes_check, miscopied - {code})) == set()


def test_a_code_may_be_typed_loosely():
    assert tidy_code(" c3-ｃj ") == "C3CJ"
