"""A stored trial is reused only if the code that decides it is unchanged."""

import os
import shlex
import shutil
import subprocess
import sys

import pandas as pd
import pytest
import yaml
from csa_experiments import load_results
from csa_experiments.config.experiment import built_in_experiment
from csa_experiments.execution.fingerprint import CodeFingerprint
from csa_experiments.storage.folder import ResultFolder
from csa_experiments.trials.settings import clear_caches
from helpers import DATA, assert_same, copy_of_the_package, counts, edit, finish, start, write

RUN = "run -m experiment=diffusion degree=3 n_samples=10 test_points=50 trials=2 n_jobs=1 plot=false output=out"
KIND = "csa_experiments.kinds.diffusion.Diffusion"


def test_an_edit_of_our_numerics_recomputes_and_one_of_plots_or_docs_does_not(tmp_path):
    site, environment = copy_of_the_package(tmp_path)

    def run():
        return finish(start(*shlex.split(RUN), "backend=debug", cwd=tmp_path, env=environment))

    run()
    first = load_results(tmp_path / "out")
    edit(site / "csa_experiments/plotting/style.py", "WIDTH = 7.2", "WIDTH = 7.3")
    edit(site / "csa_experiments/conf/experiment/diffusion.yaml", "x: n_samples", "x: degree")
    edit(site / "csa/plots.py", "import numpy as np", "import numpy as np\nEDITED = 1")
    edit(site / "csa/models/diffusion.py", '    """The paper', '    # A comment.\n    """Reworded: the paper')
    assert counts(run()) == (0, 2, 0)
    edit(site / "csa/models/diffusion.py", "np.exp(-self.mean)", "np.exp(-self.mean) * 2")
    printed = run()
    assert counts(printed) == (2, 0, 0)
    assert "2 stored trial(s) not reused: the code has changed (csa.models.diffusion)" in printed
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


@pytest.mark.skipif(not shutil.which("cc"), reason="needs a C compiler")
def test_compiled_code_and_that_of_child_processes_is_followed_and_generated_code_is_not(command, tmp_path):
    def run():
        subprocess.run(["cc", "-shared", "-o", "library.so", "library.c"], check=True)
        return command(f"{RUN} model._target_=mine.f")

    write(tmp_path, COMPILED)
    run()
    assert counts(run()) == (0, 2, 0)
    for name in "inlined.py", "hidden/only_in_child.py", "library.c":
        edit(tmp_path / name, "1", "10")
    assert "(./hidden/only_in_child.py, ./library.so, inlined)" in run()
    assert set(load_results("out")["model_probe"]) == {30}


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
    code = CodeFingerprint([])
    record = code.expected(KIND, {})
    assert code.stale_entries(tuple(record.items()), KIND, {}) == []
    older = record | {"the version of numpy": "1.0"}
    assert code.stale_entries(tuple(older.items()), KIND, {}) == ["the version of numpy"]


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


def test_the_papers_trials_do_not_depend_on_the_surrogates_but_those_that_use_them_do(tmp_path):
    write(
        tmp_path,
        {
            "plain.py": "import csa\nf = csa.sample",
            "by_attribute.py": "import csa as c\nf = c.fit",
            "by_import.py": "from csa import surrogate",
            "by_name.py": "import csa\nf = getattr(csa, 'fit')",
        },
    )
    code = CodeFingerprint([str(tmp_path)])

    def uses_kriging(kind, target="scipy.stats.norm"):
        return "csa.surrogates.kriging" in code.expected(kind, {"approximator": {"_target_": target}})

    for name in "transition", "diffusion", "gramian", "coherence":
        assert not uses_kriging(built_in_experiment(name).target)
    assert not uses_kriging(KIND, "plain.f")
    assert uses_kriging(built_in_experiment("surrogate").target)
    for target in "csa_experiments.trials.surrogate_methods.kriging", "by_attribute.f", "by_import.f", "by_name.f":
        assert uses_kriging(KIND, target)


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
    assert ours <= CodeFingerprint([]).expected(KIND, case.settings).keys()


def test_a_library_that_a_plug_in_imports_counts_by_its_version(tmp_path):
    write(tmp_path, {"mine.py": "def f(z):\n    import json, yaml"})
    code = CodeFingerprint([str(tmp_path)])
    entries = code.expected(KIND, {"model": {"_target_": "mine.f"}, "solver": {"_target_": "sklearn.svm.SVR"}})
    added = entries.keys() - code.expected(KIND, {}).keys()
    assert added == {"mine", "the version of PyYAML"}
    assert entries["the version of PyYAML"] == yaml.__version__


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
