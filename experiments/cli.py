"""The `csa-experiments` command. Heavy imports wait until the arguments are parsed, so help is instant."""

import argparse
import importlib
import re
import signal
import sys
from collections.abc import Sequence
from contextlib import nullcontext
from pathlib import Path
from typing import TYPE_CHECKING

from .execution.startup import loading_libraries

if TYPE_CHECKING:
    from .regression.check import CheckOptions

_PROGRAM = "csa-experiments"
_KEYS = """\
keys, written key=value (docs/experiments-command.md has them all):
  profile        ci, quick, paper
  output         the result folder; the same command resumes there
  trials, seed, n_jobs, trial_timeout, max_failures, epsilon, noise, scale_columns
  solver         homotopy, lars, lars_2016, highs, reweighted, weighted, omp, subspace_pursuit, hybrid_lars,
                 least_squares
  backend        local, dask, slurm, debug
"""
_RUN_KEYS = """\
  experiment     transition, diffusion, convergence, surrogate, sampling, compressible, gramian, coherence
  distribution   uniform, normal, beta, exponential, gamma, jacobi, freud, half_freud, ball, simplex, mixed
  method         mc, csa, asymptotic, induced, coherence_optimal, lhs, sobol, d_optimal
  approximator   pce, surrogate, kriging
  model          diffusion, ishigami, borehole, wing_weight, flood, oscillator, beam, genz, table, uqtestfuns
  index_set      total_degree, hyperbolic_cross, q_norm, tensor_product
  dimension, degree, n_samples, grid, sigma, correlation_length, skip_impossible
  label, figure.KEY, reference.KEY (`csa-experiments report --help` lists those)

examples:
  csa-experiments run study.yaml trials=50
  csa-experiments run paper.yaml only_figure=main
  csa-experiments run -m experiment=diffusion method=mc,csa degree=10,20 trials=20 output=outputs/sweep
"""
_REPRODUCE_KEYS = """\
  only_figure    such as figure_02
  reading_trials also draw and judge everything with the first author's solver, with so many trials
  challenger.method, challenger.solver, challenger.approximator
                 add yours to the figures, and compare it with MC and CSA
"""
_REPORT_KEYS = """\
keys:
  figure.x, figure.colour, figure.rows, figure.columns    a setting, such as degree or method
  figure.y                                                a metric or a numeric column; figure.x takes one too
  figure.width, figure.height                             in inches, such as 3.3 for one column of a journal
  figure.style                                            a matplotlib style: its file or its name
  figure.title, figure.xlabel, figure.ylabel              your own text; figure.title=false leaves the title out
  figure.colours                                          a list, or a mapping such as {csa:black,mc:red}
  figure.styles                                           for each label, such as {Ours:{color:red,marker:s}}
  figure.xlim, figure.ylim                                such as [1e-4,1]; null leaves an end open
  figure.xscale, figure.yscale                            linear or log
  only_figure                                             redraw just this one, such as figure_06
  reference.KEY                                           the case to compare with, such as reference.method=mc
"""
_CHECK = """\
examples:
  csa-experiments check                                    the baseline that comes with the package
  csa-experiments check --update-baseline DIR study.yaml   make a small baseline of your study
  csa-experiments check DIR                                rerun DIR's own study afresh, and compare
  csa-experiments check DIR study.yaml                     run that file instead, so that its edits count
  csa-experiments check DIR paper.yaml --claims            let digits move, and guard the paper's claims
  csa-experiments check --update-baseline DIR              accept what has changed
  csa-experiments check BASELINE CANDIDATE                 any two result folders
  csa-experiments check results/paper sample=3             rerun a sample of a published folder's trials (default 1)
"""
_MERGE = """\
keys:
  output         the new folder
  plot           false draws no figure

example:
  csa-experiments merge outputs/laptop outputs/cluster output=outputs/both
"""


def _parsers() -> tuple[argparse.ArgumentParser, dict[str, argparse.ArgumentParser]]:
    parser = argparse.ArgumentParser(_PROGRAM, description="Reproduce and extend the experiments of the CSA paper.")
    commands = parser.add_subparsers(dest="command", required=True, metavar="command")

    def add(name: str, purpose: str, epilog: str | None = None) -> argparse.ArgumentParser:
        layout = argparse.RawDescriptionHelpFormatter
        return commands.add_parser(name, help=purpose, description=purpose, epilog=epilog, formatter_class=layout)

    reproduce = add("reproduce", "make the paper's figures and our supplements", _KEYS + _REPRODUCE_KEYS)
    run = add("run", "run a study file or a paper, one experiment, or with -m a sweep", _KEYS + _RUN_KEYS)
    run.add_argument("-m", "--multirun", action="store_true", help="run every combination of key=a,b,c")
    run.add_argument("overrides", nargs="*", metavar="STUDY.yaml | key=value")
    reproduce.add_argument("overrides", nargs="*", metavar="key=value")
    for each in (reproduce, run):
        each.add_argument("--config-dir", "-cd", metavar="DIR", help="a folder with your own configuration groups")
        each.add_argument("--dry-run", action="store_true", help="count the trials and estimate time and memory")
        each.add_argument("--cfg", "-c", choices=["job"], help="print the configuration, and run nothing")
        each.add_argument("--resolve", action="store_true", help="with --cfg: fill in the sizes and interpolations")
        each.add_argument("--package", "-p", metavar="KEY", help="with --cfg: print only this key")
    run.set_defaults(command="run")
    reproduce.set_defaults(command="reproduce", multirun=False)
    check = add("check", "rerun a result folder's study and compare, or compare two folders", _CHECK)
    check.add_argument("arguments", nargs="*", metavar="DIR | STUDY.yaml | key=value")
    check.add_argument("--junit", metavar="FILE", help="also write every comparison as JUnit XML")
    check.add_argument("--markdown", metavar="FILE", help="also write the summary as Markdown, for a CI job's page")
    check.add_argument("--plot", metavar="FILE", help="also draw what moved, before and after, as .png, .pdf or .svg")
    check.add_argument("--statistical", action="store_true", help="use statistics even at the same seed")
    check.add_argument("--rtol", type=float, metavar="X", help="allow this relative change, in place of 1e-7")
    check.add_argument("--strict", action="store_true", help="also fail if part of the study is not in the baseline")
    check.add_argument("--claims", action="store_true", help="fail only if a claim that held no longer does")
    check.add_argument("--config-dir", "-cd", metavar="DIR", help="your configuration groups, if they have moved")
    check.add_argument("--ignore", action="append", default=[], metavar="KEY", help="match cases that differ in KEY")
    check.add_argument("--update-baseline", action="store_true", help="replace the baseline, if no trial fails")
    report = add("report", "redraw a folder's tables, figures and HTML report; computes no trial", _REPORT_KEYS)
    report.add_argument("folder", metavar="DIR")
    report.add_argument("overrides", nargs="*", metavar="key=value")
    merge = add("merge", "join result folders into a new one; computes no trial", _MERGE)
    merge.add_argument("arguments", nargs="+", metavar="DIR | key=value")
    return parser, dict(commands.choices)


def _check_options(arguments: argparse.Namespace) -> "CheckOptions":
    """Sort the positional arguments into keys, a study file and folders."""
    from .regression.baseline import packaged_baseline
    from .regression.check import CheckOptions
    from .storage.folder import ResultFolder

    overrides, files, folders = [], [], []
    for text in arguments.arguments:
        if re.match(r"[\w.+~/]+=|~", text) and not Path(text).exists():
            overrides.append(text)
        elif text.lower().endswith((".yaml", ".yml")):
            files.append(text)
        else:
            folders.append(ResultFolder(text))
    if len(folders) > 2 or len(files) > 1 or (len(folders) == 2 and (overrides or files)):
        raise ValueError("give two folders to compare them; or one to rerun, with any keys and at most one study file")
    if files and not folders:
        raise ValueError(f"name the baseline's folder too: check DIR {files[0]}")
    return CheckOptions(
        baseline=folders[0] if folders else packaged_baseline(),
        candidate=folders[1] if len(folders) > 1 else None,
        study=files[0] if files else None,
        overrides=overrides,
        config_dir=arguments.config_dir,
        ignored=arguments.ignore,
        statistical=arguments.statistical,
        rtol=arguments.rtol,
        strict=arguments.strict,
        claims=arguments.claims,
    )


def _check(arguments: argparse.Namespace) -> int:
    from .regression import output
    from .regression.check import run_check, update_baseline

    options = _check_options(arguments)
    if arguments.plot is not None and not arguments.plot.endswith((".png", ".pdf", ".svg")):
        raise ValueError(f"--plot takes a .png, .pdf or .svg file, not {arguments.plot}")
    for path in arguments.junit, arguments.markdown:
        if path is not None and Path(path).is_dir():
            raise ValueError(f"--junit and --markdown take a file, and {path} is a folder")
    if arguments.update_baseline:
        result, refusal = update_baseline(options)
        succeeded = refusal is None
    else:
        result = run_check(options)
        succeeded = result.passes
    if result is not None:
        print(output.as_text(result, updating=arguments.update_baseline))
        output.write_files(result, junit=arguments.junit, markdown=arguments.markdown, plot=arguments.plot)
    if arguments.update_baseline:
        print(refusal or f"updated {options.baseline.path}")
    return 0 if succeeded else 1


def _report(arguments: argparse.Namespace) -> int:
    from .reporting.folder_report import FolderReport, warn_if_outdated
    from .reporting.options import parse_report_overrides
    from .storage.folder import ResultFolder

    warn_if_outdated(ResultFolder(arguments.folder))
    FolderReport(ResultFolder(arguments.folder), parse_report_overrides(arguments.overrides)).write(echo=print)
    return 0


def _merge(arguments: argparse.Namespace) -> int:
    from .merging import merge
    from .reporting.folder_report import FolderReport

    folders = [text for text in arguments.arguments if "=" not in text or Path(text).exists()]
    keys = dict(text.split("=", 1) for text in arguments.arguments if text not in folders)
    draw = keys.pop("plot", "true").lower()
    if list(keys) != ["output"] or not keys["output"] or draw not in ("true", "false"):
        raise ValueError("merge takes result folders, output=DIR and, if you like, plot=false: merge A B output=C")
    merged = merge(folders, keys["output"])
    print(f"merged {len(folders)} folders into {merged.path}")
    FolderReport(merged).write(draw=draw == "true", echo=print)
    return 0


def _run(arguments: argparse.Namespace) -> int:
    """Both `run` and `reproduce`."""
    from csa.console import use_utf8_for_data

    from .config.study import Request
    from .config.study_file import expand_study_file
    from .pipeline.plan import configuration_text
    from .pipeline.run import run_study

    overrides = [*arguments.overrides, "dry_run=true"] if arguments.dry_run else arguments.overrides
    request = Request(overrides, arguments.config_dir, arguments.multirun, arguments.command)
    requests = expand_study_file(request) if arguments.command == "run" else [request]
    if arguments.cfg:
        use_utf8_for_data()
        for each in requests:
            print(configuration_text(each, arguments.package, resolved=arguments.resolve), end="")
        return 0
    status = 0
    for each in requests:
        for result in run_study(each, echo=print):
            if result.failures:
                print(result.failure_message(), file=sys.stderr)
                status = 1
    return status


_COMMANDS = {"run": _run, "reproduce": _run, "check": _check, "report": _report, "merge": _merge}


def main(argv: Sequence[str] | None = None) -> int:
    argv = list(sys.argv[1:] if argv is None else argv)
    parser, commands = _parsers()
    if not argv or argv[0] not in commands:
        parser.parse_args(argv[:1])
    arguments = commands[argv[0]].parse_intermixed_args(argv[1:])
    if (getattr(arguments, "resolve", False) or getattr(arguments, "package", None)) and not arguments.cfg:
        commands[argv[0]].error("--resolve and --package go with --cfg job")
    previous = signal.signal(signal.SIGTERM, signal.default_int_handler)  # A queue's notice is a Ctrl-C.
    needs_worker = argv[0] in ("run", "reproduce", "check") and "backend=debug" not in argv
    try:
        from .execution.worker import early_worker

        with early_worker() if needs_worker and "csa" not in sys.modules else nullcontext():
            with loading_libraries():
                from csa.console import run_command

                importlib.import_module(".pipeline.run", __package__)

            note = "interrupted. Finished trials are kept; the same command resumes"
            return run_command(_PROGRAM, lambda: _COMMANDS[argv[0]](arguments), note)
    except KeyboardInterrupt:  # While the libraries were still loading.
        return 130
    finally:
        signal.signal(signal.SIGTERM, previous)
