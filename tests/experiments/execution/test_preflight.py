"""What is found out before any trial. The memory limits of other systems are imitated."""

import os

import pytest
from csa_experiments.config.study import ExecutionOptions
from csa_experiments.execution import estimates
from csa_experiments.execution.task import Outcome
from helpers import counts, write
from planning import cases_of
from sweeps import TRANSITION


@pytest.mark.parametrize(
    ("files", "variables", "expected"),
    [
        ({"proc/self/cgroup": "0::/job/step", "sys/fs/cgroup/job/memory.max": "5000"}, {}, 5000),
        ({"proc/self/cgroup": "4:memory:/job", "sys/fs/cgroup/memory/job/memory.limit_in_bytes": "7000"}, {}, 7000),
        ({"proc/self/cgroup": "0::/", "sys/fs/cgroup/memory.max": "max"}, {"SLURM_MEM_PER_NODE": "3"}, 3 * 2**20),
        ({}, {"SLURM_MEM_PER_CPU": "2", "SLURM_CPUS_ON_NODE": "4"}, 8 * 2**20),
    ],
)
def test_the_real_memory_limit_is_found(tmp_path, monkeypatch, files, variables, expected):
    write(tmp_path, files)
    monkeypatch.setattr(os, "environ", variables)
    assert estimates.memory_limit(tmp_path) == expected


def test_memory_is_known_without_sysconf(tmp_path, monkeypatch):
    total = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES")
    monkeypatch.delattr(os, "sysconf")
    monkeypatch.setattr(os, "environ", {})
    assert estimates.memory_limit(tmp_path) == pytest.approx(total, rel=0.01)


def test_many_cores_are_never_refused_on_an_estimate(monkeypatch):
    monkeypatch.setattr(estimates, "memory_limit", lambda: 16e9)
    monkeypatch.setattr("joblib.cpu_count", lambda: 48)
    for asked, given, words in (-1, 16, "16 of 48 cores"), (48, 48, "if workers die"):
        with pytest.warns(UserWarning, match=words):
            assert estimates.fit_to_memory(ExecutionOptions({}, asked, None, ()), 0.7e9).n_jobs == given


def test_the_estimate_is_exact_if_time_grows_with_the_square_of_the_sample_count():
    def seconds(settings, trial):
        return settings["degree"] + trial["n_samples"] ** 2

    def pool(tasks, on_slow):
        timed.extend(tasks)
        yield from enumerate(Outcome(seconds=seconds(task.settings, task.trial_id)) for task in tasks)

    for counts_of_samples, n_timed in ("[5,7,20,31]", 4), ("9", 2):
        timed = []
        cases = cases_of(["experiment=diffusion", f"n_samples={counts_of_samples}", "degree=3,4", "seed=1,2"], {})
        work = [(case, trial) for case in cases for trial in case.trial_ids()]
        expected = sum(seconds(case.settings, trial) for case, trial in work)
        assert estimates._estimate_seconds(work, pool) == pytest.approx(expected)
        assert len(timed) == n_timed


def test_impossible_pairs_are_skipped_on_request(command):
    line = f"{TRANSITION} method=asymptotic,csa distribution=uniform,exponential plot=false"
    assert "skip_impossible=true" in command(line, status=2)
    printed = command(f"{line} skip_impossible=true")
    assert "method=asymptotic distribution=exponential: asymptotic sampling exists only" in printed
    assert counts(printed) == (9, 0, 0)


def test_kriging_on_too_many_runs_is_refused_at_once(command):
    assert "GB of memory" in command("run experiment=convergence approximator=kriging n_samples=[200000]", status=2)


@pytest.mark.slow
def test_a_case_whose_plug_in_crashes_on_loading_is_named_and_can_be_skipped(command, tmp_path):
    (tmp_path / "dies.py").write_text(
        "import os\n"
        "class Solver:\n"
        "    def __init__(self, k):\n"
        "        if k == 2:\n"
        "            os._exit(3)\n"
        "    def __call__(self, matrix, y, tolerance):\n"
        "        return matrix.T @ y\n"
    )
    line = "run -m degree=2 grid=2 trials=1 n_jobs=1 plot=false solver._target_=dies.Solver solver.k=1,2"
    assert "solver.k=2: cannot load dies.Solver" in command(line, status=2)
    assert "1 computed" in command(f"{line} skip_impossible=true")
