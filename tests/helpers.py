"""Running the commands as users do."""

import re
import shlex
import subprocess
import sys
import time
from pathlib import Path

ROOT = Path(__file__).parents[1]
DATA = ROOT / "tests" / "data"


def start(*arguments, module="csa_experiments", **options):
    command = [sys.executable, "-m", module, *map(str, arguments)]
    return subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, **options)


def finish(process, status=0):
    output = process.communicate(timeout=300)[0]
    assert process.returncode == status, output
    return output


def wait_until(condition):
    deadline = time.monotonic() + 200
    while not condition():
        assert time.monotonic() < deadline, "timed out"
        time.sleep(0.01)


def stored_lines(folder):
    return sum(path.read_bytes().count(b"\n") for path in folder.glob("*/pieces/*.jsonl"))


def counts(output):
    """How many trials a run says it computed, reused and failed."""
    found = re.search(r"([\d,]+) computed, ([\d,]+) reused, ([\d,]+) failed", output)
    return tuple(int(count.replace(",", "")) for count in found.groups())


def documented_commands(page, name):
    """The commands of the shell blocks that a docs page marks as tested."""
    blocks = re.findall(rf"<!-- tested: {name} -->\n```sh\n(.*?)```", (ROOT / "docs" / page).read_text("utf-8"), re.S)
    assert blocks
    return [shlex.split(line, comments=True) for line in "".join(blocks).replace("\\\n", "").splitlines()]
