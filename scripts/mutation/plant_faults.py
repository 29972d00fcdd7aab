"""Plant seeded one-token faults in a copy of csa/, experiments/ and conf/, and count how many `check` catches.

    python scripts/mutation/plant_faults.py --seed 3 --count 100

A fault counts only if it changes a trial, a table or a verdict: in the baseline's own study, or in the other problems
of witness.py. It is caught if `check` or `check results/paper` fails with --strict, as in CI.

The check and the witness are split into steps, and one traced run finds the lines that each step executes. A fault
then runs only the steps that reach it, the quickest first. The whole check runs only for a fault that the witness
alone has seen. Every outcome is kept under --output, so the same command resumes, and a larger --count extends it.
"""

import argparse
import contextlib
import hashlib
import json
import multiprocessing
import os
import queue
import shutil
import signal
import sys
import time
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from multiprocessing.connection import Connection
from pathlib import Path
from types import FrameType
from typing import Any

import mutants
from mutants import Mutant

ROOT = Path(__file__).resolve().parents[2]
COPIES = {
    "csa": "csa",
    "experiments": "csa_experiments",
    "conf": "csa_experiments/conf",
    "results/ci": "csa_experiments/baseline",
}
PRELOADED = ["scipy.stats", "pandas", "pyarrow.parquet", "numba", "hydra", "sklearn.linear_model", "matplotlib.figure"]
PROCESSES = multiprocessing.get_context("forkserver")
COMPILING_SECONDS = 300  # A fault in a kernel's folder compiles it again.
WHOLE = ("whole: check", "whole: check results/paper")
WHOLE_SECONDS = 1200
WITH_WORKERS = "witness: a resumed study"  # Its workers' lines are not traced.
GOAL = 0.95

Traces = dict[str, dict[str, Any]]  # For each step, its `seconds` and the `lines` that it runs in each file.


def _serve(job: Callable[[Any], Any], site: Path, work: Path, answer: Connection) -> None:
    """In a new process, which imports the package from `site`."""
    os.setsid()  # So that its workers can be ended with it.
    os.chdir(work)
    sys.path.insert(0, str(site))
    sys.dont_write_bytecode = False  # Every process would otherwise compile the whole package.
    os.environ["PYTHONPATH"] = str(site)
    with (site / "log").open("w") as log:
        os.dup2(log.fileno(), sys.stdout.fileno())
        os.dup2(log.fileno(), sys.stderr.fileno())
    import steps

    answer.send(job(steps))


def _in_process(job: Callable[[Any], Any], site: Path, work: Path, seconds: float) -> Any:
    """What `job` returns for the module `steps`. Raises TimeoutError, or EOFError if the process dies."""
    ours, theirs = PROCESSES.Pipe(duplex=False)
    process = PROCESSES.Process(target=_serve, args=(job, site, work, theirs))
    process.start()
    theirs.close()
    try:
        if not ours.poll(seconds):
            raise TimeoutError
        return ours.recv()
    finally:
        with contextlib.suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)
        process.kill()
        process.join()


def _prepare_steps(site: Path, steps: Any) -> list[str]:
    steps.split_baseline(site / "csa_experiments/regression/choices.yaml")
    return [name for name in steps.all_steps() if not name.startswith("whole")]


def _trace_step(site: Path, name: str, steps: Any) -> dict[str, Any]:
    lines: dict[str, set[int]] = defaultdict(set)
    prefix = f"{site}{os.sep}"

    def note_line(frame: FrameType, event: str, argument: Any) -> Any:
        lines[frame.f_code.co_filename].add(frame.f_lineno)
        return note_line

    step, started = steps.all_steps()[name], time.process_time()
    sys.settrace(lambda frame, event, argument: note_line if frame.f_code.co_filename.startswith(prefix) else None)
    change = step()
    sys.settrace(None)
    by_file = {Path(file).relative_to(site).as_posix(): sorted(numbers) for file, numbers in lines.items()}
    return {"change": change, "seconds": time.process_time() - started, "lines": by_file}


def _first_failing(names: Sequence[str], steps: Any) -> tuple[str, str] | None:
    """The first of these steps that sees a change, and what it saw."""
    for name in names:
        try:
            change = steps.all_steps()[name]()
        except Exception as error:
            change = f"crash: {type(error).__name__}"
        if change is not None:
            return name, change
    return None


def _source_digest() -> str:
    folders = [ROOT / name for name in (*COPIES, "scripts/mutation")]
    paths = sorted(path for folder in folders for path in folder.rglob("*") if path.suffix in (".py", ".yaml", ".csv"))
    return hashlib.sha256(b"".join(path.read_bytes() for path in paths)).hexdigest()[:12]


def _prepare(work: Path, n_jobs: int) -> tuple[list[Path], Traces]:
    """A copy of the package for each job, and the traces of the unchanged code."""
    sites = [work / f"site-{job}" for job in range(n_jobs)]
    if not (work / "traces").exists():
        shutil.rmtree(work, ignore_errors=True)
        shutil.copytree(ROOT / "results/paper", work / "published", ignore=shutil.ignore_patterns("*.png"))
        for source, target in COPIES.items():
            shutil.copytree(ROOT / source, sites[0] / target, ignore=shutil.ignore_patterns("*.pyc"))
        (work / "traces").mkdir()
    for kept in work.glob("site-*/**/*.kept"):  # A killed run has left its fault.
        kept.replace(kept.with_suffix(""))
    traces = {}
    for name in _in_process(partial(_prepare_steps, sites[0]), sites[0], work, WHOLE_SECONDS):
        path = work / "traces" / f"{name.replace(':', '')}.json"
        if not path.exists():
            trace = _in_process(partial(_trace_step, sites[0], name), sites[0], work, WHOLE_SECONDS)
            if trace["change"] is not None:
                sys.exit(f"the unchanged code does not pass {name}: {trace['change']}")
            print(f"traced {name} in {trace['seconds']:.0f} s", flush=True)
            path.write_text(json.dumps(trace))
        traces[name] = json.loads(path.read_text())
    if not (work / "passes").exists():  # Otherwise every fault that reaches the whole check would seem caught.
        if seen := _in_process(partial(_first_failing, WHOLE), sites[0], work, WHOLE_SECONDS):
            sys.exit(f"the unchanged code does not pass {', '.join(seen)}")
        (work / "passes").touch()
    for site in sites[1:]:
        if not site.exists():
            shutil.copytree(sites[0], site)
    return sites, traces


def _steps_to_run(mutant: Mutant, source: str, traces: Traces) -> list[str]:
    """The steps that the fault can affect: the check's before the witness's, and the likeliest and quickest first."""
    statement = mutant.statement(source)
    is_traced = statement is not None and "jit import" not in source  # Compiled lines leave no trace.

    def reaches(name: str) -> bool:
        if name == WITH_WORKERS and "/execution/" in mutant.file:
            return True
        return not is_traced or not set(statement or ()).isdisjoint(traces[name]["lines"].get(mutant.file, ()))

    def order(name: str) -> tuple[bool, bool, float]:
        return name.startswith("witness"), mutant.file not in traces[name]["lines"], traces[name]["seconds"]

    return sorted(filter(reaches, traces), key=order)


@contextlib.contextmanager
def _planted(mutant: Mutant, site: Path) -> Iterator[None]:
    path = site / mutant.file
    kept = path.rename(f"{path}.kept")  # Its time is kept, and so the caches of it stay valid.
    path.write_text(mutant.applied(kept.read_text("utf-8")), encoding="utf-8")
    try:
        yield
    finally:
        kept.replace(path)


def _judge(mutant: Mutant, site: Path, work: Path, traces: Traces) -> tuple[str, str]:
    """The outcome, and the evidence for it."""
    names = _steps_to_run(mutant, (site / mutant.file).read_text("utf-8"), traces)
    if not names:
        return "harmless", "no step runs the line"
    seconds = COMPILING_SECONDS + 3 * sum(traces[name]["seconds"] for name in names)
    with _planted(mutant, site):
        try:
            seen = _in_process(partial(_first_failing, names), site, work, seconds)
            if seen is None:
                return "harmless", f"{len(names)} steps ran"
            if seen[0].startswith("quick"):
                return "caught", ", ".join(seen)
            caught = _in_process(partial(_first_failing, WHOLE), site, work, WHOLE_SECONDS)
        except TimeoutError:
            return "timeout", ""
        except EOFError:  # The package cannot be imported, or a kernel has crashed the interpreter.
            return "caught", "crash: the process died"
    return ("MISSED", ", ".join(seen)) if caught is None else ("caught", ", ".join(caught))


def _record(drawn: tuple[str, Mutant], sites: "queue.Queue[Path]", work: Path, traces: Traces) -> dict[str, Any]:
    part, mutant = drawn
    path = work / "outcomes" / f"{hashlib.sha256(repr(mutant).encode()).hexdigest()[:16]}.json"
    if path.exists():
        return dict(json.loads(path.read_text("utf-8")))
    site, started = sites.get(), time.monotonic()
    try:
        outcome, evidence = _judge(mutant, site, work, traces)
        line = (site / mutant.file).read_text("utf-8").splitlines()[mutant.line - 1].strip()
    finally:
        sites.put(site)
    fault = f"{mutant.file}:{mutant.line}:{mutant.column + 1}  {mutant.old} -> {mutant.new}  in  {line}"
    seconds = time.monotonic() - started
    record = {"part": part, "fault": fault, "outcome": outcome, "evidence": evidence, "seconds": seconds}
    path.parent.mkdir(exist_ok=True)
    path.with_suffix(".new").write_text(json.dumps(record), encoding="utf-8")
    path.with_suffix(".new").replace(path)
    print(f"{outcome:8} {seconds:4.0f} s  {fault}  [{evidence}]", flush=True)
    return record


def _summarise(records: Sequence[dict[str, Any]]) -> bool:
    """Print the counts and every miss, and return whether the goal is met."""
    for part in (*mutants.PARTS, "all"):
        tally = Counter(each["outcome"] for each in records if part in (each["part"], "all"))
        print(
            f"{part:12} caught {tally['caught']} of the {tally['caught'] + tally['MISSED']} faults that changed a "
            f"result; {tally['harmless']} changed none, and {tally['timeout']} ran out of time"
        )
    crashes = sum(each["outcome"] == "caught" and "crash" in each["evidence"] for each in records)
    seconds = sum(each["seconds"] for each in records) / len(records)
    print(f"{crashes} of those caught crashed the check. A fault took {seconds:.0f} s on average.")
    for each in records:
        if each["outcome"] in ("MISSED", "timeout"):
            print(f"{each['outcome']} {each['fault']}  [{each['evidence']}]")
    return tally["caught"] >= GOAL * (tally["caught"] + tally["MISSED"])


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--count", type=int, default=100)
    parser.add_argument("--jobs", type=int, default=os.cpu_count())
    parser.add_argument("--parts", nargs="+", choices=mutants.PARTS, default=mutants.PARTS)
    parser.add_argument("--output", type=Path, default=ROOT / "outputs/faults")
    arguments = parser.parse_args()
    if min(arguments.count, arguments.jobs) < 1:
        parser.error("--count and --jobs are at least 1")
    os.environ["OMP_NUM_THREADS"] = os.environ["OPENBLAS_NUM_THREADS"] = "1"
    PROCESSES.set_forkserver_preload(PRELOADED)
    work = arguments.output.resolve() / _source_digest()
    sites, traces = _prepare(work, arguments.jobs)
    drawn = mutants.draw(sites[0], arguments.seed, arguments.count, arguments.parts)
    idle = queue.Queue[Path]()
    for site in sites:
        idle.put(site)
    with ThreadPoolExecutor(arguments.jobs) as pool:
        records = list(pool.map(partial(_record, sites=idle, work=work, traces=traces), drawn))
    return 0 if _summarise(records) else 1


if __name__ == "__main__":
    sys.exit(main())
