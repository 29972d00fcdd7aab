import json
from pathlib import Path

import numpy as np
import pytest
from scipy import optimize, stats

import csa

DATA = Path(__file__).parents[1] / "data"


@pytest.mark.parametrize("method", ["mc", "asymptotic", "csa", "induced"])
def test_moments_and_sobol_indices_of_a_polynomial(method):
    basis = csa.Basis([stats.uniform(-1, 2), stats.norm(10, 0.1), stats.beta(2, 5)], 4)
    pce = csa.approximate(lambda z: 2 + z[:, 0] + 10 * z[:, 0] * (z[:, 1] - 10), basis, 28, method, rng=0)
    assert (pce.mean, pce.variance) == pytest.approx((2, 2 / 3))
    np.testing.assert_allclose([pce.sobol_first, pce.sobol_total], [[0.5, 0, 0], [1, 0.5, 0]], atol=1e-12)
    assert pce([[0.5, 10.1, 0.3]]) == pytest.approx(3)


@pytest.mark.parametrize(
    ("domain", "mean", "variance"), [(csa.Ball(3), 1 / 5, 3 / 35 - 1 / 25), (csa.Simplex(3), 1 / 10, 1 / 35 - 1 / 100)]
)
def test_ball_and_simplex_end_to_end(domain, mean, variance):
    pce = csa.approximate(lambda z: z[:, 1] ** 2, csa.Basis(domain, 8), 90, rng=0)
    assert (pce.mean, pce.variance) == pytest.approx((mean, variance))
    with pytest.raises(ValueError, match="independent"):
        _ = pce.sobol_total


@pytest.mark.parametrize("law", [stats.norm(), stats.expon()])
def test_recovery_at_degree_500(law):
    pce = csa.approximate(lambda z: z[:, 0] ** 2, csa.Basis([law], 500), 400, rng=0)
    assert pce.mean == pytest.approx(law.moment(2))


def test_mean_does_not_assume_the_constant_comes_first():
    assert csa.Expansion(csa.Basis([stats.norm()], indices=[[2], [0]]), [3, 7]).mean == 7
    assert csa.Expansion(csa.Basis([stats.norm()], indices=[[2]]), [3]).mean == 0


@pytest.mark.parametrize("value", [0.0, 4.0])
def test_a_constant_has_no_variance_and_no_nan(value):
    pce = csa.approximate(lambda z: np.full(len(z), value), csa.Basis([stats.uniform()] * 2, 3), 8, rng=0)
    assert pce.variance == 0
    assert not pce.sobol_total.any()
    assert pce([[0.2, 0.3]]) == pytest.approx(value)


def test_gramian_objective_minimises_the_transformed_norm():
    basis = csa.Basis([stats.beta(2, 5)], 20)
    values, vectors = np.linalg.eigh(csa.gramian(basis))
    root = vectors * np.sqrt(values) @ vectors.T
    pce = csa.approximate(lambda z: np.abs(z[:, 0] - 0.3), basis, 8, rng=0, objective="gramian")
    points = csa.sample(basis, 8, rng=0).points
    A = basis(points) @ np.linalg.inv(root)
    best = optimize.linprog(np.ones(42), A_eq=np.hstack([A, -A]), b_eq=np.abs(points[:, 0] - 0.3)).fun
    assert np.abs(root @ pce.coefficients).sum() == pytest.approx(best, rel=1e-7)


def test_an_unconverged_fit_warns():
    with pytest.warns(csa.ConvergenceWarning):
        assert not csa.approximate(lambda z: np.abs(z[:, 0]), csa.Basis([stats.norm()], 2), 20, rng=0).converged


@pytest.mark.parametrize(
    ("model", "message"), [(lambda z: z, "must return shape"), (lambda z: z[:, 0] * np.nan, "NaN")]
)
def test_bad_model_values_are_refused(model, message):
    with pytest.raises(ValueError, match=message):
        csa.approximate(model, csa.Basis([stats.norm()] * 2, 2), 4)


def test_bad_options_are_refused_before_the_model_runs():
    with pytest.raises(ValueError, match="unknown solver"):
        csa.approximate(lambda z: pytest.fail("the model ran"), csa.Basis([stats.norm()], 2), 4, solver="x")


@pytest.mark.parametrize(
    "inputs", [{"é": stats.gamma(2, 1, 3), "b": csa.HalfFreud(2, 1), "c": csa.Freud(3)}, csa.Ball(3), csa.Simplex(3)]
)
def test_saved_expansions_predict_identically(inputs, tmp_path):
    basis = csa.Basis(inputs, 3)
    pce, points = csa.Expansion(basis, np.arange(20.0), converged=False), csa.sample(basis, 9, rng=0).points
    pce.save(tmp_path / "model")
    loaded = csa.load(tmp_path / "model")
    assert np.array_equal(loaded(points), pce(points))
    assert (loaded.basis.names, loaded.converged) == (basis.names, False)


def test_format_version_1_opens():
    pce = csa.load(DATA / "expansion_v1.npz")  # x·y, for x uniform on [0, 2] and y normal with mean 10.
    assert (pce.mean, pce([[0.5, 9.0]])[0]) == pytest.approx((10, 4.5))


def test_damaged_and_newer_files_are_refused(tmp_path):
    (tmp_path / "cut.npz").write_bytes((DATA / "expansion_v1.npz").read_bytes()[:300])
    np.savez(tmp_path / "new.npz", header=json.dumps({"format": "christoffel-csa expansion", "version": 99}))
    np.savez(tmp_path / "pickle.npz", header=np.array([{}]))
    for name, message in ("cut", "not a whole"), ("new", "version 99"), ("pickle", "allow_pickle"):
        with pytest.raises(ValueError, match=message):
            csa.load(tmp_path / f"{name}.npz")
