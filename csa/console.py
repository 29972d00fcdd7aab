"""What we show on a terminal: a progress line, and for bad input a one-line cause in place of a traceback."""

import io
import os
import sys
import warnings
from collections.abc import Callable, Iterable
from typing import Any

from tqdm import tqdm

BAD_INPUT = 2
INTERRUPTED = 130
_DELAY_SECONDS = 5.0  # Shorter computations print nothing.


def run_command(program: str, command: Callable[[], int], interrupted: str = "interrupted") -> int:
    """Call `command`, and turn its errors and warnings into short messages. CSA_DEBUG=1 keeps the traceback.

    Nothing that `command` prints can fail to encode. Parse the arguments inside it, so that this holds for --help too.
    """
    # A name or a path need not fit the code page of the console, or of the file that output is redirected to.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")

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


def use_utf8_for_data() -> None:
    """Make redirected standard output UTF-8, like every file that we write. A terminal keeps its own encoding."""
    if isinstance(sys.stdout, io.TextIOWrapper) and not sys.stdout.isatty():
        sys.stdout.reconfigure(encoding="utf-8", errors="backslashreplace")


def _cause(error: Exception) -> str:
    if isinstance(error, OSError) and error.strerror:
        return f"{error.filename}: {error.strerror}" if error.filename else error.strerror
    return f"out of memory. {error}" if isinstance(error, MemoryError) else str(error)


def progress_bar(layout: str, steps: Iterable[int] | None = None) -> tqdm:
    """A line in tqdm's `bar_format`, which appears only after a few seconds and is erased at the end."""
    return tqdm(steps, bar_format=layout, delay=_DELAY_SECONDS, mininterval=1.0, leave=False)
