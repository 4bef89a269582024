"""Whether errors, intervals and probabilities hold, on seeded fields whose truth is known.

Each case takes a random generator and a number of fields, so that the tests can run it on a few.
"""

from __future__ import annotations

from typing import Any, Callable

import numpy as np

from .... import engine
from ....engine import Automatic, Kriging, Samples, Support, Targets, VariogramModel
from ....engine.common.arrays import Array
from ....engine.mapping.shape_means import Nodes, predict_means
from ....engine.runtime.progress import silenced
from ..harness import SIDE, Bench

Generator = np.random.Generator
_WAVES = 500


def random_field(generator: Generator, length: float, dimensions: int = 2) -> Callable[[Array], Array]:
    """A standard normal field whose covariance is Matérn's of smoothness 1.5, with a range of 2.74 lengths."""
    waves = generator.standard_normal((_WAVES, dimensions)) / np.sqrt(generator.chisquare(3, (_WAVES, 1)) / 3) / length
    phases = generator.uniform(0, 2 * np.pi, _WAVES)
    return lambda points: np.cos(points @ waves.T + phases).sum(axis=1) * (2 / _WAVES) ** 0.5


def _drawn(generator: Generator, model: str, points: Array) -> Array:
    """Exactly, from the covariance matrix."""
    parsed = VariogramModel.parse(model)
    lower = np.linalg.cholesky(parsed.sill - parsed.gamma(points[:, None] - points))
    return lower @ generator.standard_normal(len(points))


def _survey(generator: Generator, count: int, length: float, noise: float, dimensions: int = 2) -> tuple[Array, Array]:
    points = generator.uniform(0, SIDE, (count, dimensions))
    return points, random_field(generator, length, dimensions)(points) + generator.normal(0, noise, count)


def _predicted(method: engine.Method, points: Array, values: Array, count: int) -> engine.Prediction:
    """The rest, from the first `count`."""
    return method.fit(Samples(points[:count], values[:count])).predict(points[count:])


def _is_inside(prediction: engine.Prediction, truth: Array) -> Array:
    return np.abs(prediction.estimate - truth) <= 1.645 * np.asarray(prediction.std_error)


def few_points(generator: Generator, fields: int, method: engine.Method, count: int) -> float:
    """The share inside 90% intervals, over rough and smooth fields with little and much noise."""
    shares = []
    for _ in range(fields):
        shape = generator.choice(["spherical({})", "exponential({})", "matern({}, smoothness=1.5)"])
        model = f"{generator.uniform(0.05, 0.5) ** 2} nugget + 1 {shape.format(generator.uniform(2500, 12000))}"
        points = generator.uniform(0, SIDE, (count + 100, 2))
        values = _drawn(generator, model, points)
        shares.append(_is_inside(_predicted(method, points, values, count), values[count:]).mean())
    return float(np.mean(shares))


def halves(generator: Generator, fields: int) -> Array:
    """Auto's share inside 90% intervals in the calm half and in the rough one, where the spread is four times as
    large.
    """
    shares = []
    for _ in range(fields):
        points, values = _survey(generator, 1400, 800, 0.25)
        spread = 2 ** np.tanh((points[:, 1] - SIDE / 2) / 1200)
        is_inside = _is_inside(_predicted(Automatic(), points, values * spread, 400), (values * spread)[400:])
        shares.append([is_inside[spread[400:] < 1].mean(), is_inside[spread[400:] >= 1].mean()])
    return np.mean(shares, axis=0)


def skewed_quantiles(generator: Generator, fields: int) -> Array:
    """The shares of lognormal values below auto's P5, P50 and P95."""
    shares = []
    for _ in range(fields):
        points, logs = _survey(generator, 650, 1000, 0.3)
        quantiles = _predicted(Automatic(quantiles=(0.05, 0.5, 0.95)), points, np.exp(logs), 150).quantiles
        shares.append(np.mean(np.exp(logs[150:, None]) < quantiles, axis=0))
    return np.mean(shares, axis=0)


def zeros(generator: Generator, fields: int, tool: str, share: float) -> float:
    """The map's mean over the field's, less 1."""
    means, scores = [], "normal scores"
    for _ in range(fields):
        points, latent = _survey(generator, 1000, *((2000, 0.3, 3) if tool == "kriging3d" else (1000, 0.3, 2)))
        values = np.maximum(latent - np.quantile(latent, share), 0) ** 1.5
        method: engine.Method = Automatic() if tool == "auto" else Kriging(transform=scores)
        if tool == "cokriging":
            secondary = Samples(points[:260], latent[:260] + generator.normal(0, 0.6, 260))
            method = engine.Cokriging(transform=scores, secondary=secondary)
        means.append([_predicted(method, points, values, 200).estimate.mean(), values[200:].mean()])
    return float(np.divide(*np.sum(means, axis=0)) - 1)


def wide_blocks(generator: Generator, fields: int) -> tuple[float, float]:
    """For lognormal means over squares wider than the range: the share inside 90% intervals, and the largest relative
    difference between a square as a block and as a polygon.
    """
    side, shares, gaps = SIDE / 4, [], []
    centres, offsets = (
        engine.Grid.covering((0, 0, size, size), size / count).centres() for size, count in ((SIDE, 4), (side, 20))
    )
    nodes = centres[:, None] + offsets - side / 2
    for _ in range(fields):
        points, field = generator.uniform(0, SIDE, (150, 2)), random_field(generator, 600)
        truth = np.exp(field(nodes.reshape(-1, 2))).reshape(len(centres), -1).mean(axis=1)
        surface = Kriging("1 matern(1644, smoothness=1.5)", transform="log").fit(Samples(points, np.exp(field(points))))
        blocks = surface.predict(Targets(centres, supports=Support.box([side, side])))
        polygons = predict_means(surface, Nodes.of([(own, np.ones(len(own))) for own in nodes]))
        shares.append(_is_inside(blocks, truth).mean())
        gaps.append(np.abs(blocks.estimate / polygons.estimate - 1).max())
    return float(np.mean(shares)), float(max(gaps))


def totals(generator: Generator, fields: int, is_fitted: bool = False, **settings: Any) -> Array:
    """How often P5 to P95 of 200 realisations from 80 lognormal points hold the true area above the median, and the
    true excess above the ninth decile.
    """
    cells, held = engine.Grid.covering((0, 0, SIDE, SIDE), SIDE / 20).centres(), []

    def measures(values: Array) -> Array:
        return np.stack([np.mean(values > 1, axis=-1), np.mean(np.maximum(values - 3.6, 0), axis=-1)], axis=-1)

    for seed in range(fields):
        model = f"0.1 nugget + 0.9 spherical({generator.uniform(1500, 5000)})"
        points = generator.uniform(0, SIDE, (80, 2))
        values = np.exp(_drawn(generator, model, np.vstack([points, cells])))
        method = engine.GaussianSimulation(seed=seed, model=None if is_fitted else model, **settings)
        low, high = np.percentile(
            measures(method.fit(Samples(points, values[:80])).simulate(cells, 200)), (5, 95), axis=0
        )
        held.append((low <= measures(values[80:])) & (measures(values[80:]) <= high))
    return np.mean(held, axis=0)


def soft_codes(generator: Generator, fields: int) -> float:
    """The Brier score where eight codes, in no useful order, settle whether the limit is passed."""
    scores = []
    for _ in range(fields):
        points, codes = generator.uniform(0, SIDE, (600, 2)), generator.integers(1, 9, 600).astype(float)
        values = codes % 2 + generator.normal(0, 0.15, 600)
        surface = engine.IndicatorKriging([0.5], soft=True).fit(Samples(points[:100], values[:100], codes[:100]))
        chances = surface.predict(Targets(points[100:], codes[100:])).estimate[:, 0]
        scores.append(np.mean((chances - (values[100:] > 0.5)) ** 2))
    return float(np.mean(scores))


def soft_noise(generator: Generator, fields: int) -> float:
    """The validation's Brier score with soft data that are pure noise, over that without them."""
    scores = []
    for _ in range(fields):
        points, values = _survey(generator, 100, 1000, 0.3)
        samples = Samples(points, values, generator.integers(1, 11, 100))
        checks = (engine.cross_validate(engine.IndicatorKriging([0], soft=soft).fit(samples)) for soft in (True, False))
        scores.append([np.mean((check.estimate[:, 0] - (values > 0)) ** 2) for check in checks])
    return float(np.divide(*np.sum(scores, axis=0)))


def markov(generator: Generator, fields: int) -> float:
    """The share inside 90% intervals, with a raster that holds only the broad part of the variable."""
    shares = []
    for _ in range(fields):
        points, detail = _survey(generator, 620, 500, 0.3)
        raster = random_field(generator, 2000)(points)
        values = raster + 0.7 * detail
        surface = engine.CollocatedCokriging().fit(Samples(points[:120], values[:120], raster[:120]))
        shares.append(_is_inside(surface.predict(Targets(points[120:], raster[120:])), values[120:]).mean())
    return float(np.mean(shares))


def run(bench: Bench) -> None:
    generator, methods = np.random.default_rng(2026), {"kriging": Kriging(), "auto": Automatic()}
    with silenced():
        for name, method in methods.items():
            for count in (10, 20, 40):
                bench.between(f"{name}, {count} points", few_points(generator, 100, method, count), 0.86, 0.94)
        for name, share in zip(("calm", "rough"), halves(generator, 12)):
            bench.between(f"auto, {name} half", share, 0.86, 0.94)
        for wanted, share in zip((5, 50, 95), skewed_quantiles(generator, 20)):
            bench.between(f"auto, lognormal values below P{wanted}", share, (wanted - 3) / 100, (wanted + 3) / 100)
        for tool in ("kriging", "cokriging", "kriging3d", "auto"):
            for share in (0.5, 0.8):
                bench.between(f"{tool}, bias with {share:.0%} zeros", zeros(generator, 30, tool, share), -0.1, 0.1)
        share, gap = wide_blocks(generator, 30)
        bench.between("Wide log-kriged blocks", share, 0.86, 0.94)
        bench.at_most("Largest difference of block and polygon", gap, 0.02)
        for model in ("true", "fitted"):
            for name, share in zip(("area", "excess"), totals(generator, 200, model == "fitted")):
                bench.between(f"P5 to P95 of the {name}, {model} model", share, 0.84, 0.95)
        bench.at_most("Brier score with eight codes", soft_codes(generator, 15), 0.02)
        bench.between("Brier score with soft noise, over that without", soft_noise(generator, 30), 0.99, 1.05)
        bench.between("Markov cokriging, smooth raster", markov(generator, 30), 0.86, 0.94)
