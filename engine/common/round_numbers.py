"""Numbers that read well as a cell size, a class limit or a contour level."""

from __future__ import annotations

import math


def round_steps(size: float) -> list[float]:
    """Those of 1, 2, 2.5 and 5, times a power of ten, that lie around `size`."""
    return [float(f"{digits}e{math.floor(math.log10(size))}") for digits in (1, 2, 2.5, 5, 10)]


def round_step(size: float) -> float:
    """The nearest of them."""
    return min(round_steps(size), key=lambda step: abs(math.log(step / size)))


def multiples(step: float, low: float, high: float) -> list[float]:
    """Those that lie strictly between `low` and `high`."""
    numbers = (tidy(number * step) for number in range(math.floor(low / step), math.ceil(high / step) + 1))
    return [number for number in numbers if low < number < high]


def roundest(low: float, wanted: float, high: float) -> float:
    """The number from `low` to `high` with the fewest digits; of several, the nearest to `wanted`."""
    if low <= 0 <= high:
        return 0.0
    first = math.floor(math.log10(max(abs(low), abs(high))))
    for step in (float(f"{digits}e{power}") for power in range(first, first - 10, -1) for digits in (1, 0.5)):
        near = [tidy(rounded(wanted / step) * step) for rounded in (math.floor, math.ceil)]
        if inside := [number for number in near if low <= number <= high]:
            return min(inside, key=lambda number: abs(number - wanted))
    return tidy(wanted)


def tidy(number: float) -> float:
    """0.3 for 0.30000000000000004."""
    return float(f"{number:.12g}") + 0.0
