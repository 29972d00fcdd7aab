import json

import numpy as np
import pytest
from helpers import DATA
from scipy import stats

import csa
from csa.basis import inputs_of


def test_a_surrogate_of_format_version_2_opens():
    pce = csa.load(DATA / "surrogate_v2.npz")  # The logarithm of a·exp(b), for a lognormal and b from a histogram.
    assert (pce.transform, pce([[2.0, 0.5]])[0]) == ("log", pytest.approx(2 * np.exp(0.5)))
    assert inputs_of(pce.basis)["b"].support == (0, 3)


def test_a_surrogate_of_format_version_1_opens():
    pce = csa.load(DATA / "surrogate_v1.npz")  # log(a) and b², for a lognormal and b triangular.
    assert pce([[2.0, 0.5]])[0] == pytest.approx([np.log(2), 0.25])
    assert (pce.output_names, pce.validation.shape) == (("log", "square"), (2, 12, 2))


def test_format_version_3_opens():
    """g·n + k + a + b, with g = 2, n of 1, 2 or 4, k measured as 1, 2, 2, 3, and a, b normal with correlation −0.7."""
    pce = csa.load(DATA / "surrogate_v3.npz")
    assert (pce.mean, pce.variance) == pytest.approx((14 / 3 + 2, 56 / 9 + 0.5 + 0.6))
    assert (pce([2, 4, 2.5, 1, -3]), pce.n_runs) == (pytest.approx(8.5), 40)
    assert pce.sobol_group("a", "b").total == pytest.approx(0.6 / pce.variance)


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
