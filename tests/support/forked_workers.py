"""Workers that are forked from a server which has loaded the libraries, since a new Python takes seconds to do so.

They are still processes of their own, under the real supervisor, and have seen none of a test's modules or patches.
"""

import multiprocessing
import os
import threading
from functools import cache
from multiprocessing import forkserver
from pathlib import Path
from unittest import mock

_starting = threading.Lock()


class ForkingContext:
    """Stands in for loky's context, in `execution.worker`."""

    def __init__(self, method):
        with _starting:  # Two threads that patched the environment at once would leave it patched.
            self.Pipe = _server().Pipe

    def Process(self, target, args, daemon, env):
        return _server().Process(target=_run, args=(os.environ | env, target, args), daemon=daemon)


@cache
def _server():
    context = multiprocessing.get_context("forkserver")
    context.set_forkserver_preload(["loaded_worker"])
    # Before Python 3.13, the server ignores its parent's sys.path.
    with mock.patch.dict(
        os.environ, PYTHONPATH=str(Path(__file__).parent), PYTHONSAFEPATH="1", OPENBLAS_NUM_THREADS="1"
    ):
        forkserver.ensure_running()
    return context


def _run(environment, target, args):
    os.environ.clear()
    os.environ.update(environment)
    target(*args)
