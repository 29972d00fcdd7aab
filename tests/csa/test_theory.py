import numpy as np
import pytest
from scipy import integrate, stats

import csa


@pytest.mark.parametrize("degree", [0, 1, 10, 100])
def test_legendre_gramian_is_identity(degree):
    np.testing.assert_allclose(csa.gramian(csa.Basis([stats.uniform()], degree)), np.eye(degree + 1), atol=1e-11)


@pytest.mark.parametrize(
    ("law", "expected"),
    [(stats.beta(2, 2), [1.143027, 1.201809, 1.238706]), (stats.norm(3, 2), [1.155676, 1.113549, 1.076078])],
)
def test_norms_match_an_independent_prototype(law, expected):
    assert [csa.gramian_norms(csa.Basis([law], n))[0] for n in (10, 30, 100)] == pytest.approx(expected, abs=1e-6)


@pytest.mark.parametrize("family", [csa.Freud(1.3), csa.HalfFreud(0.7, 0.5)], ids=str)
def test_gramian_matches_adaptive_quadrature(family):
    basis, end = csa.Basis([family], 4), family.mrs_number(4)

    def integrand(z):
        row = basis.weighted([z])[0]
        return row[1] * row[3] * family.equilibrium_pdf(z, 4)

    expected = sum(integrate.quad(integrand, *ends, limit=200)[0] for ends in ((-end, 0), (0, end)))
    assert csa.gramian(basis)[1, 3] == pytest.approx(expected, abs=1e-7)


@pytest.mark.slow
@pytest.mark.parametrize(
    "inputs", [[stats.norm()] * 3, [stats.expon()] * 2, [stats.beta(2, 5), csa.Freud(3)], csa.Ball(2), csa.Simplex(3)]
)
def test_quadrature_and_sampling_agree_on_the_gramian(inputs):
    basis = csa.Basis(inputs, 2)
    np.testing.assert_allclose(csa.gramian(basis), csa.gramian(basis, n_samples=200_000), atol=0.025)


def test_gramian_in_many_dimensions_asks_for_samples():
    with pytest.raises(ValueError, match="n_samples"):
        csa.gramian(csa.Basis([stats.norm()] * 5, 2))


@pytest.mark.parametrize(
    ("law", "ends"), [(stats.beta(2, 5), (0, 1)), (stats.norm(), (-8, 8)), (stats.expon(), (0, 64))]
)
def test_coherence_matches_brute_force(law, ends):
    basis = csa.Basis([law], 16)
    squares = basis(np.linspace(*ends, 200_001)) ** 2
    assert csa.coherence(basis) == pytest.approx(17 * (squares.max(axis=1) / squares.sum(axis=1)).max(), rel=1e-6)


def test_coherence_of_a_tensor_basis_is_a_product():
    basis = csa.Basis([stats.uniform(), stats.norm()], indices=csa.tensor_product(2, 5))
    expected = csa.coherence(csa.Basis([stats.uniform()], 5)) * csa.coherence(csa.Basis([stats.norm()], 5))
    assert csa.coherence(basis) == pytest.approx(expected, rel=1e-5)


def test_sample_count_for_legendre():
    basis = csa.Basis([stats.uniform()], 30)
    assert csa.sample_count(basis, 8) == pytest.approx(csa.coherence(basis) * 8 * np.log(8) ** 3 * np.log(31))


def test_a_quadrature_that_is_too_large_gives_way_to_sampling():
    basis = csa.Basis([csa.Freud(3)] * 3, 2)
    with pytest.raises(ValueError, match="n_samples"):
        csa.gramian(basis)
    least = np.linalg.eigvalsh(csa.gramian(basis, n_samples=100_000))[0]
    with pytest.warns(csa.AccuracyWarning, match="estimated by sampling"):
        assert csa.gramian_norms(basis)[1] == pytest.approx(least, abs=0.1)


@pytest.mark.parametrize("dimension", [4, 6])
def test_norms_of_a_tensor_legendre_basis_are_one(dimension):
    basis = csa.Basis([stats.uniform()] * dimension, indices=csa.tensor_product(dimension, 3))
    assert csa.gramian_norms(basis) == pytest.approx((1, 1), abs=1e-9)


def test_norms_of_a_tensor_basis_match_quadrature_over_the_inputs_that_it_uses():
    laws, indices = [stats.beta(2, 5), stats.norm()], csa.tensor_product(2, 3)
    indices = indices[indices[:, 0] < 3]
    padded = csa.Basis([*laws, stats.expon(), stats.uniform()], indices=np.pad(indices, [(0, 0), (0, 2)])[::-1])
    assert csa.gramian_norms(padded) == pytest.approx(csa.gramian_norms(csa.Basis(laws, indices=indices)), rel=1e-7)


def test_jointly_sampled_inputs_have_no_product_of_gramians():
    with pytest.warns(csa.AccuracyWarning, match="too large"):
        csa.gramian_norms(csa.Basis([stats.norm()] * 4, indices=csa.tensor_product(4, 1)))


@pytest.mark.filterwarnings("error::csa.AccuracyWarning")
@pytest.mark.parametrize("law", [stats.uniform(), stats.norm()])
def test_the_constant_alone_has_exact_norms(law):
    assert csa.gramian_norms(csa.Basis([law] * 5, 0)) == (1, 1)
