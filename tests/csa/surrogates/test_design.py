import numpy as np
import pytest
from scipy import stats

import csa

UNIFORM = stats.uniform(-1, 2)


@pytest.mark.parametrize(
    "law", [stats.norm(), stats.lognorm(1), stats.gumbel_r(), stats.beta(0.5, 9), stats.cauchy(), csa.Freud(3)]
)
def test_designs_avoid_far_tails_and_their_weights_restore_the_distribution(law):
    planned = csa.design([law], 4000, rng=0)
    levels = law.cdf(planned.points[:, 0])
    assert 0.99e-6 < levels.min() <= levels.max() < 1 - 0.99e-6
    assert [np.mean(planned.weights * (levels < p)) for p in (0.3, 1)] == pytest.approx([0.3, 1], abs=0.02)


def test_extending_keeps_the_runs_and_adds_new_ones():
    first = csa.design([UNIFORM] * 2, 20, rng=0)
    longer = csa.design([UNIFORM] * 2, 20, rng=0, extend=first)
    assert np.array_equal(longer.points[:20], first.points)
    assert np.array_equal(longer.weights[:20], first.weights)
    assert len(np.unique(longer.points, axis=0)) == 40


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"extend": np.zeros((3, 1))}, "must be a csa.Design"),
        ({"extend": csa.Design([[5.0]])}, "outside its support"),
        ({"rng": -1}, "rng must be"),
        ({"inputs": csa.Ball(2)}, "csa.approximate"),
    ],
)
def test_bad_designs_are_refused(arguments, message):
    with pytest.raises(ValueError, match=message):
        csa.design(**{"inputs": [UNIFORM], "n_samples": 5} | arguments)
