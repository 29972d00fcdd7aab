"""sbatch, squeue and scancel for tests. A job is a process group on this machine, and its record a file in $FAKE_SLURM.

A file `refusal` there makes sbatch fail with its text, and a file `reason` leaves new jobs pending for that reason.
"""

import json
import os
import re
import signal
import subprocess
import sys
from contextlib import suppress
from pathlib import Path


def jobs(folder):
    """The record of every job that was ever submitted, by its ID."""
    return {path.stem: json.loads(path.read_text()) for path in sorted(folder.glob("*.job"))}


def queued(folder):
    """The IDs of the jobs that are pending or running."""
    return [job for job in jobs(folder) if not (folder / f"{job}.ended").exists()]


def cancel(folder, job):
    pid = jobs(folder)[job]["pid"]
    if pid is not None and job in queued(folder):
        with suppress(ProcessLookupError):
            os.killpg(pid, signal.SIGKILL)
    (folder / f"{job}.ended").touch()


def sbatch(folder, *arguments):
    if (folder / "refusal").exists():
        sys.exit((folder / "refusal").read_text())
    script = Path(arguments[-1]).read_text()
    job = str(101 + len(jobs(folder)))
    pid = None
    if not (folder / "reason").exists():
        with open(re.search(r"#SBATCH -e (.+)", script)[1].replace("%J", job), "w") as log:
            command = ["bash", "-c", 'bash -c "$0"; touch "$1"', script, folder / f"{job}.ended"]
            environment = os.environ | {"SLURM_JOB_ID": job}
            pid = subprocess.Popen(command, env=environment, stdout=log, stderr=log, start_new_session=True).pid
    record = {"name": re.search(r"#SBATCH -J (.+)", script)[1], "script": script, "pid": pid}
    (folder / "partial").write_text(json.dumps(record))
    (folder / "partial").rename(folder / f"{job}.job")
    print(job)


def squeue(folder, *arguments):
    for job in queued(folder):
        if f"--name={jobs(folder)[job]['name']}" in arguments:
            print(
                f"{job}|RUNNING|None"
                if jobs(folder)[job]["pid"]
                else f"{job}|PENDING|{(folder / 'reason').read_text()}"
            )


def scancel(folder, *arguments):
    for job, record in jobs(folder).items():
        if job in arguments or f"--name={record['name']}" in arguments:
            cancel(folder, job)


if __name__ == "__main__":
    globals()[sys.argv[1]](Path(os.environ["FAKE_SLURM"]), *sys.argv[2:])
