import numpy as np

from variogrid.engine.core import batched


def systems(size, count):
    roots = np.random.default_rng(0).normal(size=(count, size, size + 2))
    return roots @ roots.transpose(0, 2, 1)


def solve(matrices, right):
    stack = batched.factor(np.concatenate([matrices.transpose(1, 2, 0), right.T[None]]))
    return batched.backward(stack, stack[-1].copy()).T


def test_equals_lapack():
    matrices, right = systems(9, 30), np.random.default_rng(1).normal(size=(30, 9))
    np.testing.assert_allclose(solve(matrices, right), np.linalg.solve(matrices, right[..., None])[..., 0], rtol=1e-9)
    system = np.array([3, 3, 0, 29])
    found = batched.forward(batched.factor(matrices.transpose(1, 2, 0).copy()), right[:4].T.copy(), system)
    np.testing.assert_allclose(
        found.T, np.linalg.solve(np.linalg.cholesky(matrices[system]), right[:4, :, None])[..., 0]
    )


def test_a_repeated_equation_is_dropped():
    matrix, right, repeated = systems(4, 1)[0], np.arange(4.0), [0, 1, 1, 2, 3]
    found = solve(matrix[np.ix_(repeated, repeated)][None], right[repeated][None])[0]
    np.testing.assert_allclose(found, np.insert(np.linalg.solve(matrix, right), 2, 0))
