import numpy as np
import pytest

from variogrid.engine.io.text.angles import parse_angle


@pytest.mark.parametrize(
    ("text", "degrees", "axis"),
    [
        ("33°27'18\"S", -33.455, "y"),
        ("33º 27´ 18,0´´ s", -33.455, "y"),
        ("33°27′18″ N", 33.455, "y"),
        ("33°27'18S", -33.455, "y"),
        ("S 33 27.3", -33.455, "y"),
        ("-33:27:18", -33.455, ""),
        ("33-27-18 W", -33.455, "x"),
        ("33d27m18s", 33.455, ""),
        ("33d27m18sS", -33.455, "y"),
        ("70,6 O", -70.6, "x"),
        ("070.6°E", 70.6, "x"),
        ("-0°30'", -0.5, ""),
        ("-33°27'18\"S", -33.455, "y"),
    ],
)
def test_spellings(text, degrees, axis):
    assert parse_angle(text) == (pytest.approx(degrees, abs=1e-12), axis)


@pytest.mark.parametrize("text", ["", "N", "33°75'", "33.5°30'", "N33S", "-33 N", "400°", "33°27'18\"Q", "2024-01-02"])
def test_what_is_no_angle(text):
    assert parse_angle(text) is None


def test_written_angles_read_back():
    generator = np.random.default_rng(0)
    for hundredths in generator.integers(-180 * 360_000, 180 * 360_000, 300).tolist():
        minutes, seconds = divmod(abs(hundredths), 6000)
        form = generator.choice(["{0}°{1}'{2}\"{3}", "{3} {0} {1} {2}", "{4}{0}:{1:02}:{2}", "{0}d {1}m {2}s {3}"])
        text = form.format(*divmod(minutes, 60), seconds / 100, *(("W", "-") if hundredths < 0 else ("E", "")))
        assert parse_angle(text).degrees == pytest.approx(hundredths / 360_000, abs=1e-12), text
