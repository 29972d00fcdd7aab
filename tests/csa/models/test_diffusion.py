import numpy as np
import pytest
from scipy import integrate

import csa
from csa.models import Diffusion
from csa.models.diffusion import karhunen_loeve


def log_diffusivity(model, point, x):
    _, eigenfunctions = karhunen_loeve(model.correlation_length)
    modes = eigenfunctions(np.atleast_1d(x))[:, : model.dimension]
    return model.mean + model.sigma * modes @ (np.sqrt(model.eigenvalues) * point)


def closed_form(model, point):
    """u(½) = ∫ (C − t)/a dt, taken from the end where 1/a is small so that nothing cancels."""

    def integral(factor, low, high):
        def integrand(x):
            return factor(x) * np.exp(-log_diffusivity(model, point, x)[0])

        return integrate.quad(integrand, low, high, epsabs=0, epsrel=1e-12, limit=200)[0]

    left, right = integral(np.ones_like, 0, 0.5), integral(np.ones_like, 0.5, 1)
    c = integral(lambda x: x, 0, 1) / (left + right)
    return integral(lambda x: c - x, 0, 0.5) if left < right else integral(lambda x: x - c, 0.5, 1)


def test_reference_values():
    expected = [np.exp(-0.1) / 8, 0.097087755491, 0.145845077750]
    np.testing.assert_allclose(Diffusion()([[0, 0], [0.5, -0.25], [-1, 1]]), expected, atol=1e-12)
    np.testing.assert_allclose(Diffusion(20).eigenvalues[[0, 1, 19]], [0.173552080255, 0.162933814873, 6.43929907e-5])


@pytest.mark.parametrize(
    ("model", "point"),
    [
        *((Diffusion(), point) for point in ([0.3, 0.9], [5, -8], [100, 20], [0, 120], [-60, -60])),
        (Diffusion(20, 0.017), np.cos(np.arange(20))),
        (Diffusion(60, 2.0, correlation_length=0.02), np.cos(np.arange(60))),
    ],
)
def test_matches_the_closed_form(model, point):
    assert model([point])[0] == pytest.approx(closed_form(model, point), rel=1e-10)


def test_matches_collocation_of_the_second_order_equation():
    x = (1 - np.cos(np.pi * np.arange(65) / 64)) / 2
    signs = (-1.0) ** np.arange(65) * np.r_[2, np.ones(63), 2]
    D = np.outer(signs, 1 / signs) / (x[:, None] - x + np.eye(65))
    D -= np.diag(D.sum(axis=1))
    operator = -D * np.exp(log_diffusivity(Diffusion(), [1, -2], x)) @ D
    assert Diffusion()([[1, -2]])[0] == pytest.approx(np.linalg.solve(operator[1:-1, 1:-1], np.ones(63))[31], rel=1e-10)


def test_modes_rebuild_the_covariance():
    (eigenvalues, eigenfunctions), x = karhunen_loeve(0.1), np.linspace(0, 1, 17)
    modes = eigenfunctions(x)
    np.testing.assert_allclose(modes * eigenvalues @ modes.T, np.exp(-100 * (x[:, None] - x) ** 2), atol=1e-11)
    assert np.all(modes[0] > 0)


def test_limits_are_reported():
    with pytest.raises(ValueError, match="not resolved"):
        Diffusion(resolution=8, max_resolution=16)([[100, 20]])
    with pytest.raises(ValueError, match="more than floats"):
        Diffusion()([[1e4, 0]])
    with pytest.raises(ValueError, match="sigma"):
        Diffusion(sigma=-1)
    with pytest.warns(csa.AccuracyWarning, match="no effect"):
        assert Diffusion(20, correlation_length=1.0)(np.ones((1, 20)))[0] > 0
