from functools import partial

import numpy as np
import pytest
from scipy import stats

import csa
from csa.solvers import SOLVERS, Solver
from csa.solvers.solver import RawSolution

A, Y = np.array([[3e5, 0.0], [4e5, 2.0], [0.0, 0.0]]), np.array([3e7, 4e7 + 2, 7.0])


class LeastSquares:
    """A solver that records what it was given, and then spoils it."""

    def __init__(self):
        self.calls = []

    def __call__(self, matrix, y, tolerance):
        self.calls.append((matrix.copy(), y.copy(), tolerance))
        coefficients = np.linalg.lstsq(matrix, y)[0]
        matrix[:], y[:] = np.nan, np.nan
        return csa.Solution(coefficients, residual=-1.0, converged=np.True_, tolerance=0.25, steps=3)


@pytest.mark.parametrize("tolerance", [0.0, 0.5, 1e20, "cv"])
def test_a_function_gets_copies_in_the_callers_units_and_keeps_its_verdict(tolerance):
    solver, matrix, y = LeastSquares(), A.copy(), Y.copy()
    solution = csa.basis_pursuit(matrix, y, tolerance, solver=solver)
    np.testing.assert_equal(solver.calls, [(A, Y, tolerance)])
    np.testing.assert_equal((matrix, y), (A, Y))
    np.testing.assert_allclose(solution.coefficients, [100, 1])
    assert solution.residual == pytest.approx(7)
    assert (solution.converged, solution.tolerance, solution.steps) == (True, 0.25, 3)


def test_a_function_is_called_even_for_zero_data():
    solver = LeastSquares()
    csa.basis_pursuit(A, 0 * Y, solver=solver)
    csa.basis_pursuit(0 * A, Y, solver=solver, scale_columns=True)
    assert len(solver.calls) == 2


def test_a_function_gets_scaled_columns_and_its_answer_is_scaled_back():
    solver = LeastSquares()
    solution = csa.basis_pursuit(A, Y, solver=solver, scale_columns=True)
    np.testing.assert_allclose(solver.calls[0][0], [[0.6, 0], [0.8, 1], [0, 0]])
    np.testing.assert_allclose(solution.coefficients, [100, 1])


@pytest.mark.parametrize("size", [1e-200, 1e200])
def test_the_residual_of_a_function_survives_extreme_units(size):
    solution = csa.basis_pursuit(np.eye(2), [3 * size, 4 * size], solver=lambda *_: csa.Solution([0, 0], 0, False))
    assert solution.residual / size == pytest.approx(5)


def test_approximate_calls_a_function_once_and_passes_on_its_doubt():
    solver, basis = LeastSquares(), csa.Basis([stats.norm()], 2)
    pce = csa.approximate(lambda z: z[:, 0] ** 2, basis, 10, rng=0, solver=solver)
    assert len(solver.calls) == 1
    assert (pce.mean, pce.variance) == pytest.approx((1, 2))
    with pytest.warns(csa.ConvergenceWarning):
        csa.approximate(lambda z: z[:, 0], basis, 10, rng=0, solver=lambda *_: csa.Solution(np.zeros(3), 0, False))


@pytest.mark.parametrize(("options", "message"), [({}, "stopped as asked"), ({"max_steps": 1}, "did not converge")])
def test_a_stop_at_rtol_is_told_from_a_failure(options, message):
    with pytest.warns(csa.ConvergenceWarning, match=message):
        csa.approximate(lambda z: np.exp(z[:, 0]), csa.Basis([stats.uniform()], 20), 12, rng=0, rtol=1e-3, **options)


@pytest.mark.parametrize("options", [{"rtol": 1e-3}, {"max_steps": 5}, {"tolerance": -1}])
def test_bad_options_are_refused_before_the_model_or_the_function_runs(options):
    with pytest.raises(ValueError, match=next(iter(options))):
        csa.approximate(pytest.fail, csa.Basis([stats.norm()], 2), 5, solver=pytest.fail, **options)


@pytest.mark.parametrize(
    ("answer", "message"),
    [
        (None, r"<lambda> returned None. Write `def solver\(matrix, y, tolerance\)`"),
        (np.zeros(3), r"shape \(2,\), not \(3,\)"),
        (np.array([0, np.inf]), "must be finite"),
        ((np.zeros(2), 0.5), "bad tuple"),
        (csa.Solution(np.zeros((2, 1)), 0.0, True), r"shape \(2,\), not \(2, 1\)"),
        (csa.Solution([0, np.nan], 0.0, True), "must be finite"),
        (csa.Solution([0, 1j], 0.0, True), "real numbers"),
        (csa.Solution([1e308, 0], 0.0, True), "overflows"),
        (csa.Solution([0, 0], 0.0, "no"), "True or False"),
        (csa.Solution([0, 0], 0.0, True, "cv"), "tolerance that the solver reports"),
        (csa.Solution([0, 0], 0.0, True, 0.0, 2.5), "count of steps"),
    ],
)
def test_a_bad_answer_is_named(answer, message):
    with pytest.raises(ValueError, match=message):
        csa.basis_pursuit(A, Y, solver=lambda *_: answer)


def test_a_declared_solver_is_held_to_its_own_declaration(monkeypatch):
    def solve(matrix, y, tolerance, rtol, max_steps):
        return RawSolution(np.linalg.lstsq(matrix, y)[0], np.zeros(len(y)), 1)

    declared = Solver(solve=solve, certify=lambda *_: True, takes_tolerance=False, minimises_l1=False)
    monkeypatch.setitem(SOLVERS, "squares", declared)
    assert csa.basis_pursuit(A, Y, solver="squares").converged
    with pytest.raises(ValueError, match="squares solves only tolerance=0.*homotopy, lars, .*least_squares$"):
        csa.basis_pursuit(A, Y, "cv", solver="squares")


def ridge(matrix, y, tolerance):
    """Ridge regression, with the penalty at which the residual is the tolerance."""
    return csa.basis_pursuit(matrix, y, float(tolerance), solver="least_squares").coefficients


def noisy_square(z):
    return z[:, 0] ** 2 + 0.05 * np.cos(1e4 * z[:, 0])


def test_plain_coefficients_are_converged_only_if_they_fit():
    assert csa.basis_pursuit(A, Y, solver=ridge).converged  # No coefficients fit better.
    assert csa.basis_pursuit(np.eye(2), [3, 4], 5, solver=lambda *_: [0, 0]).converged
    assert not csa.basis_pursuit(np.eye(2), [3, 4], 4.9, solver=lambda *_: [0, 0]).converged


@pytest.mark.parametrize(
    ("answer", "recorded"),
    [([3, 4], 0.1), (csa.Solution([3, 4], 0, True), 0.1), (csa.Solution([3, 4], 0, True, 0.0), 0.0)],
)
def test_the_given_tolerance_is_recorded_unless_the_solver_states_another(answer, recorded):
    assert csa.basis_pursuit(np.eye(2), [3, 4], 0.1, solver=lambda *_: answer).tolerance == recorded


def test_extras_go_only_to_parameters_without_a_value():
    seen, basis = {}, csa.Basis([stats.norm()], 2)

    def solver(matrix, y, tolerance, rng, basis, *, design="default"):
        seen.update(rng=rng, basis=basis, design=design)
        return ridge(matrix, y, tolerance)

    csa.approximate(noisy_square, basis, 10, rng=0, solver=solver)
    assert isinstance(seen["rng"], np.random.Generator)
    assert (seen["basis"], seen["design"]) == (basis, "default")
    csa.approximate(noisy_square, basis, 10, rng=0, solver=partial(solver, rng="configured"))
    assert (seen["rng"], seen["basis"]) == ("configured", basis)
    with pytest.raises(ValueError, match="asks for rng, basis, which basis_pursuit lacks"):
        csa.basis_pursuit(A, Y, solver=solver)


def test_cross_validation_finds_the_noise_level_and_the_design_follows_the_folds():
    basis, calls = csa.Basis([stats.uniform(-1, 2)], 30), []

    def solver(matrix, y, tolerance, basis, design):
        np.testing.assert_allclose(design.matrix(basis), matrix, atol=1e-13)
        calls.append((len(y), 1.0 * tolerance))
        return csa.basis_pursuit(matrix, y, tolerance).coefficients

    pce = csa.approximate(noisy_square, basis, 40, rng=0, tolerance="cv", solver=solver)
    assert {n_rows for n_rows, _ in calls} == {32, 40}
    noise_norm = 0.05 * np.sqrt(40 / 2)
    assert noise_norm / 4 < calls[-1][1] < 4 * noise_norm
    at_that_tolerance = csa.approximate(noisy_square, basis, 40, rng=0, tolerance=calls[-1][1])
    np.testing.assert_allclose(pce.coefficients, at_that_tolerance.coefficients, atol=1e-12)


@pytest.mark.parametrize("solver", [lambda matrix, y: 0, lambda matrix, y, tolerance, indices: 0])
def test_a_wrong_signature_is_refused_before_the_model_runs(solver):
    with pytest.raises(ValueError, match=r"<lambda> has the parameters .*`def solver\(matrix, y, tolerance\)`"):
        csa.approximate(pytest.fail, csa.Basis([stats.norm()], 2), 5, solver=solver)
