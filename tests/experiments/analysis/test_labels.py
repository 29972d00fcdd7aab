import shutil

import pandas as pd
import pytest
import yaml
from csa_experiments import load_results
from csa_experiments.analysis.comparisons import compare_cases, comparison_text
from figures import curves
from helpers import counts, write
from small_tables import made_up_trials, plot_of, sweep_of
from sweeps import DIFFUSION, NEAREST, OWN

STUDY = r"""
    experiment: diffusion
    degree: 6
    n_samples: [10, 14]
    test_points: 50
    trials: 3
    cases:
      - {label: CSA, method: csa}
      - {label: 'Ours, $\ell_1^w$', method: induced, solver: omp}
      - {method: mc}
    """
RUN = "run study.yaml backend=debug output=out"


def labelled_sweep(keys="n_samples=[10,14]", study=STUDY):
    return sweep_of(keys, cases=yaml.safe_load(study)["cases"])


def test_labelled_cases_are_the_curves_of_one_panel_and_the_rivals(drawn, tmp_path):
    write(tmp_path, {"study.yaml": STUDY})
    (axes,) = drawn(RUN).axes
    assert list(curves(axes)) == ["CSA", r"Ours, $\ell_1^w$", "MC"]
    assert load_results("out").groupby("method")["label"].first().dropna().to_dict() == {
        "csa": "CSA",
        "induced": r"Ours, $\ell_1^w$",
    }
    assert "Against label=CSA" in drawn.printed


def test_a_labelled_reference_is_named_by_its_label_or_by_a_setting():
    sweep = labelled_sweep()
    trials = made_up_trials(sweep)
    table = compare_cases(sweep, trials, "error", {"solver": "omp"})
    assert "Against label=Ours" in comparison_text(sweep, table, sweep.metric("error", trials)).headline
    errors = trials.query("n_samples == 14").groupby("method")["error"].median()
    table = compare_cases(sweep, trials, "error", {"label": "MC"}).set_index(["label", "n_samples"])
    assert table["ratio"]["CSA", 14] == pytest.approx(errors["csa"] / errors["mc"])


@pytest.mark.slow
def test_a_new_label_recomputes_nothing_and_passes_the_check(drawn, command, tmp_path):
    write(tmp_path, {"study.yaml": STUDY})
    drawn(RUN)
    shutil.copytree("out", "before")
    write(
        tmp_path, {"study.yaml": STUDY.replace("label: CSA", "label: '007'").replace("{method", "{label: NA, method")}
    )
    (axes,) = drawn(RUN).axes
    assert counts(drawn.printed) == (0, 18, 0)
    assert list(curves(axes))[::2] == ["007", "NA"]
    assert {"007", "NA"} < set(load_results("out", table="summary")["label"])
    pd.testing.assert_frame_equal(*(load_results(each).drop(columns="label") for each in ("out", "before")))
    command("check before out")


def test_a_sweep_under_labels_is_an_axis_if_all_share_it_and_more_curves_if_not():
    (axes,) = plot_of(labelled_sweep("degree=5,6")).axes
    assert (axes.get_xlabel(), len(curves(axes))) == ("Degree, $n$", 3)
    (axes,) = plot_of(labelled_sweep(study=STUDY.replace("method: csa", "sweep: {noise: [0, 0.1]}"))).axes
    assert list(curves(axes))[:2] == ["CSA, noise = 0", "CSA, noise = 0.1"]


def test_two_labels_for_one_case_are_pointed_out(command):
    assert "have the same settings" in command(f"{DIFFUSION} label=a,b plot=false")


def test_a_solver_that_follows_the_dimension_is_one_curve(command, tmp_path):
    write(tmp_path, {"own_for_sweeps.py": OWN})
    own = "{_target_:own_for_sweeps.sized,name:own,size:${dimension}}"
    (axes,) = plot_of(sweep_of(f"dimension=2,3,4 sigma=0.1 solver=homotopy,{own}")).axes
    assert list(curves(axes)) == ["homotopy", "own"]
    assert list(curves(axes)["own"].get_xdata()) == [2, 3, 4]


def test_an_approximator_is_a_rival_of_every_sampler(drawn):
    (axes,) = drawn(f"{DIFFUSION} n_samples=[10,14] approximator=pce,{NEAREST}").axes
    assert list(curves(axes)) == ["pce", "nearest"]
    assert "Against approximator=pce" in drawn.printed
    assert "0 of 4 solves" in drawn.printed
    (axes,) = drawn(f"{DIFFUSION} n_samples=[10,14] approximator=pce,{NEAREST} method=csa,mc").axes
    assert list(curves(axes)) == ["CSA", "MC", "nearest"]
    assert pd.read_csv("out/diffusion/comparison.csv")["ratio"].count() == 4
