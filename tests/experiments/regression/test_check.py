"""`check` on a user's own study. test_planted_faults.py has the packaged baseline."""

import json
import re
import shlex
import shutil
from xml.etree import ElementTree

import pandas as pd
import pytest
from csa_experiments import assert_unchanged, load_results
from csa_experiments.cli import main
from helpers import DATA, ROOT, documented_commands, edit, finish, slow, start, write

SWEEP = "run -m experiment=diffusion degree=6 n_samples=15 test_points=100 trials=16 backend=debug plot=false"


@pytest.fixture(scope="module")
def made(tmp_path_factory):
    folder = tmp_path_factory.mktemp("made")
    for name, keys in {"both": "method=mc,csa", "one": "method=csa"}.items():
        assert main([*f"{SWEEP} {keys}".split(), f"output={folder / name}"]) == 0
    return folder


@pytest.fixture
def swept(made, tmp_path):
    """The folders `one`, with the default sampler, and `both`."""
    shutil.copytree(made, tmp_path, dirs_exist_ok=True)


@pytest.fixture
def twins(made, tmp_path):
    """Two equal folders, a and b, and a function that changes b's trials."""
    for name in "a", "b":
        shutil.copytree(made / "both", tmp_path / name)

    def change(rows, **values):
        path = tmp_path / "b/diffusion/trials.parquet"
        table = pd.read_parquet(path)
        for name, value in values.items():
            table.loc[rows, name] = value(table.loc[rows, name])
        table.to_parquet(path)

    return change


def test_one_trial_that_moves_is_a_failure_and_rounding_is_not(command, twins):
    twins(slice(None), error=lambda error: error * (1 + 1e-11), solve_seconds=lambda seconds: seconds + 1)
    assert "error:" not in command("check a b")
    twins([3], error=lambda error: error * 1.001)
    assert "method=mc: error: in 1 of 16 trials" in command("check a b", status=1)


@pytest.mark.slow
def test_rtol_allows_a_change_up_to_its_size(command, twins):
    twins([3], error=lambda error: error * 1.001)
    assert "method=mc: error: in 1 of 16 trials" in command("check a b --rtol 1e-5", status=1)
    command("check a b --rtol 1e-2")


@pytest.mark.slow
def test_lost_convergence_and_moved_points_are_named_by_their_cause(command, twins, tmp_path):
    twins(range(7), error=lambda _: 1e3, converged=lambda _: False)
    twins([20], point_mean=lambda mean: mean + 1e-6)
    printed = command("check a b --junit out/a.xml --markdown out/a.md --plot out/a.png", status=1)
    assert printed.splitlines()[1:3] == [
        "  In 1 case(s), points or weights changed (point_mean).",
        "  In 1 case(s), errors, convergence or other results changed (error, converged).",
    ]
    assert "statistics" not in printed
    failed = [test.get("name") for test in ElementTree.parse(tmp_path / "out/a.xml").iter("testcase") if len(test)]
    assert {"error", "converged", "point_mean"} <= set(failed)
    assert "| converged | in 7 of 16 trials" in (tmp_path / "out/a.md").read_text("utf-8")
    assert (tmp_path / "out/a.png").read_bytes().startswith(b"\x89PNG")
    with pytest.raises(AssertionError, match="points or weights changed"):
        assert_unchanged("a", "b")


def test_a_summary_that_does_not_follow_from_its_trials_fails(command, twins, tmp_path):
    emptied, edited = (tmp_path / name / "diffusion/summary.csv" for name in "ab")
    emptied.write_text(emptied.read_text().splitlines()[0])
    edited.write_text(edited.read_text().replace(",16,", ",15,"))
    assert "In 2 case(s), a summary does not follow from its trials" in command("check a b", status=1)


def test_a_lost_exact_fit_shows_however_ill_conditioned_the_problem(command, twins, tmp_path):
    path = tmp_path / "a/diffusion/trials.parquet"
    pd.read_parquet(path).assign(rounding=0.5).to_parquet(path)
    twins([0], residual=lambda _: 0.02)
    printed = command("check a b", status=1)
    assert "residual: in 1 of 16 trials" in printed
    assert "In 32 of them the problem is so ill-conditioned" in printed


@pytest.mark.slow
def test_only_a_change_of_numpys_streams_or_of_the_seed_falls_back_to_statistics(command, made, tmp_path):
    shutil.copytree(made / "one", tmp_path / "a")
    command(f"{SWEEP} seed=5 output=b")
    printed = command("check a b")
    assert "by statistics, because they have other seeds" in printed
    assert "false alarm in at most 1%" in printed
    assert "power is 90%" in printed

    path = tmp_path / "b/diffusion/trials.parquet"
    pd.read_parquet(path).assign(seed=0).to_parquet(path)  # Now the same seed has given other points.
    assert "points or weights changed" in command("check a b", status=1)
    path = tmp_path / "b/diffusion/provenance.json"
    provenance = json.loads(path.read_text())
    provenance["runs"][-1]["streams"]["beta"] = "other"
    path.write_text(json.dumps(provenance))
    assert "the random streams of numpy or scipy have changed (beta)" in command("check a b")


@pytest.mark.slow
def test_a_missing_case_fails_and_an_extra_one_does_not(command, swept):
    assert "method=mc: presence: missing" in command("check both one", status=1)
    assert "1 case(s) are not in the baseline" in command("check one both")


@pytest.mark.slow
def test_an_ignored_key_lets_two_solvers_be_compared_trial_by_trial(command, swept):
    command(f"{SWEEP} solver=highs output=b")
    command(f"{SWEEP} scale_columns=true output=c")
    assert "16 trials were compared one by one" in command("check one b --ignore solver")
    assert "MOVED diffusion: error: in" in command("check one c --ignore scale_columns", status=1)


def test_too_few_trials_for_statistics_are_pointed_out(command):
    command(f"{SWEEP} trials=3 output=a")
    assert "too few trials" in command("check a seed=1 backend=debug")


@pytest.mark.slow
def test_what_the_candidate_lacks_is_named(command, swept):
    command(f"{SWEEP} seed=0,1 trials=1 output=a")
    command(f"{SWEEP} sigma=0.5 trials=1 output=c")
    assert "2 seeds -> 1" in command("check a one", status=1)
    assert "sigma=0.5 in place of 1.0" in command("check one c", status=1)
    assert "'sigmaa'; choose from" in command("check one c --ignore sigmaa", status=2)


@pytest.mark.slow
def test_the_baseline_changes_only_on_request(command, tmp_path):
    small = "only_figure=figure_01 backend=debug"
    assert "not a result folder" in command(f"check mine {small}", status=2)
    command(f"check mine --update-baseline {small}")
    before = (tmp_path / "mine/gramian/provenance.json").read_bytes()
    command(f"check mine {small}")
    assert (tmp_path / "mine/gramian/provenance.json").read_bytes() == before
    assert len(load_results("mine")) == 88
    assert "would lose its other trials" in command("check mine --update-baseline only_trial=0", status=2)
    (tmp_path / "mine/gramian/trials.parquet").write_bytes(b"PAR1")
    assert "the old baseline cannot be compared" in command(f"check mine --update-baseline {small}")
    assert len(load_results("mine")) == 88


@pytest.mark.slow
def test_a_users_sweep_is_rerun_from_scratch_and_refreshed_only_on_success(command, tmp_path):
    write(tmp_path, {"mine.py": "def f(z): return z[:, 0] * float(open('factor').read())", "factor": "1"})
    command(f"{SWEEP} degree=3,4 n_samples=8 trials=2 model._target_=mine.f backend=local n_jobs=1 output=out")
    before = load_results("out")
    write(tmp_path, {"factor": "none"})  # A data file, which the store knows nothing of.
    assert "trials failed, so out is unchanged" in command("check --update-baseline out n_jobs=1", status=1)
    pd.testing.assert_frame_equal(load_results("out"), before)
    write(tmp_path, {"factor": "2"})
    assert "model_probe: in 2 of 2 trials" in command("check --update-baseline out n_jobs=1")
    after = load_results("out")
    assert after["degree"].tolist() == [3, 3, 4, 4]
    assert after["model_probe"].tolist() == (2 * before["model_probe"]).tolist()


@pytest.mark.slow
def test_the_cause_of_a_failed_trial_is_shown(command, tmp_path):
    sampler = """
        def draw(basis, n_samples, rng):
            if n_samples == 15 and open("licence").read() == "none":
                raise OSError("no licence left")
            return rng.uniform(-1, 1, (n_samples, 2))
    """
    write(tmp_path, {"licensed.py": sampler, "licence": "none"})
    keys = f"{SWEEP.removeprefix('run -m')} method._target_=licensed.draw trials=2 backend=local n_jobs=1"
    assert "no licence left" in command(f"check --update-baseline base {keys}", status=1).splitlines()[0]
    write(tmp_path, {"licence": "one"})
    command(f"check --update-baseline base {keys} backend=debug")
    write(tmp_path, {"licence": "none"})
    printed = command("check base n_jobs=1", status=1)
    assert re.search("MOVED .*2 of 2 trials failed.*no licence left", printed)
    assert "failures.json" not in printed


@pytest.mark.slow
def test_folders_of_two_seed_rules_are_compared_by_statistics_only_where_the_rule_matters(command):
    keys = "-m experiment=convergence model=ishigami degree=4 n_samples=20 test_points=100 trials=16 backend=debug"
    for rule in 1, 2:
        command(f"run {keys} plot=false seed_rule={rule} output=own{rule}")
        command(f"{SWEEP} seed_rule={rule} output=plain{rule}")
    assert "because the two folders have different seed rules" in command("check own1 own2")
    assert "16 trials were compared one by one" in command("check plain1 plain2")
    assert "16 trials were compared one by one" in command("check own1 backend=debug --strict")


@pytest.mark.parametrize("sample", ["results_v1_two_commands", *slow("results_v2")])
def test_a_stored_sample_of_each_format_reruns_to_the_same_results(command, sample):
    assert "compared one by one" in command(f"check {DATA / sample} backend=debug")
    assert len(load_results(DATA / sample, cases="all"))


@pytest.mark.slow
def test_the_documented_recipe(command, tmp_path, monkeypatch):
    shutil.copytree(ROOT / "docs/examples/guard", tmp_path / "made")
    make, guard = documented_commands("first-study.md", "guard")
    make, guard = (shlex.join([*each[1:], "n_jobs=1"]) for each in (make, guard))
    monkeypatch.chdir(tmp_path / "made")
    command(make)
    assert sum(path.stat().st_size for path in (tmp_path / "made/baseline").rglob("*")) < 150_000  # 288 trials.
    clone = (tmp_path / "made").rename(tmp_path / "clone")
    assert "1 passed" in finish(start("test_results.py", "-p", "no:cacheprovider", module="pytest", cwd=clone))
    monkeypatch.chdir(clone)
    edit(clone / "cooling.py", "1e-4", "1.01e-4")
    assert "model_probe" in command(f"{guard} trials=1", status=1)
    assert "the check fails." in (clone / "check.md").read_text("utf-8")
    edit(clone / "cooling.py", "1.01e-4", "1e-4")
    edit(clone / "study.yaml", "degree: 6", "degree: 5")
    assert "degree=5 in place of 6" in command(f"{guard} trials=1", status=1)


@pytest.mark.slow
def test_the_tutorial_compares_its_own_sampler(command, tmp_path):
    shutil.copytree(ROOT / "docs/examples/guard", tmp_path, dirs_exist_ok=True)
    ((_, *arguments),) = documented_commands("first-study.md", "compare")
    printed = command(shlex.join([*arguments, "backend=debug"]))
    shown = re.search(r"```text\n(.*?)```", (ROOT / "docs/first-study.md").read_text("utf-8"), re.S)[1]
    assert set(shown.splitlines()) <= set(printed.splitlines())


@pytest.mark.slow
def test_beside_a_method_without_a_solve_rounding_may_still_tip_a_certificate(command):
    keys = "experiment=convergence model=ishigami degree=3 n_samples=9 trials=2 test_points=20 backend=debug"
    command(f"check --update-baseline base {keys} approximator=pce,kriging solver=lars")
    path = "base/convergence/trials.parquet"
    trials = pd.read_parquet(path)
    assert trials["converged"].dtype == "boolean"
    trials["converged"] = trials["converged"].astype(object)  # A table may also have been stored with this type.
    solved = trials.index[trials["converged"].notna()]
    trials.loc[solved, "converged"] = [not each for each in trials.loc[solved, "converged"]]
    trials.to_parquet(path)
    summary = pd.read_csv("base/convergence/summary.csv")
    summary.drop(columns="unconverged").to_csv("base/convergence/summary.csv", index=False)
    assert "the check passes" in command("check base backend=debug")
