"""Run `csa-experiments check` with seeds other than the baseline's, to see its false-alarm rate."""

import argparse
import contextlib
import io
import re
import sys

from csa_experiments.cli import main


def passes(seed: int) -> bool:
    printed = io.StringIO()
    with contextlib.redirect_stdout(printed), contextlib.redirect_stderr(printed):
        status = main(["check", f"seed={seed}"])
    lines = [line for line in printed.getvalue().splitlines() if re.search("moved|error:|power", line, re.IGNORECASE)]
    print(f"seed {seed}:", "\n  ".join(lines), flush=True)
    return status == 0


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seeds", type=int, default=20)
    count = parser.parse_args().seeds
    passed = sum(passes(seed) for seed in range(1, count + 1))
    print(f"{passed} of {count} seeds passed")
    sys.exit(passed < 0.95 * count)
