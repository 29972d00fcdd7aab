"""A new kind of trial takes one module and one YAML file. This one lives only here."""

import math
import shutil

import pytest
from csa_experiments import load_results
from csa_experiments.config.experiment import built_in_experiment
from csa_experiments.config.groups import built_in_names
from csa_experiments.trials.kind import load_kind
from helpers import counts, edit, write

FILES = {
    "conf/darts.py": """
        from dataclasses import dataclass

        import numpy as np
        from csa_experiments.trials.kind import Kind
        from csa_experiments.trials.options import option, whole
        from csa_experiments.trials.settings import streams

        class Darts(Kind):
            @dataclass
            class Options:
                throws: int = option(100, whole(1))

            keys = ("throws", "seed")

            def trial(self, settings, unit, shared):
                (rng,) = streams("darts", settings, unit, 1)
                hits = np.hypot(*rng.random((2, settings["throws"]))) < 1
                return {"estimate": [4 * hits.mean()], "miss": [abs(4 * hits.mean() - np.pi)]}
        """,
    "conf/experiment/darts.yaml": """
        _target_: darts.Darts
        measures:
          miss: {label: Distance from pi, better: lower, log: true}
        plot: {x: throws}
        checks: {design: [estimate]}
        """,
}
RUN = "run -m -cd conf experiment=darts throws=100,10000 trials=20 n_jobs=1"


@pytest.mark.slow
def test_a_kind_written_for_release_0_2_still_runs_and_refuses(command, tmp_path):
    source = FILES["conf/darts.py"].replace("csa_experiments.trials", "csa_experiments.studies")
    check = """
            def check(self, settings, largest):
                if settings["throws"] == 7:
                    raise ValueError("not seven")
                return 0
        """
    declaration = FILES["conf/experiment/darts.yaml"].replace("darts.", "old_darts.")
    write(tmp_path, {"conf/old_darts.py": source + check, "conf/experiment/darts.yaml": declaration})
    run = "run -cd conf experiment=darts trials=2 backend=debug plot=false"
    assert counts(command(run)) == (2, 0, 0)
    assert "not seven" in command(f"{run} throws=7", status=2)


@pytest.mark.parametrize("name", built_in_names("experiment"))
def test_the_targets_of_release_0_2_name_the_same_kinds(name):
    old_target = f"csa_experiments.kinds.{name}.{name.title()}"
    assert type(load_kind(old_target)) is type(built_in_experiment(name).kind)


@pytest.mark.slow
def test_a_kind_of_ones_own_runs_resumes_plots_checks_and_reports(command, tmp_path):
    write(tmp_path, FILES)
    assert "throws must be an integer of at least 1" in command(f"{RUN} throws=0", status=2)
    assert counts(command(f"{RUN} output=a")) == (40, 0, 0)
    assert (tmp_path / "a/darts/plot.png").stat().st_size > 10_000
    assert load_results("a").query("throws == 10000")["estimate"].mean() == pytest.approx(math.pi, abs=0.02)
    assert counts(command(f"{RUN} output=a plot=false")) == (0, 40, 0)

    edit(tmp_path / "conf/darts.py", "< 1", "< 0.9")
    command(f"{RUN} output=b plot=false")
    assert "estimate" in command("check a b", status=1)

    shutil.rmtree(tmp_path / "conf")  # The folder holds all that its report needs.
    command("report a")
    assert "Against throws=100: 1 better" in (tmp_path / "a/report.html").read_text("utf-8")
