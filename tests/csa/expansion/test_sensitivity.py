import numpy as np
import pytest
from fitting import linear
from scipy import stats

import csa

CUBE = dict.fromkeys("abc", stats.uniform(-1, 2))


def test_groups():
    pce = csa.Expansion(csa.Basis(CUBE, indices=[[1, 0, 0], [1, 2, 0], [0, 1, 1], [0, 0, 3]]), [1.0, 2, 3, 4])
    assert pce.sobol_group("a", "b") == pytest.approx((5 / 30, 14 / 30))
    assert pce.sobol_group("c", 2) == (pce.sobol_first[2], pce.sobol_total[2])
    # exp(a + b + c) for normals of variance v: a group of k has the closed index (e^kv − 1)/(e^3v − 1).
    product = csa.Expansion(linear([0.0] * 4).basis, [0, 0.3, 0.3, 0.3], transform="log")
    one, two = np.expm1([0.09, 0.18]) / np.expm1(0.27)
    assert product.sobol_group(0, 1) == pytest.approx((two, 1 - one), abs=3e-3)


def test_weighted_indices_and_the_table():
    times = np.linspace(0, 2, 12)
    pce = csa.surrogate(lambda x: x[:, :1] + x[:, 1:2] * times, CUBE, 20, rng=0)
    share = 12 / (12 + times @ times)
    np.testing.assert_allclose(pce.sobol_weighted, [[share, 1 - share, 0]] * 2, atol=1e-9)
    assert pce.sobol_table().loc[("y12", "b"), "first"] == pytest.approx(0.8)
    table = pce.sobol_table(weighted=True)
    assert list(table) == ["first", "total", "first_low", "first_high", "total_low", "total_high"]
    assert table.loc["a"].tolist() == pytest.approx([share] * 6)
    assert list(linear([0.0, 1, 1]).sobol_table()) == ["first", "total"]
