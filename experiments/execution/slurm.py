"""The Slurm backend: a Dask scheduler in this process, and one Dask worker in each of a fixed number of jobs.

dask-jobqueue starts the scheduler and writes the job script, with the site's settings from its `jobqueue.yaml`. The
jobs are submitted here, since its `scale` only logs a refusal, and never notices a job that ends before it connects.
"""

import functools
import importlib
import logging
import os
import re
import shlex
import shutil
import signal
import subprocess
import sys
import tempfile
import time
import warnings
from collections.abc import Collection, Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from pathlib import Path
from typing import Any

from csa.validation import integer

from ..trials.settings import Settings
from .cluster import RESUME_HINT, ClusterPool, ClusterSession, connect
from .progress import show
from .watchdog import Watchdog

_FIRST_QUERY_SECONDS = 1.0  # The time between calls of squeue doubles from this, to spare a shared controller.
_LAST_QUERY_SECONDS = 30.0
_CONNECT_SECONDS = 60.0
_LOG_LINES = 8
# Depending on the site's settings, sbatch accepts a job that can never start, and squeue gives one of these reasons.
_NOT_ALLOWED = re.compile(
    r"Partition(Config|\w+Limit)|BadConstraints|Invalid|NotAllowed|not permitted|NeverSatisfied|Max\w+Per(Job|Node)"
)
# These would hide our jobs or their logs, or change what a job is.
_IGNORED_VARIABLES = r"SQUEUE_.*|SCANCEL_.*|SBATCH_(JOB_NAME|OUTPUT|ERROR|ARRAY_INX|WAIT|(MEM|CPUS)_PER_.*)"
_VARIABLE_OF_KEY = {"walltime": "SBATCH_TIMELIMIT", "queue": "SBATCH_PARTITION", "account": "SBATCH_ACCOUNT"}
# The keys of conf/backend/slurm.yaml that are text, with the pattern that each must match and its description.
_TEXT_KEYS = {
    "memory": (r"(?=.*[1-9])\d+(\.\d+)? ?[kmgt]i?b?", "a size with its unit, such as 8GB"),
    "walltime": (r"(\d+-)?\d+(:\d+){0,2}|unlimited|infinite", "a time such as 02:00:00"),
    "queue": (r"\S+", "a partition's name"),
    "account": (r"\S+", "an account's name"),
    "interface": (r"[\w.:@-]+", "a network interface, such as ib0"),
}
KEYS = ("jobs", "cores", *_TEXT_KEYS)


def read_options(backend: Settings) -> Settings:
    """The validated keys of the backend's node. One that is left out is up to `jobqueue.yaml`, and then to Slurm."""
    options: Settings = {key: integer(f"backend.{key}", backend.get(key), 1) for key in ("jobs", "cores")}
    for key, (pattern, expected) in _TEXT_KEYS.items():
        value = backend.get(key)
        if value is None and key != "memory":
            continue
        if isinstance(value, bool | list | dict) or not re.fullmatch(pattern, str(value), re.IGNORECASE):
            raise ValueError(f"backend.{key} must be {expected}, not {value!r}")
        if key == "walltime" and isinstance(value, int) and value >= 60:
            raise ValueError(f'backend.walltime={value} is ambiguous; write hours:minutes:seconds, as in "1:00:00"')
        if key != "walltime" and not isinstance(value, str):
            warnings.warn(f"backend.{key} was read as the number {value}; quote it, to keep its spelling", stacklevel=1)
        options[key] = str(value)
    return options


@contextmanager
def open_pool(options: Settings, session: ClusterSession) -> Iterator[ClusterPool]:
    """Submit the jobs, and keep up their number. They are cancelled on leaving, or if this process is killed."""
    for program in ("sbatch", "squeue", "scancel"):
        if shutil.which(program) is None:
            raise ValueError(f"backend=slurm needs Slurm's {program}, which is not on the PATH; run it on a login node")
    # The jobs start in the working folder. A relative path to their keys and logs needs no quoting in their script.
    folder = Path(Path(tempfile.mkdtemp(prefix=".csa-slurm-", dir=".")).name)
    loss_cause = "its Slurm job ended every time that it ran; it may need a longer backend.walltime, or more memory"
    cancel = _command(options, "scancel", f"--name={session.name}")
    with (
        closing(Watchdog([cancel, ["rm", "-rf", str(folder.resolve())]])),
        _start_scheduler(options, session.name, folder) as cluster,
        connect(cluster.scheduler_address, _CONNECT_SECONDS, cluster.security) as client,
        ExitStack() as cleanup,
    ):
        jobs = _Jobs(cluster, options, folder, cleanup)
        jobs.submit_all()
        yield cleanup.enter_context(closing(ClusterPool(client, session, jobs.maintain, loss_cause)))


def _start_scheduler(options: Settings, job_name: str, folder: Path) -> Any:
    """A `SLURMCluster` that has no job."""
    handler = signal.getsignal(signal.SIGINT)
    try:
        importlib.import_module("cryptography")  # Dask makes the TLS keys with it.
        import dask
        from dask_jobqueue import SLURMCluster
    except ImportError:
        raise ValueError('backend=slurm needs the slurm extra: in the checkout, run pip install ".[slurm]"') from None
    finally:
        if signal.getsignal(signal.SIGINT) is not handler:  # Importing dask-jobqueue makes Ctrl-C exit with status 0.
            signal.signal(signal.SIGINT, handler)

    site = functools.partial(dask.config.get, default=None, config=dask.config.get("jobqueue.slurm"))
    no_dashboard = {"dashboard": False, "dashboard_address": "127.0.0.1:0"}
    worker_arguments = ["--name", "$SLURM_JOB_ID", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
    # The pool counts a task's lost workers itself.
    with dask.config.set({"distributed.scheduler.allowed-failures": sys.maxsize}):
        try:
            return SLURMCluster(
                **{key: value for key, value in options.items() if key != "jobs"},
                job_name=job_name,
                processes=1,  # Its threads only supervise: each has a worker process of ours.
                nanny=False,
                python=f"{site('python') or shlex.quote(sys.executable)} -P",  # The working folder hides no library.
                worker_extra_args=[*(site("worker-extra-args") or []), *worker_arguments],
                log_directory=site("log-directory") or str(folder),
                security=_make_keys(folder),
                scheduler_options=(site("scheduler-options") or {}) | no_dashboard,
                silence_logs=logging.CRITICAL,
            )
        except RuntimeError as error:
            raise ValueError(f"cannot start a Dask scheduler: {error.__cause__ or error}") from None


def _make_keys(folder: Path) -> Any:
    """TLS keys for one run. Without them, anyone on the cluster's network could run code through the scheduler."""
    from distributed.security import Security

    security = Security.temporary()
    for name in ("tls_ca_file", "tls_worker_cert", "tls_worker_key"):
        path = folder / f"{name}.pem"
        path.write_text(getattr(security, name))
        setattr(security, name, str(path))
    return security


def _command(options: Settings, *words: str) -> list[str]:
    """A command of Slurm's, without the variables that would overrule us. Others, such as SBATCH_QOS, still apply."""
    overruled = [variable for key, variable in _VARIABLE_OF_KEY.items() if key in options]
    unset = [f"-u{name}" for name in os.environ if name in overruled or re.fullmatch(_IGNORED_VARIABLES, name)]
    return ["env", *unset, *words]


class _Jobs:
    """Keeps `backend.jobs` jobs in the queue. A job's Dask worker has the job's ID for its name."""

    def __init__(self, cluster: Any, options: Settings, folder: Path, cleanup: ExitStack) -> None:
        self._cluster = cluster
        self._options = options
        self._cleanup = cleanup
        self._script = folder / "job.sh"
        self._script.write_text(cluster.job_script() + "\n", encoding="utf-8")
        self._where: list[str] = []  # If sbatch names the first job's cluster, every later command goes there.
        self._waiting: set[str] = set()  # Jobs whose worker has not yet connected.
        self._working: set[str] = set()
        # Jobs that never worked, since the last end of one that did. The limit lets all be cancelled twice over.
        self._false_starts = 0
        self._max_false_starts = 2 * options["jobs"] + 1
        self._last_problem = ""
        self._show_once = functools.cache(show)
        self._interval = _FIRST_QUERY_SECONDS
        self._next_query = 0.0

    def submit_all(self) -> None:
        """Submit the first jobs. A refusal ends the run."""
        for _ in range(self._options["jobs"]):
            self._submit()
        show(f"submitted Slurm job(s) {', '.join(sorted(self._waiting))}")

    def maintain(self, workers: Collection[str]) -> None:
        """Replace the jobs that have ended. It is an error if none is left, and new ones keep failing."""
        connected = {str(worker["name"]) for worker in list(self._cluster.scheduler_info["workers"].values())}
        self._working |= self._waiting & connected
        self._waiting -= connected
        for job in self._working - connected:
            show(f"Slurm job {job} has ended, and is replaced")
            with suppress(ValueError):
                self._call("scancel", job)  # Only its worker has gone. The job itself may linger, or be requeued.
            self._working.remove(job)
            self._false_starts = 0
            self._next_query = 0.0
        if time.monotonic() < self._next_query:
            return
        self._interval = min(2 * self._interval, _LAST_QUERY_SECONDS)
        if self._waiting:
            self._query_waiting()
        self._replace()
        self._next_query = time.monotonic() + self._interval
        if self._false_starts >= self._max_false_starts and not self._waiting and not self._working:
            raise ValueError(
                f"{self._false_starts} Slurm jobs in a row failed to start. {RESUME_HINT}. {self._last_problem}"
            )

    def _call(self, program: str, *arguments: str, failure: str = "") -> str:
        command = _command(self._options, program, *self._where, *arguments)
        done = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, text=True, errors="replace")
        if done.returncode:
            words = (done.stderr + done.stdout).strip() or f"{program} exited with status {done.returncode}"
            raise ValueError(f"{failure}: {words}")
        return done.stdout

    def _submit(self) -> None:
        name = self._cluster.job_name  # We find the jobs by it, so no directive of the site's may change it.
        arguments = "--parsable", f"--job-name={name}", str(self._script)
        answer = self._call("sbatch", *arguments, failure="Slurm refused the job")
        job = re.search(r"^(\d+)(?:;(\S+))?$", answer, re.MULTILINE)  # A site's wrapper may print other lines too.
        if job is None:
            raise ValueError(f"sbatch gave no job ID, but: {answer.strip()}")
        if job[2] and not self._where:
            self._where = [f"--clusters={job[2]}"]
            self._cleanup.callback(Watchdog([_command(self._options, "scancel", *self._where, f"--name={name}")]).close)
        self._waiting.add(job[1])
        self._interval = _FIRST_QUERY_SECONDS

    def _query_waiting(self) -> None:
        arguments = "--noheader", "--all", f"--name={self._cluster.job_name}", "--format=%i|%T|%r"
        try:
            listing = self._call("squeue", *arguments, failure="cannot see the queue")
        except ValueError as error:  # A busy controller times out now and then.
            self._show_once(str(error))
            return
        rows = [line.strip().split("|", 2) for line in listing.splitlines() if line.count("|") >= 2]
        for job in sorted(self._waiting - {job for job, _, _ in rows}):
            self._waiting.remove(job)
            self._false_starts += 1
            self._last_problem = f"Job {job} ended before its worker connected. {self._log_tail(job)}"
            show(f"Slurm job {job} ended before its worker connected")
        reasons = [reason for _, state, reason in rows if state == "PENDING"]
        for reason in reasons:
            if len(reasons) == len(rows) and _NOT_ALLOWED.search(reason):  # While a job runs, the study advances.
                raise ValueError(
                    f"Slurm has queued the job, but as things stand will never start it: {reason}. Compare the "
                    f"backend's keys with the limits of the queue and the account. {RESUME_HINT}"
                )
            if reason != "None":
                self._show_once(f"a Slurm job is waiting: {reason}")

    def _replace(self) -> None:
        missing = self._options["jobs"] - len(self._waiting | self._working)
        try:
            for _ in range(missing if self._false_starts < self._max_false_starts else 0):
                self._submit()
        except ValueError as error:  # It may pass: the job that has ended can still count against a quota.
            self._false_starts += 1
            self._last_problem = str(error)
            self._show_once(self._last_problem)

    def _log_tail(self, job: str) -> str:
        if pattern := re.search(r"^#SBATCH -e (.+)$", self._cluster.job_header, re.MULTILINE):
            with suppress(OSError):
                if lines := Path(pattern[1].replace("%J", job)).read_text(errors="replace").splitlines():
                    return "\n  ".join(["Its log ends:", *lines[-_LOG_LINES:]])
        return "It left no log: it was cancelled while it waited, or its node cannot see the working folder"
