import numpy as np
import pytest

from variogrid.engine import Prediction, VariogridError
from variogrid.engine.exploring.outliers import mahalanobis_limit, screen_multivariate, screen_spatial


@pytest.mark.parametrize(
    ("count", "variables", "alpha", "limit"),
    [(20, 1, 0.05, 3.554513), (30, 2, 0.05, 5.578897), (100, 3, 0.01, 10.871611)],
)
def test_the_check_values_of_the_limit(count, variables, alpha, limit):
    assert mahalanobis_limit(count, variables, alpha) == pytest.approx(limit, abs=5e-7)


def test_distances_are_the_plain_formulas_in_any_units():
    table = np.random.default_rng(0).normal(size=(60, 3)) @ [[1, 0.5, 0], [0, 1, 2], [0, 0, 1]]
    centred = table - table.mean(axis=0)
    plain = np.einsum("ij,jk,ik->i", centred, np.linalg.inv(np.cov(table.T)), centred)
    padded = np.vstack([table, [99, np.nan, 0]]) * [1e-9, 1, 1e9]
    test = screen_multivariate(dict(zip("abc", padded.T)), 0.2)
    np.testing.assert_allclose(test.scores, np.r_[plain, np.nan])
    assert test.flags.any()
    np.testing.assert_array_equal(test.flags, test.p_values < 0.2)


def test_each_test_flags_ordinary_rows_at_its_level():
    columns = list(np.random.default_rng(2).normal(size=(3, 20_000)))
    spatial = screen_spatial(columns, [Prediction(np.zeros(20_000), np.ones(20_000))] * 3, 0.05, [None] * 3)
    for test in (spatial, screen_multivariate(dict(zip("abc", columns)), 0.05)):
        assert test.flags.mean() == pytest.approx(0.05, abs=0.0046)  # 3 standard errors
        np.testing.assert_array_equal(test.flags, test.p_values < 0.05)


def test_a_singular_covariance_names_its_fields():
    sand, silt, lead = np.random.default_rng(0).random((3, 30)) * 50
    with pytest.raises(VariogridError, match='fields "sand", "silt", "clay" can be calculated from the others'):
        screen_multivariate({"sand": sand, "lead": lead, "silt": silt, "clay": 100 - sand - silt}, 0.01)
    with pytest.raises(VariogridError, match='"depth" has the same value'):
        screen_multivariate({"sand": sand, "depth": np.full(30, 0.1)}, 0.01)
    with pytest.raises(VariogridError, match=r"needs 4 features .* there are 3"):
        screen_multivariate({"sand": sand[:3], "silt": silt[:3]}, 0.01)
