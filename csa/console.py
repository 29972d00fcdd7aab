"""How our commands end: a one-line cause and an exit status, never a traceback for bad input."""

import os
import sys
import warnings
from collections.abc import Callable
from typing import Any

BAD_INPUT = 2
INTERRUPTED = 130


def run_command(program: str, command: Callable[[], int], interrupted: str = "interrupted") -> int:
    """Call `command`, and turn its errors and warnings into short messages. CSA_DEBUG=1 keeps the traceback."""

    def show(message: Any, *_: Any, **__: Any) -> None:
        print(f"{program}: warning: {message}", file=sys.stderr)

    try:
        with warnings.catch_warnings():
            warnings.showwarning = show
            return command()
    except KeyboardInterrupt:
        print(f"\n{program}: {interrupted}", file=sys.stderr)
        return INTERRUPTED
    except BrokenPipeError:  # A reader such as `head` has seen enough; keep the final flush quiet too.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1
    except (ValueError, OverflowError, OSError, MemoryError) as error:
        if os.environ.get("CSA_DEBUG"):
            raise
        print(f"{program}: error: {_cause(error)}", file=sys.stderr)
        return BAD_INPUT


def _cause(error: Exception) -> str:
    if isinstance(error, OSError) and error.strerror:
        return f"{error.filename}: {error.strerror}" if error.filename else error.strerror
    return f"out of memory. {error}" if isinstance(error, MemoryError) else str(error)
