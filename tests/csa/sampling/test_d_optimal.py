import numpy as np
import pytest
from scipy import stats

import csa
from csa.sampling.induced import CANDIDATES_PER_POINT

BASIS = csa.Basis([stats.norm(), stats.uniform()], 3)


def log_volume(rows):
    return np.log(np.linalg.svd(rows, compute_uv=False)).sum()


@pytest.mark.parametrize("seed", range(3))
def test_each_point_adds_the_most_volume_with_fewer_or_more_points_than_terms(seed):
    chosen = csa.sample(BASIS, 16, "d_optimal", rng=seed).matrix(BASIS)
    pool = csa.sample(BASIS, 16 * CANDIDATES_PER_POINT, "induced", rng=seed).matrix(BASIS)
    np.testing.assert_array_equal(chosen[0], pool[0])
    for count in range(1, 16):
        pool = pool[(pool != chosen[count - 1]).any(axis=1)]
        best = max(log_volume(np.vstack([chosen[:count], row])) for row in pool)
        assert log_volume(chosen[: count + 1]) == pytest.approx(best, abs=1e-4)


def test_it_is_better_conditioned_than_induced_sampling():
    def condition(method):
        return np.median([np.linalg.cond(csa.sample(BASIS, 12, method, seed).matrix(BASIS)) for seed in range(20)])

    assert condition("d_optimal") < condition("induced") / 2


def test_discrete_inputs_repeat_no_point_until_they_must():
    basis = csa.Basis([[0, 1, 2]], 2)
    points = csa.sample(basis, 9, "d_optimal", rng=0).points
    assert sorted(points[:3, 0]) == [0, 1, 2]


def test_a_design_too_large_for_memory_is_refused():
    with pytest.raises(ValueError, match="GB of memory"):
        csa.sample(BASIS, 10**5, "d_optimal")
