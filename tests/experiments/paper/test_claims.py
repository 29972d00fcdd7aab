import numpy as np
import pandas as pd
import pytest
from csa_experiments.analysis.claims import FAILED, INCONCLUSIVE, REPRODUCED
from csa_experiments.analysis.intervals import bootstrap
from csa_experiments.config.paper_file import built_in_paper
from csa_experiments.paper import verdicts
from csa_experiments.paper.evidence import DEFAULTS, Evidence, at_papers_settings
from csa_experiments.paper.reproduction import Reproduction
from csa_experiments.paper.statistics import TOLERANCES

CLAIMS = Reproduction(built_in_paper()).claims
CASES = {}
for each in CLAIMS:
    CASES.setdefault(each.name, []).append(each)


def sides(claim, experiment="transition"):
    """The settings of the claim's `of` and, if it has one, its `over`."""
    return [at_papers_settings(experiment, claim.where, side) for side in (claim.of, claim.over) if side]


def jacobi(experiment, alpha):
    parameters = {"distribution.alpha": alpha, "distribution.beta": alpha}
    return at_papers_settings(experiment, {"distribution": "jacobi"} | parameters)


def rows(wanted, **columns):
    settings = DEFAULTS | {key: value for key, value in wanted.items() if key != "experiment"}
    return pd.DataFrame(settings | {"case": repr(settings), "seed": 0} | columns)


def transition(wanted, area, trials=20, spread=0.005):
    """Trials that succeed in this share of 1000 cells, give or take."""
    shares = area * (1 + spread * np.linspace(-1, 1, trials))
    success = (np.arange(1000) + 0.5) / 1000 < shares[:, None]
    return rows(wanted, grid=10, n_samples=1000, trial=np.repeat(np.arange(trials), 1000), success=success.ravel())


def diffusion(wanted, error_at):
    counts = np.repeat([25, 50, 100, 150, 200, 300, 400, 600], 20)
    return rows(wanted, trial=0, n_samples=counts, error=error_at(counts) * np.tile(np.linspace(0.995, 1.005, 20), 8))


def verdict(case, experiment, tables, extra=None):
    return verdicts.judge(case, Evidence({experiment: pd.concat(tables)}, extra))["verdict"]


@pytest.mark.parametrize(
    ("claim", "inside", "outside"),
    [
        ("C1", [1.55], [1.45]),
        ("C2", [0.09], [0.11]),
        ("C3", [0.93, 1.08], [0.89, 1.12]),
        ("C4", [1.03, 1.45], [0.97, 1.55]),
        ("C5", [1.55], [1.45]),
        ("C6", [1.03], [0.97]),
        ("C7", [0, 0.008], [0.012]),
        ("C8", [0.93, 1.08], [0.89, 1.12]),
        ("C9", [0.11], [0.09]),
    ],
)
def test_transition_claims_on_both_sides_of_their_thresholds(claim, inside, outside):
    for case in CASES[claim][: 1 if claim == "C9" else None]:
        top, *bottom = sides(case)
        for value in inside + outside:
            tables = [transition(top, value * (0.3 if bottom else 1)), *(transition(each, 0.3) for each in bottom)]
            assert verdict(case, "transition", tables) == (REPRODUCED if value in inside else FAILED)


def test_ratios_point_the_way_the_claims_do():
    methods = {claim: [first.of.get("method"), first.over.get("method")] for claim, (first, *_) in CASES.items()}
    assert methods["C1"] == methods["C14"] == methods["C15"] == ["csa", "mc"]
    assert methods["C4"] == methods["C5"] == ["mc", "csa"]
    assert (methods["C6"], methods["C16"]) == (["asymptotic", "mc"], ["asymptotic", "csa"])
    assert methods["C17"] == ["csa", "asymptotic"]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("low", "high", "norm", "expected"),
    [(0.4, 0.09, 1, REPRODUCED), (0.4, 0.11, 1, FAILED), (0.3, 0, 1, FAILED), (0.4, 0, 0, FAILED)],
)
def test_a_loose_tolerance_must_harm_the_high_dimension_alone_and_lie_below_the_data(low, high, norm, expected):
    scheme = {"distribution": "uniform", "method": "asymptotic"}
    chebyshev = [at_papers_settings("transition", scheme, {"dimension": dimension}) for dimension in (2, 30)]
    tables = [
        transition({**wanted, **tolerance}, area).assign(coefficient_norm=norm)
        if tolerance["epsilon"] == 1e-6
        else transition({**wanted, **tolerance}, 0.4).assign(coefficient_norm=1)
        for wanted, area in zip(chebyshev, (low, high), strict=True)
        for tolerance in TOLERANCES
    ]
    assert (
        verdicts.judge(CASES["C9"][1], Evidence({}, Evidence({"transition": pd.concat(tables)})))["verdict"] == expected
    )


@pytest.mark.parametrize(
    ("claim", "inside", "outside"), [("C14", 2.9, 3.1), *((c, 1.05, 0.95) for c in ("C15", "C16", "C17"))]
)
def test_error_claims_on_both_sides_of_their_thresholds(claim, inside, outside):
    for case in CASES[claim]:
        top, bottom = sides(case, "diffusion")
        for ratio, expected in (inside, REPRODUCED), (outside, FAILED):
            tables = [diffusion(top, lambda m, ratio=ratio: ratio / m), diffusion(bottom, lambda m: 1 / m)]
            assert verdict(case, "diffusion", tables) == expected


@pytest.mark.parametrize(("speed", "expected"), [(1.55, REPRODUCED), (1.45, FAILED), (0.1, FAILED)])
def test_sample_saving_on_both_sides_of_its_threshold(speed, expected):
    for case in CASES["C13"]:
        mc, csa = (at_papers_settings("diffusion", case.where, {"method": method}) for method in ("mc", "csa"))
        tables = [diffusion(mc, lambda m: np.exp(-m / 40)), diffusion(csa, lambda m: np.exp(-speed * m / 40))]
        assert verdict(case, "diffusion", tables) == expected


@pytest.mark.parametrize(
    ("claim", "norm", "eigenvalue", "expected"),
    [
        ("C10", 1, 1 - 1e-10, REPRODUCED),
        ("C10", 1, 1 - 1e-8, FAILED),
        ("C11", 9, 0.11, REPRODUCED),
        ("C11", 11, 0.5, FAILED),
        ("C11", 2, 0.09, FAILED),
    ],
)
def test_gramian_claims_on_both_sides_of_their_thresholds(claim, norm, eigenvalue, expected):
    cases = [jacobi("gramian", a) for a in (-0.5, 0, 0.5, 1, 2, 4)]
    tables = [rows(each, degree=[10, 100], norm=[1, norm], min_eigenvalue=[1, eigenvalue]) for each in cases]
    assert verdict(CASES[claim][0], "gramian", tables) == expected


@pytest.mark.parametrize(
    ("power", "expected"), [(0.09, REPRODUCED), (-0.09, REPRODUCED), (0.11, FAILED), (-0.11, FAILED)]
)
def test_growth_rate_on_both_sides_of_its_threshold(power, expected):
    degrees, wanted = np.array([100, 200, 400]), jacobi("coherence", -0.5)
    table = rows(wanted, degree=degrees, coherence=degrees**power, proven_exponent=0.0)
    assert verdict(CASES["C12"][0], "coherence", [table]) == expected


def test_few_trials_wide_intervals_and_absent_cases_are_inconclusive():
    case = CASES["C2"][0]
    (wanted,) = sides(case)
    for table in (
        transition(wanted, 0.9, trials=9),
        transition(wanted, 0.1, spread=0.9),
        transition({**wanted, "degree": 5}, 0.9),
    ):
        assert verdict(case, "transition", [table]) == INCONCLUSIVE


def test_the_interval_has_the_width_of_the_standard_error():
    sample = np.random.default_rng(0).standard_normal(400)
    estimate = bootstrap(lambda a: a.mean(axis=1), [sample])
    assert estimate.high - estimate.low == pytest.approx(2 * 1.96 * sample.std() / 20, rel=0.1)


def test_a_failed_claim_is_rerun_and_the_choice_that_saves_it_is_named():
    (wanted,) = sides(CASES["C2"][0])
    main = {"transition": transition(wanted, 0.4)}
    assert sum(changes.get("scale_columns", False) for changes in verdicts.reruns(CLAIMS, Evidence(main))) == 1
    reruns = [
        transition({**wanted, **v}, 0.01 if name == "column scaling" else 0.4)
        for name, v in verdicts.VARIATIONS.items()
    ]
    evidence = Evidence(main, Evidence({"transition": pd.concat(reruns)}))
    table = verdicts.Verdicts.from_evidence(CLAIMS, evidence).cases
    assert table.loc[table["verdict"] == FAILED, ["claim", "holds_with"]].to_numpy().tolist() == [
        ["C2", "column scaling"]
    ]
    assert table.loc[table["verdict"] == INCONCLUSIVE, "claim"].nunique() == 17
