import numpy as np
import pytest
from scipy import stats

from support.data import lattice
from variogrid.engine import Samples
from variogrid.engine.exploring import advice

NORMAL = stats.norm.ppf((np.arange(300) + 0.5) / 300)
POINTS = np.random.default_rng(0).random((300, 2))
NOISE = np.random.default_rng(1).normal(size=300)


@pytest.mark.parametrize(
    ("values", "words"),
    [
        (NORMAL, "need no transform"),
        (np.exp(NORMAL), "Use the log transform"),
        (stats.gamma.ppf(stats.norm.cdf(NORMAL), 1), "Use the Box-Cox transform (lambda 0.25)"),
        (np.exp(NORMAL) - 1, "Use the normal scores transform"),
        (-np.exp(NORMAL), "A few low values"),
        (np.maximum(NORMAL, 0) + 0.5, "50% of the values equal the minimum, 0.5"),
        (np.r_[NORMAL, -9999], "-9999 looks like a code"),
        (np.ones(5), "Every value is 1"),
        (NORMAL[::30], "only 10 values"),
    ],
)
def test_advice_on_the_values(values, words):
    assert words in " ".join(item.text for item in advice.advise_on_values(values))


def test_clusters_are_told_from_chance():
    def is_clustered(points):
        return advice.advise_on_clustering(Samples(points, NOISE[: len(points)]), 0.0).needs_action

    assert not any(is_clustered(np.random.default_rng(seed).random((100, 2))) for seed in range(30))
    assert not is_clustered(lattice(10, 10))
    assert is_clustered(np.vstack([POINTS[:100], POINTS[100:] / 5]))


def test_duplicates_are_counted_with_their_disagreement():
    samples = Samples([[0, 0], [1, 1], [0, 0], [0, 0]], [1, 50, 4, 8])
    assert (
        "2 points have the same location as another, and their values differ by up to 7."
        in advice.advise_on_duplicates(samples).text
    )


@pytest.mark.parametrize(
    ("values", "words"),
    [
        (NOISE, "No strong trend"),
        (POINTS @ [-1, 1], "rise toward azimuth 315°. A steady slope across the area explains 100%"),
        (((POINTS - 0.5) ** 2).sum(axis=1), "A curved trend across the area explains 100%"),
    ],
)
def test_trends_at_any_offset(values, words):
    assert words in advice.advise_on_trend(Samples(POINTS * 100 + 5e6, values)).text


def test_a_trend_along_a_line_is_a_simple_regression():
    x, values = POINTS[:40, 0], POINTS[:40, 0] + NOISE[:40]
    trend, plain = advice.fit_trend(Samples(np.column_stack([x, x]), values), 1), stats.linregress(x, values)
    assert (trend.share, trend.p_value) == pytest.approx((1 - (1 - plain.rvalue**2) * 39 / 38, plain.pvalue))
