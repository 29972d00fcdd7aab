"""sbatch, squeue and scancel for tests. A job is a process group on this machine, and its record a file in a folder.

A file `refusal` there makes sbatch fail with its text, and a file `reason` leaves new jobs pending for that reason.
As in Slurm, an option beats a variable, which beats a directive; and a command sees the jobs of one cluster.
"""

import json
import os
import re
import signal
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

DIRECTIVES = {"-J": "job-name", "-A": "account", "-p": "partition", "-t": "time", "-e": "error"}
SBATCH_VARIABLES = {
    "SLURM_CLUSTERS": "clusters",
    "SBATCH_CLUSTERS": "clusters",
    "SBATCH_JOB_NAME": "job-name",
    "SBATCH_ACCOUNT": "account",
    "SBATCH_PARTITION": "partition",
    "SBATCH_TIMELIMIT": "time",
    "SBATCH_MEM_PER_NODE": "mem",
    "SBATCH_QOS": "qos",
}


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


def long_options(words):
    return dict(word[2:].split("=", 1) for word in words if word.startswith("--") and "=" in word)


def sbatch(folder, *arguments):
    if (folder / "refusal").exists():
        sys.exit((folder / "refusal").read_text())
    script = Path(arguments[-1]).read_text()
    options = {}
    for directive in re.findall(r"^#SBATCH (.+)", script, re.MULTILINE):
        flag, _, value = directive.partition(" ")
        options |= {DIRECTIVES[flag]: value} if flag in DIRECTIVES else long_options([directive])
    options |= {option: os.environ[name] for name, option in SBATCH_VARIABLES.items() if name in os.environ}
    options |= long_options(arguments)
    job = str(101 + len(jobs(folder)))
    pid = None
    if not (folder / "reason").exists():
        with open(options["error"].replace("%J", job), "w") as log:
            command = ["bash", "-c", 'bash -c "$0"; touch "$1"', script, folder / f"{job}.ended"]
            environment = os.environ | {"SLURM_JOB_ID": job}
            pid = subprocess.Popen(command, env=environment, stdout=log, stderr=log, start_new_session=True).pid
    cluster = options["clusters"].split(",")[0] if "clusters" in options else None
    (folder / "partial").write_text(json.dumps(options | {"cluster": cluster, "script": script, "pid": pid}))
    (folder / "partial").rename(folder / f"{job}.job")
    print(f"{job};{cluster}" if cluster else job)


def selected(folder, arguments, prefix):
    """The queued jobs that a command means. Any variable of its own, such as SQUEUE_STATES, hides them all."""
    options = long_options(arguments)
    cluster = options.get("clusters", os.environ.get("SLURM_CLUSTERS"))
    if any(name.startswith(prefix) for name in os.environ):
        return {}
    records = {job: jobs(folder)[job] for job in queued(folder)}
    named = {job: each for job, each in records.items() if job in arguments or each["job-name"] == options.get("name")}
    return {job: each for job, each in named.items() if each["cluster"] == cluster}


def squeue(folder, *arguments):
    if cluster := long_options(arguments).get("clusters"):
        print(f"CLUSTER: {cluster}")
    for job, record in selected(folder, arguments, "SQUEUE_").items():
        print(f"{job}|RUNNING|None" if record["pid"] else f"{job}|PENDING|{(folder / 'reason').read_text()}")


def scancel(folder, *arguments):
    for job in selected(folder, arguments, "SCANCEL_"):
        cancel(folder, job)


if __name__ == "__main__":
    globals()[sys.argv[2]](Path(sys.argv[1]), *sys.argv[3:])
