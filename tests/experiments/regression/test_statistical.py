import numpy as np
import pandas as pd
import pytest
from csa_experiments.regression.statistical import POWER, compare_distributions, detectable_shift
from scipy import stats


def p_value(before, after):
    old, new = (
        pd.DataFrame({"trial": range(len(errors)), "error": errors, "rounding": 1e-10, "coefficient_norm": 1.0})
        for errors in (before, after)
    )
    [finding] = compare_distributions("case", old, new, {"error": "absolute"}, [], None)
    return finding.p_value


@pytest.mark.parametrize("usual", [0.0, 0.113766], ids=["exact fits", "zero solutions"])
def test_another_machines_rounding_is_no_shift_although_one_trial_moves_the_mean(usual):
    noise = np.random.default_rng(0).uniform(1e-16, 1e-15, (2, 15))
    assert p_value([*(usual + noise[0]), 0.5], [*(usual + 1e-14 + noise[1]), 0.7]) > 0.5


@pytest.mark.parametrize("usual", [0.0, 0.113766])
def test_a_shift_beyond_rounding_is_found_among_tied_values(usual):
    assert p_value([usual] * 15 + [0.5], [usual + 1e-6] * 15 + [0.7]) < 1e-5


def test_scattered_values_keep_the_exact_test():
    before = np.linspace(0.1, 0.2, 16)
    assert p_value(before, before + 0.2) == pytest.approx(2 / 601_080_390)  # Two of the (32 choose 16) orders.


@pytest.mark.parametrize(("sizes", "level"), [((16, 16), 1e-3), ((16, 16), 1e-5), ((10, 30), 1e-4), ((40, 40), 1e-5)])
def test_the_stated_shift_is_found_about_as_often_as_stated(sizes, level):
    rng = np.random.default_rng(0)
    old, new = (rng.standard_normal((400, size)) for size in sizes)
    p_values = stats.mannwhitneyu(old, new + detectable_shift(sizes, level), axis=1, method="exact").pvalue
    assert np.mean(p_values < level) == pytest.approx(POWER, abs=0.05)
