"""A small process that cleans up after its parent, however that ends.

It reads from a pipe that only the parent holds, so the end of the file means that the parent has gone. A thread in each
worker could not do this: it never runs while a model holds the GIL. The process runs this file as a script.
"""

import json
import os
import signal
import subprocess
import sys
from collections.abc import Sequence
from contextlib import suppress

import psutil


class Watchdog:
    """When this process ends, or on `close`, the watched processes are killed and then `commands` are run."""

    def __init__(self, commands: Sequence[Sequence[str]] = ()) -> None:
        self._process = subprocess.Popen(
            [sys.executable, "-P", __file__, json.dumps(commands)],
            bufsize=0,
            stdin=subprocess.PIPE,
            stdout=subprocess.DEVNULL,
            # A signal to the command's process group, or from its terminal, must not reach the watchdog.
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
        )

    def watch(self, pid: int) -> None:
        self._send(f"watch {pid}\n")

    def forget(self, pid: int) -> None:
        """Call this once a process has ended, since the system will give its number to another."""
        self._send(f"forget {pid}\n")

    def close(self) -> None:
        """Clean up now, and wait until that is done."""
        # A copy of this process that was forked meanwhile holds the pipe too, so closing it would not suffice.
        self._send("end\n")
        self._process.communicate()

    def _send(self, line: str) -> None:
        assert self._process.stdin is not None
        with suppress(OSError, ValueError):  # The watchdog has been killed, or closed.
            self._process.stdin.write(line.encode())


def kill_process_tree(pid: int) -> None:
    """A model may have started a simulator. The worker's process group holds that even after the worker has died."""
    with suppress(psutil.Error):
        for descendant in psutil.Process(pid).children(recursive=True):
            with suppress(psutil.Error):
                descendant.kill()
    if hasattr(os, "killpg"):
        with suppress(OSError):
            os.killpg(pid, signal.SIGKILL)
    with suppress(psutil.Error):
        psutil.Process(pid).kill()


def _main(commands: Sequence[Sequence[str]]) -> None:
    signal.signal(signal.SIGTERM, signal.SIG_IGN)  # A service manager or a queue sends it to every process at once.
    watched = set()
    for line in sys.stdin:
        match line.split():
            case ["watch", pid]:
                watched.add(int(pid))
            case ["forget", pid]:
                watched.discard(int(pid))
            case _:
                break
    for each in watched:
        kill_process_tree(each)
    for command in commands:
        try:
            subprocess.run(command, stdin=subprocess.DEVNULL, check=True)
        except (OSError, subprocess.CalledProcessError):
            with suppress(OSError):
                print(f"could not clean up; please run: {' '.join(command)}", file=sys.stderr)


if __name__ == "__main__":
    _main(json.loads(sys.argv[1]))
