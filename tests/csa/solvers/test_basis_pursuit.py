import numpy as np
import pytest
from scipy import linalg, optimize, sparse, stats
from sklearn.linear_model import Lasso

import csa
from csa.solvers.homotopy import full_qr, linear_algebra, thin_qr


@pytest.fixture(autouse=True, params=[0, 1, None], ids=["full QR", "both", "thin QR"])
def engine(request, monkeypatch):
    """Every test runs on each way of following the path, whatever the shape of its matrix."""
    monkeypatch.setattr(full_qr, "switch_threshold", lambda matrix: request.param)


def highs_optimum(A, y, costs=1.0):
    result = optimize.linprog(np.tile(costs * np.ones(A.shape[1]), 2), A_eq=np.hstack([A, -A]), b_eq=y)
    assert result.status == 0
    return result.fun


def assert_optimal(A, y, **options):
    solution = csa.basis_pursuit(A, y, **options)
    assert solution.converged
    assert np.linalg.norm(A @ solution.coefficients - y) <= 1e-9 * np.linalg.norm(y)
    assert np.abs(solution.coefficients).sum() == pytest.approx(highs_optimum(A, y), rel=1e-7)


def problem(seed, rows=30, terms=80, sparsity=20):
    rng = np.random.default_rng(seed)
    A = rng.standard_normal((rows, terms))
    return A, A[:, :sparsity] @ rng.standard_normal(sparsity)


@pytest.mark.parametrize("method", ["mc", "csa", "induced"])
@pytest.mark.parametrize("law", [stats.uniform(), stats.norm(), stats.beta(2, 5), stats.expon()])
def test_polynomial_problems_reach_the_optimum_of_highs(law, method):
    rng = np.random.default_rng(0)
    for dimension, degree in ((2, 10 if method == "mc" else 14), (12, 2)):
        basis = csa.Basis([law] * dimension, degree)
        A = csa.sample(basis, len(basis) // 3, method, rng).matrix(basis)
        for sparsity in (4, 20):
            assert_optimal(A, A[:, rng.permutation(len(basis))[:sparsity]] @ rng.standard_normal(sparsity))


def test_wide_problem_reaches_the_optimum_of_highs():
    assert_optimal(*problem(0, rows=50, terms=2500, sparsity=100))


@pytest.mark.parametrize("solver", ["homotopy", "lars", "highs"])
def test_every_solver_solves_an_easy_problem(solver):
    assert_optimal(*problem(1), solver=solver)


DEGENERATE = {
    "signs": lambda rng: rng.choice([-1.0, 1.0], (8, 30)),
    "repeated signs": lambda rng: rng.choice([-1.0, 1.0], (8, 200)),
    "small integers": lambda rng: rng.integers(-1, 2, (10, 25)).astype(float),
    "zeros and ones": lambda rng: (rng.random((12, 40)) < 0.2).astype(float),
    "duplicates": lambda rng: np.tile(rng.standard_normal((10, 12)), 3) * rng.choice([-1, 0, 1, 1], 36),
    "low rank": lambda rng: rng.standard_normal((15, 6)) @ rng.standard_normal((6, 30)),
    "hadamard": lambda rng: np.hstack([linalg.hadamard(16), 4 * np.eye(16)]),
    "tall": lambda rng: rng.standard_normal((40, 9)),
    "one row": lambda rng: rng.integers(1, 3, (1, 9)).astype(float),
    "graded rows": lambda rng: rng.standard_normal((12, 30)) * np.logspace(-3, 3, 12)[:, None],
    "graded columns": lambda rng: rng.standard_normal((12, 30)) * np.logspace(-2, 2, 30),
}


@pytest.mark.parametrize("kind", DEGENERATE)
def test_degenerate_problems_reach_the_optimum_of_highs(kind):
    for seed in range(40):
        rng = np.random.default_rng(seed)
        A = DEGENERATE[kind](rng)
        assert_optimal(A, A @ (rng.integers(-2, 3, A.shape[1]) * (rng.random(A.shape[1]) < rng.random())))


@pytest.mark.parametrize(("seed", "shape"), [(0, (12, 3000)), (8, (12, 3000)), (1, (30, 5000))])
def test_thousands_of_ties_are_worked_through(seed, shape):
    rng = np.random.default_rng(seed)
    A = rng.choice([-1.0, 1.0], shape)
    assert_optimal(A, A @ (rng.integers(-2, 3, shape[1]) * (rng.random(shape[1]) < rng.random())))


@pytest.mark.parametrize("solver", ["homotopy", "lars", "highs"])
@pytest.mark.parametrize(("a", "b"), [(1e100, 1e100), (1e-100, 1e100), (1e100, 1e-100), (1e-200, 1e-200)])
def test_scale_does_not_matter(a, b, solver):
    A, y = problem(2)
    solution = csa.basis_pursuit(a * A, b * y, solver=solver)
    assert solution.converged
    np.testing.assert_allclose(solution.coefficients * (a / b), csa.basis_pursuit(A, y).coefficients, atol=1e-8)


@pytest.mark.parametrize(("a", "b"), [(1e-200, 1e200), (1e200, 1e-200)])
def test_an_answer_beyond_the_range_of_floats_is_unconverged(a, b):
    A, y = problem(2)
    solution = csa.basis_pursuit(a * A, b * y)
    assert not solution.converged
    assert np.isfinite(solution.coefficients).all()


@pytest.mark.parametrize("solver", ["homotopy", "lars"])
@pytest.mark.parametrize("rows", [30, 120])
@pytest.mark.parametrize("penalty", [1.0, 0.02])
def test_denoising_matches_coordinate_descent(penalty, rows, solver):
    A, y = problem(3, rows=rows)
    y = y + 0.1 * np.sin(np.arange(rows))
    expected = Lasso(penalty, fit_intercept=False, tol=1e-14, max_iter=10**6).fit(A, y).coef_
    solution = csa.basis_pursuit(A, y, np.linalg.norm(A @ expected - y), solver=solver)
    assert solution.converged
    np.testing.assert_allclose(solution.coefficients, expected, atol=1e-8)


def test_zero_is_returned_when_it_is_feasible():
    A, y = problem(4)
    for solution in csa.basis_pursuit(A, 0 * y), csa.basis_pursuit(A, y, 1e3), csa.basis_pursuit(A, 0 * y, "cv"):
        assert solution.converged
        assert not solution.coefficients.any()


def test_infeasible_problems_give_least_squares_and_say_so():
    A, y = problem(5, rows=50, terms=20)[0], np.cos(np.arange(50))
    solution = csa.basis_pursuit(A, y)
    assert not solution.converged
    np.testing.assert_allclose(solution.coefficients, np.linalg.lstsq(A, y)[0], atol=1e-10)
    assert not csa.basis_pursuit(0 * A, y).converged
    assert not csa.basis_pursuit(A, y, solver="highs").converged
    assert not csa.basis_pursuit([[0.0, 0.0], [1.0, 1.0]], [1.0, 0.0]).converged


@pytest.mark.parametrize("solver", ["homotopy", "lars"])
@pytest.mark.parametrize("options", [{"max_steps": 5}, {"rtol": 1e-3}])
def test_stopping_early_is_unconverged(options, solver):
    assert not csa.basis_pursuit(*problem(6), solver=solver, **options).converged


@pytest.mark.parametrize("solver", ["homotopy", "lars", "highs"])
@pytest.mark.parametrize("options", [{}, {"scale_columns": True}, {"rtol": 1e-10}])
@pytest.mark.parametrize("zero_rows", [0, 1])
@pytest.mark.parametrize("lengths", [(1, 1e-10), (1, 1e-20), (1, 1e-200), (1e200, 1e-200), (1e300, 1e280)])
def test_a_short_row_is_fitted_or_the_solve_is_unconverged(lengths, zero_rows, options, solver):
    A = np.vstack([np.diag(lengths), np.zeros((zero_rows, 2))])
    solution = csa.basis_pursuit(A, A @ np.ones(2), solver=solver, **options)
    assert solution.converged == np.allclose(solution.coefficients, 1, rtol=1e-9, atol=0)


def test_the_homotopy_fits_a_short_row():
    assert csa.basis_pursuit(np.diag([1, 1e-10]), [1, 1e-10]).coefficients == pytest.approx([1, 1])


@pytest.mark.parametrize("solver", ["homotopy", "lars", "highs"])
def test_a_value_that_is_only_rounding_need_not_be_fitted(solver):
    A, y = [[1.0, 0.0], [0.0, 1.0], [1.0, -1.0], [0.0, 0.0]], [0.3, 0.3, 0.1 + 0.2 - 0.3, 1e-17]
    assert csa.basis_pursuit(A, y, solver=solver).converged


def test_a_positive_tolerance_may_swallow_a_short_row():
    assert csa.basis_pursuit(np.diag([1, 1e-10]), [1, 1e-10], 1e-6).converged


def test_column_scaling_minimises_the_weighted_norm():
    A, y = problem(7)
    A *= np.logspace(-2, 2, 80)
    lengths = np.linalg.norm(A, axis=0)
    solution = csa.basis_pursuit(A, y, scale_columns=True)
    assert lengths @ np.abs(solution.coefficients) == pytest.approx(highs_optimum(A, y, lengths), rel=1e-7)


@pytest.mark.parametrize("terms", [20, 200])
def test_cross_validation_finds_the_noise_level(terms):
    A, y = problem(8, rows=100, terms=terms, sparsity=5)
    noise = 0.01 * np.random.default_rng(0).standard_normal(100)
    solution = csa.basis_pursuit(A, y + noise, "cv")
    assert solution.converged
    assert 0.4 < solution.tolerance / np.linalg.norm(noise) < 1.5


def test_a_path_too_long_to_store_its_q_factors_is_still_certified(monkeypatch):
    monkeypatch.setattr(full_qr, "_Q_FACTORS_CAPACITY", 100)
    assert_optimal(*problem(11))


def test_qr_updates_track_the_matrix():
    rng = np.random.default_rng(9)
    columns = np.vander(np.linspace(0, 1, 20), 11).T.copy()
    q, r = np.zeros((11, 20)), np.zeros((11, 11))
    assert all(linear_algebra.qr_append(q, r, k, columns[k], np.empty(11)) for k in range(10))
    assert not linear_algebra.qr_append(q, r, 10, columns[2] - columns[5], np.empty(11))
    rotations = np.zeros(20)
    linear_algebra.qr_delete(r, 10, 3, 9, rotations)
    for k, (cosine, sine) in enumerate(rotations.reshape(-1, 2)[3:9], start=3):
        q[k : k + 2] = [[cosine, sine], [-sine, cosine]] @ q[k : k + 2]
    np.testing.assert_allclose(q[:9] @ q[:9].T, np.eye(9), atol=1e-14)
    np.testing.assert_allclose(np.triu(r[:9, :9]).T @ q[:9], np.delete(columns[:10], 3, axis=0), atol=1e-14)
    right, out = rng.standard_normal((2, 9)), np.zeros((2, 9))
    linear_algebra.back_substitute(r, 9, right, out)
    np.testing.assert_allclose(out.T, linalg.solve_triangular(r[:9, :9], right.T), rtol=1e-8)


def test_screening_never_misses_a_column():
    rng = np.random.default_rng(10)
    columns, dual = rng.standard_normal((3000, 70)) * rng.random((3000, 1)), np.zeros(70)
    screen = thin_qr.scale_and_quantise(columns, np.ones(columns.shape[1]))
    for _ in range(200):
        dual += 0.01 * rng.standard_normal(70)
        count = thin_qr.screen_columns(screen, np.zeros(70), dual, 1.0, np.ones(3000, bool), 1.0)
        correlations = np.abs(columns @ dual)
        assert set(np.flatnonzero(correlations >= 1)) <= set(screen.candidates[:count])
        assert np.all(correlations[screen.candidates[:count]] > 0.98)


@pytest.mark.parametrize(
    ("arguments", "options", "message"),
    [
        ((np.eye(2), [1, np.inf]), {}, "y must be finite"),
        ((np.eye(2) * np.nan, [1, 1]), {}, "A must be finite"),
        ((np.eye(2), [1, 2, 3]), {}, "shapes"),
        ((np.eye(2), [1j, 2]), {}, "real numbers"),
        ((np.eye(2), [1, 2], -1), {}, "tolerance"),
        ((np.eye(2), [1, 2]), {"solver": "magic"}, "homotopy, lars, lars_2016, highs"),
        ((np.eye(2), [1, 2], 0.1), {"solver": "highs"}, "only tolerance=0"),
    ],
)
def test_bad_input_is_named(arguments, options, message):
    with pytest.raises(ValueError, match=message):
        csa.basis_pursuit(*arguments, **options)


@pytest.mark.parametrize("layout", [sparse.csr_array, sparse.coo_matrix, sparse.lil_array])
def test_a_sparse_matrix_is_solved_like_a_dense_one(layout):
    solution = csa.basis_pursuit(layout([[1, 0, 1], [0, 1, 1]]), [2.0, 2.0])
    np.testing.assert_allclose(solution.coefficients, [0, 0, 2], atol=1e-14)


def test_a_sparse_matrix_too_large_to_be_dense_is_refused():
    with pytest.raises(ValueError, match="GB of memory"):
        csa.basis_pursuit(sparse.eye_array(10**5), np.ones(10**5))


def test_a_column_in_the_span_of_the_free_ones_stays_zero():
    solution = csa.basis_pursuit([[1, 1], [1, 1]], [1, 2], weights=[0, 1])
    assert solution.coefficients == pytest.approx([1.5, 0])
    assert not solution.converged
