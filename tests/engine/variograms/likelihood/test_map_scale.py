"""Fitting follows the ground, not the survey's layout, its spikes or a line that is too high."""

import numpy as np
import pytest

from support.data import survey, survey_layout, wave_field
from variogrid.engine import Kriging, MultiGaussianKriging, Samples, cross_validate
from variogrid.engine.geometry.gaps import measure_gaps
from variogrid.engine.geometry.quadtree import thinned
from variogrid.engine.geometry.survey_lines import lie_on_lines, trace_lines
from variogrid.engine.validation.suspects import find_suspects
from variogrid.engine.variograms.likelihood.fisher_scoring import Terms, minimise

CELLS = np.random.default_rng(9).uniform(50, 950, (1500, 2))


def error(method, samples, field, cells=CELLS):
    return np.std(method.fit(samples).predict(cells, variance=False).estimate - field(cells))


def elongation(model):
    return model.dominant.axes[0] / model.dominant.axes[1]


def suspects_of(samples):
    surface = Kriging().fit(samples)
    return surface, find_suspects(surface, cross_validate(surface), 0)


def with_tie_line(seed, offset):
    field, tie = wave_field(150, 2.5, seed), np.column_stack([np.full(120, 803.0), np.linspace(0, 1000, 120)])
    points = np.vstack([survey_layout("lines", 1200), tie])
    noise = np.random.default_rng(seed).normal(0, 0.005, len(points))
    return Samples(points, field(points) + noise + offset * (np.arange(len(points)) >= 1200)), field


@pytest.mark.parametrize("seed", range(3))
def test_a_high_tie_line_is_named_and_gives_the_model_no_grain(seed):
    samples, field = with_tie_line(seed, 0.7)
    surface, suspects = suspects_of(samples)
    assert elongation(surface.model) < 1.7
    assert error(surface.method, samples, field, CELLS[CELLS[:, 0] < 600]) < 0.06
    (line,) = suspects.lines
    assert line.offset == pytest.approx(0.7, abs=0.05)
    assert not len(suspects.spikes)  # the crossings are not to blame
    assert np.mean(surface.samples.ids[line.rows] >= 1200) > 0.9


@pytest.mark.parametrize("seed", range(3))
def test_a_low_line_among_parallel_ones_is_named(seed):
    points, field = survey_layout("lines", 1500), wave_field(150, 2.5, seed)
    is_low = np.arange(1500) // 150 == 4
    surface, suspects = suspects_of(Samples(points, field(points) - is_low))
    (line,) = suspects.lines
    assert line.offset == pytest.approx(-1, abs=0.1)
    assert is_low[surface.samples.ids[line.rows]].all()
    assert elongation(surface.model) == pytest.approx(
        elongation(Kriging().fit(Samples(points, field(points))).model), rel=0.2
    )


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("kind", ["lines", "clusters", "even"])
def test_a_sound_survey_has_no_suspects(kind, seed):
    suspects = suspects_of(survey(kind, 900, 0.1, seed)[0])[1]
    assert (len(suspects.spikes), suspects.lines) == (0, [])


@pytest.mark.parametrize("kind", ["lines", "even"])
def test_spikes_are_named_and_leave_the_structure_alone(kind):
    samples, field = survey(kind, 900, 0.05, 4)
    spikes = np.arange(40, 900, 130)
    spiky = samples.with_values(samples.values + 6 * np.isin(np.arange(900), spikes))
    surface, suspects = suspects_of(spiky)
    assert sorted(surface.samples.ids[suspects.spikes]) == spikes.tolist()
    # The best that kriging can do with them: the true structure, and a nugget as large as their variance.
    best = Kriging(f"{36 * len(spikes) / 900} nugget + 1 matern(scale=80, smoothness=1.5)")
    assert error(surface.method, spiky, field) < 1.08 * error(best, spiky, field)


@pytest.mark.parametrize("seed", range(3))
def test_errors_that_run_along_the_lines_do_not_decide_the_model(seed):
    """As from an instrument that drifts, or a filter: the closest pairs then show only that."""
    points, field = survey_layout("lines", 4000), wave_field(120, 2.5, seed)
    drifting = wave_field(4, 2.5, seed + 50)(points * (1, 100))
    samples = Samples(points, field(points) + 0.1 * drifting)
    best = Kriging("1e-5 nugget + 0.01 matern(scale=4, smoothness=2.5) + 1 matern(scale=120, smoothness=2.5)")
    surface = Kriging().fit(samples)
    assert len(surface.model.continuous) == 2
    assert error(surface.method, samples, field) < 1.2 * error(best, samples, field)


def test_a_nested_model_of_normal_scores_keeps_both_structures_and_a_sill_of_1():
    points = survey_layout("lines", 3000)
    samples = Samples(points, wave_field(120, 2.5)(points) + 0.1 * wave_field(4, 2.5, 50)(points * (1, 100)))
    (model,) = MultiGaussianKriging([0.0]).fit(samples).models
    assert (len(model.continuous), model.sill) == (2, pytest.approx(1, abs=1e-4))


def test_true_anisotropy_is_found_across_lines():
    points, turn = survey_layout("lines", 3000), np.array([[0.5, 0.866], [0.866, -0.5]])
    model = Kriging().fit(Samples(points, wave_field(70)(points @ turn * (1 / 3, 1)))).model
    assert (model.dominant.azimuth, elongation(model)) == (pytest.approx(30, abs=8), pytest.approx(3, rel=0.3))


@pytest.mark.parametrize("seed", range(3))
def test_many_noisy_points_give_nearly_the_best_map(seed):
    samples, field = survey("even", 5000, 1.0, seed)
    best = Kriging("1 nugget + 1 matern(scale=80, smoothness=1.5)")
    assert error(Kriging(), samples, field) < 1.05 * error(best, samples, field)


def test_lines_are_traced_across_their_crossings():
    points = with_tie_line(0, 0)[0].coordinates
    width, truth = measure_gaps(points).width, np.arange(len(points)) // 120
    numbers = trace_lines(points, width)
    assert lie_on_lines(points, width)
    assert numbers.max() == 10
    assert all(np.bincount(truth[numbers == number]).max() > 0.9 * (numbers == number).sum() for number in range(11))
    clusters = survey_layout("clusters", 2000)
    assert not lie_on_lines(clusters, measure_gaps(clusters).width)


@pytest.mark.parametrize("kind", ["lines", "mixed"])
def test_thinned_points_keep_their_distance_and_cover_the_others(kind):
    points = survey_layout(kind, 2000)
    distances = np.linalg.norm(points[:, None] - points[thinned(points, 60)], axis=2)
    assert np.sort(distances[thinned(points, 60)], axis=1)[:, 1].min() > 59.8
    assert distances.min(axis=1).max() < 60 * 1.75  # a point stands for a cell up to half as wide


def test_scoring_finds_the_mean_and_spread_of_a_normal_sample():
    values = np.random.default_rng(0).normal(3, 2, 500)

    def terms(numbers):
        errors = (values - numbers[0]) / np.exp(numbers[1])
        return Terms(errors @ errors + 1000 * numbers[1], errors, np.full(500, numbers[1]), np.zeros(1))

    found = minimise(terms, np.zeros(2), np.full(2, -9), np.full(2, 9))[0]
    assert found == pytest.approx([values.mean(), np.log(values.std())], abs=0.005)
    assert minimise(terms, np.zeros(2), np.full(2, -9), np.array([1, 9]))[0][0] == 1
