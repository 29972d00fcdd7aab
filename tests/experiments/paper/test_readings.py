"""The paper under further solvers, the printed weight, and Theorem 1's bound."""

import numpy as np
import pandas as pd
import pytest
from csa_experiments import load_results
from csa_experiments.analysis.claims import FAILED, INCONCLUSIVE, REPRODUCED
from csa_experiments.paper.verdicts import Verdicts
from csa_experiments.paper.verdicts_text import claim_rows, headline
from helpers import counts

RUN = "run -m backend=debug plot=false output=out"


def test_only_the_2016_solver_gets_the_printed_chebyshev_weight_unasked(command):
    line = f"{RUN} experiment=diffusion distribution=beta method=asymptotic degree=3 n_samples=6 test_points=9 trials=1"
    command(f"{line} solver=homotopy,lars_2016 chebyshev_weight=auto,density,printed")
    table = load_results("out").fillna({"chebyshev_weight": "auto"}).set_index(["solver", "chebyshev_weight"])
    norms = table["log_row_norm"] - table["log_row_norm"]["homotopy", "density"]
    constant = np.log10(2**6 / 30)  # ∫(1 − z)⁴(1 + z), once for each of two inputs, and then the root.
    expected = {("homotopy", "auto"): 0, ("homotopy", "density"): 0, ("lars_2016", "density"): 0}
    expected |= {("homotopy", "printed"): constant, ("lars_2016", "printed"): constant}
    assert norms.to_dict() == pytest.approx(expected)


@pytest.mark.slow
def test_a_reading_gets_its_own_figures_and_verdicts_and_leaves_the_rest_alone(command, tmp_path):
    line = "reproduce profile=ci only_figure=figure_08 trials=2 supplement_trials=1 backend=debug output=out"
    command(f"{line} plot=false")
    before = load_results("out")
    assert counts(command(f"{line} reading_trials=1")) == (0, 24, 0)
    pd.testing.assert_frame_equal(load_results("out"), before)
    assert set(load_results("out/readings").groupby(["solver", "scale_columns"]).size().items()) == {
        (("lars_2016", scaled), 12) for scaled in (False, True)
    }
    assert set(load_results("out/supplements")[["dimension", "scale_columns"]].itertuples(index=False)) == {(8, True)}
    for name in "lars_2016", "lars_2016_scaled":
        assert (tmp_path / f"out/figures/{name}/figure_08.png").exists()
    page = (tmp_path / "out/report.html").read_text("utf-8")
    assert "Figure 8 with the 2016 solver with scaled columns" in page
    assert "Thin lines have the columns scaled" in page
    command(line)
    assert "2016 solver with" not in (tmp_path / "out/report.html").read_text("utf-8")
    assert not (tmp_path / "out/readings.csv").exists()


def cases(*verdicts, claim="C1", **columns):
    return pd.DataFrame({"claim": claim, "statement": "It is so", "verdict": verdicts, "note": ""} | columns)


def test_each_reading_says_in_how_many_cases_a_claim_holds():
    further = cases(FAILED, INCONCLUSIVE, reading=["lars_2016", "lars_2016_scaled"])
    [row] = claim_rows(Verdicts(cases(REPRODUCED, FAILED, REPRODUCED), pd.DataFrame(), further)).to_dict("records")
    assert row["With the exact solver"] == "holds in 2 of 3 cases"
    assert row["With the 2016 solver"] == "holds in 0 of 1 case"
    assert row["With the 2016 solver with scaled columns"] == "holds in 0 of 1 case; 1 inconclusive"


def test_the_tally_counts_claims_that_hold_in_all_some_and_none_of_their_cases():
    found = {"C1": (REPRODUCED, FAILED), "C2": (REPRODUCED, REPRODUCED), "C3": (FAILED, INCONCLUSIVE), "C4": (FAILED,)}
    table = pd.concat([cases(*verdicts, claim=claim) for claim, verdicts in found.items()], ignore_index=True)
    assert headline(table.assign(value=1.0)) == (
        "Of 4 claims, 1 hold in all of their cases, 1 in some, and 2 in none. "
        "Of the 7 cases, 3 hold, 3 do not, and 1 are inconclusive."
    )


def test_a_claim_with_only_inconclusive_cases_is_not_said_to_hold_in_none():
    found = {"C1": (REPRODUCED, INCONCLUSIVE), "C2": (INCONCLUSIVE, INCONCLUSIVE), "C3": (FAILED,)}
    table = pd.concat([cases(*verdicts, claim=claim) for claim, verdicts in found.items()], ignore_index=True)
    assert headline(table.assign(value=1.0)).startswith(
        "Of 3 claims, 0 hold in all of their cases, 1 in some, and 1 in none; the other 1 has only inconclusive cases. "
    )


def test_cases_that_were_not_run_count_against_no_claim():
    table = cases(REPRODUCED, FAILED, INCONCLUSIVE, INCONCLUSIVE).assign(value=[1.0, 1.0, np.nan, np.nan])
    assert headline(table) == (
        "This run tests 2 of the paper's 4 cases. Of those, 1 hold, 1 do not, and 0 are inconclusive."
    )
    assert headline(table.assign(value=float("nan"))) == (
        "This run tests 0 of the paper's 4 cases. Of those, 0 hold, 0 do not, and 0 are inconclusive."
    )


def test_the_bound_for_legendre_where_r_is_the_identity(command):
    command(
        f"{RUN} experiment=compressible dimension=1 degree=49 n_samples=20 decay=3 noise=1e-3 epsilon=noise trials=3"
    )
    table, sizes = load_results("out"), np.arange(1, 51) ** -3.0
    sizes /= np.linalg.norm(sizes)
    # L(n) is about 2, so twenty samples allow s = 2: 2·2·log(50) ≈ 16, and s = 3 needs twice that.
    assert table["bound"].tolist() == pytest.approx(sizes[2:].sum() / np.sqrt(2) + table["tolerance"])
    assert table["sharp_bound"].tolist() == pytest.approx(sizes[4:].sum() / 2 + table["tolerance"] / np.sqrt(20))
    assert (table["error"] < table["bound"]).all()


@pytest.mark.slow
def test_warm_starts_change_no_cell(command):
    # An option that changes nothing makes the homotopy solve each cell by itself.
    command(f"{RUN} degree=12 grid=6 trials=2 strategy=exhaustive distribution=normal,beta solver.max_steps=null,99999")
    warm, cold = (rows.reset_index() for _, rows in load_results("out").groupby(lambda i: i // 72 % 2))
    assert warm["solver.max_steps"].isna().all()
    assert warm["success"].tolist() == cold["success"].tolist()
    np.testing.assert_allclose(warm["error"], cold["error"], atol=1e-9)
    assert warm["converged"].all()
    assert warm["solve_steps"].sum() < cold["solve_steps"].sum() / 2
