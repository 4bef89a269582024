import numpy as np
import pytest

from variogrid.engine import VariogramModel, VariogridError

# Users keep such text in saved models and recipes: each line must read for ever.
STORED = [
    "0.06 nugget + 0.6 spherical(900)",
    "0.3 spherical(900, minor=360, azimuth=35) + 0.3 exponential(scale=450)",
    "0.6 matern(scale=180, smoothness=1.3) + 0.004 power(0.8, ratio=0.4, azimuth=35)",
    "2 gaussian(80, minor=40, vertical=5, azimuth=30, dip=10, roll=0)",
    "1e-07 hole(inf, minor=3) + 1e+20 dewijs(4) + 3 linear + 1 boundedlinear(2)",
    "[0.06, 0.03; 0.03, 0.06] nugget + [0.6, 0.42; 0.42, 0.48] spherical(900)",
]


@pytest.mark.parametrize("text", STORED)
def test_text_reads_back_unchanged(text):
    assert str(VariogramModel.parse(text)) == text


def test_spacing_case_and_named_arguments_are_free():
    typed = "  .06NUGGET()+\n6e-1 * Spherical ( Range = 900.0 ) "
    assert VariogramModel.parse(typed) == VariogramModel.parse(STORED[0])


def test_one_model_a_threshold():
    assert [model.sill for model in VariogramModel.parse_list("0.2 spherical(500) | 0.25 spherical(700)")] == [
        0.2,
        0.25,
    ]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "is incomplete: expected a coefficient"),
        ("spherical(900)", "character 1, .*expected a coefficient"),
        ("1 nugget +", "is incomplete"),
        ("1 nugget 2 linear", 'character 10, .*expected "\\+"'),
        ("1 spherical(900", "closing bracket"),
        ("0,06 nugget", "character 2, .*decimals with a point"),
        ("1 spherical(900,5)", "decimals with a point"),
        ("1 Sph(900)", "character 3, .*use one of nugget, spherical"),
        ("1 spherical", "needs a range"),
        ("1 spherical(900, 300)", "character 18, .*takes one of range=, scale=, minor="),
        ("1 spherical(900, range=3)", "given twice"),
        ("1 spherical(900, scale=3)", "not both"),
        ("1 nugget + 1 spherical(0)", 'character 12, .*"range" must be above 0'),
        ("1 spherical(inf)", "finite range"),
        ("1 spherical(9, azimuth=inf)", "finite number"),
        ("-1 nugget", "0 or more"),
        ("1 nugget(5)", "no parameters"),
        ("1 linear(5)", "takes one of ratio="),
        ("1 power(2)", "between 0 and 2"),
        ("1 matern(900)", "needs a smoothness"),
        ("[1, 2; 3] nugget", "as many numbers"),
        ("[1, 0.1; 0.2, 1] nugget", "symmetric"),
        ("[1e6, 2; 2, 1e-6] nugget", "not positive semidefinite"),
        ("1 nugget + [1, 0; 0, 1] linear", "different numbers of variables"),
        ("1 nugget | 1 nugget", "Only one"),
    ],
)
def test_errors_say_what_and_where(text, message):
    with pytest.raises(VariogridError, match=message):
        VariogramModel.parse(text)


def test_damaged_text_gives_a_model_or_a_clear_error():
    generator, read = np.random.default_rng(0), 0
    for _ in range(1500):
        characters = list(generator.choice(STORED))
        for place in generator.integers(len(characters), size=2):
            characters[place] = generator.choice(["", *"()[],;=+-|.e09 é{"])
        try:
            model = VariogramModel.parse("".join(characters))
        except VariogridError:
            continue
        assert VariogramModel.parse(str(model)) == model
        read += 1
    assert read > 20
