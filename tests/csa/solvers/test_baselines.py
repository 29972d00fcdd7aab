"""The schemes, solvers and test functions that CSA is compared with."""

import itertools

import numpy as np
import pytest
from numpy.polynomial import legendre
from scipy import integrate, optimize, stats

import csa

LAWS = [stats.norm(3, 2), stats.lognorm(0.5), stats.beta(2, 5), stats.gumbel_r()]


@pytest.mark.parametrize(("method", "count"), [("lhs", 37), ("sobol", 64)])
def test_space_filling_designs_have_one_point_in_each_stratum_of_each_input(method, count):
    design = csa.sample(csa.Basis(LAWS, 2), count, method, rng=0)
    for law, column in zip(LAWS, design.points.T, strict=True):
        assert sorted(np.floor(count * law.cdf(column))) == list(range(count))
    assert not design.log_weights.any()
    assert not np.array_equal(design.points, csa.sample(csa.Basis(LAWS, 2), count, method, rng=1).points)


@pytest.mark.parametrize("method", ["lhs", "sobol", "coherence_optimal"])
def test_new_schemes_refuse_dependent_inputs(method):
    cause = "needs independent inputs" if method == "coherence_optimal" else "as its inputs are dependent"
    with pytest.raises(ValueError, match=cause):
        csa.sample(csa.Basis(csa.Ball(2), 2), 5, method)


def test_coherence_optimal_points_and_weights_follow_their_formulas():
    def largest_square(z):
        return np.max(legendre.legvander(z, 6) ** 2 * (2 * np.arange(7) + 1), axis=1)

    design = csa.sample(csa.Basis([stats.uniform(-1, 2)], 6), 20_000, "coherence_optimal", rng=0)
    grid = np.linspace(-1, 1, 20_001)
    cumulative = integrate.cumulative_trapezoid(largest_square(grid), grid, initial=0)
    assert stats.kstest(design.points[:, 0], lambda z: np.interp(z, grid, cumulative / cumulative[-1])).pvalue > 0.001
    np.testing.assert_allclose(design.weights * largest_square(design.points[:, 0]), 1)


def sparse_problem(rng, rows, terms, sparsity):
    matrix, truth = rng.standard_normal((rows, terms)), np.zeros(terms)
    truth[rng.permutation(terms)[:sparsity]] = rng.standard_normal(sparsity)
    return matrix, truth


@pytest.mark.parametrize("solver", ["omp", "reweighted"])
@pytest.mark.parametrize("scale", [1e-30, 1.0, 1e30])
def test_sparse_solvers_recover_at_any_scale(solver, scale):
    matrix, truth = sparse_problem(np.random.default_rng(0), 60, 120, 8)
    truth[np.flatnonzero(truth)[0]] *= 1e-8
    solution = csa.basis_pursuit(matrix, scale * matrix @ truth, solver=solver)
    assert solution.converged
    np.testing.assert_allclose(solution.coefficients / scale, truth, atol=1e-13)


def test_omp_picks_what_the_textbook_loop_picks_and_stops_at_the_tolerance():
    rng = np.random.default_rng(1)
    matrix, y = rng.standard_normal((20, 40)) * rng.uniform(0.1, 10, 40), rng.standard_normal(20)
    chosen, rest = [], y
    while np.linalg.norm(rest) > 1.0:
        chosen.append(np.argmax(np.abs(rest @ matrix) / np.linalg.norm(matrix, axis=0)))
        fit = np.linalg.lstsq(matrix[:, chosen], y)[0]
        rest = y - matrix[:, chosen] @ fit
    solution = csa.basis_pursuit(matrix, y, 1.0, solver="omp")
    assert (solution.steps, solution.converged) == (len(chosen), True)
    np.testing.assert_allclose(solution.coefficients[chosen], fit)
    assert not csa.basis_pursuit(matrix, y, solver="omp", max_steps=1).converged


@pytest.mark.parametrize("shape", [(30, 10), (10, 30), (12, 12)])
def test_least_squares_is_the_pseudoinverse(shape):
    rng = np.random.default_rng(2)
    matrix, y = rng.standard_normal(shape), rng.standard_normal(shape[0])
    solution = csa.basis_pursuit(matrix, y, solver="least_squares")
    assert solution.converged
    np.testing.assert_allclose(solution.coefficients, np.linalg.pinv(matrix) @ y)


def test_least_squares_with_a_tolerance_is_the_ridge_fit_with_that_residual():
    rng = np.random.default_rng(3)
    matrix, y = rng.standard_normal((10, 30)), rng.standard_normal(10)

    def ridge(penalty):
        return np.linalg.solve(matrix.T @ matrix + penalty * np.eye(30), matrix.T @ y)

    penalty = optimize.brentq(lambda each: np.linalg.norm(matrix @ ridge(each) - y) - 0.5, 1e-6, 1e6)
    np.testing.assert_allclose(csa.basis_pursuit(matrix, y, 0.5, solver="least_squares").coefficients, ridge(penalty))


@pytest.mark.parametrize("solver", ["omp", "reweighted", "least_squares"])
def test_awkward_problems_are_solved_or_flagged(solver):
    solution = csa.basis_pursuit(np.diag([1, 1e-10]), [1, 1e-10], solver=solver)
    assert not solution.converged or np.allclose(solution.coefficients, 1)
    for matrix, y in ([[1.0], [0.0]], [0, 1]), ([[1.0, 1.0], [1.0, 1.0]], [1, 2]), ([[0.0, 2.0]], [1]):
        solution = csa.basis_pursuit(matrix, y, solver=solver)
        assert np.isfinite(solution.coefficients).all()
        assert solver == "least_squares" or solution.converged == (solution.residual < 1e-12)


@pytest.mark.parametrize("solver", ["omp", "reweighted", "least_squares"])
def test_cross_validation_finds_the_noise(solver):
    rng = np.random.default_rng(4)
    (matrix, truth), noise = sparse_problem(rng, 100, 40, 4), 0.01 * rng.standard_normal(100)
    solution = csa.basis_pursuit(matrix, matrix @ truth + noise, "cv", solver=solver)
    assert solution.converged
    assert 0.5 < solution.residual / np.linalg.norm(noise) < 2


def test_reweighting_recovers_beyond_the_donoho_tanner_curve():
    rng, recovered = np.random.default_rng(5), {"homotopy": 0, "reweighted": 0}
    for _ in range(12):
        matrix, truth = sparse_problem(rng, 150, 300, 72)  # s/M is 0.48, and the curve has 0.386.
        for solver in recovered:
            solution = csa.basis_pursuit(matrix, matrix @ truth, solver=solver)
            assert solution.converged
            recovered[solver] += np.allclose(solution.coefficients, truth)
    assert recovered["homotopy"] <= 2
    assert recovered["reweighted"] >= 8


def test_too_many_samples_for_an_exact_fit_are_explained():
    with pytest.warns(csa.ConvergenceWarning, match="no exact fit.*least_squares"):
        csa.approximate(lambda z: np.exp(z[:, 0]), csa.Basis([stats.uniform()], 2), 10, rng=0)


def sobol_values(model):
    return model(csa.sample(csa.Basis(model.inputs, 0), 2**14, "sobol", rng=0).points)


def test_ishigami_has_its_known_moments():
    values = sobol_values(csa.models.Ishigami())
    variance = 49 / 8 + 0.1 * np.pi**4 / 5 + 0.01 * np.pi**8 / 18 + 0.5
    assert [values.mean(), values.var()] == pytest.approx([3.5, variance], rel=5e-3)


def test_the_beam_has_the_mean_of_a_product_of_independent_factors():
    inputs = csa.models.Beam().inputs
    powers = {"width": -1, "height": -3, "length": 4, "modulus": -1}
    factors = [np.exp(k * np.log(inputs[n].median()) + (k * inputs[n].args[0]) ** 2 / 2) for n, k in powers.items()]
    assert sobol_values(csa.models.Beam()).mean() == pytest.approx(
        5 / 32 * inputs["load"].mean() * np.prod(factors), rel=2e-3
    )


A, U = np.array([2.0, 1.0]), 0.4
GENZ_INTEGRALS = {
    "oscillatory": (np.exp(2j * np.pi * U) * np.prod((np.exp(1j * A) - 1) / (1j * A))).real,
    "product_peak": np.prod((np.arctan(A * (1 - U)) + np.arctan(A * U)) / A),
    "corner_peak": sum((-1) ** sum(k) / (1 + A @ k) for k in itertools.product((0, 1), repeat=2)) / (2 * A.prod()),
    "gaussian": np.prod(
        np.sqrt(np.pi) / A * (stats.norm.cdf(2**0.5 * A * (1 - U)) - stats.norm.cdf(-(2**0.5) * A * U))
    ),
    "continuous": np.prod((2 - np.exp(-A * U) - np.exp(-A * (1 - U))) / A),
    "discontinuous": np.prod(np.expm1(A * U) / A),
}


@pytest.mark.parametrize("family", GENZ_INTEGRALS)
def test_genz_functions_have_their_closed_form_integrals(family):
    values = sobol_values(csa.models.Genz(family, dimension=2, difficulty=3.0))
    assert values.mean() == pytest.approx(GENZ_INTEGRALS[family], rel=5e-3)


def test_lars_keeps_the_path_so_far_if_scikit_learn_fails_on_a_tie(monkeypatch):
    from sklearn import linear_model

    def failing(*arguments, max_iter, lars_path=linear_model.lars_path, **options):
        if max_iter > 5:
            raise ValueError("shapes (25,10) and (9,) not aligned")
        return lars_path(*arguments, max_iter=max_iter, **options)

    matrix, y = np.split(np.random.default_rng(0).standard_normal((10, 31)), [30], axis=1)
    expected = csa.basis_pursuit(matrix, y[:, 0], solver="lars", max_steps=5)
    monkeypatch.setattr(linear_model, "lars_path", failing)
    found = csa.basis_pursuit(matrix, y[:, 0], solver="lars")
    assert (found.converged, found.coefficients.tolist()) == (False, expected.coefficients.tolist())
