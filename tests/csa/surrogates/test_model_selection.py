import numpy as np
import pytest
from fitting import true_error
from helpers import slow
from scipy import stats

import csa

UNIFORM = stats.uniform(-1, 2)


@pytest.mark.parametrize("seed", [0, *slow(1, 2, 3)])
def test_one_stray_candidate_does_not_spoil_the_estimate_of_an_exact_fit(seed):
    pce = csa.surrogate(lambda x: x[:, 0] * x[:, 1], [stats.norm(10, 0.1), stats.uniform()], 20, seed)
    assert pce.error_estimate < 1e-12


@pytest.mark.slow
def test_a_thousand_outputs_from_210_runs():
    times = np.linspace(0, 2, 1000)
    pce = csa.surrogate(
        lambda x: x[:, :1] * np.exp(-x[:, 1:2] * times) + times * x[:, 2:], [stats.uniform()] * 3, 210, 0
    )
    np.testing.assert_allclose(pce.mean[1:], (1 - np.exp(-times[1:])) / (2 * times[1:]) + times[1:] / 2, atol=1e-6)
    assert pce.sobol_total.shape == (3, 1000)
    assert pce.quantiles([0.1, 0.9], n_samples=500).shape == (2, 1000)


@pytest.mark.filterwarnings("ignore:poor fit")
@pytest.mark.parametrize("copies", [*slow(1), 5])
def test_constant_noisy_and_exact_outputs_side_by_side(copies):
    noise = np.random.default_rng(0).standard_normal(40)
    pce = csa.surrogate(
        lambda x: np.tile([0 * noise + 0.1, x[:, 0] + noise, x[:, 1] ** 2], (copies, 1)).T, [UNIFORM] * 2, 40, 0
    )
    assert (pce.mean[0], pce.variance[0], pce.error_estimate[0]) == (0.1, 0, 0)
    assert not pce.sobol_total[:, 0].any()
    assert pce.error_estimate[1] > 0.5
    assert pce.variance[2] == pytest.approx(4 / 45, rel=1e-4)


@pytest.mark.slow
@pytest.mark.parametrize("n_runs", [150, 1000])
def test_noise_is_averaged_and_not_interpolated(n_runs):
    def model(x):
        return np.exp(x[:, 0]) + x[:, 1]

    planned = csa.design([UNIFORM] * 2, n_runs, rng=0)
    values = model(planned.points) + 0.05 * np.random.default_rng(0).standard_normal(n_runs)
    pce = csa.fit([UNIFORM] * 2, planned.points, values, planned.weights)
    assert np.std(pce(planned.points) - values) == pytest.approx(0.05, rel=0.2)
    assert pce.error_estimate * pce.std == pytest.approx(0.05, rel=0.3)
    assert true_error(pce, model, [UNIFORM] * 2) * pce.std < 0.05 * np.sqrt(30 / n_runs)


@pytest.mark.slow
def test_pure_noise_is_called_a_poor_fit_despite_the_selection():
    rng = np.random.default_rng(0)
    with pytest.warns(csa.AccuracyWarning, match="poor fit"):
        pce = csa.fit([UNIFORM] * 8, rng.uniform(-1, 1, (40, 8)), rng.standard_normal(40))
    assert pce.error_estimate > 0.8


@pytest.mark.slow
def test_the_estimate_is_near_the_true_error():
    def model(x):
        return np.log(x[:, 0] + x[:, 1]) * x[:, 2]

    inputs = [stats.lognorm(0.3), stats.triang(0.5), stats.norm(5, 1)]
    fits = [csa.surrogate(model, inputs, 50, rng=seed) for seed in range(7)]
    assert sum(1 / 3 < pce.error_estimate / true_error(pce, model, inputs) < 3 for pce in fits) >= 5
