import numpy as np
import pytest

from variogrid.engine.io.text.missing_codes import code_text, equals_code, likely_codes, lone_negative

RANDOM = np.random.default_rng(0)
GRADES = RANDOM.lognormal(size=50)


@pytest.mark.parametrize(
    "codes", [[1e30], [-9999], [9999], [-1e30, 1e30], [-9999, -999], [np.float32(-999.99)], [np.finfo("f").min], [1e31]]
)
def test_codes_are_found_and_their_text_declares_them(codes):
    values = np.r_[GRADES, np.nan, np.array(codes * 2, dtype=float)]
    assert sorted(likely_codes(values)) == sorted(map(float, codes))
    assert equals_code(values, *(float(code_text(float(code))) for code in codes)).sum() == 2 * len(codes)


def test_a_repeated_code_is_found_below_deep_water():
    assert likely_codes(np.r_[RANDOM.uniform(-6000, -5000, 50), -9999, -9999]) == [-9999]


@pytest.mark.parametrize(
    "values", [np.arange(-99.0, 50), np.r_[GRADES, 999], GRADES * 1e22, np.arange(-99.0, 0, 10).repeat(3), np.empty(0)]
)
def test_ordinary_values_are_no_codes(values):
    assert likely_codes(values) == lone_negative(values) == []


def test_a_lone_negative_value_is_a_code_unless_it_is_in_step_with_the_others():
    assert lone_negative(np.r_[GRADES, np.full(80, -1.0)]) == lone_negative(np.r_[GRADES, -1, -1, -1, -1]) == [-1]
    counts = np.arange(-1.0, 9).repeat(5)
    assert lone_negative(counts) == [] and lone_negative(np.r_[counts, np.full(60, -1.0)]) == [-1]


def test_seeded_surveys_raise_no_false_alarm():
    for seed in range(300):
        random = np.random.default_rng(seed)
        values = np.round(random.choice([-1, 1]) * random.lognormal(random.uniform(0, 7), 1.5, 40))
        assert likely_codes(values) == lone_negative(values) == []
