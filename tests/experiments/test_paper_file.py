"""A user's paper: one file of methods, studies, figures and claims."""

import shutil
from pathlib import Path

import csa_experiments
import numpy as np
import pandas as pd
import pytest
import yaml
from helpers import ROOT, edit, write
from matplotlib.colors import to_hex

PLUGINS = """
import numpy as np

def ridge(matrix, values, tolerance):
    return np.linalg.solve(matrix.T @ matrix + 1e-6 * np.eye(matrix.shape[1]), matrix.T @ values)

def worst(results, of):
    return results.trials.query(f"label == '{of['label']}'")["error"].max()

def scatter(ax, results):
    for label, rows in results.trials.groupby("label"):
        ax.plot(rows["n_samples"], rows["error"], label=label, **results.styles[label])
"""
SMALL = {"experiment": "convergence", "model": "ishigami", "degree": 2, "test_points": 200}
PAPER = {
    "title": "Ridge <b>regression",
    "trials": 10,
    "n_jobs": 1,
    "backend": "debug",
    "methods": {
        "plain": {"label": "Plain", "method": "mc", "solver": "least_squares"},
        "ours": {"label": "Ours", "method": "csa", "solver": {"_target_": "own.ridge"}, "style": {"color": "crimson"}},
    },
    "studies": {
        "samples": SMALL | {"n_samples": [20, 40]},
        "recovery": {"experiment": "transition", "degree": 2, "n_samples": [4], "trials": 3, "methods": ["plain"]},
        "noise": "noise.yaml",
    },
    "figures": {
        "first": {"panels": [[{"study": "samples"}, {"study": "samples", "_target_": "own.scatter"}]]},
        "second": {"panels": [[{"study": "noise", "x": "noise"}, {"study": "recovery", "x": "sparsity"}]]},
    },
    "claims": {
        "alike": {"study": "samples", "metric": "error", "of": "ours", "over": {"label": "Plain"}, "below": 3},
        "halves": {"study": "samples", "metric": "error", "of": "ours", "over": "plain", "below": 0.01},
        "bounded": {"study": "samples", "statistic": {"_target_": "own.worst"}, "of": "ours", "below": 50},
    },
}
NOISE = SMALL | {"n_samples": [20], "trials": 2, "sweep": {"noise": [0.01, 0.1]}}


def write_paper(**changes):
    texts = {"paper.yaml": yaml.safe_dump(PAPER | changes, sort_keys=False), "noise.yaml": yaml.safe_dump(NOISE)}
    write(Path.cwd(), texts | {"own.py": PLUGINS})


def computed(printed):
    return [int(line.split()[0]) for line in printed.splitlines() if " computed, " in line]


def test_a_claim_is_the_geometric_mean_of_ratios_of_medians(command):
    write_paper()
    results = csa_experiments.run("paper.yaml", output="out", plot=False)
    trials = results.studies["samples"].trials
    medians = trials.groupby(["n_samples", "label"])["error"].median().unstack()
    verdicts = results.verdicts.set_index("claim")
    assert verdicts.loc["alike", "value"] == pytest.approx(np.sqrt((medians["Ours"] / medians["Plain"]).prod()))
    assert verdicts.loc["bounded", "value"] == pytest.approx(trials.query("label == 'Ours'")["error"].max())
    assert list(verdicts["verdict"]) == ["reproduced", "not reproduced", "reproduced"]
    assert results.trials.groupby("study")["label"].nunique().to_dict() == {"samples": 2, "recovery": 1, "noise": 2}
    assert results.studies["noise"].trials["trial"].nunique() == 2
    assert len(csa_experiments.Results("out/samples").trials) == len(trials)

    figure = results.plot("first")
    for axes in figure.axes:
        assert {to_hex(line.get_color()) for line in axes.lines if line.get_label() == "Ours"} == {to_hex("crimson")}


@pytest.mark.slow
def test_a_fixed_bug_reruns_only_its_trials_and_keeps_the_claims(command):
    write_paper()
    assert computed(command("run paper.yaml output=out plot=false")) == [40, 8, 3]
    shutil.copytree("out", "baseline")
    assert "0 of" in command("check baseline --strict")

    edit(Path("own.py"), "1e-6", "1e-3")
    assert computed(command("run paper.yaml output=out plot=false")) == [20, 4, 0]
    assert "MOVED samples/" in command("check baseline out", 1)
    assert "Of 2 claim(s) that held, 2 still do" in command("check baseline paper.yaml --claims --strict")

    edit(Path("own.py"), "matrix.T @ values)", "matrix.T @ values) + 30")
    printed = command("check baseline paper.yaml --claims", 1)
    assert "MOVED alike: verdict: reproduced at" in printed
    assert "halves" not in printed
    with pytest.raises(AssertionError, match="1 still do"):
        csa_experiments.assert_unchanged("baseline", claims=True)


@pytest.mark.slow
def test_a_claim_that_is_dropped_or_loosened_does_not_pass_in_silence(command):
    studies = {"samples": PAPER["studies"]["samples"]}
    write_paper(studies=studies, figures={})
    command("run paper.yaml output=old plot=false")
    shutil.copytree("old", "new")
    write_paper(studies=studies, figures={}, claims={"alike": PAPER["claims"]["alike"] | {"below": 4}})
    assert computed(command("run paper.yaml output=new plot=false")) == [0]
    printed = command("check old new --claims", 1)
    assert "bounded: presence: this claim held" in printed
    assert "UNGUARDED alike has below: 4 in place of 3" in printed
    assert "has no verdicts.csv" in command("check old/samples --claims", 2)


@pytest.mark.slow
def test_a_figure_is_on_the_page_while_later_studies_run(command):
    watcher = (
        "import shutil\ndef watch(design):\n    shutil.copy('out/report.html', 'meanwhile.html')\n    return 0.0\n"
    )
    write(Path.cwd(), {"watcher.py": watcher})
    watched = NOISE | {"metrics": {"watched": {"_target_": "watcher.watch"}}}
    write_paper(studies=PAPER["studies"] | {"noise": watched})
    command("run paper.yaml output=out")
    meanwhile, page = Path("meanwhile.html").read_text("utf-8"), Path("out/report.html").read_text("utf-8")
    assert meanwhile.count("data:image/png") == 1
    assert "noise, recovery" in meanwhile
    assert "Ridge &lt;b&gt;regression" in page
    assert "not reproduced" in page

    drawn = pd.read_csv("out/figures/second.csv")
    assert list(drawn) == ["panel", "curve", "x", "y", "low", "high"]
    ours = drawn[drawn["curve"] == "Ours"].set_index("x")["y"]
    trials = csa_experiments.Results("out/noise").trials.query("label == 'Ours'")
    assert ours.to_dict() == pytest.approx(trials.groupby("noise")["error"].median().to_dict())


@pytest.mark.slow
def test_one_figure_runs_only_its_studies(command):
    write_paper()
    assert computed(command("run paper.yaml output=out only_figure=second plot=false")) == [8, 3]
    assert not Path("out/samples").exists()
    command("run paper.yaml output=out plot=false")
    assert sum(computed(command("run paper.yaml output=out only_figure=second plot=false"))) == 0
    assert len(pd.read_csv("out/verdicts.csv")) == 3


def test_a_claim_may_choose_a_sparsity(command):
    claim = {"metric": "success", "above": 0.5, "cases": {"easy": {"of": "plain", "where": {"sparsity": 2}}}}
    study = {"experiment": "transition", "degree": 3, "n_samples": [5], "trials": 10, "backend": "debug"}
    results = csa_experiments.run(study | {"methods": {"plain": {}}, "claims": {"c": claim}}, output="out", plot=False)
    expected = results.trials.query("sparsity == 2")["success"].mean()
    assert 0 < expected < 1
    assert results.verdicts["value"].tolist() == [pytest.approx(expected)]


def test_a_dict_may_hold_functions(command):
    paper = SMALL | {"n_samples": [20], "trials": 2, "backend": "debug", "plot": False}
    paper["methods"] = {"zero": {"solver": lambda matrix, values, tolerance: np.zeros(matrix.shape[1])}}
    paper["figures"] = {"main": {"panels": [[lambda ax, results: ax.plot([len(results.trials)] * 2)]]}}
    paper["claims"] = {"many": {"statistic": lambda results: (len(results.trials), 1, 3), "above": 2.5}}
    results = csa_experiments.run(paper, output="out")
    assert results.verdicts[["value", "verdict"]].values.tolist() == [[2, "inconclusive"]]
    assert list(results.plot("main").axes[0].lines[0].get_ydata()) == [2, 2]


@pytest.mark.slow
def test_a_statistic_is_not_judged_on_the_trials_that_survived(command):
    write_paper(studies={"samples": SMALL | {"n_samples": [20]}}, figures={})
    edit(Path("own.py"), "    return np.linalg", "    assert values[0] > values[1]\n    return np.linalg")
    command("run paper.yaml output=out plot=false backend=local", 1)
    assert set(pd.read_csv("out/verdicts.csv")["verdict"]) == {"inconclusive"}


@pytest.mark.slow
def test_a_faulty_statistic_names_its_line_and_leaves_no_old_verdicts(command):
    write_paper(studies={"samples": SMALL | {"n_samples": [20], "trials": 2}}, figures={})
    command("run paper.yaml output=out plot=false")
    edit(Path("own.py"), '["error"].max', '["eror"].max')
    printed = command("run paper.yaml output=out plot=false", 2)
    assert "claims.bounded: its statistic raised KeyError: 'eror' (own.py, line 8)" in printed
    assert not Path("out/verdicts.csv").exists()


@pytest.mark.slow
def test_a_method_with_an_easier_task_does_not_win_in_silence(command):
    methods = {"ours": PAPER["methods"]["ours"], "plain": PAPER["methods"]["plain"] | {"noise": 3.0}}
    metrics = {"loss": lambda design: -1.0 - abs(design.points[0, 0])}
    claims = {"ratio": {"metric": "error"}, "negative": {"metric": "loss"}}
    claims = {name: claim | {"of": "ours", "over": "plain", "below": 9} for name, claim in claims.items()}
    write_paper()
    paper = SMALL | {"trials": 10, "n_samples": [20], "methods": methods, "claims": claims, "metrics": metrics}
    results = csa_experiments.run(paper, output="out", plot=False, backend="debug")
    assert set(results.ranking["note"]) == {"the rivals differ in noise"}
    assert list(results.verdicts["verdict"]) == ["reproduced", "inconclusive"]
    assert results.verdicts["note"][0] == "the rivals differ in noise"
    assert "noise" in Path("out/convergence/comparison.tex").read_text("utf-8")

    methods["plain"] |= {"n_samples": [30]}
    with pytest.raises(ValueError, match="no cell in common: they differ in n_samples"):
        csa_experiments.run(paper, output="other")


CLAIM = {"study": "samples", "of": "ours", "below": 1}


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"studies": {"a": SMALL | {"degre": 2}}}, "studies.a: .*degre"),
        ({"studies": {"a": SMALL | {"methods": ["our"]}}}, "studies.a: .*our"),
        ({"studies": {"a": "absent.yaml"}}, "studies.a: there is no study file"),
        ({"studies": {"../a": SMALL}}, "studies.../a: this cannot be the name"),
        ({"methods": {"a": {"style": {"color": "rouge"}}}}, "methods.a.style: .*rouge"),
        ({"methods": {"a": {"label": "A"}, "b": {"label": "A"}}}, "methods: each needs a label of its own"),
        ({"figures": {"f": {"panels": [[{"study": "sample"}]]}}}, "figures.f: row 1, panel 1: .*sample"),
        ({"figures": {"f": {"panels": [[{"study": "samples", "y": "eror"}]]}}}, "figures.f: .*eror"),
        ({"figures": {"f": {"panels": [[{"study": "samples", "_target_": "own.absent"}]]}}}, "figures.f: .*absent"),
        ({"claims": {"c": {"study": "samples", "of": "ours"}}}, "claims.c: a claim needs a threshold"),
        ({"claims": {"c": CLAIM | {"metric": "eror"}}}, "claims.c: .*eror"),
        ({"claims": {"c": CLAIM | {"over": {"label": "Our"}}}}, "claims.c: no cell has label = Our"),
        ({"claims": {"c": CLAIM | {"where": {"n_samples": 30}}}}, "claims.c: no cell has n_samples = 30"),
        ({"claims": {"c": CLAIM | {"over": "ours"}}}, "claims.c: `of` and `over` name the same cases"),
        ({"claims": {"c": CLAIM | {"of": "our"}}}, "claims.c: unknown method 'our'"),
        ({"extension": "own.ridge"}, "extension: own.ridge is no subclass"),
        ({"claim": {}}, "did you mean claims"),
        ({"claims": {"c": CLAIM | {"of": {}}}}, "claims.c: `of` must name one method"),
    ],
)
def test_a_faulty_paper_is_refused_by_name_before_anything_is_written(command, changes, message):
    write_paper(**{"studies": {"samples": PAPER["studies"]["samples"]}, "figures": {}, "claims": {}} | changes)
    with pytest.raises(ValueError, match=message):
        csa_experiments.run("paper.yaml", output="out")
    assert not Path("out").exists()


@pytest.mark.slow
def test_the_manuals_paper_runs(command):
    shutil.copytree(ROOT / "docs/examples/paper", "paper")
    command("run paper/paper.yaml output=out plot=false n_jobs=1")
    assert csa_experiments.Results("out").verdicts["value"].notna().all()
