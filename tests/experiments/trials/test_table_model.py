import numpy as np
import pandas as pd
import pytest
from csa_experiments import load_results
from helpers import counts, write

RUN = "run experiment=convergence model=table model.file=runs.csv model.inputs=inputs.yaml model.output=stress"
RUN += " degree=4 trials=3 n_samples=12 backend=debug plot=false output=out"
PLUG_INS = """
    def overlap(design, test_points):
        return len(set(map(tuple, design.points)) & set(map(tuple, test_points)))

    def tested(test_values):
        return len(test_values)

    def first_input(design):
        return design.points[:, 0].sum()

    def adaptive(model, inputs, n_samples, rng):
        pass

    def mean_of_rows(model, inputs, n_samples, rng, design):
        mean = model(design.points).mean()
        return lambda z: 0 * z[:, 0] + mean
    """


def write_runs(folder, slope=2.0):
    rng = np.random.default_rng(0)
    load, width = rng.normal(10, 2, 40), rng.uniform(1, 3, 40)
    runs = pd.DataFrame({"width": width, "cost": width**7, "load": load, "stress": 1 + slope * load - width})
    runs.to_csv(folder / "runs.csv", index=False, sep=";", decimal=",")


@pytest.fixture(autouse=True)
def files(tmp_path):
    inputs = "load: {distribution: normal, mean: 10, std: 2}\nwidth: {distribution: uniform, low: 1, high: 3}\n"
    write(tmp_path, {"inputs.yaml": inputs, "for_tables.py": PLUG_INS})
    write_runs(tmp_path)


@pytest.mark.usefixtures("no_reports")
def test_each_trial_trains_on_some_rows_and_tests_on_the_others(command):
    metrics = " ".join(f"metrics.{name}._target_=for_tables.{name}" for name in ("overlap", "tested", "first_input"))
    command(f"{RUN} -m approximator=pce,kriging,surrogate degree=1 solver=least_squares {metrics}")
    trials = load_results("out")
    assert (trials["overlap"] == 0).all()
    assert (trials["tested"] == 28).all()
    assert trials["error"].max() < 0.02
    assert trials.query("approximator == 'pce'")["mean"].to_numpy() == pytest.approx(19)
    splits = trials.pivot(index="trial", columns="approximator", values="first_input")
    assert (splits.nunique(axis=1) == 1).all()  # Rivals meet the same rows,
    assert splits["pce"].nunique() == 3  # and each trial has its own.


@pytest.mark.usefixtures("no_reports")
def test_a_number_of_test_points_gets_a_warning(command):
    assert "test_points has no effect" in command(f"{RUN} test_points=5")
    assert "no effect" not in command(RUN)


@pytest.mark.usefixtures("no_reports")
def test_a_repeat_of_a_training_run_is_not_tested_on(command, tmp_path):
    header, *rows = (tmp_path / "runs.csv").read_text().splitlines()
    write(tmp_path, {"runs.csv": "\n".join([header, *rows, *rows])})
    command(f"{RUN} metrics.overlap._target_=for_tables.overlap")
    assert (load_results("out")["overlap"] == 0).all()
    assert "40 distinct points" in command(f"{RUN} n_samples=39", status=2)


@pytest.mark.usefixtures("no_reports")
def test_an_approximator_that_takes_a_design_is_given_the_training_rows(command):
    command(f"{RUN} approximator._target_=for_tables.mean_of_rows")
    assert load_results("out")["error"].between(1, 1.5).all()


@pytest.mark.slow
def test_an_edited_table_is_noticed_by_a_run_and_by_check(command, tmp_path):
    command(RUN)
    assert counts(command(RUN)) == (0, 3, 0)
    command("check out backend=debug")
    write_runs(tmp_path, slope=3.0)
    command("check out backend=debug", status=1)
    assert counts(command(RUN)) == (3, 0, 0)


@pytest.mark.slow
def test_its_files_are_found_beside_a_study_file(command, tmp_path, monkeypatch):
    model = "{name: table, file: runs.csv, inputs: inputs.yaml, output: stress}"
    write(tmp_path, {"study.yaml": f"experiment: convergence\nmodel: {model}\ntrials: 1\n", "elsewhere/keep": ""})
    monkeypatch.chdir(tmp_path / "elsewhere")
    command("run ../study.yaml backend=debug plot=false output=out")
    assert load_results("out")["n_samples"].tolist() == [8, 16, 24, 32]
    command("check out backend=debug")


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ("method=csa", "method csa needs model runs at new points"),
        ("method=lhs approximator=kriging", "method lhs needs model runs at new points"),
        ("approximator._target_=for_tables.adaptive", "give it a parameter `design`"),
        ("n_samples=39", "fewer than 2 of the table's 40 distinct points"),
        ("model.output=strain", "stress"),
        ("model.file=absent.csv", "absent.csv"),
        ("experiment=diffusion", "use experiment=convergence"),
    ],
)
@pytest.mark.usefixtures("no_reports")
def test_what_a_table_cannot_do_is_refused_with_the_reason(command, tmp_path, keys, message):
    assert message in command(f"{RUN} {keys}", status=2)
    assert not (tmp_path / "out").exists()


@pytest.mark.usefixtures("no_reports")
def test_correlated_inputs_have_errors_and_no_sobol_indices(command, tmp_path):
    path = tmp_path / "inputs.yaml"
    path.write_text(path.read_text() + "correlation: [[load, width, 0.3]]\n")
    command(f"{RUN} approximator=surrogate trials=1")
    trials = load_results("out")
    assert trials["error"].item() < 1e-3
    assert not trials.filter(like="sobol").notna().any(axis=None)
