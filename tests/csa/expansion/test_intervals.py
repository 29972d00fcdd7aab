import numpy as np
import pytest
from helpers import DATA
from scipy import stats

import csa


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore::csa.AccuracyWarning")
def test_intervals_hold_the_truth_and_narrow_with_more_runs():
    """Sobol's g function, with other constants than the benchmark's."""
    offsets = np.array([0.5, 2, 6])
    parts = 1 / (3 * (1 + offsets) ** 2)
    variance = np.prod(1 + parts) - 1
    truth = {"mean": 1, "std": variance**0.5, "sobol_first": parts / variance}
    truth["sobol_total"] = parts / (1 + parts) * (variance + 1) / variance
    held, widths = [], {}
    for n_runs in 30, 120:
        for seed in range(4):
            planned = csa.design([stats.uniform()] * 3, n_runs, rng=seed)
            values = np.prod((np.abs(4 * planned.points - 2) + offsets) / (1 + offsets), axis=1)
            pce = csa.fit([stats.uniform()] * 3, planned.points, values, planned.weights)
            for name, exact in truth.items():
                low, high = pce.interval(name)
                assert np.all((low <= getattr(pce, name)) & (getattr(pce, name) <= high))
                assert np.all(np.diff(pce.interval(name, 0.5), axis=0) < high - low)
                held += np.atleast_1d((low <= exact) & (exact <= high)).tolist()
        widths[n_runs] = np.ptp(pce.interval("sobol_total"), axis=0).max()
    assert np.mean(held) >= 0.9
    assert widths[120] < min(widths[30] / 3, 0.06)


@pytest.mark.parametrize("spread", [0.3, 1.0, 1.4])
def test_intervals_of_sampled_moments_allow_for_the_unseen_tail(spread):
    inputs, product = [stats.lognorm(spread / np.sqrt(2))] * 2, stats.lognorm(spread)
    pce = csa.surrogate(lambda x: x.prod(axis=1), inputs, 20, rng=0, transform="log")
    for name, exact in {"mean": product.mean(), "std": product.std()}.items():
        low, high = pce.interval(name)
        assert 0.8 * exact < low < exact < high < 1.2 * exact


@pytest.mark.parametrize("version", [1, 2])
def test_earlier_surrogates_have_intervals_too(version):
    pce = csa.load(DATA / f"surrogate_v{version}.npz")
    low, high = pce.interval("mean")
    assert np.all((low < pce.mean) & (pce.mean < high))
