"""The example survey, and seeded fields whose truth is known."""

from pathlib import Path

import numpy as np

from variogrid.engine import Samples, VariogramModel

ROOT = Path(__file__).resolve().parents[2]
EXAMPLES = ROOT / "examples"
MEUSE_MODEL = "0.06 nugget + 0.6 spherical(900)"


def meuse(field="zinc", log=True):
    table = np.genfromtxt(EXAMPLES / "meuse.csv", delimiter=",", names=True)
    return Samples(np.column_stack([table["x"], table["y"]]), np.log(table[field]) if log else table[field])


def gaussian_field(model, coordinates, seed=0):
    """An exact realisation with mean 0, by Cholesky."""
    model = VariogramModel.parse(model)
    covariance = model.sill - model.gamma(coordinates[:, None] - coordinates)
    return np.linalg.cholesky(covariance) @ np.random.default_rng(seed).normal(size=len(coordinates))


def random_samples(count, seed=0, side=1000.0, dimensions=2):
    """Smooth waves plus noise, at uniform points."""
    generator = np.random.default_rng(seed)
    coordinates = generator.random((count, dimensions)) * side
    return Samples(coordinates, np.sin(coordinates * 6 / side).sum(axis=1) + 0.1 * generator.normal(size=count))


def lattice(columns, rows, step=1.0):
    return np.array([(x * step, y * step) for x in range(columns) for y in range(rows)])


def survey_layout(kind, count, seed=0, side=1000.0):
    """Points that are "even", on ten wavy "lines", in forty "clusters", or even with a few tight ones ("mixed")."""
    generator = np.random.default_rng(seed)
    if kind == "lines":
        along = np.linspace(0, side, count // 10)
        levels = (np.arange(10) + 0.5) * side / 10
        return np.vstack([np.column_stack([along, y + side / 200 * np.sin(along * 14 / side + y)]) for y in levels])
    if kind == "even":
        return generator.random((count, 2)) * side
    clusters, spread, share = (40, side / 200, 1) if kind == "clusters" else (5, side / 1000, 2)
    points = np.repeat(generator.random((clusters, 2)) * side, count // clusters // share, axis=0)
    points += generator.normal(scale=spread, size=points.shape)
    return np.vstack([points, generator.random((count - len(points), 2)) * side])


def wave_field(scale, smoothness=1.5, seed=0):
    """A function of points, with mean 0, whose covariance is about that of `1 matern(scale=..., smoothness=...)`."""
    generator = np.random.default_rng(seed + 1000)
    waves = generator.normal(size=(400, 2)) / np.sqrt(generator.chisquare(2 * smoothness, (400, 1))) / scale
    phases = generator.uniform(0, 2 * np.pi, 400)
    return lambda points: np.cos(points[:, :2] @ waves.T + phases).sum(axis=1) * (2 / 400) ** 0.5


def survey(kind, count, noise, seed=0, smoothness=1.5):
    """Samples of a field whose scale is 80, and that field."""
    points, field = survey_layout(kind, count, seed), wave_field(80, smoothness, seed)
    return Samples(points, field(points) + np.random.default_rng(seed + 1).normal(0, noise, len(points))), field
