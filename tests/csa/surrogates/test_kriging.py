import numpy as np
import pytest
from fitting import true_error
from scipy import stats
from sklearn.gaussian_process import GaussianProcessRegressor, kernels

import csa
from csa.basis import inputs_of, standard_points
from csa.surrogates import kriging
from csa.surrogates.runs import Runs

U = stats.uniform()


@pytest.mark.parametrize("is_gaussian", [True, False])
def test_the_expansion_of_a_gaussian_process_has_its_values_and_its_mean(is_gaussian):
    basis, rng = csa.Basis([U, stats.norm(), stats.beta(2, 3)], 0), np.random.default_rng(0)
    points = standard_points(basis, csa.sample(basis, 25, "mc", rng).points)
    runs = Runs(inputs_of(basis), points, np.sin(points.sum(axis=1))[:, None], np.ones(25), 10**6)
    process = kriging.GaussianProcess(runs, kriging.Kernel(is_gaussian, np.log([1.5, 2, 1, 1e-4])))
    indices, coefficients = process.to_polynomial(1e-3)
    test = csa.sample(basis, 4000, "mc", rng).points
    values = process.predict(standard_points(basis, test)).ravel()
    pce = csa.Expansion(csa.Basis(inputs_of(basis), indices=indices), coefficients)
    assert np.std(pce(test) - values) < 2e-3
    assert pce.mean == pytest.approx(values.mean(), abs=0.04)


@pytest.mark.parametrize("is_gaussian", [True, False])
def test_the_likelihoods_gradient(is_gaussian):
    rng = np.random.default_rng(0)
    likelihood, logs = kriging._ProfileLikelihood(rng.random((12, 2)), rng.standard_normal(12)), np.log([0.4, 0.9, 0.1])
    changes = [
        likelihood(logs + step, is_gaussian)[0] - likelihood(logs - step, is_gaussian)[0] for step in 1e-6 * np.eye(3)
    ]
    np.testing.assert_allclose(likelihood(logs, is_gaussian)[1], np.array(changes) / 2e-6, atol=1e-7)


@pytest.mark.filterwarnings("ignore::sklearn.exceptions.ConvergenceWarning")
def test_kriging_alone_is_about_as_accurate_as_scikit_learns():
    def peak(x):
        return 1e4 + 50 * np.exp(-((x[:, 0] - 0.4) ** 2) / 0.1 - ((x[:, 2] - 300) / 200) ** 2)

    inputs = {"a": U, "g": 9.81, "b": stats.uniform(100, 400)}
    points = csa.design(inputs, 40, rng=0).points
    predictor = kriging.fit_kriging(inputs, points, peak(points))
    peer = GaussianProcessRegressor(kernels.ConstantKernel() * kernels.RBF([0.3, 100]), normalize_y=True)
    peer.fit(points[:, ::2], peak(points))
    peer_error = true_error(lambda x: peer.predict(x[:, ::2]), peak, inputs)
    assert true_error(predictor, peak, inputs) < 2 * peer_error < 0.05


def test_kriging_alone_averages_repeats_and_follows_a_constant():
    assert kriging.fit_kriging([U], [0, 0.5, 1], [7, 7, 7])([0.2, 0.9]).tolist() == [7, 7]
    points = np.repeat(np.linspace(0, 1, 8), 2)
    predictor = kriging.fit_kriging([U], points, points + np.tile([-1, 1], 8))
    assert predictor([0.3]) == pytest.approx([0.3], abs=1e-3)


@pytest.mark.parametrize(
    ("inputs", "points", "values", "message"),
    [
        ([U], [0, 2], [1, 2], "outside"),
        ([U], [1, 1], [1, 2], "2 distinct runs"),
        (csa.Ball(2), [[0, 0], [0, 1]], [1, 2], "independent inputs"),
    ],
)
def test_kriging_alone_refuses_bad_runs(inputs, points, values, message):
    with pytest.raises(ValueError, match=message):
        kriging.fit_kriging(inputs, points, values)
