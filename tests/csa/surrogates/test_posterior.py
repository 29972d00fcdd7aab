import numpy as np
import pytest
from scipy import stats

from csa.surrogates.posterior import posterior, posterior_variance


@pytest.mark.parametrize("shape", [(6, 15), (15, 6)])
@pytest.mark.parametrize("noise", [0.1, 1e-13])
def test_posterior_matches_the_singular_value_decomposition(shape, noise):
    rng = np.random.default_rng(0)
    matrix, y, sizes = rng.standard_normal(shape), rng.standard_normal((shape[0], 1)), rng.random(shape[1])
    u, s, vt = np.linalg.svd(matrix, full_matrices=False)
    fit, shrink = posterior(matrix, y, noise), s**2 / (s**2 + noise)
    np.testing.assert_allclose(fit.mean, vt.T * (shrink / s) @ u.T @ y, atol=1e-12)
    np.testing.assert_allclose(fit.gamma, shrink @ vt**2, atol=1e-12)
    np.testing.assert_allclose(fit.one_minus_leverage, 1 - u**2 @ shrink, atol=1e-11)
    if noise > 1e-3:
        normal = stats.multivariate_normal(cov=matrix @ matrix.T + noise * np.eye(len(y)))
        assert fit.log_evidence == pytest.approx(normal.logpdf(y[:, 0]) + len(y) * np.log(2 * np.pi) / 2)
    assert posterior_variance(matrix, sizes, noise) == pytest.approx(sizes**2 @ (1 - shrink @ vt**2), abs=1e-12)
