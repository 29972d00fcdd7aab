"""A stored trial is reused only if the code that decides it is unchanged."""

import os
import shlex
import shutil
import subprocess
import sys
import warnings

import pandas as pd
import pytest
import yaml
from csa_experiments import Results, load_results
from csa_experiments.config.experiment import built_in_experiment
from csa_experiments.execution.fingerprint import Project
from csa_experiments.storage.folder import ResultFolder
from csa_experiments.trials.settings import clear_caches
from helpers import DATA, assert_same, copy_of_the_package, counts, edit, finish, start, write

RUN = "run -m experiment=diffusion degree=3 n_samples=10 test_points=50 trials=2 n_jobs=1 plot=false output=out"
KIND = "csa_experiments.trials.accuracy.Diffusion"


@pytest.mark.slow
@pytest.mark.usefixtures("no_reports")
def test_an_edit_of_our_numerics_recomputes_and_one_of_plots_does_not(command, tmp_path):
    site, environment = copy_of_the_package(tmp_path)

    def run():
        return finish(start(*shlex.split(RUN), "backend=debug", cwd=tmp_path, env=environment))

    command(f"{RUN} backend=debug")  # The copy is still the same code.
    first = load_results(tmp_path / "out")
    edit(site / "csa_experiments/plotting/grid.py", "WIDTH = 7.2", "WIDTH = 7.3")
    edit(site / "csa_experiments/conf/experiment/diffusion.yaml", "x: n_samples", "x: degree")
    assert counts(run()) == (0, 2, 0)
    edit(site / "csa/models/diffusion.py", "np.exp(-self.mean)", "np.exp(-self.mean) * 2")
    printed = run()
    assert counts(printed) == (2, 0, 0)
    assert "2 stored trial(s) not reused: the code has changed (christoffel-csa)" in printed
    assert load_results(tmp_path / "out")["model_probe"].tolist() == (2 * first["model_probe"]).tolist()
    everything = load_results(tmp_path / "out", cases="all")
    assert everything["code"].nunique() == 2
    assert_same(everything.drop(columns="code").head(2), first)


WAYS_TO_IMPORT = {
    "mine.py": """
        import importlib.util, pathlib, sys
        import at_top
        from package import inner

        def f(z):
            import in_function
            here = pathlib.Path(__file__).parent
            sys.path.append(str(here / "hidden"))
            import off_the_path
            spec = importlib.util.spec_from_file_location("loose", here / "hidden/by_file.py")
            by_file = importlib.util.module_from_spec(spec)
            spec.loader.exec_module(by_file)
            modules = at_top, inner, in_function, off_the_path, by_file, importlib.import_module("by_" + "name")
            return z[:, 0] * 0 + sum(each.VALUE for each in modules)
        """,
    "package/__init__.py": "",
    "package/inner.py": "from .relative import VALUE",
}
HELPERS = ["at_top", "package/relative", "in_function", "hidden/off_the_path", "hidden/by_file", "by_name"]


@pytest.mark.slow
@pytest.mark.usefixtures("no_reports")
def test_every_way_to_import_a_helper_is_followed(command, tmp_path):
    write(tmp_path, WAYS_TO_IMPORT | {f"{name}.py": "VALUE = 1" for name in [*HELPERS, "unrelated"]})
    line = f"{RUN} model._target_=mine.f"
    command(line)
    edit(tmp_path / "unrelated.py", "1", "2")
    assert counts(command(line)) == (0, 2, 0)
    for name in HELPERS:
        edit(tmp_path / f"{name}.py", "1", "10")
    printed = command(line)
    assert counts(printed) == (2, 0, 0)
    assert f"and {len(HELPERS) - 4} more)" in printed  # It names four of them.
    assert set(load_results("out")["model_probe"]) == {60}


@pytest.mark.slow
@pytest.mark.usefixtures("no_reports")
def test_an_edit_that_keeps_a_files_size_and_time_is_not_hidden_by_its_bytecode(command, tmp_path):
    write(tmp_path, {"mine.py": "from helper import K\ndef f(z): return z[:, 0] * 0 + K", "helper.py": "K = 1"})
    finish(start("helper.py", module="py_compile", cwd=tmp_path))
    command(f"{RUN} model._target_=mine.f")
    before = (tmp_path / "helper.py").stat()
    edit(tmp_path / "helper.py", "1", "2")
    os.utime(tmp_path / "helper.py", ns=(before.st_atime_ns, before.st_mtime_ns))
    assert "not reused: the code has changed (helper)" in command(f"{RUN} model._target_=mine.f")
    assert set(load_results("out")["model_probe"]) == {2}

    edit(tmp_path / "helper.py", "K = 2", "K = None")  # The trials now fail, and the old ones must not stand in.
    assert counts(command(f"{RUN} model._target_=mine.f", status=1)) == (0, 0, 2)
    assert load_results("out").empty
    edit(tmp_path / "helper.py", "K = None", "K = 1")
    assert counts(command(f"{RUN} model._target_=mine.f")) == (0, 2, 0)
    assert set(load_results("out")["model_probe"]) == {1}


COMPILED = {
    "mine.py": """
        import ctypes, multiprocessing, pathlib, runpy, sys
        import numba
        from inlined import value

        @numba.njit(cache=True)
        def cached():
            return value()

        def in_child(_):
            sys.path.append("hidden")
            import only_in_child
            return only_in_child.VALUE

        def f(z):
            pathlib.Path("generated.py").write_text(f"VALUE = 0 * {z[0, 0]}")
            with multiprocessing.get_context("fork").Pool(1) as pool:
                total = pool.map(in_child, [0])[0] + runpy.run_path("generated.py")["VALUE"]
            return z[:, 0] * 0 + total + cached() + ctypes.CDLL("./library.so").value()
        """,
    "inlined.py": "import numba\n@numba.njit\ndef value(): return 1",
    "hidden/only_in_child.py": "VALUE = 1",
    "library.c": "int value(void) { return 1; }",
}


@pytest.mark.slow
@pytest.mark.skipif(not shutil.which("cc"), reason="needs a C compiler")
@pytest.mark.usefixtures("no_reports")
def test_compiled_code_is_followed_generated_code_is_not_and_a_child_process_gets_a_warning(command, tmp_path):
    def run():
        subprocess.run(["cc", "-shared", "-o", "library.so", "library.c"], check=True)
        return command(f"{RUN} model._target_=mine.f")

    write(tmp_path, COMPILED)
    assert "programs or compiled code read" in run()
    assert counts(run()) == (0, 2, 0)
    for name in "inlined.py", "hidden/only_in_child.py", "library.c":
        edit(tmp_path / name, "1", "10")
    assert "(inlined, library.so)" in run()
    assert set(load_results("out")["model_probe"]) == {30}


@pytest.mark.usefixtures("no_reports")
def test_an_edit_of_a_sampler_spares_the_cases_without_it(command, tmp_path):
    sampler = "import csa\ndef draw(basis, n, rng): return csa.sample(basis, n, 'mc', rng)"
    write(
        tmp_path, {"mine.py": "def f(z): return z[:, 0]", "ours.py": sampler, "method/own.yaml": "_target_: ours.draw"}
    )
    line = f"{RUN} -cd . model._target_=mine.f method=own,csa"
    command(line)
    edit(tmp_path / "ours.py", "'mc'", "'induced'")
    assert counts(command(line)) == (2, 2, 0)


def test_a_new_version_of_numpy_counts_as_a_change():
    code = Project([])
    record = code.expected(KIND, {})
    assert code.stale_entries(record, KIND, {}) == []
    older = record | {"the version of numpy": "1.0"}
    assert code.stale_entries(older, KIND, {}) == ["the version of numpy"]


@pytest.mark.usefixtures("no_reports")
def test_trials_of_format_1_are_recomputed_and_stay_loadable(command, tmp_path):
    shutil.copytree(DATA / "results_v1_two_commands", tmp_path / "out")
    old = load_results("out", "diffusion")
    printed = command(f"{RUN} n_samples=5 test_points=10 backend=debug")
    assert "2 stored trial(s) not reused: there is no record" in printed
    new = load_results("out", "diffusion")
    pd.testing.assert_frame_equal(new[list(old)], old, check_dtype=False, atol=1e-12)
    kept = load_results("out", cases="all").query("code == 'unrecorded'")
    assert kept["error"].tolist()[:2] == old["error"].tolist()
    assert kept["n_terms"].tolist() == [10, 10, 6, 6]  # Those of the first command have lost only their settings.


def test_every_module_of_ours_that_a_trial_calls_is_in_its_fingerprint(tmp_path):
    called = set()
    kind = built_in_experiment("diffusion").kind
    (case,) = ResultFolder(DATA / "results_v2").cases("diffusion")[1:]
    clear_caches()
    sys.setprofile(lambda frame, event, argument: called.add(frame.f_globals.get("__name__", "")))
    try:
        kind.trial(case.settings, case.largest_trial(), kind.shared(case.settings))
    finally:
        sys.setprofile(None)
    ours = {name for name in called if name.startswith(("csa.", "csa_experiments."))} - {"csa_experiments.config.study"}
    assert len(ours) > 15
    assert all(name.startswith(("csa.", "csa_experiments.trials.")) for name in ours)


def test_a_library_that_a_plug_in_imports_counts_by_its_version(tmp_path):
    write(tmp_path, {"mine.py": "def f(z):\n    import json, yaml"})
    code = Project([str(tmp_path)])
    entries = code.expected(KIND, {"model": {"_target_": "mine.f"}, "solver": {"_target_": "sklearn.svm.SVR"}})
    added = entries.keys() - code.expected(KIND, {}).keys()
    assert added == {"mine.f", "the version of PyYAML"}
    assert entries["the version of PyYAML"] == yaml.__version__


@pytest.mark.usefixtures("no_reports")
def test_an_environment_variable_that_a_plug_in_names_counts(command, tmp_path, monkeypatch):
    source = """
        import os
        NAME = "STIFFNESS"
        def f(z):
            os.getenv("SLURM_JOB_ID"), os.getenv("VERBOSE"), dict(os.environ)
            return z[:, 0] * 0 + float(os.environ.get(NAME, 1))
        """
    write(tmp_path, {"mine.py": source})
    line = f"{RUN} backend=debug model._target_=mine.f model._ignore_=[VERB*]"
    command(line)
    for name in "SLURM_JOB_ID", "VERBOSE", "UNRELATED":
        monkeypatch.setenv(name, "5")
    assert counts(command(line)) == (0, 2, 0)
    for value in 2, 3:
        monkeypatch.setenv("STIFFNESS", str(value))
        assert "the data have changed (the variable STIFFNESS)" in command(line)
        assert set(load_results("out")["model_probe"]) == {value}


@pytest.mark.slow
@pytest.mark.usefixtures("no_reports")
def test_declared_paths_count_and_enter_no_key(command, tmp_path):
    write(tmp_path, {"mine.py": "def f(z): return z[:, 0]\nf.inputs = [range(9)] * 2", "deck/a.txt": "1", "b.txt": "1"})
    line = f"{RUN} backend=debug experiment=convergence n_samples=5 model._target_=mine.f"
    declared = f"{line} model._depends_=[deck,b.txt] model._cache_=true"
    for rule in 1, 2:
        command(f"{line} seed_rule={rule} output=plain{rule}")
        command(f"{declared} seed_rule={rule} output=out")
        assert_same(load_results("out"), load_results(f"plain{rule}"))
    assert counts(command(declared)) == (0, 2, 0)
    for name, shown in ("b.txt", "b.txt"), ("deck/a.txt", "deck"), ("deck/new/c.txt", "deck"):
        write(tmp_path, {name: "2"})
        assert f"2 stored trial(s) not reused: the data have changed (the path {shown})" in command(declared)
    assert "_depends_ names gone.txt, which does not exist" in command(f"{line} model._depends_=gone.txt", status=2)


@pytest.mark.slow
@pytest.mark.parametrize("name", ["CSA_STEEPNESS", "STEEPNESS", "MATERIAL_KEY", "SLURM_ARRAY_TASK_ID"])
@pytest.mark.usefixtures("no_reports")
def test_a_variable_is_followed_or_named_in_a_warning(command, tmp_path, monkeypatch, name):
    write(tmp_path, {"mine.py": f"import os\ndef f(z): return z[:, 0] * float(os.environ['{name}'])"})
    line = f"{RUN} backend=debug model._target_=mine.f"
    monkeypatch.setenv(name, "1")
    command(line)
    monkeypatch.setenv(name, "2")
    printed = command(line)
    assert f"the variable {name}" in printed
    assert counts(printed) == ((2, 0, 0) if name.endswith("STEEPNESS") else (0, 2, 0))
    assert name not in command(f"{line} model._ignore_={name} output=other")


ONE_FILE = """
import numpy as np
import csa

STEPS = 5

def model(z):
    with open("runs.log", "a") as log:
        print(len(z), file=log)
    return np.exp(z[:, 0])

def solver(matrix, y, tolerance):
    return csa.basis_pursuit(matrix, y, solver="omp", max_steps=STEPS).coefficients * np.loadtxt("gain.txt")
"""


def test_an_edit_of_a_solver_spares_the_model_in_the_same_file_and_is_named_until_it_is_run(command, tmp_path):
    write(tmp_path, {"mine.py": ONE_FILE, "gain.txt": "1", "solver/own.yaml": "_target_: mine.solver"})
    line = f"{RUN} -cd . backend=debug model._target_=mine.model model._cache_=true solver=own,homotopy"
    command(line)
    for file, old, new, named in ("mine.py", "5", "6", "mine.solver"), ("gain.txt", "1", "2", "gain.txt"):
        edit(tmp_path / file, old, new)
        (tmp_path / "runs.log").write_text("")
        with pytest.warns(UserWarning, match=rf"changed \({named}\)"):
            Results("out")
        assert counts(command(line)) == (2, 2, 0)
        assert (tmp_path / "runs.log").read_text() == "1\n"  # The probe.
    with warnings.catch_warnings(action="error"):
        Results("out")
    edit(tmp_path / "mine.py", "np.exp", "np.cos")
    assert "the code has changed (mine.model)" in command("report out")
