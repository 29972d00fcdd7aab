"""Models that misbehave at one sample count, and note which process ran them. The tests' workers import this."""

import atexit
import ctypes
import multiprocessing
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

_SHARED = {}


def _size(value):
    return abs(value) * (_SHARED["sign"] if multiprocessing.get_all_start_methods()[0] == "fork" else 1.0)


def _note(points):
    with open("calls", "a") as file:
        file.write(f"{len(points)} {os.getpid()} {os.getppid()}\n")


def calls(folder):
    """For each call: the number of points, the process and its parent."""
    path = folder / "calls"
    return [tuple(map(int, line.split())) for line in path.read_text().splitlines()] if path.exists() else []


def model(points):
    _note(points)
    if len(points) == 11:  # As a Fortran STOP does.
        os._exit(0)
    if len(points) == 12:
        os.kill(os.getpid(), signal.SIGKILL)
    if len(points) == 13:  # It waits for a simulator that never ends.
        simulator = subprocess.Popen([sys.executable, "-c", "import time; time.sleep(600)"])
        Path("simulator").write_text(str(simulator.pid))
        simulator.wait()
    if len(points) == 14:
        _SHARED["sign"] = 1.0  # Under a script, the pool's processes inherit this.
        with multiprocessing.Pool(2) as pool:
            return pool.map(_size, points[:, 0].tolist())
    if len(points) == 15:
        sys.exit(0)
    if len(points) == 16:  # A child keeps the worker's pipes open after it has gone.
        if os.fork() == 0:
            time.sleep(3)
        os._exit(3)
    while len(points) == 17 and Path("hold").exists():
        time.sleep(0.01)
    if len(points) == 18:  # It crashes, and leaves its simulator running.
        Path("orphan").write_text(str(subprocess.Popen([sys.executable, "-c", "import time; time.sleep(600)"]).pid))
        os._exit(4)
    if len(points) == 19:
        atexit.register(Path("farewell").touch)
    if len(points) == 20:  # Compiled code that never releases the GIL, beside a simulator in a session of its own.
        simulator = subprocess.Popen(["sleep", "600"], start_new_session=True)
        Path("simulator").write_text(str(simulator.pid))
        ctypes.PyDLL(None).sleep(600)
    return abs(points[:, 0])


def process_id(kind, settings):
    return os.getpid()


class StopsWhenBuilt:
    def __init__(self):
        os._exit(0)
