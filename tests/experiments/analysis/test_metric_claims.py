import numpy as np
import pytest
from csa_experiments.analysis.claims import Claim, Unavailable, metric_estimate
from small_tables import made_up_trials, sweep_of


@pytest.mark.parametrize("lost", ["degree == 5", "degree == 5 and trial == 0"])
def test_a_claim_is_not_judged_on_the_cells_or_trials_that_have_a_value(lost):
    sweep = sweep_of("degree=4,5")
    trials = made_up_trials(sweep)
    trials.loc[trials.query(lost).index, "error"] = np.nan
    with pytest.raises(Unavailable, match="gave no error"):
        metric_estimate(Claim("small", metric="error", below=1), list(sweep.cases.values()), lambda _: trials)
