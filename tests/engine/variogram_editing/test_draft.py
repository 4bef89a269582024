import math

import numpy as np
import pytest

from variogrid.engine import VariogramModel, VariogridError
from variogrid.engine.variogram_editing.draft import CROSS, Draft
from variogrid.engine.variograms.models.shapes import SHAPES

ANY, REACH = math.nan, 1500.0
NESTED = "0.1 nugget + 0.2 exponential(300) + 0.4 spherical(900, minor=450, azimuth=30)"
JOINT = "[0.06, 0.03; 0.03, 0.06] nugget + [0.6, 0.42; 0.42, 0.48] spherical(900)"


def draft_of(text):
    return Draft.of(VariogramModel.parse(text))


@pytest.mark.parametrize("text", [NESTED, JOINT, "0 nugget", "0.6 matern(scale=180, smoothness=1.3)", "2 linear"])
def test_a_draft_gives_its_model_back(text):
    assert str(draft_of(text).model) == text


def test_nuggets_are_gathered_first():
    assert str(draft_of("1 spherical(9) + 1 nugget + 2 nugget").model) == "3 nugget + 1 spherical(9)"


def test_its_curve_is_the_models_even_while_it_is_invalid():
    distances = np.array([100.0, 500.0])
    lags = distances[:, None] * (math.sin(1), math.cos(1))
    assert draft_of(NESTED).gamma(distances, math.degrees(1), 0) == pytest.approx(
        VariogramModel.parse(NESTED).gamma(lags)
    )
    draft = draft_of(JOINT)
    draft = draft.with_term(1, draft.terms[1].with_sill(CROSS, -0.6))
    assert draft.gamma(np.array([450.0]), ANY, CROSS) == pytest.approx(0.03 - 0.6 * 0.6875)
    assert (draft.is_valid, draft.terms[1].correlation) == (False, pytest.approx(-0.6 / math.sqrt(0.6 * 0.48)))
    with pytest.raises(VariogridError, match="semidefinite"):
        _ = draft.model


def test_making_it_valid_goes_just_to_the_limit_and_scaling_keeps_it_there():
    for first, second, excess in 10.0 ** np.random.default_rng(0).uniform(-6, 6, (100, 3)):
        term = draft_of(JOINT).terms[1].with_sill(0, first).with_sill(1, second)
        mended = (
            draft_of(JOINT).with_term(1, term.with_sill(CROSS, -math.sqrt(first * second) * (1 + excess))).made_valid()
        )
        assert -1 <= mended.terms[1].correlation < -0.998
        assert mended.with_new_structure(REACH).is_valid
        assert mended.with_shape(1, "power", REACH).is_valid


@pytest.mark.parametrize("azimuth", [ANY, 0.0, 30.0, 75.0, 120.0, 160.0])
def test_a_handle_goes_where_it_is_put_and_the_others_stay(azimuth):
    before = draft_of(NESTED)
    for index, place in [(0, (0, 0.25)), (1, (120, 0.5)), (2, (350, 0.9)), (2, (1400, 0.31))]:
        expected = before.handles(azimuth, 0, REACH)
        expected[index] = place
        after = before.with_handle(index, azimuth, 0, REACH, *place)
        np.testing.assert_allclose(after.handles(azimuth, 0, REACH), expected, rtol=1e-3)  # four digits are kept


def test_the_handle_of_an_ellipse_is_where_the_sill_is_reached():
    draft = draft_of("1 boundedlinear(900, minor=450, azimuth=30)")
    distance, _ = draft.handles(70.0, 0, REACH)[1]
    assert draft.gamma(np.array([distance / 2]), 70.0, 0) == pytest.approx(0.5)


def test_a_handle_stops_at_its_neighbours_unless_it_is_a_cross_sill():
    draft = draft_of("0.1 nugget + 0.5 spherical(900)")
    assert str(draft.with_handle(0, ANY, 0, REACH, None, 5).model) == "0.6 nugget + 0 spherical(900)"
    assert str(draft.with_handle(1, ANY, 0, REACH, -5, -5).model) == "0.1 nugget + 0 spherical(1.5)"
    assert draft_of(JOINT).with_handle(1, ANY, CROSS, REACH, None, -0.2).terms[1].sills == (0.6, 0.48, -0.23)


@pytest.mark.parametrize("shape", [shape for shape in SHAPES if shape != "nugget"])
def test_a_new_shape_keeps_the_height_and_the_anisotropy(shape):
    changed = draft_of(NESTED).with_shape(2, shape, REACH)
    for draft in (changed, changed.with_shape(2, "spherical", REACH)):
        assert draft.handles(ANY, 0, REACH)[2][1] == pytest.approx(0.7, rel=1e-3)
        assert (draft.terms[2].values["ratio"], draft.terms[2].values["azimuth"]) == (pytest.approx(0.5), 30)


def test_anisotropy_comes_and_goes_and_new_structures_share_the_sill():
    draft = draft_of("0.1 nugget + 0.6 spherical(900)")
    turned = draft.with_anisotropy(215.2, 0.25)
    assert str(turned.model) == "0.1 nugget + 0.6 spherical(1800, minor=450, azimuth=35)"
    assert turned.without_anisotropy() == draft
    assert (
        str(draft.with_axis(1, "minor", -300, 400, REACH).model.dominant) == "0.6 spherical(900, minor=500, azimuth=53)"
    )
    assert str(draft.with_new_structure(REACH).model) == "0.1 nugget + 0.2 spherical(300) + 0.4 spherical(900)"
    assert str(draft_of("0.9 nugget").with_new_structure(REACH).model) == "0.6 nugget + 0.3 spherical(500)"
    assert str(draft_of("1 spherical(inf, minor=40)").without_anisotropy().model) == "1 spherical(40)"
