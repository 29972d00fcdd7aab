import itertools
import math

import mpmath
import numpy as np
import pytest
from scipy import special, stats

import csa
from csa.basis.indices import capped_total_degree, largest_degree

GAUSS_RULES = {
    "uniform": (stats.uniform(3, 4), special.roots_legendre, lambda t: 5 + 2 * t),
    "beta": (stats.beta(2, 5, loc=-1, scale=2), lambda n: special.roots_jacobi(n, 4, 1), lambda t: t),
    "arcsine": (stats.beta(0.5, 0.5), special.roots_chebyt, lambda t: (t + 1) / 2),
    "lopsided": (stats.beta(b=0.5, a=1.5), lambda n: special.roots_jacobi(n, -0.5, 0.5), lambda t: (t + 1) / 2),
    "normal": (stats.norm(10, 0.1), special.roots_hermitenorm, lambda t: 10 + 0.1 * t),
    "exponential": (stats.expon(-2, 3), special.roots_laguerre, lambda t: -2 + 3 * t),
    "gamma": (stats.gamma(3.5, 1, 0.5), lambda n: special.roots_genlaguerre(n, 2.5), lambda t: 1 + t / 2),
    "chi2": (stats.chi2(1), lambda n: special.roots_genlaguerre(n, -0.5), lambda t: 2 * t),
}


def gram(basis, points, weights):
    values = basis(points)
    return values.T @ (values * (weights / weights.sum())[:, None])


@pytest.mark.parametrize("name", GAUSS_RULES)
def test_orthonormal_by_gauss_quadrature(name):
    distribution, rule, to_user = GAUSS_RULES[name]
    nodes, weights = rule(45)
    np.testing.assert_allclose(gram(csa.Basis([distribution], 40), to_user(nodes), weights), np.eye(41), atol=1e-11)


def test_terms_are_products_in_the_callers_order():
    inputs, indices = [stats.uniform(), stats.norm(), stats.expon()], np.array([[3, 0, 2], [0, 0, 0], [1, 4, 1]])
    points = np.random.default_rng(0).random((7, 3))
    singles = [csa.Basis([each], 4)(points[:, j])[:, indices[:, j]] for j, each in enumerate(inputs)]
    np.testing.assert_allclose(csa.Basis(inputs, indices=indices)(points), np.prod(singles, axis=0), rtol=1e-13)


@pytest.mark.parametrize(
    ("distribution", "point", "polynomial"),
    [
        (stats.norm(), 44.5, lambda k, z: mpmath.hermite(k, z / mpmath.sqrt(2)) / mpmath.sqrt(2**k * mpmath.fac(k))),
        (stats.expon(), 1990.0, lambda k, z: (-1) ** k * mpmath.laguerre(k, 0, z)),
        (stats.expon(), 3.0, lambda k, z: (-1) ** k * mpmath.laguerre(k, 0, z)),
        (stats.uniform(-1, 2), 0.999, lambda k, z: mpmath.sqrt(2 * k + 1) * mpmath.legendre(k, z)),
    ],
)
def test_weighted_rows_at_degree_500_match_mpmath(distribution, point, polynomial):
    with mpmath.workdps(40):
        values = [polynomial(k, mpmath.mpf(point)) for k in range(501)]
        scale = mpmath.sqrt(501 / mpmath.fsum(value**2 for value in values))
        expected = [float(value * scale) for value in values]
    np.testing.assert_allclose(csa.Basis([distribution], 500).weighted([point])[0], expected, atol=1e-10)


def test_unweighted_overflow_is_an_error():
    with pytest.raises(OverflowError, match="weighted"):
        csa.Basis([stats.expon()], 500)([1990.0])


def test_christoffel_function_of_legendre_at_the_end_point():
    assert csa.Basis([stats.uniform()], 9).christoffel([1.0]) == pytest.approx(1 / 100)


def tanh_sinh(end, step=1 / 1024):
    """Nodes and log-weights on (0, end), by a rule that shares nothing with the library's."""
    s = np.arange(-4.3, 3, step)
    u = np.pi * np.sinh(s)
    return end * special.expit(u), np.log(end * step * np.pi * np.cosh(s)) + special.log_expit(u) + special.log_expit(
        -u
    )


@pytest.mark.parametrize(
    "family",
    [csa.Freud(a) for a in (1.001, 1.5, 4, 40)]
    + [csa.HalfFreud(*p) for p in ((0.5001, -0.5), (0.5001, 0), (0.8, 7.3), (3, -0.2), (25, 1))],
    ids=str,
)
def test_exponential_weights_are_orthonormal_at_degree_100(family):
    nodes, log_weights = tanh_sinh((2 * family.mrs_number(100) ** family.alpha + 200) ** (1 / family.alpha))
    if isinstance(family, csa.Freud):
        nodes, log_weights = np.concatenate([-nodes, nodes]), np.tile(log_weights, 2)
    mu = getattr(family, "mu", 0)
    log_weights += mu * np.log(np.abs(nodes)) - np.abs(nodes) ** family.alpha
    rows = csa.Basis([family], 100).weighted(nodes, log_weights - special.logsumexp(log_weights))
    np.testing.assert_allclose(rows.T @ rows, np.eye(101), atol=1e-10)


@pytest.mark.parametrize(
    ("family", "classical"),
    [
        (csa.Freud(2), stats.norm(0, math.sqrt(0.5))),
        (csa.HalfFreud(1), stats.expon()),
        (csa.HalfFreud(1, mu=2.5), stats.gamma(3.5)),
    ],
)
@pytest.mark.filterwarnings("ignore:.*too near zero")
def test_exponential_weights_agree_with_hermite_and_laguerre(family, classical):
    ours, theirs = csa.Basis([family], 100), csa.Basis([classical], 100)
    points = csa.sample(theirs, 50, rng=0).points
    np.testing.assert_allclose(ours.weighted(points), theirs.weighted(points), atol=1e-9)
    np.testing.assert_allclose(csa.gramian(ours), csa.gramian(theirs), atol=1e-8)
    np.testing.assert_allclose(
        *(csa.sample(csa.Basis([each] * 3, 4), 9, rng=1).points for each in (family, classical)), rtol=1e-12
    )
    assert (family.mean(), family.var()) == pytest.approx((classical.mean(), classical.var()))


@pytest.mark.parametrize("dimension", [1, 2, 3, 4])
def test_simplex_basis_is_orthonormal(dimension):
    nodes, weights = special.roots_sh_legendre(10)
    cube = np.array(list(itertools.product(nodes, repeat=dimension)))
    weights = np.prod(list(itertools.product(weights, repeat=dimension)), axis=1)
    points = np.cumprod(cube, axis=1)  # Ordered coordinates, whose gaps fill the simplex.
    weights = weights * np.prod(points[:, :-1], axis=1)
    basis = csa.Basis(csa.Simplex(dimension), 6)
    np.testing.assert_allclose(gram(basis, -np.diff(points, append=0), weights), np.eye(len(basis)), atol=1e-11)


def test_ball_basis_is_orthonormal_in_spherical_coordinates():
    (radii, radial), (cosines, polar) = special.roots_sh_legendre(12), special.roots_legendre(12)
    r, c, angle = (a.ravel() for a in np.meshgrid(radii, cosines, np.arange(20) * np.pi / 10, indexing="ij"))
    points = r[:, None] * np.column_stack([c, np.sqrt(1 - c**2) * np.cos(angle), np.sqrt(1 - c**2) * np.sin(angle)])
    weights = np.repeat(np.outer(radial * radii**2, polar).ravel(), 20)
    basis = csa.Basis(csa.Ball(3), 8)
    np.testing.assert_allclose(gram(basis, points, weights), np.eye(len(basis)), atol=1e-11)


@pytest.mark.parametrize("weights", [None, [1, 2, 0.5]])
@pytest.mark.parametrize(
    ("build", "belongs"),
    [
        (csa.total_degree, lambda i: sum(i) <= 9),
        (csa.tensor_product, lambda i: max(i) <= 9),
        (csa.hyperbolic_cross, lambda i: np.prod(i + 1) <= 10),
        (lambda d, n, weights: csa.q_norm(d, n, 0.5, weights), lambda i: sum(i**0.5) <= 3 + 1e-9),
    ],
)
def test_index_sets_match_brute_force(build, belongs, weights):
    expected = [i for i in itertools.product(range(19), repeat=3) if belongs(np.multiply(i, weights or 1))]
    assert sorted(map(tuple, build(3, 9, weights=weights).tolist())) == expected


def test_sparse_index_set_in_many_dimensions_needs_no_larger_set():
    assert len(csa.hyperbolic_cross(200, 3)) == 1 + 3 * 200 + math.comb(200, 2)


@pytest.mark.parametrize(
    ("build", "message"),
    [
        (lambda: csa.Basis([stats.norm()] * 20, 30), r"4.7e\+13 terms"),
        (lambda: csa.tensor_product(30, 2), "too many for memory"),
        (lambda: csa.Basis([stats.norm()], -1), "degree must be an integer"),
        (lambda: csa.Basis([stats.norm()]), "degree or indices"),
        (lambda: csa.Basis([], 2), "at least one"),
        (lambda: csa.Basis([stats.multivariate_normal([0, 0])], 2), "frozen scipy distribution"),
        (lambda: csa.Basis([stats.norm(0, -1)], 2), "scale must be a finite number > 0"),
        (lambda: csa.Basis([stats.beta(0, 1)], 2), "beta"),
        (lambda: csa.Basis([stats.norm()], indices=[[1], [1]]), "repeated"),
        (lambda: csa.Basis([stats.norm()], indices=[[0.5]]), "integers"),
        (lambda: csa.Basis([stats.norm()] * 2, 2)([[1, 2, 3]]), r"shape \(samples, 2\)"),
        (lambda: csa.Basis([stats.norm()], 2)([0, np.nan]), "first row 1"),
        (lambda: csa.Freud(1), "> 1"),
        (lambda: csa.HalfFreud(0.5), "> 0.5"),
        (lambda: csa.HalfFreud(1, -0.6), ">= -0.5"),
        (lambda: csa.Basis([csa.Freud(3)], 2000), "up to 1024"),
        (lambda: csa.Ball(0), "at least 1"),
    ],
)
def test_bad_input_is_named(build, message):
    with pytest.raises(ValueError, match=message):
        build()


def test_the_largest_degree_is_the_last_whose_basis_is_small_enough():
    rng = np.random.default_rng(0)
    for _ in range(50):
        caps, n_terms, limit = rng.choice([0, 1, 3, 10**9], 3), rng.integers(1, 200), rng.integers(1, 9)
        affordable = [degree for degree in range(1, limit + 1) if len(capped_total_degree(caps, degree)) <= n_terms]
        assert largest_degree(caps, n_terms, limit) == max(affordable, default=1)
