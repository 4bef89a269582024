import numpy as np
import pytest

from support.data import lattice, meuse, random_samples
from variogrid.engine import Samples, Search, Surface, VariogridError
from variogrid.engine.deterministic.trend import trend_surface as trend
from variogrid.engine.deterministic.trend.trend_surface import Trend, anomaly
from variogrid.engine.search.barriers.visibility import Barriers

TARGETS = np.random.default_rng(5).random((30, 2)) * 1000


@pytest.mark.parametrize("entries", [1_000_000, 200], ids=["whole", "in chunks"])
def test_coefficients_and_tests_agree_with_lm_and_anova_in_r(entries, monkeypatch):
    monkeypatch.setattr(trend, "_ENTRIES_AT_ONCE", entries)
    surface = Trend(2).fit(meuse())
    assert surface.basis.names() == ["1", "u", "v", "u²", "u v", "v²"]
    expected = [5.60970685265875, -2.13478279399163, 2.21450018676579, 1.66265013046560, -4.40254320348242]
    np.testing.assert_allclose(surface.coefficients, [*expected, 3.21456072710873], rtol=1e-11)
    np.testing.assert_allclose(surface.f_test()[:4], [0.508245725982745, 30.799371626314247, 5, 149], rtol=1e-11)
    np.testing.assert_allclose(surface.f_test(3)[1:], [24.3372307055553, 3, 149, 7.11786920626778e-13], rtol=1e-9)


@pytest.mark.parametrize("local", [False, True])
@pytest.mark.parametrize("degree", range(1, 7))
def test_reproduces_a_polynomial_of_its_degree_far_from_the_origin(degree, local):
    def truth(at):
        return (at @ (1e-3, -5e-4) + 0.3) ** degree + (at[:, 1] / 1000) ** degree

    points = random_samples(300).coordinates
    surface = Trend(degree, local=local).fit(Samples(points + 5e6, truth(points)))
    np.testing.assert_allclose(surface.predict(TARGETS + 5e6).estimate, truth(TARGETS), atol=1e-8)


def test_harmonics_recover_waves():
    def truth(at):
        return at[:, 0] / 500 + 3 * np.sin(at[:, 0] * np.pi / 400 + 1) * np.cos(at[:, 1] * np.pi / 200)

    points = random_samples(100).coordinates
    surface = Trend(1, 2, wavelength=800).fit(Samples(points, truth(points)))
    np.testing.assert_allclose(surface.predict(TARGETS).estimate, truth(TARGETS), atol=1e-10)
    used = [name for name, value in zip(surface.basis.names(), surface.coefficients) if abs(value) > 1e-9]
    assert used == ["1", "u", "cos(a - 2b)", "sin(a - 2b)", "cos(a + 2b)", "sin(a + 2b)"]
    assert len(surface.coefficients) == 3 + 24


def test_a_local_trend_equals_a_plain_tricube_fit():
    samples, expected = random_samples(200), []
    for target in TARGETS:
        lags = (samples.coordinates - target) / 350
        roots = np.maximum(1 - np.linalg.norm(lags, axis=1) ** 3, 0) ** 1.5
        terms = np.c_[np.ones(200), lags, lags**2, lags.prod(axis=1)] * roots[:, None]
        expected.append(np.linalg.lstsq(terms, samples.values * roots, rcond=None)[0][0])
    surface = Trend(2, local=True, search=Search(radius=350)).fit(samples)
    np.testing.assert_allclose(surface.predict(TARGETS).estimate, expected, atol=1e-9)


def test_a_local_trend_drops_to_the_degree_that_its_points_determine():
    points = lattice(20, 2, 10.0)
    prediction = Trend(2, local=True).fit(Samples(points, points @ (1, 2))).predict([(55, 4), (101, 30)])
    np.testing.assert_allclose(prediction.estimate, [63, 161])
    assert prediction.remarks == {
        "the nearby points were too few or lay on a line, so a trend of lower degree was used": 2
    }


def test_a_local_trend_keeps_a_step_across_a_fault():
    points = random_samples(200).coordinates
    search = Search(barriers=Barriers([[(500, -10), (500, 1010)]]))
    surface = Trend(local=True, search=search).fit(Samples(points, points[:, 1] + 50 * (points[:, 0] > 500)))
    np.testing.assert_allclose(surface.predict([(499, 300), (501, 300)]).estimate, [300, 350])


@pytest.mark.parametrize("method", [Trend(1), Trend(4), Trend(2, 1), Trend(2, local=True)])
def test_leave_one_out_equals_refitting(method):
    surface, rows = method.fit(random_samples(60)), np.arange(0, 60, 5)
    np.testing.assert_allclose(surface.leave_one_out(rows).estimate, Surface.leave_one_out(surface, rows).estimate)


def test_as_many_points_as_terms_fit_exactly_and_test_nothing():
    surface = Trend().fit(Samples([(1, 4), (2, 1), (3, 3)], [50, 40, 25]))
    assert surface.predict([(2, 2)]).estimate[0] == pytest.approx(39)
    assert np.isnan(surface.f_test().p_value)
    assert surface.leave_one_out(np.arange(3)).gaps == {"there are too few other points": 3}


@pytest.mark.parametrize("method", [Trend(2), Trend(local=True)])
def test_trend_plus_anomaly_honours_the_samples(method):
    samples = meuse()
    surface = method.fit(samples)
    parts = [part.predict(samples.coordinates).estimate for part in (surface, anomaly(surface, Search()))]
    np.testing.assert_allclose(sum(parts), samples.values)


@pytest.mark.parametrize(
    ("settings", "points", "message"),
    [
        ({"degree": 2}, lattice(5, 1) ** (1, 2), "needs at least as many points"),
        ({"degree": 2, "local": True}, lattice(2, 2), "needs at least as many points"),
        ({}, lattice(9, 1), "lie on a line"),
        ({}, np.round(np.arange(9)[:, None] * (61.2345, 83.4567) + 5e6, 3), "lie on a line"),
        ({"degree": 3}, lattice(9, 3), "too few lines"),
        ({"harmonics": 2}, lattice(20, 4), "too few lines"),
        ({"degree": 7}, lattice(9, 9), "degree from 1 to 6"),
        ({"harmonics": 1, "local": True}, lattice(9, 9), "local trend cannot have harmonics"),
        ({"harmonics": 1, "wavelength": 0}, lattice(9, 9), "wavelength must be above 0"),
        ({"degree": 2, "local": True, "search": Search(5)}, lattice(9, 9), "at least 6 points in each"),
    ],
)
def test_what_cannot_be_fitted_is_refused(settings, points, message):
    with pytest.raises(VariogridError, match=message):
        Trend(**settings).fit(Samples(points, np.arange(len(points))))
