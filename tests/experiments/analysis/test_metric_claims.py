import numpy as np
import pytest
from csa_experiments.analysis.claims import Claim, Unavailable, metric_estimate, validate_claim
from csa_experiments.plotting.panel import validate_panel
from planning import cases_of
from small_tables import made_up_trials, sweep_of


@pytest.mark.parametrize("lost", ["degree == 5", "degree == 5 and trial == 0"])
def test_a_claim_is_not_judged_on_the_cells_or_trials_that_have_a_value(lost):
    sweep = sweep_of("degree=4,5")
    trials = made_up_trials(sweep)
    trials.loc[trials.query(lost).index, "error"] = np.nan
    with pytest.raises(Unavailable, match="gave no error"):
        metric_estimate(Claim("small", metric="error", below=1), list(sweep.cases.values()), lambda _: trials)


@pytest.mark.parametrize(
    "validate",
    [
        lambda cases, where: validate_claim(Claim("large", metric="area", where=where, above=0), cases),
        lambda cases, where: validate_panel(cases, {"y": "area", "where": where}),
    ],
)
def test_claims_and_panels_choose_their_experiment_alike(validate):
    cases = cases_of(["degree=4", "trials=2"], {"cases": [{"experiment": "diffusion"}, {"experiment": "transition"}]})
    for name in "transition", ["transition"]:
        validate(cases, {"experiment": name})
    with pytest.raises(ValueError, match="add where: {experiment: diffusion}"):
        validate(cases, {})
    with pytest.raises(ValueError, match="choose from diffusion, transition"):
        validate(cases, {"experiment": ["diffusion", "transition"]})
    with pytest.raises(ValueError, match=r"unknown .* 'area'"):
        validate(cases, {"experiment": "diffusion"})
